"""Read a radiation file by its content. docs/input.md says how it decides.

The stages, in order:

- `source`, `spreadsheets`: a file, a zip or a pandas table, as text.
- `layout`, `splitting`, `headers`: the separator, the rows and the columns' names.
- `providers`, `grids`, `series`: what is special to a provider, and tables that lie on their side.
- `when`, `dates`, `clocks`: the columns that say when.
- `names`, `legends`, `columns`: the columns that may be the radiation, which `reading` tries.
- `numbers`, `timeline`, `totals`: decimal marks, steps and running totals.
- `units`, `sizing`: the unit.
- `hours`, `quality`: complete days, held against the sun.
- `hour_rows`, `solar_clock`: those days' hours, the file's own diffuse, and solar time.
"""

from typing import Any

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._files.radiation import options, providers, reading, source
from solarlib._files.radiation.record import Record

__all__ = ["Record", "options", "providers", "read", "read_as", "source"]


def read(
    path: Any,
    latitude: float | None = None,
    column: str | int | None = None,
    unit: str | None = None,
    day_first: bool | None = None,
    *,
    date: Any = None,
    time: Any = None,
    keep: Any = None,
    header: Any = None,
) -> Record:
    """Read global horizontal radiation from a file, which is recognised by its content.

    It reads the usual providers' downloads, and any table of dates or months and values, as CSV,
    xlsx, xls, ods, JSON or zip. `path` may also be an open file, or a pandas table or Series. It
    returns a `Record`, in Wh/m² a day. A `latitude` in degrees, positive north, replaces the file's
    own, and serves to check the values against the sun.

    The other arguments settle what the file leaves open, and an error names the one that is needed.
    `column` holds the radiation. Give a column by its name, or by its position from 1. `unit` is
    "Wh/m2", "kWh/m2", "MJ/m2", "kJ/m2", "J/cm2", "J/m2" or "W/m2"; for monthly values, add "/day"
    or "/month". `day_first` says how to read a date like 01/02/2024. `date` is the column of dates,
    or a list of the columns for the year, the month and the day. `time` is the column of clock
    times, or a list of those for the hour and the minute. `keep` picks rows, as in
    `{"Station": "Z9"}`. `header` is the number of the line that holds the columns' names, or a list
    of names to use in their place.
    """
    return read_as(
        path, options.checked(latitude, column, unit, day_first, date, time, keep, header)
    )


def read_as(path: Any, given: options.Options) -> Record:
    name = source.name_of(path)
    notes: list[str] = []
    try:
        text = source.text_of(path, notes)
        try:
            return reading.record(providers.table_of(text, given), given, name, notes)
        except InputError as error:
            cause = say("Cannot read {name}. {error}", name=name, error=error.cause)
            raise errors.restated(error, cause) from None
    except MemoryError:
        raise InputError(
            "path",
            "Cannot read {name}. This computer has too little free memory for it. Download a "
            "shorter period, or a longer time step.",
            name=name,
        ) from None
