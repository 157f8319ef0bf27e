"""Write each deck as a reveal.js page, which needs no network."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from markupsafe import Markup

from publish import files
from publish.handouts.slides import from_page, from_plan, ideas
from publish.handouts.slides.slide import HTML, Deck, Slide, identities, identity, in_book, prose
from publish.notebooks import contents, plans
from publish.paths import LICENCES
from publish.render import language_switch, plain_page
from publish.render.pages import Page, Visual, all_pages
from solarlib._base import language
from solarlib._base.language import say
from solarlib._html import markup

_STYLES = (
    "reveal/dist/reveal.css", "typeface.css", "blocks.css", "slides.css", "deck-tools.css",
    "deck-paper.css",
)  # fmt: skip
_SCRIPTS = (
    "reveal/dist/reveal.js", "words.js", "helpers.js", "database.js", "map.js", "scene.js",
    "scene-view.js", "play.js", "explorer.js", "deck-order.js", "deck-fit.js", "deck-notes.js",
    "deck-print.js", "deck-editor.js", "slides.js", "language.js", "saving.js", "powerpoint.js",
)  # fmt: skip
_COVER = "cover"


@dataclass(frozen=True)
class Written:
    """A deck as it goes into its page."""

    name: str
    title: str
    body: Markup


def _notes(slide: Slide) -> Markup:
    time = f"**{say('{minutes} min', minutes=slide.minutes)}.** " if slide.minutes else ""
    # The equations are on the slides too.
    return Markup(re.sub(r' id="[^"]*"', "", prose(time + slide.notes)))


def _cover(deck: Deck) -> Slide:
    """It links to the first slide of each section."""
    starts: dict[str, str] = {}
    for slide, name in zip(deck.slides, identities(deck.slides), strict=True):
        if slide.section != deck.title:
            starts.setdefault(slide.section, name)
    body = HTML.cover(deck.label, starts)
    return Slide(_COVER, deck.title, _COVER, body, deck.opening)


def _written(deck: Deck) -> Written:
    slides = [_cover(deck), *deck.slides]
    sections = [
        HTML.slide(name, slide, markup.inline(slide.title), _notes(slide))
        for slide, name in zip(slides, identities(slides), strict=True)
    ]
    switch = language_switch.link(f"slides/{deck.name}")
    body = HTML.deck(deck.name, sections, in_book(deck.page), LICENCES, switch)
    return Written(deck.name, deck.title, body)


def all_decks() -> list[Written]:
    """The lectures, and then the pages that have slides of their own."""
    return _all_decks(language.current())


@cache
def _all_decks(_language: str) -> list[Written]:
    of_pages = [from_page.deck(page) for page in all_pages() if page.has_slides]
    return [_written(deck) for deck in [*map(from_plan.deck, plans.all_plans()), *of_pages]]


def _signpost(page: Page, lectures: list[plans.Plan]) -> Markup:
    """Stored links to a case name a deck by its chapter. This sends each on to its explorer."""
    explorers = [b.name for b in page.blocks if isinstance(b, Visual) and ideas.is_explorer(b)]
    onwards = {identity(name): f"{in_book(page.name)}#explorer-{name}" for name in explorers}
    for plan in lectures:
        shown = (identity(entry.name) for entry in plan.entries if entry.name in explorers)
        onwards |= {name: f"{plan.name}.html#/{name}" for name in shown}
    return HTML.signpost(page.title, lectures, onwards, LICENCES)


def write(folder: Path) -> list[Path]:
    """Write the decks of the present language. It returns their paths."""
    plain_page.copy_assets(folder, ("mathjax", "reveal"))
    for page in all_pages():
        if not page.has_slides and (lectures := plans.of_page(page.name)):
            files.replace(folder / f"{page.name}.html", _signpost(page, lectures))
    book = contents.book_title()
    return [
        plain_page.write(
            folder / f"{deck.name}.html", f"{deck.title} · {book}", deck.body, _STYLES, _SCRIPTS
        )
        for deck in all_decks()
    ]
