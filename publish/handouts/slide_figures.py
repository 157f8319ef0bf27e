"""The book's figures as they stand on a slide: alone, or beside equations and points."""

import re
from dataclasses import replace

from markupsafe import Markup

from publish.render.pages import Visual
from solarlib._html.templates import Macros

HTML = Macros("app/templates/build/slides.html")
# Width over height. A flatter drawing goes above its points, and a taller one beside its caption.
_FLAT, _TALL = 2.25, 1.7
_SETTING = re.compile(r'<label for="[^"]*">(.*?)</label><span class="value">(.*?)</span>')


def _aspect(visual: Visual) -> float:
    width, height = re.findall(r'viewBox="0 0 (\S+) (\S+)"', visual.drawing)[0]
    return float(width) / float(height)


def _with_own_ids(svg: str, prefix: str) -> str:
    """A drawing may stand on several slides, and a clip path in a hidden one does not work."""
    return re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", svg)


def alone(visual: Visual) -> tuple[str, Markup]:
    """The layout and the HTML of a plain figure that has a slide to itself."""
    return "picture tall" if _aspect(visual) < _TALL else "picture", visual.html


def live(visual: Visual) -> Markup:
    """The style sheet gives the plot's column the width that its shape can use."""
    return visual.styled(f"--aspect: {_aspect(visual):.3f}")


def merged(visual: Visual) -> tuple[str, Markup]:
    """The layout and the HTML of a figure, with its caption, that shares its only slide."""
    if _aspect(visual) > _FLAT:
        return "banner", visual.html
    return "paired", replace(visual, drawing=visual.narrow).html


def recalled(visual: Visual, prefix: str) -> Markup:
    """A figure whose caption is on another slide. An explorer stands still, at stated values."""
    number = visual.caption.split("**")[1]
    settings = [map(Markup, pair) for pair in _SETTING.findall(visual.drawing)]
    return HTML.recalled(Markup(_with_own_ids(visual.narrow, prefix)), number, settings)
