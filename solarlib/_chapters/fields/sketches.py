"""Drawings of "A real field". The rows are seen from their ends, with the equator to the left."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib._base.language import later, say
from solarlib._base.maths import tan
from solarlib._base.types import Floats
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.hardware import SILICON, STEEL
from solarlib._teaching.figures.pen import (
    angle,
    arrow,
    fill,
    ground,
    label,
    line,
    measure,
    polar,
    sheet,
)
from solarlib._teaching.palette import ALBEDO, BEAM, DIFFUSE, MUTED, ROSE, TEAL

_WIDTH, _TILT, _PITCH, _FOOT = 2, 35, 3.6, 0.35


def _row(axes: Axes, left: float) -> tuple[Floats, Floats]:
    """Draw a row on its legs, and return its foot and its top."""
    foot = np.array([left, _FOOT])
    for along in (0.2, 0.8):
        x, y = polar(along * _WIDTH, _TILT, foot)
        line(axes, [(x, 0), (x, y)], STEEL, 2)
    top = polar(_WIDTH, _TILT, foot)
    line(axes, [foot, top], SILICON, 5)
    return foot, top


def _shadow(axes: Axes, altitude: float, title: str) -> None:
    ground(axes, -0.6, 8.2)
    (foot, top), (next_foot, next_top) = _row(axes, 0), _row(axes, _PITCH)
    start, end = (np.array([x + y / tan(altitude), 0]) for x, y in (foot, top))
    fill(axes, [foot, top, end, start], MUTED, 0.3)
    for edge, landing in ((foot, start), (top, end)):
        line(axes, [edge, landing], BEAM, style=":")
        arrow(axes, polar(0.9, 180 - altitude, edge), edge, BEAM)
    measure(axes, start - (0, 0.3), end - (0, 0.3))
    label(axes, (start + end) / 2 - (0, 0.58), r"$x \cdot L$", size=14)
    label(axes, (8.2, 2), title, "right")
    if end[0] - start[0] > _PITCH:
        shaded = 1 - _PITCH / (end[0] - start[0])
        line(axes, [next_foot, next_foot + shaded * (next_top - next_foot)], ROSE, 6)
    else:
        line(axes, [end, start + (_PITCH, 0)], BEAM, 4)
        measure(axes, top + (0, 0.3), next_top + (0, 0.3))
        label(axes, (top + next_top) / 2 + (0, 0.55), "$L$", size=14)


@define(
    "row-shadow",
    later(
        "Under a high sun, a row's shadow is shorter than the pitch, and some ground is lit. Under "
        "a low sun it is longer, and falls on the next row."
    ),
    4.2,
)
def _row_shadow(figure: Figure) -> None:
    _shadow(sheet(figure, (-1, 8.4), (-0.8, 2.4), 211), 52, say("High sun: x < 1"))
    _shadow(sheet(figure, (-1, 8.4), (-0.8, 2.4), 212), 17, say("Low sun: x > 1"))


@define(
    "crossed-strings",
    later(
        "Two rows, an opening to the sky and one to the ground form a parallelogram. Its two "
        "diagonals are the crossed strings."
    ),
    2.3,
)
def _crossed_strings(figure: Figure) -> None:
    axes = sheet(figure, (-0.4, 5.7), (-0.2, 2))
    ground(axes, -0.3, 5.6)
    (foot, top), (own_foot, own_top) = _row(axes, 0), _row(axes, _PITCH)
    fill(axes, [own_foot, own_top, top], DIFFUSE, 0.18)
    line(axes, [top, own_top], DIFFUSE, 2, "--")
    line(axes, [foot, own_foot], ALBEDO, 2, "--")
    line(axes, [own_foot, top], ROSE, 2)
    line(axes, [own_top, foot], TEAL, 2)
    angle(axes, own_top, 0.75, (180, 180 + _TILT), "")
    label(axes, own_top + (-1, -0.11), r"$\beta$", size=13)
    label(axes, (top + own_top) / 2 + (0, 0.25), say("Opening to the sky, L"))
    label(axes, (2.45, 0.17), say("Opening to the ground, L"))
    label(axes, (2.35, 1.27), "$d_1$", size=14)
    label(axes, (2, 0.58), "$d_2$", size=14)
    label(axes, (4.75, 0.8), "$W$", size=14)
