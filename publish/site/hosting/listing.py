"""`files.json`: the version and the size of each file that a reader may keep for use offline.

updates.js asks it whether a page is the newest, and offline-copy.js what to download.
"""

import json
from pathlib import Path

from publish import files
from publish.site.hosting import versions
from solarlib._base.language import ENGLISH

NAME = "files.json"
_OF_AN_EDITION = ("book/*", "slides/*.html", "slides/assets/**/*", "search.html", "manifest.json")


def _found(folder: Path, *patterns: str) -> set[Path]:
    return {path for pattern in patterns for path in folder.glob(pattern) if path.is_file()}


def _parts(site: Path, editions: dict[str, Path]) -> dict[str, set[Path]]:
    """A reader keeps "shared" and one edition or more, and may add "python"."""
    python = _found(site, "_static/python/*.js")
    parts = {"shared": _found(site, "index.html", "root.js", "_static/**/*") - python}
    if any(path.name.startswith("pyodide") for path in python):
        parts["python"] = python
    for code, folder in editions.items():
        parts[code] = _found(folder, *_OF_AN_EDITION)
        if code != ENGLISH:
            parts[code] |= _found(folder, "index.html", "_static/**/*")
    return parts


def write(site: Path, editions: dict[str, Path], pages: dict[Path, str]) -> None:
    """`pages` has the version of each page."""
    entries = {}
    for part, paths in _parts(site, editions).items():
        for path in paths:
            entries[path.relative_to(site).as_posix()] = {
                "part": part,
                "version": pages.get(path) or versions.of(path.read_bytes()),
                "bytes": path.stat().st_size,
                "isPage": path in pages,
            }
    files.replace(site / NAME, json.dumps(entries, sort_keys=True))
