"""Find the text for readers in solarlib and in the publishing tools."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from publish.paths import ROOT

MARKERS = ("say", "later")
_PUBLISHING = (
    "render/exercise_html", "render/form_html", "handouts/pdf", "render/practice_html",
    "handouts/sheets", "site/extension", "site/page_python", "handouts/slides", "notebooks/sources",
    "handouts/workbook", "site/theme_words", "site/script_messages", "render/pages",
    "notebooks/refresh",
)  # fmt: skip
# In these, text is for readers only if it is marked. The rest is for a terminal, or for a parser.
_ONLY_IF_MARKED = re.compile(
    r"publish/(?!inpage|site/script_messages).*|.*/(drawing|calendar|language|words)\.py"
    r"|.*/_readers/(names|units|providers/__init__)\.py"
)
_NOT_WORDS = re.compile(r"\$.*?\$|`.*?`|<[^<>]*>|\\[A-Za-z]+|\{\w+\}|\b(km|nm|kWh|Wh|cos|min)\b")
_A_PATTERN = re.compile(r"\S\||\(\?|\\d")
_NOT_TEXT = re.compile(
    r"offset points|data periods|Calibri|Etc/GMT.*|(Latitude|Slope|Azimuth): …|def .*|module .*"
    r"|sl\.check.*|from math .*|[GBDR](ef[da]?|dm|opt)|&emsp; |var\(.*|<.*>|.*=\".*\">|<svg .*"
    r"|sqrt |B_\{.*|.*, ES|\w+=\w+ \w+|window\.book.*|Daily|Monthly|About|Global horizontal, "
    r"field.*"
    r"|math domain error|expected a number in range|for \^|object is not callable|local variable"
    r"|name 'sen'",
    re.S,
)

Text = ast.Constant | ast.JoinedStr


def reads_as_text(node: Text) -> bool:
    """A word among others, or one with a capital. A lone word in lower case may be a key."""
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    text = "".join(str(part.value) if isinstance(part, ast.Constant) else "…" for part in parts)
    if _NOT_TEXT.fullmatch(text) or _A_PATTERN.search(re.sub(r"\$.*?\$|\|\w\|", "", text)):
        return False
    words = _NOT_WORDS.sub("…", text)
    has_company = " " in words and re.search(r"\b[a-zç]{2,}\b", words)
    return bool(has_company or re.search(r"\b[A-Z][a-z]{2,}\b", words))


def _is_marker(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS


def texts(node: ast.AST, is_marked: bool = False) -> Iterator[tuple[Text, bool]]:
    """Every string but docstrings, types and `__all__`, with whether a marker holds it."""
    if isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str):
        assert isinstance(node, Text)
        yield node, is_marked
        for part in getattr(node, "values", ()):
            yield from texts(part.value) if isinstance(part, ast.FormattedValue) else ()
        return
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    targets = [getattr(each, "id", "") for each in getattr(node, "targets", ())]
    if is_docstring or "__all__" in targets:
        return
    for name, value in ast.iter_fields(node):
        children = value if isinstance(value, list) else [value]
        for place, child in enumerate(children):
            if isinstance(child, ast.AST) and name not in ("annotation", "returns"):
                yield from texts(child, _is_marker(node) and (name, place) == ("args", 0))


def modules() -> list[Path]:
    publishing = [ROOT / "publish" / f"{name}.py" for name in _PUBLISHING]
    in_page = (ROOT / "publish" / "inpage").glob("*.py")
    return [*sorted((ROOT / "solarlib").rglob("*.py")), *sorted([*publishing, *in_page])]


def found(path: Path) -> list[Text]:
    guesses = not _ONLY_IF_MARKED.fullmatch(path.relative_to(ROOT).as_posix())
    every = texts(ast.parse(path.read_text(encoding="utf-8")))
    chosen = (node for node, is_marked in every if is_marked or (guesses and reads_as_text(node)))
    return sorted(chosen, key=lambda node: (node.lineno, node.col_offset))


def messages() -> Iterator[tuple[str, str]]:
    """Each text, with the file that holds it."""
    for path in modules():
        name = path.relative_to(ROOT).as_posix()
        for node in found(path):
            if isinstance(node, ast.JoinedStr):
                raise ValueError(
                    f"{name}, line {node.lineno}: an f-string cannot be translated. "
                    'Write it as say("… {name} …", name=…).'
                )
            yield str(node.value), name
