"""From a plain table to a record: try the columns that the names propose, on their values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import joined, say
from solarlib._base.types import Floats
from solarlib._files.radiation import (
    blocks,
    cells,
    columns,
    dates,
    hour_rows,
    hours,
    legends,
    names,
    numbers,
    providers,
    quality,
    series,
    sizing,
    timeline,
    totals,
    when,
)
from solarlib._files.radiation.arrays import Booleans
from solarlib._files.radiation.blocks import Column
from solarlib._files.radiation.numbers import NotRadiation
from solarlib._files.radiation.options import Options
from solarlib._files.radiation.providers.provider import PLAIN, Provider
from solarlib._files.radiation.record import Record, Understood
from solarlib._files.radiation.table import SURPLUS, Table
from solarlib._files.radiation.units import Unit
from solarlib._files.radiation.words import mentions

_MOST_UNDATED = 0.1  # of the rows, that may have a value and no date
_FEW_UNDATED = 3  # rows, which pass however short the file
_MOST_RIVALS = 6  # columns that are tried on their values, since each takes a pass


@dataclass(frozen=True)
class _Setting:
    """All that is the same whichever column is tried."""

    table: Table
    options: Options
    provider: Provider
    latitude: float | None
    source: str
    parts: when.When
    stamps: dates.Stamps
    dated_by: Sequence[Column]

    def quote(self, row: int) -> str:
        return repr(" ".join(blocks.cell_at(column, row) for column in self.dated_by)[:40])


def _find_dated_rows(setting: _Setting, parsed: numbers.Numbers, notes: list[str]) -> Booleans:
    is_dated = ~np.isnat(setting.stamps.times)
    undated = np.flatnonzero(~is_dated & parsed.is_number)
    example = setting.quote(int(undated[0]) if undated.size else 0)
    if not is_dated.any() or undated.size > max(_FEW_UNDATED, _MOST_UNDATED * len(is_dated)):
        raise InputError(
            "day_first",
            "Its dates cannot be read, such as {example}. Check {date=} and {day_first=}, or write "
            "them like 2024-01-31.",
            example=example,
        )
    if undated.size:
        notes.append(
            say(
                "Rows with a value but no valid date, left out: {count}, such as {example}.",
                count=undated.size,
                example=example,
            )
        )
    return is_dated


def _refuse_split_cells(setting: _Setting, surplus: Column) -> None:
    """A number in a cell beyond the last column means that the cells before it have moved."""
    if not any(blocks.letters(block).any() for block in surplus):
        return
    is_number = blocks.distinct(surplus).each(
        lambda text: cells.is_number(text.split(" ")[0]), bool
    )
    shifted = np.flatnonzero(is_number & ~np.isnat(setting.stamps.times))
    if shifted.size:
        raise InputError(
            "header",
            "The row for {date} has more cells than there are column names. If commas both "
            "separate the columns and mark decimals, save it with semicolons. If not, name "
            "every column with {header=}[…].",
            date=setting.quote(int(shifted[0])),
        )


def _read_diffuse(
    setting: _Setting, line: timeline.Timeline, unit: Unit
) -> tuple[str, timeline.Timeline, Floats] | None:
    """Return the name, the rows and the W/m² of the file's diffuse, if one column is that."""
    table, stamps = setting.table, setting.stamps
    found = [i for i in table.filled if names.is_horizontal_diffuse(table.header[i])]
    if len(found) != 1:
        return None
    name, [texts] = table.header[found[0]], table.read(found)
    is_dated = ~np.isnat(stamps.times)
    dated = dates.Stamps(stamps.times[is_dated], stamps.is_monthly, stamps.is_utc)
    neighbours = (cell for row in table.sample for cell in row)
    try:
        values, _ = next(
            iter(numbers.readings_of(texts, numbers.parse(texts), is_dated, neighbours))
        )
        own = timeline.arrange(dated, values, [], line.shift)
        return name, own, hours.in_watts(own, legends.unit_of(table, name) or unit, [])
    except InputError:  # It then has no hour that fits the global, and a note says so.
        return name, line, np.full(len(line.values), np.nan)


def _make_record(
    setting: _Setting, column: int, line: timeline.Timeline, notes: list[str]
) -> Record:
    table = setting.table
    latitude = setting.latitude
    name = table.header[column]
    added = totals.take_apart(line, mentions(name, names.ACCUMULATED), notes)
    line = added or line
    is_sure = setting.options.column is not None or mentions(name, names.HORIZONTAL)
    quality.confirm(line, latitude, is_sure or setting.provider is not PLAIN, notes)
    known = sizing.find_stated_unit(table, name, setting.options.unit, setting.provider, notes)
    unit = sizing.choose_unit(line, known, table, name, setting.provider, latitude, notes)
    if added and unit.is_power:
        raise InputError(
            "unit",
            "Its values are a running total, so they cannot be in {unit}. Give the unit of "
            "energy, such as {unit=}'J/m2' or {unit=}'Wh/m2'.",
            unit=unit.name,
        )
    watts = hours.in_watts(line, unit, notes) if line.scale == "hours" else None
    means = quality.daily_means(line, unit, watts, latitude, notes)
    by_hour = None
    if watts is not None:
        diffuse = partial(_read_diffuse, setting, line, unit)
        by_hour = hour_rows.of(line, watts, means.index, table, setting.provider, diffuse, notes)
    in_minutes = say("{minutes:g}-minute", minutes=60 * line.hours[0])
    step = {"month": say("monthly"), "day": say("daily")}.get(line.scale, in_minutes)
    origin = say(
        "column {column!r} of {provider}",
        column=table.handle(column),
        provider=say(setting.provider.name),
    )
    understood = Understood(
        radiation=str(table.header[column] or say("column {column}", column=column + 1)),
        dates=tuple(
            table.header[i] or say("column {column}", column=i + 1) for i in setting.parts.values()
        ),
        unit=unit.name,
        step=line.step,
        own_latitude=next(iter(legends.stated_latitudes(table)), None),
    )
    return Record(
        latitude,
        (
            say(
                "Read {step} values in {unit} from {origin}.",
                step=step,
                unit=unit.name,
                origin=origin,
            ),
            *notes,
        ),
        source=setting.source,
        by_date=means,
        is_monthly=line.scale == "month",
        understood=understood,
        by_hour=by_hour,
        longitude=legends.longitude(table),
        has_hills=legends.has_hills(table, setting.provider),
    )


def _has_days(setting: _Setting, column: str, label: str) -> bool:
    """Whether keeping those rows gives a record, or leads to a further question."""
    try:
        record(setting.table, replace(setting.options, keep={column: (label,)}), "", [])
    except ValueError as error:
        return not isinstance(error, quality.NoWholeDay)
    return True


def _try_column(setting: _Setting, column: int, texts: Column, notes: list[str]) -> Record:
    """The record that this column gives, or the error that says why it gives none."""
    table = setting.table
    stamps = setting.stamps
    notes = list(notes)
    parsed = numbers.parse(texts)
    is_dated = _find_dated_rows(setting, parsed, notes)
    dated = dates.Stamps(stamps.times[is_dated], stamps.is_monthly, stamps.is_utc)
    neighbours = (cell for row in table.sample for cell in row)
    readings = list(numbers.readings_of(texts, parsed, is_dated, neighbours))
    del parsed  # a long file needs the memory
    # "1.686" may be read in two ways, a thousand times apart. With a unit, only one gives a sky.
    has_unit = setting.options.unit or legends.unit_of(table, table.header[column])
    if not has_unit and not setting.provider.units:
        readings = readings[:1]
    failures = []
    for values, remarks in readings:
        try:
            line = timeline.arrange(dated, values, remarks)
            return _make_record(setting, column, line, [*notes, *remarks])
        except timeline.SeveralSeries as error:
            free = [i for i in table.filled if i != column and i not in setting.parts.values()]
            advice = series.advice(table, stamps.times, free, partial(_has_days, setting))
            raise timeline.SeveralSeries("keep", joined([error.cause, advice])) from None
        except ValueError as error:
            failures.append(error)
    raise failures[0]


def _several_columns_error(table: Table, rivals: Sequence[int]) -> InputError:
    cause = say("Several columns may be the global horizontal radiation.")
    return errors.question("column", cause, map(table.handle, rivals[: 2 * _MOST_RIVALS]))


def _choose_column(
    setting: _Setting, ranks: list[list[int]], loaded: dict[int, Column], notes: list[str]
) -> Record:
    """The one column of the strongest claim whose values behave like radiation."""
    table = setting.table
    refuted: dict[int, str] = {}
    for rank in ranks:
        if len(rank) > _MOST_RIVALS:
            raise _several_columns_error(table, rank)
        passed_over = [
            say("{column!r} is passed over. {why}", column=table.handle(i), why=why)
            for i, why in refuted.items()
        ]
        outcomes: dict[int, Record | ValueError] = {}
        for column in rank:
            texts = loaded.pop(column, None) or table.read([column])[0]
            try:
                remarks = [*notes, *passed_over]
                if setting.provider is PLAIN:
                    is_named = setting.options.column is not None
                    columns.heed_the_context(table, column, is_named, remarks)
                outcomes[column] = _try_column(setting, column, texts, remarks)
            except NotRadiation as error:
                refuted[column] = error.cause
            except timeline.SeveralSeries:
                raise
            except ValueError as error:
                outcomes[column] = error
        if len(outcomes) > 1:
            raise _several_columns_error(table, list(outcomes))
        for outcome in outcomes.values():
            if isinstance(outcome, ValueError):
                raise outcome
            return outcome
    column, why = next(iter(refuted.items()))
    raise InputError(
        "column",
        "Column {column!r} was tried. {why} {advice}",
        column=table.handle(column),
        why=why,
        advice=columns.offer(table, set(table.filled) - {*refuted, *setting.parts.values()}),
    )


def record(table: Table, options: Options, source: str, notes: list[str]) -> Record:
    table = series.keep_rows(table, options)
    if not table.sample:
        raise InputError("path", "It has names but no rows of values. Download it again.")
    provider = providers.identify(table)
    parts = when.find(table, options)
    free = [i for i in table.filled if i not in parts.values()]
    table, variable = series.one_variable(table, options, free)
    if variable is not None:
        provider = providers.identify(table)  # again, since the variable now heads its column
        ranks = [[columns.check_named(table, variable)]]
    elif options.column is not None:
        ranks = [[columns.check_named(table, table.find("column", options.column))]]
    else:
        ranks = columns.propose(table, free, provider)

    notes = [*notes, *table.notes, *series.mixed_stations(table)]
    first = ranks[0][:_MOST_RIVALS]
    surplus, *found = table.read([SURPLUS, *parts.values(), *first])
    dated_by = dict(zip(parts, found, strict=False))
    name = " ".join(table.header[i] for i in parts.values())
    stamps = dates.read(dated_by, name, options.day_first, notes)
    latitude = legends.latitude(table, options.latitude, notes)
    setting = _Setting(
        table, options, provider, latitude, source, parts, stamps, found[: len(parts)]
    )
    _refuse_split_cells(setting, surplus)
    return _choose_column(setting, ranks, dict(zip(first, found[len(parts) :], strict=True)), notes)
