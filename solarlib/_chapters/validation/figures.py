"""Figures of "How good are these models?". They draw the results that they are given."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from solarlib import data
from solarlib._atlas.places import place
from solarlib._base.calendar import month_letters
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import agreement, dots
from solarlib._teaching.palette import BROWN, INK, MUTED, TEAL, VIOLET


@define(
    "model-days",
    later("Modelled against measured daily irradiation, close to the line of agreement."),
    3.3,
)
def _model_days(figure: Figure, days: pd.DataFrame) -> None:
    panels = figure.subplots(1, 2, sharey=True)
    for axes, (name, colour) in zip(
        panels, {say("Course, daily"): VIOLET, say("Perez"): TEAL}.items(), strict=True
    ):
        dots(axes, days[say("Measured")] / 1000, days[name] / 1000, colour, size=3)
        agreement(axes, 1.05 * days.max(axis=None) / 1000)
        axes.set(title=name, xlabel=say("Measured, kWh/m²"))
    panels[0].set_ylabel(say("Modelled, kWh/m²"))


@define(
    "model-months",
    later("Each model's bias by month: small in summer, and large in midwinter."),
    3.6,
)
def _model_months(figure: Figure, days: pd.DataFrame) -> None:
    axes, months = figure.subplots(), days.groupby(days.index.month).sum().reindex(np.arange(1, 13))
    styles = (("o--", BROWN), ("o-", VIOLET), ("^:", MUTED), ("s-", TEAL))
    axes.axhline(0, color=INK, linewidth=1)
    for name, (style, colour) in zip(months.columns.drop(say("Measured")), styles, strict=True):
        bias = 100 * (months[name] / months[say("Measured")] - 1)
        axes.plot(bias, style, color=colour, label=name, linewidth=1.5, markersize=5)
    axes.set_xticks(range(1, 13), month_letters())
    axes.set(xlabel=say("Month"), ylabel=say("Bias, %"))
    legend(figure, 2)


def atlas_errors() -> tuple[Floats, Floats]:
    """In per cent at each site: of the year, and of each month."""
    pairs = [(place(latitude=s.latitude, longitude=s.longitude), s) for s in data.sites()]
    yearly = [ours.yearly_mean / theirs.yearly_mean for ours, theirs in pairs]
    monthly = [ours.monthly_means / theirs.monthly_means for ours, theirs in pairs]
    return 100 * (np.array(yearly) - 1), 100 * (np.array(monthly) - 1)


@define(
    "atlas-error",
    later("At most sites the atlas's year is within 5 %. Single months stray further."),
    4.6,
)
def _atlas_error(figure: Figure) -> None:
    axes, (yearly, monthly) = figure.subplots(), atlas_errors()
    names = [site.name for site in data.sites()]
    axes.axvspan(-5, 5, color=VIOLET, alpha=0.12, linewidth=0)
    dots(axes, monthly.ravel(), np.repeat(names, 12), MUTED, say("Each month"))
    axes.plot(yearly, names, "D", color=VIOLET, label=say("The year"))
    axes.set(xlabel=say("Atlas above the site's own data, %"))
    legend(figure)
