"""The plain table that every file becomes: names, columns, and the lines around them."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import blocks
from solarlib._files.radiation.blocks import Column
from solarlib._files.radiation.cells import Row
from solarlib._files.radiation.words import quoted
from solarlib._parsing.words import simplified

# The column that holds whatever a row has beyond the table's width.
SURPLUS = -1
SAMPLE_ROWS = 600
_MOST_SHOWN = 20  # cells of a row, in a message


@dataclass(frozen=True)
class Table:
    header: Row
    read: Callable[[Sequence[int]], list[Column]]  # some whole columns, in one pass
    sample: Sequence[Row]  # rows from the start, and from further on; all as wide as the header
    context: Sequence[str]  # the lines above and below
    notes: Sequence[str] = ()
    own_names: Row = ()  # the file's, if a grid has been turned into rows with names of ours

    def values(self, column: int) -> list[str]:
        """The sample's filled cells in one column."""
        return [cell for row in self.sample if (cell := row[column].strip())]

    @property
    def filled(self) -> list[int]:
        return [i for i, name in enumerate(self.header) if name or self.values(i)]

    def handle(self, column: int) -> str | int:
        """What the user can type for a column: its name if that is its own, or its position."""
        name = self.header[column]
        is_own = name and sum(simplified(other) == simplified(name) for other in self.header) == 1
        return name if is_own else column + 1

    def listing(self, columns: Collection[int] | None = None) -> str:
        if columns is None and self.own_names:
            return quoted(self.own_names)
        return quoted([self.handle(i) for i in (self.filled if columns is None else columns)])

    def first_row(self) -> str:
        cells = (f"{i + 1}: {self.sample[0][i].strip()[:20]}" for i in self.filled[:_MOST_SHOWN])
        return ", ".join(cells)

    def matching(self, wanted: str) -> list[int]:
        """The columns with this name, or with it and a unit, or else at this position."""

        def bare(name: str) -> str:
            return re.sub(r" [(\[].*", "", simplified(name))

        for form in (simplified, bare):
            if found := [
                i for i, name in enumerate(self.header) if form(name) == simplified(wanted)
            ]:
                return found
        return [i for i in range(len(self.header)) if str(i + 1) == wanted]

    def find(self, argument: str, wanted: str) -> int:
        found = self.matching(wanted)
        if not found:
            raise InputError(
                argument,
                "It has no column {wanted!r}. Its columns are {names}. For {argument}, give one of "
                "those, or a position from 1.",
                wanted=wanted,
                names=self.listing(),
            )
        if len(found) > 1:
            cause = say("Several columns are called {wanted!r}.", wanted=wanted)
            raise errors.question(argument, cause, map(self.handle, found))
        return found[0]

    def with_notes(self, *notes: str) -> "Table":
        return replace(self, notes=[*self.notes, *notes])


def padded(row: Row, width: int) -> list[str]:
    return [*row[:width], *[""] * (width - len(row))]


def from_rows(header: Row, rows: Sequence[Row], context: Sequence[str]) -> Table:
    whole = [padded(row, len(header)) for row in rows]

    def read(columns: Sequence[int]) -> list[Column]:
        return [[blocks.of("" if i == SURPLUS else row[i] for row in whole)] for i in columns]

    return Table(header, read, whole[:SAMPLE_ROWS], context)


def all_rows(table: Table, most: int | None = None) -> list[Row]:
    rows: list[Row] = []
    for side_by_side in zip(*table.read(range(len(table.header))), strict=True):
        rows += zip(*(blocks.texts(block[:most]) for block in side_by_side), strict=True)
        if most is not None and len(rows) >= most:
            break
    return rows[:most]


def where(table: Table, column: int, wanted: Collection[str]) -> Table:
    """The rows whose cell in a column is one of the `wanted` texts."""

    def read(columns: Sequence[int]) -> list[Column]:
        labels, *others = table.read([column, *columns])
        kept = [blocks.distinct([block]).each(wanted.__contains__, bool) for block in labels]
        return [[block[rows] for block, rows in zip(each, kept, strict=True)] for each in others]

    chosen = replace(table, read=read)
    return replace(chosen, sample=all_rows(chosen, SAMPLE_ROWS))


def derived(
    table: Table, place: int, name: str, sources: Sequence[int], combine: Callable[..., str]
) -> Table:
    """The table with one column replaced by what `combine` makes of each row's `sources`."""

    def read(columns: Sequence[int]) -> list[Column]:
        found = table.read([*columns, *sources])
        parts = zip(*found[len(columns) :], strict=True)
        new = [blocks.of(map(combine, *map(blocks.texts, part))) for part in parts]
        return [new if i == place else old for i, old in zip(columns, found, strict=False)]

    def changed(row: Row, cell: str) -> Row:
        return [*row[:place], cell, *row[place + 1 :]]

    sample = [changed(row, combine(*(row[i] for i in sources))) for row in table.sample]
    return replace(table, header=changed(table.header, name), read=read, sample=sample)
