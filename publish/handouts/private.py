"""A lecturer's files: never overwritten, never published, and never committed."""

import os
from pathlib import Path

from publish import paths, user_files


def require_unpublished(path: Path) -> None:
    for public in (paths.SITE, paths.STATIC):
        if path.resolve().is_relative_to(public.resolve()):
            raise ValueError(f"--output {path} would be published with the site. Choose another.")


def require_empty(folder: Path) -> None:
    require_unpublished(folder)
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise ValueError(f"--output {folder} is not an empty folder. Choose a new one.")


def unused(path: Path) -> Path:
    """Give the path, or if it is taken one beside it, such as marked-copy-2."""
    return user_files.unused_name(path, "copy", 2) if os.path.lexists(path) else path


def warnings(path: Path) -> list[str]:
    if path.resolve().is_relative_to(paths.BUILD.resolve()):
        return [f"`jupyter-book clean` would delete {path}. Move it before you add marks."]
    return []


def start(folder: Path) -> None:
    """Make the folder, with a file that keeps all of it out of any git repository."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / ".gitignore").write_text("*\n", encoding="utf-8")
