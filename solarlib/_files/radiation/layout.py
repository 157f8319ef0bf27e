"""Find the table in a text: its separator, where its rows begin and end, and the lines around."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import groupby

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import headers, splitting
from solarlib._files.radiation.cells import Row, is_date, is_number, is_value
from solarlib._files.radiation.options import Options
from solarlib._files.radiation.splitting import SPACES, split, tidy
from solarlib._files.radiation.table import SAMPLE_ROWS, Table, padded
from solarlib._parsing.dates import month_number
from solarlib._parsing.words import simplified

_HEAD = 2_000_000  # characters in which the table must begin
_TAIL = 20_000  # characters at the end, where a legend below the table is looked for
_TAIL_LINES = 40  # of those, at most
_FURTHER_SAMPLES = 6  # runs of rows from the rest of the file
_FURTHER_SIZE = 2000  # characters in each
_HEADER_BONUS = 4  # the factor in favour of a separator that splits the header too
_MOST_CELLS_JUDGED = 60  # of a row, to tell whether it is data
_LEAST_MONTHS_ACROSS = 6  # in a row that is a header, and not data
_DIGITS_ALIKE = str.maketrans("023456789", "111111111")
# A spreadsheet quotes a heading that has line breaks in it.
_BROKEN_CELL = re.compile(r'(?<![^,;\t\n])"[^"\n,;\t][^"\n]*(\n[^"\n]+){1,3}"(?=[,;\t\n])')
_LEAST_RUN = 5
_TIME_NAMES = ("year", "ano", "month", "mes", "date", "fecha", "day", "dia")


@dataclass(frozen=True)
class Line:
    text: str
    number: int  # as an editor shows it
    offset: int


def first_lines(text: str, skipped: int = 0) -> list[Line]:
    """The first lines that hold something. The `skipped` ones do not count towards the sample."""
    lines: list[Line] = []
    offset = 0
    for number, line in enumerate(text[:_HEAD].split("\n"), 1):
        if cleaned := tidy(line):
            lines.append(Line(cleaned, number, offset))
        if len(lines) >= SAMPLE_ROWS + skipped:
            break
        offset += len(line) + 1
    return lines


def _kind(cell: str) -> str:
    return _kind_of_shape(cell.translate(_DIGITS_ALIKE))


@lru_cache(4096)
def _kind_of_shape(cell: str) -> str:
    if month_number(cell):
        return "month"
    return "date" if is_date(cell) else "number" if is_number(cell) else "text"


def _counts_up(cells: Row) -> bool:
    """Whether its numbers are 1, 2, 3 and so on, as over a grid of hours or days."""
    run = [int(cell) for cell in cells if cell.strip().isdecimal()]
    return len(run) >= _LEAST_RUN and run == list(range(run[0], run[0] + len(run)))


def _weight(row: Row) -> int:
    """How many values a row holds; 0 for a title, a header or a remark."""
    return _weight_of(tuple(row))


@lru_cache(4 * SAMPLE_ROWS)
def _weight_of(row: Row) -> int:
    cells = [cell for cell in row if cell.strip()][:_MOST_CELLS_JUDGED]
    if len(row) < 2 or not cells:
        return 0
    first = _kind(cells[0])
    if first == "text" and (simplified(cells[0]) in _TIME_NAMES or _counts_up(cells)):
        return 0  # a header, even if the years, months or hours after it are numbers
    kinds = Counter(map(_kind, cells))
    count = len(cells) - kinds["text"]
    if max(kinds["month"], kinds["date"]) >= max(_LEAST_MONTHS_ACROSS, len(cells) / 2):
        return 0
    is_data = (
        first == "month"
        or kinds["date"]
        or (kinds["month"] == 1 and kinds["number"])
        or first == "number"
        or count > len(cells) / 2
    )
    return count if is_data else 0


def _best_block(rows: Sequence[Row]) -> tuple[int, int]:
    """The weight and the start of the heaviest run of data rows."""
    blocks = [(0, 0)]
    start = 0
    for is_data, run in groupby(map(_weight, rows), bool):
        block = list(run)
        above = [simplified(cell) for cell in rows[start - 1] if cell.strip()] if start else []
        # A typical year from PVGIS first lists the year that each of its months comes from.
        if is_data and above != ["month", "year"]:
            blocks.append((sum(block), start))
        start += len(block)
    weight, start = max(blocks, key=lambda block: block[0])
    for _, earlier in reversed([block for block in blocks[1:] if block[1] < start]):
        if not _is_one_table(rows, earlier, start):
            break
        start = earlier
    return weight, start


def _is_one_table(rows: Sequence[Row], earlier: int, later: int) -> bool:
    """A remark or a repeated header among the data cuts a run, and a new header ends it."""
    first, second, between = rows[earlier], rows[later], rows[later - 1]
    is_alike = len(first) == len(second) and _kind(first[0]) == _kind(second[0])
    named = sum(bool(cell.strip()) and not is_value(cell) for cell in between)
    is_header = named > 1 and named >= sum(bool(cell.strip()) for cell in second) / 2
    return is_alike and (not is_header or (earlier > 0 and between == rows[earlier - 1]))


def _separator_and_start(lines: Sequence[str]) -> tuple[str, int]:
    def attempt(separator: str) -> tuple[int, str, int]:
        rows = list(split(lines, separator))
        weight, start = _best_block(rows)
        # Decimal commas split the rows too, but only the true separator splits their header.
        has_header = start and len(rows[start - 1]) > 1
        return weight * (_HEADER_BONUS if has_header else 1), separator, start

    present = [mark for mark in "\t;,|" if any(mark in line for line in lines)]
    best = max(map(attempt, present), key=lambda found: found[0], default=(0, "", 0))
    # A title with a comma in it, or a decimal comma, does not make a comma the separator.
    if best[0] < len(lines) or (best[1] == "," and _is_spaced(lines, best[2])):
        best = max(best, attempt(SPACES), key=lambda found: found[0])
    if not best[0]:
        raise InputError(
            "path",
            "It holds no table that can be read. Save a column of dates or months and a column "
            "of values as CSV, separated by commas, semicolons or tabs.",
        )
    _, separator, start = best
    # Between spaces, a line that gives the place in numbers looks like a first row.
    widths = [len(row) for row in split(lines[start:], separator)]
    usual = Counter(widths).most_common(1)[0][0]
    return separator, start + (widths.index(usual) if separator == SPACES else 0)


def _is_spaced(lines: Sequence[str], start: int) -> bool:
    cells = lines[start].split()
    has_header = start and "," in lines[start - 1]
    return not has_header and len(cells) > 1 and all(map(is_value, cells))


def _under_line(lines: Sequence[Line], number: int) -> tuple[str, int, int]:
    """The separator, the header's position and the data's, when the user names the line."""
    top = next((i for i, line in enumerate(lines) if line.number == number), None)
    if top is None or top == len(lines) - 1:
        raise InputError(
            "header",
            "{header=}{number} is an empty line, or has no rows under it. Give the number of the "
            "line that holds the columns' names, counting from 1.",
            number=number,
        )
    texts = [line.text for line in lines[top:]]
    separator = _separator_and_start(texts)[0]
    weights = map(_weight, split(texts[1:], separator))
    return separator, top, top + next((i for i, weight in enumerate(weights, 1) if weight), 1)


def _is_mistyped_row(lines: Sequence[str], place: int, separator: str) -> bool:
    """Whether a line such as "Jnauary,2.1" is the first row, with a typing error in its date."""
    if place < 1:
        return False
    names, row = split(lines[place - 1 : place + 1], separator)
    if len(names) != len(row) or len(row) < 2 or not row[0].strip():
        return False
    if simplified(row[0]) in _TIME_NAMES or _counts_up(row):
        return False  # a second row of names, such as "Year,2019,2020"
    is_under_header = simplified(names[0]) in _TIME_NAMES and not any(map(is_value, names))
    return is_under_header and all(map(is_number, row[1:]))


def _find_end(text: str, start: int, header: str, separator: str) -> int:
    """Where another table begins, under a header that starts like this one's but is not it."""
    opening = "\n" + header.partition(separator)[0] + separator
    if not re.search("[a-zA-Z]", opening):
        return len(text)
    names = next(split([header], separator))
    while (start := text.find(opening, start) + 1) > 0:
        line = text[start : start + len(header) * 9].partition("\n")[0]
        row = next(split([line], separator))
        if _weight(row):
            break  # the rows themselves start with this word
        if [*filter(None, row)] != [*filter(None, names)]:
            return start
    return len(text)


def _further_lines(text: str, start: int, end: int) -> list[str]:
    """Runs of lines from all through the file, since its first rows may be a single night."""
    stride = max((end - start) // _FURTHER_SAMPLES, _FURTHER_SIZE)
    runs = (text[at : min(at + _FURTHER_SIZE, end)] for at in range(start, end, stride))
    return [line for run in runs for line in map(tidy, run.split("\n")[1:-1]) if line]


def _width(header: Row, sample: Sequence[Row], separator: str) -> int:
    """Cells beyond the names count as columns, unless decimal commas may have made them."""
    usual = Counter(map(len, sample)).most_common(1)[0][0]
    surplus = {cell.strip() for row in sample for cell in row[len(header) :]} - {""}
    has_points = any(re.fullmatch(r"\s*-?\d+\.\d+\s*", cell) for row in sample for cell in row)
    may_be_split = separator == "," and not has_points and all(map(str.isdecimal, surplus))
    return len(header) if surplus and may_be_split else max(len(header), usual)


def find(text: str, options: Options) -> Table:
    if _BROKEN_CELL.search(text, 0, _TAIL):
        text = (
            _BROKEN_CELL.sub(lambda cell: cell[0].replace("\n", " "), text[:_TAIL]) + text[_TAIL:]
        )
    lines = first_lines(text, options.header_line or 0)
    texts = [line.text for line in lines]
    if options.header_line is None:
        top = None
        separator, start = _separator_and_start(texts)
    else:
        separator, top, start = _under_line(lines, options.header_line)
    if top != start - 1 and _is_mistyped_row(texts, start - 1, separator):
        start -= 1  # so that it is not taken for the names, and a note reports it
    begin = lines[start].offset
    sample = [row for row in split(texts[start:], separator) if _weight(row)]
    sample = sample or list(split(texts[start:], separator))
    header, top = headers.assemble(texts[:start], texts[start:], sample, separator, top)
    header = options.names or header
    end = _find_end(text, begin, texts[top], separator) if top < start else len(text)

    within = sum(line.offset < end for line in lines[start:])
    further = _further_lines(text, lines[-1].offset, end)
    sample = sample[:within] + [row for row in split(further, separator) if _weight(row)]
    width = _width(header, sample, separator)
    tail = [*filter(None, map(tidy, text[max(begin, len(text) - _TAIL) :].split("\n")[1:]))]
    below = [line for line in tail[-_TAIL_LINES:] if not _weight(next(split([line], separator)))]
    notes = []
    if end < len(text):
        notes.append(
            say("It holds more than one table. Only one is read; name another with {header=}.")
        )
    return Table(
        padded(header, width),
        partial(splitting.columns, text, (begin, end), separator, width),
        [padded(row, width) for row in sample],
        [*headers.facts(texts[:top], separator), *texts[:top], *below],
        notes,
    )
