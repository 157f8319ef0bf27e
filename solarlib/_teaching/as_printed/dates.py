"""Days and months, by their numbers or in words."""

import re
from calendar import monthrange
from datetime import date

from solarlib._base.calendar import MONTH_NAMES, MONTH_STARTS, date_of, month_names
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._parsing import dates
from solarlib._parsing.dates import month_number
from solarlib._parsing.words import simplified
from solarlib._teaching.as_printed import plain
from solarlib._teaching.as_printed.plain import Read, Setting
from solarlib.extraterrestrial import MEAN_DAYS

# Words that a problem puts round a day or a month, and that add nothing.
_PADDING = re.compile(
    r"\b(dia|day|medio|promedio|representativo|caracteristico|tipico|juliano|mean|average|mes(es)?|"
    r"months?|the|of|on|in|el|del|en|numero|number)\b|'s\b|^(dn|n|d) ?=|"
    r"(?<=\d)(st|nd|rd|th|(\.?°|e?ro|er|[dtmvn]o)(?= ?[a-z]))"
)
# In the northern hemisphere. On day 81 Cooper's declination is 0, and on day 264 it is nearest.
_SEASONS = {
    "spring|primavera": (81, [3, 4, 5]),
    "summer|verano": (172, [6, 7, 8]),
    "autumn|fall|otono": (264, [9, 10, 11]),
    "winter|invierno": (355, [12, 1, 2]),
}
_LEAP_YEAR = 2000
_TURNING_POINT = re.compile(r"\b(solstic(e|io)|equinox|equinoccios?)\b")
_WHOLE_YEAR = ("year", "whole year", "all year", "ano", "todo ano", "anual")


def _exists(year: int, month: int, day: int) -> bool:
    has_year = not year or year in dates.YEARS
    return has_year and 1 <= month <= 12 and 1 <= day <= monthrange(year or _LEAP_YEAR, month)[1]


def _date(name: str, text: str, words: str) -> int | str:
    """Read a date in any order that cannot be misread.

    With a year it stays a date, since a leap year numbers its days differently.
    """
    orders = (dates.parts(words, day_first, needs_year=False) for day_first in (True, False))
    written = [parts for parts in dict.fromkeys(orders) if parts]
    real, typed = [parts for parts in written if _exists(*parts)], plain.quoted(text)
    if not written:
        raise InputError(
            name,
            "{argument} must be a day number, a date such as 18 Sep, or a month, but is {typed}.",
            typed=typed,
        )
    if not real:
        raise InputError(
            name, "{argument} is {typed}, and the calendar has no such date.", typed=typed
        )
    if len(real) > 1:
        first, second = (say(MONTH_NAMES[month - 1]) for _, month, _ in real)
        raise InputError(
            name,
            "{argument} is {typed}, which can be in {month} or in {other_month}. Name the month.",
            [
                f"{day} {say(MONTH_NAMES[month - 1])} {year or ''}".strip()
                for year, month, day in real
            ],
            typed=typed,
            month=first,
            other_month=second,
        )
    [(year, month, day)] = real
    if year:
        return date(year, month, day).isoformat()
    if (month, day) == (2, 29):
        raise InputError(name, "{argument} is in a leap year, so add its year.")
    return int(MONTH_STARTS[month - 1]) + day


def _bare(text: str) -> str:
    words = " ".join(_PADDING.sub(" ", simplified(text)).split())
    words = re.sub(r"^(primero|first)\b", "1", re.sub(r"^(a )?(mediados|mid)\b", "15", words))
    return words.removeprefix("de ").strip(" .")


def _season(words: str, text: str, setting: Setting) -> tuple[int, list[int]] | None:
    """Its solstice or equinox, and its months, in the hemisphere of the form's latitude."""
    seasons = list(_SEASONS.values())
    for place, names in enumerate(_SEASONS):
        if not re.fullmatch(names, words):
            continue
        latitude = setting.value_of("latitude")
        if latitude is None:
            raise InputError(
                setting.name,
                "{argument} is {typed}, which depends on the hemisphere. Name its month.",
                typed=plain.quoted(text),
            )
        return seasons[(place + 2) % 4 if latitude < 0 else place]
    return None


def _turning_point(words: str, text: str, setting: Setting) -> int | None:
    """A solstice or an equinox, by its season or its month. Any equinox is that of March."""
    which = _bare(_TURNING_POINT.sub("", words))
    if not which and "equino" in words:
        which = "march"
    if season := _season(which, text, setting):
        return season[0]
    by_month = {months[0]: day for day, months in _SEASONS.values()}
    return by_month.get(month_number(which) or 0)


def day(text: str, setting: Setting) -> Read:
    words = _bare(text)
    if words.isdecimal():
        return Read(int(words[:9]))
    if month := month_number(words):
        number = MEAN_DAYS[month - 1]
        return Read(number, say("its mean day is {day} ({date})", day=number, date=date_of(number)))
    is_turning = _TURNING_POINT.search(words)
    value = (is_turning and _turning_point(words, text, setting)) or _date(
        setting.name, text, words
    )
    if isinstance(value, str):  # with a year, the working counts it
        return Read(value)
    return Read(value, say("day {number} ({date})", number=value, date=date_of(value)))


def _month(word: str) -> int | None:
    return int(word) if word.isdecimal() and 1 <= int(word[:3]) <= 12 else month_number(word)


def _listed_months(words: str) -> list[int]:
    """Such as "june july" or "november to february". It is empty if a word names no month."""
    words = re.sub(r"\b(y|and|from|desde)\b|[,;]", " ", words)
    found: list[int] = []
    for part in re.sub(r"\s*(\b(a|to|hasta)\b|-)\s*", "-", words).split():
        ends = [month for word in part.split("-") if (month := _month(word))]
        if len(ends) != part.count("-") + 1 or len(ends) > 2:
            return []
        count = (ends[-1] - ends[0]) % 12 + 1
        found += [(ends[0] - 1 + place) % 12 + 1 for place in range(count)]
    return list(dict.fromkeys(found))


def months(text: str, setting: Setting) -> Read:
    words = _bare(text)
    if words in _WHOLE_YEAR:
        return Read([*range(1, 13)])
    if season := _season(words, text, setting):
        return Read(season[1], ", ".join(month_names()[month - 1] for month in season[1]))
    if re.search(r"\d", words) and any(map(month_number, re.findall(r"[^\W\d]+", words))):
        raise InputError(
            setting.name,
            "{argument} is {typed}, which looks like a date. Name whole months, with no numbers.",
            typed=plain.quoted(text),
        )
    if listed := _listed_months(words):
        return Read(listed)
    raise InputError(
        setting.name,
        "{argument} must be a month, a season, or a run such as “April to September”, but is "
        "{typed}.",
        typed=plain.quoted(text),
    )
