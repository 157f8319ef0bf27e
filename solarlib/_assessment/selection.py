"""The exercises that a lecturer may choose, and the reading of their choice."""

import re
from collections.abc import Iterable

from solarlib._assessment.tables import plain
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters import catalogue
from solarlib._chapters.lookup import exercise
from solarlib._teaching.exercises.exercise import Exercise

COURSE = tuple(f"course-{number}" for number in range(1, 6))
_NUMBER = r"[a-z\d][.,]\d+|course-\d"
_ITEM = re.compile(
    r"(?P<all>\b(all|todos?|todas)\b)"
    rf"|(?P<first>{_NUMBER})(\s*(-|–|\ba\b|\bal\b|\bto\b)\s*(?P<last>{_NUMBER}))?(?!\w|\.\d)"
    r"|\b(and|y|e|the|el|los|del?|from|exercises?|ejercicios?)\b|[\s,;.+&/]"
    r"|(?P<other>[^\s,;]+)"
)


def place_in_the_book(number: str) -> tuple[bool, str, int]:
    chapter, place = number.split(".")
    return chapter != "P", chapter, int(place)


def offered() -> list[Exercise]:
    """List every exercise with the book's own data, in the book's order."""
    return [exercise(number) for number in sorted(catalogue.exercises(), key=place_in_the_book)]


def needs(chosen: Exercise) -> str:
    """Say what the exercise takes besides a calculator, if anything."""
    if not chosen.definition.answers:
        return say("An essay, which you mark")
    return say("Needs a computer") if chosen.definition.needs_computer else ""


def _unknown(word: str) -> InputError:
    return InputError(
        "exercises", "The book has no exercise {number}. Write them like 3.1 P.2.", number=word
    )


def _number(word: str) -> str:
    try:
        return exercise(word.replace(",", ".")).number
    except ValueError:
        raise _unknown(word) from None


def _named_by(item: re.Match[str]) -> list[str]:
    if item["other"]:
        raise _unknown(item["other"])
    if not (item["all"] or item["last"]):
        return [_number(item["first"])] if item["first"] else []
    every = [each.number for each in offered()]
    if item["all"]:
        return every
    first, last = sorted(every.index(_number(item[end])) for end in ("first", "last"))
    return every[first : last + 1]


def numbers(typed: Iterable[str]) -> list[str]:
    """Read "3.1; 4.2", "3.1 y 4.2", "3.1 to 3.4" or "all". With none, take the course's five."""
    text = plain(" ".join(typed)) or " ".join(COURSE)
    found = [number for item in _ITEM.finditer(text) for number in _named_by(item)]
    if not found:
        raise _unknown(text)
    return list(dict.fromkeys(found))
