"""Write the files that a build makes, and tell when they are out of date."""

import hashlib
import os
import pickle
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from publish import paths

T = TypeVar("T")


def replace(path: Path, content: bytes | str) -> None:
    """In one step, so that nobody reads half a file. One that is already right keeps its date."""
    data = content.encode() if isinstance(content, str) else content
    if path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}.partial")
    unfinished.write_bytes(data)
    unfinished.replace(path)


def digest(*parts: bytes | str) -> str:
    """A fingerprint: it changes when any of the parts does."""
    total = hashlib.sha256()
    for part in parts:
        total.update(part.encode() if isinstance(part, str) else part)
    return total.hexdigest()


def digest_of_files(files: Iterable[Path]) -> str:
    return digest(*(path.read_bytes() for path in sorted(files) if path.is_file()))


def remembered(name: str, fingerprint: str, make: Callable[[], T]) -> T:
    """What `make` returns. It is called only if the fingerprint differs from the last one."""
    store = paths.CACHE / f"{name}.pickle"
    if store.exists():
        known, value = pickle.loads(store.read_bytes())
        if known == fingerprint:
            return value
    value = make()
    replace(store, pickle.dumps((fingerprint, value)))
    return value
