"""Where the sun is. Angles are in degrees; every function takes numbers or arrays.

Here and in every module, a `day` is a day of the year, a date, text such as "2026-09-18", or an
index of dates. A time of day is in decimal hours, or text such as "10:30".
"""

from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np
from numpy.typing import NDArray

from solarlib._base import spencer
from solarlib._base.maths import TINY, arccos, arctan2, cos, sin, tan
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked, one_of
from solarlib._checks.ranges import ANY_ANGLE, ONE_LONGITUDE

__all__ = [
    "Sun", "clock_time", "cos_incidence", "cos_zenith", "day_length", "declination", "eccentricity",
    "equation_of_time", "hour_angle", "hour_angle_at", "incidence", "solar_time", "sun",
    "sunrise_angle",
]  # fmt: skip


@checked(method=one_of({"cooper": None, "spencer": None}))
def declination(day: Numbers, method: str = "cooper") -> Floats:
    """Declination δ = 23.45°·sin(360°·(dₙ + 284)/365) on day dₙ of the year (Cooper).

    It takes the `day`, and returns degrees, positive north. With `method="spencer"` it is Spencer's
    series, which other courses use.
    """
    if method == "spencer":
        return spencer.declination(day)
    return 23.45 * sin(360 * (day + 284) / 365)


@checked()
def eccentricity(day: Numbers) -> Floats:
    """Correction for the Earth-Sun distance, ε₀ = 1 + 0.033·cos(360°·dₙ/365).

    It takes a `day` of the year, and returns a factor from 0.967 to 1.033.
    """
    return 1 + 0.033 * cos(360 * day / 365)


@checked()
def equation_of_time(day: Numbers) -> Floats:
    """Minutes by which a sundial runs ahead of mean time, EoT, to within a minute or so.

    It takes a `day` of the year.
    """
    return _of_the_season(360 * (day - 81) / 365)


def _of_the_season(season: Numbers) -> Floats:
    return 9.87 * sin(2 * season) - 7.53 * cos(season) - 1.5 * sin(season)


@checked()
def solar_time(
    clock_hours: Numbers, day: Numbers, longitude: Numbers, utc_offset: Numbers
) -> Floats:
    """Solar time in hours, from 0 to 24, when a clock shows `clock_hours` on a `day` of the year.

    `longitude` is in degrees, positive east. `utc_offset` is the hours that the clock runs ahead of
    UTC, summer time included: 2 for Madrid in July.
    """
    utc = clock_hours - utc_offset
    return (utc + longitude / 15 + equation_of_time(day) / 60) % 24


@checked()
def clock_time(
    solar_hours: Numbers, day: Numbers, longitude: Numbers, utc_offset: Numbers
) -> Floats:
    """What the clock shows at a solar time, in hours from 0 to 24: the inverse of `solar_time`.

    `solar_hours` is the solar time, in hours. `day`, `longitude` and `utc_offset` are as there.
    """
    lead = solar_time(0, day, longitude, utc_offset)
    return (solar_hours - lead) % 24


@checked()
def hour_angle(solar_hours: Numbers) -> Floats:
    """Hour angle ω = 15°·(solar time − 12 h), negative before noon.

    It takes the solar time in hours, `solar_hours`, and returns degrees.
    """
    return 15 * (solar_hours - 12)


@checked(longitude=ONE_LONGITUDE)
def hour_angle_at(moment: datetime, longitude: float, mean_of_last_minutes: float = 0) -> float:
    """Hour angle ω in degrees at a `moment`, which is a `datetime` that carries its time zone.

    `longitude` is in degrees, positive east. For a mean that is stamped at the end of its interval,
    give the interval's length as `mean_of_last_minutes`: the sun is then taken at mid-interval.
    """
    utc = moment.astimezone(UTC)
    hours = utc.hour + (utc.minute - mean_of_last_minutes / 2) / 60 + utc.second / 3600
    return float(hour_angle(solar_time(hours, utc.timetuple().tm_yday, longitude, 0)))


@checked()
def sunrise_angle(latitude: Numbers, declination: Numbers) -> Floats:
    """Sunrise angle ωs = −arccos(−tan φ·tan δ). It is negative, as in the course.

    It is −180° in polar day and 0 in polar night. `latitude`, `declination` and the result are in
    degrees.
    """
    return 0 - arccos(-tan(latitude) * tan(declination))


@checked()
def day_length(latitude: Numbers, declination: Numbers) -> Floats:
    """Hours from sunrise to sunset, 2·|ωs|/15°, for a `latitude` and a `declination` in degrees."""
    return 2 * np.abs(sunrise_angle(latitude, declination)) / 15


@checked(hour_angle=ANY_ANGLE)
def cos_zenith(latitude: Numbers, declination: Numbers, hour_angle: Numbers) -> Floats:
    """cos θzs = cos δ·cos ω·cos φ + sin δ·sin φ. It is negative at night.

    It takes the `latitude` φ, the `declination` δ and the `hour_angle` ω, in degrees.
    """
    turning = cos(declination) * cos(latitude) * cos(hour_angle)
    return turning + sin(declination) * sin(latitude)


@checked()
def _as_cosines(equator: Numbers, west: Numbers, up: Numbers) -> dict[str, Floats]:
    return {"equator": equator, "west": west, "up": up}


@dataclass(frozen=True)
class Sun:
    """The unit vector to the sun, by its parts towards the `equator`, the `west` and `up`.

    Each part is a cosine, from −1 to 1.
    """

    equator: Floats
    west: Floats
    up: Floats

    def __post_init__(self) -> None:
        vars(self).update(_as_cosines(self.equator, self.west, self.up))

    @property
    def zenith(self) -> Floats:
        """Zenith angle θzs, in degrees from the vertical."""
        return arccos(self.up)

    @property
    def altitude(self) -> Floats:
        """Altitude γs, in degrees above the horizon."""
        return 90 - self.zenith

    @property
    def azimuth(self) -> Floats:
        """Azimuth ψs, in degrees: 0 towards the equator, positive west."""
        return arctan2(self.west, self.equator)

    @property
    def is_up(self) -> NDArray[np.bool_]:
        """True where the sun is above the horizon."""
        return self.up > TINY


@checked(hour_angle=ANY_ANGLE)
def sun(latitude: Numbers, declination: Numbers, hour_angle: Numbers) -> Sun:
    """The sun's direction, as a `Sun`. At latitude 0, "towards the equator" means south.

    It takes the `latitude`, the `declination` and the `hour_angle`, in degrees.
    """
    turning = cos(declination) * sin(latitude) * cos(hour_angle)
    south = turning - sin(declination) * cos(latitude)
    return Sun(
        equator=np.where(latitude < 0, -1, 1) * south,
        west=cos(declination) * sin(hour_angle),
        up=cos_zenith(latitude, declination, hour_angle),
    )


@checked(azimuth=ANY_ANGLE)
def cos_incidence(sun: Sun, tilt: Numbers, azimuth: Numbers) -> Floats:
    """cos θs on a plane of tilt β and azimuth α. It is negative with the sun behind the plane.

    It takes a `Sun`, and the plane's `tilt` and `azimuth` in degrees.
    """
    ahead = sun.equator * cos(azimuth) + sun.west * sin(azimuth)
    return sin(tilt) * ahead + cos(tilt) * sun.up


@checked(azimuth=ANY_ANGLE)
def incidence(sun: Sun, tilt: Numbers, azimuth: Numbers) -> Floats:
    """The angle of incidence θs, in degrees. It is above 90° with the sun behind the plane.

    It takes a `Sun`, and the plane's `tilt` and `azimuth` in degrees.
    """
    return arccos(cos_incidence(sun, tilt, azimuth))
