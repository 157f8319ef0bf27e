"""The key of a set of sheets, as the files that are written and that `mark` reads back.

Its sheets and columns are known by their places, so that its language does not matter.
"""

import csv
import hashlib
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solarlib._assessment import students, tables
from solarlib._assessment.papers import Paper, Papers, Question
from solarlib._assessment.students import Student
from solarlib._assessment.tables import Rows, cell_at, text_of
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._files import xlsx
from solarlib._files.opening import File
from solarlib._files.xlsx import Cell, Sheet
from solarlib._parsing.numbers import values as numbers_in
from solarlib._teaching.exercises.definition import WIDER_SEEDS
from solarlib._teaching.exercises.exercise import Exercise


class Answer(NamedTuple):
    """A row of answers.csv, whose columns have these names."""

    sheet: int
    exercise: str
    seed: int | None
    key: str
    quantity: str
    value: str
    tolerance: str
    unit: str


@dataclass(frozen=True)
class Key:
    """`answers` and `students` are by the sheet's number. `codes` are those its blank may have."""

    answers: dict[int, list[Answer]]
    students: dict[int, Student]
    questions: list[Question]
    codes: set[str]

    def exercises(self, sheet: int) -> dict[str, Exercise]:
        """Make a sheet's exercises again, and refuse any that no longer gives the key's answers."""
        found = {each.exercise: exercise(each.exercise, each.seed) for each in self.answers[sheet]}
        for each in self.answers[sheet]:
            target = found[each.exercise].targets.get(each.key)
            if target is None or not target.accepts(float(each.value)):
                raise InputError(
                    "key",
                    "Exercise {number} has changed since the sheets were made.",
                    number=each.exercise,
                )
        return found


def _answers(made: Papers) -> list[Answer]:
    answers = []
    for paper in made.papers:
        for _, chosen, name in made.asked(paper):
            target = chosen.targets[name]
            numbers = f"{target.right.value:.6g}", f"{target.right.tolerance:.2g}"
            names = paper.number, chosen.number, chosen.seed, name, target.quantity.name
            answers.append(Answer(*names, *numbers, target.quantity.unit))
    return answers


def as_csv(made: Papers) -> bytes:
    text = io.StringIO(newline="")
    csv.writer(text).writerows([Answer._fields, *_answers(made)])
    return text.getvalue().encode("utf-8-sig")  # with the mark, a spreadsheet reads the ² of units


def who(paper: Paper) -> list[Cell]:
    return [paper.number, paper.student.name, paper.student.email, paper.student.identity]


def headings_of_who() -> list[Cell]:
    return [say("Sheet"), say("Name"), say("Email"), "ID"]


def as_xlsx(made: Papers) -> bytes:
    """Write the answers, who has each sheet, the questions' points, and the seed."""
    headings = [
        say("Sheet"), say("Exercise"), say("Seed"), say("Step"), say("Quantity"), say("Value"),
        say("Tolerance, ±"), say("Unit"),
    ]  # fmt: skip
    rows: list[Sequence[Cell]] = [headings]
    for answer in _answers(made):
        # A spreadsheet keeps 15 digits of a number.
        seed = str(answer.seed) if (answer.seed or 0) in WIDER_SEEDS else answer.seed
        names = answer.sheet, answer.exercise, seed, answer.key, answer.quantity
        rows.append([*names, float(answer.value), float(answer.tolerance), answer.unit])
    questions: list[Sequence[Cell]] = [
        [say("Question"), say("Exercise"), say("Points"), say("Your own text")]
    ]
    questions += [[each.label, each.exercise, each.points, each.text] for each in made.questions]
    about = [
        [say("Code of the set"), say("Seed, to keep from the students")],
        [made.code, str(made.seed)],
    ]
    return xlsx.content([
        Sheet(say("Answers"), rows),
        Sheet(say("Students"), [headings_of_who(), *map(who, made.papers)]),
        Sheet(say("Questions"), questions),
        Sheet(say("Seed"), about),
    ])  # fmt: skip


def _code_in_version_1(answers: list[Answer]) -> str:
    """Give the code of a blank of version 1, which came from the first sheet's variants."""
    variants = sorted({f"{each.exercise}/{each.seed}" for each in answers})
    return "set-" + hashlib.sha256(" ".join(variants).encode()).hexdigest()[:8]


def _key(answers: Rows, listed: Rows, questions: Rows, about: Rows) -> Key:
    """Version 1 has no questions and no seed, and answers.csv has no students either."""

    def texts(row: list[tables.Cell], count: int) -> list[str]:
        return [text_of(cell_at(row, place)) for place in range(count)]

    by_sheet: dict[int, list[Answer]] = {int(row[0]): [] for row in listed}
    for row in answers:
        sheet, number, seed, step, name, value, *rest = texts(row, len(Answer._fields))
        value = str(min(numbers_in(value), key=abs))
        answer = Answer(int(sheet), exercise(number).number, int(seed), step, name, value, *rest)
        by_sheet.setdefault(answer.sheet, []).append(answer)
    first = by_sheet[min(by_sheet)]
    numbers = [each.exercise for each in first]
    asked = [Question(text_of(row[0]), text_of(row[1]), float(row[2])) for row in questions]
    asked = asked or [Question(each, each, numbers.count(each)) for each in dict.fromkeys(numbers)]
    if not asked:
        raise ValueError
    named = students.without_shared_identities(
        [students.as_listed(*texts(row, 4)[1:]) for row in listed]
    )
    by_number = dict(zip((int(row[0]) for row in listed), named, strict=True))
    codes = {_code_in_version_1(first), *(text_of(row[0]) for row in about)}
    return Key(by_sheet, by_number, asked, codes)


def read(file: File) -> Key:
    """Read answers.xlsx or answers.csv, of any release."""
    found = [
        [row for _, row in tables.numbered(rows)][1:] for rows in tables.sheets(file, tables.KEY)
    ]
    try:
        return _key(*[*found, [], [], []][:4])
    except (ValueError, IndexError):
        raise InputError(
            "key",
            "{file} is not a key. Give the Moodle bank, or the answers.xlsx of the sheets.",
            file=file.name,
        ) from None
