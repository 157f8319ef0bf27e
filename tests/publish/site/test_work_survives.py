"""A reader's work outlasts a host that clears localStorage, a reload, and a change of language."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.publish.in_page import fill, find, run, settled, solver, submit
from tests.publish.site.test_progress import load, saved

# All that version 1.1.0 left in localStorage, after answers in two variants and two tries at C.1.
LEFT_BY_VERSION_1 = json.loads(Path(__file__).with_name("local_storage_1.json").read_text("utf-8"))
DECLINATION = "def declination(day):\n    return 23.45 * sin(radians(360 * (day + 284) / 365))"
SUNRISE = """def sunrise_angle(latitude, day):
    cosine = -tan(radians(latitude)) * tan(radians(declination(day)))
    return -degrees(acos(max(-1, min(1, cosine))))"""


def as_moodle_does(page):
    page.evaluate("localStorage.clear()")
    page.reload()


def test_work_outlasts_a_login_to_moodle(built, visit):
    page = visit(built / "book" / "3-components.html")
    exercise = find(page, "#exercise-3-1")
    fill(exercise, Dd="1686", Bd="1014")
    exercise.locator("button.check").click()
    as_moodle_does(page)
    expect(exercise.locator("[name=Dd]")).to_have_value("1686")
    expect(exercise.locator(".mark")).to_be_visible()


def test_what_version_1_stored_is_moved_whole(built, visit):
    page = visit(built / "book" / "primer.html")
    page.evaluate("items => Object.assign(localStorage, items) && null", LEFT_BY_VERSION_1)
    page.reload()
    page.wait_for_function("!localStorage.getItem('solar-radiation-progress')", timeout=5000)
    as_moodle_does(page)
    expect(find(page, "#exercise-c-1 .editor")).to_have_text("second_try = 2")
    expect(find(page, "#exercise-c-1 .earlier pre")).to_have_text(["first_try = 1"])
    assert saved(page) == json.loads(LEFT_BY_VERSION_1["solar-radiation-progress"]) | {"version": 2}


def test_a_variant_of_the_page_is_still_there_after_a_reload(built, visit):
    page = visit(built / "book" / "3-components.html")
    exercise = find(page, "#exercise-3-1")
    for _ in range(2):
        exercise.locator(".another").click()
    seed = exercise.locator(".seed").inner_text()
    fill(exercise, Dd="123")
    page.reload()
    expect(exercise.locator(".seed")).to_have_text(seed)
    expect(exercise.locator("[name=Dd]")).to_have_value("123")
    for _ in range(2):
        exercise.get_by_role("button", name="Back").click()
    page.reload()
    page.evaluate("book.store.loaded")
    assert exercise.locator(".seed").count() == 0


@pytest.mark.usefixtures("has_runtime")
def test_a_typed_seed_is_part_of_the_work(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "3-components.html"))
    exercise = find(page, "#exercise-3-1")
    exercise.get_by_label("Seed on your sheet").fill("4711")
    exercise.get_by_role("button", name="Use it").click()
    fill(settled(exercise), Dd="123")
    page.reload()
    expect(exercise.locator(".seed")).to_contain_text("4711")
    expect(exercise.locator("[name=Dd]")).to_have_value("123")
    expect(exercise.locator(".statement mjx-container")).to_have_count(1)

    elsewhere = lend_python(visit(built / "es" / "book" / "3-components.html"))
    load(elsewhere, saved(page))
    expect(find(elsewhere, "#exercise-3-1 .seed")).to_contain_text("semilla 4711")
    expect(find(elsewhere, "#exercise-3-1 [name=Dd]")).to_have_value("123")


@pytest.mark.usefixtures("has_runtime")
@pytest.mark.parametrize("broken", [DECLINATION.replace("284", "200"), "def declination(day:"])
def test_a_broken_function_loses_its_own_mark_and_not_the_next_ones(
    built, visit, lend_python, broken
):
    page = lend_python(visit(built / "book" / "primer.html"))
    first, second = find(page, "#exercise-c-1"), find(page, "#exercise-c-2")
    run(first, DECLINATION)
    run(second, SUNRISE)
    expect(second.locator(".mark")).to_be_visible()
    replace = "(box, text) => { box.textContent = text; box.dispatchEvent(new Event('input')) }"
    first.locator(".editor").evaluate(replace, broken)
    assert "no longer passes exercise C.1" in run(second).inner_text()
    assert (first.locator(".mark").count(), second.locator(".mark").count()) == (0, 1)


def test_the_other_language_opens_the_same_form_with_what_was_typed(built, visit):
    page = visit(built / "book" / "working.html")
    fill(solver(page, "components"), latitude="12,5")
    page.evaluate("scrollTo(0, 0)")
    page.locator("a.language:visible").click()
    page.wait_for_url("**/es/book/working.html*")
    expect(find(page, "#solver-components [name=latitude]")).to_be_visible()
    expect(find(page, "#solver-components [name=latitude]")).to_have_value("12,5")


@pytest.mark.usefixtures("has_runtime")
def test_a_stale_result_offers_no_file(built, visit, lend_python):
    form = find(lend_python(visit(built / "book" / "own-site.html")), "#tool-own-site")
    files = submit(form, town="Sevilla", tilt=30).locator(".save:visible")
    assert files.count() > 0
    fill(form, tilt=60)
    assert files.count() == 0 and not form.locator("button.print").is_visible()
    assert submit(form).locator(".save:visible").count() > 0
