"""Radiation above the atmosphere, and the two measures of what the atmosphere does to it."""

import numpy as np

from solarlib import geometry
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_STARTS
from solarlib._base.errors import InputError
from solarlib._base.maths import TINY, cos, ratio, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import ANY_ANGLE, ONE_LATITUDE, SUNSHINE_COEFFICIENT

__all__ = [
    "MEAN_DAYS", "SOLAR_CONSTANT", "air_mass", "angstrom_prescott", "clearness_index",
    "daily_irradiation", "irradiance", "monthly_mean", "yearly_mean",
]  # fmt: skip

SOLAR_CONSTANT = 1367.0
MEAN_DAYS = (17, 45, 74, 105, 135, 161, 199, 230, 261, 292, 322, 347)


@checked(hour_angle=ANY_ANGLE)
def irradiance(latitude: Numbers, day: Numbers, hour_angle: Numbers) -> Floats:
    """B₀(0) = B₀·ε₀·cos θzs on a horizontal plane, in W/m²; 0 at night.

    It takes the `latitude` and the `hour_angle` in degrees, and a `day` of the year.
    """
    declination = geometry.declination(day)
    cos_zenith = geometry.cos_zenith(latitude, declination, hour_angle)
    return _on_horizontal(geometry.eccentricity(day), cos_zenith)


def _on_horizontal(eccentricity: Numbers, cos_zenith: Numbers) -> Floats:
    by_day = np.where(cos_zenith <= TINY, 0, cos_zenith)
    return SOLAR_CONSTANT * eccentricity * by_day


@checked()
def daily_irradiation(latitude: Numbers, day: Numbers) -> Floats:
    """B₀d(0) = −(T/π)·B₀·ε₀·(ωs·sin φ·sin δ + cos δ·cos φ·sin ωs), in Wh/m², with T = 24 h.

    It takes a `latitude` in degrees and a `day` of the year.
    """
    declination = geometry.declination(day)
    sunrise = geometry.sunrise_angle(latitude, declination)
    eccentricity = geometry.eccentricity(day)
    return _daily(latitude, declination, eccentricity, sunrise)


def _daily(
    latitude: Numbers, declination: Numbers, eccentricity: Numbers, sunrise: Numbers
) -> Floats:
    steady = np.radians(sunrise) * sin(latitude) * sin(declination)
    swinging = cos(declination) * cos(latitude) * sin(sunrise)
    normal = SOLAR_CONSTANT * eccentricity
    return 0 - 24 / np.pi * normal * (steady + swinging)


@checked(latitude=ONE_LATITUDE)
def monthly_mean(latitude: float) -> Floats:
    """The twelve exact monthly means of B₀d(0), in Wh/m², which the mean days approximate.

    It takes one `latitude` in degrees, and returns an array that starts with January.
    """
    daily = daily_irradiation(latitude, DAYS)
    return np.add.reduceat(daily, MONTH_STARTS) / MONTH_LENGTHS


@checked()
def yearly_mean(latitude: Numbers) -> Floats:
    """The yearly mean of B₀d(0), in Wh/m² a day, at a `latitude` in degrees."""
    return daily_irradiation(latitude[..., None], DAYS).mean(axis=-1)


@checked()
def air_mass(zenith: Numbers) -> Floats:
    """AM = 1/cos θzs, for a flat atmosphere. Too large near the horizon; NaN at or below it.

    It takes the `zenith` angle in degrees, and returns a pure number: 1 with the sun overhead.
    """
    cosine = cos(zenith)
    return 1 / np.where(cosine > TINY, cosine, np.nan)


@checked(checks.sun_behind_light)
def clearness_index(horizontal: Numbers, extraterrestrial: Numbers) -> Floats:
    """K_T = G(0)/B₀(0), with both over the same time and in the same unit; 0 with no sun.

    `horizontal` is G(0) and `extraterrestrial` is B₀(0). The result has no unit.
    """
    return ratio(horizontal, extraterrestrial)


def _check_coefficients(a: Floats, b: Floats, **_others: Floats) -> None:
    if np.any(a + b > 1):
        raise InputError(
            "a", "{argument} + b is the clearness index of a cloudless day, so it cannot exceed 1."
        )


@checked(_check_coefficients, a=SUNSHINE_COEFFICIENT, b=SUNSHINE_COEFFICIENT)
def angstrom_prescott(
    latitude: Numbers, day: Numbers, sunshine: Numbers, a: Numbers, b: Numbers
) -> Floats:
    """G_d(0) = B₀d(0)·(a + b·S/S₀) in Wh/m², where `sunshine` is S/S₀, and a and b are local.

    It takes a `latitude` in degrees and a `day` of the year. S/S₀ is the hours of sunshine over the
    length of the day, from 0 to 1. The coefficients `a` and `b` have no unit.
    """
    return daily_irradiation(latitude, day) * _sunshine_clearness(sunshine, a, b)


def _sunshine_clearness(sunshine: Numbers, a: Numbers, b: Numbers) -> Floats:
    return a + b * sunshine
