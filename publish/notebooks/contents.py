"""Find, run and tidy the book's notebooks."""

import copy
import os
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import nbformat
import yaml
from nbclient import NotebookClient
from traitlets.config import Config

from publish.paths import BOOK, ROOT, SITE
from publish.translation import in_book
from solarlib._base import language

T = TypeVar("T")

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
EXERCISE_CELL = re.compile(r'^sl\.exercise\("(.*?)"\)$')
_PREAMBLE = f"""\
import sys as _sys
_sys.path.insert(0, {str(ROOT)!r})
from publish.notebooks import kernel as _kernel, numbers as _numbers
_kernel.prepare()"""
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
    return title if _is_english() else in_book.translator("index")(title)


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
    return nbformat.read(BOOK / f"{name}.ipynb", 4)


def load(name: str) -> Any:
    """The notebook in the reader's language. A translated one has no outputs until it is run."""
    english = source(name)
    return english if _is_english() else in_book.notebook(english, in_book.translator(name))


def title(notebook: Any) -> str:
    return notebook.cells[0].source.splitlines()[0].removeprefix("# ")


def exercise_numbers(notebook: Any) -> list[str]:
    return [number for cell in notebook.cells for number in EXERCISE_CELL.findall(cell.source)]


def execute(notebook: Any) -> Any:
    """Run a notebook, and check on the way each computed number in its prose."""
    notebook = copy.deepcopy(notebook)
    own = {cell.id for cell in notebook.cells}
    cells = [nbformat.v4.new_code_cell(_PREAMBLE)]
    for cell in notebook.cells:
        cells.append(cell)
        if "numbers" in cell.metadata:
            arguments = f"{cell.source!r}, {cell.metadata.numbers!r}, globals()"
            cells.append(nbformat.v4.new_code_cell(f"_numbers.verify({arguments})"))
    notebook.cells = cells
    with TemporaryDirectory() as folder:
        # Where there are file sockets, the kernel then opens no network port.
        kernel = {"transport": "ipc", "ip": f"{folder}/kernel"} if os.name == "posix" else {}
        NotebookClient(
            notebook,
            config=Config(KernelManager=kernel),
            resources={"metadata": {"path": str(BOOK)}},
            timeout=300,
            record_timing=False,
            shutdown_kernel="immediate",
        ).execute()
    notebook.cells = [cell for cell in notebook.cells if cell.id in own]
    notebook.metadata = nbformat.from_dict(METADATA)
    for count, cell in enumerate((c for c in notebook.cells if c.cell_type == "code"), 1):
        cell.execution_count = count
        for output in cell.outputs:
            if "execution_count" in output:
                output.execution_count = count
        cell.outputs = _joined(cell.outputs)
    return notebook


def _joined(outputs: list[Any]) -> list[Any]:
    """The kernel cuts printed text into pieces at random places."""
    joined: list[Any] = []
    for output in outputs:
        if joined and "text" in output and joined[-1].get("name") == output.name:
            joined[-1].text += output.text
        else:
            joined.append(output)
    return joined


def library_bytes() -> bytes:
    """All that the library's results depend on, to tell when something cached is stale."""
    library = ROOT / "solarlib"
    sources = [path for kind in ("py", "csv", "npz") for path in library.rglob(f"*.{kind}")]
    sources += [ROOT / "requirements.txt", *language.FOLDER.glob(f"{language.current()}.po")]
    return b"".join(path.read_bytes() for path in sorted(sources))


def replace_file(path: Path, content: bytes) -> None:
    """In one step, so that an interrupted build leaves no half-written cache."""
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}.partial")
    unfinished.write_bytes(content)
    unfinished.replace(path)


def in_parallel(work: Callable[[str], T], items: Iterable[str]) -> list[T]:
    workers, start = min(4, os.cpu_count() or 1), partial(language.language, language.current())
    with ProcessPoolExecutor(workers, get_context("spawn"), start) as pool:
        return list(pool.map(work, items))
