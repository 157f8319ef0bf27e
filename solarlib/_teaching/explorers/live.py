"""An explorer as ipywidgets, which call solarlib on every move."""

import io
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import ipywidgets
import numpy as np
from PIL import Image

from solarlib._base import language
from solarlib._base.language import say
from solarlib._html.tables import RESULTS
from solarlib._teaching import drawing
from solarlib._teaching.explorers import plot
from solarlib._teaching.explorers.definition import REGISTRY, Control, Definition, Shape, label_html
from solarlib._teaching.explorers.map_definition import LATITUDE, LONGITUDE, MapDefinition
from solarlib._teaching.scenes.definition import Scene

_SWEEP_MS, _SHORTEST_STEP_MS = 12_000, 150


def _options(control: Control, value: Any) -> list[tuple[str, Any]]:
    return [(control.show(option), option) for option in control.fine_values(value)]


def _input(control: Control, value: Any) -> ipywidgets.Widget:
    kind = ipywidgets.Dropdown if control.is_menu else ipywidgets.SelectionSlider
    widget = kind(
        options=_options(control, value),
        value=value,
        description=label_html(control.label),
        style={"description_width": "13em"},
        layout={"width": "100%", "max_width": "640px"},
    )
    widget.description_allow_html = True  # ipywidgets 7 always allows it, and takes no argument
    return widget


class _Painter:
    """Repaints the marks over a saved background, which is several times faster than a draw."""

    def __init__(self, definition: Definition) -> None:
        self.definition, self._background = definition, None
        with drawing.canvas(definition.height) as self.figure:
            self._artists = plot.lay_out(self.figure, definition)
        for artist in self._artists:
            artist.set_animated(True)  # so that a full draw leaves it out

    def png(self, shapes: Sequence[Shape]) -> bytes:
        surface: Any = self.figure.canvas
        plot.move(self._artists, shapes)
        if plot.make_room(self._artists, self.definition) or self._background is None:
            with drawing.style():
                surface.draw()
            self._background = surface.copy_from_bbox(self.figure.bbox)
        surface.restore_region(self._background)
        for artist in self._artists:
            self.figure.draw_artist(artist)
        png = io.BytesIO()
        pixels = Image.fromarray(np.asarray(surface.buffer_rgba())).convert("RGB")
        pixels.save(png, "png", compress_level=1)
        return png.getvalue()

    def in_first_panel(self, x: float, y: float) -> tuple[float, float] | None:
        """What lies at these shares of the picture's width and height, if that panel is there."""
        axes: Any = self._artists[0].axes
        pixel = self.figure.transFigure.transform((x, y))
        return (
            tuple(axes.transData.inverted().transform(pixel))
            if axes.bbox.contains(*pixel)
            else None
        )


@lru_cache(maxsize=16)
def _painters(name: str, code: str) -> dict[tuple[str, ...], _Painter]:
    """One for each choice in a map's menus. All are drawn at the start, so that none lags."""
    definition, painters = REGISTRY[name], {}
    menus = {menu.name: menu.values for menu in definition.backdrop_menus()}
    shapes = definition.compute(**definition.defaults).shapes
    with language.using(code):
        for choices in itertools.product(*menus.values()):
            painters[choices] = _Painter(definition.at(dict(zip(menus, choices, strict=True))))
            painters[choices].png(shapes)
    return painters


class _Live:
    def __init__(self, definition: Definition, start: Mapping[str, Any]) -> None:
        self.definition, self._is_paused = definition, False
        self._language = language.current()
        self._controls = definition.at(start).controls
        self.inputs = {
            control.name: _input(control, start[control.name]) for control in self._controls
        }
        self.picture, self.readout = self._picture(), ipywidgets.HTML()
        self.picture.layout.max_width = "660px"
        for widget in self.inputs.values():
            widget.observe(self._update, "value")
        self._update()

    def _picture(self) -> Any:
        # Only a scene or a map loads anywidget, so the other explorers work where it is missing.
        if isinstance(self.definition, Scene):
            from solarlib._teaching.scenes.widget import Turnable

            return Turnable(self.definition)
        if isinstance(self.definition, MapDefinition):
            from solarlib._teaching.explorers.pointer import Pointer

            return Pointer(say(self.definition.alt), self._point)
        return ipywidgets.Image(format="png")

    @property
    def _values(self) -> dict[str, Any]:
        return {name: widget.value for name, widget in self.inputs.items()}

    @property
    def _painter(self) -> _Painter:
        choices = tuple(self._values[menu.name] for menu in self.definition.backdrop_menus())
        return _painters(self.definition.name, self._language)[choices]

    @contextmanager
    def _paused(self) -> Iterator[None]:
        """Several inputs change as one."""
        self._is_paused = True
        try:
            yield
        finally:
            self._is_paused = False

    def _follow_spans(self) -> None:
        """A map's sliders cover its region. A point outside the new region goes back home."""
        values, controls = self._values, self.definition.at(self._values).controls
        spans = {
            new: new.span
            for old, new in zip(self._controls, controls, strict=True)
            if new.span and new.span != old.span
        }
        is_inside = all(span.low <= values[c.name] <= span.high for c, span in spans.items())
        with self._paused():
            for control in spans:
                value = values[control.name] if is_inside else control.default
                self.inputs[control.name].options = _options(control, value)
                self.inputs[control.name].value = value
        self._controls = controls

    def _point(self, x: float, y: float) -> None:
        if place := self._painter.in_first_panel(x, y):
            with self._paused():
                for name, degrees in zip((LONGITUDE, LATITUDE), place, strict=True):
                    steps = np.array([value for _, value in self.inputs[name].options])
                    self.inputs[name].index = int(np.abs(steps - degrees).argmin())
            self._update()

    def _update(self, _change: object = None) -> None:
        if self._is_paused:
            return
        self._follow_spans()
        frame = self.definition.compute(**self._values)
        if isinstance(self.definition, Scene):
            self.picture.show(frame.shapes)
        else:
            self.picture.value = self._painter.png(frame.shapes)
        readings = [(label_html(each.label), each.text) for each in frame.readout]
        self.readout.value = RESULTS.readout(readings)


def _player(control: Control, slider: Any) -> list[ipywidgets.Widget]:
    """It skips steps, so that a year takes no longer than a day."""
    last = len(slider.options) - 1
    step = math.ceil(last * _SHORTEST_STEP_MS / _SWEEP_MS)
    play = ipywidgets.Play(value=slider.index, max=last, step=step, interval=_SHORTEST_STEP_MS)
    ipywidgets.link((play, "value"), (slider, "index"))
    return [ipywidgets.HTML(label_html(control.label)), play]


def build(definition: Definition, start: Mapping[str, Any]) -> ipywidgets.VBox:
    live = _Live(definition, start)
    times = [control for control in definition.controls if control.is_time]
    buttons = [each for control in times for each in _player(control, live.inputs[control.name])]
    players = [ipywidgets.HBox(buttons)] if buttons else []
    return ipywidgets.VBox([*live.inputs.values(), *players, live.picture, live.readout])
