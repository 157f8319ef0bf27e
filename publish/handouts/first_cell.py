"""The cell with which a downloaded notebook gets the library.

It only finds `solarlib/_installer.py`, which does the rest. The build cannot know the site's
address, so `download.js` writes it in as the reader downloads the notebook.
"""

import json
import textwrap
from pathlib import Path
from typing import Any

from nbformat.v4 import new_code_cell

from publish.handouts import wheel
from solarlib._base import language
from solarlib._base.language import say
from solarlib._installer import how_to_get_it, missing

_TEMPLATE = Path(__file__).with_name("first_cell.txt")
_INDENT = " " * 12
_LINE_WIDTH = 70


def _as_code(text: str) -> str:
    lines = textwrap.wrap(text, _LINE_WIDTH, drop_whitespace=False)
    return "\n".join(_INDENT + json.dumps(line, ensure_ascii=False) for line in lines)


def cell() -> Any:
    """It is folded, and JupyterLab shows its first line."""
    source = _TEMPLATE.read_text(encoding="utf-8").format(
        heading=say("Run this cell first. It installs the book's library, if you do not have it."),
        where=say("take it from this notebook's folder, or from the book's site"),
        advice=_as_code(f"{missing(say)} {how_to_get_it(say)}"),
        version=wheel.version(),
        language=language.current(),
    )
    return new_code_cell(
        source.rstrip(), id="install", metadata={"jupyter": {"source_hidden": True}}
    )
