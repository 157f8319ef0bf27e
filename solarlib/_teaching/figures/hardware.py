"""Modules, posts and shadows for a sketch, seen from the equator's side and the east.

A point is its distances to the east, towards the pole and up, in metres.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats
from solarlib._teaching.palette import ALBEDO, INK

SILICON, STEEL, _GRID = "#2f55a4", "#9aa1ab", "#a9bfe8"
_TURN, _RISE = 38, 17  # of the camera, in degrees
_RAY = np.array([-0.95, 0.75, -1])  # of a morning sun
_MODULE, _CELLS = np.array([1.0, 1.7]), (4, 6)
_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2

_SHADOW = "#000814"  # darker than the lawn in either theme


def seen(points: Any) -> Floats:
    east, pole, up = np.moveaxis(np.asarray(points, float), -1, 0)
    away = pole * cos(_TURN) - east * sin(_TURN)
    across = east * cos(_TURN) + pole * sin(_TURN)
    return np.stack([across, up * cos(_RISE) + away * sin(_RISE)], axis=-1)


def _on_the_ground(points: Any) -> Floats:
    points = np.asarray(points, float)
    return seen(points + points[..., 2:] * _RAY)


def lawn(axes: Axes, east: Any, pole: Any) -> None:
    corners = [(east[i], pole[j], 0) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
    axes.fill(*seen(corners).T, color=ALBEDO, alpha=0.3, linewidth=0, zorder=0)


def bar(axes: Axes, start: Any, end: Any, width: float = 2.5) -> None:
    """Draw a post or a tube, and its shadow."""
    shadow = _on_the_ground([start, end]).T
    axes.plot(*shadow, color=_SHADOW, alpha=0.3, linewidth=0.7 * width, zorder=1)
    axes.plot(*seen([start, end]).T, color=STEEL, linewidth=width, solid_capstyle="round", zorder=2)


def axis(axes: Axes, start: Any, end: Any) -> None:
    axes.plot(*seen([start, end]).T, "--", color=INK, linewidth=1.1, zorder=2)


@dataclass(frozen=True)
class Array:
    """Modules in `columns` and `rows` around a `centre`, at a `tilt` and an `azimuth`."""

    centre: tuple[float, float, float]
    tilt: float
    azimuth: float
    columns: int
    rows: int = 1

    def at(self, places: Any) -> Floats:
        """Give the points that lie so many modules along it and up its slope from its centre."""
        along = [cos(self.azimuth), -sin(self.azimuth), 0]
        level = cos(self.tilt)
        upwards = [level * sin(self.azimuth), level * cos(self.azimuth), sin(self.tilt)]
        return self.centre + (np.asarray(places) * _MODULE) @ np.array([along, upwards])

    def draw(self, axes: Axes) -> None:
        size = np.array([self.columns, self.rows])
        outline = self.at(_SQUARE * size)
        axes.fill(*_on_the_ground(outline).T, color=_SHADOW, alpha=0.3, linewidth=0, zorder=1)
        axes.fill(*seen(outline).T, color=SILICON, linewidth=0, zorder=3)
        for parts, colour, width in ((_CELLS, _GRID, 0.3), ((1, 1), "#dfe3ea", 1.1)):
            lines = []
            for side, count in enumerate(size * parts):
                for share in np.linspace(-0.5, 0.5, count + 1):
                    ends = np.roll([(share, -0.5), (share, 0.5)], side, axis=1) * size
                    lines += [*seen(self.at(ends)), (np.nan, np.nan)]
            axes.plot(*np.transpose(lines), color=colour, linewidth=width, zorder=4)
