"""Rows of fixed modules on level ground, facing the equator. Lengths are in any one unit."""

import numpy as np

from solarlib._base.maths import cos, sin, tan
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import LATITUDE_WITH_WINTER_SUN

__all__ = ["gap", "pitch"]


@checked(latitude=LATITUDE_WITH_WINTER_SUN)
def gap(latitude: Numbers, length: Numbers, tilt: Numbers) -> Floats:
    """The clear ground between rows, d = h/tan(61° − |φ|), where h = W·sin β.

    It leaves at least four hours with no shade at the winter solstice. `latitude` and `tilt` are in
    degrees. `length` is W, measured up the slope of a row, and the result has its unit.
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
