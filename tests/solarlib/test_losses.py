import numpy as np
import pvlib
import pytest
from numpy.testing import assert_allclose

from solarlib import losses

TABLE = [
    ("clean", 1, 0.17, -0.069),
    ("low", 0.98, 0.2, -0.054),
    ("medium", 0.97, 0.21, -0.049),
    ("high", 0.92, 0.27, -0.023),
]


@pytest.mark.parametrize("dirt, transmittance, a_r, c2", TABLE)
def test_fractions_lost_are_one_minus_pvlibs(dirt, transmittance, a_r, c2):
    angles, tilts = np.arange(121), np.arange(1, 91)
    lost = losses.beam_loss(np.cos(np.radians(angles)), dirt)
    assert_allclose(1 - lost, pvlib.iam.martin_ruiz(angles, a_r), atol=1e-12)
    theirs = pvlib.iam.martin_ruiz_diffuse(tilts, a_r, 4 / (3 * np.pi), c2)
    sky, ground = theirs.values() if isinstance(theirs, dict) else theirs
    assert_allclose(1 - losses.diffuse_loss(tilts, dirt), sky, atol=1e-9)
    assert_allclose(1 - losses.albedo_loss(tilts, dirt), ground, atol=1e-9)
    assert losses.effective(200, 0.25, dirt) == pytest.approx(150 * transmittance)


def test_ground_loss_takes_its_limit_on_a_flat_plane():
    assert losses.albedo_loss([0, 1e-7, 1e-3]) == pytest.approx(1, abs=1e-4)
