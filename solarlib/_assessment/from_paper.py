"""Read a spreadsheet of the answers on our sheets, against the key of their set."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from solarlib._assessment import (
    blank,
    columns,
    owners,
    paper_key,
    paper_parts,
    papers,
    points,
    students,
    tables,
)
from solarlib._assessment.attempts import Answered, Attempt, Handed, Unmarkable, Worked
from solarlib._assessment.blank import Place
from solarlib._assessment.paper_key import Key
from solarlib._assessment.students import Student
from solarlib._assessment.tables import Cell, cell_at, number_of, plain, text_of
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._files.opening import File

_SHEET = re.compile(r"(n\w*\W* (de )?)?(sheet|hoja)( number)?")
# A dash is how people write that there was no answer.
_NO_ANSWER = re.compile("[-–—]+")
_ABSENT = re.compile(r"n\W*p\W*|no (se )?present\w*(/a)?\.?|ausente|absent|no.?show")


@dataclass(frozen=True)
class _Row:
    """`listed` is its student's place in the class list."""

    attempt: Attempt
    sheet: int | None
    listed: int | None


def _as_an_answer(cell: Cell) -> Cell:
    return "" if _NO_ANSWER.fullmatch(text_of(cell)) else cell


def _absence(row: list[Cell], places: list[Place]) -> str:
    """Say why the row is no paper's, if it is not. With words and no number, it may not be."""
    cells = (cell_at(row, i) for place in places for i in (*place.answers.values(), place.by_hand))
    texts = [text_of(cell) for cell in cells if cell != ""]
    words = [text for text in texts if not _NO_ANSWER.fullmatch(text)]
    numbers = [text for text in words if re.search(r"\d", text)]
    if any(_ABSENT.fullmatch(plain(cell)) for cell in row) and all(
        number_of(each) == 0 for each in numbers
    ):
        return say("Absent.")
    if numbers:
        return ""
    if words:
        return say(
            "It has no numbers, only “{typed}”. For a blank paper, type a dash.", typed=words[0]
        )
    return "" if texts else say("It has no answers. For a blank paper, type a dash.")


def _by_hand(cell: Cell, place: Place) -> float | None:
    """Read the lecturer's mark for a question. A dash is 0 only where we have no mark to give."""
    label, most, text = place.question.label, place.question.points, text_of(cell)
    if text == "" and not place.answers:
        raise Unmarkable(
            say(
                "Question {number} needs your mark. Type it, or a dash if there was no answer.",
                number=label,
            )
        )
    if text == "" or _NO_ANSWER.fullmatch(text):
        return None if place.answers else 0
    given, slash, out_of = (part.strip() for part in text.partition("/"))
    mark = number_of(given)
    if mark is None or not 0 <= mark <= most or (slash and number_of(out_of) != most):
        raise Unmarkable(
            say(
                "The mark by hand of question {number} is “{typed}”. Type a number from 0 to "
                "{most}.",
                number=label,
                typed=text,
                most=points.shown(most),
            )
        )
    return mark


def _answers(row: list[Cell], places: list[Place], sheet: int, key: Key) -> list[Answered]:
    exercises, answers = key.exercises(sheet), []
    for place in places:
        question = place.question
        typed = {name: _as_an_answer(cell_at(row, i)) for name, i in place.answers.items()}
        work = Worked(exercises[question.exercise], typed) if typed else None
        title = say(exercise(question.exercise).definition.title) if question.exercise else ""
        given = _by_hand(cell_at(row, place.by_hand), place)
        answers.append(Answered(question.label, question.points, work, given, title))
    return answers


def _rows(
    headings: list[Cell], body: list[tuple[int, list[Cell]]], places: list[Place], key: Key
) -> list[_Row]:
    body = [(line, row) for line, row in body if row != headings]
    who = columns.by_headings(headings, [row for _, row in body])
    of_sheet = next((i for i, each in enumerate(headings) if _SHEET.fullmatch(plain(each))), None)
    typed = students.without_shared_identities([who.student(row) for _, row in body])
    rows = []
    for (line, row), student in zip(body, typed, strict=True):
        sheet = owners.sheet_of(cell_at(row, of_sheet), student, key)
        owner, absence = owners.of(student, sheet, key), _absence(row, places)
        place = (
            papers.place_in_the_list(owner.listed) if owner.listed else say("row {line}", line=line)
        )
        notes = (owner.note,) if owner.note else ()
        attempt = Attempt(line, owner.student, line, place, is_handed_in=not absence, notes=notes)
        try:
            if sheet is None:
                raise Unmarkable(say("It names no sheet of this key."))
            if fault := absence or owner.fault:
                raise Unmarkable(fault)
            if any(cell != "" for cell in row[len(headings) :]):
                raise Unmarkable(say("The row has more cells than there are headings."))
            attempt = replace(attempt, answers=_answers(row, places, sheet, key))
        except Unmarkable as error:
            attempt = replace(attempt, fault=str(error))
        rows.append(_Row(attempt, sheet, owner.listed))
    return rows


def _one_for_each_paper(rows: list[_Row]) -> list[_Row]:
    """Drop the empty row of a student who sat another sheet, and join the rows of one paper."""
    sat = {row.listed for row in rows if row.attempt.is_handed_in} - {None}
    by_paper = defaultdict(list)
    for row in rows:
        if row.attempt.is_handed_in or row.listed not in sat:
            by_paper[row.sheet or -row.attempt.line, row.listed or row.attempt.student].append(row)
    kept = []
    for own in by_paper.values():
        first, *others = [row for row in own if row.attempt.is_handed_in] or own[:1]
        if any(row.attempt.answers != first.attempt.answers for row in others):
            lines = ", ".join(str(row.attempt.line) for row in (first, *others))
            fault = say(
                "Sheet {sheet} has different answers in rows {rows}. Keep one, or mend the "
                "sheet's number.",
                sheet=first.sheet,
                rows=lines,
            )
            first = replace(first, attempt=replace(first.attempt, fault=fault))
        kept.append(first)
    return kept


def _named(row: _Row) -> Attempt:
    if row.attempt.student.label:
        return row.attempt
    name = (
        say("Sheet {number}", number=row.sheet)
        if row.sheet
        else say("Row {line}", line=row.attempt.line)
    )
    return replace(row.attempt, student=Student(name))


def read(responses: File, key_file: File) -> Handed:
    """Read each paper, and add each student of the class list who has none."""
    every, key = tables.sheets(responses), paper_key.read(key_file)
    if (codes := blank.codes_in(every)) and not codes & key.codes:
        raise InputError(
            "key",
            "{key} is the key of another set of sheets. Give the one made with {file}.",
            key=key_file.name,
            file=responses.name,
        )
    headings, body = blank.table(every)
    places = blank.places(headings, key, responses.name)
    rows = _one_for_each_paper(_rows(headings, body, places, key))
    with_rows, no_row = {row.listed for row in rows}, say("The file has no row for them.")
    missing = (
        Attempt(0, each, -sheet, papers.place_in_the_list(sheet), fault=no_row, is_handed_in=False)
        for sheet, each in key.students.items()
        if each.label and sheet not in with_rows
    )
    changed = tuple(
        say(
            "{question} is worth {points}, as the blank says and the key does not.",
            question=paper_parts.question_name(each.label),
            points=points.in_words(each.points),
        )
        for each in (place.question for place in places)
        if each not in key.questions
    )
    rule = say("The answers to a question share its points equally.")
    return Handed([*map(_named, rows), *missing], (rule,), changed)
