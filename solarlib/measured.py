"""Carry an irradiance that was measured on the horizontal to a generator."""

from dataclasses import dataclass

import numpy as np

from solarlib import decomposition, extraterrestrial, geometry, mounts
from solarlib._base.maths import arccos, ratio
from solarlib._base.types import Floats, Numbers
from solarlib._chain import plausible, stages
from solarlib._checks import checks
from solarlib.mounts import Mount
from solarlib.simulation import _check_mount

__all__ = ["Measured", "from_irradiance"]


@dataclass(frozen=True, repr=False, eq=False)
class Measured(stages.OnPlane):
    """`Radiation` in W/m², with the intermediate values of an `Instant`.

    In place of the daily ones it has `clearness` k_t and `diffuse_fraction`.
    """

    hour_angle: Floats
    sun: geometry.Sun
    extraterrestrial: Floats
    clearness: Floats
    diffuse_fraction: Floats
    tilt: Floats
    azimuth: Floats
    incidence: Floats


@checks.trusted()
def from_irradiance(
    *,
    latitude: Numbers,
    day: Numbers,
    hour_angle: Numbers,
    irradiance: Numbers,
    diffuse: Numbers | None = None,
    mount: Mount,
    dirt: str = "medium",
    albedo: Numbers = 0.2,
    sky: str = "anisotropic",
) -> Measured:
    """Irradiance on a generator, from the global `irradiance` on the horizontal in W/m².

    Without a measured `diffuse`, also in W/m², Erbs's hourly correlation splits it. For an hourly
    mean, give the hour angle of the middle of the hour. With the sun below 2°, all light counts as
    diffuse. The numbers may be arrays, and a gap (NaN) stays a gap. The rest is as in `at_instant`.
    It returns a `Measured`, in W/m².
    """
    _check_mount(mount)
    given = {
        "latitude": latitude, "day": day, "hour_angle": hour_angle, "irradiance": irradiance,
        "albedo": albedo, **({} if diffuse is None else {"diffuse": diffuse}),
    }  # fmt: skip
    values = {name: checks.within(name, value)[()] for name, value in given.items()}
    checks.fit({name: np.shape(value) for name, value in values.items()})
    options = stages.Options(dirt, values["albedo"], sky, None, mounts._ground_cover(mount))

    latitude, day, angle = values["latitude"], values["day"], values["hour_angle"]
    sun = geometry.sun(latitude, geometry.declination(day), angle)
    limit = extraterrestrial.irradiance(latitude, day, angle)
    total = np.maximum(values["irradiance"], 0)  # a sensor reads a little below 0 at night
    is_low = sun.altitude < plausible.LOWEST_SUN
    plausible.check_irradiance(total, limit, is_low)
    clearness = extraterrestrial.clearness_index(total, limit)
    if diffuse is None:
        fraction = decomposition.erbs_hourly(clearness)
    else:
        plausible.check_diffuse(values["diffuse"], total)
        fraction = np.clip(ratio(values["diffuse"], total), 0, 1)
    fraction = np.where(is_low, 1, fraction)[()]

    no_ratio = np.full((), np.nan)  # r_D and r_G belong to a daily total
    light = stages.Sky(angle, sun, limit, no_ratio, no_ratio, *decomposition.split(total, fraction))
    tilt, azimuth, cos_incidence = stages.orient(mount, sun)
    return Measured(
        **vars(stages.on_plane(light, tilt, azimuth, cos_incidence, options)),
        hour_angle=angle, sun=sun, extraterrestrial=limit, clearness=clearness,
        diffuse_fraction=fraction, tilt=tilt, azimuth=azimuth, incidence=arccos(cos_incidence),
    )  # fmt: skip
