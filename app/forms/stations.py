"""The form of "From stations to a site": from the stations' files to the second assignment's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any
from urllib.parse import urlencode

import numpy as np
from markupsafe import Markup

import solarlib as sl
from app.forms import common_fields as common
from app.forms import files, hours, report
from app.forms.fields import Answer, Field, Filled, Form, Group, Refusal, answered
from solarlib._base.calendar import MONTHS, short_months
from solarlib._base.errors import Argument, InputError
from solarlib._base.language import later, say
from solarlib._chain import plausible
from solarlib._checks import checks
from solarlib._files.xlsx import Sheet
from solarlib._html.tables import Table
from solarlib._html.templates import Macros
from solarlib._projects.stations.interpolation import notes_on_twins

_HTML = Macros("app/templates/stations.html")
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


def _table_of_scores(title: str, scores: Mapping[str, Sequence[float]]) -> Table:
    rows = [[name, *(f"{value:.0f}" for value in values)] for name, values in scores.items()]
    return Table(title, [say("Station"), "MBD", "RMSD", "MAD"], rows)


def _onwards(here: Any, means: Sheet, csv: bytes) -> list[Markup]:
    """Offer what the second assignment starts from."""
    saved = [
        report.offer_xlsx(say("The twelve means, as xlsx"), "monthly-means.xlsx", [means]),
        report.download(say("The twelve means, as CSV"), "monthly-means.csv", csv),
    ]
    for key, (label, mount) in _MOUNTS.items():
        tables = sl.hourly_tables(latitude=here.latitude, irradiation=here, mount=mount)
        name = say("{mount}: the hourly tables, as xlsx", mount=say(label))
        saved.append(report.offer_xlsx(name, f"tables-{key}.xlsx", tables.sheets()))
    return saved


def _result(filled: Filled, here: Any, satellites: Mapping[str, Any]) -> Markup:
    from solarlib._projects.stations import workbook  # it needs pandas, which the files have loaded

    sheets = workbook.sheets(here, satellites)
    typed = " ".join(f"{mean:.1f}" for mean in here.monthly_means)
    query = urlencode({"hours.latitude": f"{here.latitude:g}", "hours.irradiation": typed})
    return _HTML.result(
        filled,
        here,
        twins=notes_on_twins(here.stations),
        title=workbook.title_of(here),
        means=zip(short_months(), (f"{mean:.0f}" for mean in here.monthly_means), strict=True),
        saved=report.offer_xlsx(
            say("Every table of the assignment, as xlsx"), "stations.xlsx", sheets
        ),
        understood=[files.understood(each.irradiation) for each in here.stations],
        scores=[
            _table_of_scores(*each) for each in workbook.scores(here.stations, satellites).items()
        ],
        tables=here.tables(),
        onwards=_onwards(here, workbook.means_sheet(here), workbook.means_csv(here)),
        address=f"hour-by-hour.html?{query}#{hours.FORM.identity}",
    )


def _solve(filled: Filled) -> Markup:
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
    return _result(filled, here, satellites)


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
