"""Write a file of ours again, without losing what its reader has added to the last one."""

import hashlib
from itertools import count
from pathlib import Path


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def keeping_changes(new: Path, path: Path) -> Path | None:
    """Move `new` to `path`. A file there that is not as we left it is renamed, and returned."""
    record = path.with_name(f".{path.name}.sha256")
    kept = None
    if path.exists() and not (record.exists() and record.read_text() == _digest(path)):
        names = (path.with_stem(f"{path.stem}-earlier-{number}") for number in count(1))
        kept = path.rename(next(name for name in names if not name.exists()))
    new.replace(path)
    record.write_text(_digest(path))
    return kept
