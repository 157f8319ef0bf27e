"""The steps of rows by hand, which the examples and the exercises share. W is 1 throughout."""

from solarlib import rows, statistics, transposition, uncertainty
from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._parsing.units import PERCENT, W
from solarlib._teaching.exercises.quantities import YEARLY, Q
from solarlib._teaching.exercises.sheet import Sheet

QUANTITIES = YEARLY | {
    "cover": Q(later("Ground cover"), "GCR"),
    "x": Q(later("Shadow over pitch"), "x"),
    "lit_row": Q(later("Share of the row in the sun"), "f_r"),
    "lit_ground": Q(later("Share of the ground in the sun"), "f_g"),
    "L": Q(later("Pitch, in widths"), "L"),
    "d1": Q(later("Short string"), "d_1"),
    "d2": Q(later("Long string"), "d_2"),
    "Fs": Q(later("View from the front to the sky"), "F_s"),
    "Fg": Q(later("View from the front to the ground"), "F_g"),
    "Fgs": Q(later("View from the ground to the sky"), "F_{gs}"),
    "direct": Q(later("Beam and circumsolar on the horizontal"), "S(0)", W),
    "iso": Q(later("Isotropic diffuse on the horizontal"), "I(0)", W),
    "Gg": Q(later("Irradiance on the ground"), "G_g", W),
    "S": Q(later("Beam and circumsolar on the front"), "S", W),
    "front": Q(later("Global on the front"), "G_f", W),
    "rear": Q(later("Global on the rear"), "G_r", W),
    "factor": Q(later("Bifaciality factor"), "k_b"),
    "gain": Q(later("Gain from the rear"), "g_b", PERCENT),
    "weather": Q(later("Variability of one year"), "u_w", PERCENT),
    "of_data": Q(later("Uncertainty of the data"), "u_d", PERCENT),
    "of_model": Q(later("Uncertainty of the model"), "u_m", PERCENT),
    "u_weather": Q(later("Variability of the mean"), "u_N", PERCENT),
    "u": Q(later("Combined uncertainty"), "u", PERCENT),
}


def lit_row(s: Sheet) -> None:
    x = rows.shadow(s["cos_s"], s["cos_z"], s["cover"])
    by_pitch = x / s["cover"] ** 2
    s.step("x", r"<cover>\cdot\frac{|<cos_s>|}{<cos_z>}", x, pitch_for_cover=by_pitch)
    lit = rows.lit_row(s["x"])
    s.step("lit_row", r"\min\left(1,\ \frac{1}{<x>}\right)", lit, shaded_for_lit=1 - lit)


def lit_shares(s: Sheet) -> None:
    lit_row(s)
    s.step("lit_ground", r"\max(0,\ 1 - <x>)", rows.lit_ground(s["x"]))


def views(s: Sheet) -> None:
    pitch, tilt = s.step("L", r"\frac{1}{<cover>}", 1 / s["cover"]), s["tilt"]
    short, long = (rows._diagonal(each, 1 / pitch) for each in (tilt, 180 - tilt))
    s.step("d1", r"\sqrt{1 + <L>^2 - 2\cdot <L>\cos<tilt>}", short)
    s.step("d2", r"\sqrt{1 + <L>^2 + 2\cdot <L>\cos<tilt>}", long)
    s.step(
        "Fs", r"\frac{1 + <L> - <d1>}{2}", rows._by_strings(1 + pitch, s["d1"], 1),
        lone_row=(1 + cos(tilt)) / 2,
    )  # fmt: skip
    s.step("Fg", r"\frac{1 + <L> - <d2>}{2}", rows._by_strings(1 + pitch, s["d2"], 1))
    s.step(
        "Fgs", r"\frac{<d1> + <d2> - 2}{2\cdot <L>}", rows._by_strings(s["d1"] + s["d2"], 2, pitch)
    )


def ground(s: Sheet) -> None:
    light = rows.ground_irradiance(s["direct"], s["iso"], s["lit_ground"], s["Fgs"])
    equation = r"<direct>\cdot <lit_ground> + <iso>\cdot <Fgs>"
    s.step("Gg", equation, light, open_ground=s["direct"] + s["iso"])


def front(s: Sheet) -> None:
    lit_shares(s)
    views(s)
    ground(s)
    unshaded = transposition.beam(s["direct"], s["cos_s"], s["cos_z"])
    s.step("S", r"<direct>\cdot\frac{<cos_s>}{<cos_z>}\cdot <lit_row>", unshaded * s["lit_row"])
    equation = r"<S> + <iso>\cdot <Fs> ¶ + <albedo>\cdot <Gg>\cdot <Fg>"
    s.step("front", equation, s["S"] + s["iso"] * s["Fs"] + s["albedo"] * s["Gg"] * s["Fg"])


def rear(s: Sheet) -> None:
    """Add the steps of the rear and its gain. Call it after `ground`, with the sun in front."""
    reflected = s["albedo"] * s["Gg"]
    s.step(
        "rear", r"<iso>\cdot <Fg> + <albedo>\cdot <Gg>\cdot <Fs>",
        s["iso"] * s["Fg"] + reflected * s["Fs"], say("No beam reaches the rear."),
        front_views=s["iso"] * s["Fs"] + reflected * s["Fg"],
    )  # fmt: skip
    share = 100 * s["rear"] / s["front"]
    equation = r"100\cdot\frac{<factor>\cdot <rear>}{<front>}"
    s.step("gain", equation, s["factor"] * share, no_bifaciality=share)


def p90(s: Sheet) -> None:
    weather = statistics.sigma_of_mean(s["weather"], s["years"])
    s.step("u_weather", r"\frac{<weather>}{\sqrt{<years>}}", weather, sigma_one=s["weather"])
    parts = [s["u_weather"], s["of_data"], s["of_model"]]
    equation = r"\sqrt{<u_weather>^2 + <of_data>^2 + <of_model>^2}"
    s.step("u", equation, statistics.combined_sigma(parts), added_sigmas=sum(parts))
    level = uncertainty.exceedance(s["mean"], s["mean"] * s["u"] / 100)
    s.step("P90", r"<mean>\left(1 - 1.282\cdot\frac{<u>}{100}\right)", level)
