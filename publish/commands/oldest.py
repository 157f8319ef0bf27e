"""Run the library's tests on the oldest versions that pyproject.toml allows."""

import os
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from publish.commands import packages
from publish.paths import ROOT

_LIBRARY_TESTS = (
    "--override-ini=testpaths=tests",  # without the notebooks
    "--ignore=tests/app",
    "--ignore=tests/publish",
    "--ignore=tests/solarlib/_assessment",  # they run the commands
    "--ignore=tests/tools",
    "--ignore=tests/test_install.py",
    "--disable-warnings",  # old packages use what their own dependencies now deprecate
)


def pins(dependencies: Sequence[str]) -> list[str]:
    """Each lower bound as an exact version: `==2.0` means 2.0.0."""
    return [dependency.replace(">=", "==") for dependency in dependencies]


def test(arguments: Sequence[str]) -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = pins(project["dependencies"])
    print(f"Installing {' '.join(wanted)} in a temporary folder.")
    print(
        f"They need a Python of their time, such as {project['requires-python'].lstrip('>=')}.",
        flush=True,
    )
    with TemporaryDirectory() as folder:
        options = ["--target", folder, "--only-binary=:all:", "--no-compile", "--no-warn-conflicts"]
        packages.install(Path(sys.executable), [*options, *wanted], ROOT)
        # First on the path, they hide the toolchain's versions, which still lends its pytest.
        variables = dict(os.environ, PYTHONPATH=os.pathsep.join([folder, str(ROOT)]))
        command = [sys.executable, "-m", "pytest", *_LIBRARY_TESTS, *arguments]
        return subprocess.call(command, cwd=ROOT, env=variables)
