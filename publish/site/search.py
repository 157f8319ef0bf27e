"""The book's sections as plain text, for search.js to look through."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from publish import files
from publish.render.pages import Block, Lesson, Page, Problem, Prose, Visual
from publish.site import anchors
from solarlib._assessment import symbols
from solarlib._chapters.lessons import example
from solarlib._chapters.lookup import exercise
from solarlib._html import markup

_HEADING = re.compile(r"^#+ (.*)", re.M)
_NOT_READ = re.compile(r"```.*?```|\$\$.*?\$\$|<details.*?</details>", re.S)
# What is left of a formula that is more than a symbol.
_LATEX = re.compile(r"\\[,;! ]|[\\{}]|\b(cdot|circ|frac|left|right|lvert|rvert|mathrm|text) ?")


def _markdown(block: Block) -> str:
    if isinstance(block, Prose):
        return block.markdown
    if isinstance(block, Visual):
        return block.caption
    if isinstance(block, Problem):
        return f"{exercise(block.number).heading}. {exercise(block.number).statement}"
    if isinstance(block, Lesson) and block.kind == "example":
        return f"{example(block.name).heading}. {example(block.name).problem.statement}"
    return ""


def _plain(markdown: str) -> str:
    text = re.sub(r"\$(.+?)\$", lambda maths: _as_text(maths[1]), markdown)
    return markup.html(text).striptags()


def _as_text(latex: str) -> str:
    return _LATEX.sub("", symbols.as_text(latex.replace(r"^\circ", "°"))).replace("|", "∣")


def _sections(page: Page) -> Iterator[dict[str, str]]:
    text = _NOT_READ.sub("", "\n\n".join(map(_markdown, page.blocks)))
    _, *pieces = _HEADING.split(text)
    for anchor, title, body in zip(
        anchors.in_english(page.name), pieces[::2], pieces[1::2], strict=True
    ):
        # A term's definition has it in bold, with its other names in the brackets after it.
        terms = re.findall(r"\*\*[^*]+\*\*(?: \([^)]*\))?", body)
        yield {
            "address": f"book/{page.name}.html#{anchor}",
            "page": page.title,
            "title": _plain(title),
            "terms": _plain(" ".join(terms)),
            "text": _plain(body),
        }


def write(static: Path, pages: list[Page]) -> None:
    sections = [section for page in pages for section in _sections(page)]
    text = f"book.sections = {json.dumps(sections, ensure_ascii=False)};"
    files.replace(static / "sections.js", text)
