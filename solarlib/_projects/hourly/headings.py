"""Tell which of a table's columns is a daily step's, even if its Greek letters were lost.

A CSV that is saved for Windows has no Greek letters and no subscripts. LibreOffice writes ? for
each, and Excel a lookalike if it has one: ε₀ becomes ?? or e0. So a ? may be δ, but also φ or ω.
"""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from solarlib._base import language
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._projects.hourly.cells import Cell
from solarlib._projects.hourly.steps import STEPS

_LOOKALIKES = {"δ": "d", "ε": "e", "ω": "w", "₀": "0"}
_UNIT = re.compile(r",?\s*[(\[]?(?:[°º]|\b(?:rad|deg|grados|k?Wh/m[²2?]))[)\]]?$")
# Excel writes this for the azimuth α, and it is also the symbol of a step.
_ALPHA = "a"


@dataclass(frozen=True)
class Column:
    """The twelve `values`, and all the `cells` of their line, among which is its heading."""

    values: Sequence[Cell]
    cells: Sequence[Cell]

    @property
    def is_constant(self) -> bool:
        return len(set(self.values)) == 1


@dataclass(frozen=True)
class _Match:
    column: Column
    heading: str
    is_sure: bool

    @property
    def is_in_radians(self) -> bool:
        return self.heading.rstrip(")]").endswith("rad")


def _plain(symbol: str) -> str:
    """B₀d(0) is B0d(0), and K_T is KT."""
    return unicodedata.normalize("NFKC", symbol).replace("_", "")


def _damaged(symbol: str) -> str:
    """A pattern for what a CSV may leave of the symbol."""
    letters = "".join(
        f"[?{_LOOKALIKES[letter]}{letter}]" if letter in _LOOKALIKES else re.escape(letter)
        for letter in symbol.replace("_", "").removesuffix("(0)")
    )
    return letters + r"(\(0\))?"


def _names(key: str) -> list[str]:
    """Our own workbook may have been saved from either edition."""
    names = []
    for code in language.NAMES:
        with language.using(code):
            names.append(say(STEPS[key].name))
    return names


def _matches(columns: Sequence[Column], key: str) -> list[_Match]:
    symbol, starts = STEPS[key].symbol, tuple(f"{name}, " for name in _names(key))
    matches = []
    for column in columns:
        for heading in (cell for cell in column.cells if isinstance(cell, str)):
            written = _plain(_UNIT.sub("", heading))
            if heading.startswith(starts) or written in (key, _plain(symbol)):
                may_be_azimuth = written == _ALPHA and column.is_constant
                matches.append(_Match(column, heading, is_sure=not may_be_azimuth))
                break
            if not symbol.isascii() and re.fullmatch(_damaged(symbol), written):
                matches.append(_Match(column, heading, is_sure=False))
                break
    return matches


def column_of(key: str, columns: Sequence[Column]) -> tuple[Column, tuple[str, ...]] | None:
    """The column that is headed as the step, with a note if that was assumed."""
    step = STEPS[key]
    matches = _matches(columns, key)
    sure = [match for match in matches if match.is_sure]
    if sure:
        best = [match for match in sure if not match.is_in_radians] or sure
        best = [match for match in best if match.heading in (key, step.symbol)] or best
        return (best[0].column, ()) if len(best) == 1 else None
    # The latitude φ and the tilt β are the same in every month.
    likely = [match for match in matches if not match.column.is_constant] or matches
    if not likely:
        return None
    if len(likely) > 1:
        raise InputError(
            "table",
            "{argument} seems to have lost its Greek letters, and {symbol} may be under any of "
            "these headings: {headings}. Save it as xlsx or ods, or head the right one "
            "“{key}”.",
            symbol=step.symbol,
            headings=", ".join(f"“{match.heading}”" for match in likely),
            key=key,
        )
    note = say(
        "The values headed “{heading}” were taken for {symbol}, since a CSV can lose its Greek "
        "letters. If they are something else, head the right ones “{key}”.",
        heading=likely[0].heading,
        symbol=step.symbol,
        key=key,
    )
    return likely[0].column, (note,)
