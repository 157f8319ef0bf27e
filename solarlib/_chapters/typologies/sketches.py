"""Drawings of chapter 5: the mounts as they stand in a field, and the angles of a tracker."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._teaching.figures import hardware
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.hardware import SILICON, STEEL, Array, bar, lawn, seen
from solarlib._teaching.figures.pen import (
    angle,
    arrow,
    disc,
    fill,
    ground,
    label,
    line,
    measure,
    polar,
    sheet,
)
from solarlib._teaching.palette import BEAM, INK, MUTED
from solarlib.mounts import _backtracking_turn


def _fixed(axes: Axes, east: float, pole: float) -> None:
    array = Array((east, pole, 1.35), 30, 0, 4, 2)
    for x, y, z in array.at([(along, up) for along in (-1.8, 0, 1.8) for up in (-0.8, 0.8)]):
        bar(axes, (x, y, 0), (x, y, z), 2)
    array.draw(axes)


def _row(axes: Axes, array: Array) -> None:
    """Draw a row on its tube, which its posts hold."""
    half = array.columns / 2
    for x, y, z in array.at([(along, 0) for along in np.linspace(-half - 0.3, half + 0.3, 4)]):
        bar(axes, (x, y, 0), (x, y, z))
    start, end = array.at([(-half - 0.5, 0), (half + 0.5, 0)])
    bar(axes, start, end, 4)
    hardware.axis(axes, *array.at([(-half - 1.9, 0), (half + 1.9, 0)]))
    array.draw(axes)


def _on_a_pole(axes: Axes, array: Array, nods: bool) -> None:
    east, pole, up = array.centre
    bar(axes, (east, pole, 0), (east, pole, up), 5)
    hardware.axis(axes, array.centre, (east, pole, up + 2.1))
    if nods:
        start, end = array.at([(-2.25, 0), (2.25, 0)])
        bar(axes, start, end, 3.5)
        hardware.axis(axes, *array.at([(-3.2, 0), (3.2, 0)]))
    array.draw(axes)


def _to_the_equator(axes: Axes, east: float, pole: float) -> None:
    start, end = seen([(east, pole, 0), (east, pole - 2, 0)])
    arrow(axes, start, end)
    label(axes, end + (-0.1, 0), say("Equator"), "right", 11)


def _panel(figure: Figure, position: int, name: str, width: float = 9.6) -> Axes:
    axes = sheet(figure, (-width / 2, width / 2), (-2.1, 5.1), position)
    label(axes, (0, -1.85), name)
    return axes


@define(
    "typologies",
    later(
        "A fixed array on legs, an array on a pole, and long rows on horizontal tubes, with their "
        "shadows."
    ),
    4.5,
)
def _typologies(figure: Figure) -> None:
    fixed, two = _panel(figure, 221, say("Fixed")), _panel(figure, 222, say("Two axes"))
    lawn(fixed, (-3.8, 2.8), (-2.2, 3.2))
    _fixed(fixed, 0, 0)
    lawn(two, (-3.8, 2.4), (-1.8, 3.6))
    _on_a_pole(two, Array((0.9, -0.4, 3), 48, -62, 4, 2), nods=True)
    one = sheet(figure, (-9.8, 9.8), (-3, 3.9), 212)
    lawn(one, (-6, 4), (-6, 7))
    for east in (-2.2, 2.2):
        _row(one, Array((east, 0, 1.4), 42, -90, 10))
    _to_the_equator(one, -3.5, -6.4)
    label(one, (2.5, -2.7), say("North-south axis"))


@define(
    "more-trackers",
    later("A tilted panel on a vertical axis, and a row on an east-west axis."),
    2.4,
)
def _more_trackers(figure: Figure) -> None:
    turning = _panel(figure, 121, say("Azimuth tracker"))
    lawn(turning, (-3.8, 2.4), (-1.8, 3.6))
    _on_a_pole(turning, Array((0.9, -0.4, 2.8), 35, -62, 4, 2), nods=False)
    nodding = _panel(figure, 122, say("East-west axis"))
    lawn(nodding, (-4.2, 3.8), (-1.5, 2.2))
    _row(nodding, Array((0, 0, 1.4), 40, 0, 6))


def _row_from_its_end(axes: Axes, centre: tuple[float, float], width: float, turn: float) -> None:
    """West is to the right, and a positive `turn` faces it."""
    line(axes, [(centre[0], 0), centre], STEEL, 4)
    line(axes, polar(width / 2, np.array([-turn, 180 - turn]), centre), SILICON, 6)
    disc(axes, centre, 0.06, STEEL)


@define(
    "tracker-rotation",
    later(
        "A row seen along its axis. Its normal points at the sun's projection, which has a "
        "westward and an upward part."
    ),
)
def _tracker_rotation(figure: Figure) -> None:
    axes, centre, turn = sheet(figure, (-2.4, 3.9), (-0.45, 3.15)), (0, 0.9), 50
    ground(axes, -2.3, 3.7)
    _row_from_its_end(axes, centre, 1.9, turn)
    tip = polar(2.7, 90 - turn, centre)
    line(axes, [centre, (0, 2.9)], MUTED, style="--")
    line(axes, [centre, (tip[0], centre[1]), tip], INK, style=":")
    arrow(axes, centre, tip, BEAM, 2.5)
    disc(axes, polar(3, 90 - turn, centre), 0.2)
    angle(axes, centre, 0.95, (90 - turn, 90), r"$\psi_{ns}$", 0.25)
    angle(axes, centre, 0.65, (-turn, 0), r"$\beta$")
    label(axes, (1.5, centre[1] - 0.2), "$s_w$", size=14)
    label(axes, (tip[0] + 0.1, 1.7), r"$\cos\theta_{zs}$", "left", 14)
    label(axes, (-2, -0.32), say("East"))
    label(axes, (3.4, -0.32), say("West"))


@define(
    "backtracking-rows",
    later(
        "Two rows that have turned back. The ray that grazes the top of one reaches the foot of "
        "the other."
    ),
)
def _backtracking_rows(figure: Figure) -> None:
    axes = sheet(figure, (-1.5, 6), (-0.85, 3.35))
    width, pitch, ideal, height = 2, 3.4, 66, 0.75
    turn = ideal - float(_backtracking_turn(cos(ideal), width / pitch))
    ground(axes, -1.4, 5.9)
    for east in (0, pitch):
        _row_from_its_end(axes, (east, height), width, turn)
    top, foot = polar(width / 2, np.array([180 - turn, -turn]), (0, height))
    towards = polar(1, 90 - ideal)
    # Both rays end on one line, square to them.
    far_top, far_foot = (each + (5.2 - each @ towards) * towards for each in (top, foot))
    fill(axes, [top, far_top, far_foot, foot], BEAM, 0.18)
    for edge, far in ((top, far_top), (foot, far_foot)):
        arrow(axes, far, edge, BEAM)
    measure(axes, far_top, far_foot)
    label(axes, (far_top + far_foot) / 2 + (0.12, 0.1), r"$L\,\cos\psi_{ns}$", "left", 14)
    measure(axes, (0, -0.35), (pitch, -0.35))
    label(axes, (pitch / 2, -0.62), "$L$", size=14)
    below = polar(0.25, -90 - turn)
    measure(axes, top + below, foot + below)
    label(axes, (-0.55, 0.45), "$W$", size=14)
    line(axes, [(0, height), (0, 2.9)], MUTED, style="--")
    line(axes, [(0, height), polar(2.4, 90 - ideal, (0, height))], MUTED, style=":")
    arrow(axes, (0, height), polar(2.1, 90 - turn, (0, height)))
    angle(axes, (0, height), 1.6, (90 - turn, 90), r"$\psi_b$", 0.22)
    angle(axes, (0, height), 0.8, (90 - ideal, 90), "")
    label(axes, polar(1.15, 42, (0, height)), r"$\psi_{ns}$", size=14)
