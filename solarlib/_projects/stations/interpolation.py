"""The monthly means of a point, from those of the stations around it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from solarlib._base import globe
from solarlib._base.calendar import short_months
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain import inputs, plausible
from solarlib._checks import checks
from solarlib._files import xlsx
from solarlib._html.tables import RESULTS, Table
from solarlib._projects.stations import daily, station, workbook
from solarlib._projects.stations.station import Station

# The course's rule of thumb.
_NEAR_KM, _ENOUGH_YEARS = 10, 10
_FAR_KM = 100
# Neighbours' means differ by more than this share of the larger only for some local cause.
_MOST_SPREAD = 0.25
_FEW_DAYS = 15  # behind a monthly mean


@dataclass(frozen=True, repr=False, eq=False)
class Interpolation:
    """The result of `interpolate`, which `simulate` takes as it takes a site.

    `monthly_means` are in Wh/m² a day. With a `satellite`, they are the average of its means and
    those `from_stations`. `weights` and `distances_km` follow the order of the `stations`.
    `notes` say what makes the result less sure.
    """

    latitude: float
    longitude: float
    monthly_means: Floats
    from_stations: Floats
    satellite: Floats | None
    stations: tuple[Station, ...]
    weights: Floats
    distances_km: Floats
    notes: tuple[str, ...]

    @property
    def source(self) -> str:
        """Where the means come from, in words."""
        names = ", ".join(each.name for each in self.stations)
        if self.satellite is None:
            return say("interpolation of {names}", names=names)
        return say("a satellite and interpolation of {names}", names=names)

    def tables(self) -> tuple[Table, Table]:
        shares = zip(self.stations, self.distances_km, self.weights, strict=True)
        rows = [[s.name, f"{km:.1f}", f"{w:.3f}", str(len(s.removed))] for s, km, w in shares]
        title = say(
            "Latitude {latitude:g}°, longitude {longitude:g}°",
            latitude=self.latitude,
            longitude=self.longitude,
        )
        weights = Table(
            title, [say("Station"), say("Distance, km"), say("Weight"), say("Days removed")], rows
        )

        columns = [(each.name, each.monthly_means) for each in self.stations]
        if self.satellite is not None:
            columns += [
                (say("Interpolated"), self.from_stations),
                (say("Satellite"), self.satellite),
            ]
        names, means = zip((say("Result"), self.monthly_means), *columns, strict=True)
        rows = [
            [month, *(say("no data") if np.isnan(value) else f"{value:.0f}" for value in values)]
            for month, *values in zip(short_months(), *means, strict=True)
        ]
        return weights, Table(say("Monthly means, Wh/m² a day"), [say("Month"), *names], rows)

    def __repr__(self) -> str:
        notes = ((f"- {note}") for note in self.notes)
        return "\n".join([*map(repr, self.tables()), *notes])

    def _repr_html_(self) -> str:
        weights, means = self.tables()
        return weights._repr_html_() + means._repr_html_() + RESULTS.notes(self.notes)

    def to_xlsx(
        self, path: str | os.PathLike[str], satellites: Mapping[str, Any] | None = None
    ) -> None:
        """Save every table of the assignment: the days kept and removed, means, weights and scores.

        `satellites` has a satellite's twelve means at some stations, by their names, in Wh/m² a
        day. An existing file is never overwritten.
        """
        by_name = {each.name: each for each in self.stations}
        if not isinstance(satellites, Mapping | None):
            raise InputError(
                "satellites",
                "{argument} must have twelve means for each station's name, but is {value}.",
                value=checks.shown(satellites),
            )
        means = {}
        for name, values in (satellites or {}).items():
            at = checks.choice("satellites", name, by_name)
            means[at.name] = _satellite_means(at.latitude, values)
        xlsx.save(path, workbook.sheets(self, means))


def weighted_mean(values: Floats, distances: Floats, power: float) -> float:
    return float(globe.inverse_distance_weights(distances, power) @ values)


def _by_month(stations: tuple[Station, ...], distances: Floats, power: float) -> Floats:
    means = np.array([each.monthly_means for each in stations]).T
    has_data = ~np.isnan(means)
    if not has_data.any(axis=1).all():
        raise InputError(
            "stations",
            "None of the stations has data for {months}. All twelve months are needed: "
            "download a whole year or more.",
            months=plausible.month_names(~has_data.any(axis=1)),
        )
    months = zip(means, has_data, strict=True)
    return np.array([weighted_mean(month[has], distances[has], power) for month, has in months])


def _satellite_means(latitude: float, satellite: Any) -> Floats:
    try:
        daily.check_latitude(latitude, satellite)
        means = satellite.monthly_means if inputs.is_site_or_record(satellite) else satellite
        return plausible.twelve_means(latitude, means)
    except InputError as error:
        raise InputError(
            "satellite",
            "{argument} must be the twelve monthly means at the point, in Wh/m² a day. Multiply "
            "mean W/m², such as CM SAF's, by 24. The fault is this: {error}",
            error=error.cause,
        ) from None


def notes_on_twins(stations: tuple[Station, ...]) -> list[str]:
    """Note the stations that have the same data. One file is easily chosen twice."""
    return [
        say("{one} and {other} have the same data. Check their files.", one=a.name, other=b.name)
        for a, b in combinations(stations, 2)
        if np.allclose(a.monthly_means, b.monthly_means, equal_nan=True)
    ]


def _notes_on_place(latitude: float, longitude: float, stations: tuple[Station, ...]) -> list[str]:
    notes, distances = [], station.distances(latitude, longitude, stations)
    places = np.array([(each.latitude, each.longitude) for each in stations])
    if not globe.is_among(latitude, longitude, *places.T):
        notes.append(
            say(
                "The point lies outside the stations. A weighted mean cannot follow a trend beyond "
                "them, so add a station on the open side if you can."
            )
        )
    if distances.min() > _NEAR_KM:
        notes.append(
            say(
                "The nearest station is {distance:.1f} km away. The rule of thumb asks for one "
                "within {near_km} km.",
                distance=distances.min(),
                near_km=_NEAR_KM,
            )
        )
    for each, km in zip(stations, distances, strict=True):
        if km > _FAR_KM:
            notes.append(
                say(
                    "{name} is {km:.0f} km away. Check the coordinates: west is negative.",
                    name=each.name,
                    km=km,
                )
            )
    return notes


def _notes_on_data(stations: tuple[Station, ...]) -> list[str]:
    notes, periods = [], set()
    for each in stations:
        if (is_missing := np.isnan(each.monthly_means)).any():
            notes.append(
                say(
                    "{name} has no data for {months}. There the other stations share its weight.",
                    name=each.name,
                    months=plausible.month_names(is_missing),
                )
            )
        if (days := each.daily) is None:
            continue
        periods.add(frozenset(days.index.year.unique()))
        counts = np.bincount(days.index.month - 1, minlength=12)
        if (is_thin := (counts > 0) & (counts < _FEW_DAYS)).any():
            notes.append(
                say(
                    "{name} has fewer than {few_days} days for {months}.",
                    name=each.name,
                    few_days=_FEW_DAYS,
                    months=plausible.month_names(is_thin),
                )
            )
    if len(periods) > 1:
        notes.append(
            say("The stations cover different years, so their means hold different weather.")
        )
    if periods and (years := min(map(len, periods))) < _ENOUGH_YEARS:
        notes.append(
            say(
                "Years in the shortest record: {years}. The rule of thumb asks for {enough_years}.",
                years=years,
                enough_years=_ENOUGH_YEARS,
            )
        )
    return notes


def _notes_on_spread(stations: tuple[Station, ...]) -> list[str]:
    means = np.array([each.monthly_means for each in stations])
    lowest, highest = np.nanmin(means, axis=0), np.nanmax(means, axis=0)
    is_wide = highest - lowest > _MOST_SPREAD * highest + plausible.TWILIGHT
    if not is_wide.any():
        return []
    return [
        say(
            "In {months}, one station's mean is more than {most_spread:.0f} % below another's. "
            "Look for shade, fog or a fault, and consider leaving that station out.",
            months=plausible.month_names(is_wide),
            most_spread=100 * _MOST_SPREAD,
        )
    ]


def interpolate(
    stations: Any, *, latitude: float, longitude: float, power: float = 2, satellite: Any = None
) -> Interpolation:
    """Twelve monthly means at a point, from a list of `Station`, with weights of 1/distance².

    `power` replaces the 2. `satellite` is a record or twelve means for the point itself, in Wh/m²
    a day, and is averaged with the interpolation. Multiply CM SAF's mean W/m² by 24.

    `latitude` and `longitude` are in degrees, positive to the north and the east. It returns an
    `Interpolation`, with the means in Wh/m² a day, and each station's distance and weight.
    """
    stations = station.network(stations, 1)
    latitude, longitude = checks.one("latitude", latitude), checks.one("longitude", longitude)
    power = checks.one("power", power)
    distances = station.distances(latitude, longitude, stations)
    from_stations = means = _by_month(stations, distances, power)
    if satellite is not None:
        satellite = _satellite_means(latitude, satellite)
        means = globe.blend(from_stations, satellite)
    weights = globe.inverse_distance_weights(distances, power)
    notes = (
        *notes_on_twins(stations),
        *_notes_on_place(latitude, longitude, stations),
        *_notes_on_data(stations),
        *_notes_on_spread(stations),
    )
    return Interpolation(
        latitude, longitude, means, from_stations, satellite, stations, weights, distances, notes
    )
