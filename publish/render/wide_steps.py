"""Set a working across the width of a sheet of paper, or of a page.

The library breaks each step into rows that fit a phone. Here those rows follow each other on one
line, beside the step's name, and the style sheet wraps them only where the line is full.
"""

import re

from markupsafe import Markup

from solarlib._html.templates import Macros

HTML = Macros("app/templates/build/pdf.html")
_STEP = re.compile(
    r"<p>(?P<name><strong>[^\n]*?</strong>)(?P<note>[^\n]*?)</p>\s*"
    r'<div class="equation"><div class="math">\\\[(?P<latex>[^\n]*?)\\\]</div></div>'
)
# As `Step.latex` writes them, and HTML-escaped: before an equals sign, and inside a long side.
_NEXT_SIDE = r"\\[3pt] &amp;"
_NEXT_ROW = r"\\ &amp;\qquad"


def _step(step: re.Match[str]) -> Markup:
    latex = step["latex"].removeprefix(r"\begin{aligned}").removesuffix(r"\end{aligned}")
    if _NEXT_SIDE not in latex:  # one row, which a framed example on a phone is too narrow for
        latex = latex.replace(" = ", " &amp;= ", 1).replace(" = ", f"{_NEXT_SIDE}= ")
    sides = (side.replace("&amp;=", "=").split(_NEXT_ROW) for side in latex.split(_NEXT_SIDE))
    rows = [list(map(Markup, side)) for side in sides]  # all of this is HTML already
    return HTML.wide_step(Markup(step["name"]), rows, Markup(step["note"]))


def widened(html: Markup) -> Markup:
    """Set each step of a working's HTML wide."""
    return Markup(_STEP.sub(_step, html))
