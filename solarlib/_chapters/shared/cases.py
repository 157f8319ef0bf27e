"""Quantities derived from the bundled data, which figures, explorers and exercises share."""

from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from solarlib import data, extraterrestrial, optimum
from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib.mounts import Fixed, Mount, NorthSouthAxis, TwoAxis
from solarlib.simulation import Simulation, simulate

if TYPE_CHECKING:
    import pandas as pd

TYPOLOGIES = (later("Fixed"), later("North-south axis"), later("Two axes"))


def with_clearness(name: str) -> "pd.DataFrame":
    """A data set's complete and possible days, with their `limit` B₀d and `clearness`."""
    dataset = data.load(name)
    days = dataset.daily
    days["limit"] = extraterrestrial.daily_irradiation(dataset.latitude, days.index.day_of_year)
    days["clearness"] = extraterrestrial.clearness_index(days["global"], days["limit"])
    return days[days["clearness"] <= 1]


@cache
def wageningen_years() -> "pd.Series":
    """The totals of the whole years, in kWh/m². The one missing day of 1988 is interpolated."""
    days = data.load("wageningen").daily["global"].asfreq("D").interpolate(limit=1)
    years = days.groupby(days.index.year)
    return years.sum()[years.count() >= 365] / 1000


@cache
def golden_energy() -> "pd.Series":
    return data.load("golden").daily["energy_kwh"]


def mounts_at(latitude: float) -> tuple[Mount, ...]:
    """The three typologies, with the fixed one at the course's optimal tilt."""
    return Fixed(float(optimum.optimal_tilt(latitude))), NorthSouthAxis(), TwoAxis()


def typologies(latitude: float, means: Floats) -> list[Simulation]:
    return [
        simulate(latitude=latitude, irradiation=means, mount=m, method="course")
        for m in mounts_at(latitude)
    ]


def yearly_effective(latitude: float, means: Floats) -> Floats:
    return np.array([year.yearly_kwh.effective.total for year in typologies(latitude, means)])


@cache
def site_map(name: str) -> optimum.OrientationMap:
    """A site's yearly irradiation at every 5° of tilt (rows) and of azimuth."""
    site = data.site(name)
    return optimum.orientation_map(
        latitude=site.latitude, irradiation=site, tilts=range(0, 91, 5),
        azimuths=np.arange(-180, 181, 5), method="course",
    )  # fmt: skip
