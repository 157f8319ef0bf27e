"""Exercise sheets with each student's own data, and a separate key."""

import csv
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from publish import paths
from publish.handouts import browser, sheet_store
from publish.notebooks import contents
from publish.render import exercise_html, markup, plain_page
from solarlib._base import checks
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._spreadsheets import writing
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.model import Draw
from solarlib._teaching.exercises.quantities import with_unit

_COURSE = [f"course-{number}" for number in range(1, 6)]
_STYLES = ("blocks.css", "paper.css")
_TRIES = 40


class _Answer(NamedTuple):
    """A row of answers.csv, whose columns have these names."""

    sheet: int
    exercise: str
    seed: int | None
    key: str
    quantity: str
    value: str
    tolerance: str
    unit: str


def _variants(number: str, students: int, seed: int) -> list[Exercise]:
    """One for each student, all different while the exercise has enough. Adding students, or
    other exercises, changes nobody's data."""
    chosen: list[Exercise] = []
    seen: set[str] = set()
    for student in range(students):
        draw = Draw(f"sheets/{seed}/{number}/{student}")
        for _ in range(_TRIES):
            variant = exercise(number, draw.pick(range(10**9)))
            if variant.statement not in seen:
                break
        seen.add(variant.statement)
        chosen.append(variant)
    return chosen


def _blanks(chosen: Exercise) -> str:
    quantities = (chosen._targets[key].quantity for key in chosen._definition.answers)
    blanks = "".join(
        f"<span>{markup.inline(f'${q.symbol}$')} = <u></u> {escape(q.unit)}</span>"
        for q in quantities
    )
    seed = (
        f"<span>{say('Seed {seed}', seed=chosen.seed)}</span>"
        if blanks and chosen._definition.vary
        else ""
    )
    return f'<p class="blanks">{blanks}{seed}</p>'


def _sheet(student: int, exercises: Sequence[Exercise]) -> str:
    problems = "".join(exercise_html.on_paper(chosen, _blanks(chosen)) for chosen in exercises)
    heading, ask = (
        say("Sheet {number}", number=student),
        say("Show your working on a separate page."),
    )
    return (
        f'<article class="sheet"><h1>{heading}</h1><p>{escape(contents.book_title())}. {ask}</p>'
        f'<p class="blanks"><span>{say("Name")} <u class="name"></u></span>'
        f"<span>{say('Date')} <u></u></span></p>{problems}</article>"
    )


def _key(student: int, exercises: Sequence[Exercise]) -> str:
    heading = say("Key to sheet {number}", number=student)
    parts = [f'<article class="key"><h1>{heading}</h1>']
    for chosen in exercises:
        targets = [chosen._targets[key] for key in chosen._definition.answers]
        results = "; ".join(
            f"${t.quantity.symbol}$ = {with_unit(t.right.value, t.quantity.unit)}" for t in targets
        )
        answers = say("**Answers.** {results}. Seed {seed}.", results=results, seed=chosen.seed)
        summary = markup.html(answers) if targets else ""
        working = markup.html(chosen.solution()._repr_markdown_())
        parts += [exercise_html.on_paper(chosen, summary), f'<div class="solution">{working}</div>']
    return "".join([*parts, "</article>"])


def _answers(sheets: dict[int, Sequence[Exercise]]) -> list[_Answer]:
    answers = []
    for student, exercises in sheets.items():
        for chosen in exercises:
            for key in chosen._definition.answers:
                target = chosen._targets[key]
                numbers = f"{target.right.value:.6g}", f"{target.right.tolerance:.2g}"
                names = student, chosen.number, chosen.seed, key, target.quantity.name
                answers.append(_Answer(*names, *numbers, target.quantity.unit))
    return answers


def _write_csv(path: Path, answers: Sequence[_Answer]) -> None:
    # With the mark, a spreadsheet reads the ² of the units.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([_Answer._fields, *answers])


def _write_xlsx(path: Path, answers: Sequence[_Answer]) -> None:
    headings = [
        say("Sheet"), say("Exercise"), say("Seed"), say("Step"), say("Quantity"), say("Value"),
        say("Tolerance, ±"), say("Unit"),
    ]  # fmt: skip
    rows: list[Sequence[writing.Cell]] = [headings]
    for answer in answers:
        names = answer.sheet, answer.exercise, answer.seed, answer.key, answer.quantity
        rows.append([*names, float(answer.value), float(answer.tolerance), answer.unit])
    writing.save(path, [writing.Sheet(say("Answers"), rows)])


def _free_folder(wanted: Path | None, seed: int) -> Path:
    """A lecturer may have added marks to an earlier set, so none is ever written over."""
    if wanted is None:
        return sheet_store.free_folder(paths.ROOT, f"seed-{seed}{contents.suffix()}")
    if wanted.exists() and (wanted.is_file() or any(wanted.iterdir())):
        raise ValueError(f"--output {wanted} is not an empty folder. Choose a new one.")
    return wanted


def write(students: int, seed: int, numbers: Sequence[str], output: Path | None) -> list[str]:
    """Write the sheets, and return what to tell the lecturer."""
    students, seed = checks.whole("--students", students, 1), checks.whole("--seed", seed, 0)
    numbers = list(dict.fromkeys(exercise(number).number for number in numbers or _COURSE))
    folder = _free_folder(output, seed)
    columns = [_variants(number, students, seed) for number in numbers]
    sheets: dict[int, Sequence[Exercise]] = dict(enumerate(zip(*columns, strict=True), 1))
    report = [
        f"Exercise {number} has only {distinct} different versions, so some students share one."
        for number, column in zip(numbers, columns, strict=True)
        if (distinct := len({chosen.statement for chosen in column})) < students
    ]

    digits = max(2, len(str(students)))
    papers = {student: _sheet(student, exercises) for student, exercises in sheets.items()}
    documents = {f"students/sheet-{student:0{digits}}": html for student, html in papers.items()}
    documents["students/all-sheets"] = "".join(papers.values())
    documents["key/key"] = "".join(_key(*item) for item in sheets.items())
    for part in ("students", "key"):
        plain_page.copy_assets(folder / part)
    pages = [
        plain_page.write(folder / f"{name}.html", Path(name).name, html, _STYLES)
        for name, html in documents.items()
    ]
    answers = _answers(sheets)
    _write_xlsx(folder / "key" / "answers.xlsx", answers)
    _write_csv(folder / "key" / "answers.csv", answers)
    if browser.find():
        print("Printing the PDFs. A class of 30 takes about a minute.", flush=True)
        with browser.launch() as chromium, chromium.new_page() as tab:
            for count, page in enumerate(pages, 1):
                printed = browser.print_to_pdf(browser.open_typeset(tab, page))
                page.with_suffix(".pdf").write_bytes(printed)
                print(f"  {count} of {len(pages)}: {page.stem}", flush=True)
    else:
        report.append(f"There are no PDFs: print the HTML pages from a browser. {browser.MISSING}")
    sheet_store.secure(paths.ROOT)
    report += sheet_store.warnings(paths.ROOT, folder)
    return [*report, f"To hand out: {folder / 'students'}", f"To keep:     {folder / 'key'}"]
