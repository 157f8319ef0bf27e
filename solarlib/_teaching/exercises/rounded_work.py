"""Work an exercise many times over, rounding as people do, to see what honest answers look like."""

from collections.abc import Iterator, Mapping, Sequence

from solarlib._parsing.units import DEGREES, PERCENT, W
from solarlib._teaching.exercises import special_steps
from solarlib._teaching.exercises.definition import Data, Definition, Draw
from solarlib._teaching.exercises.quantities import half_unit, to_figures
from solarlib._teaching.exercises.sheet import Step
from solarlib._teaching.exercises.tolerance import Target, results

RUNS = 120
# A run holds each step's error as a whole number of these parts of its tolerance.
PARTS = 200
Run = Mapping[str, int]

# Each worker picks among one of these at every step. A number is a count of figures.
_UNROUNDED = 15
_DECIMALS = 0  # no count of figures, but the usual decimals of the unit
_HABITS = ((3,), (3, 3, 4), (3, 4), (3, _UNROUNDED), (3, 4, _DECIMALS, _UNROUNDED))
# Chance seldom rounds every step the same way, so some workers are made to: at this share of steps.
_BAD_LUCK = (1, 0.9, 0.8, 0.7, 0.6, 0.5)
_USUAL_DECIMALS = {DEGREES: 1, PERCENT: 1, W: 1, "": 3}
# What sines and cosines at three figures do to a step.
_SINE_ERROR = 0.0007  # to a pure number
_SINE_SHARE = 0.001  # to a value with a unit, as a share of it


def _round_value(value: float, figures: int, unit: str) -> float:
    if figures != _DECIMALS:
        return to_figures(value, figures)
    decimals = _USUAL_DECIMALS.get(unit, _UNROUNDED)
    # Nobody rounds a small value, such as g₁, down to one figure or none.
    return round(value, decimals) if abs(value) >= 10.0 ** (1 - decimals) else value


def _sine_error(step: Step) -> float:
    if not special_steps.has_sine_or_cosine(step):
        return 0
    return _SINE_SHARE * abs(step.value) if step.quantity.unit else _SINE_ERROR


def _work_by_habit(
    definition: Definition, given: Data, steps: Mapping[str, Step], index: int
) -> dict[str, float]:
    """One worker's values, each before its own rounding, which the typed figures show."""
    draw = Draw(f"worker/{index}")
    habit = _HABITS[index % len(_HABITS)]
    rounds_inside_steps = index % 3 == 2  # every third worker
    before_rounding = {}

    def adjust(key: str, value: float) -> float:
        if key not in steps:
            return value
        if rounds_inside_steps:
            value += draw.between(-1, 1, 0.01) * _sine_error(steps[key])
        before_rounding[key] = value
        return _round_value(value, draw.pick(habit), steps[key].quantity.unit)

    def choose(ways: Sequence[float]) -> float:
        return draw.pick(ways) if rounds_inside_steps else ways[0]

    sheet = definition.sheet(given, adjust=adjust, choose=choose)
    return {key: before_rounding[key] for key in results(definition, sheet) if key in steps}


def _work_with_step_raised(definition: Definition, given: Data, step: Step) -> dict[str, float]:
    """Every value, when one step is rounded up."""

    def adjust(key: str, value: float) -> float:
        return value + half_unit(value) if key == step.key else value

    return results(definition, definition.sheet(given, adjust=adjust))


def _work_unluckily(
    definition: Definition, given: Data, harm: Mapping[str, float], share: float
) -> dict[str, float]:
    """As `_work_by_habit`, but a `share` of the steps are rounded to move the answer most.

    `harm` is positive for the steps to push up, and negative for those to push down.
    """
    draw = Draw(f"unlucky/{share}")
    before_rounding = {}

    def adjust(key: str, value: float) -> float:
        before_rounding[key] = value
        ways = [to_figures(value, 3), to_figures(value, 4), value]
        if draw.between(0, 1, 0.01) > share:
            return draw.pick(ways)
        return max(ways, key=lambda way: way * harm.get(key, 0))

    sheet = definition.sheet(given, adjust=adjust)
    return {key: before_rounding[key] for key in results(definition, sheet)}


def _work_every_way(definition: Definition, given: Data) -> Iterator[dict[str, float]]:
    steps = {step.key: step for step in definition.run(given).steps}
    for index in range(RUNS):
        yield _work_by_habit(definition, given, steps, index)
    moved = {key: _work_with_step_raised(definition, given, step) for key, step in steps.items()}
    for answer in definition.answers:
        exact = steps[answer].value
        for direction in (1, -1):
            harm = {key: direction * (run.get(answer, exact) - exact) for key, run in moved.items()}
            for share in _BAD_LUCK:
                yield _work_unluckily(definition, given, harm, share)


def runs(definition: Definition, given: Data, targets: Mapping[str, Target]) -> list[Run]:
    """The distinct outcomes, which the same data always give."""
    outcomes = {(0,) * len(targets)}
    for values in _work_every_way(definition, given):
        if values.keys() == targets.keys():
            errors = (target.error_of(values[key]) for key, target in targets.items())
            outcomes.add(tuple(round(PARTS * error) for error in errors))
    return [dict(zip(targets, outcome, strict=True)) for outcome in sorted(outcomes)]
