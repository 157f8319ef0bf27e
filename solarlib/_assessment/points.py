"""What each question of a paper is worth."""

import re
from collections.abc import Sequence

from solarlib._assessment.tables import number_of
from solarlib._base.errors import InputError
from solarlib._base.language import say

FULL_MARK = 10
_ROUND_STEPS = (0.5, 0.25, 0.1, 0.05)
_MOST = 1000
_ANSWERS_IN_AN_ESSAY = 2  # what it counts for, when points are shared out


def shown(points: float) -> str:
    return f"{round(points, 2):g}"


def in_words(points: float) -> str:
    return say("1 point") if points == 1 else say("{points} points", points=shown(points))


def shared_out(answers: Sequence[int]) -> list[float]:
    """Share 10 points in round figures, as nearly by each question's `answers` as those allow."""
    weights = [count or _ANSWERS_IN_AN_ESSAY for count in answers]
    fair = [FULL_MARK * weight / sum(weights) for weight in weights]
    step = next((each for each in _ROUND_STEPS if each <= min(fair)), _ROUND_STEPS[-1])
    steps = [1] * len(weights)
    for _ in range(round(FULL_MARK / step) - len(steps)):
        neediest = max(range(len(steps)), key=lambda i: round(fair[i] - step * steps[i], 9))
        steps[neediest] += 1
    return [round(step * count, 2) for count in steps]


def read(typed: str, questions: int) -> list[float]:
    """Read "6 4", "2,5; 7,5" or "6 y 4". In "6,4", the count of questions tells the comma's job."""
    words = re.sub(r"\b(and|y|points?|puntos?)\b|[;+]|,(?!\d)", " ", typed.lower()).split()
    if len(words) == 1 < questions:
        words = words[0].split(",")
    values = [number_of(word) or 0 for word in words]
    for word, value in zip(words, values, strict=True):
        if not 0 < value <= _MOST or round(value, 2) != value:
            raise InputError(
                "points",
                "“{typed}” cannot be a question's points. Give a number above 0 and up to "
                "{most}, with two decimals at most.",
                typed=word,
                most=_MOST,
            )
    if len(values) != questions:
        raise InputError(
            "points",
            "Give the points of each question, with spaces between. Questions: {questions}. "
            "Points given: {given}.",
            questions=questions,
            given=len(values),
        )
    return values
