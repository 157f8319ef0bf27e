"""The benchmark's results, and their verdicts on a machine of any speed."""

from dataclasses import dataclass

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


def heading(pvlib_ms: float) -> str:
    return (
        f"Targets in s and ms are for a machine where pvlib's year takes {REFERENCE_PVLIB_MS} ms. "
        f"Here it takes {pvlib_ms:.1f} ms,\n"
        f"so they are multiplied by {pvlib_ms / REFERENCE_PVLIB_MS:.2f}.\n\n"
        "| Work | Measured | Target | Verdict |\n|---|---|---|---|"
    )


def row(result: Result, pvlib_ms: float) -> str:
    limit, origin = result.target, ""
    if result.unit in _TIME_UNITS:
        limit *= pvlib_ms / REFERENCE_PVLIB_MS
        origin = f" (scaled from {result.target:g})"
    target = f"{'≥' if result.is_floor else '≤'} {_amount(limit, result.unit)}{origin}"
    if isinstance(result.value, str):
        measured, verdict = result.value, "not measured"
    else:
        is_met = result.value >= limit if result.is_floor else result.value <= limit
        measured, verdict = _amount(result.value, result.unit), "met" if is_met else "**missed**"
    return f"| {result.work} | {measured} | {target} | {verdict} |"
