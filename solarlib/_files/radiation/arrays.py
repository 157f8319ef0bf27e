"""The arrays that hold something other than floats, and a way to judge a long one quickly."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Booleans: TypeAlias = NDArray[np.bool_]
Integers: TypeAlias = NDArray[np.integer[Any]]
Times: TypeAlias = NDArray[np.datetime64]
Durations: TypeAlias = NDArray[np.timedelta64]
Bytes: TypeAlias = NDArray[np.uint8]


def spread_rows(count: int, enough: int) -> slice:
    """At most `enough` of `count` rows, spread evenly.

    The stride is odd and a day's rows are usually even, so it seldom keeps to one time of day.
    """
    return slice(None, None, count // enough * 2 + 1)
