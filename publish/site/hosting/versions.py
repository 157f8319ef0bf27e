"""Name each file that a page loads by its content, so that no browser mixes old and new files.

A **version** is the start of a file's SHA-256, and it goes after the address: `site.css?v=…`.
A page has a version too, which it carries in its head. It changes with any file that it loads.
"""

import os
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from publish import files

_LENGTH = 12
_LOADED = re.compile(r'(<(?:script|img) [^>]*?src="|<link [^>]*?href=")([^"?#:]+)(?:\?[^"]*)?"')
_DOWNLOADED = re.compile(r'(<a [^>]*?href=")([^"?#:]+\.(?:ipynb|zip|pptx|pdf))(?:\?[^"]*)?"')
_OWN_VERSION = re.compile(r'<meta name="version"[^>]*>')


def of(content: bytes) -> str:
    return files.digest(content)[:_LENGTH]


def address(name: str, content: bytes) -> str:
    return f"{name}?v={of(content)}"


def _relative(path: Path, page: Path) -> str:
    return Path(os.path.relpath(path, page.parent)).as_posix()


def pages_of(edition: Path) -> list[Path]:
    return [path for folder in (".", "book", "slides") for path in edition.glob(f"{folder}/*.html")]


def _file_named(name: str, page: Path, edition: Path, site: Path) -> Path | None:
    """The edition's own file or, if it has none, the one that the editions share."""
    path = Path(os.path.normpath(page.parent / name))
    if not path.exists() and path.is_relative_to(edition):
        path = site / path.relative_to(edition)
    return path if path.is_file() and path.suffix != ".html" else None


def stamp(site: Path, editions: Iterable[Path]) -> dict[Path, str]:
    """Write the versions into every page. It returns the version of each page."""

    @cache
    def version_of(path: Path) -> str:
        return of(path.read_bytes())

    def with_versions(page: Path, edition: Path) -> str:
        def versioned(tag: re.Match[str]) -> str:
            start, name = tag.groups()
            path = _file_named(name, page, edition, site)
            return f'{start}{_relative(path, page)}?v={version_of(path)}"' if path else tag[0]

        html = _OWN_VERSION.sub("", page.read_text(encoding="utf-8"))
        return _DOWNLOADED.sub(versioned, _LOADED.sub(versioned, html))

    found = {}
    for edition in editions:
        for page in pages_of(edition):
            html = with_versions(page, edition)
            found[page] = of(html.encode())
            name = page.relative_to(site).as_posix()
            own = f'<meta name="version" content="{found[page]}" data-page="{name}">'
            files.replace(page, html.replace("</head>", f"{own}</head>", 1))
    return found
