"""Word an error for the person who ran the command. It uses the standard library alone."""

import ntpath
import re
import sys

LONG_PATH = r"""A path is longer than Windows allows. Do one of these, and run the command again:
  - Move the book's folder to a short path, such as C:\book, and keep any --output short too.
  - Enable long paths. In a terminal opened as administrator, run:
    reg add HKLM\SYSTEM\CurrentControlSet\Control\FileSystem /v LongPathsEnabled /t REG_DWORD /d 1
    Answer yes, and restart the computer."""
_ON_WINDOWS = sys.platform == "win32"
_TOO_LONG = 260


def is_long_path(report: str) -> bool:
    """Tell whether the text of an error shows that Windows refused a long path."""
    if "[WinError 206]" in report:
        return True
    if not _ON_WINDOWS:
        return False
    # Often Windows says only that the path does not exist, and its length is the one clue.
    for line in re.findall(r"\[(?:Errno 2|WinError 3)\].*", report):
        for _, path in re.findall(r"""(?::|->) (['"])(.+?)\1""", line):
            # abspath also undoes the doubled backslashes of a quoted path.
            if len(ntpath.abspath(path)) >= _TOO_LONG:
                return True
    return False


def explain(error: OSError | ValueError) -> str:
    """The whole message with which a command ends."""
    if isinstance(error, OSError) and is_long_path(str(error)):
        return f"Error: {error}\n{LONG_PATH}"
    return f"Error: {error}"
