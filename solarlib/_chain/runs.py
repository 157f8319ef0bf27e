"""Take a climate through the chain, some days at a time, which keeps memory flat."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import geometry, transposition
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_OF_DAY, MONTH_STARTS
from solarlib._base.errors import InputError
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._chain import inputs, measured_hours, months, stages, surroundings
from solarlib._checks import checks
from solarlib.horizon import Horizon
from solarlib.mounts import Bifacial, Mount
from solarlib.results import Radiation, _combine

# A beam that fades has no jump at sunrise, so it needs fewer steps than the course's.
_MINUTES_OF_THE_COURSE, _MINUTES = 10, 30
_BLOCK = 18_000  # instants
_CLEAREST = 0.75  # a day's clearness index, at most, once the hills are taken out of its data


def steps_a_day(step_minutes: Any, is_course: bool) -> int:
    if step_minutes is None:
        step_minutes = _MINUTES_OF_THE_COURSE if is_course else _MINUTES
    minutes = checks.numbers("step_minutes", step_minutes)
    if minutes.ndim or not 1 <= minutes <= 120 or 1440 % minutes:
        raise InputError(
            "step_minutes",
            "{argument} must be from 1 to 120 and divide a day evenly (5, 10, 15, 60, …), "
            "but is {value}.",
            value=checks.shown(step_minutes),
        )
    return round(1440 / float(minutes))


def _is_in_the_data(horizon: Horizon | None, irradiation: Any, said: Any) -> bool:
    """Say whether the data were taken under the skyline. PVGIS's are under its own hills."""
    if said is not None:
        return checks.true_or_false("horizon_in_data", said) and horizon is not None
    if horizon is None or not inputs.is_site_or_record(irradiation):
        return False
    if not getattr(irradiation, "has_hills", False):
        return False
    if horizon.is_terrain or not horizon.altitude.any():
        return horizon.is_terrain
    raise InputError(
        "horizon_in_data",
        "PVGIS's radiation already allows for the hills, but not for buildings or trees. If your "
        "skyline is of hills, give {horizon_in_data=}True. If it is of nearer things, give "
        "{horizon_in_data=}False, and leave the hills out of it.",
    )


@dataclass(frozen=True)
class Run:
    """All that needs no mount. `albedos` has a value for each month."""

    climate: inputs.Climate
    options: stages.Options
    albedos: Floats
    steps: int

    def blocks(self) -> Iterator[slice]:
        size = _BLOCK // self.steps
        return (slice(i, i + size) for i in range(0, len(self.climate.month), size))

    def options_on(self, block: slice) -> stages.Options:
        return replace(self.options, albedo=self.albedos[self.climate.month[block], None])

    def sky(self, block: slice) -> tuple[stages.Sky, Floats]:
        """Return the sky of some days, with a column for each step, and the hours of each."""
        climate, horizon = self.climate, self.options.horizon
        days, is_in_data = climate.days.take(block), self.options.horizon_in_data
        if climate.hours is not None:
            sky = measured_hours.sky(climate.latitude, days, climate.hours.take(block))
            hours = np.ones(sky.beam.shape)
            return (sky if is_in_data else self._behind(sky, days, block)), hours
        sky, hours = self._modelled(days, block)
        if horizon is None or not is_in_data:
            return sky, hours
        # The hills make a day seem cloudy, so it is split again as the open day that it was.
        seen = stages.add_up(_on_the_ground(sky, horizon).total, hours)
        clearest = np.maximum(_CLEAREST * days.extraterrestrial, days.total)
        total = np.clip(days.total * ratio(days.total, seen), days.total, clearest)
        open_days = stages.split_day(climate.latitude, days.number, total, climate.correlation)
        sky = _on_the_ground(self._modelled(open_days, block)[0], horizon)
        scale = ratio(days.total, stages.add_up(sky.total, hours))[:, None]
        return replace(sky, beam=scale * sky.beam, diffuse=scale * sky.diffuse), hours

    def _modelled(self, days: stages.Day, block: slice) -> tuple[stages.Sky, Floats]:
        climate = self.climate
        sky, hours = stages.sky_conserved(climate.latitude, days, self.steps, climate.is_course)
        return self._behind(sky, days, block), hours

    def _behind(self, sky: stages.Sky, days: stages.Day, block: slice) -> stages.Sky:
        climate, horizon = self.climate, self.options.horizon
        if horizon is None:
            return sky
        assert sky.span is not None
        if not climate.is_on_mean_days:
            method = "cooper" if climate.hours is None else "spencer"
            declination = geometry.declination(days.number, method)[:, None]
            seen = surroundings.share_in_view(climate.latitude, declination, sky.span, horizon)
            return replace(sky, in_view=seen)
        # A shadow may reach some days of a month and miss its mean day. So all its days are tried.
        span = sky.span[0][MONTH_OF_DAY], sky.span[1][MONTH_OF_DAY]
        declination = geometry.declination(DAYS)[:, None]
        seen = surroundings.share_in_view(climate.latitude, declination, span, horizon)
        return replace(sky, in_view=np.add.reduceat(seen, MONTH_STARTS) / MONTH_LENGTHS[:, None])

    def on_plane(self, block: slice, mount: Mount) -> tuple[stages.OnPlane, Floats]:
        """Return the irradiance in each step of some days, and the hours of each step."""
        sky, hours = self.sky(block)
        return stages.on_plane(sky, *stages.orient(mount, sky.sun), self.options_on(block)), hours

    def daily(self, block: slice, mount: Mount) -> Radiation:
        plane, hours = self.on_plane(block, mount)
        return _combine([plane], lambda watts: stages.add_up(watts, hours), "")


def _on_the_ground(sky: stages.Sky, horizon: Horizon) -> stages.Sky:
    """Return what a level sensor would record under the skyline."""
    k1 = transposition.anisotropy_index(sky.beam, sky.extraterrestrial)
    circumsolar = sky.in_view * k1 * sky.diffuse
    diffuse = circumsolar + (1 - k1) * sky.diffuse * horizon._level_view
    beam = sky.in_view * sky.beam
    return replace(sky, beam=beam, diffuse=diffuse, in_view=1, k1=ratio(circumsolar, diffuse))


def prepare(
    *, latitude: float, irradiation: Any, ground_cover: float | None = None, method: str = "best",
    dirt: str = "medium", albedo: Any = 0.2, sky: str = "anisotropic",
    correlation: str | None = None, step_minutes: float | None = None, every_day: bool = False,
    horizon: Horizon | None = None, horizon_in_data: bool | None = None,
    bifacial: Bifacial | None = None,
) -> Run:  # fmt: skip
    """Check the arguments of `simulate`, and gather them."""
    is_course = checks.choice("method", method, inputs.IS_THE_COURSE)
    steps = steps_a_day(step_minutes, is_course)
    climate = inputs.climate(latitude, irradiation, correlation, every_day, is_course)
    options = stages.Options(dirt, 0.2, sky, horizon, ground_cover, bifacial)
    is_in_data = _is_in_the_data(horizon, irradiation, horizon_in_data)
    options = replace(options, horizon_in_data=is_in_data)
    return Run(climate, options, months.albedos(albedo), steps if climate.hours is None else 24)
