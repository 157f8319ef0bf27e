import numpy as np
import pytest

from solarlib import extraterrestrial as top


@pytest.mark.parametrize("latitude", [-90, -34, 0, 40, 62, 70, 90])
@pytest.mark.parametrize("day", [80, 172, 261, 355, 366])
def test_daily_irradiation_is_the_integral_of_the_irradiance(latitude, day):
    angles = np.linspace(-180, 180, 7201)
    area = np.trapezoid(top.irradiance(latitude, day, angles), angles / 15)
    assert top.daily_irradiation(latitude, day) == pytest.approx(area, abs=0.02)


def test_polar_night_has_nothing():
    assert top.daily_irradiation([70, 90, -90], [355, 355, 172]).tolist() == [0, 0, 0]


@pytest.mark.parametrize("latitude, month, error", [(40, 9, 0.035), (60, 10, 0.11)])
def test_mean_days_only_approximate_the_month(latitude, month, error):
    estimate = top.daily_irradiation(latitude, top.MEAN_DAYS[month])
    assert 1 - estimate / top.monthly_mean(latitude)[month] == pytest.approx(error, abs=0.004)


def test_the_fifth_exercise_has_an_impossible_climate():
    assert top.clearness_index(5250, top.yearly_mean(50)) == pytest.approx(0.78, abs=0.005)


def test_air_mass():
    assert top.air_mass([0, 48.19, 60]) == pytest.approx([1, 1.5, 2], abs=1e-3)
    assert np.isnan(top.air_mass([90, 100])).all()
