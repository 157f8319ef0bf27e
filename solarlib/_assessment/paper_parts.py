"""What exams, practice sheets, keys and feedback show of a question."""

from dataclasses import dataclass

from markupsafe import Markup

from solarlib._assessment import points
from solarlib._assessment.papers import Paper, Papers, Question
from solarlib._base.language import say
from solarlib._html import markup
from solarlib._html.templates import Macros
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.quantities import figures

HTML = Macros("solarlib/_assessment/templates/papers.html")


def question_name(label: str) -> str:
    """Name a question as its paper does: "Question 2", or on a practice sheet "Exercise 3.1"."""
    if "." in label:
        return say("Exercise {number}", number=label)
    return say("Question {number}", number=label)


def anchor(paper: Paper) -> str:
    return f"sheet-{paper.number}"


@dataclass(frozen=True)
class Answer:
    symbol: Markup
    unit: str
    value: str


@dataclass(frozen=True)
class Problem:
    """A question on one student's paper. A lecturer's own question has no `exercise`."""

    question: Question
    exercise: Exercise | None
    name: str
    heading: str
    worth: str
    answers: list[Answer]

    @property
    def statement(self) -> Markup | None:
        return markup.html(self.exercise.statement) if self.exercise else None


def _problem(question: Question, chosen: Exercise | None, is_exam: bool) -> Problem:
    heading = name = question_name(question.label)
    answers = []
    if chosen:
        heading = f"{name}. {chosen.heading}" if is_exam else chosen.heading
        for target in (chosen.targets[key] for key in chosen.definition.answers):
            symbol, value = (
                markup.inline(f"${target.quantity.symbol}$"),
                figures(target.right.value),
            )
            answers.append(Answer(symbol, target.quantity.unit, value.replace("-", "−")))
    return Problem(question, chosen, name, heading, points.in_words(question.points), answers)


def problems(made: Papers, paper: Paper) -> list[Problem]:
    return [
        _problem(each, paper.exercises.get(each.exercise), made.is_exam) for each in made.questions
    ]
