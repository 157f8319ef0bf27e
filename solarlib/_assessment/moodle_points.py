"""What each question of a quiz is worth, and the marks that the lecturer gave in Moodle."""

import re
from collections.abc import Sequence
from dataclasses import replace

from solarlib._assessment.attempts import Answered, Chosen, Unmarkable, Worked
from solarlib._assessment.moodle_report import Report, Row, Scale
from solarlib._assessment.points import FULL_MARK
from solarlib._assessment.tables import number_of, text_of
from solarlib._base.errors import InputError
from solarlib._base.language import joined, later, say

HOW_TO_GET_GRADES = later(
    "In Moodle, open Results > Grades, set “Marks for each question” to Yes, show the report, and "
    "download it."
)
_LEADING_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.I)
_USUAL_ANSWER = re.compile(r"(-?\d+([.,]\d+)?( ?[^\d\s.,:x×*e][^\s,]*)?)?")  # or a blank
_EXACT = 1e-6


def _as_moodle_reads(typed: str, has_decimal_comma: bool) -> float | None:
    """Read a number as Moodle does with deferred feedback, where a unit after it is ignored."""
    text = typed.replace(" ", "")
    text = text.replace(",", "." if has_decimal_comma and "." not in text else "")
    found = _LEADING_NUMBER.match(text)
    return float(found[0]) if found else None


def size(work: Worked | Chosen | None) -> int:
    """Count the answers that a question asks for."""
    return len(work.typed) if isinstance(work, Worked) else int(work is not None)


def _right_in_moodle(work: Worked | Chosen, has_decimal_comma: bool) -> int:
    if isinstance(work, Chosen):
        return int(work.choice == work.is_true)
    if work.has_decimal_comma is not None:
        has_decimal_comma = work.has_decimal_comma
    values = {
        key: _as_moodle_reads(text_of(each), has_decimal_comma) for key, each in work.typed.items()
    }
    targets = work.exercise.targets
    return sum(value is not None and targets[key].accepts(value) for key, value in values.items())


def _shares_in_moodle(works: Sequence[Worked | Chosen]) -> list[float]:
    """Give the share of these answers that Moodle accepts, for each language a student may have."""
    asked = sum(map(size, works))
    return [sum(_right_in_moodle(each, comma) for each in works) / asked for comma in (False, True)]


def in_equal_shares(answers: list[Answered]) -> list[Answered]:
    """Give each asked answer the same share of the 10 points. What is not ours is left out."""
    ours = [each for each in answers if each.work]
    asked = sum(size(each.work) for each in ours)
    return [replace(each, points=FULL_MARK * size(each.work) / asked) for each in ours]


def agrees_with_equal_shares(answers: list[Answered], report: Report, row: Row) -> bool:
    """Tell whether Moodle's total is what equal shares give to the answers that Moodle accepts."""
    assert report.total
    total, works = report.mark(row), [each.work for each in answers if each.work]
    slack = FULL_MARK * report.total.rounding / report.total.most + _EXACT
    return total is not None and any(
        abs(FULL_MARK * share - total) <= slack for share in _shares_in_moodle(works)
    )


def _is_changed_by_hand(work: Worked | Chosen, mark: float, scale: Scale) -> bool:
    """Tell whether Moodle's mark for a question of ours is not one that it gives by itself.

    We may misjudge how it reads an odd answer. So there, a lower mark proves nothing.
    """
    by_itself = [scale.most * share for share in _shares_in_moodle([work])]
    if any(abs(each - mark) <= 2 * scale.rounding + _EXACT for each in by_itself):
        return False
    typed = work.typed.values() if isinstance(work, Worked) else ()
    return mark > max(by_itself) or all(_USUAL_ANSWER.fullmatch(text_of(each)) for each in typed)


def with_grades(answered: Answered, scale: Scale, graded: Row) -> Answered:
    """Give a question its weight, and Moodle's mark if it is the lecturer's to give."""
    text = graded.text(scale.column)
    mark = 0 if text == "-" else number_of(text)
    if mark is None:
        raise Unmarkable(
            say(
                "Question {number} has no mark in Moodle yet. Mark it there, and download the "
                "Grades report again.",
                number=answered.label,
            )
        )
    is_ours = answered.work and not _is_changed_by_hand(answered.work, mark, scale)
    return replace(answered, points=scale.most, given=None if is_ours else mark)


def _fingerprint(row: Row) -> object:
    return row.student, *(each and each.fingerprint for each in (row.started, row.finished))


def matched(responses: Report, grades: Report, questions: int) -> dict[int, Row]:
    """Find each attempt's row in the Grades report, by its student and its times."""
    names = {"grades": grades.name, "responses": responses.name}
    if not any(each.most for each in grades.questions.values()):
        text = say("{grades} has no marks for each question.", grades=grades.name)
        raise InputError("grades", joined([text, say(HOW_TO_GET_GRADES)]))
    waiting: dict[object, list[Row]] = {}
    for row in grades.rows:
        waiting.setdefault(_fingerprint(row), []).append(row)
    found = {}
    for row in responses.rows:
        # Two attempts may have the same minutes, and then their totals tell them apart.
        if alike := waiting.get(_fingerprint(row)):
            same_total = (each for each in alike if grades.mark(each) == responses.mark(row))
            found[row.line] = next(same_total, alike[0])
            alike.remove(found[row.line])
    if not found or len(grades.questions) != questions:
        raise InputError(
            "grades",
            "{grades} is not of the same quiz as {responses}. Download both reports of one "
            "quiz, in the same language.",
            **names,
        )
    return found
