"""Drawings of chapter 3: the two instruments of a station."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib._base.language import later, say
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.hardware import STEEL
from solarlib._teaching.figures.pen import TURN, arrow, disc, fill, label, line, polar, sheet
from solarlib._teaching.palette import BEAM, DIFFUSE, MUTED

_WHITE, _BLACK, _EDGE = "#eef0f3", "#111316", "#6b717b"
_SUN = 58  # degrees above the horizon


def _solid(axes: Axes, points: Any, colour: str) -> None:
    axes.fill(*np.transpose(points), facecolor=colour, edgecolor=_EDGE, linewidth=0.9, zorder=3)


def _box(axes: Axes, centre: float, width: float, bottom: float, top: float, colour: str) -> None:
    left, right = centre - width / 2, centre + width / 2
    _solid(axes, [(left, bottom), (right, bottom), (right, top), (left, top)], colour)


def _named(axes: Axes, part: Any, place: Any, name: str) -> None:
    is_left = place[0] < part[0]
    axes.plot(*np.transpose([part, place]), color=MUTED, linewidth=0.7, zorder=5)
    label(
        axes,
        place + np.array([-0.05 if is_left else 0.05, 0]),
        name,
        "right" if is_left else "left",
        11,
    )


def _pyranometer(axes: Axes) -> None:
    _box(axes, 0, 0.22, -1.5, -0.95, STEEL)
    _box(axes, 0, 1.7, -0.95, -0.87, STEEL)
    for foot in (-0.55, 0.55):
        _box(axes, foot, 0.1, -0.87, -0.7, _EDGE)
    _box(axes, 0, 1.3, -0.72, -0.64, STEEL)
    _box(axes, 0, 0.85, -0.64, -0.2, STEEL)
    _solid(axes, [(-0.5, 0), (0.5, 0), (0.95, -0.42), (-0.95, -0.42)], _WHITE)
    for radius in (0.46, 0.3):
        fill(axes, polar(radius, TURN[:61]), DIFFUSE, 0.16)
        line(axes, polar(radius, TURN[:61]), _EDGE, 1)
    _box(axes, 0, 0.36, 0, 0.06, _BLACK)
    for direction in (8, 32, 90, 118, 146, 172):
        arrow(axes, polar(1.4, direction), polar(0.62, direction), DIFFUSE)
    arrow(axes, polar(1.95, _SUN), polar(0.55, _SUN), BEAM, 2.5)
    disc(axes, polar(2.1, _SUN), 0.2)
    _named(axes, (-0.08, 0.03), (-1.1, -0.62), say("Black\nsensor"))
    _named(axes, (0.42, 0.16), (1.15, -0.3), say("Glass\ndomes"))


def _pyrheliometer(axes: Axes, x: float) -> None:
    pivot, along, across = np.array([x, -0.05]), polar(1, _SUN), polar(1, _SUN + 90)

    def tube(start: float, end: float, radius: float, colour: str) -> None:
        corners = ((start, -radius), (end, -radius), (end, radius), (start, radius))
        _solid(axes, [pivot + a * along + b * across for a, b in corners], colour)

    for spread in (-0.7, 0, 0.7):
        line(axes, [(x, -0.8), (x + spread, -1.5)], STEEL, 3)
    _box(axes, x, 0.3, -0.85, -0.55, STEEL)
    _box(axes, x, 0.75, -0.58, 0.1, _WHITE)
    tube(-0.45, 1.05, 0.13, _WHITE)
    tube(-0.6, -0.4, 0.17, _BLACK)
    tube(0.95, 1.15, 0.17, STEEL)
    _solid(axes, polar(0.11, TURN, pivot), STEEL)
    arrow(axes, pivot + 2 * along, pivot + 1.2 * along, BEAM, 2.5)
    disc(axes, pivot + 2.15 * along, 0.2)
    _named(axes, pivot + 0.6 * along, (x + 0.85, 0.3), say("Narrow\ntube"))
    _named(axes, (x + 0.25, -0.42), (x + 0.8, -0.6), say("Sun\ntracker"))


@define(
    "instruments",
    later("A domed pyranometer sees the whole sky; a pyrheliometer's tube, the sun alone."),
    3.2,
)
def _instruments(figure: Figure) -> None:
    axes = sheet(figure, (-2.15, 5.9), (-2.1, 2.15))
    line(axes, [(-2, -1.5), (5.7, -1.5)], MUTED, 1.5)
    _pyranometer(axes)
    _pyrheliometer(axes, 3.8)
    label(axes, (0, -1.85), say("Pyranometer: $G(0)$"))
    label(axes, (3.9, -1.85), say("Pyrheliometer: $B(n)$"))
