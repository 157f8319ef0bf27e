"""Find the table in a text: its separator, its header, its rows and the lines around it."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from solarlib._readers import units
from solarlib._readers.words import month_number, plain

Row = Sequence[str]

# Stands in a cell that belongs to another label's row. It is not a gap.
ABSENT = "\0"
_SAMPLE = 600  # lines; every provider's header is far shorter
_NUMBER = re.compile(
    r"[-+−]?\d*([.,' \u00a0\u202f]\d{3})*[.,]?\d+(e[-+]?\d+)?$|\d+:\d\d(:\d\d)?$", re.I
)
_DATE = re.compile(
    r"(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{8}|\d{4}[-/]\d\d|\d\d?[-/]\d{4}"
    r"|(\d\d?[-/. ]+(de )?)?[a-z]{3,10}[-/., ]+(de |\d\d?,? )?\d{2,4})([ t:_/,][-+\d:./ "
    r"tzapmucesg]*)?$",
    re.I,
)
_YEAR = re.compile(r"(19|20)\d\d([.,]0+)?")
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*+)"[,;\t ]*$')


@dataclass(frozen=True)
class Table:
    """`rows` gives every row afresh, so that a long file is never held cell by cell."""

    header: Row
    rows: Callable[[], Iterable[Row]]
    sample: Sequence[Row]  # the first rows
    context: Sequence[str]  # the lines above and below
    separator: str = ","
    notes: Sequence[str] = ()

    def values(self, column: int) -> list[str]:
        """The sample's filled cells in one column."""
        return [row[column] for row in self.sample if column < len(row) and row[column].strip()]


def from_rows(header: Row, rows: Sequence[Row], context: Sequence[str]) -> Table:
    return Table(header, lambda: rows, rows[:_SAMPLE], context)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.match(cell.strip()))


def is_date(cell: str) -> bool:
    words = re.findall(r"(?i)[a-z]{3,}", cell)
    return bool(_DATE.match(cell.strip())) and all(
        month_number(w) or w.lower() in ("utc", "gmt", "cet", "cest") for w in words
    )


def lines_of(text: str) -> list[str]:
    """The lines that hold something, with a spreadsheet's whole-line quotes taken off."""
    lines = []
    for line in text.replace("\r\n", "\n").replace("\r", "\n").split("\n"):
        quoted = line.startswith('"') and _QUOTED_LINE.match(line)
        line = quoted[1].replace('""', '"') if quoted else line
        if line.strip(',;\t |"\ufeff'):
            lines.append(line)
    return lines


def split(lines: Iterable[str], separator: str) -> Iterator[Row]:
    for line in lines:
        if separator == " ":
            yield line.split()
        elif '"' in line:  # one line at a time, so that a stray quote cannot swallow the rest
            yield next(csv.reader([line[:100_000]], delimiter=separator, skipinitialspace=True))
        else:
            yield line.split(separator)


def _weight(row: Row) -> int:
    """How many values a row holds; 0 for a title, a header or a remark."""
    cells = [cell for cell in row if cell.strip()]
    if cells and plain(cells[0]) in ("year", "ano", "month", "mes"):
        return 0  # a header, even if the years or months after it are numbers
    months = sum(bool(month_number(cell)) for cell in cells)
    dates = sum(map(is_date, cells))
    count = months + sum(is_number(cell) or is_date(cell) for cell in cells)
    starts_as_data = bool(cells) and is_number(cells[0])
    is_data = dates or months == 1 or starts_as_data or count > len(cells) / 2
    return count if is_data and months < 6 and len(row) > 1 else 0


def _best_block(rows: Sequence[Row]) -> tuple[int, int]:
    """The weight and the start of the first long run of data rows, or else of the heaviest."""
    weights, blocks, start = list(map(_weight, rows)), [(0, 0)], 0
    for is_data, run in groupby(weights, bool):
        block = list(run)
        above = [plain(cell) for cell in rows[start - 1] if cell.strip()] if start else []
        # A typical year from PVGIS first lists the year that each of its months comes from.
        if is_data and above != ["month", "year"]:
            blocks.append((sum(block), start))
        start += len(block)
    weight, start = max(blocks, key=lambda block: block[0])
    # A remark among the data cuts the run, but the rows above the remark still belong to it.
    for _, earlier in reversed([block for block in blocks[1:] if block[1] < start]):
        if len(rows[earlier]) != len(rows[start]) or _kinds(rows[earlier]) != _kinds(rows[start]):
            break
        start = earlier
    return weight, start


def _kinds(row: Row) -> list[tuple[bool, bool]]:
    return [(is_number(cell), is_date(cell) or bool(month_number(cell))) for cell in row[:1]]


def _header(above: Sequence[Row], width: int) -> tuple[Row, int]:
    """The column names, and the number of lines that they take. A row of units joins its names."""

    def is_names(row: Row) -> bool:
        return any(cell.strip() for cell in row[1:])

    if not above or not is_names(above[-1]):
        return [""] * width, 0
    names = [cell.strip(" #") for cell in above[-1]]
    is_units = _is_row_of_units(names)
    if is_units and len(above) > 1 and is_names(above[-2]) and len(above[-2]) >= len(names):
        pairs = zip(above[-2], [*names, *[""] * len(above[-2])], strict=False)
        return [
            f"{name.strip()} ({unit})" if unit.strip("-") else name.strip() for name, unit in pairs
        ], 2
    return names, 1


def _is_row_of_units(row: Row) -> bool:
    def is_name(cell: str) -> bool:
        return bool(
            re.search("[a-z]{5}|date|time|year|ghi|mes", plain(cell))
        ) and not units.is_bare(cell)

    return any(units.is_bare(cell) or cell == "-" for cell in row) and not any(map(is_name, row))


def find(lines: Sequence[str]) -> Table:
    def attempt(separator: str) -> tuple[tuple[int, int], str]:
        rows = list(split(lines[:_SAMPLE], separator))
        weight, start = _best_block(rows)
        # Decimal commas split the rows too, but only the true separator splits their header.
        return (weight * (4 if start and len(rows[start - 1]) > 1 else 1), start), separator

    (weight, start), separator = max(map(attempt, "\t;,|"), key=lambda found: found[0][0])
    if not weight:
        (weight, start), separator = attempt(" ")
    if not weight:
        raise ValueError(
            "It holds no table that can be read. A table needs a column of dates or months and "
            "a column of values, separated by commas, semicolons or tabs."
        )
    body = lines[start:]
    sample = [row for row in split(body[:_SAMPLE], separator) if _weight(row)]
    header, height = _header(list(split(lines[:start], separator)), max(map(len, sample)))
    below = [line for line in body[-40:] if not _weight(next(split([line], separator)))]
    context = [*lines[: start - height], *below]
    return Table(header, lambda: split(body, separator), sample, context, separator)


def months_as_rows(table: Table) -> Table:
    """Turn twelve month columns into rows, with a column for each label that the rows carried."""
    numbers = {str(month): month for month in range(1, 13)}
    named = {i: month_number(name) or numbers.get(name) for i, name in enumerate(table.header)}
    months = {i: month for i, month in named.items() if month}
    if len(set(months.values())) < 12:
        return table

    def mostly(test: Callable[[str], object], column: int) -> bool:
        cells = table.values(column)
        return sum(bool(test(cell.strip())) for cell in cells) > len(cells) / 2

    others = [i for i in named if i not in months and table.values(i)]
    year = [i for i in others if mostly(_YEAR.fullmatch, i)][:1]
    texts = [i for i in others if mostly(re.compile("(?i)[a-z]{2}").search, i)]
    every = [[*row, *[""] * (len(table.header) - len(row))] for row in table.rows() if _weight(row)]
    rows = [row for row in every if all(_YEAR.fullmatch(row[i].strip()) for i in year)]
    labels = [" ".join(row[i].strip() for i in texts) for row in rows]
    names = list(dict.fromkeys(labels))
    long = [
        [*(row[y] for y in year), str(month), *(row[i] if n == label else ABSENT for n in names)]
        for row, label in zip(rows, labels, strict=True)
        for i, month in months.items()
    ]
    header = [*["year"] * len(year), "month", *names]
    context = [*table.context, *(table.header[i] for i in others)]
    notes = [f"Rows with no year, left out: {len(every) - len(rows)}."] * (len(rows) < len(every))
    return Table(header, lambda: long, long, context, table.separator, notes)
