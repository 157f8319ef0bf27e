"""The sun-path chart of a form, as SVG that needs no plotting package. skyline.js draws on it."""

from html import escape

import numpy as np

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._teaching import sun_chart
from solarlib.horizon import Horizon

# A degree of azimuth is one unit wide, and a degree of altitude two units high.
_IN_DEGREES = 'transform="scale(1 -2)"'
_AZIMUTHS, _ALTITUDES = range(-180, 181, 45), range(0, 91, 15)


def _path(kind: str, azimuth: Floats, altitude: Floats) -> str:
    data, pen = "", "M"
    for x, y in zip(azimuth, altitude, strict=True):
        data += "" if np.isnan(x) else f"{pen}{x:.1f} {y:.1f}"
        pen = "M" if np.isnan(x) else " "
    return f'<path class="{kind}" {_IN_DEGREES} d="{data}"/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(text.replace("-", "−"))}</text>'


def sun_paths(latitude: float) -> str:
    title = say("The sun at latitude {latitude:.1f}°", latitude=latitude)
    hours, days = sun_chart.hour_lines(latitude), sun_chart.paths(latitude)
    lines = _path("hours", *hours) + _path("days", *days)
    return f'<g class="sun">{lines}<g class="title">{_text(0, -186, title)}</g></g>'


def _outline(skyline: Horizon | None) -> str:
    if skyline is None:
        return _path("land", np.empty(0), np.empty(0))
    azimuths = np.r_[-180, skyline.azimuth, 180]
    return _path("land", np.r_[-180, azimuths, 180], np.r_[0, skyline.altitude_at(azimuths), 0])


def chart(latitude: float | None = None, skyline: Horizon | None = None) -> str:
    grid = "".join([*(f"M{x} 0V90" for x in _AZIMUTHS), *(f"M-180 {y}H180" for y in _ALTITUDES)])
    sides = {-90: say("East"), 0: say("Equator"), 90: say("West")}
    labels = [
        *(_text(x, 14, f"{x}°") for x in _AZIMUTHS),
        *(_text(x, 29, name) for x, name in sides.items()),
        *(_text(-184, 4 - 2 * y, f"{y}°", "end") for y in _ALTITUDES[1:]),
    ]
    alt = escape(say("The sun's paths and the skyline, by azimuth and altitude."))
    sun = '<g class="sun"></g>' if latitude is None else sun_paths(latitude)
    return (
        f'<svg class="sky-chart" viewBox="-210 -200 408 234" role="img" aria-label="{alt}">'
        f'<path class="grid" {_IN_DEGREES} d="{grid}"/>{sun}{_outline(skyline)}'
        f"{''.join(labels)}</svg>"
    )
