"""A scene as flat strokes, for its still pictures. scene.js does the same as it is turned."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib._base.language import say
from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats
from solarlib._teaching.palette import INK
from solarlib._teaching.scenes.definition import Camera, Part, Runs, Scene

FONT = 13  # points, as are all sizes here
_TALLEST = 300  # so that it fills a slide
_FAINT, _WEDGE = 0.22, 0.25
_BACK_OF_A_MODULE, _CELL_LINE = "#aab2bd", "#dfe7f5"
_CELL = 0.17  # in the scene's units


@dataclass(frozen=True)
class Stroke:
    """With no width it is filled. A run of one point is a dot."""

    runs: Sequence[Floats]
    colour: str
    width: float = 0
    opacity: float = 1
    is_dashed: bool = False


@dataclass(frozen=True)
class Label:
    text: str
    colour: str
    x: float
    y: float


@dataclass(frozen=True)
class Picture:
    """Its origin is in its middle, and y runs down."""

    width: float
    height: float
    scale: float
    strokes: Sequence[Stroke]
    labels: Sequence[Label]


def frame_of(camera: Camera, width: float) -> tuple[float, float]:
    """The height of a picture of that width, and its points for each of the scene's units."""
    scale = round(min(width / camera.across, _TALLEST / camera.up) / 2)
    return round(2 * camera.up * scale), scale


def _zoom(camera: Camera) -> float:
    near_edge = float(camera.reach * abs(sin(camera.rise)) + camera.aim * cos(camera.rise))
    return camera.up / max(near_edge, camera.up)


def _seen(part: Part, run: Floats, camera: Camera, scale: float) -> Floats:
    """Right, down, and towards the reader."""
    if part.place == "flat":
        return run * [scale, -scale, 0]
    turn, rise = camera.turn, camera.rise
    axes: list[Any] = [
        (-cos(turn), sin(turn), 0),
        (sin(rise) * sin(turn), sin(rise) * cos(turn), -cos(rise)),
        (cos(rise) * sin(turn), cos(rise) * cos(turn), sin(rise)),
    ]
    return _zoom(camera) * scale * (run - [0, 0, camera.aim]) @ np.transpose(axes)


def _area(run: Floats) -> float:
    following = np.roll(run, -1, axis=0)
    return float(np.sum(run[:, 0] * following[:, 1] - run[:, 1] * following[:, 0]))


def _filled(runs: Runs, colour: str, opacity: float) -> Stroke:
    """All go the same way round, or their overlaps would be holes."""
    return Stroke([run if _area(run) > 0 else run[::-1] for run in runs], colour, 0, opacity)


def _head(run: Floats, width: float) -> Floats:
    tip, step = run[-1, :2], (run[-1] - run[-2])[:2]
    back = -step / (np.hypot(*step) or 1) * (5 + 2 * width)
    side = 0.4 * np.array([-back[1], back[0]])
    return np.array([tip - 0.3 * back, tip + 0.7 * back + side, tip + 0.7 * back - side])


def _night(light: Floats, scale: float) -> Floats:
    """Between the edge of the day and the globe's rim."""
    bearing, turns = np.arctan2(light[1], light[0]), np.linspace(0, 180, 37)
    along = np.r_[-light[2] * sin(turns), -scale * sin(turns)]
    aside = scale * np.r_[cos(turns), -cos(turns)]
    turned = (along + 1j * aside) * np.exp(1j * bearing)
    return np.column_stack([turned.real, turned.imag])


def _cell_lines(corners: Floats, scale: float) -> list[Floats]:
    lines = []
    for start, end, far in (corners[[0, 1, 3]], corners[[0, 3, 1]]):
        count = round(float(np.linalg.norm(end - start)) / scale / _CELL)
        feet = (start + (end - start) * step / count for step in range(count + 1))
        lines += [np.array([foot, foot + far - start]) for foot in feet]
    return lines


def _in_sight(runs: Runs, scale: float) -> list[Floats]:
    """The stretches that the globe does not hide."""
    stretches = []
    for run in runs:
        is_seen = (run[:, 2] >= 0) | (np.hypot(run[:, 0], run[:, 1]) > 1.01 * scale)
        ends = np.flatnonzero(np.diff(is_seen, prepend=False, append=False)).reshape(-1, 2)
        stretches += [run[start:end] for start, end in ends]
    return stretches


def _rounded(angle: Floats) -> Floats:
    """A page stores few points of an arc. This puts another between each two."""
    vertex, spokes = angle[0], angle[1:] - angle[0]
    doubled = np.repeat(spokes, 2, axis=0)
    sums = doubled[:-1] + doubled[1:]
    directions = sums / np.linalg.norm(sums, axis=1, keepdims=True)
    return np.vstack([vertex, vertex + np.linalg.norm(spokes[0]) * directions])


def _strokes(part: Part, runs: Runs, scale: float) -> Iterator[Stroke]:
    kind, colour = part.kind, part.colour
    runs = [run for run in runs if len(run)]
    if not runs or kind == "text":
        return
    if kind == "face":
        yield _filled(runs, colour, part.opacity)
    elif kind == "globe":
        yield Stroke(runs, colour, 2 * scale, part.opacity)
    elif kind == "night":
        yield _filled([_night(runs[0][0], scale)], colour, part.opacity)
    elif kind == "module":
        yield _filled(runs, colour if _area(runs[0]) < 0 else _BACK_OF_A_MODULE, part.opacity)
        yield Stroke(_cell_lines(runs[0], scale), _CELL_LINE, part.size, 0.7)
    else:
        if kind == "angle":
            runs = [_rounded(_rounded(run)) for run in runs]
            yield _filled(runs, colour, _WEDGE)
            runs = [run[1:] for run in runs]
        if kind in ("dots", "pattern"):
            runs = [point[None] for run in runs for point in run]
        if part.place == "on_globe":
            if kind != "pattern":
                yield Stroke(runs, colour, part.size, _FAINT * part.opacity, kind == "dashes")
            runs = _in_sight(runs, scale)
        yield Stroke(runs, colour, part.size, part.opacity, kind == "dashes")
        if kind == "arrow":
            yield _filled([_head(run, part.size) for run in runs], colour, part.opacity)


def _among_modules(shown: Sequence[tuple[Part, Runs]]) -> Iterator[tuple[Part, Runs]]:
    """The modules are parallel, so the one whose plane is furthest off is painted first."""
    modules = next(runs for part, runs in shown if part.kind == "module")
    first = modules[0]
    normal = np.cross(first[3] - first[0], first[1] - first[0])
    is_front = normal[2] > 0
    distances = [run[0] @ normal * (1 if is_front else -1) for run in modules]
    for number in np.argsort(distances):
        for part, runs in shown if is_front else shown[::-1]:
            count = len(runs) // len(modules)
            yield part, runs[number * count : (number + 1) * count]


def _in_order(shown: Sequence[tuple[Part, Runs]]) -> list[tuple[Part, Runs]]:
    solid = [i for i, (part, _) in enumerate(shown) if part.place in ("behind", "module", "before")]
    if not solid:
        return list(shown)
    start, end = solid[0], solid[-1] + 1
    return [*shown[:start], *_among_modules(shown[start:end]), *shown[end:]]


def _anchor(part: Part, run: Floats) -> Floats:
    """An angle's name stands outside its arc, a dot's above it, and a line's at its end."""
    if part.kind == "angle":
        point, inner = run[len(run) // 2, :2], run[0, :2]
    elif part.kind == "text":
        return run[-1, :2]
    elif part.kind == "dots":
        return run[-1, :2] - [0, (part.size + FONT) / 2 + 3]
    else:
        point, inner = run[-1, :2], run[-2, :2]
    return point + FONT * (point - inner) / (np.hypot(*(point - inner)) or 1)


def _half_width(text: str) -> float:
    return 0.32 * FONT * len(text.replace("_", "")) + 2


def _labels(shown: Sequence[tuple[Part, Runs]], width: float, height: float) -> list[Label]:
    """Each stays inside the picture, and moves up or down until it is clear of the earlier ones."""
    placed: list[Label] = []
    for part, runs in shown:
        if not (part.text and len(runs)):
            continue
        text, (x, wanted) = say(part.text), _anchor(part, runs[0])
        half = _half_width(text)
        x = np.clip(x, half - width / 2, width / 2 - half)
        near = [each.y for each in placed if abs(each.x - x) < half + _half_width(each.text)]
        tries = (wanted + way * step for step in range(0, int(height), 2) for way in (-1, 1))
        inside = (y for y in tries if abs(y) <= height / 2 - FONT * 0.7)
        y = next((y for y in inside if all(abs(y - other) > FONT * 1.2 for other in near)), wanted)
        placed.append(Label(text, part.colour if part.kind == "angle" else INK, x, y))
    return placed


def project(scene: Scene, shapes: Sequence[Runs], width: float) -> Picture:
    height, scale = frame_of(scene.camera, width)
    shown = []
    for part, shape in zip(scene.parts.values(), shapes, strict=True):
        runs = [np.reshape(run, (-1, 3)) for run in shape]
        if part.pattern:
            runs = [part.pattern() @ axes for axes in runs]
        shown.append((part, [_seen(part, run, scene.camera, scale) for run in runs]))
    zoomed = _zoom(scene.camera) * scale
    strokes = [each for part, runs in _in_order(shown) for each in _strokes(part, runs, zoomed)]
    return Picture(width, height, scale, strokes, _labels(shown, width, height))
