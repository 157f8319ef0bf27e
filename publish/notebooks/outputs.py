"""What a cell's output holds while the book is built, and what of it a notebook's file keeps."""

import copy
from typing import Any

import nbformat

from publish.translation.in_book import ENGLISH_KEY, UNTRANSLATED_KEY
from solarlib._base.language import say

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
# The build adds these kinds of data to an output: a figure or an explorer for a wide screen, for
# a phone and as a still, and an exercise's element.
WIDE, NARROW, STILL, EXERCISE_HTML = (
    f"application/x-solarlib-{kind}" for kind in ("wide", "narrow", "still", "exercise")
)
_NOT_STORED = ("image/svg+xml", WIDGET_VIEW, WIDE, NARROW, STILL, EXERCISE_HTML)


def about(output: Any) -> dict[str, Any]:
    """What the library says that an output is, such as {"exercise": "3.1"}."""
    return output.get("metadata", {}).get("solarlib", {})


def as_stored(executed: Any) -> str:
    """The text of the notebook's file, with the outputs that nbval compares."""
    notebook = copy.deepcopy(executed)
    for cell in notebook.cells:
        cell.metadata.pop(ENGLISH_KEY, None)
        cell.metadata.pop(UNTRANSLATED_KEY, None)
        is_live = "live" in cell.metadata.get("tags", ())
        if is_live and "outputs" in cell:  # in Jupyter, what it prints goes inside its widgets
            cell.outputs = [output for output in cell.outputs if "data" in output]
        for output in cell.get("outputs", ()):
            for kind in _NOT_STORED:
                output.get("data", {}).pop(kind, None)
            if is_live:
                output.data = {"text/plain": say("Run this cell for its controls.")}
    # Unlike nbformat.writes, this does not check every cell against the schema, which is slow.
    return nbformat.v4.writes(notebook) + "\n"
