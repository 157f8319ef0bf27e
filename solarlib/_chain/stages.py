"""The course's chain of equations, from a day's irradiation to effective irradiance."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import decomposition, extraterrestrial, geometry, losses, profiles, transposition
from solarlib._base.errors import InputError
from solarlib._base.maths import ratio
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib.horizon import Horizon, _shaded
from solarlib.mounts import Mount
from solarlib.results import Components, Radiation, _combine

_MINUTES_A_DAY = 1440
_SKY_IS_ANISOTROPIC = {"anisotropic": True, "isotropic": False}


def _is_twilight(total: Floats, limit: Floats) -> Floats:
    """Around polar night a sensor records more twilight than there is sun."""
    return total > limit


@dataclass(frozen=True, eq=False)
class Day:
    """A day's intermediate values; arrays, for many days.

    `number` dₙ, `declination` δ, `eccentricity` ε₀, `sunrise_angle` ωs, `clearness` K_T and
    `diffuse_fraction` F_D; and in Wh/m² on the horizontal, `extraterrestrial` B₀d, `total` G_d,
    `beam` B_d and `diffuse` D_d.
    """

    number: Floats
    declination: Floats
    eccentricity: Floats
    sunrise_angle: Floats
    extraterrestrial: Floats
    total: Floats
    clearness: Floats
    diffuse_fraction: Floats
    beam: Floats
    diffuse: Floats

    @property
    def _is_twilight(self) -> Floats:
        return _is_twilight(self.total, self.extraterrestrial)

    def take(self, index: Any) -> "Day":
        return Day(**{name: values[index] for name, values in vars(self).items()})


@dataclass(frozen=True)
class Sky:
    """The sun and the horizontal irradiance at some instants: all that needs no generator.

    `in_view` is the share of each instant in which no skyline hides the sun.
    """

    hour_angle: Floats
    sun: geometry.Sun
    extraterrestrial: Floats
    diffuse_ratio: Floats
    global_ratio: Floats
    beam: Floats
    diffuse: Floats
    in_view: Numbers = 1


@dataclass(frozen=True)
class Options:
    dirt: str = "medium"
    albedo: Numbers = 0.2  # one value, or an array that fits the instants
    sky: str = "anisotropic"
    horizon: Horizon | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.horizon, Horizon | None):
            raise InputError(
                "horizon",
                "{argument} must be a Horizon(azimuth, altitude), or come from Horizon.read, but "
                "is {value}.",
                value=checks.shown(self.horizon),
            )
        checks.choice("dirt", self.dirt, losses.DIRT)
        checks.choice("sky", self.sky, _SKY_IS_ANISOTROPIC)
        checks.within("albedo", self.albedo)


@dataclass(frozen=True, repr=False, eq=False)
class OnPlane(Radiation):
    anisotropy: Floats
    isotropic: Floats
    circumsolar: Floats
    beam_loss: Floats
    diffuse_loss: Floats
    albedo_loss: Floats


def split_day(latitude: Numbers, day: Numbers, total: Floats, correlation: str) -> Day:
    diffuse_fraction_of = checks.choice("correlation", correlation, decomposition._CORRELATIONS)
    declination = geometry.declination(day)
    sunrise = geometry.sunrise_angle(latitude, declination)
    limit = extraterrestrial.daily_irradiation(latitude, day)
    clearness = extraterrestrial.clearness_index(total, limit)
    is_twilight = _is_twilight(total, limit)  # and then all of it is diffuse
    fraction = np.where(is_twilight, 1, diffuse_fraction_of(np.minimum(clearness, 1), sunrise))[()]
    beam, diffuse = decomposition.split(total, fraction)
    return Day(
        np.asarray(day)[()], declination, geometry.eccentricity(day), sunrise,
        limit, total[()], clearness, fraction, beam, diffuse,
    )  # fmt: skip


def share_out(day: Day, r_d: Floats, r_g: Floats) -> tuple[Floats, Floats]:
    """The pair (B(0), D(0)) at an instant."""
    total = r_g * day.total
    # Near sunrise r_D·D_d can exceed r_G·G_d, and B cannot be negative.
    diffuse = np.minimum(r_d * day.diffuse, total)
    return total - diffuse, diffuse


def sky_as_printed(latitude: Numbers, day: Day, hour_angle: Floats) -> Sky:
    sun = geometry.sun(latitude, day.declination, hour_angle)
    limit = extraterrestrial._on_horizontal(day.eccentricity, sun.up)
    r_d = ratio(limit, day.extraterrestrial)
    r_g = profiles.global_ratio(r_d, hour_angle, *profiles.coefficients(day.sunrise_angle))
    beam, diffuse = share_out(day, r_d, r_g)
    # Twilight does not follow the sun, so it is spread evenly over the 24 hours.
    twilight = np.where(day._is_twilight, day.total / 24, 0)
    beam, diffuse = np.where(twilight, 0, beam)[()], np.where(twilight, twilight, diffuse)[()]
    return Sky(hour_angle, sun, limit, r_d, r_g, beam, diffuse)


def behind(sky: Sky, horizon: Horizon | None) -> Sky:
    """Those instants under a skyline."""
    return sky if horizon is None else replace(sky, in_view=1.0 - horizon.hides(sky.sun))


def _share_in_view(latitude: float, declination: Floats, edges: Floats, horizon: Horizon) -> Floats:
    """Shade begins within a step, so the sun is looked for in each of its minutes."""
    # A long record has the same days again in each year.
    days, which = np.unique(np.column_stack([declination, edges]), axis=0, return_inverse=True)
    declination, starts, lengths = days[:, :1], days[:, 1:-1], np.diff(days[:, 1:])
    minutes = math.ceil(_MINUTES_A_DAY / lengths.shape[1])
    hidden = np.zeros(starts.shape)
    for minute in range(minutes):
        angles = starts + lengths * (minute + 0.5) / minutes
        hidden += horizon.hides(geometry.sun(latitude, declination, angles))
    return 1 - hidden[which.ravel()] / minutes


def sky_conserved(
    latitude: float, days: Day, steps: int, horizon: Horizon | None = None
) -> tuple[Sky, Floats]:
    """Each day (a row) in `steps` steps, scaled to give back its G_d, D_d and B_d exactly.

    Also returns the sunlit hours of each step. The sun is taken in the middle of that sunlit
    part, so that a day shorter than one step is not missed. The days' irradiation may have a
    further axis in front, for sites that share the latitude.
    """
    day = days.take(np.s_[..., None])
    half_day = -day.sunrise_angle
    if day._is_twilight.any():  # otherwise the sites share their steps, and the sun's path
        half_day = np.where(day._is_twilight, 180, half_day)
    edges = np.clip(np.linspace(-180, 180, steps + 1), -half_day, half_day)
    hours = np.diff(edges) / 15
    printed = sky_as_printed(latitude, day, (edges[..., 1:] + edges[..., :-1]) / 2)

    def scaled(shape: Floats, fallback: Numbers, daily: Floats) -> Floats:
        is_empty = ~(shape * hours).any(axis=-1, keepdims=True)
        shape = np.where(is_empty, fallback, shape) * (hours > 0)
        area = (shape * hours).sum(axis=-1, keepdims=True)
        return shape / np.where(area > 0, area, 1) * daily

    diffuse = scaled(printed.diffuse_ratio * ~day._is_twilight, 1, day.diffuse)
    total = scaled(printed.global_ratio, 1, day.total)
    beam = scaled(np.maximum(total - diffuse, 0), total, day.beam)
    in_view = 1 if horizon is None else _share_in_view(latitude, day.declination, edges, horizon)
    return Sky(**{**vars(printed), "beam": beam, "diffuse": diffuse, "in_view": in_view}), hours


def orient(mount: Mount, sun: geometry.Sun) -> tuple[Floats, Floats, Floats]:
    """The generator's tilt, azimuth and cos θs."""
    tilt, azimuth = mount.orientation(sun)
    return tilt, azimuth, geometry.cos_incidence(sun, tilt, azimuth)


def on_plane(
    sky: Sky, tilt: Floats, azimuth: Floats, cos_incidence: Floats, options: Options
) -> OnPlane:
    dirt, cos_zenith = options.dirt, sky.sun.up
    k1 = transposition.anisotropy_index(sky.beam, sky.extraterrestrial)
    k1 = k1 * checks.choice("sky", options.sky, _SKY_IS_ANISOTROPIC)

    beam = transposition.beam(sky.beam, cos_incidence, cos_zenith)
    circumsolar = transposition.circumsolar(sky.diffuse, cos_incidence, cos_zenith, k1)
    isotropic = transposition.isotropic(sky.diffuse, tilt, k1)
    albedo = transposition.albedo(sky.beam + sky.diffuse, tilt, options.albedo)
    if options.horizon is not None:
        left = options.horizon.sky_view(tilt, azimuth) / transposition.sky_view(tilt)
        beam, circumsolar, isotropic = _shaded(beam, circumsolar, isotropic, sky.in_view, left)

    ft_b = losses.beam_loss(cos_incidence, dirt)
    ft_d = losses.diffuse_loss(tilt, dirt)
    ft_r = losses.albedo_loss(tilt, dirt)
    effective = Components(
        losses.effective(beam, ft_b, dirt),
        losses.effective(isotropic, ft_d, dirt) + losses.effective(circumsolar, ft_b, dirt),
        losses.effective(albedo, ft_r, dirt),
    )
    horizontal = Components(sky.beam, sky.diffuse, 0 * sky.beam)
    incident = Components(beam, isotropic + circumsolar, albedo)
    return OnPlane(
        horizontal, incident, effective, "W/m²", k1, isotropic, circumsolar, ft_b, ft_d, ft_r
    )


def add_up(irradiance: Floats, hours: Floats) -> Floats:
    """Each day's irradiation, from a row of irradiances and the hours that each lasts."""
    return np.vecdot(irradiance, hours)


def daily_totals(
    latitude: float, days: Day, mount: Mount, options: Options, steps: int
) -> Radiation:
    instants, hours = sky_conserved(latitude, days, steps, options.horizon)
    plane = on_plane(instants, *orient(mount, instants.sun), options)
    return _combine([plane], lambda watts: add_up(watts, hours), "")
