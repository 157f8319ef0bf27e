"""The real data that come with the book: 15 sites of monthly means, and eight data sets."""

import csv
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solarlib._base import language
from solarlib._base.calendar import MONTH_LENGTHS
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._checks import checks

if TYPE_CHECKING:
    import pandas as pd

    from solarlib._projects.stations.made import MadeNetwork

__all__ = ["EXAMPLE_FILE", "Dataset", "Site", "load", "made_network", "site", "sites"]

FOLDER = Path(__file__).parent
# Wageningen with its faults and in its own unit, to try `read` on.
EXAMPLE_FILE = FOLDER / "example.csv"
_IRRADIANCE_COLUMNS = ("global", "diffuse", "beam_normal", "tilted")


@dataclass(frozen=True, eq=False)
class Site:
    """A place and its twelve `monthly_means` of daily global horizontal irradiation, in Wh/m².

    `latitude` and `longitude` are in degrees, positive to the north and the east.
    """

    name: str
    country: str
    latitude: float
    longitude: float
    monthly_means: Floats
    source: str
    key: str = field(default="", kw_only=True, repr=False)  # its English name

    @property
    def yearly_mean(self) -> float:
        """G_d,a(0), in Wh/m² a day."""
        return float(np.average(self.monthly_means, weights=MONTH_LENGTHS))


def sites() -> tuple[Site, ...]:
    """All 15 sites, each a `Site`, from the equator towards the poles."""
    return _sites(language.current())


@cache
def _sites(_language: str) -> tuple[Site, ...]:
    found = []
    with (FOLDER / "sites.csv").open(encoding="utf-8", newline="") as file:
        for name, country, latitude, longitude, *months, source in list(csv.reader(file))[1:]:
            means = np.array(months, float)
            means.flags.writeable = False
            place = float(latitude), float(longitude)
            found.append(Site(say(name), say(country), *place, means, say(source), key=name))
    return tuple(found)


def site(name: str) -> Site:
    """The `Site` with this name, such as "Seville". Its means are in Wh/m² a day."""
    by_name = {name: place for place in sites() for name in (place.key, place.name)}
    return checks.choice("site", name, by_name)


@dataclass(frozen=True)
class Dataset:
    """A data set, with its `origin`, its `licence` and its `nature`: measured or modelled."""

    name: str
    description: str
    nature: str
    origin: str
    licence: str
    latitude: float = np.nan
    longitude: float = np.nan

    @property
    def table(self) -> "pd.DataFrame":
        """The data. An hourly row is the mean of the hour that starts at its standard time."""
        return _table(self.name).copy()

    @property
    def daily(self) -> "pd.DataFrame":
        """The complete days, with irradiation in Wh/m²."""
        table = self.table
        if table.index.inferred_type != "datetime64":
            raise InputError("name", "The data set {name!r} is not a time series.", name=self.name)
        if table.index.tz is None:
            return table
        days = table.filter(_IRRADIANCE_COLUMNS).tz_localize(None).resample("D")
        return days.sum()[days.size() == 24]


_SUNPEEK = later("SOLID Solar Energy Systems GmbH, through sunpeek-exampledata 0.2.1")
_TYPICAL = later("Typical year, hourly: global and diffuse, W/m²")
_FROM_PVLIB = later("NREL's notice for its data, through pvlib (BSD-3-Clause)")
# Each of pvlib's typical years, with the hours that its clock is ahead of UTC.
_TYPICAL_YEARS = {
    "greensboro": ("723170TYA.CSV", -5),
    "sand-point": ("703165TY.csv", -9),
    "miami": ("12839.tm2", -5),
}
IN_PVLIB = ("spectra", *_TYPICAL_YEARS)
CATALOGUE = {
    entry.name: entry
    for entry in (
        Dataset(
            "wageningen",
            later("Daily global, Wh/m², 1976 to 1999; 1991 is incomplete"),
            later("measured; a few days come from De Bilt"),
            later("Wageningen University, Haarweg station, through pcse 6.0.13"),
            "EUPL-1.2",
            51.97,
            5.67,
        ),
        Dataset(
            "graz",
            later(
                "Hourly, 2017: global, beam_normal, tilted (30° south) and diffuse, W/m²; "
                "shaded_percent"
            ),
            later("measured; diffuse is global minus beam"),
            _SUNPEEK,
            "CC BY-SA 4.0",
            47.047,
            15.436,
        ),
        Dataset(
            "condat",
            later("Hourly, 2020: global and tilted (north-south tracker), W/m²; rotation, °"),
            later("measured"),
            later("Newheat's plant; © {sunpeek}", sunpeek=_SUNPEEK),
            "CC BY-SA 4.0",
            45.125,
            1.232,
        ),
        Dataset(
            "golden",
            later("Daily, 2011 to 2013: a PV system's energy_kwh, and global, Wh/m²"),
            later("energy measured; global modelled from satellite images"),
            later("NREL, PVDAQ system 50 and NSRDB, through pvanalytics 0.2.2"),
            "MIT",
            39.741,
            -105.177,
        ),
        Dataset(
            "greensboro",
            _TYPICAL,
            later("largely modelled"),
            "NREL TMY3",
            _FROM_PVLIB,
            36.1,
            -79.95,
        ),
        Dataset(
            "sand-point",
            _TYPICAL,
            later("largely modelled"),
            "NREL TMY3",
            _FROM_PVLIB,
            55.317,
            -160.517,
        ),
        Dataset(
            "miami", _TYPICAL, later("largely modelled"), "NREL TMY2", _FROM_PVLIB, 25.8, -80.267
        ),
        Dataset(
            "spectra",
            later("Reference spectra by nm: extraterrestrial, global and direct, W/m²/nm"),
            later("modelled"),
            "ASTM G173-03",
            _FROM_PVLIB,
        ),
    )
}


def load(name: str) -> Dataset:
    """The `Dataset` with this name. Its `table` holds the values, and its `description` the units.

    The names are "wageningen", "graz", "condat", "golden", "greensboro", "sand-point", "miami"
    and "spectra".
    """
    found = checks.choice("name", name, CATALOGUE)
    words = ("description", "nature", "origin", "licence")
    said: dict[str, Any] = {key: say(getattr(found, key)) for key in words}
    return replace(found, **said)


def made_network() -> "MadeNetwork":
    """Three `stations` that are made, not measured, around a `latitude` and a `longitude`.

    Each is Wageningen's real series of 1981 to 1990, with noise and planted faults. `truth` holds
    the real monthly means in Wh/m², and `satellite` made ones in mean W/m², for each station and
    for the "Site".
    """
    from solarlib._projects.stations import made

    real = load("wageningen")
    return made.network(real.daily["global"].loc["1981":"1990"], real.latitude, real.longitude)


@cache
def _table(name: str) -> "pd.DataFrame":
    import pandas as pd  # the sites do without it

    path = FOLDER / f"{name}.csv"
    if name in IN_PVLIB and not path.exists():  # a page has copies of these, and no pvlib
        return _from_pvlib(name)
    table = pd.read_csv(path, index_col=0, parse_dates=name != "spectra")
    if name in IN_PVLIB:
        return table
    return table.tz_localize("Etc/GMT-1") if table.index.hour.any() else table


def _from_pvlib(name: str) -> "pd.DataFrame":
    import pandas as pd
    import pvlib  # slow to import, and most data sets do without it

    if name == "spectra":
        return pvlib.spectrum.get_reference_spectra()
    file, offset = _TYPICAL_YEARS[name]
    path = Path(pvlib.__file__).parent / "data" / file
    reader = pvlib.iotools.read_tmy2 if path.suffix == ".tm2" else pvlib.iotools.read_tmy3
    hours = reader(str(path))[0].rename(columns=str.lower)
    # The months come from different years. One year without a 29 February stands for them all.
    index = pd.date_range("2001", periods=8760, freq="h", tz=f"Etc/GMT{-offset:+d}", name="time")
    values = hours[["ghi", "dhi"]].to_numpy(float)
    return pd.DataFrame(values, index, ["global", "diffuse"])
