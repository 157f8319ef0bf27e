"""The values of a workbook's sheets, from an xlsx or an ods."""

import io
import warnings
from collections.abc import Iterable, Iterator
from typing import Any
from zipfile import ZipFile

from solarlib._files import ods

# A formatted cell far to the right would otherwise pad every row up to it.
MOST_COLUMNS = 400


def is_workbook(archive: ZipFile) -> bool:
    return "[Content_Types].xml" in archive.namelist() or ods.is_ods(archive)


def sheets_of(content: bytes, spells_percentages: bool = False) -> dict[str, list[list[Any]]]:
    """Each sheet's rows, by its name. An empty cell is None, and a row ends at its last value.

    A cell that shows 7 % stores 0.07. If it `spells_percentages`, it gives the text "7 %".
    """
    return {name: list(rows) for name, rows in each_sheet(content, spells_percentages)}


def each_sheet(
    content: bytes, spells_percentages: bool = False
) -> Iterator[tuple[str, Iterable[list[Any]]]]:
    """As `sheets_of`, but an xlsx is read only as far as its rows are taken."""
    archive = ZipFile(io.BytesIO(content))
    if ods.is_ods(archive):
        yield from ods.sheets_of(archive, MOST_COLUMNS, spells_percentages).items()
        return
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            yield sheet.title, _xlsx_rows(sheet, spells_percentages)


def _spelled(cell: Any) -> Any:
    is_percentage = isinstance(cell.value, int | float) and cell.number_format.endswith("%")
    return ods.as_percentage(cell.value) if is_percentage else cell.value


def _up_to_last_value(row: tuple[Any, ...]) -> list[Any]:
    filled = len(row) - row.count(None)  # counted down, to stop at the last filled cell
    cells = []
    for value in row:
        if not filled:
            break
        if value is not None:
            filled -= 1
        cells.append(value)
    return cells


def _xlsx_rows(sheet: Any, spells_percentages: bool) -> Iterator[list[Any]]:
    """Yield the rows up to the last one with a value."""
    sheet.reset_dimensions()  # some programs state them wrongly
    last_empty, empty_rows = None, 0
    for found in sheet.iter_rows(max_col=MOST_COLUMNS, values_only=not spells_percentages):
        # A height on the sheet's last row leaves a million rows that the file does not hold.
        # openpyxl gives one and the same tuple for them all, so it is looked at only once.
        if found is not last_empty:
            row = tuple(map(_spelled, found)) if spells_percentages else found
            if cells := _up_to_last_value(row):
                yield from [[]] * empty_rows
                yield cells
                empty_rows = 0
                continue
            last_empty = found
        empty_rows += 1
