"""The files of a marking, by their names, and what the lecturer is told of it."""

import re
from collections.abc import Sequence

from solarlib._assessment import feedback, gradebook, paper_parts, points, report, results
from solarlib._assessment.results import Result
from solarlib._assessment.scoring import Marks, Remark
from solarlib._assessment.tables import plain
from solarlib._base.language import say
from solarlib._files import xlsx
from solarlib._files.xlsx import Cell, Sheet
from solarlib._html.subscripts import without_subscripts
from solarlib._teaching.exercises.slips import SLIPS

FEEDBACK = "feedback"
_LONGEST_NAME = 60


def listing(marks: Marks) -> list[tuple[str, str, str]]:
    """List every student once, with their mark, and why they have none or need entering by hand."""
    by_hand = gradebook.left_out(marks)
    return [
        (
            each.label,
            "—" if each.mark is None else f"{each.mark:.2f}",
            each.reason or by_hand.get(each.label, ""),
        )
        for each in marks.results
    ]


def _marks(marks: Marks) -> Sheet:
    worth = {each.label: each.points for result in marks.marked for each in result.questions}
    # A quiz that draws from several exercises for one question may give it different points.
    is_even = all(
        each.points == worth[each.label] for one in marks.marked for each in one.questions
    )
    headings: list[Cell] = [say("Name"), say("Email"), "ID", say("Mark, of 10")]
    for label, most in worth.items():
        name = paper_parts.question_name(label)
        headings.append(
            say("{question}, of {points}", question=name, points=points.shown(most))
            if is_even
            else name
        )
    has_moodle = any(each.moodle_mark is not None for each in marks.results)
    rows: list[Sequence[Cell]] = [[*headings, *["Moodle"] * has_moodle, say("Remarks")]]
    for each, (*_, note) in zip(marks.results, listing(marks), strict=True):
        earned = {question.label: question.earned for question in each.questions}
        student = each.student
        name = student.name if student.email or student.identity else each.label
        numbers = [each.mark, *map(earned.get, worth), *[each.moodle_mark] * has_moodle]
        rounded = (None if number is None else round(number, 2) for number in numbers)
        rows.append([name, student.email, student.identity, *rounded, note])
    return Sheet(say("Marks"), rows, [None, None, None, *[2] * (len(worth) + 2)])


def _answers(marks: Marks) -> Sheet:
    headings = say("Name"), say("Question"), say("Answer"), say("Typed"), say("Ours"), say("Earns")
    rows: list[Sequence[Cell]] = [[*headings, say("Comment")]]
    for result in marks.marked:
        for question in result.questions:
            for each in question.answers:
                said = each.name, each.typed, each.right, int(each.earns)
                rows.append([result.label, question.label, *said, without_subscripts(each.comment)])
    return Sheet(say("Answers"), rows)


def _why_moodle_differs(result: Result) -> str:
    causes = (
        f"{paper_parts.question_name(question.label)}, “{each.typed}”: {each.comment}"
        for question, each in results.unlike_moodle(result)
    )
    return without_subscripts(" ".join(causes)) or say(
        "Moodle's report rounds its weights and marks."
    )


def differences(marks: Marks) -> list[tuple[str, float, float, str]]:
    """List who has another mark in Moodle: our mark, Moodle's, and the likely cause."""
    return [
        (each.label, each.mark or 0, each.moodle_mark or 0, _why_moodle_differs(each))
        for each in marks.marked
        if each.differs_from_moodle
    ]


def _all_remarks(marks: Marks) -> list[Remark]:
    return [*marks.remarks, *(Remark(0, *each) for each in gradebook.left_out(marks).items())]


def _workbook(marks: Marks) -> bytes:
    remarks: list[Sequence[Cell]] = [[None, None, text] for text in marks.warnings]
    remarks += [[each.line or None, each.who, each.text] for each in _all_remarks(marks)]
    slips: list[Sequence[Cell]] = [
        [each.students, ", ".join(each.labels), without_subscripts(say(SLIPS[each.slip]))]
        for each in report.tallies(marks)
    ]
    against = [say("Name"), say("Mark, of 10"), "Moodle", say("Likely cause")]
    sheets = [
        _marks(marks),
        Sheet(say("To look at"), [[say("Row"), say("Name"), say("Remarks")], *remarks]),
        _answers(marks),
        Sheet(say("Slips"), [[say("Students"), say("Question"), say("Slip")], *slips]),
        Sheet(say("Rules"), [[rule] for rule in marks.rules], headings=(), is_list=True),
    ]
    if different := differences(marks):
        sheets.insert(2, Sheet(say("Where Moodle differs"), [against, *different], [None, 2, 2]))
    return xlsx.content(sheets)


def _feedback(marks: Marks, site: str) -> dict[str, bytes]:
    # A link to the lecturer's own disk would be dead for a student.
    site = site if site.startswith("http") else ""
    files = {}
    for place, result in enumerate(marks.results, 1):
        if result.mark is not None:
            name = "-".join(re.findall("[a-z0-9]+", plain(result.label)))[:_LONGEST_NAME]
            files[f"{FEEDBACK}/{place:03}-{name}.html"] = feedback.page(result, marks.rules, site)
    return files


def files(marks: Marks, site: str) -> dict[str, bytes]:
    """`site` is the address of the book's edition, for the links to its sections."""
    return {
        "marks.xlsx": _workbook(marks),
        "marks.csv": gradebook.as_csv(marks),
        "report.html": report.HTML.alone(
            say("How the class did"), report.for_the_class(marks, site)
        ).encode(),
        **_feedback(marks, site),
    }


def summary(marks: Marks) -> list[str]:
    """Sum the marking up, with no names."""
    counts = say(
        "Students marked: {marked}. With no mark: {unmarked}.",
        marked=len(marks.marked),
        unmarked=len(marks.results) - len(marks.marked),
    )
    lines = [counts, " ".join(marks.rules)]
    if count := len(gradebook.left_out(marks)):
        lines.append(
            say(
                "Marks that the gradebook could not match, for you to enter by hand: {count}.",
                count=count,
            )
        )
    if count := len(differences(marks)):
        lines.append(
            say("Marks that differ from Moodle's: {count}. marks.xlsx says why.", count=count)
        )
    return lines


def remarks(marks: Marks) -> list[str]:
    def where(line: int, who: str) -> str:
        return ", ".join(filter(None, [say("Row {line}", line=line) if line else "", who]))

    return [f"{where(each.line, each.who)}: {each.text}" for each in _all_remarks(marks)]
