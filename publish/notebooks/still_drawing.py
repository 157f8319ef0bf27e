"""A figure or an explorer as a PNG."""

import base64
import io
import re
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from PIL import Image

from solarlib._chapters import catalogue
from solarlib._teaching import drawing
from solarlib._teaching.explorers import plot
from solarlib._teaching.figures import picture
from solarlib._teaching.figures.definition import Definition
from solarlib._teaching.palette import PAPER
from solarlib._teaching.scenes import projection
from solarlib._teaching.scenes.definition import Scene

# PNG, because JupyterLab refuses to show SVG in a notebook that the reader has not run.
SIZE = {"width": 600}
_DPI, _COLOURS = 150, 128


def _png(figure: Figure) -> str:
    full, small = io.BytesIO(), io.BytesIO()
    figure.savefig(full, format="tiff", dpi=_DPI)  # the quickest to write and to read again
    Image.open(full).convert("RGB").quantize(_COLOURS, Image.Quantize.FASTOCTREE).save(small, "png")
    return base64.b64encode(small.getvalue()).decode()


def of_figure(definition: Definition) -> str:
    with picture.drawn(definition, ()) as figure:
        return _png(figure)


def of_picture(shown: picture.Picture) -> str:
    """Quicker than `of_figure`, since it has been laid out already."""
    with drawing.style():
        shown.figure.set_layout_engine(None)
        return _png(shown.figure)


def _paint(axes: Axes, stroke: projection.Stroke) -> None:
    runs = [run[:, :2] for run in stroke.runs]
    look: dict[str, Any] = {"color": stroke.colour, "alpha": stroke.opacity, "zorder": 1}
    if all(len(run) == 1 for run in runs):
        dots = np.reshape(runs, (-1, 2))
        axes.plot(*dots.T, "o", markersize=stroke.width, markeredgewidth=0, **look)
        return
    outline = Path.make_compound_path(*map(Path, runs))
    look |= {"fill": not stroke.width, "linestyle": "--" if stroke.is_dashed else "-"}
    axes.add_patch(PathPatch(outline, linewidth=stroke.width, **look))


def _of_scene(scene: Scene, values: dict[str, Any]) -> str:
    seen = projection.project(scene, scene.compute(**values).shapes, 72 * drawing.WIDTH)
    right, down = seen.width / 2, seen.height / 2
    with drawing.canvas(seen.height / 72) as figure:
        figure.set_layout_engine(None)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-right, right), ylim=(down, -down))
        axes.set_axis_off()
        for stroke in seen.strokes:
            _paint(axes, stroke)
        for label in seen.labels:
            axes.text(
                label.x, label.y, re.sub(r"_(\w+)", r"$_{\1}$", label.text), color=label.colour,
                size=projection.FONT, ha="center", va="center",
                path_effects=[withStroke(linewidth=3, foreground=PAPER)],
            )  # fmt: skip
        return _png(figure)


def of_explorer(name: str, values: dict[str, Any]) -> str:
    definition = catalogue.explorer(name).at(values)
    if isinstance(definition, Scene):
        return _of_scene(definition, values)
    with drawing.canvas(definition.height) as figure:
        artists = plot.lay_out(figure, definition)
        plot.move(artists, definition.compute(**values).shapes)
        plot.make_room(artists, definition)
        return _png(figure)
