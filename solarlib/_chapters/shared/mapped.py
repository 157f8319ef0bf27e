"""The chain run over the atlas, for the maps of several chapters."""

from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from solarlib._atlas.places import Places, places
from solarlib._atlas.regions import Region
from solarlib._base.calendar import MONTH_LENGTHS
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases
from solarlib.many_sites import simulate_sites
from solarlib.mounts import Mount


@cache
def land(region: Region, step: float | None = None) -> Places:
    box = {side: getattr(region, side) for side in ("south", "north", "west", "east")}
    return places(step=step or region.step, **box)


def points(region: Region, step: float | None = None) -> tuple[Floats, Floats]:
    return land(region, step).latitude, land(region, step).longitude


def monthly_kwh(latitude: Floats, means: Floats) -> Floats:
    """The effective irradiation, by typology, site and month."""
    return _monthly_kwh(tuple(latitude), tuple(map(tuple, means)))


@lru_cache(maxsize=8)  # a region's map is drawn again in each language
def _monthly_kwh(latitudes: tuple[float, ...], rows: tuple[tuple[float, ...], ...]) -> Floats:
    latitude = np.array(latitudes)
    means = np.array(rows)

    def typology(which: int) -> Callable[[float], Mount]:
        return lambda here: cases.mounts_at(here)[which]

    results = (
        simulate_sites(latitude=latitude, irradiation=means, mount=typology(which), method="course")
        for which in range(len(cases.TYPOLOGIES))
    )
    return np.array([each.monthly.effective.total for each in results]) * MONTH_LENGTHS / 1000


@cache
def yearly_kwh(region: Region) -> Floats:
    """The effective irradiation, by typology and point of `land`."""
    return monthly_kwh(land(region).latitude, land(region).monthly_means).sum(axis=-1)
