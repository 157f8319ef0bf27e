"""The grammar of a time in hours and minutes: "7:29", "7:29:30", "7 h 29 min" or "7:29 p. m."."""

import re

from solarlib._parsing import numbers
from solarlib._parsing.numbers import Reading
from solarlib._parsing.words import Rules, respelled

UNIT = "h"
# They follow those of a number.
SPELLING: Rules = (
    (r"^(1[3-9]|2[0-3])(:[0-9:]+)?p\.?m\.?$", r"\1\2h"),  # "15:00 pm"
    (r"^([0-9]{1,2})([ap]\.?m\.?)$", r"\1:00\2"),
)
NOTATIONS = (
    r"^([0-9]{1,2}):([0-5][0-9]|60)(?::([0-5][0-9]))?h?$",  # some loggers end an hour at 9:60
    r"^([0-9]{1,2})(?:h|hrs?|hours?)([0-5]?[0-9])(?:(?:m|mins?|minutes?)(?:([0-5]?[0-9])s)?)?$",
    r"^(0?[0-9]|1[0-2]):([0-5][0-9])(?::([0-5][0-9]))?([ap])\.?m\.?$",
)


def _reading(hours: str, minutes: str, seconds: str | None, half: str = "") -> Reading:
    place = 1 / 3600 if seconds else 1 / 60
    whole = int(hours) % 12 + 12 * (half == "p") if half else int(hours)
    return Reading(whole + int(minutes) / 60 + int(seconds or 0) / 3600, place, place)


def reading(text: str) -> Reading | None:
    text = respelled(text.lower(), numbers.SPELLING + SPELLING)
    found = next(filter(None, (re.match(pattern, text) for pattern in NOTATIONS)), None)
    return _reading(*found.groups()) if found else None


def hours(text: str) -> float | None:
    """Read a time as decimal hours. It is None for anything else, a bare number included."""
    found = reading(text)
    return found.value if found else None
