"""A question before an explorer. The reader chooses an option, and only then sees why."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.exercises.sheet import fold

# Gives a reading of the explorer by its label, with the controls at the values that are named.
Read = Callable[..., Any]


@dataclass(frozen=True, repr=False)
class Prediction:
    """What `prediction` returns. As the last line of a notebook cell it shows its options."""

    explorer: str
    question: str
    options: tuple[str, ...]
    right: int  # its place among the options, from 0
    reason: str  # its named places are filled from `numbers`
    numbers: Callable[[Read], Mapping[str, float]] = lambda _read: {}
    values: Mapping[str, float] = field(default_factory=dict)  # what `numbers` gave

    def opening(self) -> str:
        return f"**{say('Predict')}.** {say(self.question)}"

    def verdict(self, place: int) -> str:
        return say("Right.") if place == self.right else say("Not so.")

    @property
    def answer(self) -> str:
        """Why the right option is right, in Markdown."""
        return say(self.reason, **self.values)

    def __repr__(self) -> str:
        return "\n".join([say(self.question), *(f"- {say(each)}" for each in self.options)])

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        # Folds work in a notebook that has not been run, where widgets do not.
        folds = [
            fold(say(option), f"**{self.verdict(place)}** {self.answer}")
            for place, option in enumerate(self.options)
        ]
        bundle = {"text/plain": repr(self), "text/markdown": "\n\n".join([self.opening(), *folds])}
        return bundle, {"solarlib": {"prediction": self.explorer}}
