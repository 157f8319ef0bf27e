"""Rows of fixed modules on level ground, facing the equator. Lengths are in any one unit."""

from solarlib._base.arguments import checked
from solarlib._base.maths import cos, sin, tan
from solarlib._base.ranges import LATITUDE_WITH_WINTER_SUN
from solarlib._base.types import Floats, Numbers

__all__ = ["gap", "pitch"]


@checked(latitude=LATITUDE_WITH_WINTER_SUN)
def gap(latitude: Numbers, length: Numbers, tilt: Numbers) -> Floats:
    """The clear ground between rows, d = h/tan(61° − |φ|), where h = W·sin β.

    It leaves at least four hours with no shade at the winter solstice. `latitude` and `tilt` are in
    degrees. `length` is W, measured up the slope of a row, and the result has its unit.
    """
    height = length * sin(tilt)
    return height / tan(61 - abs(latitude))


@checked(latitude=LATITUDE_WITH_WINTER_SUN)
def pitch(latitude: Numbers, length: Numbers, tilt: Numbers) -> Floats:
    """From the foot of one row to the foot of the next, L = W·cos β + d.

    It takes the arguments of `gap`, and the result has the unit of `length`.
    """
    return length * cos(tilt) + gap(latitude, length, tilt)
