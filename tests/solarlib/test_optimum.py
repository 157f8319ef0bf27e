import re
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solarlib as sl
from solarlib import optimum


@pytest.mark.parametrize(
    "latitude, tilt, azimuth, expected",
    [(30, 20, 0, (24.4, 5717.3, 5304.3, 1936.1)), (50, 40, 20, (38.2, 6487.0, 5964.7, 2177.1))],
)
def test_the_courses_last_two_exercises(latitude, tilt, azimuth, expected):
    quick = sl.yearly_shortcut(latitude=latitude, irradiation=5250, tilt=tilt, azimuth=azimuth)
    found = quick.optimal_tilt, quick.optimal_daily, quick.effective_daily, quick.effective_kwh
    assert_allclose(found, expected, rtol=0.001)


def test_sapporo():
    quick = sl.yearly_shortcut(
        latitude=43, irradiation=3220, tilt=[33.37, 20, 90], azimuth=[0, 30, -45]
    )
    assert quick.horizontal_ratio == pytest.approx(0.8526, abs=5e-5)
    assert_allclose([quick.optimal_daily, *quick.effective_daily], [3776, 3517, 3343, 2192], atol=1)
    assert_allclose(optimum.g_coefficients(30), [-1.032e-4, 1.509e-4, 0.9057], rtol=5e-4)


def test_delhi():
    assert optimum.optimal_tilt([28.6, -28.6]) == pytest.approx(23.4, abs=0.05)
    assert optimum.tilt_ratio(23.4, 29.6) == pytest.approx(0.99, abs=0.005)
    assert optimum.rule_of_thumb_tilt([-40, 5]).tolist() == [30, 0]


@pytest.mark.parametrize("site", sl.data.sites(), ids=lambda site: site.name)
def test_shortcut_against_the_chain(site):
    tilt = optimum.optimal_tilt(site.latitude)
    quick = sl.yearly_shortcut(latitude=site.latitude, irradiation=site.yearly_mean, tilt=tilt)
    year = sl.simulate(
        latitude=site.latitude, irradiation=site, mount=sl.Fixed(tilt), method="course"
    )
    error = round(100 * (quick.effective_kwh / year.yearly_kwh.effective.total - 1))
    assert error in (6, 7) if site.name in ("De Bilt", "Lyngby") else abs(error) <= 3


@pytest.mark.parametrize("name", ["Sydney", "De Bilt"])
def test_map_and_search_agree_with_plain_simulations(name):
    site = sl.data.site(name)
    setting = {"latitude": site.latitude, "irradiation": site, "dirt": "high", "albedo": 0.4}
    tilts = np.arange(15, 60, 0.5)
    plain = [
        sl.simulate(**setting, mount=sl.Fixed(t, 25)).yearly_kwh.effective.total for t in tilts
    ]
    assert_allclose(
        sl.orientation_map(**setting, tilts=tilts, azimuths=[0, 25]).effective_kwh[:, 1], plain
    )
    assert sl.best_tilt(**setting, azimuth=25) == pytest.approx(tilts[np.argmax(plain)], abs=0.3)


@pytest.mark.parametrize(
    "change, message",
    [
        ({"azimuth": 180}, "use simulate"),
        ({"irradiation": 5.25}, "kWh"),
        ({"irradiation": 1900}, "yearly total"),
        ({"irradiation": 1.9e6}, "yearly total"),
    ],
)
def test_bad_shortcuts(change, message):
    with pytest.raises(ValueError, match=message):
        sl.yearly_shortcut(**{"latitude": 30, "irradiation": 5250, "tilt": 20} | change)


@pytest.mark.filterwarnings("error")
def test_in_the_tropics_the_best_tilt_may_face_the_pole():
    quito = {"latitude": -0.23, "irradiation": sl.place("Quito"), "method": "course"}
    assert sl.best_tilt(**quito, months=[12]) == pytest.approx(-27, abs=0.5)
    assert sl.best_tilt(**quito, months=[12], azimuth=0) == 0
    assert sl.best_tilt(**quito, months=[12], azimuth=180) == pytest.approx(27, abs=0.5)
    assert sl.best_tilt(**quito, months=[6]) > 20


def test_kampala_in_june_gains_13_per_cent_towards_the_pole():
    place = sl.place("Kampala")
    site = {"latitude": place.latitude, "irradiation": place}
    best = sl.best_tilt(**site, months=[6])
    leaning, level = (sl.simulate(**site, mount=sl.Fixed(tilt)) for tilt in (best, 0))
    gain = leaning.monthly.effective.total[5] / level.monthly.effective.total[5]
    assert best < 0 and gain == pytest.approx(1.13, abs=0.015)
    assert sl.Fixed(-10) == sl.Fixed(10, 180) and sl.Fixed(-10, 30) == sl.Fixed(10, -150)


def test_the_memory_of_a_search_does_not_grow_with_the_hours_of_its_years():
    def peak(years):
        dates = pd.date_range("1801", periods=365 * years)
        days = pd.Series(0.5 * sl.extraterrestrial.daily_irradiation(40, dates.day_of_year), dates)
        tracemalloc.start()
        try:
            return sl.best_tilt(latitude=40, irradiation=days), tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    (tilt, few), (same_tilt, many) = peak(5), peak(60)
    one_array_of_steps = 55 * 365 * 48 * 8
    assert tilt == pytest.approx(same_tilt, abs=0.1) and many - few < one_array_of_steps / 2


@pytest.mark.parametrize("azimuth", [90, [0, 90]])
def test_the_shortcut_says_first_where_it_fails(azimuth):
    quick = sl.yearly_shortcut(latitude=4.6, irradiation=4421, tilt=0, azimuth=azimuth)
    assert re.match("The shortcut fails .* 90°.* about 1489 kWh/m²", repr(quick))
    assert sl.yearly_shortcut(latitude=43, irradiation=3220, tilt=20, azimuth=30).notes == ()
    assert "1489" in sl.working.shortcut(latitude=4.6, irradiation=4421, tilt=0, azimuth=90).doubt
