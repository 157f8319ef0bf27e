"""Sphinx names a section after its heading. A link must work in every edition."""

import re

from docutils.nodes import make_id

from publish.notebooks import appendix
from solarlib._base import language

_HEADING = re.compile(r"^#+ (.*)", re.M)
_FENCE = re.compile(r"```.*?```", re.S)


def headings(name: str) -> list[str]:
    """List a page's headings, in the present language."""
    cells = [cell for cell in appendix.compiled(name).cells if cell.cell_type == "markdown"]
    return _HEADING.findall("\n".join(_FENCE.sub("", cell.source) for cell in cells))


def in_english(name: str) -> list[str]:
    """Those of a page's sections, as Sphinx makes them from the English headings."""
    with language.using(language.ENGLISH):
        english = headings(name)
    found: list[str] = []
    repeats = 0
    for heading in english:
        anchor = make_id(heading)
        is_taken = anchor in found or not anchor
        repeats += is_taken
        found.append(f"id{repeats}" if is_taken else anchor)
    return found
