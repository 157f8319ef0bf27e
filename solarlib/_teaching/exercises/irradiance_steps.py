"""The steps of an instant: the irradiance on the horizontal, and then on a plane."""

import numpy as np

from solarlib import clear_sky, decomposition, extraterrestrial, geometry, profiles, transposition
from solarlib._base.language import say
from solarlib._base.maths import cos, ratio, sin
from solarlib._checks import checks
from solarlib._teaching.exercises import day_steps, mount_steps
from solarlib._teaching.exercises.sheet import Sheet

_PROJECTION = r"\frac{\max(0, <cos_s>)}{<cos_z>}"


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
    day_steps.components(s)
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
    """Add the steps of a clear sky's irradiance. Call it after `cos_zenith`."""
    day, cosine = s["day"], s["cos_z"]
    season = r"\sin\frac{{360^\circ\,(<day> - {})}}{{365}}"
    s.step("A", "1160 + 75" + season.format(275), clear_sky._apparent_flux(day))
    s.step("k", "0.174 + 0.035" + season.format(100), clear_sky._optical_depth(day))
    s.step("C", "0.095 + 0.04" + season.format(100), clear_sky._diffuse_factor(day))
    beam = s.step("normal", r"<A>\exp(-<k>/<cos_z>)", clear_sky._beam(s["A"], s["k"], cosine))
    total = clear_sky._on_horizontal(beam, cosine, s["C"])
    s.step("G0", r"<normal>\,(<cos_z> + <C>)", total, no_projection=beam * (1 + s["C"]))


def _from_its_angles(s: Sheet, by_the_data: geometry.Sun) -> geometry.Sun:
    """Add the sun's vector, where a problem gives its altitude or its azimuth."""
    for key, angle in (("altitude", by_the_data.altitude), ("psi", by_the_data.azimuth)):
        s.step(key, "", angle, say("It follows from the latitude, the day and the time."))
    level = cos(s["altitude"])
    s.step("cos_z", r"\sin<altitude>", sin(s["altitude"]))
    s.step("s_e", r"\cos<altitude>\cos<psi>", level * cos(s["psi"]))
    s.step("s_w", r"\cos<altitude>\sin<psi>", level * sin(s["psi"]))
    return geometry.Sun(s["s_e"], s["s_w"], s["cos_z"])


def sun_vector(s: Sheet) -> geometry.Sun:
    sun = geometry.sun(s["latitude"], s["delta"], s["hour_angle"])
    if s.given.values.keys() & {"altitude", "psi"}:
        return _from_its_angles(s, sun)
    cos_zenith(s)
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
    day_steps.declination(s)
    day_steps.eccentricity(s)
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
        rough += day_steps.rough_sums(factors, [k**n for n in range(5)])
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
