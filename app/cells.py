"""Run a cell as a notebook would, after the statements of earlier cells that it depends on."""

import ast
import builtins
import re
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass
from html import escape
from types import SimpleNamespace
from typing import Any

from app import cell_output, needs, program
from app.cell_output import Output
from solarlib._base.language import say

_THIS_CELL, _EARLIER_CELL = "<this cell>", "<an earlier cell>"
# Notebooks often begin with it, and it asks for what a page does anyway.
_INLINE_FIGURES = re.compile(r"^%matplotlib inline *$", re.M)


@dataclass(frozen=True)
class Run:
    """`value` is that of the last line, and `names` are all that the cell leaves behind."""

    html: str
    has_failed: bool
    value: Any
    names: dict[str, Any]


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


def _parse(source: str, name: str) -> ast.Module:
    return ast.parse(_INLINE_FIGURES.sub("", source), name)


def _parsed(sources: Sequence[str]) -> list[ast.Module]:
    """An earlier cell that is half written must not stop one that does without it."""
    modules = []
    for source in sources:
        with suppress(SyntaxError, ValueError):
            modules.append(_parse(source, _EARLIER_CELL))
    return modules


def _ends_in_semicolon(source: str, last: ast.stmt) -> bool:
    line = source.encode().splitlines()[(last.end_lineno or 1) - 1]
    return line[last.end_col_offset :].lstrip().startswith(b";")


@contextmanager
def _as_in_a_notebook(output: Output) -> Iterator[dict[str, Any]]:
    """Sends `print`, `display` and `plt.show` to the output. It gives the cell's built-in names."""
    usual_show: dict[Any, Callable[..., None]] = {}
    display_module = SimpleNamespace(
        display=output.display, Markdown=cell_output.Markdown, HTML=cell_output.HTML
    )

    # pyplot is not there until the reader's code has imported it.
    def import_for_cell(name: str, *arguments: Any, **options: Any) -> Any:
        if name == "IPython.display":
            return display_module
        module = builtins.__import__(name, *arguments, **options)
        pyplot: Any = sys.modules.get("matplotlib.pyplot")
        if pyplot and pyplot not in usual_show:
            usual_show[pyplot] = pyplot.show
            pyplot.show = lambda *_, **__: output.show_figures()
        return module

    text: Any = output
    try:
        with redirect_stdout(text), redirect_stderr(text), warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*non-interactive")  # from a figure's own show
            yield vars(builtins) | {"display": output.display, "__import__": import_for_cell}
    finally:
        cell_output.close_figures()
        for pyplot, show in usual_show.items():
            pyplot.show = show


def _execute(earlier: Sequence[str], source: str, names: dict[str, Any], output: Output) -> Any:
    cell = _parse(source, _THIS_CELL)
    output.is_hidden = True
    for statements in program.needed(_parsed(earlier), cell):
        exec(compile(ast.Module(statements, []), _EARLIER_CELL, "exec"), names)
        cell_output.close_figures()
    output.is_hidden = False
    last = cell.body[-1] if cell.body else None
    if not isinstance(last, ast.Expr):
        return exec(compile(cell, _THIS_CELL, "exec"), names)
    exec(compile(ast.Module(cell.body[:-1], []), _THIS_CELL, "exec"), names)
    value = eval(compile(ast.Expression(last.value), _THIS_CELL, "eval"), names)
    if value is not None and not _ends_in_semicolon(source, last):
        output.display(value)
    return value


def run(earlier: Sequence[str], source: str, given: dict[str, Any] | None = None) -> Run:
    """Each run starts afresh, so its result depends only on the code that the page shows."""
    output = Output()
    with _as_in_a_notebook(output) as built_in:
        names = {"__name__": "__main__", "__builtins__": built_in, **(given or {})}
        try:
            value = _execute(earlier, source, names, output)
            output.show_figures()
            return Run(output.html(), False, value, names)
        except needs.Missing:
            raise
        except BaseException as error:  # the reader's code may raise anything, SystemExit included
            output.add(_fault(error))
            with suppress(Exception):  # the fault may be that a figure cannot be drawn
                output.show_figures()
            return Run(output.html(), True, None, names)


def answer(earlier: Sequence[str], source: str) -> dict[str, Any]:
    return {"html": run(earlier, source).html}
