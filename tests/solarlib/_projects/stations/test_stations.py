"""Stations and the interpolation between them."""

from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import solarlib as sl
from solarlib._base import globe

SIAR = Path(__file__).parents[5] / "shared" / "samples" / "stations"
PLACES = {
    "villalonga": (38.8833, -0.2),
    "llutxent": (38.9333, -0.35),
    "tavernes": (39.0667, -0.2667),
}
GANDIA = {"latitude": 38.9667, "longitude": -0.2333}
MEANS = np.array([1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579.0])
DATES = pd.date_range("2023", periods=365)
YEAR = pd.Series(MEANS[DATES.month - 1], DATES)


def station(name, latitude=40, longitude=0, irradiation=MEANS):
    return sl.Station(name=name, latitude=latitude, longitude=longitude, irradiation=irradiation)


def pair(first=MEANS, second=0.9 * MEANS):
    """On one meridian, so that latitude 40 is twice as far from the second."""
    return [station("A", 40.05, irradiation=first), station("B", 39.9, irradiation=second)]


def at_40(stations, **more):
    return sl.interpolate(stations, latitude=40, longitude=0, **more)


@pytest.fixture(scope="module")
def siar():
    if not SIAR.is_dir():
        pytest.skip("The SIAR downloads are not part of the project.")
    return [station(name, *place, sl.read(SIAR / f"{name}.csv")) for name, place in PLACES.items()]


def test_real_stations_are_filtered_and_scored(siar):
    assert [len(each.daily) for each in siar] == [364, 365, 365]
    assert "2015-03-20" in repr(siar[0])
    expected = [[-148.1, 393.9, 251.6, 364], [-2.2, 410.9, 285.0, 364], [150.3, 374.5, 267.9, 364]]
    assert sl.quality.scores(siar).to_numpy() == pytest.approx(np.array(expected), abs=0.05)


def test_real_stations_are_interpolated_to_gandia(siar):
    here = sl.interpolate(siar, **GANDIA)
    assert here.distances_km == pytest.approx([9.7, 10.8, 11.5], abs=0.05)
    assert here.weights == pytest.approx([0.3953, 0.3223, 0.2824], rel=0.001)
    expected = [2256.3, 2661.3, 4094.7, 5133.2, 6904.2, 7212.9]
    expected += [6757.7, 5512.9, 4269.0, 3019.3, 2493.3, 1588.3]
    assert here.monthly_means == pytest.approx(expected, rel=0.001)
    assert "outside" not in repr(here)
    truth = station("gandia", **GANDIA, irradiation=sl.read(SIAR / "gandia.csv"))
    assert len(truth.daily) == 365
    low = 100 * (1 - here.monthly_means / truth.monthly_means)
    assert low[[0, 11]].round().tolist() == [17, 20]  # as the page says


@pytest.mark.parametrize(
    "places, degrees",
    [
        ((0, 0, 90, 0), 90),
        ((0, 179.5, 0, -179.5), 1),
        ((60, 0, 60, 180), 60),
        ((5, 5, -5, -175), 180),
    ],
)
def test_distances_are_arcs_of_great_circles(places, degrees):
    assert globe.distance_km(*places) == pytest.approx(6371 * np.radians(degrees))


@pytest.mark.parametrize("power, weight", [(0, 1 / 2), (1, 2 / 3), (2, 4 / 5)])
def test_weights_and_means(power, weight):
    here = at_40(pair(), power=power)
    assert here.weights == pytest.approx([weight, 1 - weight])
    assert here.monthly_means == pytest.approx(MEANS * (weight + 0.9 * (1 - weight)))


def test_a_point_on_a_station_takes_its_values():
    here = sl.interpolate(pair(), latitude=40.05, longitude=0)
    assert here.weights.tolist() == [1, 0] and here.notes == ()
    assert here.monthly_means == pytest.approx(MEANS)


def test_simulate_takes_the_result_as_a_site():
    year = sl.simulate(latitude=40, irradiation=at_40(pair()), mount=sl.TwoAxis())
    assert year.monthly.horizontal.total == pytest.approx(0.98 * MEANS)
    assert year.source == "interpolation of A, B"
    with pytest.raises(ValueError, match="is from 40"):
        sl.simulate(latitude=30, irradiation=at_40(pair()), mount=sl.TwoAxis())


def test_a_satellite_is_averaged_in_and_its_watts_are_caught():
    here = at_40(pair(), satellite=1.04 * MEANS)
    assert here.from_stations == pytest.approx(0.98 * MEANS)
    assert here.monthly_means == pytest.approx(1.01 * MEANS)
    with pytest.raises(ValueError, match="satellite.*by 24"):
        at_40(pair(), satellite=MEANS / 24)


def test_a_missing_month_goes_to_the_others_or_is_refused():
    no_march = YEAR[YEAR.index.month != 3]
    here = at_40(pair(no_march))
    assert here.monthly_means[1:3] == pytest.approx([0.98 * 2770, 0.9 * 4130])
    assert "A has no data for March" in repr(here)
    with pytest.raises(ValueError, match="None of the stations has data for March"):
        at_40(pair(no_march, no_march))


@pytest.mark.parametrize("east", [0, 179.98])
@pytest.mark.parametrize("latitude, is_outside", [(40, False), (40.06, True), (39.94, True)])
def test_a_point_outside_is_noted(east, latitude, is_outside):
    corners = {"A": (40.05, 0), "B": (39.95, 0.05), "C": (39.95, -0.05)}
    stations = [station(n, y, (x + east + 180) % 360 - 180) for n, (y, x) in corners.items()]
    here = sl.interpolate(stations, latitude=latitude, longitude=east)
    assert ("outside" in repr(here)) == is_outside


def test_weak_data_are_noted():
    later = YEAR.shift(freq="731D").iloc[:-20]
    notes = " ".join(sl.interpolate(pair(YEAR, later), latitude=40, longitude=3).notes)
    for words in "nearest", "west is negative", "different years", "days for December", "for 10":
        assert words in notes


@pytest.mark.parametrize(
    "stations, message",
    [
        ([station("A"), station("B")], "'A' and 'B' are at the same place"),
        ([station("A"), station("A", 40.1)], "Two stations are called 'A'"),
        ([], "at least 1"),
        ([MEANS], "list of sl.Station"),
    ],
)
def test_a_bad_network_is_refused(stations, message):
    with pytest.raises(ValueError, match=message):
        at_40(stations)


@pytest.mark.parametrize(
    "change, message",
    [
        ({"irradiation": YEAR * 0.0036}, "MJ/m²"),
        ({"irradiation": YEAR * 3.6}, "exceeds what a clear sky gives"),
        ({"irradiation": YEAR, "latitude": -40}, "sign of the latitude"),
        ({"irradiation": YEAR.resample("MS").mean()}, "one value a month"),
        ({"irradiation": sl.data.site("Seville")}, "is from 37"),
        ({"irradiation": "station.csv"}, r"sl\.read"),
    ],
)
def test_a_bad_station_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        station("A", **change)


def test_a_name_stays_text():
    stations = [station("<b>$x$", irradiation=YEAR.iloc[40:]), station("B", 40.1)]
    for shown in stations[0], at_40(stations):
        html = shown._repr_html_()
        assert "<b>" not in html and "$x$" not in html


def test_the_made_network_recovers_the_real_series():
    made = sl.data.made_network()
    real = sl.data.load("wageningen").daily["global"].loc["1981":"1990"]
    assert made.truth[5] == pytest.approx(real[real.index.month == 6].mean())
    stations = sl.quality.coherent(made.stations)
    assert stations[2].daily.loc["1986-05":"1986-08"].empty
    assert len(stations[1].daily.loc["1986-05":"1986-08"]) == 123
    here = sl.interpolate(stations, latitude=made.latitude, longitude=made.longitude)
    assert here.monthly_means == pytest.approx(made.truth, rel=0.015)


def test_the_working_for_any_number_of_stations():
    working = sl.working.interpolation(distances=[1, 2, 2, 2, 2], irradiation=[3000] + [4000] * 4)
    assert (working["w1"], working["G"]) == pytest.approx((0.5, 3500))
    linear = sl.working.interpolation(distances=[1, 3], irradiation=[4000, 2000], power=1)
    assert linear["G"] == pytest.approx(3500)
    with pytest.raises(ValueError, match="each of the 2 distances, but holds 3"):
        sl.working.interpolation(distances=[1, 2], irradiation=[1, 2, 3])
    with pytest.raises(ValueError, match="take its own value"):
        sl.working.interpolation(distances=[0, 2], irradiation=[1, 2])


def test_angstrom_prescott_on_rais_example():
    estimate = sl.extraterrestrial.angstrom_prescott
    assert estimate(10, 172, 0.55, 0.3, 0.51) == pytest.approx(5951, rel=0.001)
    assert sl.exercise("A.4").solution()["Gd"] == pytest.approx(5951, rel=0.001)
    with pytest.raises(ValueError, match="If it is in hours"):
        estimate(10, 172, 7, 0.3, 0.51)
    with pytest.raises(ValueError, match="cannot exceed 1"):
        estimate(10, 172, 0.55, 0.6, 0.51)


def test_both_assignments_run_from_raw_files_to_a_spreadsheet(siar, tmp_path):
    here = sl.interpolate(siar, **GANDIA)
    tables = sl.hourly_tables(latitude=here.latitude, irradiation=here, mount=sl.Fixed(30))
    tables.to_xlsx(tmp_path / "tables.xlsx")
    sheets = openpyxl.load_workbook(tmp_path / "tables.xlsx").worksheets
    cells = [cell for sheet in sheets[:2] for row in sheet.values for cell in row]
    saved = {round(cell, 1) for cell in cells if isinstance(cell, float)}
    assert {2256.3, 7212.9, 1588.3} <= saved


def test_a_station_far_below_the_others_in_a_month_is_noted():
    means = np.array([1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579])
    shaded = means * np.r_[np.ones(11), 0.55]
    stations = [
        sl.Station(name=name, latitude=40, longitude=east, irradiation=values)
        for name, east, values in (("Open", -0.1, means), ("Valley", 0.1, shaded))
    ]
    [note] = sl.interpolate(stations, latitude=40, longitude=0).notes
    assert note.startswith("In December, one station's mean is more than 25 % below")
    with pytest.raises(ValueError, match="Multiplying a list repeats it"):
        sl.interpolate(stations, latitude=40, longitude=0, satellite=24 * list(means / 24))
