"""An exercise with the data of any seed."""

from collections.abc import Sequence
from typing import Any

from app import exercise_html
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._checks import checks

_TRIES = 200
_MOST_DIGITS, _LARGEST = 16, 2**53  # a page's numbers are exact up to there


def _unseen(number: str, seen: Sequence[int | None]) -> int:
    """The next seed with new data, or failing that the next seed."""
    statements = {exercise(number, seed).statement for seed in seen}
    first = max((seed for seed in seen if seed is not None), default=0) + 1
    seeds = range(first, first + _TRIES)
    return next(
        (seed for seed in seeds if exercise(number, seed).statement not in statements), first
    )


def answer(number: str, seen: Sequence[int | None], typed: str | None = None) -> dict[str, Any]:
    digits = (typed or "").replace(" ", "")
    is_a_seed = digits.isdecimal() and len(digits) <= _MOST_DIGITS and int(digits) < _LARGEST
    if typed is not None and not is_a_seed:
        fault = say(
            "A seed is a whole number, such as 7, but this is {typed}.", typed=checks.shown(typed)
        )
        return {"error": fault}
    seed = int(digits) if digits else _unseen(number, seen)
    return {"html": exercise_html.variant(exercise(number, seed))}
