"""The physical limits of a day's irradiation."""

import os
from typing import Any

import numpy as np
import pandas as pd

from solarlib import clear_sky, extraterrestrial
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chain import inputs, months, plausible
from solarlib._checks import checks
from solarlib._projects.stations.screening import Screening, reasons

# As a share of B₀d. ASHRAE's day has average haze, and a clean one is brighter: by up to 0.15
# at Golden, 1800 m up, and by over 0.2 on only 2 of Wageningen's 8643 days.
CLEAR_SKY_MARGIN = 0.2
# With less B₀d than this, in Wh/m², the sun stays so low that the clear-sky model is far too dark.
_LOW_SUN = 1500
_MOST_LATITUDE_GAP = 1

TOO_BRIGHT = later("More than above the atmosphere")
TOO_CLEAR = later("More than a clear sky gives")
TOO_DARK = later("Almost no light")


def ceiling(latitude: float, day: Floats) -> Floats:
    limit = extraterrestrial.daily_irradiation(latitude, day)
    return clear_sky.irradiation(latitude, day) + CLEAR_SKY_MARGIN * limit


def check_latitude(latitude: float, data: Any) -> None:
    """A record or a site may know where it is from."""
    own = data.latitude if inputs.is_site_or_record(data) else None
    if own is not None and abs(own - latitude) > _MOST_LATITUDE_GAP:
        raise InputError(
            "latitude",
            "{argument} is {latitude:g}, but the irradiation is from {data_latitude:g}.",
            latitude=latitude,
            data_latitude=own,
        )


def unwrapped(irradiation: Any) -> Any:
    """The days of a record, or else its means. Anything else is returned as it is."""
    if isinstance(irradiation, str | os.PathLike):
        raise InputError(
            "irradiation",
            "{argument} must be data, but is {value}. If that is a file, pass sl.read(path).",
            value=checks.shown(irradiation),
        )
    if not inputs.is_site_or_record(irradiation):
        return months.one_column(irradiation)
    daily = getattr(irradiation, "daily", None)
    return irradiation.monthly_means if daily is None else daily


def by_date(series: Any) -> pd.Series:
    """Daily values in order, with no gaps among them."""
    dates, values = inputs.dated_values(series)
    index = pd.DatetimeIndex(dates, name="date")
    days = pd.Series(values, index, name="irradiation").dropna().sort_index()
    if days.empty:
        raise InputError("irradiation", "{argument} holds no values.")
    return days


def daily_limits(*, latitude: float, irradiation: Any) -> Screening:
    """Keep the days with 0.03 ≤ K_T ≤ 1 that get no more than a clear sky gives.

    `irradiation` is a record from `read`, or a pandas Series of Wh/m² by date. The ceiling is
    `clear_sky.irradiation` plus `CLEAR_SKY_MARGIN` times B₀d. It is not applied where B₀d is
    below 1500 Wh/m², nor is the lower limit below 500 Wh/m².

    `latitude` is in degrees. It returns a `Screening`: the days that are kept, in Wh/m², and the
    reason for each that is removed.
    """
    latitude = checks.one("latitude", latitude)
    check_latitude(latitude, irradiation)
    days = by_date(unwrapped(irradiation))
    total, day = days.to_numpy(), days.index.day_of_year.to_numpy()
    every_day = np.arange(1, 367)
    limit = extraterrestrial.daily_irradiation(latitude, every_day)[day - 1]
    highest = ceiling(latitude, every_day)[day - 1]
    is_lit = limit >= plausible.POLAR_TWILIGHT
    faults = {
        say(TOO_BRIGHT): plausible.is_impossible(total, limit),
        say(TOO_CLEAR): (total > highest) & (limit >= _LOW_SUN),
        say(TOO_DARK): total < plausible.DARK_DAY_CLEARNESS * limit * is_lit,
    }
    removed = reasons(days.index, faults)
    notes = []
    if gaps := (days.index[-1] - days.index[0]).days + 1 - len(days):
        notes.append(say("Days that came with no value: {gaps}.", gaps=gaps))
    if len(removed) > len(days) / 2:
        notes.append(
            say("Most days fail. Check the latitude, and that the values are Wh/m² a day.")
        )
    return Screening(days.drop(removed.index), removed, tuple(notes))
