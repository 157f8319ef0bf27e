"""Cut lines of text into cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import pandas as pd

from solarlib._files.radiation import blocks
from solarlib._files.radiation.blocks import Block, Column
from solarlib._files.radiation.cells import Row
from solarlib._files.radiation.table import SURPLUS, padded

SPACES = " "  # as a separator, it stands for any run of them
_PIECE = 4_000_000  # characters
_LONGEST_LINE = 100_000  # which the csv module allows in a cell
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*+)"[,;\t ]*$')


def tidy(line: str) -> str:
    """Without the quotes that a spreadsheet puts round a whole line; empty if it holds nothing."""
    whole = line.startswith('"') and _QUOTED_LINE.match(line)
    line = whole[1].replace('""', '"') if whole else line
    return line[:_LONGEST_LINE] if line.strip(',;\t |"\ufeff') else ""


def split(lines: Iterable[str], separator: str) -> Iterator[Row]:
    for line in lines:
        if separator == SPACES and '"' not in line:
            yield line.split()
        elif '"' in line:  # one line at a time, so that a stray quote cannot swallow the rest
            yield next(csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True))
        else:
            yield line.split(separator)


def _pieces(text: str, start: int, end: int) -> Iterator[str]:
    while start < end:
        stop = text.find("\n", start + _PIECE, end)
        stop = end if stop < 0 else stop
        if piece := text[start:stop].strip("\n"):
            yield piece
        start = stop


def _without_idle_quotes(piece: str, separator: str) -> str:
    """Quotes that guard no separator can go, and then a plain split is enough."""
    pieces = piece.split('"')
    inside = "".join(pieces[1::2])
    is_idle = separator not in inside and "\n" not in inside and len(pieces) % 2
    return "".join(pieces) if is_idle else piece


def _longest_cells(lines: bytes, separator: str, width: int) -> list[int]:
    """Measure each column's longest cell. There are none unless every line has `width` cells."""
    codes = np.frombuffer(lines, np.uint8)
    ends = np.flatnonzero((codes == ord(separator)) | (codes == ord("\n")))
    ends_a_line = codes[ends] == ord("\n")
    if len(ends) != width * ends_a_line.sum() or not ends_a_line[width - 1 :: width].all():
        return []
    lengths = np.diff(ends, prepend=-1) - 1
    return [int(lengths[column::width].max()) for column in range(width)]


def _quick_columns(text: str, separator: str, width: int, wanted: Sequence[int]) -> list[Block]:
    """Cut up lines that all have the table's width. For any others it gives nothing."""
    lines = text.encode(errors="replace") + b"\n"
    if separator == SPACES or '"' in text or not (sizes := _longest_cells(lines, separator, width)):
        return []
    # As bytes of a fixed length, since millions of Python strings would not fit the memory.
    kinds = {i: f"S{np.clip(size, 1, blocks.LONGEST_CELL)}" for i, size in enumerate(sizes)}
    table = pd.read_csv(
        io.BytesIO(lines), sep=separator, header=None, names=range(width), dtype=kinds,
        usecols={0, *wanted} - {SURPLUS}, na_filter=False, skip_blank_lines=False, low_memory=False,
    )  # fmt: skip
    blank = np.zeros(len(table), "S1")
    return [blank if i == SURPLUS else np.asarray(table[i], kinds[i]) for i in wanted]


def _careful_columns(text: str, separator: str, width: int, wanted: Sequence[int]) -> list[Block]:
    rows = []
    for row in split(filter(None, map(tidy, text.split("\n"))), separator):
        if separator == SPACES and len(row) < width:
            row = []  # a blank cell has moved the others along, and nothing says which it was
        rows.append([*padded(row, width), " ".join(row[width:]).strip()])
    return [blocks.of(row[i] for row in rows) for i in wanted]


def columns(
    text: str, span: tuple[int, int], separator: str, width: int, wanted: Sequence[int]
) -> list[Column]:
    found: list[Column] = [[] for _ in wanted]
    for piece in _pieces(text, *span):
        piece = _without_idle_quotes(piece, separator) if '"' in piece else piece
        parts = _quick_columns(piece, separator, width, wanted)
        parts = parts or _careful_columns(piece, separator, width, wanted)
        for column, part in zip(found, parts, strict=True):
            column.append(part)
    return found
