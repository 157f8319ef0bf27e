"""An exam on paper, by command: from the class list, through the blank, to each student's mark."""

import re
from pathlib import Path

import openpyxl
import pytest

import solarlib as sl
from solarlib._base import language
from tests.saved import SAVED
from tests.solarlib._assessment.by_command import (
    answered,
    gradebook_in,
    marks_in,
    rows_of,
    run,
    write_csv,
)

HERE = Path(__file__).parent
THREE = "Nombre;Correo\nAna;ana@x.es\nLuis;luis@x.es\nEva;eva@x.es"


def text_of(path):
    return " ".join(re.sub(r"<[^>]*>", " ", path.read_text("utf-8")).split())


def names_in(exam):
    return [row[1] for row in rows_of(exam / "key" / "blank.xlsx")[1:]]


def test_students_with_no_email_each_have_their_mark_and_spoil_no_import(make_exam, mark, capsys):
    exam = make_exam((HERE / "class-placeholder-emails.csv").read_text("utf-8"))
    rows = answered(exam)
    rows[3][5], rows[5][4:6] = "-", ["-", "-"]
    folder = mark(rows, exam)
    names = "Uno, A", "Dos, B", "Tres, C", "Cuatro, D", "Cinco, E"
    assert marks_in(folder) == list(zip(names, [10, 10, 5, 10, 0], strict=True))
    assert gradebook_in(folder) == {"a@example.org": "10.00"}
    assert "for you to enter by hand: 4" in capsys.readouterr().out


@pytest.mark.parametrize(
    "class_list, matched",
    [
        ("Código;Nombre\nFV-101;Ana\nFV-101;Luis\nFV-101;Eva", ["Ana", "Luis", "Eva"]),
        ("Código;DNI;Nombre\nFV-101;1A;Ana\nFV-101;2B;Luis\nFV-101;3C;Eva", ["1A", "2B", "3C"]),
        ("DNI;Nombre\n1A;Ana\nsin DNI;Luis\n0;Eva", ["1A"]),
        ("Nombre;Correo\nAna;a@x.es\nLuis;aula@x.es\nEva;aula@x.es", ["a@x.es"]),
        ("Nombre;Correo\nAna;a@x.es\nLuis;l@x.es\nLuis;l@x.es", ["a@x.es"]),
        (
            "Nombre;Email tutor;DNI\nAna;p@x.es;1A\nLuis;q@x.es;2B\nEva;r@x.es;3C",
            ["1A", "2B", "3C"],
        ),
        ("Nombre;DNI\nGrupo A;\nAna;1A\n;2B\nEva;3C", ["1A", "2B", "3C"]),
    ],
)
def test_every_row_of_a_class_list_comes_out_once(make_exam, mark, class_list, matched):
    exam = make_exam(class_list)
    folder = mark(answered(exam), exam)
    assert [each for _, each in marks_in(folder)] == [10, 10, 10]
    assert list(gradebook_in(folder)) == matched


@pytest.mark.parametrize(
    "cells",
    [
        ["NP", None],
        ["no presentado", None],
        ["N.P.", "N.P."],
        ["-", "Ausente"],
        ["NP", 0],
        ["enferma", None],
    ],
)
def test_an_absent_student_has_no_mark_and_is_not_in_the_gradebook(make_exam, mark, cells):
    exam = make_exam(THREE)
    rows = answered(exam)
    rows[2][4:6] = cells
    folder = mark(rows, exam)
    assert marks_in(folder) == [("Ana", 10), ("Luis", None), ("Eva", 10)]
    assert list(gradebook_in(folder)) == ["ana@x.es", "eva@x.es"]


def test_a_student_who_sat_a_spare_sheet_comes_out_once(make_exam, mark):
    exam = make_exam(THREE, "--students", 4)
    rows = answered(exam)
    rows[2][4:6], rows[4][1] = [None, None], "luis"
    folder = mark(rows, exam)
    assert marks_in(folder) == [("Ana", 10), ("Eva", 10), ("luis", 10)]
    assert gradebook_in(folder)["luis@x.es"] == "10.00"


def test_a_name_that_is_completed_in_the_blank_keeps_its_mark(make_exam, mark):
    exam = make_exam(THREE)
    rows = answered(exam)
    rows[2][1] = "Mora Gil, Luis"
    assert gradebook_in(mark(rows, exam))["luis@x.es"] == "10.00"


def test_one_sheet_with_two_sets_of_answers_gets_a_question_and_no_mark(make_exam, mark):
    exam = make_exam(THREE)
    rows = answered(exam)
    folder = mark([*rows, rows[1], [*rows[2][:4], 1, 2]], exam)
    assert marks_in(folder) == [("Ana", 10), ("Luis", None), ("Eva", 10)]
    assert "rows 3, 6" in rows_of(folder / "marks.xlsx")[2][-1]


@pytest.mark.parametrize(
    "class_list, details",
    [
        ("Nombre;Correo\nAna Gil;a@x.es\nAna Gil;b@x.es", ["a@x.es", "b@x.es"]),
        ("Nombre;DNI\nAna Gil;1A\nAna Gil;2B", ["1A", "2B"]),
        ("Nombre\nAna Gil\nAna Gil", ["no. 1 in the list", "no. 2 in the list"]),
    ],
)
def test_namesakes_can_be_told_apart(make_exam, mark, class_list, details):
    exam = make_exam(class_list)
    sheets = sorted(exam.glob("students/sheet-*.html"))
    letters = sorted(mark(answered(exam), exam).glob("feedback/*"))
    for detail, *pages in zip(details, sheets, letters, strict=True):
        for page in (*pages, exam / "key" / "key.html"):
            assert f"Ana Gil ({detail})" in text_of(page)


@pytest.mark.parametrize(
    "class_list, names",
    [
        ((HERE / "class-french.csv").read_text("utf-8"), ["Uno, A", "Uno, B"]),
        ("Nom;Cognoms\nAna;Gil Puig\nPau;Roca", ["Gil Puig, Ana", "Roca, Pau"]),
        ("Sukunimi;Etunimi;E-mail\nUno;A;a@x.fi\nDos;B;b@x.fi", ["Uno, A", "Dos, B"]),
        ("Gil Ruiz, Ana;Madrid\nSanz, Luis;Lugo", ["Gil Ruiz, Ana", "Sanz, Luis"]),
        ("Ana Gil;Madrid\nLuis Sanz;Lugo", ["Ana Gil", "Luis Sanz"]),
        ("Itziar Gil Ruiz;Santiago\nLuis Sanz Paz;Lugo", ["Itziar Gil Ruiz", "Luis Sanz Paz"]),
        ("Itziar Gil;Grupo A\nUnai Sanz;Grupo B", ["Itziar Gil", "Unai Sanz"]),
        ("Gil Ruiz;Ana\nSanz Paz;Luis", ["Gil Ruiz, Ana", "Sanz Paz, Luis"]),
        ("No. Cuenta,Paterno,Materno,Nombre(s)\n7,Gil,Ruiz,Ana", ["Gil Ruiz, Ana"]),
        ("Ap. Paterno,Ap. Materno,Nombre\nGil,Ruiz,Ana", ["Gil Ruiz, Ana"]),
        ("1;GIL;RUIZ;ANA\n2;SANZ;PAZ;LUIS", ["GIL RUIZ, ANA", "SANZ PAZ, LUIS"]),
        ("Gil;Ana;Irún\nSanz;Luis;Lugo", ["Gil, Ana", "Sanz, Luis"]),
        ("Participante;Ciudad\nItziar Gil;Irún\nUnai Sanz;Lugo", ["Itziar Gil", "Unai Sanz"]),
    ],
)
def test_a_class_list_gives_whole_names_and_nothing_else(make_exam, class_list, names):
    assert names_in(make_exam(class_list)) == names


def test_a_list_that_may_hold_towns_or_first_names_gets_a_question(make_exam):
    with pytest.raises(SystemExit, match="whether “Irún” is part of the name “Itziar Gil”"):
        make_exam("Itziar Gil;Irún\nUnai Sanz;Lugo")


def test_an_exam_has_its_heading_and_the_lecturers_words_stay_text(make_exam):
    heading = {"university": "U. <b>X</b>", "course": "Solar", "date": "9 May", "duration": "2 h"}
    options = [each for name, text in heading.items() for each in (f"--{name}", text)]
    exam = make_exam("DNI;Nombre\n07X;Ana", *options, "--own-question", "Is <i>$1 < $2?")
    page = (exam / "students" / "sheet-01.html").read_text("utf-8")
    assert "U. &lt;b&gt;X" in page and "Is &lt;i&gt;$1 &lt; $2?" in page
    text = text_of(exam / "students" / "sheet-01.html")
    for words in ("Course Solar", "Date 9 May", "Duration 2 h", "Student ID 07X", "Signature"):
        assert words in text


@pytest.mark.parametrize(
    "options, points",
    [
        (["--exercises", "3.1", "4.4", "P.5"], [3.5, 3.5, 3]),
        (["--exercises", "3.1", "3.7"], [5, 5]),
        (["--exercises", "3.1", "4.2", "--points", "6", "4"], [6, 4]),
        (["--exercises", "3.1", "4.2", "--points", "2,5;", "7,5"], [2.5, 7.5]),
        (["--exercises", "3.1", "4.2", "--points", "6,4"], [6, 4]),
    ],
)
def test_every_question_has_round_points_and_room(make_exam, options, points):
    page = make_exam(THREE, *options) / "students" / "sheet-01.html"
    printed = re.findall(r"Question \d \((?:points: )?([\d.]+)", text_of(page))
    assert list(map(float, printed)) == points
    assert page.read_text("utf-8").count('class="room"') == len(points)


@pytest.mark.parametrize("points", [["6", "4"], ["0"], ["-1"], ["six"], ["1.667"], ["1e99"]])
def test_points_that_do_not_fit_are_refused(make_exam, tmp_path, points):
    with pytest.raises(SystemExit, match="points"):
        make_exam(THREE, "--points", *points)
    assert not list(tmp_path.glob("made-*"))


def test_the_lecturers_points_and_marks_by_hand_count(make_exam, mark):
    options = "--exercises", "3.1", "3.7", "--own-question", "Why?", "--points", 12, 5, 3
    exam = make_exam(f"{THREE}\nPau;pau@x.es\nUnai;unai@x.es", *options)
    headings, *rows = answered(exam)
    assert headings[6:] == [f"{n}. Mark by hand (of {p})" for n, p in ((1, 12), (2, 5), (3, 3))]
    rows[0][5:] = "-", None, "2,5", "3/3"  # 6 + 2.5 + 3 of 20
    rows[1][4:] = 1, 1, 9, "-", 0  # a good method
    rows[2][7:] = None, 3  # the essay is not marked yet
    rows[3][7:] = 6, 3  # more than it is worth
    rows[4][4:] = None, None, 12, 5, 3  # all by hand
    folder = mark([headings, *rows], exam)
    assert [each for _, each in marks_in(folder)] == [5.75, 4.5, None, None, 10]
    notes = [row[-1] for row in rows_of(folder / "marks.xlsx")[3:5]]
    assert "Question 2 needs your mark" in notes[0] and "from 0 to 5" in notes[1]


def test_a_question_that_was_set_apart_can_be_added_to_the_blank(make_exam, mark):
    exam = make_exam("Nombre\nAna")
    headings, row = answered(exam)
    assert marks_in(mark([[*headings, "2. Nota (sobre 10)"], [*row, 4]], exam)) == [("Ana", 7)]
    with pytest.raises(SystemExit, match="head it with its points"):
        mark([[*headings, "2. Nota"], [*row, 4]], exam)


def test_the_blank_and_the_feedback_use_the_papers_numbers_and_symbols(make_exam, mark):
    exam = make_exam("Nombre\nAna", "--exercises", "4.5", "3.2")
    headings, row = answered(exam)
    assert headings[4:9] == [
        "1. h (kWh/m²)", "1. m (kWh/m²)", "1. P90 (kWh/m²)", "2. FD", "2. Bd(0) (Wh/m²)",
    ]  # fmt: skip
    runs = openpyxl.load_workbook(exam / "key" / "blank.xlsx", rich_text=True).active["H1"].value
    assert (runs[-1].text, runs[-1].font.vertAlign) == ("D", "subscript")
    [letter] = (each.read_text("utf-8") for each in mark([headings, row], exam).glob("feedback/*"))
    assert "<h3>Question 2. " in letter and "F<sub>D</sub>" in letter and "4.5 " not in letter


def test_every_exercises_blank_reads_back_in_any_order_language_and_encoding(
    make_exam, mark, tmp_path
):
    with language.using("es"):
        exam = make_exam("Nombre\nAna", "--exercises", "todos")
    headings, row = answered(exam)
    for place, heading in enumerate(headings):
        if "a mano" in heading and "." in heading:
            row[place] = None
    _, *questions = rows_of(exam / "key" / "answers.xlsx", 2)
    for label, number, points, _ in questions:
        if not sl.exercise(number).solution().values:
            row[headings.index(f"{label}. Nota a mano (sobre {points:g})")] = points
    assert len(questions) > 50 and sum(each[2] for each in questions) == pytest.approx(10)
    assert marks_in(mark([headings[::-1], row[::-1]], exam)) == [("Ana", 10)]
    lost_greek = write_csv(tmp_path / "windows.csv", [headings, row], "cp1252")
    assert marks_in(mark(lost_greek, exam / "key" / "answers.csv")) == [("Ana", 10)]


@pytest.mark.parametrize(
    "typed, numbers",
    [
        (["3.1;", "4.2"], ["3.1", "4.2"]),
        (["3.1", "y", "4.2"], ["3.1", "4.2"]),
        (["Ejercicios 4.2, p.1 y 6.10."], ["4.2", "P.1", "6.10"]),
        (["3,1", "4,2"], ["3.1", "4.2"]),
        (["3.1 al 3.3"], ["3.1", "3.2", "3.3"]),
    ],
)
def test_exercises_are_read_as_people_list_them(make_exam, typed, numbers):
    _, *rows = rows_of(make_exam("Nombre\nAna", "--exercises", *typed) / "key" / "answers.xlsx")
    assert list(dict.fromkeys(row[1] for row in rows)) == numbers


@pytest.mark.parametrize("typed", ["3.1 o 4.2", "todos menos 3.1", "3.1.2", "3", "y"])
def test_a_list_of_exercises_is_taken_whole_or_not_at_all(make_exam, typed):
    with pytest.raises(SystemExit, match="no exercise"):
        make_exam("Nombre\nAna", "--exercises", typed)


def test_the_list_shows_statements_and_what_an_exercise_needs(capsys):
    run("sheets", "--list")
    listed = capsys.readouterr().out
    assert re.search(r"Exercise 5\.5\..*Needs a computer", listed)
    assert re.search(r"Exercise 3\.7\..*An essay", listed)
    assert "Gd,m(0) = 2700" in listed and "\\" not in listed


@pytest.mark.parametrize("key", ["answers.xlsx", "answers.csv"])
def test_a_key_and_a_blank_of_version_1_are_marked_whole(mark, tmp_path, key):
    """Version 1.1.0 wrote them, for class-placeholder-emails.csv and exercises 3.1, 3.7 and 4.5."""
    book = openpyxl.load_workbook(SAVED / "blank.xlsx")
    typed = [[2137, 5283, "57,9", "37,8", 1292], [1167, 1443, "-", "-", "-"], ["-"] * 4 + ["1"]]
    for row, values in zip(book.active.iter_rows(min_row=2, min_col=5), typed, strict=False):
        for cell, value in zip(row, values, strict=True):
            cell.value = value
    book.save(tmp_path / "filled.xlsx")
    (tmp_path / "old key").write_bytes((SAVED / key).read_bytes())
    folder = mark(tmp_path / "filled.xlsx", tmp_path / "old key")
    assert [each for _, each in marks_in(folder)] == [10, 4, 0, None, None]
