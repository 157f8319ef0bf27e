"""What is special to each provider. Each step turns its layout into a plain table."""

import io
import json
import re
from dataclasses import replace
from typing import Any

from solarlib._readers import table as tables
from solarlib._readers import units
from solarlib._readers.table import Table
from solarlib._readers.words import mentions, month_number, plain

PLAIN = "a plain table"
_DECIMAL = r"[-+]?\d+(?:[.,]\d+)?"
_LATITUDE = re.compile(
    r"(?<![a-z])lat(?:itude?)? ?(?P<marked>\((?:°|deg )?s(?:outh|ur)?\))?(?:\(.*?\))?[\"\s:=;,.]+"
    rf"(?P<degrees>{_DECIMAL})(?:[ °]+(?P<minutes>[0-5]?\d)(?=[ '′]))?"
    r"(?P<south>[\d\s°'′\".,;]*(?:s|south|sur)\b)?"
)
# A provider is known by column names that all occur in its header; some never state their unit.
_SIGNATURES = (
    ("PVGIS, monthly", {"h(h)_m"}, "kWh/m2/month"),
    ("PVGIS, typical year", {"g(h)"}, "W/m2"),
    ("PVGIS, hourly", {"h_sun"}, "W/m2"),
    ("NASA POWER", {"allsky_sfc_sw_dwn"}, None),
    ("CAMS", {"observation period"}, None),
    ("SIAR", {"idprovincia", "fecha"}, None),
    ("SIAR's API, daily", {"tempmedia", "tempmax", "radiacion"}, "MJ/m2"),
    ("HELIOS, daily", {"g(0)", "tambmax"}, "Wh/m2"),
    ("TMY3", {"etr (w/m^2)", "ghi (w/m^2)"}, None),
    ("NREL MIDC", {"date (mm/dd/yyyy)"}, None),
    ("EPW", {"ghi (wh/m2)", "hour"}, None),
)


def table_of(text: str) -> Table:
    if text.lstrip().startswith("{"):
        return _level_plane(_from_json(text))
    lines = tables.lines_of(text)
    table = tables.find(lines)
    if any(plain(line).lstrip('"').startswith("data periods") for line in lines[:40]):
        return _from_epw(lines, table.separator)
    return _level_plane(tables.months_as_rows(table))


def identify(table: Table) -> tuple[str, units.Unit | None]:
    """The provider's name, and the unit that it is known to use."""
    names = set(map(plain, table.header))
    for provider, signature, unit in _SIGNATURES:
        if signature <= names:
            return provider, units.parse(unit or "")
    return PLAIN, None


def stated_unit(table: Table, name: str) -> units.Unit | None:
    """The unit in the column's name, in a legend for that name, or alone in a title or a cell."""
    legends = [
        line
        for line in table.context
        if name
        and mentions(line, "[ _]".join(map(re.escape, re.split("[ _]", plain(name)))) + r"(?!\w)")
    ]
    if unit := next(filter(None, map(units.parse, [name, *legends])), None):
        return unit
    elsewhere = set(filter(None, map(units.parse, [*table.context, *table.sample[0]])))
    return elsewhere.pop() if len(elsewhere) == 1 else None


def latitude(table: Table) -> float | None:
    if identify(table)[0] == "TMY3":
        stations = (row for row in tables.split(table.context, table.separator) if len(row) >= 7)
        return next(
            (float(r[4].replace(",", ".")) for r in stations if tables.is_number(r[4])), None
        )
    for line in table.context:
        if found := _LATITUDE.search(plain(line)):
            size = abs(float(found["degrees"].replace(",", "."))) + int(found["minutes"] or 0) / 60
            return (
                -size
                if found["degrees"].startswith("-") or found["south"] or found["marked"]
                else size
            )
    return None


def _level_plane(table: Table) -> Table:
    """PVGIS's hourly values are for the plane that was asked for, in one column or in three."""
    names = [plain(name) for name in table.header]
    parts = [
        names.index(n)
        for n in (["g(i)"] if "g(i)" in names else ["gb(i)", "gd(i)", "gr(i)"])
        if n in names
    ]
    if not parts or "time" not in names:
        return table
    context = plain(" ".join(table.context))
    slope = re.search(rf"slope\W*?({_DECIMAL}|-)", context)
    is_fixed = re.search(rf"azimuth[\s:;,\"]*{_DECIMAL}", context) and not mentions(
        context, "axis|track"
    )
    if not slope or not is_fixed or slope[1].strip("0.,"):
        plane = f"tilted {slope[1]}°" if slope and is_fixed else "tracking, or of unknown tilt"
        raise ValueError(
            f"Its values are for a plane that is {plane}, and not horizontal. "
            "Download it again from PVGIS with a fixed slope of 0."
        )
    if "g(i)" not in names and len(parts) < 3:
        return table

    def total(row: tables.Row) -> list[str]:
        cells = [row[i].strip() if i < len(row) else "" for i in parts]
        if len(cells) > 1:
            values = [
                float(c.replace(",", ".")) if re.fullmatch(_DECIMAL, c) else -999 for c in cells
            ]
            cells = [f"{sum(values) if min(values) > -99 else -999:.4f}" if any(cells) else ""]
        return [*row[:1], *cells, "", *row[len(names) :]]

    header = [table.header[0], "Global on the horizontal", "H_sun"]
    return replace(
        table,
        header=header,
        rows=lambda: map(total, table.rows()),
        sample=list(map(total, table.sample)),
    )


def _from_epw(lines: list[str], separator: str) -> Table:
    from pvlib.iotools import read_epw

    def clean(row: tables.Row, width: int) -> str:
        cells = [cell.strip().replace(",", ".") for cell in row[:width]]
        return ",".join(cells + [""] * (width - len(cells)))

    rows = list(tables.split(lines, separator))
    try:
        place = next(row for row in rows if plain(row[0]) == "location")
        hours = [clean(row, 35) for row in rows if row[0].strip().isdecimal()]
        data, about = read_epw(io.StringIO("\n".join([clean(place, 10), *["-"] * 7, *hours])))
    except (StopIteration, ValueError, KeyError, TypeError) as error:
        raise ValueError(f"It looks like an EPW file, but a damaged one ({error}).") from None
    cells = (
        data[["year", "month", "day", "hour", "ghi"]].astype(object).map(str).to_numpy().tolist()
    )
    header = ["year", "month", "day", "hour", "GHI (Wh/m2)"]
    return tables.from_rows(header, cells, [f"Latitude: {about['latitude']}"])


def _from_json(text: str) -> Table:
    try:
        document = json.loads(text)
        return _from_pvgis(document) if "outputs" in document else _from_nasa(document)
    except (json.JSONDecodeError, RecursionError) as error:
        raise ValueError(f"It is damaged or cut-off JSON ({error}). Download it again.") from None
    except (KeyError, TypeError, IndexError, StopIteration, AttributeError):
        raise ValueError("It is JSON, but not a series from PVGIS or NASA POWER.") from None


def _text(value: Any) -> str:
    return "" if value is None else f"{value:.6f}" if isinstance(value, float) else str(value)


def _from_pvgis(document: Any) -> Table:
    outputs, inputs = document["outputs"], document["inputs"]
    records = next(outputs[key] for key in ("monthly", "hourly", "tmy_hourly") if key in outputs)
    context = [f"Latitude: {inputs['location']['latitude']}"]
    if fixed := inputs.get("mounting_system", {}).get("fixed"):
        context += [f"Slope: {fixed['slope']['value']}", f"Azimuth: {fixed['azimuth']['value']}"]
    header = [name for name in records[0] if re.match("time|year|month|[GH]|Kd", name)]
    return tables.from_rows(
        header, [[_text(r.get(name)) for name in header] for r in records], context
    )


def _from_nasa(document: Any) -> Table:
    series = {k: v for k, v in document["properties"]["parameter"].items() if "SW" in k.upper()}
    if not series:
        raise ValueError("It holds no solar radiation. Ask NASA POWER for ALLSKY_SFC_SW_DWN.")
    context = [f"Latitude: {document['geometry']['coordinates'][1]}"]
    context += [
        f"{name} ({about['units']})" for name, about in document.get("parameters", {}).items()
    ]
    # A year's mean stands among its months, as "ANN" or as month 13.
    keys = [
        k
        for k in next(iter(series.values()))
        if month_number(k) or (k.isdecimal() and k[4:] != "13")
    ]
    rows = [[key, *(_text(values.get(key)) for values in series.values())] for key in keys]
    return tables.from_rows(["date", *series], rows, context)
