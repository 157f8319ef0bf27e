"""Small files of our own making, in real providers' layouts, with what each must give."""

import ast
import csv
import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._files.radiation.resaving import FORMS

FOLDER = Path(__file__).with_name("faults")
with (FOLDER / "expected.csv").open(encoding="utf-8") as file:
    EXPECTED = {row["file"]: row for row in csv.DictReader(file)}
REFUSALS = {
    "no-column-names.dat": r"has no column names\. By position, its first row is 1: 2016, 2: 165",
    "average-day-tilted.json": "PVGIS's average day on a plane tilted 35°.*download the monthly",
    "one-day-many-stations.csv": "one day, with a row for each of many stations",
    "bright-months-no-unit.csv": "unit='W/m2' or unit='MJ/m2'",
    "pvwatts-monthly-is-tilted.csv": "for a plane tilted 20°. Download it again with a tilt of 0",
    "plant-kwh.csv": "has no m², so it seems to be what a plant produced",
    "horizon-as-radiation.json": "It is PVGIS's skyline",
    "inverter-energy-only.xlsx": "no column of global horizontal radiation.* Download the file",
}
READABLE = [name for name in EXPECTED if name not in REFUSALS]
SEPARATED = (".csv", ".txt", ".dat")
SPACED = "two-header-lines-and-dashes.txt"


def options_of(name):
    call = ast.parse(f"read({EXPECTED[name]['options']})", mode="eval").body
    return {keyword.arg: ast.literal_eval(keyword.value) for keyword in call.keywords}


def assert_as_expected(record, name):
    row = EXPECTED[name]
    mean = np.average(record.by_date, weights=record._weights)
    assert record.days == int(row["days"])
    assert mean == pytest.approx(float(row["mean_daily_wh"]), abs=0.06)
    assert record.latitude == (float(row["latitude"]) if row["latitude"] else None)


@pytest.mark.parametrize("name", READABLE)
def test_each_gives_its_days_its_mean_and_its_latitude(name):
    assert_as_expected(sl.read(FOLDER / name, **options_of(name)), name)


@pytest.mark.parametrize("name", REFUSALS)
def test_each_refusal_names_its_cause(name):
    assert EXPECTED[name]["verdict"] != "read"
    with pytest.raises(ValueError, match=REFUSALS[name]):
        sl.read(FOLDER / name, **options_of(name))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", [n for n in READABLE if n != SPACED and n[-4:] in SEPARATED])
def test_each_is_the_same_however_it_is_saved(name, form):
    content = (FOLDER / name).read_bytes()
    text = content.decode("cp1252" if b"\xb2)" in content and b"\xc2" not in content else "utf-8")
    saved = FORMS[form](text.replace("\r\n", "\n"))
    file = io.BytesIO(saved if isinstance(saved, bytes) else saved.encode())
    assert_as_expected(sl.read(file, **options_of(name)), name)


def test_a_minimum_temperature_moves_no_month():
    means = sl.read(FOLDER / "min-temperature-monthly.csv").monthly_means
    assert (means[0], means[6]) == pytest.approx((2100, 7500))


def test_local_midnight_in_utc_begins_the_next_day():
    record = sl.read(FOLDER / "days-stamped-22h-utc.csv")
    assert f"{record.daily.index[0]:%Y-%m-%d}" == "2024-05-01"
    assert any("22:00 UTC" in note for note in record.notes)


def test_the_steps_that_the_refusals_name_work():
    name = "bright-months-no-unit.csv"
    assert_as_expected(sl.read(FOLDER / name, unit="MJ/m2"), name)
    path = FOLDER / "no-column-names.dat"
    record = sl.read(path, date=[1, 3, 4], time=[5, 6], column=9, unit="W/m2")
    watts = np.loadtxt(path, skiprows=2)[:, 8]
    assert record.daily.tolist() == pytest.approx(watts.reshape(2, 24).sum(axis=1))


def test_the_record_shows_what_it_understood():
    shown = repr(sl.read(FOLDER / "names-row-values-row-clearsky.csv")).splitlines()
    first_day = np.loadtxt(
        FOLDER / "names-row-values-row-clearsky.csv", delimiter=",", skiprows=3, usecols=6
    )[:24].sum()
    assert shown[:5] == [
        "Data: 'names-row-values-row-clearsky.csv', at latitude 19.41°",
        "Radiation: GHI", "Dates: Year, Month, Day, Hour, Minute", "Unit: W/m²",
        "Step: 60 min",
    ]  # fmt: skip
    assert shown[5].startswith(f"First days, in Wh/m² a day: 2022-06-13, {first_day:.0f}; ")


@pytest.mark.parametrize("options", [{}, {"header": 1}])
@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Month,GHI (kWh/m2/day)\nJnauary,2.1\nFebruary,3.05\nMarch,4.4\n", 28 + 31),
        ("Fecha;GHI (kWh/m2/day)\n2023-O1-01;2,1\n2023-01-02;3,05\n2023-01-03;2,4\n", 2),
    ],
)
def test_a_mistyped_first_date_is_reported_and_is_no_header(text, days, options):
    record = sl.read(io.StringIO(text), **options)
    assert record.days == days
    assert "column 'GHI (kWh/m2/day)'" in record.notes[0]
    assert any("no valid date, left out: 1" in note for note in record.notes)


def file_of(table):
    return io.BytesIO(table.to_csv(index=False).encode())


def clear_days(step="h", days=5):
    """Half a sine from 6 to 18 h, whose area is 800 · 24/π Wh/m²."""
    times = pd.date_range(
        "2024-03-10", pd.Timestamp("2024-03-10") + pd.Timedelta(days=days), freq=step
    )
    times = times[:-1]
    hours = (times - times.normalize()) / pd.Timedelta(hours=1)
    watts = np.maximum(800 * np.sin((hours - 6) * np.pi / 12), 0).round(1)
    return pd.DataFrame({"Date": times, "Radiation (W/m2)": watts})


def assert_clear_days(record, days=5):
    assert record.daily.tolist() == pytest.approx([800 * 24 / np.pi] * days, rel=0.006)


def test_the_half_swapped_months_are_in_their_places():
    means = sl.read(FOLDER / "half-swapped-dates-year.xlsx").monthly_means
    assert means[[0, 6]] == pytest.approx([2247, 5952], abs=0.5)


@pytest.mark.parametrize("step", ["59s", "61s", "299s", "300500ms", "603s"])
def test_a_logger_that_drifts_loses_no_day_and_no_energy(step):
    table = clear_days(step)
    table["Date"] = table["Date"].dt.floor("s")
    assert_clear_days(sl.read(file_of(table)))


@pytest.mark.parametrize("marker", [32767, -32768, 6553.5, 8888])
def test_any_marker_is_a_gap_and_leaves_the_unit_alone(marker):
    table = clear_days("5min", 8).rename(columns={"Radiation (W/m2)": "Valores"})
    table.loc[5 * 288 :, "Valores"] = marker
    assert_clear_days(sl.read(file_of(table)))


def test_a_column_that_counts_the_hours_is_the_hour_whatever_its_name():
    table = clear_days()
    table.insert(1, "Periodo horario", table["Date"].dt.hour + 1)
    table["Date"] = table["Date"].dt.date
    assert_clear_days(sl.read(file_of(table)))


def test_a_column_of_times_that_is_mostly_empty_is_not_the_clock():
    table = clear_days()
    table.insert(1, "Hora", np.where(table.index % 24 == 12, "12:40", ""))
    assert_clear_days(sl.read(file_of(table)))


def test_half_a_day_never_passes_for_a_whole_one():
    path = FOLDER / "twelve-hour-clock-with-flag.csv"
    for half in "01":
        with pytest.raises(ValueError, match="no complete day"):
            sl.read(path, keep={"Dia/noche": half})
    out_of_order = pd.read_csv(path, sep=";").sort_values(["Día", "Hora", "Minuto"])
    with pytest.raises(ValueError, match="write the hours from 0 to 23") as refusal:
        sl.read(file_of(out_of_order))
    assert "keep=" not in str(refusal.value)


@pytest.mark.parametrize(
    "name", ["VelMed (m/s)", "Solar kWh", "E-Day", "WS10M", "E-Total [kWh]", "Yield", "T (°C)"]
)
def test_another_quantity_is_never_offered_as_the_radiation(name):
    table = pd.DataFrame({"Date": pd.date_range("2024", periods=40), name: np.arange(40) % 7 + 1.5})
    with pytest.raises(ValueError, match="Download the file again") as refusal:
        sl.read(file_of(table))
    assert "column=" not in str(refusal.value)


def test_a_refusal_lists_a_grids_own_columns():
    with pytest.raises(ValueError, match="Its columns are 'Latitud', 'Ene', 'Feb'"):
        sl.read(FOLDER / "months-across-row-per-latitude.csv", keep={"Station": "5"})


@pytest.mark.parametrize("marker", [-1, -9])
def test_a_negative_value_by_day_is_a_gap_and_by_night_is_0(marker):
    table = clear_days(days=6)
    table.loc[
        (table["Radiation (W/m2)"] == 0) | (table.index == 5 * 24 + 12), "Radiation (W/m2)"
    ] = -1
    table.loc[5 * 24 + 12, "Radiation (W/m2)"] = marker
    assert_clear_days(sl.read(file_of(table)))


@pytest.mark.parametrize("least_watts", [0, 1])
def test_a_clock_of_12_hours_with_the_newest_row_first(least_watts):
    table = clear_days("15min")
    table.insert(1, "Hora", table["Date"].dt.strftime("%I:%M"))
    table["Date"] = table["Date"].dt.date
    assert_clear_days(sl.read(file_of(table[table["Radiation (W/m2)"] >= least_watts][::-1])))


def test_a_count_of_periods_is_not_suggested_as_the_time():
    table = clear_days("10min")
    table.insert(1, "Periodo", table.index % 144 + 1)
    table["Date"] = table["Date"].dt.date
    with pytest.raises(ValueError, match="the 144 periods of each day"):
        sl.read(file_of(table))


def titled(line):
    return io.BytesIO(f"# {line}\n".encode() + file_of(clear_days()).read())


@pytest.mark.parametrize(
    "line", ["Tilt: latitude", "Array type: 2-axis tracking", "Panel angle: 30", "Neigung: 30°"]
)
def test_a_title_that_gives_a_plane_stops_a_vague_column(line):
    with pytest.raises(ValueError, match=line):
        sl.read(titled(line))


@pytest.mark.parametrize("line", ["Station: Tilton 3", "Calibration slope: 1.02", "Tilt (deg): 0"])
def test_a_harmless_title_stops_nothing(line):
    assert_clear_days(sl.read(titled(line)))
