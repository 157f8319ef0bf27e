"""Run a cell as a notebook would, after the statements of earlier cells that it depends on."""

import ast
import io
import sys
import traceback
import warnings
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass
from html import escape
from typing import Any

from publish.inpage import needs, program
from publish.render import markup
from solarlib._base.language import say

_THIS_CELL, _EARLIER_CELL = "<this cell>", "<an earlier cell>"
_MOST_PRINTED = 20_000  # characters, so that an endless loop cannot fill the memory


class _Printed(io.StringIO):
    def write(self, text: str) -> int:
        super().write(text[: max(_MOST_PRINTED - self.tell(), 0)])
        return len(text)

    @property
    def html(self) -> str:
        cut = "\n" + say("(The rest is not shown.)") if self.tell() >= _MOST_PRINTED else ""
        return f"<pre>{escape(self.getvalue() + cut)}</pre>" if self.tell() else ""


@dataclass(frozen=True)
class Run:
    """`value` is that of the last line, and `names` are all that the cell leaves behind."""

    html: str
    has_failed: bool
    value: Any
    names: dict[str, Any]


def _svg(svg: str) -> str:
    from solarlib._teaching import drawing

    name = f"run-{abs(hash(svg))}"
    return f'<figure class="visual">{drawing.for_page(svg, name, say("Your figure"))}</figure>'


def _open_figures() -> str:
    """What the reader has drawn with pyplot. It keeps its white ground in the dark theme."""
    pyplot = sys.modules.get("matplotlib.pyplot")
    if pyplot is None:
        return ""
    from solarlib._teaching import drawing

    drawings = [drawing.to_svg(pyplot.figure(number)) for number in pyplot.get_fignums()]
    pyplot.close("all")
    return "".join(f'<div class="own-figure">{_svg(each)}</div>' for each in drawings)


def _shown(value: Any) -> str:
    if value is None:
        return ""
    if not isinstance(value, type):
        if isinstance(getattr(value, "svg", None), str):
            return _svg(value.svg)
        if hasattr(value, "_repr_html_") and (html := value._repr_html_()):
            return f'<div class="scrolls" tabindex="0">{markup.maths_in_headings(html)}</div>'
        if hasattr(value, "_repr_markdown_"):
            return markup.html(value._repr_markdown_())
    return f"<pre>{escape(repr(value)[:_MOST_PRINTED])}</pre>"


def _fault(error: BaseException) -> str:
    """The error and the reader's own line, with none of the library's frames."""
    lines = [(each.filename, each.lineno) for each in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        lines.append((error.filename or "", error.lineno))
    where, line = next(
        (each for each in lines[::-1] if each[0] in (_THIS_CELL, _EARLIER_CELL)), ("", 0)
    )
    places = {
        _THIS_CELL: say("Line {line}:", line=line),
        _EARLIER_CELL: say("Line {line} of an earlier cell, which this one needs:", line=line),
    }
    words = error.msg if isinstance(error, SyntaxError) else error
    text = f"{places.get(where, '')} {type(error).__name__}: {words}".strip()
    if isinstance(error, ModuleNotFoundError):
        text += "\n" + say("This page has numpy, pandas, matplotlib and solarlib.")
    return f'<pre class="fault">{escape(text)}</pre>'


def _parsed(sources: Sequence[str]) -> list[ast.Module]:
    """An earlier cell that is half written must not stop one that does without it."""
    modules = []
    for source in sources:
        with suppress(SyntaxError, ValueError):
            modules.append(ast.parse(source, _EARLIER_CELL))
    return modules


def _execute(earlier: Sequence[str], source: str, names: dict[str, Any], printed: _Printed) -> Any:
    cell = ast.parse(source, _THIS_CELL)
    with redirect_stdout(_Printed()), redirect_stderr(_Printed()):
        for statements in program.needed(_parsed(earlier), cell):
            exec(compile(ast.Module(statements, []), _EARLIER_CELL, "exec"), names)
        _open_figures()
    last = cell.body[-1] if cell.body else None
    with redirect_stdout(printed), redirect_stderr(printed):
        if not isinstance(last, ast.Expr):
            return exec(compile(cell, _THIS_CELL, "exec"), names)
        exec(compile(ast.Module(cell.body[:-1], []), _THIS_CELL, "exec"), names)
        return eval(compile(ast.Expression(last.value), _THIS_CELL, "eval"), names)


def run(earlier: Sequence[str], source: str, given: dict[str, Any] | None = None) -> Run:
    """Each run starts afresh, so its result depends only on the code that the page shows."""
    names, printed = {"__name__": "__main__", **(given or {})}, _Printed()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*non-interactive")  # from pyplot's show
            value = _execute(earlier, source, names, printed)
        figures = _open_figures()
        return Run(printed.html + (figures or _shown(value)), False, value, names)
    except needs.Missing:
        raise
    except BaseException as error:  # the reader's code may raise anything, SystemExit included
        return Run(printed.html + _fault(error), True, None, names)


def answer(earlier: Sequence[str], source: str) -> dict[str, Any]:
    return {"html": run(earlier, source).html}
