"""What a translation must have in common with its English."""

import re
from collections import Counter
from collections.abc import Iterator

WORDS_IN_MATHS = re.compile(r"(?<=\\text\{)[^{}]*[a-z]{2}[^{}]*(?=\})")
_MATHS = re.compile(r"\$.+?\$", re.S)
_WIDTH = re.compile(r":\d+(?=\})")  # of a printed column, which longer words may need to change
_KINDS = {"figura": "figure", "ejercicio": "exercise", "ejemplo": "example"}
_MENTION = re.compile(r"\b(figur[ea]|exercise|ejercicio|example|ejemplo) ([PABCF\d]\.\d+)", re.I)
# These are counted. The others may be said once for twice.
_COUNTED = {
    "numbers": r"[−+]?\d+(?:\.\d+)?",
    "equations and listings": r"\[\[\d+\]\]",
    "headings, rows and items": r"(?m)^(?:#+ |\||- )",
}
_LISTED = {
    "placeholders": r"\{[^{}]+\}|<\w+>",
    "code": r"`[^`]+`|\b[a-z_]+=",
    "links": r"\]\([^)]*\)",
    "references": r"\([PABF\d]\.\d+\)",
}


def _parts(text: str) -> dict[str, Counter[str]]:
    maths = {WORDS_IN_MATHS.sub("", each) for each in _MATHS.findall(text)}
    rest = _WIDTH.sub("", _MATHS.sub(" ", text))
    parts = {kind: Counter(re.findall(pattern, rest)) for kind, pattern in _COUNTED.items()}
    parts |= {kind: Counter({*re.findall(pattern, rest)}) for kind, pattern in _LISTED.items()}
    mentions = ((word.lower(), number) for word, number in _MENTION.findall(rest))
    parts["references"].update({f"{_KINDS.get(word, word)} {number}" for word, number in mentions})
    return parts | {"maths": Counter(maths)}


def differences(english: str, translation: str) -> Iterator[str]:
    theirs = _parts(translation)
    for kind, ours in _parts(english).items():
        if lacks := sorted((ours - theirs[kind]).elements()):
            yield f"among its {kind} it lacks {', '.join(lacks)}"
        if adds := sorted((theirs[kind] - ours).elements()):
            yield f"among its {kind} it adds {', '.join(adds)}"
