"""The workings that choose or judge the orientation of a fixed generator."""

from typing import Any

import numpy as np

from solarlib import extraterrestrial, geometry, optimum
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTH_OF_DAY
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chain import months as by_month
from solarlib._chain import plausible
from solarlib._checks import checks
from solarlib._checks.ranges import AZIMUTH_OF_A_FIT
from solarlib._parsing.units import DEGREES, PERCENT, WH
from solarlib._teaching.exercises import year_steps
from solarlib._teaching.exercises.quantities import Q, with_unit
from solarlib._teaching.exercises.sheet import Answer, Sheet, Working, table
from solarlib._teaching.workings import given

_LATITUDES_OF_SPAIN = 27, 44
_TILTS = np.arange(91)
_TILTS_SHOWN = range(0, 91, 10)
# It fills the months that were not given, and which count for nothing.
_ANY_CLEARNESS = 0.5
_OF_IDAE = {
    "limit": Q(later("Limit of the loss"), r"P_{max}", PERCENT),
    "loss": Q(later("Loss by orientation and tilt"), "P", PERCENT),
    "factor": Q(later("Irradiation factor"), "FI"),
    "flat_loss": Q(later("Loss of a flat plane"), "P_0", PERCENT),
    "turn_loss": Q(later("Loss by the azimuth alone"), r"P_\alpha", PERCENT),
    "reach": Q(later("Allowed departure, above 15°"), r"\Delta\beta", DEGREES),
    "low_reach": Q(later("Allowed departure, up to 15°"), r"\Delta\beta_0", DEGREES),
    "lowest": Q(later("Lowest tilt allowed"), r"\beta_{min}", DEGREES),
    "highest": Q(later("Highest tilt allowed"), r"\beta_{max}", DEGREES),
}
_OF_A_SEASON = {
    "delta": Q(later("Mean declination"), r"\bar{\delta}", DEGREES),
    "noon_tilt": Q(later("Tilt that faces the noon sun"), r"\beta_{noon}", DEGREES),
    "beta_opt": Q(later("Optimal tilt, by the course's rule"), r"\beta_{opt}", DEGREES),
    "best": Q(later("Best tilt for these data"), r"\beta_{best}", DEGREES),
    "Gd": Q(later("Daily global at that tilt"), r"G_d(\beta_{best})", WH),
}


def shortcut(*, latitude: float, irradiation: float, tilt: float, azimuth: float = 0) -> Working:
    """Yearly effective irradiation from G_d,a(0), as in the course's exercises 4 and 5.

    It takes the arguments of `yearly_shortcut`. The `Working` ends in "Gefd" in Wh/m² a day, and
    "Gefa" in kWh/m² a year.
    """
    s = given.sheet(locals())
    checked = optimum.yearly_shortcut(**s.values)
    s.values["yearly_mean"] = s["irradiation"]
    with checks.trusted():
        year_steps.shortcut(s)
    return given.finished(s, "Gefa", "Gefd", "beta_opt", "Gopt", doubt=" ".join(checked.notes))


def _idae_loss(s: Sheet) -> None:
    from_tilt = r"1.2\cdot 10^{-4}\,(<tilt:bare> - <beta_opt:bare>)^2"
    if s["tilt"] <= optimum._IDAE_LOW_TILT:
        equation, note = rf"100\cdot {from_tilt}", say("Up to 15° the azimuth does not count.")
    else:
        equation, note = rf"100\,[{from_tilt} ¶ + 3.5\cdot 10^{{-5}}\cdot <azimuth:bare>^2]", ""
    loss = optimum._idae_loss(s["beta_opt"], s["tilt"], s["azimuth"])
    s.step("loss", equation, loss, note)
    s.step("factor", r"1 - \frac{<loss>}{100}", 1 - s["loss"] / 100)


def _idae_ranges(s: Sheet) -> list[tuple[float, float]]:
    """The tilts within the limit. The formula jumps at 15°, so there can be two ranges."""
    best, low_tilt, ranges = s["beta_opt"], optimum._IDAE_LOW_TILT, []
    equation = r"\sqrt{\frac{<limit>}{100\cdot 1.2\cdot 10^{-4}}}"
    reach = s.step("low_reach", equation, optimum._idae_reach(s["limit"]))
    if best - reach <= low_tilt and best + reach >= 0:
        ranges.append((max(best - reach, 0), min(best + reach, low_tilt)))
    turned = optimum._idae_azimuth_loss(s["azimuth"])
    is_too_much = turned > s["limit"]
    note = say("This alone is over the limit, so no tilt above 15° will do.") if is_too_much else ""
    s.step("turn_loss", r"100\cdot 3.5\cdot 10^{-5}\cdot <azimuth:bare>^2", turned, note)
    if is_too_much:
        return ranges
    equation = r"\sqrt{\frac{<limit> - <turn_loss>}{100\cdot 1.2\cdot 10^{-4}}}"
    reach = s.step("reach", equation, optimum._idae_reach(s["limit"] - turned))
    if best + reach > low_tilt:
        low, high = max(best - reach, low_tilt), min(best + reach, 90)
        if ranges and ranges[0][1] == low:
            low = ranges.pop()[0]
        ranges.append((low, high))
    return ranges


def _allowed_tilts(s: Sheet) -> Answer:
    ranges = _idae_ranges(s)
    texts = [
        say("from {low} to {high}", low=with_unit(low, DEGREES), high=with_unit(high, DEGREES))
        for low, high in ranges
    ]
    if ranges:
        note = say("Each departure is counted both ways from the optimal tilt, in its own range.")
        s.step("lowest", "", ranges[0][0], note)
        gap = say("Some tilts between these two are over the limit.") if len(ranges) > 1 else ""
        s.step("highest", "", ranges[-1][1], gap)
    name = say("Tilts that lose {limit:g} % at most", limit=s["limit"])
    return Answer(name, "", "; ".join(texts) or say("none"))


@checks.trusted()
def idae(
    *, latitude: float, tilt: float | None = None, azimuth: float = 0, limit: float = 10
) -> Working:
    """The loss by orientation and tilt of IDAE and HE5, and the tilts that a `limit` allows.

    The angles are those of `optimum.idae_loss`, and `limit` is in per cent. With a `tilt`, the
    `Working` has its "loss" in per cent. If any tilt is allowed, it ends in the "lowest" and the
    "highest", in degrees.
    """
    s = given.sheet(given.without_absent(locals(), "tilt"), _OF_IDAE, azimuth=AZIMUTH_OF_A_FIT)
    s.step("beta_opt", r"|<latitude>| - 10^\circ", abs(s["latitude"]) - 10)
    of_the_tilt: list[str | Answer] = []
    if "tilt" in s.values:
        _idae_loss(s)
        verdict = say("met") if s["loss"] <= s["limit"] else say("not met")
        of_the_tilt = ["loss", Answer(say("Limit of {limit:g} %", limit=s["limit"]), "", verdict)]
    flat = optimum._idae_loss(s["beta_opt"], 0, 0)
    s.step("flat_loss", r"100\cdot 1.2\cdot 10^{-4}\cdot <beta_opt:bare>^2", flat)
    allowed = _allowed_tilts(s)
    south, north = _LATITUDES_OF_SPAIN
    doubt = say("**This formula was fitted for Spain,** from 27° to 44° of latitude.")
    is_like_spain = south <= abs(s["latitude"]) <= north
    answers = *of_the_tilt, "factor", allowed, "flat_loss", "beta_opt"
    return given.finished(s, *answers, doubt="" if is_like_spain else doubt)


def _facing(s: Sheet, key: str) -> Answer:
    """A negative tilt leans towards the pole."""
    is_south = (s[key] > 0) == (s["latitude"] >= 0)
    text = with_unit(abs(s[key]), DEGREES)
    if s[key]:
        text = say(
            "{tilt}, facing {side}", tilt=text, side=say("south") if is_south else say("north")
        )
    return Answer(s.quantity(key).name, s.quantity(key).symbol, text, key)


def _noon_tilt(s: Sheet, is_chosen: Floats) -> None:
    mean = geometry.declination(DAYS[is_chosen[MONTH_OF_DAY]]).mean()
    s.step("delta", "", round(mean, 9), say("It is the mean over all the days of those months."))
    tilt = s["latitude"] - s["delta"]
    equation = "<latitude> - <delta>"
    if s["latitude"] < 0:
        tilt, equation = -tilt, "<delta> - <latitude>"
    note = say("This is geometry alone. It leaves out the other hours, and the diffuse light.")
    if tilt > 90:
        raise InputError(
            "months", "{argument} have almost no sun at that latitude, so no tilt is the best."
        )
    if tilt < 0:
        note += " " + say("A negative tilt leans towards the pole.")
    s.step("noon_tilt", equation, tilt, note)


def _twelve_means(latitude: float, months: Any, irradiation: Any) -> Any:
    """Means for the chosen months alone stand in the order in which those were given."""
    labels = np.ravel(np.array(months, dtype=object))
    places = [int(by_month.chosen(label).argmax()) for label in labels]
    is_plain = isinstance(irradiation, list | tuple | np.ndarray | int | float)
    if not is_plain or checks.numbers("irradiation", irradiation).size == 12:
        return irradiation
    if np.size(irradiation) != len(places):
        raise InputError(
            "irradiation",
            "{argument} must hold one mean for each of the months, or all twelve, but holds "
            "{count}.",
            count=np.size(irradiation),
        )
    limits = extraterrestrial.monthly_mean(latitude)
    given_means = np.ravel(checks.within("irradiation", irradiation))
    plausible.check_unit(given_means, limits[places])
    plausible.check_days(given_means, limits[places])
    means = _ANY_CLEARNESS * limits
    means[places] = given_means
    return means


def _search(s: Sheet, months: Any, irradiation: Any) -> None:
    means = _twelve_means(s["latitude"], months, irradiation)
    found = optimum.orientation_map(
        latitude=s["latitude"],
        irradiation=means,
        tilts=_TILTS,
        azimuths=[0, 180],
        months=months,
        method="course",
    )
    daily = 1000 * found.incident_kwh / MONTH_LENGTHS[by_month.chosen(months)].sum()
    if not daily.any():
        raise InputError(
            "irradiation", "The irradiation is 0 in those months, so no tilt is the best."
        )
    tilt, side = np.unravel_index(daily.argmax(), daily.shape)
    rows = [[f"{each}°", f"{daily[each, side]:.0f}"] for each in _TILTS_SHOWN]
    lead = say(
        "**The search.** Each tilt goes through the whole chain, with Hay's sky and a reflectance "
        "of 0.2. These are the mean days, before losses."
    )
    s.say_next(f"{lead}\n\n{table([say('Tilt'), WH], rows)}")
    s.step("best", "", -tilt if side else tilt, say("The search goes degree by degree."))
    s.step("Gd", "", daily.max())


@checks.trusted()
def best_tilt(*, latitude: float, months: Any = None, irradiation: Any = None) -> Working:
    """The best tilt for some `months`, such as [12] or [6, 7, 8], at a `latitude` in degrees.

    With no `months`, it is for the whole year, and also has the course's "beta_opt".

    The `Working` has the "noon_tilt", which faces the mean sun at noon. With an `irradiation`, it
    also has the "best" tilt by a search, and the daily "Gd" on it in Wh/m². `irradiation` is what
    `simulate` takes, or one mean for each of the `months`. A negative tilt faces the pole.
    """
    s = given.sheet({"latitude": latitude}, _OF_A_SEASON)
    is_chosen = by_month.chosen(months)
    months = np.arange(1, 13) if months is None else months
    _noon_tilt(s, is_chosen)
    if is_chosen.all():
        year_steps.optimal_tilt(s)
    by_rule = "beta_opt", _facing(s, "noon_tilt")
    if irradiation is None:
        return given.finished(s, *by_rule)
    _search(s, months, irradiation)
    return given.finished(s, _facing(s, "best"), "Gd", *by_rule)
