"""What Moodle's Responses and Grades reports share: a row for each attempt, in any language."""

import re
from dataclasses import dataclass, replace

from solarlib._assessment import columns, moodle_times, students, tables
from solarlib._assessment.moodle_times import Time
from solarlib._assessment.points import FULL_MARK
from solarlib._assessment.students import Student
from solarlib._assessment.tables import Cell, Rows, cell_at, number_of, plain, text_of
from solarlib._files.opening import File

# Such as "Grade/10,00", or with a question's number "Q. 2 /2.86".
_OUT_OF = re.compile(r"\D+?(?:(\d+)\D*?)?/\s*(\d+(?:[.,](\d+))?)")
# Only for a report whose times and grade have been deleted.
_NOT_HANDED_IN = re.compile(r"in progress|overdue|never submitted|en curso|atrasado|nunca .*")


@dataclass(frozen=True)
class Scale:
    """A column of marks. Moodle shows each to within `rounding`."""

    column: int
    most: float
    rounding: float


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[Cell]
    student: Student
    started: Time | None
    finished: Time | None
    is_handed_in: bool = True

    def text(self, column: int | None) -> str:
        """Give a cell, less the apostrophe that Moodle puts before what looks like a formula."""
        return re.sub(r"^'(?=[-=+@])", "", text_of(cell_at(self.cells, column)))


@dataclass(frozen=True)
class Report:
    """`total` is missing if the quiz's maximum grade is 0. `questions` are the Grades report's."""

    name: str
    headings: list[Cell]
    rows: list[Row]
    total: Scale | None
    questions: dict[int, Scale]

    def mark(self, row: Row) -> float | None:
        """Give Moodle's mark for the attempt, out of 10."""
        grade = number_of(row.text(self.total.column)) if self.total else None
        return FULL_MARK * grade / self.total.most if self.total and grade is not None else None


def is_of_marks(heading: Cell) -> bool:
    return bool(_OUT_OF.fullmatch(text_of(heading)))


def _scales(headings: list[Cell]) -> tuple[Scale | None, dict[int, Scale]]:
    total, questions = None, {}
    for place, heading in enumerate(headings):
        if found := _OUT_OF.fullmatch(text_of(heading)):
            scale = Scale(place, number_of(found[2]) or 0, 0.5 / 10 ** len(found[3] or ""))
            if found[1]:
                questions[int(found[1])] = scale
            elif scale.most:
                total = scale
    return total, dict(sorted(questions.items()))


def _who(headings: list[Cell], rows: Rows) -> columns.Columns:
    """In a language that we do not know, the names are still the first two columns."""
    found = columns.by_headings(headings, rows)
    if found.surnames or (found.names and found.email == 1):
        return found
    return replace(found, surnames=(0,), names=() if found.email == 1 else (1,))


def _start_column(headings: list[Cell], rows: Rows) -> int | None:
    """Find the first column of times. The attempts' ends are in the next."""
    for place, heading in enumerate(headings):
        is_of_a_question = re.search(r"\d", text_of(heading))
        if not is_of_a_question and any(moodle_times.read(cell_at(row, place)) for row in rows):
            return place
    return None


def _headings_at(rows: Rows) -> int:
    """Find the headings, under any title that the lecturer has added."""
    numbered = (
        sum(bool(re.search(r"\D1\b", text_of(cell))) or is_of_marks(cell) for cell in row)
        for row in rows
    )
    return next(
        (i for i, count in enumerate(numbered) if count and sum(c != "" for c in rows[i]) > 2), 0
    )


def _is_an_average(row: list[Cell], headings: list[Cell]) -> bool:
    """Tell a row such as "Overall average", which has nothing but that name and marks."""
    others = (cell_at(row, place) for place, each in enumerate(headings) if not is_of_marks(each))
    return sum(cell != "" for cell in others) <= 1


def _is_handed_in(row: Row, total: Scale | None, start: int | None) -> bool:
    """Moodle puts a dash for the grade and the end of an attempt that was not handed in."""
    ends = [total.column if total else None, None if start is None else start + 1]
    if ends == [None, None]:
        return not any(_NOT_HANDED_IN.fullmatch(plain(cell)) for cell in row.cells)
    return "-" not in map(row.text, ends)


def read(file: File) -> Report:
    """Read the attempts. The rows of averages, which are no student's, are left out."""
    numbered = tables.numbered(tables.sheets(file)[0])
    (_, headings), *body = numbered[_headings_at([row for _, row in numbered]) :]
    body = [
        (line, row) for line, row in body if row != headings and not _is_an_average(row, headings)
    ]
    cells = [row for _, row in body]
    (total, questions), start = _scales(headings), _start_column(headings, cells)
    who = _who(headings, cells)
    named = students.without_shared_identities([who.student(row) for row in cells])
    rows = []
    for (line, row), student in zip(body, named, strict=True):
        times = [
            None if start is None else moodle_times.read(cell_at(row, start + i)) for i in (0, 1)
        ]
        made = Row(line, row, student, times[0], times[1])
        rows.append(replace(made, is_handed_in=_is_handed_in(made, total, start)))
    return Report(file.name, headings, rows, total, questions)
