"""Chapter 2's exercises in code: above the atmosphere."""

from functools import partial
from math import cos, pi, radians, sin

from solarlib import extraterrestrial as above
from solarlib import geometry
from solarlib._base.language import later
from solarlib._chapters.shared.coding import INSTANTS, POLAR
from solarlib._teaching.coding.task import Function, Task

_NO_ECCENTRICITY = later("The eccentricity correction (P.2) is missing.")
_ECCENTRICITY_IN_DEGREES = later("The angle in (P.2) is in degrees. Convert it with radians().")


def extraterrestrial(latitude: float, day: int, hour_angle: float) -> float:
    return float(above.irradiance(latitude, day, hour_angle))


def daily_extraterrestrial(latitude: float, day: int) -> float:
    return float(above.daily_irradiation(latitude, day))


def _without_eccentricity(ours: Function, latitude: float, day: int, *rest: float) -> float:
    return ours(latitude, day, *rest) / float(geometry.eccentricity(day))


def _eccentricity_in_degrees(ours: Function, latitude: float, day: int, *rest: float) -> float:
    return _without_eccentricity(ours, latitude, day, *rest) * (1 + 0.033 * cos(360 * day / 365))


def _negative_at_night(latitude: float, day: int, hour_angle: float) -> float:
    cosine = geometry.cos_zenith(latitude, geometry.declination(day), hour_angle)
    return float(above.SOLAR_CONSTANT * geometry.eccentricity(day) * cosine)


def _lone_angle_in_degrees(latitude: float, day: int) -> float:
    declination = float(geometry.declination(day))
    sunrise = float(geometry.sunrise_angle(latitude, declination))
    excess = (sunrise - radians(sunrise)) * sin(radians(latitude)) * sin(radians(declination))
    normal = above.SOLAR_CONSTANT * float(geometry.eccentricity(day))
    return daily_extraterrestrial(latitude, day) - 24 / pi * normal * excess


TASKS = (
    Task(
        "C.6",
        later("Irradiance above the atmosphere"),
        later(
            "Write `extraterrestrial(latitude, day, hour_angle)`, which returns $B_0(0)$ in W/m², "
            "by (2.2) and (P.2). It is 0 at night."
        ),
        later("`max(0, x)` is `x` when that is positive, and 0 otherwise."),
        extraterrestrial,
        "W/m²",
        INSTANTS,
        ("cos_zenith",),
        {
            _NO_ECCENTRICITY: partial(_without_eccentricity, extraterrestrial),
            _ECCENTRICITY_IN_DEGREES: partial(_eccentricity_in_degrees, extraterrestrial),
            later(
                "The irradiance is negative at night. Hold it at 0, with max."
            ): _negative_at_night,
        },
    ),
    Task(
        "C.7",
        later("A day above the atmosphere"),
        later(
            "Write `daily_extraterrestrial(latitude, day)`, which returns $B_{0d}(0)$ in Wh/m², by "
            "(2.4). It must work in polar day and in polar night."
        ),
        later(
            "Convert the sunrise angle to radians once, and use that both inside and outside the "
            "sine."
        ),
        daily_extraterrestrial,
        "Wh/m²",
        [*INSTANTS, *POLAR],
        ("declination", "sunrise_angle"),
        {
            later(
                "The sunrise angle that stands alone in (2.4) is in degrees. It must be in radians."
            ): (_lone_angle_in_degrees),
            _NO_ECCENTRICITY: partial(_without_eccentricity, daily_extraterrestrial),
            _ECCENTRICITY_IN_DEGREES: partial(_eccentricity_in_degrees, daily_extraterrestrial),
            later("That is half of the day. The factor in front is 24/π."): (
                lambda *given: daily_extraterrestrial(*given) / 2
            ),
        },
    ),
)
