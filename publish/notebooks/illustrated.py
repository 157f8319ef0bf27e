"""The notebooks as a reader takes them away: in their language, with the pictures put in."""

import hashlib
import json
from pathlib import Path
from typing import Any

import nbformat

from publish.notebooks import appendix, contents, stills
from publish.render.pages import all_pages

_AS_WRITTEN = ".as-written.json"  # each file's hash, to tell whether its reader has changed it


def illustrated() -> dict[str, Any]:
    if contents.suffix():  # only the English notebooks are stored with their outputs
        books = {page.name: nbformat.reads(page.stored, 4) for page in all_pages()}
    else:
        books = {name: appendix.compiled(name) for name in contents.names()}
    stills.prepare(books.values())
    for notebook in books.values():
        stills.add_to(notebook)
        for cell in notebook.cells:
            for output in cell.get("outputs", ()) if contents.suffix() else ():
                output.get("metadata", {}).pop("still", None)  # or saving would take it out
    return books


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def write(folder: Path) -> list[Path]:
    """Bring a folder of them up to date. It returns those left alone, as a reader changed them."""
    record = folder / _AS_WRITTEN
    written = json.loads(record.read_text(encoding="utf-8")) if record.exists() else {}
    kept = []
    for name, notebook in illustrated().items():
        path = folder / f"{name}.ipynb"
        if path.exists() and _hash(path.read_bytes()) != written.get(name):
            kept.append(path)
            continue
        content = nbformat.writes(notebook).encode()
        contents.replace_file(path, content)
        written[name] = _hash(content)
    contents.replace_file(record, json.dumps(written).encode())
    return kept
