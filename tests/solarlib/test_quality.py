"""Quality control, on planted faults and on the real ones of the bundled data."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

import solarlib as sl

HOURS = pd.date_range("2023-06-10", periods=24, freq="h", tz="UTC")


def reasons(screening):
    return {f"{date:%m-%d}": reason for date, reason in screening.removed.items()}


def daily(name):
    place = sl.data.load(name)
    return sl.quality.daily_limits(latitude=place.latitude, irradiation=place.daily["global"])


@pytest.mark.parametrize(
    "clearness, reason",
    [
        (-1, "Almost no light"),
        (0.029, "Almost no light"),
        (0.031, None),
        (0.85, None),
        (0.99, "More than a clear sky gives"),
        (1.01, "More than above the atmosphere"),
    ],
)
def test_daily_limits_on_the_courses_day(clearness, reason):
    day = pd.Series([clearness * 8126.4], pd.to_datetime(["2023-09-18"]))
    screening = sl.quality.daily_limits(latitude=40, irradiation=day)
    assert reasons(screening).get("09-18") == reason
    assert len(screening.kept) == (reason is None)


def test_the_real_faults_are_found_and_clear_days_stay():
    assert list(reasons(daily("graz"))) == ["01-03", "01-05", "01-06"]
    condat = daily("condat")
    assert (min(reasons(condat)), max(reasons(condat))) == ("10-06", "11-26")
    assert condat.kept.loc["2020-10-06":"2020-11-26"].empty
    assert "2020-10-08  2020-10-24    17" in repr(condat)
    for name in "golden", "greensboro", "sand-point", "miami":
        assert daily(name).removed.empty


def test_polar_night_and_a_low_sun_are_no_faults():
    dates = pd.to_datetime(["2023-12-20", "2023-12-21"])
    for latitude, values in (75, [0, 10]), (62, [200, 0]):
        days = pd.Series(values, dates)
        assert sl.quality.daily_limits(latitude=latitude, irradiation=days).removed.empty


def day_of(clearness, longitude=0, times=HOURS):
    """Hourly irradiance with a given k_t, under pvlib's sun."""
    middle = times + pd.Timedelta("30min")
    zenith = pvlib.solarposition.get_solarposition(middle, 40, longitude).zenith.to_numpy()
    limit = pvlib.irradiance.get_extra_radiation(161) * np.cos(np.radians(zenith)).clip(0)
    return pd.Series(limit * clearness, times)


def changed(**hours):
    clearness = np.resize([0.4, 0.6], 24)
    for hour, value in hours.items():
        clearness[int(hour[1:])] = value
    return clearness


@pytest.mark.parametrize(
    "clearness, reason",
    [
        (changed(), None),
        (changed(h12=0.97), None),
        (changed(h12=1.03), "A value too high"),
        (changed(h12=0.007), None),
        (changed(h12=0.005), "A value too low"),
        (changed(h11=0.1, h12=0.83), None),
        (changed(h11=0.1, h12=0.87), "Too steep a ramp"),
        (changed(h11=0.1, h12=np.nan, h13=0.87), None),
        (np.r_[[0.05] * 11, 0.5, [0.9] * 12], "Too unsteady"),
        (np.full(24, 0.5), "Too steady"),
    ],
)
def test_each_test_within_the_day(clearness, reason):
    screening = sl.quality.within_day(latitude=40, longitude=0, irradiance=day_of(clearness))
    assert reasons(screening).get("06-10") == reason
    assert screening.kept.empty == (reason is not None)


def test_a_day_is_the_places_own_whatever_the_clock():
    times = pd.date_range("2023-06-10", periods=24, freq="h", tz="Etc/GMT-10")
    values = day_of(changed(h8=1.1), 150, times).tz_convert("UTC")
    screening = sl.quality.within_day(latitude=40, longitude=150, irradiance=values)
    assert list(reasons(screening)) == ["06-10"] and screening.kept.empty


def test_the_stamp_moves_the_sun():
    place = {"latitude": 40, "longitude": 0, "irradiance": day_of(changed()).shift(freq="1h")}
    assert sl.quality.within_day(**place, stamp="end").removed.empty
    assert not sl.quality.within_day(**place).removed.empty


def test_the_hours_at_graz_show_a_fault_that_the_total_hides():
    graz = sl.data.load("graz")
    hours = graz.table["global"].loc["2017-01"]
    found = sl.quality.within_day(latitude=47.047, longitude=15.436, irradiance=hours)
    assert list(reasons(found)) == ["01-03", "01-04", "01-05", "01-06"]


@pytest.mark.parametrize(
    "values, message",
    [
        (day_of(0.5).tz_localize(None), "no time zone"),
        (day_of(0.5).iloc[::3], "every hour or more often"),
        (pd.concat([day_of(0.5)] * 2), "repeated"),
    ],
)
def test_unusable_times_are_refused(values, message):
    with pytest.raises(ValueError, match=message):
        sl.quality.within_day(latitude=40, longitude=0, irradiance=values)


def network(*columns):
    """The first two stand close together, so each leans heavily on the other."""
    return [
        sl.Station(
            name=name, latitude=40, longitude=longitude,
            irradiation=pd.Series(values, pd.date_range("2023-06-10", periods=len(values))),
        )
        for name, longitude, values in zip("ABC", (0, 0.01, 0.2), columns, strict=False)
    ]  # fmt: skip


def test_only_the_incoherent_station_loses_its_day():
    before = network([1000, 2040, 5960, 6040, 1000], [4000] * 5, [4000] * 4 + [np.nan])
    after = sl.quality.coherent(before)
    assert [list(reasons(each)) for each in after] == [["06-10", "06-13"], [], []]
    assert after[0].monthly_means[5] == pytest.approx(3000)
    assert before[0].removed.empty


def test_scores_use_the_days_that_all_have():
    scores = sl.quality.scores(network([4000, 5600, 7000], [4200, 5000, np.nan]))
    assert scores.loc["A"].tolist() == pytest.approx([100, 50_000**0.5, 200, 2])
    assert sl.statistics.deviation([1, 5, 3], [2, 2, 3]).mad == pytest.approx(4 / 3)


def test_stations_with_no_days_in_common_are_refused():
    stations = network([4000, np.nan], [np.nan, 4000], [4000, 4000])
    with pytest.raises(ValueError, match="share 0"):
        sl.quality.scores(stations)
    with pytest.raises(ValueError, match="none can be tested"):
        sl.quality.coherent(stations)


def test_cloudless_days_are_kept_and_a_stuck_one_is_not_at_any_step():
    path = (
        Path(__file__).parent
        / "_files"
        / "radiation"
        / "faults"
        / "cloudless-days-and-a-stuck-one.csv"
    )
    values = pd.read_csv(path, index_col=0, parse_dates=True).squeeze()
    for step in ("10min", "30min", "h"):
        place = {"latitude": 40.4, "longitude": -3.7, "irradiance": values.resample(step).mean()}
        assert reasons(sl.quality.within_day(**place)) == {"03-24": "A stuck sensor"}
    by_the_course = sl.quality.within_day(**place | {"irradiance": values}, persistence="course")
    assert reasons(by_the_course) == dict.fromkeys(["03-22", "03-23", "03-25"], "Too steady")


@pytest.mark.parametrize(("name", "stuck"), [("graz", []), ("condat", ["10-05"])])
def test_real_clear_days_are_kept(name, stuck):
    data = sl.data.load(name)
    hours = data.table["global"]
    place = {"latitude": data.latitude, "longitude": data.longitude, "irradiance": hours}
    by_the_course = reasons(sl.quality.within_day(**place, persistence="course"))
    ours = reasons(sl.quality.within_day(**place))
    cloudless = {day for day, reason in by_the_course.items() if reason == "Too steady"}
    assert cloudless and not cloudless & ours.keys()
    assert ours.keys() - by_the_course.keys() <= set(stuck) <= ours.keys()
