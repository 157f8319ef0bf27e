"""A student's table as rows of cells, from an array, a pandas table, pasted text or a file."""

import datetime
import os
import re
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._files import opening, tables
from solarlib._files.opening import File, Limit
from solarlib._parsing import numbers

# An empty cell is "".
Cell: TypeAlias = float | str
Rows: TypeAlias = list[list[Cell]]

_MOST_ROWS = 400
_LIMIT = Limit(20, 1_000_000, later("Give the table of one step alone."))
_FILE_NAME = re.compile(r"[^\n\t]*\.[A-Za-z]{3,4}")


def rows_of(table: Any, sheet: str | None, usual_sheets: Sequence[str]) -> Rows:
    """Rows of equal length. Of several sheets, `sheet` is read, or one of the `usual_sheets`."""
    if isinstance(table, str) and _FILE_NAME.fullmatch(table.strip()):
        table = Path(table.strip())
    if isinstance(table, os.PathLike) or hasattr(table, "read"):
        sheets = tables.sheets_of(opening.opened(table, _LIMIT, "table"), _LIMIT, of_numbers=True)
        rows = list(filter(None, _chosen_sheet(sheets, sheet, usual_sheets)))
    elif isinstance(table, str):
        pasted = File(say("The table"), table.strip("\r\n").encode(), "table")
        rows = tables.sheets_of(pasted, _LIMIT, of_numbers=True).get("", [])
    else:
        rows = _from_python(table)
    if len(rows) > _MOST_ROWS:
        raise InputError(
            "table",
            "{argument} has {count} rows. Give the table of one step alone.",
            count=len(rows),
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
    if (number := numbers.single(text.rstrip("%° "))) is not None:
        return number / (100 if text.endswith("%") else 1)
    return "" if text in ("-", "<NA>", "nan", "NaN") else text


def _from_python(table: Any) -> list[list[Any]]:
    if isinstance(table, Mapping):
        return [[label, *np.ravel(np.array(row, dtype=object))] for label, row in table.items()]
    if hasattr(table, "iloc"):
        return _from_pandas(table.to_frame() if table.ndim == 1 else table)
    if isinstance(table, list | tuple | range) or (isinstance(table, np.ndarray) and table.ndim):
        rows = [np.array(row, dtype=object) for row in table]
        if all(row.ndim <= 1 for row in rows):
            return [list(np.ravel(row)) for row in rows]
    raise InputError(
        "table",
        "{argument} must be an array of rows, a pandas table, text pasted from a spreadsheet, or "
        "the path of an xlsx, ods or CSV file, but is {value}.",
        value=checks.shown(table),
    )


def _from_pandas(frame: Any) -> list[list[Any]]:
    def labels(index: Any) -> list[Any]:
        is_counter = list(index) == list(range(len(index)))
        return [None] * len(index) if is_counter else list(index.get_level_values(-1))

    body = zip(labels(frame.index), frame.to_numpy(dtype=object), strict=True)
    return [[None, *labels(frame.columns)], *([label, *row] for label, row in body)]


def _chosen_sheet(
    sheets: dict[str, list[list[Any]]], sheet: str | None, usual_sheets: Sequence[str]
) -> list[list[Any]]:
    if not sheets:
        raise InputError(
            "table",
            "{argument} has no values. If it holds formulas, open it in a "
            "spreadsheet and save it, so that their results are stored.",
        )
    if "" in sheets:  # a text file
        return sheets[""]
    if isinstance(sheet, str) and sheet in sheets:
        return sheets[sheet]
    if isinstance(sheet, str) and sheet in ("b", "B"):  # two steps, which only their case parts
        names = ", ".join(map(checks.shown, sheets))
        raise InputError(
            "table",
            "{argument} has no sheet {sheet!r}. Its sheets are {names}.",
            sheet=sheet,
            names=names,
        )
    if sheet is not None:
        return checks.choice("sheet", sheet, sheets)
    for name in usual_sheets:
        if name in sheets:
            return sheets[name]
    if len(sheets) > 1:
        names = ", ".join(map(checks.shown, sheets))
        raise InputError(
            "table",
            "{argument} has several sheets: {names}. Say which one, with {sheet=}.",
            names=names,
        )
    return next(iter(sheets.values()))
