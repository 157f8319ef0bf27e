"""The page of licences, and the link to it in every footer."""

from html import escape
from pathlib import Path
from typing import Any

from publish import files
from publish.notebooks import contents
from publish.paths import APP, LICENCES
from publish.site.licences import inventory
from publish.site.licences.inventory import Section, Work
from solarlib._base import language
from solarlib._base.language import say
from solarlib._html import markup

_STYLE = APP / "templates" / "licences.css"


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


def _work(work: Work) -> str:
    name = f"<b>{escape(say(work.name))}</b> <span>{escape(say(work.licence))}</span>"
    texts = "".join(f'<pre lang="en">{escape(text.rstrip())}</pre>' for text in _texts(work))
    note = f"<small>{markup.inline(say(work.note))}</small>" if work.note else ""
    return f"<li><details><summary>{name}</summary>{texts}</details>{note}</li>"


def _section(section: Section) -> str:
    return f"<h2>{say(section.title)}</h2><ul>{''.join(map(_work, section.works))}</ul>"


def write(site: Path) -> None:
    """Write the page into the folder of the present edition. It needs no script."""
    title = say("Licences")
    book = escape(contents.book_title())
    introduction = say(
        "This site holds the works below. Open one to read its licence, which is in English. "
        "If you pass the site on, keep this page with it."
    )
    sections = "".join(map(_section, inventory.sections()))
    files.replace(
        site / LICENCES,
        f'<!doctype html><html lang="{language.current()}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title} · {book}</title>"
        f"<style>{_STYLE.read_text(encoding='utf-8')}</style></head><body>"
        f'<nav><a href="../../book/index.html">{book}</a></nav>'
        f"<main><h1>{title}</h1><p>{introduction}</p>{sections}</main></body></html>",
    )


def add_link(_app: Any, _page: str, _template: str, context: Any, _tree: Any) -> None:
    """For templates/licences-link.html, which _config.yml puts in the footer."""
    address = context["pathto"](LICENCES, resource=True)
    context["licences_link"] = f'<a href="{address}">{say("Licences")}</a>'
