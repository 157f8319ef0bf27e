"""Read Moodle's Responses report, in any language, against the bank that the quiz drew from.

The report names no question. So each is known by its statement, or else by its right answers.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from solarlib._assessment import bank_items, moodle_points, moodle_report, moodle_times
from solarlib._assessment.attempts import Answered, Attempt, Chosen, Handed, Unmarkable, Worked
from solarlib._assessment.bank_items import Item
from solarlib._assessment.moodle_report import Report, Row
from solarlib._assessment.points import FULL_MARK
from solarlib._assessment.tables import plain, text_of
from solarlib._base.errors import InputError
from solarlib._base.language import joined, say
from solarlib._files.opening import File

_NOTHING = ("", "-")
# Words of the headings, in some of Moodle's languages.
_RIGHT_ANSWER = re.compile(r"\b(right|correct|corret)")
_RESPONSE = re.compile(r"\b(response|respuesta|resposta|reponse|risposta)")
_WORDS_FOR = {
    True: "true verdadero vertader cert verdadeiro vrai wahr vero waar egia",
    False: "false falso fals faux falsch onwaar gezurra",
}
_CHOICES = {word: choice for choice, words in _WORDS_FOR.items() for word in words.split()}


@dataclass(frozen=True)
class _Slot:
    """The columns of one question of the quiz."""

    number: int
    question: int | None
    response: int
    right: int | None


def _slots(report: Report, items: list[Item]) -> list[_Slot]:
    """Each has up to three columns with its number: the question, the response and the answer."""
    columns = defaultdict(list)
    for place, heading in enumerate(map(text_of, report.headings)):
        digits = re.findall(r"\d+", heading)
        if len(digits) == 1 and not moodle_report.is_of_marks(heading):
            columns[int(digits[0])].append(place)
    firsts = (row.text(places[0]) for row in report.rows for places in columns.values())
    has_text = any("___" in cell or bank_items.by_statement(cell, items) for cell in firsts)
    slots = []
    for number, (first, *others) in sorted(columns.items()):
        if len(others) == 2:
            slots.append(_Slot(number, first, *others))
        elif len(others) == 1 and has_text:
            slots.append(_Slot(number, first, others[0], None))
        elif len(others) == 1:
            slots.append(_Slot(number, None, first, others[0]))
    return slots


def _item(row: Row, slot: _Slot, items: list[Item]) -> Item | None:
    """Find the bank's question. Its right answers tell it if the lecturer has reworded it."""
    found = bank_items.by_statement(row.text(slot.question), items)
    found = found or bank_items.by_answers(row.text(slot.right), items)
    # Variants with the same answers are marked alike, if they are of one exercise.
    kinds = {item.exercise.number if item.exercise else item.quick for item in found}
    return found[0] if len(kinds) == 1 else None


def _unreadable(slot: _Slot) -> Unmarkable:
    return Unmarkable(say("The response to question {number} cannot be read.", number=slot.number))


def _choice(row: Row, slot: _Slot, is_true: bool) -> bool | None:
    response, right = row.text(slot.response), row.text(slot.right)
    if response in _NOTHING:
        return None
    if right not in _NOTHING:
        return is_true == (response == right)
    if plain(response) not in _CHOICES:
        raise _unreadable(slot)
    return _CHOICES[plain(response)]


def _worked(item: Item, row: Row, slot: _Slot) -> Worked:
    assert item.exercise
    keys, response = item.exercise.definition.answers, row.text(slot.response)
    ours = [item.exercise.targets[key] for key in keys]
    if len(ours) != len(item.values) or not all(
        target.accepts(value) for target, value in zip(ours, item.values, strict=True)
    ):
        number = item.exercise.number
        raise Unmarkable(
            say("Exercise {number} has changed since the bank was made.", number=number)
        )
    parts = [""] * len(keys) if response in _NOTHING else bank_items.parts(response)
    if parts is None or len(parts) != len(keys):
        raise _unreadable(slot)
    # Moodle writes the right answers in the student's language.
    decimal_mark = re.search(r"\d([.,])\d", row.text(slot.right))
    has_comma = decimal_mark[1] == "," if decimal_mark else None
    return Worked(item.exercise, dict(zip(keys, parts, strict=True)), has_comma)


def _work(row: Row, slot: _Slot, items: list[Item]) -> Worked | Chosen | None:
    """Read the answers to one question. None for an essay, or for a question of the lecturer's."""
    item = _item(row, slot, items)
    if item and item.quick:
        is_true = item.quick.is_true
        return Chosen(say(item.quick.claim), is_true, _choice(row, slot, is_true))
    if item:
        return _worked(item, row, slot) if item.values else None
    if slot.question is None and (right := plain(row.text(slot.right))) in _CHOICES:
        return Chosen("", _CHOICES[right], _choice(row, slot, _CHOICES[right]))
    if slot.question is None or bank_items.is_of_some_bank(row.text(slot.question)):
        raise Unmarkable(say("Question {number} is not one of this bank's.", number=slot.number))
    return None


def _lacks_responses(report: Report, slots: list[_Slot], items: list[Item]) -> bool:
    """With "response" unticked, the right answers stand where the students' would."""
    if any(slot.right is not None for slot in slots):
        return False
    names = " ".join(plain(report.headings[slot.response]) for slot in slots)
    if _RIGHT_ANSWER.search(names) or _RESPONSE.search(names):
        return bool(_RIGHT_ANSWER.search(names))
    # In another language, it shows in answers that are all exact, although some lost marks.
    has_lost_marks = any(
        mark is not None and mark < FULL_MARK for mark in map(report.mark, report.rows)
    )
    cells = [row.text(slot.response) for row in report.rows for slot in slots]
    exact = [bank_items.by_answers(cell, items) for cell in cells if bank_items.parts(cell)]
    return has_lost_marks and bool(exact) and all(exact)


def _lacks_statements(report: Report, slots: list[_Slot], items: list[Item]) -> bool:
    """Tell whether some of the bank's questions were found, and another needs its text."""
    if any(slot.question is not None for slot in slots):
        return False
    found = [any(_item(row, slot, items) for row in report.rows) for slot in slots]
    is_choice = [
        any(plain(row.text(slot.right)) in _CHOICES for row in report.rows) for slot in slots
    ]
    return not slots or (any(found) and not all(map(max, found, is_choice)))


def _require_its_columns(report: Report, slots: list[_Slot], items: list[Item]) -> None:
    if report.questions and not slots:
        raise InputError(
            "responses",
            "{file} is the Grades report, which has no answers. Give it as well as the report "
            "in Results > Responses.",
            file=report.name,
        )
    if _lacks_statements(report, slots, items):
        raise InputError(
            "responses",
            "{file} does not say which question each student had. In Moodle, open Results > "
            "Responses, tick “question text”, show the report, and download it again.",
            file=report.name,
        )
    if _lacks_responses(report, slots, items):
        raise InputError(
            "responses",
            "{file} has the right answers, and not the students'. In Moodle, open Results > "
            "Responses, tick “response”, show the report, and download it again.",
            file=report.name,
        )


def _attempts(report: Report, slots: list[_Slot], items: list[Item]) -> list[Attempt]:
    """Read each row's answers. Their points come later."""
    starts = moodle_times.readings([row.started for row in report.rows])
    ends = moodle_times.readings([row.finished for row in report.rows])
    names = defaultdict(set)
    for row in report.rows:
        names[row.student.email].add(row.student.name)
    attempts = []
    for row, start, end in zip(report.rows, starts, ends, strict=True):
        # Two students may share a name, so only with their own email or ID are two rows joined.
        has_own_email = row.student.email and len(names[row.student.email]) == 1
        owner = row.student if has_own_email or row.student.identity else row.line
        when = tuple(each + (end[i] if end else ()) for i, each in enumerate(start))
        attempt = Attempt(row.line, row.student, owner, say("row {line}", line=row.line), when=when)
        try:
            if not row.is_handed_in:
                attempt = replace(attempt, is_handed_in=False)
                was_started = any(
                    row.text(slot.question or slot.right) not in _NOTHING for slot in slots
                )
                raise Unmarkable(
                    say("The attempt was not handed in.")
                    if was_started
                    else say("There is no attempt.")
                )
            if any(cell != "" for cell in row.cells[len(report.headings) :]):
                raise Unmarkable(say("The row has more cells than there are headings."))
            answers = [Answered(str(slot.number), 0, _work(row, slot, items)) for slot in slots]
            if not any(
                each.work or _item(row, slot, items)
                for each, slot in zip(answers, slots, strict=True)
            ):
                raise Unmarkable(
                    say("Question {number} is not one of this bank's.", number=slots[0].number)
                )
            attempts.append(replace(attempt, answers=answers, moodle_mark=report.mark(row)))
        except Unmarkable as error:
            attempts.append(replace(attempt, fault=str(error)))
    return attempts


def _with_grades(attempts: list[Attempt], report: Report, grades: Report, questions: int) -> Handed:
    rows = moodle_points.matched(report, grades, questions)

    def graded(attempt: Attempt) -> Attempt:
        if attempt.fault:
            return attempt
        try:
            if attempt.line not in rows:
                raise Unmarkable(
                    say(
                        "The Grades report lacks this attempt. Download it again, with every "
                        "attempt."
                    )
                )
            pairs = zip(attempt.answers, grades.questions.values(), strict=True)
            row = rows[attempt.line]
            answers = [moodle_points.with_grades(each, scale, row) for each, scale in pairs]
        except Unmarkable as error:
            return replace(attempt, fault=str(error))
        notes = tuple(
            say(
                "Question {number} keeps the mark that it has in Moodle, which was changed by "
                "hand or by a penalty.",
                number=each.label,
            )
            for each in answers
            if each.work and each.given is not None
        )
        return replace(attempt, answers=answers, moodle_mark=grades.mark(row), notes=notes)

    rule = say("Each question has its weight in the quiz, and its answers share that equally.")
    answered = {row.student for row in report.rows}
    lacking = say("The Responses report lacks this student.")
    only_graded = (
        Attempt(0, row.student, row.student, grades.name, fault=lacking, is_handed_in=False)
        for row in grades.rows
        if row.student not in answered
    )
    return Handed([*map(graded, attempts), *only_graded], (rule,), allows_several=True)


def _with_equal_shares(attempts: list[Attempt], report: Report) -> Handed:
    """Mark with no Grades report, unless Moodle's totals show that the quiz needs one."""
    sound = [(each, row) for each, row in zip(attempts, report.rows, strict=True) if not each.fault]
    others = dict.fromkeys(each.label for one, _ in sound for each in one.answers if not each.work)
    agree = (
        any(each.work for each in one.answers)
        and (not report.total or moodle_points.agrees_with_equal_shares(one.answers, report, row))
        for one, row in sound
    )
    # Totals that are all 0 agree with any weights.
    is_unproven = others and report.total and not any(one.moodle_mark for one, _ in sound)
    if not all(agree) or is_unproven:
        text = say(
            "Moodle's totals in {file} are not those of equal shares, so nothing has been marked. "
            "The quiz may have its own weights or questions, or a mark that was changed by hand. "
            "Give its Grades report too.",
            file=report.name,
        )
        raise InputError("grades", joined([text, say(moodle_points.HOW_TO_GET_GRADES)]))
    shared = [
        replace(each, answers=moodle_points.in_equal_shares(each.answers)) for each in attempts
    ]
    warning = say(
        "These questions are essays or your own, and are no part of the marks: {numbers}.",
        numbers=", ".join(others),
    )
    rule = say("Each asked answer has an equal share of the 10 points.")
    return Handed(shared, (rule,), (warning,) if others else (), allows_several=True)


def read(responses: File, key: File, grades: File | None = None) -> Handed:
    """Read the attempts, with their points from the Grades report if there is one."""
    report = moodle_report.read(responses)
    graded = moodle_report.read(grades) if grades else None
    if graded and report.questions and not graded.questions:  # they came in the other order
        report, graded = graded, report
    items = bank_items.read(key)
    slots = _slots(report, items)
    _require_its_columns(report, slots, items)
    attempts = _attempts(report, slots, items)
    if graded:
        return _with_grades(attempts, report, graded, len(slots))
    return _with_equal_shares(attempts, report)
