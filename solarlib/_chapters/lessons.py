"""The public calls that fetch a worked example, its twin for the reader, or a prediction."""

from dataclasses import replace
from typing import Any

from solarlib._chapters import catalogue, lookup
from solarlib._checks import checks
from solarlib._teaching.lessons.example import Example
from solarlib._teaching.lessons.prediction import Prediction
from solarlib._teaching.lessons.your_turn import YourTurn


def example(number: str) -> Example:
    """A worked example by its number, such as "4.1". It returns the `Example`, which shows it."""
    return checks.choice("number", number, catalogue.examples())


def your_turn(number: str) -> YourTurn:
    """The example with this number on new data, for you to finish.

    It returns a `YourTurn`, which shows the answer boxes. `check` marks it too, under the
    example's number after a T, as in `check("T4.1", B0=410)`.
    """
    return YourTurn(checks.choice("number", number, catalogue.twins()))


def prediction(name: str) -> Prediction:
    """The question before the explorer with this name. It returns the `Prediction`."""
    chosen = checks.choice("name", name, catalogue.predictions())

    def read(label: str, **values: Any) -> Any:
        return lookup.explorer(chosen.explorer, **values).readout[label]

    return replace(chosen, values=chosen.numbers(read))
