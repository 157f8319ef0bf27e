"""A lecturer makes a deck their own, prints it, and gives it from the notes window."""

import io

import pytest
from playwright.sync_api import expect
from pypdfium2 import PdfDocument

from publish.handouts.browser import print_to_pdf, served
from tests.publish.outputs import either

IDS = "Reveal.getSlides().map((slide) => slide.id.slice('slide-'.length))"
DROPPED = ["recall", "where-we-are", "the-histogram-estimates-the-density", "histogram", "density"]
MARKUP = r"<img src=x onerror=alert(1)> \(x^2\) & 100%"


def ready(page):
    page.wait_for_function("window.Reveal?.isReady()")
    page.evaluate("book.isTypeset")
    return page


def editor(page):
    page.locator(".open-editor").click()
    return page.locator(".deck-editor")


def add_slide(dialog, title, text):
    dialog.locator("[name=title]").fill(title)
    dialog.locator("[name=text]").fill(text)
    dialog.locator(".add").click()


def printed(page):
    pdf = PdfDocument(io.BytesIO(print_to_pdf(page, is_numbered=False)))
    return [" ".join(each.get_textpage().get_text_range().split()) for each in pdf]


def test_five_slides_go_and_one_comes_and_the_link_and_the_pdf_hold_that(edition, open_deck):
    page = open_deck("lecture-2", "#/slide-summary")
    before, dialog = page.evaluate(IDS), editor(page)
    for key in DROPPED:
        dialog.locator(f"[data-key={key}] .show").uncheck()
    dialog.locator("[data-key=homework] .moveUp").click()
    dialog.locator("[name=name]").fill("Dpto. de Energía")
    dialog.locator("[name=course]").fill(MARKUP)
    add_slide(dialog, "El examen", f"- Es el jueves\r\n\r\n{MARKUP}")
    wanted = [key for key in before if key not in [*DROPPED, "homework"]]
    place = wanted.index("summary")
    wanted[place : place + 1] = ["homework", "summary", "own-1"]
    assert page.evaluate(IDS) == wanted

    # Another browser, which remembers nothing.
    theirs = open_deck("lecture-2", "?" + dialog.locator("[name=link]").input_value().split("?")[1])
    assert theirs.evaluate(IDS) == wanted
    assert theirs.locator(".lecturer").inner_text() == f"Dpto. de Energía\n{MARKUP}"
    assert theirs.locator("#slide-own-1 li").all_text_contents() == ["Es el jueves", MARKUP]
    pages = printed(theirs)
    assert len(pages) == len(wanted) == len(before) - 4
    assert "Dpto. de Energía" in pages[0] and "Es el jueves" in pages[wanted.index("own-1")]


def test_paper_has_a_page_for_each_slide_and_answers_only_if_asked(edition, open_deck):
    page = open_deck("lecture-4", "#/slide-vote-one-day-s-beam/0")
    ids, pages = page.evaluate(IDS), printed(page)
    assert len(pages) == len(ids)
    slip, spoken = either("The slip", "El error:"), either("Take guesses", "Recoge estimaciones")
    assert not any(slip in text or spoken in text for text in pages)
    # The course's own results: 1686 for the exercise, which is asked, and 2048 for our example.
    assert "1686" not in "".join(pages) and "2048" in pages[ids.index("example-3-2")]
    expect(page.locator("section.present .why").first).to_be_visible()

    editor(page).locator("[name=answers]").check()
    pages = printed(page)
    assert len(pages) == len(ids) and sum(slip in text for text in pages) == 3
    assert "1686" in pages[ids.index("exercise-3-1")]


def test_a_solution_too_long_for_a_page_is_printed_whole(open_deck):
    page = open_deck("lecture-6")
    editor(page).locator("[name=answers]").check()
    pages = printed(page)
    assert len(pages) > len(page.evaluate(IDS))
    assert "Effective global" in pages[-1]  # the last of the 36 steps of exercise 4.8


def test_a_browser_remembers_a_version_and_a_link_overrides_it(built, browser):
    with served(built) as address, browser.new_page() as page:
        page.goto(f"{address}/slides/lecture-1.html")
        dialog = editor(ready(page))
        dialog.locator("[name=name]").fill("Física")
        dialog.locator("[data-key=where-we-are] .show").uncheck()
        page.wait_for_url(lambda url: "deck.hide=where-we-are" in url)

        page.goto(f"{address}/slides/lecture-2.html")
        assert "where-we-are" in ready(page).evaluate(IDS)
        expect(page.locator(".lecturer")).to_have_text("Física")
        page.goto(f"{address}/es/slides/lecture-1.html")
        assert "where-we-are" not in ready(page).evaluate(IDS)
        page.goto(f"{address}/slides/lecture-1.html?deck.hide=summary")
        assert "where-we-are" in ready(page).evaluate(IDS)
        expect(page.locator(".lecturer")).to_be_empty()


def test_a_link_of_this_release_and_a_damaged_one_both_open(open_deck):
    """Lecturers keep this form of address. Slides that it does not name keep their places."""
    whole = open_deck("lecture-8").evaluate(IDS)
    query = "?deck.hide=recall.gone&deck.order=homework.own-1.gone.a-client-on-the-telephone"
    page = open_deck("lecture-8", f"{query}&deck.own=own-1%0AT%0Aa%0Ab&deck.own=x#/slide-recall")
    shown = page.evaluate(IDS)
    assert sorted(shown) == sorted({*whole, "own-1"} - {"recall"})
    assert shown[:3] == ["cover", "homework", "exercise-6-3"]
    assert shown[shown.index("own-1") + 1 :][:2] == ["a-client-on-the-telephone", "where-we-are"]
    assert page.locator("#slide-own-1").text_content() == "Tab"


def test_a_slide_is_dragged_edited_restored_and_deleted(open_deck):
    page = open_deck("lecture-8", "#/slide-recall")
    whole, dialog = page.evaluate(IDS), editor(page)
    add_slide(dialog, "Mine", "One")
    dialog.locator("[data-key=where-we-are]").drag_to(dialog.locator("li").first)
    assert page.evaluate(IDS)[:5] == ["cover", "where-we-are", whole[1], "recall", "own-1"]
    dialog.get_by_role("button", name="Edit", exact=True).click()
    dialog.locator("[name=text]").press_sequentially(" and two")
    dialog.get_by_role("button", name="Save the slide").click()
    expect(page.locator("section.present li")).to_have_text("One and two")
    dialog.get_by_role("button", name="Restore").click()
    assert page.evaluate(IDS) == [*whole[:3], "own-1", *whole[3:]]
    page.once("dialog", lambda question: question.accept())
    dialog.get_by_role("button", name="Delete").click()
    assert page.evaluate(IDS) == whole
    assert dialog.locator("[name=link]").input_value().endswith("lecture-8.html")


@pytest.mark.parametrize(
    "title, text, said",
    [("T" * 71, "a", "71 characters"), ("T", "a\n" * 9, "8 lines"), ("T", "a" * 501, "500 char")],
)
def test_too_much_text_is_refused_and_stays_in_its_box(open_deck, title, text, said):
    page = open_deck("lecture-8")
    dialog = editor(page)
    add_slide(dialog, title, text)
    expect(dialog.locator("form .fault")).to_contain_text(said)
    assert dialog.locator("[name=text]").input_value() == text
    assert "own-1" not in page.evaluate(IDS)


def test_the_notes_window_drives_the_projector(edition, open_deck):
    projector = open_deck("lecture-1", "?deck.hide=predict-sky-dome#/slide-the-azimuth")
    with projector.expect_popup() as popup:
        projector.keyboard.press("s")
    notes = ready(popup.value)
    expect(notes.locator(".spoken")).to_contain_text(either("2 min. Say twice", "2 min. Di dos"))

    notes.keyboard.press("PageDown")
    dome, shown = (
        page.locator("section.present #explorer-sky-dome") for page in (notes, projector)
    )
    expect(shown).to_be_visible()
    dome.locator("[name=hour]").press("End")
    expect(shown.locator(".value").last).to_have_text("24 h")
    before = shown.locator(".strokes").inner_html()
    dome.locator("svg").press("ArrowLeft")
    projector.wait_for_function(
        "(was) => document.querySelector('.present .strokes').innerHTML !== was", arg=before
    )
    assert shown.locator(".strokes").inner_html() == dome.locator(".strokes").inner_html()
    shown.locator("[name=hour]").press("Home")
    expect(dome.locator(".value").last).to_have_text("0 h")

    # It also survives a reload of the projector.
    projector.reload()
    ready(projector)
    for _ in range(3):
        notes.keyboard.press("PageDown")
    expect(projector.locator("section.present.vote .why").first).to_be_visible()
    assert projector.locator(".speaker").is_hidden()
