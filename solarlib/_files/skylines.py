"""Read a skyline's file: one of PVGIS's, or two columns of azimuth and altitude."""

import csv
import json
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._files import opening, tables, workbooks
from solarlib._files.opening import File, Limit
from solarlib._parsing import numbers
from solarlib._parsing.words import simplified

# Where a file's azimuth 0 may be.
ZEROS = {
    "north": later("North, as on a compass: east is 90"),
    "south": later("South: east is −90"),
    "equator": later("Towards the equator: east is −90"),
}
_LIMIT = Limit(1, 100_000, later("A skyline needs only a point for each degree."))
_LATITUDE = re.compile(r"^\W*Latitude[^:\n]*:[\s,;]*(-?\d+(?:[.,]\d+)?)", re.M)
_LEGEND = re.compile("[a-z)]:|pvgis")  # what follows the table: "A: Azimuth…", and a copyright
_AZIMUTH = re.compile(r"^a$|a[zc]im|^az\b|bearing|rumbo|direc")
_ALTITUDE = re.compile(r"^h$|h_hor|elev|alt|height|^hori[sz]on(te)?$")
_UNIT = re.compile(r"[(\[][^\d)\]]*[)\]](?<!\([ws]\))|[°º]")  # "(deg)", but not PVGIS's "A_sun(w)"
_COLUMNS_OF_PVGIS = 6
_FEWEST_ALL_ROUND = 4
# PVGIS goes all the way round, so a wider gap means that the file was cut short.
_WIDEST_GAP = 90


class _BadRow(ValueError):
    """Its argument is the number of the line."""


@dataclass(frozen=True)
class _Profile:
    """`zero` is None unless the file's format settles it."""

    points: list[tuple[float, float]]
    zero: str | None
    latitude: float | None = None
    goes_all_round: bool = False


def _from_json(text: str) -> _Profile:
    held = json.loads(text)
    points = [(float(row["A"]), float(row["H_hor"])) for row in held["outputs"]["horizon_profile"]]
    latitude = held.get("inputs", {}).get("location", {}).get("latitude")
    return _Profile(points, "south", None if latitude is None else float(latitude), "A_sun" in text)


def _rows(cells: tables.Rows) -> list[list[str]]:
    """Tidy a table's cells. PVGIS parts its columns with two tabs, so empty cells go."""
    rows = []
    for row in cells:
        texts = (
            _UNIT.sub("", simplified(str(cell))).strip(" '") for cell in row if cell is not None
        )
        spaced = (text.split() if _are_numbers(text.split()) else [text] for text in texts)
        rows.append([cell for parts in spaced for cell in parts if cell])
    return rows


def _are_numbers(cells: list[str]) -> bool:
    return bool(cells) and all(map(numbers.values, cells))


def _number(cell: str) -> float:
    return min(numbers.values(cell), key=abs)


def _named_columns(row: list[str]) -> tuple[int, int] | None:
    azimuth = next((i for i, cell in enumerate(row) if _AZIMUTH.search(cell)), None)
    altitude = next(
        (i for i, cell in enumerate(row) if i != azimuth and _ALTITUDE.search(cell)), None
    )
    return None if azimuth is None or altitude is None else (azimuth, altitude)


def _points(
    rows: list[list[str]], start: int, width: int, columns: tuple[int, int]
) -> list[tuple[float, float]]:
    points = []
    for line, row in enumerate(rows[start:], start + 1):
        if _LEGEND.search("".join(row)):
            break
        if not re.search(r"\d", "".join(row)):
            continue
        # With a cell missing, the sun's columns would be taken for the horizon's.
        wanted = [row[each] for each in columns] if len(row) == width else []
        if not _are_numbers(wanted):
            raise _BadRow(line)
        points.append((_number(wanted[0]), _number(wanted[1])))
    return points


def _rows_of_text(text: str) -> list[list[str]]:
    """Tell one column of "12,5" from two. A column of azimuths runs one way, or a long way."""
    rows = _rows(tables.rows_of(text, of_numbers=True))
    if any(len(row) > 1 and (_are_numbers(row) or _named_columns(row)) for row in rows):
        return rows
    by_commas = _rows(tables.split(text, ","))
    firsts = [_number(row[0]) for row in filter(_are_numbers, by_commas)]
    are_azimuths = np.ptp(firsts) > _WIDEST_GAP or (np.diff(firsts) > 0).all()
    return by_commas if are_azimuths or any(map(_named_columns, by_commas)) else rows


def _all_round(rows: list[list[str]], start: int) -> _Profile:
    """Read what PVGIS takes as an upload: altitudes at equal steps, clockwise from north."""
    altitudes = [altitude for _, altitude in _points(rows, start, 1, (0, 0))]
    if len(altitudes) < _FEWEST_ALL_ROUND:
        raise ValueError
    azimuths = np.linspace(0, 360, len(altitudes), endpoint=False)
    return _Profile(list(zip(azimuths, altitudes, strict=True)), "north")


def _from_table(rows: list[list[str]], text: str) -> _Profile:
    # With a column of remarks, no row is all numbers.
    start = next((i for i, row in enumerate(rows) if _are_numbers(row)), len(rows))
    stated = _LATITUDE.search(text)
    latitude = numbers.single(stated[1]) if stated else None
    for place, header in reversed(list(enumerate(rows[:start]))):
        header = header if len(header) > 1 else "".join(header).split()
        if columns := _named_columns(header):
            points = _points(rows, place + 1, len(header), columns)
            is_pvgis = "h_hor" in header and max(azimuth for azimuth, _ in points) <= 180
            return _Profile(points, "south" if is_pvgis else None, latitude, "A_sun" in text)
    width = max(map(len, filter(_are_numbers, rows)))
    if start and len(rows[start - 1]) == width > 1:  # the names of some other table's columns
        raise ValueError
    if width == 1:
        return _all_round(rows, start)
    if width not in (2, _COLUMNS_OF_PVGIS):
        raise ValueError
    is_pvgis = width == _COLUMNS_OF_PVGIS  # its "basic" file, which has no headings
    return _Profile(
        _points(rows, start, width, (0, 1)), "south" if is_pvgis else None, latitude, is_pvgis
    )


def _from_file(file: File) -> _Profile:
    if workbooks.is_workbook(file):
        rows, *_ = tables.sheets_of(file, _LIMIT, of_numbers=True).values()
        return _from_table(_rows(rows), "\n".join(" ".join(map(str, row)) for row in rows))
    text = opening.text_of(file)
    return (
        _from_json(text)
        if text.lstrip().startswith("{")
        else _from_table(_rows_of_text(text), text)
    )


def _profile(file: File) -> _Profile:
    name = file.name
    try:
        profile = _from_file(file)
        around = np.sort(np.array(profile.points)[:, 0])
    except _BadRow as line:
        raise InputError(
            "path",
            "{name} lacks a number on line {line}. Download it again.",
            name=name,
            line=line.args[0],
        ) from None
    except (ValueError, LookupError, TypeError, AttributeError, StopIteration, csv.Error):
        raise InputError(
            "path",
            "{name} is not a horizon file. Give one from PVGIS, or two columns of azimuth and "
            "altitude.",
            name=name,
        ) from None
    if profile.goes_all_round and np.diff(around, append=around[0] + 360).max() > _WIDEST_GAP:
        raise InputError(
            "path", "{name} does not go all the way round. Download it again.", name=name
        )
    return profile


def _is_south(given: float | None, own: float | None) -> bool:
    if given is None:
        if own is None:
            raise InputError(
                "latitude",
                "{argument} is needed to know the equator's side, and the file has none.",
            )
        return own < 0
    given = checks.one("latitude", given)
    if own is not None and abs(given - own) > 1 and (given < 0) != (own < 0):
        raise InputError(
            "latitude",
            "{argument} is {latitude:g}, but this horizon is from {own:g}, across the equator.",
            latitude=given,
            own=own,
        )
    return given < 0


def _zero_shown_by(azimuth: Floats, is_south: bool, name: str) -> str:
    """Only a compass passes 180, and only a count from the noon sun's side goes below 0."""
    if azimuth.max() > 180:
        return "north"
    if azimuth.min() < 0 and not is_south:
        return "south"
    choices = ["north"] * bool(azimuth.min() >= 0) + ["south"] + ["equator"] * is_south
    cause = say("{name} does not show where its azimuth 0 is.", name=name)
    raise errors.question("zero", cause, choices)


def read(path: Any, latitude: float | None, zero: str | None) -> tuple[Floats, Floats, bool]:
    """Give the azimuths from the equator's side, their altitudes, and whether they are PVGIS's."""
    file = opening.opened(path, _LIMIT)
    profile = _profile(file)
    azimuth, altitude = np.array(profile.points).T
    is_south = _is_south(latitude, profile.latitude)
    if zero is None:
        zero = profile.zero or _zero_shown_by(azimuth, is_south, file.name)
    zero = checks.choice("zero", zero, {each: each for each in ZEROS})
    if zero == "north":
        azimuth = azimuth % 360 - 180
    if is_south and zero != "equator":
        azimuth = np.copysign(180, azimuth) - azimuth
    # Land below the horizontal hides no sky. An impossible depth is kept, to be refused.
    return azimuth, altitude * ((altitude > 0) | (altitude <= -90)), profile.zero == "south"
