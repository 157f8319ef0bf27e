"""A reader comes back to a site that has been republished, or has kept a copy of it."""

import pytest
from playwright.sync_api import expect

from tests.publish.accessibility import serious_faults
from tests.publish.in_page import PATIENCE_MS, solver, submit
from tests.publish.site.hosting.host import SUB_PATH

pytestmark = [pytest.mark.usefixtures("has_runtime"), pytest.mark.xdist_group("hosting")]

# The course's first exercise. Its diffuse irradiation is 1686.3 Wh/m².
EXERCISE = {"latitude": "40", "day": "261", "irradiation": "2700"}
STYLE_EDITION = "getComputedStyle(document.documentElement).getPropertyValue('--edition')"


def open_page(reader, address):
    page = reader.new_page()
    page.set_default_timeout(PATIENCE_MS)
    page.goto(address)
    return page


def edition_of(page):
    """Of the page's own text, and of its style sheet."""
    text = 2 if "Second edition" in page.locator("article h1").inner_text() else 1
    return text, int(page.evaluate(STYLE_EDITION) or 1)


def solves_the_exercise(page):
    return "1686.3" in submit(solver(page, "components"), **EXERCISE).text_content()


def test_an_old_cache_and_an_open_tab_both_reach_the_new_build(host, reader, republished):
    address = f"{host.address}book/working.html"
    left_open = open_page(reader, address)
    deck = open_page(reader, f"{host.address}slides/lecture-1.html")
    host.site = republished

    returning = open_page(reader, address)
    expect(returning.locator("article h1")).to_contain_text("Second", timeout=PATIENCE_MS)
    returning.wait_for_load_state()
    assert edition_of(returning) == (2, 2)
    deck.reload()
    assert deck.evaluate(STYLE_EDITION) == "2"

    form = solver(left_open, "components")
    submit(form, **EXERCISE | {"irradiation": "2700,0"})
    assert "The book has been updated" in form.locator(".error.whole").inner_text()
    with left_open.expect_navigation(url=lambda _: True, wait_until="load"):
        left_open.get_by_role("button", name="Reload the page").click()
    expect(left_open.locator("article h1")).to_contain_text("Second", timeout=PATIENCE_MS)
    left_open.wait_for_load_state()
    expect(form.locator("[name=irradiation]")).to_have_value("2700,0")
    assert "1686.3" in submit(form).text_content()


def test_a_lost_connection_is_not_taken_for_a_new_build(host, reader):
    form = solver(open_page(reader, f"{host.address}book/working.html"), "components")
    host.is_down = True
    submit(form, **EXERCISE)
    assert "Check the connection" in form.locator(".error.whole").inner_text()
    assert form.page.get_by_role("button", name="Reload the page").count() == 0


def keep(page):
    page.locator("#keep-offline[data-state=not-kept]").click()
    page.locator("#keep-offline[data-state=kept]").wait_for()


def update_the_copy(reader, address):
    """Opens a page, and waits until its try at updating the copy has ended."""
    page = reader.new_page()

    def is_for_the_copy(request):
        return "/site.css" in request.url and request.resource_type == "fetch"

    with page.expect_request(is_for_the_copy, timeout=PATIENCE_MS):
        page.goto(address)
    page.evaluate("navigator.locks.request(`solar-radiation ${book.root}`, () => {})")
    page.close()


def test_a_kept_book_works_with_no_network_and_changes_only_as_a_whole(
    built, host, reader, republished
):
    guide, forms = (f"{host.address}es/book/{name}.html" for name in ("guide", "working"))
    keep(open_page(reader, guide))

    host.is_down = True
    page = open_page(reader, host.address)  # an English browser, and only the Spanish is kept
    page.wait_for_url(f"{host.address}es/book/index.html")
    page.goto(guide)
    page.locator("#keep-offline[data-state=kept]").wait_for()
    page.goto(f"{host.address}es/search.html?q=albedo")
    expect(page.locator("#search-results")).to_contain_text("4 Radiación", timeout=PATIENCE_MS)
    page.goto(f"{host.address}es/book/study.html")
    page.locator(".advice .go").click()
    expect(page.locator(".desk .answer input").first).to_be_visible(timeout=PATIENCE_MS)
    page.goto(f"{host.address}es/slides/lecture-1.html")
    page.locator(".explorer.ready").first.wait_for(state="attached")

    # The lecturer's upload is half done.
    host.is_down, host.site = False, republished
    host.not_yet_uploaded = {"_static/site.css": built}
    update_the_copy(reader, guide)
    host.is_down = True
    assert edition_of(open_page(reader, forms)) == (1, 1)

    host.is_down, host.not_yet_uploaded = False, {}
    host.asked.clear()
    update_the_copy(reader, guide)
    assert not any("pyodide" in name for name in host.asked)
    host.is_down = True
    page = open_page(reader, forms)
    assert edition_of(page) == (2, 2) and solves_the_exercise(page)
    assert page.evaluate("document.fonts.load('1em MJXTEX').then((fonts) => fonts.length)") == 1


def test_the_book_can_be_kept_without_python_and_installed_and_removed(host, reader):
    page = open_page(reader, f"{host.address}book/guide.html")
    page.get_by_label("With Python").uncheck()
    host.is_down = True
    page.locator("#keep-offline").click()
    expect(page.locator("aside.offline")).to_contain_text("The download did not finish")
    host.is_down = False
    keep(page)
    assert not any(name.startswith("_static/python/numpy") for name in host.asked)
    assert serious_faults(page) == []

    chromium = reader.new_cdp_session(page)
    obstacles = chromium.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {each["errorId"] for each in obstacles} <= {"in-incognito"}  # as a test's window is
    start = chromium.send("Page.getAppManifest")["manifest"]["startUrl"]
    assert start == f"{host.address}book/index.html"

    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Remove the copy").click()
    page.locator("#keep-offline[data-state=not-kept]").wait_for()
    assert page.evaluate("caches.keys()") == []


def keep_without_python(reader, address):
    page = open_page(reader, f"{address}book/guide.html")
    page.get_by_label("With Python").uncheck()
    keep(page)
    return page


def test_removing_the_copy_asks_first(host, reader):
    page = keep_without_python(reader, host.address)
    host.is_down = True
    questions = []
    page.once("dialog", lambda question: (questions.append(question.message), question.dismiss()))
    page.get_by_role("button", name="Remove the copy").click()
    assert len(questions) == 1 and "need a network" in questions[0]
    assert edition_of(open_page(reader, f"{host.address}book/working.html")) == (1, 1)


@pytest.mark.parametrize("old_path_answers", [True, False])
def test_the_copy_and_the_work_follow_the_book_to_a_new_path(
    host, reader, republished, old_path_answers
):
    keep_without_python(reader, host.address).goto(f"{host.address}book/primer.html")
    reader.pages[0].locator("#exercise-p-1 [name=delta]").fill("11")
    moved = host.address.replace(SUB_PATH, "/saved-again/")
    host.site = republished
    host.folders = {"/saved-again/": None} | (host.folders if old_path_answers else {})
    host.asked.clear()
    page = open_page(reader, f"{moved}book/guide.html")
    expect(page.locator("#keep-offline")).to_have_attribute("data-state", "kept", timeout=30_000)
    while not page.evaluate("book.filesWhenOpened.then(book.offlineCopy.isUpToDate)"):
        page.wait_for_timeout(100)
    assert "slides/assets/reveal/dist/reveal.js" not in host.asked  # it has not changed

    host.is_down = True
    for address in (moved, host.address):  # a phone may have installed the earlier one
        assert edition_of(open_page(reader, f"{address}book/working.html")) == (2, 2)
    page.goto(f"{moved}book/primer.html")
    expect(page.locator("#exercise-p-1 [name=delta]")).to_have_value("11")

    questions = []
    page.on("dialog", lambda question: (questions.append(question.message), question.accept()))
    page.locator(".how-far summary").click()
    page.get_by_role("button", name="Clear").click()
    assert f"every copy of the book at 127.0.0.1:{host.server_port}" in questions[0]
    page.get_by_role("button", name="Remove the copy").click()
    page.locator("#keep-offline[data-state=not-kept]").wait_for()
    assert page.evaluate("caches.keys()") == []


def test_another_book_on_the_same_host_does_not_take_the_copy(host, reader, republished):
    keep_without_python(reader, host.address)
    host.folders["/another/"] = republished
    page = open_page(reader, host.address.replace(SUB_PATH, "/another/book/guide.html"))
    page.locator("#keep-offline[data-state=not-kept]").wait_for()
    host.is_down = True
    assert edition_of(open_page(reader, f"{host.address}book/working.html")) == (1, 1)
