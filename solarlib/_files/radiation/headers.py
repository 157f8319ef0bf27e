"""Make one name for each column from a header of one row or of several."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from solarlib._files.radiation import units
from solarlib._files.radiation.cells import Row, is_date, is_number, is_value
from solarlib._files.radiation.splitting import SPACES, split
from solarlib._files.radiation.table import padded
from solarlib._files.radiation.words import mentions
from solarlib._parsing.words import simplified

_RULE = re.compile(r"[-=_#*+|,;\s\"]*$")
_OTHER_UNIT = re.compile(
    r"[(\[]?(-+|%|° ?[cf]?|deg ?[cf]?|mm|m/s|km/h|h?pa|kpa|mbar|volts?|ts|rn"
    r"|[dmya]{2,4}([-/.][dmya]{2,4})+|hh:mm(:ss)?)[)\]]?"
)
_STATISTIC = re.compile(r"(avg|mean|med|media|min|max|smp|tot|total|sum|suma|std|wvc|acum)\.?")
_TIME_WORDS = "date|fecha|time|year|mes(?![a-z])|month|hora(?![a-z])|dia(?![a-z])"
_MOST_ROWS = 4
Span = tuple[int, int]


def _filled_cells(row: Row) -> list[str]:
    return [simplified(cell) for cell in row if cell.strip()]


def _is_units(row: Row) -> bool:
    cells = _filled_cells(row)
    if any(mentions(cell, _TIME_WORDS) and not units.is_bare(cell) for cell in cells):
        return False
    count = sum(units.is_bare(cell) or bool(_OTHER_UNIT.fullmatch(cell)) for cell in cells)
    return bool(count) and (count >= len(cells) / 2 or any(map(units.is_bare, cells)))


def _is_statistics(row: Row) -> bool:
    return bool(_filled_cells(row)) and all(map(_STATISTIC.fullmatch, _filled_cells(row)))


def _needs_row_above(row: Row, above: Row) -> bool:
    """Whether the row above is part of the names, and not a title or a remark."""
    names = _filled_cells(row)
    if (
        not _filled_cells(above[1:])
        or any(map(is_value, above))
        or _filled_cells(above[len(row) :])
    ):
        return False
    has_repeats = len(set(names)) < len(names)
    stands_over_values = not above[0].strip() and len(_filled_cells(above)) > 1
    continues_names = not row[0].strip() and mentions(above[0], _TIME_WORDS)
    return has_repeats or stands_over_values or continues_names


def _spread_headings(upper: Row, lower: Row) -> list[str]:
    """A merged heading stands in its first cell alone, over names that repeat under the next."""
    cells = [cell.strip() for cell in upper]
    names = [simplified(name) for name in lower]
    for i in range(1, min(len(cells), len(names))):
        if not cells[i] and names[i] and (names.count(names[i]) > 1 or _is_statistics([names[i]])):
            cells[i] = cells[i - 1]
    return cells


def _merge_rows(rows: Sequence[Row]) -> list[str]:
    width = max(map(len, rows))
    rows = [padded([cell.strip(" #") for cell in row], width) for row in rows]
    names = list(rows[0])
    for row in rows[1:]:
        is_units = _is_units(row)
        names = names if is_units else _spread_headings(names, row)
        for i, cell in enumerate(row):
            is_in_name = _is_statistics([cell]) and mentions(names[i], re.escape(simplified(cell)))
            if cell.strip("-") and not is_in_name:
                unit = cell if cell[0] in "([" else f"({cell})"
                names[i] = f"{names[i]} {unit if is_units and names[i] else cell}".strip()
    return names


def _spans(lines: Sequence[str]) -> list[Span]:
    """Where the columns lie, in lines that are padded to line up."""
    used = {i for line in lines for i, letter in enumerate(line) if not letter.isspace()}
    mask = "".join("x" if i in used else " " for i in range(max(used) + 1))
    return [match.span() for match in re.finditer("x+", mask)]


def _place_over_spans(line: str, spans: Sequence[Span]) -> list[str]:
    """A name may be wider than its values, and then reaches out on the side that is not aligned."""
    starts, ends = zip(*spans, strict=True)
    words = list(re.finditer(r"\S+", line))
    cells = [""] * len(spans)
    aligned_left = sum(word.start() in starts for word in words)
    aligned_right = sum(word.end() in ends for word in words)
    for word in words:
        if aligned_right > aligned_left:
            i = min(bisect_left(ends, word.end() - 1), len(spans) - 1)
        else:
            i = max(bisect_right(starts, word.start() + 1) - 1, 0)
        cells[i] = f"{cells[i]} {word[0]}".strip()
    return cells


def _spaced_rows(above: Sequence[str], data: Sequence[str], first: Row) -> list[Row]:
    """Names between spaces may hold spaces too, so they are placed by where they stand."""
    spans = _spans([line for line in data if len(line.split()) == len(first)] or data[:1])
    rows: list[Row] = []
    for line in above:
        line = line.replace("#", " ", 1) if line.lstrip().startswith("#") else line
        words = re.findall(r'"[^"]*"|\S+(?: [(\[][^)\]]*[)\]])?', line)
        words = [word.strip('"') for word in words]
        groups = re.split(r"\s{2,}", line.strip())
        has_stamp = is_date(first[0]) and ":" in first[1] and mentions(line[:12], _TIME_WORDS)
        if len(words) == len(first) - 1 and has_stamp:
            words.insert(1, "")  # one name for the date and its time
        if len(words) == len(first) or len(groups) == len(first):
            rows.append(words if len(words) == len(first) else groups)
        elif len(spans) == len(first) and len(groups) > 1 and not any(map(is_number, words)):
            rows.append(_place_over_spans(line, spans))
        else:
            rows.append([line])
    return rows


def assemble(
    above: Sequence[str],
    data: Sequence[str],
    sample: Sequence[Row],
    separator: str,
    top: int | None,
) -> tuple[Row, int]:
    """The columns' names, and the position of their first line. `top` is that, if it is given."""
    lowest = max(len(above) - 2 * _MOST_ROWS, 0) if top is None else top
    places = [i for i in range(lowest, len(above)) if not _RULE.match(above[i])]
    lines = [above[i] for i in places]
    is_spaced = separator == SPACES
    rows = _spaced_rows(lines, data, sample[0]) if is_spaced else list(split(lines, separator))
    if top is not None and rows:
        qualifiers = [row for row in rows[1:] if _is_units(row) or _is_statistics(row)]
        return _merge_rows([rows[0], *qualifiers]), top
    # A remark may stand between the names and the first row.
    while (
        rows
        and not _filled_cells(rows[-1][1:])
        and len(rows) > 1
        and len(_filled_cells(sample[0])) > 1
    ):
        if len(_filled_cells(rows[-2])) < len(_filled_cells(sample[0])):
            break
        del rows[-1], places[-1]
    if not rows or not _filled_cells(rows[-1][1:]):
        return [""] * max(map(len, sample)), len(above)
    first = len(rows) - 1
    while first and (_is_units(rows[first]) or _is_statistics(rows[first])):
        if not _filled_cells(rows[first - 1][1:]) or _filled_cells(
            rows[first][len(rows[first - 1]) :]
        ):
            break
        first -= 1
    if first and _needs_row_above(rows[first], rows[first - 1]):
        first -= 1
    return _merge_rows(rows[first:]), places[first]


def facts(lines: Sequence[str], separator: str) -> list[str]:
    """'name: value' for each value that stands under its name, as a latitude often does."""
    rows = [list(row) for row in split(lines, separator)]
    for row in rows:
        while row and not row[-1].strip():
            row.pop()
    found = []
    for names, values in zip(rows, rows[1:], strict=False):
        is_pair = 1 < len(values) <= len(names) and any(map(is_number, values))
        if is_pair and not any(map(is_value, names)):
            found += [f"{n.strip()}: {v.strip()}" for n, v in zip(names, values, strict=False)]
    return found
