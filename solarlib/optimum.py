"""Static generators over a year: the course's shortcut, and the search with the full chain."""

import warnings
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib import extraterrestrial, geometry, simulation
from solarlib._base.calendar import MONTH_LENGTHS
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats, Numbers
from solarlib._chain import inputs, plausible, stages
from solarlib._chain import months as by_month
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import AZIMUTH_OF_A_FIT, SIGNED_TILT
from solarlib._html.tables import ShownAsTable, Table
from solarlib.horizon import Horizon

__all__ = [
    "OrientationMap", "Shortcut", "best_tilt", "effective_ratio", "g_coefficients", "idae_loss",
    "optimal_tilt", "orientation_map", "rule_of_thumb_tilt", "stand_alone_tilt", "tilt_ratio",
    "yearly_shortcut",
]  # fmt: skip

# Caamaño's table, for medium dirt. Each row gives one gᵢ, from α², |α| and 1.
_G_TABLE = np.array([
    [8e-9, 3.8e-7, -1.218e-4],
    [-4.27e-7, 8.2e-6, 2.892e-4],
    [-2.5e-5, -1.034e-4, 0.9314],
])  # fmt: skip
_SHORTCUT_AZIMUTH = 90
_IDAE_LOW_TILT = 15
_NEARLY_LEVEL = 10  # degrees. With a steeper best tilt, the sun is clearly on the equator's side
_WORTH_TURNING = 0.001  # of the irradiation
_OPTIONS = ("dirt", "albedo", "sky", "correlation", "step_minutes", "every_day", "horizon")


@checked()
def rule_of_thumb_tilt(latitude: Numbers) -> Floats:
    """β ≈ |φ| − 10°, and not below 0. The `latitude` and the result are in degrees."""
    return np.maximum(np.abs(latitude) - 10, 0)


@checked()
def stand_alone_tilt(latitude: Numbers) -> Floats:
    """β ≈ |φ| + 10°, for a system that must get through the winter; 90° at most.

    The `latitude` and the result are in degrees.
    """
    return np.minimum(np.abs(latitude) + 10, 90)


@checked()
def optimal_tilt(latitude: Numbers) -> Floats:
    """β_opt = 3.7 + 0.69·|φ|, in degrees (the handbook's equation 20.50).

    It takes the `latitude` φ in degrees.
    """
    return 3.7 + 0.69 * np.abs(latitude)


@checked(tilt=SIGNED_TILT)  # an offset may be passed as the tilt, with 0 as the optimum
def tilt_ratio(tilt: Numbers, optimal_tilt: Numbers) -> Floats:
    """G_d,a(β)/G_d,a(β_opt), facing the equator, before losses (the handbook's 20.51).

    It takes the `tilt` and the `optimal_tilt` in degrees. The result has no unit.
    """
    offset = tilt - optimal_tilt
    return 1 + 4.46e-4 * offset - 1.19e-4 * offset**2


def _horizontal_ratio(optimal_tilt: Numbers) -> Floats:
    return tilt_ratio(0, optimal_tilt)


@checked()
def g_coefficients(azimuth: Numbers) -> tuple[Floats, Floats, Floats]:
    """Caamaño's (g₁, g₂, g₃) for medium dirt: gᵢ = gᵢ₁·α² + gᵢ₂·|α| + gᵢ₃.

    It takes the `azimuth` α in degrees, and returns the three for `effective_ratio`.
    """
    g1, g2, g3 = (np.polyval(row, np.abs(azimuth)) for row in _G_TABLE)
    return g1, g2, g3


@checked()
def effective_ratio(offset: Numbers, g1: Numbers, g2: Numbers, g3: Numbers) -> Floats:
    """G_efd,a(β, α)/G_d,a(β_opt) = g₁·offset² + g₂·offset + g₃, where offset = β − β_opt.

    `offset` is in degrees, and `g1`, `g2` and `g3` come from `g_coefficients`. The result has no
    unit.
    """
    return g1 * offset**2 + g2 * offset + g3


@checked(azimuth=AZIMUTH_OF_A_FIT)
def idae_loss(latitude: Numbers, tilt: Numbers, azimuth: Numbers) -> Floats:
    """The yearly loss in per cent by the formula of Spain's IDAE, for Spanish latitudes.

    It is 100·(1.2·10⁻⁴·(β − |φ| + 10°)² + 3.5·10⁻⁵·α²), and up to a tilt of 15° it has no term in
    α. The `latitude` φ, the `tilt` β and the `azimuth` α are in degrees.
    """
    from_tilt = _idae_tilt_loss(tilt - np.abs(latitude) + 10)
    return from_tilt + np.where(tilt > _IDAE_LOW_TILT, _idae_azimuth_loss(azimuth), 0)


def _idae_tilt_loss(offset: Numbers) -> Numbers:
    return 100 * 1.2e-4 * offset**2


def _idae_azimuth_loss(azimuth: Numbers) -> Numbers:
    return 100 * 3.5e-5 * azimuth**2


def _idae_reach(loss: Numbers) -> Floats:
    """The departure from the best tilt, in degrees, that loses so many per cent."""
    return np.sqrt(loss / _idae_tilt_loss(1))


@dataclass(frozen=True, repr=False, eq=False)
class Shortcut(ShownAsTable):
    """The steps of `yearly_shortcut`.

    `optimal_tilt` β_opt in degrees; `horizontal_ratio` G_d,a(0)/G_d,a(β_opt); `optimal_daily`
    G_d,a(β_opt) in Wh/m²; `g`, the three gᵢ; `effective_ratio`; `effective_daily` G_efd,a in Wh/m²;
    and `effective_kwh`, in kWh/m² a year. `notes` warns of a climate that cannot exist.
    """

    optimal_tilt: Floats
    horizontal_ratio: Floats
    optimal_daily: Floats
    g: tuple[Floats, Floats, Floats]
    effective_ratio: Floats
    effective_daily: Floats
    effective_kwh: Floats
    notes: tuple[str, ...] = ()

    def as_table(self) -> Table:
        steps = {
            say("Optimal tilt, °"): np.round(self.optimal_tilt, 2),
            say("Horizontal over optimal"): np.round(self.horizontal_ratio, 4),
            say("On the optimal plane, Wh/m² a day"): np.round(self.optimal_daily, 1),
            say("Effective over optimal"): np.round(self.effective_ratio, 4),
            say("Effective, Wh/m² a day"): np.round(self.effective_daily, 1),
            say("Effective, kWh/m² a year"): np.round(self.effective_kwh, 1),
        }
        rows = [[name, str(value)] for name, value in steps.items()]
        title = ". ".join([say("The yearly shortcut, with medium dirt"), *self.notes])
        return Table(title, [say("Step"), say("Value")], rows)


@checked()
def yearly_shortcut(
    *, latitude: Numbers, irradiation: Numbers, tilt: Numbers, azimuth: Numbers = 0
) -> Shortcut:
    """Yearly effective irradiation with medium dirt, from `irradiation` G_d,a(0) in Wh/m² a day.

    `latitude`, `tilt` and `azimuth` are in degrees. It returns an `optimum.Shortcut`, whose
    `effective_kwh` is in kWh/m² a year. The fit covers azimuths from east to west (±90°). Beyond
    them, use `simulate`.
    """
    limit = extraterrestrial.yearly_mean(latitude)
    plausible.check_days(irradiation, limit)
    plausible.check_unit(irradiation, limit, plausible.LEAST_YEARLY_CLEARNESS)
    widest = np.abs(azimuth).max(initial=0)
    if widest > _SHORTCUT_AZIMUTH:
        raise InputError(
            "azimuth",
            "{argument} must be within 90° of the equator's side for the shortcut, but is "
            "{widest:g}° away. Azimuth 0 faces the equator. For a plane that faces the pole, "
            "use simulate.",
            widest=widest,
        )
    best = optimal_tilt(latitude)
    horizontal_ratio = _horizontal_ratio(best)
    optimal = irradiation / horizontal_ratio
    g = g_coefficients(azimuth)
    share = effective_ratio(tilt - best, *g)
    effective = share * optimal
    notes = plausible.notes_on_climate(irradiation, limit)
    yearly = 365 * effective / 1000
    return Shortcut(best, horizontal_ratio, optimal, g, share, effective, yearly, notes)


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
    step_minutes: float = simulation._STEP_MINUTES,
    every_day: bool = False,
    months: Any = None,
    horizon: Horizon | None = None,
) -> OrientationMap:
    """What `simulate` gives for every pair of tilt and azimuth, but much faster.

    `tilts` and `azimuths` are lists of degrees. With `months`, such as [6, 7, 8], the totals are
    for those months alone. The other arguments are those of `simulate`. It returns an
    `optimum.OrientationMap`, in kWh/m².
    """
    tilts = np.ravel(checks.within("tilts", tilts))
    azimuths = np.ravel(checks.within("azimuths", azimuths))
    climate = inputs.climate(latitude, irradiation, correlation, every_day)
    is_chosen = by_month.chosen(months)
    counts = np.bincount(climate.month, minlength=12)
    simulation._require_every_month(is_chosen & (counts == 0))
    steps = simulation._steps_a_day(step_minutes)
    options = stages.Options(dirt, sky=sky, horizon=horizon)
    whole, hours = stages.sky_conserved(climate.latitude, climate.days, steps, horizon)

    # Keep the sunlit steps alone, each with the thousands of hours that it stands for in a year.
    month = np.broadcast_to(climate.month[:, None], hours.shape)
    lit = (hours > 0) & is_chosen[month]
    weights = hours[lit] * (MONTH_LENGTHS / np.maximum(counts, 1))[month[lit]] / 1000
    options = replace(options, albedo=by_month.albedos(albedo)[month[lit]])
    sun = geometry.Sun(*(part[lit] for part in vars(whole.sun).values()))
    arrays = {
        name: np.broadcast_to(values, lit.shape)[lit]
        for name, values in vars(whole).items()
        if name != "sun"
    }
    sunlit = stages.Sky(sun=sun, **arrays)

    incident, effective = np.empty((2, tilts.size, azimuths.size))
    for row, tilt in enumerate(tilts):
        cos_incidence = geometry.cos_incidence(sun, tilt, azimuths[:, None])
        plane = stages.on_plane(sunlit, tilt, azimuths[:, None], cos_incidence, options)
        incident[row] = (plane.incident.total * weights).sum(axis=1)
        effective[row] = (plane.effective.total * weights).sum(axis=1)
    return OrientationMap(tilts, azimuths, incident, effective, climate.notes)


def best_tilt(
    *, latitude: float, irradiation: Any, azimuth: float = 0, of: str = "effective",
    months: Any = None, **options: Any,
) -> float:  # fmt: skip
    """The tilt, to 0.1°, with the most "effective" or "incident" irradiation (`of`) in a year.

    `azimuth` is the generator's, in degrees. With `months`, such as [12] or [6, 7, 8], it is the
    best for those. `latitude`, `irradiation` and the `options` are those of `simulate`.

    With the azimuth at 0, it warns if facing the pole would give more, as it may in the tropics.
    """
    quantity = checks.choice("of", of, {"effective": "effective_kwh", "incident": "incident_kwh"})
    azimuth = checks.one("azimuth", azimuth)
    for name in options:
        if name not in _OPTIONS:
            raise InputError(
                "best_tilt",
                "{argument} has no option {name!r}. It finds the tilt of a fixed generator, and "
                "takes latitude, irradiation, azimuth, of, months, {names}.",
                name=name,
                names=", ".join(_OPTIONS),
            )
    site = {"latitude": latitude, "irradiation": irradiation, "months": months, **options}
    best, total = _search(site, azimuth, quantity)
    if azimuth == 0 and (advice := _better_towards_the_pole(site, best, total, quantity)):
        warnings.warn(advice, stacklevel=2)
    return best


def _search(site: dict[str, Any], azimuth: float, quantity: str) -> tuple[float, float]:
    """The best tilt, and its irradiation in kWh/m²."""
    best = 45.0
    for reach, step in ((45, 9), (9, 1), (1, 0.1)):
        tilts = np.clip(np.arange(best - reach, best + reach + step / 2, step), 0, 90)
        found = orientation_map(**site, tilts=tilts, azimuths=azimuth)
        if site["months"] is not None and not found.incident_kwh.any():
            raise InputError(
                "irradiation", "The irradiation is 0 in those months, so no tilt is the best."
            )
        totals = getattr(found, quantity)
        best = float(tilts[np.argmax(totals)])
    return round(best, 1), float(totals.max())


def _better_towards_the_pole(site: dict[str, Any], best: float, total: float, quantity: str) -> str:
    """In the tropics, the summer's sun stands on the pole's side of the sky."""
    if best > _NEARLY_LEVEL or not total:
        return ""
    tilt, other = _search(site, 180, quantity)
    if other < (1 + _WORTH_TURNING) * total:
        return ""
    return say(
        "Facing the equator, the best tilt is {best:.0f}°. But a tilt of {tilt:.0f}° towards the "
        "{pole}, which is an azimuth of 180°, gives {gain:.1f} % more.",
        best=best,
        tilt=tilt,
        pole=say("south") if site["latitude"] < 0 else say("north"),
        gain=100 * (other / total - 1),
    )
