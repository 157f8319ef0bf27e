"""A weather station, with its days held to the physical limits."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from solarlib import extraterrestrial
from solarlib._base import globe
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain import inputs, plausible
from solarlib._checks import checks
from solarlib._html.tables import ShownAsTable, Table
from solarlib._projects.stations import daily
from solarlib._projects.stations.screening import Screening, spells

# More days than this share above the limits are no sensor's fault, but a wrong unit or place.
_MOST_TOO_BRIGHT = 0.2
_DAYS_IN_THE_SHORTEST_MONTH = 28


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Station(ShownAsTable):
    """A place and its measured `irradiation`, which is passed through `quality.daily_limits`.

    `latitude` and `longitude` are in degrees, positive to the north and the east.
    `irradiation` is a record from `read`, a pandas Series of Wh/m² by date, or twelve monthly
    means. Shown or printed, a station lists the days that were removed.
    """

    name: str
    latitude: float
    longitude: float
    irradiation: Any
    _days: Screening | None = field(init=False, default=None)
    _means: Floats = field(init=False)

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.strip():
            raise InputError(
                "name",
                "{argument} must be some text, but is {value}.",
                value=checks.shown(self.name),
            )
        for key in ("latitude", "longitude"):
            object.__setattr__(self, key, checks.one(key, getattr(self, key)))
        daily.check_latitude(self.latitude, self.irradiation)
        values = daily.unwrapped(self.irradiation)
        if inputs.is_dated(values):
            self._keep(_screened(self.latitude, daily.by_date(values)))
        elif inputs.is_site_or_record(self.irradiation):
            object.__setattr__(self, "_means", values)  # a file of months may lack some
        else:
            object.__setattr__(self, "_means", plausible.twelve_means(self.latitude, values))

    def _keep(self, days: Screening) -> None:
        means = days.kept.groupby(days.kept.index.month).mean().reindex(range(1, 13))
        object.__setattr__(self, "_days", days)
        object.__setattr__(self, "_means", means.to_numpy(float))

    def _without(self, removed: pd.Series) -> "Station":
        """A copy that has lost some more days."""
        assert self._days is not None
        kept = self._days.kept.drop(removed.index)
        all_removed = pd.concat([self._days.removed, removed]).sort_index()
        other = copy.copy(self)
        other._keep(Screening(kept, all_removed, self._days.notes))
        return other

    @property
    def daily(self) -> pd.Series | None:
        """The days that are kept, in Wh/m², by date; None for monthly values."""
        return None if self._days is None else self._days.kept.copy()

    @property
    def removed(self) -> pd.Series:
        """The reason for each day that was removed, by date."""
        if self._days is None:
            return pd.Series([], pd.DatetimeIndex([], name="date"), dtype=object, name="reason")
        return self._days.removed.copy()

    @property
    def monthly_means(self) -> Floats:
        """Twelve means of the days that are kept, in Wh/m², with NaN for a month that has none."""
        return np.array(self._means)

    def as_table(self) -> Table:
        if self._days is None:
            title = say("{name} has monthly values, so no day can be tested.", name=self.name)
        else:
            kept, removed = len(self._days.kept), len(self._days.removed)
            counts = say(
                "Days kept at {name}: {kept}. Days removed: {removed}.",
                name=self.name,
                kept=kept,
                removed=removed,
            )
            title = " ".join([counts, *self._days.notes])
        return Table(
            title, [say("Reason"), say("From"), say("To"), say("Days")], spells(self.removed)
        )


def _screened(latitude: float, days: pd.Series) -> Screening:
    steps = np.diff(days.index.to_numpy("datetime64[D]")).astype(int)
    if len(days) >= 12 and steps.min() >= _DAYS_IN_THE_SHORTEST_MONTH:
        raise InputError(
            "irradiation",
            "{argument} has one value a month. Pass monthly means as a plain list of twelve.",
        )
    limit = extraterrestrial.daily_irradiation(latitude, days.index.day_of_year.to_numpy())
    is_lit = days.to_numpy() > 0  # a code for a gap says nothing about the unit
    plausible.check_unit(days.to_numpy()[is_lit], limit[is_lit])
    screening = daily.daily_limits(latitude=latitude, irradiation=days)
    too_bright = (screening.removed != say(daily.TOO_DARK)).sum()
    if too_bright > max(_MOST_TOO_BRIGHT * len(days), 1):
        raise InputError(
            "irradiation",
            "{argument} exceeds what a clear sky gives on {too_bright} of its {count} days. "
            "Check the sign of the latitude, and that the values are Wh/m² a day on the "
            "horizontal.",
            too_bright=too_bright,
            count=len(days),
        )
    return screening


def network(stations: Any, least: int) -> tuple[Station, ...]:
    """At least so many stations, each with a name and a place of its own."""
    if isinstance(stations, Mapping):
        stations = list(stations.values())
    if not isinstance(stations, list | tuple) or not all(isinstance(s, Station) for s in stations):
        raise InputError(
            "stations",
            "{argument} must be a list of sl.Station(name=…, latitude=…, longitude=…, "
            "irradiation=…), but is {value}.",
            value=checks.shown(stations),
        )
    if len(stations) < least:
        raise InputError(
            "stations",
            "{argument} must hold at least {least}, but holds {count}.",
            least=least,
            count=len(stations),
        )
    for one, other in combinations(stations, 2):
        if distances(one.latitude, one.longitude, [other])[0] < globe.SAME_PLACE_KM:
            raise InputError(
                "stations",
                "The stations {name!r} and {other_name!r} are at the same place, which would "
                "count twice. Check their coordinates, or keep one of them.",
                name=one.name,
                other_name=other.name,
            )
        if one.name == other.name:
            raise InputError(
                "stations",
                "Two stations are called {name!r}. Give each its own name.",
                name=one.name,
            )
    return tuple(stations)


def distances(latitude: float, longitude: float, stations: Any) -> Floats:
    places = np.array([(each.latitude, each.longitude) for each in stations])
    return globe.distance_km(latitude, longitude, *places.T)
