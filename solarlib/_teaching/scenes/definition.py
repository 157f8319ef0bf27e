"""What a scene is: parts in space, a camera, and a function that gives the parts' points."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._teaching.explorers.definition import Definition, Frame, Reading, add
from solarlib._teaching.palette import ANGLES

# A part's shape is a list of runs. Each run has a row of x, y and z for each point, with z up.
Runs = Sequence[Any]
Points = Mapping[str, Runs]
Compute = Callable[..., tuple[Points, Sequence[Reading]]]
Place = Literal["free", "on_globe", "behind", "module", "before", "flat"]
PER_UNIT = 1000  # a browser gets whole numbers


@dataclass(frozen=True)
class Part:
    """Something in a scene. Parts are painted in their order, and every `text` after them.

    An "angle" is its vertex and then its arc. A "module" is a rectangle, anticlockwise from its
    front. A "globe" has radius 1, and the one point of its "night" is the direction of the light.
    The shape of a "pattern" is three axes, in which the points of `pattern` are given.

    `place` says what may hide it. The globe hides what is "on_globe". What stands "behind" or
    "before" a module has the same number of runs for each module. A "flat" part does not turn.
    """

    kind: Literal[
        "line", "dashes", "arrow", "angle", "face", "module", "dots", "text", "globe", "night",
        "pattern",
    ]  # fmt: skip
    colour: str
    size: float = 1.5  # in points
    opacity: float = 1
    text: str = ""
    place: Place = "free"
    pattern: Callable[[], Floats] | None = None


def angle_part(symbol: str, size: float = 2.5, place: Place = "free") -> Part:
    return Part("angle", ANGLES[symbol], size, text=symbol, place=place)


@dataclass(frozen=True)
class Camera:
    """It looks from the bearing `turn`, which is 0° on the y axis and 90° on the x axis.

    `rise` is its angle above the ground, and `lowest` the least. It aims at the height `aim`, and
    takes in `across` to each side and `up` above and below. As it rises it draws back, so that
    the ground stays in the picture as far out as `reach`.
    """

    turn: float
    rise: float
    across: float
    up: float
    reach: float
    aim: float = 0
    lowest: float = 4


@dataclass(frozen=True, kw_only=True)
class Scene(Definition):
    parts: Mapping[str, Part]
    camera: Camera

    def description(self) -> dict[str, Any]:
        """What scene.js needs to know, besides the shapes."""
        parts = [
            vars(part) | {"text": say(part.text), "pattern": part.pattern and whole(part.pattern())}
            for part in self.parts.values()
        ]
        return {"parts": parts, "camera": vars(self.camera), "hint": say("Drag to turn")}


def whole(points: Any) -> list[int]:
    return np.rint(np.ravel(points) * PER_UNIT).astype(int).tolist()


def as_steps(shape: Runs) -> list[list[int]]:
    """Each run as its first point, and then the steps to the next ones."""
    runs = map(whole, shape)
    return [run[:3] + [b - a for a, b in zip(run, run[3:], strict=False)] for run in runs]


def define(
    name: str, alt: str, *, parts: Mapping[str, Part], **more: Any
) -> Callable[[Compute], Compute]:
    """The function gives the runs by the name of their part. A part that it omits is not drawn."""

    def register(compute: Compute) -> Compute:
        def frame(**values: Any) -> Frame:
            points, readout = compute(**values)
            shapes: list[Any] = [points.get(key, ()) for key in parts]
            return Frame(shapes, readout)

        add(Scene(name, alt, panels=(), marks=(), compute=frame, parts=parts, **more))
        return compute

    return register
