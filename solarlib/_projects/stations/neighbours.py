"""Hold each station's days against those of its neighbours."""

from typing import Any

import numpy as np
import pandas as pd

from solarlib import statistics
from solarlib._base import globe
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._projects.stations import station
from solarlib._projects.stations.screening import reasons
from solarlib._projects.stations.station import Station

_MOST_DISAGREEMENT = 0.5
# If two stations disagree, nothing tells which of them is wrong.
_FEWEST_TO_JUDGE = 3
INCOHERENT = later("Far from its neighbours")


def side_by_side(stations: tuple[Station, ...]) -> pd.DataFrame:
    """A row for each day and a column for each station."""
    for each in stations:
        if each.daily is None:
            raise InputError(
                "stations",
                "{argument} must have daily values to be compared, but {name!r} has monthly "
                "ones. Compare monthly means with statistics.deviation.",
                name=each.name,
            )
    return pd.DataFrame({each.name: each.daily for each in stations}).sort_index()


def is_incoherent(measured: Floats, expected: Floats) -> Floats:
    return np.abs(measured - expected) >= _MOST_DISAGREEMENT * expected


def from_neighbours(stations: tuple[Station, ...], values: Floats) -> Floats:
    """Each station's days, interpolated from the other stations that have them."""
    weights = np.zeros((len(stations), len(stations)))
    for place, each in enumerate(stations):
        is_other = np.arange(len(stations)) != place
        distances = station.distances(each.latitude, each.longitude, stations)
        weights[is_other, place] = globe.inverse_distance_weights(distances[is_other])
    present = ~np.isnan(values) @ weights
    return np.nan_to_num(values) @ weights / np.where(present > 0, present, np.nan)


def _worst_of_each_day(stations: tuple[Station, ...], values: Floats) -> Floats:
    """A faulty station spoils what is expected of the others, so only the furthest is judged."""
    expected = from_neighbours(stations, values)
    gap = np.nan_to_num(ratio(np.abs(values - expected), values + expected))
    is_worst = np.arange(len(stations)) == gap.argmax(axis=1, keepdims=True)
    can_judge = (~np.isnan(values)).sum(axis=1, keepdims=True) >= _FEWEST_TO_JUDGE
    return is_worst & can_judge & (gap > 0) & is_incoherent(values, expected)


def coherent(stations: Any) -> list[Station]:
    """The stations, less each day that is 50 % or more from its neighbours' interpolation.

    A day is tested only if three stations have it. The one that is furthest from its neighbours,
    by ratio, is judged, and if it fails the rest are tested again. See each station's `removed`.
    """
    stations = station.network(stations, _FEWEST_TO_JUDGE)
    table = side_by_side(stations)
    if not (table.count(axis=1) >= _FEWEST_TO_JUDGE).any():
        raise InputError(
            "stations", "No day has values at three of the stations, so none can be tested."
        )
    values = table.to_numpy(float, copy=True)
    is_removed = np.zeros(values.shape, bool)
    while (is_worst := _worst_of_each_day(stations, values)).any():
        is_removed |= is_worst
        values[is_worst] = np.nan
    return [
        each._without(reasons(table.index, {say(INCOHERENT): days}))
        for each, days in zip(stations, is_removed.T, strict=True)
    ]


def scores(stations: Any) -> pd.DataFrame:
    """MBD, RMSD and MAD in Wh/m², of each station minus the plain daily mean of them all.

    It takes a list of `Station`, and returns a pandas table with a row for each. Only the days
    that every station has are used, and the column "Days" counts them.
    """
    shared = side_by_side(station.network(stations, 2)).dropna()
    if len(shared) < 2:
        raise InputError(
            "stations",
            "{argument} must share at least 2 days to be scored, but share {count}. Download the "
            "same period for them all.",
            count=len(shared),
        )
    found = [statistics.deviation(shared[name], shared.mean(axis=1)) for name in shared]
    rows = [(each.bias, each.rmse, each.mad, len(shared)) for each in found]
    return pd.DataFrame(rows, shared.columns, ["MBD", "RMSD", "MAD", say("Days")])
