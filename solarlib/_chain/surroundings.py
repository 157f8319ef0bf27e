"""What a skyline and the other rows leave to a generator: of the sun, the sky and the ground."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from solarlib import geometry, rows, transposition
from solarlib._base.types import Floats, Numbers
from solarlib.horizon import Horizon, _between

# The sun is looked for in each minute of the day, at these declinations.
_DECLINATIONS = np.linspace(-23.5, 23.5, 189)
_MINUTES = np.linspace(-180, 180, 1441)


@dataclass(frozen=True)
class Views:
    """The view factors of one face of a generator."""

    sky: Numbers
    ground: Numbers


def front(tilt: Floats, azimuth: Floats, horizon: Horizon | None, cover: float | None) -> Views:
    sky = transposition.sky_view(tilt)
    views = Views(sky, 1 - sky)
    if cover is not None:
        views = Views(rows.view_to_sky(tilt, cover), rows.view_to_ground(tilt, cover))
    if horizon is None:
        return views
    # Both hide the lowest part of the sky, so the one that hides more counts alone.
    return Views(np.minimum(views.sky, horizon.sky_view(tilt, azimuth)), views.ground)


def rear(tilt: Floats, azimuth: Floats, horizon: Horizon | None, cover: float | None) -> Views:
    ahead = front(tilt, azimuth, None, cover)
    if horizon is None:
        return Views(ahead.ground, ahead.sky)
    return Views(np.minimum(ahead.ground, horizon._rear_view(tilt, azimuth)), ahead.sky)


def ground_to_sky(tilt: Floats, horizon: Horizon | None, cover: float | None) -> Numbers:
    between_rows = 1 if cover is None else rows.ground_to_sky(tilt, cover)
    return between_rows * (1 if horizon is None else horizon._level_view)


@lru_cache(2)
def _suns(latitude: float) -> tuple[Floats, Floats]:
    sun = geometry.sun(latitude, _DECLINATIONS[:, None], (_MINUTES[1:] + _MINUTES[:-1]) / 2)
    return sun.azimuth, sun.altitude


@lru_cache(2)
def _hidden_since_midnight(latitude: float, horizon: Horizon) -> Floats:
    """Degrees of hour angle spent behind the skyline, by declination (rows) and by minute."""
    azimuth, altitude = _suns(latitude)
    is_low = (altitude > -15) & (altitude < horizon.altitude.max())
    is_hidden = np.full(altitude.shape, False)
    is_hidden[is_low] = horizon.altitude_at(azimuth[is_low]) > np.maximum(altitude[is_low], 0)
    return np.pad(is_hidden.cumsum(axis=1), ((0, 0), (1, 0))) / 4


def share_in_view(
    latitude: float, declination: Floats, span: tuple[Floats, Floats], horizon: Horizon
) -> Floats:
    """Return the share of the time between two hour angles in which the sun clears the skyline."""
    table = _hidden_since_midnight(latitude, horizon)
    row, down = _between(declination, _DECLINATIONS)

    def hidden_until(hour_angle: Floats) -> Floats:
        column, across = _between(hour_angle, _MINUTES)
        upper, lower = (
            (1 - across) * table[each, column] + across * table[each, column + 1]
            for each in (row, row + 1)
        )
        return (1 - down) * upper + down * lower

    start, end = (np.clip(each, -180, 180) for each in span)
    hidden = hidden_until(end) - hidden_until(start)
    return np.clip(1 - hidden / np.where(end > start, end - start, np.inf), 0, 1)
