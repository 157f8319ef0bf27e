import csv
import io
import subprocess
import sys
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from publish import paths
from publish.handouts.marks import _edition_at
from publish.notebooks import contents
from publish.site import anchors
from solarlib._assessment import (
    bank,
    bank_items,
    moodle_report,
    outputs,
    paper_key,
    papers,
    roster,
    scoring,
    slip_sections,
    tables,
)
from solarlib._assessment import blank as blanks
from solarlib._assessment.papers import Order
from solarlib._assessment.students import Student
from solarlib._base import language
from solarlib._files.opening import File
from solarlib._teaching.exercises.slips import SLIPS
from tests.solarlib._assessment import moodle, simulated


def command(*arguments, folder):
    """With no browser, so that the sheets are not printed."""
    environment = {"PYTHONPATH": str(paths.ROOT), "SOLARLIB_BROWSER": "absent", "PYTHONUTF8": "1"}
    line = [sys.executable, "-m", "publish", *arguments]
    return subprocess.run(line, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def assert_marked(folder, follows_through=True):
    files = ((folder / name).read_bytes() for name in ("marks.csv", "report.html"))
    simulated.assert_all_is_right(*files, follows_through)


@pytest.mark.parametrize("code", language.NAMES)
def test_a_class_goes_from_the_bank_to_the_gradebook(code, tmp_path):
    def run(*arguments):
        return command(*arguments, "--language", code, folder=tmp_path)

    make = "moodle", "--exercises", *simulated.EXERCISES, "--seed", "7", "--output", "bank.xml"
    assert run(*make).returncode == 0
    content = (tmp_path / "bank.xml").read_bytes()
    rows = moodle.responses(simulated.sit_the_quiz(content), code)
    name, write = {"en": ("r.csv", moodle.as_csv), "es": ("r.xlsx", simulated.as_xlsx)}[code]
    (tmp_path / name).write_bytes(write(rows))
    mark = "mark", name, "--key", "bank.xml", "--output", "marked"
    assert run(*mark).returncode == 0
    assert_marked(tmp_path / "marked")

    book = openpyxl.load_workbook(tmp_path / "marked" / "marks.xlsx")
    assert book.worksheets[0]["A2"].data_type == "s"
    # Moodle lacks follow-through, units and clock times, and in English the comma too.
    differing = {int(row[0].split()[1].strip(",")) for row in list(book.worksheets[2].values)[1:]}
    ways = {"units", "swapped", "summer_time", "guess"} | ({"commas"} if code == "en" else set())
    assert {simulated.way_of(student) for student in differing} == ways
    assert simulated.gradebook((tmp_path / "marked" / "marks.csv").read_bytes())[
        simulated.email(0)
    ]["name"].startswith("'=")
    letters = sorted((tmp_path / "marked" / "feedback").iterdir())
    assert len(letters) == 80 and "<b>Núñez" not in letters[0].read_text(encoding="utf-8")
    assert (tmp_path / "marked" / ".gitignore").read_text() == "*\n"

    assert "exists already" in run(*make).stderr and (tmp_path / "bank.xml").read_bytes() == content
    assert "not an empty folder" in run(*mark, "--no-follow-through").stderr
    assert run(*mark[:-1], "strict", "--no-follow-through").returncode == 0
    assert_marked(tmp_path / "strict", follows_through=False)
    assert "published with the site" in run(*mark[:-1], str(paths.SITE / "marks")).stderr


@pytest.mark.parametrize("code, kind", [("en", ["--exam"]), ("es", ["--exam"]), ("es", [])])
def test_a_class_goes_from_paper_to_the_gradebook(code, kind, tmp_path):
    (tmp_path / "class.xlsx").write_bytes(simulated.class_list())
    options = "--roster", "class.xlsx", *kind, "--seed", "7", "--exercises", *simulated.EXERCISES
    options += ("--points", "2", "2", "2") if kind else ()
    made = command("sheets", *options, "--output", "set", "--language", code, folder=tmp_path)
    assert made.returncode == 0, made.stderr
    blank, key = (
        (tmp_path / "set/key" / name).read_bytes() for name in ("blank.xlsx", "answers.xlsx")
    )
    (tmp_path / "typed.xlsx").write_bytes(simulated.as_xlsx(simulated.fill_the_blank(blank, key)))
    marked = command("mark", "typed.xlsx", "--key", "set", "--output", "marked", folder=tmp_path)
    assert marked.returncode == 0, marked.stderr
    assert_marked(tmp_path / "marked")
    first = (tmp_path / "set/students/sheet-01.html").read_text(encoding="utf-8")
    assert "=1+1 &lt;b&gt;Núñez&lt;/b&gt;, S" in first
    assert (str(simulated.rows_of(key)[1][2]) in first) == (not kind)
    assert ('class="formulas"' in first) == bool(kind)
    assert (tmp_path / "set/key/key.html").read_text(encoding="utf-8").count("Núñez") == 80


@cache
def small_bank():
    return File("bank.xml", bank.make(["3.1"], 3, 7).content)


def attempt(student, way="plain", quick=None):
    questions = moodle.imported(small_bank().content)
    seed, place = int(questions[0].identity.split("/")[1]), list(simulated.WAYS).index(way)
    answered = [(questions[0], simulated.typed("3.1", seed, place)), (questions[3], quick)]
    return simulated.surname(student), simulated.email(student), answered


def marked(rows, key=None, **options):
    marks = scoring.mark(File("r.csv", moodle.as_csv(rows)), key or small_bank(), **options)
    _, *listed = simulated.rows_of(outputs.files(marks, "")["marks.xlsx"])
    by_email = {row[1]: "" if row[3] is None else f"{row[3]:.2f}" for row in listed}
    return by_email, " ".join(outputs.remarks(marks))


@pytest.mark.parametrize("shows", [("question", "right"), ("question",), ("right",)])
@pytest.mark.parametrize("code", moodle.WORDS)
def test_any_language_and_either_column_identify_a_question(code, shows):
    attempts = [attempt(1, "commas", False), attempt(2, "swapped", True)]
    expected = ["10.00", "3.33"]
    # In a language that we do not know, a quick question needs its text and its right answer.
    if code == "hu" and len(shows) == 1:
        attempts, expected = [(*who, asked[:1]) for *who, asked in attempts], ["10.00", "5.00"]
    assert list(marked(moodle.responses(attempts, code, shows))[0].values()) == expected


def test_the_real_report_of_another_bank_is_read_and_refused_whole():
    report = File("responses.csv", Path(__file__).with_name("responses.csv").read_bytes())
    read = moodle_report.read(report)
    assert (read.rows[0].student, read.mark(read.rows[0])) == (Student("0, S", "s0@example.com"), 5)
    with pytest.raises(ValueError, match="Question 1 is not one of this bank's"):
        scoring.mark(report, small_bank())
    row = list(csv.reader(io.StringIO(report.content.decode())))[1]
    assert bank_items.parts(row[9]) == ["2091", "2359"]


def test_a_report_with_only_the_responses_says_what_to_tick():
    with pytest.raises(ValueError, match="tick “question text”"):
        marked(moodle.responses([attempt(1)], "en", ()))


@pytest.mark.parametrize("code", moodle.WORDS)
def test_the_right_answers_are_never_marked_as_the_students(code):
    rows = moodle.responses([attempt(1, "blanks"), attempt(2, "guess")], code)
    with pytest.raises(ValueError, match="tick “response”"):
        marked([[*row[:8], *row[9:11], row[12]] for row in rows])


def test_a_report_that_a_spanish_spreadsheet_has_saved_again():
    rows = moodle.responses([attempt(i, "commas", False) for i in range(1, 21)], "es")
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(rows)
    marks = scoring.mark(File("r.csv", text.getvalue().encode()), small_bank())
    assert [each.mark for each in marks.results] == [10] * 20


@pytest.mark.parametrize("shows, own", [(("question", "right"), 3), (("question",), 2)])
def test_the_lecturers_own_question_and_a_row_of_averages_are_left_out(shows, own):
    headings, row = moodle.responses([attempt(1, "guess", False)], "en", shows)
    headings += ["Question 3", "Response 3", "Right answer 3"][:own]
    rows = [headings, [*row, *["Upload your working.", "a.pdf", "-"][:own]], ["Overall average"]]
    marks = scoring.mark(File("r.csv", moodle.as_csv(rows)), small_bank())
    assert [each.mark for each in marks.results] == [pytest.approx(20 / 3)]
    assert "no part of the marks: 3." in marks.warnings[0]
    assert outputs.remarks(marks) == []


def test_two_attempts_that_cannot_be_joined_are_listed():
    rows = moodle.responses([attempt(1), attempt(1)], "en")
    assert "has several marks" in marked([[*row[:2], *row[3:]] for row in rows])[1]


@pytest.mark.parametrize("code, edition", [("en", "/libro"), ("es", "/libro/es")])
@pytest.mark.parametrize("typed", ["", "/", "/es/", "/index.html", "/es/book/primer.html#top"])
def test_any_address_of_the_site_leads_to_the_reports_edition(code, edition, typed):
    with language.using(code):
        assert _edition_at(f"https://example.org/libro{typed}") == f"https://example.org{edition}"


@pytest.mark.parametrize("which, mark", [("best", "10.00"), ("first", "3.33"), ("last", "0.00")])
def test_which_attempt_counts(which, mark):
    attempts = [attempt(1, "guess"), attempt(1, "plain", False), attempt(1, "blanks")]
    marks, remarks = marked(moodle.responses(attempts, "en"), attempt=which)
    assert marks == {simulated.email(1): mark} and "rows 2, 3, 4" in remarks


def test_a_row_that_cannot_be_marked_is_listed_and_gets_no_zero():
    rows = moodle.responses([attempt(i, quick=False) for i in range(1, 7)], "en")
    rows[2][7], rows[2][9] = rows[2][7].replace("site at", "place at"), "part 1: 1; part 2: 2"
    rows[3][8], rows[4][6] = "garbled", "-"
    rows[5][6], rows[5][8] = "3.33", "part 1: no sé; part 2: 1; 2"
    rows[6][6], rows[6][8], rows[6][11] = "0.00", "-", "-"
    marks, remarks = marked(rows)
    assert list(marks.values()) == ["10.00", "", "", "", "3.33", "0.00"]
    for words in (
        "Row 3, Núñez 2, S: Not marked",
        "cannot be read",
        "not handed in",
        "“no sé”",
        "“1; 2”",
        "Every answer is blank",
    ):
        assert words in remarks


def test_a_bank_from_before_an_exercise_changed_is_not_trusted():
    [value] = moodle.imported(small_bank().content)[0].gaps[0][0][1:2]
    changed = File("bank.xml", small_bank().content.replace(f"={value:.7g}:".encode(), b"=1:"))
    with pytest.raises(ValueError, match="has changed since"):
        marked(moodle.responses([attempt(1)], "en"), changed)


def test_a_paper_that_is_absent_blank_or_anothers():
    names = ["Uno", "Dos", "Tres", "Cuatro", "Cinco", "Seis"]
    order = Order(simulated.EXERCISES, True, 7, "2 2 2")
    made = papers.make([Student(n, f"{n}@example.com") for n in names], order)
    key = paper_key.as_xlsx(made)
    rows = simulated.fill_the_blank(blanks.as_xlsx(made), key)
    rows[1][0] = None  # it is found by its email
    rows[2][4:], rows[3][4:] = [None] * 6, ["-"] * 6
    rows[4][1] = "Otra"
    rows[5][1:3] = "Nueva", "Nueva@example.com"
    marks, remarks = marked(rows[:-1], File("answers.xlsx", key))
    expected = {
        "Uno": "10.00",
        "Dos": "",
        "Tres": "0.00",
        "Cuatro": "",
        "Nueva": "6.67",
        "Cinco": "",
        "Seis": "",
    }
    assert marks == {f"{name}@example.com": mark for name, mark in expected.items()}
    for words in ("type a dash", "change the email", "made for Cinco", "no row for them"):
        assert words in remarks


def exam(seed=7, names=("García López, María", "García López, Mario"), numbers=simulated.EXERCISES):
    """Its key, and its blank."""
    students = [Student(name, f"{place}@example.com") for place, name in enumerate(names)]
    made = papers.make(students, Order(numbers, True, seed))
    return paper_key.as_xlsx(made), blanks.as_xlsx(made)


def test_another_sets_key_is_refused_and_with_no_code_is_doubted():
    (key, blank), (other, _) = exam(), exam(8)
    with pytest.raises(ValueError, match="^other.xlsx is the key of another set"):
        scoring.mark(File("blank.xlsx", blank), File("other.xlsx", other))
    typed = File("r.csv", moodle.as_csv(simulated.fill_the_blank(blank, key)))
    assert scoring.mark(typed, File("key.xlsx", key)).warnings == []
    assert "Check that this is their key" in scoring.mark(typed, File("o.xlsx", other)).warnings[0]


def test_a_mended_name_keeps_its_mark_and_a_classmates_like_one_does_not_take_it():
    key, blank = exam()
    rows = simulated.fill_the_blank(blank, key)
    rows[1][1], rows[2][1] = "García López, Mario", "García Lópes, Mario"
    marks, remarks = marked(rows, File("answers.xlsx", key))
    assert marks == {"0@example.com": "", "1@example.com": "10.00"}
    assert "change the email" in remarks and "sheet 2, which was made for" in remarks


@pytest.mark.parametrize(
    "typed, mark", [(["1063'2", "Bd = 1900"], 5), (["≈1063", "-"], 5), (["0", "0,0"], 0)]
)
def test_answers_as_they_are_written_by_hand(typed, mark):
    key = File("answers.csv", paper_key.as_csv(papers.make([Student()], Order(["3.1"], seed=7))))
    rows = [["Hoja", "3.1 Dd", "3.1 Bd"], [1, *typed]]  # see tests/stored.json
    marks = scoring.mark(File("r.csv", moodle.as_csv(rows)), key)
    assert marks.results[0].mark == mark and "earns nothing" not in str(marks.remarks)


def test_a_paper_of_zeros_earns_nothing_although_one_follows_from_another():
    key, blank = exam(names=["Ana"], numbers=["2.1"])
    headings, row = simulated.rows_of(blank)
    assert marked([headings, [*row[:4], 0, 0, 0]], File("k", key))[0] == {"0@example.com": "0.00"}


def test_a_cell_that_shows_a_percentage_is_read_as_one():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append([0.0725, 0.0725])
    book.active["A1"].number_format = "0.00%"
    book.save(content)
    assert tables.sheets(File("r.xlsx", content.getvalue())) == [[["7.25 %", 0.0725]]]


def test_a_set_of_the_first_version_is_marked_from_its_csv():
    made = papers.make([Student()], Order(["3.1"], seed=7))
    rows = [["Hoja", "3.1 Dd", "3.1 Bd"], [1, "1063,2", "1900"]]  # see tests/stored.json
    key = File("answers.csv", paper_key.as_csv(made))
    assert scoring.mark(File("r.csv", moodle.as_csv(rows, ";")), key).results[0].mark == 5


@pytest.mark.parametrize(
    "text, encoding",
    [
        ("Nombre,Apellido(s),Dirección de correo,Grupos\nA,Uno Peña,a@x.es,G\nB,Dos,b@x.es,G",
         "utf-8"),
        ("Asignatura: Solar;;\n\nDNI;Apellidos y nombre;Email\n1;Uno Peña, A;a@x.es\n"
         "2;Dos, B;b@x.es", "cp1252"),
        ("Primer apellido\tSegundo apellido\tNombre\nUno\tPeña\tA\nDos\t\tB", "utf-16"),
        ("Alumno/a\nUno Peña, A\nDos, B\n", "utf-8-sig"),
        ("Uno Peña, A\r\nDos, B", "utf-8"),
        ('1;"Uno Peña, A";a@x.es\n2;"Dos, B";b@x.es', "utf-8"),
        ("Username,First name,Last name\nuno,A,Uno Peña\ndos,B,Dos", "utf-8"),
    ],
)  # fmt: skip
def test_a_class_list_as_lecturers_have_it(text, encoding):
    students, _ = roster.read(File("class.csv", text.encode(encoding)))
    assert [each.name for each in students] == ["Uno Peña, A", "Dos, B"]
    assert students[0].email == ("a@x.es" if "@" in text else "")


@pytest.mark.parametrize(
    "text, names",
    [
        ("Surname,Email\nStudent 1,a@x.es\nStudent 2,b@x.es", ["Student 1", "Student 2"]),
        ("Nombre\nAlumno 1\nAlumno 2", ["Alumno 1", "Alumno 2"]),
        ("Alumno 1\nAlumno 2", ["Alumno 1", "Alumno 2"]),
        ("Alumno,Rol\nAna,Estudiante\nLuis,Estudiante", ["Ana", "Luis"]),
        ("Nombre,Rol\nAna,Estudiante\nLuis,Oyente", ["Ana", "Luis"]),
        ("Ana,Estudiante\nLuis,Estudiante", ["Ana", "Luis"]),
        ("Alumnos\nNombre\nAna\nLuis", ["Ana", "Luis"]),
        ("Nombre,Grupo\nAna,A\nNombre,Grupo\nLuis,B", ["Ana", "Luis"]),
    ],
)
def test_no_student_is_taken_for_the_headings_or_lost_above_them(text, names):
    students, _ = roster.read(File("class.csv", text.encode()))
    assert [each.name for each in students] == names


@pytest.mark.parametrize(
    "headings",
    ["D.N.I.;Apellido1;Apellido2", "DNI/NIE;Ape. 1;Ape. 2", "NIP;1er apellido;2º apellido"],
)
def test_a_universitys_list_keeps_its_surnames_its_id_and_its_own_email(headings):
    text = f"{headings};Nombre;Correo personal;Correo\n07X;Uno;Peña;A;a@home.es;a@uni.es\n"
    text += ";Fdo.: El profesor;;;;"
    students, _ = roster.read(File("class.csv", text.encode()))
    assert students == [Student("Uno Peña, A", "a@uni.es", "07X")]


@pytest.mark.parametrize(
    "content", [b"", b"PK\3\4 broken", b"1;2\n3;4", b"%PDF-1.7", b"\xd0\xcf\0\0"]
)
def test_what_is_no_class_list_is_refused_by_name(content):
    with pytest.raises(ValueError, match="^list.x"):
        roster.read(File("list.x", content))


def test_each_slip_leads_to_a_section_and_an_explorer_that_exist():
    assert (
        set(SLIPS)
        == {name.partition("@")[0] for name in slip_sections.CURES}
        <= set(slip_sections.CURES)
    )
    for cure in set(slip_sections.CURES.values()):
        source = "\n".join(cell.source for cell in contents.source(cure.page).cells)
        assert cure.anchor in anchors.in_english(cure.page), cure
        last_word = cure.anchor.rpartition("-")[2]
        [heading] = [line for line in source.splitlines() if line.startswith(f"## {cure.section} ")]
        assert last_word in heading.lower() and f'sl.explorer("{cure.explorer}"' in source
