"""Keep the hours of a file's sound days, with its own diffuse if it has one."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain.measured_hours import Hours
from solarlib._files.radiation import legends, solar_clock
from solarlib._files.radiation.providers.provider import Provider
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.timeline import Timeline, seconds_of

_HOUR = 3600  # seconds
_LIT = 50  # W/m²
# Of the lit hours. A sensor whose shade has slipped, or a column in another unit, fails many more.
_MOST_ABOVE_GLOBAL = 0.05
_LEAST_DIFFUSE = 0.05  # of the global, over the whole file


def _by_hour(line: Timeline, watts: Floats, dates: pd.DatetimeIndex) -> Floats:
    """Mean W/m² in each hour of the `dates`, and NaN in an hour with no reading."""
    hour, is_known = seconds_of(line.values) // _HOUR, ~np.isnan(watts)
    starts = np.flatnonzero(np.diff(hour, prepend=hour[0] - 1))
    energy = np.add.reduceat(np.where(is_known, watts * line.hours, 0), starts)
    found = pd.Series(energy, hour[starts])[np.logical_or.reduceat(is_known, starts)]
    wanted = dates.to_numpy().astype("datetime64[h]").view(np.int64)[:, None] + np.arange(24)
    return found.reindex(wanted.ravel()).to_numpy().reshape(-1, 24)


def _is_sound(diffuse: Floats, total: Floats) -> bool:
    is_lit = (total > _LIT) & ~np.isnan(diffuse)
    diffuse, total = diffuse[is_lit], total[is_lit]
    if not total.size or diffuse.sum() < _LEAST_DIFFUSE * total.sum():
        return False
    return bool((diffuse > 1.1 * total).mean() <= _MOST_ABOVE_GLOBAL)


def _own_diffuse(
    name: str, line: Timeline, watts: Floats, total: Floats, dates: pd.DatetimeIndex,
    notes: list[str],
) -> Floats | None:  # fmt: skip
    # An hour that lacks some readings is judged by those that it has.
    known = _by_hour(line, np.where(np.isnan(watts), np.nan, 1), dates)
    diffuse = _by_hour(line, watts, dates) / known
    if not _is_sound(diffuse, total):
        notes.append(
            say(
                "{column!r} does not fit the global, so the diffuse is estimated instead.",
                column=name,
            )
        )
        return None
    notes.append(say("The diffuse is the file's own, from {column!r}.", column=name))
    # No sky is black while the sun is up, so 0 is how a logger writes a gap.
    return np.where((diffuse <= 0) & (total > _LIT), np.nan, diffuse)


def of(
    line: Timeline, watts: Floats, dates: pd.DatetimeIndex, table: Table, provider: Provider,
    read_diffuse: Callable[[], tuple[str, Timeline, Floats] | None], notes: list[str],
) -> Hours | None:  # fmt: skip
    """Return the hours of the `dates`, or None if the file's steps do not add up to hours."""
    if (_HOUR % (pd.unique(line.hours) * _HOUR).round()).any():
        return None
    total = np.nan_to_num(_by_hour(line, watts, dates))
    found = read_diffuse()
    diffuse = found and _own_diffuse(*found, total, dates, notes)

    is_summer = solar_clock.days_of_summer_time(total, dates)
    if is_summer.any():
        notes.append(say("Its clock seems to keep summer time. Those days were moved back 1 h."))
        for rows in (total, diffuse):
            if rows is not None:
                rows[is_summer] = np.roll(rows[is_summer], -1, axis=1)
    stated = solar_clock.stated_lead(table, provider, float(line.hours[0]))
    if stated is not None:
        minutes_past = (seconds_of(line.values) % _HOUR).mean() / _HOUR
        stated = (stated + minutes_past - 0.5 - line.shift + 12) % 24 - 12
    has_hills = legends.has_hills(table, provider)
    return Hours(total, diffuse, solar_clock.lead(total, dates, stated, has_hills, notes))
