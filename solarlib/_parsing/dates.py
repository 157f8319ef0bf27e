"""The grammar of a date, in figures or with its month's name."""

import re
from datetime import date, timedelta
from functools import lru_cache

from solarlib._base.calendar import MONTH_NAMES
from solarlib._parsing.words import simplified

Parts = tuple[int, int, int]  # year, month and day. The year or the day is 0 if it is not given

YEARS = range(1801, 2200)
_CENTURY_TURN = 70  # a year of two digits is in the 1900s from here on
_WEEKDAY = re.compile(
    r"(mon|tue|wed|thu|fri|sat|sun|lun|mar(?=tes|\.?,? \d\d?[-/])"
    r"|mi[eé]|jue|vie|s[aá]b|dom)[a-zé]*\.?,? +",
    re.I,
)
# English, Spanish, Catalan and Galician, with no accents.
_YEARS = (
    " ".join(MONTH_NAMES).lower(),
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gener febrer marc abril maig juny juliol agost setembre octubre novembre desembre",
    "xaneiro febreiro marzo abril maio xuno xullo agosto setembro outubro novembro decembro",
)
_MONTH_NUMBERS = {
    name[:length]: number
    for names in _YEARS
    for number, name in enumerate(names.split(), 1)
    for length in (3, 4, None)
} | {"setiembre": 9}


def month_number(text: str) -> int | None:
    """Read a month's name: 'Sept.', 'SEPTIEMBRE' and 'set' are 9. Any other text gives None."""
    return _MONTH_NUMBERS.get(simplified(text).strip(" ."))


def without_weekday(text: str) -> str:
    start = _WEEKDAY.match(text)
    return text[start.end() :] if start else text


def full_year(year: int) -> int:
    return year + (2000 if year < _CENTURY_TURN else 1900) if 0 <= year < 100 else year


def _packed(digits: str) -> Parts | None:
    """Read 20240311, 202403, or 2024071 with the day of the year."""
    if len(digits) in (6, 8):
        return int(digits[:4]), int(digits[4:6]), int(digits[6:] or 0)
    if len(digits) != 7 or int(digits[:4]) not in YEARS or not 1 <= int(digits[4:]) <= 366:
        return None
    day = date(int(digits[:4]), 1, 1) + timedelta(int(digits[4:]) - 1)
    return day.year, day.month, day.day


def _with_named_month(month: int, figures: list[int], needs_year: bool) -> Parts | None:
    if len(figures) == 1 and figures[0] <= 31 and not needs_year:
        return 0, month, figures[0]
    if len(figures) not in (1, 2):
        return None
    *days, year = sorted(figures) if figures[0] > 31 else figures
    return full_year(year), month, days[0] if days else 0


def _in_figures(figures: list[int], day_first: bool, needs_year: bool) -> Parts | None:
    first, second, *third = figures
    if first > 31:
        return full_year(first), second, third[0] if third else 0
    if not third and second > 31:
        return second, first, 0
    if not third and needs_year:
        return None
    month, day = (second, first) if day_first else (first, second)
    return full_year(third[0]) if third else 0, month, day


@lru_cache(4096)
def parts(text: str, day_first: bool, needs_year: bool) -> Parts | None:
    """Take a date apart. It is None for what is not one, and may name a day that does not exist.

    A file's date `needs_year`, so its "Mar 24" is March of 2024. In a problem, that is 24 March.
    """
    text = re.sub(r"^(\d{6,8})[.,]0+$", r"\1", simplified(without_weekday(text)))
    if text.isdecimal():
        return _packed(text)
    figures = [int(digits) for digits in re.findall(r"\d{1,4}", text)]
    if re.fullmatch(r"\d{1,4}([-/.]\d{1,4}){1,2}", text):
        return _in_figures(figures, day_first, needs_year)
    words = [word for word in re.findall("[a-z]+", text) if word != "de"]
    month = month_number(words[0]) if len(words) == 1 else None
    is_whole = re.fullmatch(r"\w[-\w /.,']*", text)
    return _with_named_month(month, figures, needs_year) if month and is_whole else None
