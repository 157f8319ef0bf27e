"""The values of a workbook's sheets, from an xlsx or an ods."""

import io
import warnings
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from solarlib._spreadsheets import ods

# A formatted cell far to the right would otherwise pad every row up to it.
MOST_COLUMNS = 400


def is_workbook(archive: ZipFile) -> bool:
    return "[Content_Types].xml" in archive.namelist() or ods.is_ods(archive)


def sheets_of(content: bytes) -> dict[str, list[list[Any]]]:
    """Each sheet's rows, by its name. An empty cell is None, and a row ends at its last value."""
    archive = ZipFile(io.BytesIO(content))
    if ods.is_ods(archive):
        return ods.sheets_of(archive, MOST_COLUMNS)
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        return {sheet.title: list(_xlsx_rows(sheet)) for sheet in book.worksheets}


def _xlsx_rows(sheet: Any) -> Iterator[list[Any]]:
    sheet.reset_dimensions()  # some programs state them wrongly
    for row in sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True):
        filled = len(row) - row.count(None)  # counted down, to stop at the last filled cell
        cells = []
        for value in row:
            if not filled:
                break
            if value is not None:
                filled -= 1
            cells.append(value)
        yield cells
