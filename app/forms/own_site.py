"""The form of "Your own site": from a town, twelve means or a file to a roof's year."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

import solarlib as sl
from app.forms import climate, report, skyline, skyline_chart
from app.forms import common_fields as common
from app.forms.fields import Answer, Field, Filled, Form, Group, answered
from solarlib._base.calendar import month_letters
from solarlib._base.language import later, say
from solarlib._html.templates import Macros
from solarlib._projects.own_site import study, tilt_in_words

_HTML = Macros("app/templates/own_site.html")
_FACES = {"front": later("The front alone"), "both": later("Both faces (bifacial)")}
_ROWS = Group(
    later("Rows, and the rear"),
    [
        Field(
            "ground_cover",
            later("Ground cover"),
            is_optional=True,
            help=later(
                "For rows on level ground or a flat roof: a row's length up its slope, over the "
                "distance from one row to the next. Leave it empty for a single row."
            ),
        ),
        Field("faces", later("The modules use"), kind="menu", start="front", options=_FACES),
        Field(
            "factor",
            later("Bifaciality factor"),
            start="0.7",
            when="faces=both",
            help=later("The rear's efficiency over the front's, from the data sheet."),
        ),
    ],
)
FORM = Form(
    "tool-own-site",
    "own_site",
    "site",
    later("Compute my year"),
    [
        *climate.groups("town"),
        Group(later("The roof"), [common.TILT, common.AZIMUTH, common.DIRT, common.ALBEDO]),
        _ROWS,
        skyline.GROUP,
    ],
)


def _solve(filled: Filled) -> Markup:
    data = climate.read(filled)
    is_bifacial = filled["faces"] == "both"
    roof = filled.all(
        ["tilt", "azimuth", "ground_cover", "dirt", "albedo", *["factor"] * is_bifacial]
    )
    mount = sl.Fixed(roof.pop("tilt"), roof.pop("azimuth"), roof.pop("ground_cover", None))
    bifacial = sl.Bifacial(roof.pop("factor")) if is_bifacial else None
    horizon, doubt = skyline.read(filled, data.latitude)
    is_counted = skyline.is_in_the_data(filled, horizon, data.irradiation)
    site = {
        "latitude": data.latitude, "irradiation": data.irradiation, "bifacial": bifacial, **roof,
        "horizon": horizon, "horizon_in_data": is_counted,
    }  # fmt: skip
    found = study(mount, filled["source"] == "town", **site)
    figures = [report.figure("waterfall", found.year)] if filled.text("figures") else []
    if figures and filled["source"] == "file":
        figures.append(report.figure("record", data.irradiation))
    saved = [
        report.offer_xlsx(say("Save the months as xlsx"), "my-roof.xlsx", found.year.sheets()),
        report.download(say("Save the months as CSV"), "my-roof.csv", found.year.to_csv().encode()),
    ]
    chart = skyline_chart.chart(data.latitude, horizon)
    return _HTML.result(
        filled, data, mount, found, doubt, chart, month_letters(), saved, figures, tilt_in_words
    )


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
