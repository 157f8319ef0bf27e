"""Plain numbers, and what all the parsers share."""

import math
import re
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._parsing import amounts, units
from solarlib._parsing.words import simplified
from solarlib._teaching.exercises.quantities import figures, with_unit
from solarlib._teaching.exercises.sheet import Working

Span = tuple[float, float]

# "1.495" is one and a half, or fifteen hundred. It means the one that is of a usual size.
_USUAL_SIZES: dict[str, Span] = {"°": (0, 360), "km": (0, 20_000), "m": (0.01, 100)}
_LONGEST_QUOTED = 80
_USUAL_SIZE = 0, 100
_USUAL_SATELLITE = 20, 13_000  # as mean W/m², or as Wh/m² a day
_SPELLED_UNITS = (
    (r"(?<=[\d\s])(metros?|met(re|er)s?)$", "m"),
    (r"(?<=[\d\s])(horas?|hours?)$", "h"),
    (r"\s*(anos?|years?)$", ""),
)


@dataclass(frozen=True)
class Read:
    """A value, and the `conversion` that led to it, if there was one.

    `working` has the steps of a longer conversion. `hours` is the length of an interval of time,
    and `utc_offset` the zone that a time came with. If it `is_doubtful`, the reader may well have
    meant something else, so the conversion is shown as a warning.
    """

    value: Any
    conversion: str = ""
    working: Working | None = None
    hours: float = 1
    utc_offset: float | None = None
    is_doubtful: bool = False


@dataclass(frozen=True)
class Setting:
    """What a field holds. `other` reads another field, and gives None if that is empty.

    A daily irradiation may be given as the `total` of a "month", of a "year", or of "any".
    """

    name: str
    unit: str = ""
    is_list: bool = False
    total: str = "month"
    other: Callable[[str], Read | None] = lambda _name: None

    def value_of(self, name: str) -> Any:
        found = self.other(name)
        return None if found is None else found.value


def quoted(text: str) -> str:
    return say("“{label}”", label=textwrap.shorten(text, _LONGEST_QUOTED, placeholder="…"))


def shown(value: float) -> str:
    return figures(value).replace("-", "−")


def not_a_number(name: str, text: str) -> InputError:
    if not text.strip():
        return InputError(name, "{argument} is empty. Type a number.")
    return InputError(name, "{argument} must be a number, but is {typed}.", typed=quoted(text))


def meanings(text: str, unit: str = "") -> list[float]:
    """Every number that the text may be, in `unit`."""
    try:
        return list(dict.fromkeys(each.value for each in amounts.readings(text, unit)))
    except units.WrongUnit:
        return []


def distance_from(value: float, usual: Span) -> float:
    """How many powers of ten a value lies outside the usual sizes."""
    size, (low, high) = max(abs(value), 1e-12), usual
    return max(0, math.log10(size / high), math.log10(low / size) if low else 0)


def two_meanings(name: str, text: str, first: str, second: str) -> InputError:
    return InputError(
        name,
        "{argument} is {typed}, which can mean {first} or {second}. Write the one that you mean.",
        (first, second), typed=quoted(text), first=first, second=second,
    )  # fmt: skip


def unmistakable(value: float, unit: str) -> str:
    """A number that the parser can take in only one way, since it has not three decimals."""
    digits = f"{value:.10g}"
    return f"{digits}{'0' if len(meanings(digits)) > 1 else ''} {unit}".strip()


def likeliest(values: Sequence[float], usual: Span, text: str, setting: Setting) -> float:
    if not values:
        raise not_a_number(setting.name, text)
    fitting = [value for value in values if not distance_from(value, usual)]
    if len(fitting) > 1:
        first, second = (unmistakable(value, setting.unit) for value in fitting[:2])
        raise two_meanings(setting.name, text, first, second)
    return min(values, key=lambda value: distance_from(value, usual))


def number(text: str, setting: Setting) -> Read:
    """With a decimal point or comma, and perhaps a unit."""
    digits, unit = simplified(text), setting.unit
    for pattern, short in _SPELLED_UNITS:
        digits = re.sub(pattern, short, digits)
    if unit == "km":
        has_unit = digits.endswith("m")
        values = [each / 1000 for each in meanings(digits, "m")] if has_unit else meanings(digits)
    else:
        values = meanings(digits, unit if unit in units.FACTORS else "")
    usual = _USUAL_SATELLITE if setting.name == "satellite" else _USUAL_SIZES.get(unit, _USUAL_SIZE)
    value = likeliest(values, usual, text, setting)
    if unit == "m" and value > usual[1] and digits[-1].isdigit():
        advice = say("it is taken in metres. If it is in cm or mm, add the unit")
        return Read(value, advice, is_doubtful=True)
    as_typed = meanings(re.sub(r"[^\d.,]+$", "", digits))
    is_converted = not any(math.isclose(value, each) for each in as_typed)
    return Read(value, with_unit(value, unit) if is_converted else "")


def parts_of(text: str) -> list[str]:
    """Parted by spaces, lines or semicolons, or by commas that cannot be decimal ones."""
    parts = [part for part in re.split(r",?[\s;]+", text.strip(" \t\r\n[]()")) if part]
    if len(parts) == 1 and parts[0].count(",") > 1:
        return parts[0].split(",")
    return [part for part in parts if part not in ("y", "and")]


def numbers(text: str, setting: Setting) -> Read:
    """Each may have its unit, or one at the end may stand for all."""
    parts = parts_of(re.sub(r"(?<=\d) +(?=k?m\b)", "", text))
    if not parts:
        raise not_a_number(setting.name, text)
    last_unit = re.search(r"k?m$", parts[-1])
    if last_unit and not any(part.endswith("m") for part in parts[:-1]):
        parts = [*(part + last_unit[0] for part in parts[:-1]), parts[-1]]
    read = [number(part, setting) for part in parts]
    values = [each.value for each in read]
    converted = "; ".join(with_unit(value, setting.unit) for value in values)
    return Read(values, converted if any(each.conversion for each in read) else "")
