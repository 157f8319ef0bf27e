"""A slide and a deck, whatever they were made from."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from publish.render import references
from solarlib._html import markup
from solarlib._html.templates import Macros

HTML = Macros("app/templates/build/slides.html")
# Maths in a sentence, with any value that it is said to equal, and any stop after it.
_STATED = re.compile(
    r"(?<!\$)\$[^$\n]+\$(?!\$)(?: = [−\d][^ \n$*|]*(?: (?:k?Wh?/m²|h\b))?|[.,;:?]?)"
)
_DATE = re.compile(r"(\(\d\d?) (?=\w{3}\))")


@dataclass(frozen=True)
class Slide:
    """`name` is in English, so that the slide has the same id in every edition.

    `kind` holds its CSS classes. `title` and `notes` are Markdown. `source` names its figure.
    """

    name: str
    title: str
    kind: str
    body: Markup
    notes: str = ""
    section: str = ""
    minutes: int = 0
    source: str = ""


@dataclass(frozen=True)
class Deck:
    """`name` is that of its files, and `page` the one that it teaches. `label` heads its cover."""

    name: str
    page: str
    label: str
    title: str
    slides: Sequence[Slide]
    opening: str = ""  # the notes of its cover


def in_book(page: str) -> str:
    return f"../book/{page}.html"


def _kept_together(markdown: str) -> str:
    dated = _DATE.sub("\\1\N{NO-BREAK SPACE}", markdown)
    return _STATED.sub(r'<span class="together">\g<0></span>', dated)


def prose(markdown: str) -> Markup:
    """Write Markdown as HTML, with its mentions of equations and figures as links to the book."""
    return references.html(_kept_together(markdown), in_book, in_book)


def line(markdown: str) -> Markup:
    return markup.inline(references.link(_kept_together(markdown), in_book))


def identity(name: str) -> str:
    return "slide-" + re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")


def _unused(stem: str, taken: Collection[str]) -> str:
    """The stem, or if that is taken, the first free one of stem-2, stem-3 and so on."""
    found, number = stem, 1
    while found in taken:
        number += 1
        found = f"{stem}-{number}"
    return found


def identities(slides: Sequence[Slide]) -> list[str]:
    """Give each slide an id from its name, so that links survive new slides."""
    found: list[str] = []
    for slide in slides:
        found.append(_unused(identity(slide.name), found))
    return found
