"""Drawings of chapter 4: how a plane meets the beam, and how much sky it sees."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.hardware import SILICON
from solarlib._teaching.figures.pen import (
    angle,
    arrow,
    disc,
    fill,
    label,
    line,
    measure,
    polar,
    sheet,
)
from solarlib._teaching.palette import ALBEDO, BEAM, DIFFUSE, MUTED

_ZENITH, _TILT = 58, 35


def _beam_on(axes: Axes, tilt: float, symbol: str, result: str) -> None:
    """Draw a beam of unit width from the left, and the length of plane that it covers."""
    towards = polar(1, 90 + _ZENITH)
    ends = polar(0.5 / float(cos(_ZENITH - tilt)), np.array([tilt, tilt + 180]))
    starts = [end + (1.9 - end @ towards) * towards for end in ends]
    fill(axes, [*ends, *starts[::-1]], BEAM, 0.22)
    for start, end in zip(starts, ends, strict=True):
        arrow(axes, start, end, BEAM)
    line(axes, polar(1.25, np.array([tilt, tilt + 180])), MUTED, 2)
    line(axes, ends, SILICON if tilt else ALBEDO, 5)
    measure(axes, *starts)
    label(axes, 2.2 * towards, "$B(n)$", size=13)
    line(axes, [(0, 0), 1.9 * towards], MUTED, style=":")
    arrow(axes, (0, 0), polar(1.75, 90 + tilt))
    angle(axes, (0, 0), 1.1, (90 + tilt, 90 + _ZENITH), symbol, 0.28)
    label(axes, (-0.4, -1.05), result, size=13)


@define(
    "beam-projection",
    later(
        "The same beam covers a long stretch of the horizontal, and a shorter one of a plane that "
        "is tilted towards it."
    ),
    2.7,
)
def _beam_projection(figure: Figure) -> None:
    level, tilted = (sheet(figure, (-2.3, 1.35), (-1.25, 1.85), place) for place in (121, 122))
    _beam_on(level, 0, r"$\theta_{zs}$", r"$B(0) = B(n)\,\cos\theta_{zs}$")
    _beam_on(tilted, _TILT, r"$\theta_s$", r"$B(\beta, \alpha) = B(n)\,\cos\theta_s$")
    line(tilted, [(0, 0), (1.2, 0)], MUTED, style="--")
    angle(tilted, (0, 0), 0.8, (0, _TILT), r"$\beta$")


@define("sky-view", later("A tilted plane sees a wedge of sky and a smaller wedge of ground."), 3.6)
def _sky_view(figure: Figure) -> None:
    axes, normal = sheet(figure, (-3.1, 2.9), (-1.25, 2.35)), 90 + _TILT
    for span, colour, opacity in (
        ((_TILT, 180), DIFFUSE, 0.25),
        ((180, 180 + _TILT), ALBEDO, 0.3),
        ((0, _TILT), MUTED, 0.2),
        ((150, 164), BEAM, 0.35),
    ):
        fill(axes, [(0, 0), *polar(2, np.linspace(*span))], colour, opacity)
    disc(axes, polar(1.85, 157), 0.13)
    line(axes, [(-2.3, 0), (2.3, 0)], MUTED)
    line(axes, polar(2, np.array([_TILT, 180 + _TILT])), style="--")
    line(axes, polar(0.5, np.array([_TILT, 180 + _TILT])), SILICON, 6)
    arrow(axes, (0, 0), polar(2.2, normal))
    angle(axes, (0, 0), 0.85, (0, _TILT), r"$\beta$", 0.16)
    angle(axes, (0, 0), 0.65, (_TILT, normal), r"$-90^\circ$", 0.2)
    angle(axes, (0, 0), 0.8, (normal, 180), "")
    label(axes, (-1.33, 0.15), r"$90^\circ - \beta$", size=13)
    label(axes, polar(2.4, normal), say("Normal"))
    label(axes, (0.25, 1.5), say("Sky in view"))
    label(axes, (1.55, 0.35), say("Hidden"))
    label(axes, (-1.35, -0.33), say("Ground"))
    label(axes, (-1.9, 0.95), say("Circumsolar"), "right", 11)
