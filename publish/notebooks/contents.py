"""Find the book's notebooks and settings, and give them in the reader's language."""

import re
from pathlib import Path
from typing import Any

import nbformat
import yaml

from publish.paths import BOOK, ROOT, SITE
from publish.translation import in_book
from solarlib._base import language

EXERCISE_CELL = re.compile(r'^sl\.exercise\("(.*?)"\)$')
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
}


def _yaml(name: str) -> Any:
    return yaml.safe_load((ROOT / name).read_text(encoding="utf-8"))


def settings() -> tuple[Any, Any]:
    """Jupyter Book's configuration and table of contents, in the reader's language."""
    both = _yaml("_config.yml"), _yaml("_toc.yml")
    return both if _is_english() else in_book.settings(*both, in_book.translator("index"))


def book_title() -> str:
    title = _yaml("_config.yml")["title"]
    return title if _is_english() else in_book.translator("index").get(title, title)


def _is_english() -> bool:
    return language.current() == language.ENGLISH


def suffix() -> str:
    """What the name of a file or folder of this edition ends in."""
    return "" if _is_english() else f"-{language.current()}"


def site_folder() -> Path:
    return SITE if _is_english() else SITE / language.current()


def names() -> list[str]:
    """The pages in reading order."""
    toc = _yaml("_toc.yml")
    files = [toc["root"], *(entry["file"] for part in toc["parts"] for entry in part["chapters"])]
    return [Path(file).name for file in files]


def source(name: str) -> Any:
    """The English notebook, as it is stored."""
    try:
        # Unlike nbformat.read, this does not check every cell against the schema, which is slow.
        return nbformat.v4.reads((BOOK / f"{name}.ipynb").read_text(encoding="utf-8"))
    except ValueError as error:
        raise ValueError(f"book/{name}.ipynb is no longer a valid notebook: {error}") from None


def load(name: str) -> Any:
    """The notebook in the reader's language. A translated one has no outputs until it is run."""
    english = source(name)
    return english if _is_english() else in_book.notebook(english, in_book.translator(name))


def title(notebook: Any) -> str:
    return notebook.cells[0].source.splitlines()[0].removeprefix("# ")


def exercise_numbers(notebook: Any) -> list[str]:
    return [number for cell in notebook.cells for number in EXERCISE_CELL.findall(cell.source)]
