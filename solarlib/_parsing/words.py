"""Text as the grammars compare it, and the rules that respell it."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

Rules = tuple[tuple[str, str], ...]  # (pattern, replacement), to apply in turn

_MARKS = str.maketrans("º˚−–⁻′’´″”", "°°---'''\"\"")
_POWER_OF_TEN = re.compile("(?<=10)(?=[⁻⁰¹²³⁴⁵⁶])")


@lru_cache(4096)
def simplified(text: str) -> str:
    """Drop capitals, accents and spare spaces: 'Radiación (MJ/m²)' becomes 'radiacion (mj/m2)'."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", _POWER_OF_TEN.sub("^", text).translate(_MARKS))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(text.lower().split())


def respelled(text: str, rules: Iterable[tuple[str, str]]) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text
