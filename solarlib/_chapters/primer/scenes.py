"""The primer's scenes: the Earth from space, and the sky from the ground."""

from functools import cache, lru_cache

import numpy as np

from solarlib import geometry
from solarlib._base.calendar import DECEMBER_SOLSTICE, JUNE_SOLSTICE
from solarlib._base.language import later
from solarlib._base.maths import arctan2, cos, sin
from solarlib._base.types import Floats
from solarlib._chapters.shared import common, outdoors
from solarlib._teaching.explorers.definition import Reading
from solarlib._teaching.palette import BEAM, DIFFUSE, EFFECTIVE, INK, MUTED, ROSE
from solarlib._teaching.scenes.definition import Camera, Part, Points, angle_part, define
from solarlib._teaching.scenes.solids import (
    ORIGIN,
    UP,
    X,
    Y,
    angle,
    arc,
    around,
    clipped,
    square_to,
)

_TILT = float(geometry.declination(np.arange(1, 366)).max())
_LONGITUDE = -3.7  # the site is on Madrid's meridian
_DOTS_ON_THE_GLOBE = 9000
_ORBIT_CENTRE, _ORBIT_AXES = np.array([1.23, 1.03, 0]), (-0.13 * Y, 0.33 * X)
_ON_THE_SEA = "#3d4654"  # the globe is the same in both themes
_LATITUDES = (-75, -40, -20, 0, 20, 40, 60, 75)


@cache
def _land() -> Floats:
    """Evenly spread dots, in the axes of the site's meridian, its east, and the north pole."""
    from matplotlib.path import Path

    from solarlib._atlas import store

    number = np.arange(_DOTS_ON_THE_GLOBE)
    latitude = np.degrees(np.arcsin((2 * number + 1) / _DOTS_ON_THE_GLOBE - 1))
    longitude = (number * 180 * (3 - np.sqrt(5))) % 360 - 180  # by the golden angle
    places = np.column_stack([longitude, latitude])
    inside = [Path(ring).contains_points(places) for ring in store.outlines("world-land")]
    dots = cos(latitude)[:, None] * around(X, Y, longitude - _LONGITUDE) + np.outer(
        sin(latitude), UP
    )
    return dots[np.sum(inside, axis=0) % 2 == 1]


@lru_cache(maxsize=16)
def _earth_axes(day: int) -> Floats:
    """The equator's direction at noon, its east, and the north pole. The sun lies along x."""
    before, declination, after = geometry.declination(
        np.array([(day - 2) % 365, day - 1, day % 365]) + 1
    )
    aside = np.sign(after - before) * np.sqrt(max(sin(_TILT) ** 2 - sin(declination) ** 2, 0))
    pole = np.array([sin(declination), aside, cos(_TILT)])
    noon = square_to(pole, X)
    return np.array([noon, np.cross(pole, noon), pole])


@lru_cache(maxsize=16)
def _earth_on(day: int) -> Points:
    noon, east, pole = _earth_axes(day)
    on_orbit = _ORBIT_CENTRE - around(*_ORBIT_AXES, arctan2(pole[0], pole[1]))
    small_axis = 0.11 * around(Y, X, _TILT)
    return {
        "globe": [ORIGIN],
        "night": [X],
        "equator": [arc(noon, east, 360, 5)],
        "noon": [arc(-pole, noon, 180, 5)],
        "axis": [np.outer(np.linspace(1, 1.22, 5), end) for end in (pole, -pole)],
        "ray": [np.outer(np.linspace(1.5, 1, 9), X)],
        "glow": [1.5 * X],
        "sun": [1.5 * X],
        "declination": angle(ORIGIN, 1, arc(noon, pole, geometry.declination(day), 5)),
        "orbit": [_ORBIT_CENTRE + arc(*_ORBIT_AXES, 360)],
        "small sun": [_ORBIT_CENTRE],
        "small axis": [[on_orbit - small_axis, on_orbit + small_axis]],
        "small earth": [on_orbit],
    }


@define(
    "earth-and-sun",
    later(
        "The tilted globe, half in sunlight, with a site, its latitude and the sun's two angles."
    ),
    controls=[
        common.day_control(outdoors.MONTHLY, JUNE_SOLSTICE),
        outdoors.hour_control(range(25), 15),
        common.latitude_control((-75, -35, 0, 40, 75)),
    ],
    camera=Camera(turn=29, rise=20, across=1.66, up=1.32, reach=1.7, lowest=-90),
    parts={
        "globe": Part("globe", "#cfe6f7"),
        "land": Part("pattern", "#86b37c", 3.4, place="on_globe", pattern=_land),
        "night": Part("night", "#0b1533", opacity=0.5),
        "equator": Part("line", _ON_THE_SEA, 1, place="on_globe"),
        "noon": Part("line", BEAM, 1.2, place="on_globe"),
        "parallel": Part("dashes", ROSE, 2, place="on_globe"),
        "daylight": Part("line", BEAM, 2.2, place="on_globe"),
        "hour angle": angle_part("ω", 3, "on_globe"),
        "declination": angle_part("δ", 3, "on_globe"),
        "latitude": angle_part("φ", 3, "on_globe"),
        "axis": Part("line", INK, 2, text="N", place="on_globe"),
        "site": Part("dots", EFFECTIVE, 9, text=later("Site"), place="on_globe"),
        "ray": Part("line", BEAM, 2.5, place="on_globe"),
        "glow": Part("dots", BEAM, 38, 0.25, place="on_globe"),
        "sun": Part("dots", BEAM, 24, text=later("Sun"), place="on_globe"),
        "orbit": Part("line", MUTED, 1, place="flat"),
        "small sun": Part("dots", BEAM, 10, place="flat"),
        "small axis": Part("line", INK, 1.2, place="flat"),
        "small earth": Part("dots", DIFFUSE, 9, place="flat"),
    },
)
def _earth_and_sun(day: int, hour: float, latitude: float) -> tuple[Points, list[Reading]]:
    noon, east, pole = _earth_axes(day)
    declination, hour_angle = geometry.declination(day), geometry.hour_angle(hour)
    sunrise = geometry.sunrise_angle(latitude, declination)
    meridian, its_east = around(noon, east, np.array([hour_angle, hour_angle + 90]))

    def parallel(start: float) -> list[Floats]:
        turns = np.linspace(start, -start, 49)
        return [cos(latitude) * around(noon, east, turns) + sin(latitude) * pole] if start else []

    points = {
        **_earth_on(day),
        "land": [[meridian, its_east, pole]],
        "parallel": parallel(180),
        "daylight": parallel(float(sunrise)),
        "hour angle": angle(ORIGIN, 1, arc(noon, east, hour_angle)),
        "latitude": angle(ORIGIN, 1, arc(meridian, pole, latitude, 12)),
        "site": [around(meridian, pole, latitude)],
    }
    return points, [
        Reading(later("Declination δ"), declination, "°", 1),
        Reading(later("Hour angle ω"), hour_angle, "°"),
        Reading(later("Altitude γ_s"), outdoors.sun_at(latitude, day, hour).altitude, "°", 1),
        Reading(later("Day length"), geometry.day_length(latitude, declination), "h", 1),
    ]


def _true_compass(latitude: float) -> Floats:
    return np.array([Y if latitude < 0 else -Y, -X, UP])


def _path(latitude: float, day: int) -> list[Floats]:
    angles = common.daylight(latitude, day, 41)[0]
    sun = geometry.sun(latitude, geometry.declination(day), angles)
    return [outdoors.vector(sun, _true_compass(latitude))] if angles.any() else []


def _year_of_paths(latitude: float) -> list[Floats]:
    """The band of sky between the solstices, in patches."""
    grid = np.meshgrid(np.linspace(-_TILT, _TILT, 4), np.linspace(-180, 180, 37))
    corners = outdoors.vector(geometry.sun(latitude, *grid), _true_compass(latitude))
    patches = np.stack([corners[:-1, :-1], corners[1:, :-1], corners[1:, 1:], corners[:-1, 1:]], 2)
    above = (clipped(patch, -UP, 0) for patch in patches.reshape(-1, 4, 3))
    return [patch for patch in above if len(patch)]


@lru_cache(maxsize=16)
def _dome_on(latitude: float, day: int) -> Points:
    axes, rim = _true_compass(latitude), arc(X, Y, 360, 5)
    hours = outdoors.vector(outdoors.sun_at(latitude, day, np.arange(24)), axes)
    june, december = _path(latitude, JUNE_SOLSTICE), _path(latitude, DECEMBER_SOLSTICE)
    return {
        **outdoors.compass(latitude, axes, 1.12),
        "ground": [rim],
        "rim": [rim, [X, -X], [Y, -Y]],
        "dome": [
            *(arc(around(X, Y, bearing), UP, 180, 5) for bearing in (0, 45, 90, 135)),
            *(cos(altitude) * rim + sin(altitude) * UP for altitude in (30, 60)),
        ],
        "band": _year_of_paths(latitude),
        "solstices": june + december,
        "june": [path[3 * len(path) // 4] + UP / 12 for path in june],
        "december": [path[9 * len(path) // 10] + UP / 12 for path in december],
        "path": _path(latitude, day),
        "hours": [hours[hours[:, 2] > 0]],
        "vertical": [[ORIGIN, UP]],
        "observer": [ORIGIN],
    }


@define(
    "sky-dome",
    later("The sky as a dome over the ground, with the day's path and the sun's three angles."),
    controls=[
        common.latitude_control(_LATITUDES),
        common.day_control(outdoors.MONTHLY, 111),
        outdoors.hour_control(range(25), 9),
    ],
    camera=Camera(turn=226, rise=22, across=1.2, up=1.07, reach=1.15, aim=0.3),
    parts={
        "ground": Part("face", outdoors.GRASS, opacity=0.35),
        "rim": Part("line", MUTED, 1),
        "dome": Part("line", DIFFUSE, 0.7, 0.35),
        "band": Part("face", BEAM, opacity=0.17),
        "solstices": Part("dashes", BEAM, 1.2),
        "azimuth": angle_part("ψ_s"),
        "altitude": angle_part("γ_s"),
        "zenith angle": angle_part("θ_zs"),
        "vertical": Part("line", INK, 1, text=later("Zenith")),
        "plumb": Part("dashes", INK, 0.9, 0.7),
        "path": Part("line", BEAM, 3),
        "hours": Part("dots", INK, 3.5),
        "ray": Part("line", BEAM, 2),
        "observer": Part("dots", INK, 6),
        **outdoors.SUN,
        **outdoors.COMPASS,
        "june": Part("text", INK, text=later("June")),
        "december": Part("text", INK, text=later("December")),
        **outdoors.NIGHT,
    },
)
def _sky_dome(latitude: float, day: int, hour: float) -> tuple[Points, list[Reading]]:
    sun, axes = outdoors.sun_at(latitude, day, hour), _true_compass(latitude)
    points = dict(_dome_on(latitude, day))
    if sun.is_up:
        towards, bearing = outdoors.vector(sun, axes), around(axes[0], axes[1], sun.azimuth)
        points |= {
            "azimuth": angle(ORIGIN, 0.55, arc(axes[0], axes[1], sun.azimuth, 13)),
            "altitude": angle(ORIGIN, 0.55, arc(bearing, UP, sun.altitude, 13)),
            "zenith angle": angle(ORIGIN, 0.42, arc(UP, bearing, sun.zenith, 13)),
            "plumb": [[ORIGIN, towards * [1, 1, 0], towards]],
            "ray": [[ORIGIN, towards]],
            "glow": [towards],
            "sun": [towards],
        }
    else:
        points["night"] = [(-0.72, 0.93, 0)]
    return points, [
        Reading(later("Altitude γ_s"), sun.altitude, "°", 1),
        Reading(later("Zenith angle θ_zs"), sun.zenith, "°", 1),
        Reading(later("Azimuth ψ_s"), sun.azimuth, "°", 1),
    ]
