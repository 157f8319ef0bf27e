"""Find the months and the hours among a table's cells, whichever way round it is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solarlib._base.calendar import MONTH_OF_DAY
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._parsing import clocks, numbers
from solarlib._parsing.dates import month_number
from solarlib._projects.hourly.cells import Cell, Rows
from solarlib._projects.hourly.headings import Column, column_of

# A shorter run of evenly spaced numbers could be values, and not headings.
_LEAST_HOURS = 6
# What an hour adds, and what noon is called: in solar time, in degrees and in radians.
_CLOCKS = ((1, 12), (15, 0), (np.pi / 12, 0))
_HEADING_ROUNDING = 0.03  # of an hour
_SUM_ROUNDING = 0.02
_HEADING = re.compile(r"[^\d-]{0,8}(-?\d.*?)\s*[h°º]?")


@dataclass(frozen=True)
class Found:
    """A student's values: NaN for an empty cell, and infinity for text, such as #DIV/0!."""

    values: Floats
    is_given: Floats  # False for the hours that the table leaves out
    notes: tuple[str, ...] = ()


def _turned(rows: Rows) -> Rows:
    return [list(column) for column in zip(*rows, strict=True)]


def _values(cells: Sequence[Cell]) -> list[float]:
    return [cell if isinstance(cell, float) else np.inf if cell else np.nan for cell in cells]


def _count(cells: Sequence[Cell]) -> int:
    return sum(isinstance(cell, float) for cell in cells)


def _month(cell: Cell) -> int | None:
    if isinstance(cell, float):
        return None
    if dated := re.fullmatch(r"\d{4}-(\d\d)(-\d\d)?", cell):
        return int(dated[1])
    return next(filter(None, map(month_number, re.findall(r"[^\W\d]+", cell)[:1])), None)


def _month_places(line: Sequence[Cell]) -> list[int] | None:
    """Where each month stands, if the line is their names, their numbers or a day of each."""
    whole = [int(c) if isinstance(c, float) and c.is_integer() else 0 for c in line]
    days = [int(MONTH_OF_DAY[day - 1]) + 1 if 1 <= day <= 365 else 0 for day in whole]
    readings = [[_month(cell) or 0 for cell in line]]
    if _count(line) == 12:
        readings += [whole, days]
    for months in readings:
        if sorted(filter(None, months)) == list(range(1, 13)):
            return [months.index(month) for month in range(1, 13)]
    return None


def _by_month(rows: Rows) -> Rows | None:
    """The twelve rows from January, less their labels, if a column labels them."""
    found = [_month_places(column) for column in _turned(rows)]
    places = next(filter(None, found), None)
    if places is None:
        return None
    return [["" if found[i] else cell for i, cell in enumerate(rows[row])] for row in places]


def _heading(cell: Cell) -> float:
    if isinstance(cell, float):
        return cell
    match = _HEADING.fullmatch(cell)
    found = (read(match[1]) for read in (clocks.hours, numbers.single)) if match else ()
    return next((value for value in found if value is not None), np.nan)


def _hours(line: Sequence[Cell]) -> dict[int, float]:
    """The solar time of each place in a line of headings. It is empty for any other line."""
    numbers = np.array([_heading(cell) for cell in line])
    places = np.flatnonzero(np.isfinite(numbers))
    is_months = len(places) == 12 and numbers[places[0]] in (0, 1)
    if len(places) < _LEAST_HOURS or is_months:
        return {}
    for hour, noon in _CLOCKS:
        times = (numbers[places] - noon) / hour + 12
        if hour == 1 and times[0] < 0:  # hours from noon
            times += 12
        halves = np.round(2 * times) / 2
        if np.abs(times - halves).max() < _HEADING_ROUNDING and (np.diff(halves) == 1).all():
            return dict(zip(places.tolist(), halves.tolist(), strict=True))
    return {}


def _under_headings(rows: Rows) -> Found | None:
    headings = [_hours(row) for row in rows]
    hours = next(filter(None, reversed(headings)), None)
    if hours is None:
        return None
    body = [row for row, heading in zip(rows, headings, strict=True) if not heading]
    months = _by_month(body) or [row for row in body if _count([row[place] for place in hours])]
    if len(months) != 12:
        raise InputError(
            "table",
            "{argument} has headings for the hours, and {count} lines of values for them. It needs "
            "one line for each of the twelve months, and no other table beside it.",
            count=len(months),
        )
    if min(hours.values()) < 0 or max(hours.values()) > 24:
        raise InputError(
            "table",
            "{argument} has headings that are not hours from 0 to 24, nor hour angles from −180° "
            "to 180°. The hour angle is 0 at noon.",
        )
    values, is_given = np.full((12, 24), np.nan), np.zeros((12, 24), bool)
    for place, time in hours.items():
        values[:, int(time) % 24] = _values([row[place] for row in months])
        is_given[:, int(time) % 24] = True
    notes = []
    if any(time % 1 for time in hours.values()):
        notes.append(
            say("Your headings are on the half hour. Each is set against the hour before it.")
        )
    return Found(values, is_given, tuple(notes))


def _block(rows: Rows) -> Rows:
    """The rows and the columns that hold a number."""
    return _turned([column for column in _turned([r for r in rows if _count(r)]) if _count(column)])


def _ends_in_sums(rows: Rows) -> bool:
    values = np.nan_to_num([_values(row) for row in rows], posinf=0)
    return bool(np.allclose(values[:, :-1].sum(axis=1), values[:, -1], rtol=_SUM_ROUNDING))


def _bare(rows: Rows) -> Rows | None:
    """Twelve rows of 24 cells. The night's cells may be empty, so those are kept if they fit."""
    months = _by_month(rows) or [row for row in rows if _count(row)]
    if len(months) != 12:
        return None
    blocks = [_block(months), months]
    if not _count([row[0] for row in months]):
        blocks.append([row[1:] for row in months])
    if _block(months) and _ends_in_sums(_block(months)):
        blocks.append([row[:-1] for row in _block(months)])
    for block in blocks:
        if len(block) == 12 and len(block[0]) == 24:
            return block
    return None


def hourly(rows: Rows) -> Found:
    if found := _under_headings(rows) or _under_headings(_turned(rows)):
        return found
    if block := _bare(rows) or _bare(_turned(rows)):
        note = say(
            "Your table has no headings for the hours, so it was taken to run from 0 h to 23 h."
        )
        return Found(np.array([_values(row) for row in block]), np.ones((12, 24), bool), (note,))
    block = _block(rows)
    raise InputError(
        "table",
        "{argument} must hold 12 months by 24 hours for this step, but its numbers fill {rows} "
        "rows by {columns} columns. With fewer hours, or with other columns beside them, "
        "include the headings: solar hours or hour angles.",
        rows=len(block),
        columns=len(_turned(block)),
    )


def daily(rows: Rows, key: str) -> Found:
    for table in (rows, _turned(rows)):
        months = _by_month(table) or [row for row in table if _count(row)]
        if len(months) != 12:
            continue
        pairs = zip(_turned(months), _turned(table), strict=True)
        columns = [Column(values, cells) for values, cells in pairs if _count(values)]
        chosen = (columns[0], ()) if len(columns) == 1 else column_of(key, columns)
        if chosen:
            column, notes = chosen
            return Found(np.array(_values(column.values)), np.ones(12, bool), notes)
    block = _block(rows)
    raise InputError(
        "table",
        "{argument} must hold twelve values for this step, one for each month, but its numbers "
        "fill {rows} rows by {columns} columns. Give one row or column alone, or head the right "
        "one {key!r}.",
        rows=len(block),
        columns=len(_turned(block)),
        key=key,
    )
