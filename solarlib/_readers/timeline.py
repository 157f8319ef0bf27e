"""Put the rows in order, settle repeated ones, and find how long each lasts."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._readers.clocks import DAY
from solarlib._readers.dates import ANY_YEAR, Stamps

_HOUR = 3600
_LONGEST_STEP = 3 * _HOUR  # a coarser step cannot add up to a day
_ROWS_A_DAY = 1.5  # on average, above which the rows are parts of days
_MONTH_APART, _YEAR_APART = (27, 31), 300  # days
_MOST_CLASHING, _FEW_CLASHES = 0.25, 3  # times with different values, as a share and a count
_MOST_DRIFT = 5  # seconds by which a logger's clock wanders about its step
# Local midnight, in UTC, anywhere from Portugal eastwards to Australia.
_EARLIEST_MIDNIGHT = 13 * _HOUR
_CLOCK_SLACK = {True: 1, False: 3}  # hours from noon, by whether the file is lit at midnight
_LEAST_HOURS_SEEN = 20
_ROWS_FOR_A_PROFILE = 100_000


class SeveralSeries(ValueError):
    """Many rows share their times."""


@dataclass(frozen=True)
class Timeline:
    values: pd.Series  # by time, in the file's unit
    hours: Floats  # that each row stands for
    scale: Literal["month", "day", "hours"]
    is_typical: bool

    @property
    def step(self) -> str:
        if self.scale != "hours":
            return say("one month") if self.scale == "month" else say("one day")
        return say(" and ").join(f"{60 * hours:g} min" for hours in pd.unique(self.hours))


def listed(times: pd.DatetimeIndex, form: str = "%Y-%m-%d") -> str:
    """'5 (2020-01-01, 2020-01-02, 2020-01-03, …)'."""
    return f"{len(times)} ({', '.join(times[:3].strftime(form))}{', …' * (len(times) > 3)})"


def seconds_of(series: pd.Series) -> Floats:
    return series.index.to_numpy().astype("datetime64[s]", copy=False).view(np.int64)


def at_seconds(values: Floats, seconds: Floats) -> pd.Series:
    return pd.Series(values, pd.DatetimeIndex(seconds.view("datetime64[s]")), copy=False)


def _is_typical(days: Floats) -> bool:
    """Successive calendar months, each taken from whichever year suited."""
    months = pd.unique(days.astype("datetime64[D]").astype("datetime64[M]").astype(int))
    return len(months) > 1 and (np.diff(months % 12) == 1).all() and (np.diff(months) != 1).any()


def _in_one_year(series: pd.Series, notes: list[str]) -> pd.Series:
    times = series.index
    is_leap_day = (times.month == 2) & (times.day == 29)
    notes.append(
        say(
            "It is a typical year, with months from different years. All are dated {year} here.",
            year=ANY_YEAR,
        )
        + say(" Its 29 February is left out.") * bool(is_leap_day.any())
    )
    times = times[~is_leap_day]
    days = pd.to_datetime({"year": ANY_YEAR, "month": times.month, "day": times.day})
    return series[~is_leap_day].set_axis(pd.DatetimeIndex(days) + (times - times.normalize()))


def _in_order(series: pd.Series, notes: list[str]) -> pd.Series:
    """Sorted, with one value for each time."""
    if (np.diff(seconds_of(series)) > 0).all():
        return series
    series = series.sort_index(kind="stable")
    seconds = seconds_of(series)
    starts = np.flatnonzero(np.diff(seconds, prepend=seconds[0] - 1))
    high, low = (each.reduceat(series.to_numpy(), starts) for each in (np.fmax, np.fmin))
    times, differ = series.index[starts], high > low
    agree = (np.diff(starts, append=len(series)) > 1) & ~differ
    is_single_time = len(times) == 1 and differ.any()
    if is_single_time or (differ.mean() > _MOST_CLASHING and differ.sum() > _FEW_CLASHES):
        raise SeveralSeries(
            say(
                "It has different values for the same time, such as {times}.",
                times=times[differ][0],
            )
        )
    if agree.any():
        notes.append(say("Duplicate rows, counted once: {times}.", times=listed(times[agree])))
    if differ.any():
        notes.append(
            say(
                "Duplicate rows that disagree, taken as gaps: {times}.", times=listed(times[differ])
            )
        )
    return pd.Series(np.where(differ, np.nan, high), times)


def _at_local_midnight(stamps: Stamps, notes: list[str]) -> Floats:
    """A day that is stamped 22:00 UTC begins at that moment, somewhere east of Greenwich."""
    seconds = stamps.times.view(np.int64)
    clock = seconds % DAY
    moments = np.unique(clock)
    follows_summer_time = moments.tolist() == [22 * _HOUR, 23 * _HOUR]
    is_zone = len(moments) <= 2 and not (moments % 900).any() and moments[-1] >= _EARLIEST_MIDNIGHT
    if not is_zone:
        return seconds - clock
    written = f"{moments[-1] // _HOUR}:{moments[-1] % _HOUR // 60:02}"
    if not (stamps.is_utc or follows_summer_time):
        notes.append(
            say(
                "Rows that are stamped {time} are taken to stand for the date that they show.",
                time=written,
            )
        )
        return seconds - clock
    notes.append(
        say(
            "Its rows are stamped {time} UTC, which is taken as local midnight. Each stands for "
            "the day that begins then.",
            time=written,
        )
    )
    return seconds - clock + DAY * (clock >= _EARLIEST_MIDNIGHT)


def _on_local_days(series: pd.Series, is_typical: bool, notes: list[str]) -> pd.Series:
    """A file in UTC from far east or west has the sun up at its midnight."""
    seconds = seconds_of(series)
    some = np.s_[:: len(series) // _ROWS_FOR_A_PROFILE * 2 + 1]
    light = pd.Series(series.to_numpy()[some]).clip(lower=0)
    weights = light.groupby(seconds[some] % DAY // 900 / 4).median().fillna(0)
    pointer = (weights * np.exp(2j * np.pi * weights.index / 24)).sum()
    shift = round(12 - np.angle(pointer) % (2 * np.pi) * 12 / np.pi)
    is_lit_at_midnight = bool(min(weights.iloc[0], weights.iloc[-1]) > 0.01 * weights.max())
    # A morning alone also has an early centre, so the night must be in the file as well.
    has_night = weights.index.max() - weights.index.min() >= _LEAST_HOURS_SEEN
    if abs(shift) <= _CLOCK_SLACK[is_lit_at_midnight] or not has_night or not weights.any():
        return series
    notes.append(
        say(
            "Its clock is far from local time. Times were moved {shift:+d} h to keep each day "
            "whole.",
            shift=shift,
        )
    )
    moved = seconds + shift * _HOUR
    if is_typical:
        start = np.datetime64(str(ANY_YEAR), "s").astype(np.int64)
        moved = start + (moved - start) % (365 * DAY)
    return at_seconds(series.to_numpy(), moved).sort_index()


def _steps(seconds: Floats) -> Floats:
    """Hours between rows. Stations change their step, so it is found day by day."""
    gaps = np.diff(seconds)
    is_step = gaps <= _LONGEST_STEP
    if not is_step.any():
        raise ValueError(
            say(
                "Its rows are more than 3 hours apart, but not a day or a month. Download it "
                "again, with hourly or daily values."
            )
        )
    found = pd.unique(gaps[is_step])
    if len(found) == 1:
        steps = np.full(len(seconds), float(found[0]))
    else:
        days = seconds // DAY
        usual = pd.Series(gaps[is_step]).groupby(days[:-1][is_step]).quantile(0.5, "lower")
        # A step that no neighbour shares comes from missing rows, and not from the station.
        shared = usual[(usual == usual.shift(1)) | (usual == usual.shift(-1))]
        by_day = shared.reindex(range(days[0], days[-1] + 1)).ffill().bfill()
        steps = by_day.fillna(usual.mode().iloc[0]).to_numpy(float)[days - days[0]]
    if uneven := [step for step in pd.unique(steps) if DAY % step]:
        raise ValueError(
            say(
                "Its step of {step:g} s does not divide a day. Load it with pandas, take hourly "
                "means with .resample('h').mean(), and give that table to read.",
                step=uneven[0],
            )
        )
    return steps / _HOUR


def _without_drift(series: pd.Series) -> pd.Series:
    seconds = seconds_of(series)
    if np.median(np.abs(np.diff(seconds[:1000]))) < 60 - _MOST_DRIFT or not (seconds % 60).any():
        return series
    # Whatever second the logger keeps to, it is not to straddle the rounding.
    usual = int(np.angle(np.exp(2j * np.pi * seconds[:1000] / 60).mean()) * 30 / np.pi)
    return at_seconds(series.to_numpy(), (seconds - usual + 30) // 60 * 60)


def _is_monthly(days: Floats) -> bool:
    spacing = np.diff(np.sort(days))
    if not spacing.size or spacing.min() < _MONTH_APART[0]:
        return False
    if spacing.min() > _YEAR_APART:
        raise ValueError(say("It has one value a year. Download monthly values, at least."))
    dates = days.astype("datetime64[D]")
    return spacing.min() <= _MONTH_APART[1] or bool((dates == dates.astype("datetime64[M]")).all())


def arrange(stamps: Stamps, values: Floats, notes: list[str]) -> Timeline:
    seconds = stamps.times.view(np.int64)
    days = pd.unique(seconds // DAY)
    head = seconds[:_ROWS_FOR_A_PROFILE]
    is_within_days = len(pd.unique(head)) > _ROWS_A_DAY * len(pd.unique(head // DAY))
    is_within_days |= len(seconds) > len(head) and len(pd.unique(seconds % DAY)) > 2
    if not is_within_days or stamps.is_monthly:
        seconds = _at_local_midnight(stamps, notes)
        days = pd.unique(seconds // DAY)
        if _is_monthly(days) or stamps.is_monthly:
            months = seconds.view("datetime64[s]").astype("datetime64[M]").astype("datetime64[s]")
            series = _in_order(pd.Series(values, pd.DatetimeIndex(months)), notes)
            return Timeline(series, 24.0 * series.index.days_in_month.to_numpy(), "month", False)
    series, is_typical = at_seconds(values, seconds), _is_typical(days)
    if is_typical:
        series = _in_one_year(series, notes)
    if not is_within_days:
        series = _in_order(series, notes)
        return Timeline(series, np.full(len(series), 24.0), "day", is_typical)
    series = _on_local_days(_in_order(_without_drift(series), notes), is_typical, notes)
    return Timeline(series, _steps(seconds_of(series)), "hours", is_typical)
