"""Seeded properties: columns and header lines that have nothing to do with it change no result."""

import io
import random

import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._files.radiation.layouts import DAYS, HOURS, MEANS, MONTHS

MINUTES = [(t + pd.Timedelta(minutes=m), w) for t, w in HOURS for m in (0, 20, 40)]
DAILY = [total for _, total in DAYS]


def parts(times, *names):
    forms = {"Year": "%Y", "Month": "%m", "Day": "%d", "Hour": "%H", "Minute": "%M"}
    return {name: [f"{time:{forms[name]}}" for time, _ in times] for name in names}


def stamps(times, form):
    return [f"{time:{form}}" for time, _ in times]


def values(times):
    return [f"{value:g}" for _, value in times]


TABLES = {
    "named months": {"Mes": MONTHS, "Radiación global (Wh/m2/día)": list(map(str, MEANS))},
    "numbered months": {
        "Year": ["2019"] * 12, "Month": [str(m) for m in range(1, 13)],
        "GHI (Wh/m2/day)": list(map(str, MEANS)),
    },
    "dates": {"Fecha": stamps(DAYS, "%Y-%m-%d"), "GHI (Wh/m2)": values(DAYS)},
    "parts of dates": parts(DAYS, "Year", "Month", "Day") | {"Radiación (Wh/m2)": values(DAYS)},
    "stamps": {"time": stamps(HOURS, "%Y-%m-%d %H:%M"), "GHI": values(HOURS)},
    "date and hour": {"Date": stamps(HOURS, "%Y-%m-%d")}
    | parts(HOURS, "Hour")
    | {"Global (W/m2)": values(HOURS)},
    "parts of times": parts(MINUTES, "Year", "Month", "Day", "Hour", "Minute")
    | {"GHI (W/m2)": values(MINUTES)},
}  # fmt: skip
NAMES = [
    "Min", "Max", "Min (°C)", "min", "HR", "HR (%)", "mm", "H", "m", "d", "Día", "Days", "Hora",
    "Time", "Hora Temp Max", "dayl (s)", "Mon", "ID", "Code", "Station", "T", "Value", "Total",
    "Wind (m/s)", "Clearsky GHI", "DHI (W/m2)", "UV index", "Panel temp", "GHI flag", "Notes", "",
]  # fmt: skip
FILLINGS = [
    lambda draw: str(draw.randint(1, 12)),
    lambda draw: str(draw.randint(0, 23)),
    lambda draw: str(draw.randint(0, 59)),
    lambda draw: str(draw.randint(20, 100)),
    lambda draw: f"{draw.uniform(-5, 30):.1f}",
    lambda draw: f"{draw.randint(0, 23):02}:{draw.randint(0, 59):02}",
    lambda draw: str(draw.randint(30000, 55000)),
    lambda draw: draw.choice(["ok", "A", "rain", ""]),
    lambda _draw: "7",
    lambda _draw: "2020-06-30",
    lambda _draw: "",
]
LINES = [
    "Weather station of the school", "Estación;Norte", "Exported;2021-03-04 10:22", "Version;2;1",
    "Clear sky model: none", "Panel: 250 W", "Tracker: no", "Sensor range: 0 to 2000 W/m2",
    "Temperature sensor tilted for drainage", "Elevation;650", "Longitude: -3.7", "# comment",
    "Year;2018", "Min;Max;Mean", "Wind in m/s, rain in mm", "-----------", "", "12345",
    "Sensitivity 8.5 µV/W/m2", "Owner: Energía Solar del Sur",
]  # fmt: skip


def text_with(table, draw, columns, lines):
    named, count = list(table.items()), len(next(iter(table.values())))
    for name in draw.sample([name for name in NAMES if name not in table], columns):
        filling = draw.choice(FILLINGS)
        named.insert(draw.randint(0, len(named)), (name, [filling(draw) for _ in range(count)]))
    rows = zip(*([name, *cells] for name, cells in named), strict=True)
    return "\n".join([*draw.sample(LINES, lines), *map(";".join, rows)])


@pytest.mark.parametrize("columns, lines", [(5, 0), (0, 4), (3, 3)])
@pytest.mark.parametrize("layout", TABLES)
def test_unrelated_columns_and_lines_change_nothing(layout, columns, lines):
    for seed in range(25):
        text = text_with(TABLES[layout], random.Random(f"{layout}/{seed}"), columns, lines)
        print(f"Seed {seed}:", text[:600], sep="\n")
        record = sl.read(io.StringIO(text))
        assert record.latitude is None
        if "months" in layout:
            assert record.daily is None and record.monthly_means == pytest.approx(MEANS)
        else:
            assert record.daily.index.tolist() == [day for day, _ in DAYS]
            assert record.daily.tolist() == pytest.approx(DAILY)
