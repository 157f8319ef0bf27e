"""The checks that read the code without running it."""

import platform
import sys

# As in requirements.txt: there is no Deno for Windows on ARM.
HAS_DENO = platform.machine() != "ARM64"
_LINT_IMPORTS = "from importlinter.cli import lint_imports_command as run; run()"


def commands() -> list[list[str]]:
    """Each command line, to run from the project's root. The slowest is last."""
    lines = [
        [sys.executable, "-m", "ruff", "check", "."],
        [sys.executable, "-m", "ruff", "format", "--check", "."],
        [sys.executable, "-c", _LINT_IMPORTS, "--no-cache", "--no-logo"],
    ]
    if HAS_DENO:
        lines.append([sys.executable, "-m", "deno", "lint"])
    return [*lines, [sys.executable, "-m", "mypy"]]
