"""Keep sets of sheets in sheets/, out of reach of `jupyter-book clean`, which empties _build.

Scripts look for a set in _build/sheets, so each has a link there. That folder is itself a real one:
`clean` removes a link inside a folder, but stops with an error at one directly in _build.
"""

import errno
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from publish import user_files


def _store(root: Path) -> Path:
    return root / "sheets"


def _links(root: Path) -> Path:
    return root / "_build" / "sheets"


def free_folder(root: Path, name: str) -> Path:
    """A place in the store that nothing has taken, in either folder."""

    def is_taken(path: Path) -> bool:
        return os.path.lexists(path) or (_links(root) / path.name).exists()

    wanted = _store(root) / name
    return user_files.unused_name(wanted, "copy", 2, is_taken) if is_taken(wanted) else wanted


def _is_link(path: Path) -> bool:
    """Unlike `is_symlink`, this knows a Windows junction too."""
    try:
        path.readlink()
    except (OSError, ValueError):
        return False
    return True


def _make_junction(link: Path, target: Path) -> None:
    if sys.platform != "win32":
        raise OSError("this disk has no links")
    import _winapi

    _winapi.CreateJunction(str(target), str(link))


def _link(link: Path, target: Path) -> None:
    link.parent.mkdir(parents=True, exist_ok=True)
    if _is_link(link):  # a dead one, as a junction is once the book's folder has moved
        link.unlink()
    try:
        relative = os.path.relpath(target.resolve(), link.parent.resolve())
        link.symlink_to(relative, target_is_directory=target.is_dir())
    except (OSError, ValueError):
        # Windows gives symbolic links only to some users, and these two kinds to all.
        if target.is_dir():
            _make_junction(link, target)
        else:
            link.hardlink_to(target)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    try:
        source.rename(target)
    except OSError as error:
        # Only another disk calls for a copy. A set with a file open in a program stays whole.
        if error.errno != errno.EXDEV:
            raise
        shutil.move(source, target)


def _at_risk(root: Path) -> list[Path]:
    """What exists only in _build/sheets, where version 1.0 wrote its sets."""
    links = _links(root)
    if not links.is_dir() or _is_link(links):
        return []
    kept = [path for path in _store(root).glob("*") if path.exists()]
    return [
        entry
        for entry in sorted(links.iterdir())
        if not _is_link(entry) and not any(map(entry.samefile, kept))
    ]


def _rescue(root: Path, entry: Path) -> str:
    target = _store(root) / entry.name
    if os.path.lexists(target):
        target = user_files.unused_name(target, "rescued")
    try:
        _move(entry, target)
    except OSError as error:
        return (
            f"Could not move {entry} to {target}, and `jupyter-book clean` would delete it: {error}"
        )
    with suppress(OSError):
        _link(entry, target)
    return f"Moved {entry} to {target}, where `jupyter-book clean` cannot delete it."


def secure(root: Path) -> None:
    """Move to the store what `clean` could delete, and put back the links that it has deleted."""
    for entry in _at_risk(root):
        print(_rescue(root, entry), file=sys.stderr)
    for kept in _store(root).glob("*"):
        link = _links(root) / kept.name
        # A disk with no links must not stop every command. `warnings` tells the lecturer.
        with suppress(OSError):
            if not link.exists():
                _link(link, kept)


def warnings(root: Path, folder: Path) -> list[str]:
    """What the lecturer should know about where a new set is."""
    if folder.resolve().is_relative_to((root / "_build").resolve()):
        return [f"`jupyter-book clean` would delete {folder}. Move it before you add marks."]
    if folder.parent == _store(root) and not (_links(root) / folder.name).exists():
        return [f"No link could be made in {_links(root)}. Point your scripts at {folder}."]
    return []
