"""The course's formulas for static systems, held against the full chain all over the world."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from solarlib import optimum
from solarlib._atlas.regions import WORLD
from solarlib._base.types import Floats
from solarlib._chapters.shared import mapped
from solarlib.many_sites import simulate_sites
from solarlib.mounts import Fixed
from solarlib.results import Radiation

INHABITED = replace(WORLD, north=60)
_TILTS = np.arange(0, 61, 5)
_STEP_MINUTES = 30


@dataclass(frozen=True)
class Survey:
    """A value for each place. The loss and the error are at the formula's tilt, in per cent."""

    latitude: Floats
    best_tilt: Floats
    formula_loss: Floats
    shortcut_error: Floats

    @property
    def tilt_excess(self) -> Floats:
        return self.best_tilt - optimum.optimal_tilt(self.latitude)


def _peak(totals: Floats) -> tuple[Floats, Floats]:
    """The top of the parabola through each place's best three tilts, and its height."""
    middle, places = np.clip(totals.argmax(axis=0), 1, len(_TILTS) - 2), np.arange(totals.shape[1])
    before, at, after = (totals[middle + offset, places] for offset in (-1, 0, 1))
    slope, curvature = (after - before) / 2, before - 2 * at + after
    shift = np.maximum(-slope / curvature, -1)  # no plane is flatter than the ground
    step = _TILTS[1] - _TILTS[0]
    return _TILTS[middle] + step * shift, at + slope * shift + curvature * shift**2 / 2


@cache
def survey() -> Survey:
    land = mapped.land(INHABITED)

    def year(mount: Any) -> Radiation:
        return simulate_sites(
            latitude=land.latitude,
            irradiation=land,
            mount=mount,
            step_minutes=_STEP_MINUTES,
            method="course",
        ).yearly_kwh

    tilt, most = _peak(np.array([year(Fixed(each)).incident.total for each in _TILTS.tolist()]))
    by_formula = year(lambda latitude: Fixed(float(optimum.optimal_tilt(latitude))))
    quick = optimum.yearly_shortcut(
        latitude=land.latitude,
        irradiation=land.yearly_mean,
        tilt=optimum.optimal_tilt(land.latitude),
    )
    loss = 100 * (1 - by_formula.incident.total / most)
    return Survey(
        land.latitude, tilt, loss, 100 * (quick.effective_kwh / by_formula.effective.total - 1)
    )
