"""Figures of chapter 4."""

import numpy as np
from matplotlib.figure import Figure

from solarlib import data, geometry, losses, statistics, uncertainty
from solarlib._base.calendar import month_letters
from solarlib._base.language import later, say
from solarlib._chapters.shared import cases
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.pen import arrow, fill, label, line, sheet
from solarlib._teaching.figures.plots import contours
from solarlib._teaching.palette import ALBEDO, DIFFUSE, EFFECTIVE, GLOBAL, INK, MUTED, TEAL, VIOLET
from solarlib.mounts import Fixed
from solarlib.simulation import at_instant


@define(
    "measured-profile",
    later("The model's smooth curve fits the mean day, but not the single days."),
)
def _measured_profile(figure: Figure) -> None:
    axes, graz = figure.subplots(), data.load("graz")
    july = graz.table.loc["2017-07", "global"]
    table = july.groupby([july.index.day, july.index.hour]).mean().unstack().dropna()
    hours = geometry.solar_time(np.arange(24) + 0.5, 199, graz.longitude, 1)
    axes.plot(
        hours, table.iloc[::3].T, color=MUTED, linewidth=0.7, alpha=0.7, label=say("Single days")
    )
    axes.plot(hours, table.mean(), "o", color=GLOBAL, markersize=5, label=say("Mean of July"))
    angles = np.linspace(-135, 135, 109)
    model = at_instant(
        latitude=graz.latitude,
        day=199,
        hour_angle=angles,
        irradiation=table.mean().sum(),
        mount=Fixed(0),
    )
    axes.plot(
        12 + angles / 15, model.horizontal.total, color=VIOLET, label=r"$r_G \cdot G_{d,m}(0)$"
    )
    axes.set(
        xlabel=say("Solar time, h"),
        ylabel=say("Global irradiance, W/m²"),
        xlim=(3, 21),
        xticks=range(3, 22, 3),
    )
    legend(figure)


@define(
    "variability",
    later("Single days vary by about half their mean, months by a seventh, years by 7 %."),
)
def _variability(figure: Figure) -> None:
    axes, days = figure.subplots(), data.load("wageningen").daily["global"]
    months, years = days.resample("MS").mean().dropna(), cases.wageningen_years()
    for name, series, colour, style in (
        (say("A day"), days, VIOLET, "o-"),
        (say("A month"), months, TEAL, "s-"),
    ):
        by_month = series.groupby(series.index.month)
        axes.plot(100 * by_month.std() / by_month.mean(), style, color=colour, label=name)
    axes.axhline(100 * years.std() / years.mean(), color=INK, linestyle="--", label=say("A year"))
    axes.set_xticks(range(1, 13), month_letters())
    axes.set(xlabel=say("Month"), ylabel=say("σ as a share of the mean, %"), ylim=(0, 70))
    legend(figure)


@define(
    "yearly-totals", later("23 yearly totals at Wageningen, all inside the 95 % interval."), 3.3
)
def _yearly_totals(figure: Figure) -> None:
    axes, years = figure.subplots(), cases.wageningen_years()
    mean, sigma = statistics.mean(years), statistics.standard_deviation(years)
    low, high = map(float, uncertainty.interval(mean, sigma))
    axes.axhspan(low, high, color=VIOLET, alpha=0.15, linewidth=0, label=say("95 % interval"))
    axes.axhline(mean, color=VIOLET, label="P50")
    axes.axhline(
        float(uncertainty.exceedance(mean, sigma)), color=TEAL, linestyle="--", label="P90"
    )
    axes.plot(years, "o", color=INK, label=say("Measured"))
    axes.set(xlabel=say("Year"), ylabel=say("Irradiation, kWh/m²"), ylim=(790, 1130))
    legend(figure, 4)


@define(
    "spread-losses",
    later("The sky's light loses about 7 % at any tilt; the ground's, most at low tilt."),
    3.1,
)
def _spread_losses(figure: Figure) -> None:
    axes, tilts = figure.subplots(), np.arange(91)
    axes.plot(tilts, losses.diffuse_loss(tilts), color=DIFFUSE, label=say("Sky, $FT_D$"))
    axes.plot(tilts, losses.albedo_loss(tilts), color=ALBEDO, label=say("Ground, $FT_R$"))
    axes.set(xlabel=say("Tilt β, °"), ylabel=say("Fraction lost"), xlim=(0, 90), ylim=(0, 1))
    legend(figure)


@define(
    "loss-map",
    later("Yearly losses are least near the optimal plane, and grow towards the walls."),
    3.6,
)
def _loss_map(figure: Figure) -> None:
    axes, year = figure.subplots(), cases.site_map("Aranjuez")
    lost = 100 * (1 - year.effective_kwh / year.incident_kwh)
    axes.set(xlabel=say("Azimuth α, °"), ylabel=say("Tilt β, °"), xticks=range(-120, 121, 30))
    shown = np.abs(year.azimuths) <= 120
    contours(
        axes, year.azimuths[shown], year.tilts, lost[:, shown], [7.25, 7.5, 8, 9, 10], EFFECTIVE
    )


@define(
    "procedure",
    later("Six boxes lead from daily horizontal irradiation to yearly effective irradiation."),
    4.3,
)
def _procedure(figure: Figure) -> None:
    axes = sheet(figure, (0, 8.4), (-5.45, 0.45))
    stages = (
        "$G_d(0)$",
        "$B_d(0)$,  $D_d(0)$",
        "$B(0)$,  $D(0)$",
        say(r"$B$,  $D$,  $R$  at  $(\beta, \alpha)$"),
        "$B_{ef}$,  $D_{ef}$,  $R_{ef}$",
        "$G_{efd}$,  $G_{efa}$",
    )
    moves = (
        say("Split the day: $K_T$, $F_D$"),
        say("Share it among the hours: $r_D$, $r_G$"),
        say(r"Transpose to the plane: $\theta_s$, $k_1$, $\rho$"),
        say("Take off the losses: $FT$, dirt"),
        say("Add up the hours and the days"),
    )
    for row, stage in enumerate(stages):
        colour = TEAL if row in (2, 3, 4) else VIOLET
        fill(
            axes, np.add([(0.1, -0.29), (3.3, -0.29), (3.3, 0.29), (0.1, 0.29)], (0, -row)), colour
        )
        label(axes, (1.7, -row), stage, size=12)
    for row, move in enumerate(moves):
        arrow(axes, (1.7, -row - 0.3), (1.7, -row - 0.7))
        line(axes, [(1.95, -row - 0.5), (3.5, -row - 0.5)], MUTED, 0.8, ":")
        label(axes, (3.6, -row - 0.5), move, "left")
