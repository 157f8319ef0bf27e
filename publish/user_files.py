"""The one way in which a user's file is kept: it is never written over.

Each folder has a record of what we wrote there. A file that differs from it is the user's.
"""

import json
import os
from collections.abc import Callable
from pathlib import Path

from publish import files

_RECORD = ".as-written.json"


def unused_name(
    path: Path, label: str, first: int = 1, is_taken: Callable[[Path], bool] = os.path.lexists
) -> Path:
    """For notes.pdf and "earlier": notes-earlier-1.pdf, or the first such name that is free."""
    number = first
    while True:
        candidate = path.with_name(f"{path.stem}-{label}-{number}{path.suffix}")
        if not is_taken(candidate):
            return candidate
        number += 1


def _written_in(folder: Path) -> dict[str, str]:
    record = folder / _RECORD
    return json.loads(record.read_text(encoding="utf-8")) if record.exists() else {}


def is_changed(path: Path) -> bool:
    """Whether there is a file here that is not as we left it."""
    if not path.exists():
        return False
    return files.digest(path.read_bytes()) != _written_in(path.parent).get(path.stem)


def write(path: Path, content: bytes) -> Path | None:
    """Write a file of ours. If the user's is in its place, that is renamed first, and returned."""
    kept = path.rename(unused_name(path, "earlier")) if is_changed(path) else None
    files.replace(path, content)
    written = _written_in(path.parent) | {path.stem: files.digest(content)}
    files.replace(path.parent / _RECORD, json.dumps(written))
    return kept
