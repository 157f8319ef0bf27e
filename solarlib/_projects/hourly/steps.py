"""The steps of the calculation. Their keys are those of the exercises."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib.profiles import coefficients
from solarlib.simulation import Instant

HOURS = np.arange(24)
HOUR_ANGLES = 15.0 * (HOURS - 12)

Values = dict[str, Floats]


@dataclass(frozen=True)
class Step:
    name: str
    symbol: str
    unit: str
    equation: str

    @property
    def heading(self) -> str:
        return ", ".join(filter(None, (say(self.name), self.symbol, self.unit)))

    @property
    def is_ratio(self) -> bool:
        return self.unit in ("", "1/h")

    @property
    def decimals(self) -> int:
        """As many as a table shows."""
        if self.is_ratio:
            return 4
        return 2 if self.unit in ("°", "h") else 1


DAILY = {
    "Gd": Step(later("Daily global on the horizontal"), "G_d(0)", "Wh/m²", "2.1"),
    "delta": Step(later("Declination"), "δ", "°", "P.1"),
    "eps0": Step(later("Eccentricity correction"), "ε₀", "", "P.2"),
    "ws": Step(later("Sunrise angle"), "ωs", "°", "P.9"),
    "B0d": Step(later("Daily extraterrestrial irradiation"), "B₀d(0)", "Wh/m²", "2.4"),
    "KT": Step(later("Clearness index"), "K_T", "", "2.10"),
    "FD": Step(later("Diffuse fraction"), "F_D", "", "3.6"),
    "Dd": Step(later("Daily diffuse on the horizontal"), "D_d(0)", "Wh/m²", "3.5"),
    "Bd": Step(later("Daily beam on the horizontal"), "B_d(0)", "Wh/m²", "3.5"),
    "a": Step(later("First coefficient of r_G"), "a", "", "4.4"),
    "b": Step(later("Second coefficient of r_G"), "b", "", "4.4"),
    "hours": Step(later("Day length"), "T_d", "h", "P.10"),
}
HOURLY = {
    "cos_z": Step(later("Cosine of the zenith angle"), "cos θzs", "", "P.6"),
    "B00": Step(later("Extraterrestrial irradiance"), "B₀(0)", "W/m²", "2.2"),
    "rD": Step(later("Diffuse ratio"), "r_D", "1/h", "4.1"),
    "rG": Step(later("Global ratio"), "r_G", "1/h", "4.3"),
    "G0": Step(later("Global on the horizontal"), "G(0)", "W/m²", "4.5"),
    "D0": Step(later("Diffuse on the horizontal"), "D(0)", "W/m²", "4.5"),
    "B0": Step(later("Beam on the horizontal"), "B(0)", "W/m²", "4.5"),
    "tilt": Step(later("Tilt of the generator"), "β", "°", "B.3"),
    "cos_b": Step(later("Cosine of the tilt"), "cos β", "", "B.3"),
    "cos_s": Step(later("Cosine of the angle of incidence"), "cos θs", "", "P.11"),
    "k1": Step(later("Anisotropy index"), "k₁", "", "4.10"),
    "B": Step(later("Beam on the generator"), "B", "W/m²", "4.6"),
    "DI": Step(later("Isotropic diffuse on the generator"), "Dᴵ", "W/m²", "4.9"),
    "DC": Step(later("Circumsolar diffuse on the generator"), "Dᶜ", "W/m²", "4.9"),
    "D": Step(later("Diffuse on the generator"), "D", "W/m²", "4.9"),
    "R": Step(later("Albedo on the generator"), "R", "W/m²", "4.11"),
    "G": Step(later("Global on the generator"), "G", "W/m²", "2.5"),
}
MONTHLY = {
    "Gdm": Step(later("Daily global on the generator"), "G_d,m", "Wh/m²", "B.4"),
    "Ddm": Step(later("Daily diffuse on the generator"), "D_d,m", "Wh/m²", "B.4"),
    "Bdm": Step(later("Daily beam on the generator"), "B_d,m", "Wh/m²", "B.4"),
    "Rdm": Step(later("Daily albedo on the generator"), "R_d,m", "Wh/m²", "B.4"),
}
STEPS = DAILY | HOURLY | MONTHLY


def key_of(step: Any) -> str:
    """Letter case is free, except that it tells the coefficient b from the beam B."""
    if isinstance(step, str) and step.strip() in STEPS:
        return step.strip()
    return checks.choice("step", step, {key: key for key in STEPS})


def add_up(table: Floats) -> Floats:
    """Each value stands for one hour, so a row of W/m² adds up to Wh/m²."""
    return np.asarray(table.sum(axis=-1))


def completed(columns: Values) -> Values:
    """Twelve values for each daily step, 12 by 24 for each hourly one, and the sums."""
    daily = {key: np.ravel(columns[key]) for key in DAILY}
    hourly = {key: columns[key] + np.zeros((12, 24)) for key in HOURLY}
    return daily | hourly | {key: add_up(hourly[key[0]]) for key in MONTHLY}


def values_of(now: Instant) -> Values:
    day, flat, plane = now.day, now.horizontal, now.incident
    a, b = coefficients(day.sunrise_angle)
    columns = {
        "Gd": day.total, "delta": day.declination, "eps0": day.eccentricity,
        "ws": day.sunrise_angle, "B0d": day.extraterrestrial, "KT": day.clearness,
        "FD": day.diffuse_fraction, "Dd": day.diffuse, "Bd": day.beam, "a": a, "b": b,
        "hours": 2 * np.abs(day.sunrise_angle) / 15,
        "cos_z": now.sun.up, "B00": now.extraterrestrial, "rD": now.diffuse_ratio,
        "rG": now.global_ratio, "G0": flat.total, "D0": flat.diffuse, "B0": flat.beam,
        "tilt": now.tilt, "cos_b": cos(now.tilt), "cos_s": cos(now.incidence), "k1": now.anisotropy,
        "B": plane.beam, "DI": now.isotropic, "DC": now.circumsolar, "D": plane.diffuse,
        "R": plane.albedo, "G": plane.total,
    }  # fmt: skip
    return completed(columns)
