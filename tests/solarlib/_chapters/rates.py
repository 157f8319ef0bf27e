"""How often the checker rejects honest work, and how often it catches a small slip.

`python -m tests.solarlib._chapters.rates [first seed]` prints the figures of docs/checker.md.
"""

import random
import sys
from collections import Counter
from functools import cache

import solarlib as sl
from solarlib._teaching.exercises.slips import SLIPS
from tests.solarlib._chapters.by_hand import SOLVERS

UNROUNDED = 15
# The figures that a student carries, picked anew at each step, and the figures then typed.
HABITS = [
    ((3,), 3), ((3,), 4), ((3,), 6), ((4,), 3), ((4,), 4), ((4,), 6),
    ((3, 4), 4), ((3, 4, 5), 5), ((3, UNROUNDED), 4), ((UNROUNDED,), 3),
]  # fmt: skip
SMALL_SLIPS = [
    ("3.1", "no_eccentricity"), ("3.3", "no_eccentricity"), ("4.1", "no_eccentricity"),
    ("4.3", "circumsolar_loss"), ("4.8", "no_albedo"),
    ("6.1", "offset_reversed"), ("6.2", "offset_reversed"),
]  # fmt: skip

# One object for each variant, so that its tables are worked out once.
variant = cache(sl.exercise)


def marked(number, seed, carried, typed, slip=None, with_steps=False):
    chosen = variant(number, seed)
    pick = random.Random(f"{number}/{seed}/{carried}/{typed}").choice
    data = chosen.data | {"slip": slip}
    values = SOLVERS[number](data, lambda value: float(f"{value:.{pick(carried)}g}"))
    keys = values.keys() & chosen.targets.keys() if with_steps else chosen.definition.answers
    return chosen.mark({key: f"{values[key]:.{typed - 1}e}" for key in keys})


def honest_work(number, seeds):
    for seed in seeds:
        for carried, typed in HABITS:
            for with_steps in (False, True):
                feedback = marked(number, seed, carried, typed, with_steps=with_steps)
                yield (number, seed, carried, typed, with_steps), feedback


def outcome(feedback, slip):
    is_named = any(SLIPS[slip] in message for message in feedback.messages.values())
    if feedback.solved:
        return "remarked" if is_named else "passed"
    return "named" if is_named else "refused"


def main(first=0):
    seeds = [None, *range(first, first + 24)]
    honest = [pair for number in SOLVERS for pair in honest_work(number, seeds)]
    rejected = [pair for pair in honest if not pair[1].solved]
    remarks = sum("within rounding" in repr(feedback) for _, feedback in honest)
    print(f"Honest: {len(honest)}, rejected: {len(rejected)}, with a remark: {remarks}")
    for case, feedback in rejected:
        print(case, {key: text for key, text in feedback.messages.items() if text != "Right."})
    for number, slip in SMALL_SLIPS:
        for carried, typed in (((UNROUNDED,), 5), ((4,), 4), ((3,), 3)):
            outcomes = (outcome(marked(number, s, carried, typed, slip), slip) for s in seeds)
            print(number, slip, carried, typed, dict(Counter(outcomes)))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
