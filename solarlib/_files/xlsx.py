"""The one place where an xlsx is written.

A CSV's 1.234 is a thousand times larger in a Spanish spreadsheet. An xlsx holds the numbers
themselves, and each reader sees them with their own decimal mark.
"""

import io
import os
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any, TypeAlias

from solarlib._base.errors import InputError
from solarlib._checks import checks

Cell: TypeAlias = str | float | None

# In characters. A longer text is wrapped.
_NARROWEST, _WIDEST, _MARGIN = 6, 70, 3
_ANY_NUMBER = 10
_SHORT_HEADING = 20
_HEADING_LINES = 3  # for a longer one
_LINE_HEIGHT = 15  # points
_FORMULA_SIGNS = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Sheet:
    """It holds only plain values, so that a page can keep it as JSON.

    `decimals` says how many are shown in each column, with None for as many as there are.
    `headings` are the places of the rows in bold. In a table, they stay in view with the first
    column. A sheet that `is_list` has a label in each row, and its value next to it. From the
    column `text_from`, a cell keeps what is later typed in it as text, so 7:29 and 12 % stay so.
    """

    name: str
    rows: Sequence[Sequence[Cell]]
    decimals: Sequence[int | None] = ()
    headings: Sequence[int] = (0,)
    is_list: bool = False
    text_from: int | None = None


class Scripted(str):
    """A heading with subscripts or superscripts. It reads back as its plain text.

    Each of its `runs` is a text and its level: "baseline", "subscript" or "superscript".
    """

    runs: Sequence[tuple[str, str]]

    def __new__(cls, runs: Sequence[tuple[str, str]]) -> "Scripted":
        heading = super().__new__(cls, "".join(text for text, _ in runs))
        heading.runs = runs
        return heading


def _rich_text(heading: Scripted) -> Any:
    from openpyxl.cell.rich_text import CellRichText, TextBlock
    from openpyxl.cell.text import InlineFont

    return CellRichText([
        TextBlock(InlineFont(rFont="Calibri", sz=11, b=True, vertAlign=level), text)
        for text, level in heading.runs
    ])  # fmt: skip


def _put(page: Any, row: int, column: int, value: Cell) -> Any:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    if isinstance(value, Scripted):
        return page.cell(row, column, _rich_text(value))
    if not isinstance(value, str):
        return page.cell(row, column, value)
    cell = page.cell(row, column, ILLEGAL_CHARACTERS_RE.sub(" ", value) or None)
    if value:
        cell.data_type = "s"  # or a name that begins with = would be a formula
        cell.quotePrefix = value.startswith(_FORMULA_SIGNS)  # nor is it one after an edit
    return cell


def _length(value: str | float, decimals: int | None, is_heading: bool) -> int:
    """The characters that a cell needs across its column."""
    if not isinstance(value, str):
        if is_heading or decimals is None:
            return min(len(str(value)), _ANY_NUMBER)
        return len(f"{value:.{decimals}f}")
    if is_heading and len(value) > _SHORT_HEADING:
        longest_word = max(map(len, value.split()))
        return max(longest_word, len(value) // _HEADING_LINES + _MARGIN)
    return len(value)


def _lines(value: Cell, across: int) -> int:
    return len(textwrap.wrap(value, across)) if isinstance(value, str) else 1


def _is_title(sheet: Sheet, place: int) -> bool:
    """A heading that is alone in its row runs on over the empty cells."""
    return place in sheet.headings and len(sheet.rows[place]) == 1


def _fill_column(page: Any, sheet: Sheet, column: int, values: Sequence[Cell]) -> int:
    """Returns the characters that fit across it."""
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    decimals = sheet.decimals[column] if column < len(sheet.decimals) else None
    number_format = "General" if decimals is None else f"{0:.{decimals}f}"
    has_numbers = any(isinstance(value, int | float) for value in values)
    side = "right" if has_numbers and column > 0 and not sheet.is_list else "left"
    # Text is set in a little, so that it does not touch the number on its left.
    indent = 1 if side == "left" and column > 0 else 0
    wrapped = Alignment(horizontal=side, vertical="top", indent=indent, wrap_text=True)
    bold = Font(name="Calibri", size=11, bold=True)
    longest = _NARROWEST
    for place, value in enumerate(values):
        if value is None:
            if sheet.text_from is not None and column >= sheet.text_from:
                page.cell(place + 1, column + 1).number_format = "@"
            continue
        cell = _put(page, place + 1, column + 1, value)
        is_heading = place in sheet.headings
        if is_heading:
            cell.font = bold
        elif not isinstance(value, str):
            cell.number_format = number_format
        if not _is_title(sheet, place):
            cell.alignment = wrapped
            longest = max(longest, _length(value, decimals, is_heading))
    across = min(longest, _WIDEST)
    page.column_dimensions[get_column_letter(column + 1)].width = across + _MARGIN
    return across


def _fill(page: Any, sheet: Sheet) -> None:
    columns = enumerate(zip_longest(*sheet.rows))
    widths = [_fill_column(page, sheet, column, values) for column, values in columns]
    # LibreOffice does not always make a row as tall as its wrapped text.
    for place, row in enumerate(sheet.rows):
        lines = max(map(_lines, row, widths), default=1)
        if lines > 1 and not _is_title(sheet, place):
            page.row_dimensions[place + 1].height = lines * _LINE_HEIGHT
    if not sheet.is_list:
        page.freeze_panes = f"B{len(sheet.headings) + 1}"
        page.print_title_rows = f"1:{len(sheet.headings)}"
    # On paper, all the columns fit across one page.
    page.sheet_properties.pageSetUpPr.fitToPage = True
    page.page_setup.fitToHeight = 0
    page.page_setup.orientation = "landscape"


def content(sheets: Sequence[Sheet]) -> bytes:
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        _fill(book.create_sheet(sheet.name), sheet)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def save(path: Any, sheets: Sequence[Sheet]) -> None:
    """An existing file is never overwritten."""
    if not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() != ".xlsx":
        raise InputError(
            "path",
            "{argument} must be a file name that ends in .xlsx, but is {value}.",
            value=checks.shown(path),
        )
    workbook = content(sheets)
    try:
        with Path(path).open("xb") as file:
            file.write(workbook)
    except FileExistsError:
        raise InputError(
            "path", "{argument} {path!r} exists already. Choose another name.", path=str(path)
        ) from None
    except OSError as error:
        raise InputError(
            "path",
            "{argument} {path!r} cannot be written: {cause}.",
            path=str(path),
            cause=error.strerror,
        ) from None
