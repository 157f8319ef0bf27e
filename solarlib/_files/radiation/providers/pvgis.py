"""The European Commission's PVGIS."""

import re
from dataclasses import replace
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._files.radiation import numbers
from solarlib._files.radiation import table as tables
from solarlib._files.radiation.spreadsheets import cell_text
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions
from solarlib._parsing.words import simplified

_DECIMAL = r"[-+]?\d+(?:[.,]\d+)?"
_LEVEL = "Global on the horizontal"  # a name for column=, so never translated
_WHAT_TO_ASK_FOR = later(
    "From PVGIS, download the monthly data with global horizontal irradiation ticked, or a "
    "typical year, or hourly data with a fixed slope of 0."
)


def _sum(*parts: str) -> str:
    return f"{sum(map(numbers.single, parts)):.4f}" if all(map(str.strip, parts)) else ""


def level_plane(table: Table) -> Table:
    """Hourly values are for the plane that was asked for, in one column or in three."""
    names = [simplified(name) for name in table.header]
    wanted = ["g(i)"] if "g(i)" in names else ["gb(i)", "gd(i)", "gr(i)"]
    parts = [names.index(name) for name in wanted if name in names]
    if not parts:
        return table
    context = simplified(" ".join(table.context))
    slope = re.search(rf"slope\W*?({_DECIMAL}|-)", context)
    has_azimuth = re.search(rf"azimuth[\s:;,\"]*{_DECIMAL}", context)
    is_fixed = has_azimuth and not mentions(context, r"(vertical|inclined|two).axis|tracking")
    if not slope or not is_fixed or slope[1].strip("0.,"):
        plane = (
            say("tilted {slope}°", slope=slope[1])
            if slope and is_fixed
            else say("tracking, or of unknown tilt")
        )
        raise InputError(
            "path",
            "Its values are for a plane that is {plane}, and not horizontal. {what_to_ask_for}",
            plane=plane,
            what_to_ask_for=say(_WHAT_TO_ASK_FOR),
        )
    if len(parts) < len(wanted):
        return table
    if len(parts) > 1:
        header = ["Diffuse" if i == parts[1] else old for i, old in enumerate(table.header)]
        return tables.derived(replace(table, header=header), parts[0], _LEVEL, parts, _sum)
    return replace(
        table,
        header=[_LEVEL if n == "g(i)" else old for n, old in zip(names, table.header, strict=True)],
    )


def from_json(document: Any) -> Table:
    outputs, inputs = document["outputs"], document["inputs"]
    if "horizon_profile" in outputs:
        raise InputError(
            "path",
            "It is PVGIS's skyline, which has no radiation. {what_to_ask_for}",
            what_to_ask_for=say(_WHAT_TO_ASK_FOR),
        )
    if "daily_profile" in outputs:
        slope = inputs.get("plane", {}).get("fixed", {}).get("slope", {}).get("value")
        plane = say(" on a plane tilted {slope:g}°", slope=slope) if slope else ""
        raise InputError(
            "path",
            "It is PVGIS's average day{plane}, and not a series of global horizontal "
            "radiation. {what_to_ask_for}",
            plane=plane,
            what_to_ask_for=say(_WHAT_TO_ASK_FOR),
        )
    records = next((outputs[k] for k in ("monthly", "hourly", "tmy_hourly") if k in outputs), None)
    if not isinstance(records, list):
        raise InputError(
            "path",
            "It is PVGIS's estimate for a PV system. {what_to_ask_for}",
            what_to_ask_for=say(_WHAT_TO_ASK_FOR),
        )
    context = [f"{name.replace('_', ' ')}: {value}" for name, value in inputs["location"].items()]
    context.append(f"Use horizon: {inputs.get('meteo_data', {}).get('use_horizon', True):d}")
    if fixed := inputs.get("mounting_system", {}).get("fixed"):
        context += [f"Slope: {fixed['slope']['value']}", f"Azimuth: {fixed['azimuth']['value']}"]
    header = [name for name in records[0] if re.match("time|year|month|[GH]|Kd", name)]
    rows = [[cell_text(record.get(name)) for name in header] for record in records]
    return tables.from_rows(header, rows, context)
