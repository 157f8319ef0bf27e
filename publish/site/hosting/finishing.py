"""The last step of a build, over all the editions. Running it twice changes nothing more."""

import shutil
from pathlib import Path

from publish import files
from publish.handouts import takeaways
from publish.site.hosting import listing, start_pages, versions
from solarlib._base.language import ENGLISH, SPANISH

# Sphinx and the theme bring these, and no page loads them.
_UNUSED = (
    "**/*.map",
    "**/*.ttf",
    "*webpack-macros.html",
    "locales",
    "searchtools.js",
    "language_data.js",
    "*-stemmer.js",
)
_FOR_GITHUB = {
    ".nojekyll": "",  # without it, GitHub Pages leaves out every folder that begins with _
    ".gitattributes": "* -text\n",  # git must not change a line's ending, or a version is wrong
}


def _editions(site: Path) -> dict[str, Path]:
    folders = {ENGLISH: site, SPANISH: site / SPANISH}
    return {code: folder for code, folder in folders.items() if (folder / "search.html").exists()}


def _remove_unused(static: Path) -> None:
    for path in [path for pattern in _UNUSED for path in static.glob(pattern)]:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()


def _remove_repeats(static: Path, shared: Path) -> None:
    """`versions.stamp` points a page at the shared file, where its own edition has none."""
    for path in [path for path in static.rglob("*") if path.is_file()]:
        twin = shared / path.relative_to(static)
        if twin.is_file() and twin.read_bytes() == path.read_bytes():
            path.unlink()


def finish(site: Path) -> None:
    editions = _editions(site)
    for folder in editions.values():
        _remove_unused(folder / "_static")
        takeaways.show_links(versions.pages_of(folder))
        if folder != site:
            _remove_repeats(folder / "_static", site / "_static")
    for name, text in _FOR_GITHUB.items():
        files.replace(site / name, text)
    start_pages.write(site, editions)
    listing.write(site, editions, versions.stamp(site, editions.values()))
