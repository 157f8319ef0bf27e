"""Take the values that a problem gives for a working's steps, and hold them against its data."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._parsing.units import DEGREES, KWH, PERCENT, WH, W
from solarlib._teaching.exercises.quantities import Quantity, figures, with_unit
from solarlib._teaching.exercises.sheet import Step, Working
from solarlib._teaching.problems import stand_ins
from solarlib._teaching.problems.stand_ins import Solver

TRUSTS = ("given", "data")

# Some workings have steps for the sun's angles only when a problem gives those.
_THE_SUN = {"altitude": 30.0, "psi": 20.0}
_BY_KEY = {
    "delta": (-23.5, 23.5), "eps0": (0.96, 1.04), "ws": (-180, 0), "EoT": (-17, 17),
    "altitude": (0.01, 90), "psi": (-180, 180), "B0d": (1, 13_500), "k": (0.01, 60),
    **dict.fromkeys(["beta_opt", "noon_altitude", "rule", "zenith", "tilt"], (0, 90)),
    **dict.fromkeys(["KT", "kt", "FD", "k1", "sunshine", "FTB", "FTD", "FTR", "rD", "rG"], (0, 1)),
    **dict.fromkeys(["cos_z", "cos_s", "s_e", "s_w"], (-1, 1)),
}  # fmt: skip
_BY_UNIT = {
    DEGREES: (-360, 360), WH: (0, 20_000), W: (0, 2000), KWH: (0, 5000), PERCENT: (0, 100),
    "h": (0, 24), "m": (0, 1000),
}  # fmt: skip
_ANY = -1000, 1000
# Two formulas for one quantity differ by this much, as Spencer's declination and Cooper's do.
_NEAR_BY_UNIT, _NEAR_SHARE, _NEAR_NUMBER = {DEGREES: 1.5, "h": 0.2, "min": 1.5}, 0.03, 0.005
_CONTRADICTION = later(
    "{name} is given as {given}, but the other data give {computed}. Which is right?"
)


@cache
def quantities(solver: Solver) -> dict[str, Quantity]:
    """List a working's usual steps, by their keys."""
    runs = (stand_ins.example(solver, values) for values in ({}, _THE_SUN))
    return {step.key: step.quantity for run in runs if run for step in run.steps}


def checked(argument: str, key: str, quantity: Quantity, value: Any) -> float:
    """Return a given value, if the quantity can have it."""
    number = checks.numbers(argument, value)
    low, high = _BY_KEY.get(key) or _BY_UNIT.get(quantity.unit, _ANY)
    if number.ndim or not low <= number <= high:
        raise InputError(
            argument,
            "{name} must be from {low} to {high}, but is {value}.",
            name=quantity.name,
            low=figures(low),
            high=with_unit(high, quantity.unit),
            value=checks.shown(value),
        )
    return float(number)


def no_such_step(argument: str, key: Any, keys: Any) -> InputError:
    return InputError(
        argument,
        "With these data, the working has no such step.",
        keys,
        say("It is {key!r}, and the steps are {keys}.", key=key, keys=", ".join(keys)),
    )


def _is_contradicted(step: Step) -> bool:
    if step.computed is None:
        return False
    near = _NEAR_BY_UNIT.get(step.quantity.unit, max(_NEAR_SHARE * abs(step.value), _NEAR_NUMBER))
    return abs(step.computed - step.value) > near


def _question(step: Step) -> InputError:
    given, computed = (
        with_unit(each or 0, step.quantity.unit) for each in (step.value, step.computed)
    )
    cause = say(_CONTRADICTION, name=step.quantity.name, given=given, computed=computed)
    return errors.question("trust", cause, TRUSTS)


def work(
    solver: Solver, data: Mapping[str, Any], values: Mapping[str, float], trust: str | None
) -> Working:
    """Work a problem with the `values` of some steps given, and perhaps with data missing."""
    trust = (
        None if trust is None else checks.choice("trust", trust, {each: each for each in TRUSTS})
    )
    solved = stand_ins.work(solver, data, values)
    if unused := [key for key in values if key not in solved.values]:
        raise no_such_step("given", unused[0], list(solved.values))
    if (doubted := next(filter(_is_contradicted, solved.steps), None)) and trust != "given":
        if trust is None:
            raise _question(doubted)
        return work(solver, data, {k: v for k, v in values.items() if k != doubted.key}, trust)
    if not all(math.isfinite(step.value) for step in solved.steps):
        raise InputError("given", "The values that are given cannot all be true. Check them.")
    found = tuple(answer for answer in solved._answers if answer.key not in values)
    lacking = stand_ins.missing(solver, data)
    if lacking and not any(answer.key for answer in found):
        raise stand_ins.not_enough(lacking)
    return replace(solved, _answers=found)
