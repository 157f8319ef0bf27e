"""The tables as the sheets of a workbook. The names of the sheets are keys, in any language."""

from collections.abc import Mapping, Sequence

import numpy as np

from solarlib._base.calendar import month_names
from solarlib._base.language import say
from solarlib._chain import about
from solarlib._files.xlsx import Cell, Sheet
from solarlib._projects.hourly.reworking import Setting, rework
from solarlib._projects.hourly.slips import AS_PRINTED
from solarlib._projects.hourly.steps import DAILY, HOUR_ANGLES, HOURLY, HOURS, MONTHLY, Step, Values

DAILY_SHEET, MONTHLY_SHEET = "Daily", "Monthly"
_SHOWN = 0.05  # W/m², the least that a cell shows


def _by_month(name: str, steps: Mapping[str, Step], values: Values, setting: Setting) -> Sheet:
    rows: list[list[Cell]] = [
        [say("Month"), say("Day of the year"), *(step.heading for step in steps.values())]
    ]
    for month, label in enumerate(month_names()):
        day = int(setting.days[month, 0])
        rows.append([label, day, *(float(values[key][month]) for key in steps)])
    return Sheet(name, rows, [None, 0, *(step.decimals for step in steps.values())])


def _by_hour(key: str, values: Values) -> Sheet:
    rows: list[list[Cell]] = [
        [HOURLY[key].heading],
        [say("Solar time, h"), *HOURS.tolist()],
        [say("Hour angle ω, °"), *HOUR_ANGLES.tolist()],
    ]
    rows += [[name, *row] for name, row in zip(month_names(), values[key].tolist(), strict=True)]
    return Sheet(key, rows, [None, *[HOURLY[key].decimals] * len(HOURS)], headings=(0, 1, 2))


def _departures(setting: Setting) -> list[str]:
    """Each limit that we add to the course's equations, with the cells that it changes."""
    notes = []
    for limit, why in AS_PRINTED.items():
        change = np.abs(rework(setting, limit)["G"] - rework(setting)["G"])
        change += np.abs(rework(setting, limit)["B0"] - rework(setting)["B0"])
        cells = [f"{month_names()[month]} {hour} h" for month, hour in np.argwhere(change > _SHOWN)]
        if cells:
            notes.append(say("{why} It changes: {cells}.", why=say(why), cells=", ".join(cells)))
    return notes


def _about(setting: Setting, source: str | None, notes: Sequence[str]) -> Sheet:
    facts: list[list[Cell]] = [
        [say("A year, hour by hour")],
        *about.generator(setting.latitude, setting.mount, setting.albedo, setting.sky),
        [say("Correlation"), setting.correlation.title()],
        *about.data(source, [*notes, *_departures(setting)]),
        [],
    ]
    index: list[list[Cell]] = [
        [say("Sheet"), say("What it holds")],
        [DAILY_SHEET, say("The values of each mean day")],
    ]
    for key, step in HOURLY.items():
        index.append([key, step.heading])
    index.append([MONTHLY_SHEET, say("The sums of each mean day's hours on the generator")])
    return Sheet("About", facts + index, headings=(0, len(facts)), is_list=True)


def sheets(
    values: Values, setting: Setting, source: str | None, notes: Sequence[str]
) -> list[Sheet]:
    return [
        _about(setting, source, notes),
        _by_month(DAILY_SHEET, DAILY, values, setting),
        *(_by_hour(key, values) for key in HOURLY),
        _by_month(MONTHLY_SHEET, MONTHLY, values, setting),
    ]
