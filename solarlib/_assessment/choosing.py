"""Which variant of an exercise each student, or each question of a bank, gets."""

from collections.abc import Iterator
from itertools import islice

from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._teaching.exercises.definition import WIDER_SEEDS, Draw
from solarlib._teaching.exercises.exercise import Exercise

_USUAL_SEEDS = range(10**9)
_TRIES_ON_A_SHEET = 40
# For a mark, the best of so many new variants is taken. Finding a new one may take many draws.
_RIVALS, _MOST_DRAWS = 12, 400


def for_practice(number: str, students: int, seed: int) -> list[Exercise]:
    """One for each student, all different while the exercise has enough.

    Adding students, or other exercises, changes nobody's data.
    """
    chosen: list[Exercise] = []
    seen: set[str] = set()
    for student in range(students):
        draw = Draw(f"sheets/{seed}/{number}/{student}")
        for _ in range(_TRIES_ON_A_SHEET):
            variant = exercise(number, draw.pick(_USUAL_SEEDS))
            if variant.statement not in seen:
                break
        seen.add(variant.statement)
        chosen.append(variant)
    return chosen


def hidden_slips(variant: Exercise) -> set[str]:
    """The slips that change an answer, and still leave every answer within its tolerance."""
    targets = [variant.targets[key] for key in variant.definition.answers]
    caught = {
        slip
        for target in targets
        for slip, band in (target.slips | target.small_slips).items()
        if not target.accepts(band.value)
    }
    return {slip for target in targets for slip in target.small_slips} - caught


def _unseen(number: str, draw: Draw, seen: set[str]) -> Iterator[Exercise]:
    seeds = WIDER_SEEDS if exercise(number).definition.wider else _USUAL_SEEDS
    met = set(seen)
    for _ in range(_MOST_DRAWS):
        variant = exercise(number, draw.pick(seeds))
        if (statement := variant.statement) not in met:
            met.add(statement)
            yield variant


def for_marks(number: str, count: int, seed: int, purpose: str) -> list[Exercise]:
    """Distinct variants that hide as few slips as they can. There are fewer if they run out."""
    chosen: list[Exercise] = []
    seen: set[str] = set()
    fewest = 0
    for place in range(count):
        draw, rivals = Draw(f"{purpose}/{seed}/{number}/{place}"), []
        for variant in islice(_unseen(number, draw, seen), _RIVALS):
            rivals.append(variant)
            if len(hidden_slips(variant)) <= fewest:
                break
        if not rivals:
            break
        chosen.append(min(rivals, key=lambda each: len(hidden_slips(each))))
        seen.add(chosen[-1].statement)
        # Some slips are small in every variant, and looking further would only take time.
        fewest = min(len(hidden_slips(each)) for each in chosen)
    return chosen


def notes(number: str, variants: list[Exercise], wanted: int) -> list[str]:
    distinct = len({each.statement for each in variants})
    if distinct >= wanted or not exercise(number).definition.answers:
        return []
    return [
        say(
            "Exercise {number} has only {distinct} different versions, so some students share one.",
            number=number,
            distinct=distinct,
        )
    ]
