"""The scene of chapter 4: one module, and the light that reaches it."""

from functools import lru_cache

import numpy as np

from solarlib import extraterrestrial, geometry
from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib._chapters.shared import common, outdoors
from solarlib._teaching.explorers.definition import Reading
from solarlib._teaching.palette import ALBEDO, BEAM, DIFFUSE, INK, MUTED
from solarlib._teaching.scenes import solids
from solarlib._teaching.scenes.definition import Camera, Part, Points, angle_part, define
from solarlib._teaching.scenes.solids import ORIGIN, UP, X, Y, angle, arc, around
from solarlib.mounts import Fixed
from solarlib.simulation import at_instant

_CLEARNESS = 0.6
_REACH, _CENTRE, _HALF_WIDTH, _HALF_LENGTH = 1.0, 0.45 * UP, 0.51, 0.34
_SUN_DISTANCE = 1.1
# The bars of the three components stand in the picture's upper left corner.
_BARS, _BAR_CORNER, _BAR_STEP, _WATTS_A_UNIT = (
    ("beam", "diffuse", "albedo"),
    (-1.3, 1.1),
    0.15,
    1000,
)


def _bars(watts: list[Floats]) -> Points:
    points = {}
    for row, (name, value) in enumerate(zip(_BARS, watts, strict=True)):
        start = np.array([*_BAR_CORNER, 0]) - row * _BAR_STEP * Y
        half = max(float(value) / _WATTS_A_UNIT, 0.006) / 2
        points[f"{name} bar"] = [solids.rectangle(start + half * X, np.array([half * X, Y / 22]))]
        points[f"{name} letter"] = [start - 0.08 * X]
    return points


@lru_cache(maxsize=256)
def _standing(latitude: float, tilt: float, azimuth: float) -> Points:
    axes = outdoors.facing_the_equator(latitude)
    along, slope, normal = outdoors.plane(tilt, azimuth, axes)
    ahead = around(axes[0], axes[1], azimuth)
    corners = solids.rectangle(_CENTRE, np.array([_HALF_WIDTH * along, _HALF_LENGTH * slope]))
    return {
        **outdoors.compass(latitude, axes, _REACH + 0.12),
        "ground": [solids.rectangle(ORIGIN, _REACH * np.array([X, Y]))],
        "lines": [[-X, X], [-Y, Y], [ORIGIN, 0.8 * ahead]],
        "azimuth": angle(ORIGIN, 0.7, arc(axes[0], axes[1], azimuth)) if azimuth else [],
        "tilt": angle(corners[0], 0.36, arc(-ahead, UP, tilt)) if tilt else [],
        "post": [[ORIGIN, _CENTRE - 0.02 * UP]],
        "module": [corners],
        "normal": [[_CENTRE, _CENTRE + 0.8 * normal]],
    }


@lru_cache(maxsize=256)
def _spread_light(latitude: float, tilt: float, azimuth: float) -> Points:
    """A few arrows stand for the light of the whole sky, and of all the ground in view."""
    along, slope, normal = outdoors.plane(tilt, azimuth, outdoors.facing_the_equator(latitude))
    sky, ground = [], []
    for side in (-1, 1):
        upper, lower = (_CENTRE + 0.42 * side * along + way * slope for way in (0.05, -0.24))
        source = solids.unit(normal + 1.8 * side * along)
        sky.append([upper + 0.48 * source, upper + 0.1 * source])
        # The plane sees the ground from the horizontal down to its own slope.
        below = around(normal, -slope, 90 - tilt / 2)
        ground.append([lower + 0.42 * below, lower + 0.1 * below])
    return {"sky light": sky, "ground light": ground if tilt else []}


@define(
    "module",
    later("A tilted module on a post, with its normal, its shadow and the light that reaches it."),
    controls=[
        outdoors.hour_control(range(6, 19), 9),
        common.day_control(outdoors.THREE_DAYS, 81),
        common.tilt_control(30),
        common.azimuth_control(range(-90, 91, 45)),
        outdoors.THREE_LATITUDES,
    ],
    camera=Camera(turn=222, rise=20, across=1.48, up=1.2, reach=1.43, aim=0.45),
    parts={
        "ground": Part("face", outdoors.GRASS, opacity=0.5),
        "lines": Part("line", MUTED, 0.8),
        "shadow": Part("face", outdoors.SHADOW, opacity=0.45),
        "azimuth": angle_part("α"),
        "post": Part("line", MUTED, 4, place="behind"),
        "tilt": angle_part("β", place="behind"),
        "ray from behind": Part("dashes", BEAM, 2, place="behind"),
        "module": Part("module", outdoors.SILICON, 0.7, 0.95, place="module"),
        "sky light": Part("arrow", DIFFUSE, 1.5, place="before"),
        "ground light": Part("arrow", ALBEDO, 1.5, place="before"),
        "incidence": angle_part("θ_s", place="before"),
        "normal": Part("arrow", INK, 1.5, text=later("Normal"), place="before"),
        "ray": Part("arrow", BEAM, 3, place="before"),
        **outdoors.SUN,
        "beam bar": Part("face", BEAM, place="flat"),
        "diffuse bar": Part("face", DIFFUSE, place="flat"),
        "albedo bar": Part("face", ALBEDO, place="flat"),
        "beam letter": Part("text", INK, text="B", place="flat"),
        "diffuse letter": Part("text", INK, text="D", place="flat"),
        "albedo letter": Part("text", INK, text="R", place="flat"),
        **outdoors.COMPASS,
        **outdoors.NIGHT,
    },
)
def _module(
    hour: float, day: int, tilt: float, azimuth: float, latitude: float
) -> tuple[Points, list[Reading]]:
    now = at_instant(
        latitude=latitude, day=day, hour_angle=geometry.hour_angle(hour),
        mount=Fixed(tilt, azimuth),
        irradiation=_CLEARNESS * extraterrestrial.daily_irradiation(latitude, day),
    )  # fmt: skip
    light, incidence = now.incident, geometry.incidence(now.sun, tilt, azimuth)
    points = dict(_standing(latitude, tilt, azimuth))
    if now.sun.is_up:
        axes = outdoors.facing_the_equator(latitude)
        sun, normal = outdoors.vector(now.sun, axes), outdoors.plane(tilt, azimuth, axes)[2]
        place = _CENTRE + _SUN_DISTANCE * sun
        points |= {
            **_spread_light(latitude, tilt, azimuth),
            **_bars([light.beam, light.diffuse, light.albedo]),
            "shadow": [solids.shadow(points["module"][0], sun, _REACH)],
            "incidence": angle(
                _CENTRE, 0.5, arc(normal, solids.square_to(normal, sun), incidence, 15)
            ),
            "ray" if incidence < 90 else "ray from behind": [[place, _CENTRE + 0.03 * sun]],
            "glow": [place],
            "sun": [place],
        }
    else:
        points["night"] = [(-0.85, 1.1, 0)]
    return points, [
        Reading(later("Incidence θ_s"), incidence if now.sun.is_up else np.nan, "°"),
        Reading(later("Beam B"), light.beam, "W/m²"),
        Reading(later("Diffuse D"), light.diffuse, "W/m²"),
        Reading(later("Albedo R"), light.albedo, "W/m²"),
    ]
