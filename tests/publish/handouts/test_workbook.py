import os
import subprocess
import sys

import nbformat
import pytest
from nbclient import NotebookClient

from publish.handouts import workbook
from publish.paths import ROOT
from solarlib._chapters import catalogue

EXERCISES = catalogue.exercises()


@pytest.mark.slow
def test_workbook_runs_unsolved_and_gives_nothing_away(tmp_path):
    command = [sys.executable, "-m", "publish", "workbook", "--output", "mi práctica"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(ROOT)}, check=True)
    paths = sorted((tmp_path / "mi práctica").iterdir())
    books = [nbformat.read(path, 4) for path in paths]
    whole = nbformat.v4.new_notebook(cells=[cell for book in books for cell in book.cells])
    NotebookClient(whole, timeout=120).execute()
    checks = [cell for cell in whole.cells if cell.source.startswith("sl.check(")]
    assert len(paths) == 11 and len(checks) == len(EXERCISES)
    for cell in checks:
        assert (
            cell.outputs[0]
            .data["text/plain"]
            .startswith(("No answer yet", "This one is answered in words"))
        )
    stubs = [cell for cell in whole.cells if "sl.check_code(" in cell.source]
    assert [cell.outputs[0].data["text/plain"][:13] for cell in stubs] == ["No answer yet"] * 12
    assert not any(
        secret in nbformat.writes(whole)
        for secret in ("solution(", "1686.3", "345.2", "1936.1", "+ 284")
    )


def test_a_students_work_is_never_overwritten(tmp_path):
    (mine, _), (lost, _), *_ = workbook.write(tmp_path)
    mine.write_text("my work")
    lost.unlink()
    assert [path for path, is_new in workbook.write(tmp_path) if is_new] == [lost]
    assert all(is_new for _, is_new in workbook.write(tmp_path, seed=3))
    assert mine.read_text() == "my work"
    assert "seed=3" in (tmp_path / "primer-seed-3.ipynb").read_text(encoding="utf-8")
