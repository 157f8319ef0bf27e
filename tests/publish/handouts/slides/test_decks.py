"""The decks, as the class sees them."""

import re
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import expect

from publish.handouts.slides import from_page
from publish.render.pages import Page, Prose
from solarlib._base import language
from solarlib._base.language import say
from tests.publish.checks import (
    assert_maths_is_typeset,
    assert_no_english_is_left,
    move_every_control,
)

LECTURES = [f"lecture-{number}" for number in range(1, 9)]
DECKS = [*LECTURES, "stations", "hour-by-hour"]
OVERFLOW = Path(__file__).with_name("overflow.js").read_text(encoding="utf-8")
SMALLEST = Path(__file__).with_name("smallest_text.js").read_text(encoding="utf-8")
LEAST_PX = 24
PRESENT_SLIDE = """() => {
  const slide = Reveal.getCurrentSlide();
  const explorers = [...slide.querySelectorAll(".explorer")].map((explorer) => explorer.id);
  return { id: slide.id, number: Reveal.getIndices().h, explorers, ends: book.pageEnds(slide) };
}"""


@pytest.mark.parametrize("name", DECKS)
def test_every_slide_fits_and_can_be_read_and_every_slider_works(edition, open_deck, name):
    page, moved, overflows, small = open_deck(name), [], [], []
    assert_maths_is_typeset(page)
    if language.current() == "es":
        assert_no_english_is_left(page)
    count = page.evaluate("Reveal.getTotalSlides()")
    assert 25 <= count <= 40
    for number in range(count):
        shown = page.evaluate(PRESENT_SLIDE)
        assert shown["number"] == number
        for identity in shown["explorers"]:
            moved.append(move_every_control(page.locator(f"#{identity}")))
            assert page.evaluate("Reveal.getIndices().h") == number, "a slider turned the page"
        for step in shown["ends"]:
            page.evaluate("(step) => Reveal.navigateFragment(step)", step)
            overflows += page.evaluate(OVERFLOW)
            size, text = page.evaluate(SMALLEST)
            small += [(shown["id"], size, text)] if size < LEAST_PX else []
        page.keyboard.press("PageDown")
    assert overflows == []
    assert len(moved) == page.locator(".explorer").count() > 0
    if name in LECTURES:
        assert small == []


def test_the_overflow_check_sees_an_overflow(open_deck):
    page = open_deck("lecture-1")
    page.add_style_tag(content=".reveal li { font-size: 90px }")
    assert page.evaluate(OVERFLOW)


@pytest.mark.parametrize(
    "style, text",
    [("svg { max-width: 640px }", "a figure's label"), (".value { font-size: 20px }", "40° N")],
)
def test_the_size_check_sees_small_text(open_deck, style, text):
    page = open_deck("lecture-1", "#/slide-sun-path")
    page.add_style_tag(content=style)
    size, found = page.evaluate(SMALLEST)
    assert size < LEAST_PX and found == text


def test_a_slide_that_names_no_figure_of_the_book_is_refused(built):
    block = Prose("Words.", slide={"title": "Lost", "figure": "absent"})
    with pytest.raises(ValueError, match="'Lost', no page shows .* 'absent'"):
        from_page.deck(Page("primer", "A page", [block]))


@pytest.mark.parametrize("name", DECKS)
def test_a_deck_is_put_together_soundly(edition, name):
    deck = (edition / "slides" / f"{name}.html").read_text(encoding="utf-8")
    counts = Counter(re.findall(r' id="(.*?)"', deck))
    assert [identity for identity, count in counts.items() if count > 1] == []
    for slide in deck.split("<section ")[1:]:
        # A hidden slide lends no clip path, so a drawing may refer only to its own.
        used = set(re.findall(r'(?:url\(|<use href=")#(.*?)[)"]', slide))
        assert used <= set(re.findall(r' id="(.*?)"', slide))


def test_a_long_solution_unfolds_on_one_slide_and_keeps_its_data_and_results_in_view(open_deck):
    page = open_deck("lecture-5", "#/slide-exercise-4-2")
    slide = page.locator("section.present#slide-exercise-4-2")
    steps, results = slide.locator(".part.visible"), slide.locator(".so-far > span:visible")
    expect(slide.locator(".task")).to_be_visible()
    expect(results).to_have_count(4)  # δ, ε₀, G(0) and D(0), from exercise 4.1
    for count in range(1, 14):
        page.keyboard.press("ArrowRight")
        expect(steps).to_have_count(count)
        expect(steps.last).to_be_in_viewport(ratio=1)
        expect(slide.locator(".data")).to_be_in_viewport(ratio=1)
    # The course gives 345.2 W/m². Its beam, 155.3, has left the screen as a step, and is a result.
    assert "345.2" in steps.last.text_content()
    assert slide.locator(".part.away", has_text="Beam on the generator").count() == 1
    assert any("B=155.2" in text for text in results.all_text_contents())
    for _ in range(13):
        page.keyboard.press("ArrowLeft")
    expect(slide.locator(".task")).to_be_visible()


def test_a_vote_says_which_mistake_gives_each_option(open_deck):
    page = open_deck("lecture-2", "#/slide-vote-the-error-of-a-difference")
    options = page.locator("section.present .option")
    assert options.locator(".why:visible").count() == 0
    assert len({round(each.bounding_box()["height"]) for each in options.all()}) == 1
    page.keyboard.press("PageDown")
    reasons = {
        each.locator(".choice").inner_text().split()[0]: each.locator(".why").inner_text()
        for each in options.all()
    }
    # From 8 and 6: √(64 + 36), 8 + 6, √(64 − 36), and 64 + 36.
    wanted = {"10": "Right.", "14": "adding the", "5.29": "subtracting", "100": "square root"}
    assert reasons.keys() == wanted.keys()
    assert all(words in reasons[value] for value, words in wanted.items())


@pytest.mark.parametrize(
    "folder, place", [("book", "#explorer-sun-path"), ("slides", "#/slide-sun-path")]
)
def test_an_address_holds_an_explorers_state(built, browser, folder, place):
    """This form of address is stored in lecturers' links, so it must go on working."""
    with browser.new_page() as page:
        path = built / folder / "primer.html"
        page.goto(f"{path.as_uri()}?sun-path.latitude=-30&sun-path.day=172{place}")
        explorer = page.locator("#explorer-sun-path.ready")
        expect(explorer.locator(".readout dd").nth(1)).to_have_text("36.6°")  # 90 − 30 − 23.4498
        explorer.locator("[name=latitude]").press("ArrowRight")
        link = explorer.get_by_text(say("Link to this case")).get_attribute("href")
        now = (path if folder == "book" else path.with_stem("lecture-1")).as_uri()
        assert link == page.url == f"{now}?sun-path.latitude=-20&sun-path.day=172{place}"


@pytest.mark.parametrize(
    "stored, now",
    [
        ("4-generators.html?interval.years=9#/slide-interval",
         "slides/lecture-6.html?interval.years=9#/slide-interval"),
        ("2-nature.html?air-mass.zenith=70#/slide-air-mass",
         "book/2-nature.html?air-mass.zenith=70#explorer-air-mass"),
        ("4-generators.html#/slide-the-albedo", "slides/lecture-5.html"),
    ],
)  # fmt: skip
def test_a_stored_link_to_a_chapters_deck_leads_on(edition, browser, stored, now):
    with browser.new_page() as page:
        page.goto(f"{edition.as_uri()}/slides/{stored}", wait_until="commit")
        wanted = f"{edition.as_uri()}/{now}"
        page.wait_for_url(lambda url: url.startswith(wanted), wait_until="commit")


def test_a_bad_address_falls_back(built, visit):
    page = visit(built / "book" / "primer.html", "?sun-path.latitude=52&sun-path.day=<b>soon</b>")
    assert page.locator("#explorer-sun-path .value").all_text_contents() == [
        "50° N",
        "21 Jun (172)",
    ]
