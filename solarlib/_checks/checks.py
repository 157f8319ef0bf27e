"""Argument checks, whose errors name the argument, the value and what is accepted."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import combinations
from typing import Any, TypeVar

import numpy as np

from solarlib._base.errors import Argument, InputError
from solarlib._base.language import joined, say
from solarlib._base.types import Floats
from solarlib._checks.ranges import HUGE, NIGHT_OFFSET, RANGES, Range

T = TypeVar("T")

_LONGEST_SHOWN = 80
_IS_TRUSTED = ContextVar("is_trusted", default=False)


@contextmanager
def trusted() -> Iterator[None]:
    """Inside it the equations take what they are given, as when a student's slip is followed.

    It silences `@checked` alone. The functions of this module always check.
    """
    token = _IS_TRUSTED.set(True)
    try:
        yield
    finally:
        _IS_TRUSTED.reset(token)


def is_trusted() -> bool:
    return _IS_TRUSTED.get()


def shown(value: Any) -> str:
    """A value as a message quotes it: on one line, and not too long."""
    text = " ".join(repr(value).split())
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"


def numbers(name: str, value: Any, meaning: str = "") -> Floats:
    """Return `value` as floats. Text is refused, even where it looks like a number."""
    advice = ""
    try:
        array = np.asarray(value)
        is_text = array.dtype.kind == "O" and any(isinstance(item, str) for item in array.flat)
        if is_text or array.dtype.kind == "U":
            advice = say(" Write numbers with no quotes and no unit, and with a decimal point.")
        elif array.dtype.kind in "iufO" and value is not None:
            return array.astype(float, copy=False)
    except ValueError:
        advice = say(" Its rows must all have the same length.")
    except (TypeError, OverflowError):
        pass
    wanted = (
        say("a number or numbers ({meaning})", meaning=say(meaning))
        if meaning
        else say("a number or numbers")
    )
    raise InputError(
        name,
        "{argument} must be {wanted}, but is {value}.{advice}",
        wanted=wanted,
        value=shown(value),
        advice=advice,
    )


def with_gaps(name: str, series: Any) -> Any:
    """The values of a pandas Series as floats, with NaN for every kind of gap."""
    # Not to_numpy(na_value=nan): pandas 2 would write the NaN into an array of integers.
    is_known = series.notna().to_numpy()
    values = np.full(len(series), np.nan)
    values[is_known] = numbers(name, series[is_known].to_numpy())
    return values


def within(name: str, value: Any, accepted: Range | None = None) -> Floats:
    """Return `value` as floats, each inside the range of the argument `name`, or `accepted`."""
    accepted = accepted or RANGES[name]
    if accepted.reads:
        value = accepted.reads(name, value)
    array = numbers(name, value, accepted.meaning)
    if accepted.is_single:
        _require_single(name, array)
    low, high = accepted.low - accepted.slack, accepted.high + accepted.slack
    if accepted.in_series and array.size > 1:
        low, high = accepted.in_series
    good = (array >= low) & (array <= high)
    if accepted.takes_gaps:
        good |= np.isnan(array)
    if not good.all():
        raise InputError(name, _refusal(name, float(array[~good].flat[0]), accepted))
    return array


def _refusal(name: str, value: float, accepted: Range) -> str:
    if np.isnan(value):
        advice = [say("NaN is a gap in the data: drop it or fill it first.")]
    elif abs(value) > HUGE:
        advice = [say("It may come from a division by zero.")]
    else:
        advice = [say(slip.advice) for slip in accepted.slips if slip.low <= value <= slip.high][:1]
    # Rounded, 1.0000002 would seem to be inside its range.
    seems_inside = accepted.low <= float(f"{value:g}") <= accepted.high
    number = repr(value) if seems_inside else f"{value:g}"
    fault = say(
        "{argument} must be {span} ({meaning}), but is {number}.",
        argument=Argument(name),
        span=accepted.span,
        meaning=say(accepted.meaning),
        number=number,
    )
    return joined([fault, *advice])


def _require_single(name: str, array: Floats) -> None:
    if array.ndim:
        raise InputError(
            name, "{argument} must be a single number, but holds {count}.", count=array.size
        )


def fit(shapes: Mapping[str, tuple[int, ...]]) -> None:
    """Refuse arguments whose shapes numpy cannot combine element by element."""
    arrays = [(name, shape) for name, shape in shapes.items() if shape]
    for (first, ours), (second, theirs) in combinations(arrays, 2):
        lengths = zip(reversed(ours), reversed(theirs), strict=False)
        if any(a != b and 1 not in (a, b) for a, b in lengths):
            raise InputError(
                first,
                "{first} and {second} do not pair up: their shapes are {first_shape} and "
                "{second_shape}. Give them the same length, or make one a single number. For "
                "a table of every pair, such as days by hours, make one a column: "
                "np.reshape({first}, (-1, 1)).",
                first=first,
                second=second,
                first_shape=ours,
                second_shape=theirs,
            )


def sun_behind_light(extraterrestrial: Floats, **measured: Floats) -> None:
    """A negative extraterrestrial value stands for night, so it cannot go with daylight alone."""
    for name, light in measured.items():
        is_wrong = (extraterrestrial < -1) & (light > NIGHT_OFFSET)
        if is_wrong.size and is_wrong.all():
            raise InputError(
                "extraterrestrial",
                "{argument} must be 0 or more where {name} shows daylight, but is "
                "{value:g}. Check its sign, and that of the sunrise angle.",
                name=name,
                value=np.ravel(extraterrestrial)[0],
            )


def sample(name: str, value: Any, least: int) -> Floats:
    """Return `value` as one row of at least `least` floats, with no gap."""
    row = numbers(name, value).ravel()
    if row.size < least:
        wanted = say("1 number") if least == 1 else say("{least} numbers", least=least)
        raise InputError(
            name,
            "{argument} must hold at least {wanted}, but holds {count}.",
            wanted=wanted,
            count=row.size,
        )
    if not (np.abs(row) <= HUGE).all():
        raise InputError(name, "{argument} holds a gap (NaN or infinity). Drop the gaps first.")
    return row


def one(name: str, value: Any, accepted: Range | None = None) -> float:
    """Like `within`, for an argument that takes a single number."""
    array = within(name, value, accepted)
    _require_single(name, array)
    return float(array)


def whole(name: str, value: Any, least: int, most: float = np.inf) -> int:
    """Return `value`, which must be a whole number from `least` to `most`."""
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or value < least:
        raise InputError(
            name,
            "{argument} must be a whole number, {least} or more, but is {value}.",
            least=least,
            value=shown(value),
        )
    if value > most:
        raise InputError(
            name, "{argument} must be {most} at most, but is {value}.", most=most, value=value
        )
    return int(value)


def choice(name: str, value: Any, options: Mapping[str, T]) -> T:
    """Return the option that `value` names, in any letter case."""
    for key, option in options.items():
        if isinstance(value, str) and key.casefold() == value.strip().casefold():
            return option
    raise InputError(
        name,
        "{argument} must be one of {accepted}, but is {value}.",
        options,
        accepted=", ".join(map(repr, options)),
        value=shown(value),
    )


def true_or_false(name: str, value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InputError(
            name, "{argument} must be True or False, but is {value}.", value=shown(value)
        )
    return bool(value)
