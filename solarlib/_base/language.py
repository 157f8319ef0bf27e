"""Text for readers, in their language.

English is the source, and locale/es.po the Spanish. `run.py translate` compiles that to es.mo.
"""

import gettext
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ENGLISH, SPANISH = "en", "es"
NAMES = {ENGLISH: "English", SPANISH: "Español"}
FOLDER = Path(__file__).parents[1] / "locale"
# Braces that name none of the values, such as those of LaTeX, are left alone.
PLACE = re.compile(r"\{([a-z_]{3,}=|\w+)(![rs])?(:[^{}]*)?\}")

_current = ENGLISH


def language(code: str | None = None) -> str | None:
    """Choose the language of figures, exercises, notes and errors: "en" (English) or "es".

    Call it first: what has been computed keeps its notes. Python's names stay English, and so do
    the keys of results. With no `code`, it returns the one in use.
    """
    global _current
    if code is None:
        return _current
    if not isinstance(code, str) or code.strip().lower() not in NAMES:
        raise ValueError(say('code must be "en" or "es", but is {code}.', code=repr(code)[:80]))
    _current = code.strip().lower()
    return None


def current() -> str:
    return _current


@contextmanager
def using(code: str) -> Iterator[None]:
    before = _current
    language(code)
    try:
        yield
    finally:
        language(before)


_in_use: dict[str, Callable[[str], str]] = {ENGLISH: str}


def substitute(code: str, translations: Mapping[str, str]) -> None:
    """Use these in place of the language's file. The book's build gives ones that it checks."""
    _in_use[code] = lambda text: translations.get(text, text)


def translated(template: str) -> str:
    if _current not in _in_use:
        with (FOLDER / f"{_current}.mo").open("rb") as file:
            _in_use[_current] = gettext.GNUTranslations(file).gettext
    return template and _in_use[_current](template)  # gettext gives its header for ""


class Phrase(str):
    """A text that keeps its English `template` and its `values`, so that it can be said again."""

    template: str
    values: Mapping[str, Any]


def filled(text: str, values: Mapping[str, Any]) -> str:
    """Put each of the `values` in its named place. A place such as {unit=} names an option."""

    def fill(place: re.Match[str]) -> str:
        if place[1].endswith("="):
            return values.get(place[1], place[1])
        return place[0].format(**values) if place[1] in values else place[0]

    return PLACE.sub(fill, text) if values or "=}" in text else text


def _phrase(template: str, wording: str, values: Mapping[str, Any]) -> Phrase:
    phrase = Phrase(filled(wording, values))
    phrase.template, phrase.values = template, values
    return phrase


def later(text: str, /, **values: Any) -> str:
    """Mark English text that is written as a module loads, for `say` to translate later."""
    return _phrase(text, text, values)


def say(text: str, /, **values: Any) -> str:
    """Return the text in the reader's language, with each of the `values` in its named place."""
    if isinstance(text, Phrase):
        values = {**text.values, **values}
        text = text.template
    said = {name: say(each) if isinstance(each, Phrase) else each for name, each in values.items()}
    return _phrase(text, translated(text), said)


def joined(parts: Iterable[str], gap: str = " ") -> str:
    """Join the texts that are not empty. Unlike `str.join`, it keeps each one's `Phrase`."""
    named = {f"_{place}": part for place, part in enumerate(parts) if part}
    template = gap.join(f"{{{name}}}" for name in named)
    return _phrase(template, template, named)


def with_subscripts(latex: str) -> str:
    """The few subscripts that are English words, in the reader's language."""
    if _current == ENGLISH:
        return latex
    words = dict(zip(_SUBSCRIPTS.split(), say(_SUBSCRIPTS).split(), strict=True))
    return _SUBSCRIPT.sub(lambda found: _WORD.sub(lambda w: words.get(w[0], w[0]), found[0]), latex)


_SUBSCRIPT = re.compile(r"(?<=_\{)[\w,]+(?=\})")
_WORD = re.compile(r"\w+")
_SUBSCRIPTS = later(
    "clock noon sunrise low high chain fixed land module hut pump goal summer winter clear day "
    "Jan Jul sunset best"
)
