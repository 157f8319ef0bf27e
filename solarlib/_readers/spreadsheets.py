"""An xlsx workbook, or a pandas table, as tab-separated text."""

import csv
import io
import warnings
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

import pandas as pd

from solarlib._base.language import say
from solarlib._readers.table import padded

# A formatted cell far to the right would otherwise pad every row up to it.
_COLUMNS_READ = 400


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6f}".removesuffix(".000000")  # never three decimals, which are ambiguous
    if isinstance(value, datetime):
        return value.isoformat(" ")
    if isinstance(value, timedelta):  # as 24:00 is stored
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    return "" if value is None else " ".join(str(value).splitlines())


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some programs state them wrongly
    for row in sheet.iter_rows(max_col=_COLUMNS_READ, values_only=True):
        filled = len(row) - row.count(None)  # counted down, to stop at the last filled cell
        cells = []
        for value in row:
            if not filled:
                break
            if value is not None:
                filled -= 1
            cells.append(cell_text(value))
        yield cells


def _text(sheet: Any) -> str:
    rows = list(_rows(sheet))
    width = max(map(len, rows), default=0)
    text = io.StringIO()
    # Empty rows stay, so that header= counts rows as the spreadsheet does.
    lines = (padded(row, width) if row else [] for row in rows)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue().rstrip("\n")


def longest_sheet(content: bytes, notes: list[str]) -> str:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        texts = {sheet.title: _text(sheet) for sheet in book.worksheets}
    title = max(texts, key=lambda name: len(texts[name].split()))
    if others := [name for name, text in texts.items() if text and name != title]:
        notes.append(
            say("Read the longest sheet, {title!r}, and not {others}.", title=title, others=others)
        )
    return texts[title]


def of_table(table: pd.DataFrame | pd.Series) -> str:
    frame = table.to_frame(table.name or "value") if isinstance(table, pd.Series) else table.copy()
    if isinstance(frame.columns, pd.MultiIndex):
        frame.columns = [" ".join(map(str, names)) for names in frame.columns]
    index = frame.index
    is_months = index.name is None and set(index) == set(range(1, 13))
    is_counter = index.name is None and index.inferred_type == "integer" and not is_months
    if index.name is None and not is_counter and index.nlevels == 1:
        frame = frame.rename_axis("month" if is_months else "date")
    return frame.to_csv(sep="\t", index=not is_counter, float_format="%.6f", lineterminator="\n")
