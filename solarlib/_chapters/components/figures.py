"""Figures of chapter 3."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from solarlib import data, decomposition, extraterrestrial, geometry, synthetic
from solarlib._base.calendar import DAYS
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases
from solarlib._teaching.drawing import legend, month_axis
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import dots
from solarlib._teaching.palette import BROWN, INK, MUTED, PAPER, TEAL, VIOLET


def _monthly(days: pd.DataFrame, column: str) -> pd.Series:
    return days[column].groupby([days.index.year, days.index.month]).transform("mean")


@define(
    "clearness-distribution",
    later("Months of like mean clearness have like distributions, wherever they are."),
    3.9,
)
def _clearness_distribution(figure: Figure) -> None:
    axes, shares = figure.subplots(), np.linspace(0, 1, 101)
    sets = {
        "wageningen": (VIOLET, say("Wageningen")),
        "graz": (TEAL, say("Graz")),
        "golden": (BROWN, say("Golden")),
    }
    for mean in (0.35, 0.5, 0.65):
        axes.plot(
            synthetic.clearness_quantile(shares, mean),
            shares,
            "--",
            color=INK,
            linewidth=1.2,
            label=say("Bendt's model"),
        )
        for name, (colour, place) in sets.items():
            days = cases.with_clearness(name)
            chosen = days["clearness"][(_monthly(days, "clearness") - mean).abs() < 0.035]
            if len(chosen) >= 50:
                axes.plot(chosen.quantile(shares), shares, color=colour, label=place)
        box = {"facecolor": PAPER, "edgecolor": INK, "boxstyle": "round,pad=0.2", "linewidth": 0.6}
        middle = float(synthetic.clearness_quantile(0.42, mean))
        axes.text(middle, 0.42, f"{mean:.2f}", ha="center", va="center", bbox=box)
    axes.text(0.02, 0.9, say("Boxes: $K_{Tm}$"))
    axes.set(
        xlabel=say("Daily clearness index $K_{Td}$"),
        ylabel=say("Share of days below it"),
        xlim=(0, 0.85),
        ylim=(0, 1),
    )
    legend(figure, 4)


def synthetic_wageningen(transitions: Floats | None = None) -> Floats:
    """23 synthetic years with Wageningen's monthly means; by default with its fitted chain too."""
    site = data.load("wageningen")
    days = site.daily["global"]
    if transitions is None:
        transitions = synthetic.fit_transitions(latitude=site.latitude, irradiation=days)
    means = days.groupby(days.index.month).mean().to_numpy()
    return synthetic.years(
        latitude=site.latitude, irradiation=means, seed=1, count=23, transitions=transitions
    )


def _real_years() -> Floats:
    days = data.load("wageningen").daily["global"]
    return np.array(
        [days.loc[str(year)].to_numpy()[:365] for year in cases.wageningen_years().index]
    )


def _limit() -> Floats:
    return extraterrestrial.daily_irradiation(data.load("wageningen").latitude, DAYS)


@define(
    "synthetic-year",
    later("A measured and a synthetic year fill the same envelope in the same way."),
    4,
)
def _synthetic_year(figure: Figure) -> None:
    years = {
        say("Measured, 1999"): (_real_years()[-1], VIOLET),
        say("Synthetic"): (synthetic_wageningen()[0], TEAL),
    }
    for axes, (name, (days, colour)) in zip(
        figure.subplots(2, sharex=True), years.items(), strict=True
    ):
        axes.stairs(days / 1000, np.arange(366), fill=True, color=colour)
        axes.text(362, 7.9, name, ha="right")
        axes.set(ylabel=say("kWh/m² a day"), ylim=(0, 9))
    month_axis(axes)
    axes.set_xlabel(say("Month"))


@define(
    "memory",
    later("Correlation between days fades with their distance, and faster in the chain."),
    3.2,
)
def _memory(figure: Figure) -> None:
    axes, lags = figure.subplots(), range(1, 9)
    series = {
        say("Measured"): (_real_years(), VIOLET, "o-"),
        say("Markov chain"): (synthetic_wageningen(), TEAL, "s--"),
        say("Independent"): (
            synthetic_wageningen(synthetic.persistent_transitions(0)),
            MUTED,
            "^:",
        ),
    }
    for name, (years, colour, style) in series.items():
        clearness = years / _limit()
        anomaly = pd.Series((clearness - clearness.mean(axis=0)).ravel())
        axes.plot(lags, [anomaly.autocorr(lag) for lag in lags], style, color=colour, label=name)
    axes.set(xlabel=say("Days apart"), ylabel=say("Correlation r of $K_{Td}$"))
    legend(figure)


@define(
    "monthly-correlation",
    later("Monthly diffuse fractions of four sites fall along Page's line."),
    4,
)
def _monthly_correlation(figure: Figure) -> None:
    axes, clearness = figure.subplots(), np.linspace(0.2, 0.75)
    for name, marker in {"graz": "o", "greensboro": "s", "sand-point": "^", "miami": "x"}.items():
        days = cases.with_clearness(name)
        months = days.groupby(days.index.month).sum()
        colour, place = INK if name == "graz" else MUTED, name.replace("-", " ").title()
        points = months["global"] / months["limit"], months["diffuse"] / months["global"]
        axes.plot(*points, marker, color=colour, markersize=5, label=place)
    axes.plot(clearness, decomposition.page(clearness), color=VIOLET, label=say("Page"))
    axes.plot(
        clearness,
        decomposition.liu_jordan(clearness),
        "--",
        color=TEAL,
        label=say("Liu and Jordan"),
    )
    axes.set(
        xlabel=say("Clearness index $K_{Tm}$"), ylabel=say("Diffuse fraction $F_{Dm}$"), ylim=(0, 1)
    )
    legend(figure)


@define("hourly-correlation", later("Hourly diffuse fractions scatter widely about Erbs's curve."))
def _hourly_correlation(figure: Figure) -> None:
    axes, graz = figure.subplots(), data.load("graz")
    hours = graz.table
    angles = [
        geometry.hour_angle_at(end, graz.longitude, 60) for end in hours.index + pd.Timedelta("1h")
    ]
    hours["limit"] = extraterrestrial.irradiance(graz.latitude, hours.index.day_of_year, angles)
    hours = hours[(hours["limit"] > 300) & (hours["global"] > 0)].iloc[::3]
    dots(
        axes,
        hours["global"] / hours["limit"],
        hours["diffuse"] / hours["global"],
        MUTED,
        say("Graz, 2017"),
        3,
    )
    clearness = np.linspace(0, 0.9, 91)
    axes.plot(
        clearness, decomposition.erbs_hourly(clearness), color=TEAL, label=say("Erbs, hourly")
    )
    axes.set(
        xlabel=say("Hourly clearness index"),
        ylabel=say("Hourly diffuse fraction"),
        xlim=(0, 0.9),
        ylim=(0, 1.03),
    )
    legend(figure)
