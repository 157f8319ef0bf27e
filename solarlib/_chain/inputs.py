"""Turn what a user passes as `irradiation` into the days that the chain is run on."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import decomposition, extraterrestrial
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_OF_DAY, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain import months, plausible, stages
from solarlib._chain.measured_hours import Hours
from solarlib._checks import checks
from solarlib._checks.dates import day_numbers

# Beyond this relative error in B₀d, a mean day no longer stands for its month.
_MEAN_DAY_TOLERANCE = 0.25
IS_THE_COURSE = {"best": False, "course": True}


@dataclass(frozen=True)
class Climate:
    latitude: float
    days: stages.Day
    month: Floats  # of each day; 0 for January
    dates: Floats | None  # None for twelve means
    notes: tuple[str, ...]
    correlation: str = "page"
    is_course: bool = True
    hours: Hours | None = None  # of each day, where they were measured and are used
    longitude: float | None = None

    @property
    def is_on_mean_days(self) -> bool:
        return self.dates is None and len(self.month) == 12


def climate(
    latitude: float, irradiation: Any, correlation: str | None, every_day: bool = False,
    is_course: bool = True,
) -> Climate:  # fmt: skip
    """Return the days to run. A file's hours are used, unless a daily `correlation` is named."""
    every_day = checks.true_or_false("every_day", every_day) or not is_course
    found = _days(latitude, irradiation, correlation, every_day, is_course)
    if not is_site_or_record(irradiation):
        return replace(found, is_course=is_course)
    hours = None if is_course or correlation else getattr(irradiation, "by_hour", None)
    if hours is not None and found.dates is not None:
        dates, _ = dated_values(irradiation.daily)
        hours = hours.take(np.isin(dates, found.dates))
    longitude = getattr(irradiation, "longitude", None)
    return replace(found, is_course=is_course, hours=hours, longitude=longitude)


def _days(
    latitude: float, irradiation: Any, correlation: str | None, every_day: bool, is_course: bool
) -> Climate:
    """Series and records are known by their attributes, so that pandas is never imported here."""
    latitude = checks.one("latitude", latitude)
    if correlation is not None:
        checks.choice("correlation", correlation, decomposition._CORRELATIONS)
    irradiation, caveats = months.one_column(irradiation), caveats_of(irradiation)
    if is_site_or_record(irradiation):
        daily = getattr(irradiation, "daily", None)
        own = irradiation.latitude
        if np.ndim(own):
            raise InputError(
                "irradiation", "{argument} holds many places. Use simulate_sites for those."
            )
        if own is not None and abs(own - latitude) > 1:
            raise InputError(
                "latitude",
                "{argument} is {latitude:g}, but the irradiation is from {data_latitude:g}.",
                latitude=latitude,
                data_latitude=own,
            )
        if daily is not None:
            return _from_series(latitude, daily, correlation, is_course, drop_impossible=True)
        irradiation = irradiation.monthly_means
    if is_dated(irradiation):
        return _from_series(latitude, irradiation, correlation, is_course, drop_impossible=False)
    means = plausible.twelve_means(latitude, irradiation)
    correlation = correlation or "page"
    if every_day:
        days = stages.split_day(latitude, DAYS, over_every_day(latitude, means), correlation)
        return Climate(latitude, days, MONTH_OF_DAY, None, caveats, correlation)
    numbers, notes = representative_days(latitude)
    days = stages.split_day(latitude, numbers, means, correlation)
    return Climate(latitude, days, np.arange(12), None, caveats + notes, correlation)


def over_every_day(latitude: float, means: Floats) -> Floats:
    """Each day takes its month's clearness index. Twilight is shared out evenly."""
    limit = extraterrestrial.daily_irradiation(latitude, DAYS)
    monthly_limit = extraterrestrial.monthly_mean(latitude)
    clearness = extraterrestrial.clearness_index(means, monthly_limit)
    of_each_day = np.s_[..., MONTH_OF_DAY]
    is_twilight = (means > monthly_limit)[of_each_day]
    return np.where(is_twilight, means[of_each_day], clearness[of_each_day] * limit)


def is_site_or_record(irradiation: Any) -> bool:
    # A pandas object has an attribute for each of its labels.
    return hasattr(irradiation, "monthly_means") and not hasattr(irradiation, "iloc")


def source_of(irradiation: Any) -> str | None:
    """A site's name or a record's source. The name comes first: a site's source is a citation."""
    if not is_site_or_record(irradiation):
        return None
    names = (getattr(irradiation, name, None) for name in ("origin", "name", "source"))
    return next(filter(None, names), None)


def caveats_of(irradiation: Any) -> tuple[str, ...]:
    """What every result from these data must say, such as that they are modelled."""
    return getattr(irradiation, "caveats", ()) if is_site_or_record(irradiation) else ()


def is_dated(irradiation: Any) -> bool:
    index = getattr(irradiation, "index", None)
    kinds = ("datetime64", "datetime", "date", "period")
    return getattr(index, "inferred_type", None) in kinds


def representative_days(latitude: float) -> tuple[Floats, tuple[str, ...]]:
    """The mean days, but near polar night the day whose B₀d is closest to the month's mean."""
    days = np.array(extraterrestrial.MEAN_DAYS)
    daily = extraterrestrial.daily_irradiation(latitude, DAYS)
    means = np.bincount(MONTH_OF_DAY, daily) / MONTH_LENGTHS
    notes = []
    for month in np.flatnonzero(np.abs(daily[days - 1] - means) > _MEAN_DAY_TOLERANCE * means):
        candidates = np.flatnonzero((month == MONTH_OF_DAY) & (daily > 0))
        days[month] = DAYS[candidates[np.argmin(np.abs(daily[candidates] - means[month]))]]
        notes.append(
            say(
                "Day {days} stands for {months}, whose mean day is atypical.",
                days=days[month],
                months=short_months()[month],
            )
        )
    return days, tuple(notes)


def dated_values(series: Any) -> tuple[Floats, Floats]:
    """The calendar dates and the values of a Series that holds one value a day."""
    if not is_dated(series) or series.ndim != 1:
        raise InputError(
            "irradiation", "{argument} must be one pandas Series of daily values, indexed by date."
        )
    index = series.index
    if hasattr(index, "to_timestamp"):
        index = index.to_timestamp()
    if getattr(index, "tz", None) is not None:
        index = index.tz_localize(None)
    dates = np.asarray(index).astype("datetime64[D]")
    if np.isnat(dates).any():
        raise InputError("irradiation", "{argument} has a value with no date (NaT).")
    ordered = np.sort(dates)
    gaps = np.diff(ordered).astype(int)
    if (gaps == 0).any():
        raise InputError(
            "irradiation",
            "{argument} has several values for {date}. It takes one value a day, in Wh/m². "
            "For hourly values, give the Series to read, and its result to simulate.",
            date=ordered[np.argmin(gaps)],
        )
    return dates, checks.with_gaps("irradiation", series)


def month_numbers(dates: Floats) -> Floats:
    return dates.astype("datetime64[M]").astype(int) % 12


def _from_series(
    latitude: float, series: Any, correlation: str | None, is_course: bool, drop_impossible: bool
) -> Climate:
    dates, values = dated_values(series)
    limit = extraterrestrial.daily_irradiation(latitude, day_numbers(dates))
    keep = ~np.isnan(values)
    if not keep.any():
        raise InputError("irradiation", "{argument} holds no values.")
    notes = (
        [] if keep.all() else [say("Days with no value, left out: {count}.", count=(~keep).sum())]
    )
    impossible = plausible.is_impossible(values, limit)
    # A few such days in a file are sensor faults. Many mean a wrong unit or latitude.
    if drop_impossible and 0 < impossible.mean() < 0.05:
        notes.append(
            say("Days above the extraterrestrial limit, left out: {count}.", count=impossible.sum())
        )
        keep &= ~impossible
    if zeros := np.sum((values == 0) & (limit > 20 * plausible.TWILIGHT)):
        notes.append(
            say(
                "Days of exactly 0, counted as such: {zeros}. If they are gaps, drop them.",
                zeros=zeros,
            )
        )
    dates, values = dates[keep], checks.within("irradiation", values[keep])
    plausible.check_days(values, limit[keep], dates)
    notes += plausible.notes_on_dark_days(dates, values, limit[keep])
    if len(dates) >= 12 and correlation is None and np.abs(np.diff(dates)).min().astype(int) >= 28:
        raise InputError(
            "irradiation",
            "{argument} has one value a month. Pass monthly means as a plain list of twelve, "
            "or name a correlation if these really are single days.",
        )
    correlation = correlation or ("collares-pereira" if is_course else "erbs")
    days = stages.split_day(latitude, day_numbers(dates), values, correlation)
    return Climate(latitude, days, month_numbers(dates), dates, tuple(notes), correlation)
