"""Rows and the rear, against pvlib's infinite sheds."""

import numpy as np
import pvlib
import pytest
from pvlib.bifacial import infinite_sheds

import solarlib as sl

SEVILLE = {"latitude": 37.41, "irradiation": sl.data.site("Seville")}


@pytest.mark.parametrize(
    "mount, albedo, front, rear",
    [
        (sl.Fixed(30, 0, 0.4), 0.2, 2006, 196),
        (sl.Fixed(30, 0, 0.6), 0.2, 1963, 121),
        (sl.Fixed(30, 0, 0.8), 0.2, 1829, 66),
        (sl.Fixed(30, 0, 0.4), 0.5, 2021, 456),
        (sl.Fixed(90, 90, 0.2), 0.2, 948, 948),
        (sl.NorthSouthAxis(60, 1 / 3), 0.2, 2348, 203),
        (sl.NorthSouthAxis(60, 0.5), 0.2, 2218, 136),
    ],
)
def test_a_year_is_what_pvlib_0_16_gives_from_the_courses_sky(mount, albedo, front, rear):
    case = SEVILLE | {"mount": mount, "albedo": albedo, "method": "course"}
    year = sl.simulate(**case, bifacial=sl.Bifacial()).yearly_kwh
    assert (year.incident.total, year.rear.total) == pytest.approx((front, rear), abs=1)


@pytest.mark.parametrize("mount", [sl.Fixed(25, -40, 0.7), sl.Fixed(-50, 0, 0.3)])
def test_each_instant_is_pvlibs(mount):
    now = sl.simulate(**SEVILLE, mount=mount, bifacial=sl.Bifacial(), method="course").instants
    is_high = now.sun.altitude > 15  # pvlib puts the ground in shade when the sun is low
    zenith, azimuth = now.sun.zenith[is_high], 180 + now.sun.azimuth[is_high]
    beam, diffuse = now.horizontal.beam[is_high], now.horizontal.diffuse[is_high]
    up = now.sun.up[is_high]
    theirs = infinite_sheds.get_irradiance(
        mount.tilt, 180 + mount.azimuth, zenith, azimuth, mount.ground_cover, 1,
        1 / mount.ground_cover, beam + diffuse, diffuse, beam / up, 0.2, "haydavies",
        now.extraterrestrial[is_high] / up,
    )  # fmt: skip
    assert now.incident.total[is_high] == pytest.approx(theirs["poa_front"], rel=0.01)
    assert now.rear.total[is_high] == pytest.approx(theirs["poa_back"], rel=0.03)


def test_the_effective_light_has_the_rears_share_after_its_own_losses():
    wall = SEVILLE | {"mount": sl.Fixed(90, 90, 0.2)}
    front = sl.simulate(**wall).yearly_kwh
    both = sl.simulate(**wall, bifacial=sl.Bifacial(0.6)).yearly_kwh
    # By symmetry, the east face of this fence gets what the west face does.
    assert both.effective.total == pytest.approx(1.6 * front.effective.total)
    assert front.rear is None and "rear" in repr(both) and "rear" not in repr(front)


def test_the_rear_under_a_skyline_is_a_front_that_faces_the_other_way():
    case = SEVILLE | {"horizon": sl.Horizon([-120, -40, 70, 170], [35, 5, 20, 10])}
    fence = sl.simulate(**case, mount=sl.Fixed(90, 60), bifacial=sl.Bifacial()).yearly_kwh
    turned = sl.simulate(**case, mount=sl.Fixed(90, -120)).yearly_kwh
    assert fence.rear.total == pytest.approx(turned.incident.total, rel=1e-4)


def test_rows_that_are_far_apart_are_a_lone_row_and_flat_ones_lose_nothing():
    def year(*mount):
        return sl.simulate(**SEVILLE, mount=sl.Fixed(*mount)).yearly_kwh.effective.total

    assert year(30, 0, 0.001) == pytest.approx(year(30), rel=1e-4)
    assert year(0, 0, 1) == pytest.approx(year(0))


@pytest.mark.parametrize("method", ["best", "course"])
def test_every_call_takes_the_same_rows(method):
    case = SEVILLE | {"bifacial": sl.Bifacial(), "method": method}
    best = sl.best_tilt(**case, ground_cover=0.8)
    tilts = [best - 0.5, best, best + 0.5]
    years = [sl.simulate(**case, mount=sl.Fixed(tilt, 0, 0.8)).yearly_kwh for tilt in tilts]
    totals = [year.effective.total for year in years]
    assert np.argmax(totals) == 1 and best < sl.best_tilt(**case) - 10
    found = sl.orientation_map(**case, tilts=tilts, azimuths=0, ground_cover=0.8)
    assert found.effective_kwh[:, 0] == pytest.approx(totals)
    many = case | {"latitude": [37.41], "irradiation": [SEVILLE["irradiation"].monthly_means]}
    sites = sl.simulate_sites(**many, mount=sl.Fixed(best, 0, 0.8)).yearly_kwh
    assert sites.rear.total == pytest.approx([years[1].rear.total])


def test_the_views_are_pvlibs():
    tilts, utils = np.arange(5, 91, 17), pvlib.bifacial.utils
    assert sl.rows.view_to_sky(tilts, 0.6) == pytest.approx(utils.vf_row_sky_2d_integ(tilts, 0.6))
    theirs = utils.vf_row_ground_2d_integ(tilts, 0.6)
    assert sl.rows.view_to_ground(tilts, 0.6) == pytest.approx(theirs, abs=0.002)


@pytest.mark.parametrize(
    "mount, least", [(sl.Fixed(30, 0, 0.4), "0.25"), (sl.NorthSouthAxis(60, 0.4), "0.44")]
)
def test_rows_that_would_touch_the_ground_are_refused_with_a_height_that_works(mount, least):
    with pytest.raises(sl.InputError, match=f"touch the ground.* at least {least} widths"):
        sl.simulate(**SEVILLE, mount=mount, bifacial=sl.Bifacial(height=0.2))
    sl.simulate(**SEVILLE, mount=mount, bifacial=sl.Bifacial(height=float(least)))


def test_a_search_keeps_low_rows_off_the_ground():
    assert sl.best_tilt(**SEVILLE, bifacial=sl.Bifacial(height=0.1)) == 11.5  # arcsin 0.2


def test_a_working_by_hand_does_not_pass_over_fixed_rows():
    rows = {"latitude": 40, "mount": sl.Fixed(30, 0, 0.5)}
    with pytest.raises(sl.InputError, match="lone generator"):
        sl.working.tilted(**rows, day=261, hour_angle=0, irradiation=2700)
    with pytest.raises(sl.InputError, match="lone generator"):
        sl.hourly_tables(**rows, irradiation=SEVILLE["irradiation"].monthly_means)
