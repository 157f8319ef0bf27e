from datetime import date, datetime, time

import numpy as np
import pandas as pd
import pytest

import solarlib as sl
from solarlib import geometry

TWO_DAYS = ["2026-09-18", "2024-12-31"]


@pytest.mark.parametrize(
    "day",
    [
        "2026-09-18", "2026-09-18T23:30+02:00", date(2026, 9, 18), datetime(2026, 9, 18, 7),
        pd.Timestamp("2026-09-18 00:30", tz="Europe/Madrid"), np.datetime64("2026-09-18T12:00"),
    ],
)  # fmt: skip
def test_a_date_is_its_day_of_the_year_wherever_a_day_is_taken(day):
    assert geometry.declination(day) == pytest.approx(1.009, abs=0.0005)
    assert sl.extraterrestrial.daily_irradiation(40, day) == pytest.approx(8126.4, abs=0.05)
    given = {"latitude": 40, "day": day, "hour_angle": -30, "irradiation": 2700}
    now = sl.at_instant(**given, mount=sl.Fixed(30))
    assert now.day.number == sl.working.sun(latitude=40, day=day)["day"] == 261
    for total in (now.incident.total, sl.working.tilted(**given, tilt=30)["G"]):
        assert total == pytest.approx(345.23, abs=0.005)


@pytest.mark.parametrize(
    "days",
    [
        TWO_DAYS, pd.to_datetime(TWO_DAYS), pd.to_datetime(TWO_DAYS).tz_localize("Asia/Tokyo"),
        pd.Series(pd.to_datetime(TWO_DAYS)), pd.Series(TWO_DAYS), [date(2026, 9, 18), 366],
    ],
)  # fmt: skip
def test_many_dates_and_a_leap_year(days):
    assert geometry.declination(days).tolist() == geometry.declination([261, 366]).tolist()


@pytest.mark.parametrize(
    "day, cause",
    [("03/04/2026", "year first"), ("2026-02-30", "no such date"), ("20260918", "year first"),
     (pd.to_datetime(["2026-01-01", None]), "gap")],
)  # fmt: skip
def test_a_doubtful_date_is_refused(day, cause):
    with pytest.raises(ValueError, match=cause):
        geometry.declination(day)


def test_clock_times_go_both_ways():
    place = {"day": 261, "longitude": -3.7, "utc_offset": 2}
    for clock in ("10:30", "10:30:00", time(10, 30), 10.5):
        solar = geometry.solar_time(clock, **place)
        assert solar == pytest.approx(10.5 - 2 - 3.7 / 15 + 6.61 / 60, abs=0.001)
        assert geometry.clock_time(solar, **place) == pytest.approx(10.5)
    assert geometry.hour_angle(["9:00", "13:30"]).tolist() == [-45, 22.5]
    assert geometry.clock_time(23, **place) == pytest.approx(
        23 + 2 + 3.7 / 15 - 6.61 / 60 - 24, abs=0.001
    )
    for clock in ("10.30", "half past two", "10:75"):
        with pytest.raises(ValueError, match="24-hour clock"):
            geometry.solar_time(clock, **place)
