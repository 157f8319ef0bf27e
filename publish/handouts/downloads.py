"""What the site gives a reader to open in Jupyter: each page's notebook, and a zip of them all.

The wheel is served only inside that zip, since some hosts refuse a file that ends in .whl.
"""

from functools import partial
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED

import nbformat

from publish import files
from publish.handouts import first_cell, wheel, workbook
from publish.handouts.illustrated import illustrated
from publish.notebooks import contents
from publish.render.pages import Page, Problem, all_pages
from solarlib._base.language import later, say
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/site.html")
_READ_ME = later(
    "These are the book's notebooks. Those whose names begin with workbook have the exercises "
    "alone, with no solutions.\n\n"
    "Unzip the whole folder. Open a notebook in Jupyter, with Python 3.11 or later, and choose "
    "Run > Run All Cells. That draws the figures and the sliders.\n\n"
    "The first time, the notebook installs the book's library from the file that ends in .whl, "
    "so keep that file beside it. It needs the internet then, for the packages that the library "
    "uses. If your Jupyter is on the web, upload that file with the notebook.\n\n"
    "The package called solarlib on PyPI is somebody else's, and will not run these notebooks."
)


def _name() -> str:
    return f"solar-radiation-notebooks{contents.suffix()}"


def address() -> str:
    """That of the zip, from the edition's folder."""
    return f"downloads/{_name()}.zip"


def _with_first_cell(text: str, position: int = 0) -> str:
    notebook = nbformat.v4.reads(text)
    if any(cell.cell_type == "code" for cell in notebook.cells):
        notebook.cells.insert(position, first_cell.cell())
    return nbformat.v4.writes(notebook) + "\n"


def _workbook(pages: list[Page]) -> dict[str, str]:
    """It is kept, since it takes seconds to make and does not change with the prose."""
    numbers = [
        block.number for page in pages for block in page.blocks if isinstance(block, Problem)
    ]
    titles = [f"{page.name} {page.title}" for page in pages]
    code = Path(workbook.__file__).read_bytes()
    made_from = files.digest(wheel.version(), code, *numbers, *titles)
    return files.remembered(f"downloads/workbook{contents.suffix()}", made_from, workbook.texts)


def _bundle(pages: list[Page]) -> bytes:
    """The notebooks go without their pictures, which would make it three times the size."""
    # Notebooks that readers have kept expect the wheel to be first.
    members = {wheel.file_name(): wheel.content(), say("README") + ".txt": say(_READ_ME).encode()}
    for page in pages:
        members[f"{page.name}.ipynb"] = _with_first_cell(page.stored).encode()
    for name, text in _workbook(pages).items():
        members[f"workbook-{name}.ipynb"] = _with_first_cell(text, position=1).encode()
    in_folder = {f"{_name()}/{name}": content for name, content in members.items()}
    return wheel.zipped(in_folder, ZIP_DEFLATED)


def write(site: Path) -> None:
    """`site` is the folder of the edition in the present language."""
    pages = all_pages()
    for page in pages:  # the notebooks behind the download button
        path = site / "_sources" / "book" / f"{page.name}.ipynb"
        files.replace(path, _with_first_cell(illustrated(page)))
    code = files.digest_of_files(Path(__file__).parent.glob("*.*"))
    made_from = files.digest(wheel.version(), code, *(page.stored for page in pages))
    store = f"downloads/bundle{contents.suffix()}"
    files.replace(site / address(), files.remembered(store, made_from, partial(_bundle, pages)))


def link() -> str:
    """For a page's text."""
    return _HTML.notebooks(address())


def add_to_menu(_app: Any, _page: str, _template: str, context: Any, _tree: Any) -> None:
    """A handler for Sphinx. It puts the zip in the theme's menu, under the page's own notebook."""
    for group in context.get("header_buttons", ()):
        if group.get("label") == "download-buttons":
            button = {
                "type": "link",
                "url": context["pathto"](address(), 1),
                "text": say("All the notebooks"),
                "tooltip": say("Download all the notebooks and the workbook"),
                "icon": "fas fa-file-zipper",
                "label": "download-all-button",
            }
            group["buttons"].insert(-1, button)
