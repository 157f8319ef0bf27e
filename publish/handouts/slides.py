"""A reveal.js deck for each page whose cells carry slide metadata.

A cell with "slide": {"title": ..., "points": [...]} starts a slide, which also shows that cell's
equations, tables, figure or output, and with "code": true its code. The prose up to the next
slide becomes the speaker's notes.

"figure" names a figure or an explorer of the book to stand beside the equations and points.
"""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from publish.handouts import slide_figures
from publish.handouts.slide_figures import HTML
from publish.notebooks import contents
from publish.paths import LICENCES
from publish.render import language_switch, lesson_html, plain_page, practice_html, references
from publish.render.pages import (
    Code,
    CodeProblem,
    Lesson,
    Page,
    Problem,
    Prose,
    Quiz,
    Visual,
    all_pages,
)
from publish.translation.in_book import ENGLISH_KEY
from solarlib._base import language
from solarlib._base.language import later, say
from solarlib._chapters.lessons import example, prediction
from solarlib._chapters.lookup import exercise
from solarlib._html import markup
from solarlib._teaching.exercises.sheet import Step

_TABLE = re.compile(r"^\|.*\n\|-(?:.*\n?)(?:^\|.*\n?)*", re.M)
_HEADING = re.compile(r"^#+ (.*)\n*", re.M)
# Room for the steps of a solution, and what each part of a step takes, in pixels.
_ROOM, _NAME, _ROW, _FRACTION = 510, 54, 42, 36
_STYLES = ("reveal/dist/reveal.css", "blocks.css", "slides.css")
_SCRIPTS = (
    "reveal/dist/reveal.js", "reveal/plugin/notes/notes.js", "words.js", "helpers.js", "map.js",
    "scene.js", "scene-view.js", "play.js", "explorer.js", "slides.js", "language.js",
    "slide-fit.js",
)  # fmt: skip


@dataclass
class _Slide:
    title: str
    body: Markup
    section: str
    kind: str = "idea"
    notes: list[str] = field(default_factory=list)
    english: str = ""  # its title, which gives it the same id in every edition

    def html(self, identity: str) -> Markup:
        notes = references.html("\n\n".join(self.notes), _in_book, _in_book)
        notes = Markup(re.sub(r' id="[^"]*"', "", notes))  # the equations are on the slides too
        title = markup.inline(self.title)
        return HTML.slide(identity, self.kind, self.section, title, self.body, notes)


def _in_book(name: str) -> str:
    return f"../book/{name}.html"


def _identity(name: str) -> str:
    return "slide-" + re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")


def _titled(title: Callable[[], str], *parts: Any) -> _Slide:
    with language.using(language.ENGLISH):
        english = title()
    slide = _Slide(title(), *parts)
    slide.english = english
    return slide


def _solution_title(number: str) -> str:
    return say("Solution of exercise {number}", number=number)


def _hint(text: str) -> Markup:
    return HTML.part("fragment hint", markup.html(f"**{say('Hint')}.** {text}"))


def _stacked(latex: str) -> str:
    """Formulas that share a line take a line each, to leave room for a figure."""
    rows = latex.split(r"\qquad")
    if len(rows) == 1 or r"\begin" in latex:
        return latex
    return r"\begin{gathered}" + r"\\[4pt]".join(rows) + r"\end{gathered}"


def _shown(block: Prose | Code) -> list[Markup]:
    """What a cell puts on its slide, besides the points."""
    if isinstance(block, Code):
        return [(block if block.slide.get("code") else replace(block, source="")).html]
    formulas = markup.DISPLAY_MATHS.findall(block.markdown)
    if "figure" in block.slide:
        formulas = [_stacked(latex) for latex in formulas]
    tables = _TABLE.findall(block.markdown)
    return [*map(markup.equation, formulas), *map(markup.html, tables)]


def _idea(block: Prose | Code, homeless: set[str], position: int) -> tuple[str, Markup]:
    """The layout and the body of the slide that a cell of prose or of code starts.

    `homeless` names the page's figures that have no slide yet. The first to name one takes it.
    """
    shown = _shown(block)
    points = [markup.inline(markup.unbreakable(point)) for point in block.slide.get("points", [])]
    words = HTML.words(shown, points)
    name = block.slide.get("figure")
    if name is None:
        return "panels" if shown else "list", words
    if name not in _figures():
        raise ValueError(
            f"The slide {block.slide['title']!r} names {name!r}, and no page shows such a figure."
        )
    if name in homeless:
        homeless.remove(name)
        layout, figure = slide_figures.merged(_figures()[name])
    else:
        layout, figure = "paired", slide_figures.recalled(_figures()[name], f"on-{position}")
    return layout, HTML.part("words", words) + figure


def _figures() -> dict[str, Visual]:
    blocks = (block for page in all_pages() for block in page.blocks)
    return {block.name: block for block in blocks if isinstance(block, Visual)}


def _height(step: Step) -> int:
    rows = step.latex(is_wide=True).split(r"\\")
    return _NAME + sum(_ROW + _FRACTION * (r"\frac" in row) for row in rows)


def _unfolding(
    pieces: list[tuple[int, Markup]], title: Callable[[], str], section: str, statement: str
) -> list[_Slide]:
    """Share the steps, each with its height, among as many slides as they need."""
    slides, used = [], _ROOM
    for height, html in pieces:
        if used + height > _ROOM:
            slides.append(_titled(title, Markup(), section, "solution", [statement]))
            used = 0
        slides[-1].body += HTML.part("fragment", html)
        used += height
    return slides


def _pieces(steps: Sequence[Step]) -> list[tuple[int, Markup]]:
    return [(_height(step), markup.html(step.markdown(is_wide=True))) for step in steps]


def _example(number: str, section: str) -> list[_Slide]:
    chosen = example(number)
    statement, working = chosen.problem.statement, chosen.solution()
    plan = references.html(f"**{say('Plan')}.** {chosen.problem.hint}", _in_book, _in_book)
    body = markup.html(statement) + HTML.part("fragment hint", plan)
    opening = _titled(lambda: chosen.heading, body, section, "problem", [chosen.problem.hint])
    slides = _unfolding(_pieces(working.steps), lambda: chosen.heading, section, statement)
    slides[-1].notes.append(chosen.closing())
    return [opening, *slides]


def _solution(number: str, solved: dict[str, list[Step]], section: str) -> list[_Slide]:
    """The statement, then the steps one by one, less those that an earlier exercise took.

    `solved` holds the steps of the exercises met so far in the book, and gains this one's.
    """
    chosen = exercise(number)
    working = chosen.solution()
    steps = list(working.steps)
    shared = [
        other
        for other, done in solved.items()
        if 1 < len(done) < len(steps) and steps[: len(done)] == done
    ]
    solved[number] = steps
    body = markup.html(chosen.statement) + _hint(chosen.hint)
    pieces = _pieces(steps)
    if shared:
        carried = markup.html(
            say("Carry on from the results of exercise {number}.", number=shared[-1])
        )
        pieces = [(_NAME, carried), *pieces[len(solved[shared[-1]]) :]]

    slides = [_titled(lambda: chosen.heading, body, section, "problem", [chosen.hint])]
    slides += _unfolding(pieces, partial(_solution_title, number), section, chosen.statement)
    # A conclusion stays with the last step, or with the question where there are no steps.
    if conclusion := working.conclusion:
        answer = markup.html(conclusion if pieces else f"**{say('Solution')}.** {conclusion}")
        slides[-1].body += HTML.part("fragment conclusion", answer)
    return slides


def _practice(block: CodeProblem | Quiz, section: str) -> list[_Slide]:
    """A slide for each quick question. An exercise in code has one, and its solution another."""
    if isinstance(block, Quiz):
        slides = []
        for place, question in enumerate(practice_html.asked(block), 1):
            body = practice_html.clickable(question, f"question-{place}", on_slide=True)
            title = later("Quick question {number}", number=place)
            slides.append(_titled(partial(say, title), body, section, "ask", [question.answer]))
        return slides
    body = practice_html.statement(block, _in_book) + _hint(practice_html.hint(block, _in_book))
    listing = replace(block.python, outputs=[]).html
    return [
        _titled(partial(practice_html.heading, block), body, section, "coding"),
        _titled(partial(_solution_title, block.number), listing, section, "listing"),
    ]


@dataclass
class _Draft:
    """A page's deck while its blocks are read, from the top down."""

    slides: list[_Slide]
    section: str
    homeless: set[str]  # the figures whose captions start no slide
    question: str = ""  # what the class has just been asked to predict
    answer: str = ""
    # After a heading, prose belongs to the section's first slide, and so waits here for it.
    waiting_notes: list[str] | None = None

    def add(self, slide: _Slide) -> None:
        slide.notes = self.waiting_notes or []
        self.waiting_notes = None
        self.slides.append(slide)

    def note(self, text: str) -> None:
        notes = self.slides[-1].notes if self.waiting_notes is None else self.waiting_notes
        notes.append(text)


def _started_by(block: Prose | Code | Visual, draft: _Draft) -> _Slide:
    if not isinstance(block, Visual):
        layout, body = _idea(block, draft.homeless, len(draft.slides))
        callout = block.callout if isinstance(block, Prose) else "program"
        kind = f"idea {layout} {callout}".strip()
    elif draft.question:
        kind = "live"
        body = HTML.part("question", markup.html(draft.question))
        body += slide_figures.live(block)
    else:
        kind, body = slide_figures.alone(block)
    title = block.slide["title"]
    english = block.slide.get(ENGLISH_KEY, title)
    return _Slide(title, body, draft.section, kind, english=english)


def _read(block: Prose | Code | Visual, draft: _Draft) -> None:
    """A block may open a section, and may start a slide. Its words go to the speaker's notes."""
    if isinstance(block, Prose):
        draft.question = block.markdown if block.callout == "predict" else ""
        if heading := re.match("## (.*)", block.markdown):
            draft.section = heading[1]
            draft.waiting_notes = []
    if block.slide:
        draft.add(_started_by(block, draft))
    if isinstance(block, Visual):
        draft.note(f"{block.caption}\n\n{draft.answer}".strip())
        draft.question = draft.answer = ""
    elif isinstance(block, Prose) and not draft.question:  # a question is on the slide itself
        draft.note(_HEADING.sub("", block.markdown))


def _teach(lesson: Lesson, draft: _Draft) -> None:
    """An example takes slides of its own. A prediction stands over its explorer."""
    if lesson.kind == "example":
        draft.slides += _example(lesson.name, draft.section)
    elif lesson.kind == "prediction":
        chosen = prediction(lesson.name)
        options = " · ".join(f"*{each}*" for each in lesson_html.options(lesson.name))
        draft.question, draft.answer = f"{chosen.opening()} {options}", chosen.answer


def _slides(page: Page, solved: dict[str, list[Step]]) -> list[_Slide]:
    english_title = contents.title(contents.source(page.name))
    cover = _Slide(page.title, Markup(), contents.book_title(), "cover", english=english_title)
    visuals = [block for block in page.blocks if isinstance(block, Visual)]
    draft = _Draft([cover], page.title, {each.name for each in visuals if not each.slide})
    for block in page.blocks:
        if isinstance(block, Problem):
            draft.slides += _solution(block.number, solved, say("Exercises"))
        elif isinstance(block, CodeProblem | Quiz):
            draft.slides += _practice(block, say("Exercises"))
        elif isinstance(block, Lesson):
            _teach(block, draft)
        else:
            _read(block, draft)
    return draft.slides


def unused_id(stem: str, taken: Collection[str]) -> str:
    """The stem, or if that is taken, the first free one of stem-2, stem-3 and so on."""
    identity = stem
    number = 1
    while identity in taken:
        number += 1
        identity = f"{stem}-{number}"
    return identity


def _identities(slides: list[_Slide]) -> list[str]:
    """A slide's id comes from its explorer or its title, so that links survive new slides."""
    identities: list[str] = []
    for slide in slides:
        explorer = re.search(r'data-name="(.*?)"', slide.body)
        stem = _identity(explorer[1] if explorer else slide.english)
        identities.append(unused_id(stem, identities))
    return identities


def _cover_body(slides: list[_Slide], identities: list[str]) -> Markup:
    """The mark, a link to the first slide of each section, and the credit."""
    starts: dict[str, str] = {}
    for slide, identity in zip(slides[1:], identities[1:], strict=True):
        if slide.section != slides[0].title:
            starts.setdefault(slide.section, identity)
    return HTML.cover(starts, LICENCES)


def _deck(slides: list[_Slide], switch: str) -> Markup:
    identities = _identities(slides)
    slides[0].body = _cover_body(slides, identities)
    return HTML.deck(map(_Slide.html, slides, identities), switch)


def decks() -> list[tuple[Page, Markup]]:
    """Each page that has slides, with the body of its deck."""
    solved: dict[str, list[Step]] = {}
    return [
        (page, _deck(_slides(page, solved), language_switch.link(f"slides/{page.name}")))
        for page in all_pages()
        if page.has_slides
    ]


def write(folder: Path) -> list[Path]:
    plain_page.copy_assets(folder, ("mathjax", "reveal"))
    return [
        plain_page.write(folder / f"{page.name}.html", page.title, deck, _STYLES, _SCRIPTS)
        for page, deck in decks()
    ]
