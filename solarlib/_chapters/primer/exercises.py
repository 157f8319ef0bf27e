"""Exercises of the geometry primer."""

import numpy as np

from solarlib import data, geometry
from solarlib._base.calendar import MONTH_NAMES, MONTH_STARTS
from solarlib._base.language import later, say
from solarlib._base.maths import arccos, cos, sin
from solarlib._chapters.shared.givens import any_instant, place
from solarlib._checks.dates import on_the_clock
from solarlib._parsing.units import DEGREES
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


def _noon_sun(latitude: float, day: int) -> Data:
    return {"day": day, "noon_altitude": round(90 - latitude + float(geometry.declination(day)), 1)}


@define(
    "P.6",
    later("Where am I?"),
    "practice",
    later(
        "On <day> the sun stands due south at noon, at an altitude of <noon_altitude>. Find the "
        "declination and the latitude, with north positive."
    ),
    hint=later(
        r"At noon the zenith angle is $|\phi - \delta|$. A sun to the south has $\phi > \delta$."
    ),
    conclusion=later("A sun to the north would give the other solution, on the other side of δ."),
    data=lambda: _noon_sun(43.4, 305),
    vary=lambda draw: _noon_sun(draw.between(28, 60, 0.1), draw.between(1, 365)),
    answers=("delta", "latitude"),
    quantities={
        "noon_altitude": Q(later("Altitude at noon"), r"\gamma_{noon}", DEGREES),
        "zenith": Q(later("Zenith angle"), r"\theta_{zs}", DEGREES),
    },
)
def _latitude(s: Sheet) -> None:
    day_steps.declination(s)
    altitude = s["noon_altitude"]
    s.step("zenith", r"90^\circ - <noon_altitude>", 90 - altitude, altitude=altitude)
    s.step("latitude", "<zenith> + <delta>", s["zenith"] + s["delta"])


@define(
    "P.7",
    later("Which two days?"),
    "practice",
    later(
        "On which two days of the year is the declination <delta>? Give each as $d_n$, with the "
        "decimals that the formula gives. Take first the one in which the declination is rising."
    ),
    hint=later(r"Solve (P.1) for its angle $x$. The angle $180^\circ - x$ has the same sine."),
    conclusion=later(
        "Round each to the nearest day. The two lie equally far from the June solstice, day 172."
    ),
    data={"delta": 15},
    vary=lambda draw: {"delta": draw.pick((-1, 1)) * draw.between(4, 20, 0.1)},
    answers=("rising", "falling"),
    quantities={
        "angle": Q(later("Angle since the March equinox"), "x", DEGREES),
        "rising": Q(later("Day on which it is rising"), "d_1"),
        "falling": Q(later("Day on which it is falling"), "d_2"),
    },
)
def _days(s: Sheet) -> None:
    share = s["delta"] / 23.45
    angle = s.step(
        "angle", r"\arcsin\frac{<delta>}{23.45^\circ}", np.degrees(np.arcsin(share)),
        in_radians=np.arcsin(share),
    )  # fmt: skip
    note = say("In Cooper's formula, 284 days ahead is the same as 81 days behind.")
    rising, falling = (81 + 365 * each / 360 for each in (angle, 180 - angle))
    s.step("rising", r"81 + \frac{365}{360^\circ}\cdot <angle>", rising, note)
    s.step("falling", r"81 + \frac{365}{360^\circ}\,(180^\circ - <angle>)", falling)


@define(
    "P.8",
    later("When does the sun clear the hill?"),
    "practice",
    later(
        "A site at <latitude> sees the morning sun only once it is <altitude> high. On a day with "
        r"$\delta$ = <delta>, at what hour angle and solar time is that?"
    ),
    hint=later(
        r"Put $\cos\theta_{zs} = \sin\gamma_s$ in the sun's equation, and solve for $\cos\omega$. "
        "The morning is negative."
    ),
    conclusion=later("The sun is at that altitude again as long after noon."),
    data={"latitude": 42, "delta": -10, "altitude": 18},
    vary=lambda draw: {
        "latitude": draw.between(28, 45),
        "delta": draw.between(-15, 10),
        "altitude": draw.between(14, 22),
    },
    answers=("omega", "solar"),
    quantities={"cos_w": Q(later("Cosine of the hour angle"), r"\cos\omega")},
)
def _hour(s: Sheet) -> None:
    latitude, delta = s["latitude"], s["delta"]
    cosine = (sin(s["altitude"]) - sin(delta) * sin(latitude)) / (cos(delta) * cos(latitude))
    equation = r"\frac{\sin<altitude> - \sin<delta>\sin<latitude>}{\cos<delta>\cos<latitude>}"
    s.step("cos_w", equation, cosine)
    s.step("omega", r"-\arccos(<cos_w>)", -arccos(s["cos_w"]), in_radians=-np.arccos(s["cos_w"]))
    s.step("solar", r"12 + \frac{<omega>}{15^\circ}", 12 + s["omega"] / 15)
