"""What the site remembers, and the file that it is saved in."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from publish.notebooks import contents
from solarlib._base.language import say
from tests.saved import SAVED

STORED = json.loads((Path(__file__).parents[2] / "stored.json").read_text(encoding="utf-8"))
VERSION_1 = STORED["progress, version 1"]


def load(page, content):
    text = content if isinstance(content, str) else json.dumps(content)
    file = {"name": "progress.json", "mimeType": "application/json", "buffer": text.encode()}
    page.locator(".how-far [type=file]").set_input_files(file)


def saved(page):
    page.locator(".how-far").evaluate("box => (box.open = true)")
    with page.expect_download() as download:
        page.locator(".how-far").get_by_role("button", name=say("Save to a file")).click()
    return json.loads(download.value.path().read_text(encoding="utf-8"))


def test_answers_and_marks_survive_a_reload_and_can_be_saved_and_cleared(built, visit):
    page = visit(built / "book" / "3-components.html")
    exercise, count = page.locator("#exercise-3-1"), page.locator(".how-far summary")
    expect(count).to_contain_text(re.compile(r"\b0 (of|de) "))
    exercise.locator("[name=Dd]").fill("1686")
    exercise.locator("[name=Bd]").fill("1013,7")
    exercise.get_by_role("button", name=say("Check my answer")).click()
    page.reload()
    expect(exercise.locator("[name=Bd]")).to_have_value("1013,7")
    expect(count).to_contain_text(re.compile(r"\b1 (of|de) "))
    assert saved(page) == {
        "format": "solar-radiation-progress", "version": 2, "solved": {"3.1": True}, "code": {},
        "answers": {"3.1//Dd": "1686", "3.1//Bd": "1013,7"},
    }  # fmt: skip

    page.get_by_role("button", name=say("Clear")).click()  # Playwright dismisses the question
    expect(count).to_contain_text(re.compile(r"\b1 (of|de) "))
    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name=say("Clear")).click()
    expect(count).to_contain_text(re.compile(r"\b0 (of|de) "))
    expect(exercise.locator("[name=Bd]")).to_have_value("")


def test_a_file_of_version_1_opens_whole_and_runs_nothing(built, visit):
    page = visit(built / "book" / "primer.html")
    load(page, VERSION_1)
    expect(page.locator(".how-far summary")).to_contain_text(re.compile(r"\b2 (of|de) "))
    expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value("-23,4")
    expect(page.locator(".editor:visible")).to_have_text(list(VERSION_1["code"].values()))
    assert page.workers == [] and page.locator(".editor img").count() == 0
    assert saved(page) == VERSION_1 | {"version": 2}


def test_the_cells_that_readers_may_have_edited_keep_their_ids():
    present = {
        f"{name}/{cell.id}" for name in contents.names() for cell in contents.load(name).cells
    }
    assert set(STORED["cells"]) <= present


@pytest.mark.parametrize("takes_the_file, kept", [(False, "11"), (True, "-23,4")])
def test_a_file_replaces_nothing_unasked(built, visit, takes_the_file, kept):
    page = visit(built / "book" / "primer.html")
    page.locator("#exercise-p-1 [name=delta]").fill("11")
    page.locator("#exercise-p-1 [name=ws]").fill("22")
    page.once(
        "dialog", lambda question: question.accept() if takes_the_file else question.dismiss()
    )
    load(page, VERSION_1)
    expect(page.locator(".how-far summary")).to_contain_text(re.compile(r"\b2 (of|de) "))
    expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value(kept)
    expect(page.locator("#exercise-p-1 [name=ws]")).to_have_value("22")


def test_a_bad_file_changes_nothing(built, visit):
    page = visit(built / "book" / "guide.html")
    before = saved(page)
    for content, words in [
        (VERSION_1 | {"version": 4}, "later edition"),
        ("{ not JSON", "not a file of progress"),
        (VERSION_1 | {"version": 3}, "later edition"),
        (VERSION_1 | {"code": {"C.1": 7}}, "not a file of progress"),
    ]:
        load(page, content)
        expect(page.locator(".how-far .error")).to_contain_text(words)
    assert saved(page) == before


def test_what_the_browser_holds_and_the_page_cannot_read_is_left_alone(built, visit):
    page = visit(built / "book" / "primer.html")
    later = json.dumps(VERSION_1 | {"version": 3})
    page.evaluate("text => localStorage.setItem('solar-radiation-progress', text)", later)
    page.reload()
    page.locator("#exercise-p-1 [name=delta]").fill("11")
    assert page.evaluate("localStorage.getItem('solar-radiation-progress')") == later
    page.reload()
    expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value("11")
    assert page.evaluate("localStorage.getItem('solar-radiation-progress')") == later


def test_a_file_that_the_released_site_saved_opens_whole(built, visit):
    text = (SAVED / "progress.json").read_text(encoding="utf-8")
    page = visit(built / "book" / "primer.html")
    load(page, text)
    expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value("−23,4")
    expect(page.locator(".editor:visible")).to_contain_text("# mía")
    assert saved(page) == json.loads(text) | {"version": 2}
