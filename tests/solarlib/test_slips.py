"""An impossible value gets an error that names the slip, and a possible one its result."""

import inspect

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solarlib as sl
from solarlib import decomposition, extraterrestrial, geometry, losses, profiles, transposition
from solarlib._checks import checks
from solarlib._checks.arguments import checked

INSTANT = {"latitude": 40, "day": 261, "hour_angle": 0, "irradiation": 2700, "mount": sl.Fixed(0)}


@pytest.mark.parametrize(
    "function, given, message",
    [
        (geometry.day_length, (40, 261), "declination.*is 261.*day number"),
        (geometry.day_length, (10, 52), "declination and latitude are swapped"),
        (geometry.declination, (0,), "counted from 1"),
        (geometry.solar_time, (1030, 261, -3, 2), "clock_hours.*1030.*HHMM"),
        (geometry.solar_time, ("10.30 h", 261, -3, 2), "clock_hours.*as in 10.5"),
        (geometry.solar_time, (10, 261, -3, 120), "utc_offset.*120.*minutes"),
        (geometry.hour_angle, (-30,), "solar_hours.*-30.*hour angle"),
        (geometry.cos_incidence, (47.6, 30, 0), r"sun must be.*geometry.sun\(.*47.6"),
        (geometry.Sun, (0.5, 0.5, 47.6), "up.*47.6.*angle"),
        (extraterrestrial.irradiance, (40, -12, 0), "day.*-12.*declination"),
        (extraterrestrial.clearness_index, (2700, -8126), "extraterrestrial.*sunrise angle"),
        (transposition.anisotropy_index, (120, -900), "extraterrestrial.*-900.*sign"),
        (transposition.beam, (100, 31.15, 47.6), "cos_incidence.*31.15.*angle in degrees"),
        (transposition.beam, (-120, 0.8, 0.6), "horizontal_beam.*-120"),
        (transposition.beam, ([90, -999], 0.8, 0.6), "-999.*missing value"),
        (transposition.isotropic, (190, 30, 13), "anisotropy.*13.*divide it by 100"),
        (profiles.coefficients, (96,), "sunrise_angle.*96.*change its sign"),
        (profiles.diffuse_ratio_closed_form, (-30, 91), "sunrise_angle.*91"),
        (decomposition.page, (1.0000002,), r"but is 1\.0000002"),
        (decomposition.split, (2700, 62), "diffuse_fraction.*62.*percentage"),
        (decomposition.split, (0.62, 2700), "diffuse_fraction and total are swapped"),
        (losses.beam_loss, (31.15,), "cos_incidence.*angle"),
        (losses.effective, (340, 5), "loss.*is 5.*percentage"),
        (sl.optimum.effective_ratio, (5, 0.93, 3e-4, -1e-4), "g1.*0.93.*order"),
        (sl.synthetic.clearness_quantile, (10, 0.5), "share.*10.*percentage"),
        (sl.uncertainty.interval, (961, 66, 0.95), "years.*0.95.*probability="),
        (sl.statistics.normal_density, (1, 1, 0), "sigma must be above 0"),
        (sl.statistics.probability, ([0, 1, 0], [1, 2, 3], 0, 1), "x must ascend.*swapped"),
        (sl.statistics.probability, ([1, 2, 3], [0, 1], 0, 1), "one value for each x"),
    ],
)
def test_a_slip_is_named(function, given, message):
    with pytest.raises(ValueError, match=message):
        function(*given)


@pytest.mark.parametrize(
    "function, given, expected",
    [
        (geometry.day_length, (40, 1.009), 12.113),  # the declination of day 261
        (transposition.beam, (100, 0.8558, 0.6743), 126.92),  # the cosines of 31.15° and 47.6°
        (profiles.coefficients, (-96,), (0.70383, 0.38070)),
        (transposition.beam, ([100, np.nan, -4], 0.8, 0.5), [160, np.nan, -6.4]),
        (transposition.beam, (pd.Series([100, 50], [7, 3]), 1.0000000002, 0.5), [200, 100]),
        (transposition.isotropic, ([10, 100], 0, [-0.4, 0.1]), [14, 90]),
        (transposition.anisotropy_index, ([0, 90], [-700, 900]), [0, 0.1]),
        (geometry.cos_zenith, (0, 0, [420, -300, np.nan]), [0.5, 0.5, np.nan]),
        (geometry.cos_zenith, (23.5, 23.5, 0), 1),
        (geometry.cos_incidence, (geometry.Sun(0, -1, 0), 90, 270), 1),
        (geometry.hour_angle, ([-1, 25],), [-195, 195]),
        (geometry.declination, ([],), []),
        (decomposition.erbs_daily, (0.75, [96, -96, 70]), [0.175, 0.175, 0.143]),
        (losses.effective, (100, 0.5, " High"), 46),
        (sl.statistics.probability, ([0, 1, 2], [0, 1, 0], -np.inf, 1), 0.5),
    ],
)
def test_what_is_possible_goes_through(function, given, expected):
    assert_allclose(function(*given), expected, rtol=1e-4)


def test_the_advice_for_a_table_of_days_by_hours_works():
    day, hour_angle = [80, 172, 355], [-30, 0]
    with pytest.raises(ValueError, match=r"\(3,\) and \(2,\).*np.reshape\(day, \(-1, 1\)\)"):
        extraterrestrial.irradiance(40, day, hour_angle)
    assert extraterrestrial.irradiance(40, np.reshape(day, (-1, 1)), hour_angle).shape == (3, 2)


@pytest.mark.parametrize(
    "change", [{"latitude": 95}, {"day": 400}, {"albedo": 20}, {"irradiation": -1}, {"dirt": "x"}]
)
def test_the_chain_checks_what_it_hands_to_the_equations(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        sl.at_instant(**INSTANT | change)


@pytest.mark.parametrize("option", ["mount", "tilts", "dust"])
def test_best_tilt_names_its_options(option):
    with pytest.raises(ValueError, match=f"no option '{option}'.*dirt, albedo"):
        sl.best_tilt(latitude=0, irradiation=[5000] * 12, **{option: 1})


def test_a_trusted_call_converts_but_does_not_check():
    with checks.trusted():
        assert_allclose(decomposition.split([100], [2]), [[-100], [200]])
    with pytest.raises(ValueError, match="diffuse_fraction"):
        decomposition.split(100, 2)


def test_a_failure_inside_a_call_leaves_the_checks_on():
    with pytest.raises(ValueError, match="use simulate"):
        sl.yearly_shortcut(latitude=30, irradiation=5250, tilt=20, azimuth=180)
    assert not checks.is_trusted()


@pytest.mark.parametrize(
    "args, kwargs", [((), {}), ((1, 2, 3), {}), ((1,), {"day": 2}), ((), {"n": 1})]
)
def test_a_wrong_call_gets_pythons_own_message(args, kwargs):
    with pytest.raises(TypeError, match=r"declination\(\)"):
        geometry.declination(*args, **kwargs)


def test_signatures_show_and_every_argument_needs_a_rule():
    assert list(inspect.signature(losses.effective).parameters) == ["incident", "loss", "dirt"]
    with pytest.raises(KeyError, match="colour"):
        checked()(lambda colour: colour)
