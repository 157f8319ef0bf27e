"""NREL's TMY3, whose first line gives the station with no names."""

import re
from dataclasses import replace

from solarlib._files.radiation.cells import is_number
from solarlib._files.radiation.splitting import split
from solarlib._files.radiation.table import Table

_PLACE = {"Time zone": 3, "Latitude": 4, "Longitude": 5}  # positions from 0
_FIELDS = 7


def with_place(table: Table) -> Table:
    for line in table.context:
        separator = re.search(r"[,;\t]", line)
        row = next(split([line], separator[0] if separator else ","))
        if len(row) >= _FIELDS and is_number(row[_PLACE["Latitude"]]):
            return replace(table, context=[f"{name}: {row[i]}" for name, i in _PLACE.items()])
    return table
