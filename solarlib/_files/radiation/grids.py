"""Turn a grid into rows: one with a column for each month, day of the month, hour or date."""

import re
from collections.abc import Callable
from dataclasses import replace

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.cells import is_date, is_number, mostly
from solarlib._files.radiation.names import is_neutral
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions
from solarlib._parsing.dates import month_number
from solarlib._parsing.words import simplified

VALUE = "value"
_MOST_CELLS = 2_000_000
_LEAST_DATES, _LEAST_HOURS = 6, 12
_YEAR = re.compile(r"\s*(19|20)\d\d([.,]0+)?\s*")
_NUMBERED = re.compile(r"(?:d|dia|day|h|hora|hour|m|mes|month)?[ _]?(\d\d?)(?::00|h)?")


def _find_grid_columns(table: Table) -> tuple[str, dict[int, str]]:
    """What the columns run through, and each such column's month, day, hour or date."""
    names = dict(enumerate(table.header))
    months = {i: str(number) for i, name in names.items() if (number := month_number(name))}
    if len(set(months.values())) == 12:
        return "month", months
    dates = {i: name for i, name in names.items() if is_date(name)}
    if len(dates) >= _LEAST_DATES:
        return "date", dates
    found = {i: _NUMBERED.fullmatch(simplified(name)) for i, name in names.items()}
    numbered = {i: match[1] for i, match in found.items() if match}
    run = [int(number) for number in numbered.values()]
    if not run or run != list(range(run[0], run[0] + len(run))):
        return "", {}
    if run[0] == 1 and run[-1] in (12, 31):
        return "month" if run[-1] == 12 else "day", numbered
    return ("hour", numbered) if len(run) >= _LEAST_HOURS and run[-1] <= 24 else ("", {})


def _is_column(table: Table, column: int, test: Callable[[str], object]) -> bool:
    return mostly(test, table.values(column))


def as_rows(table: Table) -> Table:
    part, across = _find_grid_columns(table)
    if not part:
        return table
    others = [i for i in table.filled if i not in across and table.values(i)]
    years = [i for i in others if _is_column(table, i, _YEAR.fullmatch)][:1]
    # Totals and other numbers after the grid go. What says when, or which series, stays.
    kept = [
        i
        for i in others
        if i in years
        or (i < min(across) and not is_neutral(table.header[i]))
        or not _is_column(table, i, is_number)
        or _is_column(table, i, is_date)
        or mentions(table.header[i], "(day|dia|month|mes)(?![a-z])|stat|estac|id|cod")
    ]
    rows = [row for row in tables.all_rows(table) if any(is_number(row[i]) for i in across)]
    if len(rows) * len(across) > _MOST_CELLS:
        raise InputError(
            "path",
            "It is a grid of more than {limit} million values. Delete the rows of the "
            "stations or variables that you do not need.",
            limit=_MOST_CELLS // 1_000_000,
        )
    dated = [row for row in rows if all(_YEAR.fullmatch(row[i]) for i in years)]
    long = [[*(row[k] for k in kept), at, row[i]] for row in dated for i, at in across.items()]
    header = [*("year" if i in years else table.header[i] for i in kept), part, VALUE]
    context = [*table.context, *(table.header[i] for i in others)]
    notes = list(table.notes)
    if undated := len(rows) - len(dated):
        notes.append(say("Rows with no year, left out: {count}.", count=undated))
    own_names = [table.header[i] for i in table.filled]
    return replace(tables.from_rows(header, long, context), notes=notes, own_names=own_names)
