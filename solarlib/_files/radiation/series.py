"""Pick one series from a table with a row for each variable or station."""

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np
import pandas as pd

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import blocks, cells, clocks, names, numbers
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.arrays import Times
from solarlib._files.radiation.options import Options
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions, quoted
from solarlib._parsing.words import simplified

_MOST_LABEL_COLUMNS = 12
_LEAST_HOURS = 8
_PERIODS_A_DAY = (48, 96, 144, 288, 1440)
_MOST_TRIED = 2  # labels, since each takes a pass
_MOST_LABELS = 5000
_MOST_CHOICES = 8  # in a message
_LEAST_SERIES = 1.2  # labels at each time, on average, in a column that tells rows apart
_MOST_LABELS_A_SERIES = 3


def _is_same_label(label: str, wanted: str) -> bool:
    return simplified(label) == simplified(wanted) or numbers.single(label) == numbers.single(
        wanted
    )


def keep_rows(table: Table, options: Options) -> Table:
    """The rows that `keep=` asks for."""
    for name, wanted in options.keep.items():
        column = table.find("keep", name)
        labels = [text for text in blocks.distinct(table.read([column])[0]).texts if text]
        chosen = {label for label in labels if any(_is_same_label(label, each) for each in wanted)}
        if not chosen:
            raise InputError(
                "keep",
                "No row has {wanted} under {name!r}. Give {keep=} one of {labels}.",
                wanted=quoted(wanted),
                name=name,
                labels=quoted(labels),
            )
        note = say(
            "Only the rows with {chosen} under {name!r} are read.",
            chosen=quoted(sorted(chosen)),
            name=name,
        )
        table = tables.where(table, column, chosen).with_notes(note)
    return table


def _labels(table: Table, columns: Collection[int]) -> dict[int, list[str]]:
    """The distinct texts in each column that holds words."""
    worded = [i for i in columns if cells.mostly(lambda c: not cells.is_value(c), table.values(i))]
    worded = worded[:_MOST_LABEL_COLUMNS]
    found = map(blocks.distinct, table.read(worded)) if worded else ()
    texts = {i: [*filter(None, each.texts)] for i, each in zip(worded, found, strict=True)}
    return {i: labels for i, labels in texts.items() if len(labels) <= _MOST_LABELS}


def one_variable(
    table: Table, options: Options, columns: Collection[int]
) -> tuple[Table, int | None]:
    """Where a column names each row's variable: the radiation's rows, and their values' column."""
    numeric = [i for i in columns if any(map(cells.is_number, table.values(i)))]
    holders = [i for i in numeric if names.is_neutral(table.header[i])]
    wanted = options.column
    if wanted is None and any(names.proposes_radiation(table.header[i]) for i in numeric):
        return table, None
    if wanted is not None and table.matching(wanted):
        return table, None
    holders = [i for i in holders if table.header[i]] or holders or numeric
    labels = [(i, label) for i, texts in _labels(table, columns).items() for label in texts]
    if wanted is None:
        ranks = names.ranked({(i, label): label for i, label in labels})
        found = ranks[0] if ranks else []
    else:
        found = [(i, label) for i, label in labels if simplified(label) == simplified(wanted)]
    # A code and its description, in two columns, are the same variable.
    found = [(i, label) for i, label in found if i == found[0][0]]
    if not found or len(holders) != 1:
        return table, None
    if len(found) > 1:
        cause = say("Several variables may be the global horizontal radiation.")
        raise errors.question("column", cause, [label for _, label in found[:_MOST_CHOICES]])
    column, label = found[0]
    value = holders[0]
    table = tables.where(table, column, {label})
    header = [label if i == value else name for i, name in enumerate(table.header)]
    return replace(table, header=header, context=[*table.context, table.header[value]]), value


def mixed_stations(table: Table) -> list[str]:
    """A note, where one station follows another with no time in common."""
    for column, name in enumerate(table.header):
        if not mentions(name, names.STATION):
            continue
        stations = sorted(set(table.values(column)))
        if len(stations) > 1:
            note = say(
                "Its rows are from several stations ({stations}), and are read as one series. "
                "Pick one with {keep=}{example}.",
                stations=quoted(stations),
                example={table.handle(column): stations[0]},
            )
            return [note]
    return []


def advice(
    table: Table, times: Times, columns: Collection[int], has_days: Callable[[str, str], bool]
) -> str:
    """What to do about rows that share a time: find the column that tells them apart.

    `has_days` tries the advice: it says whether a column's rows with some label hold a whole day.
    """
    repeating = [i for i in columns if len(set(table.values(i))) <= max(len(table.sample) / 2, 1)]
    likely = [*dict.fromkeys([*_labels(table, columns), *repeating])][:_MOST_LABEL_COLUMNS]
    moments = pd.factorize(times.view(np.int64))[0]
    scores = []
    for column, found in zip(likely, map(blocks.distinct, table.read(likely)), strict=True):
        labels = [*filter(None, found.texts)]
        series = len(pd.unique(moments * len(found.texts) + found.codes)) / (moments.max() + 1)
        # A label splits the rows into a few long series. A measurement splits them into crumbs.
        if series > _LEAST_SERIES and len(labels) <= min(
            _MOST_LABELS_A_SERIES * series, _MOST_LABELS
        ):
            scores.append((-round(series, 1), len(labels), column, labels))
    if not scores:
        return say(
            "If they are hours of a day, name their column with {time=}. If they are several "
            "stations or variables, pick one with {keep=}. Its columns are {names}.",
            names=table.listing(),
        )
    *_, column, labels = min(scores)
    handle = table.handle(column)
    if len(labels) in _PERIODS_A_DAY and set(labels) <= set(map(str, range(len(labels) + 1))):
        return say(
            "{column!r} seems to count the {count} periods of each day. Put clock times in its "
            "place.",
            column=handle,
            count=len(labels),
        )
    if len(labels) >= _LEAST_HOURS and clocks.are_times(labels):
        return say(
            "If {column!r} holds the time of day, say so with {time=}{column!r}. If it tells "
            "stations or variables apart, pick one with {keep=}.",
            column=handle,
        )
    of_the_day = times[~np.isnat(times)].view(np.int64) % clocks.DAY
    are_halves = len(labels) == 2 and np.ptp(of_the_day) > 0 and clocks.run_from_1_to_12(of_the_day)
    if are_halves or not any(has_days(str(handle), label) for label in labels[:_MOST_TRIED]):
        return say(
            "{column!r} tells those rows apart, but each of its values has only a part of the day. "
            "If it says a.m. or p.m., write the hours from 0 to 23.",
            column=handle,
        )
    return say(
        "It holds several stations or variables: under {column!r} are {labels}. Pick one, as with "
        "{keep=}{example}.",
        column=handle,
        labels=quoted(labels),
        example={handle: labels[0]},
    )
