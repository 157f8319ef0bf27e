"""The steps of solar geometry: the day, the clock, the sun, and its angle with any mount."""

from solarlib import geometry, rows
from solarlib._base.language import say
from solarlib._base.maths import TINY, arccos, cos, sin
from solarlib._checks.dates import on_the_clock
from solarlib._teaching.exercises import day_steps, irradiance_steps, mount_steps
from solarlib._teaching.exercises.quantities import half_unit
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.exercises.tolerance import SINES_ERROR
from solarlib.mounts import Mount

# The equation of time, in minutes: its steepest change for each degree of M, and what its three
# terms can lose at three figures. They nearly cancel, so both errors can be large beside it.
_STEEPEST_EOT, _EOT_TERMS = 0.48, 0.03


def day_length(s: Sheet) -> None:
    day_steps.declination(s)
    day_steps.sunrise(s)
    hours_of_daylight(s)


def hours_of_daylight(s: Sheet) -> None:
    hours = 2 * abs(s["ws"]) / 15
    s.step("hours", r"\frac{2\,|<ws>|}{15^\circ}", hours, half_day=hours / 2)


def equation_of_time(s: Sheet) -> None:
    day = s["day"]
    season = s.step("M", r"\frac{360^\circ\,(<day> - 81)}{365}", 360 * (day - 81) / 365)
    is_given = "M" in s.given.values
    minutes = geometry._of_the_season(season) if is_given else geometry.equation_of_time(day)
    s.step(
        "EoT", r"9.87\sin(2\cdot <M>) ¶ - 7.53\cos<M> - 1.5\sin<M>", minutes,
        slack=_STEEPEST_EOT * half_unit(season) + _EOT_TERMS, time_sign=-minutes,
    )  # fmt: skip


def other_day(hours: float) -> str:
    return (
        "" if 0 <= hours < 24 else say("That falls on another date, so we add or take away 24 h.")
    )


def solar_time(s: Sheet) -> None:
    equation_of_time(s)
    clock, day, longitude, offset = s["clock"], s["day"], s["longitude"], s["utc_offset"]
    right = geometry.solar_time(clock, day, longitude, offset)
    correction = geometry.equation_of_time(day) / 60
    solar = s.step(
        "solar", r"<clock> - <utc_offset> + \frac{<longitude>}{15^\circ} + \frac{<EoT>}{60}",
        right, other_day(clock - offset + longitude / 15 + correction),
        no_equation_of_time=right - s["EoT"] / 60, time_sign=right - 2 * correction,
        summer_time=geometry.solar_time(clock, day, longitude, offset - 1),
        longitude_sign=geometry.solar_time(clock, day, -longitude, offset),
    )  # fmt: skip
    angle = geometry.hour_angle(solar)
    s.step("omega", r"15^\circ\,(<solar> - 12)", angle, east_west=-angle)


def clock_time(s: Sheet, key: str = "clock") -> None:
    """It follows `equation_of_time`."""
    solar, day, longitude, offset = s["solar"], s["day"], s["longitude"], s["utc_offset"]
    right = geometry.clock_time(solar, day, longitude, offset)
    correction = geometry.equation_of_time(day) / 60
    note = other_day(solar + offset - longitude / 15 - correction)
    s.step(
        key,
        r"<solar> + <utc_offset> - \frac{<longitude>}{15^\circ} - \frac{<EoT>}{60}",
        right,
        say(
            "{other_day} The clock shows {on_the_clock}.",
            other_day=note,
            on_the_clock=on_the_clock(float(right)),
        ).strip(),
        no_equation_of_time=right + correction,
        time_sign=right + 2 * correction,
        summer_time=geometry.clock_time(solar, day, longitude, offset - 1),
        longitude_sign=geometry.clock_time(solar, day, -longitude, offset),
    )


def sun_position(s: Sheet) -> None:
    """It follows the declination."""
    sun = irradiance_steps.sun_vector(s)
    if s.given.values.keys() & {"altitude", "psi"}:
        return
    s.step("altitude", r"90^\circ - \arccos(<cos_z>)", sun.altitude, altitude=sun.zenith)
    from_north = 180 + sun.azimuth if s["latitude"] >= 0 else -sun.azimuth % 360
    s.step("psi", r"\mathrm{atan2}(<s_w>,\ <s_e>)", sun.azimuth, north_azimuth=from_north)


def angle(s: Sheet, key: str = "theta", of: str = "cos_s") -> None:
    # Where the angle is small, a small error in its cosine moves it far.
    rough = [float(arccos(min(s[of] + error, 1))) for error in (-SINES_ERROR, SINES_ERROR)]
    note = say("The sun is behind the plane.") if s[of] < 0 else ""
    # A tracker that faces the sun has a cosine of 1 but for rounding error, and an angle of 0.
    value = 0 if s[of] > 1 - TINY else arccos(s[of])
    s.step(key, rf"\arccos(<{of}>)", value, note, rough=rough)


def incidence(s: Sheet, mount: Mount) -> None:
    day_steps.declination(s)
    sun = irradiance_steps.sun_vector(s)
    mount_steps.orient(s, sun, mount)
    irradiance_steps.scalar_product(s, sun)
    irradiance_steps.beam_ratio(s)
    angle(s)


def row_gap(s: Sheet) -> None:
    latitude, length, tilt = s["latitude"], s["length"], s["tilt"]
    height = s.step("height", r"<length>\sin<tilt>", length * sin(tilt))
    s.step(
        "gap", r"\frac{<height>}{\tan(61^\circ - |<latitude>|)}", rows.gap(latitude, height, 90),
        length_for_height=rows.gap(latitude, length, 90),
    )  # fmt: skip
    pitch_and_land(s)


def pitch_and_land(s: Sheet) -> None:
    length = s["length"]
    pitch = s.step("pitch", r"<length>\cos<tilt> + <gap>", length * cos(s["tilt"]) + s["gap"])
    s.step("land", r"\frac{<pitch>}{<length>}", pitch / length, inverted=length / pitch)
