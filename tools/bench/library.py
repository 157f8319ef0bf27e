"""The speed and memory of the chain."""

from collections.abc import Callable, Iterator
from statistics import median
from typing import Any

import pandas as pd
import pvlib

import solarlib as sl
from tools.bench.measure import PEAK, Result, megabytes, milliseconds, python

_ROOF = sl.Fixed(30)
_TURNS = 7


def _days(years: int) -> pd.Series:
    dates = pd.date_range("1801", periods=365 * years)
    return pd.Series(0.55 * sl.extraterrestrial.daily_irradiation(40, dates.day_of_year), dates)


def _hourly(days: pd.Series) -> Any:
    return sl.simulate(latitude=40, irradiation=days, mount=_ROOF, step_minutes=60).yearly_kwh


def _with_pvlib(ghi: pd.Series) -> Any:
    sun = pvlib.solarposition.get_solarposition(ghi.index, 40, 0)
    angles = sun["zenith"], sun["azimuth"]
    parts = pvlib.irradiance.erbs(ghi, angles[0], ghi.index)
    extra = pvlib.irradiance.get_extra_radiation(ghi.index)
    plane = pvlib.irradiance.get_total_irradiance(
        30, 180, *angles, parts["dni"], ghi, parts["dhi"], extra, albedo=0.2, model="haydavies"
    )
    passed = pvlib.iam.martin_ruiz(pvlib.irradiance.aoi(30, 180, *angles), 0.21)
    return plane["poa_direct"] * passed, pvlib.iam.martin_ruiz_diffuse(30, 0.21)


def _in_turns(first: Callable[[], float], second: Callable[[], float]) -> tuple[float, float]:
    """The medians of two timings, taken in turns so that the machine's drift falls on both."""
    firsts, seconds = [], []
    for _ in range(_TURNS):
        firsts.append(first())
        seconds.append(second())
    return median(firsts), median(seconds)


def _against_pvlib(name: str, work: Callable[[], Any], limit: float) -> Result:
    ghi = sl.data.load("greensboro").table["global"]
    ours, theirs = _in_turns(
        lambda: milliseconds(work), lambda: milliseconds(lambda: _with_pvlib(ghi), 3)
    )
    return Result(f"{name} ({ours:.2f} ms), over pvlib's year", 100 * ours / theirs, "%", limit)


def _search_memory(years: int) -> float | str:
    imports = "from tools.bench.library import _days, sl"
    return megabytes(
        python("-c", f"{imports}; sl.best_tilt(latitude=40, irradiation=_days({years}))" + PEAK)
    )


def results() -> Iterator[Result]:
    year = _days(1)
    site: dict[str, Any] = {"latitude": 37.4, "irradiation": sl.data.site("Seville")}
    yield _against_pvlib("A year of hours", lambda: _hourly(year), 6.7)
    yield _against_pvlib(
        "A year from twelve means", lambda: sl.simulate(**site, mount=_ROOF).yearly_kwh, 20
    )
    yield _against_pvlib("The best tilt from twelve means", lambda: sl.best_tilt(**site), 500)
    few, many = _search_memory(30), _search_memory(300)
    growth = many if isinstance(many, str) else many / float(few)  # Windows has no figure
    yield Result("The best tilt of 300 years, peak memory over that of 30", growth, "times", 1.2)
    thirty, three_hundred = _days(30), _days(300)
    short, long = _in_turns(
        lambda: milliseconds(lambda: _hourly(thirty), 9),
        lambda: milliseconds(lambda: _hourly(three_hundred), 1),
    )
    yield Result(f"300 years of hours, over 30 ({short:.0f} ms)", long / short, "times", 12)
    program = "from tools.bench.library import _days, _hourly; _hourly(_days(30))"
    yield Result(
        "30 years of hours, peak memory", megabytes(python("-c", program + PEAK)), "MB", 300
    )
