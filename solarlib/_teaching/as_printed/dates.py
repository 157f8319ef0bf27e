"""Days and months, by their numbers or in words."""

import re
from datetime import date

from solarlib._base.calendar import (
    MONTH_LENGTHS,
    MONTH_NAMES,
    MONTH_STARTS,
    date_of,
    month_names,
    month_number,
)
from solarlib._base.language import say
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
_TURNING_POINT = re.compile(r"\b(solstic(e|io)|equinox|equinoccios?)\b")
_WHOLE_YEAR = ("year", "whole year", "all year", "ano", "todo ano", "anual")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NUMERIC_DATE = re.compile(r"(\d\d?)[/.-](\d\d?)(?:[/.-](\d{4}|\d\d))?")
_WORDED_DATES = (
    re.compile(
        r"(?P<day>\d\d?)(?:\s+de\s+|[\s/-]*)(?P<month>[^\W\d]+)\.?(?:[\s,/-]+(?:de\s+)?(?P<year>\d{4}))?"
    ),
    re.compile(r"(?P<month>[^\W\d]+)\.?\s*(?P<day>\d\d?)(?:[\s,]+(?P<year>\d{4}))?"),
)


def _day_of(name: str, text: str, day: int, month: int, year: str | None) -> int | str:
    """With a year it stays a date, since a leap year numbers its days differently."""
    if (day, month, year) == (29, 2, None):
        raise ValueError(say("{name} is in a leap year, so add its year.", name=name))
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
            typed=plain.quoted(text),
        )
    )


def _date(name: str, text: str, words: str) -> int | str:
    """A date in any order that cannot be misread."""
    if _ISO_DATE.fullmatch(words):
        year, month, day = words.split("-")
        return _day_of(name, text, int(day), int(month), year)
    if numeric := _NUMERIC_DATE.fullmatch(words):
        first, second = int(numeric[1]), int(numeric[2])
        if first != second and 1 <= min(first, second) <= max(first, second) <= 12:
            raise ValueError(
                say(
                    "{name} is {typed}, which can be in {month} or in {other_month}. "
                    "Name the month.",
                    name=name,
                    typed=plain.quoted(text),
                    month=say(MONTH_NAMES[second - 1]),
                    other_month=say(MONTH_NAMES[first - 1]),
                )
            )
        year = numeric[3] and ("20" + numeric[3])[-4:]
        return _day_of(name, text, max(first, second), min(first, second), year)
    for pattern in _WORDED_DATES:
        if (worded := pattern.fullmatch(words)) and (named := month_number(worded["month"])):
            return _day_of(name, text, int(worded["day"]), named, worded["year"])
    raise ValueError(
        say(
            "{name} must be a day number, a date such as 18 Sep, or a month, but is {typed}.",
            name=name, typed=plain.quoted(text),
        )
    )  # fmt: skip


def _bare(text: str) -> str:
    words = " ".join(_PADDING.sub(" ", plain.simplified(text)).split())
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
            raise ValueError(
                say(
                    "{name} is {typed}, which depends on the hemisphere. Name its month.",
                    name=setting.name, typed=plain.quoted(text),
                )
            )  # fmt: skip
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
        raise ValueError(
            say(
                "{name} is {typed}, which looks like a date. Name whole months, with no numbers.",
                name=setting.name, typed=plain.quoted(text),
            )
        )  # fmt: skip
    if listed := _listed_months(words):
        return Read(listed)
    raise ValueError(
        say(
            "{name} must be a month, a season, or a run such as “April to September”, but is "
            "{typed}.",
            name=setting.name, typed=plain.quoted(text),
        )
    )  # fmt: skip
