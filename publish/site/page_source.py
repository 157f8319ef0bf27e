"""A page's blocks as the notebook that Jupyter Book is given, in place of the stored one."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from nbformat import NotebookNode

from publish.notebooks import contents, sources
from publish.render import lesson_html, practice_html, references
from publish.render.pages import (
    Block,
    Code,
    CodeProblem,
    Lesson,
    Page,
    Prose,
    Quiz,
    Visual,
    all_pages,
)
from publish.site import folds, page_python
from solarlib._base import language
from solarlib._html import markup

_LETTER_NAME = r"[\w-]*?((?:SourceSans|DejaVu|STIX|Cm)[\w-]+)"
_LETTER = re.compile(rf'<path id="{_LETTER_NAME}"([^>]*>)')
_LETTER_USE = re.compile(rf'href="#{_LETTER_NAME}"')


def _text_cell(source: str) -> Any:
    return NotebookNode(cell_type="markdown", metadata={}, source=source)


def _raw(html: str) -> str:
    return f"````{{raw}} html\n{html}\n````"


def _address(name: str) -> str:
    return f"{name}.html"


def _equation(latex: str, code: dict[str, list[str]]) -> str:
    tag = markup.TAG.search(latex)
    fold = f"\n\n{sources.fold(code[tag[1]])}\n" if tag and tag[1] in code else ""
    return _raw(markup.equation(latex)) + fold


def _with_narrow(visual: Visual) -> Visual:
    """site.css shows whichever of the two drawings fits the screen."""
    narrow = visual.narrow.replace("<svg", '<svg class="narrow"', 1)
    wide = visual.drawing.replace("<svg", '<svg class="wide"', 1)
    return replace(visual, drawing=wide.replace("</svg>", f"</svg>{narrow}", 1))


def _cell(block: Block, page: Page) -> Any:
    if isinstance(block, Code):
        # MyST-NB drops a cell whose source is empty, and its outputs with it.
        source = block.source or "pass"
        tags = [folds.tag_of(block) if block.source else "remove-input"]
        if block.source and block.identity in page.program:
            tags.append(f"run-{block.identity}")
        parts = {"source": source, "outputs": block.outputs, "execution_count": None}
        metadata = {"tags": tags, "mystnb": folds.prompts()}
        return NotebookNode(cell_type="code", metadata=metadata, **parts)
    if isinstance(block, Visual):
        return _text_cell(_raw(references.in_caption(_with_narrow(block), _address).html))
    if isinstance(block, CodeProblem):
        return _text_cell(_raw(practice_html.problem_on_site(block, _address)))
    if isinstance(block, Quiz):
        return _text_cell(_raw(practice_html.quiz_on_site(block)))
    if isinstance(block, Lesson):
        return _text_cell(_raw(lesson_html.on_site(block, _address)))
    if not isinstance(block, Prose):
        return _text_cell(_raw(block.html))
    text = references.link(block.markdown, _address)
    text = markup.DISPLAY_MATHS.sub(lambda match: _equation(match[1], block.code), text)
    if block.is_folded:
        heading, lead, *rest = text.split("\n\n")
        text = "\n\n".join([heading, _raw(folds.opening(lead)), *rest])
    if block.callout:
        text = f"`````{{div}} callout {block.callout}\n{text}\n`````"
    return _text_cell(f"{text}\n\n{_raw(page_python.tool(block.tool))}" if block.tool else text)


def _cells(page: Page) -> Iterator[Any]:
    blocks = iter(page.blocks)
    for block in blocks:
        if isinstance(block, Code) and block.is_form:
            working = next(blocks)
            assert isinstance(working, Prose)
            yield _text_cell(_raw(page_python.solver(block, working.markdown)))
        else:
            yield _cell(block, page)


def _share_letters(cells: list[Any]) -> None:
    """Each drawing carries the outlines of its letters. One copy serves the whole page."""
    outlines: dict[str, str] = {}
    for cell in cells:
        outlines |= dict(_LETTER.findall(cell.source))
    short = {letter: f"l{place}" for place, letter in enumerate(outlines)}
    for cell in cells:
        source = _LETTER.sub("", cell.source).replace("<defs></defs>", "")
        cell.source = _LETTER_USE.sub(lambda use: f'href="#{short[use[1]]}"', source)
    if outlines:
        paths = "".join(f'<path id="{short[letter]}"{rest}' for letter, rest in outlines.items())
        cells.append(
            _text_cell(_raw(f'<svg class="letters" aria-hidden="true"><defs>{paths}</defs></svg>'))
        )


def _notebook(page: Page) -> str:
    cells = [*_cells(page), _text_cell(_raw(page_python.program(page)))]
    _share_letters(cells)
    cells[0].source = cells[0].source.replace("\n", f"\n\n{_raw(page_python.bar(page))}\n", 1)
    # Version 4.4 gives its cells no random ids, so a page that has not changed is the same text.
    notebook = {"nbformat": 4, "nbformat_minor": 4, "metadata": contents.METADATA, "cells": cells}
    return json.dumps(notebook)


def all_sources() -> dict[str, str]:
    """Each page's notebook, by the name that Sphinx knows it by."""
    return _all_sources(language.current())


@cache
def _all_sources(_language: str) -> dict[str, str]:
    found = {}
    for page in all_pages():
        try:
            found[f"book/{page.name}"] = _notebook(page)
        except ValueError as error:
            raise ValueError(f"In book/{page.name}.ipynb: {error}") from None
    return found
