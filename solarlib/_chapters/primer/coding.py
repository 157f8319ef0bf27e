"""The primer's exercises in code: where the sun is."""

from collections.abc import Sequence
from dataclasses import replace
from math import acos, degrees, radians, sin, tan
from typing import Any

from solarlib import geometry
from solarlib._base.language import later
from solarlib._chapters.shared.coding import INSTANTS, POLAR
from solarlib._teaching.coding.task import Task

_DEGREES = later("An angle in degrees went into sin, cos or tan. Convert it with radians() first.")


def declination(day: int) -> float:
    return float(geometry.declination(day))


def sunrise_angle(latitude: float, day: int) -> float:
    return float(geometry.sunrise_angle(latitude, declination(day)))


def cos_zenith(latitude: float, day: int, hour_angle: float) -> float:
    return float(geometry.cos_zenith(latitude, declination(day), hour_angle))


def cos_incidence(
    latitude: float, day: int, hour_angle: float, tilt: float, azimuth: float
) -> float:
    sun = geometry.sun(latitude, declination(day), hour_angle)
    return float(geometry.cos_incidence(sun, tilt, azimuth))


def _sunrise_from_degrees(latitude: float, day: int) -> float:
    cosine = -tan(latitude) * tan(declination(day))
    return -degrees(acos(max(-1, min(1, cosine))))


def _with_plane(given: Sequence[Any], tilt: float, azimuth: float) -> float:
    latitude, day, hour_angle, *_ = given
    return cos_incidence(latitude, day, hour_angle, tilt, azimuth)


def _with_equator_times(
    factor: float, latitude: float, day: int, hour_angle: float, tilt: float, azimuth: float
) -> float:
    sun = geometry.sun(latitude, declination(day), hour_angle)
    return float(geometry.cos_incidence(replace(sun, equator=factor * sun.equator), tilt, azimuth))


TASKS = (
    Task(
        "C.1",
        later("The declination"),
        later(r"Write `declination(day)`, which returns $\delta$ in degrees, by (P.1)."),
        later(
            "Begin with `from math import radians, sin`. Python's `sin` takes radians, and "
            "`radians` converts an angle from degrees. Hand the result back with `return`."
        ),
        declination,
        "°",
        [{"day": day} for day in (261, *range(1, 366))],
        slips={
            _DEGREES: lambda day: 23.45 * sin(360 * (day + 284) / 365),
            later("The 284 is subtracted from the day. Add it."): (
                lambda day: 23.45 * sin(radians(360 * (day - 284) / 365))
            ),
            later("The day is out by one. Day 1 is 1 January, so use it as it comes."): (
                lambda day: declination(day - 1)
            ),
        },
    ),
    Task(
        "C.2",
        later("The sunrise angle"),
        later(
            r"Write `sunrise_angle(latitude, day)`, which returns $\omega_s$ in degrees, by (P.9). "
            "It is negative. It must be −180 in polar day and 0 in polar night."
        ),
        later(
            "`acos` returns radians, and `degrees` converts them. Clipping the cosine with "
            "`max(-1, min(1, cosine))` deals with both polar cases."
        ),
        sunrise_angle,
        "°",
        [*INSTANTS, *POLAR],
        ("declination",),
        {
            _DEGREES: _sunrise_from_degrees,
            later("The minus sign inside the arccosine is missing."): (
                lambda latitude, day: sunrise_angle(-latitude, day)
            ),
            later("The latitude has lost its sign. It is negative in the south."): (
                lambda latitude, day: sunrise_angle(abs(latitude), day)
            ),
        },
    ),
    Task(
        "C.3",
        later("The height of the sun"),
        later(
            r"Write `cos_zenith(latitude, day, hour_angle)`, which returns $\cos\theta_{zs}$, by "
            "(P.6). The angles come in degrees. Let the result be negative at night."
        ),
        later(
            "Convert all three angles to radians first, each into a variable of its own. Call the "
            "declination `delta`, since the name `declination` belongs to your function."
        ),
        cos_zenith,
        "",
        INSTANTS,
        ("declination",),
        {
            _DEGREES: lambda latitude, day, hour_angle: geometry.cos_zenith(
                degrees(latitude), degrees(declination(day)), degrees(hour_angle)
            ),
            later("Your declination is in degrees, so it needs radians() too."): (
                lambda latitude, day, hour_angle: geometry.cos_zenith(
                    latitude, degrees(declination(day)), hour_angle
                )
            ),
            later("The hour angle is in degrees, so it needs radians() too."): (
                lambda latitude, day, hour_angle: cos_zenith(latitude, day, degrees(hour_angle))
            ),
            later("The latitude has lost its sign. It is negative in the south."): (
                lambda latitude, *rest: cos_zenith(abs(latitude), *rest)
            ),
            later("The cosine is held at 0. Leave it negative, so that it tells night from day."): (
                lambda *given: max(0, cos_zenith(*given))
            ),
            later("That is the angle. Return its cosine."): (
                lambda *given: degrees(acos(cos_zenith(*given)))
            ),
        },
    ),
    Task(
        "C.4",
        later("The angle of incidence"),
        later(
            r"Write `cos_incidence(latitude, day, hour_angle, tilt, azimuth)`, which returns "
            r"$\cos\theta_s$, by (P.7) and (P.11). Let it be negative when the sun is behind the "
            "plane. Count the equator with the northern hemisphere."
        ),
        later("Find $s_e$ and $s_w$ first. If the latitude is negative, change the sign of $s_e$."),
        cos_incidence,
        "",
        INSTANTS,
        ("declination", "cos_zenith"),
        {
            later("The tilt is in degrees, so it needs radians() too."): (
                lambda *given: _with_plane(given, degrees(given[-2]), given[-1])
            ),
            later("The azimuth is in degrees, so it needs radians() too."): (
                lambda *given: _with_plane(given, given[-2], degrees(given[-1]))
            ),
            later("East and west are exchanged. The azimuth is positive to the west."): (
                lambda *given: _with_plane(given, given[-2], -given[-1])
            ),
            later(
                "South of the equator, azimuth 0 faces north. Take the minus sign of (P.7) there."
            ): (
                lambda latitude, *rest: _with_equator_times(
                    -1 if latitude < 0 else 1, latitude, *rest
                )
            ),
            later(
                "On the equator itself, azimuth 0 faces south. Take the plus sign of (P.7) there."
            ): (
                lambda latitude, *rest: _with_equator_times(1 if latitude else -1, latitude, *rest)
            ),
            later("The cosine is held at 0. Leave it negative when the sun is behind the plane."): (
                lambda *given: max(0, cos_incidence(*given))
            ),
        },
    ),
)
