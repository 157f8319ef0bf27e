"""Find the datum for which a working gives a result, by trying the working forwards."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from inspect import signature, unwrap
from itertools import groupby
from typing import Any

import numpy as np

from solarlib._base.calendar import date_of
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._checks.dates import on_the_clock
from solarlib._teaching.as_printed import problem
from solarlib._teaching.exercises.quantities import COMMON, Quantity, with_unit
from solarlib._teaching.exercises.sheet import Answer, Working, answers_box, fold
from solarlib._teaching.problems import givens, stand_ins
from solarlib._teaching.problems.stand_ins import Solver

# The values of each unknown that are tried first.
TRIALS = {
    "latitude": np.linspace(-90, 90, 61),
    "day": np.linspace(1, 365, 53),
    "hour_angle": np.linspace(-180, 180, 49),
    "tilt": np.linspace(0, 90, 19),
}
_HALVINGS = 14
_THIRDS = 22
_TOUCHES = 5e-4  # of the range of the results: nearer than this, a result is the one wanted

Miss = Callable[[float], float]  # the result less the one wanted; NaN where there is none


def _halve(miss: Miss, inside: float, outside: float, is_inside: Callable[[float], bool]) -> Any:
    """Close in on the point where `is_inside` of the miss turns false. It returns both sides."""
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if is_inside(miss(middle)) else (inside, middle)
    return inside, outside


def _extreme(miss: Miss, low: float, high: float, sign: float) -> float:
    for _ in range(_THIRDS):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (left, high) if sign * miss(left) < sign * miss(right) else (low, right)
    return (low + high) / 2


def _points(miss: Miss, trials: list[float]) -> list[float]:
    """Add the peaks, the dips and the ends of what is possible, so that no root hides."""
    points = set(trials)
    for one, other in zip(trials, trials[1:], strict=False):
        if np.isnan(miss(one)) != np.isnan(miss(other)):
            ends = (other, one) if np.isnan(miss(one)) else (one, other)
            points.add(_halve(miss, *ends, lambda value: not np.isnan(value))[0])
    for before, here, after in zip(trials, trials[1:], trials[2:], strict=False):
        rise, fall = miss(here) - miss(before), miss(here) - miss(after)
        if rise * fall >= 0 and fall:
            points.add(_extreme(miss, before, after, np.sign(fall)))
    return sorted(points)


def _roots(
    miss: Miss, points: list[float], near: float, jumps: bool
) -> Iterator[tuple[float, float]]:
    """Yield the first and the last value of each stretch that solves it. Most are one point.

    If the unknown `jumps`, as days do, the nearest value solves it though it is not exact.
    """

    def side(value: float) -> float:
        return 2 if np.isnan(value) else 0 if abs(value) < 1e-9 else np.sign(value)

    def is_on(wanted: float, value: float) -> bool:
        return side(value) == wanted

    runs = [(key, list(run)) for key, run in groupby(points, lambda point: side(miss(point)))]
    for place, (key, run) in enumerate(runs):
        before = runs[place - 1] if place else None
        after = runs[place + 1] if place + 1 < len(runs) else None
        if key == 0:
            first, last = (
                _halve(miss, end, other[1][at], partial(is_on, 0))[0] if other else end
                for end, other, at in ((run[0], before, -1), (run[-1], after, 0))
            )
            yield first, last
        elif key != 2:
            nearest = min(run, key=lambda point: abs(miss(point)))
            crosses = any(other and other[0] in (0, -key) for other in (before, after))
            if not crosses and abs(miss(nearest)) <= near:
                yield nearest, nearest
            if after and after[0] == -key:
                ends = _halve(miss, run[-1], after[1][0], partial(is_on, key))
                root = min(ends, key=lambda point: abs(miss(point)))
                if jumps or abs(miss(root)) <= near:
                    yield root, root


def _in_words(unknown: str, value: float) -> str:
    if unknown == "day":
        return say("day {number} ({date})", number=value, date=date_of(int(value)))
    if unknown == "latitude":
        return f"{abs(value):g}°\N{NO-BREAK SPACE}{'S' if value < 0 else 'N'}"
    angle = f"{value:g}°".replace("-", "−")
    if unknown == "hour_angle":
        time = on_the_clock(12 + value / 15)
        return say("{angle}, at {time} in solar time", angle=angle, time=time)
    return angle


@dataclass(frozen=True, repr=False)
class Found:
    """What `find` returns.

    `solutions` are in order, in degrees or as days of the year, and `workings` has the working of
    each, forwards. Where a whole stretch of values solves it, both its ends are listed. `possible`
    is the least and the greatest result that any value gives.
    """

    solutions: list[float]
    workings: list[Working]
    possible: tuple[float, float]
    _unknown: str
    _stretches: list[tuple[float, float]]
    _key: str
    _quantity: Quantity

    def _lines(self) -> list[str]:
        lines = []
        for first, last in self._stretches:
            low, high = (_in_words(self._unknown, each) for each in (first, last))
            text = low if first == last else say("from {low} to {high}", low=low, high=high)
            solved = self.workings[self.solutions.index(first)]
            sides = [each.text for each in solved._answers if each.key == f"{self._key}_side"]
            lines.append(", ".join([text, *sides]))
        return lines

    def _none(self) -> str:
        low, high = (with_unit(round(each, 6), self._quantity.unit) for each in self.possible)
        return say(
            "**There is no solution.** {name} can only be from {low} to {high}, with these data.",
            name=self._quantity.name,
            low=low,
            high=high,
        )

    def opening(self) -> str:
        """Markdown: the box of solutions, or why there is none."""
        asked = COMMON[self._unknown]
        answers = [Answer(asked.name, asked.symbol, line) for line in self._lines()]
        return answers_box(answers) if answers else self._none()

    def body(self) -> str:
        """Markdown: each solution, checked by working it forwards."""
        parts = []
        for value, solved in zip(self.solutions, self.workings, strict=True):
            title = say(
                "Check: {solution} gives {result}",
                solution=_in_words(self._unknown, value),
                result=with_unit(round(solved[self._key], 6), self._quantity.unit),
            )
            parts.append(fold(title, solved._repr_markdown_()))
        return "\n\n".join(parts)

    def __repr__(self) -> str:
        lines = [f"{COMMON[self._unknown].name}: {line}" for line in self._lines()]
        return "\n".join(lines) or self._none().replace("**", "")

    def _repr_markdown_(self) -> str:
        return f"{self.opening()}\n\n{self.body()}".strip()


def unknowns_of(working: Solver) -> list[str]:
    """List the data of a working that can be asked for."""
    names = {*signature(working).parameters}
    return [name for name in TRIALS if name in names or (name == "tilt" and "mount" in names)]


def _wanted(working: Solver, such_that: Any, data: Mapping[str, Any]) -> tuple[str, float]:
    if not isinstance(such_that, Mapping) or len(such_that) != 1:
        raise InputError(
            "such_that",
            "{argument} must hold one step and its value, but is {value}.",
            value=checks.shown(such_that),
        )
    [(key, value)] = problem.read_steps("such_that", unwrap(working), such_that, data)[0].items()
    return key, value


def find(unknown: str, working: Solver, /, *, such_that: Mapping[str, Any], **data: Any) -> Found:
    """Solve a problem the other way round: find the datum that gives a result.

    `unknown` is "latitude", "day", "hour_angle" or "tilt", and `working` is a function of this
    module. `such_that` has the key of one of its steps, and that step's value. The rest are the
    working's other arguments. It returns a `Found`, with every solution.
    """
    problem.require_a_working(working)
    unknown = checks.choice("unknown", unknown, {name: name for name in unknowns_of(working)})
    if data.get(unknown) is not None:
        raise InputError(unknown, "{argument} is what is to be found, so leave it out.")
    (key, wanted), data = _wanted(working, such_that, data), {"given": {}, **data}
    failures: list[InputError] = []

    def solved(value: float) -> Working:
        value = round(value) if unknown == "day" else float(value)
        return working(**stand_ins.with_datum(working, data, unknown, value))

    @cache
    def result(value: float) -> float:
        try:
            return solved(value).values.get(key, np.nan)
        except InputError as error:  # such as the sun being down
            failures.append(error)
            return np.nan

    def miss(value: float) -> float:
        return result(round(value) if unknown == "day" else value) - wanted

    points = _points(miss, TRIALS[unknown].tolist())
    results = [miss(each) + wanted for each in points if not np.isnan(miss(each))]
    if not results:
        lacking = [name for name in stand_ins.missing(working, data) if name != unknown]
        if len(failures) == len(points) or not lacking:
            raise next(
                iter(failures[len(failures) // 2 :]), givens.no_such_step("such_that", key, [])
            )
        raise stand_ins.not_enough(lacking)
    low, high = min(results), max(results)
    if high - low < 1e-9:
        raise InputError(
            "such_that", "That result does not depend on what is to be found. Choose another."
        )
    digits = None if unknown == "day" else 2
    roots = _roots(miss, points, _TOUCHES * (high - low), jumps=unknown == "day")
    stretches = sorted({(round(a, digits) + 0, round(b, digits) + 0) for a, b in roots})
    solutions = sorted({end for stretch in stretches for end in stretch})
    quantity = givens.quantities(unwrap(working)).get(key) or COMMON[key]
    workings = [solved(each) for each in solutions]
    return Found(solutions, workings, (low, high), unknown, stretches, key, quantity)
