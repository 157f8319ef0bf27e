"""Every cell's output reaches the site. test_pdf.py asks the same of the PDF."""

import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from publish.notebooks import contents
from publish.notebooks.outputs import WIDGET_VIEW
from publish.render import pages
from tests.publish import outputs


def article(built, name):
    page = (built / "book" / f"{name}.html").read_text(encoding="utf-8")
    page = re.search(r'<article class="bd-article".*</article>', page, re.S)[0]
    return re.sub(r"<template>.*?</template>", "", page, flags=re.S)


def text_of(markup):
    # On a built page a dollar sign opens no maths: a spreadsheet's formulas have them.
    markup = re.sub(r"<svg.*?</svg>", "", markup, flags=re.S).replace("$", "&#36;")
    return "".join(outputs.words_of(markup))


@pytest.mark.parametrize("name", contents.names())
def test_every_output_is_on_the_site(edition, name):
    notebook, page = outputs.executed(name), article(edition, name)
    for solutions in (False, True):
        assert outputs.missing(outputs.traces(notebook, solutions), text_of(page)) == []
    for kind in ("wide", "narrow"):
        assert page.count(f'<svg class="{kind}"') == len(outputs.pictures(notebook))
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r' id="([^"]*)"', page))


def test_the_check_sees_a_lost_table(built):
    page = re.sub(r"<table.*?</table>", "", article(built, "5-typologies"), flags=re.S)
    wanted = outputs.traces(contents.load("5-typologies"), solutions=False)
    assert "10010" in outputs.missing(wanted, text_of(page))


def test_a_cell_with_outputs_of_several_kinds_keeps_them_all():
    mixed = [
        new_output("stream", text="first"),
        new_output("display_data", {"text/markdown": "second", "text/plain": "no"}),
        new_output("display_data", {"image/png": "third", "text/plain": "A plot"}),
        new_output("display_data", {"text/latex": "$fourth$", "text/plain": "no"}),
    ]
    blocks = pages.blocks_of(new_notebook(cells=[new_code_cell("x", outputs=mixed)]))
    shown = "".join(getattr(block, "markdown", None) or block.html for block in blocks)
    assert outputs.missing(["first", "second", "base64,third", "$fourth$"], shown) == []


def test_widgets_that_the_site_cannot_show_stop_the_build():
    widget = new_output("display_data", {WIDGET_VIEW: {}, "text/plain": "Slider()"})
    with pytest.raises(ValueError, match="needs the tag 'live'"):
        pages.blocks_of(new_notebook(cells=[new_code_cell("x", outputs=[widget])]))


@pytest.mark.parametrize("name", contents.names())
def test_a_downloaded_notebook_has_its_pictures(edition, name):
    assert f"_sources/book/{name}.ipynb?v=" in (edition / "book" / f"{name}.html").read_text(
        "utf-8"
    )
    downloaded = nbformat.read(edition / "_sources" / "book" / f"{name}.ipynb", 4)
    nbformat.validate(downloaded)
    shown = [out for cell in downloaded.cells for out in cell.get("outputs", ())]
    count = sum("image/png" in out.get("data", {}) for out in shown)
    assert count == len(outputs.pictures(outputs.executed(name)))
