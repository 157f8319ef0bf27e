"""Explorers of chapter 6."""

from functools import cache, lru_cache

import numpy as np
from contourpy import contour_generator

from solarlib import data, horizon, optimum
from solarlib._base.calendar import DECEMBER_SOLSTICE, JUNE_SOLSTICE, MONTH_LENGTHS
from solarlib._base.language import later
from solarlib._base.maths import ratio
from solarlib._base.types import Floats, Numbers
from solarlib._chapters.shared import cases, common
from solarlib._teaching import sun_chart
from solarlib._teaching.exercises import shade_steps
from solarlib._teaching.explorers.definition import (
    Frame,
    Mark,
    Reading,
    Shape,
    Span,
    bars,
    define,
    panel,
    slider,
)
from solarlib._teaching.palette import (
    BEAM,
    BROWN,
    EFFECTIVE,
    INK,
    MONTH_LETTERS,
    MUTED,
    TEAL,
    VIOLET,
)
from solarlib.mounts import Fixed
from solarlib.simulation import simulate

_TILTS = np.arange(91)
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
def _by_tilt(site: str, azimuth: float) -> tuple[Floats, Floats]:
    """The full chain and the shortcut, at each of `_TILTS`."""
    place = data.site(site)
    year = optimum.orientation_map(
        latitude=place.latitude, irradiation=place, tilts=_TILTS, azimuths=azimuth, method="course"
    )
    return year.effective_kwh[:, 0], _shortcut(site, _TILTS, azimuth)


def _full_chain(site: str, tilt: float, azimuth: float) -> float:
    """From the site's map where it has this plane, which spares the build thousands of runs."""
    year, place = cases.site_map(site), data.site(site)
    if tilt in year.tilts and azimuth in year.azimuths:
        return year.effective_kwh[year.tilts == tilt, year.azimuths == azimuth].item()
    run = simulate(
        latitude=place.latitude, irradiation=place, mount=Fixed(tilt, azimuth), method="course"
    )
    return float(run.yearly_kwh.effective.total)


@define(
    "yield-by-tilt",
    later("Yearly effective irradiation against tilt: two flat-topped curves, chain and shortcut."),
    controls=[
        common.site_control("Seville"),
        common.tilt_control(1),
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
    curve, fitted = _by_tilt(site, azimuth)
    chain = _full_chain(site, tilt, azimuth) if tilt % 1 else curve[int(tilt)]
    shortcut = _shortcut(site, tilt, azimuth)
    return Frame(
        [(_TILTS, curve), (_TILTS, fitted), ([tilt, tilt], np.r_[chain, shortcut])],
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
            (-5, 96),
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


_DISTANCE, _WIDTH = 20, 30
_SIDES = {-180: "−180", -90: later("−90, east"), 0: "0", 90: later("90, west"), 180: "180"}


@lru_cache(maxsize=64)
def _months_on_a_roof(latitude: float, building: tuple[float, float] | None) -> Floats:
    skyline = building and horizon._of_a_building(_DISTANCE, building[0], _WIDTH, building[1])
    means = shade_steps.usual_means(latitude)
    year = simulate(
        latitude=latitude, irradiation=means, mount=Fixed(30), horizon=skyline, method="course"
    )
    return year.monthly.incident.total * MONTH_LENGTHS


@define(
    "skyline",
    later(
        "The sun's paths by azimuth and altitude, a building across them, and each month's loss."
    ),
    controls=[
        slider(
            "height",
            later("Height of the building"),
            (5, 10, 15, 20, 30),
            15,
            " m",
            span=Span(1, 60),
        ),
        slider(
            "direction",
            later("Direction of the building"),
            range(-120, 121, 30),
            -30,
            "°",
            span=Span(-140, 140),
        ),
        common.latitude_control((-55, -35, -15, 0, 20, 28, 40, 55)),
    ],
    panels=[
        panel(
            later("Azimuth, °"),
            (-180, 180),
            later("Altitude, °"),
            (0, 90),
            _SIDES,
            yticks=range(0, 91, 30),
        ),
        panel("", (-0.6, 11.6), later("Loss, %"), (0, 100), dict(enumerate(MONTH_LETTERS))),
    ],
    marks=[
        Mark("line", MUTED, later("Each hour"), 0.8),
        Mark("dashes", INK, later("9, 12 and 15 h"), 1.2),
        Mark("line", BEAM, later("Each month"), 1.2),
        Mark("line", EFFECTIVE, later("June"), 2.4),
        Mark("line", TEAL, later("December"), 2.4),
        Mark("area", VIOLET, later("Building"), opacity=0.55),
        Mark("area", VIOLET, panel=1),
    ],
    height=4.4,
    grid={"height_ratios": [2.4, 1]},
)
def _skyline(height: float, direction: float, latitude: float) -> Frame:
    skyline = horizon._of_a_building(_DISTANCE, height, _WIDTH, direction)
    unshaded = _months_on_a_roof(latitude, None)
    lost = unshaded - _months_on_a_roof(latitude, (height, direction))
    monthly = 100 * ratio(lost, unshaded)
    return Frame(
        [
            sun_chart.hour_lines(latitude),
            sun_chart.hour_lines(latitude, (9, 12, 15)),
            sun_chart.paths(latitude, sun_chart.DAYS[1:-1]),
            sun_chart.paths(latitude, [JUNE_SOLSTICE]),
            sun_chart.paths(latitude, [DECEMBER_SOLSTICE]),
            (skyline.azimuth, skyline.altitude),
            bars(np.arange(12), monthly, 0.7),
        ],
        [
            Reading(later("Greatest altitude of the roof"), skyline.altitude.max(), "°"),
            Reading(later("Worst month's loss"), monthly.max(), "%"),
            Reading(later("Yearly loss to shade"), 100 * lost.sum() / unshaded.sum(), "%", 1),
        ],
    )
