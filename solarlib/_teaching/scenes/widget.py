"""A scene in a notebook. The kernel sends its points, and the browser turns them."""

import json
from collections.abc import Sequence
from importlib import resources

import anywidget
import traitlets

from solarlib._base.language import say
from solarlib._teaching import drawing
from solarlib._teaching.scenes import projection, svg
from solarlib._teaching.scenes.definition import Runs, Scene, as_steps

_FOLDER = resources.files("solarlib._teaching.scenes")


class Turnable(anywidget.AnyWidget):
    """`value` is the shapes, as JSON."""

    _esm = "\n".join((_FOLDER / name).read_text("utf-8") for name in ("scene.js", "widget.js"))
    value = traitlets.Bytes().tag(sync=True)
    svg = traitlets.Unicode().tag(sync=True)
    description = traitlets.Dict().tag(sync=True)

    def __init__(self, scene: Scene) -> None:
        width = 72 * drawing.WIDTH
        empty = projection.Picture(width, *projection.frame_of(scene.camera, width), (), ())
        super().__init__(svg=svg.drawn(empty, say(scene.alt)), description=scene.description())

    def show(self, shapes: Sequence[Runs]) -> None:
        self.value = json.dumps(list(map(as_steps, shapes))).encode()
