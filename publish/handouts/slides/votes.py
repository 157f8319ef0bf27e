"""Slides that ask the whole class: a vote, a prediction, and a recall of the last lecture."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import Any

from markupsafe import Markup

from publish.handouts.slides.slide import HTML, Slide, line, prose
from publish.render import lesson_html
from solarlib._base.language import say
from solarlib._chapters.lessons import prediction
from solarlib._html import markup
from solarlib._html.subscripts import with_subscripts
from solarlib._teaching.exercises.definition import Draw, fill_in
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.quantities import to_figures, with_unit
from solarlib._teaching.exercises.sheet import BREAK, Step
from solarlib._teaching.exercises.slips import SLIPS
from solarlib._teaching.questions import Question


@dataclass(frozen=True)
class Option:
    """`slip` is the checker's name for the mistake that gives `value`. The right one has none."""

    value: float
    slip: str = ""


def narrowed(problem: Exercise, data: Mapping[str, Any], steps: Sequence[str]) -> Exercise:
    """Give a problem other data, and leave only these steps. It asks for the last of them."""
    definition = replace(
        problem.definition, data=problem.data | dict(data), only=tuple(steps),
        answers=(steps[-1],), conclusion="",
    )  # fmt: skip
    return Exercise(definition, None)


def _rounded(value: float) -> float:
    return to_figures(value, 4 if abs(value) >= 1000 else 3)


def options(problem: Exercise, slips: Sequence[str]) -> list[Option]:
    """List the right value and each slip's."""
    key = problem.definition.answers[0]
    if key not in problem.targets:
        raise ValueError(f"its problem has no step {key!r}")
    target = problem.targets[key]
    for slip in slips:
        if slip not in target.slips:
            known = ", ".join(target.slips)
            raise ValueError(f"with these data the checker knows {known}, and not {slip}")
    values = {"": target.right.value} | {slip: target.slips[slip].value for slip in slips}
    found = [Option(_rounded(value), slip) for slip, value in values.items()]
    if len({each.value for each in found}) < len(found):
        raise ValueError("two of its options are the same, so it needs other data")
    return found


def _mistake(slip: str) -> Markup:
    return with_subscripts(say(SLIPS[slip]).replace("ωs", "ω_s"))


def _worked(steps: Sequence[Step]) -> Markup:
    """The last step with its numbers, after the result that it takes from the step before."""
    *earlier, last = steps
    taken = [each for each in earlier if f"{{{each.quantity.symbol}}}" in last.equation][-1:]
    before = [
        f"${each.quantity.symbol} = {each.quantity.latex_value(each.value)}$;" for each in taken
    ]
    rows = f"{last.quantity.symbol} = {last.substituted}".split(BREAK)
    rows[-1] += f" = {last.quantity.latex_value(last.value)}"
    return markup.inline(" ".join([*before, *(rf"$\displaystyle {{}}{row}$" for row in rows)]))


def _shown(value: float, unit: str) -> str:
    """A long number has its digits in threes."""
    return re.sub(
        r"(?<![.\d])\d{5,}",
        lambda digits: f"{int(digits[0]):,}".replace(",", "\u202f"),
        with_unit(value, unit),
    )


def vote(
    name: str, title: str, question: str, shown: Sequence[Markup], problem: Exercise,
    slips: Sequence[str],
) -> Slide:  # fmt: skip
    """In `question`, <key> stands for a datum or a step. What is `shown` helps to answer it."""
    # In order of size, the right one would mostly be in the middle.
    draw = Draw(name)
    offered = sorted(options(problem, slips), key=lambda _: draw.pick(range(1000)))
    sheet = problem.definition.run(problem.data)
    unit = sheet.steps[-1].quantity.unit
    rows = [(_shown(each.value, unit), each.slip and _mistake(each.slip)) for each in offered]
    letter = ascii_uppercase[[each.slip for each in offered].index("")]
    lettered = zip(ascii_uppercase, rows, strict=False)
    body = HTML.vote(prose(fill_in(question, sheet)), shown, lettered, _worked(sheet.steps))
    notes = say("The answer is {letter}.", letter=letter)
    return Slide(f"vote {name}", say("Vote: {title}", title=title), "vote asked", body, notes)


def before_explorer(name: str, topic: str = "") -> Slide:
    """Ask an explorer's prediction. The explorer itself gives the answer."""
    offered = zip(ascii_uppercase, lesson_html.options(name), strict=False)
    body = HTML.prediction(prose(say(prediction(name).question)), offered)
    notes = say(
        "Read the question, and ask for hands on each option. Do not give the answer: the next "
        "slide will."
    )
    title = f"{say('Predict')} · {topic}" if topic else say("Predict")
    return Slide(f"predict {name}", title, "vote predict", body, notes)


def answer_to_prediction(name: str) -> str:
    chosen = prediction(name)
    letter = ascii_uppercase[chosen.right]
    return f"**{say('The answer is {letter}.', letter=letter)}** {chosen.answer}"


def recall(questions: Sequence[Question]) -> Slide:
    rows = [(line(say(each.claim)), line(each.answer)) for each in questions]
    return Slide("recall", say("From last time: true or false?"), "recall asked", HTML.recall(rows))
