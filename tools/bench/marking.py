"""A class of 80, with its exams and their marking, and the memory that marking 800 takes."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from solarlib._assessment import paper_key, papers
from solarlib._assessment.students import Student
from tools.bench.measure import PEAK, Result, command_seconds, megabytes, python

_STUDENTS, _LARGE_CLASS = 80, 800
_WRONG_EVERY = 3  # a wrong answer takes longer to mark


def _write_answers(key: Path, path: Path, students: int) -> None:
    """Every answer at three figures, and some of them a tenth too large."""
    typed: dict[str, dict[str, str]] = defaultdict(dict)
    with key.open(encoding="utf-8-sig") as file:
        for place, row in enumerate(csv.DictReader(file)):
            value = float(row["value"]) * (1 if place % _WRONG_EVERY else 1.1)
            typed[row["sheet"]][f"{row['exercise']} {row['key']}"] = f"{value:.3g}"
    if len(typed) != students:
        raise ValueError(f"The key has {len(typed)} sheets for {students} students.")
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["Sheet", *typed["1"]])
        rows.writerows([sheet, *answers.values()] for sheet, answers in typed.items())


def _large_class(root: Path) -> Result:
    """Mark a large class in a new process. Its sheets are not printed, which would take minutes."""
    listed = [Student(f"Student {n}", f"{n}@example.com") for n in range(_LARGE_CLASS)]
    made = papers.make(listed, papers.Order(seed=7))
    (root / "key.xlsx").write_bytes(paper_key.as_xlsx(made))
    (root / "key.csv").write_bytes(paper_key.as_csv(made))
    _write_answers(root / "key.csv", root / "large.csv", _LARGE_CLASS)
    arguments = ["mark", "large.csv", "--key", "key.xlsx", "--output", "large"]
    printed = python("-c", f"from publish.__main__ import main; main({arguments}){PEAK}", root=root)
    peak = megabytes(printed.splitlines()[-1])
    return Result(f"Marking {_LARGE_CLASS} students, peak memory", peak, "MB", 1000)


def results(root: Path) -> Iterator[Result]:
    names = (f"Student {number},{number}@example.com" for number in range(_STUDENTS))
    (root / "class.csv").write_text("\n".join(["Surname,Email", *names]), encoding="utf-8")
    exams = command_seconds(root, "sheets", "--roster", "class.csv", "--exam", "--output", "exams")
    _write_answers(root / "exams" / "key" / "answers.csv", root / "typed.csv", _STUDENTS)
    marking = command_seconds(root, "mark", "typed.csv", "--key", "exams")
    yield Result("80 exams with their PDFs, and then their marks", exams + marking, "s")
    yield _large_class(root)
