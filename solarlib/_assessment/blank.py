"""The blank in which a lecturer types the answers: writing it, and finding its columns."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, replace

from solarlib._assessment import paper_key, points, symbols, tables
from solarlib._assessment.paper_key import Key
from solarlib._assessment.papers import Papers, Question
from solarlib._assessment.tables import Cell, Rows, number_of, plain, text_of
from solarlib._base import language
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._files import xlsx
from solarlib._files.xlsx import Scripted, Sheet
from solarlib._teaching.exercises.quantities import Quantity

# "2. Dd(0) (Wh/m²)" in an exam, and "3.1 Dd(0) (Wh/m²)" for a practice sheet.
_HEADING = re.compile(r"(\w\.\d+|\d\d?)[\s.):·_-]+(\D.*)", re.S)
_BY_HAND = re.compile(r"\b(mark|nota|hand|mano|points|puntos)\b")
_CODE = re.compile(r"set-[0-9a-f]{8}")


@dataclass(frozen=True)
class Place:
    """Where a question is in the blank: the column of each answer, and of a mark by hand."""

    question: Question
    answers: dict[str, int]
    by_hand: int | None


def _opening(question: Question) -> str:
    return f"{question.label} " if "." in question.label else f"{question.label}. "


def _heading(question: Question, quantity: Quantity) -> Scripted:
    unit = [(f" ({quantity.unit})", "baseline")] if quantity.unit else []
    return Scripted([(_opening(question), "baseline"), *symbols.runs(quantity.symbol), *unit])


def _heading_by_hand(question: Question) -> str:
    return _opening(question) + say(
        "Mark by hand (of {points})", points=points.shown(question.points)
    )


def as_xlsx(made: Papers) -> bytes:
    """Write a row for each sheet, a column for each answer, and one for each question's mark."""
    headings = paper_key.headings_of_who()
    text_from = len(headings)
    for question, chosen, name in made.asked(made.papers[0]):
        headings.append(_heading(question, chosen.targets[name].quantity))
    headings += [_heading_by_hand(each) for each in made.questions if each.points]
    advice = [
        say("Type each answer as the student wrote it, with a dash for no answer."),
        say("For an absent student, leave the row empty or type NP."),
        say(
            "A mark by hand replaces ours for that question. An essay or a question of your own "
            "needs one."
        ),
        say("Keep this code. It tells which key is this blank's."),
        made.code,
    ]
    return xlsx.content([
        Sheet(say("Answers"), [headings, *map(paper_key.who, made.papers)], text_from=text_from),
        Sheet(say("Key"), [[line] for line in advice], headings=(), is_list=True),
    ])  # fmt: skip


def codes_in(every: list[Rows]) -> set[str]:
    """Find the code of a blank's set. A blank that was saved as CSV has lost it."""
    cells = (text_of(cell) for rows in every[1:] for row in rows for cell in row)
    return {cell for cell in cells if _CODE.fullmatch(cell)}


def table(every: list[Rows]) -> tuple[list[Cell], list[tuple[int, list[Cell]]]]:
    """Find the headings, and the rows under them. A title may stand above."""

    def count(row: list[Cell]) -> int:
        return sum(bool(_HEADING.fullmatch(text_of(cell))) for cell in row)

    for rows in map(tables.numbered, every):
        for place, (_, row) in enumerate(rows):
            if count(row) and sum(cell != "" for cell in row) > 1:
                return row, rows[place + 1 :]
    return [], []


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def _spellings(quantity: Quantity) -> set[str]:
    """List how a heading may write the quantity: in either language, with or without its unit."""
    found = set()
    for code in language.NAMES:
        with language.using(code):
            symbol = symbols.as_text(quantity.symbol)
        found |= {_squeezed(symbol), _squeezed(f"{symbol}({quantity.unit})")}
    return found


def _answer_columns(quantities: dict[str, Quantity], headed: dict[int, str]) -> dict[str, int]:
    """Match a question's columns to its answers: by symbol, then by key, and then by order.

    Version 1 has the keys. A CSV in Windows' encoding has lost its Greek, and leaves the order.
    """
    found: dict[str, int] = {}
    for key, quantity in quantities.items():
        spellings = _spellings(quantity)
        for place, text in headed.items():
            if _squeezed(text) in spellings:
                found[key] = place
    for place, text in headed.items():
        if place not in found.values() and (key := re.split(r"\W", text)[0]) in quantities:
            found.setdefault(key, place)
    keys = [key for key in quantities if key not in found]
    places = [place for place in headed if place not in found.values()]
    return found | dict(zip(keys, places, strict=True)) if len(keys) == len(places) else found


def _quantities(question: Question) -> dict[str, Quantity]:
    if not question.exercise:
        return {}
    chosen = exercise(question.exercise)
    return {key: chosen.targets[key].quantity for key in chosen.definition.answers}


def _place(question: Question, headed: dict[int, str]) -> Place:
    """Find a question's columns. The points in its heading count, as they may have been changed."""
    by_hand = next((place for place, text in headed.items() if _BY_HAND.search(plain(text))), None)
    if by_hand is not None and (stated := re.findall(r"\d+(?:[.,]\d+)?", headed[by_hand])):
        question = replace(question, points=number_of(stated[-1]) or 0)
    others = {place: text for place, text in headed.items() if place != by_hand}
    return Place(question, _answer_columns(_quantities(question), others), by_hand)


def _lacking(place: Place) -> list[str]:
    question, quantities = place.question, _quantities(place.question)
    if not quantities and question.points and place.by_hand is None:
        return [_heading_by_hand(question)]
    return [
        _heading(question, each) for key, each in quantities.items() if key not in place.answers
    ]


def places(headings: list[Cell], key: Key, name: str) -> list[Place]:
    """Find each question's columns. The lecturer may have added one for their own question."""
    headed: dict[str, dict[int, str]] = defaultdict(dict)
    for place, heading in enumerate(headings):
        if parts := _HEADING.fullmatch(text_of(heading)):
            headed[parts[1]][place] = parts[2]
    found = [
        _place(each, headed.pop(each.exercise, {}) | headed.pop(each.label, {}))
        for each in key.questions
    ]
    if lacking := [heading for place in found for heading in _lacking(place)]:
        raise InputError(
            "responses",
            "{file} has no column for these answers: {answers}. Fill in the blank that came "
            "with the sheets, and give their answers.xlsx as the key.",
            file=name,
            answers="; ".join(lacking),
        )
    for label, columns in headed.items():
        found.append(_place(Question(label, "", 0), columns))
        if not found[-1].question.points:
            raise InputError(
                "responses",
                "{file} has a column for question {number}, which the key lacks. If it is a "
                "question of your own, head it with its points, like “{example}”.",
                file=name,
                number=label,
                example=_heading_by_hand(Question(label, "", 2)),
            )
    return [place for place in found if place.question.points]
