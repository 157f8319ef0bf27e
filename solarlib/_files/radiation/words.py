"""Look for words in a file's text, and quote it."""

import re
from collections.abc import Sequence

from solarlib._parsing.words import simplified

_MOST_QUOTED = 25  # items
_LONGEST_QUOTE = 80  # characters


def mentions(text: str, words: str) -> bool:
    """Whether one of the `words` (a pattern) starts a word of the text. '_' separates words too."""
    return bool(re.search(rf"(?<![a-z])(?:{words})", simplified(text)))


def quoted(items: Sequence[str | int]) -> str:
    """The file's own words, for a message: a few of them, and none too long."""
    shown = (
        item[:_LONGEST_QUOTE] if isinstance(item, str) else item for item in items[:_MOST_QUOTED]
    )
    text = ", ".join(map(repr, shown))
    return f"{text}, …" if len(items) > _MOST_QUOTED else text
