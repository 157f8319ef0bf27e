"""The notebooks as a reader takes them away: in their language, with the pictures put in."""

from pathlib import Path

import nbformat

from publish import user_files
from publish.notebooks import contents, stills
from publish.render.pages import Page, all_pages


def illustrated(page: Page) -> str:
    notebook = nbformat.v4.reads(page.stored)
    stills.add_to(notebook, page.stills)
    if contents.suffix():  # our JupyterLab takes marked stills out, and has only English ones
        for cell in notebook.cells:
            for output in cell.get("outputs", ()):
                output.get("metadata", {}).pop("still", None)
    return nbformat.v4.writes(notebook) + "\n"


def write(folder: Path) -> list[Path]:
    """Bring a folder of them up to date. It returns those left alone, as a reader changed them."""
    kept = []
    for page in all_pages():
        path = folder / f"{page.name}.ipynb"
        if user_files.is_changed(path):
            kept.append(path)
        else:
            user_files.write(path, illustrated(page).encode())
    return kept
