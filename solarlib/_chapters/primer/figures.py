"""Figures of the geometry primer."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from solarlib import geometry
from solarlib._base.calendar import DAYS
from solarlib._base.language import later, say
from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats
from solarlib._teaching.drawing import legend, month_axis
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.pen import (
    TURN,
    angle,
    arrow,
    disc,
    fill,
    ground,
    label,
    line,
    measure,
    perspective,
    polar,
    sheet,
)
from solarlib._teaching.palette import ALBEDO, ANGLES, BEAM, DIFFUSE, INK, MUTED, TEAL, VIOLET


def precise_sun() -> tuple[Floats, Floats]:
    """Declination and ε₀ at noon UTC on each day of 2025, by NREL's algorithm in pvlib."""
    from pvlib import solarposition  # slow to import, and needed only here

    noons = pd.date_range("2025-01-01 12:00", periods=365, tz="UTC")
    # Seen from the North Pole, the sun's altitude is its declination.
    declination = solarposition.spa_python(noons, 90, 0)["elevation"]
    return declination.to_numpy(), solarposition.nrel_earthsun_distance(noons).to_numpy() ** -2


@define(
    "course-sun", later("Cooper's declination follows the precise one within about a degree."), 4.6
)
def _course_sun(figure: Figure) -> None:
    declination, eccentricity = precise_sun()
    top, middle, bottom = figure.subplots(3, sharex=True, height_ratios=[3, 2, 2])
    top.plot(DAYS, geometry.declination(DAYS), color=VIOLET, label=say("The course's formula"))
    top.plot(DAYS, declination, "--", color=TEAL, label=say("Precise algorithm"))
    top.set(ylabel="δ, °", yticks=[-23.45, 0, 23.45])
    middle.plot(DAYS, geometry.declination(DAYS) - declination, color=VIOLET)
    middle.set(ylabel=say("Error in δ, °"))
    bottom.plot(DAYS, 100 * (geometry.eccentricity(DAYS) / eccentricity - 1), color=VIOLET)
    bottom.set(ylabel=say("Error in ε₀, %"), xlabel=say("Month"))
    month_axis(bottom)
    legend(figure)


@define(
    "equation-of-time", later("The equation of time has two peaks and two troughs in a year."), 2.7
)
def _equation_of_time(figure: Figure) -> None:
    axes = figure.subplots()
    axes.plot(DAYS, geometry.equation_of_time(DAYS), color=VIOLET)
    axes.set(xlabel=say("Month"), ylabel=say("Sundial ahead by, min"))
    month_axis(axes)


@define(
    "declination",
    later("The Earth at noon in June: the zenith angle is latitude minus declination."),
)
def _declination(figure: Figure) -> None:
    axes = sheet(figure, (-1.7, 4.3), (-1.55, 1.95))
    disc(axes, (0, 0), 1.3, DIFFUSE, 0.18)
    line(axes, polar(1.3, TURN))
    line(axes, [(0, -1.5), (0, 1.55)], MUTED, style="--")
    line(axes, [(-1.3, 0), (3.2, 0)], MUTED)
    label(axes, (0, 1.72), say("North pole"))
    label(axes, (1.45, -0.2), say("Plane of the equator"), "left")
    site = polar(1.3, 52)
    line(axes, [(0, 0), polar(2.35, 52)], style="--")
    label(axes, polar(2.45, 52) + (0.35, -0.05), say("Zenith"))
    arrow(axes, polar(3.4, 20), (0, 0), BEAM, 2)
    arrow(axes, polar(2.1, 20, site), site, BEAM, 2)
    disc(axes, (3.75, 1.65), 0.26)
    disc(axes, site, 0.06, INK)
    label(axes, site + (-0.1, 0.3), say("Site"))
    angle(axes, (0, 0), 0.55, (0, 52), "")
    label(axes, polar(0.75, 37), r"$\phi$", size=13)
    angle(axes, (0, 0), 1.9, (0, 20), r"$\delta$")
    angle(axes, site, 0.6, (20, 52), r"$\theta_{zs}$", 0.25)


@define(
    "sun-angles",
    later("The sun over a horizontal disc, with its zenith angle, altitude and azimuth."),
)
def _sun_angles(figure: Figure) -> None:
    axes = sheet(figure, (-1.5, 1.35), (-0.56, 1.08))
    horizon = perspective(cos(TURN), sin(TURN), 0)
    fill(axes, horizon, ALBEDO, 0.12)
    line(axes, horizon, MUTED)
    for end in ((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, 1)):
        line(axes, [(0, 0), perspective(*end)], MUTED)
    for text, point in {
        say("To the\nequator"): (-1.25, 0.1), say("To the\npole"): (1.2, -0.1),
        say("West"): (0.3, 0.46), say("East"): (-0.3, -0.48), say("Zenith"): (0, 1),
    }.items():  # fmt: skip
        label(axes, point, text)

    def towards(azimuth: Any, altitude: Any, radius: float) -> Any:
        flat = radius * cos(altitude)
        return perspective(flat * cos(azimuth), flat * sin(azimuth), radius * sin(altitude))

    sun = towards(-48, 52, 1.25)
    line(axes, [(0, 0), sun], BEAM, 2.5)
    line(axes, [(0, 0), towards(-48, 0, 1)], style="--")
    line(axes, [sun, towards(-48, 0, 1.25 * float(cos(52)))], MUTED, style=":")
    disc(axes, sun, 0.075)
    line(axes, towards(-48, np.linspace(52, 90), 0.55), ANGLES["θ_zs"], 2)
    line(axes, towards(-48, np.linspace(0, 52), 0.4), ANGLES["γ_s"], 2)
    line(axes, towards(np.linspace(-48, 0), 0, 0.88), ANGLES["ψ_s"], 2)
    label(axes, (-0.16, 0.58), r"$\theta_{zs}$", size=14)
    label(axes, (-0.42, 0.15), r"$\gamma_s$", size=14)
    label(axes, (-0.77, -0.06), r"$\psi_s$", size=14)


@define(
    "generator-angles",
    later("A generator from the side, with tilt and incidence, and from above."),
    3,
)
def _generator_angles(figure: Figure) -> None:
    side = sheet(figure, (-0.6, 2.5), (-0.5, 2.6), 121)
    ground(side, -0.5, 2.4)
    line(side, [(0, 0), polar(2.5, 32)], VIOLET, 5)
    middle = polar(1.6, 32)
    arrow(side, middle, polar(1.3, 122, middle))
    label(side, polar(1.5, 118, middle), say("Normal"))
    arrow(side, polar(1.6, 160, middle), middle, BEAM, 2)
    disc(side, polar(1.7, 160, middle), 0.17)
    angle(side, middle, 0.65, (122, 160), r"$\theta_s$", 0.25)
    angle(side, (0, 0), 0.9, (0, 32), r"$\beta$")
    label(side, (0.95, -0.35), say("From the side"))

    top = sheet(figure, (-1.55, 1.55), (-1.95, 1.15), 122)
    line(top, [(0, 0.9), (0, -1.2)], MUTED, style="--")
    centre_line = polar(0.75, np.array([-35, 145]))
    depth = polar(0.28, -125)
    fill(top, [*(centre_line + depth), *(centre_line[::-1] - depth)], VIOLET, 0.6)
    arrow(top, (0, 0), polar(1.35, -125))
    angle(top, (0, 0), 0.75, (-125, -90), r"$\alpha$")
    for text, point in {
        say("Equator"): (0, -1.38),
        say("West"): (-1.2, 0),
        say("East"): (1.2, 0),
    }.items():
        label(top, point, text)
    label(top, (0, -1.8), say("From above"))


@define(
    "sun-vector",
    later(
        "The sun vector's parts, seen from above the pole and then in the plane of the meridian, "
        "where two of them are projected on the vertical."
    ),
    3.1,
)
def _sun_vector(figure: Figure) -> None:
    above = sheet(figure, (-0.3, 2.6), (-0.75, 2.2), 121)
    tip = polar(1.9, 42)
    arrow(above, (0, 0), (2.3, 0), MUTED, 1)
    arrow(above, (0, 0), tip, BEAM, 2.5)
    line(above, [(0, 0), (tip[0], 0)], VIOLET, 3)
    line(above, [(tip[0], 0), tip], MUTED, style=":")
    angle(above, (0, 0), 0.55, (0, 42), r"$\omega$")
    label(above, (0.42, 0.85), r"$\cos\delta$")
    label(above, (0.7, -0.18), r"$\cos\delta\,\cos\omega$")
    label(above, (tip[0] + 0.07, 0.65), r"$\cos\delta\,\sin\omega$", "left")
    label(above, (2.05, 0.17), say("Meridian"))
    label(above, (1.1, -0.62), say("In the plane of the equator"))

    side, latitude = sheet(figure, (-1.2, 2.2), (-0.9, 2.55), 122), 50
    corner, end, zenith = np.array([1.45, 0]), np.array([1.45, 0.85]), polar(1, latitude)
    arrow(side, (0, 0), 2.6 * zenith)
    label(side, 2.8 * zenith, say("Zenith"))
    line(side, [(0, 0), corner], VIOLET, 3)
    line(side, [corner, end], TEAL, 3)
    first, second = corner @ zenith * zenith, end @ zenith * zenith
    line(side, [(0, 0), first], VIOLET, 5)
    line(side, [first, second], TEAL, 5)
    line(side, [corner, first], MUTED, style=":")
    line(side, [end, second], MUTED, style=":")
    angle(side, (0, 0), 0.4, (0, latitude), r"$\phi$")
    label(side, (0.72, -0.2), r"$\cos\delta\,\cos\omega$")
    label(side, (1.55, 0.42), r"$\sin\delta$", "left")
    label(side, first / 2 + (-0.08, 0.16), r"$\times\,\cos\phi$", "right")
    label(side, (first + second) / 2 + (-0.1, 0.1), r"$\times\,\sin\phi$", "right")
    away = polar(1.15, latitude + 90)
    measure(side, away, second + away)
    for point in (0 * second, second):
        line(side, [point, point + away], MUTED, 0.6)
    label(side, second / 2 + 1.1 * away, r"$\cos\theta_{zs}$", "right", 13)
    label(side, (0.55, -0.75), say("In the plane of the meridian"))
