"""Explorers of chapter 5."""

from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from solarlib import data, geometry
from solarlib._base.calendar import MONTH_LENGTHS
from solarlib._base.language import later, say
from solarlib._base.maths import cos, sin
from solarlib._chapters.shared import cases, common
from solarlib._teaching.explorers.definition import (
    Control,
    Frame,
    Mark,
    Reading,
    Span,
    bars,
    define,
    panel,
    segments,
    slider,
)
from solarlib._teaching.palette import BEAM, BROWN, INK, MONTH_LETTERS, MUTED, ROSE, TEAL, VIOLET
from solarlib.mounts import NorthSouthAxis
from solarlib.rows import lit_row, shadow
from solarlib.simulation import simulate

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FIXED, _ONE_AXIS, _TWO_AXES = cases.TYPOLOGIES


@define(
    "typology-day",
    later(
        "Effective irradiance through a day: a bell for the fixed plane, wide shoulders for "
        "trackers."
    ),
    controls=[common.latitude_control((-30, 0, 20, 40, 50, 60)), common.DAY, common.CLEARNESS],
    panels=[common.day_panel(later("Effective irradiance, W/m²"), (0, 1150), start=2)],
    marks=[
        Mark("line", VIOLET, _FIXED, 2.5),
        Mark("dashes", TEAL, _ONE_AXIS, 2.5),
        Mark("line", BROWN, _TWO_AXES, 1.5),
    ],
    height=3.5,
)
def _typology_day(latitude: float, day: int, clearness: float) -> Frame:
    days = [common.through_day(latitude, day, clearness, m) for m in cases.mounts_at(latitude)]
    curves = [(hours, now.effective.total) for hours, now in days]
    named = zip(cases.TYPOLOGIES, curves, strict=True)
    return Frame(
        [(np.r_[x[0], x, x[-1]], np.r_[0, y, 0]) for x, y in curves],
        [Reading(name, common.area(*curve), "Wh/m²") for name, curve in named],
    )


@define(
    "typology-months",
    later(
        "Monthly effective irradiation at the chosen site, as three bars for the three typologies."
    ),
    controls=[common.site_control("Seville")],
    panels=[
        panel(
            later("Month"),
            (-0.6, 11.6),
            later("Effective, kWh/m² a month"),
            (0, 360),
            dict(enumerate(MONTH_LETTERS)),
        )
    ],
    marks=[
        Mark("area", VIOLET, _FIXED),
        Mark("area", TEAL, _ONE_AXIS),
        Mark("area", BROWN, _TWO_AXES),
    ],
    height=3.4,
)
def _typology_months(site: str) -> Frame:
    place = data.site(site)
    years = cases.typologies(place.latitude, place.monthly_means)
    totals = [year.monthly.effective.total * MONTH_LENGTHS / 1000 for year in years]
    named = zip(cases.TYPOLOGIES, totals, strict=True)
    return Frame(
        [bars(np.arange(12) + 0.27 * (i - 1), total, 0.25) for i, total in enumerate(totals)],
        [Reading(name, total.sum(), later("kWh/m² a year")) for name, total in named],
    )


@cache
def _seville_year(mount: NorthSouthAxis) -> float:
    site = data.site("Seville")
    year = simulate(latitude=site.latitude, irradiation=site, mount=mount, method="course")
    return float(year.yearly_kwh.effective.total)


def _ground(axes: "Axes") -> None:
    axes.axhline(-0.6, color=MUTED, linewidth=1)
    axes.text(-4.5, -0.95, say("East"))
    axes.text(4.5, -0.95, say("West"), ha="right")
    axes.set_axis_off()


@define(
    "backtracking",
    later(
        "Tracker rows seen end-on with the rays that graze them, and their rotation through a day."
    ),
    controls=[
        slider(
            "spacing",
            later("Row spacing, in widths"),
            (1.25, 1.5, 2, 2.5, 3, 4),
            2,
            span=Span(1, 8, 0.05),
        ),
        slider(
            "hour",
            later("Solar time"),
            np.arange(6.5, 17.6, 0.5),
            7,
            " h",
            span=Span(6.05, 17.95, 0.05),
        ),
        slider("limit", later("Rotation limit"), (45, 60, 90), 60, "°", span=Span(0, 90)),
        Control("backtracking", later("Backtracking"), (later("on"), later("off")), "on"),
    ],
    panels=[
        panel("", (-4.6, 4.6), "", (-1, 1.1), backdrop=_ground, aspect="equal"),
        common.day_panel(later("Rotation, °"), (-95, 95), start=6, yticks=range(-90, 91, 45)),
    ],
    marks=[
        Mark("line", BEAM, later("Sun's rays"), 1.2),
        Mark("line", MUTED, size=1.5),
        Mark("line", TEAL, size=4),
        Mark("line", ROSE, later("In shadow"), 4),
        Mark("dashes", MUTED, later("Facing the sun"), 1.5, panel=1),
        Mark("line", TEAL, later("Tracker"), 2.5, panel=1),
        Mark("points", INK, size=8, panel=1),
    ],
    height=4.1,
    grid={"height_ratios": [2, 3]},
)
def _backtracking(spacing: float, hour: float, limit: float, backtracking: str) -> Frame:
    latitude, equinox = data.site("Seville").latitude, 0
    backtracker = NorthSouthAxis(limit, 1 / spacing)
    tracker = backtracker if backtracking == "on" else NorthSouthAxis(limit)
    sun = geometry.sun(latitude, equinox, geometry.hour_angle(hour))
    rotation, ideal = tracker.rotation(sun), NorthSouthAxis().rotation(sun)
    hours = np.linspace(6.001, 17.999, 145)
    path = geometry.sun(latitude, equinox, geometry.hour_angle(hours))

    # Each ray grazes a row's upper edge, and ends on the next row or on the ground.
    rows, dx, dy = spacing * np.arange(-4, 5), cos(rotation) / 2, -sin(rotation) / 2
    side = 1 if ideal < 0 else -1
    edge_x, edge_y = rows + side * dx, side * dy
    shaded = 1 - lit_row(shadow(cos(rotation - ideal), cos(ideal), 1 / spacing))
    foot_x, foot_y = rows - side * dx, -side * dy
    along = 2 * side * shaded if shaded > 1e-9 else np.nan
    to_next_row = spacing * abs(sin(rotation)) / cos(rotation - ideal)
    reach = to_next_row if shaded > 1e-9 else (edge_y + 0.6) / cos(ideal)
    rays = segments(
        edge_x + 1.2 * sin(ideal), edge_y + 1.2 * cos(ideal),
        edge_x - reach * sin(ideal), edge_y - reach * cos(ideal),
    )  # fmt: skip
    return Frame(
        [
            rays,
            segments(rows, 0, rows, -0.6),
            segments(rows - dx, -dy, rows + dx, dy),
            segments(foot_x, foot_y, foot_x + along * dx, foot_y + along * dy),
            (hours, NorthSouthAxis().rotation(path)),
            (hours, tracker.rotation(path)),
            (hour, rotation),
        ],
        [
            Reading(later("Ground cover"), 1 / spacing, "", 2),
            Reading(later("Rotation"), rotation, "°", 1),
            Reading(later("Row in shadow"), 100 * shaded, "%"),
            Reading(later("Year with backtracking"), _seville_year(backtracker), "kWh/m²"),
            Reading(later("Year of a lone row"), _seville_year(NorthSouthAxis(limit)), "kWh/m²"),
        ],
    )
