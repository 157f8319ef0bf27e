"""The form of "From stations to a site": from the stations' files to the second assignment's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape
from itertools import combinations
from pathlib import PurePath
from typing import Any
from urllib.parse import urlencode

import numpy as np

import solarlib as sl
from app.forms import common_fields as common
from app.forms import files, hours, report
from app.forms.fields import Answer, Field, Filled, Form, Group, Refusal, answered
from solarlib._base.calendar import MONTHS, month_names, short_months
from solarlib._base.errors import Argument, InputError
from solarlib._base.language import later, say
from solarlib._chain import plausible
from solarlib._checks import checks
from solarlib._files.xlsx import Sheet
from solarlib._projects.hourly.steps import DAILY
from solarlib._projects.stations import workbook

_NUMBERS, _USUAL = ("1", "2", "3", "4", "5", "6"), 3
_SATELLITE = Field(
    "satellite",
    later("The satellite's twelve means there"),
    kind="numbers",
    is_optional=True,
    help=later("Optional. From January, with spaces between."),
)
_SATELLITE_UNITS = {"W": later("Mean W/m², as from CM SAF"), "Wh": later("Wh/m² a day")}
_FIT_WATT_HOURS = later(
    "These are too large for W/m², and they fit Wh/m² a day. If you have multiplied them by 24 "
    "already, leave them as they are, and change the satellite's unit, below."
)
_FIT_WATTS = later(
    "These are too small for Wh/m² a day. If they are mean W/m², change the satellite's unit, "
    "below. If they are monthly totals in kWh/m², multiply each by 1000 and divide it by the days "
    "in its month."
)
_NEITHER_UNIT = later(
    "At this latitude these fit neither mean W/m² nor Wh/m² a day. Check the satellite's unit, "
    "the sign of the latitude, and that they begin in January."
)
_TESTS = {
    "limits": later("The daily limits"),
    "coherence": later("The limits, and spatial coherence"),
}
_MOUNTS: dict[str, tuple[str, Any]] = {
    "fixed": (later("Fixed at 30°"), sl.Fixed(30)),
    "north-south": (common.MOUNT_NAMES["north-south"], sl.NorthSouthAxis()),
    "two-axes": (common.MOUNT_NAMES["two-axes"], sl.TwoAxis()),
}


def _station_fields(number: str) -> list[Field]:
    file, *questions = files.fields(number)
    rest = (
        replace(each, name=each.name + number)
        for each in (common.LATITUDE, common.LONGITUDE, _SATELLITE)
    )
    return [replace(file, is_optional=True), *questions, *rest]


FORM = Form(
    "tool-stations",
    "stations",
    "stations",
    later("Interpolate"),
    [
        *(Group(later("Station {number}"), _station_fields(n), int(n) > _USUAL) for n in _NUMBERS),
        Group(later("Your point"), [common.LATITUDE, common.LONGITUDE, _SATELLITE]),
        Group(
            later("The method"),
            [
                Field("tests", later("Tests"), kind="menu", start="limits", options=_TESTS),
                Field(
                    "satellite_unit",
                    later("The satellite's unit"),
                    kind="menu",
                    start="W",
                    options=_SATELLITE_UNITS,
                ),
                Field("power", later("Power of the distance"), start="2"),
            ],
        ),
        files.MORE,
    ],
)


def _station(filled: Filled, number: str) -> Any:
    place = filled.all([f"latitude{number}", f"longitude{number}"])
    latitude, longitude = place.values()
    try:
        record = files.record(filled, checks.one("latitude", latitude), number)
        name = f"{number}. {PurePath(filled.text(f'file{number}')).stem}"
        return sl.Station(name=name, latitude=latitude, longitude=longitude, irradiation=record)
    except InputError as error:
        field = error.argument if error.argument in ("latitude", "longitude") else "file"
        raise Refusal({field + number: error.cause}) from None


def _satellite(filled: Filled, name: str, latitude: float) -> Any:
    if filled[name] is None:
        return None
    values, is_in_watts = np.array(filled[name]), filled["satellite_unit"] == "W"
    if values.size != len(MONTHS):
        count = later(
            "{argument} must be twelve values, but holds {count}.",
            argument=Argument("satellite"),
            count=values.size,
        )
        raise Refusal({name: count})
    try:
        return plausible.twelve_means(latitude, values * (24 if is_in_watts else 1))
    except InputError as error:
        fault = error.cause
    try:
        plausible.twelve_means(latitude, values * (1 if is_in_watts else 24))
    except ValueError:
        # The library's advice on units is for Wh/m² a day, and would mislead about W/m².
        raise Refusal({name: say(_NEITHER_UNIT) if is_in_watts else fault}) from None
    raise Refusal({name: say(_FIT_WATT_HOURS if is_in_watts else _FIT_WATTS)})


def _scores(stations: Sequence[Any], satellites: Mapping[str, Any]) -> workbook.Scores:
    among, against = {}, {}
    if len(stations) > 1 and all(each.daily is not None for each in stations):
        table = sl.quality.scores(stations)
        among = {name: row[:3] for name, row in zip(table.index, table.to_numpy(), strict=True)}
    for each in stations:
        has_data = ~np.isnan(each.monthly_means)
        if each.name in satellites and has_data.sum() > 1:
            means = satellites[each.name][has_data], each.monthly_means[has_data]
            score = sl.statistics.deviation(*means)
            against[each.name] = score.bias, score.rmse, score.mad
    return {
        say("Each station minus the daily mean of them all, in Wh/m²"): among,
        say("The satellite minus each station's monthly means, in Wh/m²"): against,
    }


def _table_of_scores(title: str, scores: Mapping[str, Sequence[float]]) -> str:
    rows = [[name, *(f"{value:.0f}" for value in values)] for name, values in scores.items()]
    return report.table(title, [say("Station"), "MBD", "RMSD", "MAD"], rows) if rows else ""


def _answer(here: Any) -> str:
    means = zip(short_months(), here.monthly_means, strict=True)
    about = say(
        "Monthly means at {latitude:g}°, {longitude:g}°, in Wh/m² a day",
        latitude=here.latitude,
        longitude=here.longitude,
    )
    months = report.facts({month: f"{mean:.0f}" for month, mean in means}, "months")
    return f'<div class="answers"><p><strong>{escape(about)}</strong></p>{months}</div>'


def _twins(stations: Sequence[Any]) -> str:
    """The same file is easily chosen twice."""
    warnings = (
        say("{one} and {other} have the same data. Check their files.", one=a.name, other=b.name)
        for a, b in combinations(stations, 2)
        if np.allclose(a.monthly_means, b.monthly_means, equal_nan=True)
    )
    return "".join(map(report.warning, warnings))


def _means_csv(here: Any) -> bytes:
    rows = (f"{month},{mean:.1f}" for month, mean in zip(MONTHS, here.monthly_means, strict=True))
    return "\n".join(["month,global_horizontal_wh_m2_day", *rows, ""]).encode()


def _means_sheet(here: Any) -> Sheet:
    heading = say("Month"), DAILY["Gd"].heading
    months = zip(month_names(), here.monthly_means.tolist(), strict=True)
    return Sheet(say("Months"), [heading, *months], decimals=[None, DAILY["Gd"].decimals])


def _onwards(here: Any) -> str:
    saved = [
        report.offer_xlsx(
            say("The twelve means, as xlsx"), "monthly-means.xlsx", [_means_sheet(here)]
        ),
        report.download(say("The twelve means, as CSV"), "monthly-means.csv", _means_csv(here)),
    ]
    for key, (label, mount) in _MOUNTS.items():
        tables = sl.hourly_tables(latitude=here.latitude, irradiation=here, mount=mount)
        name = say("{mount}: the hourly tables, as xlsx", mount=say(label))
        saved.append(report.offer_xlsx(name, f"tables-{key}.xlsx", tables._sheets()))
    means = " ".join(f"{mean:.1f}" for mean in here.monthly_means)
    query = urlencode({"hours.latitude": f"{here.latitude:g}", "hours.irradiation": means})
    link = escape(say("Take these means to “A year, hour by hour”"))
    address = f"hour-by-hour.html?{escape(query)}#{hours.FORM.identity}"
    return "".join(saved) + f'<p><a href="{address}">{link}</a></p>'


def _solve(filled: Filled) -> str:
    numbers = [n for n in _NUMBERS if any(filled.text(f"{key}{n}") for key in ("file", "latitude"))]
    lacking = [n for n in numbers or _NUMBERS[:1] if not filled.text(f"file{n}")]
    if lacking:
        raise Refusal({f"file{number}": say("Choose a file.") for number in lacking})
    point = filled.all(["latitude", "longitude", "power"])
    satellite = _satellite(filled, "satellite", checks.one("latitude", point["latitude"]))
    stations = [_station(filled, number) for number in numbers]
    if filled["tests"] == "coherence":
        stations = sl.quality.coherent(stations)
    here = sl.interpolate(stations, **point, satellite=satellite)
    satellites = {
        each.name: means
        for number, each in zip(numbers, stations, strict=True)
        if (means := _satellite(filled, f"satellite{number}", each.latitude)) is not None
    }
    scores = _scores(stations, satellites)
    sheets = workbook.sheets(here, scores, satellites)
    understood = (files.understood(each.irradiation) for each in stations)
    return "".join([
        _twins(stations), _answer(here), report.notes(here.notes),
        report.offer_xlsx(say("Every table of the assignment, as xlsx"), "stations.xlsx", sheets),
        report.conversions(filled),
        report.heading(say("The days that were removed")), *map(report.shown, stations),
        report.fold(say("Check what was understood"), "".join(understood)),
        report.heading(say("The scores")), *(_table_of_scores(*each) for each in scores.items()),
        report.heading(say("The weights and the means")), *map(report.shown, here._tables()),
        report.heading(say("For the second assignment")), _onwards(here),
    ])  # fmt: skip


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
