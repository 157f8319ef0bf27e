"""The speed of maps: three typologies at many sites."""

from collections.abc import Iterator
from time import perf_counter

import solarlib as sl
from solarlib._atlas.regions import IBERIA
from solarlib._chapters.shared import cases, mapped
from tools.bench.measure import PEAK, megabytes, milliseconds, python, timed
from tools.bench.table import Result

_WORLD = timed("land = sl.places(step=1); mapped.monthly_kwh(land.latitude, land.monthly_means)")
_IMPORTS = "import solarlib as sl; from solarlib._chapters.shared import mapped; "


def _iberia() -> int:
    box = {side: getattr(IBERIA, side) for side in ("south", "north", "west", "east")}
    land = sl.places(step=0.25, **box)
    mapped.kept_monthly_kwh.cache_clear()  # or only the first turn would compute
    return mapped.monthly_kwh(land.latitude, land.monthly_means).shape[1]


def _loop_seconds() -> float:
    land, start = mapped.land(IBERIA), perf_counter()
    for latitude, means in zip(land.latitude, land.monthly_means, strict=True):
        cases.yearly_effective(latitude, means)
    return perf_counter() - start


def results() -> Iterator[Result]:
    seconds = milliseconds(_iberia, 5) / 1000
    yield Result(f"Iberia at 0.25°: {_iberia()} sites, three typologies", seconds, "s", 1)
    loop = _loop_seconds()
    work = f"The same, against a loop over `simulate` ({loop:.1f} s)"
    yield Result(work, loop / seconds, "times faster", 4, is_floor=True)
    world, peak = python("-c", _IMPORTS + _WORLD + PEAK).split()
    count = len(sl.places(step=1).latitude)
    yield Result(f"The world's land at 1°: {count} sites, three typologies", float(world), "s", 15)
    yield Result("The same, peak memory", megabytes(peak), "MB", 500)
