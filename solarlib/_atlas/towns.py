"""The atlas's towns, countries and regions. naming.py says which of them a text means."""

import difflib
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from itertools import islice

import numpy as np

from solarlib._atlas import store
from solarlib._base import globe, language
from solarlib._base.types import Floats
from solarlib._parsing.words import simplified

_CITY = 500_000  # people
SPANISH_CITY = 30_000  # as every provincial capital is


@dataclass(frozen=True)
class Town:
    name: str
    code: str  # of its country
    latitude: float
    longitude: float
    people: int

    @property
    def country(self) -> str:
        english, spanish, *_ = _countries()[self.code]
        return spanish if language.current() == language.SPANISH else english

    def km_to(self, other: "Town") -> float:
        here = self.latitude, self.longitude
        return float(globe.distance_km(*here, other.latitude, other.longitude))


@dataclass(frozen=True)
class Area:
    """A country, or one of its regions, provinces or islands, with the box that holds its towns."""

    code: str
    box: tuple[float, ...] = ()  # south, north, west and east; none for a whole country
    chief_towns: str = ""  # their names, with | between. The box may hold a neighbour's too

    def holds(self, town: Town) -> bool:
        south, north, west, east = self.box or (-90, 90, -180, 180)
        is_inside = south <= town.latitude <= north and west <= town.longitude <= east
        return town.code == self.code and is_inside

    def largest_towns(self, count: int) -> list[Town]:
        names = self.chief_towns.split("|")
        rows = (row for row in _rows() if row[1] == self.code)
        own = (_town(row) for row in rows if row[0] in names or not self.chief_towns)
        return list(islice(filter(self.holds, own), count))


def plain(name: str) -> str:
    """A name as it is compared: with no capitals, accents or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", simplified(name).casefold()))


@cache
def _countries() -> dict[str, list[str]]:
    """Each code's names: in English, in Spanish, and any others."""
    return {code: names for code, *names in store.rows("countries")}


@cache
def _rows() -> list[list[str]]:
    """Name, country, latitude, longitude, people, and then its names in plain form."""
    return store.rows("towns")


def _town(row: list[str]) -> Town:
    return Town(row[0], row[1], float(row[2]), float(row[3]), int(row[4]))


@cache
def _by_name() -> dict[str, list[list[str]]]:
    index = defaultdict(list)
    for row in _rows():
        for name in row[5:]:
            index[name].append(row)
    return dict(index)


@cache
def _areas() -> dict[str, list[Area]]:
    index = defaultdict(list)
    for code, names in _countries().items():
        for name in set(map(plain, names)):
            index[name].append(Area(code))
    for code, south, north, west, east, chief_towns, *names in store.rows("regions"):
        box = float(south), float(north), float(west), float(east)
        for name in names:
            index[name].append(Area(code, box, chief_towns))
    return dict(index)


def areas_called(name: str) -> list[Area]:
    """`name` is in plain form, here and below."""
    return _areas().get(name, [])


def country_with_code(name: str) -> list[Area]:
    return [Area(name.upper())] if name.upper() in _countries() else []


def called(name: str) -> list[Town]:
    """From the largest. A city keeps its own name from a larger one that has it as another name.

    So Zaragoza is not Tijuana, which once was called that, and Arrecife is not Recife.
    """
    rows = _by_name().get(name, [])
    for place, row in enumerate(rows):
        if row[5] == name and int(row[4]) >= (SPANISH_CITY if row[1] == "ES" else _CITY):
            # A Spanish town does not hide a larger true namesake, as Guadalajara has.
            larger = [each for each in rows[:place] if row[1] == "ES" and name in each[5]]
            rows = larger + rows[place:]
            break
    return [_town(row) for row in rows]


def called_in_full(name: str) -> list[Town]:
    """Those whose name goes on with "de", as Zamora de Hidalgo does."""
    return [_town(row) for row in _rows() if row[5].startswith((f"{name} de ", f"{name} del "))]


def spelled_like(name: str, count: int) -> list[Town]:
    # Comparing with every name would take seconds in a browser.
    alike = {row[5]: row for row in reversed(_rows()) if row[5][:1] == name[:1]}
    return [_town(alike[each]) for each in difflib.get_close_matches(name, alike, count, 0.8)]


@cache
def _positions() -> Floats:
    return np.array([row[2:5] for row in _rows()], float).T


def largest_within(latitude: float, longitude: float, reach_km: float) -> Town | None:
    latitudes, longitudes, _ = _positions()
    band = np.flatnonzero(np.abs(latitudes - latitude) < reach_km / globe.KM_IN_A_DEGREE)
    distances = globe.distance_km(latitude, longitude, latitudes[band], longitudes[band])
    near = band[distances < reach_km]
    return _town(_rows()[near[0]]) if near.size else None  # the rows run from the largest
