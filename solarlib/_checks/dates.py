"""Dates and clock times as the numbers that the equations take. Anything else passes unchanged."""

import re
from collections.abc import Callable
from datetime import date, datetime, time
from typing import Any

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.types import Floats
from solarlib._parsing import clocks

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ].+)?")


def day_numbers(dates: Floats) -> Floats:
    days = dates.astype("datetime64[D]")
    return (days - days.astype("datetime64[Y]")).astype(int) + 1


def _each(read: Callable[[str, Any], Any], name: str, value: Any) -> Any:
    if isinstance(value, int | float):
        return value
    try:
        array = np.asarray(value)
    except ValueError:  # ragged rows, which the check of the numbers names
        return value
    if array.dtype.kind not in "OU":
        return value
    items = [read(name, item) for item in array.ravel().tolist()]
    is_read = all(isinstance(item, int | float) for item in items)
    return np.reshape(items, array.shape) if is_read else value


def _day(name: str, item: Any) -> Any:
    if isinstance(item, str):
        item = _date(name, item)
    if not isinstance(item, date):
        return item
    return item.timetuple().tm_yday if item == item else np.nan  # NaT differs from itself


def _date(name: str, text: str) -> date:
    if not _ISO_DATE.fullmatch(text.strip()):
        raise InputError(
            name,
            "{argument} must be a day number with no quotes, or a date written year first, as in "
            '"2026-09-18", but is {text!r}. Other orders can confuse day and month.',
            text=text[:40],
        )
    try:
        return datetime.fromisoformat(text.strip())
    except ValueError:
        raise InputError(
            name, "{argument} is {text!r}, and the calendar has no such date.", text=text[:40]
        ) from None


def as_days(name: str, value: Any) -> Any:
    """Dates become days of the year. A leap year has 366, so its 1 March is day 61."""
    if getattr(getattr(value, "dtype", None), "kind", "") == "M":
        dates = np.asarray(value)
        if dates.dtype.kind == "M":  # with a time zone they come as objects, in local time
            return np.where(np.isnat(dates), np.nan, day_numbers(dates))
    return _each(_day, name, value)


def _hours(name: str, item: Any) -> Any:
    if isinstance(item, time) and item.tzinfo is None:
        return item.hour + item.minute / 60 + item.second / 3600
    if not isinstance(item, str):
        return item
    hours = clocks.hours(item)
    if hours is None:
        raise InputError(
            name,
            "{argument} must be decimal hours with no quotes, as in 10.5, or a time on the 24-hour "
            'clock, as in "10:30", but is {value!r}.',
            value=item[:40],
        )
    return hours


def as_hours(name: str, value: Any) -> Any:
    """The text "10:30" becomes 10.5."""
    return _each(_hours, name, value)


def on_the_clock(hours: float) -> str:
    """14.53 is '14:32'."""
    whole, minutes = divmod(round(60 * hours), 60)
    return f"{whole % 24}:{minutes:02}"
