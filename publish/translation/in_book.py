"""Make a notebook in another language from the English one. Its code and equations exist once."""

import ast
import copy
import io
import re
import tokenize
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from publish.paths import ROOT
from publish.translation import checked
from publish.translation.comparing import WORDS_IN_MATHS
from solarlib._base import language
from solarlib._base.language import say

Translate = Callable[[str], str]

FOLDER = ROOT / "book" / language.SPANISH
# In the metadata of a translated cell or slide: the English, from which its anchor is made.
ENGLISH_KEY = "english"
# In the metadata of a cell of code: some of its text, or of its output, is still in English.
UNTRANSLATED_KEY = "untranslated"
_KEPT_APART = re.compile(r"^\$\$\n.*?\n\$\$$|^```.*?^```$", re.S | re.M)
_STAND_IN = re.compile(r"\[\[(\d+)\]\]")
_IMPORT = "import solarlib as sl"
_NOT_WORDS = re.compile(r"\$.*?\$|\{.*?\}|\b(k?Wh|cos|km)\b")


def translator(name: str) -> checked.Checked:
    return checked.of(FOLDER / f"{name}.po")


def notice() -> str:
    """The mark of a passage that is shown in English."""
    return f'<em class="untranslated">({say("In English: its translation is not ready.")})</em>'


def english(cell: Any) -> str:
    return cell.metadata.get(ENGLISH_KEY, cell.source)


def with_language(code: str) -> str:
    """A notebook chooses its language as soon as it has imported the library."""
    if language.current() == language.ENGLISH:
        return code
    return code.replace(_IMPORT, f'{_IMPORT}\n\nsl.language("{language.current()}")', 1)


def _prose(markdown: str, translate: Translate) -> str:
    """A cell is one text, in which [[1]], [[2]], … stand for its equations and listings."""
    blocks: list[str] = []

    def set_apart(block: re.Match[str]) -> str:
        blocks.append(WORDS_IN_MATHS.sub(lambda words: translate(words[0]), block[0]))
        return f"[[{len(blocks)}]]"

    text = translate(_KEPT_APART.sub(set_apart, markdown))
    return language.with_subscripts(_STAND_IN.sub(lambda place: blocks[int(place[1]) - 1], text))


def _arguments(code: str) -> set[int]:
    """Where the strings that go straight to the library begin, as bytes. They are its names."""
    starts = [0]
    for line in code.encode().splitlines(keepends=True):
        starts.append(starts[-1] + len(line))
    calls = (node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call))
    ours = (call for call in calls if ast.unparse(call.func).startswith("sl."))
    given = (each for call in ours for each in [*call.args, *(k.value for k in call.keywords)])
    return {starts[each.lineno - 1] + each.col_offset for each in given}


def _tokens(code: str) -> Iterator[tuple[int, int]]:
    """The span of each comment and string. From Python 3.12, an f-string comes in pieces."""
    starts, opened = [0], []
    for line in code.splitlines(keepends=True):
        starts.append(starts[-1] + len(line))
    for token in tokenize.generate_tokens(io.StringIO(code).readline):
        kind = tokenize.tok_name[token.type]
        if kind not in ("STRING", "COMMENT", "FSTRING_START", "FSTRING_END"):
            continue
        start, end = (starts[row - 1] + column for row, column in (token.start, token.end))
        if kind == "FSTRING_START":
            opened.append(start)
        elif kind == "FSTRING_END":
            start = opened.pop()
        if not opened:
            yield start, end


def _is_label(text: str, listed: Collection[str]) -> bool:
    words = _NOT_WORDS.sub("…", text)
    has_company = " " in words and re.search(r"\b[a-z]{2,}\b", words)
    return bool(text in listed or has_company or re.search(r"\b[A-Z][a-z]{2,}\b", words))


def _code(code: str, listed: Collection[str], translate: Translate) -> str:
    """Comments, and strings that read as text. A lone word in lower case must be `listed`."""
    names, pieces, done = _arguments(code), [], 0
    for start, end in _tokens(code):
        token = code[start:end]
        opening, text, closing = re.findall(r"""^(# |\w*["'])(.*?)(["']?)$""", token, re.S)[0]
        if opening == "# ":
            text, closing = text + closing, ""
            is_text = not re.match(r"[\w., ]+ \+?= |\(|\w+\.\w+\(", text) or "# " in text
        else:
            is_text = _is_label(text, listed) and len(code[:start].encode()) not in names
        pieces += [code[done:start], opening + translate(text) + closing if is_text else token]
        done = end
    return "".join([*pieces, code[done:]])


def _metadata(metadata: Any, translate: Translate) -> None:
    metadata.pop("numbers", None)  # they are checked in the English, and must be the same here
    if slide := metadata.get("slide"):
        slide[ENGLISH_KEY], slide["title"] = slide["title"], translate(slide["title"])
        slide["points"] = [translate(point) for point in slide.get("points", ())]
    for number, name in metadata.get("equations", {}).items():
        metadata["equations"][number] = translate(name)
    for entry in metadata.get("code", {}).values():
        entry[:] = [translate(item) if " " in item else item for item in entry]


def marking(translations: Mapping[str, str]) -> Translate:
    """Translate short texts. One with no translation carries its own mark."""
    return lambda text: translations.get(text) or f"{text} {notice()}"


def _translate_cell(cell: Any, listed: Collection[str], translations: Mapping[str, str]) -> None:
    missing = []

    def translate(text: str) -> str:
        if text not in translations:
            missing.append(text)
        return translations.get(text, text)

    if cell.cell_type == "code":
        cell.source = with_language(_code(cell.source, listed, translate))
        cell.outputs = []
        cell.execution_count = None
        if missing:
            cell.metadata[UNTRANSLATED_KEY] = True
    elif "compiled" not in cell.metadata:
        cell.metadata[ENGLISH_KEY] = cell.source
        cell.source = _prose(cell.source, translate)
        if missing:  # at the end, since a heading or a caption is known by how it begins
            cell.source += f"\n\n{notice()}"
    _metadata(cell.metadata, marking(translations))


def notebook(source: Any, translations: Mapping[str, str]) -> Any:
    """A text that the `translations` lack stays in English, and its cell is marked."""
    result = copy.deepcopy(source)
    listed = [label for cell in source.cells for label in cell.metadata.get("labels", ())]
    for cell in result.cells:
        _translate_cell(cell, listed, translations)
    return result


def settings(config: Any, toc: Any, translations: Mapping[str, str]) -> tuple[Any, Any]:
    config, toc = copy.deepcopy((config, toc))
    sphinx = config["sphinx"]["config"]
    sphinx["language"] = language.current()
    logo = sphinx["html_theme_options"]["logo"]
    captions = [(part, "caption") for part in toc["parts"]]
    for holder, key in [(config, "title"), (config, "author"), (logo, "text"), *captions]:
        holder[key] = translations.get(holder[key], holder[key])
    return config, toc
