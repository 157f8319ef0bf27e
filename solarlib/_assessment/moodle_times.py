"""The times in Moodle's reports, which are in words, or as a spreadsheet has saved them again."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from solarlib._assessment.tables import Cell, plain
from solarlib._parsing import clocks
from solarlib._parsing.dates import month_number

_CLOCK = re.compile(r"(\d\d?:\d\d(?::\d\d)?)(?:\.\d+)?( ?[ap]\.? ?m\b)?")


@dataclass(frozen=True)
class Time:
    """`month` is text if we do not know its name. `may_swap` is for a date such as 3/4/2026."""

    year: int
    month: int | str
    day: int
    second: int
    may_swap: bool = False

    @property
    def fingerprint(self) -> object:
        """What stays the same when a spreadsheet saves it again."""
        return self.year, frozenset({self.month, self.day}), self.second // 60


def read(cell: Cell) -> Time | None:
    """Read "31 de diciembre de 2026  11:41", "December 31 2026 1:41 PM" or "31/12/2026 11:41"."""
    text = plain(cell)
    clock = _CLOCK.search(text)
    if not clock or (hours := clocks.hours(clock[1] + (clock[2] or ""))) is None:
        return None
    second = round(3600 * hours)
    date = text.replace(clock[0], " ")
    numbers, words = list(map(int, re.findall(r"\d+", date))), re.findall(r"[^\W\d]{3,}", date)
    if len(numbers) == 3 and numbers[0] > 31:
        return Time(numbers[0] % 100, numbers[1], numbers[2], second)
    if len(numbers) == 3:
        return Time(numbers[2] % 100, numbers[1], numbers[0], second, may_swap=True)
    if len(numbers) != 2 or not words:
        return None
    day, year = numbers if numbers[0] <= 31 else numbers[::-1]
    return Time(
        year % 100, next(filter(None, map(month_number, words)), " ".join(words)), day, second
    )


def readings(times: Sequence[Time | None]) -> list[tuple[tuple[int, ...], ...]]:
    """Give each time as a key to sort by, under two opposite readings of what the file leaves open.

    Those are whether 3/4 is in March or in April, and the order of months whose names we do not
    know. Two attempts are surely in order only if both readings agree.
    """
    known = [each for each in times if each]
    numeric = [(int(each.month), each.day) for each in known if each.may_swap]
    may_be_day_first = all(month <= 12 for month, _ in numeric)
    may_be_month_first = all(day <= 12 for _, day in numeric)
    has_unknown = any(isinstance(each.month, str) for each in known)
    names = sorted({str(each.month) for each in known})

    def key(time: Time, is_second: bool) -> tuple[int, ...]:
        if has_unknown:
            return (
                time.year,
                names.index(str(time.month)) * (-1 if is_second else 1),
                time.day,
                time.second,
            )
        is_swapped = time.may_swap and (may_be_month_first if is_second else not may_be_day_first)
        month, day = (time.day, int(time.month)) if is_swapped else (int(time.month), time.day)
        return time.year, month, day, time.second

    return [(key(each, False), key(each, True)) if each else () for each in times]
