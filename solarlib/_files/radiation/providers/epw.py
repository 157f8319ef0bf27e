"""EnergyPlus weather files, which have no column names."""

import re
from itertools import groupby

from solarlib._base.errors import InputError
from solarlib._files.radiation import dates, layout
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.cells import Row
from solarlib._files.radiation.splitting import split, tidy
from solarlib._files.radiation.table import Table
from solarlib._parsing.words import simplified

COLUMN = "Global horizontal, field 14"
# Positions from 0, in a row and in the LOCATION line.
_GLOBAL, _DIFFUSE = 13, 15
_PLACE = {"Latitude": 6, "Longitude": 7, "Time zone": 8}
_PVGIS_OFFSET = re.compile(r"Irradiance Time Offset \(h\): ?(-?\d+\.?\d*)")
_HEADER_LINES = 40
_MOST_ROWS = 1_100_000  # two years of minutes


def is_epw(text: str) -> bool:
    lines = layout.first_lines(text[:200_000])[:_HEADER_LINES]
    return any(simplified(line.text).lstrip('"').startswith("data periods") for line in lines)


def _year(text: str, is_only_year: bool) -> str:
    """A file for no year in particular says 0 or 1."""
    number = dates.whole(text)
    return str(dates.ANY_YEAR if number < 2 and is_only_year else dates.full_year(number))


def _add_minutes(rows: list[Row]) -> list[Row]:
    """Hour 1 ends at 01:00. Its rows share it evenly, whatever their minute field says."""
    is_only_year = len({row[0] for row in rows}) == 1
    timed: list[Row] = []
    for (year, month, day, hour), group in groupby(rows, lambda row: tuple(row[:4])):
        values = [row[4:] for row in group]
        date = [_year(year, is_only_year), month, day, str(dates.whole(hour) - 1)]
        timed += [[*date, str(60 * i // len(values)), *each] for i, each in enumerate(values)]
    return timed


def _context(place: Row, head: str) -> list[str]:
    facts = {name: place[i] for name, i in _PLACE.items() if i < len(place)}
    if offset := _PVGIS_OFFSET.search(head):
        # PVGIS writes UTC whatever zone it names, and counts its offset from the end of the hour.
        from_middle = f"{float(offset[1]) + 0.5:.4f}"
        facts |= {"Time zone": "0", "Irradiance time offset": from_middle, "Use horizon": "1"}
    return [f"{name}: {value}" for name, value in facts.items()]


def table_of(text: str) -> Table:
    start = re.search(r'(?im)^"?location"?([,;\t])', text[:200_000])
    if text.count("\n") > _MOST_ROWS:
        raise InputError("path", "It is an EPW file of over a million rows. Export it by the hour.")
    rows: list[Row] = []
    place: Row = []
    for row in split(filter(None, map(tidy, text.split("\n"))), start[1] if start else ","):
        if simplified(row[0]) == "location":
            place = row
        elif row[0].strip().isdecimal() and len(row) > _GLOBAL:
            rows.append([*row[:4], row[_GLOBAL], *row[_DIFFUSE : _DIFFUSE + 1]])
    if len(place) <= _PLACE["Latitude"] or not rows:
        raise InputError(
            "path",
            "It looks like an EPW file, but its LOCATION line or its rows are damaged. "
            "Download it again.",
        )
    header = ["year", "month", "day", "hour", "minute", COLUMN, "Diffuse, field 16"]
    return tables.from_rows(header, _add_minutes(rows), _context(place, text[:200_000]))
