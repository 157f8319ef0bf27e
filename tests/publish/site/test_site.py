import re
from urllib.parse import unquote, urlsplit

import numpy as np
import pytest
from playwright.sync_api import expect

import solarlib as sl
from publish.notebooks import contents
from publish.render import explorer_html
from solarlib._base.language import say
from solarlib._chapters import catalogue
from tests.publish.accessibility import PHONE, assert_fits_a_phone, serious_faults
from tests.publish.checks import (
    assert_maths_is_typeset,
    assert_no_english_is_left,
    move_every_control,
)
from tests.publish.in_page import find
from tests.publish.outputs import either
from tests.solarlib._teaching.test_marking import TYPED

EXERCISES = catalogue.exercises()

EXPLORERS = catalogue.explorers()
IN_PLAIN_SIGHT = "all => all.filter((each) => each.checkVisibility()).map((e) => e.textContent)"


@pytest.mark.parametrize("name", contents.names())
def test_page_is_typeset_works_and_is_accessible_on_a_dark_phone(edition, visit, name):
    page = visit(edition / "book" / f"{name}.html", **PHONE)
    assert page.locator(".math.waiting").evaluate_all(IN_PLAIN_SIGHT) == []
    if sl.language() == "es" and name != "library":
        assert_no_english_is_left(page)
    moved = [move_every_control(explorer) for explorer in page.locator(".explorer").all()]
    sources = "\n".join(cell.source for cell in contents.load(name).cells)
    assert moved == re.findall(r'^sl\.explorer\(\s*"(.*?)"', sources, re.M)
    assert page.locator(".exercise details[open]").count() == 0
    assert_fits_a_phone(page)
    assert_maths_is_typeset(page)
    assert serious_faults(page) == []


@pytest.mark.parametrize(
    "name, opener, part",
    [
        ("3-components", "#exercise-3-1 .solution > summary", "#exercise-3-1 .solution"),
        ("working", '.chooser a[href="#solver-tilted"]', "section:has(> #solver-tilted)"),
    ],
)
def test_folded_maths_is_typeset_when_it_is_shown(built, visit, name, opener, part):
    page = visit(built / "book" / f"{name}.html", **PHONE)
    maths = page.locator(f"{part} .math")
    assert maths.count() > 5 and maths.locator("mjx-container").count() == 0
    page.locator(opener).click()
    expect(maths.locator("> mjx-container:visible")).to_have_count(maths.count())
    too_wide = "all => all.filter((each) => each.scrollWidth > each.clientWidth + 1).length"
    assert page.locator(f"{part} .equation .math").evaluate_all(too_wide) == 0


def test_every_link_leads_somewhere(edition):
    pages = {path: path.read_text(encoding="utf-8") for path in (edition / "book").glob("*.html")}
    for path, html in pages.items():
        for address in map(urlsplit, re.findall(r'<a [^>]*href="([^"]*)"', html)):
            target = (path.parent / unquote(address.path)).resolve() if address.path else path
            if not address.scheme:
                assert target.exists(), (path, address)
                assert not address.fragment or f'id="{address.fragment}"' in pages[target], (
                    path,
                    address,
                )


def test_script_draws_what_python_draws(built, visit):
    explorer = visit(built / "book" / "2-nature.html").locator("#explorer-extraterrestrial-year")
    explorer.locator("[name=latitude]").press("End")
    definition = EXPLORERS["extraterrestrial-year"]
    wide, narrow = explorer_html.render(definition, {"month": 11, "latitude": 90})
    pattern = r'<path data-mark[^>]* d="([^"]*)"'
    drawn = [path.get_attribute("d") for path in explorer.locator(".wide [data-mark]").all()]
    assert drawn == re.findall(pattern, wide)
    paths = explorer.locator(".narrow [data-mark]").all()
    for path, expected in zip(paths, re.findall(pattern, narrow), strict=True):
        points = [
            np.array(re.findall(r"-?[\d.]+", d), float) for d in (path.get_attribute("d"), expected)
        ]
        assert points[0] == pytest.approx(points[1], abs=3)  # in tenths of a point, each rounded


def test_without_scripts_an_explorer_is_a_complete_figure(built, visit):
    explorer = visit(built / "book" / "3-components.html", java_script_enabled=False).locator(
        "#explorer-page"
    )
    diffuse = 1500 * (1 - 1.13 * 1500 / 9618)  # by Page's line, at the case that it opens with
    assert "1500" in explorer.inner_text() and f"{diffuse:.0f}" in explorer.inner_text()
    assert explorer.locator(".wide path[data-mark='3']").is_visible()
    assert explorer.locator("input:visible").count() == 0


def answer(exercise, **typed):
    for key, text in typed.items():
        exercise.locator(f"input[name='{key}']").fill(text)
    exercise.get_by_role("button", name=say("Check my answer")).click()
    verdicts = {
        key: exercise.locator(f"input[name='{key}'] ~ .verdict").inner_text() for key in typed
    }
    return verdicts | {"summary": exercise.locator(".summary").inner_text()}


def test_solving_the_courses_third_exercise(built, visit):
    third = find(visit(built / "book" / "4-generators.html"), "#exercise-4-2")
    assert "the course's exercise 3" in third.inner_text() and "345" not in third.inner_text()
    assert answer(third)["summary"].startswith("No answer yet")
    assert answer(third, G="345.23") == {"G": "Right.", "summary": "Right so far. Carry on."}
    assert answer(third, G="345")["G"] == "Right."
    assert answer(third, G="345,2")["G"] == "Right."
    assert "k₁ from the tilted beam" in answer(third, DC="40.9")["DC"]
    assert "azimuth measured from north" in answer(third, B="56.7")["B"]
    assert "345" not in third.inner_text()
    assert answer(third, B="155", DI="154", DC="32,2", R="4.19")["summary"].startswith("Solved")


def test_site_and_notebook_give_the_same_verdicts(edition, visit):
    exercise = find(visit(edition / "book" / "3-components.html"), "#exercise-3-1")
    for typed in (text for texts in TYPED.values() for text in texts):
        feedback = sl.check("3.1", Dd=typed)
        assert answer(exercise, Dd=typed) == feedback.messages | {"summary": feedback.summary}
    assert exercise.locator("b").count() == 0
    exercise.get_by_text(say("Check your steps too")).click()
    steps = {"B0d": "8130", "KT": "0,332", "FD": "0.55", "Dd": "1485"}
    assert answer(exercise, **steps)["summary"] == sl.check("3.1", **steps).summary


def test_another_one_brings_new_data_and_keeps_what_was_typed(built, visit):
    exercise = visit(built / "book" / "primer.html").locator("#exercise-p-4")
    answer(exercise, theta="41")
    exercise.get_by_role("button", name=say("Another one")).click()
    seed = int(re.search(r"(?:seed|semilla) (\d+)", exercise.inner_text())[1])
    assert answer(exercise, theta=f"{sl.exercise('P.4', seed).solution()['theta']:.1f}")[
        "theta"
    ] == say("Right.")
    exercise.locator("label mjx-container").first.wait_for()
    exercise.get_by_role("button", name=say("Back")).click()
    assert exercise.locator("input[name=theta]").input_value() == "41"


def test_every_exercise_is_on_the_site(edition):
    html = "".join(path.read_text(encoding="utf-8") for path in (edition / "book").glob("*.html"))
    assert html.count('<div class="exercise"') == len(EXERCISES)


def test_the_light_theme_and_the_keyboard(built, visit):
    page = visit(built / "book" / "primer.html")
    exercise = page.locator("#exercise-p-1")
    exercise.locator("input[name=delta]").focus()
    for keys in ("-23.4", "-56", "3.74"):
        page.keyboard.type(keys)
        page.keyboard.press("Enter" if keys == "3.74" else "Tab")
    assert either("half the day", "medio día") in exercise.inner_text()
    for key in ("Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert exercise.locator("details.hint").get_attribute("open") is not None
    assert serious_faults(page) == []


def test_a_key_equation_opens_to_its_code(built, visit):
    fold = visit(built / "book" / "primer.html").locator("#equation-p-1 + details")
    assert "284" not in fold.inner_text()
    fold.get_by_text("sl.geometry.declination").click()
    assert "23.45 * sin(360 * (" in fold.inner_text()


def test_the_book_has_its_mark(built, visit):
    page = visit(built / "book" / "index.html")
    assert page.locator(".navbar-brand img:visible").evaluate("image => image.naturalWidth") == 64
    assert page.locator("link[rel=icon]").get_attribute("href").startswith("../_static/mark.svg")


def test_fast_moves_stay_within_safaris_limit_on_addresses(built, visit):
    page = visit(built / "book" / "primer.html")
    calls = page.evaluate(
        """() => {
          const original = history.replaceState.bind(history);
          let calls = 0;
          history.replaceState = (...given) => (calls++, original(...given));
          const slider = document.querySelector("#day-length-latitude");
          for (let move = 0; move <= 200; move++) {
            slider.value = move % 90;
            slider.dispatchEvent(new Event("change"));
          }
          return calls;
        }"""
    )
    assert calls == 1
    page.wait_for_function("location.search.includes('day-length.latitude=-50')")


def test_a_browser_that_cannot_unpack_the_states_says_so(built, browser):
    page = browser.new_page()
    page.add_init_script("delete window.DecompressionStream")
    page.goto((built / "book" / "index.html").as_uri())
    assert "The sliders cannot start in this browser" in page.locator(".still").inner_text()
    assert page.locator(".explorer input:visible").count() == 0
    page.close()


def test_the_check_of_contrast_sees_one_pale_kind_of_word_in_the_code(built, visit):
    page = visit(built / "book" / "guide.html")
    page.add_style_tag(content=".highlight pre span.n { color: #ddd !important }")
    assert [rule for rule, _ in serious_faults(page)] == ["color-contrast"]


@pytest.mark.parametrize("style", ["color: #ddd", "background: #333", "opacity: 0.2"])
def test_the_check_of_contrast_sees_one_poor_paragraph_after_many_good_ones(built, visit, style):
    page = visit(built / "book" / "index.html")
    add_paragraphs = """style => {
      const good = "<p>Easy to read.</p>".repeat(20);
      const poor = `<p style="${style}">Hard to read.</p>`;
      document.querySelector("article section").insertAdjacentHTML("beforeend", good + poor);
    }"""
    page.evaluate(add_paragraphs, style)
    assert serious_faults(page) == [("color-contrast", f'<p style="{style}">Hard to read.</p>')]


def test_the_check_of_contrast_sees_a_text_that_lies_over_a_dark_neighbour(built, visit):
    page = visit(built / "book" / "index.html")
    card = """<div style="position: relative">
      <div style="height: 40px; background: {}"></div>
      <p style="position: absolute; top: 8px">Some words.</p>
    </div>"""
    cards = card.format("#fff") * 5 + card.format("#333")
    add = "(section, html) => section.insertAdjacentHTML('beforeend', html)"
    page.locator("article section").first.evaluate(add, cards)
    assert [rule for rule, _ in serious_faults(page)] == ["color-contrast"]
