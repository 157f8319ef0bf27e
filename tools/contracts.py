"""Two contracts for import-linter, which keep each package to what the others offer it."""

import ast
from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from importlinter import Contract, ContractCheck, output

_ROOT = Path(__file__).parents[1]
# Its __all__ is the readers' interface. The contract of layers says who may use its packages.
_LIBRARY = "solarlib"
_OF_NAMED_TUPLES = ("_fields", "_replace", "_asdict")


class _ListsFaults(Contract):
    def faults(self, graph: Any) -> Iterator[str]:
        raise NotImplementedError

    def check(self, graph: Any, verbose: bool, **_: Any) -> ContractCheck:
        faults = sorted(set(self.faults(graph)))
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for fault in check.metadata["faults"]:
            output.print_error(fault, bold=False)


def _is_inside(module: str, package: str) -> bool:
    return f"{module}.".startswith(f"{package}.")


class OnlyWhatIsOffered(_ListsFaults):
    """From outside a package, only what its `__all__` lists may be imported."""

    def faults(self, graph: Any) -> Iterator[str]:
        for importer in graph.modules:
            for imported in graph.find_modules_directly_imported_by(importer):
                while "." in imported:
                    imported, _, name = imported.rpartition(".")
                    if imported == _LIBRARY or _is_inside(importer, imported):
                        break
                    if name not in getattr(import_module(imported), "__all__", ()):
                        yield f"{importer} imports {imported}.{name}, which is not in its __all__."


def _package_of(path: Path) -> str:
    """Name the package that a file's underscore names are private to."""
    first, second, *deeper = path.relative_to(_ROOT).parts
    return f"{first}.{second}" if first == _LIBRARY and deeper else first


def _name_set_by(node: ast.AST) -> str:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return node.name
    is_set = isinstance(getattr(node, "ctx", None), ast.Store)
    return getattr(node, "id", getattr(node, "attr", "")) if is_set else ""


def _names_read_by(node: ast.AST) -> list[str]:
    if isinstance(node, ast.ImportFrom):
        return [alias.name for alias in node.names]
    return [node.attr] if isinstance(node, ast.Attribute) else []


class NoPrivateNames(_ListsFaults):
    """A name that starts with an underscore is read only inside a package that has it."""

    def faults(self, graph: Any) -> Iterator[str]:
        roots = self.session_options["root_packages"]
        paths = (path for root in roots for path in (_ROOT / root).rglob("*.py"))
        nodes = {path: list(ast.walk(ast.parse(path.read_bytes()))) for path in paths}
        owners = defaultdict(set)
        for path in nodes:
            for node in nodes[path]:
                owners[_name_set_by(node)].add(_package_of(path))
        for path in nodes:
            for name in (name for node in nodes[path] for name in _names_read_by(node)):
                is_private = name.startswith("_") and not name.endswith("_")
                is_own = any(_is_inside(_package_of(path), owner) for owner in owners[name])
                if is_private and not is_own and name not in _OF_NAMED_TUPLES:
                    yield f"{path.relative_to(_ROOT)} reads another package's {name}."
