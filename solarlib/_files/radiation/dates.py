"""Read the columns that say when."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.radiation import blocks, cells, clocks, numbers
from solarlib._files.radiation.arrays import Durations, Integers, Times
from solarlib._files.radiation.blocks import Block, Column, Distinct
from solarlib._files.radiation.words import mentions
from solarlib._parsing import dates as grammar
from solarlib._parsing.dates import YEARS, Parts, full_year, month_number
from solarlib._parsing.words import simplified

# Twelve months with no year, and typical years, are placed in this one. It has no 29 February.
ANY_YEAR = 2001
_SERIALS = (1e4, 1e5)  # a spreadsheet's day numbers, from 1927 to 2173
_LEAST_MILLISECONDS = 1e11  # a Unix time above this is not in seconds
_LATEST_UNIX_TIME = 7e9  # seconds, in 2191
_MOST_BAD_DAYS = 0.05  # of the days of the month, that may be above 31 by mistake
_CLOCKS_IN_DAILY_FILE = 3  # at most: winter time, summer time and none
_NO_TIME = np.datetime64("NaT", "s")
_BEFORE_CLOCK = re.compile(
    r"[ t_,]+(?=\d\d?[:h]\d\d)| (?=\d\d?\.\d\d$)"
    r"|(?<=^\d{8})[:t _]?(?=\d\d)|(?<=/\d{4})(?=\d\d:)",  # or with nothing between them
    re.I,
)
_AFTER_CLOCK = re.compile(r"/|(?<=:\d\d:\d\d)[.,]\d+(?![\d ]*[ap])|$", re.I)


@dataclass(frozen=True)
class Stamps:
    times: Times  # NaT where a row has no date
    is_monthly: bool
    is_utc: bool = False


def is_written(cell: str) -> bool:
    """Whether a cell looks like a date by itself."""
    return cells.is_date(cell) and (
        not cell.isdecimal() or bool(re.match(r"(19|20)\d\d[01]", cell))
    )


def is_code(cell: str) -> bool:
    """Whether a number could be a date, such as 201903, 43535 or 1552262400."""
    return bool(re.fullmatch(r"(\d{5,7}|\d{9,14})([.,]\d+)?|\d{8}[.,]0+", cell))


def whole(text: str) -> int:
    """A whole number or a month's name as a number, and -1 for anything else."""
    match = re.fullmatch(r"\s*(\d{1,4})([.,]0*)?\s*", text)
    return int(match[1]) if match else month_number(text) or -1


def _parse_date(text: str, day_first: bool) -> Parts | None:
    return grammar.parts(text, day_first, needs_year=True)


def _make_date(parts: Parts | None) -> Any:
    try:
        return date(parts[0], parts[1], parts[2] or 1) if parts and parts[0] in YEARS else None
    except ValueError:
        return None


def _is_regular(days: Sequence[date], has_hours: bool) -> bool:
    """Successive days or, unless each has many hours, the first days of successive months."""
    ordered = sorted(days)
    steps = {(later - earlier).days for earlier, later in zip(ordered, ordered[1:], strict=False)}
    is_monthly = bool(steps) and steps <= {28, 29, 30, 31} and {day.day for day in days} == {1}
    return steps == {1} or (is_monthly and not has_hours)


def _is_day_first(texts: Sequence[str], name: str, has_hours: bool, notes: list[str]) -> bool:
    texts = [text for text in texts if re.match(r"\D*\d\d?[-/.]\d", text)]
    readings = {
        order: [_make_date(_parse_date(text, order)) for text in texts] for order in (True, False)
    }
    valid = {order: [day for day in days if day] for order, days in readings.items()}
    if readings[True] == readings[False] or len(valid[True]) != len(valid[False]):
        return len(valid[True]) >= len(valid[False])
    if stated := re.search(r"(dd?|mm?)[-/.](dd?|mm?)[-/.][ya]", simplified(name)):
        return stated[1].startswith("d")
    regular = [order for order, days in valid.items() if _is_regular(days, has_hours)]
    example = next(t for t, a, b in zip(texts, *readings.values(), strict=True) if a != b)
    if len(regular) != 1:
        cause = say(
            "Dates such as {example!r} can be read day first or month first.", example=example
        )
        raise errors.question("day_first", cause, (True, False))
    order = say("day") if regular[0] else say("month")
    notes.append(
        say(
            "Dates such as {example!r} were read {order} first, which makes them successive.",
            example=example,
            order=order,
        )
    )
    return regular[0]


def _find_cuts(shape: str) -> tuple[int, int, int]:
    """Where a cell of this shape has the end of its date, and the start and end of its time."""
    indent = len(shape) - len(shape.lstrip())
    gap = _BEFORE_CLOCK.search(shape.strip())
    if not gap:
        return len(shape), 0, 0
    end = _AFTER_CLOCK.search(shape, indent + gap.end())
    return indent + gap.start(), indent + gap.end(), end.start() if end else len(shape)


def _split_days_from_clocks(block: Block) -> tuple[Block, Block]:
    codes, shapes = blocks.shapes(block)
    cuts = [_find_cuts(shape.decode("latin-1")) for shape in shapes.tolist()]

    def cut_up(cells: Block, date_end: int, start: int, end: int) -> tuple[Block, Block]:
        letters = blocks.letters(cells)
        return blocks.from_letters(letters[:, :date_end]), blocks.from_letters(
            letters[:, start:end]
        )

    if len(set(cuts)) == 1:
        return cut_up(block, *cuts[0])
    days, times = (np.zeros(len(block), block.dtype) for _ in range(2))
    for cut in set(cuts):
        rows = np.array([each == cut for each in cuts])[codes]
        days[rows], times[rows] = cut_up(block[rows], *cut)
    return days, times


def _in_month(months: Times, days: Integers) -> Times:
    found = months.astype("datetime64[D]") + (days - 1)
    return np.where(found.astype("datetime64[M]") == months, found, _NO_TIME)


def _from_parts(columns: Mapping[str, Column]) -> Times:
    parts = {
        part: blocks.distinct(columns[part]) for part in ("year", "month", "day") if part in columns
    }
    rows = len(next(iter(parts.values())).codes)
    # A date fills many rows in a run, and is worked out once for each run.
    is_new = np.any([np.diff(part.codes, prepend=-1) != 0 for part in parts.values()], axis=0)
    starts = np.flatnonzero(is_new)
    runs = {name: Distinct(part.texts, part.codes[starts]) for name, part in parts.items()}
    months, days = (
        runs[name].each(whole, int) if name in runs else np.ones(len(starts), int)
        for name in ("month", "day")
    )
    years = np.full(len(starts), ANY_YEAR)
    if "year" in runs:
        # Merged cells leave the year on its first row alone.
        stated = runs["year"].each(lambda text: full_year(whole(text)) if text else np.nan, float)
        years = pd.Series(stated).ffill().fillna(-1).to_numpy(int)
    is_valid = (years >= YEARS.start) & (years < YEARS.stop) & (months >= 1) & (months <= 12)
    januaries = (12 * (years - 1970)).astype("datetime64[M]")
    # With no month, or beside a month but going past 31, the day is that of the year.
    if "month" not in runs or np.mean(days > 31) > _MOST_BAD_DAYS:
        found = januaries.astype("datetime64[D]") + (days - 1)
        is_valid &= found.astype("datetime64[Y]") == januaries.astype("datetime64[Y]")
    else:
        found = _in_month(januaries + (months - 1), days)
    return np.repeat(np.where(is_valid, found, _NO_TIME), np.diff(starts, append=rows))


def _from_counts(column: Column, is_serial: bool, notes: list[str]) -> Times:
    """Days counted from 1900, as in a spreadsheet, or seconds or milliseconds from 1970."""
    parsed = numbers.parse(column).by_mark
    counts = np.fmin(parsed["."], parsed[","])
    if is_serial:
        notes.append(say("The dates were read as a spreadsheet's day numbers, counted from 1900."))
        counts[(counts < _SERIALS[0]) | (counts > _SERIALS[1])] = np.nan
        return np.datetime64("1899-12-30", "s") + _as_duration(60 * np.round(counts * 1440))
    notes.append(say("The dates were read as Unix time, counted from 1970."))
    seconds = np.where(counts > _LEAST_MILLISECONDS, counts / 1000, counts)
    seconds = np.where(seconds < _LATEST_UNIX_TIME, seconds, np.nan)
    return np.datetime64("1970", "s") + _as_duration(seconds)


def _as_duration(seconds: Floats) -> Durations:
    is_known = np.isfinite(seconds)
    durations = np.where(is_known, seconds, 0).astype(np.int64).view("timedelta64[s]")
    durations[~is_known] = np.timedelta64("NaT", "s")
    return durations


def _spans_a_month(cell: str) -> bool:
    """A period may be written as start/end."""
    ends = [_make_date(_parse_date(end, True)) for end in re.findall(r"\d{4}-\d\d-\d\d", cell)]
    return len(ends) == 2 and all(ends) and 28 <= (ends[1] - ends[0]).days <= 31


def _fill_down(days: Distinct, clock: Distinct) -> Distinct:
    """Merged cells leave the date on its first hour alone."""
    if "" not in days.texts:
        return days
    is_merged = (days.codes == days.texts.index("")) & clock.each(bool, bool)
    rows = np.maximum.accumulate(np.where(is_merged, 0, np.arange(len(is_merged))))
    return Distinct(days.texts, days.codes[rows])


def _count_turns(days: Times) -> int:
    """The steps that go against the order of the rest."""
    steps = np.diff(days[~np.isnat(days)]).astype(int)
    return int(min((steps < 0).sum(), (steps > 0).sum()))


def _swap_back(found: Times, notes: list[str]) -> Times:
    """A spreadsheet swaps a foreign date's day and month if it can, which is up to the 12th."""
    days: list[Any] = found.tolist()
    swapped = [date(d.year, d.day, d.month) if d and d.day <= 12 else d for d in days]
    mended = np.array(swapped, "datetime64[D]")
    has_later_days = any(day and day.day > 12 for day in days)
    if not has_later_days or _count_turns(mended) >= _count_turns(found) / 2:
        return found
    notes.append(
        say(
            "Its dates up to the 12th had the day and the month swapped, as a spreadsheet may "
            "leave them. They were swapped back, which puts the rows in order."
        )
    )
    return mended


def _read_written_days(days: Distinct, day_first: bool, notes: list[str]) -> Stamps:
    parts = [_parse_date(text, day_first) for text in days.texts]
    found = _swap_back(np.array([_make_date(each) for each in parts], "datetime64[D]"), notes)
    # 24-01-05, 24-01-06, … read with the year last would jump a year from each row to the next.
    jumps = np.abs(np.diff(found[~np.isnat(found)][:9]).astype(int))
    if jumps.size and np.median(jumps) > 360 and not re.search(r"\d{4}", days.texts[0]):
        raise InputError(
            "path",
            "Dates such as {example!r} leave the year unclear. Write it with four digits.",
            example=days.texts[0],
        )
    first_date = next(filter(None, parts), None)
    is_monthly = first_date is not None and first_date[2] == 0
    return Stamps(found.astype("datetime64[s]")[days.codes], is_monthly)


def read(
    columns: Mapping[str, Column], name: str, day_first: bool | None, notes: list[str]
) -> Stamps:
    """`columns` holds the whole column for each part, and `name` heads the dates."""
    clock = blocks.distinct(columns["clock"]) if "clock" in columns else None
    first = blocks.cell_at(columns["date"], 0) if "date" in columns else ""
    is_utc = mentions(name, "utc|gmt") or bool(re.search(r"(?i)(z|\+00:?00|utc|gmt)$", first))
    is_serial = bool(re.fullmatch(r"\d{5}([.,]\d+)?", first))
    is_unix = (
        is_code(first)
        and first[:9].isdecimal()
        and len(first) > 8
        and not _make_date(_parse_date(first[:8], True))
    )
    if "date" not in columns:
        times = _from_parts(columns)
        is_monthly = "day" not in columns
    elif is_serial or is_unix:
        times = _from_counts(columns["date"], is_serial, notes)
        is_monthly = False
        is_utc = is_unix
    else:
        days, own_clock = map(
            blocks.distinct, zip(*map(_split_days_from_clocks, columns["date"]), strict=True)
        )
        days = days if clock is None else _fill_down(days, clock)
        clock = clock or own_clock
        if day_first is None:
            day_first = _is_day_first(
                days.texts, name, len(clock.texts) > _CLOCKS_IN_DAILY_FILE, notes
            )
        written = _read_written_days(days, day_first, notes)
        times = written.times
        is_monthly = written.is_monthly or _spans_a_month(first)
        if is_monthly and "day" in columns:
            within = blocks.distinct(columns["day"]).each(whole, int)
            times = _in_month(times.astype("datetime64[M]"), within)
            is_monthly = False
    if clock is not None:
        minutes = (
            blocks.distinct(columns["minute"]).each(whole, float) if "minute" in columns else None
        )
        seconds = clocks.on_24_hours(times, clocks.seconds(clock, minutes), notes)
        times = times + _as_duration(seconds)
    return Stamps(times.astype("datetime64[s]", copy=False), is_monthly, is_utc)
