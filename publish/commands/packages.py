"""Run pip, which says itself what went wrong."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path


def install(python: Path, arguments: Sequence[str], folder: Path) -> None:
    """Run `pip install` in `folder`. A failure ends the program."""
    command = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*command, *arguments], cwd=folder):
        sys.exit(
            "The packages did not install. Mend what pip says above, and run the command again."
        )
