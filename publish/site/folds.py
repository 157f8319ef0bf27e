"""What the site shows closed: a page's code, and the sections that go beyond the course."""

import re

from docutils import nodes
from markupsafe import Markup

from publish.render.pages import Code
from publish.site.page_python import HTML
from solarlib._base.language import say
from solarlib._html import markup

_OPENING = '<details class="section-fold">'


def tag_of(code: Code) -> str:
    """Give the tag by which MyST-NB folds a cell's code, and an aside's outputs with it."""
    return "hide-cell" if code.is_aside or not code.outputs else "hide-input"


def prompts() -> dict[str, str]:
    return dict.fromkeys(("code_prompt_show", "code_prompt_hide"), say("In Python"))


def opening(lead: str) -> str:
    """Open a section's fold. Its first paragraph stays in view, as the fold's summary."""
    unlinked = re.sub(r"</?a\b[^>]*>", "", markup.inline(lead))  # a summary is itself a button
    return _OPENING + str(HTML.summary(Markup(unlinked)))


def close_sections(tree: nodes.document) -> None:
    """End each fold with its section, which only Sphinx's tree knows the end of."""
    for node in list(tree.findall(nodes.raw)):
        if node.astext().startswith(_OPENING):
            node.parent.append(nodes.raw("", "</details>", format="html"))
