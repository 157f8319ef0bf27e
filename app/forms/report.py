"""The pieces of a result that need Python: files to save, and the book's figures."""

import base64
import json
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from solarlib._base.language import say
from solarlib._files.xlsx import Sheet
from solarlib._html.templates import Macros

PARTS = Macros("app/templates/parts.html")
_KINDS = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "xml": "application/xml",
    "html": "text/html",
    "zip": "application/zip",
}


def download(label: str, name: str, content: bytes) -> Markup:
    kind = _KINDS[name.rpartition(".")[2]]
    return PARTS.download(label, name, f"data:{kind};base64,{base64.b64encode(content).decode()}")


def offer_xlsx(label: str, name: str, sheets: Sequence[Sheet]) -> Markup:
    """Make a button that carries the numbers of its result. downloads.py makes the file of them."""
    held = json.dumps([vars(sheet) for sheet in sheets], separators=(",", ":"))
    return PARTS.offer_xlsx(label, name, held)


def figure(name: str, *results: Any) -> Markup:
    """Draw one of the book's figures, for both widths. It loads matplotlib."""
    from solarlib._chapters import catalogue
    from solarlib._teaching import drawing
    from solarlib._teaching.figures import picture

    definition, drawings = catalogue.figure(name), []
    for kind, width in (("wide", drawing.WIDTH), ("narrow", drawing.NARROW)):
        with picture.drawn(definition, results, width) as drawn:
            svg = drawing.for_page(drawing.to_svg(drawn), f"own-{name}-{kind}", say(definition.alt))
        drawings.append(Markup(str(svg).replace("<svg", f'<svg class="{kind}"', 1)))
    return PARTS.figure(drawings)
