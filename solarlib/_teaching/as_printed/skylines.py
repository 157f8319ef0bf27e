"""A skyline from the points that a reader types, one on each line."""

import re

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._teaching import as_printed
from solarlib.horizon import _EDGE, Horizon, _wrapped

# Points that leave a wider gap behind them are one obstacle, and not the whole way round.
_WIDEST_GAP = 90


def _point(line: str) -> tuple[float, float]:
    cells = re.findall(r"[^\s;()]+", re.sub(r",\s|(?<=[°º]),", " ", line))
    if len(cells) == 1:
        cells = cells[0].split(",")
    # "10,30; 60,30" may be two points, or one with decimal commas.
    if len(cells) != 2 or all(re.search(r",\d\d", cell) for cell in cells):
        raise InputError(
            "points",
            "Put one point on each line, such as -60 30. One line is “{line}”.",
            line=line[:40],
        )
    azimuth = as_printed.read(cells[0], as_printed.Setting("azimuth", "°")).value
    altitude = as_printed.read(cells[1], as_printed.Setting("altitude", "°")).value
    if abs(azimuth) > 180:
        raise InputError(
            "azimuth",
            "{argument} is {azimuth:g}, and must be from -180 to 180. It is no compass bearing: "
            "in either hemisphere, east is -90, the equator's side is 0, and west is 90.",
            azimuth=azimuth,
        )
    return azimuth, altitude


def _is_one_way(azimuths: Floats) -> bool:
    steps = np.diff(azimuths)
    return bool((steps >= 0).all() or (steps <= 0).all())


def _in_order(azimuths: Floats, altitudes: Floats) -> tuple[Floats, Floats]:
    """By rising azimuth. If they were typed across the pole's side, they run on beyond 180°."""
    across = np.unwrap(azimuths, period=360)
    if not _is_one_way(azimuths) and _is_one_way(across) and np.ptp(across) <= 360:
        azimuths = across
    if azimuths[0] > azimuths[-1]:
        azimuths, altitudes = azimuths[::-1], altitudes[::-1]
    order = np.argsort(azimuths, kind="stable")
    return azimuths[order], altitudes[order]


def _require_a_clear_way(azimuths: Floats, altitudes: Floats) -> None:
    """From -150° to 150° may be a wall round the front, or a building behind."""
    for place, step in enumerate(np.diff(azimuths)):
        if 180 < step < 360 and altitudes[place : place + 2].any():
            raise InputError(
                "points",
                "From azimuth {low:g}° to {high:g}° the skyline may go either way round. Type "
                "the points in order, with one between those two.",
                low=azimuths[place],
                high=azimuths[place + 1],
            )


def read(text: str) -> tuple[Horizon, str]:
    """The skyline, and what was assumed."""
    points = [_point(line.strip()) for line in text.splitlines() if line.strip()]
    if not points:
        raise InputError("points", "Put one point on each line, such as -60 30.")
    azimuths, altitudes = np.array(points).T
    if len(points) == 1:
        level = say("One point is taken as a level skyline, all round.")
        return Horizon(azimuths, altitudes), level
    azimuths, altitudes = _in_order(azimuths, altitudes)
    _require_a_clear_way(azimuths, altitudes)
    first, last = azimuths[0], azimuths[-1]
    assumed = say("The skyline is taken to go all the way round.")
    if first + 360 - last > _WIDEST_GAP:
        low, high = (each if abs(each) <= 180 else _wrapped(each) for each in (first, last))
        assumed = say(
            "The skyline runs from azimuth {low:g}° to {high:g}°. The rest is taken as open.",
            low=low, high=high,
        )  # fmt: skip
        azimuths, altitudes = np.r_[first, azimuths, last], np.r_[0, altitudes, 0]
    # Points at one azimuth are an upright edge, in the order in which they were typed. Each
    # leans a little, and all shrink towards the middle so that the two ends cannot cross.
    middle = (first + last) / 2
    shrunk = middle + (azimuths - middle) * (1 - _EDGE / 90)
    leaning = shrunk + _EDGE * np.linspace(-1, 1, len(azimuths))
    return Horizon(_wrapped(leaning), altitudes), assumed
