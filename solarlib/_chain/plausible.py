"""Refuse irradiation that no sky gives, and name the likely cause."""

from typing import Any

import numpy as np

from solarlib import extraterrestrial
from solarlib._base.calendar import MONTH_LENGTHS, MONTH_NAMES
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain import months
from solarlib._checks import checks

# Wh/m² a day that a sensor may record from twilight, beyond the extraterrestrial limit.
TWILIGHT = 50.0
# The darkest climates have K_T near 0.25; the usual wrong units come out below 0.08.
_LEAST_CLIMATE_CLEARNESS = 0.09
# A yearly total in kWh/m², taken for a daily mean in Wh/m², gives 0.365 of the true K_T.
LEAST_YEARLY_CLEARNESS = 0.25
_LEAST_DAY_CLEARNESS = 0.005
CLEAREST_MONTH = 0.85
# A day below this K_T can happen, but is more often a covered or failing sensor.
DARK_DAY_CLEARNESS = 0.03
# With less B₀d than this, in Wh/m², a day is mostly twilight and its K_T says little.
POLAR_TWILIGHT = 10 * TWILIGHT
_DATES_NAMED = 3
# No place has a yearly K_T above this.
_CLEAREST_YEAR = 0.77
_MJ_IN_A_KWH = 3.6
# Below this altitude in degrees, the clearness index of an instant means nothing.
LOWEST_SUN = 2
# The most W/m² that a sky gives with the sun that low, even with the time a little out.
_BRIGHTEST_DAWN = 100
# Two sensors that see the same overcast sky agree to within this factor and this many W/m².
_SENSORS_FACTOR, _SENSORS_OFFSET = 1.15, 15


def is_impossible(total: Floats, limit: Floats) -> Floats:
    return total > limit + TWILIGHT * (limit < POLAR_TWILIGHT)


def check_unit(total: Floats, limit: Floats, least: float = _LEAST_CLIMATE_CLEARNESS) -> None:
    """Refuse values so small beside the extraterrestrial ones that the unit must be wrong."""
    if not total.size or not limit.size or limit.mean() < POLAR_TWILIGHT:
        return
    clearness = total.mean() / limit.mean()
    if not 0 < clearness < least:
        return
    if clearness < 0.0009:
        cause = say("kWh/m²: multiply by 1000")
    elif clearness < 0.004:
        cause = say("MJ/m²: multiply by 277.8")
    elif clearness < _LEAST_CLIMATE_CLEARNESS:
        cause = say("monthly totals in kWh/m² or MJ/m², or mean W/m²: convert them to Wh/m² a day")
    else:
        cause = say("a yearly total in kWh/m²: multiply by 1000 and divide by 365")
    raise InputError(
        "irradiation",
        "{argument} of about {mean:.4g} is too small for Wh/m² a day: the clearness index "
        "would be {clearness:.2g}. It looks like {cause}.",
        mean=total.mean(),
        clearness=clearness,
        cause=cause,
    )


def _if_megajoules(total: Floats, limit: Floats) -> str:
    """Advice for values that would be ordinary if they were 3.6 times smaller."""
    fits = LEAST_YEARLY_CLEARNESS * limit.sum() < total.sum() / _MJ_IN_A_KWH < 0.8 * limit.sum()
    advice = say(" It would fit MJ/m² taken for kWh/m², or kJ/m² for Wh/m²: if so, divide by 3.6.")
    return advice if fits else ""


def _if_totals(means: Floats, limit: Floats) -> str:
    """A month's total is about 30 times its mean day, which is hard to tell from 24 times."""
    if is_impossible(means / 24, limit).any():
        return say("These look like monthly totals: divide each by the days in its month.")
    return say(
        "Two causes fit, so look at where the values came from. If they are monthly totals, divide "
        "each by the days in its month. If they were already Wh/m² a day, and were multiplied by "
        "24 as if they were W/m², divide by 24."
    )


def notes_on_climate(mean: Floats, limit: Floats) -> tuple[str, ...]:
    """A note if a yearly mean of daily values is clearer than any climate."""
    clearness = np.max(mean / limit, initial=0)
    if clearness <= _CLEAREST_YEAR:
        return ()
    return (
        say(
            "No real climate has this yearly clearness index, {clearness:.2f}. The irradiation "
            "must be in Wh/m² a day: if it is a yearly total in MJ/m², multiply it by "
            "1000/(3.6·365).",
            clearness=clearness,
        ),
    )


def check_irradiance(total: Floats, limit: Floats, is_sun_low: Floats) -> None:
    """Check global irradiances on the horizontal against the extraterrestrial ones."""
    total, limit, is_sun_low = np.broadcast_arrays(total, limit, is_sun_low)
    too_high = total > np.where(is_sun_low, _BRIGHTEST_DAWN, limit)
    if too_high.any():
        raise InputError(
            "irradiance",
            "{argument} of {total:g} W/m² exceeds the {limit:.0f} W/m² above the atmosphere at "
            "that instant. Check that hour_angle comes from solar time and not from the clock, "
            "the sign of the latitude, and that the value is in W/m² on the horizontal. In a "
            "series, replace a faulty value with NaN.",
            total=total[too_high][0],
            limit=limit[too_high][0],
        )
    is_lit = ~is_sun_low & (total > 0)
    if is_lit.any() and (total < _LEAST_DAY_CLEARNESS * limit)[is_lit].all():
        raise InputError(
            "irradiance",
            "{argument} of {most:g} is too small for W/m² by day. Multiply MJ/m² in an hour by "
            "277.8, and kW/m² by 1000.",
            most=total[is_lit].max(),
        )


def check_diffuse(diffuse: Floats, total: Floats) -> None:
    diffuse, total = np.broadcast_arrays(diffuse, total)
    too_high = diffuse > _SENSORS_FACTOR * total + _SENSORS_OFFSET
    if too_high.any():
        raise InputError(
            "diffuse",
            "{argument} of {diffuse:g} W/m² exceeds the global irradiance of {total:g} W/m², of "
            "which it is a part. The two may be swapped.",
            diffuse=diffuse[too_high][0],
            total=total[too_high][0],
        )


def check_days(total: Floats, limit: Floats, names: Any = None) -> None:
    """Check daily values. `names`, if given, names each day in the message."""
    total, limit = (np.ravel(values) for values in np.broadcast_arrays(total, limit))
    impossible = np.flatnonzero(is_impossible(total, limit))
    if impossible.size:
        first = impossible[0]
        when = "" if names is None else say(" on {names}", names=names[first])
        raise InputError(
            "irradiation",
            "{argument} of {total:g} Wh/m²{when} exceeds the {limit:.0f} Wh/m² that reach the "
            "top of the atmosphere in a day. Check that it is one day's value in Wh/m², not a "
            "monthly or yearly total, and check the sign of the latitude.{advice}",
            total=total[first],
            when=when,
            limit=limit[first],
            advice=_if_megajoules(total[impossible], limit[impossible]),
        )
    is_series = names is not None and total.size > 20
    check_unit(total, limit, _LEAST_CLIMATE_CLEARNESS if is_series else _LEAST_DAY_CLEARNESS)


def notes_on_dark_days(dates: Floats, total: Floats, limit: Floats) -> list[str]:
    """A note on the days that are suspiciously dark, if any. Days of 0 have their own note."""
    is_dark = (total > 0) & (total < DARK_DAY_CLEARNESS * limit) & (limit >= POLAR_TWILIGHT)
    dark = np.sort(dates[is_dark].astype("datetime64[D]"))
    if not dark.size:
        return []
    first = ", ".join(map(str, dark[:_DATES_NAMED]))
    more = (
        say(" and {count} more", count=dark.size - _DATES_NAMED) if dark.size > _DATES_NAMED else ""
    )
    return [
        say(
            "Days with a clearness index below {dark_day_clearness}, kept: {count} "
            "({first_date}{and_more}). If the sensor was covered or failing, drop them.",
            dark_day_clearness=DARK_DAY_CLEARNESS,
            count=dark.size,
            first_date=first,
            and_more=more,
        )
    ]


def are_ordinary(means: Floats, limit: Floats) -> Floats:
    """Which rows of twelve means `twelve_means` is sure to accept."""
    is_ordinary = (means >= _LEAST_CLIMATE_CLEARNESS * limit) & (means <= CLEAREST_MONTH * limit)
    return np.asarray(is_ordinary.all(axis=-1))


def twelve_means(latitude: float, irradiation: Any) -> Floats:
    """Return twelve monthly means of daily irradiation that are possible at the latitude."""
    means = checks.numbers("irradiation", months.in_calendar_order(irradiation)).squeeze()
    if means.size == 24 * 12 and (means.reshape(24, 12) == means.flat[:12]).all():
        raise InputError(
            "irradiation",
            "{argument} holds the same twelve values 24 times. Multiplying a list repeats it: "
            "write 24 * np.array(values).",
        )
    if means.shape != (12,):
        raise InputError(
            "irradiation",
            "{argument} must be twelve monthly means of daily values in Wh/m², from January "
            "to December, but holds {count}. Daily values need dates: use a pandas Series.",
            count=means.size,
        )
    if np.isnan(means).any():
        raise InputError(
            "irradiation",
            "{argument} has no value (NaN) for {months}. All twelve monthly means are needed, "
            "in Wh/m² a day.",
            months=month_names(np.isnan(means)),
        )
    limit = extraterrestrial.monthly_mean(latitude)
    check_unit(checks.within("irradiation", means), limit)
    is_dark = (means < 0.02 * limit) & (limit > 30 * TWILIGHT)
    if is_dark.any() and means.any():
        raise InputError(
            "irradiation",
            "{argument} of {value:g} for {months} is too small for any sky. Check its unit, "
            "and do not write a missing month as 0.",
            value=means[is_dark][0],
            months=month_names(is_dark),
        )
    impossible = is_impossible(means, limit)
    suspect = impossible | (means > CLEAREST_MONTH * limit + TWILIGHT)
    if suspect.any() and _fits_better(means, extraterrestrial.monthly_mean(-latitude), limit):
        raise InputError(
            "irradiation",
            "{argument} for {months} is too high for latitude {latitude:g}. The seasons fit "
            "the other hemisphere: check the sign of the latitude (north is positive), and "
            "that the list starts in January.",
            months=month_names(suspect),
            latitude=latitude,
        )
    if impossible.any():
        are_totals = not is_impossible(means / MONTH_LENGTHS, limit).any() and impossible.sum() > 8
        cause = (
            _if_totals(means, limit)
            if are_totals
            else say("Check the latitude, and that the values are Wh/m² a day on the horizontal.")
        )
        first = np.argmax(impossible)
        raise InputError(
            "irradiation",
            "{argument} of {value:g} for {month_names} exceeds the {limit:.0f} Wh/m² a day "
            "that reach the top of the atmosphere. {cause}{advice}",
            value=means[first],
            month_names=say(MONTH_NAMES[first]),
            limit=limit[first],
            cause=cause,
            advice=_if_megajoules(means, limit),
        )
    return means


def _fits_better(means: Floats, mirrored: Floats, limit: Floats) -> bool:
    def misfit(reference: Floats) -> float:
        return float(np.abs(means / means.sum() - reference / reference.sum()).sum())

    return not is_impossible(means, mirrored).any() and misfit(mirrored) < misfit(limit) / 2


def month_names(chosen: Floats) -> str:
    return ", ".join(say(MONTH_NAMES[month]) for month in np.flatnonzero(chosen))
