"""`@checked`, which keeps checks and conversions out of the equations. See docs/input.md."""

import inspect
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar

import numpy as np

from solarlib._base import errors
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._checks.ranges import RANGES, Range

P = ParamSpec("P")
R = TypeVar("R")


@dataclass(frozen=True)
class Rule:
    """How to take one argument. `check` and `convert` take its name and value, and return it."""

    check: Callable[[str, Any], Any]
    convert: Callable[[str, Any], Any] = lambda _name, value: value  # in a trusted call
    shape: Callable[[Any], tuple[int, ...]] = lambda _value: ()  # to fit with the others'


def _in_range(accepted: Range) -> Rule:
    return Rule(
        lambda name, value: checks.within(name, value, accepted)[()],
        lambda _name, value: np.asarray(value, float)[()],
        np.shape,
    )


def one_of(options: Mapping[str, object]) -> Rule:
    """A key of `options` in any letter case. The body gets the key itself."""
    key = partial(checks.choice, options={word: word for word in options})
    return Rule(key, key)


def sample(least: int) -> Rule:
    """At least so many numbers, with no gap. The body gets them in one row."""
    return Rule(partial(checks.sample, least=least), lambda _, v: np.asarray(v, float).ravel())


def _check_sun(name: str, value: Any) -> Any:
    if not all(hasattr(value, part) for part in ("equator", "west", "up", "is_up")):
        raise InputError(
            name,
            "{argument} must be the sun's direction, from geometry.sun(latitude, declination, "
            "hour_angle), but is {value}.",
            value=checks.shown(value),
        )
    return value


def _shape_of_sun(sun: Any) -> tuple[int, ...]:
    return np.broadcast(sun.equator, sun.west, sun.up).shape


def _check_moment(name: str, value: Any) -> datetime:
    # pandas' NaT passes for a datetime, but is not equal to itself.
    if not isinstance(value, datetime) or value != value or value.utcoffset() is None:
        raise InputError(
            name,
            "{argument} must be a datetime with a time zone, but is {value}.",
            value=checks.shown(value),
        )
    return value


_RULES = {name: _in_range(accepted) for name, accepted in RANGES.items()} | {
    "self": Rule(lambda _name, value: value),
    "sun": Rule(_check_sun, shape=_shape_of_sun),
    "moment": Rule(_check_moment),
}


def checked(
    together: Callable[..., None] | None = None, /, **special: Rule | Range
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Check and convert each argument by its name, or as `special` says for that name.

    `together` then checks the arguments against each other. Only the outermost call checks.
    """
    known = _RULES | {
        name: _in_range(rule) if isinstance(rule, Range) else rule for name, rule in special.items()
    }

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        signature = inspect.signature(function)
        rules = {name: known[name] for name in signature.parameters}
        places = [p.name for p in signature.parameters.values() if p.kind != p.KEYWORD_ONLY]
        call: Callable[..., R] = function
        converters = [rules[name].convert for name in places]

        @wraps(function)
        def wrapper(*args: P.args, **kwargs: P.kwargs) -> R:
            # The chain makes many nested calls, so their usual form has a short way through.
            if checks.is_trusted() and not kwargs and len(args) <= len(places):
                return call(*map(operator.call, converters, places, args))
            by_place = dict(zip(places, args, strict=False))
            given = by_place | kwargs
            if len(given) < len(args) + len(kwargs) or not given.keys() <= rules.keys():
                return function(*args, **kwargs)  # Python says what is wrong with such a call
            if checks.is_trusted():
                return call(**{name: rules[name].convert(name, given[name]) for name in given})
            values = {name: _check(name, given[name], rules, by_place) for name in given}
            checks.fit({name: rules[name].shape(value) for name, value in values.items()})
            if together and values.keys() == rules.keys():
                together(**values)
            with checks.trusted():
                return call(**values)

        return wrapper

    return decorate


def _check(name: str, value: Any, rules: dict[str, Rule], by_place: dict[str, Any]) -> Any:
    try:
        return rules[name].check(name, value)
    except InputError as error:
        partners = [other for other in by_place if _pass_if_swapped(name, other, rules, by_place)]
        if len(partners) != 1:
            raise
        cause = say(
            "{error} Perhaps {name} and {partners} are swapped: the order is {order}.",
            error=error.cause,
            name=name,
            partners=partners[0],
            order=", ".join(key for key in rules if key != "self"),
        )
        raise errors.restated(error, cause) from None


def _pass_if_swapped(one: str, other: str, rules: dict[str, Rule], values: dict[str, Any]) -> bool:
    if one not in values or other == "self":
        return False
    try:
        rules[one].check(one, values[other])
        rules[other].check(other, values[one])
    except ValueError:
        return False
    return True
