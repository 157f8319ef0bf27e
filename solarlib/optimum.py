"""Static generators over a year: the course's shortcut, and the search with the full chain."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from solarlib import extraterrestrial, simulation
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats, Numbers
from solarlib._chain import plausible
from solarlib._chain.searches import OrientationMap, best_tilt, orientation_map
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import AZIMUTH_OF_A_FIT, SIGNED_TILT
from solarlib._html.tables import ShownAsTable, Table
from solarlib.mounts import Fixed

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
_MOST_ERROR = 0.12  # of the shortcut against the full chain, beyond which it is said to fail
_MOST_COMPARED = 100  # cases of an array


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
    return _idae_loss(np.abs(latitude) - 10, tilt, azimuth)


def _idae_loss(best_tilt: Numbers, tilt: Numbers, azimuth: Numbers) -> Floats:
    from_tilt = _idae_tilt_loss(tilt - best_tilt)
    return from_tilt + np.where(tilt > _IDAE_LOW_TILT, _idae_azimuth_loss(azimuth), 0)


def _idae_tilt_loss(offset: Numbers) -> Numbers:
    return 100 * 1.2e-4 * offset**2


def _idae_azimuth_loss(azimuth: Numbers) -> Numbers:
    return 100 * 3.5e-5 * azimuth**2


def _idae_reach(loss: Numbers) -> Floats:
    """The departure from the best tilt, in degrees, that loses so many per cent."""
    return np.sqrt(loss / _idae_tilt_loss(1))


def _by_the_chain(latitude: float, irradiation: float, tilt: float, azimuth: float) -> float:
    """The course's effective kWh/m² in a year whose months are all equally clear."""
    clearness = irradiation / extraterrestrial.yearly_mean(latitude)
    means = clearness * extraterrestrial.monthly_mean(latitude)
    year = simulation.simulate(
        latitude=latitude, irradiation=means, mount=Fixed(tilt, azimuth), method="course"
    )
    return float(year.yearly_kwh.effective.total)


@dataclass(frozen=True, repr=False, eq=False)
class Shortcut(ShownAsTable):
    """The steps of `yearly_shortcut`.

    `optimal_tilt` β_opt in degrees; `horizontal_ratio` G_d,a(0)/G_d,a(β_opt); `optimal_daily`
    G_d,a(β_opt) in Wh/m²; `g`, the three gᵢ; `effective_ratio`; `effective_daily` G_efd,a in Wh/m²;
    and `effective_kwh`, in kWh/m² a year. `notes` warns where the formula fails, and of a climate
    that cannot exist.
    """

    optimal_tilt: Floats
    horizontal_ratio: Floats
    optimal_daily: Floats
    g: tuple[Floats, Floats, Floats]
    effective_ratio: Floats
    effective_daily: Floats
    effective_kwh: Floats
    _cases: Floats = field(kw_only=True)  # a row of latitudes, irradiations, tilts and azimuths

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What to know before using the result."""
        latitude, irradiation, *_ = self._cases
        limit = extraterrestrial.yearly_mean(latitude)
        return plausible.notes_on_climate(irradiation, limit) or self._notes_on_failure()

    def _notes_on_failure(self) -> tuple[str, ...]:
        ours = np.ravel(self.effective_kwh)
        known = np.flatnonzero(ours > 0)
        some = known[:: len(known) // _MOST_COMPARED + 1]
        chain = np.array([_by_the_chain(*self._cases[:, i]) for i in some])
        errors = np.abs(ratio(ours[some] - chain, chain))
        if errors.max(initial=0) <= _MOST_ERROR:
            return ()
        *_, tilt, azimuth = self._cases[:, some[errors.argmax()]]
        note = say(
            "The shortcut fails at this latitude for a tilt of {tilt:g}° and an azimuth of "
            "{azimuth:g}°. The full chain gives about {chain:.0f} kWh/m² a year.",
            tilt=tilt,
            azimuth=azimuth,
            chain=chain[errors.argmax()],
        )
        return (note,)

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
        title = " ".join([*self.notes, say("The yearly shortcut, with medium dirt")])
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
    cases = np.reshape(np.broadcast_arrays(latitude, irradiation, tilt, azimuth), (4, -1))
    yearly = 365 * effective / 1000
    return Shortcut(best, horizontal_ratio, optimal, g, share, effective, yearly, _cases=cases)
