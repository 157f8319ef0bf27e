"""The values of LibreOffice's ods, as openpyxl gives those of an xlsx.

The usual readers of ods need a compiler or have no wheel, so neither `run.py` nor a page could
install one.
"""

import re
from datetime import datetime, timedelta
from typing import Any
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

_KIND = b"application/vnd.oasis.opendocument.spreadsheet"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_BLANKS = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
# Equal rows are stored once, so a small file can stand for very many cells.
_MOST_CELLS = 5_000_000


def is_ods(archive: ZipFile) -> bool:
    if "mimetype" not in archive.namelist():
        return False
    with archive.open("mimetype") as kind:
        return kind.read(len(_KIND)) == _KIND


def as_percentage(share: float) -> str:
    return f"{100 * share:.12g} %"


def sheets_of(
    archive: ZipFile, most_columns: int, spells_percentages: bool = False
) -> dict[str, list[list[Any]]]:
    sheets: dict[str, list[list[Any]]] = {}
    rows: list[list[Any]] = []
    empty_rows = cell_count = 0
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            cells = _cells(element, most_columns, spells_percentages)
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            element.clear()
            if not cells:  # a sheet may end in a million of these, which are never made
                empty_rows += repeats
                continue
            cell_count += empty_rows + repeats * len(cells)
            if cell_count > _MOST_CELLS:
                raise OverflowError
            rows += [[]] * empty_rows + [cells] * repeats
            empty_rows = 0
        elif element.tag == f"{_TABLE}table":
            sheets[element.get(f"{_TABLE}name", "")] = rows
            rows = []
            empty_rows = 0
    return sheets


def _cells(row: Element, most_columns: int, spells_percentages: bool) -> list[Any]:
    cells: list[Any] = []
    column = 0
    for cell in row:
        value = _value(cell)
        if spells_percentages and cell.get(f"{_OFFICE}value-type") == "percentage":
            value = value if isinstance(value, str) else as_percentage(value)
        end = min(column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)), most_columns)
        if value is not None and end > column:
            cells += [None] * (column - len(cells)) + [value] * (end - column)
        column = end
    return cells


def _value(cell: Element) -> Any:
    """What the cell stores. What it shows is rounded, and in its author's language."""
    # An error such as #DIV/0! may also store a 0, and only LibreOffice's own mark tells it.
    kind = cell.get(f"{_CALC}value-type") or cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        number = float(cell.attrib[f"{_OFFICE}value"])
        return int(number) if number.is_integer() else number
    if kind == "date":
        return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
    if kind == "time" and (parts := _DURATION.fullmatch(cell.attrib[f"{_OFFICE}time-value"])):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups()[1:])
        span = timedelta(days, round(seconds, 3), minutes=minutes, hours=hours)
        span = -span if parts[1] else span
        return (datetime.min + span).time() if span.days == 0 else span
    # A comment has paragraphs too, but they are not the cell's own children.
    return "\n".join(map(_text, cell.findall(f"{_TEXT}p"))) or None


def _text(element: Element) -> str:
    if element.tag in _BLANKS:
        return " "
    return (element.text or "") + "".join(_text(part) + (part.tail or "") for part in element)
