"""The sky of days whose hours were measured."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import decomposition, extraterrestrial, geometry
from solarlib._base.maths import ratio, sin
from solarlib._base.types import Floats
from solarlib._chain import plausible, stages

_HALF_AN_HOUR = 7.5  # degrees


@dataclass(frozen=True, eq=False)
class Hours:
    """Mean irradiance on the horizontal in W/m², with a row of 24 hours for each day.

    `diffuse` is NaN where it was not measured, and None if it never was. `lead` is the hours by
    which mean solar time runs ahead of the rows' clock.
    """

    total: Floats
    diffuse: Floats | None
    lead: float

    def take(self, days: Any) -> "Hours":
        diffuse = None if self.diffuse is None else self.diffuse[days]
        return replace(self, total=self.total[days], diffuse=diffuse)


def sky(latitude: float, days: stages.Day, hours: Hours) -> stages.Sky:
    """Return each hour's light, with the sun in the middle of the hour's sunlit part."""
    day = days.take(np.s_[:, None])
    # Measurements follow the real sun, from which Cooper's declination strays by up to 1°.
    declination = geometry.declination(day.number, "spencer")
    solar = np.arange(24) + 0.5 + hours.lead + geometry.equation_of_time(day.number) / 60
    middle = geometry.hour_angle(solar % 24)
    sunset = -geometry.sunrise_angle(latitude, declination)
    sunset = np.where(sunset < 180, sunset, np.inf)
    start, end = (np.clip(middle + way * _HALF_AN_HOUR, -sunset, sunset) for way in (-1, 1))
    lit = (end - start) / (2 * _HALF_AN_HOUR)
    angle = np.where(lit > 0, (start + end) / 2, middle)
    sun = geometry.sun(latitude, declination, angle)
    limit = lit * extraterrestrial._on_horizontal(day.eccentricity, sun.up)

    total = hours.total
    diffuse = total * decomposition.erbs_hourly(np.minimum(ratio(total, limit), 1))
    # Twilight makes the first and the last hour of a day seem clear.
    is_low = geometry.cos_zenith(latitude, declination, middle) < sin(plausible.LOWEST_SUN)
    diffuse = np.where(is_low, total, diffuse)
    if hours.diffuse is not None:
        diffuse = np.where(np.isnan(hours.diffuse), diffuse, hours.diffuse)
    beam = np.clip(total - diffuse, 0, limit)
    ratios = ratio(total - beam, (total - beam).sum(axis=1, keepdims=True)), ratio(total, day.total)
    return stages.Sky(angle, sun, limit, *ratios, beam, total - beam, span=(start, end))
