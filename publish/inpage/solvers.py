"""A form for each function of `sl.working`."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from html import escape
from typing import Any

from publish.inpage import common_fields as common
from publish.inpage.fields import Answer, Field, Filled, Form, Group, answered
from publish.render import markup
from solarlib import working
from solarlib._base import checks
from solarlib._base.calendar import date_of
from solarlib._base.dates import on_the_clock
from solarlib._base.language import later, say

NAMES = tuple(name for name in working.__all__ if name.islower())
_CORRELATIONS = {
    "page": later("Page: a monthly mean"),
    "collares-pereira": later("Collares-Pereira: one day"),
}
_A_TIME = later("As 10:30, or in decimal hours.")
_FIELDS = {
    each.name: each
    for each in (
        common.LATITUDE,
        common.LONGITUDE,
        common.TILT,
        common.AZIMUTH,
        common.ALBEDO,
        common.DIRT,
        Field("day", later("Day"), kind="day", help=later("Its number, or a date such as 18 Sep.")),
        Field(
            "hour_angle",
            later("Hour angle ω"),
            "°",
            help=later("15° an hour from solar noon, and negative before it."),
        ),
        Field("clock_hours", later("Time on the clock"), "h", help=_A_TIME),
        Field("solar_hours", later("Solar time"), "h", help=_A_TIME),
        Field(
            "utc_offset",
            later("Clock ahead of UTC"),
            "h",
            help=later("Include summer time. It is negative in the Americas: −5 in Colombia."),
        ),
        Field("irradiation", later("Daily global on the horizontal"), "Wh/m²"),
        Field(
            "correlation", later("Correlation"), kind="menu", start="page", options=_CORRELATIONS
        ),
        Field("irradiance", later("Global on the horizontal"), "W/m²"),
        Field(
            "diffuse",
            later("Diffuse on the horizontal"),
            "W/m²",
            help=later("Only if it was measured."),
            is_optional=True,
        ),
        Field("mean", later("Mean of the years"), "kWh/m²"),
        Field("sigma", later("Standard deviation of a year"), "kWh/m²"),
        Field("years", later("Number of years")),
        Field("length", later("Length of a row, up its slope"), "m"),
        Field(
            "distances",
            later("Distances"),
            "km",
            "numbers",
            help=later("One for each station, with spaces between."),
        ),
        Field("power", later("Power of the distance")),
    )
}
_SPECIAL = {
    ("shortcut", "irradiation"): Field(
        "irradiation", later("Yearly mean of the daily global"), "Wh/m²"
    ),
    ("interpolation", "irradiation"): Field(
        "irradiation",
        later("Irradiation at each station"),
        "Wh/m²",
        "numbers",
        help=later("In the same order."),
    ),
}


def _parameters(name: str) -> Mapping[str, inspect.Parameter]:
    return inspect.signature(
        getattr(working, checks.choice("name", name, {n: n for n in NAMES}))
    ).parameters


def _as_typed(value: Any) -> str:
    if isinstance(value, list):
        return " ".join(map(_as_typed, value))
    return "" if value is None else value if isinstance(value, str) else f"{value:g}"


def form(name: str, example: Mapping[str, Any] | None = None) -> Form:
    """The fields start with the arguments of the `example`, or with the function's defaults."""
    given, fields = dict(example or {}), []
    for key, parameter in _parameters(name).items():
        if key == "mount":
            tracker = next(
                (k for k, each in common.TRACKERS.items() if each == given.get(key)), "fixed"
            )
            fields += [replace(common.MOUNT[0], start=tracker), *common.MOUNT[1:]]
        else:
            start = given.get(
                key, None if parameter.default is parameter.empty else parameter.default
            )
            fields.append(replace(_SPECIAL.get((name, key), _FIELDS[key]), start=_as_typed(start)))
    return Form(f"solver-{name}", "solvers", name, later("Show the working"), [Group("", fields)])


def _understood(described: Field, value: Any) -> str:
    if described.options:
        return say(described.options[value])
    if described.kind == "day":
        return (
            f"{value} ({date_of(value)})" if isinstance(value, int) and value <= 365 else str(value)
        )
    space = "" if described.unit in ("", "°") else "\N{NO-BREAK SPACE}"
    parts = map(_as_typed, value if isinstance(value, list) else [value])
    text = f"{' / '.join(parts)}{space}{described.unit}".replace("-", "−")
    return f"{text} ({on_the_clock(value)})" if described.name.endswith("_hours") else text


def _solve(filled: Filled) -> str:
    names = list(_parameters(filled.form.name))
    has_mount = "mount" in names
    values = filled.all(names + common.mount_fields(filled)[1:] if has_mount else names)
    arguments = {name: values[name] for name in names if name in values}
    if has_mount:
        arguments["mount"] = common.mount(filled)
    steps = getattr(working, filled.form.name)(**arguments)
    # What was read comes first, so that a misread number shows, and so that it prints.
    data = "".join(
        f"<div><dt>{escape(say(filled.form.fields[name].label))}</dt>"
        f"<dd>{escape(_understood(filled.form.fields[name], value))}</dd></div>"
        for name, value in values.items()
    )
    return f'<dl class="given">{data}</dl>{markup.html(steps._repr_markdown_())}'


def answer(name: str, texts: Mapping[str, str]) -> Answer:
    return answered(Filled(form(name), texts, None), _solve)
