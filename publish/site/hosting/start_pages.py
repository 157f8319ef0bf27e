"""The ways into the site: its root, which picks an edition, and the icon on a phone."""

import json
from pathlib import Path

from publish import files
from publish.notebooks import contents
from publish.paths import APP
from solarlib._base import language
from solarlib._base.language import say
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/site.html")
_FILES = APP / "hosting"
_ICON_SIZES_PX = (192, 512)
_COLOUR = "#5b3fb0"  # of the book's mark


def _forwarding_page(folder: Path, editions: dict[str, Path], script: str = "") -> str:
    starts = {
        code: (edition.relative_to(folder) / "book" / "index.html").as_posix()
        for code, edition in editions.items()
    }
    with language.using(next(iter(starts))):
        return _HTML.start_page(contents.book_title(), starts, language.NAMES, script)


def _manifest(to_the_root: str) -> str:
    """What a phone needs to install the edition."""
    icons = [
        {"src": f"{to_the_root}_static/icon-{size}.png", "sizes": f"{size}x{size}"}
        for size in _ICON_SIZES_PX
    ]
    manifest = {
        "name": contents.book_title(),
        "short_name": say("Solar radiation"),
        "lang": language.current(),
        "start_url": "book/index.html",
        "scope": to_the_root,
        "display": "standalone",
        "theme_color": _COLOUR,
        "background_color": "#ffffff",
        "icons": icons,
    }
    return json.dumps(manifest)


def write(site: Path, editions: dict[str, Path]) -> None:
    # A service worker may serve only its own folder, so keeper.js too must be at the root.
    for script in ("root.js", "keeper.js"):
        files.replace(site / script, (_FILES / script).read_bytes())
    for size in _ICON_SIZES_PX:
        name = f"icon-{size}.png"
        files.replace(site / "_static" / name, (_FILES / name).read_bytes())
    files.replace(site / "index.html", _forwarding_page(site, editions, "root.js"))
    for code, folder in editions.items():
        with language.using(code):
            files.replace(folder / "manifest.json", _manifest("./" if folder == site else "../"))
        if folder != site:
            files.replace(folder / "index.html", _forwarding_page(folder, {code: folder}))
