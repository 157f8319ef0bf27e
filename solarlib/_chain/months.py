"""Put twelve means in calendar order, by their labels if they have any."""

import re
from collections.abc import Mapping
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np

from solarlib._base.calendar import month_names
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._parsing.dates import month_number

# A longer Series is no attempt at twelve means, and is refused for its length.
_MOST_LABELS = 24
_HOW_TO_LABEL = later(
    "Label the months from 1 to 12 or by name, or pass a plain list that starts in January."
)


def one_column(given: Any, name: str = "irradiation") -> Any:
    """A pandas table of one column, or of one row of months, becomes a Series."""
    if not hasattr(given, "iloc") or given.ndim != 2:
        return given
    if given.shape[1] == 1:
        return given.iloc[:, 0]
    if given.shape == (1, 12):
        return given.iloc[0]
    raise InputError(
        name,
        "{argument} must be one column, but is a table of {shape}: {value}. Choose one, as in "
        "table['global']. If another holds the months or dates, make it the index first, with "
        "set_index.",
        shape=given.shape[1],
        value=checks.shown(list(given.columns)),
    )


def in_calendar_order(given: Any, name: str = "irradiation") -> Any:
    """The values of a Series or a dict, from January. Anything else is returned as it is."""
    given = one_column(given, name)
    if isinstance(given, Mapping):
        labels, values = list(given), list(given.values())
    elif hasattr(given, "iloc"):
        labels, values = list(given.index), checks.with_gaps(name, given)
    else:
        return given
    numbers = [_number(label) for label in labels]
    is_default_index = numbers == list(range(len(labels)))
    if is_default_index or len(labels) > _MOST_LABELS or _are_in_place(labels, numbers):
        return values
    _check_labels(name, labels, numbers)
    return [values[numbers.index(month)] for month in range(1, 13)]


def _number(label: Any) -> float | None:
    if isinstance(label, str):
        if dated := re.fullmatch(r"\d{4}[-/](\d\d?)(?:[-/]\d\d?)?", label.strip()):
            return int(dated[1])
        return int(label) if label.strip().isdecimal() else month_number(label)
    if isinstance(label, Real):
        return float(label)
    return getattr(label, "month", None)  # of a date or a period


def _are_in_place(labels: list[Any], numbers: list[float | None]) -> bool:
    """Twelve labels that do not all name months, and give no reason to doubt the order.

    Such are the row numbers of a slice of a table, or months in another language.
    """
    if len(labels) != 12 or numbers.count(None) == 1:  # one stranger is a total, or a slip
        return False
    if all(isinstance(label, Real) for label in labels):
        return all(earlier < later for earlier, later in pairwise(labels))
    is_alphabetical = all(
        isinstance(x, str) and x[:1].isalpha() for x in labels
    ) and labels == sorted(labels)
    return not is_alphabetical and all(n in (None, place) for place, n in enumerate(numbers, 1))


def _check_labels(name: str, labels: list[Any], numbers: list[float | None]) -> None:
    if set(numbers) == set(range(12)):
        raise InputError(
            name,
            "{argument} is labelled from 0 to 11, but out of order, so it is not clear which value "
            "is January. If 0 is January, use sort_index(). {how_to_label}",
            how_to_label=say(_HOW_TO_LABEL),
        )
    for label, number in zip(labels, numbers, strict=True):
        if number not in range(1, 13):
            is_sorted_text = all(isinstance(x, str) for x in labels) and labels == sorted(labels)
            order = say(" Its labels are in alphabetical order.") if is_sorted_text else ""
            raise InputError(
                name,
                "{argument} has the label {value}, which is not a month.{note_on_order} "
                "{how_to_label}",
                value=checks.shown(label),
                note_on_order=order,
                how_to_label=say(_HOW_TO_LABEL),
            )
    for month, month_name in enumerate(month_names(), 1):
        if numbers.count(month) > 1:
            raise InputError(
                name,
                "{argument} has {count} values for {month_name}. It takes one mean for each month.",
                count=numbers.count(month),
                month_name=month_name,
            )
    missing = [month_names()[month - 1] for month in range(1, 13) if month not in numbers]
    if missing:
        raise InputError(
            name,
            "{argument} has no value for {names}. All twelve monthly means are needed.",
            names=", ".join(missing),
        )


def albedos(albedo: Any) -> Floats:
    """The reflectance of the ground in each month, from one value or from twelve."""
    values = checks.within("albedo", in_calendar_order(albedo, "albedo"))
    if values.shape not in ((), (12,)):
        raise InputError(
            "albedo",
            "{argument} must be one value, or twelve from January to December, but holds {count}.",
            count=values.size,
        )
    return np.full(12, values)


def chosen(months: Any) -> Floats:
    """Which of the twelve are among `months`, given by number or by name; all, for None."""
    if months is None:
        return np.full(12, True)
    is_many = isinstance(months, list | tuple | range) or getattr(months, "ndim", 0) == 1
    labels = list(months) if is_many else [months]
    numbers = [_chosen_number(label) for label in labels]
    if not numbers or any(number not in range(1, 13) for number in numbers):
        raise InputError(
            "months",
            "{argument} must list months by their names or as numbers from 1 to 12, as in [6, 7, "
            "8], but is {value}.",
            value=checks.shown(months),
        )
    return np.array([month in numbers for month in range(1, 13)])


def _chosen_number(label: Any) -> int | None:
    if isinstance(label, str):
        return month_number(label)
    is_whole = isinstance(label, int | np.integer) and not isinstance(label, bool)
    return int(label) if is_whole else None
