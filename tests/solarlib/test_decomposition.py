import numpy as np
import pvlib
import pytest
from numpy.testing import assert_allclose

from solarlib import decomposition


def test_the_courses_example_of_page():
    assert decomposition.split(3150, decomposition.page(0.73)) == pytest.approx(
        (2598.4, 551.6), abs=0.05
    )
    assert decomposition.split(3150, decomposition.page(3150 / 4320))[1] == pytest.approx(
        554.5, abs=0.05
    )


def test_held_ends_match_solar():
    """The constants are those that solaR uses outside each fit's range."""
    assert decomposition.page([0.885, 1]).tolist() == [0, 0]
    assert_allclose(
        decomposition.collares_pereira([0, 0.17, 0.8, 1]), [0.99, 0.99, 0.2426688, 0.2426688]
    )
    assert_allclose(decomposition.liu_jordan([0.1, 0.9]), [0.595774, 0.215246])


def test_daily_curves_at_one_half():
    assert decomposition.collares_pereira(0.5) == pytest.approx(
        1.188 - 1.136 + 2.36825 - 2.732 + 0.9155
    )
    assert_allclose(decomposition.erbs_daily(0.5, [-70, -100]), [0.56884, 0.60828], atol=1e-5)
    assert_allclose(decomposition.erbs_daily(0.8, [-70, -100]), [0.143, 0.175])


def test_hourly_erbs_matches_pvlib():
    theirs = pvlib.irradiance.erbs(np.linspace(10, 1100, 60), 30, 100)
    assert_allclose(
        decomposition.erbs_hourly(theirs["kt"]), theirs["dhi"] / np.linspace(10, 1100, 60)
    )


def test_clearness_above_one_is_refused():
    with pytest.raises(ValueError, match="clearness must be from 0 to 1"):
        decomposition.page(55)
