"""What a test of quality returns."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from solarlib._base.language import say
from solarlib._base.types import Numbers
from solarlib._html.tables import ShownAsTable, Table

_ONE_DAY = pd.Timedelta(days=1)


@dataclass(frozen=True, repr=False, eq=False)
class Screening(ShownAsTable):
    """The values that are `kept`, and the reason for each day that is `removed`, by date.

    Both are pandas Series. `notes` say what was assumed.
    """

    kept: pd.Series
    removed: pd.Series
    notes: tuple[str, ...] = ()

    def as_table(self) -> Table:
        title = " ".join([say("Days removed: {count}.", count=len(self.removed)), *self.notes])
        return Table(
            title, [say("Reason"), say("From"), say("To"), say("Days")], spells(self.removed)
        )


def reasons(dates: pd.Index, faults: Mapping[str, Numbers]) -> pd.Series:
    """The first fault of each day that has one."""
    found = np.select([np.asarray(x, bool) for x in faults.values()], list(faults), "")
    return pd.Series(found, dates.rename("date"), dtype=object, name="reason")[found != ""]


def spells(removed: pd.Series) -> list[list[str]]:
    """A row for each run of successive days that were removed for one reason."""
    follows = removed.index.to_series().diff() == _ONE_DAY
    is_first = ~follows | (removed != removed.shift())
    return [
        [run.iloc[0], f"{run.index[0]:%Y-%m-%d}", f"{run.index[-1]:%Y-%m-%d}", str(len(run))]
        for _, run in removed.groupby(is_first.cumsum())
    ]
