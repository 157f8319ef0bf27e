"""The speed and memory of reading a long file."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
import openpyxl
import pandas as pd

import solarlib as sl
from solarlib._files.radiation import source
from tools.bench.measure import PEAK, megabytes, python, timed
from tools.bench.table import Result

_MINUTES_A_YEAR = 525_600
_LAST_COLUMN = 16_384


def _in_new_process(path: Path) -> tuple[float, float | str]:
    """The seconds, with the imports, and the peak memory."""
    elapsed, memory = python(
        "-c", timed(f"import solarlib; solarlib.read({str(path)!r})") + PEAK
    ).split()
    return float(elapsed), megabytes(memory)


def _hours(path: Path, years: int) -> Path:
    one_year = sl.data.load("greensboro").table["global"].to_numpy()
    times = pd.date_range("1961", periods=8760 * years, freq="h").strftime("%Y%m%d:%H%M")
    weather = dict.fromkeys(["T2m", "RH", "Gb(n)", "Gd(h)", "IR(h)", "WS10m", "SP"], 123.45)
    table = pd.DataFrame({"time(UTC)": times, "G(h)": np.tile(one_year, years), **weather})
    table.to_csv(path, index=False)
    return path


def _minutes(path: Path, rows: int) -> Path:
    hours = sl.data.load("greensboro").table["global"].to_numpy()
    watts = np.resize(np.interp(np.arange(_MINUTES_A_YEAR) / 60, np.arange(8760), hours), rows)
    times = pd.date_range("2011", periods=rows, freq="min")
    when = {"time": np.datetime_as_string(times.to_numpy(), "s")}
    pd.DataFrame({**when, "GHI (W/m2)": watts.round(1)}).to_csv(path, index=False)
    return path


def _workbook(path: Path, rows: int, has_far_cells: bool) -> Path:
    book = openpyxl.Workbook()
    book.active.append(["time", "GHI (W/m2)"])
    watts = np.resize(sl.data.load("greensboro").table["global"].to_numpy(), rows).tolist()
    for row, moment in enumerate(pd.date_range("1961", periods=rows, freq="h").to_pydatetime()):
        book.active.append([moment, watts[row]])
        if has_far_cells:
            book.active.cell(row + 2, _LAST_COLUMN).number_format = "0.0"
    book.save(path)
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
        csv, xlsx = Path(folder, "data.csv"), Path(folder, "data.xlsx")
        seconds, memory = _in_new_process(_hours(csv, 30))
        yield Result("Reading 30 years of hourly data", seconds, "s", 5)
        yield Result("The same, peak memory", memory, "MB", 500)
        work = "A logger's year of minutes, over `read_csv` with `parse_dates`"
        yield Result(work, _over_pandas(_logger(csv)), "times", 5)
        five, _ = _in_new_process(_minutes(csv, 5 * _MINUTES_A_YEAR))
        ten, memory = _in_new_process(_minutes(csv, 10 * _MINUTES_A_YEAR))
        size = csv.stat().st_size / 1e6
        yield Result(f"Ten years of minutes ({size:.0f} MB), peak memory", memory, "MB", 1000)
        yield Result("Ten years of minutes over five", ten / five, "times", 2.4)
        seconds, memory = _in_new_process(_minutes(csv, source.LIMIT.rows - 1))
        yield Result("The most lines that are read", seconds, "s", 30)
        yield Result("The same, peak memory", memory, "MB", 1500)
        seconds, _ = _in_new_process(_workbook(xlsx, 8760, has_far_cells=True))
        yield Result("A year of hours in xlsx, with cells in the last column", seconds, "s", 5)
