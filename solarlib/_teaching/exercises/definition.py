"""What an exercise is. One definition feeds the notebook, site, slides and sheets."""

import random
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, TypeVar

from solarlib import data, extraterrestrial
from solarlib._base.calendar import date_of
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._teaching import names
from solarlib._teaching.exercises.quantities import Quantity, with_unit
from solarlib._teaching.exercises.sheet import PLACEHOLDER, Sheet

T = TypeVar("T")
Data = dict[str, Any]
Solve = Callable[[Sheet], object]


class Draw:
    """Random choices that are the same on every machine and in every Python.

    Of the `random` module, only `random()` after a text seed carries that promise.
    """

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed).random

    def pick(self, options: Sequence[T]) -> T:
        return options[int(self._random() * len(options))]

    def between(self, low: float, high: float, step: float = 1) -> Any:
        return round(low + step * self.pick(range(round((high - low) / step) + 1)), 6)

    def site(self) -> str:
        return self.pick(data.sites()).key

    def mean_day(self) -> int:
        return self.pick(extraterrestrial.MEAN_DAYS)


# Any other seed draws with `vary`, whose data must never change. These have 16 digits, and the
# sheets and the site never took one so long for that. A browser still holds them exactly.
WIDER_SEEDS = range(8 * 10**15, 8 * 10**15 + 10**9)


@dataclass(frozen=True)
class Wider:
    """More variants, for an exercise whose `vary` has too few for a class.

    Only the `WIDER_SEEDS` draw from it. It has a `statement` if the usual one would be untrue.
    """

    vary: Callable[[Draw], Data]
    statement: str = ""


@dataclass(frozen=True)
class Definition:
    """`statement` and `conclusion` are Markdown, in which <key> is a datum or a result."""

    number: str
    title: str
    level: Literal["warm-up", "practice", "plausible?", "design"]
    statement: str
    hint: str
    conclusion: str | Callable[[Sheet], str] = ""
    data: Data | Callable[[], Data] = field(default_factory=dict)  # a function, if it takes work
    vary: Callable[[Draw], Data] | None = None
    wider: Wider | None = None
    answers: tuple[str, ...] = ()
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    course: int | None = None  # its number among the course's five
    needs_computer: bool = False  # a calculator is not enough, so it suits no exam on paper
    solve: Solve = lambda _sheet: None
    only: tuple[str, ...] = ()  # a stretch of its steps. The statement may then quote the others

    @cached_property
    def given(self) -> Data:
        """The data of the exercise as the book prints it."""
        return self.data() if callable(self.data) else self.data

    def sheet(self, given: Data, **options: Any) -> Sheet:
        return Sheet(dict(given), self.quantities, only=self.only, **options)

    def run(self, given: Data) -> Sheet:
        sheet = self.sheet(given)
        self.solve(sheet)
        return sheet


# Exercises give these as plain keys, and readers see them as words.
_LEVELS = (later("warm-up"), later("practice"), later("plausible?"), later("design"))
_DIRT = (later("clean"), later("low"), later("medium"), later("high"))

REGISTRY: dict[str, Definition] = {}
_NUMBER = re.compile(r"\w+\.\d+")


def in_order() -> dict[str, Definition]:
    """The exercises that are loaded, with 4.10 after 4.9."""

    def position(number: str) -> tuple[str, int]:
        chapter, place = number.split(".")
        return chapter, int(place)

    return {number: REGISTRY[number] for number in sorted(REGISTRY, key=position)}


def _add(definition: Definition) -> None:
    number = definition.number
    if not isinstance(number, str) or not _NUMBER.fullmatch(number):
        raise InputError(
            "number", '{argument} must be text such as "4.10", but is {number!r}.', number=number
        )
    names.claim("exercise", number)
    if definition.course:
        names.claim("exercise", f"course-{definition.course}")
    REGISTRY[number] = definition


def define(
    number: str, title: str, level: Any, statement: str, **parts: Any
) -> Callable[[Solve], Solve]:
    """Register an exercise, as a decorator on the function that solves it."""

    def register(solve: Solve) -> Solve:
        _add(Definition(number, title, level, statement, solve=solve, **parts))
        return solve

    return register


def discuss(
    number: str, title: str, level: Any, statement: str, hint: str, conclusion: str
) -> None:
    """Register an exercise that is answered in words."""
    _add(Definition(number, title, level, statement, hint, conclusion))


def _facing(azimuth: float, latitude: float) -> str:
    equator = say("north") if latitude < 0 else say("south")
    if not azimuth:
        return say("due {north_or_south}", north_or_south=equator)
    side = say("west") if azimuth > 0 else say("east")
    return say(
        "{angle:g}° {east_or_west} of {north_or_south}",
        angle=abs(azimuth),
        east_or_west=side,
        north_or_south=equator,
    )


def _from_noon(hours: float) -> str:
    if hours > 0:
        return say("{hours:g} h after solar noon", hours=hours)
    return say("{hours:g} h before solar noon", hours=-hours) if hours else say("at solar noon")


def fill(text: str, sheet: Sheet) -> str:
    """Translate a text of the library, and fill it in."""
    return fill_in(say(text), sheet)


def fill_in(text: str, sheet: Sheet) -> str:
    """Put the sheet's values, with their units, in place of each <key>."""

    def spell(match: re.Match[str]) -> str:
        key, value = match[1], sheet[match[1]]
        if isinstance(value, str):
            return say(value)
        if key == "latitude":
            return f"{abs(value):g}°\N{NO-BREAK SPACE}{'S' if value < 0 else 'N'}"
        if key == "day":
            return say("day {number} ({date})", number=value, date=date_of(value))
        if key == "azimuth":
            return _facing(value, sheet["latitude"])
        if key == "hour_angle":
            return _from_noon(value / 15)
        unit = sheet.quantity(key).unit
        if isinstance(value, tuple):
            return ", ".join([*(with_unit(v, "") for v in value[:-1]), with_unit(value[-1], unit)])
        return with_unit(value, unit)

    return PLACEHOLDER.sub(spell, text)
