"""A chapter as a reader first meets it, and the ways of finding things."""

import pytest
from playwright.sync_api import expect

import solarlib as sl
from tests.publish.accessibility import PHONE
from tests.publish.outputs import either

CHAPTERS = [
    "primer", "1-statistics", "2-nature", "3-components", "4-generators", "5-typologies",
    "6-static-systems",
]  # fmt: skip
DESK = {"viewport": {"width": 1440, "height": 900}}
_LONGEST_WITH_NOTHING_TO_ANSWER = """() => {
  const asks = [...document.querySelectorAll(".prediction, .exercise")];
  const boxes = asks.filter((each) => each.checkVisibility()).map((e) => e.getBoundingClientRect());
  const gaps = boxes.map((box, i) => [box.top - (i ? boxes[i - 1].bottom : 0), i]);
  return Math.max(...gaps.map(([gap]) => gap)) / innerHeight;
}"""


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_shows_no_code_and_asks_within_five_screens(built, visit, name):
    page = visit(built / "book" / f"{name}.html", as_it_comes=True, **DESK)
    assert page.locator("article .cell pre:visible").all_inner_texts() == []
    assert page.evaluate(_LONGEST_WITH_NOTHING_TO_ANSWER) < 5


def test_one_switch_opens_the_python_and_is_remembered(built, visit):
    page = visit(built / "book" / "3-components.html", as_it_comes=True)
    code = page.locator(".example + .cell .cell_input").first
    expect(code).to_be_hidden()
    page.get_by_role("switch").check()
    expect(code).to_be_visible()
    page.wait_for_timeout(300)  # for the store
    page.goto((built / "book" / "1-statistics.html").as_uri())
    expect(code).to_be_visible()
    page.get_by_role("switch").uncheck()
    expect(code).to_be_hidden()


def test_a_prediction_takes_a_choice_before_its_explorer_answers(built, visit):
    page = visit(built / "book" / "4-generators.html", as_it_comes=True)
    prediction, picture = page.locator("#prediction-profiles"), page.locator("#explorer-profiles")
    expect(prediction.locator(".why")).to_be_hidden()
    expect(picture.locator(".readout dd").first).not_to_have_css("filter", "none")
    prediction.get_by_text("In June", exact=True).click()
    expect(prediction.locator("[open] p")).to_have_text("Not so.")
    expect(prediction.locator(".why")).to_be_visible()
    expect(picture.locator(".readout dd").first).to_have_css("filter", "none")
    expect(picture.locator(".settings")).to_contain_text("21 Dec")


def test_a_twin_is_checked_in_place_and_kept(built, visit):
    page = visit(built / "book" / "4-generators.html", as_it_comes=True)
    twin = page.locator('.exercise[data-number="T4.1"]')
    twin.locator("input").fill("214,4")
    twin.get_by_role("button", name="Check my answer").click()
    expect(twin).to_contain_text("Solved")
    page.wait_for_timeout(300)  # for the store
    page.reload()
    expect(twin.locator("input")).to_have_value("214,4")


def test_a_symbol_and_a_cited_equation_show_their_meaning(built, visit):
    page = visit(built / "book" / "4-generators.html", as_it_comes=True, **DESK)
    page.locator('a.has-meaning[href$="#equation-2-4"]').first.hover()
    expect(page.get_by_role("tooltip").locator("mjx-container")).to_contain_text("sin")
    page.locator("#example-4-1 span.has-meaning").nth(1).hover()
    expect(page.get_by_role("tooltip")).to_contain_text("unrise")


def test_a_link_opens_the_folded_section_that_it_points_into(built, visit):
    page = visit(built / "book" / "3-components.html", "#equation-3-1", as_it_comes=True)
    expect(page.locator("#equation-3-1")).to_be_in_viewport()


def test_a_search_opens_the_section_with_the_word_marked(edition, visit):
    page = visit(edition / "search.html", "?q=HSP", as_it_comes=True, **PHONE)
    assert "\\" not in page.locator(".found").inner_text()
    page.locator('.found a[href*="2-nature"]').first.click()
    expect(page.locator("article mark").first).to_have_text("HSP")
    expect(page.locator("article mark").first).to_be_in_viewport()


def test_a_search_needs_no_accents(edition, visit):
    found = [
        visit(edition / "search.html", f"?q={word}").locator(".found a").all_inner_texts()
        for word in either(("façade", "facade"), ("índice", "indice"))
    ]
    assert found[0] == found[1] != []


def test_the_page_for_lecturers_opens_with_the_lectures_and_a_chapter_links_to_its_own(
    built, visit
):
    def addresses(links):
        return links.evaluate_all("all => all.map((link) => link.getAttribute('href'))")

    links = visit(built / "book" / "lecturers.html").locator(".lectures .open")
    decks = [f"../slides/lecture-{number}.html" for number in range(1, 9)]
    assert addresses(links) == [*decks, "../slides/stations.html", "../slides/hour-by-hour.html"]
    assert links.first.bounding_box()["y"] < 400
    assert addresses(visit(built / "book" / "4-generators.html").locator(".deck a")) == decks[4:6]


def test_a_link_to_your_own_site_keeps_which_namesake(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "own-site.html", "?site.town=Córdoba"))
    form = page.locator("#tool-own-site")
    form.get_by_role("button", name="Compute my year").click()
    option = form.locator("[name=namesake] option", has_text="Argentina")
    form.locator("[name=namesake]").select_option(option.get_attribute("value", timeout=120_000))
    page.goto(form.locator("a.link").get_attribute("href"))
    page.reload()
    form.get_by_role("button", name="Compute my year").click()
    latitude = sl.place("Córdoba, Argentina").latitude
    expect(form.locator(".result")).to_contain_text(f"{-latitude:.2f}° S", timeout=120_000)


def test_a_saved_link_to_the_first_pages_explorer_opens_it_in_its_chapter(built, browser):
    with browser.new_page() as page:
        first = (built / "book" / "index.html").as_uri()
        page.goto(f"{first}?tilted-day.tilt=45#explorer-tilted-day", wait_until="commit")
        expect(page.locator("#explorer-tilted-day .settings")).to_contain_text(
            "45°", timeout=60_000
        )
