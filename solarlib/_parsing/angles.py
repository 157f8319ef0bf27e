"""Read an angle in degrees, minutes and seconds, such as 37°24' N."""

import re

_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEWO])? ?(?P<sign>[-+])?(?P<degrees>{_NUMBER}) ?(?P<mark>°)?"
    rf"(?: ?(?<=[° ])(?P<minutes>{_NUMBER}) ?'?(?: ?(?<=[' ])(?P<seconds>{_NUMBER}) ?\"?)?)?"
    r" ?(?P<after>[NSEWO])?"
)
_NEGATIVE = "SWO"  # O is oeste, the west


def angle(text: str) -> tuple[float, str] | None:
    """Its degrees, and its letter if it has one."""
    found = _ANGLE.fullmatch(text.strip(" ,"))
    if not found or (found["before"] and found["after"]):
        return None
    letter = found["before"] or found["after"] or ""
    parts = [
        found[name].replace(",", ".") for name in ("degrees", "minutes", "seconds") if found[name]
    ]
    has_bare_minutes = len(parts) > 1 and not (letter or found["mark"])
    has_bad_parts = "." in "".join(parts[:-1]) or any(float(part) >= 60 for part in parts[1:])
    if has_bare_minutes or has_bad_parts or (found["sign"] and letter):
        return None
    size = sum(float(part) / 60**place for place, part in enumerate(parts))
    is_negative = found["sign"] == "-" or (letter and letter in _NEGATIVE)
    return (-size if is_negative else size), letter
