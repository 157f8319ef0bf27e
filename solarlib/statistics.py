"""The statistics of chapter 1. A gap (NaN) is an error here: drop it first, and knowingly."""

from dataclasses import dataclass, field

import numpy as np

from solarlib._base.types import Floats, Numbers
from solarlib._checks import samples
from solarlib._checks.arguments import checked, sample
from solarlib._checks.ranges import SIGMA_OF_A_DENSITY

__all__ = [
    "Deviation", "combined_sigma", "correlation", "deviation", "mean", "normal_density",
    "probability", "quartiles", "sigma_of_mean", "standard_deviation",
]  # fmt: skip


@checked(sigma=SIGMA_OF_A_DENSITY)
def normal_density(x: Numbers, mean: float, sigma: float) -> Floats:
    """The normal density f(x) of mean μ and standard deviation σ.

    `x`, `mean` and `sigma` share one unit, and the result is a probability per that unit.
    """
    return np.exp(-(((x - mean) / sigma) ** 2) / 2) / (sigma * np.sqrt(2 * np.pi))


@checked(samples.check_area, x=sample(2), density=sample(2))
def probability(x: Numbers, density: Numbers, low: float, high: float) -> float:
    """P(low < X < high): the area under a density that is tabulated at ascending `x`.

    `low` and `high` are in the unit of `x`, and `density` is per that unit. The result is a
    fraction.
    """
    inside = np.clip(x, low, high)
    heights = np.interp(inside, x, density, left=0, right=0)
    return float(np.trapezoid(heights, inside))


@checked(values=sample(1))
def mean(values: Numbers) -> float:
    """The mean of a sample of `values`, in their unit. It is the estimate of μ."""
    return float(values.mean())


@checked(values=sample(2))
def standard_deviation(values: Numbers) -> float:
    """The estimate of σ from a sample of `values`, in their unit, with N − 1 as the divisor."""
    return float(values.std(ddof=1))


@checked(samples.check_sigmas)
def combined_sigma(sigmas: Numbers) -> float:
    """σ of a sum or a difference of independent variables, √(σ₁² + … + σₙ²).

    It takes a list of `sigmas` in one unit, which the result shares.
    """
    return float(np.sqrt(np.sum(sigmas**2)))


@checked()
def sigma_of_mean(sigma: Numbers, count: Numbers) -> Floats:
    """σ of the mean of N independent values, σ/√N, in the unit of `sigma`. `count` is N."""
    return sigma / np.sqrt(count)


@checked(values=sample(1))
def quartiles(values: Numbers) -> Floats:
    """Q₁, the median and Q₃, interpolated linearly between the sorted `values`, in their unit."""
    return np.percentile(values, [25, 50, 75])


@samples.paired(samples.in_a_warning)
def correlation(model: Numbers, observed: Numbers) -> float:
    """The coefficient of linear correlation r, from −1 to 1; NaN if either series is constant.

    `model` and `observed` are two series of values that pair up. Two pandas Series are paired as in
    `deviation`, and a warning says what was assumed.
    """
    spread = standard_deviation(model) * standard_deviation(observed)
    products = (model - mean(model)) * (observed - mean(observed))
    covariance = products.sum() / (model.size - 1)
    return float(covariance / spread) if spread else np.nan


@dataclass(frozen=True)
class Deviation:
    """Model minus observation: its mean (`bias`), its `spread` and `rmse`, and the two's `r`.

    The course calls the bias MBD and the RMSE RMSD, and `mad` is the mean absolute difference. All
    but `r` are in the unit of the data. `notes` say how two Series were paired, if their labels
    differ.
    """

    bias: float
    spread: float
    rmse: float
    r: float
    notes: tuple[str, ...] = field(default=(), compare=False)
    mad: float = field(default=np.nan, kw_only=True)


@samples.paired(samples.in_notes)
def deviation(model: Numbers, observed: Numbers) -> Deviation:
    """Compare a model with observations. The spread divides by N, so RMSE² = spread² + bias².

    It takes two series in one unit, `model` and `observed`, and returns a `Deviation`. Two pandas
    Series are paired by label, on the labels that they share. But if they have the same length and
    different labels, as with a lag, they are paired by position.
    """
    error = model - observed
    bias, spread = float(error.mean()), float(error.std())
    rmse = float(np.hypot(bias, spread))
    mad = float(np.abs(error).mean())
    return Deviation(bias, spread, rmse, correlation(model, observed), mad=mad)
