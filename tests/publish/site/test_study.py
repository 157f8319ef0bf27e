"""The page "Study", with simulated students."""

import json
import re
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from playwright.sync_api import expect

import solarlib as sl
from solarlib._base.language import say
from solarlib._chapters.skills import ROUTES
from tests.publish.accessibility import PHONE, serious_faults
from tests.publish.site.test_progress import load, saved

pytestmark = pytest.mark.slow
VERSION_2 = Path(__file__).with_name("progress_2.json")
# The advice names an exercise, in quotes, until there is none left.
_IS_OVER = "() => !/“|«/.test(document.querySelector('.advice .why').textContent)"
_IN_HAND = """() => {
  const task = book.study.task();
  const shown = document.querySelector(".desk .exercise");
  const isNew = task && !book.store.get("attempts", `${task.number}/${task.seed}`);
  return isNew && shown?.dataset.number === task.number
    && shown.querySelector(".variant").dataset.seed === String(task.seed) && task;
}"""


def in_hand(page):
    task = page.wait_for_function(_IN_HAND).json_value()
    return sl.exercise(task["number"], task["seed"])


def answers(chosen, slip=None):
    """Those of a student who makes this slip wherever it can be made."""
    targets = {key: chosen.targets[key] for key in chosen.definition.answers}
    return {key: each.slips.get(slip, each.right).value for key, each in targets.items()}


def type_in(exercise, values):
    for key, value in values.items():
        exercise.locator(f"[name={key}]").fill(f"{value:.5g}")


def solve(page, slip=None):
    chosen = in_hand(page)
    type_in(page.locator(".desk"), answers(chosen, slip))
    page.locator(".desk .check").click()
    return chosen.number


def advice(page):
    return page.locator(".advice .why").inner_text()


def follow(page, slip=None):
    """Do what is next, until that is the exam or the slip has been noticed."""
    taken = []
    while not page.evaluate(_IS_OVER):
        page.locator(".advice .go").click()
        taken.append(solve(page, slip))
        if page.locator("#study-slips li").count() and slip:
            break
    return taken


def skill(page, name):
    return page.locator("button.skill").filter(has_text=re.compile(f"^{say(name)}"))


@pytest.mark.parametrize("route, most", [("hours", 6), ("week", 11)])
def test_one_who_knows_everything_is_through_quickly_with_no_python(built, visit, route, most):
    page = visit(built / "book" / "study.html")
    page.locator(f"[value={route}]").check()
    page.locator(".advice .diagnose").click()
    taken = [solve(page), *follow(page)]
    assert len(taken) == len(set(taken)) <= most < len(ROUTES[route])
    assert "A mock exam comes next" in advice(page) and page.workers == []


def test_one_with_a_planted_slip_is_led_to_it_and_on_when_it_is_mended(edition, visit):
    page = visit(edition / "book" / "study.html", **PHONE)
    page.locator("[value=hours]").check()
    follow(page, "swapped")
    slips = page.locator("#study-slips li")
    expect(slips).to_have_count(1)
    assert page.locator(".advice .why a").get_attribute("href").endswith("#the-diffuse-fraction")
    page.locator(".advice .go").click()
    again = in_hand(page)
    assert answers(again, "swapped") != answers(again)
    solve(page)
    expect(slips).to_contain_text(say("You have avoided it since."))
    follow(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page) == []


def test_a_slip_in_a_step_is_practised_at_once_and_then_let_go(built, visit):
    page = visit(built / "book" / "study.html")
    # All but the first leave their own exercise's answers right, in the variants that the page has.
    made = ["3.1//swapped", "3.1//sunrise_sign", "P.3//latitude_sign", "6.4//signed_latitude"]
    for key in made:
        page.evaluate("key => book.store.set('slips', key, 'made 2026-01-01T00:00:00Z')", key)
        assert "a slip of yours" in advice(page)
        page.locator(".advice .go").click()
        solve(page)
        assert "a slip of yours" not in advice(page), key
    assert page.workers == []


def test_a_novice_leaves_the_diagnostic_at_the_first_skill(built, visit):
    page = visit(built / "book" / "study.html")
    page.locator(".advice .diagnose").click()
    for number in ("P.4", "1.5", "3.1", "6.2"):  # 4.2 needs two of these
        assert in_hand(page).number == number
        page.locator(".desk .notYet").click()
    assert "Declination and length of the day" in advice(page)


def test_only_unseen_data_with_the_solution_closed_count_and_firm_takes_a_later_day(built, visit):
    page = visit(built / "book" / "study.html")
    air = skill(page, "Air mass")
    air.click()
    seen = in_hand(page)
    page.locator(".desk .solution > summary").click()
    type_in(page.locator(".desk"), answers(seen))
    page.locator(".desk .check").click()
    expect(air).to_contain_text("To try again")
    for _ in range(2):
        air.click()
        assert in_hand(page).statement != seen.statement
        solve(page)
        expect(air).to_contain_text("Mastered")

    page.clock.set_fixed_time(datetime.now() + timedelta(days=1))
    page.reload()
    expect(page.locator(".advice .why")).to_contain_text("“Air mass”. You solved it on an earlier")
    page.locator(".advice .go").click()
    solve(page)
    expect(air).to_contain_text("Firm")


def test_a_chapters_slips_are_remembered_and_its_printed_data_master_nothing(built, visit):
    page = visit(built / "book" / "3-components.html")
    exercise = page.locator("#exercise-3-1")
    for values in ({"Dd": 1013.7, "Bd": 1686.3}, {"Dd": 1686.3, "Bd": 1013.7}):
        type_in(exercise, values)
        exercise.locator(".check").click()
    assert "attempts" not in saved(page)
    page.goto((built / "book" / "study.html").as_uri())
    expect(page.locator("#study-slips li")).to_contain_text("Your slip: beam for diffuse")


def questions(page):
    expect(page.locator(".paper .question").first).to_be_visible()
    set_out = page.evaluate("book.study.exam().questions")
    return [sl.exercise(each["number"], each["seed"]) for each in set_out]


def test_a_mock_exam_survives_a_reload_and_says_what_to_revise(edition, visit):
    page = visit(edition / "book" / "study.html", **PHONE)
    page.locator("[name=length][value='2']").check()
    page.locator(".setting .go").click()
    first, second = questions(page)
    paper = page.locator(".paper .question")
    type_in(paper.first, answers(first))
    paper.first.locator("input").first.press("Enter")
    assert page.locator(".paper :is(.hint, .solution, .check, .verdict:not(:empty))").count() == 0
    page.clock.set_fixed_time(datetime.now() + timedelta(minutes=10))
    page.reload()
    assert [each.statement for each in questions(page)] == [first.statement, second.statement]
    expect(page.locator(".clock")).to_contain_text("20 min")
    expect(paper.first).to_be_in_viewport()
    points = re.search(r"[\d.]+$", paper.first.locator(".heading").inner_text())[0]
    page.once("dialog", lambda question: question.accept())
    page.locator(".sitting .go").click()
    mark = say("Your mark: {mark} out of {full}", mark=points, full=10)
    for _ in range(2):
        expect(page.locator(".total")).to_have_text(mark)
        expect(page.locator(".marks li")).to_have_count(1)
        page.reload()
    page.locator(".marks li button").click()
    assert in_hand(page).number == second.number and in_hand(page).seed != second.seed
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_mock_exam_follows_through(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "study.html"))
    paper = [{"number": "3.1", "seed": 1001}, {"number": "2.3", "seed": 1001}]
    page.evaluate("questions => book.study.keep('exam', { questions, started: Date.now() })", paper)
    page.evaluate("dispatchEvent(new Event('book-replaced'))")
    first, second = questions(page)
    diffuse = 1.2 * answers(first)["Dd"]
    on_paper = page.locator(".paper .question")
    type_in(on_paper.first, {"Dd": diffuse, "Bd": first.data["irradiation"] - diffuse})
    type_in(on_paper.last, answers(second))
    page.locator(".sitting .go").click()
    expect(page.locator(".total")).to_have_text("Your mark: 7.5 out of 10", timeout=60_000)


def test_a_file_of_version_2_opens_whole(built, visit):
    page = visit(built / "book" / "study.html")
    content = json.loads(VERSION_2.read_text(encoding="utf-8"))
    load(page, content)
    expect(page.locator("[value=hours]")).to_be_checked()
    expect(page.locator("#study-slips li")).to_have_count(1)
    expect(page.locator(".total")).to_be_visible()
    assert saved(page) == content


def test_odd_records_in_a_file_stop_nothing(built, visit):
    page = visit(built / "book" / "study.html")
    odd = {
        "attempts": {"P.1/3": "<b>", "9.9/1": "clean 2026-01-01T00:00:00Z"},
        "slips": {"P.1/3/<img>": "made 2026-01-01T00:00:00Z"},
        "study": {"route": "constructor", "task": "{", "exam": '{"questions": [1, 2]}'},
    }
    load(page, json.loads(VERSION_2.read_text(encoding="utf-8")) | odd)
    expect(page.locator(".how-far .done")).not_to_be_empty()
    page.locator(".advice .go").click()
    assert in_hand(page).number == "P.1"


def test_a_form_stops_asking_for_what_a_given_step_replaces(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "working.html", "#solver-components"))
    form = page.locator("#solver-components")
    form.get_by_text("If the problem gives one of the steps").click()
    form.locator("[name=step1]").select_option("B0d")
    expect(form.locator("[name=latitude]")).to_have_value("")
    form.locator("[name=given1]").fill("7 kWh/m²")
    form.locator("[name=irradiation]").fill("5000")
    form.locator("[name=correlation]").select_option("page")
    form.locator("button.go").click()
    expect(page.locator("article")).to_contain_text("964.29 Wh", timeout=60_000)
