"""Quick questions: true or false, answered with a click and with no script."""

from dataclasses import dataclass
from typing import Any

from solarlib._base.language import later, say
from solarlib._html.tables import RESULTS

CHOICES = {True: later("True"), False: later("False")}


@dataclass(frozen=True)
class Question:
    """In plain text. `reason` says why the tempting answer is wrong."""

    claim: str
    is_true: bool
    reason: str

    def verdict(self, choice: bool) -> str:
        return say("Right.") if choice == self.is_true else say("Not so.")

    @property
    def answer(self) -> str:
        return (
            say("It is true. {reason}", reason=say(self.reason))
            if self.is_true
            else say("It is false. {reason}", reason=say(self.reason))
        )


@dataclass(frozen=True, repr=False)
class Questions:
    """What `questions` returns. As the last line of a notebook cell it shows them."""

    chapter: str
    asked: tuple[Question, ...]

    def __repr__(self) -> str:
        lines = (f"{place}. {say(each.claim)}" for place, each in enumerate(self.asked, 1))
        return "\n".join(lines)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        html = RESULTS.questions(self.asked, CHOICES)
        bundle = {"text/plain": repr(self), "text/html": html}
        return bundle, {"solarlib": {"questions": self.chapter}}
