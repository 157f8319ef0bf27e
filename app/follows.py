"""Which of a student's wrong values follow from their own earlier ones. It needs the equations."""

from collections.abc import Mapping

from app.forms.fields import Answer
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._teaching.exercises.marking import MESSAGES


def answer(number: str, seed: int | None, typed: Mapping[str, str]) -> Answer:
    messages = exercise(number, seed).mark(dict(typed)).messages
    return {"keys": [key for key, text in messages.items() if text == say(MESSAGES["follows"])]}
