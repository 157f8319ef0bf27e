"""The Sphinx extension that gives Jupyter Book each notebook executed and ready for the web."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import nbformat
from docutils import nodes
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from sphinx.application import Sphinx

from publish import paths
from publish.handouts import slides
from publish.notebooks import contents, sources
from publish.notebooks.illustrated import illustrated
from publish.render import exercise_html, markup, practice_html, references
from publish.render.pages import Block, Code, CodeProblem, Page, Prose, Quiz, Visual, all_pages
from publish.site import editions, page_python, theme_words
from solarlib._base import language
from solarlib._base.language import say

_SCRIPTS = (
    "words.js", "helpers.js", "store.js", "python.js", "typed-values.js", "map.js", "explorer.js",
    "exercise-rules.js", "exercise.js", "variants.js", "forms.js", "cells.js", "progress.js",
    "site.js", "language.js",
)  # fmt: skip
_LETTER_NAME = r"[\w-]*?((?:DejaVu|STIX|Cm)[\w-]+)"
_LETTER = re.compile(rf'<path id="{_LETTER_NAME}"([^>]*>)')
_LETTER_USE = re.compile(rf'href="#{_LETTER_NAME}"')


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
        source, tags = (block.source, []) if block.source else ("pass", ["remove-input"])
        tags += [f"run-{block.identity}"] if block.source and block.identity in page.program else []
        return new_code_cell(source, outputs=block.outputs, metadata={"tags": tags})
    if isinstance(block, Visual):
        return new_markdown_cell(_raw(references.in_caption(_with_narrow(block), _address).html))
    if isinstance(block, CodeProblem):
        return new_markdown_cell(_raw(practice_html.problem_on_site(block, _address)))
    if isinstance(block, Quiz):
        return new_markdown_cell(_raw(practice_html.quiz_on_site(block)))
    if not isinstance(block, Prose):
        return new_markdown_cell(_raw(block.html))
    text = references.link(block.markdown, _address)
    text = markup.DISPLAY_MATHS.sub(lambda match: _equation(match[1], block.code), text)
    if block.callout:
        text = f"`````{{div}} callout {block.callout}\n{text}\n`````"
    return new_markdown_cell(
        f"{text}\n\n{_raw(page_python.tool(block.tool))}" if block.tool else text
    )


def _cells(page: Page) -> Iterator[Any]:
    blocks = iter(page.blocks)
    for block in blocks:
        if isinstance(block, Code) and block.is_example:
            working = next(blocks)
            assert isinstance(working, Prose)
            yield new_markdown_cell(_raw(page_python.solver(block, working.markdown)))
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
            new_markdown_cell(
                _raw(f'<svg class="letters" aria-hidden="true"><defs>{paths}</defs></svg>')
            )
        )


def _notebook(page: Page) -> str:
    cells = [*_cells(page), new_markdown_cell(_raw(page_python.program(page)))]
    _share_letters(cells)
    if page_python.solvable(page) or page.name == "index":
        cells[0].source = cells[0].source.replace("\n", f"\n\n{page_python.progress(page)}\n", 1)
    if page.has_slides:
        label = say("Slides for this page")
        link = f'<p class="deck"><a href="../slides/{page.name}.html">{label}</a></p>'
        cells[0].source = cells[0].source.replace("\n", f"\n\n{link}\n", 1)
    return nbformat.writes(new_notebook(cells=cells, metadata=contents.METADATA))


def _write_downloads(folder: Path) -> None:
    """The notebooks behind the download button, with their pictures."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, notebook in illustrated().items():
        nbformat.write(notebook, folder / f"{name}.ipynb")


def _replace_source(_app: Sphinx, docname: str, source: list[str]) -> None:
    pages = {f"book/{page.name}": page for page in all_pages()}
    source[0] = _notebook(pages[docname])


def _read_everything(_app: Sphinx, env: Any, *_changes: Any) -> list[str]:
    """A page also depends on the library, which Sphinx does not watch."""
    return list(env.found_docs)


def _drop_thebe(
    _app: Sphinx, _page: str, _template: str, context: dict[str, Any], _tree: Any
) -> None:
    """Jupyter Book always adds Thebe, which is unused here and declares its constants twice."""

    def is_wanted(script: Any) -> bool:
        return not re.search("thebe", f"{script.filename}{script.attributes.get('body')}", re.I)

    context["script_files"] = list(filter(is_wanted, context["script_files"]))


def _english_anchors(app: Sphinx, tree: nodes.document) -> None:
    """Sphinx names a section after its heading. A link must work in every edition."""
    if contents.suffix():
        anchors = editions.anchors(Path(app.env.docname).name)
        for section, anchor in zip(tree.findall(nodes.section), anchors, strict=True):
            section["ids"] = [anchor]


def _add_switch(_app: Sphinx, page: str, _template: str, context: Any, _tree: Any) -> None:
    context["language_switch"] = editions.switch(page)


def _configure(_app: Sphinx, config: Any) -> None:
    language.language(config.language)
    config.templates_path = [*config.templates_path, str(paths.STATIC.with_name("templates"))]
    config.html_static_path.append(str(paths.STATIC))


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error is None and app.builder.format == "html":
        rules = Path(app.outdir) / "_static" / "exercise-rules.js"
        rules.write_text(exercise_html.rules_script(), encoding="utf-8")
        page_python.write_assets(Path(app.outdir) / "_static", all_pages())
        _write_downloads(Path(app.outdir) / "_sources" / "book")
        slides.write(Path(app.outdir) / "slides")
        if contents.suffix():
            theme_words.mend(Path(app.outdir))


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", _configure)
    app.connect("doctree-read", _english_anchors, priority=100)
    app.connect("html-page-context", _add_switch)
    app.connect("env-get-outdated", _read_everything)
    app.connect("source-read", _replace_source)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("build-finished", _finish)
    app.set_html_assets_policy("always")  # Sphinx cannot see the maths inside raw HTML
    for script in _SCRIPTS:
        app.add_js_file(script, loading_method="defer")
    for sheet in ("blocks.css", "site.css", "python.css"):
        app.add_css_file(sheet)
    return {"parallel_read_safe": False}
