"""The steps of a day: the declination, the extraterrestrial limit, the diffuse and the beam."""

from collections.abc import Sequence

import numpy as np

from solarlib import decomposition, extraterrestrial, geometry
from solarlib._base import spencer
from solarlib._base.language import say
from solarlib._base.maths import ratio, sin
from solarlib._checks import checks
from solarlib._teaching.exercises.quantities import to_figures
from solarlib._teaching.exercises.sheet import Sheet


def _spencer(s: Sheet) -> None:
    s.step("Gamma", r"\frac{360^\circ\,(<day> - 1)}{365}", spencer.day_angle(s["day"]))
    equation = (
        r"\tfrac{180^\circ}{\pi}\,[0.006918 ¶ - 0.399912\cos<Gamma> ¶ + 0.070257\sin<Gamma>"
        r" ¶ - 0.006758\cos(2\cdot <Gamma>) ¶ + 0.000907\sin(2\cdot <Gamma>)"
        r" ¶ - 0.002697\cos(3\cdot <Gamma>) ¶ + 0.00148\sin(3\cdot <Gamma>)]"
    )
    angle = geometry.declination(s["day"], "spencer")
    s.step("delta", equation, angle, say("By Spencer's series."))


def declination(s: Sheet) -> None:
    if s.values.get("method") == "spencer":
        _spencer(s)
        return
    equation = r"23.45^\circ \sin\frac{360^\circ\,(<day> + 284)}{365}"
    angle = geometry.declination(s["day"])
    s.step("delta", equation, angle, declination_sign=-angle)


def eccentricity(s: Sheet) -> None:
    equation = r"1 + 0.033 \cos\frac{360^\circ\cdot <day>}{365}"
    s.step("eps0", equation, geometry.eccentricity(s["day"]))


def sunrise(s: Sheet) -> None:
    angle = geometry.sunrise_angle(s["latitude"], s["delta"])
    polar = {
        0.0: say("The sun does not rise on this day."),
        -180: say("The sun does not set on this day."),
    }
    s.step(
        "ws",
        r"-\arccos(-\tan<latitude>\,\tan<delta>)",
        angle,
        polar.get(round(float(angle), 9), ""),
        sunrise_sign=-angle,
        latitude_sign=geometry.sunrise_angle(abs(s["latitude"]), s["delta"]),
    )


def daily_limit(s: Sheet) -> None:
    declination(s)
    eccentricity(s)
    sunrise(s)
    daily_extraterrestrial(s)


def daily_extraterrestrial(s: Sheet) -> None:
    def limit(latitude: float, eps0: float = s["eps0"]) -> float:
        # A student with the wrong sign of ωs gets a negative energy, and usually drops the minus.
        return abs(float(extraterrestrial._daily(latitude, s["delta"], eps0, s["ws"])))

    value = limit(s["latitude"])
    surplus = (s["ws"] - np.radians(s["ws"])) * sin(s["latitude"]) * sin(s["delta"])
    in_degrees = value - 24 / np.pi * extraterrestrial.SOLAR_CONSTANT * s["eps0"] * surplus
    s.step(
        "B0d",
        r"-\tfrac{24}{\pi}\cdot 1367\cdot <eps0> ¶ \cdot [<ws:rad>\sin<latitude>\sin<delta>"
        r" ¶ + \cos<delta>\cos<latitude>\sin<ws>]",
        value, say(r"Outside the sine, $\omega_s$ is in radians."),
        degrees=in_degrees, sunrise_sign_kept=-value, latitude_sign=limit(abs(s["latitude"])),
        no_eccentricity=limit(s["latitude"], 1),
    )  # fmt: skip


def clearness(s: Sheet) -> None:
    daily_limit(s)
    clearness_index(s)


def clearness_index(s: Sheet) -> None:
    value = extraterrestrial.clearness_index(s["irradiation"], s["B0d"])
    s.step("KT", r"\frac{<irradiation>}{<B0d>}", value, inverted=ratio(1, value))
    if "KT" in s.given.values and "irradiation" in s.given.missing:
        s.step("irradiation", r"<KT>\cdot <B0d>", s["KT"] * s["B0d"])


def rough_sums(factors: Sequence[float], powers: Sequence[float]) -> tuple[float, float]:
    """A polynomial with its terms at three figures, and with its powers at three figures."""
    pairs = list(zip(factors, powers, strict=True))
    return (
        sum(to_figures(factor * power) if power != 1 else factor for factor, power in pairs),
        sum(factor * to_figures(power) for factor, power in pairs),
    )


def diffuse_fraction(s: Sheet, key: str = "FD", of: str = "KT", is_daily: bool = False) -> None:
    k = checks.one("clearness", s[of])  # a slip that takes it above 1 goes no further
    monthly, daily = decomposition.page(k), decomposition.collares_pereira(k)
    if not is_daily:
        note = say("Page's line, for a monthly mean") + (
            say(", is held at 0 here.") if monthly == 0 else "."
        )
        s.step(key, rf"1 - 1.13\cdot <{of}>", monthly, note, daily_correlation=daily)
    elif 0.17 < k < 0.8:
        equation = r"1.188 - 2.272\cdot K ¶ + 9.473\cdot K^2 - 21.856\cdot K^3 ¶ + 14.648\cdot K^4"
        note = say("Collares-Pereira and Rabl, for a single day.")
        s.step(
            key,
            equation.replace("K", f"<{of}>"),
            daily,
            note,
            slack=0.01,
            rough=rough_sums((1.188, -2.272, 9.473, -21.856, 14.648), [k**n for n in range(5)]),
            monthly_correlation=monthly,
        )
    else:
        note = say("The daily correlation is constant up to $K_T = 0.17$, and from 0.8.")
        s.step(key, "", daily, note, monthly_correlation=monthly)


def components(s: Sheet) -> None:
    clearness(s)
    split(s)


def split(s: Sheet) -> None:
    """Add the steps from the clearness index to the day's diffuse and beam."""
    diffuse_fraction(s, is_daily=s.values.get("correlation") == "collares-pereira")
    beam, diffuse = decomposition.split(s["irradiation"], s["FD"])
    s.step("Dd", r"<FD>\cdot <irradiation>", diffuse, swapped=beam)
    s.step("Bd", "<irradiation> - <Dd>", s["irradiation"] - s["Dd"])


def from_sunshine(s: Sheet) -> None:
    """Add the steps from hours of sunshine to a day's irradiation. Call it after `daily_limit`."""
    clearness = extraterrestrial._sunshine_clearness(s["sunshine"], s["a"], s["b"])
    s.step("KT", r"<a> + <b>\cdot <sunshine>", clearness)
    s.step("Gd", r"<KT>\cdot <B0d>", s["KT"] * s["B0d"])
