"""The checks that read the code without running it."""

import platform
import sys

# As in requirements.txt: there is no Deno for Windows on ARM.
HAS_DENO = platform.machine() != "ARM64"


def commands() -> list[list[str]]:
    """Each command line, to run from the project's root. The slowest is last."""
    lines = [
        [sys.executable, "-m", "ruff", "check", "."],
        [sys.executable, "-m", "ruff", "format", "--check", "."],
    ]
    if HAS_DENO:
        lines.append([sys.executable, "-m", "deno", "lint"])
    return [*lines, [sys.executable, "-m", "mypy"]]
