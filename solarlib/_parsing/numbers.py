"""The grammar of a number, with either decimal mark. It takes the whole text, or none of it."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from solarlib._parsing.words import Rules, respelled

SPELLING: Rules = (
    (r"\s+(?=\d{3}(?!\d))", ""),
    (r"\d\s+\d", "?"),  # a space may part thousands, but "4 5" is no 45
    (r"\s", ""),
    ("[−–⁻]", "-"),
    ("[’´]", "'"),
    (r"[x×·*]10(\^|(?=-?[⁰¹²³⁴⁵⁶]))", "e"),
    *((raised, str(digit)) for digit, raised in enumerate("⁰¹²³⁴⁵⁶")),
)
# The ways to write a number: (pattern, thousands mark, decimal mark). "1.686" fits two of them.
NOTATIONS = (
    (r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?$", "", "."),
    (r"^[+-]?([0-9]+,[0-9]*|,[0-9]+)(e[+-]?[0-9]+)?$", "", ","),
    (r"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$", ",", "."),
    (r"^[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$", ".", ","),
    (r"^[+-]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)'[0-9]+$", ".", "'"),  # Spain's 40'4
    (r"^[+-]?[1-9][0-9]{0,2}('[0-9]{3})+(\.[0-9]*)?$", "'", "."),  # Switzerland's 1'686.3
    (r"^[+-]?[1-9][0-9]{0,2}('[0-9]{3})+,[0-9]+$", "'", ","),
)


@dataclass(frozen=True)
class Reading:
    """One meaning of a text, with the worth of its last figure."""

    value: float
    last_place: float  # the worth of the last figure that is not a zero: 10 in 1690.0
    written_place: float  # the same, but zeros after the decimal mark count: 0.1 in 1690.0


@lru_cache(4096)
def literals(text: str) -> tuple[tuple[str, str], ...]:
    """Give each way to read the text: its decimal mark, and the number as Python writes it."""
    text = respelled(text.lower(), SPELLING)
    return tuple(
        (decimal, text.replace(thousands, "").replace(decimal, "."))
        for pattern, thousands, decimal in NOTATIONS
        if re.match(pattern, text)
    )


def _reading(literal: str, factor: float) -> Reading:
    mantissa, _, exponent = literal.partition("e")
    whole, _, decimals = mantissa.partition(".")
    digits = whole + decimals
    written = int(exponent or 0) - len(decimals)
    zeros = len(digits) - len(digits.rstrip("0"))
    last_place = float(f"1e{written + zeros}") * factor
    written_place = float(f"1e{written}") * factor if decimals else last_place
    return Reading(float(literal) * factor, last_place, written_place)


def readings(text: str, factor: float = 1) -> list[Reading]:
    """List every number that the text may mean, times the `factor`."""
    found = (_reading(literal, factor) for _, literal in literals(text))
    return [reading for reading in found if math.isfinite(reading.value)]


def values(text: str) -> list[float]:
    """List every number that the text may mean: two for "1.686", and none for "1,2,3.4"."""
    return list(filter(math.isfinite, (float(literal) for _, literal in literals(text))))


def single(text: str) -> float | None:
    """Read a number that is too small to have thousands, such as a mark or a latitude."""
    return min(values(text), key=abs, default=None)
