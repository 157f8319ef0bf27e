from types import SimpleNamespace

import numpy as np
import openpyxl
import pandas as pd
import pvlib
import pytest

import solarlib as sl
from tests.solarlib._projects.hourly.spreadsheet import MEANS, work

pytestmark = pytest.mark.filterwarnings("error")
MOUNTS = {"fixed": sl.Fixed(30), "axis": sl.NorthSouthAxis(), "two": sl.TwoAxis()}
ROOF = {"latitude": 41.7, "irradiation": MEANS, "mount": sl.Fixed(30)}


@pytest.mark.parametrize("mount", MOUNTS)
@pytest.mark.parametrize("name", ["Seville", "Sydney", "Lyngby"])
def test_every_step_against_plain_arithmetic(name, mount):
    site = sl.data.site(name)
    tables = sl.hourly_tables(latitude=site.latitude, irradiation=site, mount=MOUNTS[mount])
    expected = work(site.latitude, site.monthly_means, mount)
    for key, values in expected.items():
        where = expected["cos_z"] > 0 if key in ("tilt", "cos_b", "cos_s") else ...
        assert tables[key][where] == pytest.approx(values[where], abs=1e-5), key
    assert tables.instants.incident.total == pytest.approx(expected["G"])
    assert tables.monthly.incident.beam == pytest.approx(expected["Bdm"])
    lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    assert tables.yearly_kwh.incident.total == pytest.approx(expected["Gdm"] @ lengths / 1000)
    assert tables.instants.hour_angle.tolist() == list(range(-180, 180, 15))


def test_a_turned_plane_against_pvlib():
    tables, flat = sl.hourly_tables(**ROOF | {"mount": sl.Fixed(50, -40)}), work()
    is_up = flat["cos_z"] > 0.02
    angles, delta = np.radians(np.arange(-180, 180, 15)), np.radians(flat["delta"])[:, None]
    phi, zenith = np.radians(41.7), np.arccos(flat["cos_z"])
    bearing = pvlib.solarposition.solar_azimuth_analytical(phi, angles + 1e-9, delta, zenith)
    expected = pvlib.irradiance.get_total_irradiance(
        50, 140, np.degrees(zenith)[is_up], np.degrees(bearing)[is_up],
        (flat["B0"] / flat["cos_z"])[is_up], flat["G0"][is_up], flat["D0"][is_up],
        (flat["B00"] / flat["cos_z"])[is_up], albedo=0.2, model="haydavies",
    )  # fmt: skip
    assert tables["G"][is_up] == pytest.approx(expected["poa_global"], rel=1e-5)


def test_the_courses_third_exercise_is_one_cell():
    tables = sl.hourly_tables(
        **ROOF | {"latitude": 40, "irradiation": [*MEANS[:8], 2700, *MEANS[9:]]}
    )
    assert tables["G"][8, 10] == pytest.approx(345.23, abs=0.01)


def test_the_ground_may_change_with_the_month():
    ground = np.array([0.7, 0.5, *[0.2] * 10])
    tables, expected = sl.hourly_tables(**ROOF, albedo=ground), work()
    assert tables["Rdm"] == pytest.approx(expected["Rdm"] * ground / 0.2)
    assert "albedo left out" in tables.check("G", expected["B"] + expected["D"]).message


def test_daily_values_are_reduced_to_means_and_it_says_so():
    dates = pd.date_range("2023-01-01", "2023-12-31")
    days = pd.Series(np.array(MEANS)[dates.month - 1] * (0.8 + 0.01 * dates.day), dates)
    tables = sl.hourly_tables(**ROOF | {"irradiation": days})
    assert tables["Gdm"] == pytest.approx(work(means=days.groupby(dates.month).mean())["Gdm"])
    assert "365 daily values were reduced to twelve monthly means" in repr(tables)
    with pytest.raises(ValueError, match="no data for November, December"):
        sl.hourly_tables(**ROOF | {"irradiation": days[:"2023-10"]})


def test_an_interpolated_site_is_taken():
    stations = [
        sl.Station(name=name, latitude=41.7, longitude=east, irradiation=np.multiply(MEANS, share))
        for name, east, share in (("West", -0.1, 0.9), ("East", 0.1, 1.1))
    ]
    here = sl.interpolate(stations, latitude=41.7, longitude=0)
    assert sl.hourly_tables(**ROOF | {"irradiation": here})["G"] == pytest.approx(work()["G"])


def test_a_record_gives_its_own_means():
    record = sl.read(sl.data.EXAMPLE_FILE, latitude=51.97)
    tables = sl.hourly_tables(latitude=51.97, irradiation=record, mount=sl.TwoAxis())
    assert tables["Gd"] == pytest.approx(record.monthly_means, rel=1e-3)


@pytest.mark.parametrize("mount", [*MOUNTS.values(), sl.AzimuthAxis(35), sl.EastWestAxis()])
@pytest.mark.parametrize("latitude", [-90, -78, 0, 66.6, 70, 90])
def test_every_latitude_gives_finite_light_that_checks_against_itself(latitude, mount):
    means = 0.45 * sl.extraterrestrial.monthly_mean(latitude)
    tables = sl.hourly_tables(latitude=latitude, irradiation=means, mount=mount)
    assert (tables["G"] >= 0).all() and np.isfinite(tables["G"]).all()
    is_poor = np.abs(tables["G0"].sum(axis=1) - means) > 0.05 * means
    assert is_poor.any() == any("miss the day" in note for note in tables.notes)
    for key in ("KT", "rD", "B", "Gdm"):
        assert tables.check(key, tables[key]).agrees
    assert not tables.check("G", 1.1 * tables["G"]).agrees


def test_the_workbook_holds_every_step_and_reads_back(tmp_path):
    tables, path, expected = sl.hourly_tables(**ROOF), tmp_path / "tables.xlsx", work()
    tables.to_xlsx(path)
    sheet = pd.read_excel(path, "G", header=2, index_col=0)
    assert list(sheet.columns) == list(range(-180, 180, 15))
    assert sheet.to_numpy() == pytest.approx(expected["G"])
    daily = pd.read_excel(path, "Daily", index_col=0)
    assert daily["Clearness index, K_T"].to_numpy() == pytest.approx(expected["KT"])
    for key in expected:
        assert tables.check(key, path).message.endswith("agrees with ours."), key


def test_no_file_is_replaced_and_a_bad_path_is_named(tmp_path):
    tables, path = sl.hourly_tables(**ROOF), tmp_path / "mine.xlsx"
    path.write_text("my work")
    faults = {path: "exists already", tmp_path / "no" / "a.xlsx": "cannot be written"}
    for wrong, message in (faults | {tmp_path / "a.csv": "ends in", 3: "ends in"}).items():
        with pytest.raises(ValueError, match=message):
            tables.to_xlsx(wrong)
    assert path.read_text() == "my work" and list(tmp_path.iterdir()) == [path]


def test_a_sites_name_stays_text(tmp_path):
    site = SimpleNamespace(name="=1+1<b>\x07", latitude=41.7, monthly_means=MEANS)
    tables = sl.hourly_tables(**ROOF | {"irradiation": site})
    tables.to_xlsx(tmp_path / "a.xlsx")
    about = openpyxl.load_workbook(tmp_path / "a.xlsx")["About"]
    assert [cell.data_type for cell in about["B"] if cell.value == "=1+1<b> "] == ["s"]
    assert "<b>" not in tables._repr_html_()


@pytest.mark.parametrize("step", ["G", "cos_z", "tilt", "R"])
def test_any_hourly_step_can_be_drawn(step):
    assert "<svg" in sl.figure("hour-table", sl.hourly_tables(**ROOF, albedo=0), step).svg
    with pytest.raises(ValueError, match="step must be one of 'cos_z'"):
        sl.figure("hour-table", sl.hourly_tables(**ROOF), "KT")
