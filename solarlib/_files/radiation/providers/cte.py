"""The climates of Spain's building code (CTE), as .met files, which have no column names."""

from solarlib._base.language import say
from solarlib._files.radiation import numbers
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.table import Table

COLUMN = "Global horizontal, fields 6 + 7"
_BEAM, _DIFFUSE = 5, 6  # positions from 0. Both are on the horizontal
_FIELDS_OF_THE_PLACE, _FIELDS_OF_A_ROW = 4, 13


def is_met(text: str) -> bool:
    """Its name, its place, and then rows that begin on 1 January at hour 1."""
    lines = [line.split() for line in text[:1000].splitlines()[1:3]]
    has_shape = [len(line) for line in lines] == [_FIELDS_OF_THE_PLACE, _FIELDS_OF_A_ROW]
    return has_shape and lines[1][:3] == ["1", "1", "1"]


def table_of(text: str) -> Table:
    place, *lines = [line.split() for line in text.splitlines()[1:]]
    rows = [
        [
            *line[:3],
            f"{numbers.single(line[_BEAM]) + numbers.single(line[_DIFFUSE]):.2f}",
            line[_DIFFUSE],
        ]
        for line in lines
        if len(line) == _FIELDS_OF_A_ROW
    ]
    header = ["month", "day", "hour", COLUMN, "Diffuse, field 7"]
    table = tables.from_rows(header, rows, [f"Latitude: {place[0]}"])
    return table.with_notes(say("It has no global, so its beam and its diffuse were added."))
