import io
import re

import pytest
from pypdf import PdfReader
from pypdfium2 import PdfDocument

from app.forms import solvers
from publish import paths
from publish.handouts import pdf
from publish.handouts.browser import print_to_pdf
from publish.notebooks import contents
from solarlib._base.language import say
from solarlib._chapters import catalogue
from solarlib._html import markup
from tests.publish import outputs
from tests.publish.outputs import either

EXERCISES = catalogue.exercises()
# The top and the bottom of the text on A4, in points from the foot of the page.
TOP, BOTTOM = (297 - 20) * 72 / 25.4, 22 * 72 / 25.4
HEAD_CLEARANCE = 10
LEAST_FILL = 0.6
MOST_PAGES_FOR_A_WORKED_EXAMPLE = 11 / 13


def squeezed(text):
    return re.sub(
        r"\s",
        "",
        text.replace("\ufffe", "-").replace("ﬁ", "fi").replace("ﬀ", "ff").replace("ﬂ", "fl"),
    )


def without_listed_maths(text, sources):
    """A heading in maths or a spreadsheet's formula is rightly listed with its dollars."""
    for cell in (cell for notebook in sources for cell in notebook.cells):
        fenced = "".join(re.findall(r"```.*?```", cell.source, re.S))
        for line in re.findall(r".*\$.*", cell.source if cell.cell_type == "code" else fenced):
            text = text.replace(squeezed(line), "", 1)
    return text


def read(page):
    """A page's running head, its text, and how far down that reaches.

    A figure's caption ends level with its foot.
    """
    text = page.get_textpage()
    boxes = [text.get_rect(index) for index in range(text.count_rects())]
    # A page's number may be below the text.
    lowest = min((bottom for _, bottom, _, top in boxes if top >= BOTTOM), default=TOP)
    # MathJax makes a tall brace from a longer bar, of which it hides the rest.
    head = squeezed(text.get_text_bounded(bottom=TOP + HEAD_CLEARANCE)).rstrip("⎪")
    body = squeezed(text.get_text_range()).removeprefix(head)
    return head, body, (TOP - lowest) / (TOP - BOTTOM)


def tags(element):
    """Each element of the structure that a screen reader follows."""
    element = element.get_object()
    if isinstance(element, list):
        for child in element:
            yield from tags(child)
    elif isinstance(element, dict) and "/K" in element:
        yield element
        yield from tags(element["/K"])
    elif isinstance(element, dict) and "/MCID" in element:  # a paragraph's end, on the next page
        yield element


def half_empty(fills, starts):
    """The cover and the contents come before the first start. A chapter may end anywhere."""
    last_pages = {start - 1 for start in starts} | {len(fills) - 1}
    checked = (index for index in range(starts[0], len(fills)) if index not in last_pages)
    return {index + 1: round(fills[index], 2) for index in checked if fills[index] < LEAST_FILL}


def test_the_fill_is_measured(browser):
    with browser.new_page() as page:
        page.set_content(
            "<style>@page { size: A4; margin: 20mm 20mm 22mm } body { margin: 0 }</style>"
            '<div style="padding-top: 98mm; break-after: page">Short</div>'
            '<div style="padding-top: 240mm; break-after: page">Full</div>Last'
        )
        document = PdfDocument(print_to_pdf(page))
    fills = [read(each)[2] for each in document]
    assert half_empty(fills, [0]) == {1: pytest.approx(0.4, abs=0.015)}


def test_the_pdf_holds_the_whole_book_on_full_pages(edition, browser):
    file = pdf.printed()
    document = PdfReader(io.BytesIO(file))
    heads, pages, fills = zip(*map(read, PdfDocument(file)), strict=True)
    whole = "".join(pages)
    assert pages[0].startswith(squeezed(contents.book_title())) and say("Contents") in pages[1]

    chapters = [item for item in document.outline if not isinstance(item, list)]
    sources = [outputs.executed(name) for name in contents.names()]
    assert not re.search(r"\$|\\frac|\\\(", without_listed_maths(whole, sources))
    assert [item.title for item in chapters] == [*map(contents.title, sources), say("Solutions")]
    first = document.get_destination_page_number(chapters[0])
    for item in chapters:
        index = document.get_destination_page_number(item)
        assert pages[index].startswith(squeezed(item.title))
        assert f"{squeezed(item.title)}{index + 1}" in "".join(pages[1:first])

    prose = "\n".join(cell.source for notebook in sources for cell in notebook.cells)
    assert all(f"({number})" in whole for number in markup.TAG.findall(prose))
    assert all(
        f"{either('Figure', 'Figura')}{number}." in whole
        for number in re.findall(r"^\*\*Figur[ea] (\S+)\.\*\*", prose, re.M)
    )
    assert all(
        whole.count(f"{either('Exercise', 'Ejercicio')}{number}.") >= 2 for number in EXERCISES
    )
    # Every cell's output is there: the solutions at the end, and the rest in its own chapter.
    starts = [document.get_destination_page_number(item) for item in chapters]
    for notebook, start, end in zip(sources, starts, starts[1:], strict=False):
        chapter, solutions = "".join(pages[start:end]), "".join(pages[starts[-1] :])
        wanted = outputs.traces(notebook, solutions=False)
        assert outputs.missing(wanted, chapter) == []
        assert outputs.missing(outputs.traces(notebook, solutions=True), solutions) == []
    assert half_empty(fills, starts) == {}
    for item, start, end in zip(chapters, starts, [*starts[1:], len(pages)], strict=True):
        numbers = range(start + 1, end + 1)
        assert list(heads[start:end]) == [f"{squeezed(item.title)}{number}" for number in numbers]
    worked = contents.names().index("working")
    assert starts[worked + 1] - starts[worked] <= MOST_PAGES_FOR_A_WORKED_EXAMPLE * len(
        solvers.NAMES
    )

    assert document.root_object["/Lang"] == either("en", "es")
    structure = list(tags(document.root_object["/StructTreeRoot"]))
    assert {"/H1", "/H2", "/P", "/Table", "/Formula"} <= {each.get("/S") for each in structure}
    on_pages = {each.raw_get("/Pg").idnum for each in structure if "/Pg" in each}
    assert on_pages == {page.indirect_reference.idnum for page in document.pages}
    described = [each["/Alt"] for each in structure if each.get("/S") == "/Figure"]
    assert len(described) >= sum(len(outputs.pictures(each)) for each in sources)
    printed = (paths.BUILD / f"print{contents.suffix()}" / "book.html").read_text(encoding="utf-8")
    assert printed.count('role="img"') == sum(len(outputs.pictures(each)) for each in sources)
    assert '<img src="assets/mark.svg"' in printed.partition("<nav")[0]
    # A fold of code leaves only a pointer, and only where it names a function.
    assert "nPython:sl.geometry.declination" in whole and 'class="source"' not in printed
    assert not re.search(r'class="pointer">[^<]*</p>', printed)
    # An explorer is on one page with its values, its readout and its caption.
    page = next(
        text
        for text in pages
        if either("Page'sline,andthesplitthatitgives", "LarectadePageyelrepartoqueda") in text
    )
    assert "1500" in page and "40°N" in page and "1236" in page  # 1500 (1 − 1.13 · 1500 / 9618)


def test_with_no_browser_it_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("SOLARLIB_BROWSER", str(tmp_path / "absent"))
    with pytest.raises(ValueError, match="Install Google Chrome, or Chromium"):
        pdf.printed()
