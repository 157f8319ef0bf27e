"""Markdown with maths, and code, as HTML."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solarlib._html.templates import Macros

_HTML = Macros("solarlib/_html/maths.html")
DISPLAY_MATHS = re.compile(r"^\$\$\n(.*?)\n\$\$$", re.S | re.M)
TAG = re.compile(r"\s*\\tag\{(.*?)\}")
_NOT_PROSE = re.compile(
    r"(```.*?```|\$\$.*?\$\$|\$.*?\$|`.*?`|\[[^\]]*\]\(.*?\)|^#[^\n]*)", re.S | re.M
)


def anchor(kind: str, number: str) -> str:
    return f"{kind}-{number.replace('.', '-').lower()}"


def equation(latex: str) -> Markup:
    number = tag[1] if (tag := TAG.search(latex)) else ""
    return _HTML.equation(TAG.sub("", latex).strip(), number, anchor("equation", number))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, allow_labels=False)
    # As plain text, since adding Markup to the parser's own HTML would escape that.
    parser.add_render_rule("math_block", lambda _, tokens, i, *__: str(equation(tokens[i].content)))
    parser.add_render_rule(
        "math_inline", lambda _, tokens, i, *__: str(_HTML.inline(tokens[i].content))
    )
    return parser


def html(markdown: str) -> Markup:
    """Render the book's own Markdown, which may hold HTML. It is not for a user's text."""
    return Markup(_parser().render(markdown))


def inline(markdown: str) -> Markup:
    return Markup(_parser().renderInline(markdown))


def in_prose(markdown: str, change: Callable[[str], str]) -> str:
    """Apply `change` to the running text, and leave maths, code, links and headings alone."""
    pieces = _NOT_PROSE.split(markdown)
    return "".join(piece if i % 2 else change(piece) for i, piece in enumerate(pieces))


def unbreakable(markdown: str) -> str:
    """Keep a number on the same line as its unit."""
    pattern = re.compile(r"(?<=\d) (?=%|k?Wh?\b|h\b|nm\b|MJ\b)")
    return in_prose(markdown, lambda text: pattern.sub("\N{NO-BREAK SPACE}", text))


def maths_in_headings(table: str) -> str:
    def typeset(heading: re.Match[str]) -> str:
        return re.sub(r"\$(.+?)\$", r'<span class="math">\\(\1\\)</span>', heading[0])

    return re.sub(r"<th[ >].*?</th>", typeset, table)
