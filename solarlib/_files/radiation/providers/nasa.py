"""NASA POWER's JSON. Its CSV is a plain table under a legend."""

from typing import Any

from solarlib._base.errors import InputError
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.spreadsheets import cell_text
from solarlib._files.radiation.table import Table
from solarlib._parsing.dates import month_number


def from_json(document: Any) -> Table:
    series = {k: v for k, v in document["properties"]["parameter"].items() if "SW" in k.upper()}
    if not series:
        raise InputError(
            "path", "It holds no solar radiation. Ask NASA POWER for ALLSKY_SFC_SW_DWN."
        )
    longitude, latitude = document["geometry"]["coordinates"][:2]
    context = [f"Latitude: {latitude}", f"Longitude: {longitude}"]
    context += [
        f"{name} ({about['units']})" for name, about in document.get("parameters", {}).items()
    ]
    # A year's mean stands among its months, as "ANN" or as month 13.
    every_key = next(iter(series.values()))
    keys = [key for key in every_key if month_number(key) or (key.isdecimal() and key[4:] != "13")]
    rows = [[key, *(cell_text(values.get(key)) for values in series.values())] for key in keys]
    return tables.from_rows(["date", *series], rows, context)
