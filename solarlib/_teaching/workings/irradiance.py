"""The workings that end in an irradiance at one instant."""

from typing import Any

import numpy as np

from solarlib import extraterrestrial, geometry, transposition
from solarlib._base.language import later, say
from solarlib._chain import plausible
from solarlib._checks import checks
from solarlib._parsing.units import WH
from solarlib._teaching.exercises import day_steps, irradiance_steps, loss_steps
from solarlib._teaching.exercises.quantities import CLEAR_SKY, Q
from solarlib._teaching.exercises.sheet import Sheet, Working
from solarlib._teaching.workings import given
from solarlib.mounts import Mount

_OF_AN_HOUR = {"Gh": Q(later("Irradiation on the generator in one hour"), "G_h", WH)}


@checks.trusted()
def horizontal(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float, correlation: str = "page",
    method: str = "cooper",
) -> Working:  # fmt: skip
    """Global, diffuse and beam irradiance on the horizontal, as in the course's exercise 2.

    `hour_angle` is in degrees, and the rest is as in `components`. The `Working` ends in "G0", "D0"
    and "B0", in W/m².
    """
    s = given.sheet(locals())
    given.check_daily_total(s)
    irradiance_steps.horizontal_irradiance(s)
    irradiance_steps.horizontal_beam(s)
    return given.finished(s, "G0", "D0", "B0")


@checks.trusted()
def tilted(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float,
    mount: Mount | None = None, tilt: float | None = None, azimuth: float = 0, albedo: float = 0.2,
    sky: str = "anisotropic", correlation: str = "page", method: str = "cooper",
) -> Working:  # fmt: skip
    """Irradiance on a generator, as in the course's exercise 3.

    Give a fixed plane's `tilt` and `azimuth` in degrees, or any `mount`. `albedo` is from 0 to 1,
    `sky` is "anisotropic" (Hay) or "isotropic", and the rest is as in `horizontal`. The `Working`
    has "B", "D", "R" and their sum "G", in W/m².
    """
    s = given.sheet(locals())
    given.check_daily_total(s)
    irradiance_steps.tilted_irradiance(s)
    return given.finished(s, "G", "B", "D", "R")


@checks.trusted()
def effective(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float,
    mount: Mount | None = None, tilt: float | None = None, azimuth: float = 0, albedo: float = 0.2,
    dirt: str = "medium", sky: str = "anisotropic", correlation: str = "page",
    method: str = "cooper",
) -> Working:  # fmt: skip
    """The whole chain, from daily irradiation to effective irradiance.

    `dirt` is "clean", "low", "medium" or "high", and the rest is as in `tilted`. The `Working` ends
    in "Gef", in W/m².
    """
    s = given.sheet(locals())
    given.check_daily_total(s)
    loss_steps.effective_irradiance(s)
    return given.finished(s, "Gef", "Bef", "Def", "Ref", "G")


def _take_measurements(s: Sheet) -> None:
    declination = geometry.declination(s["day"], s["method"])
    cos_zenith = geometry.cos_zenith(s["latitude"], declination, s["hour_angle"])
    limit = extraterrestrial._on_horizontal(geometry.eccentricity(s["day"]), cos_zenith)
    total = np.maximum(s["irradiance"], 0)  # a sensor may read a little below 0
    plausible.check_irradiance(total, limit, is_sun_low=np.array(False))
    s.values["G0"] = float(total)
    if "diffuse" in s.values:
        plausible.check_diffuse(s["diffuse"], total)
        s.values["D0"] = float(np.clip(s["diffuse"], 0, total))


@checks.trusted()
def measured(
    *, latitude: float, day: Any, hour_angle: float, irradiance: float,
    diffuse: float | None = None, mount: Mount | None = None, tilt: float | None = None,
    azimuth: float = 0, albedo: float = 0.2, sky: str = "anisotropic", method: str = "cooper",
) -> Working:  # fmt: skip
    """From an `irradiance` measured on the horizontal, in W/m², to a generator.

    `diffuse` is as in `from_irradiance`, and the rest as in `tilted`. The `Working` has "G" on the
    generator in W/m², and "Gh", which is what it brings in an hour, in Wh/m².
    """
    s = given.sheet(given.without_absent(locals(), "diffuse"), _OF_AN_HOUR)
    given.require_sun_above(s, plausible.LOWEST_SUN)
    _take_measurements(s)
    irradiance_steps.measured_irradiance(s)
    irradiance_steps.beam_ratio(s)
    s.step("Gh", r"<G>\cdot 1\ \mathrm{h}", s["G"])
    return given.finished(s, "G", "Gh", "B", "D", "R", "Rb")


@checks.trusted()
def clear_sky(
    *, latitude: float, day: Any, hour_angle: float, mount: Mount | None = None,
    tilt: float | None = None, azimuth: float = 0, albedo: float = 0.2, method: str = "cooper",
) -> Working:  # fmt: skip
    """Irradiance on a generator under ASHRAE's clear sky, whose diffuse light is isotropic.

    The arguments are as in `tilted`. The `Working` has the "normal" beam, "G0" on the horizontal,
    and "B", "D", "R" and their sum "G" on the generator, in W/m².
    """
    s = given.sheet(locals(), CLEAR_SKY)
    given.require_sun_above(s, 0)
    day_steps.declination(s)
    irradiance_steps.cos_incidence(s)
    irradiance_steps.clear_sky_on_horizontal(s)
    s.step("B", r"<normal>\cdot \max(0, <cos_s>)", s["normal"] * max(0, s["cos_s"]))
    diffuse = s.step("D0", r"<C>\cdot <normal>", s["C"] * s["normal"])
    note = say("In this model the sky is isotropic.")
    from_sky = transposition.isotropic(diffuse, s["tilt"])
    s.step("D", r"<D0>\cdot\frac{1 + \cos<tilt>}{2}", from_sky, note)
    irradiance_steps.albedo(s)
    s.step("G", "<B> + <D> + <R>", s["B"] + s["D"] + s["R"])
    return given.finished(s, "G", "B", "D", "R", "normal", "G0")
