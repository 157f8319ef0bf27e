"""What the scenes on the ground share: the compass, the sun, and a generator's axes.

x runs east and y north. South of the equator a scene with generators is turned half round, so
that the reader still faces their fronts.
"""

from collections.abc import Iterable

import numpy as np

from solarlib import geometry
from solarlib._base.language import later
from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats, Numbers
from solarlib._chapters.shared import common
from solarlib._teaching.explorers.definition import Control, Span, slider
from solarlib._teaching.palette import BEAM, INK
from solarlib._teaching.scenes.definition import Part, Points
from solarlib._teaching.scenes.solids import UP, X, Y

GRASS, SHADOW, SILICON = "#8fae7e", "#10141c", "#3560b8"
COMPASS = {
    "north": Part("text", INK, text="N"),
    "east": Part("text", INK, text="E"),
    "south": Part("text", INK, text="S"),
    "west": Part("text", INK, text=later("W")),
}
SUN = {"glow": Part("dots", BEAM, 30, 0.25), "sun": Part("dots", BEAM, 17)}
NIGHT = {"night": Part("text", INK, text=later("The sun is down"), place="flat")}
# About the 21st of each month, with the equinox and the solstices among them.
MONTHLY = (21, 52, 81, 111, 141, 172, 202, 233, 264, 294, 325, 355)
THREE_LATITUDES = common.latitude_control((-35, 40, 70))
THREE_DAYS = (81, 172, 355)


def hour_control(hours: Iterable[float], default: float) -> Control:
    return slider("hour", later("Solar time"), hours, default, " h", span=Span(0, 24, 0.25))


def sun_at(latitude: float, day: int, hour: Numbers) -> geometry.Sun:
    return geometry.sun(latitude, geometry.declination(day), geometry.hour_angle(hour))


def facing_the_equator(latitude: float) -> Floats:
    """The rows are the directions of the equator, the west and the zenith."""
    return np.array([-Y, X if latitude < 0 else -X, UP])


def vector(sun: geometry.Sun, axes: Floats) -> Floats:
    return np.stack(np.broadcast_arrays(sun.equator, sun.west, sun.up), axis=-1) @ axes


def compass(latitude: float, axes: Floats, distance: float) -> Points:
    north, west = distance * axes[0] * (1 if latitude < 0 else -1), distance * axes[1]
    return {"north": [north], "south": [-north], "west": [west], "east": [-west]}


def plane(tilt: Numbers, azimuth: Numbers, axes: Floats) -> tuple[Floats, Floats, Floats]:
    """The directions along a generator's lower edge, up its slope, and of its normal."""
    ahead = cos(azimuth) * axes[0] + sin(azimuth) * axes[1]
    along = np.array([-ahead[1], ahead[0], 0])
    return along, sin(tilt) * UP - cos(tilt) * ahead, sin(tilt) * ahead + cos(tilt) * UP
