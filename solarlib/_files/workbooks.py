"""The values of a workbook's sheets, from an xlsx, an xls or an ods."""

import io
import warnings
from collections.abc import Iterable, Iterator
from datetime import timedelta
from typing import Any
from zipfile import ZipFile

from solarlib._base.errors import InputError
from solarlib._files import ods
from solarlib._files.opening import File

Sheets = Iterator[tuple[str, Iterable[list[Any]]]]

# A formatted cell far to the right would otherwise pad every row up to it.
MOST_COLUMNS = 400
_MOST_UNPACKED = 60_000_000  # bytes of XML
ZIP, _XLS = b"PK\3\4", b"\xd0\xcf\x11\xe0"


def is_workbook(file: File) -> bool:
    return file.content.startswith((ZIP, _XLS))


def too_many_cells(file: File) -> InputError:
    return InputError(
        file.argument, "{file} has too many cells. Save the table alone, in a new file.",
        file=file.name,
    )  # fmt: skip


def each_sheet(file: File, spells_percentages: bool = False) -> Sheets:
    """Yield each sheet's name and rows. An xlsx is read only as far as its rows are taken.

    An empty cell is None, and a row ends at its last value. A cell that shows 7 % stores 0.07. If
    it `spells_percentages`, it gives the text "7 %".
    """
    if file.content.startswith(_XLS):
        yield from _xls_sheets(file.content, spells_percentages)
        return
    archive = ZipFile(io.BytesIO(file.content))
    members = (each for each in archive.infolist() if each.filename.endswith(".xml"))
    if sum(each.file_size for each in members) > _MOST_UNPACKED:
        raise too_many_cells(file)
    if ods.is_ods(archive):
        try:
            yield from ods.sheets_of(archive, MOST_COLUMNS, spells_percentages).items()
        except OverflowError:
            raise too_many_cells(file) from None
        return
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        book = openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            yield sheet.title, _xlsx_rows(sheet, spells_percentages)


def _xls_sheets(content: bytes, spells_percentages: bool) -> Sheets:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        if cell.ctype == xlrd.XL_CELL_DATE and cell.value < 2:  # a time, which may be 24:00
            return timedelta(seconds=round(cell.value * 86_400))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype != xlrd.XL_CELL_NUMBER:
            return None if cell.value == "" else cell.value
        shown_as = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
        is_spelled = spells_percentages and shown_as.endswith("%")
        return ods.as_percentage(cell.value) if is_spelled else cell.value

    for sheet in book.sheets():
        yield sheet.name, (_up_to_last_value(tuple(map(value, row))) for row in sheet.get_rows())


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
