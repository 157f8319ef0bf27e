"""A small line chart as SVG, which needs no matplotlib and takes its page's colours."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from solarlib._html.tables import RESULTS

_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 408, 34, 196
_MOST_LABELS = 13


def _ticks(low: float, high: float) -> list[float]:
    """Return about five round values that hold the range."""
    rough = (high - low or abs(high) or 1) / 4
    power = 10 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough)
    first = math.floor(low / step + 1e-9)
    return [step * i for i in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def draw(labels: Sequence[str], values: Sequence[float], across: str, up: str) -> Markup:
    """Draw `values` at even steps. A NaN has no point. `across` and `up` name the axes."""
    known = [value for value in values if not math.isnan(value)]
    ticks = _ticks(min(known), max(known))

    def y(value: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (value - ticks[0]) / (ticks[-1] - ticks[0]), 1)

    xs = [round(_LEFT + (_RIGHT - _LEFT) * (i + 0.5) / len(labels), 1) for i in range(len(labels))]
    points = [(x, y(value)) for x, value in zip(xs, values, strict=True) if not math.isnan(value)]
    levels = [(y(tick), f"{tick:z.6g}".replace("-", "−")) for tick in ticks]
    named = list(zip(xs, labels, strict=True))[:: math.ceil(len(labels) / _MOST_LABELS)]
    return RESULTS.line_chart(points, levels, named, across, up, _LEFT, _RIGHT, _BOTTOM)
