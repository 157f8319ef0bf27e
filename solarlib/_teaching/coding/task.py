"""What an exercise in code is made of."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from solarlib._teaching import names

Function = Callable[..., Any]
Case = Mapping[str, Any]


@dataclass(frozen=True)
class Task:
    """`ours` has the name and the arguments that the student's function must have.

    `cases` are the inputs, the plainest first, and may hold more than `ours` takes. `slips` maps
    a sentence to a function that makes that slip. `uses` names the earlier functions it needs.
    """

    number: str
    title: str
    statement: str
    hint: str
    ours: Function
    unit: str
    cases: Sequence[Case]
    uses: tuple[str, ...] = ()
    slips: Mapping[str, Function] = field(default_factory=dict)

    def __post_init__(self) -> None:
        names.claim("exercise", self.number)

    @property
    def name(self) -> str:
        return self.ours.__name__

    @property
    def arguments(self) -> list[str]:
        return list(inspect.signature(self.ours).parameters)

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.arguments)})"

    @property
    def inputs(self) -> list[tuple[Any, ...]]:
        """The distinct lists of arguments, in order."""
        rows = (tuple(case[name] for name in self.arguments) for case in self.cases)
        return list(dict.fromkeys(rows))

    def call(self, values: Sequence[Any]) -> str:
        """The call as the student would type it."""
        pairs = zip(self.arguments, as_given(values), strict=True)
        return f"{self.name}({', '.join(f'{name}={value}' for name, value in pairs)})"


def as_given(values: Sequence[Any]) -> list[Any]:
    """Twelve means go as a new list each time, since a student's function may change it."""
    return [list(value) if isinstance(value, tuple) else value for value in values]
