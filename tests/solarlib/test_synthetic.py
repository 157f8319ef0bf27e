import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solarlib as sl
from solarlib import synthetic

MEANS = [805, 1560, 3040, 4490, 5170, 5700, 5520, 4670, 3370, 1960, 1000, 674]
SITE = {"latitude": 48.7, "irradiation": MEANS}


def test_days_are_possible_repeatable_and_keep_the_means():
    years = synthetic.years(**SITE, seed=4, count=200)
    clearness = years / sl.extraterrestrial.daily_irradiation(48.7, np.arange(1, 366))
    assert clearness.min() > 0 and clearness.max() < 1
    months = pd.date_range("2023", periods=365).month
    assert_allclose(pd.Series(years.mean(axis=0)).groupby(months).mean(), MEANS, rtol=0.03)
    assert (synthetic.years(**SITE, seed=4) == years[0]).all()
    assert (synthetic.years(**SITE, seed=5) != years[0]).all()


@pytest.mark.parametrize("mean", [0.1, 0.3, 0.388, 0.5, 0.7, 0.8])
def test_distribution_has_the_mean_asked_for(mean):
    shares = (np.arange(100_000) + 0.5) / 100_000
    assert synthetic.clearness_quantile(shares, mean).mean() == pytest.approx(mean, abs=1e-4)


def test_fitting_recovers_the_chain():
    chain = np.array([[0.7, 0.2, 0.1], [0.1, 0.7, 0.2], [0.2, 0.1, 0.7]])
    days = synthetic.years(**SITE, seed=1, count=60, transitions=chain).ravel()
    dates = pd.date_range("1961", "2020-12-31")
    series = pd.Series(days, dates[~((dates.month == 2) & (dates.day == 29))])
    assert_allclose(
        synthetic.fit_transitions(latitude=48.7, irradiation=series, classes=3), chain, atol=0.04
    )


@pytest.mark.parametrize(
    "change", [{"seed": -1}, {"count": 0}, {"transitions": [[0.5, 0.2], [0.5, 0.5]]}]
)
def test_bad_input_is_named(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        synthetic.years(**SITE | {"seed": 1} | change)
