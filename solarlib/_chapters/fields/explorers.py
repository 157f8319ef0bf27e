"""Explorers of "A real field"."""

from functools import lru_cache

import numpy as np

from solarlib import data, optimum
from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib._chapters.shared import common
from solarlib._teaching.explorers.definition import (
    Frame,
    Mark,
    Reading,
    Span,
    define,
    panel,
    slider,
)
from solarlib._teaching.palette import EFFECTIVE, INK, MUTED, TEAL, VIOLET
from solarlib.mounts import Bifacial, Fixed, NorthSouthAxis
from solarlib.simulation import simulate

_TILTS = np.arange(61)
_ALBEDOS = np.linspace(0, 0.9, 10)
_COVER = slider(
    "ground_cover",
    later("Ground cover"),
    (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8),
    0.4,
    span=Span(0.1, 1, 0.01),
)


@lru_cache(128)
def _by_tilt(site: str, ground_cover: float | None) -> Floats:
    place = data.site(site)
    return optimum.orientation_map(
        latitude=place.latitude, irradiation=place, tilts=_TILTS, azimuths=0,
        ground_cover=ground_cover, step_minutes=60,
    ).effective_kwh[:, 0]  # fmt: skip


@define(
    "tilt-and-spacing",
    later(
        "Yearly effective irradiation against tilt. In close rows the peak is lower and flatter."
    ),
    controls=[
        common.site_control("Seville"),
        _COVER,
        slider("tilt", later("Tilt β"), range(61), 30, "°", span=Span(0, 60)),
    ],
    panels=[panel(later("Tilt β, °"), (-1, 61), later("Share of a lone row's best, %"), (50, 102))],
    marks=[
        Mark("dashes", MUTED, later("A lone row")),
        Mark("line", EFFECTIVE, later("In rows"), 2.5),
        Mark("points", INK, size=8),
    ],
    height=3.5,
)
def _tilt_and_spacing(site: str, ground_cover: float, tilt: float) -> Frame:
    alone, in_rows = _by_tilt(site, None), _by_tilt(site, ground_cover)
    lone, own = (np.interp(tilt, _TILTS, curve) for curve in (alone, in_rows))
    percent = 100 / alone.max()
    return Frame(
        [(_TILTS, percent * alone), (_TILTS, percent * in_rows), (tilt, percent * own)],
        [
            Reading(later("For each m² of module"), own, "kWh"),
            Reading(later("For each m² of land"), own * ground_cover, "kWh"),
            Reading(later("Loss to the rows"), 100 * (1 - own / lone), "%", 1),
            Reading(later("Best tilt"), _TILTS[in_rows.argmax()], "°"),
        ],
    )


@lru_cache(128)
def _faces(is_tracker: bool, ground_cover: float) -> Floats:
    """The effective kWh/m² of the front and of the rear (rows), at albedos of 0 and 1 (columns)."""
    site = data.site("Seville")
    mount = NorthSouthAxis(60, ground_cover) if is_tracker else Fixed(30, 0, ground_cover)

    def effective(factor: float, albedo: float) -> float:
        year = simulate(
            latitude=site.latitude, irradiation=site, mount=mount, albedo=albedo,
            bifacial=Bifacial(factor), step_minutes=60,
        )  # fmt: skip
        return float(year.yearly_kwh.effective.total)

    front, both = np.array([[effective(factor, each) for each in (0, 1)] for factor in (0, 1)])
    return np.array([front, both - front])


def _gain(is_tracker: bool, ground_cover: float, factor: float, albedos: Floats) -> Floats:
    # The light on each face is linear in the albedo.
    front, rear = (np.interp(albedos, (0, 1), face) for face in _faces(is_tracker, ground_cover))
    return 100 * factor * rear / front


@define(
    "rear-gain",
    later("The rear's gain rises almost in proportion to the reflectance of the ground."),
    controls=[
        slider(
            "albedo",
            later("Reflectance of the ground ρ"),
            [each / 20 for each in range(1, 19)],
            0.2,
            span=Span(0, 0.9, 0.01),
        ),
        _COVER,
        slider(
            "factor", later("Bifaciality factor"), (0.6, 0.7, 0.8, 0.9), 0.7, span=Span(0, 1, 0.01)
        ),
    ],
    panels=[panel(later("Reflectance of the ground ρ"), (0, 0.92), later("Gain, %"), (0, 50))],
    marks=[
        Mark("line", VIOLET, later("Fixed at 30°"), 2.5),
        Mark("dashes", TEAL, later("North-south axis"), 2.5),
        Mark("points", INK, size=8),
    ],
    height=3.3,
)
def _rear_gain(albedo: float, ground_cover: float, factor: float) -> Frame:
    curves = [_gain(each, ground_cover, factor, _ALBEDOS) for each in (False, True)]
    gains = [_gain(each, ground_cover, factor, np.array(albedo)) for each in (False, True)]
    return Frame(
        [(_ALBEDOS, curves[0]), (_ALBEDOS, curves[1]), ([albedo, albedo], gains)],
        [
            Reading(later("Fixed at 30°"), gains[0], "%", 1),
            Reading(later("North-south axis"), gains[1], "%", 1),
        ],
    )
