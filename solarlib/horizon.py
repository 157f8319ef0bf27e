"""A skyline, and what it hides of the sun and of the sky."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solarlib._base.errors import InputError
from solarlib._base.language import later
from solarlib._base.maths import TINY, arctan2, cos, floats, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import Range, Slip
from solarlib._files import skylines
from solarlib.geometry import Sun
from solarlib.transposition import sky_view

__all__ = ["Horizon"]

_ALTITUDE = Range(
    0,
    90,
    later("in degrees above the horizontal"),
    (
        Slip(-90, 0, later("Where the land lies below you, give 0.")),
        Slip(90, np.inf, later("If it is a height, take the arctangent of height over distance.")),
    ),
)
# The sky is cut into slices of this many degrees of azimuth.
_SLICE = 0.5
_SLICES = np.arange(-180, 180, _SLICE) + _SLICE / 2
# A tracker has an orientation for each instant. Beyond so many, they are read from a table.
_MOST_PLANES = 400
_TABLE_TILTS, _TABLE_AZIMUTHS = np.linspace(0, 90, 31), np.linspace(-180, 180, 73)
# A building's side is vertical, and a skyline has one altitude at each azimuth.
_EDGE = 0.001  # degrees
_POINTS_ON_A_ROOF = 41


def _in_order(azimuth: Any, altitude: Any) -> tuple[Floats, Floats]:
    azimuths = checks.within("azimuth", checks.sample("azimuth", azimuth, 1))
    altitudes = checks.within("altitude", checks.sample("altitude", altitude, 1), _ALTITUDE)
    if len(azimuths) != len(altitudes):
        raise InputError(
            "altitude",
            "{argument} needs a value for each of the {azimuths} azimuths, but has {count}.",
            azimuths=len(azimuths),
            count=len(altitudes),
        )
    points = np.unique(np.column_stack([azimuths, altitudes]), axis=0)
    directions = np.unique(np.column_stack([azimuths % 360, altitudes]), axis=0)[:, 0]
    if (twice := directions[1:][np.diff(directions) == 0]).size:
        raise InputError(
            "azimuth",
            "{argument} {azimuth:g}° has two altitudes. For an upright edge, move one of its two "
            "points by 0.1°.",
            azimuth=twice[0] - 360 * (twice[0] > 180),
        )
    points.flags.writeable = False
    return points[:, 0], points[:, 1]


@dataclass(frozen=True, eq=False)
class Horizon:
    """A skyline: the `altitude` of what hides the sky at each `azimuth`, both in degrees.

    Azimuth 0 is towards the equator, and west is positive. The skyline runs straight between its
    points, and from the last round to the first. So a lone building needs a point of altitude 0 on
    each side, and a single point is a level skyline. Give it as `horizon=` to `simulate`,
    `at_instant`, `best_tilt` or `orientation_map`. `is_terrain` is True for one that was read from
    PVGIS, whose radiation allows for it already.
    """

    azimuth: Any
    altitude: Any
    is_terrain: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        checks.true_or_false("is_terrain", self.is_terrain)
        vars(self)["azimuth"], vars(self)["altitude"] = _in_order(self.azimuth, self.altitude)

    @staticmethod
    def read(path: Any, latitude: float | None = None, zero: str | None = None) -> "Horizon":
        """Read a skyline from a file of up to 1 MB, and return its `Horizon`.

        It takes PVGIS's horizon as CSV, basic CSV or JSON, and the one column that PVGIS takes as
        an upload. It also takes two columns of azimuth and altitude. `path` may be an open file.

        The site's `latitude` in degrees is needed, unless the file has it. If the values do not
        show where azimuth 0 is, give `zero`: "north" for a compass, and "south" or "equator" for a
        count with east negative.
        """
        *points, is_terrain = skylines.read(path, latitude, zero)
        return Horizon(*points, is_terrain=is_terrain)

    @checked()
    def altitude_at(self, azimuth: Numbers) -> Floats:
        """The skyline's altitude at any `azimuth`, both in degrees."""
        return np.interp(azimuth, self.azimuth, self.altitude, period=360)

    @checked()
    def hides(self, sun: Sun) -> NDArray[np.bool_]:
        """True where a `Sun` is up, but below the skyline."""
        return sun.is_up & (sun.altitude < self.altitude_at(sun.azimuth))

    @checked()
    def sky_view(self, tilt: Numbers, azimuth: Numbers = 0) -> Floats:
        """The view factor to the sky that is left, from a plane's `tilt` and `azimuth` in degrees.

        With no skyline it would be (1 + cos β)/2.
        """
        tilt, azimuth = floats(tilt), floats(azimuth)
        is_many = np.broadcast(tilt, azimuth).size > _MOST_PLANES
        hidden = self._from_table(tilt, azimuth) if is_many else self._hidden_sky(tilt, azimuth)
        return np.maximum(sky_view(tilt) - hidden, 0)

    @cached_property
    def _level_view(self) -> float:
        return float(self.sky_view(0))

    def _rear_view(self, tilt: Floats, azimuth: Floats) -> Floats:
        """The view factor to the sky that is left, from the rear of a plane.

        The front's view less the rear's is the integral of cos θ with its sign, which is linear in
        the plane's normal.
        """
        ahead = self.sky_view(90, [0, 90]) - self.sky_view(90, [180, -90])
        leaning = ahead[0] * cos(azimuth) + ahead[1] * sin(azimuth)
        signed = sin(tilt) * leaning + cos(tilt) * self._level_view
        return np.maximum(self.sky_view(tilt, azimuth) - signed, 0)

    def _hidden_sky(self, tilt: Floats, azimuth: Floats) -> Floats:
        skyline = self.altitude_at(_SLICES)
        slices, skyline = _SLICES[skyline > 0], skyline[skyline > 0]
        return _hidden_view(tilt[..., None], azimuth[..., None], slices, skyline)

    @cached_property
    def _table(self) -> Floats:
        return np.array([self._hidden_sky(np.asarray(t), _TABLE_AZIMUTHS) for t in _TABLE_TILTS])

    def _from_table(self, tilt: Floats, azimuth: Floats) -> Floats:
        row, down = _between(tilt, _TABLE_TILTS)
        column, across = _between(azimuth, _TABLE_AZIMUTHS)
        upper, lower = (
            (1 - across) * self._table[each, column] + across * self._table[each, column + 1]
            for each in (row, row + 1)
        )
        return (1 - down) * upper + down * lower


def _between(values: Floats, grid: Floats) -> tuple[Floats, Floats]:
    """The step of an even grid in which each value lies, and how far along it."""
    position = (values - grid[0]) / (grid[1] - grid[0])
    step = np.minimum(position.astype(int), len(grid) - 2)
    return step, position - step


def _hidden_view(tilt: Floats, azimuth: Floats, slices: Floats, skyline: Floats) -> Floats:
    """(1/π)∫max(0, cos θ) dΩ under the skyline, slice by slice."""
    ahead, up = sin(tilt) * cos(slices - azimuth), np.maximum(cos(tilt), TINY)
    # Behind the plane, the lowest part of a slice is out of its sight already.
    low = np.minimum(np.maximum(arctan2(-ahead, up), 0), skyline)

    def integral(altitude: Floats) -> Floats:
        level = np.radians(altitude) + sin(altitude) * cos(altitude)
        return (ahead * level + up * sin(altitude) ** 2) / 2

    return (integral(skyline) - integral(low)).sum(axis=-1) * _SLICE / 180


def _shaded(
    beam: Numbers, circumsolar: Numbers, isotropic: Numbers, in_view: Numbers, share_of_sky: Numbers
) -> tuple[Any, Any, Any]:
    return in_view * beam, in_view * circumsolar, share_of_sky * isotropic


def _corner_azimuth(distance: Numbers, sideways: Numbers) -> Floats:
    return arctan2(sideways, distance)


def _corner_altitude(distance: Numbers, sideways: Numbers, height: Numbers) -> Floats:
    return arctan2(height, np.hypot(distance, sideways))


def _wrapped(azimuth: Numbers) -> Floats:
    return (np.asarray(azimuth) + 180) % 360 - 180


def _of_a_building(
    distance: float, height: float, width: float, direction: float = 0, sideways: float = 0
) -> Horizon:
    """A flat front that is square to the `direction`, with its middle `sideways` to the right."""
    ends = _corner_azimuth(distance, sideways + np.array([-width, width]) / 2)
    turns = np.linspace(ends[0], ends[1], _POINTS_ON_A_ROOF)
    roof = _corner_altitude(distance, distance * np.tan(np.radians(turns)), height)
    azimuths = np.r_[ends[0] - _EDGE, turns, ends[1] + _EDGE]
    return Horizon(_wrapped(direction + azimuths), np.r_[0, roof, 0])
