"""Quick questions: true or false, answered with a click and with no script."""

from dataclasses import dataclass
from html import escape
from typing import Any

from solarlib._base.language import later, say
from solarlib._base.text import printable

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


def _in_notebook(question: Question) -> str:
    """JupyterLab strips styles and inputs from a notebook that has not been run, but not folds."""
    folds = "".join(
        f"<details><summary>{say(label)}</summary><p><strong>{question.verdict(choice)}</strong> "
        f"{escape(question.answer)}</p></details>"
        for choice, label in CHOICES.items()
    )
    return f"<li><p>{escape(say(question.claim))}</p>{folds}<br></li>"


@dataclass(frozen=True, repr=False)
class Questions:
    """What `questions` returns. As the last line of a notebook cell it shows them."""

    _chapter: str
    _questions: tuple[Question, ...]

    def __repr__(self) -> str:
        lines = (f"{place}. {say(each.claim)}" for place, each in enumerate(self._questions, 1))
        return printable("\n".join(lines))

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        html = f"<ol>{''.join(map(_in_notebook, self._questions))}</ol>"
        bundle = {"text/plain": repr(self), "text/html": html}
        return bundle, {"solarlib": {"questions": self._chapter}}
