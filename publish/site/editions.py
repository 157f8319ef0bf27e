"""Build the site in both languages, and tie each page to its twin."""

import os
import re
import shutil
import subprocess
import sys

import yaml
from docutils.nodes import make_id

from publish.notebooks import appendix, contents
from publish.paths import BUILD, ROOT, SITE
from publish.translation import catalogues
from solarlib._base import language
from solarlib._base.language import ENGLISH, SPANISH

# Set while both are built. The English site alone has nothing to switch to.
_BOTH = "SOLARLIB_BOTH_EDITIONS"
_SPANISH_WORK = BUILD / SPANISH
_JUPYTER_BOOK = ("-c", "from jupyter_book.cli.main import main; main()", "build", ".")
_HEADING = re.compile(r"^#+ (.*)", re.M)
_FENCE = re.compile(r"```.*?```", re.S)


def switch(page: str) -> str:
    """The link from a page, such as "book/primer", to its twin. language.js keeps the place."""
    if _BOTH not in os.environ:
        return ""
    top = "../" * page.count("/")
    other, folder = (ENGLISH, "../") if contents.suffix() else (SPANISH, f"{SPANISH}/")
    address = f"{top}{folder}{page}.html"
    return f'<a class="language" lang="{other}" href="{address}">{language.NAMES[other]}</a>'


def anchors(name: str) -> list[str]:
    """Those of a page's sections, as Sphinx makes them from the English headings."""
    with language.using(ENGLISH):
        cells = [cell for cell in appendix.compiled(name).cells if cell.cell_type == "markdown"]
    found: list[str] = []
    repeats = 0
    for heading in _HEADING.findall("\n".join(_FENCE.sub("", cell.source) for cell in cells)):
        anchor = make_id(heading)
        is_taken = anchor in found or not anchor
        repeats += is_taken
        found.append(f"id{repeats}" if is_taken else anchor)
    return found


def _spanish_options() -> list[str]:
    with language.using(SPANISH):
        settings = contents.settings()
    options = ["--path-output", str(_SPANISH_WORK)]
    for kind, content in zip(("config", "toc"), settings, strict=True):
        path = _SPANISH_WORK / f"_{kind}.yml"
        contents.replace_file(path, yaml.safe_dump(content).encode())
        options += [f"--{kind}", str(path)]
    return options


def build(with_spanish: bool) -> None:
    """The two are built side by side, since Sphinx uses one core."""
    editions: list[list[str]] = [[]]
    variables = {name: value for name, value in os.environ.items() if name != _BOTH}
    # The builds fill the cores, and numpy's own threads would only wait on each other.
    variables.setdefault("OPENBLAS_NUM_THREADS", "1")
    if with_spanish:
        catalogues.require_whole()
        editions.append(_spanish_options())
        variables[_BOTH] = "yes"
    command = [sys.executable, *_JUPYTER_BOOK, "-W", "--keep-going", "-q"]
    builds = [subprocess.Popen([*command, *own], cwd=ROOT, env=variables) for own in editions]
    if status := max(abs(each.wait()) for each in builds):
        raise SystemExit(status)
    print(f"Open the book at {(SITE / 'index.html').as_uri()}")
    if with_spanish:
        built, shared = _SPANISH_WORK / "_build" / "html", shutil.ignore_patterns("python")
        shutil.copytree(built, SITE / SPANISH, ignore=shared, dirs_exist_ok=True)
        print(f"En español: {(SITE / SPANISH / 'index.html').as_uri()}")
