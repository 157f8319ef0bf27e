"""Daymet, whose irradiance is a mean over the hours of daylight alone."""

from solarlib._base.language import say
from solarlib._files.radiation import numbers
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.clocks import DAY
from solarlib._files.radiation.table import Table
from solarlib._parsing.words import simplified


def _mean(irradiance: str, seconds: str) -> str:
    return f"{numbers.single(irradiance) * numbers.single(seconds) / DAY:.6f}"


def over_the_whole_day(table: Table) -> Table:
    starts = [simplified(name)[:4] for name in table.header]
    srad, dayl = starts.index("srad"), starts.index("dayl")
    return tables.derived(table, srad, table.header[srad], (srad, dayl), _mean).with_notes(
        say("Daymet's srad is a mean over daylight, so it is multiplied by the day's length, dayl.")
    )
