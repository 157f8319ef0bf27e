"""A simulated year as the sheets of a workbook."""

import numpy as np

from solarlib._base.calendar import month_names
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.xlsx import Cell, Sheet


def sheets(totals: Floats, facts: list[list[Cell]]) -> list[Sheet]:
    """`totals` has a row for each month and for the year: horizontal, incident and effective."""
    planes = say("Horizontal"), say("Incident"), say("Effective")
    rows: list[list[Cell]] = [[say("Month"), *(f"{plane}, kWh/m²" for plane in planes)]]
    for name, row in zip([*month_names(), say("Year")], totals.tolist(), strict=True):
        rows.append([name, *(None if np.isnan(total) else total for total in row)])
    title = say("The global irradiation of each month, and of the year")
    return [
        Sheet(say("Months"), rows, decimals=[None, 1, 1, 1]),
        Sheet(say("About"), [[title], *facts], is_list=True),
    ]
