"""All that is special to a provider: a line of this list, and a module if it needs code."""

import re
from functools import partial

from solarlib._base.errors import InputError
from solarlib._base.language import later
from solarlib._files.radiation import grids, layout
from solarlib._files.radiation.options import Options
from solarlib._files.radiation.providers import aemet, cte, daymet, epw, json_tables, pvgis, tmy3
from solarlib._files.radiation.providers.provider import PLAIN, Provider
from solarlib._files.radiation.table import Table
from solarlib._parsing.words import simplified

_pvgis = partial(Provider, stamp=0.5, zone=0, has_hills=True)
_KNOWN = (
    _pvgis(later("PVGIS, monthly"), (r"h\(h\)_m$",), ("kWh/m2/month",)),
    _pvgis(later("PVGIS, typical year"), (r"g\(h\)$",), ("W/m2",)),
    _pvgis(later("PVGIS, hourly"), ("h_sun$",), ("W/m2",), prepare=pvgis.level_plane),
    Provider("NASA POWER", ("allsky_sfc_sw_dwn$",)),
    Provider("CAMS", ("observation period$",)),
    Provider("SIAR", ("idprovincia$", "fecha$")),
    Provider(later("SIAR's API, daily"), ("tempmedia$", "tempmax$", "radiacion$"), ("MJ/m2",)),
    Provider(later("HELIOS, daily"), (r"g\(0\)$", "tambmax$"), ("Wh/m2",)),
    Provider("TMY3", (r"etr \(w/m\^2\)", r"ghi \(w/m\^2\)"), prepare=tmy3.with_place, stamp=0),
    Provider("NREL MIDC", (r"date \(mm/dd/yyyy\)",)),
    Provider("NSRDB", ("year$", "minute$", "ghi$", "d[hn]i$"), ("W/m2",), stamp=0.5),
    # Where an hour has several rows, some programs write a rate and others each row's energy.
    Provider("EPW", (re.escape(simplified(epw.COLUMN)),), ("W/m2", "Wh/m2"), stamp=0),
    Provider("CTE", (re.escape(simplified(cte.COLUMN)),), ("W/m2",)),
    Provider("DWD", ("mess_datum$", "fg_"), ("J/cm2",), "fg_(strahl|lberg)"),
    Provider(later("DWD, 10 minutes"), ("mess_datum$", "gs_10$"), ("J/cm2",), "gs_10"),
    Provider("KNMI", ("stn$", "yyyymmdd$", "q$"), ("J/cm2",), "q$"),
    Provider("Davis WeatherLink", (r"solar rad\.", "solar energy"), ("W/m2",), r"solar rad\."),
    Provider("Meteonorm", ("dy$", "g_gh$"), ("W/m2",), "g_gh"),
    Provider("ERA5", ("valid_time$", "ssrd$"), ("J/m2",), "ssrd$"),
    Provider("Renewables.ninja", ("time$", "swgdn$"), ("W/m2",), "swgdn"),
    Provider("Daymet", ("dayl", "srad"), ("W/m2",), "srad", daymet.over_the_whole_day),
    Provider("AEMET", ("indicativo$", "tipo$", "suma$"), prepare=aemet.refuse_one_day),
)


def identify(table: Table) -> Provider:
    names = [simplified(name) for name in table.header]
    for provider in _KNOWN:
        if all(any(re.match(pattern, name) for name in names) for pattern in provider.signature):
            return provider
    return PLAIN


def table_of(text: str, options: Options) -> Table:
    if not text or text.isspace():
        raise InputError("path", "It is empty. Download it again.")
    if json_tables.is_json(text):
        table = json_tables.table_of(text)
    elif epw.is_epw(text):
        table = epw.table_of(text)
    elif cte.is_met(text):
        table = cte.table_of(text)
    else:
        table = layout.find(text, options)
    return grids.as_rows(identify(table).prepare(table))


__all__ = ["provider"]
