"""Turn what a reader types into the library's arguments. Each error begins with their name."""

import re
from datetime import date

from solarlib._base import checks
from solarlib._base.calendar import MONTH_LENGTHS, MONTH_NAMES, MONTH_STARTS, month_number
from solarlib._base.language import say
from solarlib._teaching.exercises import reading, units

# Nobody means three decimals of these, so "2.700" and "2,700" are 2700.
_IN_THOUSANDS = ("Wh/m²", "kWh/m²", "W/m²")
_COMPASS = {"latitude": {"n": 1, "s": -1}, "longitude": {"e": 1, "w": -1, "o": -1}}
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NUMERIC_DATE = re.compile(r"(\d\d?)[/-](\d\d?)(?:[/-](\d{4}))?")
_WORDED_DATES = (
    re.compile(
        r"(?P<day>\d\d?)(?:\s+de\s+|[\s/-]*)(?P<month>[^\W\d]+)\.?(?:[\s,/-]+(?:de\s+)?(?P<year>\d{4}))?"
    ),
    re.compile(r"(?P<month>[^\W\d]+)\.?\s*(?P<day>\d\d?)(?:[\s,]+(?P<year>\d{4}))?"),
)


def _not_a_number(name: str, text: str) -> ValueError:
    if not text.strip():
        return ValueError(say("{name} is empty. Type a number.", name=name))
    return ValueError(
        say("{name} must be a number, but is {typed}.", name=name, typed=checks.shown(text))
    )


def number(name: str, text: str, unit: str = "") -> float:
    """With a decimal point or comma, and perhaps a unit, or a point of the compass."""
    digits, sign = text.strip(), 1
    if re.fullmatch(r"\d[^-]*", digits) and digits[-1].lower() in _COMPASS.get(name, ()):
        digits, sign = digits[:-1], _COMPASS[name][digits[-1].lower()]
    if unit not in units.FACTORS:
        digits, unit = digits.removesuffix(unit), ""
    try:
        meanings = [each.value for each in reading.readings(digits, unit)]
    except reading.WrongUnit:
        meanings = []
    if not meanings:
        raise _not_a_number(name, text)
    return sign * (max if unit in _IN_THOUSANDS else min)(meanings, key=abs)


def numbers(name: str, text: str, unit: str = "") -> list[float]:
    """Parted by spaces, lines or semicolons, or by commas that cannot be decimal ones."""
    parts = [part for part in re.split(r",?[\s;]+", text.strip(" \t\r\n[]()")) if part]
    if len(parts) == 1 and parts[0].count(",") > 1:
        parts = parts[0].split(",")
    return [number(name, part, unit) for part in parts]


def _day_of(name: str, text: str, day: int, month: int, year: str | None) -> int | str:
    """With a year it stays a date, since a leap year numbers its days differently."""
    try:
        if year:
            return date(int(year), month, day).isoformat()
        if 1 <= month <= 12 and 1 <= day <= MONTH_LENGTHS[month - 1]:
            return int(MONTH_STARTS[month - 1]) + day
    except ValueError:
        pass
    raise ValueError(
        say(
            "{name} is {typed}, and the calendar has no such date.",
            name=name,
            typed=checks.shown(text),
        )
    )


def day(name: str, text: str) -> int | str:
    """A day's number, or a date in any order that cannot be misread."""
    text = text.strip()
    if text.isdecimal():
        return int(text[:9])
    if _ISO_DATE.fullmatch(text):
        return text
    if numeric := _NUMERIC_DATE.fullmatch(text):
        first, second = int(numeric[1]), int(numeric[2])
        if first != second and 1 <= min(first, second) <= max(first, second) <= 12:
            raise ValueError(
                say(
                    "{name} is {typed}, which can be in {month} or in {other_month}. "
                    "Name the month.",
                    name=name,
                    typed=checks.shown(text),
                    month=say(MONTH_NAMES[second - 1]),
                    other_month=say(MONTH_NAMES[first - 1]),
                )
            )
        return _day_of(name, text, max(first, second), min(first, second), numeric[3])
    for pattern in _WORDED_DATES:
        if (worded := pattern.fullmatch(text)) and (month := month_number(worded["month"])):
            return _day_of(name, text, int(worded["day"]), month, worded["year"])
    raise ValueError(
        say(
            "{name} must be a day number, or a date such as 18 Sep or 2026-09-18, but is {typed}.",
            name=name, typed=checks.shown(text),
        )
    )  # fmt: skip
