import re
from collections import Counter
from pathlib import Path

import pytest

from publish.handouts import slides
from publish.notebooks import contents
from publish.render.pages import Page, Prose
from solarlib._base import language
from solarlib._base.language import say
from solarlib._html import markup
from tests.publish.checks import (
    assert_maths_is_typeset,
    assert_no_english_is_left,
    move_every_control,
)

DECKS = [name for name in contents.names() if name[0].isdigit()]
DECKS += ["primer", "stations", "hour-by-hour"]
OVERFLOW = Path(__file__).with_name("overflow.js").read_text(encoding="utf-8")
MEASURES = Path(__file__).with_name("slide_measures.js").read_text(encoding="utf-8")
PRESENT_SLIDE = """() => {
  const all = (selector) => [...Reveal.getCurrentSlide().querySelectorAll(selector)];
  const explorers = all(".explorer").map((explorer) => explorer.id);
  return { number: Reveal.getIndices().h, explorers, fragments: all(".fragment").length };
}"""

# The least share of the screen for a drawing, and the least size of its labels in pixels.
LEAST_FOR_A_DRAWING = {"live": (0.55, 20), "picture": (0.48, 20), "idea": (0.15, 17)}
LEAST_INK = 0.09  # the share of the screen under an idea's words, maths and drawing


@pytest.fixture
def open_deck(built, visit):
    def open_it(name, query=""):
        page = visit(
            contents.site_folder() / "slides" / f"{name}.html",
            query,
            viewport={"width": 1280, "height": 720},
        )
        page.wait_for_function("Reveal.isReady()")
        return page

    return open_it


def faults_of_size(measures):
    kind = next((kind for kind in measures["kinds"] if kind in LEAST_FOR_A_DRAWING), None)
    if kind is None:
        return []
    share, label = LEAST_FOR_A_DRAWING[kind]
    checks = {
        "nearly empty": measures["ink"] < LEAST_INK,
        "no drawing": kind != "idea" and not measures["drawings"],
        "small drawing": any(drawing["share"] < share for drawing in measures["drawings"]),
        "small labels": any(drawing["label"] < label for drawing in measures["drawings"]),
    }
    return [f"{measures['id']}: {fault}" for fault, is_found in checks.items() if is_found]


@pytest.mark.parametrize("name", DECKS)
def test_every_slide_fits_and_is_filled_and_every_slider_works(edition, open_deck, name):
    page, moved, overflows, faults = open_deck(name), [], [], []
    assert_maths_is_typeset(page)
    if language.current() == "es":
        assert_no_english_is_left(page)
    for number in range(page.evaluate("Reveal.getTotalSlides()")):
        shown = page.evaluate(PRESENT_SLIDE)
        assert shown["number"] == number
        for identity in shown["explorers"]:
            moved.append(move_every_control(page.locator(f"#{identity}")))
            assert page.evaluate("Reveal.getIndices().h") == number, (
                "a slider's key turned the page"
            )
        overflows += page.evaluate(OVERFLOW)
        faults += faults_of_size(page.evaluate(MEASURES))
        for _ in range(1 + shown["fragments"]):
            page.keyboard.press("PageDown")
    assert overflows == []
    assert faults == []

    source = "\n".join(cell.source for cell in contents.load(name).cells)
    assert moved == re.findall(r'sl\.explorer\(\s*"(.*?)"', source)
    assert page.locator(".body figure").count() == len(re.findall(r"^\*\*Figur[ea]", source, re.M))
    assert page.locator(".body .equation-number").all_text_contents() == [
        f"({n})" for n in markup.TAG.findall(source)
    ]
    problems = len(contents.exercise_numbers(contents.load(name))) + source.count("sl.example(")
    assert page.locator("section.problem").count() == problems
    assert f'href="../slides/{name}.html"' in (edition / "book" / f"{name}.html").read_text(
        encoding="utf-8"
    )


def test_the_overflow_check_sees_an_overflow(open_deck):
    page = open_deck("primer")
    page.add_style_tag(content=".reveal li { font-size: 90px }")
    assert page.evaluate(OVERFLOW)


@pytest.mark.parametrize(
    "place, style, faults",
    [
        ("slide-sun-path", "svg { max-width: 640px }", ["small drawing", "small labels"]),
        ("slide-what-you-will-be-able-to-do", "li + li + li { display: none }", ["nearly empty"]),
    ],
)
def test_the_size_check_sees_a_poor_slide(open_deck, place, style, faults):
    page = open_deck("primer", f"#/{place}")
    page.add_style_tag(content=style)
    assert faults_of_size(page.evaluate(MEASURES)) == [f"{place}: {fault}" for fault in faults]


def test_a_sketch_stands_beside_its_equation(open_deck):
    page = open_deck("4-generators", "#/slide-the-isotropic-sky")
    equation = page.locator("section.present #equation-4-8").bounding_box()
    sketch = page.locator("section.present svg").bounding_box()
    assert equation["x"] + equation["width"] < sketch["x"]
    assert page.locator("section.present .label").inner_text().strip() == "Figure 4.5."


def test_a_slide_that_names_no_figure_of_the_book_is_refused(built, monkeypatch, tmp_path):
    block = Prose("Words.", slide={"title": "Lost", "figure": "absent"})
    monkeypatch.setattr(slides, "all_pages", lambda: [Page("primer", "A page", [block])])
    with pytest.raises(ValueError, match="'Lost' names 'absent'"):
        slides.write(tmp_path)


@pytest.mark.parametrize("name", DECKS)
def test_a_deck_is_put_together_soundly(edition, name):
    deck = (edition / "slides" / f"{name}.html").read_text(encoding="utf-8")
    counts = Counter(re.findall(r' id="(.*?)"', deck))
    assert [identity for identity, count in counts.items() if count > 1] == []
    for slide in deck.split("<section ")[1:]:
        # A hidden slide lends no clip path, so a drawing may refer only to its own.
        used = set(re.findall(r'(?:url\(|<use href=")#(.*?)[)"]', slide))
        assert used <= set(re.findall(r' id="(.*?)"', slide))
    assert '<div class="body"><div class="fragment conclusion">' not in deck
    assert not re.search('<details(?! name="(question|prediction)-)', deck)


def test_a_solution_comes_step_by_step(open_deck):
    page = open_deck("3-components", "#/slide-solution-of-exercise-3-1")
    for shown in range(3):
        assert page.locator("section.present .fragment.visible").count() == shown
        page.keyboard.press("ArrowRight")


def test_the_speakers_window_shows_the_books_prose(open_deck):
    page = open_deck("primer", "#/slide-the-declination")
    with page.expect_popup() as popup:
        page.keyboard.press("s")
    popup.value.get_by_text("It is zero at the equinoxes").wait_for()


@pytest.mark.parametrize(
    "folder, place", [("book", "#explorer-sun-path"), ("slides", "#/slide-sun-path")]
)
def test_an_address_holds_an_explorers_state(built, visit, folder, place):
    """This form of address is stored in lecturers' links, so it must go on working."""
    path = built / folder / "primer.html"
    page = visit(path, f"?sun-path.latitude=-30&sun-path.day=172{place}")
    explorer = page.locator("#explorer-sun-path")
    explorer.wait_for()
    assert explorer.locator(".readout dd").nth(1).inner_text() == "36.6°"  # 90 − 30 − 23.4498
    explorer.locator("[name=latitude]").press("ArrowRight")
    link = explorer.get_by_text(say("Link to this case")).get_attribute("href")
    assert link == page.url == f"{path.as_uri()}?sun-path.latitude=-20&sun-path.day=172{place}"


def test_a_bad_address_falls_back(built, visit):
    page = visit(built / "book" / "primer.html", "?sun-path.latitude=52&sun-path.day=<b>soon</b>")
    assert page.locator("#explorer-sun-path .value").all_text_contents() == [
        "50° N",
        "21 Jun (172)",
    ]
