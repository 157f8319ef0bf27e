"""What makes a form answer soon: an early start, and no work that the answer does not need."""

import json
import sys
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from app import calls, needs
from app.forms import solvers
from tests.publish.accessibility import PHONE
from tests.publish.in_page import PATIENCE_MS, loaded, settled, solver, submit

DATA = {"latitude": "40", "day": "9", "hour_angle": "15", "irradiation": "2000", "tilt": "30",
        "azimuth": "0", "albedo": "0.2", "dirt": "low", "correlation": "page"}  # fmt: skip
SAVING_DATA = "Object.defineProperty(navigator, 'connection', { value: { saveData: true } })"
REMOTE_PYTHON = "book.settings.runtime.packs.base[0].url = 'https://python.invalid/'"


def test_typing_starts_python_quietly_and_the_bar_waits_for_the_button(built, visit, has_runtime):
    page = visit(built / "book" / "working.html")
    form, bar = solver(page, "row_gap"), page.locator(".python-status")
    files = loaded(page)
    # Python's replies are held back, so that the button is pressed while it is starting.
    page.evaluate(
        """() => {
          const released = new Promise((resolve) => (window.release = resolve));
          const post = Worker.prototype.postMessage;
          Worker.prototype.postMessage = function (...all) {
            released.then(() => post.apply(this, all));
          };
        }"""
    )
    with page.expect_worker(timeout=PATIENCE_MS):
        form.locator("[name=tilt]").fill("25")
    expect(bar).to_be_hidden()
    expect(form.locator("[name=tilt]")).to_be_focused()
    form.locator("button.go").click()
    expect(bar).to_be_visible()
    page.evaluate("release()")
    expect(settled(form).locator(".given")).to_contain_text("25°")
    expect(bar).to_be_hidden()
    assert len(files) == len(set(files)) and len(page.workers) == 1


@pytest.mark.parametrize("reason", [SAVING_DATA, REMOTE_PYTHON])
def test_typing_starts_nothing_that_the_reader_may_not_want(built, visit, has_runtime, reason):
    page = visit(built / "book" / "hour-by-hour.html")
    page.evaluate("() => { window.tasks = []; book.python = async (task) => tasks.push(task) }")
    page.evaluate(f"() => {{ {reason} }}")
    page.locator("form.tool [name=albedo]").fill("0.3")
    assert page.evaluate("tasks") == []


def test_the_steps_in_view_are_typeset_first_and_only_the_answer_is_refitted(built, visit):
    page = visit(built / "book" / "working.html", "#solver-effective", **PHONE)
    page.evaluate(
        """(answer) => {
          book.python = async () => answer;
          window.batches = [];
          window.resizes = 0;
          addEventListener("resize", () => resizes++);
          const typeset = MathJax.typesetPromise;
          MathJax.typesetPromise = (batch) => (batches.push(batch.length), typeset(batch));
        }""",
        solvers.answer("effective", DATA),
    )
    form = page.locator("#solver-effective")
    form.locator("button.go").evaluate("go => go.scrollIntoView({ behavior: 'instant' })")
    known = "[...MathJax.startup.document.math].filter((item) => !item.typesetRoot.isConnected)"
    form.evaluate("form => form.requestSubmit()")
    result = settled(form).locator(".result")
    batches, count = page.evaluate("batches"), result.locator(".math").count()
    assert 0 < batches[0] < count / 3
    assert sum(batches) == count == result.locator(".math > mjx-container:visible").count()
    assert page.evaluate("resizes") == page.evaluate(f"{known}.length") == 0
    too_wide = "all => all.filter((maths) => maths.scrollWidth > maths.clientWidth + 1).length"
    assert submit(form).locator(".equation .math").evaluate_all(too_wide) == 0


def test_a_task_does_not_make_python_read_its_folders_again(monkeypatch):
    readings = []
    finder = SimpleNamespace(
        find_spec=lambda *_: None, invalidate_caches=lambda: readings.append(1)
    )
    monkeypatch.setattr(sys, "meta_path", [finder, *sys.meta_path])
    request = {"task": "solvers", "arguments": {"name": "effective", "texts": DATA}}
    assert "html" in json.loads(calls.call(json.dumps(request), {}))
    assert readings == []
    needs._Watch.find_spec("pandas")
    assert readings == [1]
