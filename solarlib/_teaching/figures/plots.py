"""Kinds of plot that several figures use."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from solarlib._base.language import say
from solarlib._base.types import Numbers
from solarlib._teaching.palette import INK, VIOLET


def dots(
    axes: Axes, x: Numbers, y: Numbers, colour: str = VIOLET, label: str = "", size: float = 3.5
) -> None:
    axes.plot(x, y, "o", color=colour, markersize=size, markeredgewidth=0, alpha=0.75, label=label)


def agreement(axes: Axes, top: float) -> None:
    axes.plot([0, top], [0, top], "--", color=INK, linewidth=1, label=say("Perfect agreement"))
    axes.set(xlim=(-0.01 * top, top), ylim=(0, top))


def contours(
    axes: Axes, x: Numbers, y: Numbers, z: Numbers, levels: Sequence[float], colour: str
) -> None:
    """Labelled lines over a tint that deepens with the value, which reads on either theme."""
    tints = [to_rgba(colour, alpha) for alpha in np.linspace(0.03, 0.5, len(levels) + 1)]
    axes.contourf(x, y, z, levels, colors=tints, extend="both")
    lines = axes.contour(x, y, z, levels, colors=INK, linewidths=0.6)
    # Each label goes where its line is furthest from the plotted points and from the frame.
    axes.figure.canvas.draw()
    taken = [axes.transData.transform(line.get_xydata()) for line in axes.lines]
    (left, bottom), (right, top) = axes.bbox.get_points()
    for path in lines.get_paths():
        spots = axes.transData.transform(path.vertices)
        if len(spots):
            room = np.min([*(spots - (left, bottom)).T, *((right, top) - spots).T], axis=0)
            for points in taken:
                room = np.minimum(room, np.linalg.norm(spots - points[0], axis=1) / 2.5)
            taken.append(spots[[room.argmax()]])
            axes.clabel(
                lines, fmt="%g %%", fontsize=11, manual=np.array(path.vertices)[[room.argmax()]]
            )
    axes.grid(False)
