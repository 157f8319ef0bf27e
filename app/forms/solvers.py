"""A form for each function of `sl.working`."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from app.forms import climate, report, solver_fields, turned
from app.forms import common_fields as common
from app.forms.fields import Answer, Field, Filled, Form, Group, Refusal, answered
from app.forms.solver_fields import BY_THE_DAY
from solarlib import mounts, working
from solarlib._base.calendar import date_of, month_names
from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._checks.dates import on_the_clock
from solarlib._html import markup
from solarlib._html.templates import Macros
from solarlib._teaching.as_printed.problem import OF_THE_CLOCK, correlation_for

_HTML = Macros("app/templates/solver.html")
NAMES = tuple(name for name in working.__all__ if name.islower() and name not in ("find", "table"))
_OF_A_MOUNT = ("mount", "tilt", "azimuth")
_TOWN = (
    Field(
        "town",
        later("Town"),
        kind="text",
        is_optional=True,
        help=later("Optional. The atlas then gives the latitude and the monthly means."),
    ),
    Field("namesake", later("Which one?"), kind="question", about="town"),
)


def _parameters(name: str) -> Mapping[str, inspect.Parameter]:
    return inspect.signature(
        getattr(working, checks.choice("name", name, {n: n for n in NAMES}))
    ).parameters


def _as_typed(value: Any) -> str:
    if isinstance(value, list):
        return " ".join(map(_as_typed, value))
    return "" if value is None else value if isinstance(value, str) else f"{value:g}"


def _mount_fields(example: Mapping[str, Any]) -> list[Field]:
    mount = example.get("mount")
    start = dict(vars(mount) if isinstance(mount, mounts.Fixed) else example)
    start["mount"] = next((key for key, each in common.TRACKERS.items() if each == mount), "fixed")
    return [
        replace(each, start=_as_typed(start.get(each.name, each.start))) for each in common.MOUNT
    ]


def form(name: str, example: Mapping[str, Any] | None = None) -> Form:
    """The fields start with the arguments of the `example`, or with the function's defaults."""
    example, parameters = dict(example or {}), _parameters(name)
    if "months" in example:
        example["months"] = ", ".join(month_names()[month - 1] for month in example["months"])
    if "correlation" in parameters:
        example.setdefault("correlation", BY_THE_DAY)
    has_instant, fields = "hour_angle" in parameters, []
    for key, parameter in parameters.items():
        if key == "mount":
            fields += _mount_fields(example)
        if ("mount" in parameters and key in _OF_A_MOUNT) or (has_instant and key in OF_THE_CLOCK):
            continue
        has_default = parameter.default is not parameter.empty
        start = example.get(key, parameter.default if has_default else None)
        described = solver_fields.field(name, key)
        fields.append(replace(described, start=_as_typed(start), is_optional=has_default))
    groups = [Group("", [*_TOWN, *fields] if name == "shade" else fields)]
    if has_instant:
        clock = [replace(solver_fields.field(name, key), is_optional=True) for key in OF_THE_CLOCK]
        groups.append(Group(later("If the time is on the clock"), clock, is_folded=True))
    groups += turned.groups(getattr(working, name))
    return Form(f"solver-{name}", "solvers", name, later("Show the working"), groups)


def _understood(described: Field, value: Any) -> str:
    if described.options:
        return say(described.options[value])
    if described.name == "months":
        return ", ".join(month_names()[month - 1] for month in value)
    if described.name == "day":
        return (
            f"{value} ({date_of(value)})" if isinstance(value, int) and value <= 365 else str(value)
        )
    space = "" if described.unit in ("", "°") else "\N{NO-BREAK SPACE}"
    parts = map(_as_typed, value if isinstance(value, list) else [value])
    text = f"{' / '.join(parts)}{space}{described.unit}".replace("-", "−")
    is_time_of_day = described.name in ("clock_hours", "solar_hours")
    return f"{text} ({on_the_clock(value)})" if is_time_of_day else text


def _values(filled: Filled) -> dict[str, Any]:
    """What the fields in use say, with the default of each that was left empty."""
    parameters = _parameters(filled.form.name)
    known = {*parameters, *OF_THE_CLOCK, *_OF_A_MOUNT}
    names = [name for name in filled.form.fields if name in known]
    if turned.is_turned(filled):
        for name in (*turned.not_asked(filled), *(each for each in names if not filled.text(each))):
            filled.leave_out(name)
        names = [name for name in names if filled.text(name) or filled.form.fields[name].options]
    if "mount" in parameters:
        unused = set(_OF_A_MOUNT) - set(common.mount_fields(filled))
        names = [name for name in names if name not in unused]
    values = filled.all(names)
    if "hour_angle" in filled.parsed and filled.parsed["hour_angle"].utc_offset is not None:
        values["utc_offset"] = filled.parsed["hour_angle"].utc_offset
    if "correlation" in names and values.get("correlation", BY_THE_DAY) == BY_THE_DAY:
        is_of_months = turned.asks(filled) == "months"
        values["correlation"] = "page" if is_of_months else correlation_for(values.get("day"))
    defaults = {name: each.default for name, each in parameters.items()}
    everything = {name: values.get(name, defaults.get(name)) for name in names}
    return {name: value for name, value in everything.items() if value is not None}


def _left_from_the_example(filled: Filled, values: Mapping[str, Any]) -> str:
    """A warning of the data that the reader has not typed, unless they are a neutral default."""
    defaults = {name: each.default for name, each in _parameters(filled.form.name).items()}
    defaults["azimuth"] = 0
    left = []
    for name in filled.text("untouched").split():
        if filled.text(name) and name in values and values[name] != defaults.get(name):
            described = filled.form.fields[name]
            left.append(f"{say(described.label)}: {_understood(described, values[name])}")
    text = say("These data are still the example's. {data}.", data="; ".join(left))
    return text if left else ""


def _of_the_town(filled: Filled) -> dict[str, Any]:
    """The latitude and the monthly means of the town, if the reader has named one."""
    if "town" not in filled.form.fields or not filled.text("town"):
        return {}
    if filled.text("irradiation") and "irradiation" not in filled.text("untouched").split():
        raise Refusal({"town": say("Give a town or the twelve means, and leave the other empty.")})
    town = climate.place(filled, "town", "namesake")
    return {"latitude": round(town.latitude, 2), "irradiation": [*map(round, town.monthly_means)]}


def _mount(filled: Filled, values: Mapping[str, Any]) -> mounts.Mount | None:
    """A fixed plane may lack its tilt, if that is to be found or is not needed."""
    if filled["mount"] != "fixed" or not turned.is_turned(filled):
        return common.mount(filled)
    has_tilt = "tilt" in values or "tilt" in turned.not_asked(filled)
    return mounts.Fixed(values.get("tilt", 0), values.get("azimuth", 0)) if has_tilt else None


def _solve(filled: Filled) -> Markup:
    parameters, typed, town = _parameters(filled.form.name), _values(filled), _of_the_town(filled)
    values = typed | town
    arguments = {name: value for name, value in values.items() if name in parameters}
    if "mount" in parameters:
        arguments = {name: value for name, value in arguments.items() if name not in _OF_A_MOUNT}
        arguments["mount"] = _mount(filled, values)
    solver, given = getattr(working, filled.form.name), {}
    if turned.is_turned(filled):
        given = turned.given(filled, solver, values)
        solved = turned.solve(filled, solver, arguments, given)
    else:
        solved = solver(**arguments)
    fields = filled.form.fields
    data = [
        (say(fields[name].label), _understood(fields[name], each)) for name, each in values.items()
    ]
    data += turned.in_words(solver, given)
    left = _left_from_the_example(filled, {k: v for k, v in typed.items() if k not in town})
    if isinstance(solved, working.Tabulated):
        saved = report.offer_xlsx(say("Save the table as xlsx"), "table.xlsx", solved.sheets())
        return _HTML.tabulated(filled, solved, saved, left, data)
    longer = [read.working for read in filled.parsed.values() if read.working]
    doubts = (each.doubt for each in longer if each.doubt not in solved.opening())
    opening = markup.html("\n\n".join([*doubts, solved.opening()]))
    steps = [markup.html(each.body()) for each in (*longer, solved)]
    return _HTML.result(filled, opening, left, data, steps)


def answer(name: str, texts: Mapping[str, str]) -> Answer:
    return answered(Filled(form(name), texts, None), _solve)
