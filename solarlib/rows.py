"""Endless rows on level ground: their spacing, their shade, and what each face of a row sees."""

import numpy as np

from solarlib._base.language import later
from solarlib._base.maths import cos, ratio, sin, tan
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import HUGE, LATITUDE_WITH_WINTER_SUN, RANGES, Range

__all__ = [
    "gap", "ground_irradiance", "ground_to_sky", "lit_ground", "lit_row", "pitch", "shadow",
    "view_to_ground", "view_to_sky",
]  # fmt: skip

_LIGHT, _SHARE = RANGES["horizontal_diffuse"], RANGES["anisotropy"]
_SHADOW = Range(0, HUGE, later("the length of a row's shadow over the distance between rows"))


@checked(latitude=LATITUDE_WITH_WINTER_SUN)
def gap(latitude: Numbers, length: Numbers, tilt: Numbers) -> Floats:
    """The clear ground between rows that face the equator, d = h/tan(61° − |φ|).

    h = W·sin β is a row's height. The gap leaves at least four hours with no shade at the winter
    solstice. `latitude` and `tilt` are in degrees. `length` is W, measured up the slope of a row,
    and the result has its unit.
    """
    height = length * sin(tilt)
    return height / tan(_rule_altitude(latitude))


def _rule_altitude(latitude: Numbers) -> Numbers:
    return 61 - abs(latitude)


def _noon_altitude(latitude: Numbers) -> Numbers:
    """The sun's, at the winter solstice."""
    return 90 - 23.45 - abs(latitude)


def _gap_behind(height: Numbers, altitude: Numbers, slope: Numbers) -> Floats:
    """The level distance at which a shadow meets ground that rises at a `slope` to meet it."""
    return np.maximum(height, 0) / (tan(altitude) + tan(slope))


@checked(latitude=LATITUDE_WITH_WINTER_SUN)
def pitch(latitude: Numbers, length: Numbers, tilt: Numbers) -> Floats:
    """From the foot of one row to the foot of the next, L = W·cos β + d.

    It takes the arguments of `gap`, and the result has the unit of `length`.
    """
    return length * cos(tilt) + gap(latitude, length, tilt)


def _by_strings(crossed: Numbers, uncrossed: Numbers, width: Numbers) -> Floats:
    """Hottel's view factor from a long strip of some `width`, by its strings' total lengths."""
    return np.maximum(crossed - uncrossed, 0) / (2 * width)


def _diagonal(angle: Numbers, ground_cover: Numbers) -> Floats:
    """The third side of a triangle whose sides W = 1 and L meet at an `angle`."""
    pitch = 1 / ground_cover
    return np.sqrt(np.maximum(1 + pitch**2 - 2 * pitch * cos(angle), 0))


@checked()
def view_to_sky(tilt: Numbers, ground_cover: Numbers) -> Floats:
    """The view factor from a row's front to the sky, (W + L − d₁)/(2W), by crossed strings.

    d₁ runs from the row's foot to the top of the row ahead. `tilt` is in degrees, and
    `ground_cover` is W/L. It is also the view factor from the rear to the ground.
    """
    return _by_strings(1 + 1 / ground_cover, _diagonal(tilt, ground_cover), 1)


@checked()
def view_to_ground(tilt: Numbers, ground_cover: Numbers) -> Floats:
    """The view factor from a row's front to the ground, (W + L − d₂)/(2W), by crossed strings.

    d₂ runs from the row's top to the foot of the row ahead. The arguments are those of
    `view_to_sky`. It is also the view factor from the rear to the sky.
    """
    return _by_strings(1 + 1 / ground_cover, _diagonal(180 - tilt, ground_cover), 1)


@checked()
def ground_to_sky(tilt: Numbers, ground_cover: Numbers) -> Floats:
    """The mean view factor from the ground to the sky, (d₁ + d₂ − 2W)/(2L), by crossed strings.

    The arguments are those of `view_to_sky`. It is the same at any height of the rows.
    """
    crossed = _diagonal(tilt, ground_cover) + _diagonal(180 - tilt, ground_cover)
    return _by_strings(crossed, 2, 1 / ground_cover)


@checked()
def shadow(cos_incidence: Numbers, cos_zenith: Numbers, ground_cover: Numbers) -> Floats:
    """A row's shadow on level ground, over the pitch: x = GCR·|cos θs|/cos θzs; 0 at night.

    It takes cos θs as `cos_incidence`, cos θzs as `cos_zenith`, and GCR as `ground_cover`.
    """
    return ground_cover * ratio(np.abs(cos_incidence), cos_zenith)


@checked(shadow=_SHADOW)
def lit_row(shadow: Numbers) -> Floats:
    """The share of a row that the next one leaves in the sun, min(1, 1/x), from its `shadow` x."""
    return 1 / np.maximum(shadow, 1)


@checked(shadow=_SHADOW)
def lit_ground(shadow: Numbers) -> Floats:
    """The share of the ground that the rows leave in the sun, max(0, 1 − x), from a `shadow` x."""
    return np.maximum(1 - shadow, 0)


@checked(direct=_LIGHT, isotropic=_LIGHT, lit=_SHARE, view=_SHARE)
def ground_irradiance(direct: Numbers, isotropic: Numbers, lit: Numbers, view: Numbers) -> Floats:
    """The mean irradiance on the ground, in W/m².

    `direct` is the beam and the circumsolar on an open horizontal, and `isotropic` the rest of the
    diffuse, in W/m². `lit` is the share of the ground in the sun, and `view` its view of the sky.
    """
    return direct * lit + isotropic * view
