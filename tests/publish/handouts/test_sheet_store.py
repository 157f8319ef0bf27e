"""A lecturer's marks outlive `jupyter-book clean`, and stay where scripts look for them."""

import errno
import os
from pathlib import Path

import pytest
from click.testing import CliRunner
from jupyter_book.cli.main import clean

from publish.handouts import sheet_store

STORED, LINKED = "sheets/seed-7/key/answers.csv", "_build/sheets/seed-7/key/answers.csv"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def refuse(number):
    def refused(*_, **__):
        raise OSError(number, os.strerror(number))

    return refused


@pytest.mark.parametrize("flags", [[], ["--all"]])
def test_an_old_set_is_rescued_and_outlives_clean(tmp_path, capsys, flags):
    write(tmp_path / LINKED, "marks")
    write(tmp_path / "_build/sheets/totals.csv", "totals")
    sheet_store.secure(tmp_path)
    assert capsys.readouterr().err.count("Moved") == 2
    (tmp_path / LINKED).write_text("more marks")

    assert CliRunner().invoke(clean, [str(tmp_path), *flags]).exit_code == 0
    assert not (tmp_path / "_build/sheets").exists()
    assert (tmp_path / STORED).read_text() == "more marks"

    sheet_store.secure(tmp_path)
    assert (tmp_path / LINKED).read_text() == "more marks"
    assert (tmp_path / "_build/sheets/totals.csv").read_text() == "totals"
    assert capsys.readouterr().err == ""


def test_two_sets_of_one_name_are_both_kept(tmp_path):
    write(tmp_path / STORED, "stored")
    write(tmp_path / LINKED, "old")
    for _ in range(2):
        sheet_store.secure(tmp_path)
    assert (tmp_path / STORED).read_text() == "stored"
    assert (tmp_path / LINKED).read_text() == "old"
    assert (tmp_path / "sheets/seed-7-rescued-1/key/answers.csv").read_text() == "old"
    assert len(list((tmp_path / "sheets").iterdir())) == 2


def test_a_set_that_cannot_be_moved_stays_whole(tmp_path, monkeypatch, capsys):
    write(tmp_path / LINKED, "marks")
    monkeypatch.setattr(Path, "rename", refuse(errno.EACCES))
    sheet_store.secure(tmp_path)
    assert "Could not move" in capsys.readouterr().err
    assert (tmp_path / LINKED).read_text() == "marks"
    assert sheet_store.free_folder(tmp_path, "seed-7").name == "seed-7-copy-2"


def test_a_set_is_rescued_from_another_disk(tmp_path, monkeypatch):
    write(tmp_path / LINKED, "marks")
    monkeypatch.setattr(Path, "rename", refuse(errno.EXDEV))
    sheet_store.secure(tmp_path)
    assert (tmp_path / STORED).read_text() == (tmp_path / LINKED).read_text() == "marks"


@pytest.mark.skipif(os.name == "nt", reason="It simulates Windows.")
def test_without_the_right_to_symbolic_links(tmp_path, monkeypatch):
    # Like a junction, this link holds an absolute path, which dies when the book moves.
    monkeypatch.setattr(sheet_store, "_make_junction", Path.symlink_to)
    monkeypatch.setattr(Path, "symlink_to", refuse(errno.EPERM))
    write(tmp_path / "book" / LINKED, "marks")
    write(tmp_path / "book/_build/sheets/totals.csv", "totals")
    sheet_store.secure(tmp_path / "book")
    moved = (tmp_path / "book").rename(tmp_path / "moved")
    sheet_store.secure(moved)
    assert (moved / LINKED).read_text() == "marks"
    assert (moved / "_build/sheets/totals.csv").read_text() == "totals"
    assert {path.name for path in (moved / "sheets").iterdir()} == {"seed-7", "totals.csv"}


def test_a_disk_with_no_links_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "symlink_to", refuse(errno.EPERM))
    monkeypatch.setattr(sheet_store, "_make_junction", refuse(errno.EPERM))
    write(tmp_path / STORED, "marks")
    sheet_store.secure(tmp_path)
    assert "No link" in sheet_store.warnings(tmp_path, tmp_path / "sheets/seed-7")[0]


def test_an_output_within_reach_of_clean_is_named(tmp_path):
    assert "would delete" in sheet_store.warnings(tmp_path, tmp_path / "_build/exam")[0]
    assert sheet_store.warnings(tmp_path, tmp_path / "exam") == []
