"""What counts as right at each step of an exercise, and which wrong values have a name."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from solarlib._checks import checks
from solarlib._parsing import clocks
from solarlib._parsing.units import DEGREES, PERCENT, W
from solarlib._teaching.exercises import special_steps
from solarlib._teaching.exercises.definition import Data, Definition
from solarlib._teaching.exercises.quantities import Quantity, half_unit, to_figures
from solarlib._teaching.exercises.sheet import Sheet, Step
from solarlib._teaching.exercises.special_steps import SINES_ERROR

_LEAST_RELATIVE = 0.005
# Rounding inside a step, of a sine for instance, which the sheet does not see.
_WITHIN_STEP = 0.002
# The last digit that people keep, however small the value.
_LEAST_ABSOLUTE = {DEGREES: 0.05, PERCENT: 0.05, W: 0.05, "": 0.0005}
_LEAST_IN_OTHER_UNITS = 1e-9  # so that a tolerance is never 0
# Errors that add as squares give a usual total, and an unlucky one is larger.
_SAFETY_FACTOR = 1.5
# A value of fewer tolerances than this is too near 0 for its tolerance to scale with it.
_CLEAR_OF_ZERO = 10
# A slip that moves a value by less than this share of its tolerance leaves it as it was.
_NO_EFFECT = 1e-3
# The site gets a slip's band as text, so it is kept short.
_SLIP_FIGURES = 7
_MINUTES_AS_DECIMALS = "minutes_as_decimals"
_A_MINUTE_AS_TYPED = 0.011  # 8.35 or 8.37 for 8.36


@dataclass(frozen=True)
class Band:
    value: float
    tolerance: float

    def holds(self, number: float) -> bool:
        return abs(number - self.value) <= self.tolerance


@dataclass(frozen=True)
class Target:
    quantity: Quantity
    right: Band
    slips: dict[str, Band]
    small_slips: dict[str, Band]  # those whose band touches the right one
    counts: tuple[float, ...] = ()  # for a count, the only values that are right

    def accepts(self, number: float) -> bool:
        return number in self.counts if self.counts else self.right.holds(number)

    def error_of(self, number: float) -> float:
        """How far a number is above the right value, in tolerances; 0 for a count."""
        if self.counts:
            return 0
        return (number - self.right.value) / self.right.tolerance


def results(definition: Definition, sheet: Sheet) -> dict[str, float]:
    """Solve the exercise on the sheet, and give the value of each step that it reaches."""
    sheet.is_shown = False
    # A slip can lead to an impossible value, where the student too would have stopped.
    with checks.trusted(), suppress(ValueError, ZeroDivisionError):
        definition.solve(sheet)
    return {step.key: step.value for step in sheet.steps if math.isfinite(step.value)}


def _least_tolerance(step: Step) -> float:
    """What the step is allowed by itself, even if every step before it is exact."""
    floors = [_LEAST_RELATIVE * abs(step.value)]
    if not special_steps.is_tiny_by_nature(step):
        floors.append(_LEAST_ABSOLUTE.get(step.quantity.unit, _LEAST_IN_OTHER_UNITS))
    if special_steps.is_sum_of_sines(step):
        floors.append(SINES_ERROR)
    for rough in step.rough:
        floors.append(abs(rough - step.value) + half_unit(rough))
    return max(floors)


def _find_tolerances(definition: Definition, given: Data, steps: list[Step]) -> dict[str, float]:
    """Wide enough for three figures at every step.

    Each earlier step is moved by its rounding, one at a time, and the effects add as squares.
    The calculation is also run with every step rounded, and the wider of the two is taken.
    """
    rounding = {step.key: max(half_unit(step.value), step.slack) for step in steps}

    def rerun(adjust: Callable[[str, float], float]) -> dict[str, float]:
        return results(definition, definition.sheet(given, adjust=adjust))

    def nudge(chosen: str) -> dict[str, float]:
        return rerun(lambda key, value: value - rounding[key] if key == chosen else value)

    nudged = {step.key: nudge(step.key) for step in steps}
    rounded = rerun(lambda _key, value: to_figures(value))
    tolerances = {}
    for step in steps:
        key, value = step.key, step.value
        effects = [run.get(key, value) - value for moved, run in nudged.items() if moved != key]
        added_as_squares = _SAFETY_FACTOR * math.hypot(_WITHIN_STEP * value, *effects)
        with_all_rounded = abs(rounded.get(key, value) - value)
        inherited = max(added_as_squares, with_all_rounded)
        tolerances[key] = max(rounding[key] + inherited, _least_tolerance(step))
    return tolerances


def _unit_slips(step: Step) -> dict[str, float]:
    unit = step.quantity.unit
    if unit == PERCENT:
        return {"percent": step.value / 100}
    if unit == DEGREES:
        in_radians = math.radians(step.value)
        if special_steps.is_negative_by_convention(step):
            return {"in_radians": in_radians, "unsigned_radians": -in_radians}
        return {"in_radians": in_radians}
    if unit == clocks.UNIT and step.value > 0:
        hours, minutes = divmod(round(60 * step.value), 60)
        return {_MINUTES_AS_DECIMALS: hours + minutes / 100}
    if "Wh" in unit:
        return {"kilo_too_small": step.value / 1000, "kilo_too_large": step.value * 1000}
    return {}


def _slip_band(value: float, right: Band) -> Band:
    """As wide, in per cent, as the right band."""
    tolerance = right.tolerance
    if abs(right.value) > _CLEAR_OF_ZERO * right.tolerance:
        tolerance *= abs(value / right.value)
    return Band(to_figures(value, _SLIP_FIGURES), to_figures(tolerance))


def _make_target(step: Step, tolerance: float, wrong: dict[str, float]) -> Target:
    right = Band(step.value, tolerance)
    plain = {}
    small = {}
    for slip, value in (wrong | _unit_slips(step)).items():
        band = _slip_band(value, right)
        distance = abs(value - right.value)
        if slip == _MINUTES_AS_DECIMALS:  # it is typed to the minute, whatever the tolerance
            band = Band(band.value, _A_MINUTE_AS_TYPED)
        if distance > right.tolerance + band.tolerance:
            plain[slip] = band
        elif distance > _NO_EFFECT * right.tolerance and slip in wrong:
            small[slip] = band
    if special_steps.is_count(step):
        counts = tuple(sorted({step.value, *step.rough}))
        widest = max(abs(count - step.value) for count in counts)
        return Target(step.quantity, Band(step.value, widest), plain, {}, counts)
    return Target(step.quantity, right, plain, small)


def targets(definition: Definition, given: Data) -> dict[str, Target]:
    """What each step is marked against, by its key."""
    exact = definition.run(given)
    tolerances = _find_tolerances(definition, given, exact.steps)
    slipped = {
        slip: results(definition, definition.sheet(given, slip=slip)) for slip in exact.slips_met
    }
    found = {}
    for step in exact.steps:
        wrong = {slip: run[step.key] for slip, run in slipped.items() if step.key in run}
        found[step.key] = _make_target(step, tolerances[step.key], wrong)
    return found


def following_from(
    definition: Definition, given: Data, found: Mapping[str, Target], typed: Mapping[str, float]
) -> set[str]:
    """The `typed` steps that are what the student's own earlier values give."""
    following = set()

    def carry_on(key: str, value: float) -> float:
        if key not in typed:
            return value
        if math.isfinite(value) and _slip_band(value, found[key].right).holds(typed[key]):
            following.add(key)
        return typed[key]

    # A student's value may be anything, such as a count of 1e300.
    with suppress(ArithmeticError, LookupError, TypeError), np.errstate(all="ignore"):
        results(definition, definition.sheet(given, adjust=carry_on))
    return following
