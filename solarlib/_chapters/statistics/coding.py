"""Chapter 1's exercise in code: from twelve means to a year."""

from collections.abc import Sequence

from solarlib._base.language import later
from solarlib._chapters.shared.coding import YEARS, yearly_kwh
from solarlib._teaching.coding.task import Task


def yearly_total(means: Sequence[float]) -> float:
    return yearly_kwh(means)


TASKS = (
    Task(
        "C.5",
        later("From twelve means to a year"),
        later(
            "A mean times the number of values gives back their sum. Write `yearly_total(means)`. "
            "It takes a list of the twelve monthly means of the daily solar energy, in Wh/m², "
            "January first. It returns the total of a year of 365 days, in kWh/m²."
        ),
        later("Make a list of the lengths of the months. `zip(means, lengths)` gives the pairs."),
        yearly_total,
        "kWh/m²",
        YEARS,
        slips={
            later("The months have the same weight. Weight each by its own number of days."): (
                lambda means: sum(means) / 12 * 365 / 1000
            ),
            later("Every month has 30 days here. Give each its own number."): (
                lambda means: sum(means) * 30 / 1000
            ),
            later("Each mean is for one day. Multiply it by the days of its month."): (
                lambda means: sum(means) / 1000
            ),
            later("February has 29 days here. Give it 28."): (
                lambda means: yearly_total(means) + means[1] / 1000
            ),
        },
    ),
)
