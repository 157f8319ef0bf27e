"""Answer the forms of "For lecturers", with solarlib/_assessment."""

import io
import json
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import urljoin
from zipfile import ZIP_DEFLATED, ZipFile

from markupsafe import Markup

from app.forms import report
from app.forms.fields import Answer, Filled, Refusal, answered, blaming
from app.forms.lecturer_forms import BANK, HEADING, MARK, SHEETS
from solarlib._assessment import (
    bank,
    bank_items,
    blank,
    formulas,
    outputs,
    paper_key,
    papers,
    points,
    printed,
    roster,
    scoring,
    selection,
)
from solarlib._assessment import report as pages
from solarlib._assessment.students import Student
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._files.opening import File
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/lecturer.html")
_USUAL_CLASS = 30
_LARGEST_SEED = 10**40


def _whole(filled: Filled, name: str, least: int, most: int) -> int:
    digits = filled.text(name).replace(" ", "")
    with blaming(name):
        return checks.whole(name, int(digits) if digits.isdecimal() else digits, least, most)


def _seed(filled: Filled) -> int | None:
    return _whole(filled, "seed", 0, _LARGEST_SEED) if filled.text("seed") else None


def _numbers(filled: Filled) -> list[str]:
    with blaming("exercises"):
        return selection.numbers([filled.text("exercises")])


def _file(filled: Filled, name: str) -> File:
    file = filled[name]
    return File(file.name, file.getvalue(), name)


def _load_spreadsheets() -> None:
    """If the page lacks this, it loads it and starts again. That is better done before the work."""
    import openpyxl  # noqa: F401


def _bank(filled: Filled) -> Markup:
    count, seed = _whole(filled, "variants", 1, bank.MOST_VARIANTS), _seed(filled)
    questions = None if filled["questions"] == "yes" else [bank.NO_QUESTIONS]
    made = bank.make(_numbers(filled), count, seed, questions)
    keep = say("Import it once, and keep the file: you will need it to mark.")
    name = f"bank-{made.code if seed is None else seed}.xml"
    return report.download(say("Save the bank"), name, made.content) + report.PARTS.notes(
        [keep, *made.notes]
    )


def _students(filled: Filled) -> tuple[list[Student], list[str]]:
    with blaming("roster"):
        students, notes = (
            roster.read(_file(filled, "roster")) if filled.text("roster") else ([], [])
        )
    count = len(students) or _USUAL_CLASS
    if filled.text("students"):
        count = _whole(filled, "students", max(len(students), 1), papers.MOST_STUDENTS)
    return roster.with_spares(students, count), notes


def _order(filled: Filled) -> papers.Order:
    numbers, own = _numbers(filled), re.split(r"\n\s*\n", filled.text("own"))
    own = [each.strip() for each in own if each]
    with blaming("own"):
        papers.require_room(own)
    with blaming("points"):
        if filled.text("points"):
            points.read(filled.text("points"), len(numbers) + len(own))
    for name in HEADING:
        with blaming(name):
            papers.require_one_line(filled.text(name))
    heading = papers.Heading(**{name: filled.text(name) for name in HEADING})
    is_exam = filled["kind"] == "exam"
    return papers.Order(numbers, is_exam, _seed(filled), filled.text("points"), own, heading)


def _sheets(filled: Filled) -> Markup:
    _load_spreadsheets()
    order, (students, notes) = _order(filled), _students(filled)
    made, book = papers.make(students, order), json.loads(filled.text("book"))
    sheets = [printed.sheet(made, paper, book["title"]) for paper in made.papers]
    printable = {say("Print the sheets"): sheets}
    if made.is_exam:
        sheet = formulas.sheet(book["equations"], made.papers[0].exercises)
        printable[say("Print the formula sheet")] = [sheet]
    printable[say("Print the key")] = [printed.key(made)]
    if filled["workings"] == "yes":
        printable[say("Print the workings")] = [
            printed.workings(made, each) for each in made.papers
        ]
    key = report.download(say("Save the key"), "answers.xlsx", paper_key.as_xlsx(made))
    to_fill = report.download(
        say("Save the blank for the answers"), "blank.xlsx", blank.as_xlsx(made)
    )
    advice = [say("Save both spreadsheets now: you will need them to mark.")]
    if is_only_copy := made.is_exam and order.seed is None:
        advice.append(
            say(
                "This exam is {code}. Each press of the button makes another, with other data.",
                code=made.code,
            )
        )
    return _HTML.sheets([key, to_fill], is_only_copy, printable, [*advice, *notes, *made.notes])


def _zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for name, held in files.items():
            archive.writestr(name, held)
    return content.getvalue()


def _marks(filled: Filled) -> scoring.Marks:
    filled.all(["responses", "key"])
    given = {
        name: _file(filled, name) for name in ("responses", "key", "grades") if filled.text(name)
    }
    fields = {"responses": "responses", "key": "key"}
    if bank_items.is_bank(given["responses"]):  # they were dropped in the other order
        fields = {"responses": "key", "key": "responses"}
    responses, key = (replace(given[field], argument=name) for name, field in fields.items())
    options = filled["attempt"], filled["follows"] == "yes"
    try:
        return scoring.mark(responses, key, *options, given.get("grades"))
    except InputError as error:
        raise Refusal({fields.get(error.argument, error.argument): error.cause}) from None


def _mark(filled: Filled) -> Markup:
    _load_spreadsheets()
    marks, site = _marks(filled), urljoin(filled.text("page-address"), "..")
    files = outputs.files(marks, site)
    feedback = {name: each for name, each in files.items() if name.startswith(outputs.FEEDBACK)}
    labels = {
        "marks.xlsx": say("The marks, for you"),
        "marks.csv": say("For the gradebook"),
        "report.html": say("The report for the class"),
    }
    links = [report.download(label, name, files[name]) for name, label in labels.items()]
    links.append(report.download(say("Each student's feedback"), "feedback.zip", _zipped(feedback)))
    with_names = outputs.listing(marks), outputs.remarks(marks)
    for_the_class = pages.for_the_class(marks, site)
    return _HTML.marks(marks.warnings, outputs.summary(marks), links, *with_names, for_the_class)


_FORMS = {"bank": (BANK, _bank), "sheets": (SHEETS, _sheets), "mark": (MARK, _mark)}


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    form, solve = _FORMS[name]
    return answered(Filled(form, texts, files), solve)
