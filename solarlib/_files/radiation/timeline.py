"""Put the rows in order, settle repeated ones, and find how long each lasts."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.radiation.arrays import Integers, spread_rows
from solarlib._files.radiation.clocks import DAY
from solarlib._files.radiation.dates import ANY_YEAR, Stamps

_MINUTE = 60  # seconds
_QUARTER_HOUR = 15 * _MINUTE  # every time zone is a whole number of these from UTC
_HOUR = 60 * _MINUTE
_LONGEST_STEP = 3 * _HOUR  # a coarser step cannot add up to a day
_ROWS_A_DAY = 1.5  # on average, above which the rows are parts of days
_SHORTEST_MONTH, _LONGEST_MONTH = 27, 31  # days between monthly rows
_YEAR_APART = 300  # days between rows, beyond which they are yearly
_MOST_CLASHING = 0.25  # of the times, that may have different values in one series
_FEW_CLASHES = 3  # times, which pass however short the file
_MOST_DRIFT = 5  # seconds by which a logger's clock wanders about its step
_MOST_WANDERING = 2 * _MINUTE  # of an hourly stamp in solar time, from one row to the next
_LEAST_STEADY = 0.9  # of the gaps between rows, that are about one step
_LONGEST_GAP = 1.5  # steps, beyond which a row is missing
_JUMP, _LARGE = 0.9, 0.1  # a change as a share of its larger end, and of the largest value
# Local midnight, in UTC, anywhere from Portugal eastwards to Australia.
_EARLIEST_MIDNIGHT = 13 * _HOUR
# Hours by which the middle of the light may miss 12:00 before the clock is moved.
_CLOCK_SLACK = 3
_CLOCK_SLACK_IF_LIT_AT_MIDNIGHT = 1
_LIT_SHARE = 0.01  # of the brightest time of day
_LEAST_HOURS_SEEN = 20
_ROWS_FOR_A_PROFILE = 100_000
_ROWS_FOR_DRIFT = 1000
_MOST_LISTED = 3


class SeveralSeries(InputError):
    """Many rows share their times."""


@dataclass(frozen=True)
class Timeline:
    values: pd.Series  # by time, in the file's unit
    hours: Floats  # that each row stands for
    scale: Literal["month", "day", "hours"]
    is_typical: bool
    shift: int = 0  # hours that were added to the file's clock

    @property
    def step(self) -> str:
        if self.scale != "hours":
            return say("one month") if self.scale == "month" else say("one day")
        return say(" and ").join(f"{60 * hours:g} min" for hours in pd.unique(self.hours))


def listed(times: pd.DatetimeIndex, form: str = "%Y-%m-%d") -> str:
    """'5 (2020-01-01, 2020-01-02, 2020-01-03, …)'."""
    shown = list(times[:_MOST_LISTED].strftime(form))
    if len(times) > _MOST_LISTED:
        shown.append("…")
    return f"{len(times)} ({', '.join(shown)})"


def seconds_of(series: pd.Series) -> Integers:
    return series.index.to_numpy().astype("datetime64[s]", copy=False).view(np.int64)


def at_seconds(values: Floats, seconds: Integers) -> pd.Series:
    return pd.Series(values, pd.DatetimeIndex(seconds.view("datetime64[s]")), copy=False)


def _circular_mean(positions: Any, period: float, weights: Any = 1) -> float:
    """The mean of positions on a dial, from −period/2 to period/2.

    On a dial of 24 h, 23 h and 1 h average to 0 h, where a plain mean gives 12 h. Each position
    is an arrow from the dial's centre, as long as its weight, and their sum points at the mean.
    """
    arrows = weights * np.exp(2j * np.pi * positions / period)
    return float(np.angle(arrows.sum()) * (period / 2) / np.pi)


def _is_typical(days: Integers) -> bool:
    """Successive calendar months, each taken from whichever year suited."""
    months = pd.unique(days.astype("datetime64[D]").astype("datetime64[M]").astype(int))
    follow_the_calendar = (np.diff(months % 12) == 1).all()
    jump_between_years = (np.diff(months) != 1).any()
    return len(months) > 1 and follow_the_calendar and jump_between_years


def _move_to_one_year(series: pd.Series, notes: list[str]) -> pd.Series:
    times = series.index
    is_leap_day = (times.month == 2) & (times.day == 29)
    note = say(
        "It is a typical year, with months from different years. All are dated {year} here.",
        year=ANY_YEAR,
    )
    if is_leap_day.any():
        note += say(" Its 29 February is left out.")
    notes.append(note)
    times = times[~is_leap_day]
    days = pd.to_datetime({"year": ANY_YEAR, "month": times.month, "day": times.day})
    return series[~is_leap_day].set_axis(pd.DatetimeIndex(days) + (times - times.normalize()))


def _sort_and_merge(series: pd.Series, notes: list[str]) -> pd.Series:
    """Sorted, with one value for each time."""
    if (np.diff(seconds_of(series)) > 0).all():
        return series
    series = series.sort_index(kind="stable")
    seconds = seconds_of(series)
    # Rows with the same time now form a run, and its values differ if its extremes do.
    starts = np.flatnonzero(np.diff(seconds, prepend=seconds[0] - 1))
    times = series.index[starts]
    high = np.fmax.reduceat(series.to_numpy(), starts)
    low = np.fmin.reduceat(series.to_numpy(), starts)
    is_repeated = np.diff(starts, append=len(series)) > 1
    differ = high > low
    agree = is_repeated & ~differ
    is_single_time = len(times) == 1 and differ.any()
    if is_single_time or (differ.mean() > _MOST_CLASHING and differ.sum() > _FEW_CLASHES):
        raise SeveralSeries(
            "keep",
            say(
                "It has different values for the same time, such as {times}.",
                times=times[differ][0],
            ),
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


def _move_to_midnight(stamps: Stamps, notes: list[str]) -> Integers:
    """A day that is stamped 22:00 UTC begins at that moment, somewhere east of Greenwich."""
    seconds = stamps.times.view(np.int64)
    clock = seconds % DAY
    moments = np.unique(clock)
    follows_summer_time = moments.tolist() == [22 * _HOUR, 23 * _HOUR]
    is_steady = len(moments) <= 2 and not (moments % _QUARTER_HOUR).any()  # winter and summer
    is_zone = is_steady and moments[-1] >= _EARLIEST_MIDNIGHT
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
    return seconds - clock + np.where(clock >= _EARLIEST_MIDNIGHT, DAY, 0)


def _usual_day(series: pd.Series) -> pd.Series:
    """The median value in each quarter of an hour, by the hour of the day."""
    some = spread_rows(len(series), _ROWS_FOR_A_PROFILE)
    light = pd.Series(series.to_numpy()[some]).clip(lower=0)
    quarter = seconds_of(series)[some] % DAY // _QUARTER_HOUR
    return light.groupby(quarter / 4).median().fillna(0)


def _hours_to_local_time(series: pd.Series) -> int:
    """What to add to the clock to centre the light on noon; 0 if it is near enough, or unclear."""
    usual = _usual_day(series)
    hours = usual.index.to_numpy()
    # A morning alone also has an early centre, so the night must be in the file as well.
    has_night = hours.max() - hours.min() >= _LEAST_HOURS_SEEN
    if not has_night or not usual.any():
        return 0
    middle_of_light = _circular_mean(hours, period=24, weights=usual.to_numpy()) % 24
    shift = round(12 - middle_of_light)
    is_lit_at_midnight = min(usual.iloc[0], usual.iloc[-1]) > _LIT_SHARE * usual.max()
    slack = _CLOCK_SLACK_IF_LIT_AT_MIDNIGHT if is_lit_at_midnight else _CLOCK_SLACK
    return shift if abs(shift) > slack else 0


def _move_to_local_days(
    series: pd.Series, shift: int, is_typical: bool, notes: list[str]
) -> pd.Series:
    """A file in UTC from far east or west has the sun up at its midnight."""
    if not shift:
        return series
    notes.append(
        say(
            "Its clock is far from local time. Times were moved {shift:+d} h to keep each day "
            "whole.",
            shift=shift,
        )
    )
    moved = seconds_of(series) + shift * _HOUR
    if is_typical:  # what leaves one end of the year comes in at the other
        start = np.datetime64(str(ANY_YEAR), "s").astype(np.int64)
        moved = start + (moved - start) % (365 * DAY)
    return at_seconds(series.to_numpy(), moved).sort_index()


def _find_steps(seconds: Integers) -> Floats:
    """Hours between rows. Stations change their step, so it is found day by day."""
    gaps = np.diff(seconds)
    is_step = gaps <= _LONGEST_STEP
    if not is_step.any():
        raise InputError(
            "path",
            "Its rows are more than 3 hours apart, but not a day or a month. Download it "
            "again, with hourly or daily values.",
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
        raise InputError(
            "path",
            "Its step of {step:g} s does not divide a day. Load it with pandas, take hourly "
            "means with .resample('h').mean(), and give that table to read.",
            step=uneven[0],
        )
    return steps / _HOUR


def _keeps_slipping(gaps: Integers, step: int) -> bool:
    """A logger that waits 5 min after each reading takes 301 s, and the seconds add up."""
    slips = gaps[np.abs(gaps - step) <= step / 4] - step
    return len(slips) > _LEAST_STEADY * len(gaps) and abs(slips.sum()) > _MINUTE / 2


def _at_even_steps(series: pd.Series, step: int) -> pd.Series:
    """The mean over each whole step, with each reading held until the next. No energy is lost."""
    seconds, values = seconds_of(series), series.to_numpy()
    gaps = np.diff(seconds)
    is_held = (gaps < _LONGEST_GAP * step) & ~np.isnan(values[:-1])
    starts = step * np.union1d(seconds // step, seconds // step + 1)

    def mean_of(held: Floats) -> Floats:
        so_far = np.r_[0, np.cumsum(np.where(is_held, held * gaps, 0))]
        return (
            np.interp(starts + step, seconds, so_far) - np.interp(starts, seconds, so_far)
        ) / step

    is_covered = mean_of(np.ones(len(gaps))).round(6) == 1
    # Nothing lies half-way to a marker, or through the reset of a running total.
    after = np.searchsorted(seconds, starts, "right").clip(1, len(gaps))
    change = np.abs(values[after] - values[after - 1])
    is_jump = change > _JUMP * np.maximum(np.abs(values[after]), np.abs(values[after - 1]))
    is_jump &= change > _LARGE * np.fmax.reduce(values)
    means = np.where(is_jump, values[after - 1], mean_of(values[:-1]).round(6))
    return at_seconds(means, starts)[is_covered]


def _remove_drift(series: pd.Series) -> pd.Series:
    """Round a logger's times, such as 10:00:02 and 10:09:58, to whole minutes."""
    seconds = seconds_of(series)
    head = seconds[:_ROWS_FOR_DRIFT]
    usual_gap = np.median(np.abs(np.diff(head)))
    if usual_gap < _MINUTE - _MOST_DRIFT:
        return series
    step = _MINUTE * round(usual_gap / _MINUTE)
    if _keeps_slipping(np.abs(np.diff(seconds)), step) and series.index.is_unique:
        return _at_even_steps(series.sort_index(), step)
    if not (seconds % _MINUTE).any():
        return series
    # A logger that keeps to second 30 would be rounded now up and now down, so that goes first.
    usual_second = int(_circular_mean(head, period=_MINUTE))
    minutes = (seconds - usual_second + _MINUTE // 2) // _MINUTE
    return at_seconds(series.to_numpy(), minutes * _MINUTE)


def _on_one_grid(series: pd.Series) -> pd.Series:
    """Even out hours that are stamped in solar time, whose minutes wander from day to day.

    When they go from 10:00 to 10:59, two rows would otherwise fall in one hour.
    """
    seconds = seconds_of(series)
    if abs(np.median(np.diff(seconds[:_ROWS_FOR_DRIFT]))) != _HOUR:
        return series
    gaps = np.diff(seconds)
    steps = np.rint(gaps / _HOUR).astype(np.int64)
    slips = np.abs(gaps - _HOUR * steps)
    if not slips.any() or slips[np.abs(steps) <= 1].max() > _MOST_WANDERING:
        return series
    return at_seconds(series.to_numpy(), seconds[0] + _HOUR * np.r_[0, np.cumsum(steps)])


def _is_monthly(days: Integers) -> bool:
    spacing = np.diff(np.sort(days))
    if not spacing.size or spacing.min() < _SHORTEST_MONTH:
        return False
    if spacing.min() > _YEAR_APART:
        raise InputError("path", "It has one value a year. Download monthly values, at least.")
    dates = days.astype("datetime64[D]")
    are_first_days = (dates == dates.astype("datetime64[M]")).all()
    return bool(spacing.min() <= _LONGEST_MONTH or are_first_days)


def _are_within_days(seconds: Integers) -> bool:
    """Whether the rows are parts of days. A long file may turn from days to hours further on."""
    head = seconds[:_ROWS_FOR_A_PROFILE]
    if len(pd.unique(head)) > _ROWS_A_DAY * len(pd.unique(head // DAY)):
        return True
    return len(seconds) > len(head) and len(pd.unique(seconds % DAY)) > 2


def arrange(stamps: Stamps, values: Floats, notes: list[str], shift: int | None = None) -> Timeline:
    """Put a column in order. A second column of one file takes the first one's `shift`."""
    seconds: Integers = stamps.times.view(np.int64)
    days = pd.unique(seconds // DAY)
    is_within_days = _are_within_days(seconds)
    if not is_within_days or stamps.is_monthly:
        seconds = _move_to_midnight(stamps, notes)
        days = pd.unique(seconds // DAY)
        if _is_monthly(days) or stamps.is_monthly:
            months = seconds.view("datetime64[s]").astype("datetime64[M]").astype("datetime64[s]")
            series = _sort_and_merge(pd.Series(values, pd.DatetimeIndex(months)), notes)
            return Timeline(series, 24.0 * series.index.days_in_month.to_numpy(), "month", False)
    series = at_seconds(values, seconds)
    is_typical = _is_typical(days)
    if is_typical:
        series = _move_to_one_year(series, notes)
    if not is_within_days:
        series = _sort_and_merge(series, notes)
        return Timeline(series, np.full(len(series), 24.0), "day", is_typical)
    series = _on_one_grid(_remove_drift(series))
    series = _sort_and_merge(series, notes)
    shift = _hours_to_local_time(series) if shift is None else shift
    series = _move_to_local_days(series, shift, is_typical, notes)
    return Timeline(series, _find_steps(seconds_of(series)), "hours", is_typical, shift)
