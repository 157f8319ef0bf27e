"""Make the book's environment from requirements.lock when it is missing or stale."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

from publish.commands import errors, packages
from publish.paths import ROOT

# The second is for when the first is the user's own.
_FOLDERS = (ROOT / ".venv", ROOT / ".venv-book")
_PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"
# Written first, so that an install which was interrupted is still known to be ours.
_CLAIM = "made-by-run-py.txt"
# Written last, so that an install which was interrupted never passes for a finished one.
_STAMP = "installed.txt"
_RECIPE = ("requirements.lock", "requirements.txt", "pyproject.toml")


def _fingerprint() -> bytes:
    """An environment holds its own path, so it goes stale when the folder moves too."""
    recipe = b"".join((ROOT / name).read_bytes() for name in _RECIPE)
    return hashlib.sha256(recipe + os.fsencode(ROOT)).hexdigest().encode()


def _stamp(folder: Path) -> bytes:
    return (folder / _STAMP).read_bytes() if (folder / _STAMP).is_file() else b""


def _is_ours(folder: Path) -> bool:
    return not folder.is_symlink() and (folder / _CLAIM).is_file()


def _is_free(folder: Path) -> bool:
    if folder.is_symlink() or folder.is_file():
        return False
    return not folder.exists() or not any(folder.iterdir())


def _choose_folder() -> Path:
    for folder in [*filter(_is_ours, _FOLDERS), *filter(_is_free, _FOLDERS)]:
        return folder
    names = " and ".join(folder.name for folder in _FOLDERS)
    sys.exit(f"{names} both exist, and run.py made neither. Rename one, and run the command again.")


def _has_pip(folder: Path) -> bool:
    command = [str(folder / _PYTHON), "-m", "pip", "--version"]
    return (folder / _PYTHON).exists() and not subprocess.run(
        command, capture_output=True
    ).returncode


def _empty(folder: Path) -> None:
    """Unlike `venv --clear`, this keeps the claim, in case it is interrupted too."""
    for entry in folder.iterdir():
        if entry.is_dir() and not entry.is_symlink():
            shutil.rmtree(entry)
        elif entry.name != _CLAIM:
            entry.unlink()


def _create(folder: Path) -> None:
    # In two steps, because venv hides the reason when it cannot add pip.
    for command in (
        [sys.executable, "-m", "venv", "--without-pip", str(folder)],
        [str(folder / _PYTHON), "-I", "-m", "ensurepip", "--default-pip"],
    ):
        step = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if step.returncode:
            package = f"python3.{sys.version_info.minor}-venv"
            advice = f"On Debian or Ubuntu, install {package} first."
            if errors.is_long_path(step.stderr):
                advice = errors.LONG_PATH
            sys.exit(f"{step.stdout}{step.stderr}Could not create {folder.name}. {advice}")


def _compile(folder: Path) -> None:
    """On every core, where pip would use one. Without it, every start may be slow."""
    # The status is ignored, as pip does: some packages hold samples that are not valid Python.
    command = [str(folder / _PYTHON), "-I", "-m", "compileall", "-qq", "-j", "0", str(folder)]
    subprocess.run(command, capture_output=True)


def _install(folder: Path) -> None:
    if folder != _FOLDERS[0] and _FOLDERS[0].exists():
        print(
            f"run.py did not make {_FOLDERS[0].name}, so it leaves it alone and uses {folder.name}."
        )
    print(
        f"Setting up {folder.name}. The first time takes a few minutes and needs the network.",
        flush=True,
    )
    # Packages may be half written if the last install never finished, so that one starts afresh.
    is_sound = bool(_stamp(folder)) and _has_pip(folder)
    is_running = Path(sys.prefix).resolve() == folder.resolve()
    folder.mkdir(exist_ok=True)
    (folder / _CLAIM).write_text("run.py made this folder, and may empty it. Keep nothing here.\n")
    (folder / _STAMP).unlink(missing_ok=True)

    # The lock names every package, so pip has nothing to work out.
    locked = ["--no-deps", "--no-compile", "-r", "requirements.lock"]
    if not is_sound and is_running:
        # A Python cannot delete itself, so its packages are written again in place.
        subprocess.run([sys.executable, "-m", "ensurepip"], capture_output=True)
        locked.append("--force-reinstall")
    elif not is_sound:
        _empty(folder)
        _create(folder)
    packages.install(folder / _PYTHON, locked, ROOT)
    # This adds solarlib, built by the locked setuptools, and any line that the lock lacks so far.
    listed = ["--no-build-isolation", "--prefer-binary", "-r", "requirements.txt"]
    packages.install(folder / _PYTHON, listed, ROOT)
    _compile(folder)
    (folder / _STAMP).write_bytes(_fingerprint())


def ready_python() -> Path:
    """The Python of an environment of ours that matches the lock and the requirements."""
    folder = _choose_folder()
    if not (folder / _PYTHON).exists() or _stamp(folder) != _fingerprint():
        _install(folder)
    return folder / _PYTHON
