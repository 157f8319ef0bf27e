"""The files beside this one were saved by LibreOffice 7.4, in Spanish, from numbers of our own.

homework.ods has the tables of `hourly/spreadsheet.py`, and homework.csv is its first sheet, saved
for Windows. logger.ods has three days of hours, each of 600.5 − 100·|hour − 12| W/m² or else 0.
Each xls is its ods, saved again.
"""

from pathlib import Path

import openpyxl
import pytest

import solarlib as sl
from solarlib._base import language
from solarlib._files import workbooks, xlsx
from solarlib._files.opening import File
from tests.solarlib._projects.hourly.spreadsheet import MEANS

HERE = Path(__file__).parent
TABLES = sl.hourly_tables(latitude=41.7, irradiation=MEANS, mount=sl.Fixed(30))


@pytest.mark.parametrize("name", ["homework.ods", "homework.xls"])
def test_a_workbook_gives_what_its_cells_hold_and_not_what_they_show(name):
    assert TABLES.check("rG", HERE / name).agrees  # it shows one decimal
    assert TABLES.check("KT", HERE / name, sheet="Diario").agrees  # formulas
    assert not TABLES.check("rD", HERE / name, sheet="rG").agrees


@pytest.mark.parametrize("name", ["logger.ods", "logger.xls"])
def test_a_workbook_has_dates_and_times_and_its_errors_are_not_zeros(name):
    record = sl.read(HERE / name, latitude=40)
    whole_day = 600.5 + 2 * (500.5 + 400.5 + 300.5 + 200.5 + 100.5 + 0.5)
    assert record.daily["2023-06-01":"2023-06-02"].tolist() == pytest.approx([whole_day] * 2)
    [(_, rows)] = workbooks.each_sheet(File(name, (HERE / name).read_bytes()))
    assert list(rows)[1 + 2 * 24 + 12][2].startswith("#")


def test_a_damaged_ods_is_refused(tmp_path):
    cut = tmp_path / "cut.ods"
    cut.write_bytes((HERE / "logger.ods").read_bytes()[:2000])
    with pytest.raises(ValueError, match="damaged"):
        sl.read(cut)
    with pytest.raises(ValueError, match="damaged"):
        TABLES.check("rG", cut)


@pytest.mark.parametrize(
    ("key", "heading"), [("delta", "?"), ("eps0", "??"), ("ws", "?s"), ("B0d", "B?d(0)")]
)
def test_a_csv_that_lost_its_greek_is_read_and_says_what_was_assumed(key, heading):
    found = TABLES.check(key, HERE / "homework.csv")
    assert found.agrees
    assert f"headed “{heading}” were taken for" in str(found)


def test_two_columns_that_may_both_be_the_step_are_not_guessed_between(tmp_path):
    text = (HERE / "homework.csv").read_text(encoding="cp1252")
    (tmp_path / "mine.csv").write_text(text.replace(";?s;", ";?;"))
    with pytest.raises(ValueError, match="head the right one “delta”"):
        TABLES.check("delta", tmp_path / "mine.csv")
    (tmp_path / "mine.csv").write_text(text.replace(";?;??;?s;", ";delta;??;?;"))
    assert TABLES.check("delta", tmp_path / "mine.csv").agrees


@pytest.mark.parametrize(("code", "january"), [("en", "January"), ("es", "enero")])
def test_a_year_is_saved_as_numbers_in_the_readers_language(code, january, tmp_path):
    year = sl.simulate(latitude=41.7, irradiation=MEANS, mount=sl.Fixed(30))
    with language.using(code):
        year.to_xlsx(tmp_path / "year.xlsx")
    _, first, *_, total = openpyxl.load_workbook(tmp_path / "year.xlsx").worksheets[0].values
    assert first[0].lower() == january.lower()
    assert first[1] == pytest.approx(MEANS[0] * 31 / 1000)
    last_line = year.to_csv().splitlines()[-1].split(",")
    assert [f"{value:.1f}" for value in total[1:]] == last_line[1:]
    with pytest.raises(ValueError, match="exists already"):
        year.to_xlsx(tmp_path / "year.xlsx")


def test_a_users_text_stays_text(tmp_path):
    xlsx.save(tmp_path / "a.xlsx", [xlsx.Sheet("A", [["Name"], ["=1+1"], ["3.10"]])])
    cells = [cell for [cell] in openpyxl.load_workbook(tmp_path / "a.xlsx").active]
    assert [cell.value for cell in cells] == ["Name", "=1+1", "3.10"]
    assert {cell.data_type for cell in cells} == {"s"}
