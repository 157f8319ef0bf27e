"""The diffuse fraction F_D = D(0)/G(0) from the clearness index K_T."""

from collections.abc import Callable

import numpy as np
from numpy import polyval

from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import SUNRISE_OR_SUNSET

__all__ = ["collares_pereira", "erbs_daily", "erbs_hourly", "liu_jordan", "page", "split"]


@checked()
def page(clearness: Numbers) -> Floats:
    """Monthly means: F_Dm = 1 − 1.13·K_Tm (Page), held at 0 above K_Tm = 0.885.

    It takes the `clearness` index K_Tm and returns the diffuse fraction, both from 0 to 1.
    """
    return np.maximum(1 - 1.13 * clearness, 0)


@checked()
def liu_jordan(clearness: Numbers) -> Floats:
    """Monthly means: Liu and Jordan's cubic, held constant outside 0.3 ≤ K_Tm ≤ 0.7.

    It takes the `clearness` index K_Tm and returns the diffuse fraction F_Dm, both from 0 to 1.
    """
    return polyval([-3.108, 5.531, -4.027, 1.39], np.clip(clearness, 0.3, 0.7))


@checked()
def collares_pereira(clearness: Numbers) -> Floats:
    """Single days: Collares-Pereira and Rabl's quartic; 0.99 up to K_Td = 0.17.

    It is held constant from K_Td = 0.8, because the polynomial then climbs towards 1. It takes the
    `clearness` index K_Td and returns the diffuse fraction F_Dd, both from 0 to 1.
    """
    k = np.minimum(clearness, 0.8)
    return np.where(k <= 0.17, 0.99, _collares_pereira_polynomial(k))[()]


def _collares_pereira_polynomial(clearness: Floats) -> Floats:
    return polyval([14.648, -21.856, 9.473, -2.272, 1.188], clearness)


@checked(sunrise_angle=SUNRISE_OR_SUNSET)
def erbs_daily(clearness: Numbers, sunrise_angle: Numbers) -> Floats:
    """Single days: Erbs, Klein and Duffie, with one curve for |ωs| < 81.4° and one for the rest.

    It takes the `clearness` index K_Td, and the `sunrise_angle` in degrees with either sign. It
    returns the diffuse fraction F_Dd, from 0 to 1.
    """
    k = clearness
    short = np.where(k < 0.715, polyval([9.3879, -11.9514, 2.4495, -0.2727, 1], k), 0.143)
    long = np.where(k < 0.722, polyval([0.8448, -2.5557, 0.2832, 1], k), 0.175)
    return np.minimum(np.where(np.abs(sunrise_angle) < 81.4, short, long), 1)


@checked()
def erbs_hourly(clearness: Numbers) -> Floats:
    """Single hours: Erbs, Klein and Duffie.

    It takes the hour's `clearness` index k_t and returns its diffuse fraction, both from 0 to 1.
    """
    k = clearness
    middle = polyval([12.336, -16.638, 4.388, -0.1604, 0.9511], k)
    return np.select([k <= 0.22, k <= 0.8], [1 - 0.09 * k, middle], 0.165)[()]


@checked()
def split(total: Numbers, diffuse_fraction: Numbers) -> tuple[Floats, Floats]:
    """The pair (B, D) on the horizontal: D = F_D·G and B = G − D, in the unit of G.

    `total` is G, an irradiance or an irradiation, and `diffuse_fraction` is F_D, from 0 to 1.
    """
    diffuse = diffuse_fraction * total
    return total - diffuse, diffuse


# What `correlation=` may name. Each takes the clearness index and the sunrise angle.
_CORRELATIONS: dict[str, Callable[[Numbers, Numbers], Floats]] = {
    "page": lambda clearness, _: page(clearness),
    "liu-jordan": lambda clearness, _: liu_jordan(clearness),
    "collares-pereira": lambda clearness, _: collares_pereira(clearness),
    "erbs": erbs_daily,
}
