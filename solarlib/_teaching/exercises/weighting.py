"""The steps of inverse distance weighting, for any number of stations."""

import numpy as np

from solarlib._base import globe
from solarlib._base.language import later
from solarlib._base.types import Numbers
from solarlib._parsing.units import WH
from solarlib._teaching.exercises.quantities import Q, Quantity
from solarlib._teaching.exercises.sheet import BREAK, Sheet

_TERMS_IN_A_ROW = 2


def quantities(count: int) -> dict[str, Quantity]:
    named = {
        "total": Q(later("Sum of the inverse powers"), "U"),
        "G": Q(later("Interpolated irradiation"), r"\hat{G}", WH),
    }
    for i in range(1, count + 1):
        named[f"d{i}"] = Q(later("Distance to station {number}", number=i), f"d_{{{i}}}", "km")
        named[f"G{i}"] = Q(later("Irradiation at station {number}", number=i), f"G_{{{i}}}", WH)
        named[f"u{i}"] = Q(later("Inverse power of distance {number}", number=i), f"u_{{{i}}}")
        named[f"w{i}"] = Q(later("Weight of station {number}", number=i), f"w_{{{i}}}")
    return named


def givens(distances: Numbers, irradiation: Numbers) -> dict[str, float]:
    by_station = {f"d{i}": distance for i, distance in enumerate(distances, 1)}
    return by_station | {f"G{i}": value for i, value in enumerate(irradiation, 1)}


def _sum(terms: list[str], in_a_row: int) -> str:
    rows = (terms[i : i + in_a_row] for i in range(0, len(terms), in_a_row))
    return f" {BREAK} + ".join(" + ".join(row) for row in rows)


def solve(s: Sheet, count: int, power: float) -> None:
    stations = range(1, count + 1)
    for i in stations:
        distance = s[f"d{i}"]
        equation = rf"1/<d{i}>^{{{power:g}}}"
        s.step(f"u{i}", equation, 1 / distance**power, first_power=1 / distance)
    terms = [f"<u{i}>" for i in stations]
    total = s.step("total", _sum(terms, _TERMS_IN_A_ROW + 1), sum(s[f"u{i}"] for i in stations))
    weights = [s.step(f"w{i}", f"<u{i}>/<total>", s[f"u{i}"] / total) for i in stations]
    values = np.array([s[f"G{i}"] for i in stations])
    backwards = globe.inverse_distance_weights([s[f"d{i}"] for i in stations], -power)
    s.step(
        "G",
        _sum([rf"<w{i}>\cdot <G{i}>" for i in stations], _TERMS_IN_A_ROW),
        values @ weights,
        no_weights=values.mean(),
        far_weighs_more=values @ backwards,
    )
