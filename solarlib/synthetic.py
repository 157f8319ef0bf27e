"""Synthetic days from monthly means, by a first-order Markov chain.

The monthly mean fixes which clearness indices a month holds (Bendt's distribution), and
the chain fixes their order. Its states are equally likely classes of day, darkest first.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from solarlib import extraterrestrial
from solarlib._base.calendar import DAYS, MONTH_OF_DAY
from solarlib._base.errors import InputError
from solarlib._base.types import Floats, Numbers
from solarlib._chain import inputs, plausible
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import RANGES

__all__ = [
    "clearness_days", "clearness_quantile", "fit_transitions", "persistent_transitions", "years",
]  # fmt: skip

_DARKEST_DAY = 0.05
_MEAN_RANGE = RANGES["mean_clearness"].low, RANGES["mean_clearness"].high
# Beyond these, the arrays would not fit in memory.
_MOST_CLASSES = 10_000
_MOST_YEARS = 100_000


@checked()
def clearness_quantile(share: Numbers, mean_clearness: Numbers) -> Floats:
    """The daily K_Td below which a `share` (0 to 1) of a month's days fall.

    `mean_clearness` is the month's K_Tm, from 0.1 to 0.8. The density is Bendt's, proportional to
    exp(γ·K_Td) between 0.05 and the upper limit of Hollands and Huget, with γ such that its mean is
    K_Tm.
    """
    mean = mean_clearness
    width = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8 - _DARKEST_DAY
    # On a range scaled to 0..1 the mean rises with the exponent, so a table inverts it.
    exponents = np.linspace(-40, 40, 4000)
    means = 1 / (1 - np.exp(-exponents)) - 1 / exponents
    exponent = np.interp((mean - _DARKEST_DAY) / width, means, exponents)
    exponent = np.where(exponent == 0, 1e-9, exponent)
    share = np.clip(share, 0, 1)
    return _DARKEST_DAY + width * np.log1p(share * np.expm1(exponent)) / exponent


def persistent_transitions(persistence: float, classes: int = 5) -> Floats:
    """A chain that keeps yesterday's class with probability `persistence`, or else draws anew.

    It returns a square array with a row for each of the `classes`: the probabilities that this
    class leads to each class (column).
    """
    persistence = checks.one("persistence", persistence)
    classes = checks.whole("classes", classes, 2, _MOST_CLASSES)
    return persistence * np.eye(classes) + (1 - persistence) / classes


@checks.trusted()
def fit_transitions(*, latitude: float, irradiation: Any, classes: int = 5) -> Floats:
    """Count, in a Series of daily Wh/m², how often each class (row) leads to each class (column).

    The Series is `irradiation`, global horizontal, and `latitude` is in degrees. Days are ranked by
    K_Td within their calendar month, into that many `classes`. Pairs across a gap do not count. It
    returns a square array of probabilities, in which each row sums to 1.
    """
    classes = checks.whole("classes", classes, 2, _MOST_CLASSES)
    climate = inputs.climate(latitude, irradiation, "collares-pereira")
    if climate.dates is None:
        raise InputError(
            "irradiation",
            "{argument} must be a Series of daily values: twelve means hold no order.",
        )
    state = np.empty(len(climate.month), int)
    for month in np.unique(climate.month):
        chosen = climate.month == month
        rank = climate.days.clearness[chosen].argsort(kind="stable").argsort()
        state[chosen] = rank * classes // chosen.sum()
    order = np.argsort(climate.dates)
    state = state[order]
    follows = np.diff(climate.dates[order]).astype(int) == 1
    yesterday, today = state[:-1][follows], state[1:][follows]
    if len(np.unique(yesterday)) < classes:
        raise InputError(
            "irradiation",
            "{argument} has too few consecutive days to fit {classes} classes.",
            classes=classes,
        )
    return _count_transitions(yesterday, today, classes)


def _count_transitions(
    yesterday: NDArray[np.int_], today: NDArray[np.int_], classes: int
) -> Floats:
    counts = np.zeros((classes, classes))
    np.add.at(counts, (yesterday, today), 1)
    return counts / counts.sum(axis=1, keepdims=True)


def clearness_days(mean_clearness: Numbers, transitions: Numbers, seed: int) -> Floats:
    """One synthetic K_Td for each entry of `mean_clearness`, the K_Tm of that day's month.

    `transitions` is an array from `persistent_transitions` or `fit_transitions`. The same `seed`, a
    whole number, gives the same array of days.
    """
    matrix = checks.numbers("transitions", transitions)
    is_square = matrix.ndim == 2 and matrix.shape[0] == matrix.shape[1] > 0
    if not is_square or (matrix < 0).any() or not np.allclose(matrix.sum(axis=1), 1):
        raise InputError(
            "transitions", "{argument} must be a square table of probabilities; each row sums to 1."
        )
    mean = np.atleast_1d(checks.within("mean_clearness", mean_clearness))
    if mean.shape[-1] != mean.size:
        raise InputError(
            "mean_clearness",
            "{argument} must be one row of days, but is a table of shape {shape}.",
            shape=mean.shape,
        )
    # PCG64's raw stream is fixed for good, so a seed gives the same days with any numpy.
    draws = np.random.PCG64(checks.whole("seed", seed, 0)).random_raw((mean.size + 1, 2)) / 2.0**64
    cumulative = matrix.cumsum(axis=1)[:, :-1]
    classes = len(matrix)
    states = [int(draws[0, 0] * classes)]
    for draw in draws[1:, 0]:
        states.append(int(np.searchsorted(cumulative[states[-1]], draw)))
    return clearness_quantile((np.array(states[1:]) + draws[1:, 1]) / classes, mean)


@checks.trusted()
def years(
    *, latitude: float, irradiation: Any, seed: int, count: int = 1, transitions: Any = None
) -> Floats:
    """Synthetic daily irradiation in Wh/m² from twelve monthly means: `count` rows of 365 days.

    `latitude` is in degrees, and `irradiation` holds the means, global horizontal in Wh/m² a day.
    `seed` and `transitions` are as in `clearness_days`. Without `transitions`, the chain has a
    persistence of 0.3. The months meet their means on average, and not one by one.
    """
    latitude = checks.one("latitude", latitude)
    count = checks.whole("count", count, 1, _MOST_YEARS)
    means = plausible.twelve_means(latitude, irradiation)
    clearness = extraterrestrial.clearness_index(means, extraterrestrial.monthly_mean(latitude))
    by_day = np.clip(clearness, *_MEAN_RANGE)[MONTH_OF_DAY]
    chain = persistent_transitions(0.3) if transitions is None else transitions
    days = clearness_days(np.tile(by_day, count), chain, seed).reshape(count, 365)
    return days * extraterrestrial.daily_irradiation(latitude, DAYS)
