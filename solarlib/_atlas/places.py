"""The public calls of the atlas: one place, or a grid of them."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

import numpy as np
from markupsafe import Markup

from solarlib._atlas import climate, comparing, naming, points, towns
from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._checks.ranges import RANGES
from solarlib._html.tables import RESULTS, ShownAsTable, Table
from solarlib.data import Site

_SOURCE = later("Modelled: the yearly level of NASA's GLDAS, with the seasons of its MERRA-2")
MODELLED = later(
    "The atlas is modelled: a year is usually good to 5 %, but one in our tests was 15 % out, and "
    "there is little evidence outside Europe. For a real decision, use a station's measurements "
    "or a satellite series, such as those of PVGIS."
)
_PVGIS = "https://re.jrc.ec.europa.eu/api/v5_3/MRcalc"
_THE_AMERICAS = -30  # degrees of longitude, and all that lies west
# A point in a cell of GLDAS, or next to one, is nearer than this to its centre.
_NEAR_KM = 30
_FINEST_STEP = 0.25
# In degrees. It keeps a point on the edge of a box inside it.
_EDGE = 1e-9


@dataclass(frozen=True, repr=False, eq=False)
class Place(ShownAsTable, Site):
    """A site from the atlas, with its `name`, `country`, `latitude`, `longitude` and twelve
    `monthly_means` in Wh/m² a day. `notes` says how far to trust it, and what was assumed."""

    notes: tuple[str, ...]

    def compare(self, irradiation: Any) -> comparing.AgainstAtlas:
        """Set a record, a site or twelve means beside this place's. It names a wrong unit."""
        return comparing.compare(irradiation, self.monthly_means)

    @property
    def origin(self) -> str:
        where = ", ".join(filter(None, (self.name, self.country)))
        return say("the modelled atlas at {where}", where=where)

    @property
    def caveats(self) -> tuple[str, ...]:
        return self.notes

    def pvgis_link(self) -> Markup:
        point = {"lat": f"{self.latitude:.3f}", "lon": f"{self.longitude:.3f}"}
        query = urlencode(point | {"horirrad": 1, "outputformat": "csv", "browser": 1})
        return RESULTS.pvgis_link(f"{_PVGIS}?{query}", self.longitude < _THE_AMERICAS)

    def _repr_html_(self) -> Markup:
        return self.as_table()._repr_html_() + self.pvgis_link()

    def as_table(self) -> Table:
        rows = [
            [month, f"{mean:.0f}"]
            for month, mean in zip(short_months(), self.monthly_means, strict=True)
        ]
        rows.append([say("Year"), f"{self.yearly_mean:.0f}"])
        position = coordinates(self.latitude, self.longitude)
        where = f"{self.name}, {self.country} ({position})." if self.country else f"{position}."
        return Table(" ".join([where, *self.notes]), [say("Month"), say("Wh/m² a day")], rows)


def coordinates(latitude: float, longitude: float) -> str:
    north = f"{round(abs(latitude), 2):g}° " + ("N" if latitude >= 0 else "S")
    east = f"{round(abs(longitude), 2):g}° " + ("E" if longitude >= 0 else say("W"))
    return f"{north}, {east}"


def _lacking(where: str) -> InputError:
    return InputError(
        "name",
        "The atlas has no data for {where}. It lacks Antarctica and the small islands that are "
        "far from any continent. Download a file for that latitude and longitude from PVGIS or "
        "NASA POWER, and read that.",
        where=where,
    )


def _assumptions(found: climate.Climates, latitude: float, longitude: float) -> list[str]:
    notes = []
    if not found.has_level[0]:
        notes.append(
            say(
                "The atlas's fine grid has no land here, so the year too comes from its coarse "
                "one, whose cells are 300 km wide. Expect a larger error, above all on a hilly "
                "island."
            )
        )
    elif (distance := climate.distance_to_level_km(latitude, longitude)) > _NEAR_KM:
        notes.append(
            say(
                "The nearest land in the atlas's fine grid is {distance:.0f} km away.",
                distance=distance,
            )
        )
    if not found.has_seasons[0]:
        notes.append(say("The atlas has no seasons here, so every month has the year's clearness."))
    return notes


def place(
    name: str | None = None, *, latitude: float | None = None, longitude: float | None = None
) -> Place:
    """Twelve modelled monthly means for a town, or for any point on land. `simulate` takes it.

    A `name` is read with no regard to capitals or accents, and may end in a country or a
    province, as in "Córdoba, AR" or "Getafe (Madrid)". One that fits several towns of like size, or
    a country or a region, is refused with a list of towns. It may also be coordinates, as in
    "37°23' N 5°59' W". A year is usually good to 5 %, but can be 15 % out, and
    there is little evidence outside Europe.

    A point is its `latitude` and `longitude` in degrees, positive to the north and the east. It
    returns a `Place`, whose `monthly_means` are in Wh/m² a day on the horizontal.
    """
    if name is None and latitude is not None and longitude is not None:
        return _at(checks.one("latitude", latitude), checks.one("longitude", longitude), None, ())
    if not isinstance(name, str) or latitude is not None or longitude is not None:
        raise InputError(
            "name",
            "Give either a name, as in place('Quito'), or both a latitude and a longitude, as "
            "in place(latitude=-0.2, longitude=-78.5).",
        )
    if point := points.read(name):
        return place(latitude=point[0], longitude=point[1])
    return of_town(*naming.find(name))


def of_town(town: towns.Town, notes: tuple[str, ...] = ()) -> Place:
    return _at(town.latitude, town.longitude, town, notes)


def _at(north: float, east: float, town: towns.Town | None, notes: tuple[str, ...]) -> Place:
    where, point = coordinates(north, east), (np.array([north]), np.array([east]))
    found = climate.at(*point)
    is_antarctic = north < climate.FINE.south
    if not (town or is_antarctic or found.has_level[0] or climate.is_land(*point)[0]):
        raise InputError(
            "name",
            "That latitude and longitude, {where}, lie in the open sea, and the atlas has only "
            "land. Check their order and their signs: south and west are negative.",
            where=where,
        )
    means = found.monthly_means[0]
    if np.isnan(means).any():
        raise _lacking(f"{town.name}, {where}" if town else where)
    means.flags.writeable = False
    notes = (say(MODELLED), *notes, *_assumptions(found, north, east))
    title, country = (town.name, town.country) if town else (where, "")
    return Place(title, country, north, east, means, say(_SOURCE), notes)


@dataclass(frozen=True, repr=False, eq=False)
class Places:
    """Points of the atlas: their `latitude` and `longitude`, and `monthly_means` in Wh/m² a day,
    with a row of twelve for each. `simulate_sites` takes it."""

    latitude: Floats
    longitude: Floats
    monthly_means: Floats

    @property
    def origin(self) -> str:
        return say("the modelled atlas")

    @property
    def caveats(self) -> tuple[str, ...]:
        return (say(MODELLED),)

    @property
    def yearly_mean(self) -> Floats:
        """G_d,a(0) at each point, in Wh/m² a day."""
        return np.average(self.monthly_means, axis=1, weights=MONTH_LENGTHS)

    def __repr__(self) -> str:
        return say(
            "Points on land: {count}. {modelled}", count=len(self.latitude), modelled=say(MODELLED)
        )


def _multiples(step: float, low: float, high: float) -> Floats:
    return step * np.arange(np.ceil(low / step - _EDGE), np.floor(high / step + _EDGE) + 1)


def _side(name: str, value: Any, like: str) -> float:
    side = checks.within(name, value, RANGES[like])
    if side.ndim:
        raise InputError(
            name, "{argument} must be a single number, but holds {count}.", count=side.size
        )
    return float(side)


def places(
    *, step: float = 1, south: float = -90, north: float = 90, west: float = -180, east: float = 180
) -> Places:
    """The atlas at every multiple of `step` degrees on land, in a box or over the whole world.

    It leaves out the points for which `place` would need its coarse grid, or would lack seasons.
    The box's edges are in degrees, positive to the north and the east. It returns `Places`, with
    twelve means in Wh/m² a day for each point.
    """
    size = checks.numbers("step", step)
    if size.ndim or not _FINEST_STEP <= size <= 90:
        raise InputError(
            "step",
            "{argument} must be from 0.25 to 90 degrees, but is {value}.",
            value=checks.shown(step),
        )
    rows = _side("south", south, "latitude"), _side("north", north, "latitude")
    columns = _side("west", west, "longitude"), _side("east", east, "longitude")
    if rows[0] > rows[1] or columns[0] > columns[1]:
        raise InputError(
            "south",
            "{argument} must not exceed north, nor west exceed east. South and west are negative.",
        )
    longitudes = _multiples(float(size), *columns)
    longitudes = longitudes[longitudes < longitudes.min(initial=180) + 360]  # 180° is −180°
    grid = np.meshgrid(_multiples(float(size), *rows), longitudes, indexing="ij")
    latitude, longitude = (part[climate.is_land(*grid)] for part in grid)
    found = climate.at(latitude, longitude)
    is_sound = found.has_level & found.has_seasons
    return Places(latitude[is_sound], longitude[is_sound], found.monthly_means[is_sound])
