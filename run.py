"""Build, test and open the book. `python run.py --help` lists the commands.

This file finds a Python that the book's toolchain installs on. Any Python must be able to run it,
2.7 included, so it has no f-strings and no pathlib, and its types are in comments.
"""

import glob
import os
import subprocess
import sys

# The pinned numpy has wheels for these alone. Check the range whenever requirements.lock changes.
OLDEST, NEWEST = (3, 11), (3, 14)
ROOT = os.path.dirname(os.path.realpath(__file__))
VENV_PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"
ADVICE = """\
This book needs Python {oldest} to {newest}. This is Python {this}, and none that fits was found.
Install Python {newest}, which can stay beside this one, and run the same command again:
  Windows         winget install Python.Python.{newest}
  macOS           brew install python@{newest}
  Linux           your distribution's python{newest} or another in the range, with its venv package
  With pyenv      pyenv install {newest}
Or take {newest}, and not simply the latest, from https://www.python.org/downloads/"""


def dotted(version):
    # type: (tuple[object, ...]) -> str
    return ".".join(str(part) for part in version)


def candidates():
    # type: () -> list[list[str]]
    """Commands that may start a supported Python."""
    versions = [dotted((3, minor)) for minor in range(NEWEST[1], OLDEST[1] - 1, -1)]
    # The environments come first, so that an installed book starts with no search.
    commands = [[os.path.join(ROOT, name, VENV_PYTHON)] for name in (".venv-book", ".venv")]
    commands += [["python" + version] for version in versions]
    commands += [["py", "-" + version] for version in versions]
    commands += [["python3"], ["python"]]
    # pyenv's commands on PATH refuse to start a version that is not the selected one.
    pyenv = os.environ.get("PYENV_ROOT") or os.path.expanduser("~/.pyenv")
    for layout in (
        "versions/3.*/bin/python",
        "versions/3.*/python.exe",
        "pyenv-win/versions/3.*/python.exe",
    ):
        commands += [
            [path] for path in sorted(glob.glob(os.path.join(pyenv, layout)), reverse=True)
        ]
    return commands


def is_supported(command):
    # type: (list[str]) -> bool
    question = ["-c", "import sys; print('%d %d' % sys.version_info[:2])"]
    try:
        with open(os.devnull, "r+") as nothing:
            answer = subprocess.check_output(command + question, stdin=nothing, stderr=nothing)
        return OLDEST <= tuple(int(part) for part in answer.split()) <= NEWEST
    except (OSError, ValueError, subprocess.CalledProcessError):
        return False


def wait_for(command):
    # type: (list[str]) -> int
    process = subprocess.Popen(command)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            pass  # the command has had the same Ctrl-C, and decides when to end


def main():
    # type: () -> int
    if OLDEST <= sys.version_info[:2] <= NEWEST:
        sys.path.insert(0, ROOT)
        from publish.commands import launch

        return launch.main(sys.argv[1:])
    for command in candidates():
        if is_supported(command):
            return wait_for(command + [os.path.join(ROOT, "run.py")] + sys.argv[1:])
    this = dotted(sys.version_info[:3])
    sys.exit(ADVICE.format(oldest=dotted(OLDEST), newest=dotted(NEWEST), this=this))


if __name__ == "__main__":
    sys.exit(main())
