"""Find how far solar time runs ahead of a file's clock: from its header, or else from its light."""

import numpy as np
import pandas as pd

from solarlib import geometry
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.radiation import legends
from solarlib._files.radiation.arrays import Booleans
from solarlib._files.radiation.providers.provider import Provider
from solarlib._files.radiation.table import Table

_MOST_DISAGREEMENT = 1 / 3  # hours between the header and the light
_DAYS_AROUND = 15
_CLEAREST = 0.15  # of the days
_SUMMER_TIME = 0.75, 1.25  # hours between the noons of one season and of another


def stated_lead(table: Table, provider: Provider, step: float) -> float | None:
    """Return the hours from a row's stamp to the mean solar time of its reading, by the header."""
    longitude = legends.longitude(table)
    zone = legends.stated(table, "time zone") if provider.zone is None else provider.zone
    if longitude is None or zone is None or provider.stamp is None:
        return None
    offset = legends.stated(table, "irradiance time offset") or 0
    return longitude / 15 - zone + offset + (0.5 - provider.stamp) * step


def _leads(light: Floats, dates: pd.DatetimeIndex) -> pd.Series:
    """Each day's lead, if the middle of its light is solar noon."""
    arrows = light @ np.exp(2j * np.pi * (np.arange(24) + 0.5 - 12) / 24)
    noon_eot = geometry.equation_of_time(dates.day_of_year.to_numpy()) / 60
    return pd.Series(-np.angle(arrows) * 12 / np.pi - noon_eot).where(arrows != 0)


def _are_clear(light: Floats) -> Booleans:
    """Only a clear day is as bright after noon as before it."""
    totals = pd.Series(light.sum(axis=1))
    shares = totals / totals.rolling(2 * _DAYS_AROUND, center=True, min_periods=1).max()
    return (shares >= shares.quantile(1 - _CLEAREST)).to_numpy()


def days_of_summer_time(light: Floats, dates: pd.DatetimeIndex) -> Booleans:
    """Mark the days on which the clock is an hour ahead of its usual time."""
    leads = _leads(light, dates)
    summer, winter = leads[_are_clear(light)].quantile([0.15, 0.85])
    if not _SUMMER_TIME[0] < winter - summer < _SUMMER_TIME[1]:
        return np.full(len(light), False)
    usual = leads.rolling(_DAYS_AROUND, center=True, min_periods=1).median()
    return (usual < (winter + summer) / 2).to_numpy()


def lead(
    light: Floats, dates: pd.DatetimeIndex, stated: float | None, has_hills: bool, notes: list[str]
) -> float:
    """Choose the lead of `light`, which has a row of 24 hours for each of the `dates`."""
    seen = float(_leads(light, dates)[_are_clear(light)].median())
    # A hill on one side moves the middle of the light.
    if stated is not None and (has_hills or not abs(seen - stated) > _MOST_DISAGREEMENT):
        return stated
    if stated is not None:
        notes.append(
            say(
                "Its header and its light put solar noon {minutes:.0f} min apart. The light is "
                "followed.",
                minutes=60 * abs(seen - stated),
            )
        )
    return float(np.nan_to_num(seen))
