"""A lecturer's file is refused past its limit, and read whole within it."""

import tracemalloc
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest

from publish.notebooks import contents
from solarlib._assessment import tables
from solarlib._files import workbooks
from tests.solarlib._assessment import real_reports as real
from tests.solarlib._assessment.by_command import answered, marks_in, run


def refusal_and_megabytes(*arguments):
    tracemalloc.start()
    try:
        with pytest.raises(SystemExit) as refusal:
            run(*arguments)
        return str(refusal.value), tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    "option, megabytes, limit",
    [
        (None, 48, 20),
        (None, 3000, 20),
        ("--grades", 48, 20),
        ("--key", 3000, 100),
        ("--roster", 48, 20),
    ],
)
def test_a_large_file_is_refused_unread(folders, tmp_path, option, megabytes, limit):
    large = tmp_path / "large.csv"
    with large.open("wb") as file:
        file.truncate(megabytes * 10**6)
    command = ["mark", real.responses("own") if option else large, "--key", real.BANK]
    command = ["sheets"] if option == "--roster" else command
    command += [option, large] if option else []
    message, peak = refusal_and_megabytes(*command, "--output", folders())
    assert f"large.csv is over the limit of {limit} MB" in message and peak < 40


@pytest.mark.parametrize(
    "text, words",
    [("Ana;a@x.es\n" * 10_001, "limit of 10000 rows"), ("a," * 5 * 10**6, "too many cells")],
    ids=["rows", "cells"],
)
def test_a_long_table_is_refused(make_exam, text, words):
    with pytest.raises(SystemExit, match=words):
        make_exam(text)


def test_a_workbook_is_refused_by_its_rows_or_by_what_it_unpacks_to(folders, tmp_path):
    book = openpyxl.Workbook()
    for _ in range(10_001):
        book.active.append(["Ana"])
    book.save(tmp_path / "long.xlsx")
    with ZipFile(tmp_path / "packed.xlsx", "w", ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 61_000_000)
    for name, words in (("long", "limit of 10000 rows"), ("packed", "too many cells")):
        with pytest.raises(SystemExit, match=words):
            run("sheets", "--roster", tmp_path / f"{name}.xlsx", "--output", folders())


def test_formatted_empty_rows_do_not_count(make_exam):
    assert len(answered(make_exam("Nombre;Correo\r\nAna;\r\n" + ";\r\n" * 1_048_574))) == 2


def test_a_height_on_the_last_row_costs_no_work(make_exam, mark, monkeypatch, tmp_path):
    exam, book = make_exam("Nombre\nAna"), openpyxl.Workbook()
    for row in answered(exam):
        book.active.append(row)
    book.active.row_dimensions[1_048_576].height = 30
    book.save(tmp_path / "tall.xlsx")
    spelled, cells = workbooks._spelled, iter(range(100_000))

    def counted(cell):
        assert next(cells, None) is not None, "It is looking at the cells of every empty row."
        return spelled(cell)

    monkeypatch.setattr(workbooks, "_spelled", counted)
    assert marks_in(mark(tmp_path / "tall.xlsx", exam)) == [("Ana", 10)]


def test_the_page_states_the_limits():
    text = "".join(cell.source for cell in contents.source("lecturers").cells)
    for limit in (tables.TABLE, tables.KEY, tables.BANK):
        assert f"| {limit.megabytes} MB and {limit.rows:,} ".replace(",", " ") in text
