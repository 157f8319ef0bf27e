"""Angular and dirt losses (Martín and Ruiz). FT is the fraction lost, as in the course."""

from dataclasses import dataclass
from types import MappingProxyType

import numpy as np

from solarlib._base.maths import cos, ratio, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked, one_of

__all__ = ["DIRT", "Dirt", "albedo_loss", "beam_loss", "diffuse_loss", "effective"]


@dataclass(frozen=True)
class Dirt:
    """A degree of dirt: its normal `transmittance` relative to clean glass, `a_r` and `c2`.

    None has a unit. `a_r` is the coefficient of angular losses, and `c2` fits those of the diffuse
    and the albedo.
    """

    transmittance: float
    a_r: float
    c2: float


DIRT = MappingProxyType({
    "clean": Dirt(1.00, 0.17, -0.069),
    "low": Dirt(0.98, 0.20, -0.054),
    "medium": Dirt(0.97, 0.21, -0.049),
    "high": Dirt(0.92, 0.27, -0.023),
})  # fmt: skip

_C1 = 4 / (3 * np.pi)


@checked(dirt=one_of(DIRT))
def beam_loss(cos_incidence: Numbers, dirt: str = "medium") -> Floats:
    """FT_B = (exp(−cos θs/a_r) − exp(−1/a_r))/(1 − exp(−1/a_r)): 0 head-on, 1 at 90°.

    It takes cos θs as `cos_incidence`, and returns the fraction of the beam that is lost. `dirt` is
    "clean", "low", "medium" or "high".
    """
    a_r = DIRT[dirt].a_r
    head_on = np.exp(-1 / a_r)
    slanting = np.exp(-np.clip(cos_incidence, 0, 1) / a_r)
    return (slanting - head_on) / (1 - head_on)


@checked(dirt=one_of(DIRT))
def diffuse_loss(tilt: Numbers, dirt: str = "medium") -> Floats:
    """FT_D(β), the fraction of the light from an isotropic sky that is lost, from 0 to 1.

    `tilt` is in degrees, and `dirt` is as in `beam_loss`.
    """
    return _spread_loss(_wedge(180 - tilt), dirt)


@checked(dirt=one_of(DIRT))
def albedo_loss(tilt: Numbers, dirt: str = "medium") -> Floats:
    """FT_R(β), the fraction of the ground's light that is lost. At β = 0 it takes its limit, 1.

    `tilt` is in degrees, and `dirt` is as in `beam_loss`.
    """
    return _spread_loss(_wedge(tilt), dirt)


def _wedge(opening: Floats) -> Floats:
    """The model's x, for a wedge of light that opens β (the ground) or 180° − β (the sky)."""
    sine = sin(opening)
    return sine + ratio(np.radians(opening) - sine, 1 - cos(opening))


def _spread_loss(x: Floats, dirt: str) -> Floats:
    degree = DIRT[dirt]
    return np.exp(-(_C1 * x + degree.c2 * x**2) / degree.a_r)


@checked(dirt=one_of(DIRT))
def effective(incident: Numbers, loss: Numbers, dirt: str = "medium") -> Floats:
    """What reaches the cells: incident·(T_dirty(0)/T_clean(0))·(1 − FT).

    `incident` is one component on the generator, and the result has its unit, usually W/m². `loss`
    is that component's FT, from 0 to 1, and `dirt` is as in `beam_loss`.
    """
    return incident * DIRT[dirt].transmittance * (1 - loss)
