"""The chain as a spreadsheet has it: the twelve mean days, each on the hour."""

import os
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._chain import inputs, months, plausible
from solarlib._files import xlsx
from solarlib._html.tables import ShownAsTable, Table
from solarlib._projects.hourly import cells, comparing, layout, steps, workbook
from solarlib._projects.hourly.comparing import Comparison
from solarlib._projects.hourly.reworking import Setting
from solarlib.mounts import Mount, _by_hand
from solarlib.results import Radiation, _combine
from solarlib.simulation import Instant, at_instant

# A day whose hours miss its irradiation by more than this share gets a note.
_POOR_SUM = 0.05


@dataclass(frozen=True, repr=False, eq=False)
class HourlyTables(ShownAsTable):
    """The result of `hourly_tables`.

    `instants` is an `Instant` with a row for each mean day and a column for each hour angle, from
    −180° to 165°. `monthly` is the `Radiation` that each row adds up to, in Wh/m² a day. `notes`
    says what was left out or assumed, and `source` names the site or the file.

    `tables["rD"]` is the array of one step. The daily steps are `Gd`, `delta`, `eps0`, `ws`,
    `B0d`, `KT`, `FD`, `Dd`, `Bd`, `a`, `b` and the `hours` of daylight. The hourly ones are
    `cos_z`, `B00`, `rD`, `rG`, `G0`, `D0`, `B0`, `tilt`, `cos_s`, `k1`, `B`, `DI`, `DC`, `D`, `R`
    and `G`. The sums on the generator are `Gdm`, `Ddm`, `Bdm` and `Rdm`.
    """

    instants: Instant
    monthly: Radiation
    notes: tuple[str, ...]
    source: str | None
    _setting: Setting = field(kw_only=True)

    @cached_property
    def yearly_kwh(self) -> Radiation:
        """`Radiation` in kWh/m² in a year of 365 days."""
        return _combine(
            [self.monthly],
            lambda m: m @ MONTH_LENGTHS / 1000,
            say("kWh/m² a year"),
            (),
            self.source,
        )

    @cached_property
    def _values(self) -> steps.Values:
        return steps.values_of(self.instants)

    def __getitem__(self, step: str) -> Floats:
        return self._values[steps.key_of(step)].copy()

    def to_xlsx(self, path: str | os.PathLike[str]) -> None:
        """Save a workbook with a sheet for the daily values, for each hourly step and for the sums.

        An existing file is never overwritten.
        """
        xlsx.save(path, self.sheets())

    def sheets(self) -> list[xlsx.Sheet]:
        return workbook.sheets(self._values, self._setting, self.source, self.notes)

    def check(self, step: str, table: Any, *, sheet: str | None = None) -> Comparison:
        """Say where your own `table` for a `step` first departs from ours, and name a usual slip.

        `table` is an array, a pandas table, text pasted from a spreadsheet, or the path of an
        xlsx, xls, ods or CSV file, with the `sheet` to read. It may lie either way round, with or
        without headings: months, and solar hours or hour angles. Rounding to three figures is
        accepted.
        """
        key = steps.key_of(step)
        if key in steps.HOURLY:
            found = layout.hourly(cells.rows_of(table, sheet, [key]))
        else:
            usual = workbook.DAILY_SHEET if key in steps.DAILY else workbook.MONTHLY_SHEET
            found = layout.daily(cells.rows_of(table, sheet, [key, usual]), key)
        return comparing.compare(key, found, self._values, self._setting)

    def as_table(self) -> Table:
        columns = np.column_stack([self[key] for key in ("Gd", *steps.MONTHLY)])
        rows = [
            [name, *(f"{value:.0f}" for value in row)]
            for name, row in zip(short_months(), columns, strict=True)
        ]
        title = say("The data G(0), and the sums on the generator, in Wh/m² a day.")
        about = [say("The data are from {source}.", source=self.source)] if self.source else []
        header = [say("Month"), "G(0)", "G", "D", "B", "R"]
        return Table(" ".join([title, *about, *self.notes]), header, rows)


def _mean_days(latitude: float, irradiation: Any) -> inputs.Climate:
    """The climate on twelve days, whatever it was given as."""
    given = inputs.climate(latitude, irradiation, None)
    if given.dates is None:
        return given
    counts = np.bincount(given.month, minlength=12)
    if not counts.all():
        raise InputError(
            "irradiation",
            "{argument} has no data for {months}. The tables need a mean for each of the "
            "twelve months.",
            months=plausible.month_names(counts == 0),
        )
    means = inputs.climate(latitude, np.bincount(given.month, given.days.total) / counts, None)
    note = say("The {count} daily values were reduced to twelve monthly means.", count=counts.sum())
    notes = (*given.notes, note, *means.notes)
    return inputs.Climate(means.latitude, means.days, means.month, None, notes)


def _notes_on_sums(sums: Floats, means: Floats) -> list[str]:
    is_poor = ratio(np.abs(sums - means), means) > _POOR_SUM
    if not is_poor.any():
        return []
    return [
        say(
            "In {months}, the hours of G(0) miss the day's irradiation by more than {poor_sum:.0f} "
            "%. Use simulate for a yield.",
            months=plausible.month_names(is_poor),
            poor_sum=100 * _POOR_SUM,
        )
    ]


def hourly_tables(
    *,
    latitude: float,
    irradiation: Any,
    mount: Mount,
    dirt: str = "medium",
    albedo: Any = 0.2,
    sky: str = "anisotropic",
    correlation: str = "page",
) -> HourlyTables:
    """Every step of the chain on the twelve mean days, at the 24 whole hours of solar time.

    These are the equations as printed, as in `at_instant`, whose options it takes. `irradiation`
    is anything that `simulate` takes, and daily values are reduced to twelve monthly means. No
    day is scaled to conserve its energy, so the sums differ a little from those of `simulate`.
    `albedo` is one value, or twelve.

    `latitude` is in degrees. It returns the `HourlyTables`, with angles in degrees, irradiances in
    W/m² and irradiations in Wh/m².
    """
    climate, albedo = _mean_days(latitude, irradiation), months.albedos(albedo)[:, None].copy()
    days, means = climate.days.number[:, None], climate.days.total[:, None].copy()
    instants = at_instant(
        latitude=climate.latitude, day=days, hour_angle=steps.HOUR_ANGLES.copy(), irradiation=means,
        mount=_by_hand(mount), dirt=dirt, albedo=albedo, sky=sky, correlation=correlation,
    )  # fmt: skip
    source = inputs.source_of(irradiation)
    monthly = _combine([instants], steps.add_up, say("Wh/m² a day"), short_months(), source)
    notes = (*climate.notes, *_notes_on_sums(monthly.horizontal.total, climate.days.total))
    setting = Setting(
        climate.latitude, days, means, mount, albedo, sky.strip().lower(), correlation
    )
    return HourlyTables(instants, monthly, notes, source, _setting=setting)
