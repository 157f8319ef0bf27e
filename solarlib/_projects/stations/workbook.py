"""Every table that the first assignment asks for, as the sheets of one workbook."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from solarlib._base.calendar import month_names
from solarlib._base.language import say
from solarlib._files.xlsx import Cell, Sheet

Scores = Mapping[str, Mapping[str, Sequence[float]]]  # by title, and then by station


def _cells(values: Any) -> list[Cell]:
    """A gap is an empty cell."""
    return [None if np.isnan(value) else float(value) for value in values]


def _by_month(name: str, title: str, columns: Mapping[str, Any]) -> Sheet:
    rows: list[Sequence[Cell]] = [[title], [say("Month"), *columns]]
    for month, *values in zip(month_names(), *columns.values(), strict=True):
        rows.append([month, *_cells(values)])
    return Sheet(name, rows, [None, *[1] * len(columns)], headings=(0, 1))


def _result(here: Any) -> Sheet:
    columns = {say("Result"): here.monthly_means}
    if here.satellite is not None:
        columns |= {say("Interpolated"): here.from_stations, say("Satellite"): here.satellite}
    title = say(
        "Monthly means at {latitude:g}°, {longitude:g}°, in Wh/m² a day",
        latitude=here.latitude,
        longitude=here.longitude,
    )
    return _by_month(say("Result"), title, columns)


def _days(stations: Sequence[Any]) -> list[Sheet]:
    import pandas as pd  # the page has it by now, since it has read the files

    kept = {each.name: each.daily for each in stations if each.daily is not None}
    if not kept:
        return []
    table = pd.DataFrame(kept).sort_index()
    title = say("The days that pass the tests, in Wh/m². The mean needs every station.")
    rows: list[Sequence[Cell]] = [[title], [say("Date"), *kept, say("Mean")]]
    values = np.column_stack([table, table.mean(axis=1, skipna=False)])
    rows += [
        [f"{day:%Y-%m-%d}", *_cells(row)] for day, row in zip(table.index, values, strict=True)
    ]
    days = Sheet(say("Filtered days"), rows, [None, *[1] * values.shape[1]], headings=(0, 1))

    removed: list[Sequence[Cell]] = [[say("Station"), say("Date"), "Wh/m²", say("Reason")]]
    for each in stations:
        for day, reason in each.removed.items():
            removed.append(
                [each.name, f"{day:%Y-%m-%d}", float(each.irradiation.daily[day]), reason]
            )
    return [days, Sheet(say("Removed days"), removed, [None, None, 1, None])]


def _weights(here: Any) -> Sheet:
    rows: list[Sequence[Cell]] = [
        [
            say("Station"),
            say("Latitude, °"),
            say("Longitude, °"),
            say("Distance, km"),
            say("Weight"),
        ]
    ]
    for each, km, weight in zip(here.stations, here.distances_km, here.weights, strict=True):
        rows.append([each.name, each.latitude, each.longitude, float(km), float(weight)])
    return Sheet(say("Weights"), rows, [None, 4, 4, 2, 4])


def _scores(scores: Scores) -> list[Sheet]:
    rows: list[Sequence[Cell]] = [[say("Station"), "MBD", "RMSD", "MAD", say("Comparison")]]
    for title, stations in scores.items():
        rows += [[name, *_cells(values), title] for name, values in stations.items()]
    return [Sheet(say("Scores"), rows, [None, 1, 1, 1, None])] if len(rows) > 1 else []


def sheets(here: Any, scores: Scores, satellites: Mapping[str, Any]) -> list[Sheet]:
    """`here` is an `Interpolation`. `satellites` has the satellite's means at some stations."""
    means = {each.name: each.monthly_means for each in here.stations}
    means |= {say("Satellite at {name}", name=name): each for name, each in satellites.items()}
    notes = Sheet(say("Notes"), [[note] for note in here.notes], headings=(), is_list=True)
    return [
        _result(here),
        *_days(here.stations),
        _by_month(say("Means"), say("Monthly means, Wh/m² a day"), means),
        _weights(here),
        *_scores(scores),
        *([notes] if here.notes else []),
    ]
