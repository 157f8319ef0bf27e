"""Call a student's function once, and keep whatever happens."""

import io
import warnings
from collections.abc import Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from solarlib._teaching.coding.task import Function, as_given

# The same equations in another order agree far better than this, and a wrong constant does not.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-4, 1e-6


@dataclass(frozen=True)
class Trial:
    result: Any = None
    error: BaseException | None = None
    has_printed: bool = False

    @property
    def numbers(self) -> tuple[float, ...]:
        """The result as plain numbers, or nothing if it is anything else."""
        result = self.result.tolist() if isinstance(self.result, np.ndarray) else self.result
        parts = result if isinstance(result, tuple | list) else [result]
        parts = [part[()] if isinstance(part, np.ndarray) else part for part in parts]
        if not all(isinstance(part, Real) and not isinstance(part, bool) for part in parts):
            return ()
        try:
            return tuple(map(float, parts))
        except OverflowError:
            return (np.inf,) * len(parts)


def attempt(function: Function, values: Sequence[Any]) -> Trial:
    with redirect_stdout(io.StringIO()) as printed, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # numpy's warning comes with a nan, which is reported
        try:
            result = function(*as_given(values))
        except (Exception, SystemExit) as error:
            return Trial(error=error)
    return Trial(result, has_printed=bool(printed.getvalue()))


def agree(
    theirs: Sequence[float], ours: Sequence[float], relative: float = RELATIVE_TOLERANCE
) -> bool:
    if len(theirs) != len(ours):
        return False
    return bool(np.allclose(theirs, ours, rtol=relative, atol=ABSOLUTE_TOLERANCE))
