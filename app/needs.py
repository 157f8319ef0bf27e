"""Stop a task at the first import of a pack that the page has not loaded yet."""

import sys
from importlib import invalidate_caches
from importlib.machinery import PathFinder
from typing import Any

# The pack that holds each module. The rest of solarlib, and numpy, are always there.
PACKS = {
    "pandas": "pandas", "matplotlib": "matplotlib", "PIL": "matplotlib", "contourpy": "contourpy",
    "openpyxl": "openpyxl", "solarlib._atlas": "atlas", "charset_normalizer": "decoding",
    "xlrd": "xlrd",
}  # fmt: skip


class Missing(BaseException):
    """The page then loads the `pack`, and starts the task again.

    It is no Exception, so that no handler on the way mistakes it for a fault of the data.
    """

    def __init__(self, pack: str) -> None:
        self.pack = pack


class _Watch:
    @staticmethod
    def find_spec(name: str, path: Any = None, _target: Any = None) -> None:
        if name not in PACKS:
            return
        # Its pack may have just arrived. Only here, since this reads every zipped folder again.
        invalidate_caches()
        if PathFinder.find_spec(name, path) is None:
            raise Missing(PACKS[name])


def watch() -> None:
    sys.meta_path.insert(0, _Watch)
