"""Run the chain on twelve means at many sites at once, as a map needs."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from types import FunctionType, MethodType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solarlib import extraterrestrial, mounts, simulation
from solarlib._base import errors
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_OF_DAY, MONTH_STARTS
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats, Numbers
from solarlib._chain import inputs, months, plausible, runs, stages
from solarlib._checks import checks
from solarlib._html.tables import ShownAsTable, Table
from solarlib.mounts import Bifacial, Mount
from solarlib.results import Radiation, _combine

__all__ = ["Sites", "simulate_sites"]

# Instants in a block. Its arrays then stay in the processor's cache.
_BLOCK = 32_768


@dataclass(frozen=True, repr=False, eq=False)
class Sites(ShownAsTable):
    """The result of `simulate_sites`. `monthly` is the `Radiation` of the average day of each
    month, in Wh/m², with a row of twelve for each site. `notes` says how far to trust the data."""

    monthly: Radiation
    notes: tuple[str, ...]
    _source: str | None = field(kw_only=True)

    @cached_property
    def yearly_kwh(self) -> Radiation:
        """`Radiation` in kWh/m² a year, with a value for each site."""
        return _combine(
            [self.monthly],
            lambda m: m @ MONTH_LENGTHS / 1000,
            say("kWh/m² a year"),
            (),
            self._source,
        )

    def as_table(self) -> Table:
        table = self.yearly_kwh.as_table()
        return Table(
            " ".join([table.title + ".", *self.notes]), [say("Site"), *table.header[1:]], table.rows
        )


def _means_by_site(latitude: Numbers, irradiation: Any) -> tuple[Floats, Floats]:
    latitudes = np.atleast_1d(checks.within("latitude", latitude))
    is_atlas = inputs.source_of(irradiation) is not None
    means = checks.numbers("irradiation", irradiation.monthly_means if is_atlas else irradiation)
    if latitudes.ndim != 1 or not latitudes.size or means.shape != (latitudes.size, 12):
        raise InputError(
            "latitude",
            "{argument} must hold a value for each site, and irradiation a row of twelve means "
            "for each, but their shapes are {latitude_shape} and {irradiation_shape}.",
            latitude_shape=latitudes.shape,
            irradiation_shape=means.shape,
        )
    if is_atlas and not np.allclose(latitudes, irradiation.latitude, atol=1):
        raise InputError(
            "latitude", "{argument} is not that of the places that the irradiation is from."
        )
    if hasattr(irradiation, "columns"):  # a pandas table, whose months may be in any order
        means = means[:, months.in_calendar_order(dict(zip(irradiation, range(12), strict=True)))]
    return latitudes, means


def _check_means(latitude: float, means: Floats, sites: NDArray[np.intp]) -> None:
    limit = extraterrestrial.monthly_mean(latitude)
    for site in sites[~plausible.are_ordinary(means[sites], limit)]:
        try:
            plausible.twelve_means(latitude, means[site])
        except InputError as error:
            cause = say("At site {site}, counted from 0: {error}", site=site, error=error.cause)
            raise errors.restated(error, cause) from None


def _group_by_latitude(latitudes: Floats) -> Iterator[tuple[float, NDArray[np.intp]]]:
    order = np.argsort(latitudes, kind="stable")
    for sites in np.split(order, np.flatnonzero(np.diff(latitudes[order])) + 1):
        yield float(latitudes[sites[0]]), sites


def _monthly_means(days: Floats) -> Floats:
    return np.add.reduceat(days, MONTH_STARTS, axis=-1) / MONTH_LENGTHS


@checks.trusted()
def simulate_sites(
    *,
    latitude: Numbers,
    irradiation: Any,
    mount: Mount | Callable[[float], Mount],
    dirt: str = "medium",
    albedo: Any = 0.2,
    sky: str = "anisotropic",
    step_minutes: float | None = None,
    bifacial: Bifacial | None = None,
    method: str = "best",
) -> Sites:
    """What `simulate` gives from twelve means, for many sites in one call. It returns `Sites`.

    `latitude` holds each site's, in degrees. `irradiation` is a result of `places`, or has a row of
    twelve means in Wh/m² a day for each site. `mount` may be a function that gives the mount for a
    latitude. The other arguments are those of `simulate`. Sites on one latitude share the sun's
    path, so a grid is many times faster than a loop.
    """
    latitudes, means = _means_by_site(latitude, irradiation)
    is_course = checks.choice("method", method, inputs.IS_THE_COURSE)
    steps = runs.steps_a_day(step_minutes, is_course)
    month = np.arange(12) if is_course else MONTH_OF_DAY
    options = stages.Options(dirt, months.albedos(albedo)[month, None], sky, bifacial=bifacial)
    size = max(_BLOCK // (len(month) * steps), 1)
    blocks = []
    order = []
    for here, sites in _group_by_latitude(latitudes):
        chosen: Any = (
            mount(here) if isinstance(mount, FunctionType | MethodType | partial) else mount
        )
        simulation._check_mount(chosen)
        _check_means(here, means, sites)
        if bifacial is not None:
            mounts._require_clearance(bifacial, mounts._steepest(chosen))
        among = replace(options, ground_cover=mounts._ground_cover(chosen))
        numbers = inputs.representative_days(here)[0] if is_course else DAYS
        totals = means[sites] if is_course else inputs.over_every_day(here, means[sites])
        for start in range(0, len(sites), size):
            block = sites[start : start + size]
            days = stages.split_day(here, numbers, totals[start : start + size], "page")
            daily = stages.daily_totals(here, days, chosen, among, steps, is_course)
            blocks.append(daily if is_course else _combine([daily], _monthly_means, ""))
            order.append(block)
    back = np.argsort(np.concatenate(order))  # to the order in which the sites were given
    source = inputs.source_of(irradiation)
    monthly = _combine(
        blocks, lambda *parts: np.concatenate(parts)[back], say("Wh/m² a day"), (), source
    )
    return Sites(monthly, inputs.caveats_of(irradiation), _source=source)
