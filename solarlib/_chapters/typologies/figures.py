"""Figures of chapter 5."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure

from solarlib import data, extraterrestrial
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases
from solarlib._chapters.typologies.quantities import gain
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import contours
from solarlib._teaching.palette import BROWN, INK, MUTED, PAPER, TEAL, VIOLET

# Each gain as (title, better typology, reference typology, contour levels, colour, marker).
_GAINS = (
    (later("Two axes over fixed"), 2, 0, [25, 30, 35, 40, 45, 50, 55], BROWN, "o"),
    (later("Two axes over north-south"), 2, 1, [5, 10, 15, 20, 25], VIOLET, "s"),
    (later("North-south over fixed"), 1, 0, [10, 15, 20, 25, 30, 35], TEAL, "^"),
)
_NAMED = {"Bontang": (5, -11), "Seville": (-40, 4), "De Bilt": (5, -4)}


@cache
def _at_sites() -> Floats:
    return np.array(
        [cases.yearly_effective(site.latitude, site.monthly_means) for site in data.sites()]
    )


@cache
def _over_climates() -> tuple[Floats, Floats, Floats]:
    """Imaginary climates with the same clearness in every month."""
    latitudes, clearness = np.linspace(0, 60, 13), np.linspace(0.35, 0.67, 9)
    limits = {latitude: extraterrestrial.monthly_mean(latitude) for latitude in latitudes}
    totals = [
        [cases.yearly_effective(latitude, k * limits[latitude]) for latitude in latitudes]
        for k in clearness
    ]
    return latitudes, clearness, np.array(totals)


@define(
    "typology-totals",
    later("At all 15 sites two axes collect most, and the fixed plane least."),
    4.6,
)
def _typology_totals(figure: Figure) -> None:
    axes, totals = figure.subplots(), _at_sites()
    order = np.argsort(totals[:, 0])
    names = [data.sites()[i].name for i in order]
    axes.hlines(names, totals[order, 0], totals[order, 2], color=MUTED, linewidth=1)
    for i, (colour, marker) in enumerate(((VIOLET, "o"), (TEAL, "s"), (BROWN, "D"))):
        axes.plot(totals[order, i], names, marker, color=colour, label=say(cases.TYPOLOGIES[i]))
    axes.set(xlabel=say("Effective irradiation, kWh/m² a year"), xlim=(0, 3000))
    legend(figure)


def _gain_map(figure: Figure, which: int) -> None:
    title, better, reference, levels, colour, _ = _GAINS[which]
    axes, (latitudes, clearness, totals) = figure.subplots(), _over_climates()
    for site in data.sites():
        point = (
            abs(site.latitude),
            site.yearly_mean / float(extraterrestrial.yearly_mean(site.latitude)),
        )
        axes.plot(*point, "o", color=INK, markersize=4.5, clip_on=False)
        if site.key in _NAMED:
            axes.annotate(
                site.name,
                point,
                _NAMED[site.key],
                textcoords="offset points",
                fontsize=11,
                style="italic",
                bbox={"facecolor": PAPER, "edgecolor": "none", "alpha": 0.8, "pad": 1},
            )
    axes.set(
        title=say(title), xlabel=say("Latitude |φ|, °"), ylabel=say("Yearly clearness $K_{Ta}$")
    )
    axes.set(xlim=(0, 60), ylim=(0.35, 0.67))
    contours(
        axes,
        latitudes,
        clearness,
        100 * gain(totals[..., better], totals[..., reference]),
        levels,
        colour,
    )


@define(
    "gain-two-over-fixed", later("The gain of two axes over a fixed plane grows with clearness.")
)
def _two_over_fixed(figure: Figure) -> None:
    _gain_map(figure, 0)


@define("gain-two-over-one", later("The gain of the second axis grows with latitude."))
def _two_over_one(figure: Figure) -> None:
    _gain_map(figure, 1)


@define("gain-one-over-fixed", later("One axis gains most in clear climates at low latitudes."))
def _one_over_fixed(figure: Figure) -> None:
    _gain_map(figure, 2)


@define(
    "gain-by-irradiation",
    later("Gains over a fixed plane rise with irradiation; the second axis's falls."),
    3.8,
)
def _gain_by_irradiation(figure: Figure) -> None:
    axes, totals = figure.subplots(), _at_sites()
    horizontal = [0.365 * site.yearly_mean for site in data.sites()]
    for title, better, reference, _, colour, marker in _GAINS:
        percent = 100 * gain(totals[:, better], totals[:, reference])
        axes.plot(horizontal, percent, marker, color=colour, label=say(title))
    axes.set(
        xlabel=say("Horizontal irradiation, kWh/m² a year"), ylabel=say("Gain, %"), ylim=(0, 55)
    )
    legend(figure, 2)
