"""The part of each solver's form in which a problem gives a step, or asks the other way round."""

from collections.abc import Mapping
from inspect import signature, unwrap
from typing import Any

from app.forms import wording
from app.forms.fields import Field, Filled, Group, Refusal
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._teaching.as_printed import problem
from solarlib._teaching.exercises.quantities import with_unit
from solarlib._teaching.problems import backwards, givens, tabulating
from solarlib._teaching.problems.stand_ins import Solver

_SLOTS = 1, 2, 3
_ASKS = {
    "results": later("The usual results"),
    "latitude": later("The latitude"),
    "day": later("The day"),
    "hour_angle": later("The time"),
    "tilt": later("The tilt"),
    "months": later("A table by months"),
    "hours": later("A table by hours"),
    "tilts": later("A table by tilts"),
}
# The fields that a table fills in for each row.
OF_A_TABLE = {"months": ("day", "months"), "hours": ("hour_angle",), "tilts": ("tilt",)}
_NONE = "none"


def _takes_twelve_means(working: Solver) -> bool:
    return {"day", "correlation"} <= set(signature(working).parameters)


def _giving(steps: Mapping[str, str]) -> Group:
    fields = []
    for slot in _SLOTS:
        earlier = f"step{slot - 1}={' '.join(steps)}" if slot > 1 else ""
        options = {_NONE: later("Nothing more"), **steps}
        fields += [
            Field(
                f"step{slot}",
                later("It gives"),
                kind="menu",
                start=_NONE,
                options=options,
                when=earlier,
            ),
            Field(
                f"given{slot}",
                later("Its value"),
                kind="text",
                when=f"step{slot}={' '.join(steps)}",
            ),
        ]
    fields.append(Field("trust", later("Which is right?"), kind="question", about="given1"))
    return Group(later("If the problem gives one of the steps"), fields, is_folded=True)


def _asking(working: Solver, steps: Mapping[str, str]) -> Group:
    unknowns, tables = backwards.unknowns_of(working), tabulating.ways_of(working)
    asks = {key: _ASKS[key] for key in ("results", *unknowns, *tables)}
    is_found, first = f"asks={' '.join(unknowns)}", {_NONE: later("The first answer"), **steps}
    fields = [
        Field("asks", later("It asks for"), kind="menu", start="results", options=asks),
        Field(
            "result",
            later("From this result"),
            kind="menu",
            options={_NONE: later("Choose…"), **steps},
            start=_NONE,
            when=is_found,
        ),
        Field("such_that", later("Its value"), kind="text", when=is_found),
        Field(
            "chart",
            later("Draw"),
            kind="menu",
            start=_NONE,
            options=first,
            when=f"asks={' '.join(tables)}",
        ),
    ]
    if _takes_twelve_means(working):
        label, advice = later("Monthly means of the daily global"), later("Twelve, from January.")
        fields.append(Field("means", label, "Wh/m²", "numbers", help=advice, when="asks=months"))
    return Group(later("If it asks for a datum, or for a table"), fields, is_folded=True)


def groups(working: Solver) -> list[Group]:
    steps = {
        key: ", ".join(filter(None, [quantity.name, quantity.unit]))
        for key, quantity in givens.quantities(unwrap(working)).items()
    }
    asking = [_asking(working, steps)] if backwards.unknowns_of(working) else []
    return [_giving(steps), *asking] if steps else []


def _chosen(filled: Filled, menu: str) -> Any:
    return None if menu not in filled.form.fields or filled[menu] == _NONE else filled[menu]


def asks(filled: Filled) -> str:
    return _chosen(filled, "asks") or "results"


def is_turned(filled: Filled) -> bool:
    """Say whether the problem is other than the plain case, so that some data may be missing."""
    return asks(filled) != "results" or any(_chosen(filled, f"step{slot}") for slot in _SLOTS)


def not_asked(filled: Filled) -> tuple[str, ...]:
    """List the data whose fields count for nothing, since they are found or vary."""
    wanted = asks(filled)
    twelve = ("irradiation",) if wanted == "months" and "means" in filled.form.fields else ()
    return (*OF_A_TABLE.get(wanted, (wanted,)), *twelve)


def _step(filled: Filled, working: Solver, key: str, name: str, data: Mapping[str, Any]) -> float:
    try:
        return problem.read_steps(name, unwrap(working), {key: filled.text(name)}, data)[0][key]
    except InputError as error:
        label = say(filled.form.fields[name].label)
        raise Refusal({name: wording.plain(error.cause, {name: label, key: label})}) from None


def given(filled: Filled, working: Solver, data: Mapping[str, Any]) -> dict[str, float]:
    values = {}
    for slot in _SLOTS:
        if key := _chosen(filled, f"step{slot}"):
            if key in values:
                raise Refusal({f"step{slot}": say("This is given already.")})
            values[key] = _step(filled, working, key, f"given{slot}", data)
    return values


def in_words(working: Solver, values: Mapping[str, float]) -> list[tuple[str, str]]:
    known = givens.quantities(unwrap(working))
    return [(known[key].name, with_unit(value, known[key].unit)) for key, value in values.items()]


def solve(
    filled: Filled, working: Solver, data: dict[str, Any], values: Mapping[str, float]
) -> Any:
    """Return the `Working`, the `Found` or the `Tabulated` that the form asks for."""
    wanted, data = asks(filled), data | {"given": values, "trust": filled["trust"]}
    try:
        if wanted in OF_A_TABLE:
            if "irradiation" in not_asked(filled):
                data["irradiation"] = filled["means"]
            return tabulating.table(wanted, working, chart=_chosen(filled, "chart"), **data)
        if wanted == "results":
            return working(**data)
        if not (key := _chosen(filled, "result")):
            raise Refusal({"result": say("Choose the result that the problem gives.")})
        such_that = {key: _step(filled, working, key, "such_that", data)}
        return backwards.find(wanted, working, such_that=such_that, **data)
    except InputError as error:
        if error.argument == "trust":
            menu = {"given": say("The value that is given"), "data": say("The other data")}
            raise Refusal({"given1": error.cause}, {"trust": menu}) from None
        if error.argument == "irradiation" and "irradiation" in not_asked(filled):
            labels = {"irradiation": filled.form.fields["means"].label}
            raise Refusal({"means": wording.plain(error.cause, labels)}) from None
        raise
