"""Read what a student typed: the number, its last figure and its unit."""

import math
import numbers
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib._parsing import units

# As in "Dd = 1686" or "≈1686".
NAME_BEFORE = r"^\s*([^\s\d=≈~+.,-][^=≈~]{0,15})?[=≈~]\s*"
# Applied in turn to the text in lower case: (pattern, replacement). exercise.js applies them too,
# so they use no group in a replacement.
CLEAN_UP = (
    (NAME_BEFORE, ""),
    (r"\s1\s*/", "/"),
    (r"\s+(?=\d{3}(?!\d))", ""),
    (r"\d\s+\d", "?"),  # a space may part thousands, but "4 5" is no 45
    (r"\s", ""),
    ("[−–⁻]", "-"),
    ("[’´]", "'"),
    (r"[x×·*]10(\^|(?=-?[⁰¹²³⁴⁵⁶]))", "e"),
    *((raised, str(digit)) for digit, raised in enumerate("⁰¹²³⁴⁵⁶")),
)
NUMBER_AND_UNIT = r"^([+-]?[0-9.,']+(?:e[+-]?[0-9]{1,3})?)(.*)$"
# The ways to write a number: (pattern, thousands mark, decimal mark). "1.686" fits two of them.
NOTATIONS = (
    (r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?$", "", "."),
    (r"^[+-]?([0-9]+,[0-9]*|,[0-9]+)(e[+-]?[0-9]+)?$", "", ","),
    (r"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$", ",", "."),
    (r"^[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$", ".", ","),
    (r"^[+-]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)'[0-9]+$", ".", "'"),  # Spain's 40'4
)
# Hours, minutes and perhaps seconds: "7:29", "7:29:30", "7 h 29 min", "7:29 p. m.".
CLOCKS = (
    r"^([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9]))?h?$",
    r"^([0-9]{1,2})(?:h|hrs?|hours?)([0-5]?[0-9])(?:(?:m|mins?|minutes?)(?:([0-5]?[0-9])s)?)?$",
    r"^(0?[1-9]|1[0-2]):([0-5][0-9])(?::([0-5][0-9]))?([ap])\.?m\.?$",
)
CLOCK_UNIT = "h"


@dataclass(frozen=True)
class Reading:
    """One meaning of an answer, in the unit asked for."""

    value: float
    last_place: float  # the worth of the last figure that is not a zero: 10 in 1690.0
    written_place: float  # the same, but zeros after the decimal mark count: 0.1 in 1690.0


class WrongUnit(ValueError):
    """The answer has a unit that measures something else."""


def _cleaned(text: str, rules: Iterable[tuple[str, str]]) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text


def _decimal(text: str, factor: float) -> Reading:
    mantissa, _, exponent = text.partition("e")
    whole, _, decimals = mantissa.partition(".")
    digits = whole + decimals
    written = int(exponent or 0) - len(decimals)
    zeros = len(digits) - len(digits.rstrip("0"))
    last_place = float(f"1e{written + zeros}") * factor
    written_place = float(f"1e{written}") * factor if decimals else last_place
    return Reading(float(text) * factor, last_place, written_place)


def _clock(hours: str, minutes: str, seconds: str | None, half: str = "") -> Reading:
    place = 1 / 3600 if seconds else 1 / 60
    whole = int(hours) % 12 + 12 * (half == "p") if half else int(hours)
    return Reading(whole + int(minutes) / 60 + int(seconds or 0) / 3600, place, place)


def _factor(typed: str, asked: str) -> float | None:
    """None if the text is no unit that we know."""
    if not typed:
        return 1
    spelling = _cleaned(typed, units.CLEAN_UP)
    if spelling in units.FACTORS[asked]:
        return units.FACTORS[asked][spelling]
    if any(spelling in factors for factors in units.FACTORS.values()):
        raise WrongUnit
    return None


def _as_text(answer: Any) -> str:
    if isinstance(answer, np.ndarray) and answer.size == 1:
        answer = answer.item()
    if isinstance(answer, numbers.Real) and not isinstance(answer, bool):
        # With an exponent, 1.686 cannot be taken for 1686. Python keeps no final zeros.
        return np.format_float_scientific(float(answer), trim="-")
    return answer if isinstance(answer, str) else ""


def readings(answer: Any, unit: str) -> list[Reading]:
    """Every number that the answer may mean, in `unit`; none if it is not a number."""
    text = _cleaned(_as_text(answer).lower(), CLEAN_UP)
    for pattern in CLOCKS:
        if clock := re.match(pattern, text):
            if unit != CLOCK_UNIT:
                raise WrongUnit
            return [_clock(*clock.groups())]
    parts = re.match(NUMBER_AND_UNIT, text)
    factor = _factor(parts[2], unit) if parts else None
    if parts is None or factor is None:
        return []
    found = [
        _decimal(parts[1].replace(thousands, "").replace(decimal, "."), factor)
        for pattern, thousands, decimal in NOTATIONS
        if re.match(pattern, parts[1])
    ]
    return [reading for reading in found if math.isfinite(reading.value)]
