"""The course's calculations as steps on a sheet. Every value comes from solarlib's equations."""

from collections.abc import Sequence

import numpy as np

from solarlib import (
    clear_sky,
    decomposition,
    extraterrestrial,
    geometry,
    losses,
    optimum,
    profiles,
    statistics,
    transposition,
    uncertainty,
)
from solarlib._base import spencer
from solarlib._base.language import say
from solarlib._base.maths import cos, ratio, sin
from solarlib._checks import checks
from solarlib._teaching.exercises import mount_steps
from solarlib._teaching.exercises.quantities import latex_number, to_figures
from solarlib._teaching.exercises.sheet import Sheet

_PROJECTION = r"\frac{\max(0, <cos_s>)}{<cos_z>}"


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


def _rough_sums(factors: Sequence[float], powers: Sequence[float]) -> tuple[float, float]:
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
            rough=_rough_sums((1.188, -2.272, 9.473, -21.856, 14.648), [k**n for n in range(5)]),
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


def cos_zenith(s: Sheet) -> None:
    angles = s["latitude"], s["delta"], s["hour_angle"]
    value = geometry.cos_zenith(*angles)
    lat, dec, hour = angles
    in_radian_mode = np.cos(dec) * np.cos(hour) * np.cos(lat) + np.sin(dec) * np.sin(lat)
    s.step(
        "cos_z", r"\cos<delta>\cos<hour_angle>\cos<latitude> ¶ + \sin<delta>\sin<latitude>", value,
        "" if value > 0 else say("The sun is below the horizon, so every irradiance is 0."),
        latitude_sign=geometry.cos_zenith(abs(lat), dec, hour), radian_mode=in_radian_mode,
    )  # fmt: skip


def extraterrestrial_irradiance(s: Sheet) -> None:
    value = extraterrestrial._on_horizontal(s["eps0"], s["cos_z"])
    s.step(
        "B00", r"1367\cdot <eps0>\cdot \max(0, <cos_z>)", value,
        no_eccentricity=extraterrestrial._on_horizontal(1, s["cos_z"]),
        no_projection=extraterrestrial._on_horizontal(s["eps0"], 1),
    )  # fmt: skip


def profile_coefficients(s: Sheet) -> None:
    a, b = profiles.coefficients(s["ws"])
    s.step("a", r"0.409 - 0.5016\sin(<ws> + 60^\circ)", a)
    s.step("b", r"0.6609 + 0.4767\sin(<ws> + 60^\circ)", b)


def horizontal_irradiance(s: Sheet) -> None:
    components(s)
    hour, angle = s["hour_angle"], s["ws"]
    if abs(angle) > 179.99 or abs(hour) >= abs(angle):
        note = say("The closed form holds only between a sunrise and a sunset.")
        cosine = geometry.cos_zenith(s["latitude"], s["delta"], hour)
        value = ratio(extraterrestrial._on_horizontal(s["eps0"], cosine), s["B0d"])
        s.step("rD", r"\frac{B_0(0)}{B_{0d}(0)}", value, note)
    else:
        value = profiles.diffuse_ratio_closed_form(hour, -abs(angle))
        cosine, sine = cos(angle), sin(angle)
        in_degrees = value * (np.radians(angle) * cosine - sine) / (angle * cosine - sine)
        s.step(
            "rD",
            r"\frac{\pi}{24}\cdot\frac{\cos<hour_angle> - "
            r"\cos<ws>}{<ws:rad>\cos<ws> - \sin<ws>}",
            value,
            say(r"Where it stands alone, $\omega_s$ is in radians."),
            degrees=in_degrees,
            sunrise_sign_kept=-value,
        )
    profile_coefficients(s)
    r_g = profiles.global_ratio(s["rD"], hour, s["a"], s["b"])
    s.step("rG", r"<rD>\,(<a> + <b>\cos<hour_angle>)", r_g, diffuse_ratio_for_global=s["rD"])
    total = s.step("G0", r"<rG>\cdot <irradiation>", s["rG"] * s["irradiation"])
    diffuse = s["rD"] * s["Dd"]
    if diffuse > total:
        s.step(
            "D0",
            r"\min(<rD>\cdot <Dd>,\ <G0>)",
            total,
            say("The diffuse cannot exceed the global."),
        )
    else:
        s.step("D0", r"<rD>\cdot <Dd>", diffuse)


def horizontal_beam(s: Sheet) -> None:
    s.step("B0", "<G0> - <D0>", s["G0"] - s["D0"])


def clear_sky_on_horizontal(s: Sheet) -> None:
    """It follows the cosine of the zenith angle."""
    day, cosine = s["day"], s["cos_z"]
    season = r"\sin\frac{{360^\circ\,(<day> - {})}}{{365}}"
    flux = clear_sky._apparent_flux(day)
    # A at three figures can be 0.45 % out. Both results are in proportion to it, and inherit that.
    carried = s.step("A", "1160 + 75" + season.format(275), flux) / flux
    s.step("k", "0.174 + 0.035" + season.format(100), clear_sky._optical_depth(day))
    s.step("C", "0.095 + 0.04" + season.format(100), clear_sky._diffuse_factor(day))
    beam = s.step("normal", r"<A>\exp(-<k>/<cos_z>)", carried * clear_sky.normal_beam(day, cosine))
    total = carried * clear_sky.irradiance(day, cosine)
    s.step("G0", r"<normal>\,(<cos_z> + <C>)", total, no_projection=beam * (1 + s["C"]))


def from_sunshine(s: Sheet) -> None:
    """It follows the daily limit."""
    clearness = extraterrestrial._sunshine_clearness(s["sunshine"], s["a"], s["b"])
    s.step("KT", r"<a> + <b>\cdot <sunshine>", clearness)
    s.step("Gd", r"<KT>\cdot <B0d>", s["KT"] * s["B0d"])


def sun_vector(s: Sheet) -> geometry.Sun:
    cos_zenith(s)
    sun = geometry.sun(s["latitude"], s["delta"], s["hour_angle"])
    south = r"\cos<delta>\cos<hour_angle>\sin<latitude> ¶ - \sin<delta>\cos<latitude>"
    if s["latitude"] < 0:
        s.step("s_e", f"-[{south}]", sun.equator, say("South of the equator the sign changes."))
    else:
        s.step("s_e", south, sun.equator)
    s.step("s_w", r"\cos<delta>\sin<hour_angle>", sun.west, east_west=-sun.west)
    return geometry.Sun(s["s_e"], s["s_w"], s["cos_z"])


def cos_incidence(s: Sheet) -> None:
    sun = sun_vector(s)
    if "mount" in s.values:
        mount_steps.orient(s, sun, s["mount"])
    scalar_product(s, sun)


def scalar_product(s: Sheet, sun: geometry.Sun) -> None:
    tilt, azimuth = s["tilt"], s["azimuth"]
    from_north = 180 + azimuth if s["latitude"] >= 0 else -azimuth
    s.step(
        "cos_s", r"\sin<tilt>\,[<s_e>\cos<azimuth> + <s_w>\sin<azimuth>] ¶ + "
        r"\cos<tilt>\cdot <cos_z>",
        geometry.cos_incidence(sun, tilt, azimuth),
        north_azimuth=geometry.cos_incidence(sun, tilt, from_north),
    )  # fmt: skip


def _note_of_the_cap(s: Sheet) -> str:
    if transposition.beam_ratio(s["cos_s"], s["cos_z"]) != transposition._LARGEST_BEAM_RATIO:
        return ""
    return say("With the sun this low, the ratio of the cosines is capped at 57.3.")


def beam_ratio(s: Sheet) -> None:
    value = transposition.beam_ratio(s["cos_s"], s["cos_z"])
    s.step("Rb", _PROJECTION, value, _note_of_the_cap(s))


def albedo(s: Sheet) -> None:
    value = transposition.albedo(s["G0"], s["tilt"], s["albedo"])
    equation = r"<albedo>\cdot <G0>\cdot\frac{1 - \cos<tilt>}{2}"
    s.step("R", equation, value, view_factor=s["albedo"] * s["G0"] - value)


def tilted_irradiance(s: Sheet) -> None:
    horizontal_irradiance(s)
    horizontal_beam(s)
    cos_incidence(s)
    _transpose(s)


def measured_irradiance(s: Sheet) -> None:
    declination(s)
    eccentricity(s)
    cos_incidence(s)
    extraterrestrial_irradiance(s)
    if "D0" not in s.values:
        clearness = extraterrestrial.clearness_index(s["G0"], s["B00"])
        k = s.step("kt", r"\frac{<G0>}{<B00>}", clearness, inverted=ratio(1, clearness))
        _hourly_fraction(s, checks.one("clearness", k))
        beam, diffuse = decomposition.split(s["G0"], s["FD"])
        s.step("D0", r"<FD>\cdot <G0>", diffuse, swapped=beam)
    horizontal_beam(s)
    _transpose(s)


def _hourly_fraction(s: Sheet, k: float) -> None:
    equation, rough = (r"1 - 0.09\cdot K" if k <= 0.22 else ""), list[float]()
    if 0.22 < k <= 0.8:
        equation = (
            r"0.9511 - 0.1604\cdot K ¶ + 4.388\cdot K^2 - 16.638\cdot K^3 ¶ + 12.336\cdot K^4"
        )
        factors = (0.9511, -0.1604, 4.388, -16.638, 12.336)
        rough += _rough_sums(factors, [k**n for n in range(5)])
    s.step(
        "FD", equation.replace("K", "<kt>"), decomposition.erbs_hourly(k),
        say("Erbs's correlation, for an hour."), slack=0.01 if rough else 0, rough=rough,
        hourly_correlation=decomposition.page(k),
    )  # fmt: skip


def _is_isotropic(s: Sheet) -> bool:
    return s.values.get("sky") == "isotropic"


def _hays_diffuse(s: Sheet) -> None:
    beam, diffuse, cosines = s["B0"], s["D0"], (s["cos_s"], s["cos_z"])
    if "B00" not in s.values:
        extraterrestrial_irradiance(s)
    k1 = s.step(
        "k1", r"\frac{<B0>}{<B00>}", transposition.anisotropy_index(beam, s["B00"]),
        say("It is held at 1.") if beam > s["B00"] else "",
        tilted_k1=transposition.anisotropy_index(s["B"], s["B00"]),
    )  # fmt: skip
    s.step(
        "DI", r"<D0>\,(1 - <k1>)\,\frac{1 + \cos<tilt>}{2}",
        transposition.isotropic(diffuse, s["tilt"], k1),
        no_k1=transposition.isotropic(diffuse, s["tilt"]),
    )  # fmt: skip
    circumsolar = transposition.circumsolar(diffuse, *cosines, k1)
    s.step("DC", rf"<D0>\cdot <k1>\cdot {_PROJECTION}", circumsolar)
    s.step("D", "<DI> + <DC>", s["DI"] + s["DC"])


def _transpose(s: Sheet) -> None:
    beam, diffuse = s["B0"], s["D0"]
    tilted = transposition.beam(beam, s["cos_s"], s["cos_z"])
    s.step("B", rf"<B0>\cdot {_PROJECTION}", tilted, _note_of_the_cap(s), still_horizontal=beam)
    if _is_isotropic(s):
        from_sky = transposition.isotropic(diffuse, s["tilt"])
        s.step("D", r"<D0>\cdot\frac{1 + \cos<tilt>}{2}", from_sky, say("The sky is isotropic."))
    else:
        _hays_diffuse(s)
    albedo(s)
    s.step(
        "G", "<B> + <D> + <R>", s["B"] + s["D"] + s["R"],
        no_albedo=s["B"] + s["D"], horizontal_global=beam + diffuse,
    )  # fmt: skip


def beam_loss(s: Sheet) -> None:
    if s.slip == "medium_dirt":  # it carries on into every later loss
        s.values["dirt"] = "medium"
    dirt = losses.DIRT[s["dirt"]]
    s.values |= {"T": dirt.transmittance, "ar": dirt.a_r, "c2": dirt.c2}
    lost = losses.beam_loss(s["cos_s"], s["dirt"])
    note = say(
        'For "{dirt}", $\\tau = {transmittance}$ and $a_r = {a_r}$.',
        dirt=say(s["dirt"]),
        transmittance=dirt.transmittance,
        a_r=dirt.a_r,
    )
    equation = r"\frac{\exp(-<cos_s>/<ar>) - \exp(-1/<ar>)}{1 - \exp(-1/<ar>)}"
    if s["cos_s"] <= 0:
        equation, note = "", say("{note} No beam reaches the front of the plane.", note=note)
    s.step("FTB", equation, lost, note, ft_passed=1 - lost, medium_dirt=lost)


def effective_beam(s: Sheet) -> None:
    value = losses.effective(s["B"], s["FTB"], s["dirt"])
    s.step("Bef", r"<B>\cdot <T>\,(1 - <FTB>)", value, no_dirt=value / s["T"])


def _effective_diffuse(s: Sheet) -> None:
    dirt = s["dirt"]
    if _is_isotropic(s):
        s.step("Def", r"<D>\cdot <T>\,(1 - <FTD>)", losses.effective(s["D"], s["FTD"], dirt))
        return
    diffuse = losses.effective(s["DI"], s["FTD"], dirt) + losses.effective(s["DC"], s["FTB"], dirt)
    equation = r"<T>\,[<DI>\,(1 - <FTD>) ¶ + <DC>\,(1 - <FTB>)]"
    all_as_sky = losses.effective(s["DI"] + s["DC"], s["FTD"], dirt)
    s.step("Def", equation, diffuse, no_dirt=diffuse / s["T"], circumsolar_loss=all_as_sky)


def effective_irradiance(s: Sheet) -> None:
    tilted_irradiance(s)
    beam_loss(s)
    tilt, dirt = s["tilt"], s["dirt"]
    wedges = {
        "D": (r"\frac{\pi - <tilt:rad> - \sin<tilt>}{1 + \cos<tilt>}", 180 - tilt),
        "R": (r"\frac{<tilt:rad> - \sin<tilt>}{1 - \cos<tilt>}", tilt),
    }
    for part, (fraction, opening) in wedges.items():
        note = (
            say(r"Outside the sine, $\beta$ is in radians.")
            if opening
            else say("This is its limit.")
        )
        slack = float(ratio(0.001, 1 - cos(opening)))
        x = s.step(f"x{part}", rf"\sin<tilt> + {fraction}", losses._wedge(opening), note, slack)
        lost = losses._spread_loss(np.asarray(x), dirt)
        exponent = rf"\frac{{4}}{{3\pi}}\cdot <x{part}> + <c2>\cdot <x{part}>^2"
        equation = rf"\exp\left[-\frac{{{exponent}}}{{<ar>}}\right]"
        s.step(f"FT{part}", equation, lost, ft_passed=1 - lost)
    effective_beam(s)
    _effective_diffuse(s)
    ground = losses.effective(s["R"], s["FTR"], dirt)
    s.step("Ref", r"<R>\cdot <T>\,(1 - <FTR>)", ground, no_dirt=ground / s["T"])
    from_sky = s["Bef"] + s["Def"]
    s.step("Gef", "<Bef> + <Def> + <Ref>", from_sky + s["Ref"], incident=s["G"], no_albedo=from_sky)


def optimal_tilt(s: Sheet) -> None:
    value = optimum.optimal_tilt(s["latitude"])
    flat = optimum.optimal_tilt(0)
    signed = value if s["latitude"] >= 0 else 2 * flat - value
    s.step("beta_opt", r"3.7 + 0.69\,|<latitude:bare>|", value, signed_latitude=signed)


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
            rough=_rough_sums(list(table[i]), (azimuth**2, abs(azimuth), 1)),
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
