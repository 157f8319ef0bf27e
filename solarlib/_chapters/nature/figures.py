"""Figures of chapter 2."""

import numpy as np
from matplotlib.figure import Figure

from solarlib import clear_sky, data, extraterrestrial
from solarlib._base.calendar import DAYS
from solarlib._base.language import later, say
from solarlib._base.maths import cos, sin
from solarlib._chapters.shared import cases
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
    polar,
    sheet,
)
from solarlib._teaching.figures.plots import dots
from solarlib._teaching.palette import (
    ALBEDO,
    BEAM,
    DIFFUSE,
    EXTRATERRESTRIAL,
    GLOBAL,
    INK,
    MUTED,
    VIOLET,
)


@define(
    "power-and-energy",
    later("Hourly irradiance on a clear and a cloudy day; the area is the irradiation."),
    3,
)
def _power_and_energy(figure: Figure) -> None:
    hours = data.load("graz").table["global"]
    june = data.load("graz").daily.loc["2017-06", "global"]
    for axes, date in zip(
        figure.subplots(1, 2, sharey=True, gridspec_kw={"wspace": 0.08}),
        (june.idxmax(), june.idxmin()),
        strict=True,
    ):
        day = hours.loc[f"{date:%Y-%m-%d}"]
        axes.stairs(day, np.arange(25), fill=True, color=MUTED, alpha=0.35)
        axes.stairs(day, np.arange(25), color=GLOBAL, linewidth=1.5)
        title = say("{day} June: {irradiation:.0f} Wh/m²", day=date.day, irradiation=day.sum())
        axes.set(title=title, xlabel=say("Standard time, h"), xticks=range(0, 25, 6), xlim=(0, 24))
    figure.axes[0].set_ylabel(say("Irradiance, W/m²"))


@define(
    "spectra",
    later("The solar spectrum at the ground is lower, and has deep absorption bands."),
    3.9,
)
def _spectra(figure: Figure) -> None:
    axes, spectra = figure.subplots(), data.load("spectra").table.loc[:2300]
    spectra = spectra.groupby(spectra.index // 5 * 5 + 2.5).mean()
    axes.axvspan(380, 750, color=MUTED, alpha=0.12, linewidth=0)
    axes.text(565, 0.06, say("Visible"), ha="center")
    axes.plot(
        spectra["extraterrestrial"],
        color=EXTRATERRESTRIAL,
        linewidth=1.5,
        label=say("Extraterrestrial"),
    )
    axes.plot(spectra["global"], color=GLOBAL, linewidth=1.2, label=say("Global"))
    axes.plot(spectra["direct"], color=BEAM, linewidth=1.2, label=say("Beam"))
    bands = (
        ("O₃", 305, (300, 1.75)), ("O₂", 762, (820, 1.6)), ("H₂O", 940, (1000, 1.25)),
        ("H₂O", 1130, (1190, 0.98)), ("H₂O", 1385, (1420, 0.76)), ("H₂O", 1870, (1830, 0.5)),
        ("CO₂", 2008, (2090, 0.42)),
    )  # fmt: skip
    for gas, wavelength, place in bands:
        tip = wavelength, float(np.interp(wavelength, spectra.index, spectra["global"]))
        pointer = {"arrowstyle": "-", "color": MUTED, "linewidth": 0.8}
        axes.annotate(gas, tip, place, ha="center", arrowprops=pointer)
    axes.set(
        xlabel=say("Wavelength, nm"),
        ylabel=say("Spectral irradiance, W/m² per nm"),
        xlim=(220, 2300),
        ylim=(0, 2.2),
    )
    legend(figure)


@define(
    "clearness-scales",
    later("Daily clearness scatters widely; monthly and yearly values far less."),
)
def _clearness_scales(figure: Figure) -> None:
    axes, days = figure.subplots(), cases.with_clearness("wageningen").loc["1995"]
    months = days.resample("MS").sum()
    dots(axes, days.index.day_of_year, days["clearness"], MUTED, say("Daily $K_{Td}$"))
    edges = [*(months.index.day_of_year - 1), 365]
    monthly = months["global"] / months["limit"]
    axes.stairs(
        monthly,
        edges,
        baseline=None,
        color=VIOLET,
        linewidth=2.5,
        label=say("Monthly $K_{Tm}$"),
        zorder=3,
    )
    yearly = days["global"].sum() / days["limit"].sum()
    axes.axhline(yearly, color=INK, linestyle="--", linewidth=1.5, label=say("Yearly $K_{Ta}$"))
    axes.set(xlabel=say("Month of 1995"), ylabel=say("Clearness index"), ylim=(0, 0.85))
    month_axis(axes)
    legend(figure)


@define(
    "scattering",
    later("Light scattered evenly by molecules, and ever more forwards by larger particles."),
    2.3,
)
def _scattering(figure: Figure) -> None:
    axes = sheet(figure, (-1.5, 7.9), (-1.85, 1.35))
    lobes = {
        say("Rayleigh"): (say("Molecules:\nblue light"), 0.05, 0.42 * (1 + cos(TURN) ** 2)),
        say("Mie"): (
            say("Dust, haze:\nwhitish light"),
            0.13,
            0.25 + 1.1 * np.exp(2.5 * (cos(TURN) - 1)),
        ),
        say("Non-selective"): (
            say("Cloud droplets:\nwhite light"),
            0.27,
            0.4 + 1.2 * np.exp(14 * (cos(TURN) - 1)),
        ),
    }
    for x, (name, (text, size, reach)) in zip((0, 2.9, 6.1), lobes.items(), strict=True):
        fill(axes, np.column_stack([x + reach * cos(TURN), reach * sin(TURN)]), DIFFUSE, 0.4)
        arrow(axes, (x - 1.35, 0), (x - size, 0), BEAM, 2)
        disc(axes, (x, 0), size, MUTED)
        label(axes, (x + 0.1, 1.05), name)
        label(axes, (x + 0.1, -1.25), text)


@define(
    "components",
    later("A generator lit by the sun's beam, by the sky and a cloud, and by the ground."),
)
def _components(figure: Figure) -> None:
    axes = sheet(figure, (-0.2, 6.4), (-0.2, 3.6))
    ground(axes, 0, 6.3)
    line(axes, [(4.2, 0.25), (5.9, 1.45)], VIOLET, 6)
    line(axes, [(5.6, 0), (5.6, 1.2)], MUTED, 2)
    sun = np.array([0.6, 3.1])
    disc(axes, sun, 0.3)
    for centre, radius in (((4.2, 3.1), 0.3), ((4.6, 3.2), 0.38), ((5, 3.08), 0.28)):
        disc(axes, centre, radius, MUTED)
    arrow(axes, sun, (4.85, 0.85), BEAM, 2.5)
    for bend, end, colour in (
        ((4.5, 2.95), (5.5, 1.3), DIFFUSE), ((3.3, 2.55), (5.15, 1.08), DIFFUSE),
        ((2.2, 0), (4.4, 0.5), ALBEDO),
    ):  # fmt: skip
        line(axes, [sun, bend], BEAM, 1, "--")
        arrow(axes, bend, end, colour, 2.2)
    disc(axes, (3.3, 2.55), 0.05, INK)
    label(axes, (2.45, 1.6), say("Beam, $B$"))
    label(axes, (5.15, 2.25), say("Diffuse, $D$"), "left")
    label(axes, (2.85, 0.5), say("Albedo, $R$"))


@define(
    "air-path", later("A slanting ray crosses more of a flat atmosphere than a vertical one."), 2.5
)
def _air_path(figure: Figure) -> None:
    axes = sheet(figure, (-1.7, 4.3), (-0.2, 2.2))
    ground(axes, -1.6, 4.2)
    fill(axes, [(-1.6, 0), (4.2, 0), (4.2, 1.4), (-1.6, 1.4)], DIFFUSE, 0.18)
    arrow(axes, (0, 1.4), (0, 0))
    arrow(axes, polar(2.8, 30), (0, 0), BEAM, 2.5)
    line(axes, [polar(2.8, 30), polar(3.7, 30)], BEAM, style="--")
    disc(axes, polar(3.8, 30), 0.22)
    angle(axes, (0, 0), 0.55, (30, 90), r"$\theta_{zs}$", 0.24)
    label(axes, (-0.12, 0.75), "AM = 1", "right")
    label(axes, (1.5, 0.62), r"AM = $1/\cos\theta_{zs}$", "left")
    label(axes, (-1.55, 1.58), say("Top of the atmosphere"), "left")


@define(
    "clear-ceiling",
    later("Measured days fill the space under the clear sky, and few rise above it."),
)
def _clear_ceiling(figure: Figure) -> None:
    axes, days = figure.subplots(), cases.with_clearness("wageningen").loc["1993":"1997"]
    latitude = data.load("wageningen").latitude
    limit = extraterrestrial.daily_irradiation(latitude, DAYS)
    dots(axes, days.index.day_of_year, days["global"], MUTED, say("Measured"))
    axes.plot(DAYS, clear_sky.irradiation(latitude, DAYS), color=VIOLET, label=say("Clear sky"))
    axes.plot(DAYS, limit, "--", color=EXTRATERRESTRIAL, label="$B_{0d}(0)$")
    axes.set(xlabel=say("Month"), ylabel=say("Daily irradiation, Wh/m²"), ylim=(0, 12000))
    month_axis(axes)
    legend(figure)
