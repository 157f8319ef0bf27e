"""An explorer at values that are not on its sliders' steps."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from app.forms import wording
from solarlib._base.types import Floats
from solarlib._chapters import catalogue
from solarlib._checks.dates import as_days
from solarlib._teaching import as_printed
from solarlib._teaching.explorers.definition import Control, Definition, Shape
from solarlib._teaching.scenes.definition import Scene, as_steps

_SLACK = 1e-6


def runs(points: Floats) -> list[list[float]]:
    """Each unbroken run as its first point and then the steps to the next ones."""
    gaps = np.flatnonzero(~np.isfinite(points).all(axis=1))
    pieces = (piece[np.isfinite(piece).all(axis=1)] for piece in np.split(points, gaps))
    return [np.diff(piece, axis=0, prepend=0).ravel().tolist() for piece in pieces if len(piece)]


def _placed(shape: Shape, setup: Mapping[str, Any], corners: Sequence[float] | None) -> Floats:
    """`corners` are where the axes' limits fall in the drawing. With None, the data are wanted."""
    points = np.column_stack([np.ravel(part) for part in shape]).astype(float)
    if corners is None:
        return points
    limits = np.array([setup["xlim"], setup["ylim"]], float).T
    if setup.get("yscale") == "log":
        points[:, 1], limits[:, 1] = np.log(points[:, 1]), np.log(limits[:, 1])
    first, last = np.reshape(corners, (2, 2))
    return np.round(first + (points - limits[0]) / (limits[1] - limits[0]) * (last - first))


def _is_cut_off(definition: Definition, shapes: Sequence[Shape]) -> bool:
    for mark, (_, y) in zip(definition.marks, shapes, strict=True):
        setup = definition.panels[mark.panel].setup
        low, high = setup["ylim"]
        if (
            "aspect" not in setup
            and ((np.ravel(y) < low - _SLACK) | (np.ravel(y) > high + _SLACK)).any()
        ):
            return True
    return False


def _drawn(
    definition: Definition, shapes: Sequence[Shape], corners: Sequence[Sequence[float]] | None
) -> dict[str, Any]:
    if isinstance(definition, Scene):
        return {"shapes": list(map(as_steps, shapes)), "isCutOff": False}
    placed = [
        runs(_placed(shape, definition.panels[mark.panel].setup, corners[i] if corners else None))
        for i, (mark, shape) in enumerate(zip(definition.marks, shapes, strict=True))
    ]
    return {"shapes": placed, "isCutOff": _is_cut_off(definition, shapes)}


def _plain(control: Control, text: str, unit: str) -> Any:
    return as_printed.plain.number(text, as_printed.Setting(control.name, unit)).value


def _value(control: Control, text: str) -> Any:
    if control.name == "day":
        day = as_printed.read(text.partition("(")[0], as_printed.Setting("day")).value
        return as_days(control.name, day)
    # What the slider shows after its number, such as " h", may be typed too.
    unit = control.show(control.default).lstrip("−0123456789.").strip()
    if unit.startswith("°"):
        return as_printed.angles.angle(text, as_printed.Setting(control.name, "°")).value
    if unit in ("Wh/m²", "kWh/m²", "W/m²"):
        return max(as_printed.plain.meanings(text, unit) or [_plain(control, text, unit)], key=abs)
    return _plain(control, text.strip().removesuffix(unit), unit)


def answer(
    name: str,
    values: Mapping[str, Any],
    texts: Mapping[str, str],
    corners: Sequence[Sequence[float]] | None,
) -> dict[str, Any]:
    """`texts` are the values that were typed. They replace those of the same name."""
    definition = catalogue.explorer(name).at(values)
    controls, exact = {control.name: control for control in definition.controls}, dict(values)
    labels = {control.name: control.label for control in definition.controls}
    try:
        for key, text in texts.items():
            exact[key] = controls[key].accept(_value(controls[key], text))
    except ValueError as error:
        return {"error": wording.plain(wording.cause_of(error), labels)}
    frame = definition.compute(**exact)
    return {
        **_drawn(definition, frame.shapes, corners),
        "texts": [reading.text for reading in frame.readout],
        "exact": {
            key: {"value": exact[key], "shown": controls[key].show(exact[key])} for key in texts
        },
    }
