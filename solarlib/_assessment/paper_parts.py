"""The pieces that exams, practice sheets, keys and feedback have in common."""

from html import escape

from solarlib._assessment.papers import Paper, Question
from solarlib._base.language import say
from solarlib._html import markup
from solarlib._teaching.exercises.exercise import Exercise


def question_name(label: str) -> str:
    """Name a question as its paper does: "Question 2", or on a practice sheet "Exercise 3.1"."""
    if "." in label:
        return say("Exercise {number}", number=label)
    return say("Question {number}", number=label)


def anchor(paper: Paper) -> str:
    return f"sheet-{paper.number}"


def linked(paper: Paper, text: str) -> str:
    """Link a sheet's title to itself. That marks its page in the PDF, which is cut apart there."""
    return f'<a href="#{anchor(paper)}">{escape(text)}</a>'


def statement(question: Question, chosen: Exercise | None) -> str:
    if chosen:
        return markup.html(chosen.statement)
    return f'<p class="own">{escape(question.text)}</p>'


def blanks(chosen: Exercise | None, shows_seed: bool) -> str:
    """Write a line to fill in for each answer."""
    if not chosen or not chosen._definition.answers:
        return ""
    quantities = [chosen._targets[key].quantity for key in chosen._definition.answers]
    lines = "".join(
        f"<span>{markup.inline(f'${q.symbol}$')} = <u></u> {escape(q.unit)}</span>"
        for q in quantities
    )
    if shows_seed and chosen._definition.vary:
        lines += f"<span>{say('Seed {seed}', seed=chosen.seed)}</span>"
    return f'<p class="blanks">{lines}</p>'
