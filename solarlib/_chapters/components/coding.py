"""Chapter 3's exercise in code: the diffuse part of a mean day."""

from collections.abc import Callable
from typing import Any

from solarlib import decomposition, extraterrestrial
from solarlib._base.language import later
from solarlib._chapters.shared.coding import INSTANTS, irradiation_at
from solarlib._teaching.coding.task import Task

_PAST_THE_LINES_END = {"latitude": 40, "day": 161, "irradiation": irradiation_at(40, 161, 0.9)}


def _diffuse(fraction: Callable[..., Any], latitude: float, day: int, irradiation: float) -> float:
    limit = extraterrestrial.daily_irradiation(latitude, day)
    return float(irradiation * fraction(extraterrestrial.clearness_index(irradiation, limit)))


def daily_diffuse(latitude: float, day: int, irradiation: float) -> float:
    return _diffuse(decomposition.page, latitude, day, irradiation)


TASKS = (
    Task(
        "C.8",
        later("The diffuse part"),
        later(
            "Write `daily_diffuse(latitude, day, irradiation)`. It takes a month's mean day and "
            "its $G_{d,m}(0)$, and returns $D_{d,m}(0)$, both in Wh/m², by (2.10), (3.6) and "
            "(3.5). The diffuse fraction must never fall below 0. From here on, you may take it "
            "that the sun rises and sets."
        ),
        later("Three lines will do: the clearness index, the fraction, and the product."),
        daily_diffuse,
        "Wh/m²",
        [*INSTANTS, _PAST_THE_LINES_END],
        ("daily_extraterrestrial",),
        {
            later("That is the diffuse fraction. Multiply it by the irradiation."): (
                lambda *given: daily_diffuse(*given) / given[-1]
            ),
            later("That is the beam. Return the diffuse."): (
                lambda *given: given[-1] - daily_diffuse(*given)
            ),
            later("That is the correlation for single days. A monthly mean takes Page's line."): (
                lambda *given: _diffuse(decomposition.collares_pereira, *given)
            ),
            later("Page's line has gone negative. Hold the fraction at 0, with max."): (
                lambda *given: _diffuse(lambda clearness: 1 - 1.13 * clearness, *given)
            ),
        },
    ),
)
