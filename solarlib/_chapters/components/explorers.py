"""Explorers of chapter 3."""

from functools import cache
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from solarlib import decomposition, extraterrestrial, statistics, synthetic
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases, common
from solarlib._teaching.explorers.definition import (
    NOTHING,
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
from solarlib._teaching.palette import BEAM, DIFFUSE, EXTRATERRESTRIAL, INK, MUTED, TEAL, VIOLET

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_CLEARNESS = np.linspace(0, 1, 201)


def _page_line(axes: "Axes") -> None:
    axes.plot(_CLEARNESS, decomposition.page(_CLEARNESS), color=VIOLET)


@define(
    "page",
    later("Page's line with the chosen month on it, and bars that split the global irradiation."),
    controls=[
        slider(
            "irradiation", "G_d,m(0), Wh/m²", range(300, 8101, 300), 2700, span=Span(0, 13500, 10)
        ),
        common.latitude_control((-40, 0, 20, 40, 50)),
        common.day_control(extraterrestrial.MEAN_DAYS),
    ],
    panels=[
        panel("$K_{Tm}$", (0, 1), "$F_{Dm}$", (-0.02, 1.02), backdrop=_page_line),
        panel("", (-0.6, 1.6), later("kWh/m² a day"), (0, 12.5), {0: "$B_{0d}$", 1: "$G_{d,m}$"}),
    ],
    marks=[
        Mark("points", INK, size=9),
        Mark("area", EXTRATERRESTRIAL, later("Extraterrestrial"), opacity=0.7, panel=1),
        Mark("area", BEAM, later("Beam"), panel=1),
        Mark("area", DIFFUSE, later("Diffuse"), panel=1),
    ],
    height=3.4,
    grid={"nrows": 1, "ncols": 2, "width_ratios": [3, 2]},
)
def _page(irradiation: float, latitude: float, day: int) -> Frame:
    limit = extraterrestrial.daily_irradiation(latitude, day)
    clearness = extraterrestrial.clearness_index(irradiation, limit)
    is_possible = irradiation <= limit
    fraction = decomposition.page(clearness) if is_possible else np.nan
    beam, diffuse = decomposition.split(irradiation, fraction)
    return Frame(
        [
            (clearness, fraction) if is_possible else NOTHING,
            bars(0, limit / 1000, 0.7),
            bars(1, irradiation / 1000, 0.7, diffuse / 1000) if is_possible else NOTHING,
            bars(1, diffuse / 1000, 0.7) if is_possible else NOTHING,
        ],
        [
            Reading("B_0d(0)", limit, "Wh/m²"),
            Reading("K_Tm", clearness if is_possible else say("above 1: impossible"), "", 3),
            Reading("F_Dm", fraction, "", 3),
            Reading("D_d,m(0)", diffuse, "Wh/m²"),
            Reading("B_d,m(0)", beam, "Wh/m²"),
        ],
    )


@cache
def _graz() -> tuple[Floats, Floats]:
    days = cases.with_clearness("graz")
    return days["clearness"].to_numpy(), (days["diffuse"] / days["global"]).to_numpy()


def _daily_curves(axes: "Axes") -> None:
    axes.plot(*_graz(), "o", color=MUTED, markersize=3.5, mew=0, alpha=0.8, label=say("Graz, 2017"))
    curve = decomposition.collares_pereira(_CLEARNESS)
    axes.plot(_CLEARNESS, curve, color=VIOLET, label=say("Collares-Pereira and Rabl"))
    erbs = decomposition.erbs_daily(_CLEARNESS, -90)
    axes.plot(_CLEARNESS, erbs, "--", color=TEAL, label=say("Erbs, long days"))


@define(
    "daily-correlation",
    later(
        "Measured daily diffuse fractions at Graz, which fall with clearness along two model "
        "curves."
    ),
    controls=[
        slider(
            "clearness",
            later("Clearness K_Td"),
            np.arange(0.05, 0.86, 0.025),
            0.5,
            span=Span(0, 1, 0.005),
        )
    ],
    panels=[
        panel(
            later("Clearness index $K_{Td}$"),
            (0, 0.9),
            later("Diffuse fraction $F_{Dd}$"),
            (0, 1.03),
            backdrop=_daily_curves,
        )
    ],
    marks=[
        Mark("area", MUTED, later("Days within ±0.05"), opacity=0.18),
        Mark("points", INK, size=9),
    ],
)
def _daily_correlation(clearness: float) -> Frame:
    measured_clearness, measured = _graz()
    near = measured[np.abs(measured_clearness - clearness) <= 0.05]
    fraction = decomposition.collares_pereira(clearness)
    return Frame(
        [bars(clearness, 1.03, 0.1), (clearness, fraction)],
        [
            Reading(later("Collares-Pereira and Rabl"), fraction, "", 2),
            Reading(later("Erbs"), decomposition.erbs_daily(clearness, -90), "", 2),
            Reading(later("Mean measured"), statistics.mean(near) if near.size else np.nan, "", 2),
            Reading("D_d/B_0d", fraction * clearness, "", 3),
        ],
    )


@define(
    "synthetic-month",
    later(
        "Thirty synthetic days as bars of clearness index, with the longest dull spell picked out."
    ),
    controls=[
        slider(
            "mean",
            later("Monthly mean K_Tm"),
            (0.3, 0.4, 0.5, 0.6, 0.7),
            0.5,
            span=Span(0.1, 0.8, 0.01),
        ),
        slider(
            "persistence",
            later("Persistence p"),
            np.arange(0, 0.91, 0.1),
            0.3,
            span=Span(0, 1, 0.01),
        ),
        slider(
            "seed", later("Another month (seed)"), range(1, 11), 1, span=Span(0, 999, is_whole=True)
        ),
    ],
    panels=[panel(later("Day of the month"), (0.3, 30.7), later("Synthetic $K_{Td}$"), (0, 0.85))],
    marks=[
        Mark("area", MUTED, later("Days"), opacity=0.6),
        Mark("area", VIOLET, later("Longest dull run")),
        Mark("dashes", INK, later("Long-term mean"), 1.3),
    ],
    height=3.3,
)
def _synthetic_month(mean: float, persistence: float, seed: int) -> Frame:
    chain = synthetic.persistent_transitions(persistence)
    days = synthetic.clearness_days(np.full(30, mean), chain, seed)
    runs = [list(run) for dull, run in groupby(range(30), lambda i: days[i] < mean) if dull]
    longest = np.array(max(runs, key=len, default=[]), int)
    return Frame(
        [
            bars(np.arange(1, 31), days, 0.8),
            bars(longest + 1, days[longest], 0.8),
            segments(0.3, mean, 30.7, mean),
        ],
        [
            Reading(later("Mean of this month"), statistics.mean(days), "", 2),
            Reading(later("Standard deviation"), statistics.standard_deviation(days), "", 2),
            Reading(later("Longest run of days below the long-term mean"), len(longest)),
        ],
    )
