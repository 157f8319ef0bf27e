"""Run pip, and name the cause when it fails."""

import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from publish.commands.errors import LONG_PATH, is_long_path

# What pip prints, and what it means. The first match wins: with no network, pip goes on to say
# that it found no version. One retry proves nothing, so the network is blamed only for the last.
_CAUSES = (
    (r"No space left on device|not enough space on the disk", "The disk is full. Free some space"),
    (
        r"CERTIFICATE_VERIFY_FAILED",
        "The package index's certificate was refused. Check pip's proxy and certificate settings",
    ),
    (
        r"Retry\(total=0|Max retries exceeded|ReadTimeoutError: |incomplete-download",
        "pip could not reach the package index. Check the network",
    ),
    (
        r"No matching distribution|Failed (to build|building wheel)|metadata-generation-failed",
        "pip found no ready-made build of the package named above for this Python and system. "
        "Use the usual 64-bit Python from python.org, check any index that pip is set to use",
    ),
)
_UNKNOWN = "pip gives the cause above. Put that right"


def explain(errors: str) -> str:
    # First, because a build that meets a long path also reports that it failed.
    if is_long_path(errors):
        return f"The packages did not install. {LONG_PATH}"
    cause = next((words for pattern, words in _CAUSES if re.search(pattern, errors)), _UNKNOWN)
    return f"The packages did not install. {cause}, and run the command again."


def install(python: Path, arguments: Sequence[str], folder: Path) -> None:
    """Run `pip install` in `folder`. A failure ends the program."""
    command = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    errors = []
    with subprocess.Popen(
        [*command, *arguments], cwd=folder, stderr=subprocess.PIPE, text=True, errors="replace"
    ) as pip:
        for line in pip.stderr or ():
            sys.stderr.write(line)
            errors.append(line)
    if pip.returncode:
        sys.exit(explain("".join(errors)))
