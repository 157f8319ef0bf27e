import numpy as np
import pvlib
import pytest
from numpy.testing import assert_allclose

import solarlib as sl
from solarlib import geometry


@pytest.mark.parametrize("latitude", [-34, 0, 40, 62])
@pytest.mark.parametrize("limit, cover", [(90, None), (55, None), (60, 0.4), (90, 0.01), (90, 1)])
def test_north_south_axis_matches_pvlib(latitude, limit, cover):
    sun = geometry.sun(latitude, np.linspace(-23, 23, 7)[:, None], np.arange(-178, 180, 4))
    bearing = (180 + sun.azimuth if latitude >= 0 else -sun.azimuth) % 360
    up = sun.is_up
    theirs = pvlib.tracking.singleaxis(
        sun.zenith[up],
        bearing[up],
        axis_azimuth=180,
        max_angle=limit,
        backtrack=bool(cover),
        gcr=cover or 0.3,
    )
    tracker = sl.NorthSouthAxis(limit, cover)
    assert_allclose(tracker.rotation(sun)[up], theirs["tracker_theta"], atol=1e-5)
    cosine = geometry.cos_incidence(sun, *tracker.orientation(sun))
    assert_allclose(cosine[up], np.cos(np.radians(theirs["aoi"])), atol=1e-7)
    assert (tracker.rotation(sun)[~up] == 0).all()


def shaded_share(sun, rotation, cover):
    cosine = geometry.cos_incidence(sun, np.abs(rotation), 90 * np.sign(rotation))
    return 1 - sl.rows.lit_row(sl.rows.shadow(cosine, sun.up, cover))


def test_shade_matches_pvlib_and_backtracking_removes_it():
    sun = geometry.sun(37, 10, np.arange(-85, 86, 5))
    rotation = sl.NorthSouthAxis(60).rotation(sun)
    theirs = pvlib.shading.shaded_fraction1d(
        sun.zenith, 180 + sun.azimuth, 180, rotation, collector_width=1, pitch=2
    )
    assert theirs.max() > 0.4
    assert_allclose(shaded_share(sun, rotation, 0.5), theirs, atol=1e-9)
    assert_allclose(shaded_share(sun, sl.NorthSouthAxis(60, 0.5).rotation(sun), 0.5), 0, atol=1e-9)


def test_two_axes_face_the_sun():
    now = sl.at_instant(
        latitude=-20, day=300, hour_angle=[-80, -20, 0, 50], irradiation=6000, mount=sl.TwoAxis()
    )
    assert_allclose(now.incidence, 0, atol=1e-5)


@pytest.mark.parametrize(
    "make, message",
    [
        (lambda: sl.Fixed(-95), "tilt must be from -90 to 90.*-95"),
        (lambda: sl.Fixed(30, 200), "azimuth.*not from north"),
        (lambda: sl.Fixed("30"), "tilt must be a number"),
        (lambda: sl.Fixed([10, 20]), "tilt must be a single number"),
        (lambda: sl.NorthSouthAxis(ground_cover=40), "ground_cover.*40"),
        (lambda: sl.NorthSouthAxis(max_rotation=120), "max_rotation.*120"),
    ],
)
def test_bad_mounts(make, message):
    with pytest.raises(ValueError, match=message):
        make()
