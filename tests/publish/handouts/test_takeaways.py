"""The PDFs and the PowerPoint files: which command makes them, and the links to them."""

import re
from zipfile import ZipFile

PLAN = """
title: The day
page: sun
sections: P.1
notes: Welcome them.
rounds:
  - round: The tilt
    slides:
      - {idea: It leans, minutes: 5, equations: [P.1], points: [So days differ.], notes: Say so.}
      - {explorer: day-length, title: Day length, minutes: 5, notes: Move it.}
"""
FILES = {"lecture-1.pptx", "lecture-1.pdf", "sun.pptx", "sun.pdf", "solar-radiation.pdf"}


def with_a_lecture(book):
    (book.root / "book" / "lectures").mkdir()
    (book.root / "book" / "lectures" / "lecture-1.yml").write_text(PLAN)
    book.edit("book/index.ipynb", '"metadata": {},', '"metadata": {"tool": "lectures"},')
    return book.root / "_build" / "html"


def offered(book):
    return set(re.findall(r'<a [^>]*href="[^"]*/([\w-]+\.(?:pptx|pdf))', book.page("book/index")))


def test_the_zip_has_them_and_a_plain_build_keeps_only_those_that_are_right(
    small_book, has_browser
):
    site = with_a_lecture(small_book)
    small_book.run("book", "--language", "en")
    assert offered(small_book) == set()

    small_book.run("book", "--language", "en", "--zip")
    with ZipFile(site.parent / "solar-radiation-site.zip") as archive:
        assert {name.split("/")[-1] for name in archive.namelist()} >= FILES
    assert offered(small_book) == FILES
    assert ".pptx" not in (site / "files.json").read_text()  # the offline copy does without

    (site / "slides" / "sun.pptx").write_bytes(b"the lecturer's work")
    (site / "es" / "slides").mkdir(parents=True)  # which an English build deletes
    (site / "es" / "slides" / "mine.pptx").write_bytes(b"more of it")
    small_book.edit("book/lectures/lecture-1.yml", "So days differ", "So the days differ")
    said = small_book.run("book", "--language", "en")
    assert offered(small_book) == {"sun.pdf", "solar-radiation.pdf"}
    assert not (site / "slides" / "lecture-1.pdf").exists()
    assert (small_book.root / "sun-yours-1.pptx").read_bytes() == b"the lecturer's work"
    assert (small_book.root / "mine-es-yours-1.pptx").read_bytes() == b"more of it"
    assert "sun-yours-1.pptx" in said

    small_book.run("slides", "--pptx")
    assert offered(small_book) == FILES - {"lecture-1.pdf"}


def test_with_no_browser_the_commands_say_what_they_left_out(small_book, monkeypatch):
    site = with_a_lecture(small_book)
    monkeypatch.setenv("SOLARLIB_BROWSER", str(site / "absent"))
    said = small_book.run("slides", "--pdf", status=1)
    assert "The PDF handouts were not made, since that takes a browser. No Chromium" in said
    assert (site / "slides" / "lecture-1.html").exists()

    said = small_book.run("book", "--language", "en", "--zip")
    assert "The PowerPoint files, the PDF handouts and the book as a PDF were not made" in said
    assert (site.parent / "solar-radiation-site.zip").exists()
    assert offered(small_book) == set()
