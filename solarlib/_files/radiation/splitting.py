"""Cut lines of text into cells."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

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


def _quick_columns(text: str, separator: str, width: int, wanted: Sequence[int]) -> list[Block]:
    """For lines that all have the table's width. Otherwise it gives nothing."""
    if separator == SPACES or '"' in text:
        return []
    letters = np.frombuffer(f"{text}\n".encode(errors="replace"), np.uint8)
    is_line_end = letters == ord("\n")
    ends = np.flatnonzero(is_line_end | (letters == ord(separator)))
    if (
        len(ends) != width * np.count_nonzero(is_line_end)
        or not is_line_end[ends[width - 1 :: width]].all()
    ):
        return []
    starts = np.r_[0, ends[:-1] + 1]
    room = np.r_[letters, np.zeros(blocks.LONGEST_CELL, np.uint8)]

    def column(i: int) -> Block:
        first = starts[i::width]
        lengths = ends[i::width] - first
        longest = min(lengths.max(), blocks.LONGEST_CELL)
        cells = sliding_window_view(room, longest)[first]
        if lengths.min() < longest:
            cells *= np.tri(longest + 1, longest, -1, np.uint8).take(lengths, axis=0, mode="clip")
        return blocks.from_letters(cells)

    return [np.zeros(len(ends) // width, "S1") if i == SURPLUS else column(i) for i in wanted]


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
