"""Work a problem once for each month, hour or tilt, and gather the answers in a table."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from inspect import signature
from typing import Any

import numpy as np
from markupsafe import Markup

from solarlib._base.calendar import month_letters, month_names
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._chain import inputs, plausible
from solarlib._checks import checks
from solarlib._files import xlsx
from solarlib._html import line_chart
from solarlib._html.tables import ShownAsTable, Table
from solarlib._parsing.units import WH
from solarlib._teaching import as_printed
from solarlib._teaching.as_printed import problem
from solarlib._teaching.exercises.quantities import Quantity, figures
from solarlib._teaching.exercises.sheet import Working
from solarlib._teaching.problems import backwards, givens, stand_ins
from solarlib._teaching.problems.stand_ins import Solver
from solarlib.extraterrestrial import MEAN_DAYS

_HEADINGS = {"months": later("Month"), "hours": later("Solar time, h"), "tilts": later("Tilt β, °")}
_UNKNOWNS = {"months": "day", "hours": "hour_angle", "tilts": "tilt"}


@dataclass(frozen=True, repr=False)
class Tabulated(ShownAsTable):
    """What `table` returns. A notebook shows it with its chart.

    `rows` are the months from 1, the solar hours or the tilts in degrees, and `workings` has the
    working of each. `tabulated["Gd"]` lists one step, with NaN where a row has none.
    """

    rows: list[int]
    workings: list[Working]
    _over: str
    _columns: dict[str, Quantity]
    _charted: str

    def __getitem__(self, key: str) -> list[float]:
        return [each.values.get(key, np.nan) for each in self.workings]

    def _cells(self) -> list[list[Any]]:
        names = month_names()
        labels = [names[row - 1] if self._over == "months" else row for row in self.rows]
        header = [say(_HEADINGS[self._over]), *map(_heading, self._columns.values())]
        columns = [[None if np.isnan(x) else x for x in self[key]] for key in self._columns]
        return [header, *map(list, zip(labels, *columns, strict=True))]

    def as_table(self) -> Table:
        header, *rows = self._cells()
        texts = [
            [str(label), *("" if x is None else figures(x).replace("-", "−") for x in values)]
            for label, *values in rows
        ]
        title = say("Each month is worked on its mean day") if self._over == "months" else ""
        return Table(title, header, texts)

    def chart(self) -> Markup:
        """Return the chart of one column, as SVG."""
        letters = month_letters()
        labels = [letters[row - 1] if self._over == "months" else str(row) for row in self.rows]
        name = _heading(self._columns[self._charted])
        return line_chart.draw(labels, self[self._charted], say(_HEADINGS[self._over]), name)

    def sheets(self) -> list[xlsx.Sheet]:
        return [xlsx.Sheet(say("Table"), self._cells(), decimals=[None, *[3] * len(self._columns)])]

    def to_xlsx(self, path: str | os.PathLike[str]) -> None:
        """Save the table as a workbook. An existing file is never overwritten."""
        xlsx.save(path, self.sheets())

    def _repr_html_(self) -> Markup:
        return self.chart() + self.as_table()._repr_html_()


def _heading(quantity: Quantity) -> str:
    return ", ".join(filter(None, [quantity.name, quantity.unit]))


def ways_of(working: Solver) -> list[str]:
    """List what a working can be tabulated over."""
    names = backwards.unknowns_of(working)
    if "months" in signature(working).parameters:
        names.append("day")
    return [over for over, name in _UNKNOWNS.items() if name in names]


def _twelve_means(data: Mapping[str, Any]) -> list[float]:
    means, latitude = data["irradiation"], data.get("latitude")
    if isinstance(latitude, str):
        latitude = as_printed.read(latitude, as_printed.Setting("latitude", "°")).value
    if isinstance(means, str):
        means = as_printed.read(means, as_printed.Setting("irradiation", WH, is_list=True)).value
    if inputs.is_site_or_record(means):
        means = means.monthly_means
    return plausible.twelve_means(checks.one("latitude", latitude), means).tolist()


def _cases(over: str, working: Solver, data: dict[str, Any]) -> Iterator[tuple[int, Any]]:
    parameters = signature(working).parameters
    if over == "hours":
        yield from ((hour, data | {"hour_angle": 15.0 * (hour - 12)}) for hour in range(24))
    elif over == "tilts":
        for tilt in range(0, 91, 10):
            yield tilt, stand_ins.with_datum(working, data, "tilt", tilt)
    elif "months" in parameters:
        yield from ((month, data | {"months": [month]}) for month in range(1, 13))
    else:
        is_daily = "correlation" in parameters and data.get("irradiation") is not None
        means = _twelve_means(data) if is_daily else None
        for month, day in enumerate(MEAN_DAYS):
            own = {"irradiation": means[month]} if means else {}
            yield month + 1, data | {"day": day} | own


def _has_sun(solved: Working) -> bool:
    return solved.values.get("cos_z", solved.values.get("rD", 1)) > 1e-9


def table(over: str, working: Solver, /, *, chart: str | None = None, **data: Any) -> Tabulated:
    """Work a problem `over` the "months", the solar "hours" of daylight, or the "tilts".

    `working` is a function of this module, and the rest are its other arguments. Over the months,
    `irradiation` is twelve means. `chart` is the key of the step to draw, if not the first answer.
    It returns a `Tabulated`, with a column for each answer that changes.
    """
    problem.require_a_working(working)
    over = checks.choice("over", over, {way: way for way in ways_of(working)})
    for name in (_UNKNOWNS[over], over):
        if data.get(name) is not None:
            raise InputError(name, "{argument} changes from row to row, so leave it out.")
    solved: dict[int, Working] = {}
    failures = []
    for row, case in _cases(over, working, {"given": {}, **data}):
        try:
            solved[row] = working(**case)
        except InputError as error:
            if error.argument not in ("hour_angle", "months"):  # a row with no sun is left out
                raise
            failures.append(error)
    solved = {row: each for row, each in solved.items() if over != "hours" or _has_sun(each)}
    if not solved:
        raise next(iter(failures), InputError("day", "The sun does not rise on this day."))
    workings = list(solved.values())
    steps = {step.key: step.quantity for each in workings for step in each.steps}
    if chart is not None and chart not in steps:
        raise givens.no_such_step("chart", chart, list(steps))
    answers = [answer.key for each in workings for answer in each._answers if answer.key in steps]
    changing = [key for key in answers if len({each.values.get(key) for each in workings}) > 1]
    columns = {key: steps[key] for key in ([chart] if chart else []) + (changing or answers)}
    return Tabulated(list(solved), workings, over, columns, next(iter(columns)))
