"""Figures of chapter 1."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from solarlib import data, statistics
from solarlib._base.calendar import month_letters
from solarlib._base.language import later, say
from solarlib._chapters.shared import cases
from solarlib._teaching.drawing import legend, month_axis
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import agreement, dots
from solarlib._teaching.palette import INK, MUTED, VIOLET
from solarlib.mounts import Fixed
from solarlib.simulation import simulate


@define(
    "daily-energy",
    later("A year of daily energy: most days near a ceiling, and many far below."),
    3,
)
def _daily_energy(figure: Figure) -> None:
    axes, year = figure.subplots(), cases.golden_energy().loc["2012"]
    dots(axes, year.index.day_of_year, year, size=4.5)
    axes.set(xlabel=say("Month of 2012"), ylabel=say("Daily energy, kWh"))
    month_axis(axes)


@define(
    "box-plot", later("Twelve boxes of daily energy: tall in winter and spring, short in summer.")
)
def _box_plot(figure: Figure) -> None:
    axes, energy = figure.subplots(), cases.golden_energy()
    axes.boxplot(
        [days for _, days in energy.groupby(energy.index.month)],
        patch_artist=True,
        widths=0.6,
        boxprops={"facecolor": VIOLET, "alpha": 0.5, "edgecolor": INK},
        medianprops={"color": INK, "linewidth": 2},
        whiskerprops={"color": INK},
        capprops={"color": INK},
        flierprops={"markersize": 4, "markeredgecolor": MUTED},
    )
    axes.set_xticks(range(1, 13), month_letters())
    axes.set(xlabel=say("Month"), ylabel=say("Daily energy, kWh"))


def golden_estimates() -> pd.DataFrame:
    """Energy in 2012 and 2013 beside the book's chain, scaled by one factor fitted on 2011."""
    golden = data.load("golden")
    days = golden.daily
    year = simulate(
        latitude=golden.latitude, irradiation=days["global"], mount=Fixed(45, -22), method="course"
    )
    days["effective"] = year.daily.effective.total
    first = days.loc["2011"].sum()
    return days.assign(estimate=days["effective"] * first["energy_kwh"] / first["effective"]).loc[
        "2012":
    ]


@define(
    "scatter",
    later("Estimated against measured energy: a tight band, and stray days above it."),
    3.8,
)
def _scatter(figure: Figure) -> None:
    axes, days = figure.subplots(), golden_estimates()
    dots(axes, days["energy_kwh"], days["estimate"], label=say("Days of 2012 and 2013"))
    agreement(axes, 25)
    axes.set(xlabel=say("Measured energy, kWh"), ylabel=say("Estimated energy, kWh"))
    legend(figure)


@define(
    "correlation-traps",
    later("Three invented cases: a wrong slope, a perfect curve, one outlier."),
    2.5,
)
def _correlation_traps(figure: Figure) -> None:
    x = np.linspace(0.5, 9.5, 19)
    cloud = np.random.default_rng(5).uniform(0.5, 2.5, (2, 18))
    cases = {
        say("Wrong slope"): (x, 0.4 * x),
        say("Exact curve"): (x, 9 - 0.4 * (x - 5) ** 2),
        say("One outlier"): tuple(np.c_[cloud, [9.3, 9.3]]),
    }
    for axes, (name, (across, up)) in zip(figure.subplots(1, 3), cases.items(), strict=True):
        dots(axes, across, up, size=5)
        agreement(axes, 10)
        r = round(statistics.correlation(across, up), 2) + 0.0
        axes.set(title=f"{name}\nr = {r:.2f}", xticks=[], yticks=[], xlabel=say("Observed"))
    figure.axes[0].set_ylabel(say("Model"))
