"""The lines of solarlib that compute an equation, taken from its source."""

import ast
import re
import subprocess
import textwrap
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from ruff import find_ruff_bin

import solarlib
from publish import files
from solarlib._base.language import later, say

_COLUMNS = 76  # what the page's column shows without wrapping
_COMMENT = re.compile(r"(?<=# ).*")
_HELPERS = {
    r"(?<![.\w])(sin|cos|tan|arccos|arctan2)\(": later("Angles are in degrees."),
    r"(?<![.\w])ratio\(": later("`ratio` divides, and gives 0 in place of a division by 0."),
    r"(?<![.\w])arccos\(": later("`arccos` first clips its argument to the range from −1 to 1."),
    r"inv_cdf\(": later("`inv_cdf` gives 1.96 for a probability of 0.975, and 1.28 for 0.9."),
    r"\bDIRT\b": later("`DIRT` is the table of the degrees of dirt."),
    r"\bTINY\b": later("`TINY` is 0, but for rounding error."),
    r"\[\(\)\]": later("`[()]` turns an array of one value back into a number."),
    r"polyval\(": later("`polyval` takes the coefficients from the highest power down."),
}


def _module_and_path(name: str) -> tuple[Path, list[str]]:
    """'geometry.Sun.azimuth' is in geometry.py, at Sun and then azimuth."""
    place, parts = Path(solarlib.__file__).parent, name.split(".")
    while (place / parts[0]).is_dir():
        place /= parts.pop(0)
    return place / f"{parts[0]}.py", parts[1:]


def _members(node: ast.AST) -> dict[str, ast.stmt]:
    found: dict[str, ast.stmt] = {}
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.FunctionDef | ast.ClassDef):
            found[child.name] = child
        elif isinstance(child, ast.Assign) and isinstance(child.targets[0], ast.Name):
            found[child.targets[0].id] = child
    return found


def _as_shown(node: ast.stmt, lines: list[str]) -> str:
    """A function's body is kept to the letter. Its types and its docstring are left out."""
    if not isinstance(node, ast.FunctionDef):
        return "\n".join(lines[node.lineno - 1 : node.end_lineno]).removesuffix("  # fmt: skip")
    first = node.body[0]
    start = first.end_lineno if ast.get_docstring(node) else first.lineno - 1
    body = textwrap.dedent("\n".join(lines[start : node.end_lineno]))
    for argument in (*node.args.args, *node.args.kwonlyargs):
        argument.annotation = None
    return f"def {node.name}({ast.unparse(node.args)}):\n{textwrap.indent(body, '    ')}"


def _pieces(name: str) -> list[str]:
    """The function, after the constants and the private helpers of its module that it uses."""
    file, path = _module_and_path(name)
    text = file.read_text(encoding="utf-8") if file.exists() else ""
    module = ast.parse(text)
    members = _members(module)
    try:
        function = members[path[0]] if len(path) == 1 else _members(members[path[0]])[path[1]]
    except (KeyError, IndexError):
        raise ValueError(f"An equation names {name!r}, and solarlib has no such code.") from None
    wanted = [function]
    for node in wanted:  # it grows as helpers are found
        used = (part.id for part in ast.walk(node) if isinstance(part, ast.Name))
        local = (members[key] for key in used if key in members and _is_helper(key, members[key]))
        wanted += [helper for helper in dict.fromkeys(local) if helper not in wanted]
    return [_as_shown(node, text.splitlines()) for node in wanted]


def _is_helper(name: str, node: ast.stmt) -> bool:
    """Checks of the arguments are left out, and so are tables that the book prints."""
    is_check = any(isinstance(part, ast.Raise) for part in ast.walk(node))
    is_short_constant = name.isupper() and node.lineno == node.end_lineno
    return is_short_constant or (name.startswith("_") and not is_check)


@cache
def code(names: tuple[str, ...]) -> str:
    found = dict.fromkeys(piece for name in names for piece in _pieces(name))
    pieces = sorted(found, key=lambda piece: piece.startswith("def "))  # constants first
    command = [find_ruff_bin(), "format", "--isolated", f"--line-length={_COLUMNS}", "-"]
    source = "\n\n".join(pieces)
    fit = partial(subprocess.check_output, command, input=source, encoding="utf-8")
    fitted = files.remembered(
        f"code/{files.digest(*names)[:12]}", files.digest(source, *command), fit
    )
    return fitted.strip().replace("\n\n\n", "\n\n")


def functions_in(entry: Sequence[str]) -> tuple[str, ...]:
    """An equation's entry lists its functions, and may end with a sentence about them."""
    return tuple(item for item in entry if " " not in item)


def comments(entry: Sequence[str]) -> list[str]:
    pieces = (piece for name in functions_in(entry) for piece in _pieces(name))
    return [comment for piece in pieces for comment in _COMMENT.findall(piece)]


def fold(entry: Sequence[str]) -> str:
    """Markdown that opens to the code. It works on the site and in a notebook."""
    names = functions_in(entry)
    lines = _COMMENT.sub(lambda comment: say(comment[0]), code(names))
    public = [f"<code>sl.{name}</code>" for name in names if _is_reachable(name)]
    summary = say("In Python") + (f": {', '.join(public)}" if public else "")
    notes = [item for item in entry if item not in names]
    notes += [say(note) for pattern, note in _HELPERS.items() if re.search(pattern, lines)]
    parts = [f'<details class="source"><summary>{summary}</summary>', f"```python\n{lines}\n```"]
    return "\n\n".join(filter(None, [*parts, " ".join(notes), "</details>"]))


def _is_reachable(name: str) -> bool:
    """Whether a reader can call it by this name."""
    module, *rest = name.split(".")
    return module in solarlib.__all__ and not any(part.startswith("_") for part in rest)
