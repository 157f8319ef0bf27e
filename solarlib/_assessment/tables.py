"""A lecturer's files: their limits, and their cells."""

import datetime
import unicodedata
from typing import Any, TypeAlias

from solarlib._base.language import later
from solarlib._files import opening, tables
from solarlib._files.opening import File, Limit
from solarlib._parsing import numbers
from solarlib._parsing.words import simplified

# A number stays a number, since as text 1.686 could be taken for 1686. An empty cell is "".
Cell: TypeAlias = str | float
Rows: TypeAlias = list[list[Cell]]

_ADVICE = later("Check that it is the right file, or split it by groups.")
TABLE = Limit(20, 10_000, _ADVICE)  # a class list, a report of Moodle's, or a blank
KEY = Limit(20, 100_000, _ADVICE)
BANK = Limit(100, 20_000, _ADVICE)  # its rows are questions


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def plain(cell: Cell) -> str:
    return simplified(text_of(cell))


def cell_at(row: list[Cell], column: int | None) -> Cell:
    return "" if column is None or column >= len(row) else row[column]


def number_of(cell: Cell) -> float | None:
    """Read a mark or a weight, with either decimal mark. It is None for anything else."""
    return numbers.single(text_of(cell))


def _cell(value: Any) -> Cell:
    if isinstance(value, datetime.timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else unicodedata.normalize("NFC", str(value)).strip()


def sheets(file: File, limit: Limit = TABLE) -> list[Rows]:
    """Read the sheets that hold anything. Empty rows are kept, so that a row has its number."""
    found = tables.sheets_of(file, limit, of_numbers=False).values()
    cells = [[list(map(_cell, row)) for row in rows] for rows in found]
    if filled := list(filter(numbered, cells)):
        return filled
    raise opening.unreadable(file)


def numbered(rows: Rows) -> list[tuple[int, list[Cell]]]:
    """The rows that hold anything, each with its number from 1."""
    return [(line, row) for line, row in enumerate(rows, 1) if any(cell != "" for cell in row)]
