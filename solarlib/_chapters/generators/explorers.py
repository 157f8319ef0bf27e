"""Explorers of chapter 4."""

import numpy as np

from solarlib import geometry, losses, profiles, statistics, uncertainty
from solarlib._base.language import later
from solarlib._base.maths import cos
from solarlib._chapters.shared import cases, common
from solarlib._teaching.explorers.definition import (
    Control,
    Frame,
    Mark,
    Reading,
    Span,
    band,
    define,
    panel,
    segments,
    slider,
)
from solarlib._teaching.palette import ALBEDO, BEAM, DIFFUSE, EFFECTIVE, GLOBAL, INK, MUTED, VIOLET
from solarlib.mounts import Fixed


@define(
    "profiles",
    later(
        "The ratios for diffuse and global radiation through a day; the global one is more peaked."
    ),
    controls=[common.latitude_control(range(-60, 61, 10)), common.DAY],
    panels=[common.day_panel(later("Share of the day's total, per hour"), (0, 0.3))],
    marks=[Mark("line", DIFFUSE, "$r_D$", 2.5), Mark("line", GLOBAL, "$r_G$")],
    height=3.4,
)
def _profiles(latitude: float, day: int) -> Frame:
    angles, hours = common.daylight(latitude, day, 121)
    a, b = profiles.coefficients(geometry.sunrise_angle(latitude, geometry.declination(day)))
    r_d = profiles.diffuse_ratio(latitude, day, angles)
    r_g = profiles.global_ratio(r_d, angles, a, b)
    return Frame(
        [(hours, r_d), (hours, r_g)],
        [
            Reading(later("r_D at noon"), r_d.max(), later("per h"), 4),
            Reading(later("r_G at noon"), r_g.max(), later("per h"), 4),
            Reading(later("Area under r_D"), common.area(hours, r_d), "", 3),
            Reading(later("Area under r_G"), common.area(hours, r_g), "", 3),
        ],
    )


@define(
    "tilted-day",
    later(
        "Beam, diffuse and albedo irradiance on a tilted plane through a day at 40° north, stacked."
    ),
    controls=[
        common.tilt_control(15),
        common.azimuth_control(range(-90, 91, 45)),
        common.day_control((17, 74, 161, 261, 347)),
        common.CLEARNESS,
    ],
    panels=[common.day_panel(later("Irradiance, W/m²"), (0, 1150), start=4)],
    marks=[
        Mark("area", BEAM, later("Beam B"), opacity=0.85),
        Mark("area", DIFFUSE, later("Diffuse D"), opacity=0.85),
        Mark("area", ALBEDO, later("Albedo R")),
        Mark("dashes", GLOBAL, later("G on the horizontal"), 1.5),
    ],
)
def _tilted_day(tilt: float, azimuth: float, day: int, clearness: float) -> Frame:
    hours, now = common.through_day(40, day, clearness, Fixed(tilt, azimuth))
    plane = now.incident
    lower = plane.albedo + plane.diffuse
    gain = common.area(hours, plane.total) / common.area(hours, now.horizontal.total)
    return Frame(
        [
            band(hours, plane.total, lower),
            band(hours, lower, plane.albedo),
            band(hours, plane.albedo),
            (hours, now.horizontal.total),
        ],
        [
            Reading("B_d", common.area(hours, plane.beam), "Wh/m²"),
            Reading("D_d", common.area(hours, plane.diffuse), "Wh/m²"),
            Reading("R_d", common.area(hours, plane.albedo), "Wh/m²"),
            Reading(later("G_d over G_d(0)"), gain, "", 2),
        ],
    )


@define(
    "sky-models",
    later(
        "Diffuse irradiance on a tilted plane through a day, by the isotropic model and by Hay's."
    ),
    controls=[
        slider(
            "clearness",
            later("Clearness K_Tm"),
            (0.2, 0.3, 0.4, 0.5, 0.6, 0.7),
            0.6,
            span=Span(0.01, 1, 0.01),
        ),
        common.tilt_control(15, 45),
        common.azimuth_control(range(-180, 181, 45)),
    ],
    panels=[common.day_panel(later("Diffuse irradiance, W/m²"), (0, 300), start=4)],
    marks=[
        Mark("area", DIFFUSE, later("Hay: circumsolar part"), opacity=0.3),
        Mark("line", DIFFUSE, later("Hay: total"), 2.5),
        Mark("dashes", INK, later("Isotropic model"), 1.5),
    ],
)
def _sky_models(clearness: float, tilt: float, azimuth: float) -> Frame:
    hours, hay = common.through_day(40, 261, clearness, Fixed(tilt, azimuth))
    _, even = common.through_day(40, 261, clearness, Fixed(tilt, azimuth), sky="isotropic")
    change = common.area(hours, hay.incident.total) / common.area(hours, even.incident.total) - 1
    return Frame(
        [
            band(hours, hay.incident.diffuse, hay.isotropic),
            (hours, hay.incident.diffuse),
            (hours, even.incident.diffuse),
        ],
        [
            Reading(later("k_1 at noon"), hay.anisotropy.max(), "", 2),
            Reading(later("D_d, isotropic"), common.area(hours, even.incident.diffuse), "Wh/m²"),
            Reading(later("D_d, Hay"), common.area(hours, hay.incident.diffuse), "Wh/m²"),
            Reading(later("Change in G_d"), 100 * change, "%", 1),
        ],
    )


@define(
    "interval",
    later(
        "A funnel that narrows with the number of years, with Wageningen's real means inside it."
    ),
    controls=[
        slider(
            "years", later("Years averaged, N"), range(1, 26), 1, span=Span(1, 50, is_whole=True)
        ),
        slider(
            "percent", later("Probability"), (68, 80, 90, 95, 99), 95, " %", span=Span(1, 99.9, 0.1)
        ),
    ],
    panels=[
        panel(
            later("Years averaged, N"),
            (0, 26),
            later("Mean irradiation, kWh/m² a year"),
            (770, 1150),
        )
    ],
    marks=[
        Mark("area", VIOLET, later("Interval"), opacity=0.22),
        Mark("line", VIOLET, size=7, opacity=0.6),
        Mark("points", INK, later("Measured means of N successive years"), 4.5),
    ],
)
def _interval(years: int, percent: float) -> Frame:
    totals = cases.wageningen_years()
    mean, sigma = statistics.mean(totals), statistics.standard_deviation(totals)
    spans = np.arange(1, max(25, years) + 0.1, 0.25)
    lows, highs = uncertainty.interval(mean, sigma, spans, percent / 100)
    low, high = uncertainty.interval(mean, sigma, years, percent / 100)
    measured = totals.rolling(years).mean().dropna().to_numpy()
    return Frame(
        [
            band(spans, highs, lows),
            segments(years, low, years, high),
            (np.full(measured.size, years), measured),
        ],
        [
            Reading(later("From"), low, "kWh/m²"),
            Reading("To", high, "kWh/m²"),
            Reading(later("Half-width"), 100 * (high / mean - 1), "%", 1),
            Reading("P90", uncertainty.exceedance(mean, sigma, years), "kWh/m²"),
        ],
    )


@define(
    "angular-losses",
    later("The share of the beam that reaches the cells, level up to 50° and falling to 0 at 90°."),
    controls=[
        slider("incidence", later("Incidence θ_s"), range(0, 91, 5), 60, "°", span=Span(0, 90)),
        Control("dirt", later("Dirt"), tuple(losses.DIRT), "medium"),
    ],
    panels=[
        panel(
            later("Angle of incidence, °"),
            (0, 91),
            later("Beam that reaches the cells, %"),
            (-2, 104),
        )
    ],
    marks=[
        Mark("dashes", MUTED, later("Clean glass"), 1.5),
        Mark("line", EFFECTIVE, later("Chosen dirt"), 2.5),
        Mark("points", INK, size=8),
    ],
    height=3.4,
)
def _angular_losses(incidence: float, dirt: str) -> Frame:
    angles = np.arange(91)
    clean, dirty = (
        losses.effective(100, losses.beam_loss(cos(angles), degree), degree)
        for degree in ("clean", dirt)
    )
    loss = losses.beam_loss(cos(incidence), dirt)
    passed = losses.effective(100, loss, dirt)
    return Frame(
        [(angles, clean), (angles, dirty), (incidence, passed)],
        [
            Reading(later("FT_B (lost)"), loss, "", 3),
            Reading(later("T_dirty/T_clean"), losses.DIRT[dirt].transmittance, "", 2),
            Reading(later("Reaches the cells"), passed, "%", 1),
        ],
    )
