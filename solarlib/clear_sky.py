"""A cloudless day of average haze, by ASHRAE's model, which was fitted in the United States."""

import numpy as np

from solarlib import geometry
from solarlib._base.maths import TINY, ratio, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked

__all__ = ["irradiance", "irradiation", "normal_beam"]

_MEAN_DEPTH = 0.174
# The middle of each five minutes of the day.
_HOUR_ANGLES = np.arange(-180, 180, 1.25) + 0.625


def _apparent_flux(day: Numbers) -> Floats:
    return 1160 + 75 * sin(360 * (day - 275) / 365)


def _optical_depth(day: Numbers) -> Floats:
    return _MEAN_DEPTH + 0.035 * sin(360 * (day - 100) / 365)


def _diffuse_factor(day: Numbers) -> Floats:
    return 0.095 + 0.04 * sin(360 * (day - 100) / 365)


@checked()
def normal_beam(day: Numbers, cos_zenith: Numbers) -> Floats:
    """B(n) = A·exp(−k·AM) on a plane that faces the sun, in W/m²; 0 at night.

    It takes a `day` of the year, and cos θzs as `cos_zenith`.
    """
    return _beam(_apparent_flux(day), _optical_depth(day), cos_zenith)


def _beam(flux: Numbers, optical_depth: Numbers, cos_zenith: Numbers) -> Floats:
    air_mass = ratio(1, cos_zenith)
    beam = flux * np.exp(-optical_depth * air_mass)
    return np.where(cos_zenith <= TINY, 0, beam)[()]


def _on_horizontal(beam: Numbers, cos_zenith: Numbers, diffuse_factor: Numbers) -> Floats:
    return beam * (np.maximum(cos_zenith, 0) + diffuse_factor)


@checked()
def irradiance(day: Numbers, cos_zenith: Numbers) -> Floats:
    """G(0) = B(n)·(cos θzs + C) on the horizontal, in W/m²; 0 at night.

    It takes a `day` of the year, and cos θzs as `cos_zenith`.
    """
    return _on_horizontal(normal_beam(day, cos_zenith), cos_zenith, _diffuse_factor(day))


@checked()
def irradiation(latitude: Numbers, day: Numbers) -> Floats:
    """G_d(0) of a clear day, in Wh/m². A very clean or a high sky gives more.

    It takes a `latitude` in degrees and a `day` of the year.
    """
    latitude, day = latitude[..., None], day[..., None]
    cos_zenith = geometry.cos_zenith(latitude, geometry.declination(day), _HOUR_ANGLES)
    return 24 * irradiance(day, cos_zenith).mean(axis=-1)
