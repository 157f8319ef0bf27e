"""Explorers of chapter 2."""

from typing import Any

import numpy as np

from solarlib import data, extraterrestrial
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_STARTS
from solarlib._base.language import later
from solarlib._base.maths import cos
from solarlib._chapters.shared import common
from solarlib._teaching.explorers.definition import (
    Frame,
    Mark,
    Reading,
    Span,
    band,
    bars,
    define,
    panel,
    segments,
    slider,
)
from solarlib._teaching.palette import (
    EXTRATERRESTRIAL,
    GLOBAL,
    INK,
    MONTH_LETTERS,
    MONTH_TICKS,
    MUTED,
    TEAL,
    VIOLET,
)


@define(
    "extraterrestrial-day",
    later("Extraterrestrial irradiance through one day, with the area under the curve shaded."),
    controls=[common.latitude_control(range(-90, 91, 10)), common.DAY],
    panels=[common.day_panel(later("Irradiance, W/m²"), (0, 1450))],
    marks=[
        Mark("area", EXTRATERRESTRIAL, later("Area: $B_{0d}(0)$"), opacity=0.3),
        Mark("line", EXTRATERRESTRIAL, "$B_0(0)$", 2.5),
    ],
    height=3.3,
)
def _extraterrestrial_day(latitude: float, day: int) -> Frame:
    angles, hours = common.daylight(latitude, day)
    curve = extraterrestrial.irradiance(latitude, day, angles)
    return Frame(
        [band(hours, curve), (hours, curve)],
        [
            Reading(later("B_0(0) at noon"), extraterrestrial.irradiance(latitude, day, 0), "W/m²"),
            Reading(later("Day length"), hours[-1] - hours[0], "h", 1),
            Reading("B_0d(0)", extraterrestrial.daily_irradiation(latitude, day), "Wh/m²"),
        ],
    )


@define(
    "extraterrestrial-year",
    later("Daily extraterrestrial irradiation through the year, with monthly means and mean days."),
    controls=[common.latitude_control(range(-90, 91, 5)), common.month_control(10)],
    panels=[panel(later("Month"), (0, 365), "$B_{0d}(0)$, kWh/m²", (0, 14), MONTH_TICKS)],
    marks=[
        Mark("area", MUTED, opacity=0.18),
        Mark("line", EXTRATERRESTRIAL, later("Each day"), 2.5),
        Mark("line", TEAL, later("Monthly mean"), 1.5),
        Mark("points", INK, later("Mean day"), 6),
    ],
    height=3.4,
)
def _extraterrestrial_year(latitude: float, month: int) -> Frame:
    daily = extraterrestrial.daily_irradiation(latitude, DAYS)
    means = extraterrestrial.monthly_mean(latitude)
    days = np.array(extraterrestrial.MEAN_DAYS)
    ends = MONTH_STARTS + MONTH_LENGTHS
    exact, estimate = means[month - 1], daily[days[month - 1] - 1]
    return Frame(
        [
            band([MONTH_STARTS[month - 1], ends[month - 1]], 14),
            (DAYS[::2], daily[::2] / 1000),
            segments(MONTH_STARTS, means / 1000, ends, means / 1000),
            (days, daily[days - 1] / 1000),
        ],
        [
            Reading(later("On the mean day"), estimate, "Wh/m²"),
            Reading(later("Exact monthly mean"), exact, "Wh/m²"),
            Reading(later("Error"), 100 * (estimate / exact - 1) if exact >= 1 else np.nan, "%", 1),
            Reading(later("Whole year"), daily.sum() / 1000, "kWh/m²"),
        ],
    )


def _kasten_young(zenith: Any) -> Any:
    """pvlib has it too, but is too heavy for a page."""
    return 1 / (cos(zenith) + 0.50572 * (96.07995 - zenith) ** -1.6364)


@define(
    "air-mass",
    later("Air mass against zenith angle for a flat and a curved atmosphere, which part near 80°."),
    controls=[
        slider("zenith", later("Zenith angle θ_zs"), range(90), 48, "°", span=Span(0, 89.9, 0.1))
    ],
    panels=[
        panel(
            later("Zenith angle, °"),
            (0, 90),
            later("Air mass (logarithmic scale)"),
            (0.9, 70),
            yscale="log",
            yticks=[1, 2, 5, 10, 20, 50],
            yticklabels=["1", "2", "5", "10", "20", "50"],
        )
    ],
    marks=[
        Mark("line", VIOLET, later(r"Flat: $1/\cos\theta_{zs}$")),
        Mark("dashes", TEAL, later("Curved (Kasten and Young)")),
        Mark("points", INK, size=8),
    ],
    height=3.3,
)
def _air_mass(zenith: float) -> Frame:
    angles = np.arange(0, 89.1, 0.5)
    flat, curved = extraterrestrial.air_mass(zenith), _kasten_young(zenith)
    return Frame(
        [
            (angles, extraterrestrial.air_mass(angles)),
            (angles, _kasten_young(angles)),
            (zenith, flat),
        ],
        [
            Reading(later("Flat atmosphere"), flat, "", 2),
            Reading(later("Curved atmosphere"), curved, "", 2),
            Reading(later("Error of the flat one"), 100 * (flat / curved - 1), "%", 1),
        ],
    )


_MONTHS = dict(enumerate(MONTH_LETTERS, 1))


@define(
    "clearness",
    later(
        "A site's monthly irradiation beside the extraterrestrial one, and below them their ratio."
    ),
    controls=[common.site_control("Seville"), common.month_control(7)],
    panels=[
        panel("", (0.4, 12.6), later("kWh/m² a day"), (0, 13), _MONTHS),
        panel(
            later("Month"), (0.4, 12.6), "$K_{Tm}$", (0, 0.8), _MONTHS, yticks=[0, 0.25, 0.5, 0.75]
        ),
    ],
    marks=[
        Mark("area", EXTRATERRESTRIAL, "$B_{0d,m}(0)$", opacity=0.45),
        Mark("area", GLOBAL, "$G_{d,m}(0)$", opacity=0.75),
        Mark("line", VIOLET, panel=1),
        Mark("points", INK, size=8, panel=1),
    ],
    height=4.2,
    grid={"height_ratios": [3, 2]},
)
def _clearness(site: str, month: int) -> Frame:
    place, months = data.site(site), list(_MONTHS)
    ground, top = place.monthly_means, extraterrestrial.monthly_mean(place.latitude)
    clearness = extraterrestrial.clearness_index(ground, top)
    yearly = extraterrestrial.clearness_index(ground @ MONTH_LENGTHS, top @ MONTH_LENGTHS)
    return Frame(
        [
            bars(months, top / 1000, 0.8),
            bars(months, ground / 1000, 0.5),
            (months, clearness),
            (month, clearness[month - 1]),
        ],
        [
            Reading("G_d,m(0)", ground[month - 1], "Wh/m²"),
            Reading("B_0d,m(0)", top[month - 1], "Wh/m²"),
            Reading("K_Tm", clearness[month - 1], "", 2),
            Reading("K_Ta", yearly, "", 2),
        ],
    )
