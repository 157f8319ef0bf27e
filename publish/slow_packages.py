"""Importing this loads the packages that a build needs and that are slow to load.

None of ours is listed: the preview must see each edit to them.
"""

import gc
from importlib import import_module

_PACKAGES = (
    "IPython.core.interactiveshell", "jupyter_book.sphinx", "matplotlib.figure",
    "matplotlib.backends.backend_agg", "matplotlib.backends.backend_svg", "myst_nb.sphinx_ext",
    "nbformat", "pandas", "pvlib", "sphinx.builders.html", "sphinx_book_theme",
)  # fmt: skip

# What they make lasts as long as the process. To look for dead objects among it only wastes time,
# both now and when the process ends.
gc.disable()
for package in _PACKAGES:
    import_module(package)
gc.freeze()
gc.enable()
