"""The link from a page or a deck to its twin in the other edition."""

from publish.notebooks import contents
from solarlib._base import language
from solarlib._base.language import ENGLISH, SPANISH
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/blocks.html")


def _other_language() -> str:
    return SPANISH if language.current() == ENGLISH else ENGLISH


def has_twin(part: str) -> bool:
    """Whether the other edition has this part of the site: "book" or "slides"."""
    with language.using(_other_language()):
        return (contents.site_folder() / part).is_dir()


def link(page: str) -> str:
    """For a page such as "book/primer". language.js keeps the reader's place."""
    if not has_twin("slides" if page.startswith("slides/") else "book"):
        return ""
    other = _other_language()
    to_the_top = "../" * page.count("/")
    to_the_other = "../" if other == ENGLISH else f"{other}/"
    address = f"{to_the_top}{to_the_other}{page}.html"
    return _HTML.language_switch(other, address, language.NAMES[other])
