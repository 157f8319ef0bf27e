"""The skyline of "Your own site": drawn, typed or read from a file, and what it takes away."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

import solarlib as sl
from app.forms import report, skyline_chart, wording
from app.forms.fields import Field, Filled, Group, Refusal
from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._files.skylines import ZEROS
from solarlib._teaching.as_printed import skylines
from solarlib.horizon import Horizon
from solarlib.simulation import Simulation

_WAYS = {
    "open": later("Nothing: the sky is open"),
    "drawn": later("A skyline that I draw"),
    "typed": later("A skyline that I type"),
    "pvgis": later("A horizon file"),
}
GROUP = Group(
    later("Shade"),
    [
        Field("shade", later("What hides the sky?"), kind="menu", start="open", options=_WAYS),
        Field(
            "drawn",
            later("Your skyline"),
            kind="drawing",
            when="shade=drawn",
            help=later(
                "Trace the tops of what you see, with east on the left in either hemisphere. A "
                "fist at arm's length is about 10°. Compute once, and your sun's paths appear."
            ),
        ),
        Field(
            "points",
            later("Its points"),
            "°",
            "lines",
            when="shade=typed",
            help=later(
                "On each line, an azimuth and an altitude, such as -60 30. Azimuth 0 is towards "
                "the equator, and west is positive."
            ),
        ),
        Field(
            "profile",
            later("Horizon file"),
            kind="file",
            when="shade=pvgis",
            help=later(
                "Two columns of azimuth and altitude, or the file of PVGIS, which holds hills and "
                "no buildings or trees."
            ),
        ),
        Field(
            "zero",
            later("Where is the file's azimuth 0?"),
            kind="question",
            about="profile",
            when="shade=pvgis",
        ),
    ],
)
_DRAWN_AZIMUTHS = np.arange(-180, 180, 5)  # as in skyline.js
_LABELS = {"azimuth": later("Azimuth of the skyline"), "altitude": later("Altitude of the skyline")}


def _drawn(text: str) -> Horizon:
    if not re.fullmatch(rf"\d+( \d+){{{len(_DRAWN_AZIMUTHS) - 1}}}", text):
        raise InputError("drawn", "Draw the skyline on the chart, or choose to type it.")
    return Horizon(_DRAWN_AZIMUTHS, list(map(int, text.split())))


def read(filled: Filled, latitude: float) -> tuple[Horizon | None, str]:
    """The skyline, if there is one, and a warning about it."""
    way = filled["shade"]
    if way == "open":
        return None, ""
    name = {"drawn": "drawn", "typed": "points", "pvgis": "profile"}[way]
    given = filled[name]
    try:
        if way == "drawn":
            return _drawn(given), ""
        if way == "typed":
            return skylines.read(given)
        return Horizon.read(given, latitude, filled["zero"]), say(
            "Radiation from PVGIS already allows for this horizon, unless you switched that off. "
            "With such data, do not count it twice."
        )
    except InputError as error:
        menus = (
            {"zero": {each: say(ZEROS[each]) for each in error.choices}} if error.choices else {}
        )
        raise Refusal({name: wording.plain(error.cause, _LABELS)}, menus) from None


def losses(site: Mapping[str, Any], mount: sl.Fixed, year: Simulation, best: float) -> str:
    """With no skyline it only holds the sun's paths, for the chart on which one can be drawn."""
    if site["horizon"] is None:
        return f"<div hidden>{skyline_chart.chart(site['latitude'])}</div>"
    open_site: dict[str, Any] = {**site, "horizon": None}
    years = sl.simulate(**open_site, mount=mount), year
    months = (each.monthly.effective.total * MONTH_LENGTHS / 1000 for each in years)
    unshaded, shaded = (np.r_[each, each.sum()] for each in months)
    lost, names = 100 * ratio(unshaded - shaded, unshaded), short_months()
    rows = [
        [name, *(f"{value:z.1f}" for value in values)]
        for name, *values in zip([*names, say("Year")], unshaded, shaded, lost, strict=True)
    ]
    facts = {
        say("Yearly loss to shade"): f"{lost[-1]:z.1f} %",
        say("Best tilt under this skyline"): f"{best:.0f}°",
        say("Best tilt with an open sky"): f"{sl.best_tilt(**open_site):.0f}°",
    }
    header = [say("Month"), say("Open"), say("Shaded"), say("Loss, %")]
    left_out = say(
        "This is the light that is lost. A shadow on part of a module can cost much more "
        "electricity. Light that the obstacles reflect is left out too."
    )
    return "".join([
        report.heading(say("What the shade takes")), report.facts(facts, "headline shade"),
        skyline_chart.chart(site["latitude"], site["horizon"]),
        report.columns([name[0].upper() for name in names], {say("Loss"): lost[:-1].tolist()}, "%"),
        report.fold(say("The table"), report.table(say("Effective, kWh/m²"), header, rows)),
        report.paragraph(left_out),
    ])  # fmt: skip
