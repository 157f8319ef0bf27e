import io
import re
import shutil
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest
from pypdf import PdfReader

from publish import paths
from publish.handouts import sheets
from solarlib._assessment.papers import Order
from solarlib._base import language
from tests.publish.checks import assert_maths_is_typeset
from tests.solarlib._chapters.by_hand import chain


@pytest.fixture
def no_browser(monkeypatch, tmp_path):
    monkeypatch.setenv("SOLARLIB_BROWSER", str(tmp_path / "absent"))


def answers(folder):
    return pd.read_csv(folder / "key" / "answers.csv", dtype={"exercise": str})


def test_the_key_answers_what_each_sheet_prints(no_browser, tmp_path):
    report = sheets.write(30, Order(["course-1", "6.1"], seed=7), tmp_path, with_workings=True)
    assert "no PDFs" in report[0]
    rows = answers(tmp_path).set_index(["sheet", "key"])
    table, seeds = rows["value"], rows["seed"]
    keys = (tmp_path / "key" / "workings.html").read_text(encoding="utf-8").split("<h1>")[1:]
    lines = (tmp_path / "key" / "key.html").read_text(encoding="utf-8").split("<tr>")[3:]
    statements = set()
    for student in range(1, 31):
        sheet = (tmp_path / "students" / f"sheet-{student:02}.html").read_text(encoding="utf-8")
        printed = re.search(r"site at (\d+)°\s([NS]).*?= (\d+)\sWh/m².*?day (\d+)", sheet).groups()
        latitude = int(printed[0]) * (1 if printed[1] == "N" else -1)
        given = {"latitude": latitude, "irradiation": int(printed[2]), "day": int(printed[3])}
        expected = chain(given, float)["Dd"]
        assert table[student, "Dd"] == pytest.approx(expected, rel=1e-5)
        figure = f"{expected:.{1 if expected >= 1000 else 2}f}"
        assert figure in keys[student - 1] and figure in lines[student - 1] and figure not in sheet
        assert f"Seed {seeds[student, 'Dd']}<" in sheet
        statements.add(printed)
    assert len(statements) == 30


def test_the_key_holds_numbers_that_no_spreadsheet_can_misread(no_browser, tmp_path):
    with language.using("es"):
        sheets.write(2, Order([], seed=7), tmp_path)
    headings, *rows = openpyxl.load_workbook(tmp_path / "key" / "answers.xlsx").active.values
    table = answers(tmp_path)
    assert headings[:3] == ("Hoja", "Ejercicio", "Semilla")
    assert [row[1] for row in rows] == table["exercise"].tolist()
    assert [row[5] for row in rows] == pytest.approx(table["value"].tolist())


def test_the_same_seed_gives_the_same_sheets(no_browser, tmp_path):
    for name, students, seed in (("a", 3, 7), ("b", 4, 7), ("c", 3, 8)):
        sheets.write(students, Order([], seed=seed), tmp_path / name)
    a, b, c = ((tmp_path / name / "students" / "sheet-03.html").read_bytes() for name in "abc")
    assert a == b != c
    assert answers(tmp_path / "a")["exercise"].unique().tolist() == [
        "3.1",
        "4.1",
        "4.2",
        "6.1",
        "6.2",
    ]


def test_sheets_print_on_one_page_each(visit, tmp_path):
    # In a process of its own, since this one already drives a browser.
    command = ["-m", "publish", "sheets", "--students", "2", "--output", str(tmp_path)]
    subprocess.run([sys.executable, *command], check=True)
    assert_maths_is_typeset(visit(tmp_path / "key" / "key.html"))
    assert (tmp_path / "students" / "sheet-02.pdf").exists()
    assert len(PdfReader(tmp_path / "students" / "all-sheets.pdf").pages) == 2


def test_each_exam_is_a_file_of_its_own_with_the_formulas_and_the_key_a_page(has_browser, tmp_path):
    (tmp_path / "class.csv").write_text("Name\nFirstone\nSecondone\n")
    command = ["-m", "publish", "sheets", "--exam", "--roster", str(tmp_path / "class.csv")]
    subprocess.run([sys.executable, *command, "--output", str(tmp_path / "set")], check=True)

    def pages(name):
        return [page.extract_text() for page in PdfReader(tmp_path / "set" / f"{name}.pdf").pages]

    first, second = pages("students/sheet-01"), pages("students/sheet-02")
    assert pages("students/all-sheets") == first + second and len(pages("key/key")) == 1
    text = "".join(second)
    assert "Secondone" in second[0] and "Firstone" not in text and "Formula sheet" in second[-2]
    assert "Seed" not in text and "Exercise" not in text
    # The course's five ask for 2, 2, 5, 1 and 1 answers.
    assert re.findall(r"\(([\d.]+) points?\)", text) == ["2", "1.5", "4.5", "1", "1"]


@pytest.mark.parametrize("exercises", [["3.1"], ["3.1", "4.2", "4.3"], ["all"]], ids=" ".join)
def test_printed_on_both_sides_each_exam_starts_on_a_new_leaf(visit, tmp_path, exercises):
    command = ["-m", "publish", "sheets", "--exam", "--students", "2", "--language", "es"]
    command += ["--exercises", *exercises, "--output", str(tmp_path)]
    subprocess.run([sys.executable, *command], check=True)
    printed = PdfReader(tmp_path / "students" / "all-sheets.pdf")
    starts = [i for i, page in enumerate(printed.pages) if "Nombre" in page.extract_text()]
    assert len(starts) == 2 and starts[1] % 2 == 0

    # A browser prints the same pages when it is given them whole, as it is by the site's form.
    page = visit(tmp_path / "students" / "all-sheets.html")
    printed = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True)))
    each = page.locator("#sheet-1 .page").count()
    assert each % 2 == 0 and "Nombre" in printed.pages[each].extract_text()
    rooms = page.locator(".room").evaluate_all("rooms => rooms.map((room) => room.offsetHeight)")
    assert min(rooms) > 15 * 96 / 25.4  # mm


def test_an_earlier_set_is_never_overwritten(no_browser, monkeypatch, tmp_path):
    shutil.copy(paths.ROOT / "_config.yml", tmp_path)
    monkeypatch.setattr(paths, "ROOT", tmp_path)
    assert "different versions" in sheets.write(20, Order(["2.1"], seed=7), None)[0]
    marks = tmp_path / "sheets" / "seed-7" / "key" / "answers.csv"
    marks.write_text("my marks")
    assert "seed-7-copy-2" in sheets.write(1, Order(["2.1"], seed=7), None)[-1]
    with pytest.raises(ValueError, match="not an empty folder"):
        sheets.write(1, Order([], seed=7), marks.parents[1])
    assert marks.read_text() == "my marks"


def test_a_set_that_clean_would_delete_is_warned_of(no_browser, monkeypatch, tmp_path):
    monkeypatch.setattr(paths, "BUILD", tmp_path)
    assert "would delete" in " ".join(sheets.write(1, Order(["2.1"]), tmp_path / "set"))


@pytest.mark.parametrize(
    "students, numbers, message", [(0, [], "--students"), (3, ["7.7"], "no exercise 7.7")]
)
def test_bad_options_write_nothing(tmp_path, students, numbers, message):
    with pytest.raises(ValueError, match=message):
        sheets.write(students, Order(numbers, seed=7), tmp_path)
    assert not any(tmp_path.iterdir())
