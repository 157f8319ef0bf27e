import shutil

import nbformat
from playwright.sync_api import expect

from publish.notebooks import contents, stills
from publish.notebooks.lab import OPTIONS
from publish.paths import BOOK
from tests.publish.outputs import pictures


def test_figures_show_at_once_and_sliders_move_in_jupyterlab(lab, tmp_path, monkeypatch):
    monkeypatch.setattr(contents, "names", lambda: ["primer"])  # the build draws all the others
    stills.prepare()
    shutil.copy(BOOK / "primer.ipynb", tmp_path)
    page = lab("primer.ipynb", OPTIONS)
    stored = nbformat.read(BOOK / "primer.ipynb", 4)
    expect(page.locator(".jp-RenderedImage img")).to_have_count(
        len(pictures(stored)), timeout=60_000
    )
    assert "Run this cell for the figure" not in page.inner_text("body")
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    saved = nbformat.read(tmp_path / "primer.ipynb", 4)
    assert [c.get("outputs") for c in saved.cells] == [c.get("outputs") for c in stored.cells]

    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")

    explorer = page.locator(".widget-vbox", has_text="Longest day")
    expect(explorer).to_contain_text("18.5", timeout=60_000)
    picture = explorer.locator("img").get_attribute("src")
    for _ in range(20):  # from 60° to 40°
        explorer.locator(".noUi-handle").press("ArrowLeft")
    expect(explorer).to_contain_text("14.8", timeout=60_000)
    assert explorer.locator("img").get_attribute("src") != picture

    own = page.locator(".widget-interact")
    own.locator(".noUi-handle").first.press("ArrowRight")
    expect(own).to_contain_text("72.4° high", timeout=60_000)

    dome = page.locator(".widget-vbox", has_text="Zenith angle", has=page.locator(".strokes"))
    strokes = dome.locator(".strokes")
    expect(strokes.locator("path").first).to_be_attached(timeout=60_000)
    first = strokes.inner_html()
    dome.locator("svg[data-scale]").press("ArrowLeft")
    assert strokes.inner_html() != first
    dome.locator(".widget-play button").nth(3).click()  # the hour's
    expect(dome).not_to_contain_text("−67.2", timeout=60_000)
