"""The words that files use, in English, Spanish, Catalan and Galician."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

_WEEKDAY = re.compile(
    r"(mon|tue|wed|thu|fri|sat|sun|lun|mar(?=tes|\.?,? \d\d?[-/])"
    r"|mi[eé]|jue|vie|s[aá]b|dom)[a-zé]*\.?,? +",
    re.I,
)
_MOST_QUOTED = 25  # items
_LONGEST_QUOTE = 80  # characters


@lru_cache(4096)
def plain(text: str) -> str:
    """'Radiación (MJ/m²)' becomes 'radiacion (mj/m2)'."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "°").replace("−", "-"))
    return (
        re.sub(r"\s+", " ", "".join(c for c in letters if not unicodedata.combining(c)))
        .lower()
        .strip()
    )


def mentions(text: str, words: str) -> bool:
    """Whether one of the `words` (a pattern) starts a word of the text. '_' separates words too."""
    return bool(re.search(rf"(?<![a-z])(?:{words})", plain(text)))


def without_weekday(text: str) -> str:
    start = _WEEKDAY.match(text)
    return text[start.end() :] if start else text


def quoted(items: Sequence[str | int]) -> str:
    """The file's own words, for a message: a few of them, and none too long."""
    shown = (
        item[:_LONGEST_QUOTE] if isinstance(item, str) else item for item in items[:_MOST_QUOTED]
    )
    text = ", ".join(map(repr, shown))
    return f"{text}, …" if len(items) > _MOST_QUOTED else text
