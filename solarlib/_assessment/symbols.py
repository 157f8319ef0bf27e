"""The paper's symbols where there is no MathJax: in a spreadsheet, and in a page of feedback."""

import re
import unicodedata

Runs = list[tuple[str, str]]  # each text, and its level as writing.Scripted names it

_LEVELS = {"_": "subscript", "^": "superscript"}
_ACCENTS = {"bar": "\N{COMBINING MACRON}", "hat": "\N{COMBINING CIRCUMFLEX ACCENT}"}
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(.))")


def _letter(command: re.Match[str]) -> str:
    """Turn \\beta into β. What is no Greek letter, such as \\cos, keeps its name."""
    name = command[1]
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMB', 'LAM')}")
    except KeyError:
        return f"{name} "


def runs(latex: str) -> Runs:
    """Split a quantity's symbol into its letters, its subscripts and its superscripts."""
    text = re.sub(r"\\(bar|hat)\{(\w)\}", lambda m: m[2] + _ACCENTS[m[1]], latex)
    text = re.sub(r"\\([A-Za-z]+) ?", _letter, text).replace("'", "′")
    first, *pieces = _SCRIPT.split(unicodedata.normalize("NFC", text))
    found = [(first, "baseline")]
    for sign, group, letter, after in zip(*[iter(pieces)] * 4, strict=True):
        found += [(group or letter, _LEVELS[sign]), (after, "baseline")]
    return [run for run in found if run[0]]


def as_text(latex: str) -> str:
    return "".join(text for text, _ in runs(latex))


def maths_as_text(markdown: str) -> str:
    return re.sub(r"\$(.+?)\$", lambda maths: as_text(maths[1]), markdown)
