"""Hold the days or months against the sun. Whatever is left out or doubted goes into the notes."""

import numpy as np
import pandas as pd

from solarlib import extraterrestrial
from solarlib._base.errors import InputError
from solarlib._base.language import joined, say
from solarlib._base.types import Floats
from solarlib._chain import plausible
from solarlib._files.radiation import hours
from solarlib._files.radiation.arrays import Booleans, spread_rows
from solarlib._files.radiation.numbers import NotRadiation
from solarlib._files.radiation.timeline import Timeline, listed
from solarlib._files.radiation.units import ACCEPTED, Unit

# In Wh/m² a day.
_LARGEST_DAY = 13_500  # above the atmosphere, anywhere on Earth
_SURELY_LIT = 2 * plausible.TWILIGHT  # above the atmosphere, for a sensor to record something
_WELL_LIT = 10 * plausible.TWILIGHT  # above the atmosphere, for a clearness index to mean much
# What the brightest day must reach with no latitude, and its clearness with one.
_LEAST_BRIGHTEST, _LEAST_BRIGHTEST_OF_A_SEASON = 2000, 100
_LEAST_BEST_CLEARNESS, _LEAST_BEST_CLEARNESS_OF_A_SEASON = 0.2, 0.05

_ALL_SEASONS = 10  # calendar months
_ROWS_FOR_MONTHS = 10_000
_ROWS_FOR_SEASONS = 50_000
_MOST_IMPOSSIBLE, _MOST_IMPOSSIBLE_OF_FEW = 0.1, 0.5  # of the days
_CLEAREST_DAY, _CLEAREST_MONTH = 0.88, 0.8  # clearness indices
_MOST_TOO_CLEAR = 0.03  # of the days, that may be clearer than that with no note
_CLEAR_DAY = 0.75  # clearness index
_DAYS_AROUND = "31D"
_SEASONAL_LATITUDE = 35  # beyond which every climate's summer is brighter than its winter
_LEAST_SEASONAL_CORRELATION = 0.5
_LEAST_SPREAD = 0.02  # of the mean, in a column that measures the weather
_MOST_NEGATIVE = 0.1


class NoWholeDay(InputError):
    """Every day lacks some of its daylight."""


def limits(times: pd.DatetimeIndex, latitude: float | None, is_monthly: bool) -> Floats:
    if latitude is None:
        return np.full(len(times), float(_LARGEST_DAY))
    if is_monthly:
        return extraterrestrial.monthly_mean(latitude)[times.month - 1]
    return extraterrestrial.daily_irradiation(latitude, times.day_of_year.to_numpy())


def has_all_seasons(values: pd.Series) -> bool:
    some = values.iloc[spread_rows(len(values), _ROWS_FOR_MONTHS)]
    return some.dropna().index.month.nunique() >= _ALL_SEASONS


def _correlate_with_seasons(values: pd.Series, latitude: float) -> float:
    means = values.groupby(values.index.month).mean().dropna()
    limit = extraterrestrial.monthly_mean(latitude)[means.index - 1]
    return float(np.corrcoef(means, limit)[0, 1]) if means.std() > 0 else 0


def confirm(line: Timeline, latitude: float | None, is_sure: bool, notes: list[str]) -> None:
    """Refuse values that do not behave like sunlight, in any unit.

    Where the user or a plain name `is_sure` of the column, a lesser doubt is only noted.
    """
    values = line.values
    if values.isna().all():
        raise NotRadiation("column", say("It holds no values."))
    if line.scale == "hours":
        hours.check_nights(line, latitude)
    elif not is_sure and (values < 0).mean() > _MOST_NEGATIVE:
        raise NotRadiation(
            "column", say("Many of its values are negative, so they are not solar radiation.")
        )
    if not is_sure and values.count() > 12 and values.std() <= _LEAST_SPREAD * values.mean():
        raise NotRadiation(
            "column", say("Its values hardly change, so they are not solar radiation.")
        )
    if latitude is None or abs(latitude) < _SEASONAL_LATITUDE or not has_all_seasons(values):
        return
    fit = _correlate_with_seasons(
        values.iloc[spread_rows(len(values), _ROWS_FOR_SEASONS)], latitude
    )
    if fit < -_LEAST_SEASONAL_CORRELATION:
        raise NotRadiation(
            "column",
            say(
                "Its seasons are those of the other hemisphere. If it is solar radiation, give "
                "{latitude=}{latitude:g}: north is positive.",
                latitude=-latitude,
            ),
        )
    if fit < _LEAST_SEASONAL_CORRELATION:
        doubt = say(
            "Its values do not follow the seasons at latitude {latitude:g}°.", latitude=latitude
        )
        if not is_sure:
            raise NotRadiation("column", doubt)
        notes.append(say("{doubt} Check the column and the dates.", doubt=doubt))


def _check_size(
    days: pd.Series, limit: Floats, is_impossible: Booleans, unit: Unit, latitude: float | None
) -> None:
    is_long = is_impossible.sum() > 1 and len(days) >= 12
    if is_impossible.mean() > (_MOST_IMPOSSIBLE if is_long else _MOST_IMPOSSIBLE_OF_FEW):
        raise InputError(
            "unit",
            "Read as {unit}, {count} of its {total} values exceed what reaches the top of the "
            "atmosphere. Check the sign of {latitude=}, and that the sensor is horizontal, or "
            "give {unit=} as {accepted}.",
            unit=unit.name,
            count=is_impossible.sum(),
            total=len(days),
            accepted=say(ACCEPTED),
        )
    is_whole = has_all_seasons(days)
    if latitude is None:
        least: float = _LEAST_BRIGHTEST if is_whole else _LEAST_BRIGHTEST_OF_A_SEASON
    else:
        clearness = _LEAST_BEST_CLEARNESS if is_whole else _LEAST_BEST_CLEARNESS_OF_A_SEASON
        least = clearness * (limit.max() - _WELL_LIT)
    if days[~is_impossible].max() < least:
        raise InputError(
            "unit",
            "Read as {unit}, its brightest day has only {most:.3g} Wh/m². Check {column=}, or "
            "give {unit=} as {accepted}.",
            unit=unit.name,
            most=days[~is_impossible].max(),
            accepted=say(ACCEPTED),
        )


def _find_doubts(
    days: pd.Series, latitude: float | None, is_monthly: bool
) -> list[tuple[str, Booleans]]:
    """What is kept, though the sky seldom gives it."""
    if latitude is None:
        # The brightest of the days around stands in for a clear one.
        limit = days.rolling(_DAYS_AROUND, center=True).max().to_numpy() / _CLEAR_DAY
    else:
        limit = limits(days.index, latitude, is_monthly)
    is_judged = limit > _WELL_LIT
    is_dark = is_judged & (days > 0) & (days < plausible.DARK_DAY_CLEARNESS * limit)
    is_clear = is_judged & (days > (_CLEAREST_MONTH if is_monthly else _CLEAREST_DAY) * limit)
    return [
        (
            say(
                "with a clearness index below {limit}, kept, though the sensor may "
                "have been covered or faulty",
                limit=plausible.DARK_DAY_CLEARNESS,
            ),
            is_dark,
        ),
        (
            say(
                "that are clearer than real skies, kept, though the sensor may be tilted or the "
                "latitude wrong"
            ),
            is_clear & (is_clear.mean() > _MOST_TOO_CLEAR),
        ),
    ]


def daily_means(
    line: Timeline, unit: Unit, watts: Floats | None, latitude: float | None, notes: list[str]
) -> pd.Series:
    """Wh/m² a day, for each sound day or month. `watts` are those of rows within days."""
    is_monthly = line.scale == "month"
    rows = say("Months") if is_monthly else say("Days")
    form = "%Y-%m" if is_monthly else "%Y-%m-%d"
    frequency = "MS" if is_monthly else "D"

    def note(what: str, times: pd.DatetimeIndex) -> None:
        if len(times):
            notes.append(f"{rows} {what}: {listed(times, form)}.")

    if watts is not None:
        days = hours.daily_totals(line, watts, latitude, notes)
        present = days.index
    else:
        days = line.values * (24 * unit.to_watts(line.hours))
        present = days.dropna().index
        if unit.is_power:
            notes.append(
                say("Each value in {unit} is taken as a mean over day and night.", unit=unit.name)
            )
    whole = pd.date_range(days.index[0], days.index[-1], freq=frequency, unit="s")
    note(say("with no data (gaps), left out"), whole.difference(present))
    note(say("with a negative value, left out"), days.index[days < 0])
    days = days[days >= 0]
    if days.empty:
        advice = say("Download a longer period, or give daily totals.")
        raise NoWholeDay(
            "path", joined([say("It holds no complete day or month."), *notes, advice])
        )

    limit = limits(days.index, latitude, is_monthly)
    is_impossible = plausible.is_impossible(days.to_numpy(), limit)
    _check_size(days, limit, is_impossible, unit, latitude)
    note(say("above the extraterrestrial limit, left out"), days.index[is_impossible])
    # Even the darkest overcast lets something through, so 0 is how a logger writes a gap.
    # A typical year is a finished product of 365 days, and is left as its provider defined it.
    is_dead = (days == 0).to_numpy() & (limit > _SURELY_LIT)
    if line.is_typical:
        treatment = say("kept as the typical year has them, though they are probably gaps")
    else:
        treatment = say("taken as gaps")
    note(say("of exactly 0, {treatment}", treatment=treatment), days.index[is_dead])
    days = days[~is_impossible & (~is_dead | line.is_typical)]
    if days.empty:
        raise NotRadiation("column", say("All its values are 0."))
    for what, chosen in _find_doubts(days, latitude, is_monthly):
        note(what, days.index[chosen])
    if latitude is None:
        notes.append(
            say(
                "The latitude is unknown. Give {latitude=} to check against the extraterrestrial "
                "limit."
            )
        )
    return days
