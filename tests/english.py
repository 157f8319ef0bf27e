"""Tell English words from Spanish ones."""

import re
from functools import cache

from publish.translation import catalogues

_SET_APART = re.compile(
    r"\$.*?\$|`.*?`|(?<!\*)\*[^*]+\*(?!\*)|\{.*?\}|<.*?>|\]\(.*?\)|\w*_\w*", re.S
)
_NOT_PROSE = re.compile(
    r"\$\$.*?\$\$|\$.*?\$|\\\(.*?\\\)|\\\[.*?\\\]|`.*?`|\w*_\w*|\w+[(=]|\w+\.\w+", re.S
)
_OF_THE_THEME = """search skip back top download print fullscreen toggle previous next contents
navigation copyright copy light dark system source results section settings color close"""


def words(text):
    return set(re.findall(r"[^\W\d_]{2,}", text.lower()))


@cache
def vocabulary():
    """The words of the English that its translation never uses, and the theme's own."""
    english, spanish = words(_OF_THE_THEME), set()
    for path in catalogues.wanted():
        for message in (each for each in catalogues.read(path) if each.id):
            english |= words(_SET_APART.sub(" ", message.id))
            spanish |= words(_SET_APART.sub(" ", message.string))
    return english - spanish


def english_in(text):
    """Maths and Python's names are the same in both editions."""
    prose = re.sub(_NOT_PROSE, " ", text)
    return sorted(words(prose) & vocabulary())
