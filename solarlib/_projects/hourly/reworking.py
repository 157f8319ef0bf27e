"""Work the tables again as a student might: with one slip, or with one step rounded."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solarlib import decomposition, extraterrestrial, geometry, profiles, transposition
from solarlib._base.calendar import MONTH_STARTS
from solarlib._base.maths import TINY, arccos, cos, ratio, sin
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib._projects.hourly import steps
from solarlib.mounts import Fixed, Mount

_FIGURES = 3
_SET_TILT = 30  # that of the assignment's fixed plane
_ALL_DAY = 179  # a sunrise angle beyond this is polar day, to within its rounding
_SHIFTS = {"hour_late": 15, "hour_early": -15, "half_hour_late": 7.5, "half_hour_early": -7.5}


@dataclass(frozen=True)
class Setting:
    """What the tables were made from. `days`, `means` and `albedo` are columns of twelve."""

    latitude: float
    days: Floats
    means: Floats
    mount: Mount
    albedo: Floats
    sky: str
    correlation: str
    # A student checks one step after another, and each check needs the same hundred runs.
    runs: dict[Any, steps.Values] = field(default_factory=dict, compare=False)


@dataclass
class _Work:
    slip: str | None
    nudges: Mapping[str, int]  # the steps to round up (1) or down (−1) as far as can happen
    values: steps.Values = field(default_factory=dict)

    def pick(self, right: Numbers, **slips: Numbers) -> Floats:
        return np.asarray(slips.get(self.slip or "", right), dtype=float)

    def step(self, key: str, right: Numbers, **slips: Numbers) -> Floats:
        value = self.pick(right, **slips)
        self.values[key] = (
            value + self.nudges[key] * _half_unit(value) if key in self.nudges else value
        )
        return self.values[key]

    def angle(self, degrees: Numbers, *slips: str) -> Floats:
        """The angle that a spreadsheet sees when it is handed degrees and takes radians."""
        return self.pick(degrees, **dict.fromkeys(slips, np.degrees(degrees)))


def _half_unit(values: Floats) -> Floats:
    leading = np.floor(np.log10(np.maximum(np.abs(values), TINY)))
    return np.where(values == 0, 0, 0.5 * 10 ** (leading + 1 - _FIGURES))


def _over(part: Floats, whole: Floats) -> Floats:
    """A slip can make the whole negative, and a spreadsheet divides all the same."""
    return np.sign(whole) * ratio(part, np.abs(whole))


def rework(setting: Setting, slip: str | None = None, **nudges: int) -> steps.Values:
    key = slip, *nudges.items()
    if key not in setting.runs:
        setting.runs[key] = _run(setting, _Work(slip, nudges))
    return setting.runs[key]


@checks.trusted()
def _run(setting: Setting, work: _Work) -> steps.Values:
    slip = work.slip
    latitude = work.pick(setting.latitude, latitude_sign=-setting.latitude)
    latitude = work.angle(latitude, "angles_in_degrees", "latitude_in_degrees")
    declination = _orbit(work, setting)
    _days(work, setting, latitude, declination)
    angles = work.pick(steps.HOUR_ANGLES + _SHIFTS.get(slip or "", 0), east_west=-steps.HOUR_ANGLES)
    angles = work.angle(angles, "angles_in_degrees", "hour_in_degrees")
    sun = geometry.sun(latitude, declination, angles)
    _horizontal(work, sun, angles)
    _plane(work, setting, sun)
    return steps.completed(work.values)


def rounding_error(setting: Setting, key: str) -> Floats:
    """What rounding each step to three figures can do to the step `key`, added in quadrature."""
    exact = rework(setting)[key]
    effects = [
        np.max(
            [np.abs(rework(setting, None, **{step: way})[key] - exact) for way in (1, -1)], axis=0
        )
        for step in steps.DAILY | steps.HOURLY
    ]
    return np.asarray(np.linalg.norm(effects, axis=0))


def _orbit(work: _Work, setting: Setting) -> Floats:
    day = work.pick(setting.days, mid_month=MONTH_STARTS[:, None] + 15)
    # Cooper's angle counts from 284 days before the new year.
    misread = geometry.declination(np.degrees(day + 284) - 284)
    declination = work.step("delta", geometry.declination(day), day_in_degrees=misread)
    eccentricity = geometry.eccentricity(work.angle(day, "day_in_degrees"))
    work.step("eps0", eccentricity, no_eccentricity=np.ones_like(day))
    return work.angle(declination, "angles_in_degrees", "declination_in_degrees")


def _days(work: _Work, setting: Setting, latitude: Floats, declination: Floats) -> None:
    sunrise = geometry.sunrise_angle(latitude, declination)
    sunrise = work.step("ws", sunrise, sunrise_sign=-sunrise)
    work.step("hours", 2 * np.abs(sunrise) / 15)
    eccentricity = work.pick(work.values["eps0"], no_eccentricity_by_day=1)
    limit = extraterrestrial._daily(latitude, declination, eccentricity, sunrise)
    surplus = (sunrise - np.radians(sunrise)) * sin(latitude) * sin(declination)
    surplus = surplus * 24 / np.pi * extraterrestrial.SOLAR_CONSTANT * eccentricity
    limit = work.step("B0d", limit, bare_sunrise=limit - surplus)

    total = work.values["Gd"] = setting.means
    clearness = work.step("KT", _over(total, limit))
    correlation = checks.choice("correlation", setting.correlation, decomposition._CORRELATIONS)
    daily = decomposition.collares_pereira(clearness)
    fraction = work.step("FD", correlation(clearness, sunrise), daily_correlation=daily)
    beam, diffuse = decomposition.split(total, fraction)
    work.step("Bd", total - work.step("Dd", diffuse, swapped=beam))

    seen = work.pick(
        sunrise,
        sunrise_sign_in_ab=-sunrise,
        sixty_in_degrees=sunrise + np.degrees(60) - 60,
        swing_in_degrees=np.degrees(sunrise + 60) - 60,
    )
    for key, value in zip("ab", profiles.coefficients(seen), strict=True):
        work.step(key, value)


def _horizontal(work: _Work, sun: geometry.Sun, angles: Floats) -> None:
    known = work.values
    eccentricity = work.pick(known["eps0"], no_eccentricity_by_hour=1)
    cos_zenith = work.step("cos_z", sun.up)
    limit = work.step("B00", extraterrestrial._on_horizontal(eccentricity, cos_zenith))
    r_d, sunrise = _over(limit, known["B0d"]), known["ws"]
    if "ws" in work.nudges:  # the closed form feels it most near sunrise
        has_sunset = np.abs(sunrise) < _ALL_DAY
        r_d = np.where(has_sunset, profiles.diffuse_ratio_closed_form(angles, sunrise), r_d)
    area, misread = (bare * cos(sunrise) - sin(sunrise) for bare in (np.radians(sunrise), sunrise))
    r_d = work.step("rD", r_d, bare_sunrise_in_ratio=r_d * _over(area, misread))
    r_g = work.step("rG", profiles.global_ratio(r_d, angles, known["a"], known["b"]), rD_for_rG=r_d)
    total = work.step("G0", r_g * known["Gd"])
    diffuse = work.pick(r_d, rG_for_rD=r_g) * known["Dd"]
    held = work.step("D0", np.minimum(diffuse, total), negative_beam=diffuse, no_limits=diffuse)
    work.step("B0", total - held)


def _plane(work: _Work, setting: Setting, sun: geometry.Sun) -> None:
    known = work.values
    cos_zenith, diffuse = known["cos_z"], known["D0"]
    is_fixed = isinstance(setting.mount, Fixed)
    tilt, azimuth = setting.mount.orientation(sun)
    tilt = work.angle(work.step("tilt", tilt), "tilt_in_degrees", "angles_in_degrees")
    to_the_pole = geometry.cos_incidence(sun, tilt, azimuth + 180)
    cosine = geometry.cos_incidence(sun, tilt, azimuth)
    cosine = work.step("cos_s", cosine, **{"tilt_sign": to_the_pole} if is_fixed else {})
    if work.slip == "tilt_kept" and not is_fixed:
        tilt = work.step("tilt", _SET_TILT)
    misread = np.degrees(tilt)
    tilt = arccos(work.step("cos_b", cos(tilt), tilt_in_view_factors=cos(misread)))
    unlimited = ratio(np.maximum(cosine, 0), cos_zenith)
    factor = work.pick(
        transposition.beam_ratio(cosine, cos_zenith),
        no_cap=unlimited,
        no_limits=unlimited,
        behind=ratio(cosine, cos_zenith),
        no_zenith=np.maximum(cosine, 0),
    )
    beam = work.step("B", known["B0"] * factor)

    k1 = transposition.anisotropy_index(known["B0"], known["B00"])
    k1 = work.pick(
        k1,
        tilted_k1=ratio(beam, known["B00"]),
        normal_k1=k1 * cos_zenith,
        global_k1=ratio(known["B0"], known["G0"]),
        isotropic=0,
    )
    k1 = work.step("k1", k1 * (setting.sky == "anisotropic"))
    sky_tilt = work.pick(tilt, tilt_in_sky_factor=misread)
    isotropic = work.step("DI", transposition.isotropic(diffuse, sky_tilt, work.pick(k1, no_k1=0)))
    circumsolar = work.step("DC", diffuse * k1 * factor)
    from_sky = work.step("D", isotropic + circumsolar, no_circumsolar=isotropic)
    ground_tilt = work.pick(tilt, tilt_in_ground_factor=misread)
    ground = transposition.albedo(known["G0"], ground_tilt, setting.albedo)
    ground = work.step("R", ground, view_factor=setting.albedo * known["G0"] - ground, no_albedo=0)
    work.step("G", beam + from_sky + ground)
