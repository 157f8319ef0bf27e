"""Work a problem that lacks some data, and keep only what does not depend on them.

The working is run several times, with other values standing in for the missing data each time. A
step that comes out the same in every run is known, and any other is dropped.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from inspect import signature
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import joined, later, say
from solarlib._teaching.exercises.quantities import COMMON
from solarlib._teaching.exercises.sheet import Given, Step, Working
from solarlib._teaching.workings import given as sheets
from solarlib.mounts import Fixed

Solver = Callable[..., Working]

# Sunny and ordinary cases. The last two are for a site in the south.
_STAND_INS: dict[str, tuple[float, ...]] = {
    "latitude": (36, 44, 28, -31, -22),
    "day": (140, 200, 110, 20, 320),
    "hour_angle": (-15, 25, 5, -10, 20),
    "irradiation": (3000, 4100, 3600, 3300, 2700),
    "irradiance": (400, 500, 450, 350, 300),
    "tilt": (25, 35, 17, 21, 29),
    "length": (1.1, 1.7, 1.4, 1.2, 1.9),
    "height": (2, 3, 5, 7, 11),
    "pitch": (9, 11, 10, 12, 13),
    "distance": (20, 23, 29, 31, 37),
    "width": (10, 13, 17, 19, 23),
    "mean": (1500, 1700, 1900, 1300, 1100),
    "sigma": (50, 60, 70, 80, 90),
    "longitude": (-3, -6, 2, 4, -8),
    "utc_offset": (1, 0, -1, 0.5, 1.5),
    "clock_hours": (10, 11.5, 14, 13, 9),
    "solar_hours": (10, 11.5, 14, 13, 9),
}
_RUNS = 3
_NAMES = {
    "irradiance": later("Global on the horizontal"),
    "distance": later("Distance to the building"),
    "width": later("Width of the building"),
    "mean": later("Mean of the years"),
    "sigma": later("Standard deviation of a year"),
    "clock_hours": later("Time on the clock"),
    "solar_hours": later("Solar time"),
}


def missing(solver: Solver, data: Mapping[str, Any]) -> list[str]:
    """List the data that the working asks for and the problem lacks."""
    parameters = signature(solver).parameters
    needed = [name for name, each in parameters.items() if each.default is each.empty]
    if "mount" in parameters and data.get("mount") is None:
        needed = [*(name for name in needed if name != "mount"), "tilt"]
    return [name for name in needed if data.get(name) is None and name in _STAND_INS]


def with_datum(solver: Solver, data: Mapping[str, Any], name: str, value: float) -> dict[str, Any]:
    """Return the data with one of them set. A tilt goes into the mount, if there is one."""
    mount = data.get("mount")
    if name != "tilt" or (mount is None and "tilt" in signature(solver).parameters):
        return {**data, name: value}
    if not isinstance(mount, Fixed | None):
        raise InputError("mount", "A tracker sets its own tilt. Choose a fixed plane.")
    return {**data, "mount": replace(mount or Fixed(0), tilt=value)}


def _runs(solver: Solver, data: Mapping[str, Any], given: Given) -> list[Working]:
    runs: list[Working] = []
    failures: list[InputError] = []
    for case in range(len(_STAND_INS["day"]) if given.missing else 1):
        whole = data
        for name in given.missing:
            whole = with_datum(solver, whole, name, _STAND_INS[name][case])
        try:
            with sheets.taking(given):
                runs.append(solver(**whole))
        except InputError as error:
            failures.append(error)
        if len(runs) == _RUNS:
            break
    if len(runs) > bool(given.missing):
        return runs
    is_about_a_stand_in = any(error.argument in given.missing for error in failures)
    raise not_enough(given.missing) if is_about_a_stand_in else failures[0]


def _in_words(names: Sequence[str]) -> str:
    words = (say(_NAMES[name]) if name in _NAMES else COMMON[name].name for name in names)
    return joined([word[0].lower() + word[1:] for word in words], "; ")


def not_enough(names: Sequence[str]) -> InputError:
    return InputError(
        names[0],
        "The values that are given are not enough. Add some of these: {names}.",
        names=_in_words(names),
    )


def _agree(values: Sequence[float | None]) -> bool:
    first = values[0]
    return first is not None and all(
        each is not None and math.isclose(each, first, rel_tol=1e-9, abs_tol=1e-9)
        for each in values
    )


def _known(step: Step, others: Sequence[Working]) -> Step | None:
    twins = [each for run in others for each in run.steps if each.key == step.key]
    if len(twins) < len(others) or not _agree([step.value, *(each.value for each in twins)]):
        return None
    texts = ("equation", "substituted", "note", "lead")
    varying = [name for name in texts if any(vars(t)[name] != vars(step)[name] for t in twins)]
    computed = step.computed if _agree([each.computed for each in (step, *twins)]) else None
    emptied: dict[str, Any] = dict.fromkeys(varying, "")
    return replace(step, computed=computed, **emptied)


def work(solver: Solver, data: Mapping[str, Any], values: Mapping[str, float]) -> Working:
    """Return all that the `data` and the given `values` of steps settle."""
    data = {name: value for name, value in data.items() if value is not None}
    given = Given(values, tuple(missing(solver, data)))
    first, *others = _runs(solver, data, given)
    steps = tuple(filter(None, (_known(step, others) for step in first.steps)))
    answers = tuple(each for each in first._answers if all(each in run._answers for run in others))
    doubt = first.doubt if all(run.doubt == first.doubt for run in others) else ""
    if len(answers) < len(first._answers):
        names = _in_words(given.missing)
        more = say("These data settle only the results below. The rest need: {names}.", names=names)
        doubt = f"{doubt} {more}".strip()
    return Working(steps, first.conclusion, doubt=doubt, _answers=answers)


def example(solver: Solver, values: Mapping[str, float]) -> Working | None:
    """Work the solver on stand-ins alone, to see its steps. None if it takes lists."""
    parameters = signature(solver).parameters
    optional = {name: 8 for name in ("sunshine_hours", "tilt") if name in parameters}
    if "distances" in parameters:
        return None
    whole: Mapping[str, Any] = optional
    for name in missing(solver, optional):
        whole = with_datum(solver, whole, name, _STAND_INS[name][0])
    with sheets.taking(Given(values)):
        return solver(**whole)
