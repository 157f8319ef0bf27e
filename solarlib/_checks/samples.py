"""What the statistics ask of their samples: above all, that two of them pair up."""

import warnings
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any, Protocol, TypeVar

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks

R = TypeVar("R")
R_co = TypeVar("R_co", covariant=True)

_LEAST_PAIRS = 2


class Comparison(Protocol[R_co]):
    def __call__(self, model: Numbers, observed: Numbers) -> R_co: ...


def paired(tell: Callable[[Any, str], Any]) -> Callable[[Comparison[R]], Comparison[R]]:
    """Give a function its two samples pair by pair. `tell` passes on what was assumed."""

    def decorate(function: Comparison[R]) -> Comparison[R]:
        @wraps(function)
        def wrapper(model: Numbers, observed: Numbers) -> R:
            note = ""
            # pandas objects are known by their attributes, so that pandas is never imported here.
            if hasattr(model, "iloc") and hasattr(observed, "iloc"):
                model, observed, note = _by_label(model, observed)
            result = function(*_by_position(model, observed))
            return tell(result, note) if note else result

        return wrapper

    return decorate


def in_notes(result: Any, note: str) -> Any:
    return replace(result, notes=(note,))


def in_a_warning(result: R, note: str) -> R:
    warnings.warn(note, UserWarning, stacklevel=3)
    return result


def _by_position(model: Any, observed: Any) -> tuple[Floats, Floats]:
    x = checks.sample("model", model, _LEAST_PAIRS)
    y = checks.sample("observed", observed, _LEAST_PAIRS)
    if x.size != y.size:
        raise InputError(
            "model",
            "{argument} and observed must pair up, but hold {model_count} and {observed_count} "
            "values.",
            model_count=x.size,
            observed_count=y.size,
        )
    shapes = np.squeeze(np.asarray(model)).shape, np.squeeze(np.asarray(observed)).shape
    if shapes[0] != shapes[1] and min(map(len, shapes)) > 1:
        raise InputError(
            "model",
            "{argument} and observed must pair up, but are tables of {model_shape} and "
            "{observed_shape}. One may have its rows and columns exchanged.",
            model_shape=shapes[0],
            observed_shape=shapes[1],
        )
    return x, y


def _by_label(model: Any, observed: Any) -> tuple[Any, Any, str]:
    if model.ndim == observed.ndim == 2 and set(model) == set(observed):
        observed = observed[list(model)] if observed.columns.is_unique else observed
    if model.index.equals(observed.index):
        return model, observed, ""
    ours, theirs = list(model.index), list(observed.index)
    is_same_length = len(ours) == len(theirs)
    if is_same_length and set(ours) != set(theirs):
        first = next(i for i in range(len(ours)) if ours[i] != theirs[i])
        note = say(
            "model and observed have different labels, and were paired by position: {model_label} "
            "with {observed_label}, and so on. To pair them by label, pass *model.align(observed, "
            'join="inner").',
            model_label=ours[first],
            observed_label=theirs[first],
        )
        return model, observed, note

    _refuse_repeats("model", ours)
    _refuse_repeats("observed", theirs)
    place_of = {label: place for place, label in enumerate(theirs)}
    shared = [place for place, label in enumerate(ours) if label in place_of]
    if len(shared) < _LEAST_PAIRS:
        raise InputError(
            "model",
            "{argument} and observed must pair up, but their {model_count} and {observed_count} "
            "values share too few labels: {shared_count}. Check that they cover the same "
            "dates, with the same time of day and time zone.",
            model_count=len(ours),
            observed_count=len(theirs),
            shared_count=len(shared),
        )
    note = say(
        "model and observed hold {model_count} and {observed_count} values, and were paired on "
        "the {shared_count} labels that they share.",
        model_count=len(ours),
        observed_count=len(theirs),
        shared_count=len(shared),
    )
    partners = [place_of[ours[place]] for place in shared]
    return model.iloc[shared], observed.iloc[partners], "" if is_same_length else note


def _refuse_repeats(name: str, labels: list[Any]) -> None:
    for label, count in Counter(labels).items():
        if count > 1:
            raise InputError(
                name,
                "{argument} has {count} values for the label {label}, so it cannot be paired by "
                "label. Drop or average the repeated values first.",
                count=count,
                label=label,
            )


def check_area(x: Floats, density: Floats, low: float, high: float) -> None:
    """Refuse a table of a density, or limits, that enclose no area."""
    if low > high:
        raise InputError(
            "low",
            "{argument} must not exceed high, but they are {low:g} and {high:g}.",
            low=low,
            high=high,
        )
    if density.shape != x.shape:
        raise InputError(
            "density",
            "{argument} must hold one value for each x, but they hold {density_count} and "
            "{x_count}.",
            density_count=density.size,
            x_count=x.size,
        )
    falls = np.flatnonzero(np.diff(x) < 0)
    if falls.size:
        raise InputError(
            "x",
            "{argument} must ascend, but falls from {before:g} to {after:g}. Perhaps x and "
            "density are swapped.",
            before=x[falls[0]],
            after=x[falls[0] + 1],
        )
    checks.within("density", density)


def check_sigmas(sigmas: Floats) -> None:
    checks.sample("sigmas", sigmas, 1)
