"""The speed and memory of reading a long file."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

import solarlib as sl
from tools.bench.measure import PEAK, Result, megabytes, python, timed

_MINUTES_A_YEAR = 525_600


def _in_new_process(path: Path) -> tuple[float, float | str]:
    """The seconds, with the imports, and the peak memory."""
    elapsed, memory = python(
        "-c", timed(f"import solarlib; solarlib.read({str(path)!r})") + PEAK
    ).split()
    return float(elapsed), megabytes(memory)


def _minutes(path: Path, rows: int) -> Path:
    hours = sl.data.load("greensboro").table["global"].to_numpy()
    watts = np.resize(np.interp(np.arange(_MINUTES_A_YEAR) / 60, np.arange(8760), hours), rows)
    times = pd.date_range("2011", periods=rows, freq="min")
    when = {"time": np.datetime_as_string(times.to_numpy(), "s")}
    pd.DataFrame({**when, "GHI (W/m2)": watts.round(1)}).to_csv(path, index=False)
    return path


def _logger(path: Path) -> Path:
    """A year of minutes in three columns. With three decimals, few values repeat."""
    hours = sl.data.load("greensboro").table["global"].to_numpy()
    noise = np.random.default_rng(0).uniform(0.98, 1.02, (2, _MINUTES_A_YEAR))
    watts = np.interp(np.arange(_MINUTES_A_YEAR) / 60, np.arange(8760), hours)
    columns = {"GHI (W/m2)": watts * noise[0] + noise[1] - 1, "Temp (C)": 15 * noise[1]}
    times = pd.date_range("2011", periods=_MINUTES_A_YEAR, freq="min", name="time")
    pd.DataFrame(columns, times).to_csv(path, float_format="%.3f")
    return path


def _over_pandas(path: Path) -> float:
    """In turns, so that the machine's drift falls on both alike."""

    def seconds(read: Callable[[Path], object]) -> float:
        start = time.perf_counter()
        read(path)
        return time.perf_counter() - start

    return median(
        seconds(sl.read) / seconds(partial(pd.read_csv, parse_dates=["time"])) for _ in range(5)
    )


def results() -> Iterator[Result]:
    with TemporaryDirectory() as folder:
        csv = Path(folder, "data.csv")
        work = "Reading a logger's year of minutes, over `read_csv` with `parse_dates`"
        yield Result(work, _over_pandas(_logger(csv)), "times", 5)
        one, _ = _in_new_process(_minutes(csv, _MINUTES_A_YEAR))
        ten, memory = _in_new_process(_minutes(csv, 10 * _MINUTES_A_YEAR))
        yield Result(
            f"Reading ten years of minutes, over one ({one:.1f} s)", ten / one, "times", 12
        )
        yield Result(
            f"Those ten years ({csv.stat().st_size / 1e6:.0f} MB), peak memory", memory, "MB", 1000
        )
