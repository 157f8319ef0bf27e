"""The library alone, in a clean environment outside the checkout. It needs the network."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("they share an environment")]

ROOT = Path(__file__).parents[1]
PROGRAM = """
import importlib.metadata, importlib.util, pathlib, sys
assert pathlib.Path(sl.__file__).is_relative_to(sys.prefix)
assert importlib.metadata.version("solarlib") == sl.__version__
for toolchain in ("jupyter_book", "sphinx", "playwright", "jupyterlab", "publish"):
    assert importlib.util.find_spec(toolchain) is None, toolchain
assert len(sl.data.load("graz").daily) == 335 and sl.read(sl.data.EXAMPLE_FILE).days > 8000
slider, picture, readout = sl.explorer("day-length").widget().children
slider.value = 90
assert "24.0" in readout.value and bytes(picture.value).startswith(b"\\x89PNG")
assert sl.check("3.1", Dd="1686,3", Bd=1010).solved
"""
# IPython comes with ipywidgets. It runs the cells and formats their outputs as a kernel does.
RUN_NOTEBOOK = """
import json, pathlib, sys
from IPython.core.interactiveshell import InteractiveShell

shell, faults = InteractiveShell.instance(), []
shell.display_formatter.active_types = shell.display_formatter.format_types
# IPython only prints an error from a display or a widget's callback, and carries on.
shell.showtraceback = lambda error=None, **_: faults.append((error or sys.exc_info())[1])
for cell in json.loads(pathlib.Path(sys.argv[1]).read_text(encoding="utf-8"))["cells"]:
    if cell["cell_type"] == "code":
        source = "".join(cell["source"])
        result = shell.run_cell(source)
        assert result.success and not faults, f"{source}\\n{faults or result!r}"
"""


def run(*command, cwd):
    variables = os.environ | {"PYTHONUTF8": "1", "IPYTHONDIR": str(cwd / ".ipython")}
    variables.pop("PYTHONPATH", None)  # run.py puts the checkout there
    result = subprocess.run(
        command, cwd=cwd, capture_output=True, text=True, encoding="utf-8", env=variables
    )
    if "(from versions: none)" in result.stderr and not os.environ.get("CI"):
        pytest.skip("No package index can be reached.")
    assert result.returncode == 0, result.stderr
    return result.stdout


def pip(python, *arguments):
    run(sys.executable, "-m", "pip", "--python", python, *arguments, cwd=python.parents[2])


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    shutil.copytree(
        ROOT / "solarlib", folder / "solarlib", ignore=shutil.ignore_patterns("__pycache__")
    )
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", folder, source, cwd=folder)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def python(wheel, tmp_path_factory):
    """The Python of an environment that holds only the wheel and what it asks for."""
    folder = tmp_path_factory.mktemp("elsewhere")
    run(sys.executable, "-m", "venv", "--without-pip", "clean", cwd=folder)
    python = folder / "clean" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip(python, "install", "--no-compile", wheel)
    return python


def assert_the_readme_holds(python, folder):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    example = re.search(r"```python\n(.*?)```", readme, re.S)[1]
    promised = re.findall(r"^print.*  # ([\d.]+)", example, re.M)
    assert run(python, "-c", example + PROGRAM, cwd=folder).split() == promised != []


def test_from_a_wheel(python, tmp_path):
    assert_the_readme_holds(python, tmp_path)


@pytest.mark.parametrize("notebook", sorted(ROOT.glob("book/*.ipynb")), ids=lambda path: path.stem)
def test_a_downloaded_notebook_runs_on_the_wheel(python, notebook, tmp_path):
    run(python, "-c", RUN_NOTEBOOK, shutil.copy(notebook, tmp_path), cwd=tmp_path)


@pytest.mark.parametrize(
    "cell, error",
    [
        ("import publish", "No module named 'publish'"),
        ("class Figure:\n    def _repr_svg_(self): 1 / 0\nFigure()", "ZeroDivisionError"),
    ],
    ids=["import", "display"],
)
def test_a_broken_notebook_is_caught(python, tmp_path, cell, error):
    notebook = tmp_path / "broken.ipynb"
    notebook.write_text(json.dumps({"cells": [{"cell_type": "code", "source": cell}]}))
    with pytest.raises(AssertionError, match=error):
        run(python, "-c", RUN_NOTEBOOK, notebook, cwd=tmp_path)


@pytest.mark.skipif(
    not shutil.which("git") and not os.environ.get("CI"), reason="git is not installed."
)
def test_from_a_git_url(python, source, tmp_path):
    """Last in the file, because it replaces the wheel."""
    settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"]
    identity = [part for setting in settings for part in ("-c", setting)]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Copy"]):
        run("git", *arguments, cwd=source)
    pip(
        python,
        "install",
        "--no-compile",
        "--no-deps",
        "--force-reinstall",
        f"git+{source.as_uri()}",
    )
    assert_the_readme_holds(python, tmp_path)
