"""Tell a slip that is smaller than the tolerance from honest rounding.

The typed figures are held against the slip, and against many honestly rounded workings. The slip
is named only if it explains them far better than all of those. docs/checker.md has an example.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from solarlib._parsing.numbers import Reading
from solarlib._teaching.exercises.rounded_work import PARTS, Run
from solarlib._teaching.exercises.tolerance import Target

# How far a value may be from what was typed, in its last place. It is over a half, because
# people round a value that they had rounded before.
HALF_PLACE = 0.55
# A slip must fit this many times better than any honest work.
MUCH_BETTER = 5
# Honest work must also miss by this much of a tolerance, since not every way to round is tried.
MARGIN = 0.04


@dataclass(frozen=True)
class Given:
    """One value that the student typed, with what it is marked against."""

    key: str
    target: Target
    reading: Reading

    def miss(self, value: float) -> float:
        """How far `value` is from rounding to what was typed, in tolerances."""
        gap = abs(self.reading.value - value) - HALF_PLACE * self.reading.last_place
        return max(gap, 0) / self.target.right.tolerance

    def miss_of_truth(self) -> float:
        return self.miss(self.target.right.value)

    def miss_of_slip(self, slip: str) -> float:
        bands = self.target.slips | self.target.small_slips
        band = bands.get(slip, self.target.right)  # a slip leaves some steps as they were
        return self.miss(band.value)

    def miss_of_run(self, run: Run) -> float:
        right = self.target.right
        return self.miss(right.value + right.tolerance * run[self.key] / PARTS)


def _rules_out_rounding(group: Sequence[Given], slip: str, runs: Sequence[Run]) -> bool:
    """A working is judged by its worst value, and rounding by its best working."""
    honest_miss = min(max(given.miss_of_run(run) for given in group) for run in runs)
    slip_miss = max(given.miss_of_slip(slip) for given in group)
    return honest_miss > MUCH_BETTER * slip_miss + MARGIN


def suspects(
    values: Sequence[Given], runs: Callable[[], Sequence[Run]]
) -> Mapping[str, dict[str, list[str]]]:
    """By key, the slips that the values show ("close"), and those they only hint at ("remark")."""
    found: dict[str, dict[str, list[str]]] = {g.key: {"close": [], "remark": []} for g in values}
    for slip in dict.fromkeys(slip for given in values for slip in given.target.small_slips):
        slip_miss = max(given.miss_of_slip(slip) for given in values)
        true_miss = max(given.miss_of_truth() for given in values)
        if slip_miss >= true_miss:
            continue
        groups = [values, *([given] for given in values)]  # all together, and each alone
        if any(_rules_out_rounding(group, slip, runs()) for group in groups):
            verdict = "close"
        elif slip_miss == 0:
            verdict = "remark"
        else:
            continue
        for given in values:
            if given.miss_of_slip(slip) < given.miss_of_truth():
                found[given.key][verdict].append(slip)
    return found
