"""An executed notebook as a list of blocks, from which the site, slides and PDF are all made."""

import ast
import hashlib
import json
import pickle
import textwrap
from dataclasses import dataclass, field
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from publish import paths
from publish.inpage import explorers, program
from publish.notebooks import appendix, contents, kernel, numbers, refresh, sources, still_drawing
from publish.render import exercise_html, explorer_html, map_html, markup
from publish.translation.in_book import english
from solarlib._base.language import later, say
from solarlib._chapters import catalogue
from solarlib._teaching import drawing
from solarlib._teaching.explorers.map_model import MapDefinition

CALLOUTS = ("goals", "predict", "trap")
LIVE_NOTE = later("These controls appear only in a notebook, such as JupyterLab or Colab.")


@dataclass(frozen=True)
class Prose:
    """`code` names, by an equation's number, the functions of solarlib that compute it.

    On the site, the form that `tool` names follows it.
    """

    markdown: str
    callout: str = ""
    slide: dict[str, Any] = field(default_factory=dict)
    code: dict[str, list[str]] = field(default_factory=dict)
    tool: str = ""


@dataclass(frozen=True)
class Code:
    """`source` is empty where the input is hidden. `outputs` are in notebook format.

    `identity` is that of its cell. If it `is_example`, the site makes a form of its call.
    """

    source: str
    outputs: list[Any]
    slide: dict[str, Any] = field(default_factory=dict)
    identity: str = ""
    is_example: bool = False

    @property
    def html(self) -> str:
        shown = "".join(f'<div class="result">{_result(out)}</div>' for out in self.outputs)
        return f'<div class="code">{markup.code(self.source) if self.source else ""}{shown}</div>'


def _result(output: Any) -> str:
    data = output.get("data") or {"text/plain": output["text"]}
    if "text/html" in data:
        return data["text/html"]
    if "image/svg+xml" in data:
        return data["image/svg+xml"]
    for kind in ("image/png", "image/jpeg"):
        if kind in data:
            source, alt = f"data:{kind};base64,{data[kind]}", escape(data.get("text/plain", ""))
            return f'<img src="{source}" alt="{alt}" style="max-width:100%">'
    return f"<pre>{escape(data['text/plain'])}</pre>"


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
    def html(self) -> str:
        caption = f"<figcaption>{markup.inline(self.caption)}</figcaption>"
        return f'<figure class="visual" id="{self.identity}">{self.drawing}{caption}</figure>'


@dataclass(frozen=True)
class Problem:
    """An exercise: `html` is its element on the site, and `python` its solution as code, if any."""

    number: str
    html: str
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


Block = Prose | Code | Visual | Problem | CodeProblem | Quiz


@dataclass(frozen=True)
class Page:
    """`program` holds the source of each cell that the site can run, by its identity.

    `stored` is its notebook as a file would hold it.
    """

    name: str
    title: str
    blocks: list[Block]
    program: dict[str, str] = field(default_factory=dict)
    stored: str = ""

    @property
    def has_slides(self) -> bool:
        return any(getattr(block, "slide", None) for block in self.blocks)


def _tags(cell: Any) -> list[str]:
    return cell.metadata.get("tags", [])


def _about(output: Any) -> dict[str, Any]:
    return output.get("metadata", {}).get("solarlib", {})


def _visual(output: Any, caption: Any) -> Visual:
    about = _about(output)
    if name := about.get("explorer"):
        definition, values = catalogue.explorer(name), about["values"]
        if isinstance(definition, MapDefinition):
            wide, narrow = map_html.render(definition, values)
        else:
            wide, narrow = explorer_html.render(definition, values)
    else:
        name, alt = about["figure"], about["alt"]
        wide = drawing.for_page(output.data["image/svg+xml"], name, alt)
        narrow = drawing.for_page(output.data[kernel.NARROW_SVG], f"{name}-narrow", alt)
    number = english(caption).split("**")[1].removeprefix("Figure ").rstrip(".").replace(" ", "-")
    slide, identity = caption.metadata.get("slide", {}), markup.anchor("figure", number)
    return Visual(name, wide, narrow, caption.source, slide, identity)


def _problem(number: str, following: list[Any]) -> Problem:
    python = None
    while following and "solution" in _tags(following[0]):
        solution = following.pop(0)
        if "python" in _tags(solution):
            python = Code(solution.source, solution.outputs)
    return Problem(number, exercise_html.render(number, python.html if python else ""), python)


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
    is_just_a_call = bool(cell.outputs) and all(map(_about, cell.outputs))
    source = "" if is_hidden or is_just_a_call else cell.source
    blocks: list[Block] = [
        Code(source, [], cell.metadata.get("slide", {}), cell.id, "form" in _tags(cell))
    ]
    for output in cell.outputs:
        about, data = _about(output), output.get("data", {})
        if "exercise" in about:
            blocks.append(_problem(about["exercise"], following))
        elif "code_exercise" in about:
            blocks.append(_code_problem(about["code_exercise"], following))
        elif "questions" in about:
            blocks.append(Quiz(about["questions"]))
        elif about:
            if not following or "caption" not in _tags(following[0]):
                raise ValueError(f"A cell tagged 'caption' must follow {cell.source!r}.")
            blocks.append(_visual(output, following.pop(0)))
        elif contents.WIDGET_VIEW in data:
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
        else:
            callout = next((tag for tag in _tags(cell) if tag in CALLOUTS), "")
            slide, code = cell.metadata.get("slide", {}), cell.metadata.get("code", {})
            blocks.append(Prose(cell.source, callout, slide, code, cell.metadata.get("tool", "")))
    return blocks


def _program(notebook: Any) -> dict[str, str]:
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    if any("import pvlib" in cell.source for cell in cells):  # too heavy for a page
        return {}
    live = "\n".join(cell.source for cell in cells if "live" in _tags(cell))
    return {
        cell.id: cell.source
        for cell in cells
        if not {"live", "solution"} & {*_tags(cell)}
        and not any(map(_about, cell.outputs))
        and not program.uses(cell.source, live)  # a page has no widgets to take a result from
    }


def _page(name: str) -> Page:
    notebook = appendix.compiled(name)
    if any(cell.cell_type == "code" for cell in notebook.cells):
        notebook = contents.execute(notebook)
    stored = refresh.as_stored(notebook)  # first, since making the blocks changes the outputs
    return Page(name, contents.title(notebook), blocks_of(notebook), _program(notebook), stored)


def _fingerprints() -> dict[str, str]:
    """A page goes stale with its notebook, the library, or the tools that make its blocks."""
    tools = [appendix, exercise_html, explorer_html, kernel, map_html, markup, contents, numbers]
    files = [
        __file__,
        *(
            str(tool.__file__)
            for tool in [*tools, sources, explorers, program, refresh, still_drawing]
        ),
    ]
    shared = contents.library_bytes() + b"".join(Path(file).read_bytes() for file in files)
    texts = {name: json.dumps(appendix.compiled(name)).encode() for name in contents.names()}
    return {name: hashlib.sha256(shared + text).hexdigest()[:16] for name, text in texts.items()}


def all_pages() -> list[Page]:
    """Every page in order. A notebook runs only if it or the library has changed."""
    return _all_pages(paths.BUILD / f"pages{contents.suffix()}")


@cache
def _all_pages(folder: Path) -> list[Page]:
    stores = {name: folder / f"{name}.{mark}.pickle" for name, mark in _fingerprints().items()}
    if stale := [name for name, store in stores.items() if not store.exists()]:
        print("Running the notebooks…", flush=True)
        for page in contents.in_parallel(_page, stale):
            contents.replace_file(stores[page.name], pickle.dumps(page))
    for old in set(folder.glob("*.pickle")) - set(stores.values()):
        old.unlink(missing_ok=True)
    return [pickle.loads(store.read_bytes()) for store in stores.values()]
