"""Slides on which a calculation unfolds. deck-fit.js turns its earlier steps into bare results."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from markupsafe import Markup

from publish.handouts.slides.slide import HTML, Slide, line, prose
from publish.render import wide_steps
from publish.render.pages import Problem, all_pages
from solarlib._base import language
from solarlib._base.language import say
from solarlib._chapters.lessons import example, your_turn
from solarlib._chapters.lookup import exercise
from solarlib._html import markup
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.sheet import Step


def _result(step: Step, shown: Sequence[Step], answers: Sequence[str]) -> tuple[Markup, int]:
    """A step's result, and the place among those `shown` of the last that needs it."""
    symbol = step.quantity.symbol
    users = [place for place, each in enumerate(shown) if f"{{{symbol}}}" in each.equation]
    maths = markup.inline(f"${symbol} = {step.quantity.latex_value(step.value)}$")
    return maths, len(shown) if step.key in answers else max(users, default=-1)


def _labelled(label: str, markdown: str) -> Markup:
    return prose(f"**{label}.** {markdown}")


def _working(
    problem: Exercise, opening: Markup, known: int = 0, before_the_end: str = ""
) -> Markup:
    """The first `known` steps are shown only as results."""
    working = problem.solution()
    shown = working.steps[known:]
    rows = [wide_steps.widened(markup.html(step.markdown())) for step in shown]
    results = [_result(step, shown, problem.definition.answers) for step in working.steps]
    ending = working.conclusion and prose(f"{before_the_end} {working.conclusion}".strip())
    steps = zip(rows, results[known:], strict=True)
    return HTML.working(prose(problem.statement), results[:known], opening, steps, ending)


def of_example(number: str) -> Slide:
    chosen = example(number)
    plan = _labelled(say("Plan"), chosen.problem.hint)
    body = _working(chosen.problem, plan, before_the_end=f"**{say('Does it make sense?')}**")
    return Slide(f"example {number}", chosen.heading, "working", body)


@cache
def _all_steps(_language: str) -> dict[str, tuple[Step, ...]]:
    blocks = (block for page in all_pages() for block in page.blocks)
    numbers = [block.number for block in blocks if isinstance(block, Problem)]
    return {number: exercise(number).solution().steps for number in numbers}


def _carried_on(steps: tuple[Step, ...]) -> tuple[str, int]:
    """Find the exercise that solves most of the first steps, and say how many those are."""
    shared = {
        number: len(done)
        for number, done in _all_steps(language.current()).items()
        if 1 < len(done) < len(steps) and steps[: len(done)] == done
    }
    return max(shared.items(), key=lambda each: each[1], default=("", 0))


def of_exercise(number: str, task: Markup | None = None) -> Slide:
    """Set an exercise, with its hint. A `task` tells the class to solve it first."""
    chosen = exercise(number)
    earlier, known = _carried_on(chosen.solution().steps)
    advice = [chosen.hint]
    if earlier not in chosen.hint:
        advice.insert(0, say("Carry on from the results of exercise {number}.", number=earlier))
    hint = _labelled(say("Hint"), " ".join(advice))
    opening = hint + task if task else hint
    body = _working(chosen, opening, known)
    title = say("Exercise {number}. {title}", number=number, title=say(chosen.definition.title))
    return Slide(f"exercise {number}", title, "working asked", body)


def of_twin(number: str, task: Markup) -> Slide:
    """Set an example on new data. In class no step comes done."""
    chosen = your_turn(number)
    whole = Exercise(replace(chosen.problem.definition, only=chosen.example.steps), None)
    body = _working(whole, task)
    title = f"{chosen.heading}. {say(chosen.example.title)}"
    return Slide(f"your turn {number}", title, "working asked", body)


def derivation(name: str, title: str, given: str, steps: Sequence[tuple[str, Markup]]) -> Slide:
    """Set a reason beside each line of maths."""
    rows = [(HTML.derived(line(reason), maths), ("", 0)) for reason, maths in steps]
    return Slide(name, title, "working derivation", HTML.working(prose(given), [], "", rows, ""))
