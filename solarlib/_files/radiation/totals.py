"""Recognise a running total by its values, and take it apart."""

from dataclasses import replace

import numpy as np
import pandas as pd

from solarlib._base.language import say
from solarlib._files.radiation.clocks import DAY
from solarlib._files.radiation.timeline import Timeline, seconds_of

_RESET = 0.5  # a fall to less than this share of the total starts a new one
_MOST_FALLING = 0.1  # of the rises, in falls that are no reset
_LEAST_ROWS_A_DAY = 8
_LONGEST_REAL_RISE = 200  # days; the sun itself climbs for half a year
_LEAST_PLATEAU = 0.12  # of the rows: evenings, when a total stays level and the sun gives 0


def _is_running(line: Timeline, is_named_so: bool) -> bool:
    values = line.values.dropna().to_numpy()
    changes = np.diff(values)
    is_reset = values[1:] < _RESET * values[:-1]
    rises = changes[changes > 0].sum()
    falls = -changes[(changes < 0) & ~is_reset].sum()
    if line.scale == "month" or not rises or falls > _MOST_FALLING * rises:
        return False
    if line.scale == "day":
        is_steady = (changes > 0).mean() > 1 - _MOST_FALLING
        return is_steady and (is_named_so or len(values) > _LONGEST_REAL_RISE)
    is_level = (np.abs(changes) <= 1e-3 * values[1:]) & (values[1:] > 0)
    has_days = line.hours.max() <= 24 / _LEAST_ROWS_A_DAY
    return has_days and (is_named_so or is_level.mean() > _LEAST_PLATEAU)


def take_apart(line: Timeline, is_named_so: bool, notes: list[str]) -> Timeline | None:
    """What each row adds to the total, or None if the values are no running total."""
    if not _is_running(line, is_named_so):
        return None
    values = line.values.to_numpy()
    seconds = seconds_of(line.values)
    before = np.r_[0 if values[0] == 0 else np.nan, values[:-1]]
    added = np.where(values < _RESET * before, values, values - before)
    follows_a_gap = np.diff(seconds, prepend=seconds[0]) > np.minimum(line.hours * 3600, DAY) * 1.5
    added[follows_a_gap & (added != 0)] = np.nan
    notes.append(say("Its values are a running total. What each row adds to it is used."))
    return replace(line, values=pd.Series(added, line.values.index))
