"""The sun-path chart of a form, as SVG that needs no plotting package. skyline.js draws on it."""

import numpy as np
from markupsafe import Markup

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._html.templates import Macros
from solarlib._teaching import sun_chart
from solarlib.horizon import Horizon

_HTML = Macros("app/templates/files.html")
_AZIMUTHS, _ALTITUDES = range(-180, 181, 45), range(0, 91, 15)


def _path(azimuth: Floats, altitude: Floats) -> str:
    data, pen = "", "M"
    for x, y in zip(azimuth, altitude, strict=True):
        data += "" if np.isnan(x) else f"{pen}{x:.1f} {y:.1f}"
        pen = "M" if np.isnan(x) else " "
    return data


def _outline(skyline: Horizon) -> str:
    azimuths = np.r_[-180, skyline.azimuth, 180]
    return _path(np.r_[-180, azimuths, 180], np.r_[0, skyline.altitude_at(azimuths), 0])


def _side(azimuth: float) -> str:
    """Keep a label outside the arch that it names."""
    return "middle" if abs(azimuth) < 1 else "end" if azimuth < 0 else "start"


def chart(latitude: float | None = None, skyline: Horizon | None = None) -> Markup:
    grid = "".join([*(f"M{x} 0V90" for x in _AZIMUTHS), *(f"M-180 {y}H180" for y in _ALTITUDES)])
    sides = {-90: say("East"), 0: say("Equator"), 90: say("West")}
    labels = [
        *((x, 14, f"{x}°", "middle") for x in _AZIMUTHS),
        *((x, 29, name, "middle") for x, name in sides.items()),
        *((-184, 4 - 2 * y, f"{y}°", "end") for y in _ALTITUDES[1:]),
    ]
    sun, names = {}, []
    if latitude is not None:
        sun = {
            "hours": _path(*sun_chart.hour_lines(latitude)),
            "days": _path(*sun_chart.paths(latitude)),
        }
        names = [(x, -4 - 2 * y, text, _side(x)) for x, y, text in sun_chart.labels(latitude)]
    return _HTML.sky_chart(grid, latitude, sun, names, _outline(skyline) if skyline else "", labels)
