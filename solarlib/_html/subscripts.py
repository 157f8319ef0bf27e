"""Symbols in running text, where K_T and G_d,m stand for a letter with a subscript."""

import re

from markupsafe import Markup, escape

_SUBSCRIPT = re.compile(r"(?<=[^\W_])_([^\W_]+(?:,[^\W_]+)*)")


def with_subscripts(text: str) -> Markup:
    """Escape a text, and lower its subscripts."""
    # Given Markup, `sub` would escape the tags that it puts in.
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(text))))


def without_subscripts(text: str) -> str:
    """Write K_T as KT, for where nothing can be lowered."""
    return _SUBSCRIPT.sub(r"\1", text)
