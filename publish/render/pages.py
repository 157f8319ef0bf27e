"""An executed notebook as a list of blocks, from which the site, slides and PDF are all made."""

import ast
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from typing import Any

import pygments
from markupsafe import Markup
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from app import exercise_html
from publish.notebooks import appendix, contents, stills
from publish.notebooks.outputs import EXERCISE_HTML, NARROW, WIDE, WIDGET_VIEW, about, as_stored
from publish.render import results
from publish.translation import in_book
from publish.translation.in_book import english
from solarlib._base import language
from solarlib._base.language import later, say
from solarlib._html import markup
from solarlib._html.templates import Macros

BLOCKS = Macros("app/templates/build/blocks.html")
CALLOUTS = ("goals", "predict", "trap", "method", "ways-in", "chapter-summary")
_LESSONS = ("example", "your_turn", "prediction")
LIVE_NOTE = later("These controls appear only in a notebook that is open in Jupyter.")


@dataclass(frozen=True)
class Prose:
    """`code` names, by an equation's number, the functions of solarlib that compute it.

    On the site, the form that `tool` names follows it. If it `is_folded`, it begins a section
    that the site shows closed.
    """

    markdown: str
    callout: str = ""
    slide: dict[str, Any] = field(default_factory=dict)
    code: dict[str, list[str]] = field(default_factory=dict)
    tool: str = ""
    is_folded: bool = False


@dataclass(frozen=True)
class Code:
    """`source` is empty where the input is hidden. `outputs` are in notebook format.

    `identity` is that of its cell. If it `is_form`, the site makes a form of its call. If it
    `is_aside`, the text does without it, and the site folds its outputs away with its code.
    """

    source: str
    outputs: list[Any]
    slide: dict[str, Any] = field(default_factory=dict)
    identity: str = ""
    is_form: bool = False
    is_aside: bool = False

    @property
    def html(self) -> Markup:
        return BLOCKS.code(_listing(self.source) if self.source else "", map(_result, self.outputs))


def _listing(source: str) -> Markup:
    formatter = HtmlFormatter(noclasses=True, nobackground=True)
    return Markup(pygments.highlight(source, PythonLexer(), formatter))


def _result(output: Any) -> Markup:
    data = output.get("data") or {"text/plain": output["text"]}
    if html := data.get("text/html") or data.get("image/svg+xml"):
        return Markup(html)
    for kind in ("image/png", "image/jpeg"):
        if kind in data:
            return BLOCKS.image(f"data:{kind};base64,{data[kind]}", data.get("text/plain", ""))
    return BLOCKS.printed(data["text/plain"])


@dataclass(frozen=True)
class Visual:
    """A figure or an explorer. `narrow` is its SVG drawn again for a phone."""

    name: str
    drawing: str
    narrow: str
    caption: str
    slide: dict[str, Any]
    identity: str

    @property
    def html(self) -> Markup:
        return BLOCKS.visual(self.identity, Markup(self.drawing), markup.inline(self.caption))


@dataclass(frozen=True)
class Problem:
    """An exercise: `html` is its element on the site, and `python` its solution as code, if any."""

    number: str
    html: Markup
    python: Code | None


@dataclass(frozen=True)
class CodeProblem:
    """An exercise in code. `python` is its solution, as the student would write it."""

    number: str
    python: Code


@dataclass(frozen=True)
class Quiz:
    """A chapter's quick questions."""

    chapter: str


@dataclass(frozen=True)
class Lesson:
    """An "example", a "your_turn" or a "prediction". `form` has the answer boxes of the second."""

    kind: str
    name: str
    form: Markup


Block = Prose | Code | Visual | Problem | CodeProblem | Quiz | Lesson


@dataclass(frozen=True)
class Page:
    """`program` holds the source of each cell that the site can run, by its identity.

    `stored` is its notebook as a file would hold it, and `stills` the pictures that it leaves out.
    """

    name: str
    title: str
    blocks: list[Block]
    program: dict[str, str] = field(default_factory=dict)
    stored: str = ""
    stills: dict[str, str] = field(default_factory=dict)

    @property
    def has_slides(self) -> bool:
        return any(getattr(block, "slide", None) for block in self.blocks)


def _tags(cell: Any) -> list[str]:
    return cell.metadata.get("tags", [])


def _visual(output: Any, caption: Any) -> Visual:
    name = about(output).get("explorer") or about(output)["figure"]
    number = english(caption).split("**")[1].removeprefix("Figure ").rstrip(".").replace(" ", "-")
    identity = markup.anchor("figure", number)
    slide = caption.metadata.get("slide", {})
    return Visual(
        name, str(output.data[WIDE]), str(output.data[NARROW]), caption.source, slide, identity
    )


def _problem(output: Any, following: list[Any]) -> Problem:
    python = None
    while following and "solution" in _tags(following[0]):
        solution = following.pop(0)
        if "python" in _tags(solution):
            python = Code(solution.source, solution.outputs)
    html = exercise_html.with_python(output.data[EXERCISE_HTML], python.html if python else None)
    return Problem(about(output)["exercise"], html, python)


def _code_problem(number: str, following: list[Any]) -> CodeProblem:
    """The solution's cell is one `with` block, and only its body is the student's business."""
    if not following or "solution" not in _tags(following[0]):
        raise ValueError(f"A cell tagged 'solution' must follow exercise {number}.")
    solution = following.pop(0)
    block = ast.parse(solution.source).body[0]
    if not isinstance(block, ast.With):
        raise ValueError(f"The solution of exercise {number} must stand in a `with` block.")
    body = solution.source.splitlines()[block.body[0].lineno - 1 :]
    return CodeProblem(number, Code(textwrap.dedent("\n".join(body)), solution.outputs))


def _with_maths(output: Any) -> Any:
    """A table's headings may hold maths between dollar signs, which a notebook typesets."""
    if "text/html" in output.get("data", {}):
        output.data["text/html"] = markup.maths_in_headings(output.data["text/html"])
    return output


def _code(cell: Any, following: list[Any]) -> list[Block]:
    """Every output becomes a block, in order. Captions and solutions are taken from `following`."""
    is_hidden = "remove-input" in _tags(cell)
    if any(output.get("name") == "stderr" for output in cell.outputs):
        raise ValueError(f"This cell printed a warning:\n{cell.source}\n{cell.outputs}")
    if "live" in _tags(cell):
        return [Code("" if is_hidden else cell.source, []), Prose(say(LIVE_NOTE), "live")]
    is_just_a_call = bool(cell.outputs) and all(map(about, cell.outputs))
    source = "" if is_hidden or is_just_a_call else cell.source
    slide, tags = cell.metadata.get("slide", {}), _tags(cell)
    blocks: list[Block] = [Code(source, [], slide, cell.id, "form" in tags, "aside" in tags)]
    for output in cell.outputs:
        shows = about(output)
        data = output.get("data", {})
        if "exercise" in shows:
            blocks.append(_problem(output, following))
        elif "code_exercise" in shows:
            blocks.append(_code_problem(shows["code_exercise"], following))
        elif "questions" in shows:
            blocks.append(Quiz(shows["questions"]))
        elif kind := next((each for each in _LESSONS if each in shows), None):
            blocks.append(Lesson(kind, shows[kind], Markup(data.get(EXERCISE_HTML, ""))))
        elif shows:
            if not following or "caption" not in _tags(following[0]):
                raise ValueError(f"A cell tagged 'caption' must follow {cell.source!r}.")
            blocks.append(_visual(output, following.pop(0)))
        elif WIDGET_VIEW in data:
            raise ValueError(f"This cell shows widgets, so it needs the tag 'live':\n{cell.source}")
        elif typeset := data.get("text/markdown") or data.get("text/latex"):
            blocks.append(Prose(typeset, "working" if source else ""))
        elif isinstance(blocks[-1], Code):
            blocks[-1].outputs.append(_with_maths(output))
        else:
            blocks.append(Code("", [_with_maths(output)]))
    return [b for b in blocks if not isinstance(b, Code) or b.source or b.outputs]


def blocks_of(notebook: Any) -> list[Block]:
    cells = list(notebook.cells)
    blocks: list[Block] = []
    while cells:
        cell = cells.pop(0)
        if cell.cell_type == "code":
            blocks += _code(cell, cells)
            if cell.metadata.get(in_book.UNTRANSLATED_KEY):
                blocks.append(Prose(in_book.notice()))
        else:
            callout = next((tag for tag in _tags(cell) if tag in CALLOUTS), "")
            slide, code = cell.metadata.get("slide", {}), cell.metadata.get("code", {})
            tool, is_folded = cell.metadata.get("tool", ""), "fold" in _tags(cell)
            blocks.append(Prose(cell.source, callout, slide, code, tool, is_folded))
    return blocks


def _names(source: str, use: type) -> set[str]:
    nodes = ast.walk(ast.parse(source))
    return {each.id for each in nodes if isinstance(each, ast.Name) and isinstance(each.ctx, use)}


def _program(notebook: Any) -> dict[str, str]:
    code = (cell for cell in notebook.cells if cell.cell_type == "code")
    # pvlib is too heavy for a page, and the cells after its import may need it.
    cells = list(takewhile(lambda cell: "import pvlib" not in cell.source, code))
    live = "\n".join(cell.source for cell in cells if "live" in _tags(cell))
    return {
        cell.id: cell.source
        for cell in cells
        if not {"live", "solution"} & {*_tags(cell)}
        and not any(map(about, cell.outputs))
        and not _names(cell.source, ast.Load)
        & _names(live, ast.Store)  # a page has no widgets to take a result from
    }


def _page(name: str) -> Page:
    try:
        notebook = results.filled(name, appendix.compiled(name))
        stored = as_stored(notebook)  # first, since making the blocks changes the outputs
        blocks = blocks_of(notebook)
    except ValueError as error:
        raise ValueError(f"In book/{name}.ipynb: {error}") from None
    title = contents.title(notebook)
    return Page(name, title, blocks, _program(notebook), stored, stills.drawn_in(notebook))


def some_pages(names: Sequence[str]) -> list[Page]:
    """In the present language. A page's code runs only if its kept results are out of date."""
    results.bring_up_to_date(names, [language.current()])
    return [_page(name) for name in names]


def all_pages() -> list[Page]:
    return _all_pages(language.current())


@cache
def _all_pages(_language: str) -> list[Page]:
    return some_pages(contents.names())
