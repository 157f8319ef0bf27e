import numpy as np
import pytest
from scipy import stats

from solarlib import statistics, uncertainty

X, Y = np.random.default_rng(3).gamma(2, 3, (2, 200))


def test_summaries_match_scipy():
    assert statistics.mean(X) == pytest.approx(stats.tmean(X))
    assert statistics.standard_deviation(X) == pytest.approx(stats.tstd(X))
    assert statistics.sigma_of_mean(stats.tstd(X), 200) == pytest.approx(stats.sem(X))
    assert statistics.correlation(X, X + Y) == pytest.approx(stats.pearsonr(X, X + Y)[0])
    assert statistics.quartiles([9, 1, 5, 3, 7]).tolist() == [3, 5, 7]
    assert statistics.combined_sigma([3, 4]) == 5


def test_probability_is_the_area():
    x = np.linspace(-20, 20, 4001)
    area = statistics.probability(x, statistics.normal_density(x, 1, 2), -0.505, 3.2)
    assert area == pytest.approx(np.diff(stats.norm.cdf([-0.505, 3.2], 1, 2))[0], abs=1e-5)


def test_rmse_is_the_root_of_the_mean_square():
    error = statistics.deviation(X + 2, Y)
    assert error.rmse == pytest.approx(np.sqrt(np.mean((X + 2 - Y) ** 2)))
    assert error.bias == pytest.approx(X.mean() + 2 - Y.mean())


def test_intervals_match_scipy():
    assert uncertainty.interval(961, 66, 9) == pytest.approx(stats.norm.interval(0.95, 961, 22))
    assert uncertainty.exceedance(961, 66, 9) == pytest.approx(stats.norm.ppf(0.1, 961, 22))


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: statistics.mean([1, np.nan]), "gap"),
        (lambda: statistics.standard_deviation([1]), "at least 2"),
        (lambda: statistics.deviation([1, 2], [1, 2, 3]), "pair up"),
        (lambda: uncertainty.interval(961, 66, probability=95), "not a percentage"),
        (lambda: uncertainty.interval(961, 66, years=0), "years"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
