"""A lecturer's file as rows of cells, whether it is CSV, xlsx or ods."""

import csv
import datetime
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias
from zipfile import ZipFile

from solarlib._base.language import say
from solarlib._files import workbooks
from solarlib._files.decoding import decoded

# A number stays a number, since as text 1.686 could be taken for 1686. An empty cell is "".
Cell: TypeAlias = str | float
Rows: TypeAlias = list[list[Cell]]

_MOST_UNPACKED = 50_000_000  # bytes of a workbook's XML
_MOST_CELLS = 2_000_000  # of a CSV, in which one row could hold millions
_SEPARATORS = "\t;,"


@dataclass(frozen=True)
class File:
    name: str
    content: bytes


class PastLimit(ValueError):
    """A file is too large or too long. Its message is whole."""


@dataclass(frozen=True)
class Limit:
    """The most that a file may hold. `rows` counts those with a value, or a bank's questions."""

    megabytes: int
    rows: int

    @property
    def size(self) -> int:
        return self.megabytes * 1_000_000

    def require_size(self, name: str, size: int) -> None:
        if size > self.size:
            raise PastLimit(self.too_large(name))

    def too_large(self, name: str) -> str:
        return say(
            "{file} is over the limit of {limit} MB. Check that it is the right file, or split "
            "it by groups.",
            file=name,
            limit=self.megabytes,
        )

    def too_long(self, name: str) -> PastLimit:
        return PastLimit(
            say(
                "{file} is over the limit of {limit} rows. Check that it is the right file, or "
                "split it by groups.",
                file=name,
                limit=self.rows,
            )
        )


TABLE = Limit(megabytes=20, rows=10_000)  # a class list, a report of Moodle's, or a blank
KEY = Limit(megabytes=20, rows=100_000)
BANK = Limit(megabytes=100, rows=20_000)


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def plain(cell: Cell) -> str:
    """In lower case and with no accents, to compare it."""
    letters = unicodedata.normalize("NFKD", text_of(cell).casefold())
    return " ".join("".join(each for each in letters if not unicodedata.combining(each)).split())


def cell_at(row: list[Cell], column: int | None) -> Cell:
    return "" if column is None or column >= len(row) else row[column]


def number_of(cell: Cell) -> float | None:
    """Read a mark or a weight, with either decimal mark. It is None for anything else."""
    text = re.sub(r"(?<=\d)[,'’´](?=\d)", ".", text_of(cell))
    return float(text) if re.fullmatch(r"-?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?", text, re.I) else None


def _cell(value: Any) -> Cell:
    if isinstance(value, datetime.timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else unicodedata.normalize("NFC", str(value)).strip()


def _regularity(rows: list[list[str]]) -> tuple[float, int]:
    """The share of the rows that have the commonest width, and that width."""
    widths = [len(row) for row in rows if row] or [0]
    [(width, count)] = Counter(widths).most_common(1)
    return (count / len(widths), width) if width > 1 else (0, 0)  # one column is no table


def _too_many_cells(file: File) -> PastLimit:
    return PastLimit(
        say("{file} has too many cells. Save the table alone, in a new file.", file=file.name)
    )


def _within(limit: Limit, file: File, rows: Iterable[list[Any]]) -> list[list[Any]]:
    """Take the rows, and stop at the first one past the limit."""
    taken, filled = [], 0
    for row in rows:
        filled += any(cell not in ("", None) for cell in row)
        if filled > limit.rows:
            raise limit.too_long(file.name)
        taken.append(row)
    return taken


def _text_sheets(file: File, limit: Limit) -> list[list[list[str]]]:
    """Any of three marks may part the cells, or stand in one. The best table tells which."""
    text = decoded(file.content) or ""
    if "\0" in text or text.startswith("%PDF"):
        return []
    # A spreadsheet also saves its formatted rows, which may be a million, as bare separators.
    end = text.find("\n", len(text.rstrip(f"{_SEPARATORS}\r\n ")))
    text = text if end < 0 else text[: end + 1]
    if text.count("\n") + max(map(text.count, _SEPARATORS)) > _MOST_CELLS:
        raise _too_many_cells(file)
    ways = (list(csv.reader(io.StringIO(text, newline=""), delimiter=mark)) for mark in _SEPARATORS)
    return [_within(limit, file, max(ways, key=_regularity))]


def _workbook_sheets(file: File, limit: Limit) -> list[list[list[Any]]]:
    import openpyxl  # noqa: F401  A page may have to load it first.

    members = ZipFile(io.BytesIO(file.content)).infolist()
    if sum(each.file_size for each in members if each.filename.endswith(".xml")) > _MOST_UNPACKED:
        raise _too_many_cells(file)
    found = workbooks.each_sheet(file.content, spells_percentages=True)
    return [_within(limit, file, rows) for _, rows in found]


def _unreadable(file: File) -> ValueError:
    return ValueError(
        say(
            "{file} cannot be read as a table. Save it as xlsx, ods or CSV, with no password.",
            file=file.name,
        )
    )


def sheets(file: File, limit: Limit = TABLE) -> list[Rows]:
    """Read the sheets that hold anything. Empty rows are kept, so that a row has its number."""
    limit.require_size(file.name, len(file.content))
    try:
        found = (_workbook_sheets if file.content.startswith(b"PK") else _text_sheets)(file, limit)
    except PastLimit:
        raise
    except Exception:  # a damaged workbook can fail in any of the parsers
        raise _unreadable(file) from None
    tables = [[list(map(_cell, row)) for row in rows] for rows in found]
    filled = [rows for rows in tables if any(cell != "" for row in rows for cell in row)]
    if not filled:
        raise _unreadable(file)
    return filled


def numbered(rows: Rows) -> list[tuple[int, list[Cell]]]:
    """The rows that hold anything, each with its number from 1."""
    return [(line, row) for line, row in enumerate(rows, 1) if any(cell != "" for cell in row)]
