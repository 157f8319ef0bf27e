"""Bad input as data, so that a notebook, a form and a command can each word it."""

from collections.abc import Iterable
from typing import Any

from solarlib._base.language import joined, say


class Argument(str):
    """An argument's name within a message. A form puts its field's label there."""


class InputError(ValueError):
    """What the library raises for input that it cannot use. It is a `ValueError`.

    `argument` is the name of the argument to give or to change, and `cause` says what is wrong.
    `choices` are the values of that argument that would settle it, if they are known.
    """

    __module__ = "solarlib"

    def __init__(
        self, argument: str, cause: str, /, choices: Iterable[Any] = (), in_python: str = "",
        **values: Any,
    ) -> None:  # fmt: skip
        self.argument = argument
        self.cause = say(cause, argument=Argument(argument), **values)
        self.choices = tuple(choices)
        self._in_python = in_python  # advice that only a program can follow
        super().__init__(str(joined([self.cause, in_python])))

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError, (self.argument, self.cause, self.choices, self._in_python)


def question(argument: str, cause: str, choices: Iterable[Any], /) -> InputError:
    """Make the error for input that has several readings. A form offers the choices in a menu."""
    choices = tuple(choices)
    listed = say(" or ").join(f"{argument}={each!r}" for each in choices)
    return InputError(argument, cause, choices, say("Choose with {choices}.", choices=listed))


def restated(error: InputError, cause: str) -> InputError:
    """Make the same error with a fuller `cause`."""
    return InputError(error.argument, cause, error.choices, error._in_python)
