"""The form of "A year, hour by hour": the tables, their workbook, and a check of the reader's."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from markupsafe import Markup

import solarlib as sl
from app.forms import climate, report, wording
from app.forms import common_fields as common
from app.forms.fields import Answer, Field, Filled, Form, Group, Refusal, answered, blaming
from solarlib._base.calendar import short_months
from solarlib._base.language import later, say
from solarlib._html.tables import Table
from solarlib._html.templates import Macros
from solarlib._projects.hourly import steps
from solarlib._projects.hourly.tables import HourlyTables

_HTML = Macros("app/templates/hours.html")
FORM = Form(
    "tool-hour-by-hour",
    "hours",
    "hours",
    later("Make the tables"),
    [
        *climate.groups("means"),
        Group(later("The generator"), [*common.MOUNT, common.ALBEDO, common.SKY]),
        Group(
            later("One step, and your own table for it"),
            [
                Field(
                    "step",
                    later("Step"),
                    kind="menu",
                    start="G",
                    options={key: step.name for key, step in steps.STEPS.items()},
                ),
                Field(
                    "table",
                    later("Paste your cells"),
                    kind="table",
                    help=later("Optional. With or without their headings."),
                    is_optional=True,
                ),
                Field(
                    "workbook",
                    later("Or choose your spreadsheet"),
                    kind="file",
                    help=later("As xlsx, ods or CSV."),
                    is_optional=True,
                ),
                Field(
                    "sheet",
                    later("Name of the sheet to check"),
                    kind="text",
                    help=later("Only if your spreadsheet has several."),
                    is_optional=True,
                ),
            ],
        ),
    ],
)


def _checked(filled: Filled, tables: HourlyTables, key: str) -> list[tuple[str, str]]:
    pasted, file = filled["table"], filled["workbook"]
    if pasted and file:
        raise Refusal({"table": say("Give your table once: paste it, or choose a file.")})
    if not (pasted or file):
        return []
    with blaming("workbook" if file else "table"):
        # With a line's end, pasted text cannot be taken for a file's name.
        found = tables.check(key, file or f"{pasted}\n", sheet=filled["sheet"])
    kind = "right" if found.agrees else "warning"
    return [(line, kind) for line in wording.plain(found.message).splitlines()]


def _step(tables: HourlyTables, key: str) -> Table:
    step, months = steps.STEPS[key], short_months()
    digits = step.decimals
    values = tables[key].reshape(12, -1)
    header = [f"{hour} h" for hour in steps.HOURS] if key in steps.HOURLY else [step.symbol]
    rows = [
        [month, *(f"{round(value, digits) + 0.0:.{digits}f}" for value in row)]
        for month, row in zip(months, values, strict=True)
    ]
    return Table(step.heading, [say("Month"), *header], rows)


def _solve(filled: Filled) -> Markup:
    data = climate.read(filled)
    options, mount, key = filled.all(["albedo", "sky"]), common.mount(filled), filled.text("step")
    tables = sl.hourly_tables(
        latitude=data.latitude, irradiation=data.irradiation, mount=mount, **options
    )
    tables = replace(tables, notes=tuple(map(wording.plain, tables.notes)))
    key = steps.key_of(key)
    picture = (
        report.PARTS.offer_figures(say("Draw it as a heat map")) if key in steps.HOURLY else ""
    )
    if picture and filled.text("figures"):
        picture = report.figure("hour-table", tables, key)
    saved = report.offer_xlsx(say("Save every table as xlsx"), "tables.xlsx", tables.sheets())
    verdict = _checked(filled, tables, key)
    return _HTML.result(filled, data, tables, verdict, _step(tables, key), picture, saved)


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
