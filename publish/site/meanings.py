"""What a symbol or a cited equation means, for meanings.js to show on a hover or a tap."""

import json
import re
from pathlib import Path

from publish import files
from publish.notebooks import appendix, contents
from solarlib._html import markup
from solarlib._teaching.exercises.quantities import COMMON

_ROW = re.compile(r"^\| (\$.*?) \| (.*?) \|(.*?)\|", re.M)
# A lone letter means different things on different pages, unless it is one of these.
_LONE_LETTER = re.compile(r"(?![BDGR])[A-Za-z]")


def _symbols() -> dict[str, str]:
    """Take them from the appendix's table, or from the solutions' steps, which name each alone."""
    if "symbols" not in contents.names():  # a lecturer may publish only some pages
        return {}
    table = next(cell.source for cell in contents.load("symbols").cells if _ROW.search(cell.source))
    found = {
        symbol: meaning
        for symbols, meaning, _ in _ROW.findall(table)
        for symbol in re.findall(r"\$(.*?)\$", symbols)
    }
    for quantity in COMMON.values():
        if quantity.symbol not in ("B", "D", "G", "R"):  # which the prose uses on any plane
            found[quantity.symbol] = ", ".join(filter(None, [quantity.name, quantity.unit]))
    return {
        symbol: markup.inline(meaning)
        for symbol, meaning in found.items()
        if not _LONE_LETTER.fullmatch(symbol)
    }


def _equations() -> dict[str, str]:
    names = {number: f"**{name}**" for number, name, _ in appendix.key_equations()}
    found = {}
    for page in contents.names():
        for cell in contents.load(page).cells:
            for latex in markup.DISPLAY_MATHS.findall(cell.source):
                if tag := markup.TAG.search(latex):
                    shown = f"{names.get(tag[1], '')}\n\n$$\n{markup.TAG.sub('', latex)}\n$$"
                    found[markup.anchor("equation", tag[1])] = str(markup.html(shown))
    return found


def write(static: Path) -> str:
    """Write the script that holds them, and return its text."""
    meanings = {"symbols": _symbols(), "equations": _equations()}
    text = f"book.meanings = {json.dumps(meanings, ensure_ascii=False)};"
    files.replace(static / "meanings-data.js", text)
    return text
