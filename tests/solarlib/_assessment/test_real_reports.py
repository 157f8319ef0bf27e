"""Marking by command, from the reports of a real Moodle and from changed copies of them."""

import csv
import re
import unicodedata
from pathlib import Path

import pytest

from solarlib._assessment import moodle_points
from tests.solarlib._assessment import real_reports as real
from tests.solarlib._assessment.by_command import gradebook_in, marks_in, read_csv, run, write_csv

STARTED, FINISHED, TOTAL = 4, 5, 7


def report(name):
    return read_csv(real.responses(name))


@pytest.mark.parametrize("quiz, grades, attempt, marks", real.CASES)
def test_each_report_gives_its_right_marks(mark, quiz, grades, attempt, marks):
    options = ["--grades", real.grades(grades)] if grades else []
    folder = mark(real.responses(quiz), real.BANK, "--attempt", attempt, *options)
    assert gradebook_in(folder) == real.as_in_a_gradebook(marks)
    rows = report(quiz)[1:] + (read_csv(real.grades(grades))[1:-1] if grades else [])
    assert len(marks_in(folder)) == len({row[2] for row in rows})


@pytest.mark.parametrize("quiz", ["weights", "own"])
def test_a_quiz_that_is_not_in_equal_shares_needs_its_grades(mark, tmp_path, quiz):
    with pytest.raises(SystemExit, match="Results > Grades.*--grades"):
        mark(real.responses(quiz), real.BANK)
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize(
    "responses, grades, words",
    [
        (real.responses("own"), real.grades("junk"), "not of the same quiz"),
        (real.responses("own"), real.responses("own"), "Marks for each question"),
        (real.grades("own"), None, "is the Grades report"),
    ],
)
def test_the_wrong_report_is_named(mark, responses, grades, words):
    with pytest.raises(SystemExit, match=words):
        mark(responses, real.BANK, *(["--grades", grades] if grades else []))


def test_a_grades_report_that_was_saved_again_in_another_form(mark, tmp_path):
    rows = [[*row[:-2], row[-1], row[-2]] for row in read_csv(real.grades("own"))]
    rows = [["Quiz 1"], *([unicodedata.normalize("NFD", cell) for cell in row] for row in rows)]
    for row, time in zip(rows[2:], (52, 54), strict=False):
        row[STARTED], row[FINISHED] = f"12/31/26 11:{time}", f"12/31/26 11:{time + 2}"
    folder = mark(real.responses("own"), real.BANK, "--grades", write_csv(tmp_path / "g", rows))
    assert gradebook_in(folder) == real.as_in_a_gradebook({1: 10, 2: 5})


def test_the_two_reports_may_come_in_either_order(mark):
    folder = mark(real.grades("own"), real.BANK, "--grades", real.responses("own"))
    assert gradebook_in(folder) == real.as_in_a_gradebook({1: 10, 2: 5})


def test_another_banks_questions_are_not_taken_for_the_lecturers_own(mark, folders):
    other = folders()
    run("moodle", "--exercises", "3.2", "--variants", 1, "--output", other)
    with pytest.raises(SystemExit, match="not one of this bank's"):
        mark(real.responses("class"), other, "--grades", real.grades("class"))


def test_an_essay_with_no_mark_yet_holds_back_that_student_alone(mark, tmp_path):
    grades = read_csv(real.grades("own"))
    grades[2][TOTAL], grades[2][-1] = "Sin calificar aún", "Requiere calificación"
    folder = mark(real.responses("own"), real.BANK, "--grades", write_csv(tmp_path / "g", grades))
    assert [each for _, each in marks_in(folder)] == [10, None]


def test_a_mark_that_the_lecturer_changed_in_moodle_stands(mark, tmp_path):
    grades = read_csv(real.grades("junk"))
    grades[1][TOTAL:], grades[2][TOTAL:] = ["2,86", "2,86", "0,00"], ["2,00", "2,00", "0,00"]
    folder = mark(real.responses("junk"), real.BANK, "--grades", write_csv(tmp_path / "g", grades))
    assert [each for _, each in marks_in(folder)] == [2.86, 2, 1.43]


@pytest.mark.parametrize("student", [3, 4], ids=["commas", "units"])
def test_a_zero_by_hand_stands_although_the_answers_are_right(mark, tmp_path, student):
    grades = read_csv(real.grades("class"))
    grades[student][TOTAL + 3] = "0,00"
    folder = mark(real.responses("class"), real.BANK, "--grades", write_csv(tmp_path / "g", grades))
    assert gradebook_in(folder) == real.as_in_a_gradebook(real.CLASS | {student: 5})


def test_a_student_who_is_only_in_the_grades_report_is_listed(mark):
    folder = mark(report("junk")[:2], real.BANK, "--grades", real.grades("junk"))
    assert [each for _, each in marks_in(folder)] == [10, None, None]


def test_namesakes_with_the_email_of_the_whole_class_stay_apart(mark):
    headings, *rows = report("junk")
    folder = mark([headings, *([*row[:2], "aula@x.es", *row[3:]] for row in rows)], real.BANK)
    assert [each for _, each in marks_in(folder)] == [10, 0, 1.43]


@pytest.mark.parametrize(
    "earlier, later, expected",
    [
        ("31 de diciembre de 2026  23:50", "1 de enero de 2027  00:10", 3),
        ("30 April 2026  11:53 AM", "30 April 2026  1:05 PM", 3),
        ("April 30 2026  12:10 AM", "April 30 2026  1:05 AM", 3),
        ("9 d’abril 2026 9:53", "10 d’abril 2026 8:00", 3),
        ("2026-04-30 11:53:00", "2026-05-01 08:00:00", 3),
        ("30/04/2026 11:53", "01/05/2026 8:00", 3),
        ("4/30/26 11:53", "5/1/26 8:00", 3),
        ("9. Dezember 2026 11:53", "10. Dezember 2026 8:00", 3),
        ("2026. június 30. 11:53", "2026. július 1. 8:00", None),
        ("03/04/2026 11:53", "04/03/2026 8:00", None),
    ],
)
def test_the_first_attempt_goes_by_its_time_and_is_never_guessed(mark, earlier, later, expected):
    headings, other, *rows = report("sorted")
    better, worse = (row for row in rows if row[2].startswith("s07"))
    for row, time in ((better, later), (worse, earlier), (other, later)):
        row[STARTED] = row[FINISHED] = time
    folder = mark([headings, better, worse, other], real.BANK, "--attempt", "first")
    assert [each for _, each in marks_in(folder)] == [expected, 10]


@pytest.mark.parametrize("email", ["-", "", "nadie@example.com"])
def test_different_names_are_never_attempts_of_one_student(mark, email):
    rows = report("junk")
    rows[2][2] = rows[3][2] = email
    folder = mark(rows, real.BANK)
    assert [each for _, each in marks_in(folder)] == [10, 0, 1.43]
    assert gradebook_in(folder) == {"s01@example.com": "10.00"}


def test_a_student_who_never_began_has_no_mark(mark):
    rows = report("ungraded")
    rows[2][3:] = ["-"] * len(rows[2][3:])
    assert [each for _, each in marks_in(mark(rows, real.BANK))] == [10, None]


def test_the_feedback_says_why_moodle_shows_another_mark_and_numbers_as_the_quiz_does(mark):
    folder = mark(real.responses("class"), real.BANK)
    [page] = (each.read_text("utf-8") for each in folder.glob("feedback/*-nf-*"))
    assert "shows 1.00 of 10" in page and "decimal comma" in page
    assert re.findall(r"<h3>(\w+ \w+)", page) == [f"Question {n}" for n in (1, 2, 3, 4)]
    assert "shows 1.00 of 10" in read_csv(folder / "marks.csv")[6][4]
    everything = [folder / "marks.csv", folder / "report.html", *folder.glob("feedback/*")]
    assert not any(re.search(r"F_D|Q3\.\d", each.read_text("utf-8")) for each in everything)
    swapped = (folder / "report.html").read_text("utf-8")
    assert "F<sub>D</sub>" in swapped


def test_a_slips_bar_is_its_share_of_the_class(mark):
    html = (mark(real.responses("class"), real.BANK) / "report.html").read_text("utf-8")
    width, count = re.search(r'data-slip="swapped".*?width:([\d.]+)%.*?<b>(.*?)<', html).groups()
    assert (width, count) == ("9.1", "1 of 11")


def test_we_foresee_how_a_real_moodle_reads_a_number():
    bands = (2584.749, 26.84), (2035.251, 27.59)
    with Path(__file__).with_name("verdicts.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["behaviour"] == "deferred"]
    for row in rows:
        has_comma = row["language"] == "es"
        values = [moodle_points._as_moodle_reads(row[f"typed_{i}"], has_comma) for i in (1, 2)]
        pairs = zip(values, bands, strict=True)
        right = [abs((value or 0) - centre) <= width for value, (centre, width) in pairs]
        assert sum(right) == float(row["marks_of_2"]), row
