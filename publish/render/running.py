"""Run one page's code, and do all that is slow about showing its outputs. results.py keeps it."""

import re
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from app import exercise_html
from publish.notebooks import kernel, numbers, still_drawing
from publish.notebooks.outputs import EXERCISE_HTML, NARROW, STILL, WIDE, about
from publish.paths import PACKAGES, ROOT
from publish.render import explorer_html, map_html, scene_html
from publish.translation import checked
from solarlib._base import language
from solarlib._chapters import catalogue
from solarlib._chapters.lessons import your_turn
from solarlib._teaching import drawing
from solarlib._teaching.explorers.explorer import Explorer
from solarlib._teaching.explorers.map_definition import MapDefinition
from solarlib._teaching.figures import picture
from solarlib._teaching.scenes.definition import Scene

# A cell's code, or a number of the prose as its expression and its format.
Step = str | tuple[str, str]
# Such a cell takes nothing from the other cells, and leaves nothing for them.
_ONLY_DRAWS = re.compile(r'sl\.(figure|explorer)\("[\w-]+"(, \w+=(-?[\d.]+|"[^"]*"))*\)')


@dataclass(frozen=True)
class Run:
    """`results` has, for each step, the cell's outputs or the number's text.

    The rest tells when it is out of date: the `texts` that each step asked to have translated,
    and the `modules` of ours that were loaded.
    """

    results: list[Any]
    texts: list[set[str]]
    modules: list[str]


@dataclass(frozen=True)
class Job:
    """`drawn` is an earlier run of these steps, if its figures and explorers are still right."""

    steps: list[Step]
    drawn: Run | None = None


def _figure(shown: picture.Picture) -> tuple[dict[str, Any], dict[str, Any]]:
    data, metadata = shown._repr_mimebundle_()
    name, alt = shown.definition.name, metadata["solarlib"]["alt"]
    data[WIDE] = drawing.for_page(shown.svg, name, alt)
    with picture.drawn(shown.definition, shown.results, drawing.NARROW) as figure:
        data[NARROW] = drawing.for_page(drawing.to_svg(figure), f"{name}-narrow", alt)
    still = still_drawing.of_picture(shown)
    if shown.results:  # its name alone cannot draw it again, so the stored notebook holds it
        data["image/png"] = still
        metadata["image/png"] = still_drawing.SIZE
    else:
        data[STILL] = still
    return data, metadata


def _explorer(shown: Explorer) -> tuple[dict[str, Any], dict[str, Any]]:
    """Nobody is there to move the widgets, so none are made."""
    name, values = shown.definition.name, shown.settings
    definition = catalogue.explorer(name)
    if isinstance(definition, MapDefinition):
        wide, narrow = map_html.render(definition, values)
    elif isinstance(definition, Scene):
        wide, narrow = scene_html.render(definition, values)
    else:
        wide, narrow = explorer_html.render(definition, values)
    still = still_drawing.of_explorer(name, values)
    return {"text/plain": repr(shown), WIDE: wide, NARROW: narrow, STILL: still}, shown.about


def _take(step: Step, shell: Any) -> Any:
    if not isinstance(step, str):
        return numbers.evaluate(*step, shell.user_ns)
    outputs = kernel.run_cell(shell, step)
    for output in outputs:
        if number := about(output).get("exercise"):
            output.data[EXERCISE_HTML] = exercise_html.render(number)
        if number := about(output).get("your_turn"):
            output.data[EXERCISE_HTML] = exercise_html.answer_form(your_turn(number).problem)
    return outputs


def _loaded_modules() -> list[str]:
    found = []
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] in PACKAGES and module.__file__:
            found.append(Path(module.__file__).resolve().relative_to(ROOT).as_posix())
    return found


def _run(job: Job) -> Run:
    shell: Any = kernel.start()
    shell.display_formatter.mimebundle_formatter.for_type(picture.Picture, _figure)
    shell.display_formatter.mimebundle_formatter.for_type(Explorer, _explorer)
    library = checked.use_in_library()
    results, texts = [], []
    for place, step in enumerate(job.steps):
        if job.drawn and isinstance(step, str) and _ONLY_DRAWS.fullmatch(step):
            results.append(job.drawn.results[place])
            texts.append(job.drawn.texts[place])
        else:
            library.asked.clear()
            results.append(_take(step, shell))
            texts.append(set(library.asked))
    earlier_modules = job.drawn.modules if job.drawn else []
    return Run(results, texts, sorted({*_loaded_modules(), *earlier_modules}))


def run(name: str, jobs: Mapping[str, Job]) -> dict[str, Run]:
    """The page in each language of `jobs`. The second finds most numbers already computed."""
    runs = {}
    for code, job in jobs.items():
        try:
            with language.using(code):
                runs[code] = _run(job)
        except ValueError as error:
            edition = "" if code == language.ENGLISH else f" ({language.NAMES[code]})"
            raise ValueError(f"In book/{name}.ipynb{edition}, {error}") from None
    return runs
