"""Worked examples. The engine that writes the exercises' solutions computes them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.exercises.definition import Data, Definition, Solve
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.quantities import Quantity, with_unit
from solarlib._teaching.exercises.sheet import Working

TWIN = "T"  # a twin's number is its example's, after this letter


@dataclass(frozen=True)
class Twin:
    """The example on other `data`, for the reader. Its first steps, `worked`, come done."""

    data: Data | Callable[[], Data]
    worked: int = 0


@dataclass(frozen=True, repr=False)
class Example:
    """What `example` returns. As the last line of a notebook cell it shows the whole of it."""

    number: str
    title: str
    statement: str  # <key> is a datum, or a step of `solve` that is not among `steps`
    plan: str
    check: str  # that the result makes sense. <key> is any value
    solve: Solve
    data: Data | Callable[[], Data]
    results: tuple[str, ...]
    steps: tuple[str, ...] = ()  # the stretch of `solve` that it shows, if not all
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    twin: Twin | None = None

    @cached_property
    def problem(self) -> Exercise:
        definition = Definition(
            self.number, self.title, "practice", self.statement, self.plan, self.check, self.data,
            answers=self.results, quantities=self.quantities, solve=self.solve, only=self.steps,
        )  # fmt: skip
        return Exercise(definition, None)

    @property
    def heading(self) -> str:
        return say("Example {number}. {title}", number=self.number, title=say(self.title))

    def solution(self) -> Working:
        """Every step, as equation, numbers and result. `solution()["KT"]` is one step's value."""
        return self.problem.solution()

    def opening(self) -> str:
        """Markdown: the data, and the plan."""
        return f"{self.problem.statement}\n\n**{say('Plan')}.** {self.problem.hint}"

    def closing(self) -> str:
        """Markdown: the result, and the check that it makes sense."""
        working = self.solution()
        found = "; ".join(
            f"${step.quantity.symbol}$ = **{with_unit(step.value, step.quantity.unit)}**"
            for step in working.steps
            if step.key in self.results
        )
        makes_sense = say("Does it make sense?")
        return f"**{say('Result')}.** {found}.\n\n**{makes_sense}** {working.conclusion}"

    def turn(self) -> Definition:
        """Make the exercise of its twin, which asks for every step that does not come done."""
        assert self.twin is not None
        whole = replace(self.problem.definition, data=self.twin.data, conclusion="")
        blank = tuple(step.key for step in whole.run(whole.given).steps[self.twin.worked :])
        return replace(whole, number=TWIN + self.number, answers=blank, only=blank)

    def __repr__(self) -> str:
        return f"{self.heading}\n{self.solution()!r}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        steps = (step.markdown() for step in self.solution().steps)
        markdown = "\n\n".join([f"**{self.heading}**", self.opening(), *steps, self.closing()])
        bundle = {"text/plain": repr(self), "text/markdown": markdown}
        return bundle, {"solarlib": {"example": self.number}}
