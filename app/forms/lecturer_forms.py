"""The forms of "For lecturers": a Moodle bank, sheets, and marks. lecturer.py answers them."""

import json
from dataclasses import replace

from app.forms.fields import Field, Form, Group
from solarlib._assessment import tables
from solarlib._base.language import later

_EXERCISES = Field(
    "exercises",
    later("Exercises"),
    kind="exercises",
    start="3.1 4.2",
    help=later("Their numbers in the book, in the order that you want."),
)
_SEED = Field(
    "seed",
    later("Seed"),
    kind="text",
    help=later(
        "Leave it empty, and an exam or a bank gets a new, secret one. Type one to make the same "
        "again."
    ),
    is_optional=True,
    is_secret=True,
)
_YES_OR_NO = {"yes": later("Yes"), "no": later("No")}
_KINDS = {"practice": later("Practice sheets"), "exam": later("An exam")}
_ATTEMPTS = {"best": later("The best"), "first": later("The first"), "last": later("The last")}
HEADING = {
    "university": later("University"), "course": later("Course"), "date": later("Date"),
    "duration": later("Duration"),
}  # fmt: skip

BANK = Form(
    "tool-bank",
    "lecturer",
    "bank",
    later("Make the bank"),
    [
        Group(
            "",
            [
                _EXERCISES,
                Field("variants", later("Variants of each"), start="80"),
                _SEED,
                Field(
                    "questions",
                    later("Their chapters' quick questions too"),
                    kind="menu",
                    start="yes",
                    options=_YES_OR_NO,
                ),
            ],
        )
    ],
)
SHEETS = Form(
    "tool-sheets",
    "lecturer",
    "sheets",
    later("Make the sheets"),
    [
        Group(
            "",
            [
                _EXERCISES,
                Field("kind", later("Kind"), kind="menu", start="practice", options=_KINDS),
                Field(
                    "points",
                    later("Points of each question"),
                    kind="text",
                    help=later("Such as 6 4. If empty, an exam shares 10 in round figures."),
                    is_optional=True,
                ),
                _SEED,
                Field(
                    "own",
                    later("Questions of your own"),
                    kind="lines",
                    is_secret=True,
                    help=later(
                        "Optional. They follow the exercises, and you mark them. Leave an empty "
                        "line between two."
                    ),
                    is_optional=True,
                ),
                Field(
                    "roster",
                    later("Class list"),
                    kind="file",
                    help=later("Optional. As xlsx, ods or CSV. It stays on your machine."),
                    is_optional=True,
                    limit=tables.TABLE,
                ),
                Field(
                    "students",
                    later("Number of sheets"),
                    help=later("If empty, one for each name, or 30 with no list."),
                    is_optional=True,
                ),
                Field(
                    "workings",
                    later("The full workings too"),
                    kind="menu",
                    start="no",
                    options=_YES_OR_NO,
                ),
                # The page has no notebooks, so the build puts what they hold here.
                Field("book", "", kind="hidden"),
            ],
        ),
        Group(
            later("The exam's heading"),
            [Field(name, label, kind="text", is_optional=True) for name, label in HEADING.items()],
            when="kind=exam",
        ),
    ],
)
MARK = Form(
    "tool-mark",
    "lecturer",
    "mark",
    later("Mark them"),
    [
        Group(
            "",
            [
                Field(
                    "responses",
                    later("Moodle's responses, or your filled-in blank"),
                    kind="file",
                    help=later("It stays on your machine."),
                    limit=tables.TABLE,
                ),
                Field(
                    "key",
                    later("The bank, or the key that came with the sheets"),
                    kind="file",
                    limit=tables.BANK,
                ),
                Field(
                    "grades",
                    later("Moodle's Grades report"),
                    kind="file",
                    help=later("For a quiz with your own weights, your own questions or an essay."),
                    is_optional=True,
                    limit=tables.TABLE,
                ),
                Field(
                    "attempt",
                    later("The attempt that counts"),
                    kind="menu",
                    start="best",
                    options=_ATTEMPTS,
                ),
                Field(
                    "follows",
                    later("Credit what follows from a mistake"),
                    kind="menu",
                    start="yes",
                    options=_YES_OR_NO,
                ),
            ],
        )
    ],
)


def sheets_form(title: str, equations: list[tuple[str, str, str]]) -> Form:
    """Give the form of the sheets with the book's title and equations in its hidden field."""
    first, *others = SHEETS.groups
    *fields, book = first.fields
    held = json.dumps({"title": title, "equations": equations})
    return replace(SHEETS, groups=[Group("", [*fields, replace(book, start=held)]), *others])
