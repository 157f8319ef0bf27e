"""The checks that read the code without running it."""

import platform
import sys
import sysconfig
from pathlib import Path

# As in requirements.txt: there is no oxlint for Windows on ARM.
HAS_OXLINT = platform.machine() != "ARM64"


def commands() -> list[list[str]]:
    """Each command line, to run from the project's root. The slowest is last."""
    lines = [
        [sys.executable, "-m", "ruff", "check", "."],
        [sys.executable, "-m", "ruff", "format", "--check", "."],
    ]
    if HAS_OXLINT:
        # It is a program with no Python module, and the environment need not be on the path.
        oxlint = Path(sysconfig.get_path("scripts"), "oxlint" + sysconfig.get_config_var("EXE"))
        # .oxlintrc.json may leave no script to check, which is no fault.
        lines.append([str(oxlint), "--no-error-on-unmatched-pattern", "."])
    return [*lines, [sys.executable, "-m", "mypy"]]
