"""Read a column of numbers, with a decimal point or a decimal comma.

Whichever of the two marks is not the decimal one may group thousands, so each cell is read both
ways. "1.5" and "1,686.2" can be read in only one, which proves the column's decimal mark. "1.686"
is doubtful: it is 1.686 or 1686, and the rest of the column or of the table has to decide.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.radiation import blocks
from solarlib._files.radiation.arrays import Booleans
from solarlib._files.radiation.blocks import Block, Column
from solarlib._parsing import numbers as grammar
from solarlib._parsing.words import simplified

_POINT, _COMMA = ".", ","
# The thousands mark that goes with each decimal mark.
_OTHER_MARK = {_POINT: _COMMA, _COMMA: _POINT}
# What providers and loggers write for a missing value.
_GAP_CODES = (
    -9, -99, -99.9, -99.99, -999, -999.9, -6999, -7999, -9900, -9999, -9999.9, -99999,
    9999, 9999.9, 99999, 999999,
)  # fmt: skip
_MOST_OWN_CODES, _LEAST_DISTINCT = 3, 10
_JUMP_IF_REPEATED, _JUMP_IF_ALONE = 3, 10  # times the next value below
_BLANKS = {"", "-", "--", "---", "na", "n/a", "#n/a", "#n/d", "nan", "null", "none", "nd", "s/d"}
_LEAST_GROUPED = 100  # a whole number this large, beside 1.671, shows that the point groups
_EXACT_DIGITS = 15  # that a float holds
_LONGEST_EXAMPLE = 30  # characters


class NotRadiation(InputError):
    """The values contradict the name: this column is something else."""


@dataclass(frozen=True)
class Numbers:
    """Each cell as it reads with a decimal point and with a decimal comma; NaN where it cannot."""

    by_mark: dict[str, Floats]
    is_text: Booleans

    @property
    def is_number(self) -> Booleans:
        return ~(np.isnan(self.by_mark[_POINT]) & np.isnan(self.by_mark[_COMMA]))

    @property
    def is_doubtful(self) -> Booleans:
        """Whether a cell is a number both ways, and not the same one."""
        return np.abs(self.by_mark[_POINT] - self.by_mark[_COMMA]) > 0


def single(text: str) -> float:
    """Read one number, such as a latitude, in which a comma can only be the decimal mark."""
    value = grammar.single(text)
    return np.nan if value is None else value


def _literals(text: str) -> dict[str, str]:
    """Give a cell as Python writes it, by the decimal mark that it is read with."""
    found = {_POINT if mark == _POINT else _COMMA: each for mark, each in grammar.literals(text)}
    has_no_mark = len(found) == 1 and not re.search("[.,'’´]", text)
    return dict.fromkeys(_OTHER_MARK, found[_POINT]) if has_no_mark else found


def _convert(cells: Block, shape: bytes, literal: str, decimal_mark: str) -> Floats:
    """Read `cells` that all have one `shape`. `literal` is that shape as Python writes it."""
    places = [place for place, letter in enumerate(shape) if letter == ord("1")]
    if "e" in literal or len(places) > _EXACT_DIGITS:
        codes, distinct = blocks.factorised(cells)
        texts = (_literals(text).get(decimal_mark, "nan") for text in blocks.texts(distinct))
        values = np.fromiter(map(float, texts), float)[codes]
        return np.where(np.isinf(values), np.nan, values)
    # 12.5 is 1, 2 and 5 times 100, 10 and 1, over 10. Python's float would take far longer.
    digits = blocks.letters(cells)[:, places] - ord("0")
    whole = digits @ 10.0 ** np.arange(len(places))[::-1]
    decimals = len(literal.partition(".")[2])
    return (-whole if literal.startswith("-") else whole) / 10.0**decimals


def _parse_block(block: Block) -> tuple[Floats, Floats, Booleans]:
    """Each cell with a decimal point, with a decimal comma, and whether it is text."""
    # Matching is slow, so it is done once for each shape: "11.1" stands for 12.5 and for 30.7.
    codes, shapes = blocks.shapes(block)
    forms = [re.sub("(?<=[x×·*])11", "10", shape) for shape in blocks.texts(shapes)]  # as in ×10³
    point, comma = np.full((2, len(block)), np.nan)
    for code, (shape, form) in enumerate(zip(shapes.tolist(), forms, strict=True)):
        for mark, literal in _literals(form).items():
            rows = np.flatnonzero(codes == code)
            (point if mark == _POINT else comma)[rows] = _convert(block[rows], shape, literal, mark)
    # In 0.123 the mark cannot group thousands, though its shape says that it may.
    is_small = np.fmin(np.abs(point), np.abs(comma)) < 1
    point[is_small & (np.abs(point) > np.abs(comma))] = np.nan
    comma[is_small & (np.abs(comma) > np.abs(point))] = np.nan
    is_blank = np.array([simplified(form) in _BLANKS for form in forms], bool)[codes]
    is_text = np.isnan(point) & np.isnan(comma) & ~is_blank
    return point, comma, is_text


def parse(column: Column) -> Numbers:
    points, commas, are_text = zip(*map(_parse_block, column), strict=True)
    by_mark = {_POINT: np.concatenate(points), _COMMA: np.concatenate(commas)}
    return Numbers(by_mark, np.concatenate(are_text))


def _find_proven_marks(numbers: Numbers) -> list[str]:
    """The decimal marks that some cell proves, by being a number with one and not the other."""
    fails = {mark: np.isnan(values) for mark, values in numbers.by_mark.items()}
    return [mark for mark, other in _OTHER_MARK.items() if (fails[other] & ~fails[mark]).any()]


def _guess_marks(numbers: Numbers, is_doubtful: Booleans, neighbours: Iterable[str]) -> list[str]:
    """The decimal marks to try where no cell proves one. The likeliest comes first."""
    point, comma = numbers.by_mark[_POINT], numbers.by_mark[_COMMA]
    # The mark that is written in a doubtful cell is the one that makes it the smaller number.
    first = is_doubtful.argmax()
    written = _POINT if abs(point[first]) < abs(comma[first]) else _COMMA
    other = _OTHER_MARK[written]
    wholes = point[(point == comma) & ~np.isin(point, _GAP_CODES)]
    largest_as_decimal = numbers.by_mark[written][is_doubtful].max()
    if wholes.max(initial=0) >= _LEAST_GROUPED > largest_as_decimal:
        return [other]
    neighbours_use_other = _find_proven_marks(parse([blocks.of(neighbours)])) == [other]
    return [other, written] if neighbours_use_other else [written, other]


def _note_text_cells(column: Column, numbers: Numbers, is_wanted: Booleans) -> list[str]:
    """A few cells of text are gaps. A column that is mostly text is refused."""
    is_text = numbers.is_text & is_wanted
    if not is_text.any():
        return []
    example = blocks.cell_at(column, int(is_text.argmax()))[:_LONGEST_EXAMPLE]
    if is_text.sum() > is_wanted.sum() / 2:
        raise NotRadiation(
            "column", say("Its values are not plain numbers: one is {example!r}.", example=example)
        )
    note = say(
        "Cells that are not numbers, taken as gaps: {count}, such as {example!r}.",
        count=is_text.sum(),
        example=example,
    )
    return [note]


def _least_own_code(sizes: Floats) -> float:
    """A logger's own marks for a gap, such as 32767: a few values that stand far above all others.

    They must go before the unit is judged by the size of the values.
    """
    distinct, counts = np.unique(sizes[sizes > 0], return_counts=True)
    if len(distinct) < _LEAST_DISTINCT:
        return np.inf
    for place in range(len(distinct) - _MOST_OWN_CODES, len(distinct)):
        jump = _JUMP_IF_REPEATED if counts[place] > 2 else _JUMP_IF_ALONE
        if distinct[place] > jump * distinct[place - 1]:
            return float(distinct[place])
    return np.inf


def _blank_gap_codes(values: Floats, notes: list[str]) -> tuple[Floats, list[str]]:
    """Put NaN in place of codes such as −999. The `notes` come back with one more, if so."""
    is_code = np.isin(values, _GAP_CODES)
    sizes = np.abs(values)
    is_code |= sizes >= _least_own_code(sizes[~is_code])
    if not is_code.any():
        return values, list(notes)
    note = say(
        "Values marked as missing ({markers}), taken as gaps: {count}.",
        markers=", ".join(f"{code:g}" for code in np.unique(values[is_code])),
        count=is_code.sum(),
    )
    values[is_code] = np.nan
    return values, [*notes, note]


def readings_of(
    column: Column, numbers: Numbers, is_wanted: Booleans, neighbours: Iterable[str]
) -> Iterator[tuple[Floats, list[str]]]:
    """The wanted rows' values and the notes, for each way of reading them. A gap is NaN."""
    notes = _note_text_cells(column, numbers, is_wanted)
    proven = _find_proven_marks(numbers)
    is_doubtful = numbers.is_doubtful
    if len(proven) == 2:
        if is_doubtful.any():
            raise InputError(
                "path", "Its values mix decimal points with decimal commas. Use one of the two."
            )
        # A number that is clear by itself keeps its meaning, whatever the rest of the column uses.
        point, comma = numbers.by_mark[_POINT], numbers.by_mark[_COMMA]
        yield _blank_gap_codes(np.where(np.isnan(point), comma, point)[is_wanted], notes)
    elif proven or not is_doubtful.any():
        mark = proven[0] if proven else _POINT  # whole numbers read the same with either
        yield _blank_gap_codes(numbers.by_mark[mark][is_wanted], notes)
    else:
        row = int(is_doubtful.argmax())
        for mark in _guess_marks(numbers, is_doubtful, neighbours):
            values = numbers.by_mark[mark]
            guess = say(
                "A number such as {example} was read as {number:g}.",
                example=blocks.cell_at(column, row),
                number=values[row],
            )
            yield _blank_gap_codes(values[is_wanted], [*notes, guess])
