"""What the user says about a file: the arguments of `read`, checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._files.radiation import units


@dataclass(frozen=True)
class Options:
    """A column is given as text: its name, or its position from 1."""

    latitude: float | None = None
    column: str | None = None
    unit: units.Unit | None = None
    day_first: bool | None = None
    date: tuple[str, ...] = ()
    time: tuple[str, ...] = ()
    keep: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    header_line: int | None = None
    names: tuple[str, ...] = ()
    # What a form's reader has pointed at: the position from 0 of the "date", the "month" and so on.
    parts: Mapping[str, int] = field(default_factory=dict)


def _texts(value: Any) -> tuple[str, ...]:
    if value is None:
        return ()
    is_several = isinstance(value, list | tuple | set | range | np.ndarray)
    return tuple(map(str, value)) if is_several else (str(value),)


def checked(
    latitude: Any, column: Any, unit: Any, day_first: Any,
    date: Any, time: Any, keep: Any, header: Any,
) -> Options:  # fmt: skip
    given = None if unit is None else units.parse(str(unit))
    if unit is not None and given is None:
        raise InputError(
            "unit",
            "{argument} must be {accepted}, but is {unit!r}.",
            accepted=say(units.ACCEPTED),
            unit=unit,
        )
    if not isinstance(day_first, int | np.bool_ | None) or day_first not in (None, True, False):
        raise InputError(
            "day_first",
            "{argument} must be True or False, but is {day_first!r}.",
            day_first=day_first,
        )
    if len(_texts(date)) > 3:
        raise InputError(
            "date",
            "{argument} must be a column, or [year, month, day], but is {date!r}.",
            date=date,
        )
    if len(_texts(time)) > 2:
        raise InputError(
            "time", "{argument} must be a column, or [hour, minute], but is {time!r}.", time=time
        )
    if not isinstance(keep, Mapping | None):
        raise InputError(
            "keep", "{argument} must be like {'Station': 'Z9'}, but is {keep!r:.80}.", keep=keep
        )
    has_names = isinstance(header, list | tuple)
    return Options(
        latitude=None if latitude is None else checks.one("latitude", latitude),
        column=None if column is None else str(column),
        unit=given,
        day_first=None if day_first is None else bool(day_first),
        date=_texts(date),
        time=_texts(time),
        keep={str(name): _texts(values) for name, values in (keep or {}).items()},
        header_line=None if header is None or has_names else checks.whole("header", header, 1),
        names=_texts(header) if has_names else (),
    )
