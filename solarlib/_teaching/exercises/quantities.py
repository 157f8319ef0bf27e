"""The name, symbol and unit of each quantity in a worked solution. Students type the keys."""

import math
import re
from dataclasses import dataclass

from solarlib._base.language import later, say, with_subscripts
from solarlib._parsing.units import DEGREES, KWH, PERCENT, WH, W

MJ_IN_A_WH = 0.0036

_LATEX_UNITS = {PERCENT: r"\,\%", "1/h": r"\ \mathrm{h}^{-1}", "": ""}


@dataclass(frozen=True)
class Quantity:
    english: str
    latex: str
    unit: str = ""
    counted_in: str = ""  # a unit that may be typed, but that the name makes needless to print

    @property
    def name(self) -> str:
        return say(self.english)

    @property
    def symbol(self) -> str:
        return with_subscripts(self.latex)

    @property
    def typed_unit(self) -> str:
        return self.unit or self.counted_in

    def latex_value(self, value: float) -> str:
        """The number with its unit."""
        if self.unit == DEGREES:
            return with_degrees(latex_number(value))
        unit = _LATEX_UNITS.get(self.unit, rf"\ \mathrm{{{self.unit.replace('²', '^2')}}}")
        return latex_number(value) + unit


def to_figures(value: float, count: int = 3) -> float:
    return float(f"{value:.{count}g}")


def half_unit(value: float) -> float:
    """The most that rounding to three figures can change a value."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) - 2) if value else 0.0


def figures(value: float) -> str:
    """A number as a careful student writes it: four figures, or five from 100 up."""
    if abs(value) < 1e-12:
        return "0"
    digits = (5 if abs(value) >= 100 else 4) - 1 - math.floor(math.log10(abs(value)))
    text = f"{value:.3e}" if abs(value) < 1e-3 else f"{value:.{max(digits, 0)}f}"
    # Trailing zeros go only where the value is exact.
    return (
        re.sub(r"\.?0+(?=$|e)", "", text)
        if "." in text and math.isclose(float(text), value)
        else text
    )


def latex_number(value: float) -> str:
    mantissa, _, exponent = figures(value).partition("e")
    return rf"{mantissa}\cdot 10^{{{int(exponent)}}}" if exponent else mantissa


def with_degrees(latex: str) -> str:
    """A power of ten has an exponent already, and cannot take the degree sign as a second."""
    return rf"({latex})^\circ" if "^" in latex else rf"{latex}^\circ"


def with_unit(value: float, unit: str) -> str:
    space = "" if unit in ("", DEGREES) else "\N{NO-BREAK SPACE}"
    return f"{figures(value)}{space}{unit}".replace("-", "−")


Q = Quantity
COMMON = {
    "latitude": Q(later("Latitude"), r"\phi", DEGREES),
    "day": Q(later("Day of the year"), "d_n"),
    "hour_angle": Q(later("Hour angle"), r"\omega", DEGREES),
    "irradiation": Q(later("Daily global irradiation"), "G_d(0)", WH),
    "tilt": Q(later("Tilt"), r"\beta", DEGREES),
    "azimuth": Q(later("Azimuth"), r"\alpha", DEGREES),
    "albedo": Q(later("Reflectance of the ground"), r"\rho"),
    "delta": Q(later("Declination"), r"\delta", DEGREES),
    "Gamma": Q(later("Angle of the day"), r"\Gamma", DEGREES),
    "AM": Q(later("Air mass"), "AM"),
    "eps0": Q(later("Eccentricity correction"), r"\epsilon_0"),
    "ws": Q(later("Sunrise angle"), r"\omega_s", DEGREES),
    "hours": Q(later("Day length"), "T_d", "h"),
    "longitude": Q(later("Longitude"), r"\lambda", DEGREES),
    "utc_offset": Q(later("Lead of the clock over UTC"), r"\Delta_{UTC}", "h"),
    "clock": Q(later("Clock time"), "t_{clock}", "h"),
    "M": Q(later("Angle of the season"), "M", DEGREES),
    "EoT": Q(later("Equation of time"), "EoT", "min"),
    "solar": Q(later("Solar time"), "t_{solar}", "h"),
    "omega": Q(later("Hour angle"), r"\omega", DEGREES),
    "altitude": Q(later("Altitude"), r"\gamma_s", DEGREES),
    "psi": Q(later("Azimuth of the sun"), r"\psi_s", DEGREES),
    "theta": Q(later("Angle of incidence"), r"\theta_s", DEGREES),
    "ideal": Q(later("Rotation that faces the sun"), r"\psi_{ns}", DEGREES),
    "length": Q(later("Length up the slope"), "W", "m"),
    "height": Q(later("Height of a row"), "h", "m"),
    "gap": Q(later("Gap between rows"), "d", "m"),
    "pitch": Q(later("Pitch of the rows"), "L", "m"),
    "land": Q(later("Land for each m² of module"), "L/W"),
    "kt": Q(later("Clearness index of the hour"), "k_t"),
    "B0d": Q(later("Daily extraterrestrial irradiation"), "B_{0d}(0)", WH),
    "KT": Q(later("Clearness index"), "K_T"),
    "FD": Q(later("Diffuse fraction"), "F_D"),
    "Dd": Q(later("Daily diffuse irradiation"), "D_d(0)", WH),
    "Bd": Q(later("Daily beam irradiation"), "B_d(0)", WH),
    "rD": Q(later("Diffuse ratio"), "r_D", "1/h"),
    "a": Q(later("Constant of the profile"), "a"),
    "b": Q(later("Swing of the profile"), "b"),
    "rG": Q(later("Global ratio"), "r_G", "1/h"),
    "G0": Q(later("Global irradiance on the horizontal"), "G(0)", W),
    "D0": Q(later("Diffuse irradiance on the horizontal"), "D(0)", W),
    "B0": Q(later("Beam irradiance on the horizontal"), "B(0)", W),
    "cos_z": Q(later("Cosine of the zenith angle"), r"\cos\theta_{zs}"),
    "s_e": Q(later("Sun vector, towards the equator"), "s_e"),
    "s_w": Q(later("Sun vector, towards the west"), "s_w"),
    "cos_s": Q(later("Cosine of the angle of incidence"), r"\cos\theta_s"),
    "B00": Q(later("Extraterrestrial irradiance"), "B_0(0)", W),
    "k1": Q(later("Anisotropy index"), "k_1"),
    "B": Q(later("Beam on the generator"), "B", W),
    "DI": Q(later("Isotropic diffuse on the generator"), "D^I", W),
    "DC": Q(later("Circumsolar diffuse on the generator"), "D^C", W),
    "D": Q(later("Diffuse on the generator"), "D", W),
    "R": Q(later("Albedo on the generator"), "R", W),
    "G": Q(later("Global on the generator"), "G", W),
    "T": Q(later("Relative transmittance"), r"\tau"),
    "ar": Q(later("Angular loss coefficient"), "a_r"),
    "c2": Q(later("Second loss coefficient"), "c_2"),
    "FTB": Q(later("Angular loss of the beam"), "FT_B"),
    "xD": Q(later("Auxiliary value for the sky"), "x_D"),
    "FTD": Q(later("Angular loss of the isotropic diffuse"), "FT_D"),
    "xR": Q(later("Auxiliary value for the ground"), "x_R"),
    "FTR": Q(later("Angular loss of the albedo"), "FT_R"),
    "Bef": Q(later("Effective beam"), "B_{ef}", W),
    "Def": Q(later("Effective diffuse"), "D_{ef}", W),
    "Rb": Q(later("Beam on the generator over beam on the horizontal"), "R_b"),
    "Ref": Q(later("Effective albedo"), "R_{ef}", W),
    "Gef": Q(later("Effective global irradiance"), "G_{ef}", W),
    "yearly_mean": Q(later("Yearly mean of daily irradiation"), "G_{d,a}(0)", WH),
    "beta_opt": Q(later("Optimal tilt"), r"\beta_{opt}", DEGREES),
    "ratio": Q(later("Horizontal over optimal plane"), "q_0"),
    "Gopt": Q(later("Daily irradiation on the optimal plane"), r"G_{d,a}(\beta_{opt})", WH),
    "g1": Q(later("First coefficient"), "g_1"),
    "g2": Q(later("Second coefficient"), "g_2"),
    "g3": Q(later("Third coefficient"), "g_3"),
    "offset": Q(later("Departure from the optimal tilt"), r"\Delta\beta", DEGREES),
    "share": Q(later("Effective over optimal plane"), "q_{ef}"),
    "Gefd": Q(later("Daily effective irradiation"), "G_{efd,a}", WH),
    "Gefa": Q(later("Yearly effective irradiation"), "G_{efa}", KWH),
}
CLEAR_SKY = {
    "A": Q(later("Apparent irradiance above the air"), "A", W),
    "k": Q(later("Optical depth"), "k"),
    "C": Q(later("Diffuse factor"), "C"),
    "normal": Q(later("Normal beam"), "B(n)", W),
}
YEARLY = {
    "mean": Q(later("Mean"), r"\mu", KWH),
    "sigma": Q(later("Standard deviation"), r"\sigma_G", KWH),
    "years": Q(later("Years"), "N"),
    "sigma_mean": Q(later("Standard deviation of the mean"), r"\sigma_{\bar{G}}", KWH),
    "half": Q(later("Half-width of the interval"), "h", KWH),
    "low": Q(later("Lower end of the 95 % interval"), "G_{low}", KWH),
    "high": Q(later("Upper end of the 95 % interval"), "G_{high}", KWH),
    "margin": Q(later("Mean minus P90"), "m", KWH),
    "P90": Q(later("Level exceeded nine times in ten"), "P90", KWH),
}
