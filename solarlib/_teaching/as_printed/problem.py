"""A working's arguments, of which any may be text as a problem prints it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import wraps
from inspect import signature, unwrap
from typing import Any

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import later
from solarlib._checks import checks
from solarlib._parsing.units import DEGREES, KWH, PERCENT, WH, W
from solarlib._teaching import as_printed
from solarlib._teaching.as_printed import Read, Setting
from solarlib._teaching.exercises.quantities import COMMON
from solarlib._teaching.exercises.sheet import Working
from solarlib._teaching.problems import givens
from solarlib.extraterrestrial import MEAN_DAYS

# A working with an hour angle takes these too, since a problem may give the time on the clock.
OF_THE_CLOCK = ("longitude", "utc_offset")

_NAMES_BY_UNIT = {
    DEGREES: "latitude longitude tilt azimuth hour_angle slope direction",
    "h": "clock_hours solar_hours utc_offset sunshine_hours",
    "m": "length height pitch step distance width sideways",
    "km": "distances",
    WH: "irradiation",
    W: "irradiance diffuse",
    KWH: "mean sigma",
    PERCENT: "limit",
    "": "day months albedo sunshine a b k years power",
}
_UNITS = {name: unit for unit, names in _NAMES_BY_UNIT.items() for name in names.split()}
# By the working: what its irradiation is, where that is not one day's.
_TOTALS = {"peak_sun_hours": "any", "shortcut": "year", "interpolation": "year"}
_WITH_LISTS = ("shade", "best_tilt", "interpolation")
# As the equations take it, perhaps with its time.
_ISO_DATE = re.compile(r"\s*\d{4}-\d\d-\d\d")
_WORKINGS = "solarlib._teaching.workings."
_ONE_DAY_OR_A_MEAN = later("Is the irradiation that of this one day, or the mean of its month?")


def setting_of(working: str, argument: str) -> Setting | None:
    """Say how an argument's text is read. It is None for one that is a word, such as `sky`."""
    if argument not in _UNITS:
        return None
    is_list = working in _WITH_LISTS and argument in ("irradiation", "distances")
    return Setting(argument, _UNITS[argument], is_list, _TOTALS.get(working, "month"))


def correlation_for(day: int | str | None) -> str:
    """Take a month's mean day for a monthly mean. Any other day may be one measured day."""
    if day not in MEAN_DAYS:
        raise errors.question("correlation", _ONE_DAY_OR_A_MEAN, ("collares-pereira", "page"))
    return "page"


def _read_texts(working: str, given: Mapping[str, Any]) -> dict[str, Read]:
    """Read each text. One may need another first, as "south" needs the latitude."""
    found: dict[str, Read] = {}

    def read(name: str) -> Read | None:
        value, setting = given.get(name), setting_of(working, name)
        if not (setting and isinstance(value, str)) or (name == "day" and _ISO_DATE.match(value)):
            return None if value is None else Read(value)
        if name not in found:
            found[name] = as_printed.read(value.strip(), replace(setting, other=read))
        return found[name]

    for name in given:
        read(name)
    return found


def _with_conversions(solved: Working, found: Mapping[str, Read]) -> Working:
    lines = {
        name: f"`{name}`: {read.conversion}." for name, read in found.items() if read.conversion
    }
    doubts = [line for name, line in lines.items() if found[name].is_doubtful]
    notes = [line for name, line in lines.items() if not found[name].is_doubtful]
    return solved.after([read.working for read in found.values() if read.working], notes, doubts)


def read_steps(
    argument: str, function: Callable[..., Working], steps: Any, data: Mapping[str, Any]
) -> tuple[dict[str, float], dict[str, Read]]:
    """Return the values that a problem gives for some steps, and how each text was read."""
    if not isinstance(steps, Mapping):
        raise InputError(
            argument,
            "{argument} must hold steps and their values, as in {{'delta': 23}}, but is {value}.",
            value=checks.shown(steps),
        )
    known, values, found = givens.quantities(function), {}, {}

    def other(name: str) -> Read | None:
        value = data.get(name)
        return (
            None
            if value is None
            else _read_texts(function.__name__, {name: value}).get(name, Read(value))
        )

    for key, value in steps.items():
        if not (quantity := known.get(key) or COMMON.get(key)):
            raise givens.no_such_step(argument, key, list(known))
        if isinstance(value, str):
            setting = Setting(argument, quantity.unit, other=other)
            found[key] = as_printed.read_step(value.strip(), key, setting)
            value = found[key].value
        values[key] = givens.checked(argument, key, quantity, value)
    return values, found


def require_a_working(working: Any) -> None:
    if not callable(working) or not getattr(unwrap(working), "__module__", "").startswith(
        _WORKINGS
    ):
        raise InputError(
            "working",
            "{argument} must be a function of sl.working, such as sl.working.sun, but is {value}.",
            value=checks.shown(working),
        )


def takes_printed_data(function: Callable[..., Working]) -> Callable[..., Working]:
    """Let a working take text in place of any number, and the value of any step as `given`."""
    parameters = signature(function).parameters
    extra = set(OF_THE_CLOCK) - set(parameters) if "hour_angle" in parameters else set()

    @wraps(function)
    def working(*, given: Any = None, trust: str | None = None, **data: Any) -> Working:
        found = _read_texts(function.__name__, data)
        values = data | {name: read.value for name, read in found.items()}
        if "hour_angle" in found:
            values = {name: value for name, value in values.items() if name not in extra}
            if "utc_offset" in parameters and found["hour_angle"].utc_offset is not None:
                values["utc_offset"] = found["hour_angle"].utc_offset
        if "day" in found and "correlation" in parameters and "correlation" not in data:
            values["correlation"] = correlation_for(values["day"])
        if given is None:
            return _with_conversions(function(**values), found)
        steps, texts = read_steps("given", function, given, values)
        return _with_conversions(givens.work(function, values, steps, trust), found | texts)

    return working
