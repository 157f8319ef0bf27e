"""What Moodle's Responses and Grades reports share: a row for each attempt, in any language."""

import re
from dataclasses import dataclass, replace

from publish.term import columns, moodle_times, students, tables
from publish.term.moodle_times import Time
from publish.term.points import FULL_MARK
from publish.term.students import Student
from publish.term.tables import Cell, File, Rows, cell_at, number_of, plain, text_of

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
    is_handed_in: bool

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
    return total, questions


def _who(headings: list[Cell], rows: Rows) -> columns.Columns:
    """In a language that we do not know, the names are still the first two columns."""
    found = columns.by_headings(headings, rows)
    if found.surnames or (found.names and found.email == 1):
        return found
    return replace(found, surnames=(0,), names=() if found.email == 1 else (1,))


def _start_column(headings: list[Cell], rows: Rows) -> int | None:
    """Find the first column of times before the questions. The attempts' ends are in the next."""
    for place, heading in enumerate(headings):
        if re.search(r"\d", text_of(heading)):
            break
        if any(moodle_times.read(cell_at(row, place)) for row in rows):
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


def read(file: File) -> Report:
    """Read the attempts. The rows of averages, which are no student's, are left out."""
    numbered = tables.numbered(tables.sheets(file)[0])
    (_, headings), *body = numbered[_headings_at([row for _, row in numbered]) :]
    cells = [row for _, row in body]
    (total, questions), start = _scales(headings), _start_column(headings, cells)
    who = _who(headings, cells)
    named = students.without_shared_identities([who.student(row) for row in cells])
    first_number = next(
        (i for i, each in enumerate(headings) if re.search(r"\d", text_of(each))), 1
    )
    rows = []
    for (line, row), student in zip(body, named, strict=True):
        if row == headings or all(cell == "" for cell in row[1:first_number]):
            continue
        times = (
            [None, None]
            if start is None
            else [moodle_times.read(cell_at(row, start + i)) for i in (0, 1)]
        )
        made = Row(line, row, student, times[0], times[1], is_handed_in=True)
        ends = [total and total.column, None if start is None else start + 1]
        is_open = any(made.text(column) == "-" for column in ends if column) or any(
            _NOT_HANDED_IN.fullmatch(plain(cell)) for cell in row[:first_number]
        )
        rows.append(replace(made, is_handed_in=not is_open))
    return Report(file.name, headings, rows, total, questions)
