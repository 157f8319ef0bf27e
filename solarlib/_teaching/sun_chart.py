"""The lines of the sun-path chart, which has azimuth across and altitude up."""

from collections.abc import Sequence

import numpy as np

from solarlib import geometry
from solarlib._base.calendar import DECEMBER_SOLSTICE, JUNE_SOLSTICE, short_months
from solarlib._base.types import Floats

# From one solstice to the other, a month apart. The other months repeat these paths.
DAYS = (DECEMBER_SOLSTICE, 21, 52, 81, 111, 141, JUNE_SOLSTICE)
HOURS = range(1, 24)
_GAP = np.array([[np.nan, np.nan]])


def _lines(sun: geometry.Sun) -> tuple[Floats, Floats]:
    """Each row is a line. It breaks at night, and where it leaves by one side of the chart."""
    pieces = []
    for points in np.stack([sun.azimuth, sun.altitude], axis=-1):
        points[points[:, 1] < -1e-6] = np.nan
        for piece in np.split(points, np.flatnonzero(np.abs(np.diff(points[:, 0])) > 170) + 1):
            pieces += [piece, _GAP]
    azimuth, altitude = np.vstack(pieces).T
    return azimuth, np.maximum(altitude, 0)


def paths(latitude: float, days: Sequence[int] = DAYS) -> tuple[Floats, Floats]:
    declination = geometry.declination(np.array(days))[:, None]
    # The points crowd round noon, when a high sun's azimuth changes fast.
    shares = np.linspace(-1, 1, 60)
    angles = 0.9999 * geometry.sunrise_angle(latitude, declination) * shares * np.abs(shares) ** 0.7
    return _lines(geometry.sun(latitude, declination, angles))


def hour_lines(latitude: float, hours: Sequence[int] = HOURS) -> tuple[Floats, Floats]:
    declination = geometry.declination(DAYS[-1]) * np.linspace(-1, 1, 15)
    return _lines(geometry.sun(latitude, declination, 15.0 * (np.array(hours)[:, None] - 12)))


def labels(latitude: float) -> list[tuple[float, float, str]]:
    """Name three paths at noon, and every third hour on the highest: azimuth, altitude, text."""
    short = short_months()
    months = {DECEMBER_SOLSTICE: short[11], 81: f"{short[2]}, {short[8]}", JUNE_SOLSTICE: short[5]}
    summer = JUNE_SOLSTICE if latitude >= 0 else DECEMBER_SOLSTICE
    points = [(day, 0, name) for day, name in months.items()]
    points += [(summer, 15 * (hour - 12), f"{hour} h") for hour in (6, 9, 15, 18)]
    suns = ((geometry.sun(latitude, geometry.declination(d), w), text) for d, w, text in points)
    return [(float(sun.azimuth), float(sun.altitude), text) for sun, text in suns if sun.up > 0]
