"""Install the book's library from a notebook. A downloaded notebook's first cell calls `install`.

It also runs from an unpacked wheel, before anything is installed and in any Python from 3.9, so it
imports only the standard library. Notebooks that readers have kept go on calling it as they did.

A wheel's version names its build, as in 1.1.0+3fa9c2d1, since a lecturer may change the library
and republish with the same number. The `solarlib` on PyPI is not ours, so pip only gets a file.
"""

from __future__ import annotations

import email
import importlib
import importlib.util
import io
import re
import shutil
import site
import subprocess
import sys
import tempfile
import urllib.request
from collections.abc import Callable
from dataclasses import dataclass
from http.client import HTTPException
from importlib import metadata
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

_NAME = "solarlib"
_OUR_SUMMARY = "Solar radiation for photovoltaics"
_OLDEST_PYTHON = (3, 11)
_PATIENCE_SECONDS = 15
_LAST_WORDS_OF_PIP = 600  # characters
# Jupyter's page looks for these as it loads.
_WIDGET_PACKAGES = {"anywidget", "jupyterlab_widgets", "widgetsnbextension"}

Say = Callable[..., str]


class NotInstalled(Exception):
    """It stops "Run All". Jupyter shows its message, and no traceback."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


@dataclass(frozen=True)
class _Copy:
    """A wheel, or what is installed."""

    path: Path
    version: str
    is_ours: bool


def _speaker(language: str) -> Say:
    """The library's `say`, without the import of the library, which may not be there yet."""
    path = Path(__file__).with_name("_base") / "language.py"
    names: dict[str, Any] = {"__file__": str(path), "__name__": "language"}
    exec(compile(path.read_bytes(), path, "exec"), names)
    names["language"](language)
    names["say"]("Python")  # reads the catalogue now, since pip may replace it
    return names["say"]


def _number(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version.partition("+")[0])]


def _forget_the_library() -> None:
    for name in [name for name in sys.modules if name.partition(".")[0] == _NAME]:
        del sys.modules[name]
    importlib.invalidate_caches()


def _can_be_imported() -> bool:
    try:
        importlib.import_module(_NAME)
    except ImportError:
        return False
    return True


def _place_of_import() -> Path | None:
    """The folder or the file that `import solarlib` finds."""
    file = getattr(sys.modules.get(_NAME), "__file__", None)
    if file is None:
        _forget_the_library()
        file = getattr(importlib.util.find_spec(_NAME), "origin", None)
    if file is None:
        return None
    path = Path(file).resolve()
    return path.parent if path.name == "__init__.py" else path


def _installed_at(place: Path) -> _Copy | None:
    """None if pip did not put it there, as with a copy of the book's folder."""
    for found in metadata.distributions(name=_NAME):
        is_there = Path(str(found.locate_file(place.name))).resolve() == place
        if is_there and found.read_text("RECORD"):
            summary = found.metadata["Summary"] or ""
            return _Copy(place, found.version, summary.startswith(_OUR_SUMMARY))
    return None


def _is_recent_source(place: Path, wanted: str) -> bool:
    start = place / "__init__.py"
    text = start.read_text(encoding="utf-8", errors="replace") if start.is_file() else ""
    version = re.search(r'^__version__ = "(.*)"', text, re.M)
    return _OUR_SUMMARY in text and version is not None and _number(version[1]) >= _number(wanted)


def _wheel_at(path: Path) -> _Copy | None:
    try:
        with ZipFile(path) as wheel:
            [name] = [each for each in wheel.namelist() if each.endswith(".dist-info/METADATA")]
            about = email.message_from_bytes(wheel.read(name))
    except (OSError, ValueError, BadZipFile):
        return None
    return _Copy(path, about["Version"], about.get("Summary", "").startswith(_OUR_SUMMARY))


def _download(address: str, folder: Path) -> _Copy | None:
    """The wheel is the first file in the site's zip of notebooks. A login gives a page instead."""
    try:
        with urllib.request.urlopen(address, timeout=_PATIENCE_SECONDS) as reply:
            bundle = ZipFile(io.BytesIO(reply.read()))
        return _wheel_at(Path(bundle.extract(bundle.namelist()[0], folder)))
    except (OSError, ValueError, IndexError, BadZipFile, HTTPException):
        return None


def _best_wheel(wanted: str, address: str, given: str, folder: Path) -> _Copy | None:
    """The notebook's own build if it is at hand, or else the site's, or else another at hand."""
    paths = [Path(given)] if given else []
    at_hand = [_wheel_at(path) for path in [*paths, *Path().glob(f"{_NAME}*.whl")]]
    for wheel in at_hand:
        if wheel and wheel.version == wanted:
            return wheel
    for wheel in [_download(address, folder), *at_hand]:
        if wheel and wheel.is_ours and _number(wheel.version) >= _number(wanted):
            return wheel
    return None


def _versions() -> dict[str, str]:
    """Of two copies of a package, the first on the path is the one that counts."""
    found = reversed([each.metadata for each in metadata.distributions()])
    return {(each["Name"] or "").lower().replace("-", "_"): each["Version"] for each in found}


def _run_module(*arguments: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", *arguments]
    return subprocess.run(command, capture_output=True, text=True, errors="replace")


def _run_pip(wheel: _Copy, folder: Path, say: Say) -> None:
    # pip refuses a wheel that has been renamed, as a browser does to a second download.
    file = shutil.copy(wheel.path, folder / f"{_NAME}-{wheel.version}-py3-none-any.whl")
    if importlib.util.find_spec("pip") is None:
        _run_module("ensurepip")
    result = _run_module("pip", "install", "--disable-pip-version-check", str(file))
    if result.returncode == 0:
        return
    if "externally-managed-environment" in result.stderr:
        advice = say(
            "This Python belongs to the system, which lets nothing be installed in it. Open the "
            "notebook in the Jupyter of Anaconda, or of a virtual environment."
        )
    else:
        advice = say(
            "The library could not be installed. The first time, it needs the internet to fetch "
            "the packages that it uses. Check your connection, and run this cell again. If it "
            "still fails, show your lecturer this:\n\n{details}",
            details=result.stderr.strip()[-_LAST_WORDS_OF_PIP:],
        )
    raise NotInstalled(advice)


def _put_in(wheel: _Copy, folder: Path, say: Say) -> None:
    print(say("Installing the book's library. It may take a few minutes…"), flush=True)
    before = _versions()
    _run_pip(wheel, folder, say)
    # pip falls back on the user's own folder, which is on the path only if it was there at start.
    if site.ENABLE_USER_SITE and site.getusersitepackages() not in sys.path:
        sys.path.insert(1, site.getusersitepackages())
    _forget_the_library()
    changed = {name for name, version in _versions().items() if before.get(name) != version}
    if changed & before.keys() & sys.modules.keys():
        raise NotInstalled(
            say(
                "The library is installed, and some packages that were in use have been updated. "
                "Restart the kernel, in the menu Kernel, and run the notebook again."
            )
        )
    print(say("The library is installed. Go on to the next cell."))
    if changed & _WIDGET_PACKAGES:
        print(say("If the sliders do not appear, save the notebook and reload this page."))


def missing(say: Say) -> str:
    return say("The book's library is missing, and could not be fetched from the book's site.")


def how_to_get_it(say: Say) -> str:
    return say(
        'Open the book in your browser, and choose "All the notebooks" in the download menu at '
        "the top of a page. Unzip that, put its file that ends in .whl in this notebook's folder, "
        "and run this cell again."
    )


def _go_without_a_wheel(present: _Copy | None, wanted: str, say: Say) -> None:
    if present is None:
        state = missing(say)
    elif not present.is_ours:
        state = say("The solarlib that is installed is somebody else's package, not the book's.")
    elif _number(present.version) < _number(wanted) or not _can_be_imported():
        state = say("The library that is installed is too old for this notebook, or incomplete.")
    else:
        state = say(
            "This notebook was made with another edition of the library. It should work, but if "
            "a cell fails, do this."
        )
        print(state, how_to_get_it(say))
        return
    raise NotInstalled(f"{state} {how_to_get_it(say)}")


def _suits(present: _Copy | None, wanted: str) -> bool:
    if present is None or not present.is_ours:
        return False
    is_newer = _number(present.version) > _number(wanted)
    return (present.version == wanted or is_newer) and _can_be_imported()


def install(wanted: str, language: str, address: str = "", wheel: str = "") -> None:
    """See that `import solarlib` gives the `wanted` version. It says nothing if it already does.

    `address` is that of the site's zip of notebooks, and `wheel` one that the cell has found.
    """
    say = _speaker(language)
    if sys.version_info < _OLDEST_PYTHON:
        raise NotInstalled(
            say(
                "The book's library needs Python 3.11 or later, and this is {version}. Install a "
                "recent Anaconda or Python, and open the notebook there.",
                version=sys.version.split()[0],
            )
        )
    place = _place_of_import()
    present = _installed_at(place) if place else None
    if place and not present:
        if _is_recent_source(place, wanted):
            return
        raise NotInstalled(
            say(
                "{place} has the name of the book's library, and hides it. Rename it or move it, "
                "restart the kernel, and run this cell again.",
                place=place,
            )
        )
    if _suits(present, wanted):
        return
    with tempfile.TemporaryDirectory() as folder:
        best = _best_wheel(wanted, address, wheel, Path(folder))
        if best is None:
            _go_without_a_wheel(present, wanted, say)
        elif not _suits(present, best.version):
            if present and not present.is_ours:
                print(say("Somebody else's package is called solarlib too. Ours will replace it."))
            _put_in(best, Path(folder), say)
