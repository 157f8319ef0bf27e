"""Draw an explorer's fixed parts once, with an empty artist for each mark."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from solarlib._base.calendar import month_letters
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._teaching import drawing
from solarlib._teaching.explorers.definition import Definition, Shape
from solarlib._teaching.palette import MONTH_LETTERS

MarkArtist = Line2D | Polygon


def _in_readers_language(setup: Mapping[str, Any]) -> dict[str, Any]:
    said = dict(setup)
    for key in said.keys() & {"title", "xlabel", "ylabel"}:
        said[key] = say(said[key])
    for key in said.keys() & {"xticklabels", "yticklabels"}:
        labels = list(said[key])
        said[key] = month_letters() if labels == MONTH_LETTERS else list(map(say, labels))
    return said


def lay_out(figure: Figure, definition: Definition) -> list[MarkArtist]:
    grid = {"nrows": len(definition.panels), **definition.grid}
    panels = figure.subplots(squeeze=False, **grid).ravel()
    for axes, panel in zip(panels, definition.panels, strict=True):
        if panel.backdrop:
            panel.backdrop(axes)
        axes.set(**_in_readers_language(panel.setup))
    artists: list[MarkArtist] = []
    for mark in definition.marks:
        axes = panels[mark.panel]
        style: dict[str, Any] = {
            "color": mark.colour,
            "label": say(mark.label),
            "alpha": mark.opacity,
            "zorder": 2.4,
        }
        if mark.kind == "area":
            artists.append(axes.add_patch(Polygon(np.empty((0, 2)), linewidth=0, **style)))
        elif mark.kind == "points":
            artists += axes.plot([], [], "o", markersize=mark.size, markeredgewidth=0, **style)
        else:
            dashes = "--" if mark.kind == "dashes" else "-"
            artists += axes.plot([], [], dashes, linewidth=mark.size, **style)
    labels = [label for axes in panels for label in axes.get_legend_handles_labels()[1]]
    longest = max(map(len, labels), default=1)
    drawing.legend(figure, columns=2 if longest > 16 or len(labels) == 4 else 3)
    drawing.fix_layout(figure)  # the axes must stay put while the marks move
    return artists


def move(artists: Sequence[MarkArtist], shapes: Sequence[Shape]) -> None:
    for artist, (x, y) in zip(artists, shapes, strict=True):
        if isinstance(artist, Polygon):
            artist.set_xy(np.column_stack([np.ravel(x), np.ravel(y)]))
        else:
            artist.set_data(np.ravel(x), np.ravel(y))


def make_room(artists: Sequence[MarkArtist], definition: Definition) -> bool:
    """Widen the axes for a state that they do not hold, and say whether any has changed.

    They hold every state of the site. With a kernel, a slider can go further.
    """
    has_changed = False
    for number, panel in enumerate(definition.panels):
        own = [a for a, mark in zip(artists, definition.marks, strict=True) if mark.panel == number]
        if not own or "aspect" in panel.setup:  # a sketch may run off its edge
            continue
        axes: Any = own[0].axes
        points = np.vstack([a.get_xy() if isinstance(a, Polygon) else a.get_xydata() for a in own])
        for name, values in zip(("xlim", "ylim"), points.T, strict=True):
            limits = _holding(panel.setup[name], values[np.isfinite(values)])
            has_changed |= limits != getattr(axes, f"get_{name}")()
            axes.set(**{name: limits})
    return has_changed


def _holding(limits: tuple[float, float], values: Floats) -> tuple[float, float]:
    """Limits grow by whole quarters, so that the axes do not shift at every move."""
    low, high = limits
    quarter = (high - low) / 4
    below, above = low - values.min(initial=low), values.max(initial=high) - high
    return (
        low - quarter * math.ceil(round(below / quarter, 6)),
        high + quarter * math.ceil(round(above / quarter, 6)),
    )
