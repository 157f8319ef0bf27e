"""What the site adds to a page so that it can run Python, and remember its reader's work."""

import ast
from pathlib import Path
from typing import Any

import solarlib as sl
from app import exercise_html
from app.forms import hours, lecturer_forms, own_site, solvers, stations, turned
from publish import files
from publish.handouts import downloads, takeaways
from publish.notebooks import appendix, contents, plans
from publish.paths import STATIC
from publish.render import form_html, script_messages
from publish.render.pages import Code, CodeProblem, Page, Problem, all_pages
from publish.site import study_page
from publish.site.hosting import versions
from publish.site.runtime import packs
from solarlib._base.language import say
from solarlib._files.radiation.source import LIMIT
from solarlib._html import markup
from solarlib._html.templates import Macros

HTML = Macros("app/templates/build/site.html")
_FORMS = (
    own_site.FORM,
    stations.FORM,
    hours.FORM,
    lecturer_forms.BANK,
    lecturer_forms.SHEETS,
    lecturer_forms.MARK,
)
TOOLS = {form.identity: form for form in _FORMS}
_EDITOR = ("prism-core.min.js", "prism-python.min.js", "codejar.js")


def _book_as_pdf() -> str:
    return HTML.book_as_pdf(f"../{takeaways.address_of_the_book()}")


def _lectures() -> str:
    lectures = [(plan.name, plan.number, plan.title) for plan in plans.all_plans()]
    projects = [(page.name, None, page.title) for page in all_pages() if page.has_slides]
    return HTML.lectures([*lectures, *projects]) + _book_as_pdf()


def tool(identity: str) -> str:
    parts = {"notebooks": downloads.link, "book-as-pdf": _book_as_pdf, "lectures": _lectures}
    if part := (parts | study_page.PARTS).get(identity):
        return part()
    if identity not in TOOLS:
        raise ValueError(f"A cell names the tool {identity!r}. The tools: {', '.join(TOOLS)}.")
    if identity == lecturer_forms.SHEETS.identity:
        return form_html.render(
            lecturer_forms.sheets_form(contents.book_title(), appendix.key_equations())
        )
    return form_html.render(TOOLS[identity])


def solver(example: Code, working: str) -> str:
    """The form of the `sl.working` call that ends a cell, with its data and its result."""
    last: Any = ast.parse(example.source).body[-1]
    call = last.value
    given = {each.arg: eval(ast.unparse(each.value), {"sl": sl}) for each in call.keywords}
    form = form_html.render(solvers.form(call.func.attr, given), markup.html(working))
    return form + HTML.in_python(Code(example.source, []).html)


def solvable(page: Page) -> list[str]:
    """An exercise that is answered in words has no check, so it does not count."""
    return [
        block.number
        for block in page.blocks
        if isinstance(block, CodeProblem)
        or (isinstance(block, Problem) and sl.exercise(block.number).definition.answers)
    ]


def bar(page: Page) -> str:
    """Write what stands under the title: the count of exercises, the slides and the code's switch.

    The guide and "Study" have no exercises of their own, and count those of the whole book.
    """
    counts = bool(solvable(page)) or page.name in ("guide", "study")
    has_code = any(isinstance(block, Code) and block.source for block in page.blocks)
    decks = {
        plan.name: say("Slides of lecture {number}", number=plan.number)
        for plan in plans.of_page(page.name)
    }
    if page.has_slides:
        decks[page.name] = say("Slides for this page")
    return HTML.bar(page.name, counts, has_code and page.name != "index", decks)


def program(page: Page) -> str:
    """The code of the page's cells and stubs, for cells.js."""
    stubs = (block.number for block in page.blocks if isinstance(block, CodeProblem))
    data = {
        "page": page.name,
        "cells": [{"id": key, "source": source} for key, source in page.program.items()],
        "stubs": {number: sl.code_exercise(number).stub for number in stubs},
    }
    return HTML.program(data)


def _editor() -> str:
    """A page that is opened from disk cannot import a module, so this is a plain script."""
    parts = [(STATIC / "vendor" / name).read_text(encoding="utf-8") for name in _EDITOR]
    return "\n".join(parts).replace("export function CodeJar", "function CodeJar")


def write_assets(static: Path, pages: list[Page]) -> list[str]:
    """Write Python and the scripts that the build makes. It returns the text of the scripts."""
    # The editions share the English one's copy, so that a reader who switches loads nothing again.
    if not contents.suffix():
        packs.write(static / "python")
    study_page.write_variants(static)
    editor = _editor()
    settings = {
        "runtime": packs.description() | {"folder": "python/"},
        "editor": versions.address("editor.js", editor.encode()),
        "exercises": {page.name: numbers for page in pages if (numbers := solvable(page))},
        "fieldsOfATable": turned.OF_A_TABLE,
        "largestFile": LIMIT.size,
    }
    scripts = {
        "words.js": script_messages.script(settings),
        "exercise-rules.js": exercise_html.rules_script(),
        "editor.js": editor,
    }
    for name, text in scripts.items():
        files.replace(static / name, text)
    return list(scripts.values())
