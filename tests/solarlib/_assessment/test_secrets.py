"""With no seed given, nobody else can make an exam's key or a bank."""

import re
import shutil

import pytest

from publish import paths
from tests.solarlib._assessment import moodle
from tests.solarlib._assessment.by_command import rows_of, run


@pytest.fixture
def root(folders, monkeypatch, tmp_path):
    shutil.copy(paths.ROOT / "_config.yml", tmp_path)
    monkeypatch.setattr(paths, "ROOT", tmp_path)
    return tmp_path


def test_each_exam_has_a_new_seed_that_only_its_key_holds(root, folders):
    exam = "sheets", "--exam", "--students", 3, "--exercises", "3.1"
    run(*exam)
    run(*exam)
    first, second = root.glob("sheets/*")
    answers = rows_of(first / "key" / "answers.xlsx")
    assert answers != rows_of(second / "key" / "answers.xlsx")

    [seed] = re.findall(r"\d{20}", (first / "key" / "key.html").read_text("utf-8"))
    assert seed in rows_of(first / "key" / "answers.xlsx", -1)[1] and seed not in str(first)
    secrets = [seed, *(str(row[2]) for row in answers[1:])]
    for page in first.glob("students/*.html"):
        assert not any(each in page.read_text("utf-8") for each in secrets)
    assert seed not in str([rows_of(first / "key" / "blank.xlsx", sheet) for sheet in (0, 1)])
    again = folders()
    run(*exam, "--seed", seed, "--output", again)
    assert rows_of(again / "key" / "answers.xlsx") == answers


def test_each_bank_has_a_new_seed_that_moodle_never_gets(root):
    bank = "moodle", "--exercises", "3.1", "--variants", 3
    run(*bank)
    run(*bank)
    first, second = (each.read_bytes() for each in sorted(root.glob("*.xml")))
    assert moodle.imported(first)[0].identity != moodle.imported(second)[0].identity
    assert moodle.imported(first)[0].category != moodle.imported(second)[0].category

    [seed] = re.findall(r"\d{20}", first.decode())
    assert seed not in str(moodle.imported(first))
    run(*bank, "--seed", seed, "--output", root / "again")
    assert (root / "again").read_bytes() == (root / "bank-1.xml").read_bytes()


def test_a_seed_that_can_be_guessed_is_said_to_be(make_exam, capsys):
    make_exam("Nombre\nAna")
    assert "Anyone who guesses the seed 7" in capsys.readouterr().out
