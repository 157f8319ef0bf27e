"""What ties the two editions together."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from publish.handouts.browser import served
from publish.notebooks import contents, plans
from tests.publish.accessibility import PHONE
from tests.publish.checks import assert_no_english_is_left
from tests.publish.outputs import pictures

PAGES = [f"book/{name}" for name in contents.names()]
DECKS = [f"slides/{name}" for name in [*plans.names(), "stations", "hour-by-hour"]]


def test_the_library_reference_says_that_it_is_in_english(built):
    page = (built / "es" / "book" / "library.html").read_text(encoding="utf-8")
    assert "está en inglés" in page


@pytest.mark.parametrize("name", PAGES + DECKS)
def test_both_have_the_same_anchors(built, name):
    def anchors(folder):
        page = (folder / f"{name}.html").read_text(encoding="utf-8")
        return re.findall(r'<(?:section|figure|form|div)[^>]*? id="([^"]*)"', page)

    assert anchors(built / "es") == anchors(built)


def test_the_switch_keeps_the_place_the_sliders_and_the_progress(built, browser):
    page = browser.new_page(**PHONE)
    with served(built) as address:
        page.goto(f"{address}/book/primer.html")
        page.locator("#exercise-p-1 [name=delta]").fill("-23,4")
        explorer = page.locator("#explorer-sun-path.ready")
        explorer.locator("[name=latitude]").press("ArrowLeft")
        before = explorer.locator(".readout dd").all_text_contents()
        page.locator("#figure-p-5").evaluate("part => part.scrollIntoView({behavior: 'instant'})")
        for label, folder in (("Español", "/es"), ("English", "")):
            page.locator("a.language", has_text=label).dispatch_event("click")
            page.wait_for_url(f"{address}{folder}/book/primer.html?*")
            expect(explorer.locator(".readout dd")).to_have_text(before)
            page.evaluate("MathJax.startup.promise")
            expect(page.locator("#figure-p-5")).to_be_in_viewport()
            expect(page.locator("a.language")).to_be_in_viewport(ratio=1)
            expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value("-23,4")
    page.close()


def test_a_deck_switches_to_the_same_slide(built, visit):
    page = visit(built / "slides" / "lecture-1.html", "?sun-path.latitude=-30#/slide-sun-path")
    page.get_by_text("Español").click()
    expect(page.locator("section.present h2")).to_contain_text("La bóveda desde arriba")
    expect(page.locator("section.present .value").first).to_have_text("30° S")


def test_the_search_is_in_spanish(built, browser):
    page = browser.new_page()
    with served(built) as address:
        page.goto(f"{address}/es/search.html?q=piranómetros")
        expect(page.locator("#search-results")).to_contain_text("Componentes de la radiación")
        expect(page.locator(".search-summary")).to_contain_text("Secciones encontradas")
        page.evaluate("document.querySelectorAll('ul.found').forEach((list) => list.remove())")
        assert_no_english_is_left(page)
    page.close()


def test_a_spanish_notebook_runs_in_jupyterlab(built, lab, tmp_path):
    notebook = nbformat.read(built / "es" / "_sources" / "book" / "primer.ipynb", 4)
    nbformat.write(notebook, tmp_path / "primer.ipynb")
    page = lab("primer.ipynb")
    expect(page.locator(".jp-RenderedImage img")).to_have_count(
        len(pictures(notebook)), timeout=60_000
    )
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(page.locator(".widget-vbox", has_text="Día más largo")).to_contain_text(
        "18.5", timeout=60_000
    )
