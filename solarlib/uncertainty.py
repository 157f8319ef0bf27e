"""Intervals and exceedance levels, for a quantity that varies normally from year to year."""

from statistics import NormalDist

from solarlib._base.types import Floats, Numbers
from solarlib._checks.arguments import checked
from solarlib.statistics import sigma_of_mean

__all__ = ["exceedance", "interval"]


@checked()
def interval(
    mean: Numbers, sigma: Numbers, years: Numbers = 1, probability: float = 0.95
) -> tuple[Floats, Floats]:
    """The pair (low, high) that holds the mean of N `years`: μ ± 1.96·σ/√N for 95 %.

    `mean` μ and `sigma` σ are those of single years, in any one unit, which the result shares.
    `probability` is a fraction, such as 0.95.
    """
    tail = (1 - probability) / 2
    low = exceedance(mean, sigma, years, 1 - tail)
    high = exceedance(mean, sigma, years, tail)
    return low, high


@checked()
def exceedance(
    mean: Numbers, sigma: Numbers, years: Numbers = 1, probability: float = 0.9
) -> Floats:
    """The level that the mean of N `years` exceeds with a probability: P90 = μ − 1.28·σ/√N.

    `mean` μ and `sigma` σ are those of single years, in any one unit, which the result shares.
    `probability` is a fraction: 0.9 gives P90.
    """
    z = NormalDist().inv_cdf(probability)
    return mean - z * sigma_of_mean(sigma, years)
