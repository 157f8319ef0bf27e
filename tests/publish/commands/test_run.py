"""run.py, on a copy with stand-ins for the commands and for the requirements."""

import ast
import os
import runpy
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from publish.commands import environment, errors, launch

RUN = Path(__file__).parents[3] / "run.py"
WHEEL = "standin-1-py3-none-any.whl"
COMMANDS = (
    "import os, standin, sys; print(os.path.basename(sys.prefix), *sys.argv[1:]); sys.exit(3)"
)
PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"
posix_only = pytest.mark.skipif(os.name == "nt", reason="Its stand-in Pythons are shell scripts.")


def write_wheel(folder):
    with zipfile.ZipFile(folder / WHEEL, "w") as wheel:
        wheel.writestr("standin.py", "")
        wheel.writestr(
            "standin-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: standin\nVersion: 1\n"
        )
        wheel.writestr(
            "standin-1.dist-info/WHEEL",
            "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        )
        wheel.writestr("standin-1.dist-info/RECORD", "")


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "mi libro de radiación"
    unneeded = shutil.ignore_patterns("__pycache__", "site")
    shutil.copytree(RUN.parent / "publish", folder / "publish", ignore=unneeded)
    shutil.copy(RUN, folder)
    (folder / "publish" / "__main__.py").write_text(COMMANDS)
    (folder / "pyproject.toml").touch()
    (folder / "requirements.txt").write_text("--no-index\nstandin\n")
    (folder / "requirements.lock").write_text(f"--no-index\n./{WHEEL}\n")
    return folder


@pytest.fixture
def installs(project, monkeypatch):
    """For the tests that need no real environment: the calls of a pip that does nothing."""
    calls = []
    monkeypatch.setattr(environment, "ROOT", project)
    monkeypatch.setattr(environment, "_FOLDERS", [project / f.name for f in environment._FOLDERS])
    monkeypatch.setattr(environment, "_create", lambda folder: write(folder / PYTHON, ""))
    monkeypatch.setattr(environment, "_has_pip", lambda folder: True)
    monkeypatch.setattr(environment, "_compile", lambda folder: None)
    monkeypatch.setattr(environment.packages, "install", lambda *call: calls.append(call))
    return calls


def run(project, *arguments, python=sys.executable):
    command = [python, project / "run.py", *arguments]
    return subprocess.run(command, cwd=project.parent, capture_output=True, text=True)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


@pytest.mark.slow
def test_an_install_that_fails_is_redone_and_a_stale_one_is_updated(project, monkeypatch):
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    failed = run(project, "book")
    assert failed.returncode == 1 and "run the command again" in failed.stderr
    assert WHEEL in failed.stderr and "network" not in failed.stderr

    write_wheel(project)
    half_written = write(project / ".venv" / "half-written", "")
    second, third = run(project, "book"), run(project, "book")
    assert (second.returncode, third.returncode, third.stdout) == (3, 3, ".venv book\n")
    assert not half_written.exists()
    assert list(project.glob(".venv/**/standin.*.pyc"))

    # Other requirements update it in place.
    (project / "pyproject.toml").write_text("# changed")
    added = write(project / ".venv" / "added", "")
    assert run(project, "book").stdout.startswith("Setting up .venv.")
    assert added.exists()

    # Interrupted, and then started from the environment's own Python.
    (project / ".venv" / "installed.txt").unlink()
    next(project.glob(".venv/**/standin.py")).unlink()
    assert run(project, "book", python=project / ".venv" / PYTHON).stdout.endswith(".venv book\n")


@pytest.mark.parametrize("name", ["requirements.lock", "requirements.txt", "pyproject.toml"])
def test_a_change_of_the_recipe_makes_the_environment_stale(project, installs, name):
    environment.ready_python()
    installs.clear()
    environment.ready_python()
    assert not installs
    write(project / name, "# changed")
    environment.ready_python()
    assert installs


def test_a_users_venv_is_left_alone(project, installs, capsys):
    mine = write(project / ".venv" / "installed.txt", "numpy==2.0")
    ours = project / ".venv-book" / PYTHON
    assert environment.ready_python() == ours
    assert "leaves it alone and uses .venv-book" in capsys.readouterr().out
    assert environment.ready_python() == ours and capsys.readouterr().out == ""
    assert {python for python, *_ in installs} == {ours}
    assert list(mine.parent.iterdir()) == [mine] and mine.read_text() == "numpy==2.0"


@pytest.mark.parametrize(
    "cause, advice", [("No module named ensurepip", "-venv first"), ("[WinError 206]", "C:\\book")]
)
def test_an_environment_that_cannot_be_made_is_explained(tmp_path, monkeypatch, cause, advice):
    failed = subprocess.CompletedProcess([], 1, "", cause)
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: failed)
    with pytest.raises(SystemExit) as stop:
        environment._create(tmp_path)
    assert cause in stop.value.code and advice in stop.value.code


def test_a_long_path_is_explained_at_the_start(project, monkeypatch):
    def refuse():
        raise OSError("[WinError 206] The filename or extension is too long")

    monkeypatch.setattr(launch, "ROOT", project)
    monkeypatch.setattr(environment, "ready_python", refuse)
    with pytest.raises(SystemExit) as stop:
        launch.main(["book"])
    assert errors.LONG_PATH in stop.value.code


def test_with_both_folders_taken_it_stops(project):
    mine = [write(project / ".venv", "a file"), write(project / ".venv-book" / "notes", "mine")]
    assert "Rename one" in run(project, "book").stderr
    assert [path.read_text() for path in mine] == ["a file", "mine"]


@pytest.mark.parametrize(
    "arguments, status", [([], 0), (["--help"], 0), (["sheets", "-h"], 0), (["bok"], 2)]
)
def test_help_needs_no_install(project, arguments, status):
    command = [sys.executable, "-S", project / "run.py", *arguments]  # -S: with no packages
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == status and "usage: python run.py" in result.stdout + result.stderr
    assert not (project / ".venv").exists()


def run_as(version, project):
    """As that version of Python, with only the project's `bin` and `pyenv` to search."""
    script = str(project / "run.py")
    program = (
        f"import runpy, sys; sys.version_info = {version}\n"
        f"runpy.run_path({script!r}, run_name='__main__')"
    )
    places = {"PATH": str(project / "bin"), "PYENV_ROOT": str(project / "pyenv")}
    command = [sys.executable, "-c", program, "sheets", "--help"]
    return subprocess.run(command, env=os.environ | places, capture_output=True, text=True)


def write_script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)


@posix_only
@pytest.mark.parametrize("version", [(3, 10, 1), (3, 15, 0)])
def test_with_no_supported_python_it_says_what_to_install(project, version):
    write_script(project / "bin/python3", "echo 3 15")
    write_script(project / "bin/python3.12", "exit 127")
    result = run_as(version, project)
    assert result.returncode == 1
    assert f"needs Python 3.11 to 3.14. This is Python 3.{version[1]}" in result.stderr
    assert "Install Python 3.14" in result.stderr


@posix_only
@pytest.mark.parametrize(
    "place", ["bin/python3.12", "bin/py", "pyenv/versions/3.12.1/bin/python", ".venv/bin/python"]
)
def test_a_supported_python_is_found_and_used(project, place):
    launcher = '[ "$1" = -3.12 ] || exit 103; shift; ' if place == "bin/py" else ""
    write_script(project / place, f'{launcher}exec "{sys.executable}" "$@"')
    assert "--students" in run_as((3, 15, 0), project).stdout


def test_old_pythons_can_read_it():
    tree = ast.parse(RUN.read_bytes().decode("ascii"), feature_version=(3, 4))
    too_new = (ast.JoinedStr, ast.Starred, ast.AnnAssign)
    for node in ast.walk(tree):
        assert not isinstance(node, too_new)
        assert not getattr(node, "returns", None) and not getattr(node, "annotation", None)


def test_the_docs_state_the_range():
    names = runpy.run_path(str(RUN))
    stated = f"Python {names['dotted'](names['OLDEST'])} to {names['dotted'](names['NEWEST'])}"
    assert stated in (RUN.parent / "docs" / "setup.md").read_text(encoding="utf-8")
