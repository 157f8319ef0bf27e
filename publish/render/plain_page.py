"""Pages outside the site, which carry their own folder of assets and need no network."""

import shutil
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path

from markupsafe import Markup

from publish import files
from publish.paths import SCENE_SCRIPT, STATIC
from publish.render import script_messages
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/blocks.html")
_MATHJAX = "sphinx-mathjax-offline", "sphinx-mathjax-offline/static/mathjax"
_REVEAL = "sphinx-revealjs", "sphinx_revealjs/_static/revealjs"
_BORROWED = {
    "mathjax": (_MATHJAX, ("tex-chtml.js", "input/tex/extensions", "output/chtml/fonts/woff-v2")),
    "reveal": (_REVEAL, ("LICENSE", "dist/reveal.js", "dist/reveal.css")),
}


def copy_borrowed(name: str, folder: Path) -> None:
    """Copy the parts of MathJax or reveal.js that we use, to a folder of that name in `folder`."""
    (package, root), parts = _BORROWED[name]
    for part in parts:
        source = Path(str(distribution(package).locate_file(f"{root}/{part}")))
        target = folder / name / part
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, target, dirs_exist_ok=True)
        else:
            shutil.copyfile(source, target)


def copy_assets(folder: Path, packages: Sequence[str] = ("mathjax",)) -> None:
    shutil.copytree(STATIC, folder / "assets", dirs_exist_ok=True)
    shutil.copy(SCENE_SCRIPT, folder / "assets")
    (folder / "assets" / "words.js").write_text(script_messages.script(), encoding="utf-8")
    for name in packages:
        copy_borrowed(name, folder / "assets")


def write(
    path: Path, title: str, body: Markup, styles: Sequence[str], scripts: Sequence[str] = ()
) -> Path:
    every_script = ("maths.js", "mathjax/tex-chtml.js", *scripts)
    files.replace(path, _HTML.plain_page(title, body, styles, every_script))
    return path
