"""Turn "(2.3)", "figure 2.1", "example 4.1" and "exercise 3.1" in the prose into links."""

import dataclasses
import re
from collections.abc import Callable
from functools import cache

from markupsafe import Markup

from publish.notebooks import contents
from publish.render.pages import BLOCKS, Visual
from solarlib._html import markup

_MENTION = re.compile(
    r"\((?P<equation>[PABF1-9]\.\d+)\)"
    r"|\b(?:(?P<figure>[Ff]igur[ea])|(?P<example>[Ee]xample|[Ee]jemplo)|[Ee]xercise|[Ee]jercicio)"
    r" (?P<number>[PABF1-9]\.\d+)"
)
_DEFINITIONS = {
    "equation": markup.TAG,
    "figure": re.compile(r"^\*\*Figure (.*?)\.\*\*"),
    "exercise": contents.EXERCISE_CELL,
    "example": re.compile(r'^sl\.example\("(.*?)"\)$'),
}


@cache
def _homes() -> dict[tuple[str, str], str]:
    """Find the page of each thing, by its kind and its number."""
    return {
        (kind, number): name
        for name in contents.names()
        for cell in contents.source(name).cells
        for kind, pattern in _DEFINITIONS.items()
        for number in pattern.findall(cell.source)
    }


def link(markdown: str, address: Callable[[str], str]) -> str:
    """`address` gives a page's address from its name. A mention of nothing is an error."""

    def replace(match: re.Match[str]) -> str:
        kind = next((each for each in ("equation", "figure", "example") if match[each]), "exercise")
        number = match["equation"] or match["number"]
        if (kind, number) not in _homes():
            raise ValueError(f"The text mentions {match[0]}, and the book has no such {kind}.")
        page, anchor = _homes()[kind, number], markup.anchor(kind, number)
        return BLOCKS.link(f"{address(page)}#{anchor}", match[0])

    return markup.in_prose(markup.unbreakable(markdown), lambda text: _MENTION.sub(replace, text))


def html(markdown: str, address: Callable[[str], str], page: Callable[[str], str]) -> Markup:
    """Prose as HTML outside the site. `page` gives the address that replaces a notebook's."""
    text = re.sub(r"\]\(([\w-]+)\.ipynb\)", lambda match: f"]({page(match[1])})", markdown)
    return markup.html(link(text, address))


def in_caption(visual: Visual, address: Callable[[str], str]) -> Visual:
    label, _, text = visual.caption.partition(".** ")
    return dataclasses.replace(visual, caption=f"{label}.** {link(text, address)}")
