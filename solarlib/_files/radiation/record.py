"""What `read` returns."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._chain.measured_hours import Hours
from solarlib._html.tables import RESULTS, Table

_LEAST_OF_A_MONTH = 0.8
_FIRST_SHOWN = 3


@dataclass(frozen=True)
class Understood:
    """How the file was read, in words."""

    radiation: str
    dates: tuple[str, ...]
    unit: str
    step: str
    own_latitude: float | None = None  # the one that the file states


@dataclass(frozen=True, repr=False, eq=False)
class Record:
    """Global horizontal irradiation from a file, in Wh/m² a day.

    `source` names the file, and `latitude` is in degrees, or None if unknown. `notes` say what was
    assumed, left out or flagged. Shown or printed, a record also says which columns, unit and step
    were read. `has_hills` is True if the values are those under the terrain's skyline, as PVGIS's
    are. A file's hours, and its own diffuse, are kept for `simulate`.
    """

    latitude: float | None
    notes: tuple[str, ...]
    source: str = field(kw_only=True)
    understood: Understood = field(kw_only=True)
    by_date: pd.Series = field(kw_only=True)
    is_monthly: bool = field(kw_only=True)
    by_hour: Hours | None = field(default=None, kw_only=True)
    longitude: float | None = field(default=None, kw_only=True)
    has_hills: bool = field(default=False, kw_only=True)

    @property
    def daily(self) -> pd.Series | None:
        """A pandas Series of the complete days in Wh/m², by date; None for monthly values."""
        return None if self.is_monthly else self.by_date.rename("irradiation").rename_axis("date")

    @property
    def days(self) -> int:
        """How many days the data stand for."""
        return int(self._weights.sum())

    @property
    def monthly_means(self) -> Floats:
        """Twelve means of the daily values, in Wh/m² a day, with NaN where a month has no data."""
        counts = self._by_calendar_month(self._weights)
        totals = self._by_calendar_month(self._weights * self.by_date)
        return totals / np.where(counts, counts, np.nan)

    @property
    def yearly_totals_kwh(self) -> pd.Series:
        """A pandas Series of kWh/m², for each year that has 80 % of every month.

        A gap counts as its month's mean.
        """
        keys = [self.by_date.index.year, self.by_date.index.month - 1]
        means = self.by_date.groupby(keys).mean().unstack().reindex(columns=range(12))
        counts = self._weights.groupby(keys).sum().unstack().reindex(columns=range(12))
        is_whole = (counts >= _LEAST_OF_A_MONTH * MONTH_LENGTHS).all(axis=1)
        return (means[is_whole] @ MONTH_LENGTHS / 1000).rename_axis("year")

    @property
    def _weights(self) -> pd.Series:
        times = self.by_date.index
        return pd.Series(times.days_in_month if self.is_monthly else 1, times)

    def _by_calendar_month(self, values: pd.Series) -> Floats:
        return np.bincount(self.by_date.index.month - 1, values, 12)

    def as_table(self) -> Table:
        months = zip(
            short_months(), self.monthly_means, self._by_calendar_month(self._weights), strict=True
        )
        rows = [
            [name, f"{mean:.0f}" if days else say("no data"), f"{days:.0f}"]
            for name, mean, days in months
        ]
        return Table(
            say("{days} days in all", days=self.days),
            [say("Month"), say("Wh/m² a day"), say("Days")],
            rows,
        )

    def _facts(self) -> list[str]:
        understood = self.understood
        rows = say("months") if self.is_monthly else say("days")
        form = "%Y-%m" if self.is_monthly else "%Y-%m-%d"
        first = self.by_date.iloc[:_FIRST_SHOWN].items()
        days = "; ".join(f"{day:{form}}, {value:.0f}" for day, value in first)
        place = (
            say("unknown latitude")
            if self.latitude is None
            else say("latitude {latitude:g}°", latitude=self.latitude)
        )
        return [
            say("Data: {source}, at {place}", source=self.source, place=place),
            say("Radiation: {radiation}", radiation=understood.radiation),
            say("Dates: {names}", names=", ".join(understood.dates)),
            say("Unit: {unit}", unit=understood.unit),
            say("Step: {step}", step=understood.step),
            say("First {rows}, in Wh/m² a day: {days}", rows=rows, days=days),
        ]

    def __repr__(self) -> str:
        # The first note only sums up the facts.
        notes = (f"- {note}" for note in self.notes[1:])
        return "\n".join([*self._facts(), *notes, repr(self.as_table())])

    def _repr_html_(self) -> str:
        facts = RESULTS.facts([fact.split(": ", 1) for fact in self._facts()])
        return facts + RESULTS.notes(self.notes[1:]) + self.as_table()._repr_html_()
