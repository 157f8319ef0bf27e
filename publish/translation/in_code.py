"""Extract the text for readers from solarlib and from the publishing tools.

A text is for readers if it is marked, with `say("…")`, `later("…")` or `InputError(name, "…")`.
"""

import ast
from collections.abc import Iterator
from pathlib import Path

from jinja2 import nodes

from publish.paths import PACKAGES, ROOT
from solarlib._html import templates

# Where the text is among each one's arguments.
MARKERS = {"say": 0, "later": 0, "InputError": 1}


def _marked_texts(source: str) -> list[ast.expr]:
    texts = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            place = MARKERS.get(ast.unparse(node.func).rpartition(".")[2])
            texts += [] if place is None else node.args[place : place + 1]
    return sorted(texts, key=lambda text: (text.lineno, text.col_offset))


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


def _refuse_built_text(text: ast.expr, file: str) -> None:
    """A text that is put together as the code runs would match nothing in the catalogue."""
    if isinstance(text, ast.Constant) or not _holds_a_literal(text):
        return
    kind = "an f-string" if isinstance(text, ast.JoinedStr) else "a text made of parts"
    raise ValueError(
        f"{file}, line {text.lineno}: {kind} cannot be translated. "
        'Mark each text whole, as in say("… {name} …", name=…).'
    )


def marked_in(source: str, file: str) -> list[str]:
    """The marked texts of one module, in order. `file` names it in an error."""
    texts = _marked_texts(source)
    for text in texts:
        _refuse_built_text(text, file)
    return list(dict.fromkeys(str(text.value) for text in texts if isinstance(text, ast.Constant)))


def marked_in_template(file: str) -> list[str]:
    """List the texts that a template gives to `say`, in order."""
    environment = templates.environment()
    assert environment.loader
    tree = environment.parse(environment.loader.get_source(environment, file)[0])
    calls = (call for call in tree.find_all(nodes.Call) if getattr(call.node, "name", "") == "say")
    return [call.args[0].value for call in calls if isinstance(call.args[0], nodes.Const)]


def sources() -> list[Path]:
    """List the modules and the templates."""
    found = (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.*")))
    return [path for path in found if path.suffix in (".py", ".html")]


def messages() -> Iterator[tuple[str, str]]:
    """Yield each text, with the file that holds it."""
    for path in sources():
        file, is_module = path.relative_to(ROOT).as_posix(), path.suffix == ".py"
        texts = marked_in(path.read_text("utf-8"), file) if is_module else marked_in_template(file)
        yield from ((text, file) for text in texts)
