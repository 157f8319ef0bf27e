"""An explorer for a page with no kernel: one SVG, and every state worked out beforehand.

The page's script only looks states up. The payload is deflated JSON, in base 64: see
state_table.py. Its lengths are in tenths of a point.
"""

import base64
import json
import re
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from markupsafe import Markup

from app.explorers import runs
from publish.render import state_table
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._html.templates import Macros
from solarlib._teaching import drawing
from solarlib._teaching.explorers import plot
from solarlib._teaching.explorers.definition import (
    NOTHING,
    Control,
    Definition,
    Frame,
    Mark,
    Shape,
    label_html,
)

_HTML = Macros("app/templates/build/explorer.html")
_PER_POINT = 10


def _exact_points(shape: Shape, artist: Any) -> Floats:
    """A shape in the SVG's coordinates, in tenths of a point; NaN stays a gap."""
    figure = artist.figure
    pixels = artist.axes.transData.transform(np.column_stack([np.ravel(part) for part in shape]))
    points = pixels * [1, -1] + [0, figure.bbox.height]
    return points * 72 / figure.dpi * _PER_POINT


def _points(shape: Shape, artist: Any) -> Floats:
    return np.round(_exact_points(shape, artist))


def _runs(points: Floats) -> list[list[int]]:
    return [list(map(int, run)) for run in runs(points)]


def _path_data(runs: Sequence[Sequence[int]], kind: str) -> str:
    """The path for the default state. `pathData` in explorer.js makes the same for the rest."""
    joint = "h0m" if kind == "points" else "l"
    end = {"points": "h0", "area": "z"}.get(kind, "")
    pairs = ([f"{x} {y}" for x, y in zip(run[::2], run[1::2], strict=True)] for run in runs)
    return "".join(f"M{joint.join(run)}{end}" for run in pairs)


def _corners(artist: Any) -> list[float]:
    limits = artist.axes.get_xlim(), artist.axes.get_ylim()
    return _exact_points(limits, artist).round(2).ravel().tolist()


def _placing(wide: Any, artist: Any) -> list[float]:
    """(scale x, scale y, shift x, shift y) to this mark's place in its drawing.

    It starts from the place of the mark `wide` in the wide drawing, or with None from the data.
    """
    corners = artist.axes.get_xlim(), artist.axes.get_ylim()
    before = np.transpose(corners) if wide is None else _points(corners, wide)
    after = _points(corners, artist)
    scale = (after[1] - after[0]) / (before[1] - before[0])
    return np.round([*scale, *(after[0] - scale * before[0])], 5).tolist()


def _path(mark: Mark, artist: Any, shape: Shape, number: int, placing: list[float]) -> Markup:
    scale = 72 / artist.figure.dpi
    left, bottom, width, height = (scale * side for side in artist.axes.bbox.bounds)
    top = scale * artist.figure.bbox.height - bottom - height
    sides = {"x": left, "y": top, "width": width, "height": height}
    box = {name: f"{size:.1f}" for name, size in sides.items()}
    thickness = mark.size * _PER_POINT
    stroke = f"fill:none;stroke:{mark.colour};stroke-width:{thickness:g}"
    style = {
        "area": f"fill:{mark.colour}",
        "line": stroke,
        "dashes": f"{stroke};stroke-dasharray:{3.7 * thickness:g} {1.6 * thickness:g}",
        "points": f"{stroke};stroke-linecap:round",
    }[mark.kind]
    data = _path_data(_runs(_points(shape, artist)), mark.kind)
    style += f";opacity:{mark.opacity}"
    return _HTML.mark(number, box, mark.kind, placing, 1 / _PER_POINT, style, data)


def _payload(definition: Definition, artists: Sequence[plot.MarkArtist]) -> dict[str, Any]:
    def steps(number: int, shape: Shape) -> list[list[int]]:
        points = _points(shape, artists[number])
        if (key := points.tobytes()) not in known:
            known[key] = _runs(points)
        return known[key]

    known: dict[bytes, list[list[int]]] = {}
    return state_table.table(definition, steps, 2)


def options(control: Control) -> dict[str, Any]:
    return {"values": control.values, "shown": [control.show(each) for each in control.values]}


def _control(explorer: str, control: Control, value: Any) -> Markup:
    steps, position = options(control), control.values.index(value)
    held = json.dumps(steps, ensure_ascii=False)
    return _HTML.control(
        explorer, control, label_html(control.label), position, steps["shown"], held
    )


def _laid_out(definition: Definition, width: float) -> tuple[str, list[plot.MarkArtist]]:
    with drawing.canvas(definition.height, width) as figure:
        artists = plot.lay_out(figure, definition)
        for number, artist in enumerate(artists):
            artist.set_gid(f"mark{number}")
        return drawing.to_svg(figure), artists


def on_the_grid(definition: Definition, values: Mapping[str, Any]) -> Definition:
    """A notebook may start an explorer between its steps. That value becomes one more step."""
    controls = [
        control
        if values[control.name] in control.values
        else replace(control, options=tuple(sorted([*control.values, values[control.name]])))
        for control in definition.controls
    ]
    return replace(definition, controls=controls)


def drawings(
    definition: Definition, frame: Frame | None, in_data_units: bool = False
) -> tuple[list[Markup], list[plot.MarkArtist]]:
    """The wide and the narrow SVG, and the marks of the wide one."""
    layouts = [_laid_out(definition, width) for width in (drawing.WIDTH, drawing.NARROW)]
    name, wide_artists, finished = definition.name, layouts[0][1], []
    for identity, (svg, artists) in zip((name, f"{name}-narrow"), layouts, strict=True):
        for number, (mark, artist) in enumerate(zip(definition.marks, artists, strict=True)):
            placing = _placing(None if in_data_units else wide_artists[number], artist)
            path = _path(mark, artist, frame.shapes[number] if frame else NOTHING, number, placing)
            svg = re.sub(rf'<g id="mark{number}"(/>|>.*?</g>)', str(path), svg, count=1)
        finished.append(drawing.for_page(svg, identity, say(definition.alt)))
    return finished, wide_artists


def element(
    definition: Definition,
    values: Mapping[str, Any],
    svg: Markup,
    frame: Frame,
    payload: Any,
    attributes: Mapping[str, Any],
) -> Markup:
    """The `attributes` name the view that reads the payload, and whatever else it needs."""
    name = definition.name
    controls = [_control(name, each, values[each.name]) for each in definition.controls]
    packer = zlib.compressobj(9, memLevel=9, strategy=zlib.Z_FILTERED)  # it suits small numbers
    packed = packer.compress(json.dumps(payload, separators=(",", ":")).encode()) + packer.flush()
    readout = [(label_html(each.label), each.text) for each in frame.readout]
    return _HTML.explorer(
        name, attributes, base64.b64encode(packed).decode(), controls, svg, readout
    )


def render(definition: Definition, values: Mapping[str, Any]) -> tuple[str, str]:
    """The explorer's element, and its drawing again for a phone."""
    definition, frame = on_the_grid(definition, values), definition.compute(**values)
    (wide, narrow), artists = drawings(definition, frame)
    # With these, Python in the page can place a mark, and needs no matplotlib for it.
    attributes = {"data-view": "plain", "data-corners": [_corners(each) for each in artists]}
    return element(
        definition, values, wide, frame, _payload(definition, artists), attributes
    ), narrow
