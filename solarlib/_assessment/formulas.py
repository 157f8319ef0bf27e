"""The formula sheet of an exam."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from solarlib import losses, optimum
from solarlib._assessment.paper_parts import HTML
from solarlib._base.language import say
from solarlib._html import markup
from solarlib._teaching.exercises.quantities import latex_number

ANCHOR = "formulas"
# The chapters whose equations the exercises of each chapter may need.
_NEEDS = {
    "P": "P", "1": "1", "2": "P2", "3": "P23", "4": "P1234", "5": "P245", "6": "P26",
    "A": "P12A", "B": "P234B",
}  # fmt: skip


def _table(rows: Sequence[Sequence[str]]) -> Markup:
    lines = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return markup.html("\n".join(f"| {' | '.join(line)} |" for line in lines))


def _coefficients(chapters: set[str]) -> list[tuple[str, Markup]]:
    """List the tables that the book gives beside the equations, each with its title."""
    tables = []
    if "4" in chapters:
        rows = [
            [say(name), *(f"${value:g}$" for value in vars(dirt).values())]
            for name, dirt in losses.DIRT.items()
        ]
        title = say("Coefficients of the dirt")
        tables.append((title, _table([[say("Dirt"), r"$\tau$", "$a_r$", "$c_2$"], *rows])))
    if "6" in chapters:
        rows = [
            [f"$g_{i}$", *(f"${latex_number(value)}$" for value in row)]
            for i, row in enumerate(optimum._G_TABLE, 1)
        ]
        title = say("Coefficients of the yearly shortcut, for medium dirt")
        tables.append((title, _table([["$i$", "$g_{i1}$", "$g_{i2}$", "$g_{i3}$"], *rows])))
    return tables


def constants() -> Markup:
    return markup.inline(say("The solar constant is $B_0 = 1367$ W/m², and $T = 24$ h."))


def entries(equations: Sequence[Sequence[str]], numbers: Iterable[str]) -> list[tuple[str, Markup]]:
    """List what some exercises need. Each of the `equations` is a number, a name and LaTeX."""
    own = {number.partition(".")[0] for number in numbers}
    chapters = {needed for chapter in own for needed in _NEEDS.get(chapter, chapter)}
    needed = [
        (markup.inline(name), markup.equation(latex))
        for number, name, latex in equations
        if number.partition(".")[0] in chapters
    ]
    return [*needed, *_coefficients(chapters)]


def sheet(equations: Sequence[Sequence[str]], numbers: Iterable[str]) -> Markup:
    return HTML.formulas(ANCHOR, constants(), entries(equations, numbers))
