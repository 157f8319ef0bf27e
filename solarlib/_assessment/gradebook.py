"""marks.csv, for a gradebook to import.

Moodle gives up the whole import at one row that it cannot match, and an empty mark erases one that
was typed by hand. So the file holds only the students who have a mark and can be matched.
"""

import csv
import io
from collections import Counter

from solarlib._assessment import feedback
from solarlib._assessment.results import Result
from solarlib._assessment.scoring import Marks
from solarlib._assessment.tables import plain
from solarlib._base.language import say


def left_out(marks: Marks) -> dict[str, str]:
    """Say, by the label of each marked student who cannot be matched, why not.

    They are matched by email. If nobody has one it is by ID, and with neither all are kept.
    """
    causes = {
        "email": (say("No email"), say("Another row has the same email")),
        "identity": (say("No ID"), say("Another row has the same ID")),
    }
    part = next(
        (each for each in causes if any(getattr(r.student, each) for r in marks.marked)), None
    )
    if part is None:
        return {}

    def value(result: Result) -> str:
        return plain(getattr(result.student, part))

    # A student who is in the class list twice, and sat once, can still be matched.
    sat = {(value(each), each.student.name) for each in marks.marked}
    others = {(value(each), each.student.name) for each in marks.results} - sat
    counts = Counter([*map(value, marks.marked), *(text for text, _ in others)])
    missing, shared = causes[part]
    return {
        each.label: say(
            "{cause}, so enter this mark in the gradebook by hand.",
            cause=shared if value(each) else missing,
        )
        for each in marks.marked
        if not value(each) or counts[value(each)] > 1
    }


def _as_text(text: str) -> str:
    """A spreadsheet that opens a CSV would take these first signs for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text


def as_csv(marks: Marks) -> bytes:
    text, unmatched = io.StringIO(newline=""), left_out(marks)
    rows = csv.writer(text)
    rows.writerow(["name", "email", "id", "mark", "feedback"])
    for each in marks.marked:
        if each.label not in unmatched:
            who = map(_as_text, (each.student.name, each.student.email, each.student.identity))
            rows.writerow([*who, f"{each.mark:.2f}", feedback.in_a_line(each)])
    return text.getvalue().encode("utf-8-sig")
