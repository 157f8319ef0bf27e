"""Pages and sections compiled from the rest of the book, so that nothing is typed twice."""

import inspect
import re
from pathlib import Path
from types import ModuleType
from typing import Any

import solarlib as sl
from publish.notebooks import contents, method_map, plans, sources
from solarlib import many_sites, measured, results, simulation
from solarlib._atlas import places
from solarlib._atlas.comparing import AgainstAtlas
from solarlib._files import radiation
from solarlib._html import markup
from solarlib._projects.hourly import comparing, tables
from solarlib._projects.stations import interpolation
from solarlib._teaching import upload
from solarlib._teaching.coding.checking import CodeFeedback
from solarlib._teaching.coding.exercise import CodeExercise
from solarlib._teaching.exercises import exercise, marking
from solarlib._teaching.explorers import explorer
from solarlib._teaching.figures import picture
from solarlib._teaching.lessons.example import Example
from solarlib._teaching.lessons.prediction import Prediction
from solarlib._teaching.lessons.your_turn import YourTurn

# What results have for the book's own packages. The reference leaves it out, so it is no promise.
UNLISTED = {
    "about", "after", "as_table", "body", "call", "caveats", "following_from", "heading", "mark",
    "closing", "problem", "turn", "verdict",
    "markdown", "opening", "origin", "pvgis_link", "runs", "sheets", "stub", "tables", "take",
    "targets", "used",
}  # fmt: skip


def _key_equations_of(cell: Any) -> list[tuple[str, str, str]]:
    """A cell names its key equations in its metadata, as "equations": {"2.1": name}."""
    names, found = cell.metadata.get("equations", {}), []
    for latex in markup.DISPLAY_MATHS.findall(cell.source):
        tag = markup.TAG.search(latex)
        if tag and tag[1] in names:
            found.append((tag[1], names[tag[1]], markup.TAG.sub("", latex)))
    return found


def key_equations() -> list[tuple[str, str, str]]:
    """The number, the name and the LaTeX of each in the book."""
    cells = (cell for name in contents.names() for cell in contents.load(name).cells)
    return [equation for cell in cells for equation in _key_equations_of(cell)]


def _named_equations(notebook: Any) -> list[str]:
    entries = []
    for cell in notebook.cells:
        code = cell.metadata.get("code", {})
        for number, name, latex in _key_equations_of(cell):
            entries += [f"{name} ({number}):", f"$$\n{latex}\n$$"]
            entries += [sources.fold(code[number])] if number in code else []
    return entries


def _formula_sheet() -> list[str]:
    parts = []
    for notebook in map(contents.load, contents.names()):
        if entries := _named_equations(notebook):
            parts += [f"## {contents.title(notebook)}", *entries]
    return parts


def _signature(member: Any) -> str:
    """The call as a reader types it: names and defaults, with no types."""
    plain = [
        parameter.replace(annotation=parameter.empty)
        for parameter in inspect.signature(member).parameters.values()
    ]
    return str(inspect.Signature(plain))


def _typeset(prose: str) -> str:
    """'K_Tm' and 'θzs' get their subscripts, and nothing else is taken for Markdown."""
    prose = re.sub(r"([*|<])", r"\\\1", prose)
    prose = re.sub(r"(?<=[θωψγ])(zs|ns|s)\b", r"<sub>\1</sub>", prose).replace(
        "₀d", "<sub>0d</sub>"
    )
    prose = re.sub(r"\b(FT|[A-Za-zβ])_([A-Za-z]+(?:,[am]\b)?)", r"\1<sub>\2</sub>", prose)
    return prose.replace("_", r"\_")


def _documented(member: Any) -> str:
    text = inspect.getdoc(member) or ""
    return markup.in_prose(text, _typeset)


def _entry(name: str, member: Any, is_result: bool = False) -> str:
    if not callable(member):
        if hasattr(member, "items"):
            return "\n".join([f"**`{name}`**\n", *(f'- `"{k}"`: `{v}`' for k, v in member.items())])
        value = f"The path of `{member.name}`." if isinstance(member, Path) else f"`{member}`"
        return f"**`{name}`**\\\n{value}"
    lines = [f"**`{name}`**" + ("" if is_result else f" `{_signature(member)}`") + "\\"]
    lines.append(_documented(member) + "\n")
    for key, part in vars(member).items() if inspect.isclass(member) else ():
        is_for_readers = not key.startswith("_") and key not in UNLISTED
        if is_for_readers and (inspect.isfunction(part) or hasattr(part, "__get__")):
            call = (
                _signature(part).replace("self, ", "").replace("self", "") if callable(part) else ""
            )
            lines.append(f"- `.{key}{call}`: {' '.join(_documented(part).split())}")
    return "\n".join(lines)


def _reference() -> list[str]:
    members = {name: getattr(sl, name) for name in sl.__all__}
    modules = {name: member for name, member in members.items() if isinstance(member, ModuleType)}
    front = {name: member for name, member in members.items() if name not in modules}
    parts = ["## Main functions and mounts", *(_entry(f"sl.{n}", m) for n, m in front.items())]
    returned = (
        results.Components,
        results.Radiation,
        simulation.Instant,
        measured.Measured,
        simulation.Day,
        simulation.Simulation,
        many_sites.Sites,
        places.Place,
        places.Places,
        AgainstAtlas,
        tables.HourlyTables,
        comparing.Comparison,
        radiation.Record,
        interpolation.Interpolation,
        upload.Uploader,
        Example,
        YourTurn,
        Prediction,
        exercise.Exercise,
        marking.Feedback,
        CodeExercise,
        CodeFeedback,
        explorer.Explorer,
        picture.Picture,
    )
    parts += ["## What they return", *(_entry(kind.__name__, kind, True) for kind in returned)]
    for name, module in modules.items():
        parts += [f"## sl.{name}", _documented(module)]
        for key in module.__all__:
            member = getattr(module, key)
            if key not in front:
                parts.append(_entry(key, member, inspect.isclass(member)))
    return parts


def compiled(name: str) -> Any:
    """The notebook, with each Markdown cell that is marked "compiled" written afresh."""
    notebook = contents.load(name)
    writers = {
        "key-equations": lambda: _named_equations(notebook),
        "formula-sheet": _formula_sheet,
        "method-map": lambda: [method_map.markdown(name)],
        "lectures": lambda: [plans.table()],
        "reference": _reference,
    }
    for cell in notebook.cells:
        if "compiled" in cell.metadata:
            cell.source = "\n\n".join(writers[cell.metadata.compiled]())
    return notebook
