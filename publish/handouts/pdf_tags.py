"""What the PDF's tags need beyond those that the browser writes.

The browser leaves MathJax's letters out of the tags, but it does tag a picture. So each formula
gets an invisible picture, whose alternative text is the formula's LaTeX between dollar signs.
"""

import re
from typing import Any

from pypdf import PdfWriter
from pypdf.generic import NameObject

_MATHS = re.compile(r'<(span|div) class="math">\\[(\[](.*?)\\[)\]]</\1>', re.S)
# Size, rows, alignment and spacing, which say nothing when read aloud. The LaTeX is HTML-escaped.
_LAYOUT = re.compile(
    r"\\displaystyle( \{\})?|\\(begin|end)\{(aligned|gathered)\}"
    r"|\\\\(\[\w+\])?|&amp;|\\q?quad|\\[,;! ]"
)
_CLEAR_PIXEL = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"


def _described(maths: re.Match[str]) -> str:
    latex = " ".join(_LAYOUT.sub(" ", maths[2]).split())
    return f'<img class="formula" src="{_CLEAR_PIXEL}" alt="${latex}$">{maths[0]}'


def with_maths_described(html: str) -> str:
    return _MATHS.sub(_described, html)


def _mend(element: Any) -> None:
    element = element.get_object()
    if isinstance(element, list):
        for child in element:
            _mend(child)
    elif isinstance(element, dict) and "/K" in element:
        if element.get("/S") == "/Figure":
            if "/Alt" not in element:  # it only groups a drawing with its values and its caption
                element[NameObject("/S")] = NameObject("/Div")
            elif element["/Alt"].startswith("$"):
                element[NameObject("/S")] = NameObject("/Formula")
        _mend(element["/K"])


def mend(document: PdfWriter) -> None:
    """Leave the tag Figure to the drawings alone."""
    _mend(document.root_object["/StructTreeRoot"])
