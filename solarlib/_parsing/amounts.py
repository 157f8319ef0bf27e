"""A number with its unit, or a time, as a student types it. exercise.js follows the same tables."""

import re
from numbers import Real
from typing import Any

import numpy as np

from solarlib._parsing import clocks, numbers, units
from solarlib._parsing.numbers import Reading
from solarlib._parsing.words import Rules, respelled

# As in "Dd = 1686" or "≈1686".
NAME_BEFORE = r"^\s*([^\s\d=≈~+.,-][^=≈~]{0,15})?[=≈~]\s*"
SPELLING: Rules = ((NAME_BEFORE, ""), (r"\s1\s*/", "/"), *numbers.SPELLING, *clocks.SPELLING)
NUMBER_AND_UNIT = r"^([+-]?[0-9.,']+(?:e[+-]?[0-9]{1,3})?)(.*)$"


def _as_text(answer: Any) -> str:
    if isinstance(answer, np.ndarray) and answer.size == 1:
        answer = answer.item()
    if isinstance(answer, Real) and not isinstance(answer, bool):
        # With an exponent, 1.686 cannot be taken for 1686. Python keeps no final zeros.
        return np.format_float_scientific(float(answer), trim="-")
    return answer if isinstance(answer, str) else ""


def readings(answer: Any, unit: str) -> list[Reading]:
    """List every number that the answer may mean, in `unit`. It may raise `units.WrongUnit`."""
    text = respelled(_as_text(answer).lower(), SPELLING)
    if clock := clocks.reading(text):
        if unit != clocks.UNIT:
            raise units.WrongUnit
        return [clock]
    parts = re.match(NUMBER_AND_UNIT, text)
    factor = parts and units.factor(parts[2], unit)
    return numbers.readings(parts[1], factor) if parts and factor else []
