"""Which wrong answers deserve credit, as honest work from the student's own earlier mistake.

Numbers that only add up, such as 1, 1, 1, 1 and 4, show no work. So the mistake must be a known
slip or a plausible value that was not merely copied, and what follows from it must be possible.
"""

from collections.abc import Mapping

from solarlib._assessment.attempts import Worked
from solarlib._parsing.units import DEGREES, PERCENT
from solarlib._teaching.exercises import marking
from solarlib._teaching.exercises.marking import Verdict
from solarlib._teaching.exercises.tolerance import Target

# How many times larger or smaller than the right value a mistake may be, and what follows from it.
# A difference can magnify the first.
_MISTAKE_WITHIN, _FOLLOWER_WITHIN = 4, 10
# An angle or a change may be near 0, where a ratio says nothing.
_NEAR = {DEGREES: 10, PERCENT: 5}


def _has_either_sign(target: Target) -> bool:
    quantity = target.quantity
    return quantity.unit in _NEAR or quantity.latex.startswith(r"\Delta") or target.right.value < 0


def _is_possible(target: Target, value: float) -> bool:
    """0 follows from too much. An irradiation cannot be negative, nor a fraction reach 1."""
    if not target.quantity.unit and 0 < target.right.value < 1:
        return 0 < value < 1
    return value > 0 or (value < 0 and _has_either_sign(target))


def _is_plausible(target: Target, value: float, within: float) -> bool:
    right = target.right.value
    is_near = abs(value - right) <= _NEAR.get(target.quantity.unit, 0)
    is_of_its_size = abs(right) / within <= abs(value) <= abs(right) * within
    return _is_possible(target, value) and (is_near or is_of_its_size)


def _is_sound(target: Target, verdict: Verdict, value: float, earlier_slips: set[str]) -> bool:
    """Tell whether a value that follows is of a likely size, or is what an earlier slip gives."""
    is_from_a_slip = any(
        each in verdict.slips or each not in target.slips for each in earlier_slips
    )
    return _is_plausible(target, value, _FOLLOWER_WITHIN) or (
        is_from_a_slip and _is_possible(target, value)
    )


def _copied(worked: Worked, values: Mapping[str, float]) -> set[str]:
    """Find the answers that only repeat a datum of the statement, or another answer."""
    data = [each for each in worked.exercise.data.values() if isinstance(each, int | float)]
    numbers = [*data, *values.values()]
    return {key for key, value in values.items() if numbers.count(value) > 1}


def judged(worked: Worked, verdicts: Mapping[str, Verdict]) -> dict[str, bool]:
    """For each answer that follows from an earlier wrong one, tell whether that is honest work."""
    chosen, targets = worked.exercise, worked.exercise.targets
    following = marking.followers(targets, verdicts, worked.typed, chosen.following_from)
    if not following:
        return {}
    values = marking.typed_values(targets, verdicts, worked.typed)
    copied = _copied(worked, values)
    # Among answers that are mostly right, one that is far out is still a mistake in real work.
    is_mostly_right = 2 * sum(verdicts[key].kind == "right" for key in values) > len(worked.typed)
    honest: dict[str, bool] = {}
    credible: dict[str, float] = {}
    slips: set[str] = set()
    for key, value in values.items():
        target, verdict = targets[key], verdicts[key]
        is_own = key not in copied or verdict.kind == "slip"
        if key in following:
            # It must still follow when the answers that are not credible are put right.
            is_founded = key in chosen.following_from(credible | {key: value})
            honest[key] = is_own and is_founded and _is_sound(target, verdict, value, slips)
        if verdict.kind == "slip" or is_mostly_right:
            is_likely = _is_possible(target, value)
        else:
            is_likely = _is_plausible(target, value, _MISTAKE_WITHIN)
        if verdict.kind == "right" or honest.get(key, is_own and is_likely):
            credible[key] = value
            slips.update(verdict.slips)
    return honest
