"""Slides that show the book's equations, tables, figures and explorers."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from publish.handouts.slides.slide import HTML, Slide, line
from publish.render.pages import Visual, all_pages
from solarlib._html import markup

TABLE = re.compile(r"^\|.*\n\|-(?:.*\n?)(?:^\|.*\n?)*", re.M)
LEAST_TYPE_PX = 24  # on a slide of 1280 by 720
_TALLEST_BANNER_PX = 500  # a drawing that needs more leaves no room for words under it
_AN_EQUATION_PX = 50
_LABEL = re.compile(r'<g [^>]*transform="[^"]*scale\((0\.\d+) -0')  # letters are 100 units high
_SCENE_LABEL = 13
_SETTING = re.compile(r'<label for="[^"]*">(.*?)</label><span class="value">(.*?)</span>')


def figure(name: str) -> Visual:
    """Find a figure or an explorer of the book. The first page only samples a chapter's."""
    blocks = (block for page in all_pages() if page.name != "index" for block in page.blocks)
    for block in blocks:
        if isinstance(block, Visual) and block.name == name:
            return block
    raise ValueError(f"no page shows a figure or an explorer called {name!r}")


def is_explorer(visual: Visual) -> bool:
    return 'class="explorer"' in visual.drawing


def _least_size(svg: str) -> tuple[float, float]:
    """The width and the height, in pixels, at which the class can read its smallest label."""
    width, height = map(float, re.findall(r'viewBox="0 0 (\S+) (\S+)"', svg)[0])
    smallest = min((100 * float(each) for each in _LABEL.findall(svg)), default=_SCENE_LABEL)
    return width * LEAST_TYPE_PX / smallest, height * LEAST_TYPE_PX / smallest


def _sized(svg: str) -> str:
    width, height = _least_size(svg)
    return f"--least-width: {width + 1:.0f}px; --least-height: {height + 1:.0f}px"


def _with_own_ids(svg: str, prefix: str) -> Markup:
    """A drawing may stand on several slides, and a clip path in a hidden one does not work."""
    return Markup(re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", svg))


def _number(visual: Visual) -> str:
    return visual.caption.split("**")[1].rstrip(".")


def stacked(latex: str) -> str:
    """Give a line each to formulas that share one, to leave room for a figure."""
    rows = latex.split(r"\qquad")
    if len(rows) == 1 or r"\begin" in latex:
        return latex
    return r"\begin{gathered}" + r"\\[4pt]".join(rows) + r"\end{gathered}"


def equation(latex: str) -> Markup:
    """It has no id, since it may stand on several slides."""
    return Markup(re.sub(r' id="[^"]*"', "", markup.equation(latex)))


def idea(
    name: str, title: str, shown: Sequence[Markup], points: Sequence[str], visual: Visual | None,
    question: str = "",
) -> Slide:  # fmt: skip
    """Lay out equations or tables, points, a figure and a question. An explorer stands still."""
    words = HTML.words(shown, [line(point) for point in points], line(question))
    if visual is None:
        return Slide(name, title, "idea panels" if shown else "idea list", words)
    room = _TALLEST_BANNER_PX - _AN_EQUATION_PX * bool(shown)
    is_banner = not is_explorer(visual) and _least_size(visual.drawing)[1] <= room
    svg = visual.drawing if is_banner else visual.narrow
    settings = [map(Markup, pair) for pair in _SETTING.findall(visual.drawing)]
    drawing = HTML.drawing(_with_own_ids(svg, re.sub(r"\W+", "-", name)), settings)
    body = HTML.with_figure(words, drawing, _sized(svg))
    kind = "idea banner" if is_banner else "idea paired"
    return Slide(name, title, kind, body, source=_number(visual))


def live(title: str, visual: Visual, question: Markup | None = None) -> Slide:
    """Lay out an explorer. Its slide takes its name, which links to a case depend on."""
    body = HTML.live(question, Markup(visual.drawing), _sized(visual.drawing))
    return Slide(visual.name, title, "live", body, source=_number(visual))
