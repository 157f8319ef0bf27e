"""What the page "Study" asks of Python: a variant beyond those that it has, and an exam's marks."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from app import exercise_html
from solarlib._assessment import results
from solarlib._assessment.attempts import Worked
from solarlib._chapters.lookup import exercise
from solarlib._teaching.exercises.exercise import Exercise

_FIRST_SEED = 1001  # far from those that "Another one" reaches
_TRIES, _TRIES_FOR_A_SLIP = 60, 20


def slips_shown(chosen: Exercise) -> list[str]:
    """List the slips that would spoil one of the answers that are asked for."""
    targets = [chosen.targets[key] for key in chosen.definition.answers]
    return list(dict.fromkeys(slip for each in targets for slip in each.slips | each.small_slips))


def unseen(number: str, seen: Sequence[int]) -> Iterator[Exercise]:
    """Yield variants whose data are neither in the chapter nor those of the seeds `seen`."""
    original = exercise(number)
    known = [original, *exercise_html.distinct_variants(original)]
    statements = {each.statement for each in [*known, *(exercise(number, seed) for seed in seen)]}
    first = max([seed + 1 for seed in seen if seed < 100 * _FIRST_SEED] + [_FIRST_SEED])
    for seed in range(first, first + _TRIES):
        if (other := exercise(number, seed)).statement not in statements:
            statements.add(other.statement)
            yield other


def _variant(number: str, seen: Sequence[int], slip: str | None = None) -> dict[str, Any]:
    """Prefer one in which the `slip` shows. When the data run out, old ones come back."""
    fresh = list(islice(unseen(number, seen), _TRIES_FOR_A_SLIP if slip else 1))
    showing = (each for each in fresh if slip in slips_shown(each))
    again = exercise(number, max([*seen, _FIRST_SEED]) + 1)
    return {"seed": next(showing, fresh[0] if fresh else again).seed}


def _kinds(number: str, seed: int, typed: Mapping[str, str]) -> dict[str, str]:
    chosen = exercise(number, seed)
    marked = results.answers_of(Worked(chosen, typed), follows_through=True)
    return dict(zip(chosen.definition.answers, (each.kind for each in marked), strict=True))


def answer(wanted: str, **given: Any) -> dict[str, Any]:
    """Return a new "seed", the "html" of a variant, or the "kinds" of an exam's answers."""
    if wanted == "seed":
        return _variant(**given)
    if wanted == "html":
        return {"html": exercise_html.variant(exercise(given["number"], given["seed"]))}
    return {"kinds": _kinds(**given)}
