"""Markdown with maths, and code, as HTML."""

import re
from collections.abc import Callable
from functools import cache
from html import escape

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

DISPLAY_MATHS = re.compile(r"^\$\$\n(.*?)\n\$\$$", re.S | re.M)
TAG = re.compile(r"\s*\\tag\{(.*?)\}")
_NOT_PROSE = re.compile(
    r"(```.*?```|\$\$.*?\$\$|\$.*?\$|`.*?`|\[[^\]]*\]\(.*?\)|^#[^\n]*)", re.S | re.M
)


def anchor(kind: str, number: str) -> str:
    return f"{kind}-{number.replace('.', '-').lower()}"


def equation(latex: str) -> str:
    """The number stands outside the maths, so that it stays in view when a long line scrolls."""
    tag = TAG.search(latex)
    maths = f'<div class="math">\\[{escape(TAG.sub("", latex).strip())}\\]</div>'
    if not tag:
        return f'<div class="equation">{maths}</div>'
    number = f'<span class="equation-number">({tag[1]})</span>'
    return f'<div class="equation" id="{anchor("equation", tag[1])}">{maths}{number}</div>'


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, allow_labels=False)
    parser.add_render_rule("math_block", lambda _, tokens, i, *__: equation(tokens[i].content))
    parser.add_render_rule(
        "math_inline",
        lambda _, tokens, i, *__: f'<span class="math">\\({escape(tokens[i].content)}\\)</span>',
    )
    return parser


def html(markdown: str) -> str:
    return _parser().render(markdown)


def inline(markdown: str) -> str:
    return _parser().renderInline(markdown)


def code(source: str) -> str:
    import pygments  # Python in the page does without it
    from pygments.formatters import HtmlFormatter
    from pygments.lexers import PythonLexer

    return pygments.highlight(
        source, PythonLexer(), HtmlFormatter(noclasses=True, nobackground=True)
    )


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
