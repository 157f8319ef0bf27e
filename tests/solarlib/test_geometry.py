from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose

from solarlib import geometry

DAYS = np.arange(1, 366)


def from_north(azimuth, latitude):
    return np.where(latitude >= 0, 180 + azimuth, -azimuth) % 360


def test_daily_quantities_match_pvlib():
    cooper = np.degrees(pvlib.solarposition.declination_cooper69(DAYS))
    assert_allclose(geometry.declination(DAYS), cooper, atol=1e-9)
    assert_allclose(
        geometry.equation_of_time(DAYS),
        pvlib.solarposition.equation_of_time_pvcdrom(DAYS),
        atol=1e-9,
    )
    precise = pvlib.irradiance.get_extra_radiation(DAYS, 1, method="spencer")
    assert_allclose(geometry.eccentricity(DAYS), precise, atol=0.003)


def test_position_and_incidence_match_pvlib_in_both_hemispheres():
    draw = np.random.default_rng(1).uniform
    latitude, delta, hour = draw(-89, 89, 2000), draw(-23.45, 23.45, 2000), draw(-179, 179, 2000)
    tilt, azimuth = draw(0, 90, 2000), draw(-180, 180, 2000)
    radians = np.radians([latitude, hour, delta])
    zenith = pvlib.solarposition.solar_zenith_analytical(*radians)
    bearing = np.degrees(pvlib.solarposition.solar_azimuth_analytical(*radians, zenith))
    sun = geometry.sun(latitude, delta, hour)
    assert_allclose(sun.zenith, np.degrees(zenith), atol=1e-6)
    assert_allclose(from_north(sun.azimuth, latitude), bearing, atol=0.01)
    expected = pvlib.irradiance.aoi_projection(
        tilt, from_north(azimuth, latitude), np.degrees(zenith), bearing
    )
    assert_allclose(geometry.cos_incidence(sun, tilt, azimuth), expected, atol=2e-4)


def test_sunrise_angle_is_negative_and_on_the_horizon():
    angle = geometry.sunrise_angle(40, 23.45)
    assert angle == pytest.approx(-111.34, abs=0.01)
    assert geometry.cos_zenith(40, 23.45, angle) == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(
    "latitude, day, hours",
    [(70, 172, 24), (70, 355, 0), (90, 172, 24), (90, 355, 0), (-90, 172, 0), (-90, 355, 24),
     (0, 80, 12), (1e-6, 172, 12), (62, 172, 19.29), (62, 355, 4.71)],
)  # fmt: skip
def test_day_length(latitude, day, hours):
    assert geometry.day_length(latitude, geometry.declination(day)) == pytest.approx(
        hours, abs=0.01
    )


def test_day_shrinks_to_nothing_without_a_jump():
    hours = geometry.day_length(np.linspace(71, 73, 201), geometry.declination(28))
    assert hours[0] > 1 and hours[-1] == 0 and (np.diff(hours) <= 0).all()


@pytest.mark.parametrize("latitude", [1.35, 15])
def test_tropical_june_sun_is_north_at_noon_and_east_in_the_morning(latitude):
    assert abs(geometry.sun(latitude, 23.45, 0).azimuth) == pytest.approx(180)
    assert -180 < geometry.sun(latitude, 23.45, -45).azimuth < -90


def test_overhead_sun_has_a_finite_azimuth():
    sun = geometry.sun(20, 20, 0)
    assert np.isfinite(sun.azimuth) and sun.zenith == pytest.approx(0, abs=1e-5)


@pytest.mark.parametrize(
    "zone, start, longitude",
    [("Europe/Madrid", "2024-03-30T22", -3.7), ("Europe/Madrid", "2024-10-26T22", -3.7),
     ("America/Santiago", "2014-09-07T01", -70.7)],
)  # fmt: skip
def test_hour_angle_moves_evenly_through_a_clock_change(zone, start, longitude):
    first = datetime.fromisoformat(start).replace(tzinfo=UTC)
    moments = [(first + timedelta(hours=i)).astimezone(ZoneInfo(zone)) for i in range(8)]
    assert moments[0].utcoffset() != moments[-1].utcoffset()
    angles = [geometry.hour_angle_at(moment, longitude) for moment in moments]
    assert_allclose(np.diff(angles) % 360, 15, atol=0.11)  # the equation of time steps at midnight


def test_mean_stamped_at_the_end_takes_the_sun_at_mid_interval():
    middle = pd.DatetimeIndex(["2024-07-01 09:30"], tz="Europe/Madrid")
    minutes = pvlib.solarposition.equation_of_time_pvcdrom(middle.day_of_year)
    expected = pvlib.solarposition.hour_angle(middle, -3.7, minutes)[0]
    end = middle[0] + pd.Timedelta("30min")
    assert geometry.hour_angle_at(end, -3.7, 60) == pytest.approx(expected, abs=1e-6)


def test_time_with_no_zone_is_refused():
    with pytest.raises(ValueError, match="time zone"):
        geometry.hour_angle_at(datetime(2024, 1, 1), 0)
