"""Write a set of exercise sheets or exams, with a separate key, as HTML and as PDF."""

import io
from collections.abc import Mapping
from pathlib import Path

from markupsafe import Markup
from pypdf import PdfReader, PdfWriter

from publish import paths
from publish.handouts import browser, private
from publish.notebooks import appendix, contents
from publish.render import plain_page
from solarlib._assessment import (
    blank,
    formulas,
    paper_key,
    paper_parts,
    papers,
    printed,
    roster,
    seeds,
    tables,
)
from solarlib._assessment.papers import Order
from solarlib._assessment.students import Student
from solarlib._checks import checks
from solarlib._files.opening import opened

_STYLES = ("blocks.css", "paper.css")
_ALL = "students/all-sheets"


def _free_folder(order: Order, code: str) -> Path:
    """Name a set by its seed, or by its code if the seed is secret. None is ever written over."""
    is_secret = order.is_exam and order.seed is None
    name = code if is_secret else f"seed-{seeds.OF_PRACTICE if order.seed is None else order.seed}"
    return private.unused(paths.ROOT / "sheets" / f"{name}{contents.suffix()}")


def _students(count: int | None, class_list: Path | None) -> tuple[list[Student], list[str]]:
    students, notes = (
        roster.read(opened(class_list, tables.TABLE, "roster")) if class_list else ([], [])
    )
    if count is None:
        count = len(students) or 30
    if checks.whole("--students", count, 1, papers.MOST_STUDENTS) < len(students):
        raise ValueError(f"--students is {count}, but the list has {len(students)}. Leave it out.")
    return roster.with_spares(students, count), notes


def _cut_apart(content: bytes, names: Mapping[str, str], folder: Path) -> None:
    """One printing serves every student, which is many times quicker than one for each.

    `names` has the file of each sheet, by its anchor. Each gets the formulas, if they end it.
    """
    document = PdfReader(io.BytesIO(content))
    starts = browser.page_numbers(document)
    firsts = [starts[anchor] - 1 for anchor in names]
    end = starts.get(formulas.ANCHOR, len(document.pages) + 1) - 1
    everyone = PdfWriter()
    for name, first, last in zip(names.values(), firsts, [*firsts[1:], end], strict=True):
        own = PdfWriter()
        for page in [*document.pages[first:last], *document.pages[end:]]:
            for file in (own, everyone):
                file.add_page(page, excluded_keys=["/Annots"])
        own.write(folder / f"{name}.pdf")
        if formulas.ANCHOR in starts and len(everyone.pages) % 2:
            everyone.add_blank_page()  # so that the next exam starts on a new leaf
    everyone.write(folder / f"{_ALL}.pdf")


def _print(pages: Mapping[str, Path], names: Mapping[str, str], folder: Path) -> None:
    with browser.launch() as chromium, chromium.new_page() as tab:
        for name, page in pages.items():
            print(f"Printing {page.stem}…", flush=True)
            content = browser.print_to_pdf(
                browser.open_typeset(tab, page), is_numbered=name != _ALL
            )
            if name == _ALL:
                _cut_apart(content, names, folder)
            else:
                page.with_suffix(".pdf").write_bytes(content)


def write(
    students: int | None, order: Order, output: Path | None, class_list: Path | None = None,
    with_workings: bool = False,
) -> list[str]:  # fmt: skip
    """Write the sheets, and return what to tell the lecturer."""
    everyone, report = _students(students, class_list)
    if output:
        private.require_empty(output)
    made = papers.make(everyone, order)
    folder = output or _free_folder(order, made.code)
    report += made.notes

    sheets = [printed.sheet(made, paper, contents.book_title()) for paper in made.papers]
    ending = (
        formulas.sheet(appendix.key_equations(), made.papers[0].exercises) if made.is_exam else ""
    )
    to_print = {_ALL: Markup().join(sheets) + ending, "key/key": printed.key(made)}
    if with_workings:
        to_print["key/workings"] = Markup().join(
            printed.workings(made, each) for each in made.papers
        )
    digits = max(2, len(str(len(everyone))))
    names = {
        paper_parts.anchor(each): f"students/sheet-{each.number:0{digits}}" for each in made.papers
    }
    single = {name: sheet + ending for name, sheet in zip(names.values(), sheets, strict=True)}

    private.start(folder)
    for part in ("students", "key"):
        plain_page.copy_assets(folder / part)
    pages = {
        name: plain_page.write(folder / f"{name}.html", Path(name).name, html, _STYLES)
        for name, html in (to_print | single).items()
    }
    (folder / "key" / "answers.xlsx").write_bytes(paper_key.as_xlsx(made))
    (folder / "key" / "answers.csv").write_bytes(paper_key.as_csv(made))
    (folder / "key" / "blank.xlsx").write_bytes(blank.as_xlsx(made))
    if browser.find():
        _print({name: pages[name] for name in to_print}, names, folder)
    else:
        report.append(f"There are no PDFs: print the HTML pages from a browser. {browser.MISSING}")
    report += private.warnings(folder)
    if not with_workings:
        report.append("The key has a line for each student. For every step too, add --workings.")
    return [
        *report,
        f"To mark them, fill in {folder / 'key' / 'blank.xlsx'} and give it to `mark`.",
        f"To hand out: {folder / 'students'}",
        f"To keep:     {folder / 'key'}",
    ]
