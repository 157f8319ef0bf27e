"""The default method, against pvlib on the typical years that it ships, and under a skyline."""

import io
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

import solarlib as sl
from solarlib import horizon
from tools import typical_years

REFERENCE = Path(__file__).parents[1] / "reference"
VALLEY = REFERENCE / "pvgis-monthly-valley.csv"
YEARS = [Path(pvlib.__file__).parent / "data" / name for name in ("723170TYA.CSV", "703165TY.csv")]
SEVILLE = {"latitude": 37.41, "irradiation": sl.data.site("Seville")}
BOTH_METHODS = pytest.mark.parametrize("method", ["best", "course"])


@pytest.fixture(scope="module")
def greensboro():
    return typical_years.hours_of(YEARS[0])


def as_file(hours, **columns):
    """A logger's file: no header, and each row stamped at the end of its hour."""
    table = pd.DataFrame({name: hours[key].to_numpy() for name, key in columns.items()})
    table.insert(0, "time", (hours.index + pd.Timedelta("30min")).strftime("%Y-%m-%d %H:%M"))
    return io.StringIO(table.to_csv(index=False))


def test_typical_years_meet_pvlib():
    errors = pd.concat(map(typical_years.errors, YEARS)).abs()
    assert errors.loc["hours, against Hay-Davies"].max(axis=None) < 2
    from_means = errors.loc["means, against Perez"].mean()
    assert from_means["tilted"] < 1.5 and from_means[["one axis", "two axes"]].max() < 4.5


@pytest.mark.parametrize("zone", ["Etc/GMT+5", "UTC", "Asia/Kolkata", "America/New_York"])
def test_with_no_header_solar_time_comes_from_the_light(greensboro, zone):
    hours, latitude, longitude = greensboro
    record = sl.read(as_file(hours.tz_convert(zone), GHI="ghi", DHI="dhi"), latitude, unit="W/m2")
    theirs = typical_years.by_pvlib(hours, latitude, longitude, "haydavies")
    assert list(typical_years.by_us(latitude, record)) == pytest.approx(list(theirs), rel=0.02)
    assert any("summer time" in note for note in record.notes) == ("New_York" in zone)


def test_with_no_diffuse_the_hours_are_split_as_pvlib_splits_them(greensboro):
    hours, latitude, longitude = greensboro
    sun = pvlib.solarposition.get_solarposition(hours.index, latitude, longitude)
    split = hours.assign(**pvlib.irradiance.erbs(hours["ghi"], sun["zenith"], hours.index))
    theirs = typical_years.by_pvlib(split[list(hours)], latitude, longitude, "haydavies")
    record = sl.read(as_file(hours, GHI="ghi"), latitude, unit="W/m2")
    assert list(typical_years.by_us(latitude, record)) == pytest.approx(list(theirs), rel=0.02)


def test_a_diffuse_that_is_not_one_is_set_aside(greensboro):
    hours, latitude, _ = greensboro
    files = as_file(hours, GHI="ghi", DHI="dni"), as_file(hours, GHI="ghi")
    wrong, without = (sl.read(file, latitude, unit="W/m2") for file in files)
    assert any("'DHI' does not fit" in note for note in wrong.notes)
    assert typical_years.by_us(latitude, wrong).equals(typical_years.by_us(latitude, without))


def test_a_header_whose_zone_is_wrong_is_overruled_with_a_note():
    text = YEARS[0].read_text("latin-1")
    right, wrong = (sl.read(io.StringIO(each)) for each in (text, text.replace("-5.0", "-6.0", 1)))
    assert "min apart" in wrong.notes[-1] and "min apart" not in " ".join(right.notes)
    east = [typical_years.by_us(36.1, each)["east wall"] for each in (right, wrong)]
    assert east[1] == pytest.approx(east[0], rel=0.01)


def test_ten_minutes_give_what_their_hours_give(greensboro):
    hours, latitude, _ = greensboro
    starts = pd.date_range("2001", periods=6 * 24 * 60, freq="10min")
    fine = pd.DataFrame({"GHI": hours["ghi"].to_numpy().repeat(6)[: len(starts)]}, starts)
    east = [
        sl.simulate(latitude=latitude, irradiation=record, mount=sl.Fixed(90, -90)).daily
        for record in (sl.read(each, latitude, unit="W/m2") for each in (fine, fine[::6]))
    ]
    assert east[0].incident.total == pytest.approx(east[1].incident.total)


def test_a_files_hours_come_back_at_their_own_times(greensboro):
    hours, latitude, _ = greensboro
    year = sl.simulate(latitude=latitude, irradiation=sl.read(YEARS[0]), mount=sl.TwoAxis())
    assert list(year.hours.index + pd.Timedelta("30min")) == list(hours.index)
    assert year.hours["ghi"].to_numpy() == pytest.approx(hours["ghi"].to_numpy())


@BOTH_METHODS
@pytest.mark.parametrize("mount", [sl.TwoAxis(), sl.Fixed(90, -90)])
@pytest.mark.parametrize("minutes", [10, 45, 120])
def test_the_hours_and_the_instants_add_up_to_the_year(method, mount, minutes):
    year = sl.simulate(**SEVILLE, mount=mount, method=method, step_minutes=minutes)
    kwh = year.yearly_kwh
    assert list(year.hours) == ["ghi", "poa_global", "effective"] and len(year.hours) == 8760
    totals = [plane.total for plane in (kwh.horizontal, kwh.incident, kwh.effective)]
    assert list(year.hours.sum() / 1000) == pytest.approx(totals)
    days = year.instants.incident.total.sum(axis=1) * minutes / 60
    assert days == pytest.approx(year.daily.incident.total)


def test_pvlib_finds_the_sun_where_the_hours_have_their_light():
    site = sl.data.site("Sydney")
    light = sl.simulate(latitude=site.latitude, irradiation=site, mount=sl.Fixed(0)).hours["ghi"]
    sun = pvlib.solarposition.get_solarposition(
        light.index + pd.Timedelta("30min"), site.latitude, site.longitude
    )
    assert np.corrcoef(light, np.cos(np.radians(sun["zenith"])).clip(0))[0, 1] > 0.99


@BOTH_METHODS
def test_a_buildings_shade_grows_smoothly_and_reaches_october(method):
    def lost(height):
        skylines = None, horizon._of_a_building(15, height, 20)
        unshaded, shaded = (
            sl.simulate(**SEVILLE, mount=sl.Fixed(30), horizon=each, method=method).monthly
            for each in skylines
        )
        return 100 * (1 - shaded.incident.total / unshaded.incident.total)

    assert lost(12)[9] == pytest.approx(11, abs=1)
    assert np.diff([lost(height)[1] for height in (11.7, 12, 12.3)]) == pytest.approx(3.5, abs=1)


def test_a_skyline_shades_the_ground():
    low_sun = {"latitude": 40, "day": 347, "hour_angle": 0, "irradiation": 1870}
    skylines = None, sl.Horizon([0], [45])
    unshaded, shaded = (sl.at_instant(**low_sun, mount=sl.Fixed(90), horizon=s) for s in skylines)
    isotropic = unshaded.horizontal.diffuse * (1 - unshaded.anisotropy)
    # The ground sees cos²45° of the sky and no sun, and the wall sees half of the ground.
    assert shaded.incident.albedo == pytest.approx(0.2 * isotropic / 2 / 2, rel=1e-4)


@BOTH_METHODS
def test_pvgis_hills_count_once(method):
    record = sl.read(VALLEY)
    site = {"latitude": 42.7, "irradiation": record, "method": method}
    hills = sl.Horizon.read(REFERENCE / "pvgis-horizon-valley.csv")
    year = sl.simulate(**site, mount=sl.Fixed(30), horizon=hills)
    assert year.yearly_kwh.effective.total == pytest.approx(1139, rel=0.03)
    assert year.monthly.horizontal.total == pytest.approx(record.monthly_means)
    assert year.monthly.incident.beam[11] < 1e-9  # the sun never clears the hills in December
    level = sl.simulate(**site, mount=sl.Fixed(0), horizon=hills)
    assert level.monthly.incident.total == pytest.approx(record.monthly_means)

    typed = sl.Horizon(hills.azimuth, hills.altitude)
    for call, more in ((sl.simulate, {"mount": sl.Fixed(30)}), (sl.best_tilt, {})):
        with pytest.raises(sl.InputError, match="horizon_in_data=True"):
            call(**site, horizon=typed, **more)
    found = sl.orientation_map(**site, tilts=30, azimuths=0, horizon=typed, horizon_in_data=True)
    assert found.effective_kwh.item() == pytest.approx(year.yearly_kwh.effective.total)


def test_pvgis_data_with_its_horizon_switched_off_has_no_hills():
    document = """{"inputs": {"location": {"latitude": 45, "longitude": 8}, "meteo_data":
        {"use_horizon": %s}}, "outputs": {"monthly": [{"year": 2020, "month": 6, "H(h)_m": 190},
        {"year": 2020, "month": 7, "H(h)_m": 200}]}}"""
    records = (sl.read(io.StringIO(document % each)) for each in ("true", "false"))
    assert [record.has_hills for record in records] == [True, False]
