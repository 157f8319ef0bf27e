"""What one statement may read, set and change, judged from its text. In doubt, it may."""

import ast
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

# Their functions keep no state and leave their arguments alone, but for the cases in `_is_safe`.
LIBRARIES = {"solarlib", "numpy", "pandas", "math", "statistics"}
# numpy's random numbers are state that has no name in the reader's code.
RANDOM = "numpy.random"
# These change nothing, and their result holds none of their arguments.
_MEASURES = {
    "print", "display", "len", "round", "abs", "int", "float", "str", "repr", "bool", "range",
    "divmod", "isinstance",
}  # fmt: skip
# These change nothing, but their result may hold their arguments.
_COLLECTORS = {"list", "tuple", "dict", "set", "sorted", "min", "max", "sum"}
_SAFE_METHODS = {
    "items", "keys", "values", "copy", "round", "astype", "mean", "std", "min", "max", "sum",
    "clip", "fillna", "rename_axis", "value_counts", "format", "compare", "check",
}  # fmt: skip
_UNSAFE_KEYWORDS = {"out", "inplace", "chunksize"}
# These change a module's settings or a file, which any later cell may feel.
_SETTINGS = {"language", "seed", "seterr", "use", "rc", "filterwarnings", "simplefilter", "chdir"}
_WRITERS = ("open", "write", "save", "mkdir", "unlink", "to_csv", "to_xlsx", "to_excel", "to_json")
_REFLECTION = {"exec", "eval", "globals", "locals", "vars", "dir"}


@dataclass
class Effects:
    """`reads` are the names that it uses before it has set them, and `shares` those of them whose
    value may end up in a name that it `sets`. Those in `surely_sets` lose their old value.

    A function or a generator that it makes has `later_reads` and `later_sets`, when it is used.
    """

    reads: set[str] = field(default_factory=set)
    shares: set[str] = field(default_factory=set)
    sets: set[str] = field(default_factory=set)
    surely_sets: set[str] = field(default_factory=set)
    later_reads: set[str] = field(default_factory=set)
    later_sets: set[str] = field(default_factory=set)
    imports: dict[str, str] = field(default_factory=dict)
    changes_values: bool = False  # as in xs[0] = 1
    runs_unknown_code: bool = False  # as in f(xs), or xs.pop()
    is_felt_everywhere: bool = False  # as in pd.set_option(…)
    reaches_any_name: bool = False  # as in eval(…)
    only_looks: bool = False  # as in sl.check_code(…)


class _Reader(ast.NodeVisitor):
    """Visits the parts of a statement in the order in which they run."""

    def __init__(self, statement: ast.AST, imports: Mapping[str, str]) -> None:
        self.statement = statement
        self.imports = imports
        self.found = Effects()
        self.is_sharing = True

    def _visit_all(self, *nodes: ast.AST | None) -> None:
        for node in nodes:
            if node is not None:
                self.visit(node)

    def _visit_branch(self, *nodes: ast.AST | None) -> None:
        """Code that may not run, so that the names which it sets may keep their old values."""
        before = set(self.found.surely_sets)
        self._visit_all(*nodes)
        self.found.surely_sets = before

    def _visit_unshared(self, *nodes: ast.AST) -> None:
        before = self.is_sharing
        self.is_sharing = False
        self._visit_all(*nodes)
        self.is_sharing = before

    def _read(self, name: str) -> None:
        if name not in self.found.surely_sets:
            self.found.reads.add(name)
            if self.is_sharing:
                self.found.shares.add(name)

    def _set(self, name: str) -> None:
        self.found.sets.add(name)
        self.found.surely_sets.add(name)

    def _imported_path(self, node: ast.expr) -> list[str]:
        """For np.random.rand: numpy, random, rand. It is empty for what is not of a module."""
        if isinstance(node, ast.Name):
            origin = self.found.imports.get(node.id) or self.imports.get(node.id)
            return origin.split(".") if origin else []
        if isinstance(node, ast.Attribute) and (path := self._imported_path(node.value)):
            return [*path, node.attr]
        return self._imported_path(node.value) if isinstance(node, ast.Subscript) else []

    # Names.

    def visit_Name(self, node: ast.Name) -> None:
        if not isinstance(node.ctx, ast.Store):
            self._read(node.id)
        if not isinstance(node.ctx, ast.Load):
            self._set(node.id)

    def visit_arg(self, node: ast.arg) -> None:
        self._visit_all(node.annotation)
        self._set(node.arg)

    def visit_Global(self, node: ast.Global) -> None:
        self.found.later_sets.update(node.names)

    def visit_Import(self, node: ast.Import) -> None:
        for alias in node.names:
            package = alias.name.partition(".")[0]
            self._import(alias.asname or package, alias.name if alias.asname else package)
            if "." in alias.name and not alias.asname:  # it adds to what the name already has
                self.found.surely_sets.discard(package)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> None:
        for alias in node.names:
            self._import(alias.asname or alias.name, f"{node.module}.{alias.name}")
            self.found.is_felt_everywhere |= alias.name == "*"

    def _import(self, name: str, path: str) -> None:
        self._set(name)
        self.found.imports[name] = path

    # Assignments.

    def visit_Assign(self, node: ast.Assign) -> None:
        self._visit_all(node.value, *node.targets)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> None:
        if node.value:
            self._visit_all(node.value, node.annotation, node.target)

    def visit_NamedExpr(self, node: ast.NamedExpr) -> None:
        self.visit(node.value)
        self._visit_branch(node.target)

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        if isinstance(node.target, ast.Name):
            self._read(node.target.id)
        self.found.changes_values = True
        self._visit_all(node.value, node.target)

    def _visit_part(self, node: ast.Attribute | ast.Subscript) -> None:
        if not isinstance(node.ctx, ast.Load):
            self.found.changes_values = True
            self.found.is_felt_everywhere |= bool(self._imported_path(node))
        self.generic_visit(node)

    visit_Attribute = visit_Subscript = _visit_part

    # Branches and loops.

    def _visit_test(self, node: ast.If | ast.While) -> None:
        self.visit(node.test)
        self._visit_branch(*node.body)
        self._visit_branch(*node.orelse)

    visit_If = visit_While = _visit_test

    def visit_For(self, node: ast.For) -> None:
        self.visit(node.iter)
        self._visit_branch(node.target, *node.body)
        self._visit_branch(*node.orelse)

    def _visit_each_apart(self, node: ast.AST) -> None:
        for part in ast.iter_child_nodes(node):
            self._visit_branch(part)

    visit_Try = visit_TryStar = visit_Match = _visit_each_apart

    def _visit_capture(self, node: Any) -> None:
        if name := getattr(node, "name", None) or getattr(node, "rest", None):
            self._set(name)
        self.generic_visit(node)

    visit_ExceptHandler = visit_MatchAs = visit_MatchStar = visit_MatchMapping = _visit_capture

    def visit_With(self, node: ast.With) -> None:
        self.found.runs_unknown_code = True
        self.generic_visit(node)

    # Code with names of its own.

    def _visit_scope(self, nodes: Iterable[ast.AST]) -> set[str]:
        """It returns the names that the code takes from outside."""
        outside = self.found
        inside = _Reader(self.statement, {**self.imports, **outside.imports})
        inside._visit_all(*nodes)
        for name in inside.found.reads:
            self._read(name)
        outside.later_reads |= inside.found.later_reads
        outside.later_sets |= inside.found.later_sets
        outside.changes_values |= inside.found.changes_values
        outside.runs_unknown_code |= inside.found.runs_unknown_code
        outside.reaches_any_name |= inside.found.reaches_any_name
        outside.is_felt_everywhere |= inside.found.is_felt_everywhere
        return inside.found.reads

    def _visit_definition(self, node: Any) -> None:
        if hasattr(node, "args"):  # the default in f(x=x) is the x outside
            self._visit_all(*node.args.defaults, *node.args.kw_defaults)
        parts = list(ast.iter_child_nodes(node))
        self.found.later_reads |= self._visit_scope(parts)
        if isinstance(node, ast.ClassDef):  # a method does not see the names of its class
            for part in parts:
                self.found.later_reads |= self._visit_scope([part])
        self.found.runs_unknown_code = True
        if hasattr(node, "name"):
            self._set(node.name)

    visit_FunctionDef = visit_AsyncFunctionDef = visit_Lambda = visit_ClassDef = _visit_definition

    def visit_comprehension(self, node: ast.comprehension) -> None:
        self._visit_all(node.iter, node.target, *node.ifs)

    def _visit_comprehension(self, node: Any) -> None:
        reads = self._visit_scope([*node.generators, *ast.iter_child_nodes(node)])
        named = (each for each in ast.walk(node) if isinstance(each, ast.NamedExpr))
        self.found.sets.update(each.target.id for each in named)
        if isinstance(node, ast.GeneratorExp):
            self.found.later_reads |= reads
            self.found.runs_unknown_code = True

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _visit_comprehension

    # Calls.

    def visit_JoinedStr(self, node: ast.JoinedStr) -> None:
        self._visit_unshared(*node.values)

    def visit_Expr(self, node: ast.Expr) -> None:
        path = self._imported_path(node.value.func) if isinstance(node.value, ast.Call) else []
        # It tries a function many times, which a later exercise must not wait for.
        self.found.only_looks |= path == ["solarlib", "check_code"] and node is self.statement
        # What is called for no result, such as np.put(…), is called for its effect.
        self.found.changes_values |= path[:1] == ["numpy"]
        self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> None:
        path = self._imported_path(node.func)
        name = path[-1] if path else getattr(node.func, "id", getattr(node.func, "attr", ""))
        is_bare = isinstance(node.func, ast.Name) and not path
        if path[:2] == RANDOM.split("."):
            self._read(RANDOM)
        self.found.runs_unknown_code |= not _is_safe(node, name, path)
        self.found.is_felt_everywhere |= _is_felt_everywhere(node, name, path)
        self.found.reaches_any_name |= is_bare and name in _REFLECTION
        if path[:1] == ["solarlib"] or (is_bare and name in _MEASURES):
            self._visit_unshared(*ast.iter_child_nodes(node))
        else:
            self.generic_visit(node)


def _is_safe(call: ast.Call, name: str, path: list[str]) -> bool:
    if any(keyword.arg in _UNSAFE_KEYWORDS for keyword in call.keywords):
        return False
    if path:
        return path[0] in LIBRARIES and "random" not in path
    if isinstance(call.func, ast.Name):
        return name in _MEASURES | _COLLECTORS
    return name in _SAFE_METHODS


def _is_felt_everywhere(call: ast.Call, name: str, path: list[str]) -> bool:
    if name.startswith(_WRITERS) and (call.args or call.keywords or not name.startswith("to_")):
        return True
    is_setting = name in _SETTINGS or name.startswith(("set_", "reset_")) or "rcParams" in path
    return bool(path) and is_setting


def of(code: ast.AST, imports: Mapping[str, str]) -> Effects:
    """`imports` gives the full name of what has been imported, as {"np": "numpy"}."""
    reader = _Reader(code, imports)
    reader.visit(code)
    return reader.found
