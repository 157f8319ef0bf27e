"""How a day's irradiation is shared among its hours."""

import numpy as np

from solarlib import extraterrestrial
from solarlib._base.maths import cos, ratio, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import ANY_ANGLE
from solarlib.clear_sky import _MEAN_DEPTH

__all__ = [
    "beam_shape", "coefficients", "diffuse_ratio", "diffuse_ratio_closed_form", "global_ratio",
]  # fmt: skip


@checked(hour_angle=ANY_ANGLE)
def diffuse_ratio(latitude: Numbers, day: Numbers, hour_angle: Numbers) -> Floats:
    """r_D = D(0)/D_d(0) = B₀(0)/B₀d(0), in 1/h. Valid at every latitude.

    It takes the `latitude` and the `hour_angle` in degrees, and a `day` of the year.
    """
    return ratio(
        extraterrestrial.irradiance(latitude, day, hour_angle),
        extraterrestrial.daily_irradiation(latitude, day),
    )


@checked(hour_angle=ANY_ANGLE)
def diffuse_ratio_closed_form(hour_angle: Numbers, sunrise_angle: Numbers) -> Floats:
    """r_D = (π/T)·(cos ω − cos ωs)/(ωs·cos ωs − sin ωs), in 1/h, for work by hand.

    It assumes that the sun sets, so it is wrong in polar day: use `diffuse_ratio` there. The
    `hour_angle` and the negative `sunrise_angle` are in degrees.
    """
    height = np.maximum(cos(hour_angle) - cos(sunrise_angle), 0)
    in_radians = np.radians(sunrise_angle)
    area = in_radians * cos(sunrise_angle) - sin(sunrise_angle)
    return np.pi / 24 * ratio(height, area)


@checked()
def coefficients(sunrise_angle: Numbers) -> tuple[Floats, Floats]:
    """The pair (a, b) of Collares-Pereira and Rabl, for a negative sunrise angle ωs.

    `sunrise_angle` is in degrees. Neither a nor b has a unit.
    """
    swing = sin(sunrise_angle + 60)
    return 0.409 - 0.5016 * swing, 0.6609 + 0.4767 * swing


@checked(hour_angle=ANY_ANGLE)
def global_ratio(diffuse_ratio: Numbers, hour_angle: Numbers, a: Numbers, b: Numbers) -> Floats:
    """r_G = G(0)/G_d(0) = r_D·(a + b·cos ω), in 1/h. Its integral is close to 1, but is not 1.

    It takes the `diffuse_ratio` r_D in 1/h, the `hour_angle` in degrees, and `a` and `b` from
    `coefficients`.
    """
    return diffuse_ratio * (a + b * cos(hour_angle))


@checked()
def beam_shape(cos_zenith: Numbers) -> Floats:
    """cos θzs·exp(−0.174·AM): how the beam on the horizontal fades as the sun sinks; 0 at night.

    It takes cos θzs as `cos_zenith`, and has no unit. It is the shape of the beam in `clear_sky`,
    at that model's mean optical depth. `simulate` scales it to each day's beam.
    """
    return np.maximum(cos_zenith, 0) * np.exp(-_MEAN_DEPTH * ratio(1, cos_zenith))
