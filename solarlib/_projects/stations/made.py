"""A network that is made from one real series, so that the right answer is known."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from solarlib import extraterrestrial
from solarlib._base import globe
from solarlib._base.calendar import short_months
from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._base.types import Floats
from solarlib._projects.stations.station import Station

# In km to the east and to the north of the site.
OFFSETS = {later("North"): (1, 8), later("East"): (11, -5), later("West"): (-12, -7)}
_GAIN_EASTWARDS = -0.001  # for each km
_CLOUDLESS = 0.8  # the K_T at which neighbours no longer differ
_SCATTER = 0.15  # for each unit of K_T below that
# The station, the first and last days, and what its readings are multiplied by.
_FAULTS = (
    (later("North"), "1984-06-04", "1984-07-13", 0.01),  # covered
    (later("North"), "1987-04-20", "1987-04-22", 10),  # a slipped decimal point
    (later("West"), "1986-05-01", "1986-08-31", 0.4),  # a failing amplifier
    (later("East"), "1981-01-01", "1990-12-31", 0.96),  # out of calibration
)
_SATELLITE_BIAS, _SATELLITE_WINTER_BIAS = 0.02, 0.02


@dataclass(frozen=True, eq=False, repr=False)
class MadeNetwork:
    latitude: float
    longitude: float
    stations: list[Station]
    satellite: pd.DataFrame
    truth: Floats

    def __repr__(self) -> str:
        names = ", ".join(each.name for each in self.stations)
        return say("Made stations, which were never measured: {names}.", names=names)


def moved(latitude: float, longitude: float, east: float, north: float) -> tuple[float, float]:
    """The coordinates of a place that is a few km away."""
    degrees_east = east / globe.KM_IN_A_DEGREE / float(cos(latitude))
    return round(latitude + north / globe.KM_IN_A_DEGREE, 4), round(longitude + degrees_east, 4)


def _monthly(days: pd.Series) -> Floats:
    return days.groupby(days.index.month).mean().to_numpy()


def _from_orbit(days: pd.Series) -> Floats:
    """Mean W/m², too high, and more so in winter."""
    bias = _SATELLITE_BIAS + _SATELLITE_WINTER_BIAS * (1 + cos(30 * np.arange(12)))
    return np.round(_monthly(days) * (1 + bias) / 24, 1)


def network(real: pd.Series, latitude: float, longitude: float) -> MadeNetwork:
    limit = extraterrestrial.daily_irradiation(latitude, real.index.day_of_year.to_numpy())
    scatter = _SCATTER * np.maximum(_CLOUDLESS - real / limit, 0)
    random = np.random.RandomState(1)  # the one generator whose draws numpy never changes
    stations, satellite = [], {say("Site"): _from_orbit(real)}
    for name, (east, north) in OFFSETS.items():
        days = real * (1 + _GAIN_EASTWARDS * east + scatter * random.standard_normal(len(real)))
        satellite[say(name)] = _from_orbit(days)
        for faulty, first, last, factor in _FAULTS:
            if faulty == name:
                days.loc[first:last] *= factor
        its_latitude, its_longitude = moved(latitude, longitude, east, north)
        stations.append(
            Station(
                name=say(name),
                latitude=its_latitude,
                longitude=its_longitude,
                irradiation=days.round(),
            )
        )
    table = pd.DataFrame(satellite, short_months())
    return MadeNetwork(latitude, longitude, stations, table, _monthly(real))
