"""A deck as a PowerPoint file and as a handout."""

import io
import re
import shutil
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect
from pptx import Presentation
from pypdf import PdfReader

from publish.handouts import takeaways
from publish.handouts.browser import served
from publish.handouts.slides import exporting
from publish.paths import ROOT
from solarlib._base import language

pytestmark = pytest.mark.xdist_group("they share a PowerPoint file")


@pytest.fixture(scope="module")
def content(built, browser):
    with language.using("es"):
        return exporting.as_powerpoint(built / "es" / "slides" / "lecture-8.html")


@pytest.fixture
def slides(content):
    return {each.shapes.title.text: each for each in Presentation(io.BytesIO(content)).slides}


def flat(shapes):
    return [
        one for each in shapes for one in (flat(each.shapes) if hasattr(each, "shapes") else [each])
    ]


def text_of(slide):
    texts = (shape.text_frame.text for shape in flat(slide.shapes) if shape.has_text_frame)
    return " ".join(" ".join(texts).split())


def test_every_slide_has_a_real_title_and_notes_and_keeps_to_the_page(content):
    made = Presentation(io.BytesIO(content))
    assert made.slides[0].shapes.title.text == "Sistemas estáticos"
    assert len(made.slides) >= 33
    for slide in made.slides:
        assert slide.shapes.title.text and slide.notes_slide.notes_text_frame.text
        assert not re.search(r"[$\\]", text_of(slide) + slide.notes_slide.notes_text_frame.text)
        for shape in flat(slide.shapes):
            assert shape.left + shape.width <= made.slide_width
            assert shape.top + shape.height <= made.slide_height
        assert all(slide.element.xpath(".//p:nvPicPr/p:cNvPr/@descr")) or slide == made.slides[0]


def test_points_maths_in_a_sentence_and_tables_are_text(slides):
    slide = slides["Los nueve coeficientes, para suciedad media"]
    assert "α = 0 debe salir g1 = −1.218 · 10−4" in " ".join(slide.placeholders[1].text.split())
    runs = [run for each in slide.placeholders[1].text_frame.paragraphs for run in each.runs]
    assert [run.text for run in runs if run._r.rPr.get("baseline") == "-27000"] == ["i", "1"]
    [table] = [shape.table for shape in slide.shapes if getattr(shape, "has_table", False)]
    assert table.cell(3, 3).text == "0.9314"


def test_a_vote_keeps_its_answer_for_the_next_slide_and_steps_come_by_clicks(slides):
    asked, answered = (slides[f"Votación: el año ({place}/2)"] for place in (1, 2))
    assert "El error" not in text_of(asked) and text_of(answered).count("El error") == 2
    derivation = slides["La horizontal es otra inclinación equivocada"]
    targets = derivation.element.xpath("p:timing//p:spTgt/@spid")
    groups = [shape for shape in derivation.shapes if str(shape.shape_id) in targets]
    assert [text_of(each)[:9] for each in groups] == ["Pon β = 0", "Sustituye", "Conoces e"]


def test_a_heading_spans_its_columns(built, browser):
    made = Presentation(io.BytesIO(exporting.as_powerpoint(built / "slides" / "hour-by-hour.html")))
    [slide] = [each for each in made.slides if "three mounts, in" in each.shapes.title.text]
    [table] = [shape.table for shape in slide.shapes if getattr(shape, "has_table", False)]
    heads = [
        (place, cell.span_width) for place, cell in enumerate(table.rows[0].cells) if cell.text
    ]
    assert heads == [(1, 3), (4, 3), (7, 3)]


def test_the_file_names_no_folder_and_nobody(content):
    with ZipFile(io.BytesIO(content)) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        text = b"".join(archive.read(name) for name in archive.namelist() if "media" not in name)
    assert b"file:" not in text and ROOT.name.encode() + b"/_build" not in text
    assert Presentation(io.BytesIO(content)).core_properties.last_modified_by.startswith("Radia")


def test_a_downloaded_file_links_an_explorer_to_its_live_state(built, browser, content, tmp_path):
    folder = shutil.copytree(built / "es" / "slides", tmp_path / "my site" / "slides")
    (folder / "lecture-8.pptx").write_bytes(content)
    takeaways.show_links([folder / "lecture-8.html"])
    with served(tmp_path) as address, browser.new_page() as page:
        page.goto(f"{address}/my site/slides/lecture-8.html")
        page.wait_for_function("Reveal.isReady()")
        page.get_by_role("button", name="Personalizar").click()
        with page.expect_download() as download:
            page.get_by_role("link", name="PowerPoint").click()
        assert download.value.suggested_filename == "lecture-8.pptx"
        shapes = (
            shape for slide in Presentation(download.value.path()).slides for shape in slide.shapes
        )
        pictures = [shape for shape in shapes if hasattr(shape, "image")]
        links = list(filter(None, (each.click_action.hyperlink.address for each in pictures)))
        assert len(links) == 2 and links[1].startswith(
            f"{address}/my%20site/slides/lecture-8.html?"
        )
        page.goto(links[1].replace("tilt=40", "tilt=50"))
        values = page.locator("section.present #explorer-yield-by-tilt .value")
        expect(values).to_have_text(["De Bilt", "50°", "0°"])


def test_the_handout_has_no_answers_and_no_link_to_a_disk(built, browser):
    content = exporting.as_handout(built / "slides" / "lecture-8.html")
    pages = PdfReader(io.BytesIO(content)).pages
    assert len(pages) == 33
    assert not any(page.get("/Annots") for page in pages) and b"file:" not in content
    votes = [text for page in pages if "Vote:" in (text := page.extract_text())]
    assert len(votes) == 4 and not any("slip" in text or "Right" in text for text in votes)
