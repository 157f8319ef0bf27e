"""Run a cell as a notebook would, after the cells above it."""

import ast
import builtins
import copy
import re
import sys
import traceback
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from markupsafe import Markup

from app import cell_output, needs
from app.cell_output import Output
from solarlib._base.language import say

_THIS_CELL, _EARLIER_CELL = "<this cell>", "<an earlier cell>"
# Notebooks often begin with it, and it asks for what a page does anyway.
_INLINE_FIGURES = re.compile(r"^%matplotlib inline *$", re.M)


@dataclass(frozen=True)
class Run:
    """`value` is that of the last line, and `names` are all that the cell leaves behind."""

    html: Markup
    has_failed: bool
    value: Any
    names: dict[str, Any]


def _fault(error: BaseException) -> Markup:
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
    return cell_output.PARTS.printed(text, "fault")


def _parse(source: str, name: str) -> ast.Module:
    return ast.parse(_INLINE_FIGURES.sub("", source), name)


def _ends_in_semicolon(source: str, last: ast.stmt) -> bool:
    line = source.encode().splitlines()[(last.end_lineno or 1) - 1]
    return line[last.end_col_offset :].lstrip().startswith(b";")


def _output() -> Any:
    """Give the output of the cell that is running. A function may outlive the cell that made it."""
    return sys.stdout


def _display(*values: Any) -> None:
    _output().display(*values)


def _show_figures(*_: Any, **__: Any) -> None:
    _output().show_figures()


def _import(name: str, *arguments: Any, **options: Any) -> Any:
    if name == "IPython.display":
        return SimpleNamespace(
            display=_display, Markdown=cell_output.Markdown, HTML=cell_output.HTML
        )
    module = builtins.__import__(name, *arguments, **options)
    # pyplot is not there until the reader's code has imported it.
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        vars(pyplot)["show"] = _show_figures
    return module


_BUILT_IN = vars(builtins) | {"display": _display, "__import__": _import}


@contextmanager
def _as_in_a_notebook() -> Iterator[Output]:
    """Send `print`, `display` and `plt.show` to a new output."""
    output: Any = Output()
    try:
        with redirect_stdout(output), redirect_stderr(output), warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*non-interactive")  # from a figure's own show
            yield output
    finally:
        cell_output.close_figures()


def _copied(names: Mapping[str, Any]) -> dict[str, Any]:
    """Copy the values too, so that a cell which changes one gives the same when it is run again."""
    copies, shared = dict(names), dict[int, Any]()
    for name, value in names.items():
        if not name.startswith("__"):
            with suppress(Exception):  # a module, a generator or an open file has no copy
                copies[name] = copy.deepcopy(value, shared)
    return copies


@dataclass
class Namespace:
    """A page's names. The cells that they come from run once, and again after an edit."""

    names: dict[str, Any] = field(default_factory=dict)
    ran: list[str] = field(default_factory=list)
    kept: dict[str, Any] = field(default_factory=dict)  # the names as those cells left them
    fault: BaseException | None = None  # the first, among those cells

    def bring_up_to(self, earlier: Sequence[str], start: Mapping[str, Any]) -> None:
        ran, kept, fault = self.ran, self.kept, self.fault
        if ran != list(earlier[: len(ran)]):
            ran, kept, fault = [], {}, None
        # The reader's functions hold on to this dictionary, so it is never replaced.
        self.names.clear()
        self.names |= {**_copied(kept), **start}
        for source in earlier[len(ran) :]:
            try:
                exec(compile(_parse(source, _EARLIER_CELL), _EARLIER_CELL, "exec"), self.names)
            except Exception as error:  # a half-written cell must not stop one that does without it
                fault = fault or error
            cell_output.close_figures()
        if len(ran) < len(earlier):
            kept = _copied(self.names)
        self.ran, self.kept, self.fault = list(earlier), kept, fault


def _execute(source: str, names: dict[str, Any], output: Output) -> Any:
    cell = _parse(source, _THIS_CELL)
    last = cell.body[-1] if cell.body else None
    if not isinstance(last, ast.Expr):
        return exec(compile(cell, _THIS_CELL, "exec"), names)
    exec(compile(ast.Module(cell.body[:-1], []), _THIS_CELL, "exec"), names)
    value = eval(compile(ast.Expression(last.value), _THIS_CELL, "eval"), names)
    if value is not None and not _ends_in_semicolon(source, last):
        output.display(value)
    return value


def run(
    earlier: Sequence[str],
    source: str,
    given: Mapping[str, Any] | None = None,
    space: Namespace | None = None,
) -> Run:
    """Run a cell after the `earlier` ones. With no `space`, they all start afresh."""
    space = space or Namespace()
    with _as_in_a_notebook() as output:
        try:
            output.is_hidden = True
            space.bring_up_to(
                earlier, {"__name__": "__main__", "__builtins__": _BUILT_IN, **(given or {})}
            )
            output.is_hidden = False
            value = _execute(source, space.names, output)
            output.show_figures()
            return Run(output.html(), False, value, space.names)
        except needs.Missing:
            raise
        except BaseException as error:  # the reader's code may raise anything, SystemExit included
            lacks_a_name = isinstance(error, NameError)
            output.add(_fault(space.fault if lacks_a_name and space.fault else error))
            with suppress(Exception):  # the fault may be that a figure cannot be drawn
                output.show_figures()
            return Run(output.html(), True, None, space.names)


_OF_THE_PAGE = Namespace()


def answer(earlier: Sequence[str], source: str) -> dict[str, Any]:
    return {"html": run(earlier, source, space=_OF_THE_PAGE).html}
