"""Exercises of the geometry primer."""

from solarlib import data
from solarlib._base.calendar import MONTH_NAMES, MONTH_STARTS
from solarlib._base.language import later, say
from solarlib._chapters.shared.givens import any_instant, place
from solarlib._checks.dates import on_the_clock
from solarlib._teaching.exercises import day_steps, geometry_steps, irradiance_steps
from solarlib._teaching.exercises.definition import Data, define
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet

_SPANISH_SITES = ("Seville", "Linares", "Aranjuez", "Tudela", "Manacor")


define(
    "P.1",
    later("How long is the day?"),
    "warm-up",
    later(
        "Find the declination, the sunrise angle and the length of the day at <site> (<latitude>) "
        "on <day>."
    ),
    hint=later("Work in that order. The Earth turns 15° an hour, and the day has two halves."),
    data=lambda: {**place("De Bilt"), "day": 355},
    vary=lambda draw: {**place(draw.site()), "day": draw.between(1, 365)},
    answers=("delta", "ws", "hours"),
)(geometry_steps.day_length)


def _spanish_clock(name: str, day: int, hour: int) -> Data:
    return {"site": name, "longitude": data.site(name).longitude, "day": day, "clock": hour}


@define(
    "P.2",
    later("From the clock to the sun"),
    "practice",
    later(
        "In summer, clocks in mainland Spain and Majorca run 2 h ahead of UTC. At <site>, "
        "longitude <longitude> (east is positive), the clock shows <clock> on <day>. Find the "
        "solar time, in decimal hours, and the hour angle."
    ),
    hint=later(
        "Go back to UTC, add 4 minutes for each degree east, then add the equation of time."
    ),
    conclusion=later("A clock is a poor guide to the sun: here they differ by more than an hour."),
    data=lambda: _spanish_clock("Seville", 199, 12),
    vary=lambda draw: _spanish_clock(
        draw.pick(_SPANISH_SITES), draw.between(95, 290), draw.between(8, 12)
    ),
    answers=("solar", "omega"),
)
def _solar_time(s: Sheet) -> None:
    s.values["utc_offset"] = 2
    geometry_steps.solar_time(s)


@define(
    "P.3",
    later("Where is the sun?"),
    "practice",
    later("Find the sun's altitude and azimuth at <site> (<latitude>), <hour_angle> on <day>."),
    hint=later(
        "Find the three parts of the sun vector. The azimuth is measured from the equator's side."
    ),
    data=lambda: {**place("Sydney"), "day": 172, "hour_angle": -45},
    vary=any_instant,
    answers=("altitude", "psi"),
)
def _sun_position(s: Sheet) -> None:
    day_steps.declination(s)
    geometry_steps.sun_position(s)


@define(
    "P.4",
    later("The sun on a roof"),
    "practice",
    later(
        "A roof at <site> (<latitude>) is tilted <tilt> and faces <azimuth>. Find the angle of "
        "incidence <hour_angle> on <day>."
    ),
    hint=later(
        "Take the scalar product of the sun vector and the roof's normal. West is positive."
    ),
    data=lambda: {**place("Toulouse"), "day": 105, "hour_angle": 30, "tilt": 35, "azimuth": -20},
    vary=lambda draw: (
        any_instant(draw) | {"tilt": draw.between(15, 60, 5), "azimuth": draw.between(-60, 60, 10)}
    ),
    answers=("theta",),
)
def _incidence(s: Sheet) -> None:
    day_steps.declination(s)
    irradiance_steps.cos_incidence(s)
    geometry_steps.angle(s)


def _spanish_date(name: str, month: int, date: int) -> Data:
    longitude = data.site(name).longitude
    return {**place(name), "longitude": longitude, "month": MONTH_NAMES[month - 1], "date": date}


@define(
    "P.5",
    later("Sunrise by the clock"),
    "practice",
    later(
        "At <site> (<latitude>, longitude <longitude>), clocks run 2 h ahead of UTC on <date> "
        "<month>. What do they show at solar noon, and at sunrise? Give decimal hours, or hours "
        "and minutes."
    ),
    hint=later(
        r"Turn the date into $d_n$ first. The sun rises $|\omega_s|/15^\circ$ hours before noon."
    ),
    conclusion=later(
        "An almanac gives a sunrise a few minutes earlier, because the air bends the rays."
    ),
    data=lambda: _spanish_date("Seville", 10, 12),
    vary=lambda draw: _spanish_date(
        draw.pick(_SPANISH_SITES), draw.between(4, 10), draw.between(1, 24)
    ),
    answers=("noon", "sunrise"),
    quantities={
        "date": Q(later("Day of the month"), "d"),
        "noon": Q(later("Clock time at solar noon"), "t_{noon}", "h"),
        "sunrise": Q(later("Clock time at sunrise"), "t_{sunrise}", "h"),
    },
)
def _sunrise(s: Sheet) -> None:
    before = int(MONTH_STARTS[MONTH_NAMES.index(s["month"])])
    s.values |= {"utc_offset": 2, "solar": 12}
    s.step("day", f"{before} + <date>", before + s["date"])
    s.values["day"] = before + s["date"]  # a count, which no rounding changes
    geometry_steps.equation_of_time(s)
    geometry_steps.clock_time(s, "noon")
    day_steps.declination(s)
    day_steps.sunrise(s)
    sunrise = s["noon"] + s["ws"] / 15
    note = say("The clock shows {on_the_clock}.", on_the_clock=on_the_clock(sunrise))
    s.step("sunrise", r"<noon> + \frac{<ws>}{15^\circ}", sunrise, note)
