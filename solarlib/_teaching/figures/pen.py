"""Strokes for sketches. A point is a pair, and a direction is in degrees from the right."""

import re
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats, Numbers
from solarlib._teaching.palette import ANGLES, BEAM, INK, MUTED

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ", "phi": "φ", "psi": "ψ",
    "omega": "ω",
}  # fmt: skip


def sheet(figure: Figure, xlim: Any, ylim: Any, position: int = 111) -> Axes:
    axes = figure.add_subplot(position, xlim=xlim, ylim=ylim, aspect="equal")
    axes.set_axis_off()
    return axes


def polar(radius: float, direction: Numbers, centre: Any = (0, 0)) -> Floats:
    return np.add(centre, radius * np.stack([cos(direction), sin(direction)], axis=-1))


def line(axes: Axes, points: Any, colour: str = INK, width: float = 1.2, style: str = "-") -> None:
    axes.plot(*np.transpose(points), style, color=colour, linewidth=width)


def arrow(axes: Axes, start: Any, end: Any, colour: str = INK, width: float = 1.5) -> None:
    style = {"arrowstyle": "-|>", "color": colour, "linewidth": width, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", end, start, arrowprops=style, annotation_clip=False)


def measure(axes: Axes, start: Any, end: Any) -> None:
    """Mark a length, with an arrowhead at each end."""
    style = {"arrowstyle": "<|-|>", "color": INK, "linewidth": 1, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", end, start, arrowprops=style, annotation_clip=False)


def label(axes: Axes, point: Any, text: str, align: str = "center", size: float = 12) -> None:
    axes.text(point[0], point[1], text, ha=align, va="center", fontsize=size)


def fill(axes: Axes, points: Any, colour: str, opacity: float = 0.25) -> None:
    axes.add_patch(Polygon(points, color=colour, alpha=opacity, linewidth=0))


def disc(axes: Axes, centre: Any, radius: float, colour: str = BEAM, opacity: float = 1) -> None:
    axes.add_patch(Circle(centre, radius, color=colour, alpha=opacity, linewidth=0))


def angle(axes: Axes, centre: Any, radius: float, span: Any, text: str, gap: float = 0.2) -> None:
    """It has the colour that its symbol has in the scenes."""
    symbol = re.sub(r"\\([a-z]+)", lambda name: _GREEK.get(name[1], ""), text)
    colour = ANGLES.get(re.sub("[${}]", "", symbol), INK)
    line(axes, polar(radius, np.linspace(span[0], span[1], 30), centre), colour, 1.4)
    x, y = polar(radius + gap, np.mean(span), centre)
    axes.text(x, y, text, ha="center", va="center", fontsize=14, color=colour)


def ground(axes: Axes, left: float, right: float) -> None:
    line(axes, [(left, 0), (right, 0)], MUTED, 1.5)
    fill(axes, [(left, 0), (right, 0), (right, -0.12), (left, -0.12)], MUTED)


def perspective(equator: Numbers, west: Numbers, up: Numbers) -> Floats:
    """A view from the east and above: the equator's side is to the left, and west is away."""
    equator, west, up = np.broadcast_arrays(equator, west, up)
    return np.stack(
        [-0.97 * equator + 0.25 * west, 0.1 * equator + 0.38 * west + 0.92 * up], axis=-1
    )


TURN = np.linspace(0, 360, 121)
