"""Every table that the first assignment asks for, as the sheets of one workbook."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from solarlib import statistics
from solarlib._base.calendar import MONTHS, month_names
from solarlib._base.language import say
from solarlib._files.xlsx import Cell, Sheet
from solarlib._projects.hourly.steps import DAILY
from solarlib._projects.stations import neighbours

Scores = Mapping[str, Mapping[str, Sequence[float]]]  # by title, and then by station


def _cells(values: Any) -> list[Cell]:
    """A gap is an empty cell."""
    return [None if np.isnan(value) else float(value) for value in values]


def _by_month(name: str, title: str, columns: Mapping[str, Any]) -> Sheet:
    rows: list[Sequence[Cell]] = [[title], [say("Month"), *columns]]
    for month, *values in zip(month_names(), *columns.values(), strict=True):
        rows.append([month, *_cells(values)])
    return Sheet(name, rows, [None, *[1] * len(columns)], headings=(0, 1))


def title_of(here: Any) -> str:
    return say(
        "Monthly means at {latitude:g}°, {longitude:g}°, in Wh/m² a day",
        latitude=here.latitude,
        longitude=here.longitude,
    )


def _result(here: Any) -> Sheet:
    columns = {say("Result"): here.monthly_means}
    if here.satellite is not None:
        columns |= {say("Interpolated"): here.from_stations, say("Satellite"): here.satellite}
    return _by_month(say("Result"), title_of(here), columns)


def _days(stations: Sequence[Any]) -> list[Sheet]:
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


def _scores(found: Scores) -> list[Sheet]:
    rows: list[Sequence[Cell]] = [[say("Station"), "MBD", "RMSD", "MAD", say("Comparison")]]
    for title, stations in found.items():
        rows += [[name, *_cells(values), title] for name, values in stations.items()]
    return [Sheet(say("Scores"), rows, [None, 1, 1, 1, None])] if len(rows) > 1 else []


def scores(stations: Sequence[Any], satellites: Mapping[str, Any]) -> Scores:
    """Score each station against the others, and the satellite against each station."""
    among, against = {}, {}
    if len(stations) > 1 and all(each.daily is not None for each in stations):
        table = neighbours.scores(stations)
        among = {name: row[:3] for name, row in zip(table.index, table.to_numpy(), strict=True)}
    for each in stations:
        has_data = ~np.isnan(each.monthly_means)
        if each.name in satellites and has_data.sum() > 1:
            score = statistics.deviation(
                satellites[each.name][has_data], each.monthly_means[has_data]
            )
            against[each.name] = score.bias, score.rmse, score.mad
    return {
        say("Each station minus the daily mean of them all, in Wh/m²"): among,
        say("The satellite minus each station's monthly means, in Wh/m²"): against,
    }


def means_csv(here: Any) -> bytes:
    rows = (f"{month},{mean:.1f}" for month, mean in zip(MONTHS, here.monthly_means, strict=True))
    return "\n".join(["month,global_horizontal_wh_m2_day", *rows, ""]).encode()


def means_sheet(here: Any) -> Sheet:
    heading = say("Month"), DAILY["Gd"].heading
    months = zip(month_names(), here.monthly_means.tolist(), strict=True)
    return Sheet(say("Months"), [heading, *months], decimals=[None, DAILY["Gd"].decimals])


def sheets(here: Any, satellites: Mapping[str, Any]) -> list[Sheet]:
    """Lay out an `Interpolation`. `satellites` has the satellite's means at some stations."""
    means = {each.name: each.monthly_means for each in here.stations}
    means |= {say("Satellite at {name}", name=name): each for name, each in satellites.items()}
    notes = Sheet(say("Notes"), [[note] for note in here.notes], headings=(), is_list=True)
    return [
        _result(here),
        *_days(here.stations),
        _by_month(say("Means"), say("Monthly means, Wh/m² a day"), means),
        _weights(here),
        *_scores(scores(here.stations, satellites)),
        *([notes] if here.notes else []),
    ]
