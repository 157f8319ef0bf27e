"""The translation cannot drift from the English, and is not the course's own text."""

import gettext
import hashlib
import re
from pathlib import Path

import nbformat
import pytest
from babel.messages import Catalog

from publish.handouts import illustrated, sheets, workbook
from publish.render.pages import Page
from publish.translation import catalogues, checked, comparing, in_book
from solarlib._assessment.papers import Order
from solarlib._base import language
from tests.english import english_in

pytestmark = pytest.mark.usefixtures("in_spanish")
RUNS = set((Path(__file__).parents[2] / "reference" / "course-runs.txt").read_text().split())
RUN = 10


def test_the_translation_is_whole_and_compiled():
    assert catalogues.faults() == []
    with catalogues.COMPILED.open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    written = checked.of(catalogues.LIBRARY).written
    assert {text: compiled.gettext(text) for text in written} == written, "Run `run.py translate`."


@pytest.mark.parametrize(
    "english, spanish, fault",
    [
        ("It is 3.6 MJ.", "Son 3,6 MJ.", "numbers it lacks 3.6"),
        ("It is −2 %.", "Es un 2 %.", "numbers it lacks −2"),
        ("Take $a + b$.", "Toma $a - b$.", "maths it lacks $a + b$"),
        ("So [[1]] and [[2]]", "Así, [[1]] y 2", "equations and listings it lacks [[2]]"),
        ("See figure 2.1.", "Mira el ejercicio 2.1.", "references it lacks figure 2.1"),
        ("By (P.2).", "Por (A.2).", "references it lacks (P.2)"),
        ("At {day:g}", "El {día:g}", "placeholders it lacks {day:g}"),
        ("At <site>", "En <lugar>", "placeholders it lacks <site>"),
        ("Give unit=.", "Da unidad=.", "code it lacks unit="),
        ("[A](primer.ipynb)", "[A](index.ipynb)", "links it lacks ](primer.ipynb)"),
    ],
)
def test_each_kind_of_difference_is_named(english, spanish, fault):
    assert fault in "; ".join(comparing.differences(english, spanish))


def test_a_changed_text_keeps_its_old_translation_as_a_draft(small_book):
    small_book.edit("book/sun.ipynb", "A day has 24", "One day has 24")
    said = small_book.run("translate", status=1)
    assert re.fullmatch(r"book/es/sun.po: '# The sun.*: its English has changed\.\nEach .*\n", said)
    drafts = [each for each in catalogues.read(small_book.root / "book/es/sun.po") if each.fuzzy]
    assert [each.string for each in drafts] == ["# El sol\n\nUn día tiene 24 horas."]


def test_a_new_text_takes_no_draft_from_one_that_is_still_there():
    old = Catalog()
    old.add("Diffuse fraction of the month", "Fracción de difusa del mes")
    texts = dict.fromkeys(["Diffuse fraction of the month", "Diffuse fraction of the day"], "here")
    assert catalogues._updated(old, texts)["Diffuse fraction of the day"].string == ""


def test_a_paragraph_that_gains_sentences_keeps_its_draft_and_an_unrelated_one_gets_none():
    before = "Each day is an arch. The lines that cross the arches are the hours, with noon inside."
    after = f"{before} Count them from there. The morning is on the left, in either hemisphere, "
    after += "and the lowest arch is that of the winter solstice."
    other = "The view factor of the sky falls as the plane tilts, and that of the ground rises. "
    other += "Their sum is always one, whatever the tilt."
    old = Catalog()
    old.add(before, "Cada día es un arco.")
    new = catalogues._updated(old, dict.fromkeys([after, other], "here"))
    assert (new[after].string, new[after].fuzzy) == ("Cada día es un arco.", True)
    assert new[other].string == ""


def test_a_cell_keeps_its_code_and_changes_only_its_labels():
    source = (
        'import solarlib as sl\nx = sl.place("New York")  # a town\nprint(f"it is {x}", d["k"])'
    )
    book = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    quoted = {text: f"«{text}»" for text in ("New York", "a town", "it is {x}", "k")}
    [cell] = in_book.notebook(book, quoted).cells
    assert cell.source.splitlines()[2:] == [
        'sl.language("es")',
        'x = sl.place("New York")  # «a town»',
        'print(f"«it is {x}»", d["k"])',
    ]


def the_courses(text):
    """A table's cells are read apart, since one table lists the course's own headings."""
    for piece in re.split(r"\||\*; \*", text):
        words = re.findall(r"[^\W\d_]+", piece.lower())
        for run in (" ".join(words[i : i + RUN]) for i in range(len(words) - RUN + 1)):
            if hashlib.sha256(run.encode()).hexdigest()[:10] in RUNS:
                yield run


def test_no_run_of_ten_words_is_the_courses():
    texts = [text for path in catalogues.wanted() for text in checked.of(path).written.values()]
    assert [run for text in texts for run in the_courses(text)] == []
    # Its title and its author's name stand together at its head.
    head = "Energía Solar Fotovoltaica: Radiación Solar. Oscar Perpiñán Lamigueiro"
    assert len(list(the_courses(f"{head}. Índice. Estadística"))) == 1


def test_a_seed_gives_the_same_sheets(tmp_path, monkeypatch):
    monkeypatch.setenv("SOLARLIB_BROWSER", str(tmp_path / "absent"))
    sheets.write(3, Order([], seed=7), tmp_path / "es")
    with language.using("en"):
        sheets.write(3, Order([], seed=7), tmp_path / "en")
    english, spanish = (
        [row[:4] + row[-3:] for row in (line.split(",") for line in path.read_text().splitlines())]
        for path in (tmp_path / code / "key" / "answers.csv" for code in ("en", "es"))
    )
    assert english == spanish and len(english) > 20
    for name in ("students/sheet-01.html", "key/key.html"):
        body = (tmp_path / "es" / name).read_text(encoding="utf-8").partition("<body>")[2]
        assert english_in(re.sub(r"<.*?>|set-\w+", " ", body)) == []


def test_the_workbook_is_in_spanish_and_stands_beside_the_english_one(tmp_path):
    with language.using("en"):
        workbook.write(tmp_path)
    for path, is_new in workbook.write(tmp_path):
        cells = nbformat.read(path, 4).cells
        assert is_new and cells[1].source.endswith('sl.language("es")')
        prose = " ".join(cell.source for cell in cells if cell.cell_type == "markdown")
        assert english_in(re.sub(r"</?\w+>", " ", prose)) == []


def test_the_notebooks_for_jupyterlab_never_replace_a_readers_work(tmp_path, monkeypatch):
    def edition(text):
        book = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell(text)])
        pages = [Page(name, "", [], stored=nbformat.writes(book)) for name in ("mine", "untouched")]
        monkeypatch.setattr(illustrated, "all_pages", lambda: pages)
        return illustrated.write(tmp_path)

    assert edition("primera") == []
    (tmp_path / "mine.ipynb").write_text("mi trabajo")
    assert edition("segunda") == [tmp_path / "mine.ipynb"]
    assert (tmp_path / "mine.ipynb").read_text() == "mi trabajo"
    assert "segunda" in (tmp_path / "untouched.ipynb").read_text()
