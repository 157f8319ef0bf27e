"""The scene of chapter 5: a small field of generators, and their shadows on one another."""

import numpy as np

from solarlib import geometry, optimum
from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib._chapters.shared import common, outdoors
from solarlib._teaching.explorers.definition import Control, Reading
from solarlib._teaching.palette import BEAM, MUTED
from solarlib._teaching.scenes import solids
from solarlib._teaching.scenes.definition import Camera, Part, Points, define
from solarlib._teaching.scenes.solids import ORIGIN, UP, X, Y
from solarlib.mounts import Fixed, Mount, NorthSouthAxis, TwoAxis

_FIXED, _TWO_AXES = later("Fixed"), later("Two axes")
_ONE_AXIS, _BACKTRACKING = later("One axis, backtracking off"), later("One axis, backtracking on")
_WIDTH, _ROW_LENGTH, _GROUND_COVER = 0.34, 1.87, 0.5
_HEIGHT, _REACH, _SUN_DISTANCE = 0.21, 1.15, 1.4
_PLACES = np.array([-1, 0, 1]) * _WIDTH / _GROUND_COVER
_SLIVER = 1e-6  # a backtracking row's shadow just touches the next


def _mount(typology: str, latitude: float) -> Mount:
    mounts: dict[str, Mount] = {
        _FIXED: Fixed(float(optimum.optimal_tilt(latitude))),
        _ONE_AXIS: NorthSouthAxis(),
        _BACKTRACKING: NorthSouthAxis(ground_cover=_GROUND_COVER),
        _TWO_AXES: TwoAxis(),
    }
    return mounts[typology]


def _layout(typology: str) -> tuple[Floats, float]:
    """The generators' centres, and the length of each."""
    if typology == _TWO_AXES:
        return np.array([(x, y, _HEIGHT) for x in _PLACES for y in _PLACES]), 1.5 * _WIDTH
    return np.outer(_PLACES, Y if typology == _FIXED else X) + _HEIGHT * UP, _ROW_LENGTH


def _shade(offsets: Floats, plane: Floats, half: Floats, sun: Floats) -> Floats:
    """Where a generator's neighbours shade it: the low and high corners, in its own plane.

    All are alike and parallel, so each shadow is the same rectangle, moved along the rays.
    """
    ahead, towards = offsets @ plane.T, plane @ sun
    if towards[2] <= 0:
        return np.array([[-half, half]])
    ahead = ahead[ahead[:, 2] > _SLIVER]
    shifts = (ahead - np.outer(ahead[:, 2] / towards[2], towards))[:, :2]
    boxes = np.stack([np.maximum(shifts - half, -half), np.minimum(shifts + half, half)], axis=1)
    return boxes[(boxes[:, 1] - boxes[:, 0] > _SLIVER).all(axis=1)]


def _covered(boxes: Floats) -> float:
    """The area of rectangles that may overlap."""
    xs, ys = np.unique(boxes[..., 0]), np.unique(boxes[..., 1])
    middles = np.stack(np.meshgrid(xs[1:] + xs[:-1], ys[1:] + ys[:-1]), axis=-1)[..., None, :] / 2
    is_inside = ((boxes[:, 0] < middles) & (middles < boxes[:, 1])).all(axis=-1).any(axis=-1)
    return float(np.outer(np.diff(ys), np.diff(xs))[is_inside].sum())


def _patches(centre: Floats, sides: Floats, boxes: Floats, count: int) -> list[Floats]:
    patches = [
        solids.rectangle(centre + (low + high) / 2 @ sides, (high - low)[:, None] / 2 * sides)
        for low, high in boxes
    ]
    return patches + [np.empty((0, 3))] * (count - len(patches))


@define(
    "field",
    later("Three rows of generators on the ground, with their shadows on it and on one another."),
    controls=[
        Control(
            "typology", later("Typology"), (_FIXED, _ONE_AXIS, _BACKTRACKING, _TWO_AXES), _ONE_AXIS
        ),
        outdoors.hour_control(np.arange(5, 19.1, 0.5), 7.5),
        common.day_control(outdoors.THREE_DAYS, 81),
        outdoors.THREE_LATITUDES,
    ],
    camera=Camera(turn=157, rise=20, across=1.64, up=1.15, reach=1.64, aim=0.4),
    parts={
        "ground": Part("face", outdoors.GRASS, opacity=0.5),
        "shadows": Part("face", outdoors.SHADOW, opacity=0.4),
        "posts": Part("line", MUTED, 2.5, place="behind"),
        "modules": Part("module", outdoors.SILICON, 0.6, place="module"),
        "shade": Part("face", outdoors.SHADOW, opacity=0.7, place="before"),
        "path": Part("dashes", BEAM, 1.2, 0.8),
        "plumb": Part("line", BEAM, 1),
        **outdoors.SUN,
        **outdoors.COMPASS,
        **outdoors.NIGHT,
    },
)
def _field(typology: str, hour: float, day: int, latitude: float) -> tuple[Points, list[Reading]]:
    sun, axes = outdoors.sun_at(latitude, day, hour), outdoors.facing_the_equator(latitude)
    tilt, azimuth = _mount(typology, latitude).orientation(sun)
    if typology in (_ONE_AXIS, _BACKTRACKING):
        azimuth = np.copysign(90, azimuth)  # a row that lies flat still runs from north to south
    plane, (centres, length) = np.array(outdoors.plane(tilt, azimuth, axes)), _layout(typology)
    half = np.array([length, _WIDTH]) / 2
    modules = [solids.rectangle(centre, half[:, None] * plane[:2]) for centre in centres]
    feet = [0] if typology == _TWO_AXES else [-0.8, 0, 0.8]
    tops = [centre + foot * plane[0] - UP / 50 for centre in centres for foot in feet]
    hours = common.daylight(latitude, day, 37)[1]
    path = _SUN_DISTANCE * outdoors.vector(outdoors.sun_at(latitude, day, hours), axes)
    points = {
        **outdoors.compass(latitude, axes, _REACH + 0.13),
        "ground": [solids.rectangle(ORIGIN, _REACH * np.array([X, Y]))],
        "path": [path] if np.ptp(hours) else [],
        "posts": [[top * [1, 1, 0], top] for top in tops],
        "modules": modules,
    }
    incidence, shaded = np.nan, np.nan
    if sun.is_up:
        towards = outdoors.vector(sun, axes)
        boxes = [_shade(centres - centre, plane, half, towards) for centre in centres]
        most = max(map(len, boxes))
        points |= {
            "shadows": [solids.shadow(module, towards, _REACH) for module in modules],
            "shade": [
                patch
                for centre, own in zip(centres, boxes, strict=True)
                for patch in _patches(centre, plane[:2], own, most)
            ],
            "plumb": [_SUN_DISTANCE * np.array([towards, towards * [1, 1, 0]])],
            "glow": [_SUN_DISTANCE * towards],
            "sun": [_SUN_DISTANCE * towards],
        }
        incidence = float(geometry.incidence(sun, tilt, azimuth))
        shaded = 100 * _covered(boxes[len(boxes) // 2]) / (length * _WIDTH)
    else:
        points["night"] = [(-0.95, 1.1, 0)]
    return points, [
        Reading(later("Tilt β"), tilt, "°"),
        Reading(later("Incidence θ_s"), incidence, "°"),
        Reading(later("Middle one in shadow"), shaded, "%"),
    ]
