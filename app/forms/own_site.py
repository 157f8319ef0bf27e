"""The form of "Your own site": from a town, twelve means or a file to a roof's year."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

import solarlib as sl
from app.forms import climate, report, skyline, skyline_chart
from app.forms import common_fields as common
from app.forms.fields import Answer, Filled, Form, Group, answered
from solarlib._base.calendar import month_letters
from solarlib._base.language import later, say
from solarlib._html.templates import Macros
from solarlib._projects.own_site import study

_HTML = Macros("app/templates/own_site.html")
FORM = Form(
    "tool-own-site",
    "own_site",
    "site",
    later("Compute my year"),
    [
        *climate.groups("town"),
        Group(later("The roof"), [common.TILT, common.AZIMUTH, common.DIRT, common.ALBEDO]),
        skyline.GROUP,
    ],
)


def _solve(filled: Filled) -> Markup:
    data = climate.read(filled)
    roof = filled.all(["tilt", "azimuth", "dirt", "albedo"])
    mount = sl.Fixed(roof.pop("tilt"), roof.pop("azimuth"))
    horizon, doubt = skyline.read(filled, data.latitude)
    site = {"latitude": data.latitude, "irradiation": data.irradiation, "horizon": horizon, **roof}
    found = study(mount, filled["source"] == "town", **site)
    figures = [report.figure("waterfall", found.year)] if filled.text("figures") else []
    if figures and filled["source"] == "file":
        figures.append(report.figure("record", data.irradiation))
    saved = [
        report.offer_xlsx(say("Save the months as xlsx"), "my-roof.xlsx", found.year.sheets()),
        report.download(say("Save the months as CSV"), "my-roof.csv", found.year.to_csv().encode()),
    ]
    chart = skyline_chart.chart(data.latitude, horizon)
    return _HTML.result(filled, data, mount, found, doubt, chart, month_letters(), saved, figures)


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
