"""Which statements of a page's earlier cells a cell depends on.

To run them all would load packages and repeat long work for nothing. So a statement is kept if it
may set a name that the cell needs, or may change that name's value. After `ys = xs`, the two names
are in one *family*, and `ys.pop()` is kept for a cell that reads `xs`.
"""

import ast
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from app import effects
from app.effects import Effects


@dataclass(eq=False)
class _Family:
    """Values that may be the same one, or hold one another.

    It `is_active` if merely using it may run code, as with a function or an iterator.
    """

    changed_by: set[int] = field(default_factory=set)
    later_reads: set[str] = field(default_factory=set)
    later_sets: set[str] = field(default_factory=set)
    is_active: bool = False
    is_felt_everywhere: bool = False


class _History:
    """Follows the statements in order. Each is known by its position."""

    def __init__(self) -> None:
        self.depends_on: list[set[int]] = []
        self.always_kept: set[int] = set()
        self._set_by: dict[str, set[int]] = defaultdict(set)
        self._families: dict[str, set[_Family]] = defaultdict(lambda: {_Family()})
        self._families[effects.RANDOM] = {_Family()}
        self._imports: dict[str, str] = {}

    def _families_of(self, names: Iterable[str]) -> set[_Family]:
        """A library is in none, or it would tie together all that has ever been given to it."""
        return {
            family
            for name in names
            if self._imports.get(name, "").partition(".")[0] not in effects.LIBRARIES
            for family in self._families.get(name, ())
        }

    def _with_later_reads(self, names: set[str]) -> set[str]:
        """A function reads its names when it is called, and may call others."""
        while True:
            more = {name for family in self._families_of(names) for name in family.later_reads}
            if more <= names:
                return names
            names = names | more

    def _joined(self, families: set[_Family]) -> _Family:
        whole = _Family()
        for family in families:
            whole.changed_by |= family.changed_by
            whole.later_reads |= family.later_reads
            whole.later_sets |= family.later_sets
            whole.is_active |= family.is_active
            whole.is_felt_everywhere |= family.is_felt_everywhere
        for held in self._families.values():
            if held & families:
                held -= families
                held.add(whole)
        return whole

    def _change(self, position: int, does: Effects, families: set[_Family]) -> _Family:
        family = self._joined(families)
        family.changed_by.add(position)
        family.later_reads |= does.later_reads
        family.later_sets |= does.later_sets
        family.is_active |= does.runs_unknown_code
        family.is_felt_everywhere |= does.is_felt_everywhere and bool(does.later_reads)
        return family

    def _set(self, name: str, position: int, family: _Family, is_sure: bool) -> None:
        if is_sure:
            self._set_by[name] = set()
            self._families[name] = set()
        self._set_by[name].add(position)
        self._families[name].add(family)
        self._imports.pop(name, None)

    def add(self, statement: ast.stmt) -> None:
        position = len(self.depends_on)
        does = effects.of(statement, self._imports)
        reads = self._with_later_reads(does.reads)
        families = self._families_of(reads)

        earlier = {each for name in reads for each in self._set_by[name]}
        earlier.update(each for family in families for each in family.changed_by)
        self.depends_on.append(set(range(position)) if does.reaches_any_name else earlier)
        if does.only_looks:
            return

        may_run_code = does.runs_unknown_code or any(family.is_active for family in families)
        if may_run_code or does.changes_values:
            family = self._change(position, does, families)
        else:
            family = self._joined(self._families_of(does.shares))
        if does.is_felt_everywhere or does.reaches_any_name or family.is_felt_everywhere:
            self.always_kept.add(position)
        for name in does.sets | family.later_sets:
            self._set(name, position, family, name in does.surely_sets)
        for name, path in does.imports.items():
            # All the names that come from one package share its state.
            self._families[name] = set(self._families[f"package {path.partition('.')[0]}"])
            self._imports[name] = path


def needed(earlier: Sequence[ast.Module], cell: ast.Module) -> list[list[ast.stmt]]:
    """For each earlier cell, the statements to run first."""
    statements = [statement for module in earlier for statement in module.body]
    history = _History()
    for statement in [*statements, *cell.body]:
        history.add(statement)
    kept = history.always_kept | set(range(len(statements), len(history.depends_on)))
    for position in reversed(range(len(history.depends_on))):
        if position in kept:
            kept |= history.depends_on[position]
    chosen = {statement for position, statement in enumerate(statements) if position in kept}
    return [[statement for statement in module.body if statement in chosen] for module in earlier]


def uses(cell: str, other: str) -> bool:
    """Whether one cell reads a name that another sets."""
    return bool(effects.of(ast.parse(cell), {}).reads & effects.of(ast.parse(other), {}).sets)
