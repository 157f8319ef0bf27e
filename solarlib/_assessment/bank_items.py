"""Read a bank back, and find in it the question that a report shows."""

import html
import math
import re
from dataclasses import dataclass
from functools import cache
from xml.etree import ElementTree as xml

from solarlib._assessment import bank, tables
from solarlib._assessment.tables import number_of, plain
from solarlib._base import language
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters import practice
from solarlib._chapters.lookup import exercise
from solarlib._files.opening import File
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.questions import Question

_GAP = re.compile(r"\{\d*:NUMERICAL:(?:=|%100%)([^:#~}]+)")
_SAME_NUMBER = 1e-5  # Moodle repeats the bank's seven figures


@dataclass(frozen=True)
class Item:
    """A question of the bank. `words` are those of its text, up to the first gap."""

    words: str
    values: tuple[float, ...] = ()
    exercise: Exercise | None = None
    quick: Question | None = None


def is_bank(file: File) -> bool:
    return bool(re.match(rb"(\xef\xbb\xbf)?\s*<(\?xml|quiz)", file.content))


def _words(text: str) -> str:
    """Moodle changes the spaces, the case and the marks of a text, but not what is left here."""
    return re.sub(r"[^\w.-]|_", "", plain(html.unescape(text).replace("−", "-")))


def _item(question: xml.Element) -> Item | None:
    number, _, seed = question.findtext("idnumber", "").partition("/")
    if not seed.isdecimal():
        return None
    text = question.findtext("questiontext/text", "")
    words = _words(re.sub(r"<[^>]*>", "", _GAP.split(text)[0]))
    if number.startswith("quick-"):
        chapter = number.removeprefix("quick-")
        quick = practice.questions(chapter).asked[int(seed) - 1]
        return Item(words, quick=quick)
    return Item(words, tuple(map(float, _GAP.findall(text))), exercise(number, int(seed)))


def read(file: File) -> list[Item]:
    tables.BANK.require_size(file, len(file.content))
    if file.content.count(b"<question ") > tables.BANK.rows:
        raise InputError(
            "key",
            say(
                "{file} is over the limit of {limit} questions.",
                file=file.name,
                limit=tables.BANK.rows,
            ),
        )
    try:
        questions = xml.fromstring(file.content).iter("question")
        items = [item for question in questions if (item := _item(question))]
    except (xml.ParseError, ValueError, IndexError):
        items = []
    if not items:
        raise InputError("key", "{file} is not a bank that this book wrote.", file=file.name)
    return items


def parts(cell: str) -> list[str] | None:
    """Split "part 1: 12; part 2: 7:29", whatever the word for "part". None if it is not so."""
    label, colon, rest = cell.partition(":")
    if not colon or label.count("1") != 1 or not re.search(r"[^\W\d]", label):
        return None
    found: list[str] = []
    while True:
        part, more, rest = rest.partition(f"; {label.replace('1', str(len(found) + 2))}:")
        found.append(part.strip())
        if not more:
            return found


def by_statement(cell: str, items: list[Item]) -> list[Item]:
    words = _words(cell)
    return [item for item in items if item.words in words]


def by_answers(cell: str, items: list[Item]) -> list[Item]:
    """Find the questions whose right answers a cell holds, to all their figures."""
    values = [number_of(part) for part in parts(cell) or ()]

    def are_its_own(item: Item) -> bool:
        return len(item.values) == len(values) and all(
            other is not None and math.isclose(one, other, rel_tol=_SAME_NUMBER)
            for one, other in zip(item.values, values, strict=True)
        )

    return list(filter(are_its_own, items)) if values else []


@cache
def _advice_in(code: str) -> str:
    with language.using(code):
        return _words(say(bank.HOW_TO_TYPE))


def is_of_some_bank(statement: str) -> bool:
    """Tell whether the book wrote this exercise, for this bank or another."""
    return any(_advice_in(code) in _words(statement) for code in language.NAMES)
