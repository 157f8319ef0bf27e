import numpy as np
import pytest
from numpy.testing import assert_allclose

from solarlib import geometry, profiles

ANGLES = np.linspace(-180, 180, 2881)


@pytest.mark.parametrize("latitude, day, area", [(40, 261, 0.992), (70, 161, 0.95)])
def test_areas(latitude, day, area):
    r_d = profiles.diffuse_ratio(latitude, day, ANGLES)
    a, b = profiles.coefficients(geometry.sunrise_angle(latitude, geometry.declination(day)))
    assert np.trapezoid(r_d, ANGLES / 15) == pytest.approx(1, abs=1e-5)
    assert np.trapezoid(profiles.global_ratio(r_d, ANGLES, a, b), ANGLES / 15) == pytest.approx(
        area, abs=0.003
    )


def test_closed_form_agrees_while_the_sun_sets_and_not_in_polar_day():
    sunrise = geometry.sunrise_angle(-35, geometry.declination(20))
    closed = profiles.diffuse_ratio_closed_form(ANGLES, sunrise)
    assert_allclose(closed, profiles.diffuse_ratio(-35, 20, ANGLES), atol=1e-12)
    assert profiles.diffuse_ratio_closed_form(0, -180) == pytest.approx(0.0833, abs=5e-5)
    assert profiles.diffuse_ratio(70, 161, 0) == pytest.approx(0.0774, abs=5e-5)
