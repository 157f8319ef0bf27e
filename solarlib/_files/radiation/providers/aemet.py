"""AEMET's radiation network."""

from solarlib._base.errors import InputError
from solarlib._files.radiation.table import Table


def refuse_one_day(_table: Table) -> Table:
    raise InputError(
        "path",
        "It is AEMET's bulletin for one day, with a row for each of many stations. A site "
        "needs years of one station. Ask AEMET for that station's series, or download the "
        "place from PVGIS, or the nearest station from SIAR.",
    )
