"""The workings of solar geometry."""

from typing import Any

from solarlib import extraterrestrial, geometry
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import TINY, tan
from solarlib._checks import checks
from solarlib._checks.dates import on_the_clock
from solarlib._parsing.units import DEGREES
from solarlib._teaching.exercises import day_steps, geometry_steps, irradiance_steps
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Answer, Sheet, Working
from solarlib._teaching.workings import given
from solarlib.mounts import Fixed, Mount

# Western China and western Alaska keep clocks some 3 h ahead of their longitude.
_FURTHEST_CLOCK_HOURS = 3.6
# The forms start with Spain's summer time. Between these longitudes no other clock is at UTC+2.
_CANARIES_WEST, _MAINLAND_WEST, _MAINLAND_EAST = -19, -10, 5
_SUMMER_LEAD = 2
_SUMMER_TIME_DAYS = 84, 305  # the earliest start and the latest end
_QUANTITIES = {
    "sunrise": Q(later("Sunrise, in solar time"), "t_{sunrise}", "h"),
    "sunset": Q(later("Sunset, in solar time"), "t_{sunset}", "h"),
    "noon": Q(later("Solar noon, on the clock"), "t_{noon,clock}", "h"),
    "sunrise_clock": Q(later("Sunrise, on the clock"), "t_{sunrise,clock}", "h"),
    "sunset_clock": Q(later("Sunset, on the clock"), "t_{sunset,clock}", "h"),
    "psi_sunrise": Q(later("Azimuth of sunrise"), r"\psi_{sunrise}", DEGREES),
    "psi_sunset": Q(later("Azimuth of sunset"), r"\psi_{sunset}", DEGREES),
    "noon_altitude": Q(later("Altitude at noon"), r"\gamma_{noon}", DEGREES),
    "leaves": Q(later("Hour angle at which the sun leaves the plane"), r"\omega_p", DEGREES),
    "zenith": Q(later("Zenith angle"), r"\theta_{zs}", DEGREES),
    "height": Q(later("Height of the object"), "h", "m"),
    "shadow": Q(later("Length of the shadow"), r"\ell", "m"),
}


def _is_summer_time_misplaced(s: Sheet) -> bool:
    if s["utc_offset"] != _SUMMER_LEAD or not _CANARIES_WEST <= s["longitude"] <= _MAINLAND_EAST:
        return False
    first, last = _SUMMER_TIME_DAYS
    return s["longitude"] < _MAINLAND_WEST or not first <= s["day"] <= last


def _doubt_of_zone(s: Sheet) -> str:
    if _is_summer_time_misplaced(s):
        return say(
            "**Check the clock.** Mainland Spain is 2 h ahead of UTC only from late March to late "
            "October, and 1 h ahead in winter. For the Canary Islands, take one hour less."
        )
    ahead = (s["utc_offset"] - s["longitude"] / 15 + 12) % 24 - 12
    if abs(ahead) <= _FURTHEST_CLOCK_HOURS:
        return ""
    return say(
        "**Check the signs.** This clock is {hours:.1f} h away from the time of its longitude. "
        "West of Greenwich the longitude is negative, and in the Americas so is the clock's lead "
        "over UTC.",
        hours=abs(ahead),
    )


@checks.trusted()
def declination(*, day: Any, method: str = "cooper") -> Working:
    """What depends on the day alone: the declination, the eccentricity and the equation of time.

    It takes the arguments of `geometry.declination`. The `Working` has "delta" in degrees, "eps0",
    and "EoT" in minutes.
    """
    s = given.sheet(locals())
    day_steps.declination(s)
    day_steps.eccentricity(s)
    geometry_steps.equation_of_time(s)
    return given.finished(s, "delta", "eps0", "EoT")


def _sunrise_and_sunset(s: Sheet) -> None:
    note = say("It is that of the sun's centre, with no refraction.")
    s.step("sunrise", r"12 + \frac{<ws>}{15^\circ}", 12 + s["ws"] / 15, note)
    s.step("sunset", r"12 - \frac{<ws>}{15^\circ}", 12 - s["ws"] / 15)
    sign = "" if s["latitude"] < 0 else "-"
    at_sunrise = geometry.sunrise_angle(s["latitude"], s["delta"])  # even if another is given
    s.step(
        "psi_sunrise",
        rf"-\arccos\left({sign}\frac{{\sin<delta>}}{{\cos<latitude>}}\right)",
        geometry.sun(s["latitude"], s["delta"], at_sunrise).azimuth,
        say("It is counted from the equator's side, and east is negative."),
    )
    s.step("psi_sunset", "-<psi_sunrise>", -s["psi_sunrise"])


def _on_the_clock(s: Sheet) -> None:
    geometry_steps.equation_of_time(s)
    s.values["solar"] = 12
    geometry_steps.clock_time(s, "noon")
    if "sunrise" not in s.values:
        return
    for key, sign, hours in (("sunrise", "-", -s["hours"] / 2), ("sunset", "+", s["hours"] / 2)):
        time = s["noon"] + hours
        note = geometry_steps.other_day(time)
        s.step(f"{key}_clock", rf"<noon> {sign} \frac{{<hours>}}{{2}}", time % 24, note)


def _air_mass_and_shadow(s: Sheet) -> None:
    s.step("AM", r"\frac{1}{<cos_z>}", extraterrestrial.air_mass(s["zenith"]))
    note = say("Of an upright object {height:g} m high, on level ground.", height=s["height"])
    s.step("shadow", r"\frac{<height>}{\tan<altitude>}", s["height"] / tan(s["altitude"]), note)


@checks.trusted()
def sun(
    *, latitude: float, day: Any, hour_angle: float = 0, height: float = 1,
    longitude: float | None = None, utc_offset: float | None = None, method: str = "cooper",
) -> Working:  # fmt: skip
    """The day's length, sunrise and sunset, and the sun's position, air mass and shadow.

    `latitude` and `hour_angle` are in degrees, `day` is a day of the year or a date, and `height`
    is that of the object that casts the shadow, in m. With the `longitude` and `utc_offset` of
    `solar_time`, the times are given on the clock too. `method` is that of `geometry.declination`.

    The `Working` has "hours" of daylight, and "sunrise" and "sunset" in solar hours if the day has
    them. The "altitude" and the azimuth "psi" are in degrees. With the sun up, it has the air mass
    "AM", and the "shadow" in m. Above the atmosphere, "B00" is in W/m² and "B0d" in Wh/m².
    """
    s = given.sheet(given.without_absent(locals(), "longitude", "utc_offset"), _QUANTITIES)
    has_clock = "longitude" in s.values
    if has_clock != ("utc_offset" in s.values):
        lacking = "utc_offset" if has_clock else "longitude"
        raise InputError(
            lacking,
            "{argument} is needed too, for times on the clock. For solar times alone, give "
            "neither the longitude nor the clock's lead.",
        )
    geometry_steps.day_length(s)
    if 0 < round(s["hours"], 6) < 24:
        _sunrise_and_sunset(s)
    if has_clock:
        _on_the_clock(s)
    at_noon = geometry.sun(s["latitude"], s["delta"], 0).altitude
    s.step("noon_altitude", r"90^\circ - |<latitude> - <delta>|", at_noon)
    side = (
        say("with the sun to the south")
        if s["latitude"] > s["delta"]
        else say("with the sun to the north")
    )
    noon_side = Answer(say("At noon"), "", side, "noon_altitude_side")
    geometry_steps.sun_position(s)
    s.step("zenith", r"90^\circ - <altitude>", 90 - s["altitude"])
    if s["cos_z"] > TINY:
        _air_mass_and_shadow(s)
    day_steps.eccentricity(s)
    irradiance_steps.extraterrestrial_irradiance(s)
    day_steps.daily_extraterrestrial(s)
    time = on_the_clock(12 + s["hour_angle"] / 15)
    instant = Answer(say("The rest are at this solar time"), "", time)
    return given.finished(
        s, "delta", "hours", "sunrise", "sunset", "sunrise_clock", "noon", "sunset_clock",
        "psi_sunrise", "psi_sunset", "noon_altitude", noon_side, "B0d", instant, "altitude",
        "zenith", "psi", "AM", "shadow", "B00",
        doubt=_doubt_of_zone(s) if has_clock else "",
    )  # fmt: skip


@checks.trusted()
def solar_time(*, clock_hours: Any, day: Any, longitude: float, utc_offset: float) -> Working:
    """From the clock to solar time and the hour angle.

    It takes the arguments of `geometry.solar_time`. The `Working` has the "solar" time in hours,
    and the hour angle "omega" in degrees.
    """
    s = given.sheet(locals())
    s.values["clock"] = s["clock_hours"]
    geometry_steps.solar_time(s)
    return given.finished(s, "solar", "omega", doubt=_doubt_of_zone(s))


@checks.trusted()
def clock_time(*, solar_hours: Any, day: Any, longitude: float, utc_offset: float) -> Working:
    """From solar time to the clock. Solar noon is `solar_hours=12`.

    It takes the arguments of `geometry.clock_time`. The `Working` ends in "clock", in hours.
    """
    s = given.sheet(locals())
    s.values["solar"] = s["solar_hours"]
    geometry_steps.equation_of_time(s)
    geometry_steps.clock_time(s)
    return given.finished(s, "clock", doubt=_doubt_of_zone(s))


def _sunset_on_the_plane(s: Sheet) -> None:
    """By (P.12), a plane that faces the equator has the sunset of another latitude."""
    day_steps.sunrise(s)
    sign, way = ("+", 1) if s["latitude"] < 0 else ("-", -1)
    own = -geometry.sunrise_angle(s["latitude"] + way * s["tilt"], s["delta"])
    equation = rf"\min(-<ws>, ¶ \arccos(-\tan(<latitude> {sign} <tilt>)\tan<delta>))"
    note = say("It reaches the plane as long before noon.")
    s.step("leaves", equation if 0 < own < 180 else "", min(-s["ws"], own), note)


@checks.trusted()
def incidence(
    *, latitude: float, day: Any, hour_angle: float, mount: Mount, method: str = "cooper"
) -> Working:
    """The angle of incidence on any mount, while the sun is up.

    `mount` is a `Fixed` or a tracker, and the rest is as in `sun`. The `Working` has the angle
    "theta" in degrees, and "Rb", the beam on the generator over that on the horizontal. For a fixed
    plane that faces the equator, "leaves" is the hour angle at which the sun leaves it.
    """
    s = given.sheet(locals(), _QUANTITIES)
    given.require_sun_above(s, 0)
    geometry_steps.incidence(s, s["mount"])
    if isinstance(mount, Fixed) and not mount.azimuth:
        _sunset_on_the_plane(s)
        s.steps.sort(key=lambda step: step.key == "theta")  # the working ends in its answer
    return given.finished(s, "theta", "cos_s", "Rb", "tilt", "azimuth", "leaves")
