"""A workbook, or a pandas table, as tab-separated text."""

import csv
import io
from datetime import datetime, timedelta
from typing import Any

import pandas as pd

from solarlib._base.language import say
from solarlib._files.radiation.table import padded


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6f}".removesuffix(".000000")  # never three decimals, which are ambiguous
    if isinstance(value, datetime):
        return value.isoformat(" ")
    if isinstance(value, timedelta):  # as 24:00 is stored
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    return "" if value is None else " ".join(str(value).splitlines())


def _text(values: list[list[Any]]) -> str:
    rows = [list(map(cell_text, row)) for row in values]
    width = max(map(len, rows), default=0)
    text = io.StringIO()
    # Empty rows stay, so that header= counts rows as the spreadsheet does.
    lines = (padded(row, width) if row else [] for row in rows)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue().rstrip("\n")


def longest_sheet(sheets: dict[str, list[list[Any]]], notes: list[str]) -> str:
    texts = {title: _text(rows) for title, rows in sheets.items()}
    title = max(texts, key=lambda name: len(texts[name].split()), default="")
    if others := [name for name, text in texts.items() if text and name != title]:
        notes.append(
            say("Read the longest sheet, {title!r}, and not {others}.", title=title, others=others)
        )
    return texts.get(title, "")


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
