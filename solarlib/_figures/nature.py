"""Figures of chapter 2."""

import numpy as np
from matplotlib.figure import Figure

from solarlib import _cases, data
from solarlib._drawing import BEAM, EXTRATERRESTRIAL, GLOBAL, INK, MUTED, VIOLET, legend, month_axis
from solarlib._figures.model import define
from solarlib._figures.statistics import dots


@define(
    "power-and-energy",
    "Hourly irradiance on a clear and a cloudy day; the area is the irradiation.",
    3,
)
def _power_and_energy(figure: Figure) -> None:
    hours = data.load("graz").table["global"]
    june = data.load("graz").daily.loc["2017-06", "global"]
    for axes, date in zip(
        figure.subplots(1, 2, sharey=True), (june.idxmax(), june.idxmin()), strict=True
    ):
        day = hours.loc[f"{date:%Y-%m-%d}"]
        axes.stairs(day, np.arange(25), fill=True, color=MUTED, alpha=0.35)
        axes.stairs(day, np.arange(25), color=GLOBAL, linewidth=1.5)
        title = f"{date.day} June: {day.sum():.0f} Wh/m²"
        axes.set(title=title, xlabel="Standard time, h", xticks=range(0, 25, 6), xlim=(0, 24))
    figure.axes[0].set_ylabel("Irradiance, W/m²")


@define("spectra", "The solar spectrum at the ground is lower, and has deep absorption bands.", 3.9)
def _spectra(figure: Figure) -> None:
    axes, spectra = figure.subplots(), data.load("spectra").table.loc[:2300]
    spectra = spectra.groupby(spectra.index // 5 * 5 + 2.5).mean()
    axes.axvspan(380, 750, color=MUTED, alpha=0.12, linewidth=0)
    axes.text(565, 0.06, "Visible", ha="center")
    axes.plot(
        spectra["extraterrestrial"], color=EXTRATERRESTRIAL, linewidth=1.5, label="Extraterrestrial"
    )
    axes.plot(spectra["global"], color=GLOBAL, linewidth=1.2, label="Global")
    axes.plot(spectra["direct"], color=BEAM, linewidth=1.2, label="Beam")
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
        xlabel="Wavelength, nm",
        ylabel="Spectral irradiance, W/m² per nm",
        xlim=(220, 2300),
        ylim=(0, 2.2),
    )
    legend(figure)


@define("clearness-scales", "Daily clearness scatters widely; monthly and yearly values far less.")
def _clearness_scales(figure: Figure) -> None:
    axes, days = figure.subplots(), _cases.with_clearness("wageningen").loc["1995"]
    months = days.resample("MS").sum()
    dots(axes, days.index.day_of_year, days["clearness"], MUTED, "Daily $K_{Td}$")
    edges = [*(months.index.day_of_year - 1), 365]
    monthly = months["global"] / months["limit"]
    axes.stairs(
        monthly,
        edges,
        baseline=None,
        color=VIOLET,
        linewidth=2.5,
        label="Monthly $K_{Tm}$",
        zorder=3,
    )
    yearly = days["global"].sum() / days["limit"].sum()
    axes.axhline(yearly, color=INK, linestyle="--", linewidth=1.5, label="Yearly $K_{Ta}$")
    axes.set(xlabel="Month of 1995", ylabel="Clearness index", ylim=(0, 0.85))
    month_axis(axes)
    legend(figure)
