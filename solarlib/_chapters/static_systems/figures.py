"""Figures of chapter 6."""

import numpy as np
from matplotlib.figure import Figure

from solarlib import data, optimum, rows
from solarlib._base.language import later, say
from solarlib._base.maths import arctan2
from solarlib._base.types import Floats, Numbers
from solarlib._chapters.shared import cases
from solarlib._chapters.static_systems.survey import survey
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.pen import (
    angle,
    arrow,
    disc,
    fill,
    ground,
    label,
    line,
    polar,
    sheet,
)
from solarlib._teaching.palette import ALBEDO, BEAM, INK, MUTED, TEAL, VIOLET
from solarlib.mounts import Fixed
from solarlib.simulation import simulate


@define(
    "optimal-tilt",
    later(
        "The best tilts of thousands of places lie near the course's line, mostly below the "
        "latitude."
    ),
    4,
)
def _optimal_tilt(figure: Figure) -> None:
    axes, span = figure.subplots(), np.arange(61)
    latitudes = [abs(site.latitude) for site in data.sites()]
    tilts = [
        optimum.best_tilt(latitude=s.latitude, irradiation=s, of="incident", method="course")
        for s in data.sites()
    ]
    axes.plot(span, optimum.rule_of_thumb_tilt(span), ":", color=MUTED, label="|φ| − 10°")
    axes.plot(span, optimum.optimal_tilt(span), color=VIOLET, label="3.7 + 0.69 |φ|")
    places = np.abs(survey().latitude), survey().best_tilt
    slope, intercept = np.polyfit(*places, 1)
    axes.plot(span, intercept + slope * span, "--", color=TEAL, label=say("Fit to the atlas"))
    rows_of_places = np.unique(places[0])
    spread = [np.percentile(places[1][places[0] == row], [5, 95]) for row in rows_of_places]
    low, high = np.transpose(spread)
    axes.fill_between(
        rows_of_places,
        low,
        high,
        color=TEAL,
        alpha=0.2,
        linewidth=0,
        label=say("90 % of the atlas"),
    )
    axes.plot(
        latitudes, tilts, "o", color=INK, markersize=5, label=say("Our 15 sites"), clip_on=False
    )
    offsets = {"Uttarakhand": (-71, 4), "De Bilt": (2, -13), "Sand Point": (-63, 4)}
    for site, point in zip(data.sites(), zip(latitudes, tilts, strict=True), strict=True):
        if site.key in offsets:
            axes.annotate(site.name, point, offsets[site.key], textcoords="offset points")
    axes.set(xlabel=say("Latitude |φ|, °"), ylabel=say("Tilt, °"), xlim=(0, 60), ylim=(0, 56))
    legend(figure)


@define(
    "sensitivity",
    later("Irradiation falls slowly on both sides of the best tilt and azimuth."),
    3.3,
)
def _sensitivity(figure: Figure) -> None:
    by_tilt, by_azimuth = figure.subplots(1, 2, sharey=True)
    for site in data.sites():
        year = cases.site_map(site.name)
        south = year.incident_kwh[:, list(year.azimuths).index(0)]
        best = optimum.best_tilt(
            latitude=site.latitude, irradiation=site, of="incident", method="course"
        )
        style = {"color": MUTED, "linewidth": 0.8, "label": say("Our 15 sites")}
        by_tilt.plot(year.tilts - best, 100 * south / south.max(), **style)
        by_azimuth.plot(
            year.azimuths, 100 * year.incident_kwh[south.argmax()] / south.max(), **style
        )
    offsets, azimuths = np.arange(-45, 46), np.arange(-90, 91)
    by_tilt.plot(
        offsets, 100 * optimum.tilt_ratio(offsets, 0), color=VIOLET, label=say("The course's fits")
    )
    g3 = optimum.g_coefficients(azimuths)[2]
    by_azimuth.plot(azimuths, 100 * g3 / g3.max(), color=VIOLET)
    by_tilt.set(
        xlabel=r"$\beta - \beta_{opt}$, °",
        ylabel=say("Share of the best, %"),
        xlim=(-45, 45),
        ylim=(70, 101),
    )
    by_azimuth.set(xlabel=say("Azimuth α, °"), xlim=(-90, 90), xticks=range(-90, 91, 45))
    legend(figure)


def shortcut_error(site: data.Site, mount: Fixed) -> float:
    """The shortcut's excess over the full chain, in per cent."""
    chain = simulate(
        latitude=site.latitude, irradiation=site, mount=mount, method="course"
    ).yearly_kwh.effective.total
    quick = optimum.yearly_shortcut(
        latitude=site.latitude, irradiation=site.yearly_mean, tilt=mount.tilt, azimuth=mount.azimuth
    )
    return float(100 * (quick.effective_kwh / chain - 1))


@define(
    "shortcut-error",
    later("The shortcut is close on the optimal plane, and can be far out on walls."),
    4.6,
)
def _shortcut_error(figure: Figure) -> None:
    axes, sites = figure.subplots(), data.sites()
    names = [site.name for site in sites]
    planes = {
        say("Optimal plane"): (
            [Fixed(float(optimum.optimal_tilt(s.latitude))) for s in sites],
            VIOLET,
            "o",
        ),
        say("Wall to the equator"): ([Fixed(90)] * len(sites), TEAL, "s"),
        say("West wall"): ([Fixed(90, 90)] * len(sites), MUTED, "^"),
    }
    axes.axvspan(-3, 3, color=VIOLET, alpha=0.12, linewidth=0)
    for name, (mounts, colour, marker) in planes.items():
        axes.plot(list(map(shortcut_error, sites, mounts)), names, marker, color=colour, label=name)
    axes.set(xlabel=say("Shortcut above the full chain, %"), xlim=(-30, 22))
    legend(figure)


@define(
    "row-gap",
    later("A low ray grazes the top of one row and just reaches the foot of the next."),
    2.6,
)
def _row_gap(figure: Figure) -> None:
    latitude, length, tilt = 38, 2, 35
    axes, ray = sheet(figure, (-1.3, 6.3), (-0.85, 2.35)), 61 - latitude
    top, pitch = polar(length, tilt), float(rows.pitch(latitude, length, tilt))
    ground(axes, -1.2, 6.2)
    fill(axes, [(0, 0), top, (pitch, 0)], MUTED, 0.2)
    for foot in (0, pitch):
        line(axes, [(foot, 0), top + (foot, 0)], VIOLET, 4)
    line(axes, [top, (top[0], 0)], style=":")
    arrow(axes, polar(2.6, 180 - ray, top), (pitch, 0), BEAM)
    angle(axes, (0, 0), 0.55, (0, tilt), r"$\beta$", 0.22)
    angle(axes, (pitch, 0), 0.8, (180 - ray, 180), "")
    label(axes, (pitch - 1.75, 0.22), r"$61^\circ - |\phi|$")
    label(axes, (0.62, 0.8), "$W$", size=13)
    label(axes, (top[0] - 0.18, 0.45), "$h$", size=13)
    label(axes, (0.1, 2.1), say("Winter sun"), "left")
    for start, height, name in ((top[0], -0.3, "$d$"), (0, -0.68, "$L$")):
        middle = (start + pitch) / 2
        arrow(axes, (middle - 0.18, height), (start, height), width=1)
        arrow(axes, (middle + 0.18, height), (pitch, height), width=1)
        label(axes, (middle, height), name, size=13)


@define(
    "building-corner",
    later(
        "A building's front, and the azimuth and the altitude of one corner as a module sees them."
    ),
    3.2,
)
def _building_corner(figure: Figure) -> None:
    def seen(sideways: Numbers, ahead: Numbers, up: Numbers) -> Floats:
        """From behind the module and above it, as a cabinet is drawn."""
        sideways, ahead, up = np.broadcast_arrays(sideways, ahead, up)
        return np.stack([sideways - 0.35 * ahead, 0.42 * ahead + up], axis=-1)

    distance, sideways, height = 4, 4.2, 2
    axes = sheet(figure, (-3.4, 4.2), (-0.45, 4))
    module, nearest = seen(0, 0, 0), seen(0, distance, 0)
    foot, corner = seen(sideways, distance, [0, height])
    fill(axes, seen([-1.5, sideways, sideways, -1.5], distance, [0, 0, height, height]), MUTED, 0.3)
    fill(axes, [module, nearest, foot], ALBEDO, 0.15)
    line(axes, [module, nearest, foot, corner])
    line(axes, seen([0, 0.4, 0.4], distance - np.array([0.6, 0.6, 0]), 0), width=0.9)
    line(
        axes,
        seen(sideways * np.array([0.9, 0.9, 1]), distance * np.array([0.9, 0.9, 1]), [0, 0.3, 0.3]),
        width=0.9,
    )
    line(axes, [module, foot], style=":")
    line(axes, [module, corner], BEAM, 2)
    disc(axes, module, 0.09, VIOLET)
    to_nearest, to_foot, to_corner = (arctan2(y, x) for x, y in (nearest, foot, corner))
    angle(axes, module, 0.6, (to_foot, to_nearest), r"$\psi$", 0.25)
    angle(axes, module, 2, (to_foot, to_corner), r"$\gamma$", 0.25)
    label(axes, nearest / 2 - (0.25, 0.1), "$d$", size=13)
    label(axes, (nearest + foot) / 2 + (-0.5, 0.22), "$x$", size=13)
    label(axes, (foot + corner) / 2 + (0.25, 0), "$h$", size=13)
    label(axes, (0, -0.3), say("Module"))
    label(axes, seen(0, distance, 1.5), say("Building"))
