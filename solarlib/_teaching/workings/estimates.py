"""The workings that estimate a value: for years to come, or between stations."""

from typing import Any

from solarlib import uncertainty
from solarlib._base.errors import InputError
from solarlib._checks import checks
from solarlib._teaching.exercises import weighting, year_steps
from solarlib._teaching.exercises.quantities import YEARLY
from solarlib._teaching.exercises.sheet import Sheet, Working
from solarlib._teaching.workings import given


@checks.trusted()
def interval(*, mean: float, sigma: float, years: float = 1) -> Working:
    """The 95 % interval and the P90 for the mean of some `years`, from values in kWh/m² a year.

    `mean` and `sigma` are those of single years. The `Working` has "low", "high" and "P90", in
    kWh/m² a year.
    """
    s = given.sheet(locals(), YEARLY)
    if uncertainty.interval(s["mean"], s["sigma"])[0] < 0:
        raise InputError(
            "sigma",
            "{argument} of {sigma:g} is too large for a mean of {mean:g}: a year could then be "
            "negative. Give both in kWh/m².",
            sigma=sigma,
            mean=mean,
        )
    year_steps.forecast(s)
    s.step("low", "<mean> - <half>", s["mean"] - s["half"])
    s.step("high", "<mean> + <half>", s["mean"] + s["half"])
    return given.finished(s, "low", "high", "P90")


def interpolation(*, distances: Any, irradiation: Any, power: float = 2) -> Working:
    """Inverse distance weighting of the stations' `irradiation`, from their `distances` in km.

    Both are lists, with a value for each station. The weights go as 1/distance², and `power`
    replaces the 2. `irradiation` is in Wh/m², as is "G", in which the `Working` ends.
    """
    kilometres = checks.within("distances", checks.sample("distances", distances, 2))
    values = checks.within("irradiation", checks.sample("irradiation", irradiation, 2))
    if len(kilometres) != len(values):
        raise InputError(
            "irradiation",
            "{argument} must hold a value for each of the {distance_count} distances, but "
            "holds {irradiation_count}.",
            distance_count=len(kilometres),
            irradiation_count=len(values),
        )
    s = Sheet(weighting.givens(kilometres, values), weighting.quantities(len(values)))
    weighting.solve(s, len(values), checks.one("power", power))
    return given.finished(s, "G")
