"""The words that files use, in English and the languages of Spain, with no case or accents."""

import re
import unicodedata

from solarlib._calendar import MONTH_NAMES

_SPANISH = (
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
)
_MONTHS = {
    name[:length]: number
    for names in (map(str.lower, MONTH_NAMES), _SPANISH.split())
    for number, name in enumerate(names, 1)
    for length in (3, 4, None)
} | {"set": 9, "setiembre": 9}


def plain(text: str) -> str:
    """'Radiación (MJ/m²)' becomes 'radiacion (mj/m2)'."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "°").replace("−", "-"))
    return (
        re.sub(r"\s+", " ", "".join(c for c in letters if not unicodedata.combining(c)))
        .lower()
        .strip()
    )


def month_number(text: str) -> int | None:
    return _MONTHS.get(text.strip(" .").lower())


def mentions(text: str, words: str) -> bool:
    """Whether one of the `words` (a pattern) starts a word of the text. '_' separates words too."""
    return bool(re.search(rf"(?<![a-z])(?:{words})", plain(text)))
