"""The instant of a problem, as an hour angle: from a time of day, an interval, or words."""

import re
from dataclasses import replace
from typing import Any

from solarlib import geometry
from solarlib._base.calendar import MONTH_LENGTHS, month_of
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._checks.dates import as_days, on_the_clock
from solarlib._parsing.units import DEGREES
from solarlib._parsing.words import simplified
from solarlib._teaching.as_printed import angles, plain
from solarlib._teaching.as_printed.plain import Read, Setting, shown
from solarlib._teaching.exercises.quantities import with_unit
from solarlib._teaching.workings.sun import solar_time

_COUNTS = (
    "an?|one|una?", "two|dos", "three|tres", "four|cuatro", "five|cinco", "six|seis",
    "seven|siete", "eight|ocho", "nine|nueve", "ten|diez", "eleven|once", "twelve|doce",
)  # fmt: skip


def _minutes_from_the_hour(found: re.Match[str]) -> str:
    """Turn "las 9 y 15" or "las 10 menos 20" into a time in digits."""
    hour, minutes = int(found[1]), int(found[3])
    if found[2] == "menos":
        hour, minutes = hour - 1 or 12, 60 - minutes
    return f"{hour}:{minutes:02}"


# Applied in turn, they leave digits, units and a few English words.
_TO_DIGITS: tuple[tuple[str, Any], ...] = (
    (r"half an hour|media hora", "0.5 h"),
    (r"^hora y media", "1.5 h"),
    *((rf"\b({words}) (?=ho[ur])", f"{count} ") for count, words in enumerate(_COUNTS, 1)),
    *(
        (rf"(?<=\bla )({words})\b|(?<=\blas )({words})\b", f"{count}")
        for count, words in enumerate(_COUNTS, 1)
    ),
    (r"(?<![a-z])(horas?|hours?|hr?s|hr|h|o'clock)\b\.?| en punto", "h"),
    (r"(?<![a-z])(minutos?|minutes?|mins)\b", "min"),
    (r"(\d) ?h (y media|and a half)", r"\1.5 h"),
    (r"\by media\b", "y 30"),
    (r"\b(y|menos) cuarto\b", r"\1 15"),
    (r"^(?:a )?las? (\d\d?) (y|menos) ([0-5]?\d)(?: ?min)?(?![\d:])", _minutes_from_the_hour),
    (r"^(a )?(las )?12(:00)? ?(h )?(m\.?|noon|del (medio ?)?dia)$", "12:00"),
    (r"^(\d\d?)[.,](\d\d)(?= ?[ap]\.? ?m)", r"\1:\2"),
    (r"(?<=h) (y|and) (?=\d+ ?min)", " "),
    (r"\b(antes|before)( del?)?( (la|el|the))?\b", "before"),
    (r"\b(despues|tras|after|past)( del?)?( (la|el|the))?\b", "after"),
    (r"medio ?dia|midday", "noon"),
    (r"amanecer|\borto\b|salida del? sol|\balba\b|dawn", "sunrise"),
    (r"ocaso|atardecer|anochecer|puesta del? sol|dusk", "sunset"),
    # "Las 12 de la mañana" is noon, where 12 am is midnight.
    (r"(?<![\d:])(12(?::\d\d)?) ?(h )?de la manana", r"\1 pm"),
    (r"(?<![\d:])(12(?::\d\d)?) ?(h )?de la noche", r"\1 am"),
    (r"(?<=\d) ?(h )?(de la (manana|madrugada)|in the morning)", " am"),
    (r"(?<=\d) ?(h )?(de la (tarde|noche)|in the (afternoon|evening))", " pm"),
    (r"\b(las?|el)\b|^(at|al|a|de|desde|entre|from|between)\b", " "),
)
# China has a CST too. There the working warns that the clock does not fit the longitude.
_NAMED_ZONES = {
    "cet": 1, "cest": 2, "est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6,
    "pst": -8, "pdt": -7,
}  # fmt: skip
_CENTRAL_EUROPEAN_LONGITUDES, _SOUTH_OF_EUROPE = (-10, 25), 35
_SUMMER_TIME = range(84, 305)  # the days on which it may be in force
_ZONE = re.compile(
    rf"\b(?:at |en )?(?:(?:utc|gmt)\b ?([+-] ?[\d:.,]+)?|(?:{'|'.join(_NAMED_ZONES)})\b)"
)
_SOLAR = re.compile(r"\b(hora |tiempo )?solar(es)?( time| verdader[oa])?\b|\btsv\b")
_CLOCK = re.compile(r"\b(hora )?(oficial|civil|local|legal)( time)?\b|del reloj|(on the )?clock\b")
_FROM_AN_EVENT = re.compile(r"(?:(.+) (before|after) )?(noon|sunrise|sunset)")
_INTERVAL = re.compile(r"(\d[^-]*?) ?(?:-| to | a | y | and | hasta ) ?(\d[^-]*)")
_MINUTES_OR_DECIMALS = re.compile(r"([01]?\d|2[0-3])[.,]([0-5]\d) ?h?")
_HOUR_AND_MINUTES_OR_TWO_HOURS = re.compile(r"(\d\d?) (?:y|and) ([0-5]?\d)")
# A bare number in this span may be an hour of the day, unless it is a whole or a half hour's angle.
_DAYLIGHT_HOURS, _HALF_AN_HOUR = (6, 19), 7.5
_HAS_TIME_UNIT = re.compile(r"[\d ](h|min|[ap]\.? ?m\.?)(?![a-z])|:")


def _in_digits(words: str) -> str:
    for pattern, replacement in _TO_DIGITS:
        words = re.sub(pattern, replacement, " ".join(words.split()))
    return " ".join(words.split()).strip(" ,")


def _hours(words: str) -> float | None:
    """Such as "2 h", "90 min", "10:30" or "3 pm"."""
    return min(plain.meanings(words, "h"), key=abs, default=None)


def duration(words: str) -> float | None:
    """In hours, from such as "una hora" or "90 min"."""
    digits = _in_digits(words)
    return _hours(digits) if _HAS_TIME_UNIT.search(digits) else None


def _not_an_instant(name: str, text: str) -> InputError:
    return InputError(
        name,
        "{argument} must be an angle such as −30°, a solar time such as 10:00, or words such as "
        "“2 h before noon”, but is {typed}.",
        typed=plain.quoted(text),
    )


def _require_clear_summer_time(text: str, setting: Setting) -> None:
    """Spain's zone is called GMT+1 all year, although its clocks are 2 h ahead in summer."""
    if not re.fullmatch(r"(utc|gmt) ?\+ ?0?1(:00)?", simplified(text)):
        return
    longitude, latitude, day = map(setting.value_of, ("longitude", "latitude", "day"))
    if longitude is None or day is None or (latitude is not None and latitude < _SOUTH_OF_EUROPE):
        return
    west, east = _CENTRAL_EUROPEAN_LONGITUDES
    if west <= longitude <= east and int(checks.one("day", as_days("day", day))) in _SUMMER_TIME:
        raise InputError(
            setting.name,
            "{argument} is {typed}, on a day of Europe's summer time. If the clock is on summer "
            "time, 2 h ahead of UTC, write “CEST”. If it is 1 h ahead, write “CET”.",
            typed=plain.quoted(text),
        )


def utc_offset(text: str, setting: Setting) -> Read:
    """Such as 2, "UTC−5", "+5:30", or the zone's meridian."""
    if re.search(r"[°º]", text):
        meridian = angles.angle(text, Setting("longitude", DEGREES)).value
        arithmetic = f"{with_unit(meridian, DEGREES)}/15° = {with_unit(meridian / 15, 'h')}"
        said = say("{arithmetic}, with no summer time", arithmetic=arithmetic)
        return Read(meridian / 15, said)
    if (zone := simplified(text)) in _NAMED_ZONES:
        return Read(_NAMED_ZONES[zone], f"UTC{_NAMED_ZONES[zone]:+}".replace("-", "−"))
    _require_clear_summer_time(text, setting)
    digits = re.sub(r"utc|gmt|\s", "", simplified(text))
    digits = re.sub(r"[.,](?=30$|45$)", ":", digits)  # no zone is 3.3 h from UTC
    hours = _hours(digits.lstrip("+-") or "0") if text.strip() else None
    if hours is None:
        raise plain.not_a_number(setting.name, text)
    return Read(-hours if digits.startswith("-") else hours)


def _require_clear_minutes(words: str, text: str, setting: Setting) -> None:
    """ "10.30" is half past ten to many, and 10:18 as a decimal."""
    if (found := _MINUTES_OR_DECIMALS.fullmatch(words)) and int(found[2]):
        decimal = on_the_clock(float(f"{found[1]}.{found[2]}"))
        raise plain.two_meanings(setting.name, text, f"{found[1]}:{found[2]}", decimal)


def time_of_day(text: str, setting: Setting) -> Read:
    words = _in_digits(_CLOCK.sub("", _SOLAR.sub("", simplified(text))))
    if setting.name == "solar_hours" and words.endswith(("noon", "°")):
        read = hour_angle(text, Setting(setting.name, DEGREES))
        hours = 12 + read.value / 15
        return Read(hours, f"12 + ({shown(read.value)}°)/15° = {with_unit(hours, 'h')}")
    _require_clear_minutes(words, text, setting)
    hours = 12.0 if words == "noon" else _hours(words)
    if hours is None:
        raise InputError(
            setting.name,
            "{argument} must be a time such as 10:30, but is {typed}.",
            typed=plain.quoted(text),
        )
    return Read(hours)


def _sunrise_angle(setting: Setting) -> float:
    latitude = checks.one("latitude", setting.value_of("latitude"))
    declination = geometry.declination(
        setting.value_of("day"), setting.value_of("method") or "cooper"
    )
    return float(geometry.sunrise_angle(latitude, declination))


def _from_an_event(hours: float, event: str, setting: Setting) -> Read:
    turn = f"15°·({shown(hours)} h)"
    if event == "noon":
        return Read(15 * hours + 0.0, f"ω = {turn} = {with_unit(15 * hours, DEGREES)}")
    sunrise = _sunrise_angle(setting)
    if not -180 < round(sunrise, 6) < 0:
        raise InputError(
            setting.name, "{argument} cannot be counted from there: that day has no sunrise."
        )
    start, symbol = (sunrise, "ωs") if event == "sunrise" else (-sunrise, "−ωs")
    angle = start + 15 * hours
    return Read(
        angle,
        f"ωs = −arccos(−tan φ·tan δ) = {with_unit(sunrise, DEGREES)}; "
        f"ω = {symbol} + {turn} = {with_unit(angle, DEGREES)}",
    )


def _from_solar_time(hours: float) -> Read:
    angle = float(geometry.hour_angle(hours))
    arithmetic = f"ω = 15°·({shown(hours)} − 12) = {with_unit(angle, DEGREES)}"
    return Read(angle, say("in solar time, {arithmetic}", arithmetic=arithmetic))


def _from_the_clock(hours: float, zone: float | None, setting: Setting) -> Read:
    longitude = setting.value_of("longitude")
    offset: Any = setting.value_of("utc_offset")
    if None not in (zone, offset) and zone != offset:
        raise InputError("utc_offset", "{argument} differs from the zone written with the time.")
    if offset is None:
        offset = zone
    for name, value in (("longitude", longitude), ("utc_offset", offset)):
        if value is None:
            raise InputError(
                name,
                "{argument} is needed for a time on the clock. If the time is solar, write it like "
                "“10:00 solar”.",
            )
    day = setting.value_of("day")
    steps = solar_time(clock_hours=hours, day=day, longitude=longitude, utc_offset=offset)
    said = say(
        "{time} is taken on the clock, and the next steps turn it into ω = {angle}",
        time=on_the_clock(hours), angle=with_unit(steps["omega"], DEGREES),
    )  # fmt: skip
    return Read(steps["omega"], said, steps, utc_offset=zone)


def _require_a_time_of_day(hours: float, text: str, setting: Setting) -> None:
    """ "10 h" is ten o'clock, since ten hours from noon is night. "2 h" is not so clear."""
    half_day = -_sunrise_angle(setting) / 15
    if hours >= 12 or (hours > half_day and 12 - hours < half_day):
        return
    raise InputError(
        setting.name,
        "{argument} is {typed}, which can be a time of day or a distance from noon. Write "
        "“{time}”, “{hours:g} h before noon” or “{hours:g} h after noon”.",
        typed=plain.quoted(text),
        time=on_the_clock(hours),
        hours=hours,
    )


def _span(words: str) -> tuple[float, float] | None:
    """The middle and the length of a time or an interval, in hours."""
    if not (ends := _INTERVAL.fullmatch(words)):
        hours = _hours(words)
        return None if hours is None else (hours, 0)
    first, last = _hours(ends[1]), _hours(ends[2])
    if first is None or last is None:
        return None
    # In "1 to 2 pm", the start is in the afternoon too.
    if re.search(r"p\.? ?m", ends[2]) and "m" not in ends[1] and first + 12 < last:
        first += 12
    return ((first + last) / 2, last - first) if first < last <= 24 else None


def _in_degrees(text: str, setting: Setting) -> Read:
    try:
        read = angles.angle(text, setting)
    except ValueError:
        raise _not_an_instant(setting.name, text) from None
    first, last = _DAYLIGHT_HOURS
    clock = _MINUTES_OR_DECIMALS.fullmatch(text)
    if clock and first <= read.value <= last + 2:
        angle = plain.unmistakable(read.value, "") + DEGREES
        raise plain.two_meanings(setting.name, text, f"{clock[1]}:{clock[2]}", angle)
    if text[-1].isdigit() and first <= read.value <= last and read.value % _HALF_AN_HOUR:
        advice = say("it is taken as degrees after noon. If it is a time, write it like 10:30")
        return Read(read.value, advice, is_doubtful=True)
    return read


def sunshine_hours(text: str, setting: Setting) -> Read:
    """A month's total is shared over its days."""
    total = re.fullmatch(r"(.*?) ?(/|al |por |a |per )(mes|month)", simplified(text))
    hours = _hours(_in_digits(total[1] if total else simplified(text)))
    if hours is None:
        raise plain.not_a_number(setting.name, text)
    if not total and hours <= 24:
        return Read(hours)
    day = checks.one("day", setting.value_of("day"))
    days = int(MONTH_LENGTHS[month_of(day)])
    arithmetic = f"{shown(hours)} / {days} = {with_unit(hours / days, 'h')}"
    said = say("as a monthly total, {arithmetic} a day", arithmetic=arithmetic)
    return Read(hours / days, said, is_doubtful=not total)


def hour_angle(text: str, setting: Setting) -> Read:
    words = simplified(text).replace("(", " ").replace(")", " ")
    zone, is_solar, is_clock = _ZONE.search(words), _SOLAR.search(words), _CLOCK.search(words)
    is_dated = bool(re.match(r"(a las?|at) \d", words) or zone or is_solar or is_clock)
    words = _in_digits(_CLOCK.sub("", _SOLAR.sub("", _ZONE.sub("", words))))
    if event := _FROM_AN_EVENT.fullmatch(words):
        hours = _hours(event[1]) if event[1] else 0
        if hours is None or hours < 0 or (event[1] and not _HAS_TIME_UNIT.search(event[1])):
            raise _not_an_instant(setting.name, text)
        if not (zone or is_clock):
            return _from_an_event(-hours if event[2] == "before" else hours, event[3], setting)
        if words != "noon":
            raise _not_an_instant(setting.name, text)
        words = "12:00"
    if not (is_dated or _HAS_TIME_UNIT.search(words) or _INTERVAL.fullmatch(words)):
        return _in_degrees(text, setting)
    _require_clear_minutes(words, text, setting)
    pair = _HOUR_AND_MINUTES_OR_TWO_HOURS.fullmatch(words)
    if pair and not re.search("entre|between", text.lower()):
        first, second = pair.groups()
        raise plain.two_meanings(setting.name, text, f"{first}:{second:0>2}", f"{first}-{second} h")
    if not (span := _span(words)) or abs(span[0]) > 24:
        raise _not_an_instant(setting.name, text)
    middle, length = span
    if words.startswith(("+", "-")):
        return _from_an_event(middle, "noon", setting)
    if not (is_dated or length or re.search(r":|[ap]\.? ?m|h ?\d", words)):
        _require_a_time_of_day(middle, text, setting)
    has_clock = zone or is_clock or setting.other("longitude") or setting.other("utc_offset")
    if has_clock and not is_solar:
        offset = (
            utc_offset(zone[0].removeprefix("at ").removeprefix("en "), setting) if zone else None
        )
        read = _from_the_clock(middle, offset.value if offset else None, setting)
        if not (zone or is_clock):  # the longitude may be left from an earlier problem
            advice = say("If the time is solar, write it like “10:00 solar”")
            read = replace(read, conversion=f"{read.conversion}. {advice}", is_doubtful=True)
    else:
        read = _from_solar_time(middle)
    if not length:
        return read
    said = say("its middle is {time}; {rest}", time=on_the_clock(middle), rest=read.conversion)
    return replace(read, conversion=said, hours=length)
