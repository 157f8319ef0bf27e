"""Add up the readings within each day, and leave out the days that lack daylight."""

import numpy as np
import pandas as pd

from solarlib import geometry
from solarlib._base.errors import InputError
from solarlib._base.language import joined, say
from solarlib._base.types import Floats
from solarlib._files.radiation.arrays import Booleans, Integers, spread_rows
from solarlib._files.radiation.clocks import DAY
from solarlib._files.radiation.numbers import NotRadiation
from solarlib._files.radiation.timeline import Timeline, at_seconds, listed, seconds_of
from solarlib._files.radiation.units import ACCEPTED, Unit

# In W/m².
_NIGHT_OFFSET = -50  # a pyranometer cools to the night sky and reads a little below zero
_BRIGHTEST = 2000  # even for the moment when a cloud's edge adds to the sun
_LIT, _BRIGHT = 5, 20
_DAWN, _DAWN_PER_HOUR = 60, 180  # the most that a first or last reading of a day can be
_ODD_JUMP = 300  # from its neighbours, beyond which a value of all nines is a marker
_NINES = (999, 999.9, 999.99)

_MOST_ABSURD = 0.25  # of the lit readings, beyond which the unit is wrong
_MOST_UNLIT = 0.25  # of a usual day's energy, in readings of exactly 0
_MOST_MISSING = 0.01  # of a day's energy, at dawn or dusk
_MOST_ODD_NINES = 0.25  # of the values of all nines, beyond which they are all markers
_SHORTEST_DAY = 4  # hours, where the latitude is unknown
_DIM_HOURS = 2  # of a day, which are too dim to need a row
_USUAL_DAYS = 7
_DARKEST_NIGHT = 0.05  # of the brightest hour's usual reading
_POLAR_CIRCLE = 66
_ROWS_FOR_NIGHTS = 100_000
_CELLS_AT_ONCE = 1_000_000


def check_nights(line: Timeline, latitude: float | None) -> None:
    """Sunlight stops at night, whatever its unit."""
    some = line.values.iloc[spread_rows(len(line.values), _ROWS_FOR_NIGHTS)]
    usual = some.groupby(seconds_of(some) % DAY // 3600).median().dropna()
    has_nights = len(usual) * max(line.hours.max(), 1) >= 24
    is_polar = abs(latitude or 0) >= _POLAR_CIRCLE
    if has_nights and not is_polar and usual.min() > max(_DARKEST_NIGHT * usual.max(), 0):
        message = say("Its values never fall to 0 at night, so they are not solar radiation")
        polar = say(", unless they are from a polar summer: then give {latitude=}.")
        message = joined([message, polar if latitude is None else "."], "")
        raise NotRadiation("column", message)


def _between(marks: Booleans) -> Booleans:
    """In each row, from the first mark to the last."""
    from_left = np.logical_or.accumulate(marks, axis=1)
    return from_left & np.logical_or.accumulate(marks[:, ::-1], axis=1)[:, ::-1]


def _average_nearby_days(light: Floats) -> Floats:
    """The mean of the days around each day, slot by slot."""
    sums = np.vstack([np.zeros(light.shape[1]), light.cumsum(axis=0)])
    days = np.arange(len(light))
    reach = _USUAL_DAYS // 2
    first = np.maximum(days - reach, 0)
    last = np.minimum(days + reach + 1, len(light))
    return (sums[last] - sums[first]) / (last - first)[:, None]


def _add_up_days(grid: Floats, step: float, least_hours: Floats, is_typical: bool) -> Floats:
    """Each row's energy, or NaN if daylight is missing. Readings may be absent at night."""
    known = ~np.isnan(grid)
    light = np.where(known, grid, 0)
    has_hole = (_between(light > _LIT) & ~known).any(axis=1)
    # What a missing dawn or dusk would have brought is judged from the days around it.
    usual = _average_nearby_days(light)
    expected = usual.sum(axis=1)
    is_unlit = np.vecdot(usual, grid == 0) > _MOST_UNLIT * expected
    has_dropout = is_unlit & light.any(axis=1) & (not is_typical)
    lacks_light = np.vecdot(usual, ~known) > _MOST_MISSING * expected
    beside_gap = ~(np.roll(known, 1, axis=1) & np.roll(known, -1, axis=1))
    is_cut_off = ((light > _DAWN + _DAWN_PER_HOUR * step) & beside_gap).any(axis=1)
    is_short = known.sum(axis=1) * step < np.maximum(least_hours, step)
    is_partial = has_hole | has_dropout | lacks_light | is_cut_off | is_short
    return np.where(is_partial, np.nan, light.sum(axis=1) * step)


def _complete_days(
    watts: Floats, seconds: Integers, step: float, latitude: float | None, is_typical: bool
) -> pd.Series:
    slots = round(24 / step)
    row, numbers = pd.factorize(seconds // DAY)
    cell = row * slots + seconds % DAY // round(step * 3600)
    days = at_seconds(np.full(len(numbers), np.nan), numbers * DAY)
    least = np.full(len(days), float(_SHORTEST_DAY))
    if latitude is not None:
        declination = geometry.declination(days.index.day_of_year.to_numpy())
        least = geometry.day_length(latitude, declination) - _DIM_HOURS - step
    energy = np.full(len(days), np.nan)
    batch = max(_CELLS_AT_ONCE // slots, _USUAL_DAYS)
    for first in range(0, len(days), batch):
        some = np.s_[first : first + batch]
        start, end = np.searchsorted(row, [first, first + batch])
        grid = np.full((len(energy[some]), slots), np.nan)
        if (end - start) * step >= _DIM_HOURS or len(grid) == 1:  # or else no day can be whole
            grid.flat[cell[start:end] - first * slots] = watts[start:end]
            energy[some] = _add_up_days(grid, step, least[some], is_typical)
    energy[row[1:][np.diff(cell) == 0]] = np.nan  # two readings in one slot
    return pd.Series(energy, days.index)


def _neighbours(watts: Floats, is_chosen: Booleans) -> Floats:
    """For each chosen reading, the last other one before it and the first after it."""
    others = np.flatnonzero(~is_chosen & ~np.isnan(watts))
    if not others.size:
        return np.full((2, is_chosen.sum()), np.nan)
    following = np.searchsorted(others, np.flatnonzero(is_chosen))
    return watts[others].take([following - 1, following], mode="clip")


def _are_markers(values: Floats, watts: Floats) -> Booleans:
    """999.9 is a possible irradiance, and also how some loggers write a gap."""
    is_nines = np.isin(values, _NINES)
    if is_nines.any():
        # At a cloud's edge only one neighbour is as bright, and that is enough.
        is_odd = np.abs(watts[is_nines] - _neighbours(watts, is_nines)).min(axis=0) > _ODD_JUMP
        # One odd reading among many true ones of 999 is a cloud's edge.
        is_nines[is_nines] = is_odd.mean() > _MOST_ODD_NINES
    return is_nines


def _are_in_daylight(watts: Floats, is_negative: Booleans, line: Timeline) -> Booleans:
    """A sensor reads −1 at night. Between two bright readings of one day, it marks a gap."""
    found = is_negative.copy()
    if found.any():
        seconds = np.where(np.isnan(watts), np.nan, seconds_of(line.values))
        before, after = _neighbours(seconds, is_negative)
        is_same_day = (before < after) & (before // DAY == after // DAY)
        found[is_negative] = is_same_day & (_neighbours(watts, is_negative).min(axis=0) > _BRIGHT)
    return found


def in_watts(line: Timeline, unit: Unit, notes: list[str]) -> Floats:
    """W/m² for each row, and NaN where it marks a gap."""
    times = line.values.index
    values = line.values.to_numpy()
    watts = values * unit.to_watts(line.hours)
    is_absurd = (watts < _NIGHT_OFFSET) | (watts > _BRIGHTEST)
    if is_absurd.sum() > _MOST_ABSURD * (np.abs(watts) > _LIT).sum():
        raise InputError(
            "unit",
            "Read as {unit}, its values run from {least:.0f} to {most:.0f} W/m², which no sky "
            "gives. Give {unit=} as {accepted}.",
            unit=unit.name,
            least=np.nanmin(watts),
            most=np.nanmax(watts),
            accepted=say(ACCEPTED),
        )
    is_marker = _are_markers(values, watts)
    is_negative = (watts < 0) & ~is_absurd
    is_by_day = _are_in_daylight(watts, is_negative, line)
    is_negative &= ~is_by_day
    if is_by_day.any():
        note = say("Negative values in daylight, taken as gaps")
        notes.append(f"{note}: {listed(times[is_by_day])}.")
    if is_absurd.any():
        note = say(
            "Values below −{lowest} or above {highest} W/m², taken as gaps",
            lowest=-_NIGHT_OFFSET,
            highest=_BRIGHTEST,
        )
        notes.append(f"{note}: {listed(times[is_absurd])}.")
    if is_marker.any():
        note = say("Values of 999 that their neighbours belie, taken as gaps")
        notes.append(f"{note}: {listed(times[is_marker])}.")
    if is_negative.any():
        notes.append(
            say(
                "Slightly negative values, as sensors give at night, taken as 0: {count}.",
                count=is_negative.sum(),
            )
        )
    watts[is_absurd | is_marker | is_by_day] = np.nan
    watts[is_negative] = 0
    return watts


def daily_totals(
    line: Timeline, watts: Floats, latitude: float | None, notes: list[str]
) -> pd.Series:
    """Wh/m² for each day that has rows, and NaN for a partial one."""
    seconds = seconds_of(line.values)
    parts = []
    for step in pd.unique(line.hours):
        rows = line.hours == step
        parts.append(_complete_days(watts[rows], seconds[rows], step, latitude, line.is_typical))
    days = pd.concat(parts).sort_index()
    if days.isna().any():
        notes.append(
            say(
                "Partial days, with daylight missing, left out: {days}.",
                days=listed(days.index[days.isna()]),
            )
        )
    return days
