"""The marks that the quizzes in moodle_4_3 deserve, worked out from what each student typed."""

from pathlib import Path

FOLDER = Path(__file__).with_name("moodle_4_3")
BANK = FOLDER / "bank.xml"
# s08 and s13 have not handed in.
CLASS = {1: 10, 2: 8, 3: 10, 4: 10, 5: 5, 6: 10, 7: 9, 9: 10, 10: 0, 11: 3, 12: 10}
# The Responses report, the Grades report, the attempt that counts, and each student's mark.
CASES = [
    ("class", None, "best", CLASS),
    ("class", "class", "best", CLASS),
    ("junk", None, "best", {1: 10, 2: 0, 3: 1.43}),
    ("junk", "junk", "best", {1: 10, 2: 0, 3: 1.43}),
    ("weights", "weights", "best", {1: 6}),
    ("own", "own", "best", {1: 10, 2: 5}),
    ("ungraded", None, "best", {1: 10}),
    ("sorted", None, "first", CLASS | {7: 3}),
    ("sorted", "class", "last", CLASS),
    ("no-statements", None, "best", CLASS),
]


def responses(name):
    return FOLDER / f"{name}-responses.csv"


def grades(name):
    return FOLDER / f"{name}-grades.csv"


def as_in_a_gradebook(marks):
    return {f"s{student:02}@example.com": f"{mark:.2f}" for student, mark in marks.items()}
