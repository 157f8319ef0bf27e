"""From irradiance on the horizontal to irradiance on the generator. Irradiance is in W/m²."""

import numpy as np

from solarlib._base.maths import cos, ratio
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib._checks.arguments import checked

__all__ = [
    "albedo", "anisotropy_index", "beam", "beam_ratio", "circumsolar", "isotropic", "sky_view",
]  # fmt: skip

# The ratio for a plane that faces a sun 1° above the horizon.
_LARGEST_BEAM_RATIO = float(1 / cos(89))


@checked()
def beam_ratio(cos_incidence: Numbers, cos_zenith: Numbers) -> Floats:
    """max(0, cos θs)/cos θzs: 0 at night, and capped at 57.3 in the last degree of sunset.

    It takes cos θs as `cos_incidence` and cos θzs as `cos_zenith`. The result has no unit.
    """
    lit = np.maximum(cos_incidence, 0)
    return np.minimum(ratio(lit, cos_zenith), _LARGEST_BEAM_RATIO)


@checked()
def beam(horizontal_beam: Numbers, cos_incidence: Numbers, cos_zenith: Numbers) -> Floats:
    """B(β, α) = B(0)·max(0, cos θs)/cos θzs, the beam on the plane in W/m².

    `horizontal_beam` is B(0) in W/m², `cos_incidence` is cos θs and `cos_zenith` is cos θzs.
    """
    return horizontal_beam * beam_ratio(cos_incidence, cos_zenith)


@checked()
def sky_view(tilt: Numbers) -> Floats:
    """The view factor from a plane to the sky, (1 + cos β)/2, for a `tilt` in degrees."""
    return (1 + cos(tilt)) / 2


@checked(checks.sun_behind_light)
def anisotropy_index(horizontal_beam: Numbers, extraterrestrial: Numbers) -> Floats:
    """Hay's k₁ = B(0)/B₀(0), at most 1. Both are on the horizontal.

    `horizontal_beam` is B(0) and `extraterrestrial` is B₀(0), in W/m². The result has no unit.
    """
    return np.minimum(ratio(horizontal_beam, extraterrestrial), 1)


@checked()
def isotropic(horizontal_diffuse: Numbers, tilt: Numbers, anisotropy: Numbers = 0) -> Floats:
    """Dᴵ(β, α) = D(0)·(1 − k₁)·(1 + cos β)/2. With k₁ = 0 it is the whole isotropic model.

    `horizontal_diffuse` D(0) and the result are in W/m². `tilt` is in degrees, and `anisotropy` is
    k₁, from 0 to 1.
    """
    return horizontal_diffuse * (1 - anisotropy) * sky_view(tilt)


@checked()
def circumsolar(
    horizontal_diffuse: Numbers, cos_incidence: Numbers, cos_zenith: Numbers, anisotropy: Numbers
) -> Floats:
    """Dᶜ(β, α) = D(0)·k₁·max(0, cos θs)/cos θzs (Hay).

    `horizontal_diffuse` D(0) and the result are in W/m². The cosines are as in `beam`, and
    `anisotropy` is k₁, from 0 to 1.
    """
    return beam(horizontal_diffuse * anisotropy, cos_incidence, cos_zenith)


@checked()
def albedo(horizontal_total: Numbers, tilt: Numbers, albedo: Numbers = 0.2) -> Floats:
    """R(β, α) = ρ·G(0)·(1 − cos β)/2, for ground of reflectance ρ.

    `horizontal_total` G(0) and the result are in W/m². `tilt` is in degrees, and `albedo` is ρ,
    from 0 to 1.
    """
    return albedo * horizontal_total * (1 - sky_view(tilt))
