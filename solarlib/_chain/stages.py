"""The course's chain of equations, from a day's irradiation to effective irradiance."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import (
    decomposition,
    extraterrestrial,
    geometry,
    losses,
    profiles,
    rows,
    transposition,
)
from solarlib._base.errors import InputError
from solarlib._base.maths import ratio
from solarlib._base.types import Floats, Numbers
from solarlib._chain import surroundings
from solarlib._checks import checks
from solarlib.horizon import Horizon, _shaded
from solarlib.mounts import Bifacial, Mount
from solarlib.results import Components, Radiation, _combine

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

    `in_view` is the share of each instant in which no skyline hides the sun. `span` has the hour
    angles at which each step's sunlit part starts and ends. `k1` is Hay's index, where it no longer
    follows from the beam.
    """

    hour_angle: Floats
    sun: geometry.Sun
    extraterrestrial: Floats
    diffuse_ratio: Floats
    global_ratio: Floats
    beam: Floats
    diffuse: Floats
    in_view: Numbers = 1
    span: tuple[Floats, Floats] | None = None
    k1: Floats | None = None

    @property
    def total(self) -> Floats:
        return self.beam + self.diffuse

    @property
    def anisotropy(self) -> Floats:
        if self.k1 is not None:
            return self.k1
        return transposition.anisotropy_index(self.beam, self.extraterrestrial)


@dataclass(frozen=True)
class Options:
    dirt: str = "medium"
    albedo: Numbers = 0.2  # one value, or an array that fits the instants
    sky: str = "anisotropic"
    horizon: Horizon | None = None
    ground_cover: float | None = None
    bifacial: Bifacial | None = None
    horizon_in_data: bool = False  # the horizontal irradiance is that under the skyline already

    def __post_init__(self) -> None:
        if not isinstance(self.bifacial, Bifacial | None):
            raise InputError(
                "bifacial",
                "{argument} must be a Bifacial(factor, height), but is {value}.",
                value=checks.shown(self.bifacial),
            )
        if self.ground_cover is not None:
            checks.one("ground_cover", self.ground_cover)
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


def _profiles(latitude: Numbers, day: Day, hour_angle: Floats) -> Sky:
    """Return the sun and the day's profiles, with no light yet."""
    sun = geometry.sun(latitude, day.declination, hour_angle)
    limit = extraterrestrial._on_horizontal(day.eccentricity, sun.up)
    r_d = ratio(limit, day.extraterrestrial)
    r_g = profiles.global_ratio(r_d, hour_angle, *profiles.coefficients(day.sunrise_angle))
    return Sky(hour_angle, sun, limit, r_d, r_g, np.zeros(()), np.zeros(()))


def sky_as_printed(latitude: Numbers, day: Day, hour_angle: Floats) -> Sky:
    sky = _profiles(latitude, day, hour_angle)
    beam, diffuse = share_out(day, sky.diffuse_ratio, sky.global_ratio)
    # Twilight does not follow the sun, so it is spread evenly over the 24 hours.
    twilight = np.where(day._is_twilight, day.total / 24, 0)
    beam, diffuse = np.where(twilight, 0, beam)[()], np.where(twilight, twilight, diffuse)[()]
    return replace(sky, beam=beam, diffuse=diffuse)


def behind(sky: Sky, horizon: Horizon | None) -> Sky:
    """Those instants under a skyline."""
    return sky if horizon is None else replace(sky, in_view=1.0 - horizon.hides(sky.sun))


def sky_conserved(
    latitude: float, days: Day, steps: int, is_course: bool = True
) -> tuple[Sky, Floats]:
    """Each day (a row) in `steps` steps, scaled to give back its G_d, D_d and B_d exactly.

    Also returns the sunlit hours of each step. The sun is taken in the middle of that sunlit
    part, so that a day shorter than one step is not missed. The days' irradiation may have a
    further axis in front, for sites that share the latitude.

    The course's beam is the global less the diffuse, and is still strong at the horizon. Otherwise
    the beam fades as the sun sinks.
    """
    day = days.take(np.s_[..., None])
    half_day = -day.sunrise_angle
    if day._is_twilight.any():  # otherwise the sites share their steps, and the sun's path
        half_day = np.where(day._is_twilight, 180, half_day)
    edges = np.clip(np.linspace(-180, 180, steps + 1), -half_day, half_day)
    hours = np.diff(edges) / 15
    span = edges[..., :-1], edges[..., 1:]
    sky = _profiles(latitude, day, (span[0] + span[1]) / 2)

    def scaled(shape: Floats, fallback: Numbers, daily: Floats) -> Floats:
        is_empty = ~(shape * hours).any(axis=-1, keepdims=True)
        shape = np.where(is_empty, fallback, shape) * (hours > 0)
        area = (shape * hours).sum(axis=-1, keepdims=True)
        return shape / np.where(area > 0, area, 1) * daily

    diffuse = scaled(sky.diffuse_ratio * ~day._is_twilight, 1, day.diffuse)
    if is_course:
        total = scaled(sky.global_ratio, 1, day.total)
        beam = scaled(np.maximum(total - diffuse, 0), total, day.beam)
    else:
        beam = scaled(profiles.beam_shape(sky.sun.up), 1, day.beam)
    return replace(sky, beam=beam, diffuse=diffuse, span=span), hours


def orient(mount: Mount, sun: geometry.Sun) -> tuple[Floats, Floats, Floats]:
    """The generator's tilt, azimuth and cos θs."""
    tilt, azimuth = mount.orientation(sun)
    return tilt, azimuth, geometry.cos_incidence(sun, tilt, azimuth)


@dataclass(frozen=True)
class _Face:
    """The irradiance on one face of a generator, by where it comes from."""

    beam: Floats
    circumsolar: Floats
    isotropic: Floats
    albedo: Floats

    @property
    def incident(self) -> Components:
        return Components(self.beam, self.isotropic + self.circumsolar, self.albedo)

    def effective(self, ft_b: Floats, ft_d: Floats, ft_r: Floats, dirt: str) -> Components:
        from_sky = losses.effective(self.isotropic, ft_d, dirt)
        return Components(
            losses.effective(self.beam, ft_b, dirt),
            from_sky + losses.effective(self.circumsolar, ft_b, dirt),
            losses.effective(self.albedo, ft_r, dirt),
        )


def _on_a_face(
    light: tuple[Floats, Floats, Floats, Floats], lit_row: Floats,
    cos_incidence: Floats, cos_zenith: Floats, views: surroundings.Views
) -> tuple[Floats, Floats, Floats, Floats]:  # fmt: skip
    """Carry each part of the light from the horizontal, or from the ground, to one face."""
    beam, circumsolar, isotropic, reflected = light
    gain = lit_row * transposition.beam_ratio(cos_incidence, cos_zenith)
    return beam * gain, circumsolar * gain, isotropic * views.sky, reflected * views.ground


def _faces(
    sky: Sky, k1: Floats, tilt: Floats, azimuth: Floats, cos_incidence: Floats, options: Options
) -> list[_Face]:
    """Return the light on the front, and then on the rear if it is used."""
    horizon, cover, cos_zenith = options.horizon, options.ground_cover, sky.sun.up
    beam, circumsolar, isotropic = sky.beam, sky.diffuse * k1, sky.diffuse * (1 - k1)
    ground, lit_row, lit_ground = sky.total, np.ones(()), np.ones(())
    if horizon is not None:
        # Data from under the skyline have lost some of the sky, which the view factors hide again.
        restored = ratio(1, horizon._level_view) if options.horizon_in_data else 1
        beam, circumsolar, isotropic = _shaded(beam, circumsolar, isotropic, sky.in_view, restored)
    if cover is not None:
        shadow = rows.shadow(cos_incidence, cos_zenith, cover)
        lit_row, lit_ground = rows.lit_row(shadow), rows.lit_ground(shadow)
    if horizon is not None or cover is not None:
        view = surroundings.ground_to_sky(tilt, horizon, cover)
        ground = rows.ground_irradiance(beam + circumsolar, isotropic, lit_ground, view)

    light = beam, circumsolar, isotropic, options.albedo * ground
    sides = [(cos_incidence, surroundings.front)]
    if options.bifacial is not None:
        sides.append((-cos_incidence, surroundings.rear))
    return [
        _Face(*_on_a_face(light, lit_row, cosine, cos_zenith, views(tilt, azimuth, horizon, cover)))
        for cosine, views in sides
    ]


def on_plane(
    sky: Sky, tilt: Floats, azimuth: Floats, cos_incidence: Floats, options: Options
) -> OnPlane:
    dirt = options.dirt
    k1 = sky.anisotropy * checks.choice("sky", options.sky, _SKY_IS_ANISOTROPIC)
    front, *behind = _faces(sky, k1, tilt, azimuth, cos_incidence, options)
    ft_b = losses.beam_loss(cos_incidence, dirt)
    ft_d = losses.diffuse_loss(tilt, dirt)
    ft_r = losses.albedo_loss(tilt, dirt)
    effective, rear = front.effective(ft_b, ft_d, ft_r, dirt), None
    if options.bifacial is not None:
        # The rear sees the ground as the front sees the sky, and the other way round.
        used = behind[0].effective(losses.beam_loss(-cos_incidence, dirt), ft_r, ft_d, dirt)
        parts = zip(vars(effective).values(), vars(used).values(), strict=True)
        effective = Components(*(own + options.bifacial.factor * more for own, more in parts))
        rear = behind[0].incident
    horizontal = Components(sky.beam, sky.diffuse, 0 * sky.beam)
    return OnPlane(
        horizontal, front.incident, effective, "W/m²", k1, front.isotropic, front.circumsolar,
        ft_b, ft_d, ft_r, rear=rear,
    )  # fmt: skip


def add_up(irradiance: Floats, hours: Floats) -> Floats:
    """Each day's irradiation, from a row of irradiances and the hours that each lasts."""
    return np.vecdot(irradiance, hours)


def daily_totals(
    latitude: float, days: Day, mount: Mount, options: Options, steps: int, is_course: bool = True
) -> Radiation:
    """Add up some days under an open sky."""
    instants, hours = sky_conserved(latitude, days, steps, is_course)
    plane = on_plane(instants, *orient(mount, instants.sun), options)
    return _combine([plane], lambda watts: add_up(watts, hours), "")
