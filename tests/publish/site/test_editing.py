"""A writer edits a small book and builds it, as CONTRIBUTING.md says to."""

import io
import re
import zipfile

import pytest
from playwright.sync_api import expect

from tests.publish.checks import assert_maths_is_typeset, move_every_control
from tests.publish.in_page import unwrapped

MARK = '<em class="untranslated">(En inglés: su traducción aún no está lista.)</em>'
PATIENCE_MS = 180_000


def pages_run(said):
    return set(re.findall(r"^  \d+ of \d+: (sun|parts|index)", said, re.M))


@pytest.mark.usual
def test_a_built_page_is_typeset_and_its_slider_and_exercise_work(small_book, visit):
    said = small_book.run("book", "--language", "en")
    site = small_book.root / "_build" / "html"
    assert said.splitlines()[-1] == f"Open the book at {(site / 'index.html').as_uri()}"
    page = visit(site / "book" / "sun.html")
    assert_maths_is_typeset(page)
    assert move_every_control(page.locator(".explorer")) == "day-length"
    assert page.locator("a.language").count() == 0

    page.get_by_role("link", name="Next The parts").click()
    page.locator("[name=Dd]").fill("1686")  # the course's own answers
    page.locator("[name=Bd]").fill("1014")
    page.get_by_role("button", name="Check my answer").click()
    expect(page.locator(".exercise .summary")).to_contain_text("Solved")


def test_an_edit_runs_only_what_uses_it_and_a_stale_translation_is_marked(small_book):
    said = small_book.run("book")
    assert pages_run(said) == {"sun", "parts"} and "shows in English" not in said
    assert "Un día tiene 24 horas" in small_book.page("es/book/sun")
    assert MARK not in small_book.page("es/book/sun") + small_book.page("es/book/parts")

    # A word of the English, a number of the Spanish, and a title, which every page lists.
    small_book.edit("book/sun.ipynb", "A day has 24", "One day has 24")
    small_book.edit("book/es/sun.po", "inclina 23.45", "inclina 32.45")
    small_book.edit("book/es/parts.po", "# Las partes", "# Las componentes")
    said = small_book.run("book")
    assert pages_run(said) == set()
    assert "shows in English: 2." in said and "One day has 24" in said and "it adds 32.45" in said
    assert "One day has 24 hours" in small_book.page("book/sun")
    spanish = small_book.page("es/book/sun")
    assert "One day has 24 hours" in spanish and "It leans by 23.45 degrees" in spanish
    assert spanish.count(MARK) == 2 and "32.45" not in spanish
    assert "La duración del día" in spanish
    assert "Las componentes" in small_book.page("es/book/index")
    assert "One day has 24" in small_book.run("translate", status=1)

    hint = "The datum is a monthly mean"
    small_book.edit("solarlib/_chapters/components/exercises.py", hint, f"Think. {hint}")
    said = small_book.run("book")
    assert pages_run(said) == {"parts"}
    assert f"Think. {hint}" in small_book.page("book/parts")
    assert f"Think. {hint}" in small_book.page("es/book/parts")
    assert MARK in small_book.page("es/book/parts")

    small_book.edit("solarlib/_chapters/primer/explorers.py", "Longest day", "Midsummer's day")
    small_book.run("slides")
    assert "Midsummer" in small_book.page("slides/sun")
    assert 'href="../es/slides/sun.html">Español' in small_book.page("slides/sun")


def test_a_wrong_translation_in_the_library_reaches_neither_a_page_nor_its_python(small_book):
    small_book.edit("solarlib/locale/es.po", '"Comprobar"', '"Comprobar 7 respuestas"')
    assert "it adds 7" in small_book.run("book")
    assert "Check my answer" in small_book.page("es/book/parts")
    [pack] = small_book.root.glob("_build/html/_static/python/book-base-*.js")
    catalogue = (
        zipfile.ZipFile(io.BytesIO(unwrapped(pack)))
        .read("solarlib/locale/es.mo")
        .decode(errors="replace")
    )
    assert "Comprobar 7" not in catalogue and "Pista" in catalogue
    small_book.run("workbook", "--language", "es")
    assert b"Comprobar 7" not in (small_book.root / "solarlib/locale/es.mo").read_bytes()


def test_the_preview_shows_a_save_and_a_mistake_and_its_mending(small_book, browser):
    preview = small_book.start("preview", "sun", "--no-browser", "--port", "0")
    page = browser.new_page()
    try:
        opening = next(line for line in preview.stdout if "Open http" in line or "Error" in line)
        page.goto(opening.split()[-1])
        article, notice = page.locator("article.bd-article"), page.locator("#preview-notice")
        expect(article).to_contain_text("A day has 24 hours")

        small_book.edit("book/sun.ipynb", "leans by 23.45", "leans by 25")
        expect(notice).to_contain_text("no longer holds 23.45", timeout=PATIENCE_MS)
        expect(notice).to_contain_text("book/sun.ipynb")

        small_book.edit("book/sun.ipynb", "leans by 25", "tilts by 23.45")
        expect(article).to_contain_text("It tilts by 23.45", timeout=PATIENCE_MS)
        expect(notice).to_be_hidden()
    finally:
        page.close()
        preview.terminate()
        preview.wait(30)
