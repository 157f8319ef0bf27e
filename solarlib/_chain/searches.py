"""Try many fixed planes on one climate, with the full chain."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib import mounts, simulation
from solarlib._base.errors import InputError
from solarlib._base.types import Floats, Numbers
from solarlib._chain import months as by_month
from solarlib._chain import pooled, runs
from solarlib._checks import checks
from solarlib._checks.ranges import SIGNED_TILT
from solarlib.horizon import Horizon
from solarlib.mounts import Bifacial

_OPTIONS = (
    "method", "ground_cover", "bifacial", "dirt", "albedo", "sky", "correlation", "step_minutes",
    "every_day", "horizon", "horizon_in_data",
)  # fmt: skip


@dataclass(frozen=True, eq=False)
class OrientationMap:
    """The result of `orientation_map`.

    `incident_kwh` and `effective_kwh` are in kWh/m² a year, or in the months that were chosen. They
    have a row for each of the `tilts` and a column for each of the `azimuths`, which are in
    degrees. `notes` are those that `simulate` would give.
    """

    tilts: Floats
    azimuths: Floats
    incident_kwh: Floats
    effective_kwh: Floats
    notes: tuple[str, ...] = ()


def _pool(run: runs.Run, months: Any) -> pooled.Pool:
    is_chosen = by_month.chosen(months)
    counts = np.bincount(run.climate.month, minlength=12)
    simulation._require_every_month(is_chosen & (counts == 0))
    return pooled.pool(run, is_chosen)


@checks.trusted()
def orientation_map(
    *,
    latitude: float,
    irradiation: Any,
    tilts: Numbers,
    azimuths: Numbers,
    dirt: str = "medium",
    albedo: Any = 0.2,
    sky: str = "anisotropic",
    correlation: str | None = None,
    step_minutes: float | None = None,
    every_day: bool = False,
    months: Any = None,
    horizon: Horizon | None = None,
    horizon_in_data: bool | None = None,
    ground_cover: float | None = None,
    bifacial: Bifacial | None = None,
    method: str = "best",
) -> OrientationMap:
    """What `simulate` gives for every pair of tilt and azimuth, but much faster.

    `tilts` and `azimuths` are lists of degrees, and `ground_cover` is that of `Fixed`. With
    `months`, such as [6, 7, 8], the totals are for those months alone. The other arguments are
    those of `simulate`. It returns an `optimum.OrientationMap`, in kWh/m².
    """
    options = {name: value for name, value in locals().items() if name in _OPTIONS}
    tilts = np.ravel(checks.within("tilts", tilts, SIGNED_TILT))
    azimuths = np.ravel(checks.within("azimuths", azimuths))
    run = runs.prepare(latitude=latitude, irradiation=irradiation, **options)
    if bifacial is not None:
        mounts._require_clearance(bifacial, float(np.abs(tilts).max(initial=0)))
    light = _pool(run, months)
    incident, effective = np.empty((2, tilts.size, azimuths.size))
    for row, tilt in enumerate(tilts):
        incident[row], effective[row] = light.totals(tilt, azimuths)
    notes = run.climate.notes + simulation._notes_on(run.options)
    return OrientationMap(tilts, azimuths, incident, effective, notes)


@checks.trusted()
def best_tilt(
    *, latitude: float, irradiation: Any, azimuth: float | None = None, of: str = "effective",
    months: Any = None, **options: Any,
) -> float:  # fmt: skip
    """The tilt, to 0.1°, with the most "effective" or "incident" irradiation (`of`) in a year.

    With no `azimuth`, it looks towards the equator and towards the pole. A tilt towards the pole is
    negative, and `Fixed` takes it as it is. With an `azimuth`, in degrees, it looks that way alone.
    With `months`, such as [12] or [6, 7, 8], it is the best for those. `latitude`, `irradiation`
    and the `options` are those of `orientation_map`.
    """
    row = checks.choice("of", of, {"effective": 1, "incident": 0})
    facing = np.array([0 if azimuth is None else checks.one("azimuth", azimuth)])
    for name in options:
        if name not in _OPTIONS:
            raise InputError(
                "best_tilt",
                "{argument} has no option {name!r}. It finds the tilt of a fixed generator, and "
                "takes latitude, irradiation, azimuth, of, months, {names}.",
                name=name,
                names=", ".join(_OPTIONS),
            )
    run = runs.prepare(latitude=latitude, irradiation=irradiation, **options)
    light = _pool(run, months)
    if months is not None and not light.sky.beam.size:
        raise InputError(
            "irradiation", "The irradiation is 0 in those months, so no tilt is the best."
        )
    steepest = 90 if run.options.bifacial is None else run.options.bifacial.steepest
    most = int(10 * steepest)  # in tenths of a degree, as are the tilts below
    least, best = (-most if azimuth is None else 0), 0
    for reach, step in ((900, 90), (90, 30), (30, 10), (10, 3), (3, 1)):
        tried = np.unique(np.clip(np.arange(-reach, reach + 1, step) + best, least, most))
        # Among equals, the flattest wins, and then the one that faces the equator.
        tilts = sorted({best, *tried.tolist()}, key=lambda tilt: (abs(tilt), -tilt))
        best = max(tilts, key=lambda tilt: round(light.totals(tilt / 10, facing)[row, 0], 9))
    return best / 10
