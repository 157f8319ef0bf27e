"""Read a column of numbers, with a decimal point or a decimal comma."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import compress

import numpy as np

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._readers import blocks
from solarlib._readers.blocks import Block, Column

_MARKERS = (
    -99, -99.9, -99.99, -999, -999.9, -6999, -7999, -9900, -9999, -9999.9, -99999,
    9999, 9999.9, 99999, 999999,
)  # fmt: skip
_BLANKS = {"", "-", "--", "---", "na", "n/a", "#n/a", "#n/d", "nan", "null", "none", "nd", "s/d"}
_IDLE = str.maketrans({"−": "-", "E": "e"} | dict.fromkeys(" \t'\u00a0\u202f"))
_NOTATION = {
    mark: re.compile(
        rf"[-+]?(([0-9]+|[1-9][0-9]{{0,2}}(\{other}[0-9]{{3}})+)(\{mark}[0-9]*)?|\{mark}[0-9]+)"
        r"(e[-+]?[0-9]+)?"
    )
    for mark, other in (".,", ",.")
}
_LEAST_GROUPED = 100  # a whole number this large, beside 1.671, shows that the point groups


class NotRadiation(ValueError):
    """The values contradict the name: this column is something else."""


@dataclass(frozen=True)
class Numbers:
    """Each cell as it reads with a decimal point and with a decimal comma; NaN where it cannot."""

    by_mark: dict[str, Floats]
    is_text: Floats

    @property
    def is_number(self) -> Floats:
        return ~(np.isnan(self.by_mark["."]) & np.isnan(self.by_mark[","]))


def single(text: str) -> float:
    """One number, such as a latitude, in which a comma can only be the decimal mark."""
    text = text.translate(_IDLE).replace(",", ".")
    return float(text) if _NOTATION["."].fullmatch(text) else np.nan


def _of_block(block: Block) -> tuple[Floats, Floats, Floats]:
    codes, distinct = blocks.factorised(block)
    shape_codes, shapes = blocks.shapes(distinct)
    forms = [shape.translate(_IDLE) for shape in blocks.texts(shapes)]
    tidy = b"\n".join(distinct.tolist()).decode(errors="ignore").translate(_IDLE)
    found = []
    for mark, other in (".,", ",."):
        fits = np.array([bool(_NOTATION[mark].fullmatch(form)) for form in forms], bool)[
            shape_codes
        ]
        values = np.full(len(distinct), np.nan)
        if fits.any():
            plain = tidy.replace(other, "").replace(mark, ".").split("\n")
            values[fits] = list(map(float, compress(plain, fits.tolist())))
        found.append(np.where(np.isinf(values), np.nan, values))
    point, comma = found
    # In 0.123 the mark cannot group thousands, though its shape says that it may.
    is_small = np.fmin(np.abs(point), np.abs(comma)) < 1
    point, comma = (
        np.where(is_small & (np.abs(one) > np.abs(two)), np.nan, one)
        for one, two in ((point, comma), (comma, point))
    )
    is_blank = np.array([form.lower() in _BLANKS for form in forms], bool)[shape_codes]
    is_text = np.isnan(point) & np.isnan(comma) & ~is_blank
    return point[codes], comma[codes], is_text[codes]


def parse(column: Column) -> Numbers:
    point, comma, is_text = map(np.concatenate, zip(*map(_of_block, column), strict=True))
    return Numbers({".": point, ",": comma}, is_text)


def _marks_shown(numbers: Numbers) -> list[str]:
    """The decimal marks that some cell proves, by being a number with one and not the other."""
    gaps = {mark: np.isnan(values) for mark, values in numbers.by_mark.items()}
    return [mark for mark, other in (".,", ",.") if (gaps[other] & ~gaps[mark]).any()]


def _marks_to_try(numbers: Numbers, is_doubtful: Floats, neighbours: Iterable[str]) -> list[str]:
    """For a column in which no cell proves its mark. The likeliest comes first."""
    point, comma = numbers.by_mark["."], numbers.by_mark[","]
    first = is_doubtful.argmax()
    seen, other = ".," if abs(point[first]) < abs(comma[first]) else ",."
    wholes = point[(point == comma) & ~np.isin(point, _MARKERS)]
    if wholes.max(initial=0) >= _LEAST_GROUPED > numbers.by_mark[seen][is_doubtful].max():
        return [other]
    is_other_usual = _marks_shown(parse([blocks.of(neighbours)])) == [other]
    return [other, seen] if is_other_usual else [seen, other]


def readings_of(
    column: Column, numbers: Numbers, is_wanted: Floats, neighbours: Iterable[str]
) -> Iterator[tuple[Floats, list[str]]]:
    """The wanted rows' values and the notes, for each way of reading them. A gap is NaN."""
    point, comma = numbers.by_mark["."], numbers.by_mark[","]
    is_text, is_doubtful = numbers.is_text & is_wanted, np.abs(point - comma) > 0
    notes = []
    if is_text.any():
        example = blocks.cell_at(column, int(is_text.argmax()))[:30]
        if is_text.sum() > is_wanted.sum() / 2:
            raise NotRadiation(
                say("Its values are not plain numbers: one is {example!r}.", example=example)
            )
        notes.append(
            say(
                "Cells that are not numbers, taken as gaps: {count}, such as {example!r}.",
                count=is_text.sum(),
                example=example,
            )
        )
    shown = _marks_shown(numbers)
    if len(shown) == 2 and is_doubtful.any():
        raise ValueError(
            say("Its values mix decimal points with decimal commas. Use one of the two.")
        )
    is_open = is_doubtful.any() and not shown
    for mark in _marks_to_try(numbers, is_doubtful, neighbours) if is_open else shown[:1] or ["."]:
        # A number that is clear by itself keeps its meaning, whatever the rest of the column uses.
        values = numbers.by_mark[mark]
        values = np.where(np.isnan(values), comma, values) if len(shown) == 2 else values
        remarks = list(notes)
        if is_open:
            row = int(is_doubtful.argmax())
            remarks.append(
                say(
                    "A number such as {example} was read as {number:g}.",
                    example=blocks.cell_at(column, row),
                    number=values[row],
                )
            )
        values = values[is_wanted]
        is_marker = np.isin(values, _MARKERS)
        if is_marker.any():
            markers = ", ".join(f"{marker:g}" for marker in np.unique(values[is_marker]))
            remarks.append(
                say(
                    "Values marked as missing ({markers}), taken as gaps: {count}.",
                    markers=markers,
                    count=is_marker.sum(),
                )
            )
        values[is_marker] = np.nan
        yield values, remarks
