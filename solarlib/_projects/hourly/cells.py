"""A student's table as rows of cells, from an array, a pandas table, pasted text or a file."""

import csv
import datetime
import os
import re
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._files import workbooks
from solarlib._files.decoding import decoded

# An empty cell is "".
Cell: TypeAlias = float | str
Rows: TypeAlias = list[list[Cell]]

_MOST_ROWS = 400
_MOST_BYTES = 20_000_000
_PLAIN_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.I)
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(?:\d{1,3}(?:\.\d{3})+|\d+),\d+(?![\d,.])")
_THOUSANDS_SPACE = re.compile(r"(?<=\d)\s(?=\d{3}\b)")
_FILE_NAME = re.compile(r"[^\n\t]*\.[A-Za-z]{3,4}")


def rows_of(table: Any, sheet: str | None, usual_sheets: Sequence[str]) -> Rows:
    """Rows of equal length. Of several sheets, `sheet` is read, or one of the `usual_sheets`."""
    is_file = isinstance(table, os.PathLike) or (
        isinstance(table, str) and _FILE_NAME.fullmatch(table.strip())
    )
    if is_file:
        rows = _from_file(Path(os.fspath(table).strip()), sheet, usual_sheets)
    elif isinstance(table, str):
        rows = _from_text(table)
    else:
        rows = _from_python(table)
    if len(rows) > _MOST_ROWS:
        raise ValueError(
            say("table has {count} rows. Give the table of one step alone.", count=len(rows))
        )
    width = max(map(len, rows), default=0)
    return [[*map(_cell, row), *[""] * (width - len(row))] for row in rows]


def _cell(value: Any) -> Cell:
    if isinstance(value, Real):
        return "" if value != value else float(value)
    if isinstance(value, datetime.timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    text = "" if value is None else str(value).strip().replace("−", "-")
    return "" if text in ("-", "<NA>", "nan", "NaN") else _number(text)


def _number(text: str) -> Cell:
    """Either decimal mark is read. Where there are both, the last is the decimal one."""
    digits = _THOUSANDS_SPACE.sub("", text.rstrip("%° "))
    if "," in digits and "." in digits:
        digits = digits.replace(min(",.", key=digits.rindex), "")
    digits = digits.replace(",", ".")
    if not _PLAIN_NUMBER.fullmatch(digits):
        return text
    return float(digits) / (100 if text.endswith("%") else 1)


def _from_python(table: Any) -> list[list[Any]]:
    if isinstance(table, Mapping):
        return [[label, *np.ravel(np.array(row, dtype=object))] for label, row in table.items()]
    if hasattr(table, "iloc"):
        return _from_pandas(table.to_frame() if table.ndim == 1 else table)
    if isinstance(table, list | tuple | range) or (isinstance(table, np.ndarray) and table.ndim):
        rows = [np.array(row, dtype=object) for row in table]
        if all(row.ndim <= 1 for row in rows):
            return [list(np.ravel(row)) for row in rows]
    raise ValueError(
        say(
            "table must be an array of rows, a pandas table, text pasted from a spreadsheet, or "
            "the path of an xlsx, ods or CSV file, but is {value}.",
            value=checks.shown(table),
        )
    )


def _from_pandas(frame: Any) -> list[list[Any]]:
    def labels(index: Any) -> list[Any]:
        is_counter = list(index) == list(range(len(index)))
        return [None] * len(index) if is_counter else list(index.get_level_values(-1))

    body = zip(labels(frame.index), frame.to_numpy(dtype=object), strict=True)
    return [[None, *labels(frame.columns)], *([label, *row] for label, row in body)]


def _from_text(text: str) -> list[list[Any]]:
    lines = text.strip("\r\n").splitlines()
    mark = next((mark for mark in "\t;" if mark in text), None)
    if mark is None and not _has_commas_between_cells(text):
        return [line.split() for line in lines]
    try:
        return list(csv.reader(lines, delimiter=mark or ","))
    except csv.Error:
        raise ValueError(say("table is text that does not split into rows and cells.")) from None


def _has_commas_between_cells(text: str) -> bool:
    pairs = _DECIMAL_COMMA.findall(text)
    are_numbered_months = [pair.split(",")[0] for pair in pairs] == list(map(str, range(1, 13)))
    among_numbers = "\n".join(
        line for line in text.splitlines() if re.search(r"\d,|,\s*-?\d", line)
    )
    return are_numbered_months or "," in _DECIMAL_COMMA.sub("", among_numbers)


def _from_file(path: Path, sheet: str | None, usual_sheets: Sequence[str]) -> list[list[Any]]:
    try:
        with path.open("rb") as file:
            content = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise ValueError(
            say("table {path!r} cannot be opened: {cause}.", path=str(path), cause=error.strerror)
        ) from None
    if len(content) > _MOST_BYTES:
        raise ValueError(
            say("table {path!r} is too large. Give the table of one step alone.", path=str(path))
        )
    if content.startswith(b"PK") or path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        return _chosen_sheet(_sheets(content, path), sheet, usual_sheets)
    return _from_text(decoded(content) or "")


def _sheets(content: bytes, path: Path) -> dict[str, list[list[Any]]]:
    """Those that hold a value, without their empty rows."""
    try:
        sheets = workbooks.sheets_of(content)
    except Exception:  # a damaged workbook can fail in any of the parsers
        raise ValueError(
            say(
                "table {path!r} is not an xlsx workbook that can be read, nor an ods. Save it as "
                "one of those, with no password, or paste its cells as text.",
                path=str(path),
            )
        ) from None
    return {name: list(filter(None, rows)) for name, rows in sheets.items() if any(rows)}


def _chosen_sheet(
    sheets: dict[str, list[list[Any]]], sheet: str | None, usual_sheets: Sequence[str]
) -> list[list[Any]]:
    if not sheets:
        raise ValueError(
            say(
                "table is a workbook with no values. If it holds formulas, open it in a "
                "spreadsheet and save it, so that their results are stored."
            )
        )
    if isinstance(sheet, str) and sheet in sheets:
        return sheets[sheet]
    if isinstance(sheet, str) and sheet in ("b", "B"):  # two steps, which only their case parts
        names = ", ".join(map(checks.shown, sheets))
        raise ValueError(
            say("table has no sheet {sheet!r}. Its sheets are {names}.", sheet=sheet, names=names)
        )
    if sheet is not None:
        return checks.choice("sheet", sheet, sheets)
    for name in usual_sheets:
        if name in sheets:
            return sheets[name]
    if len(sheets) > 1:
        names = ", ".join(map(checks.shown, sheets))
        raise ValueError(
            say("table has several sheets: {names}. Say which one, with sheet=.", names=names)
        )
    return next(iter(sheets.values()))
