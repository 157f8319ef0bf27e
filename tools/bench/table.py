"""The benchmark's results, and their verdicts on a machine of any speed."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean

# Targets in time are for a machine on which pvlib's year takes this long.
REFERENCE_PVLIB_MS = 70
_TIME_UNITS = ("s", "ms")


@dataclass(frozen=True)
class Result:
    work: str
    value: float | str  # or the reason that it was not measured
    unit: str
    target: float
    is_floor: bool = False


def _amount(value: float, unit: str) -> str:
    # Through float, so that 1234 reads 1230 and not 1.23e+03.
    return f"{float(f'{value:.3g}'):g} {unit}"


def _measured(result: Result) -> str:
    return result.value if isinstance(result.value, str) else _amount(result.value, result.unit)


def progress(result: Result, pvlib_ms: float) -> str:
    return f"  {result.work}: {_measured(result)} (pvlib's year is now {pvlib_ms:.0f} ms)"


def row(result: Result, pvlib_ms: float) -> str:
    limit, origin = result.target, ""
    if result.unit in _TIME_UNITS:
        limit *= pvlib_ms / REFERENCE_PVLIB_MS
        origin = f" (scaled from {result.target:g})"
    target = f"{'≥' if result.is_floor else '≤'} {_amount(limit, result.unit)}{origin}"
    if isinstance(result.value, str):
        verdict = "not measured"
    else:
        is_met = result.value >= limit if result.is_floor else result.value <= limit
        verdict = "met" if is_met else "**missed**"
    return f"| {result.work} | {_measured(result)} | {target} | {verdict} |"


def whole(results: Sequence[Result], pvlib_samples: Sequence[float]) -> str:
    """The table, with its targets scaled by the mean of pvlib's times in ms."""
    pvlib_ms = mean(pvlib_samples)
    lines = [
        f"Targets in s and ms are for a machine where pvlib's year takes {REFERENCE_PVLIB_MS} ms.",
        f"Here it took from {min(pvlib_samples):.0f} to {max(pvlib_samples):.0f} ms, "
        f"with a mean of {pvlib_ms:.1f} ms, "
        f"so they are multiplied by {pvlib_ms / REFERENCE_PVLIB_MS:.2f}.",
        "",
        "| Work | Measured | Target | Verdict |",
        "|---|---|---|---|",
    ]
    return "\n".join(lines + [row(result, pvlib_ms) for result in results])
