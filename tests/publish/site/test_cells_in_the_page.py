"""Cells and exercises in code, run in a browser: from disk, with no network."""

import re

import pytest
from playwright.sync_api import expect

import solarlib as sl
from publish.notebooks import contents
from solarlib._base.language import say
from tests.publish.in_page import PATIENCE_MS, find, loaded, run, settled
from tests.publish.outputs import either, executed, squeezed, words_of

pytestmark = pytest.mark.usefixtures("has_runtime")
_SHOWN_BY_THE_BUILD = re.compile(
    r"sl\.(figure|explorer|exercise|code_exercise|questions|example|your_turn|prediction)\("
)


def stored_text(cell):
    parts = []
    for output in cell.outputs:
        data = output.get("data") or {"text/plain": output.text}
        parts += words_of(data["text/html"]) if "text/html" in data else [data["text/plain"]]
    return squeezed("".join(parts))


def runnable(name):
    return [
        cell
        for cell in executed(name).cells
        if cell.cell_type == "code"
        and not {"remove-input", "live", "solution", "form"} & set(cell.metadata.get("tags", ()))
        and "upload.record" not in cell.source
        and "import pvlib" not in cell.source
        and not _SHOWN_BY_THE_BUILD.match(cell.source)
    ]


@pytest.mark.parametrize("name", [n for n in contents.names() if runnable(n) and n != "validation"])
def test_every_cell_runs_alone_and_gives_its_stored_output(edition, visit, lend_python, name):
    page = lend_python(visit(edition / "book" / f"{name}.html"))
    assert page.locator(".cell:has(.runnable)").count() == len(runnable(name))
    for cell in reversed(runnable(name)):
        box = find(page, f".cell.tag_run-{cell.id}")
        # "Show the working" shows only the section that the address names.
        box.evaluate(
            "box => box.closest('section[hidden]') && (location.hash = box.closest('section').id)"
        )
        box.wait_for()
        shown = run(box).evaluate(
            "box => { const copy = box.cloneNode(true); "
            "copy.querySelectorAll('.math, style').forEach((part) => part.remove()); "
            "return copy.textContent; }"
        )
        assert squeezed(shown) == (
            stored_text(cell) or squeezed(say("It ran, and has nothing to show."))
        )


def test_edits_feed_later_cells_and_survive_a_stop_and_a_reload(built, visit):
    page = visit(built / "book" / "6-static-systems.html")
    first = page.locator(".cell:has(.runnable)", has_text="best = sl.optimum.optimal_tilt(43)")
    first = page.locator(f".cell.{re.search(r'tag_run-[^ ]+', first.get_attribute('class'))[0]}")
    later = page.locator(".cell:has(.runnable)", has_text="surfaces =")
    files = loaded(page)
    first.get_by_role("button", name="Edit and run").click()
    expect(first.locator(".editor")).to_be_focused()
    page.keyboard.press("Control+a")
    page.keyboard.type("best = 90\nwhile True:\npass")
    page.keyboard.press("Shift+Enter")
    status = page.locator(".python-status")
    expect(status).to_contain_text("Running", timeout=PATIENCE_MS)
    page.wait_for_timeout(300)
    status.get_by_role("button", name="Stop").click()
    assert settled(first).locator(".run-output").inner_text() == "Stopped."
    expect(first.locator(".editor")).to_have_text("best = 90\nwhile True:\n    pass")

    run(first, "best = 90")
    upright = sl.yearly_shortcut(latitude=43, irradiation=3220, tilt=90).effective_daily
    assert re.search(rf"optimal .* {upright:.1f} Wh", run(later).inner_text())
    assert len(files) == len(set(files)), "a stop must not cost a second download of a file"

    page.reload()
    expect(first.locator(".editor")).to_have_text("best = 90")
    assert page.workers == [] and not first.locator(".cell_output").is_visible()
    first.get_by_role("button", name="Reset").click()
    assert "33.37" in first.locator(".cell_output").inner_text()
    first.get_by_role("button", name="Bring my code back").click()
    expect(first.locator(".editor")).to_have_text("best = 90")
    first.locator(".editor").press("Escape")
    expect(first.get_by_role("button", name="Run", exact=True)).to_be_focused()


def test_a_cell_can_draw_and_cannot_reach_the_network(built, visit):
    cell = visit(built / "book" / "primer.html").locator(".cell:has(.runnable)").last
    plot = "import matplotlib.pyplot as plt\nplt.plot([1, 4, 9])\nplt.show()"
    assert run(cell, plot).locator("svg").count() == 1
    assert run(cell, 'sl.figure("box-plot")').locator("svg").count() == 1
    assert "This page has numpy" in run(cell, "import pvlib").inner_text()
    assert run(cell, "import js\njs.XMLHttpRequest is None").inner_text() == "True"


def test_exercises_in_code_fail_pass_and_carry_on_to_the_next(edition, visit, lend_python):
    page = lend_python(visit(edition / "book" / "primer.html"))
    first, third = (page.locator(f"#exercise-c-{number}") for number in (1, 3))
    code = "def declination(day):\n    return 23.45 * sin({}(360 * (day + 284) / 365))"
    assert either("No answer yet", "Aún no hay respuesta") in run(first).inner_text()
    assert "radians" in run(first, code.format("")).inner_text()
    assert first.locator(".mark").count() == 0
    assert (
        either("Solved.", "Resuelto.")
        in run(first, code.format("radians") + "\nMINE = 7").inner_text()
    )
    assert say("Solved") in first.locator(".mark").inner_text()
    assert run(third, "print(MINE)").inner_text().startswith("7")
    page.reload()
    expect(page.locator(".how-far summary")).to_contain_text(re.compile(r"\b1 (of|de) \d+ e"))
    expect(first.locator(".editor")).to_contain_text("MINE = 7")
