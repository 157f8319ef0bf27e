"""Read a class list."""

import re
from collections import Counter
from dataclasses import replace

from solarlib._assessment import columns, students, tables
from solarlib._assessment.columns import Columns
from solarlib._assessment.students import Student
from solarlib._assessment.tables import Cell, Rows, cell_at, plain, text_of
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.opening import File

_Numbered = list[tuple[int, list[Cell]]]
_HEADINGS_WITHIN = 20  # rows
# "Estudiante" alone may be a title or a student's role, so "Nombre" in another row outweighs it.
_WEIGHT_OF_A_ROLE = 0.5


def _weight_as_headings(row: list[Cell], rows: Rows) -> float:
    """Count the cells that name a column. A row with an email is a student's, and gets 0."""
    if columns.email_column([row]) is not None:
        return 0
    weight = 0.0
    for place, cell in enumerate(row):
        if not columns.kind_of(cell):
            continue
        repeats_in_its_column = any(cell_at(other, place) == cell for other in rows if other != row)
        if not repeats_in_its_column:
            weight += _WEIGHT_OF_A_ROLE if re.fullmatch(columns.ROLE, plain(cell)) else 1
    return weight


def _located(numbered: _Numbered) -> tuple[Columns, _Numbered]:
    """Find the columns, and the rows under the headings. A title may stand above those."""
    rows = [row for _, row in numbered]
    weights = [_weight_as_headings(row, rows) for row in rows[:_HEADINGS_WITHIN]]
    if not any(weights):
        return columns.by_cells(rows), numbered
    headings = rows[max(range(len(weights)), key=lambda i: (weights[i], i))]
    # A list of several pages repeats its headings.
    body = [(line, row) for line, row in numbered[rows.index(headings) :] if row != headings]
    if len(headings) == 1:  # then the comma of "García, Ana" parts no columns
        body = [(line, [", ".join(map(text_of, row))]) for line, row in body]
    cells = [row for _, row in body]
    found = columns.by_headings(headings, cells)
    if not (found.surnames or found.names):  # in a language that we do not know
        guessed = columns.by_cells(cells)
        found = replace(found, surnames=guessed.surnames, names=guessed.names)
    return found, body


def _is_a_student(student: Student) -> bool:
    """A line such as "Total: 80" or "Grupo A" may stand among the names."""
    is_a_line = ":" in student.name + student.identity or columns.GROUP.match(plain(student.name))
    return bool(student.email or (re.search(r"\w", student.label) and not is_a_line))


def _notes_on_repeats(listed: list[Student]) -> list[str]:
    def repeated(texts: list[str]) -> str:
        counts = Counter(map(plain, filter(None, texts)))
        return "; ".join({plain(each): each for each in texts if counts[plain(each)] > 1}.values())

    notes = []
    if names := repeated([each.name for each in listed]):
        text = say(
            "These names are in the list more than once: {names}. Each row has its own sheet, "
            "which says whose it is.",
            names=names,
        )
        notes.append(text)
    if emails := repeated([each.email for each in listed]):
        text = say(
            "These emails are in the list more than once, so a gradebook cannot match them: "
            "{emails}.",
            emails=emails,
        )
        notes.append(text)
    if count := sum(not each.email for each in listed):
        notes.append(
            say("Students with no email, whom a gradebook cannot match: {count}.", count=count)
        )
    return notes


def with_spares(listed: list[Student], count: int) -> list[Student]:
    """Add the sheets beyond the list, which are spare ones with no name."""
    return listed + [Student()] * (count - len(listed))


def read(file: File) -> tuple[list[Student], list[str]]:
    """Give the students in the order of the list, and notes on what was understood."""
    first, *others = tables.sheets(file)
    try:
        found, body = _located(tables.numbered(first))
    except columns.TwoReadings as doubt:
        raise InputError(
            "roster",
            "{file} does not say whether “{second}” is part of the name “{first}”. Add a "
            "first row that names the columns, such as “Surname” and “Name”, or “Name” and "
            "“Town”.",
            file=file.name,
            first=doubt.row[0],
            second=doubt.row[1],
        ) from None
    everyone = {line: found.student(row) for line, row in body}
    listed = students.without_shared_identities(list(filter(_is_a_student, everyone.values())))
    if not any(each.label for each in listed):
        raise InputError(
            "roster",
            "{file} has no names that we can find. Head their column “Name”.",
            file=file.name,
        )
    notes = [
        say(
            "Students in the list: {count}, from {first} to {last}.",
            count=len(listed), first=listed[0].label, last=listed[-1].label,
        )
    ]  # fmt: skip
    if lines := [str(line) for line, each in everyone.items() if not _is_a_student(each)]:
        notes.append(
            say("These rows name no student, and get no sheet: {rows}.", rows=", ".join(lines))
        )
    if others:
        notes.append(say("Only the first sheet of {file} was read.", file=file.name))
    return listed, notes + _notes_on_repeats(listed)
