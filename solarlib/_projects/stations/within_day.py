"""Tests on the course of the irradiance through each day."""

from typing import Any

import numpy as np
import pandas as pd

from solarlib import extraterrestrial, geometry
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._checks import checks
from solarlib._projects.stations.screening import Screening, reasons

_SUN_UP, _SUN_HIGH = 2, 10  # altitudes, in degrees
_FLOOR_SLOPE = 1e-4  # of k_t, for each degree above _SUN_HIGH
_LEAST_SPREAD = 1 / 8  # of the day's mean k_t
_MOST_SPREAD = 0.35
_STEEPEST_RAMP = 0.75
_FEWEST_FOR_A_SPREAD = 4
_LONGEST_STEP = pd.Timedelta(hours=1)
# The least σ of k_t, as a share of its mean. No sky is as steady as ours, but made-up values are.
_PERSISTENCE = {"course": _LEAST_SPREAD, "stuck": 1 / 200}
# A sensor is stuck if, for this long and this many readings, it changes far less than the sun.
_STUCK_FOR, _STUCK_READINGS = pd.Timedelta(minutes=90), 4
_STUCK_CHANGE, _SUNS_CHANGE = 0.002, 0.05

TOO_HIGH = later("A value too high")
TOO_LOW = later("A value too low")
TOO_STEEP = later("Too steep a ramp")
TOO_UNSTEADY = later("Too unsteady")
TOO_STEADY = later("Too steady")
STUCK = later("A stuck sensor")

# The steps from a time stamp to the middle of its interval, and what the reader is told.
_STAMPS = {
    "start": (0.5, later("Each time is taken as the start of its interval.")),
    "middle": (0.0, later("Each time is taken as the middle of its interval.")),
    "end": (-0.5, later("Each time is taken as the end of its interval.")),
}


def outside_limits(clearness: pd.Series, altitude: pd.Series) -> tuple[pd.Series, pd.Series]:
    is_high = (altitude > _SUN_UP) & (clearness >= 1)
    floor = _FLOOR_SLOPE * (altitude - _SUN_HIGH)
    is_low = (altitude > _SUN_HIGH) & (clearness < floor)
    return is_high, is_low


def lacks_persistence(mean: pd.Series, sigma: pd.Series) -> tuple[pd.Series, pd.Series]:
    return sigma < _LEAST_SPREAD * mean, sigma > _MOST_SPREAD


def is_ramp(clearness: pd.Series) -> pd.Series:
    return clearness.diff().abs() >= _STEEPEST_RAMP


def is_stuck(values: pd.Series, sky: pd.DataFrame, step: pd.Timedelta) -> pd.Series:
    """Whether each reading ends a spell in which the sun moved and the sensor did not."""
    readings = max(_STUCK_READINGS, _STUCK_FOR // step + 1)

    def change(series: pd.Series) -> pd.Series:
        spells = series.where(sky.altitude > _SUN_UP).rolling(readings)
        return 1 - spells.min() / spells.max()

    return (change(values) <= _STUCK_CHANGE) & (
        change(np.sin(np.radians(sky.altitude))) > _SUNS_CHANGE
    )


def _in_order(irradiance: Any) -> pd.Series:
    if not isinstance(irradiance, pd.Series) or not isinstance(irradiance.index, pd.DatetimeIndex):
        raise InputError(
            "irradiance", "{argument} must be one pandas Series of W/m², indexed by date and time."
        )
    times = irradiance.index
    if times.tz is None:
        raise InputError(
            "irradiance",
            "{argument} has times with no time zone, so the sun's place is unknown. Name the "
            'zone of its clock, as in series.tz_localize("UTC").',
        )
    if times.hasnans or times.has_duplicates:
        raise InputError("irradiance", "{argument} has missing or repeated times. Drop them first.")
    values = pd.Series(checks.with_gaps("irradiance", irradiance), times, name=irradiance.name)
    if values.count() < 2:
        raise InputError("irradiance", "{argument} must hold at least 2 values.")
    return values.dropna().sort_index()


def _step(values: pd.Series) -> pd.Timedelta:
    step = values.index.to_series().diff().median()
    if step > _LONGEST_STEP:
        raise InputError(
            "irradiance",
            "{argument} must have a value every hour or more often. For daily values, use "
            "quality.daily_limits.",
        )
    return step


def under_the_sun(
    latitude: float, longitude: float, values: pd.Series, to_middle: pd.Timedelta
) -> pd.DataFrame:
    """The date, solar hour, altitude and k_t of each value. k_t is NaN with the sun too low."""
    # In the place's own mean time a day runs from night to night, whatever the logger's clock.
    utc = values.index.tz_convert("UTC").tz_localize(None)
    local = utc + to_middle + pd.Timedelta(seconds=round(240 * longitude))
    dates, day = local.normalize(), local.day_of_year.to_numpy()
    mean_time = ((local - dates) / pd.Timedelta(hours=1)).to_numpy()
    hour = geometry.solar_time(mean_time, day, 0, 0)
    angle = geometry.hour_angle(hour)
    altitude = geometry.sun(latitude, geometry.declination(day), angle).altitude
    clearness = ratio(values.to_numpy(), extraterrestrial.irradiance(latitude, day, angle))
    clearness = np.where(altitude > _SUN_UP, clearness, np.nan)
    columns = {"date": dates, "hour": hour, "altitude": altitude, "clearness": clearness}
    return pd.DataFrame(columns, values.index)


def within_day(
    *, latitude: float, longitude: float, irradiance: Any, stamp: str = "start",
    persistence: str = "stuck",
) -> Screening:  # fmt: skip
    """Keep the days whose k_t passes the limits, and the tests of ramps and of persistence.

    `irradiance` is a pandas Series of global horizontal W/m², hourly or finer, whose times carry
    their zone. `stamp` says whether a time is the "start", "middle" or "end" of its interval.
    `persistence` is "stuck", which looks for a sensor that stays at one value, or "course", the
    course's lower limit on the spread of k_t, which also removes cloudless days.

    `latitude` and `longitude` are in degrees, positive to the north and the east. It returns a
    `Screening`: the values that are kept, in W/m², and the reason for each day that is removed.
    """
    latitude, longitude = checks.one("latitude", latitude), checks.one("longitude", longitude)
    shift, assumed = checks.choice("stamp", stamp, _STAMPS)
    least_spread = checks.choice("persistence", persistence, _PERSISTENCE)
    is_courses = least_spread == _LEAST_SPREAD
    values = _in_order(irradiance)
    step = _step(values)
    sky = under_the_sun(latitude, longitude, values, shift * step)

    def on_any(is_fault: pd.Series) -> pd.Series:
        return is_fault.groupby(sky.date).any()

    is_high, is_low = outside_limits(sky.clearness, sky.altitude)
    is_successive = sky.index.to_series().diff() < 1.5 * step
    days = sky.clearness.groupby(sky.date)
    sigma = days.std().where(days.count() >= _FEWEST_FOR_A_SPREAD)
    is_steady, is_unsteady = lacks_persistence(days.mean(), sigma)
    if not is_courses:
        is_steady = sigma < least_spread * days.mean()
    faults = {
        say(STUCK): on_any(is_stuck(values, sky, step) & (not is_courses)),
        say(TOO_HIGH): on_any(is_high),
        say(TOO_LOW): on_any(is_low),
        say(TOO_STEEP): on_any(is_ramp(sky.clearness) & is_successive),
        say(TOO_UNSTEADY): is_unsteady,
        say(TOO_STEADY): is_steady,
    }
    removed, notes = reasons(sigma.index, faults), [say(assumed)]
    if is_courses and (removed == say(TOO_STEADY)).any():
        notes.append(say("By the course's test, a sound cloudless day can be too steady."))
    if len(removed) > len(sigma) / 2 > 1:
        notes.append(
            say("Most days fail. Check the time zone, the place, and that the unit is W/m².")
        )
    return Screening(values[~sky.date.isin(removed.index)], removed, tuple(notes))
