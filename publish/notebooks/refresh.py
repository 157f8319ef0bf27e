"""Bring a stored notebook up to date: its compiled cells, and the outputs that nbval compares."""

import copy
from typing import Any

import nbformat

from publish import paths
from publish.notebooks import appendix, contents, kernel
from publish.translation.in_book import ENGLISH_KEY
from solarlib._base.language import say

_NOT_STORED = ("image/svg+xml", kernel.NARROW_SVG, contents.WIDGET_VIEW)


def as_stored(executed: Any) -> str:
    notebook = copy.deepcopy(executed)
    for cell in notebook.cells:
        cell.metadata.pop(ENGLISH_KEY, None)
        for output in cell.get("outputs", ()):
            for kind in _NOT_STORED:
                output.get("data", {}).pop(kind, None)
            if "live" in cell.metadata.get("tags", ()) and "data" in output:
                output.data = {"text/plain": say("Run this cell for its controls.")}
    return nbformat.writes(notebook) + "\n"


def store(name: str) -> None:
    text = as_stored(contents.execute(appendix.compiled(name)))
    (paths.BOOK / f"{name}.ipynb").write_text(text, "utf-8", newline="\n")
