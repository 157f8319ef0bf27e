import numpy as np
import pvlib
import pytest
from numpy.testing import assert_allclose

from solarlib import transposition


def test_every_component_matches_pvlib():
    draw = np.random.default_rng(2).uniform
    zenith, bearing, tilt, facing = (
        draw(0, 88, 999),
        draw(0, 360, 999),
        draw(0, 90, 999),
        draw(0, 360, 999),
    )
    normal, diffuse, cos_z = draw(0, 950, 999), draw(0, 400, 999), np.cos(np.radians(zenith))
    beam, cos_s = normal * cos_z, pvlib.irradiance.aoi_projection(tilt, facing, zenith, bearing)
    inputs = tilt, facing, zenith, bearing, normal, beam + diffuse, diffuse, 1367
    hay = pvlib.irradiance.get_total_irradiance(*inputs, albedo=0.2, model="haydavies")
    even = pvlib.irradiance.get_total_irradiance(*inputs, albedo=0.2, model="isotropic")
    k1 = transposition.anisotropy_index(beam, 1367 * cos_z)
    sky = transposition.isotropic(diffuse, tilt, k1) + transposition.circumsolar(
        diffuse, cos_s, cos_z, k1
    )
    assert_allclose(transposition.beam(beam, cos_s, cos_z), hay["poa_direct"], atol=1e-8)
    assert_allclose(sky, hay["poa_sky_diffuse"], atol=1e-8)
    assert_allclose(transposition.isotropic(diffuse, tilt), even["poa_sky_diffuse"], atol=1e-8)
    assert_allclose(
        transposition.albedo(beam + diffuse, tilt), hay["poa_ground_diffuse"], atol=1e-8
    )


@pytest.mark.parametrize("zenith", [89.9, 90, 90.1])
def test_a_wall_facing_the_setting_sun_is_bounded(zenith):
    cos_z, cos_s = np.cos(np.radians(zenith)), np.sin(np.radians(zenith))
    k1 = transposition.anisotropy_index(10, 1367 * cos_z)
    parts = [
        transposition.beam(10, cos_s, cos_z),
        transposition.circumsolar(10, cos_s, cos_z, k1),
        transposition.isotropic(10, 90, k1),
    ]
    assert min(parts) >= 0 and sum(parts) < 1367


def test_nothing_in_gives_nothing_out_with_the_sun_just_up():
    k1 = transposition.anisotropy_index(0, 1e-6)
    assert transposition.beam(0, 1, 1e-9) + transposition.circumsolar(0, 1, 1e-9, k1) == 0
