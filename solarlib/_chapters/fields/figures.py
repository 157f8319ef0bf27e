"""Figures of "A real field"."""

import numpy as np
from matplotlib.figure import Figure

from solarlib import data
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.palette import BEAM, VIOLET
from solarlib.mounts import TwoAxis
from solarlib.simulation import simulate

_JUNE, _DAY = 5, 161
_MINUTES = 2


@define(
    "fading-beam",
    later("The normal beam through a day. The course's is strong at sunrise, and the other fades."),
    3.2,
)
def _fading_beam(figure: Figure) -> None:
    axes, site = figure.subplots(), data.site("Seville")
    hours = np.arange(_MINUTES / 2, 1440, _MINUTES) / 60
    for method, row, name, colour, style in (
        ("course", _JUNE, say("The course's profiles"), VIOLET, "--"),
        ("best", _DAY - 1, say("A beam that fades"), BEAM, "-"),
    ):
        now = simulate(
            latitude=site.latitude, irradiation=site, mount=TwoAxis(), step_minutes=_MINUTES,
            method=method,
        ).instants  # fmt: skip
        normal = ratio(now.horizontal.beam[row], now.sun.up[row])
        axes.plot(hours, normal, style, color=colour, linewidth=2.2, label=name)
    axes.set(xlim=(4, 20), ylim=(0, 800), xticks=range(4, 21, 2))
    axes.set(xlabel=say("Solar time, h"), ylabel=say("Normal beam, W/m²"))
    legend(figure)
