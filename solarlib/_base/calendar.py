"""The 365-day year in which all averages are taken."""

import numpy as np

from solarlib._base.language import later, say

MONTH_NAMES = (
    later("January"), later("February"), later("March"), later("April"), later("May"),
    later("June"), later("July"), later("August"), later("September"), later("October"),
    later("November"), later("December"),
)  # fmt: skip
MONTHS = tuple(name[:3] for name in MONTH_NAMES)
MONTH_LENGTHS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
DAYS = np.arange(1, 366)
JUNE_SOLSTICE, DECEMBER_SOLSTICE = 172, 355
MONTH_OF_DAY = np.repeat(np.arange(12), MONTH_LENGTHS)  # 0 for January
MONTH_STARTS = np.cumsum(MONTH_LENGTHS) - MONTH_LENGTHS  # days before each month


def month_names() -> list[str]:
    """As they are written within a sentence, in the reader's language."""
    return [say(name) for name in MONTH_NAMES]


def short_months() -> list[str]:
    return [name[:3] for name in month_names()]


def month_letters() -> list[str]:
    return [name[0].upper() for name in month_names()]


def month_of(day: float) -> int:
    """0 for January. Day 366 is in December."""
    return int(MONTH_OF_DAY[min(int(day), len(DAYS)) - 1])


def date_of(day: int) -> str:
    """Day 261 is '18 Sep'."""
    month = MONTH_OF_DAY[day - 1]
    return f"{day - MONTH_STARTS[month]} {say(MONTH_NAMES[month])[:3]}"
