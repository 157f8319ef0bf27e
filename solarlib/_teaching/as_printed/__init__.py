"""The one parser of the forms: from what a problem prints to the library's arguments.

Each error begins with the argument's name. Where a text can mean two things, the error asks.
"""

from solarlib._teaching.as_printed import angles, dates, instants, plain, radiation
from solarlib._teaching.as_printed.plain import Read, Setting

__all__ = ["Read", "Setting", "problem", "read", "read_step", "skylines"]

_BY_NAME = {
    "day": dates.day,
    "months": dates.months,
    "hour_angle": instants.hour_angle,
    "clock_hours": instants.time_of_day,
    "solar_hours": instants.time_of_day,
    "sunshine_hours": instants.sunshine_hours,
    "utc_offset": instants.utc_offset,
    "azimuth": angles.azimuth,
    "direction": angles.azimuth,
}
_TIMES_OF_DAY = "solar", "clock", "sunrise", "sunset", "sunrise_clock", "sunset_clock", "noon"
_BY_UNIT = {
    "°": angles.angle,
    "Wh/m²": radiation.of_a_day,
    "kWh/m²": radiation.of_a_year,
    "W/m²": radiation.irradiance,
}


def read(text: str, setting: Setting) -> Read:
    if setting.is_list:
        return (radiation.of_days if setting.unit == "Wh/m²" else plain.numbers)(text, setting)
    parse = _BY_NAME.get(setting.name) or _BY_UNIT.get(setting.unit) or plain.number
    return parse(text, setting)


def read_step(text: str, key: str, setting: Setting) -> Read:
    """Read the value that a problem gives for the step with this `key`."""
    if key in ("psi", "azimuth"):
        return angles.azimuth(text, setting)
    if key in _TIMES_OF_DAY:
        return instants.time_of_day(text, setting)
    if setting.unit == "h" and (hours := instants.duration(text)):
        return Read(hours)
    return _BY_UNIT.get(setting.unit, plain.number)(text, setting)
