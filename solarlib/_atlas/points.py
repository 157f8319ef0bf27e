"""Read a latitude and a longitude as people write them, such as 37,4 -6 or 37°24' N, 6° O."""

import re

from solarlib._base.errors import InputError
from solarlib._checks import checks
from solarlib._parsing import angles
from solarlib._parsing.words import simplified

_ONLY_COORDINATES = re.compile(r"[-+\d.,°'\" NSEWO]*\d[-+\d.,°'\" NSEWO]*")
_OF_LONGITUDE = "EWO"  # O is oeste, the west


def _point(first: str, second: str) -> tuple[float, float] | None:
    one, other = angles.angle(first), angles.angle(second)
    if not one or not other or bool(one[1]) != bool(other[1]):
        return None
    if not one[1]:
        return one[0], other[0]
    if (one[1] in _OF_LONGITUDE) == (other[1] in _OF_LONGITUDE):
        return None
    return (other[0], one[0]) if one[1] in _OF_LONGITUDE else (one[0], other[0])


def read(text: str) -> tuple[float, float] | None:
    """None if the text is a name. Every place to cut it in two is tried, and only one may work."""
    tidy = simplified(text.replace(";", " ")).upper().strip("() ")
    if not _ONLY_COORDINATES.fullmatch(tidy):
        return None
    cuts = [found.end() for found in re.finditer("[ ,NSEWO]", tidy)]
    # With a space in it, a comma between two digits can only be a decimal one.
    if " " in tidy or re.fullmatch(r"[-+]?\d+,\d+", tidy):
        cuts = [cut for cut in cuts if not re.fullmatch(r"\d,\d", tidy[cut - 2 : cut + 1])]
    points = {point for cut in cuts if (point := _point(tidy[:cut], tidy[cut:]))}
    if len(points) != 1:
        raise InputError(
            "name",
            "{argument} is {value}, which is not one latitude and one longitude. Write them like "
            "37.4 -6, or like 37°24' N 6° W.",
            value=checks.shown(text),
        )
    return points.pop()
