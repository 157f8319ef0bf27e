"""Extract the text for readers from solarlib and from the publishing tools.

A text is for readers if it is marked, with `say("…")` or `later("…")`.
"""

import ast
import io
from collections.abc import Iterator
from pathlib import Path

from babel.messages.extract import extract

from publish.paths import PACKAGES, ROOT

MARKERS = ("say", "later")


def _marked_calls(source: str) -> list[ast.Call]:
    calls = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and node.args:
            function = ast.unparse(node.func).rpartition(".")[2]
            if function in MARKERS:
                calls.append(node)
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _holds_a_literal(node: ast.AST) -> bool:
    """A key or a function's argument does not count, as in `MESSAGES["first"]`."""
    if isinstance(node, ast.JoinedStr):
        return True
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str)
    if isinstance(node, ast.Subscript):
        return _holds_a_literal(node.value)
    if isinstance(node, ast.Call):
        return _holds_a_literal(node.func)
    return any(_holds_a_literal(child) for child in ast.iter_child_nodes(node))


def _refuse_built_text(call: ast.Call, file: str) -> None:
    """A text that is put together as the code runs would match nothing in the catalogue."""
    text = call.args[0]
    if isinstance(text, ast.Constant) or not _holds_a_literal(text):
        return
    kind = "an f-string" if isinstance(text, ast.JoinedStr) else "a text made of parts"
    raise ValueError(
        f"{file}, line {text.lineno}: {kind} cannot be translated. "
        'Mark each text whole, as in say("… {name} …", name=…).'
    )


def marked_in(source: str, file: str) -> list[str]:
    """The marked texts of one module, in order. `file` names it in an error."""
    calls = _marked_calls(source)
    for call in calls:
        _refuse_built_text(call, file)
    # Babel overlooks a marker inside an f-string, or deep in another marker's arguments.
    # So it is given each call on a line of its own.
    lines = "\n".join(ast.unparse(call) for call in calls)
    found = extract("python", io.BytesIO(lines.encode()), keywords=dict.fromkeys(MARKERS))
    return list(dict.fromkeys(str(text) for _line, text, _comments, _context in found))


def modules() -> list[Path]:
    return [path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py"))]


def messages() -> Iterator[tuple[str, str]]:
    """Each text, with the file that holds it."""
    for path in modules():
        file = path.relative_to(ROOT).as_posix()
        for text in marked_in(path.read_text(encoding="utf-8"), file):
            yield text, file
