"""The words that the site's theme leaves in English, or misspells, in another language."""

import re
from pathlib import Path

from publish import files
from solarlib._base.language import later, say

# Each is the whole value of an attribute.
_LABELS = {
    "Search this book...": later("Search this book..."),
    "Link to this heading": later("Link to this heading"),
    "Toggle primary sidebar": later("Show or hide the chapters"),
    "Toggle secondary sidebar": later("Show or hide the sections"),
    "Main": later("Chapters"),
    "Page": later("Sections"),
    "Descarga esta pagina": later("Download this page"),
}
_ATTRIBUTE = re.compile(r'(?<=\s)(title|aria-label|placeholder)="([^"]*)"')


def _mended(attribute: re.Match[str]) -> str:
    name, value = attribute.groups()
    return f'{name}="{say(_LABELS[value])}"' if value in _LABELS else attribute[0]


def mend(site: Path) -> None:
    for path in (*site.glob("*.html"), *site.glob("book/*.html")):
        page = _ATTRIBUTE.sub(_mended, path.read_text(encoding="utf-8"))
        files.replace(path, page.replace("© Copyright ", "© "))
