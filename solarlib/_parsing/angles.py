"""The grammar of an angle in degrees, minutes and seconds, such as 37°24' N."""

import re

from solarlib._parsing import numbers
from solarlib._parsing.words import simplified

_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEWO])? ?(?P<sign>[-+])?(?P<degrees>{_NUMBER}) ?(?P<mark>°)?"
    rf"(?: ?(?<=[° ])(?P<minutes>{_NUMBER}) ?'?(?: ?(?<=[' ])(?P<seconds>{_NUMBER}) ?\"?)?)?"
    r" ?(?P<after>[NSEWO])?"
)
_NEGATIVE = "SWO"  # O is oeste, the west


def angle(text: str) -> tuple[float, str] | None:
    """Read an angle as its degrees, and its letter if it has one. Any other text gives None."""
    found = _ANGLE.fullmatch(simplified(text).upper().replace("''", '"').strip(" ,"))
    if not found or (found["before"] and found["after"]):
        return None
    letter = found["before"] or found["after"] or ""
    parts = [found[name] for name in ("degrees", "minutes", "seconds") if found[name]]
    sizes = [numbers.single(part) or 0 for part in parts]
    has_bare_minutes = len(parts) > 1 and not (letter or found["mark"])
    has_bad_parts = not all(map(str.isdecimal, parts[:-1])) or any(each >= 60 for each in sizes[1:])
    if has_bare_minutes or has_bad_parts or (found["sign"] and letter):
        return None
    size = sum(each / 60**place for place, each in enumerate(sizes))
    is_negative = found["sign"] == "-" or (letter and letter in _NEGATIVE)
    return (-size if is_negative else size), letter
