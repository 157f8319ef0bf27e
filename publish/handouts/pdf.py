"""The whole book as one PDF, printed by an installed browser."""

import io
import json
import re
from dataclasses import dataclass
from html import unescape

from markupsafe import Markup
from pypdf import PdfReader, PdfWriter

from app import exercise_html
from publish import files, paths
from publish.handouts import browser, pdf_tags
from publish.notebooks import contents
from publish.render import lesson_html, plain_page, practice_html, references, wide_steps
from publish.render.pages import (
    BLOCKS,
    Block,
    CodeProblem,
    Lesson,
    Page,
    Problem,
    Prose,
    Quiz,
    Visual,
    all_pages,
)
from publish.render.wide_steps import HTML
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._html import markup

_STYLES = ("blocks.css", "lessons.css", "paper.css", "heads.css")
_SOURCE_FOLD = re.compile(r'<details class="source"><summary>(.*?)</summary>.*?</details>', re.S)


@dataclass(frozen=True)
class _Heading:
    level: int
    text: str
    anchor: str


def _here(_page: str) -> str:
    return ""


def _pointer(fold: re.Match[str]) -> str:
    """Paper cannot open a fold. Its summary is worth a line if it names a function."""
    return f'<p class="pointer">{fold[1]}</p>' if "<code>" in fold[1] else ""


def _block(block: Block) -> Markup:
    if isinstance(block, Prose):
        markdown = _SOURCE_FOLD.sub(_pointer, block.markdown)
        html = references.html(markdown, _here, lambda name: f"#page-{name}")
        if block.callout == "working":
            html = wide_steps.widened(html)
        return HTML.part(f"callout {block.callout}", html) if block.callout else html
    if isinstance(block, Visual):
        return Markup(re.sub(r' data-states="[^"]*"', "", references.in_caption(block, _here).html))
    if isinstance(block, Problem):
        chosen = exercise(block.number)
        nudge = practice_html.hint_on_paper(block.number, chosen.hint)
        return exercise_html.frame(chosen, markup.html(chosen.statement) + nudge)
    if isinstance(block, CodeProblem):
        return practice_html.problem_on_paper(block, _here)
    if isinstance(block, Quiz):
        return practice_html.quiz_on_paper(block)
    if isinstance(block, Lesson):
        return lesson_html.on_paper(block, _here)
    return block.html


def _solution(problem: Problem) -> Markup:
    chosen = exercise(problem.number)
    working = wide_steps.widened(markup.html(chosen.solution()._repr_markdown_()))
    body = HTML.part("solution", working) + (problem.python.html if problem.python else "")
    return BLOCKS.solution(markup.anchor("solution", problem.number), chosen.heading, body)


def _solutions(page: Page) -> tuple[str, bool, list[Markup]]:
    problems = [_solution(block) for block in page.blocks if isinstance(block, Problem)]
    practice = (block for block in page.blocks if isinstance(block, CodeProblem | Quiz))
    lessons = [block for block in page.blocks if isinstance(block, Lesson)]
    answers = [*problems, *map(practice_html.solution_on_paper, practice)]
    return page.title, bool(problems), [*lesson_html.solutions_on_paper(lessons, _here), *answers]


def _body(pages: list[Page]) -> tuple[str, list[_Heading]]:
    headings: list[_Heading] = []

    def anchored(match: re.Match[str]) -> str:
        headings.append(_Heading(int(match[1]), unescape(match[2]), f"heading-{len(headings)}"))
        return f'<h{match[1]} id="{headings[-1].anchor}">{match[2]}</h{match[1]}>'

    chapters = {page.name: map(_block, page.blocks) for page in pages}
    html = HTML.body(chapters, map(_solutions, pages))
    return re.sub(r"<h([12])>(.*?)</h\1>", anchored, html), headings


def _running_heads(pages: list[Page]) -> str:
    """A style sheet that gives each chapter a kind of page of its own, headed by its title."""
    titles = {"nav.contents": say("Contents"), "#page-solutions": say("Solutions")}
    titles |= {f"article#page-{page.name}": page.title for page in pages}
    rules = []
    for number, (selector, title) in enumerate(titles.items()):
        quoted = json.dumps(title, ensure_ascii=False)
        head = f"@top-left {{ content: {quoted}; }} @top-right {{ content: counter(page); }}"
        rules += [f"{selector} {{ page: part-{number}; }}", f"@page part-{number} {{ {head} }}"]
    return "\n".join(rules)


def _add_outline(writer: PdfWriter, headings: list[_Heading], numbers: dict[str, int]) -> None:
    chapter = None
    for heading in headings:
        parent = chapter if heading.level == 2 else None
        item = writer.add_outline_item(
            title=heading.text,
            page_number=numbers[heading.anchor] - 1,
            parent=parent,
            is_open=False,
        )
        chapter = item if heading.level == 1 else chapter
    writer.page_mode = "/UseOutlines"


def printed() -> bytes:
    if browser.find() is None:  # before the notebooks run, which takes a minute
        raise ValueError(browser.MISSING)
    title, folder = contents.book_title(), paths.BUILD / f"print{contents.suffix()}"
    pages = all_pages()
    body, headings = _body(pages)
    plain_page.copy_assets(folder)
    files.replace(folder / "assets" / "heads.css", _running_heads(pages))
    html = (
        HTML.cover(title)
        + HTML.contents(headings, {})
        + Markup(pdf_tags.with_maths_described(body))
    )
    source = plain_page.write(folder / "book.html", title, html, _STYLES)
    print("Setting the equations…", flush=True)
    with browser.launch() as chromium, chromium.new_page() as page:
        browser.open_typeset(page, source)
        # MathJax's hidden copy of each formula is for a screen. pdf_tags.py does that job here.
        page.eval_on_selector_all("mjx-assistive-mml", "all => all.forEach((it) => it.remove())")
        print("Finding the page numbers for the contents…", flush=True)
        draft = browser.print_to_pdf(page, is_numbered=False)
        numbers = browser.page_numbers(PdfReader(io.BytesIO(draft)))
        page.eval_on_selector(
            "nav", "(nav, html) => (nav.outerHTML = html)", str(HTML.contents(headings, numbers))
        )
        print("Printing…", flush=True)
        tagged = browser.print_to_pdf(page, is_numbered=False, is_tagged=True)
    writer = browser.reopened(tagged)
    pdf_tags.mend(writer)
    _add_outline(writer, headings, numbers)
    return browser.saved(writer)
