"""Whole columns of cells.

A column is a list of blocks, and a block is an array of cells in UTF-8. A long file is therefore
never held as millions of Python strings, and each distinct cell is read only once.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from solarlib._files.radiation.arrays import Bytes, Integers

Block = NDArray[np.bytes_]
Column = list[Block]

LONGEST_CELL = 96  # bytes; a number, a date or a label is far shorter
_WORD = 8  # bytes that are compared at once
# Cells that differ only in their digits have one shape, and are taken apart in the same way.
_SHAPE = bytes.maketrans(b"0123456789", b"1111111111")


def of(cells: Iterable[str]) -> Block:
    return np.array([cell.encode(errors="replace")[:LONGEST_CELL] for cell in cells], bytes)


def texts(block: Block) -> list[str]:
    return b"\n".join(block.tolist()).decode(errors="ignore").split("\n") if len(block) else []


def letters(block: Block) -> Bytes:
    """A row of bytes for each cell, filled up with zeros."""
    return np.ascontiguousarray(block).view(np.uint8).reshape(len(block), block.itemsize)


def from_letters(rows: Bytes) -> Block:
    if not rows.shape[1]:
        return np.zeros(len(rows), "S1")
    return np.ascontiguousarray(rows).view(f"S{rows.shape[1]}").ravel()


def factorised(block: Block) -> tuple[Integers, Block]:
    """Each cell's position among the distinct cells, and those."""
    # pandas is quick with integers, so cells are compared as those, one word after another.
    count = math.ceil(block.itemsize / _WORD)
    words = block.astype(f"S{count * _WORD}").view(np.uint64).reshape(len(block), count)
    # A date or a shape fills many rows in a run, and only the first of a run is looked up.
    is_new = np.arange(len(block)) == 0
    for word in words.T:
        is_new[1:] |= word[1:] != word[:-1]
    starts = np.flatnonzero(is_new)
    words = words[starts]
    codes, kinds = pd.factorize(words[:, 0])
    for word in words.T[1:]:
        more, kinds = pd.factorize(word)
        codes, kinds = pd.factorize(codes * len(kinds) + more)
    examples = np.zeros(len(kinds), block.dtype)
    examples[codes] = block[starts]
    return np.repeat(codes, np.diff(starts, append=len(block))), examples


def shapes(block: Block) -> tuple[Integers, Block]:
    return factorised(np.frombuffer(block.tobytes().translate(_SHAPE), block.dtype))


@dataclass(frozen=True)
class Distinct:
    """A column as its distinct `texts`, and each row's position among them."""

    texts: list[str]
    codes: Integers

    def each(self, read: Callable[[str], Any], kind: Any) -> NDArray[Any]:
        """What `read` makes of each row's text, as an array of that `kind`."""
        return np.array([read(text) for text in self.texts], kind)[self.codes]


def distinct(column: Iterable[Block]) -> Distinct:
    known: dict[str, int] = {}
    found = [np.zeros(0, np.int32)]
    for codes, cells in map(factorised, column):
        positions = [known.setdefault(text.strip(), len(known)) for text in texts(cells)]
        found.append(np.array(positions, np.int32)[codes])
    return Distinct(list(known), np.concatenate(found))


def cell_at(column: Column, row: int) -> str:
    for block in column:
        if row < len(block):
            return texts(block[row : row + 1])[0].strip()
        row -= len(block)
    return ""
