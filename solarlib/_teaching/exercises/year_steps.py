"""The steps of a year: the shortcut for a fixed plane, and the uncertainty of a forecast."""

import numpy as np

from solarlib import optimum, statistics, uncertainty
from solarlib._teaching.exercises import day_steps
from solarlib._teaching.exercises.quantities import latex_number
from solarlib._teaching.exercises.sheet import Sheet


def optimal_tilt(s: Sheet, key: str = "beta_opt") -> None:
    value = optimum.optimal_tilt(s["latitude"])
    flat = optimum.optimal_tilt(0)
    signed = value if s["latitude"] >= 0 else 2 * flat - value
    s.step(key, r"3.7 + 0.69\,|<latitude:bare>|", value, signed_latitude=signed)


def tilt_offset(s: Sheet) -> float:
    offset = s["tilt"] - s["beta_opt"]
    return s.step("offset", "<tilt> - <beta_opt>", offset, offset_reversed=-offset)


def optimal_plane(s: Sheet) -> None:
    optimal_tilt(s)
    equation = (
        r"1 - 4.46\cdot 10^{-4}\cdot <beta_opt:bare> - 1.19\cdot 10^{-4}\cdot <beta_opt:bare>^2"
    )
    share = s.step("ratio", equation, optimum.tilt_ratio(0, s["beta_opt"]))
    mean = s["yearly_mean"]
    s.step("Gopt", r"\frac{<yearly_mean>}{<ratio>}", mean / share, inverted=mean * share)


def shortcut(s: Sheet) -> None:
    optimal_plane(s)
    azimuth, table = s["azimuth"], optimum._G_TABLE
    from_north = 180 + azimuth if s["latitude"] >= 0 else abs(azimuth)
    for i, value in enumerate(optimum.g_coefficients(azimuth)):
        terms = zip(
            table[i], (r"\cdot <azimuth:bare>^2", r"\cdot |<azimuth:bare>|", ""), strict=True
        )
        equation = " ".join(_signed(factor) + term for factor, term in terms).removeprefix("+")
        s.step(
            f"g{i + 1}", equation, value,
            rough=day_steps.rough_sums(list(table[i]), (azimuth**2, abs(azimuth), 1)),
            g_transposed=np.polyval(table[:, i], abs(azimuth)),
            signed_azimuth=np.polyval(table[i], azimuth),
            north_azimuth=np.polyval(table[i], from_north),
        )  # fmt: skip
    offset = tilt_offset(s)
    share = optimum.effective_ratio(offset, s["g1"], s["g2"], s["g3"])
    s.step("share", r"<g1>\cdot <offset:bare>^2 ¶ + <g2>\cdot <offset:bare> + <g3>", share)
    daily = s.step("Gefd", r"<share>\cdot <Gopt>", s["share"] * s["Gopt"])
    s.step(
        "Gefa", r"\frac{365\cdot <Gefd>}{1000}", 365 * daily / 1000,
        day_for_year=daily / 1000, day_for_year_wh=daily,
    )  # fmt: skip


def _signed(value: float) -> str:
    return ("+" if value > 0 else "") + latex_number(value)


def sigma_of_mean(s: Sheet, count: str) -> float:
    sigma = s["sigma"]
    return s.step(
        "sigma_mean", rf"\frac{{<sigma>}}{{\sqrt{{<{count}>}}}}",
        statistics.sigma_of_mean(sigma, s[count]), sigma_one=sigma, sigma_over_n=sigma / s[count],
    )  # fmt: skip


def forecast(s: Sheet) -> None:
    sigma, mean = sigma_of_mean(s, "years"), s["mean"]
    half = s.step("half", r"1.96\cdot <sigma_mean>", uncertainty.interval(0, sigma)[1])
    margin = s.step(
        "margin", r"1.282\cdot <sigma_mean>", -uncertainty.exceedance(0, sigma), two_sided=half
    )
    s.step("P90", "<mean> - <margin>", mean - margin)
