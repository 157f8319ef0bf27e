"""The workbook: each chapter's exercises with no solutions, and a check under each.

The exercises in code build on one another, so they share one further notebook.
"""

from pathlib import Path
from typing import Any

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from publish.notebooks import contents
from publish.translation.in_book import with_language
from solarlib._base.language import later, say
from solarlib._chapters import practice
from solarlib._chapters.lookup import exercise
from solarlib._teaching.coding.exercise import IMPORTS

_INTRODUCTION = later(
    "Run the code that comes before the first exercise. Then work each exercise, on paper or in "
    "the empty cell, put your results in place of the dots in `sl.check`, and run it. Write a "
    'decimal comma in quotes, as `"12,5"`. You can add any intermediate step to the check, to find '
    "where a calculation went astray."
)
_CODE_INTRODUCTION = later(
    "# Workbook. Exercises in code\n\n"
    "Here you write the book's whole chain yourself, from the declination to a year's irradiation. "
    "Each function takes single numbers, with angles in degrees, and later ones call earlier "
    "ones.\n\n"
    "Run the code that comes before the first exercise. Then write each function in place of its "
    "dots, and run its cell. The check tries it on many inputs, and shows the first that fails. "
    "When you come back to this notebook, run it again from the top, so that Python knows your "
    "earlier functions."
)


def _cells(number: str, seed: int | None) -> list[Any]:
    chosen = exercise(number, seed)
    is_numeric = bool(chosen.definition.answers)
    return [
        new_markdown_cell(chosen._repr_markdown_()),
        new_code_cell(say("# Your work"))
        if is_numeric
        else new_markdown_cell(say("*Your answer.*")),
        new_code_cell(chosen.call()),
    ]


def _track() -> list[Any]:
    cells = [new_markdown_cell(say(_CODE_INTRODUCTION)), new_code_cell(with_language(IMPORTS))]
    for chosen in practice.track().values():
        cells += [new_markdown_cell(chosen.markdown()), new_code_cell(chosen.stub)]
    return cells


def _workbooks(seed: int | None) -> dict[str, list[Any]]:
    books = {}
    for name in contents.names():
        source = contents.load(name)
        cells = [cell for n in contents.exercise_numbers(source) for cell in _cells(n, seed)]
        if not cells:
            continue
        title = say("# Workbook. {title}", title=contents.title(source))
        heading = new_markdown_cell(f"{title}\n\n{say(_INTRODUCTION)}")
        books[name] = [
            heading,
            new_code_cell(with_language("import numpy as np\n\nimport solarlib as sl")),
            *cells,
        ]
    return books | {"exercises-in-code": _track()}


def texts(seed: int | None = None) -> dict[str, str]:
    """The file of each notebook, by its name. The same seed gives the same files."""
    found = {}
    for name, cells in _workbooks(seed).items():
        for position, cell in enumerate(cells):
            cell.id = f"{name}-{position}"
        found[name] = nbformat.writes(new_notebook(cells=cells, metadata=contents.METADATA))
    return found


def write(folder: Path, seed: int | None = None) -> list[tuple[Path, bool]]:
    """Each notebook's path, and whether it is new."""
    report = []
    for name, text in texts(seed).items():
        path = folder / f"{name}{'' if seed is None else f'-seed-{seed}'}{contents.suffix()}.ipynb"
        folder.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("x", encoding="utf-8") as file:
                file.write(text)
            report.append((path, True))
        except FileExistsError:
            report.append((path, False))
    return report
