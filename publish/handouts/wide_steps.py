"""Set a working across the width of a sheet of paper.

The library breaks each step into rows that fit a phone. Here those rows follow each other on one
line, beside the step's name, and paper.css wraps them only where the line is full.
"""

import re

_STEP = re.compile(
    r"<p>(?P<name><strong>[^\n]*?</strong>)(?P<note>[^\n]*?)</p>\s*"
    r'<div class="equation"><div class="math">\\\[(?P<latex>[^\n]*?)\\\]</div></div>'
)
# As `Step.latex` writes them, and HTML-escaped: before an equals sign, and inside a long side.
_NEXT_SIDE = r"\\[3pt] &amp;"
_NEXT_ROW = r"\\ &amp;\qquad"


def _side(latex: str) -> str:
    # The empty braces give a leading sign the space that it has between two terms.
    rows = (
        rf'<span class="math">\(\displaystyle {{}}{row}\)</span>' for row in latex.split(_NEXT_ROW)
    )
    return f'<span class="side">{"<wbr>".join(rows)}</span>'


def _step(step: re.Match[str]) -> str:
    latex = step["latex"].removeprefix(r"\begin{aligned}").removesuffix(r"\end{aligned}")
    sides = (side.replace("&amp;=", "=") for side in latex.split(_NEXT_SIDE))
    note = f"<p>{step['note']}</p>" if step["note"].strip() else ""
    line = f'<div class="sides">{"".join(map(_side, sides))}</div>'
    return f'<div class="step"><p>{step["name"]}</p><div>{line}{note}</div></div>'


def widened(html: str) -> str:
    """A working's HTML, with each of its steps set wide."""
    return _STEP.sub(_step, html)
