"""The one way from a file to rows of cells, whether it is text, xlsx, xls or ods."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from solarlib._base.errors import InputError
from solarlib._files import opening, workbooks
from solarlib._files.opening import File, Limit

Rows = list[list[Any]]

_MOST_CELLS = 2_000_000  # of a text, in which one row could hold millions
_SEPARATORS = "\t;,"
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(?:\d{1,3}(?:\.\d{3})+|\d+),\d+(?![\d,.])")


def split(text: str, separator: str) -> Rows:
    """Cut a text into rows and cells. With no separator, any run of spaces parts two cells."""
    if not separator:
        return [line.split() for line in text.splitlines()]
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def _has_commas_between_numbers(text: str) -> bool:
    if '","' in text:  # every cell is in quotes
        return True
    pairs = _DECIMAL_COMMA.findall(text)
    are_numbered_months = [pair.split(",")[0] for pair in pairs] == list(map(str, range(1, 13)))
    among_numbers = (line for line in text.splitlines() if re.search(r"\d,|,\s*-?\d", line))
    return are_numbered_months or "," in _DECIMAL_COMMA.sub("", "\n".join(among_numbers))


def _regularity(rows: Rows) -> tuple[float, int]:
    """Give the share of the rows that have the commonest width, and that width."""
    widths = [len(row) for row in rows if row] or [0]
    [(width, count)] = Counter(widths).most_common(1)
    return (count / len(widths), width) if width > 1 else (0, 0)  # one column is no table


def rows_of(text: str, of_numbers: bool) -> Rows:
    """Find a text's separator, and cut it up.

    Spaces may part a table `of_numbers`, whose commas may be decimal ones. Among names and
    sentences any mark may stand within a cell, so the one that gives the most regular table counts.
    """
    if not of_numbers:
        return max((split(text, mark) for mark in _SEPARATORS), key=_regularity)
    comma = "," if _has_commas_between_numbers(text) else ""
    return split(text, next((mark for mark in "\t;" if mark in text), comma))


def _text_rows(file: File, of_numbers: bool) -> Rows:
    text = opening.text_of(file)
    if "\0" in text or text.startswith("%PDF"):
        raise opening.unreadable(file)
    # A spreadsheet also saves its formatted rows, which may be a million, as bare separators.
    end = text.find("\n", len(text.rstrip(f"{_SEPARATORS}\r\n ")))
    text = text if end < 0 else text[: end + 1]
    if text.count("\n") + max(map(text.count, _SEPARATORS)) > _MOST_CELLS:
        raise workbooks.too_many_cells(file)
    return rows_of(text, of_numbers)


def _within(limit: Limit, file: File, rows: Iterable[list[Any]]) -> Rows:
    """Take the rows, and stop at the first one past the limit."""
    taken, filled = [], 0
    for row in rows:
        filled += any(cell not in ("", None) for cell in row)
        limit.require_rows(file, filled)
        taken.append(row)
    return taken if filled else []


def sheets_of(file: File, limit: Limit, of_numbers: bool) -> dict[str, Rows]:
    """Read each sheet that holds anything, by its name. A text file is one sheet with no name.

    Empty rows are kept, so that a row has its number. A cell that shows 7 % gives 0.07 in a table
    `of_numbers`, and otherwise the text "7 %".
    """
    limit.require_size(file, len(file.content))
    try:
        found: Iterable[tuple[str, Iterable[list[Any]]]] = (
            workbooks.each_sheet(file, spells_percentages=not of_numbers)
            if workbooks.is_workbook(file)
            else [("", _text_rows(file, of_numbers))]
        )
        return {name: taken for name, rows in found if (taken := _within(limit, file, rows))}
    except (InputError, MemoryError):
        raise
    except Exception:  # a damaged workbook can fail in any of the parsers
        raise opening.unreadable(file) from None
