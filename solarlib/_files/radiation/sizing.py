"""Settle the unit: from the user, from the file, from the provider, or from the values' size."""

import numpy as np
import pandas as pd

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chain import plausible
from solarlib._files.radiation import legends, names, quality, units
from solarlib._files.radiation.clocks import DAY
from solarlib._files.radiation.providers.provider import Provider
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.timeline import Timeline, at_seconds, seconds_of
from solarlib._files.radiation.units import Unit
from solarlib._files.radiation.words import mentions

# What the brighter days reach: with a latitude as clearness, and without one in Wh/m².
_CLEARNESS = {"all_seasons": (0.35, 0.95), "some_seasons": (0.12, 0.95)}
_IRRADIATION = {"days": (5000, 12_000), "months": (3500, 12_000), "some_seasons": (300, 12_000)}
_BRIGHTER = 0.95  # quantile
_LEAST_LIMIT = 20 * plausible.TWILIGHT  # Wh/m², below which a day's clearness says little


def _unit_with_no_area(name: str, given: Unit | None) -> Unit | None:
    """A name that says "irradiation" may drop the m². Any other in kWh is a plant's output."""
    unit = units.with_no_area(name)
    if unit and not given and not mentions(name, f"{names.HORIZONTAL}|glo|radia|irrad"):
        raise InputError(
            "unit",
            "The unit of {name!r} has no m², so it seems to be what a plant produced. If it "
            "is the radiation on each m², say so with {unit=}{unit!r}.",
            name=name,
            unit=unit.as_typed,
        )
    return unit


def find_stated_unit(
    table: Table, name: str, given: Unit | None, provider: Provider, notes: list[str]
) -> Unit | None:
    found = legends.unit_of(table, name) or _unit_with_no_area(name, given)
    if not given and units.is_unknown(name):
        raise InputError(
            "unit",
            "The unit of {name!r} is not understood. Give {unit=} as {accepted}.",
            name=name,
            accepted=say(units.ACCEPTED),
        )
    if given and found and (given.size, given.is_power) != (found.size, found.is_power):
        notes.append(
            say(
                "The file gives its unit as {stated}. Yours, {given}, is used.",
                stated=found.name,
                given=given.name,
            )
        )
    if given or found or len(provider.units) != 1:
        return given or found
    usual = units.parse(provider.units[0])
    notes.append(
        say(
            "The unit is not stated. It is inferred from the provider ({provider}): {unit}.",
            provider=say(provider.name),
            unit=usual and usual.name,
        )
    )
    return usual


def _brightness(line: Timeline, unit: Unit, latitude: float | None) -> float:
    energy = np.maximum(line.values.to_numpy() * unit.to_watts(line.hours), 0)
    energy *= np.minimum(line.hours, 24)
    is_known = ~np.isnan(energy)
    row, numbers = pd.factorize(seconds_of(line.values)[is_known] // DAY)
    days = at_seconds(np.bincount(row, energy[is_known]), numbers * DAY)
    if latitude is not None:
        limit = quality.limits(days.index, latitude, line.scale == "month")
        days = (days / np.maximum(limit, 1))[limit >= min(_LEAST_LIMIT, limit.max())]
    days = days[days > 0]
    return float(days.quantile(_BRIGHTER, interpolation="lower" if len(days) > 12 else "higher"))


def _keep_fitting_units(line: Timeline, options: list[Unit], latitude: float | None) -> list[Unit]:
    """The units in which the values are of a size that real skies give."""
    if not quality.has_all_seasons(line.values):
        low, high = (_IRRADIATION if latitude is None else _CLEARNESS)["some_seasons"]
    elif latitude is None:
        low, high = _IRRADIATION["months" if line.scale == "month" else "days"]
    else:
        low, high = _CLEARNESS["all_seasons"]
    # For hourly rows W/m² and Wh/m² are the same, and only the first of such units is kept.
    distinct = {f"{unit.to_watts(line.hours[:1])[0]:.6g}": unit for unit in reversed(options)}
    return [u for u in reversed(distinct.values()) if low <= _brightness(line, u, latitude) <= high]


def choose_unit(
    line: Timeline, known: Unit | None, table: Table, name: str, provider: Provider,
    latitude: float | None, notes: list[str],
) -> Unit:  # fmt: skip
    is_monthly = line.scale == "month"
    if known and known.per == "month" and not is_monthly:
        raise InputError(
            "unit",
            "Its rows are not months, so they cannot be in {unit}. Give {unit=} as {accepted}.",
            unit=known.name,
            accepted=say(units.ACCEPTED),
        )
    usual = [unit for text in provider.units or units.USUAL if (unit := units.parse(text))]
    options = units.readings_of([known] if known else usual, is_monthly)
    if len(options) == 1:
        return options[0]
    # A unit in a title may be about something else, so the values must bear it out.
    hint = None if known else legends.unit_elsewhere(table)
    if hint:
        hinted = _keep_fitting_units(line, units.readings_of([hint], is_monthly), latitude)
        if len(hinted) == 1:
            notes.append(
                say("The unit is taken from elsewhere in the file: {unit}.", unit=hinted[0].name)
            )
            return hinted[0]
    fitting = _keep_fitting_units(line, options, latitude)
    is_irradiance = line.scale == "hours" and mentions(name, "ghi|irradian") and not provider.units
    if is_irradiance and fitting and fitting[0].is_power:
        fitting = fitting[:1]
    if not fitting:
        raise InputError(
            "unit",
            "Its values fit no usual unit. Give {unit=} as {accepted}.",
            accepted=say(units.ACCEPTED),
        )
    if len(fitting) > 1:
        cause = say("Its unit is not stated, and more than one fits.")
        raise errors.question("unit", cause, [unit.as_typed for unit in fitting])
    notes.append(
        say(
            "The unit is inferred from the size of the values: {unit}. If not, give {unit=}.",
            unit=fitting[0].name,
        )
    )
    return fitting[0]
