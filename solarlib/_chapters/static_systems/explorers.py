"""Explorers of chapter 6."""

from functools import cache, lru_cache

import numpy as np
from contourpy import contour_generator

from solarlib import data, optimum
from solarlib._base.language import later
from solarlib._base.types import Floats, Numbers
from solarlib._chapters.shared import cases, common
from solarlib._teaching.explorers.model import Frame, Mark, Reading, Shape, define, panel
from solarlib._teaching.palette import BROWN, EFFECTIVE, INK, MUTED, TEAL, VIOLET
from solarlib.mounts import Fixed
from solarlib.simulation import simulate

_TILTS = np.arange(0, 91, 5)
_CONTOURS = (95, 90, 80, 60)


def _shortcut(site: str, tilt: Numbers, azimuth: float) -> Floats:
    """NaN for a plane that the shortcut does not cover."""
    if abs(azimuth) > 90:
        return np.full(np.shape(tilt), np.nan)[()]
    place = data.site(site)
    return optimum.yearly_shortcut(
        latitude=place.latitude, irradiation=place.yearly_mean, tilt=tilt, azimuth=azimuth
    ).effective_kwh


@lru_cache(256)
def _by_tilt(site: str, azimuth: float) -> Floats:
    """The full chain at each of `_TILTS`."""
    place = data.site(site)
    year = optimum.orientation_map(
        latitude=place.latitude, irradiation=place, tilts=_TILTS, azimuths=azimuth
    )
    return year.effective_kwh[:, 0]


def _full_chain(site: str, tilt: float, azimuth: float) -> float:
    """From the site's map where it has this plane, which spares the build thousands of runs."""
    year, place = cases.site_map(site), data.site(site)
    if tilt in year.tilts and azimuth in year.azimuths:
        return year.effective_kwh[year.tilts == tilt, year.azimuths == azimuth].item()
    run = simulate(latitude=place.latitude, irradiation=place, mount=Fixed(tilt, azimuth))
    return float(run.yearly_kwh.effective.total)


@define(
    "yield-by-tilt",
    later("Yearly effective irradiation against tilt: two flat-topped curves, chain and shortcut."),
    controls=[
        common.site_control("Seville"),
        common.tilt_control(5),
        common.azimuth_control((0, 30, 60, 90)),
    ],
    panels=[panel(later("Tilt β, °"), (-1, 91), later("Effective, kWh/m² a year"), (0, 2100))],
    marks=[
        Mark("line", EFFECTIVE, later("Full chain"), 2.5),
        Mark("dashes", VIOLET, later("Shortcut")),
        Mark("points", INK, size=7),
    ],
    height=3.5,
)
def _yield_by_tilt(site: str, tilt: float, azimuth: float) -> Frame:
    curve = _by_tilt(site, azimuth)
    chain, shortcut = _full_chain(site, tilt, azimuth), _shortcut(site, tilt, azimuth)
    return Frame(
        [
            (_TILTS, curve),
            (_TILTS, _shortcut(site, _TILTS, azimuth)),
            ([tilt, tilt], np.r_[chain, shortcut]),
        ],
        [
            Reading(later("Full chain"), chain, "kWh/m²"),
            Reading(later("Shortcut"), shortcut, "kWh/m²"),
            Reading(later("Shortcut's error"), 100 * (shortcut / chain - 1), "%", 1),
            Reading(later("Share of the best tilt"), 100 * chain / max(chain, curve.max()), "%", 1),
        ],
    )


@cache
def _contours(site: str) -> list[Shape]:
    year = cases.site_map(site)
    percent = 100 * year.effective_kwh / year.effective_kwh.max()
    generator = contour_generator(year.azimuths, year.tilts, percent, line_type="ChunkCombinedNan")
    lines = [np.asarray(generator.lines(level)[0][0]) for level in _CONTOURS]
    return [(line[:, 0], line[:, 1]) for line in lines]


@define(
    "orientation",
    later(
        "Contours of yearly effective irradiation over azimuth and tilt, around a broad optimum."
    ),
    controls=[
        common.site_control("Seville"),
        common.tilt_control(10),
        common.azimuth_control(range(-180, 181, 15)),
    ],
    panels=[
        panel(
            later("Azimuth α, °"),
            (-184, 184),
            later("Tilt β, °"),
            (-2, 92),
            {
                -180: later("−180\npole"),
                -90: later("−90\neast"),
                0: later("0\nequator"),
                90: later("90\nwest"),
                180: later("180\npole"),
            },
        )
    ],
    marks=[
        Mark("line", EFFECTIVE, later("95 % of the best"), 3),
        Mark("line", VIOLET, "90 %", 2),
        Mark("dashes", TEAL, "80 %", 2),
        Mark("dashes", BROWN, "60 %", 1.3),
        Mark("points", MUTED, later("Best"), 7),
        Mark("points", INK, later("Your plane"), 10),
    ],
    height=4,
)
def _orientation(site: str, tilt: float, azimuth: float) -> Frame:
    year = cases.site_map(site)
    row, column = np.unravel_index(year.effective_kwh.argmax(), year.effective_kwh.shape)
    chain = _full_chain(site, tilt, azimuth)
    best_azimuth = year.azimuths[column] if row else 0  # a flat plane has no azimuth
    return Frame(
        [*_contours(site), (best_azimuth, year.tilts[row]), (azimuth, tilt)],
        [
            Reading(later("Full chain"), chain, "kWh/m²"),
            Reading(
                later("Share of the best"),
                100 * chain / max(chain, year.effective_kwh.max()),
                "%",
                1,
            ),
            Reading(later("Shortcut"), _shortcut(site, tilt, azimuth), "kWh/m²"),
        ],
    )
