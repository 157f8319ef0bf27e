"""The study of one roof: its year, its best tilt, its shade, and how sure all that is."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib import statistics, uncertainty
from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._chain import about
from solarlib._html.tables import Table
from solarlib.mounts import Bifacial, Fixed, Mount, NorthSouthAxis, TwoAxis
from solarlib.optimum import best_tilt, orientation_map
from solarlib.simulation import Simulation, simulate

# The assumptions of the cells of “Your own site”, as shares of a year.
_USUAL_WEATHER, _DATA_AND_MODELS, _WITH_THE_ATLAS = 0.05, 0.04, 0.07
_YEARS_TO_MEASURE_WEATHER = 5
_LIFE = 25
# The course takes many years of days in longer steps, which changes a year by less than 0.3 %.
_STEP_FOR_DAYS = 30
_TROPIC = 23.45
_TILTS = range(-60, 61)
_USUAL_LIMIT = 60  # degrees, of a tracker in rows


@dataclass(frozen=True)
class Shade:
    """What a skyline takes. `lost` is in per cent, for each month and then for the year."""

    lost: Floats
    best_open_tilt: float
    table: Table


@dataclass(frozen=True)
class Study:
    """`monthly_kwh` is by the name of each plane, and `rivals` has each mount's effective year.

    `by_the_course` is the same roof by the course's method. A negative `best_tilt` faces the pole.
    """

    year: Simulation
    by_the_course: Simulation
    method: str
    best_tilt: float
    monthly_kwh: dict[str, list[float]]
    rivals: dict[str, float]
    sides: Table | None
    shade: Shade | None
    p90: float
    spread: Table

    @property
    def months(self) -> Table:
        columns = self.monthly_kwh.values()
        rows = [
            [name, *(f"{each[i]:.1f}" for each in columns)] for i, name in enumerate(short_months())
        ]
        rows.append([say("Year"), *(f"{sum(each):.1f}" for each in columns)])
        return Table(say("kWh/m² a month"), [say("Month"), *self.monthly_kwh], rows)


def _monthly_kwh(year: Simulation) -> dict[str, list[float]]:
    planes = {
        say("Horizontal"): year.monthly.horizontal, say("Incident"): year.monthly.incident,
        say("Effective"): year.monthly.effective,
    }  # fmt: skip
    return {name: (plane.total * MONTH_LENGTHS / 1000).tolist() for name, plane in planes.items()}


def _rivals(site: Mapping[str, Any], best: float, cover: float | None) -> dict[str, float]:
    """A two-axis tracker is always alone. The others stand in the roof's rows, if it has any."""
    mounts: dict[str, Mount] = {
        say("Best fixed, {tilt}", tilt=tilt_in_words(best)): Fixed(best, 0, cover),
        say("North-south axis"): NorthSouthAxis(_USUAL_LIMIT, cover) if cover else NorthSouthAxis(),
        say("Two axes"): TwoAxis(),
    }
    if site.get("bifacial"):  # on posts that are tall enough to turn on
        site = {**site, "bifacial": Bifacial(site["bifacial"].factor)}
    return {
        name: float(simulate(**site, mount=each).yearly_kwh.effective.total)
        for name, each in mounts.items()
    }


def tilt_in_words(tilt: float) -> str:
    degrees = f"{abs(tilt):.0f}°"
    return say("{tilt} towards the pole", tilt=degrees) if round(tilt) < 0 else degrees


def _shade(site: Mapping[str, Any], mount: Fixed, year: Simulation) -> Shade:
    open_site: dict[str, Any] = {**site, "horizon": None}
    years = simulate(**open_site, mount=mount), year
    months = (each.monthly.effective.total * MONTH_LENGTHS / 1000 for each in years)
    unshaded, shaded = (np.r_[each, each.sum()] for each in months)
    lost = 100 * ratio(unshaded - shaded, unshaded)
    rows = [
        [name, *(f"{value:z.1f}" for value in values)]
        for name, *values in zip(
            [*short_months(), say("Year")], unshaded, shaded, lost, strict=True
        )
    ]
    header = [say("Month"), say("Open"), say("Shaded"), say("Loss, %")]
    best = best_tilt(**open_site, ground_cover=mount.ground_cover)
    return Shade(lost, best, Table(say("Effective, kWh/m²"), header, rows))


def _sides(site: Mapping[str, Any], year: Simulation, cover: float | None) -> Table | None:
    """Find the side to face in each month, and how far to tilt. It is None outside the tropics."""
    if abs(site["latitude"]) > _TROPIC:
        return None
    from_means: dict[str, Any] = {
        **site,
        "irradiation": year.monthly.horizontal.total,
        "bifacial": None,
    }
    from_means["horizon_in_data"] = year._run.options.horizon_in_data
    rows = []
    for month, name in enumerate(short_months(), 1):
        kwh = orientation_map(
            **from_means, tilts=_TILTS, azimuths=0, months=[month], ground_cover=cover
        ).effective_kwh[:, 0]
        tilt = _TILTS[kwh.argmax()]
        side = say("south") if (tilt > 0) == (site["latitude"] >= 0) else say("north")
        gain = 100 * (kwh.max() / kwh[_TILTS.index(0)] - 1)
        rows.append([name, side if tilt else "–", f"{abs(tilt)}°", f"{gain:.1f} %"])
    title = say("In the tropics the sun changes sides. This is the best fixed plane of each month.")
    header = [say("Month"), say("Facing"), say("Tilt"), say("Gain over level")]
    return Table(title, header, rows)


def _spreads(irradiation: Any, is_atlas: bool) -> tuple[float, float, str]:
    """Give the weather's share of a year, that of the data and the models, and their basis."""
    years = np.asarray(getattr(irradiation, "yearly_totals_kwh", ()))
    rest = _WITH_THE_ATLAS if is_atlas else _DATA_AND_MODELS
    if len(years) >= _YEARS_TO_MEASURE_WEATHER:
        weather = float(years.std(ddof=1) / years.mean())
        basis = say(
            "The weather varies by {share:.1f} % in your {count} whole years.",
            share=100 * weather,
            count=len(years),
        )
    else:
        weather = _USUAL_WEATHER
        basis = say("The weather is assumed to vary by {share:.0f} % a year.", share=100 * weather)
    assumed = say(
        "The data and the models are assumed to be good to {share:.0f} %.", share=100 * rest
    )
    return weather, rest, f"{basis} {assumed}"


def _uncertainty(mean: float, irradiation: Any, is_atlas: bool) -> tuple[float, Table]:
    """Give a single year's P90, and the table of intervals."""
    (weather, rest, basis), rows, p90s = _spreads(irradiation, is_atlas), [], []
    for name, years in (
        (say("One year"), 1),
        (say("The mean of {count} years", count=_LIFE), _LIFE),
    ):
        shares = [float(statistics.sigma_of_mean(weather, years)), rest]
        sigma = mean * statistics.combined_sigma(shares)
        low, high = uncertainty.interval(mean, sigma)
        p90s.append(float(uncertainty.exceedance(mean, sigma)))
        rows.append([name, f"{low:.0f} – {high:.0f}", f"{p90s[-1]:.0f}"])
    header = ["kWh/m²", say("95 % interval"), "P90"]
    return p90s[0], Table(basis, header, rows)


def study(mount: Fixed, is_atlas: bool, **site: Any) -> Study:
    """Study a roof. `site` has the other arguments of `simulate`."""
    year, cover = simulate(**site, mount=mount), mount.ground_cover
    effective = float(year.yearly_kwh.effective.total)
    if not effective:
        raise InputError("irradiation", "{argument} is 0 in every month.")
    step = None if year.dates is None else _STEP_FOR_DAYS
    best = best_tilt(**site, ground_cover=cover)
    is_shaded = site.get("horizon") is not None and not year._run.options.horizon_in_data
    p90, spread = _uncertainty(effective, site["irradiation"], is_atlas)
    return Study(
        year,
        simulate(**site, mount=mount, step_minutes=step, method="course"),
        about.method_of(year._run.climate),
        best,
        _monthly_kwh(year),
        {say("Your roof"): effective} | _rivals(site, best, cover),
        _sides(site, year, cover),
        _shade(site, mount, year) if is_shaded else None,
        p90,
        spread,
    )
