"""Find the columns that say when.

A column's name and its cells only propose it for a part, such as the month or the clock. Each way
of combining the proposed columns is then tried on the sample, and the one that runs most like a
calendar and a clock is taken. For hourly rows under "year, month, day, hour", the year and month
alone give a few even steps, the day adds more, and all four give the most.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import blocks, clocks, dates
from solarlib._files.radiation.arrays import Times
from solarlib._files.radiation.cells import mostly
from solarlib._files.radiation.names import STATION
from solarlib._files.radiation.options import Options
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions
from solarlib._parsing.dates import month_number
from solarlib._parsing.words import simplified

# Which column plays each part: "date", or "year", "month", "day"; and "clock", "minute".
When = dict[str, int]
# The columns that could play each part.
Proposals = dict[str, list[int]]

_OF_YEAR = "doy|[yj]day|day.of.(the )?year|julian.?day|dia juliano|dia del ano"
_NAMES = {
    "year": "year|yr|y|yy|yyyy|ano|anio|any|jahr|annee|anno",
    "month": "month|mo|mon|m|mm|mes|monat|mois|mese",
    "day": f"day|dy|d|dd|dia|tag|jour|giorno|{_OF_YEAR}",
    "clock": r"(hour|hr|h|hh|hora|time|horamin|hhmm|hrmn|stunde|heure|ora)([-_ ].{1,12})?"
    r"|utc|gmt|[a-z]{1,2}st|(local|utc|lst)[-_ ]time",
    "minute": "minutes?|min|mi|mn|minutos?",
}
_OF_THE_CLOCK = ("clock", "minute")
_RANGES = {"year": (0, 2200), "month": (1, 12), "day": (1, 366), "minute": (0, 60)}
_DATE_NAMES = (
    "date|fecha|time|period|instante|yyyy|aaaa|epoch|unix|(data|datum|dia|day|month|mes)(?![a-z])"
)
_ABBREVIATED = re.compile("[a-z]{1,2}|mon")
_END_NAMES = "(end|fin|final|hasta|to|ende)(?![a-z])"
_MOST_PROPOSALS = 3  # for each part
_CELLS_JUDGED = 100
_STEP_TOLERANCE = 0.1  # of the usual step, since months differ in length
_LAST_HOURS = range(17, 25)  # a table may hold daylight alone
_LEAST_COUNTING = 0.8  # of the rows
_WRITTEN_CLOCK = re.compile(r"\d\d?:\d\d")


@dataclass(frozen=True)
class _Trial:
    """One combination of columns, and the times that it gives for the sample."""

    when: When
    times: Times
    even_steps: int


def _bare_name(name: str) -> str:
    """'Hour (UTC)' becomes 'hour'."""
    return re.sub(r"[(\[].*", "", simplified(name)).strip(" .:")


def _parts_named(name: str) -> list[str]:
    return [part for part, pattern in _NAMES.items() if re.fullmatch(pattern, _bare_name(name))]


def _could_be(part: str, name: str, values: list[str]) -> bool:
    """Whether the name or the look of the cells proposes a part, and the cells allow it."""
    if part == "date":
        is_coded = mentions(name, _DATE_NAMES) and mostly(dates.is_code, values)
        return is_coded or mostly(dates.is_written, values)
    if part == "month" and mostly(month_number, values):
        return True
    if part == "clock":
        is_written = mostly(_WRITTEN_CLOCK.match, values)
        return is_written or (part in _parts_named(name) and clocks.are_times(values))
    low, high = _RANGES[part]
    return part in _parts_named(name) and mostly(lambda v: low <= dates.whole(v) <= high, values)


def _counts_the_hours(table: Table, column: int) -> bool:
    """Whether a column goes up by one from row to row, to the evening, and then starts again."""
    if dates.whole(table.values(column)[0]) < 0:
        return False
    counts = np.array([dates.whole(value) for value in table.values(column)])
    if counts.min() < 0 or counts.max() not in _LAST_HOURS or len(set(counts)) == len(counts):
        return False
    is_counting = (np.diff(counts) == 1).mean() > _LEAST_COUNTING
    return bool(is_counting) and not mentions(table.header[column], STATION)


def _propose_columns(table: Table) -> Proposals:
    judged = {}
    for column in table.filled:
        if values := table.values(column):
            stride = len(values) // _CELLS_JUDGED + 1
            judged[column] = values[::stride]
    proposed = {
        part: [i for i, values in judged.items() if _could_be(part, table.header[i], values)]
        for part in ("date", *_NAMES)
    }
    times = [i for i in judged if i in proposed["clock"] or _counts_the_hours(table, i)]
    # Times that most rows lack are those of some event, such as the day's strongest gust.
    proposed["clock"] = [i for i in times if len(table.values(i)) > len(table.sample) / 2]
    return proposed


def _list_calendars(table: Table, proposed: Proposals) -> Iterator[When]:
    """Each combination of columns that could give the date, the simplest first."""
    written = proposed["date"][:_MOST_PROPOSALS]
    years = proposed["year"][:_MOST_PROPOSALS]
    months = proposed["month"][:_MOST_PROPOSALS]
    days = proposed["day"][:_MOST_PROPOSALS]
    days_of_month = days
    if years:  # with a year, a column such as "DOY" needs no month
        days_of_month = [day for day in days if not mentions(table.header[day], _OF_YEAR)]

    for column in proposed["date"][: 2 * _MOST_PROPOSALS]:
        yield {"date": column}
    # A table of twelve months, or a typical year, has no column for the year.
    for year in [{"year": column} for column in years] or [{}]:
        for month in months:
            yield year | {"month": month}
        for month, day in product(months, days_of_month):
            yield year | {"month": month, "day": day}
        if year:
            for day in days:
                yield year | {"day": day}
    # A month such as "2024-03" in one column, and its day in another.
    for month, day in product(written, days):
        yield {"date": month, "day": day}


def _list_clocks(proposed: Proposals, calendar: When) -> Iterator[When]:
    """Each combination of columns that could add the time of day, starting with none."""
    yield {}
    if "date" not in calendar and "day" not in calendar:
        return
    free = [column for column in proposed["clock"] if column not in calendar.values()]
    # A daily file may have many columns of times. The one beside the date is the likeliest.
    beside_date = max(calendar.values()) + 1
    free.sort(key=lambda column: abs(column - beside_date))
    for column in free[:_MOST_PROPOSALS]:
        yield {"clock": column}
        for minute in proposed["minute"]:
            yield {"clock": column, "minute": minute}


def _read_sample_times(table: Table, when: When, day_first: bool) -> Times:
    sample = {part: [blocks.of(row[i] for row in table.sample)] for part, i in when.items()}
    try:
        return dates.read(sample, "", day_first, []).times
    except ValueError:
        return np.full(len(table.sample), np.datetime64("NaT", "s"))


def _count_even_steps(times: Times) -> int:
    """How many of the steps between successive times are the usual step, or -1 with no time."""
    moments = np.unique(times[~np.isnat(times)]).astype(np.int64)
    if len(moments) < 2:
        return len(moments) - 1
    steps = np.diff(moments)
    usual = np.quantile(steps, 0.5, method="lower")
    return int((np.abs(steps - usual) <= _STEP_TOLERANCE * usual).sum())


def _try_columns(table: Table, when: When) -> _Trial:
    """A date such as 01/02/2024 is tried both day first and month first, and the better counts."""
    may_be_month_first = "date" in when and not table.values(when["date"])[0][:4].isdecimal()
    trials = []
    for day_first in (True, False) if may_be_month_first else (True,):
        times = _read_sample_times(table, when, day_first)
        trials.append(_Trial(when, times, _count_even_steps(times)))
    return max(trials, key=lambda trial: trial.even_steps)


def _rate_date_name(table: Table, when: When) -> tuple[bool, bool]:
    """Higher is better: first that the date is no period's end, and then that it is called one."""
    name = table.header[when["date"]] if "date" in when else "date"
    is_start = not mentions(name, _END_NAMES)
    is_called_a_date = mentions(name, _DATE_NAMES) or not name
    return is_start, is_called_a_date


def _rate_names(table: Table, when: When) -> tuple[bool, bool, int]:
    """The date's name counts most. After it, "Month" says more than "mm", which may be rain."""
    names = [_bare_name(table.header[i]) for i in when.values()]
    abbreviations = sum(bool(_ABBREVIATED.fullmatch(name)) for name in names)
    return *_rate_date_name(table, when), -abbreviations


def _as_argument(table: Table, when: When) -> str | int | list[str | int]:
    handles = [table.handle(i) for part, i in when.items() if part not in _OF_THE_CLOCK]
    return handles[0] if len(handles) == 1 else handles


def _give_different_dates(one: _Trial, other: _Trial) -> bool:
    """Local time beside UTC is hours apart, and either will do. A day or more is another date."""
    differences = one.times - other.times
    seconds_apart = np.abs(differences[~np.isnat(differences)]).astype(int)
    return bool(seconds_apart.size and np.median(seconds_apart) >= clocks.DAY)


def _choose_by_names(table: Table, tied: list[_Trial]) -> When:
    """Between trials that run equally well, the names decide, or else the user."""
    # The trials come simplest first, and `max` keeps the first of equals.
    simplest = max(tied, key=lambda trial: _rate_date_name(table, trial.when))
    same_parts = [trial for trial in tied if trial.when.keys() == simplest.when.keys()]
    best_rating = max(_rate_names(table, trial.when) for trial in same_parts)
    first, *rivals = [t for t in same_parts if _rate_names(table, t.when) == best_rating]
    for rival in rivals:
        if _give_different_dates(first, rival):
            choices = [_as_argument(table, each.when) for each in (first, rival)]
            raise errors.question("date", say("Its columns give two different dates."), choices)
    return first.when


def _assign_given_columns(table: Table, wanted: tuple[str, ...]) -> When:
    """The part that each column of the user's `date=` plays."""
    columns = [table.find("date", each) for each in wanted]
    if empty := [i for i in columns if not table.values(i)]:
        raise InputError(
            "date",
            "Column {names} is empty. Name another with {date=}.",
            names=table.listing(empty),
        )
    if len(columns) == 1:
        values = table.values(columns[0])
        is_months = mostly(lambda value: 1 <= dates.whole(value) <= 12, values)
        return {"month" if is_months else "date": columns[0]}
    named = [(_parts_named(table.header[i]) or [""])[0] for i in columns]
    if len(set(named) & {"year", "month", "day"}) == len(columns):
        return dict(zip(named, columns, strict=True))
    if len(columns) == 3:
        return dict(zip(("year", "month", "day"), columns, strict=True))
    # Two columns with no telling names: only their largest values can say what they are.
    top_of_first, top_of_second = (max(map(dates.whole, table.values(i))) for i in columns)
    if top_of_first > 12 and top_of_second == 12:
        return {"year": columns[0], "month": columns[1]}
    if top_of_first > 12 and top_of_second > 12:
        return {"year": columns[0], "day": columns[1]}
    raise InputError(
        "date",
        "Two columns may be a year and a month, a year and its day, or a month and a day. Say "
        "which by naming them, as in {header=}['year', 'month', …].",
    )


def _no_dates_error(table: Table) -> InputError:
    if not any(table.header):
        return InputError(
            "date",
            "It has no column names. By position, its first row is {first_row}. Look in its "
            "provider's notes for what each column holds. Then give the positions of the year, "
            "the month and the day with {date=}, of the hour and the minute with {time=}, and of "
            "the global radiation with {column=}. The beam or the diffuse alone will not do.",
            first_row=table.first_row(),
        )
    return InputError(
        "date",
        "No column of dates or months was found among {names}. Name it with {date=}, or name "
        "three with {date=}[year, month, day]. If these are not its columns' names, give their "
        "line with {header=}.",
        names=table.listing(),
    )


def _refuse_two_month_columns(table: Table, proposed: Proposals) -> None:
    """With January to June beside July to December, either column would give half a year."""
    columns = [table.values(i) for i in proposed["month"]]
    of_month_names = {tuple(values) for values in columns if mostly(month_number, values)}
    if len(of_month_names) > 1:
        raise InputError(
            "date",
            "It has two columns of months. Put all the months in one, or choose one with {date=}.",
        )


def _list_combinations(table: Table, options: Options) -> Iterator[When]:
    """Every calendar with every clock. The user's `date=` and `time=` replace the proposals."""
    proposed = _propose_columns(table)
    pointed_clock = {part: i for part, i in options.parts.items() if part in _OF_THE_CLOCK}
    if pointed := {part: i for part, i in options.parts.items() if part not in _OF_THE_CLOCK}:
        calendars = [pointed]
    elif options.date:
        calendars = [_assign_given_columns(table, options.date)]
    else:
        _refuse_two_month_columns(table, proposed)
        calendars = list(_list_calendars(table, proposed))
    time_columns = [table.find("time", each) for each in options.time]
    given_clock = pointed_clock or dict(zip(_OF_THE_CLOCK, time_columns, strict=False))
    for calendar in calendars:
        for clock in [given_clock] if given_clock else _list_clocks(proposed, calendar):
            when = calendar | clock
            uses_a_column_twice = len(set(when.values())) < len(when)
            if not uses_a_column_twice:
                yield when


def _is_in_minutes(table: Table, when: When) -> bool:
    """A column called "min" may be a minimum."""
    return "minute" in when and mentions(table.header[when["minute"]], "minut")


def find(table: Table, options: Options) -> When:
    trials = [_try_columns(table, when) for when in _list_combinations(table, options)]
    if not trials:
        raise _no_dates_error(table)
    most_steps = max(trial.even_steps for trial in trials)
    tied = [trial for trial in trials if trial.even_steps == most_steps]
    if most_steps == 0:
        # With a single time there is no step to judge by, so every part that is there is used.
        return max((trial.when for trial in tied), key=len)
    chosen = _choose_by_names(table, tied)
    # A minute that never changes adds no step, but it says when in the hour the sun was read.
    fuller = (t.when for t in tied if t.when.items() > chosen.items() and "clock" in chosen)
    return next((when for when in fuller if _is_in_minutes(table, when)), chosen)
