"""A text means the same wherever it is typed or saved. The cases are in cases.py."""

import io

import numpy as np
import pytest

import solarlib as sl
from solarlib._assessment import moodle_times, tables
from solarlib._files.radiation import blocks, clocks, numbers
from solarlib._parsing import amounts, units
from solarlib._projects.hourly import cells
from solarlib._teaching import as_printed, upload_options
from tests.solarlib._parsing import cases


def in_a_form(name, text, unit=""):
    try:
        return as_printed.read(text, as_printed.Setting(name, unit)).value
    except sl.InputError:
        return None


def as_an_answer(text, unit):
    try:
        return sorted(each.value for each in amounts.readings(text, unit))
    except units.WrongUnit:
        return []


@pytest.mark.parametrize("text, meanings", cases.NUMBERS.items())
def test_a_number(text, meanings):
    assert as_an_answer(text, "") == pytest.approx(meanings)
    in_a_column = np.concatenate([*numbers.parse([blocks.of([text])]).by_mark.values()])
    assert np.unique(in_a_column[~np.isnan(in_a_column)]) == pytest.approx(meanings)
    # These take small numbers, so 1.686 has no thousands there.
    smallest = pytest.approx(meanings[0]) if meanings else None
    assert tables.number_of(text) == in_a_form("albedo", text) == smallest
    [[in_an_hourly_table]] = cells.rows_of([[text]], None, [])
    assert in_an_hourly_table == (smallest if meanings else text)


@pytest.mark.parametrize("unit, size", cases.UNITS.items())
def test_a_unit(unit, size):
    amount = f"{4000 / size:.6f}"
    assert as_an_answer(f"{amount} {unit}", "Wh/m²") == pytest.approx([4000])
    assert in_a_form("irradiation", f"{amount} {unit}", "Wh/m²") == pytest.approx(4000)
    rows = "".join(f"2019-03-{day};{amount}\n" for day in range(11, 21))
    record = sl.read(io.StringIO(f"Date;GHI [{unit}]\n{rows}"))
    assert record.daily.mean() == pytest.approx(4000)


@pytest.mark.parametrize("text, hours", cases.TIMES.items())
def test_a_time(text, hours):
    assert as_an_answer(text, "h") == pytest.approx([] if hours is None else [hours])
    assert in_a_form("clock_hours", text, "h") == pytest.approx(hours)
    if hours is not None:
        assert sl.geometry.hour_angle(text) == pytest.approx(15 * (hours - 12))
        assert clocks.seconds(blocks.distinct([blocks.of([text])]), None) == round(3600 * hours)
    if hours is not None and ":" in text:
        assert moodle_times.read(f"31/12/2026 {text}").second == round(3600 * hours)


@pytest.mark.parametrize("text", cases.DATES)
def test_a_date(text):
    assert in_a_form("day", text) == "2026-09-18"
    record = sl.read(io.StringIO(f"Date;GHI (Wh/m2)\n{text};4000\n"))
    assert f"{record.daily.index[0]:%Y-%m-%d}" == "2026-09-18"


@pytest.mark.parametrize("text, degrees", cases.ANGLES.items())
def test_an_angle(text, degrees):
    assert in_a_form("latitude", text, "°") == pytest.approx(degrees)
    if degrees is not None:
        assert upload_options.latitude(text) == pytest.approx(degrees)
        longitude = "4 W" if degrees > 0 else "62 W"
        longitude = longitude if text[-1] in "NS" else f"-{longitude[:-2]}"
        assert sl.place(f"{text}; {longitude}").latitude == pytest.approx(degrees)
