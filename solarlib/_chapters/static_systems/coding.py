"""Chapter 6's exercise in code: a year on a fixed plane, which ends the chain."""

from collections.abc import Sequence

from solarlib._base.language import later
from solarlib._chapters.shared.coding import STEP_HOURS, YEARS, daily_sum, yearly_kwh
from solarlib._teaching.coding.task import Task
from solarlib.extraterrestrial import MEAN_DAYS
from solarlib.mounts import Fixed


def _daily(latitude: float, means: Sequence[float], tilt: float, azimuth: float) -> list[float]:
    months = zip(MEAN_DAYS, means, strict=True)
    return [daily_sum(latitude, day, mean, Fixed(tilt, azimuth)) for day, mean in months]


def yearly_on_plane(latitude: float, means: Sequence[float], tilt: float, azimuth: float) -> float:
    return yearly_kwh(_daily(latitude, means, tilt, azimuth))


TASKS = (
    Task(
        "C.12",
        later("A year on a roof"),
        later(
            "Write `yearly_on_plane(latitude, means, tilt, azimuth)`. From a list of the twelve "
            "$G_{d,m}(0)$ in Wh/m², it returns the year's incident irradiation on a fixed plane, "
            "in kWh/m². Add up each mean day in steps of ten minutes, as in exercise C.11. Then "
            "try it on a real site: `sl.simulate`, by the course's method, should agree within 1 "
            "%. It differs a little because it rescales each day's profile."
        ),
        later(
            "The mean days are in `sl.extraterrestrial.MEAN_DAYS`. Make a list of the twelve daily "
            "sums on the plane, and hand it to `yearly_total`."
        ),
        yearly_on_plane,
        "kWh/m²",
        YEARS,
        ("yearly_total", "on_plane"),
        {
            later(
                "The irradiances are only added. Multiply each by its step, a sixth of an hour."
            ): (lambda *given: yearly_on_plane(*given) / STEP_HOURS),
            later("That is the sum of twelve days. Multiply each by the days of its month."): (
                lambda *given: sum(_daily(*given)) / 1000
            ),
            later("The months have the same weight. Weight each by its own number of days."): (
                lambda *given: sum(_daily(*given)) / 12 * 365 / 1000
            ),
        },
    ),
)
