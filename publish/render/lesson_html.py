"""Worked examples, their twins and predictions, for the site and for paper."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from app.exercise_html import HTML as EXERCISE
from publish.render import references, wide_steps
from publish.render.pages import BLOCKS, Lesson
from publish.render.practice_html import Address
from solarlib._base.language import say
from solarlib._chapters.lessons import example, prediction, your_turn
from solarlib._html import markup
from solarlib._html.templates import Macros

HTML = Macros("app/templates/build/lessons.html")


def _html(markdown: str, address: Address) -> Markup:
    return wide_steps.widened(markup.html(references.link(markdown, address)))


def _example(number: str, address: Address) -> Markup:
    chosen = example(number)
    steps = "\n\n".join(step.markdown() for step in chosen.solution().steps)
    parts = (_html(text, address) for text in (chosen.opening(), steps, chosen.closing()))
    return HTML.example(markup.anchor("example", number), chosen.heading, *parts)


def _turn(number: str, address: Address, ending: Markup) -> Markup:
    chosen = your_turn(number)
    content = HTML.turn(_html(chosen.opening(), address), ending)
    anchor = markup.anchor("your-turn", number)
    return EXERCISE.frame(
        anchor, chosen.problem.number, chosen.heading, content, kind="exercise your-turn"
    )


def _turns_solution(number: str, address: Address) -> Markup:
    return _html(your_turn(number).problem.solution().body(), address)


def options(name: str) -> list[Markup]:
    return [markup.inline(markup.unbreakable(say(each))) for each in prediction(name).options]


def on_site(lesson: Lesson, address: Address) -> Markup:
    name = lesson.name
    if lesson.kind == "example":
        return _example(name, address)
    if lesson.kind == "your_turn":
        solution = EXERCISE.fold("solution", say("Solution"), _turns_solution(name, address))
        return _turn(name, address, lesson.form + solution)
    chosen = prediction(name)
    question, why = _html(chosen.opening(), address), _html(chosen.answer, address)
    return HTML.prediction(f"prediction-{name}", chosen, question, options(name), why)


def _solution_anchor(lesson: Lesson) -> str:
    return markup.anchor(f"solution-{lesson.kind.replace('_', '-')}", lesson.name)


def on_paper(lesson: Lesson, address: Address) -> Markup:
    name = lesson.name
    if lesson.kind == "example":
        return _example(name, address)
    link = BLOCKS.link(f"#{_solution_anchor(lesson)}", say("Solution"))
    if lesson.kind == "your_turn":
        asked = [each.quantity for each in your_turn(name).problem.targets.values()]
        blanks = [(markup.inline(f"${each.symbol}$"), each.unit) for each in asked]
        return _turn(name, address, HTML.blanks(blanks, link))
    return HTML.printed_prediction(_html(prediction(name).opening(), address), options(name), link)


def solutions_on_paper(lessons: Sequence[Lesson], address: Address) -> Iterator[Markup]:
    """Write what the site keeps folded, for the end of the book."""
    for lesson in lessons:
        if lesson.kind == "your_turn":
            heading, body = your_turn(lesson.name).heading, _turns_solution(lesson.name, address)
            yield BLOCKS.solution(_solution_anchor(lesson), heading, HTML.solved(body))
        elif lesson.kind == "prediction":
            chosen = prediction(lesson.name)
            right = say(chosen.options[chosen.right])
            body = _html(f"{chosen.opening()}\n\n**{right}.** {chosen.answer}", address)
            yield HTML.solved(body, _solution_anchor(lesson))
