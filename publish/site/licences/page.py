"""The page of licences, and the link to it in every footer."""

from pathlib import Path
from typing import Any

from publish import files
from publish.notebooks import contents
from publish.paths import LICENCES
from publish.site.licences import inventory
from publish.site.licences.inventory import Work
from solarlib._html import markup
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/site.html")


def _texts(work: Work) -> list[str]:
    found = []
    for source in work.sources:
        texts = source.texts()
        if not texts:
            raise ValueError(
                f"The site holds {work.name}, and no licence was found in {source}. "
                "Say where it is in publish/site/licences/inventory.py."
            )
        found += texts
    return list(dict.fromkeys(found))


def write(site: Path) -> None:
    """Write the page into the folder of the present edition. It needs no script."""
    html = _HTML.licences(contents.book_title(), inventory.sections(), _texts, markup.inline)
    files.replace(site / LICENCES, html)


def add_link(_app: Any, _page: str, _template: str, context: Any, _tree: Any) -> None:
    """Fill the theme's licences-link.html, which _config.yml puts in the footer."""
    address = context["pathto"](LICENCES, resource=True)
    context["licences_link"] = _HTML.licences_link(address)
