"""The deck of a page whose cells carry slide metadata, as a project's do.

A cell with "slide": {"title": ..., "points": [...]} starts a slide, which also shows that cell's
equations, tables, figure or output, and with "code": true its code. The prose up to the next
slide becomes the speaker's notes.

"figure" names a figure or an explorer of the book to stand beside the equations and points.
"""

import re
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from publish.handouts.slides import ideas, votes, workings
from publish.handouts.slides.slide import Deck, Slide, prose
from publish.notebooks import contents
from publish.render.pages import Code, Lesson, Page, Problem, Prose, Visual
from publish.translation.in_book import ENGLISH_KEY
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._html import markup

_HEADING = re.compile(r"^#+ (.*)\n*", re.M)


@dataclass
class _Draft:
    """A page's deck while its blocks are read, from the top down."""

    section: str
    slides: list[Slide] = field(default_factory=list)
    question: str = ""  # what the class has just been asked to predict
    # After a heading, prose belongs to the section's first slide, and so waits here for it.
    waiting: list[str] | None = field(default_factory=list)

    def add(self, slide: Slide) -> None:
        notes = "\n\n".join([*(self.waiting or []), slide.notes]).strip()
        self.slides.append(replace(slide, section=slide.section or self.section, notes=notes))
        self.waiting = None

    def note(self, text: str) -> None:
        if self.waiting is None:
            last = self.slides[-1]
            self.slides[-1] = replace(last, notes=f"{last.notes}\n\n{text}".strip())
        else:
            self.waiting.append(text)


def _shown(block: Prose | Code) -> list[Markup]:
    """What a cell puts on its slide, besides the points."""
    if isinstance(block, Code):
        return [(block if block.slide.get("code") else replace(block, source="")).html]
    formulas = markup.DISPLAY_MATHS.findall(block.markdown)
    if "figure" in block.slide:
        formulas = [ideas.stacked(latex) for latex in formulas]
    tables = ideas.TABLE.findall(block.markdown)
    return [*map(ideas.equation, formulas), *map(markup.html, tables)]


def _started_by(block: Prose | Code | Visual, question: str) -> Slide:
    title = block.slide["title"]
    name = block.slide.get(ENGLISH_KEY, title)
    if not isinstance(block, Visual):
        visual = ideas.figure(block.slide["figure"]) if "figure" in block.slide else None
        return ideas.idea(name, title, _shown(block), block.slide.get("points", []), visual)
    if ideas.is_explorer(block):
        return ideas.live(title, block, prose(question) if question else None)
    return ideas.idea(name, title, [], [block.caption.partition("** ")[2]], block)


def _read(block: Prose | Code | Visual, draft: _Draft) -> None:
    """A block may open a section, and may start a slide. Its words go to the speaker's notes."""
    if isinstance(block, Prose):
        draft.question = block.markdown if block.callout == "predict" else ""
        if heading := re.match("## (.*)", block.markdown):
            draft.section, draft.waiting = heading[1], draft.waiting or []
    if block.slide:
        try:
            draft.add(_started_by(block, draft.question))
        except ValueError as error:
            raise ValueError(f"On the slide {block.slide['title']!r}, {error}.") from None
    if isinstance(block, Visual):
        draft.note(block.caption)
        draft.question = ""
    elif isinstance(block, Prose) and not draft.question:  # a question is on the slide itself
        draft.note(_HEADING.sub("", block.markdown))


def deck(page: Page) -> Deck:
    draft = _Draft(page.title)
    for block in page.blocks:
        if isinstance(block, Problem):
            solved = workings.of_exercise(block.number)
            draft.add(replace(solved, section=say("Exercises"), notes=exercise(block.number).hint))
        elif isinstance(block, Lesson) and block.kind == "example":
            draft.add(workings.of_example(block.name))
        elif isinstance(block, Lesson) and block.kind == "prediction":
            draft.add(votes.before_explorer(block.name))
        elif isinstance(block, Prose | Code | Visual):
            _read(block, draft)
    return Deck(page.name, page.name, contents.book_title(), page.title, draft.slides)
