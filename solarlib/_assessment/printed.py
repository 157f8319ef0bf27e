"""What is printed of a set, as HTML: a student's sheet, the key and the workings."""

from markupsafe import Markup

from solarlib._assessment import exam, paper_parts, points
from solarlib._assessment.paper_parts import HTML
from solarlib._assessment.papers import Paper, Papers
from solarlib._base.language import say
from solarlib._html import markup
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.quantities import with_unit


def sheet(made: Papers, paper: Paper, title: str) -> Markup:
    """Write a student's exam or practice sheet. `title` is the book's."""
    if made.is_exam:
        return exam.pages(made, paper, title)
    problems = paper_parts.problems(made, paper)
    return HTML.practice_sheet(made, paper, paper_parts.anchor(paper), problems, title)


def _about(made: Papers) -> list[str]:
    """Say which set a key is for, and how to make that set again."""
    heading = " · ".join(filter(None, vars(made.heading).values()))
    secret = say(
        "Code {code}. Seed {seed}, which makes the same sheets again: keep it from the students.",
        code=made.code, seed=made.seed,
    )  # fmt: skip
    worth = "; ".join(
        f"{paper_parts.question_name(each.label)}: {points.in_words(each.points)}"
        for each in made.questions
    )
    return [heading, f"{worth}." if made.shows_points else "", secret]


def key(made: Papers) -> Markup:
    """Write the key, with a line for each student."""
    sheets = [(paper, paper_parts.problems(made, paper)) for paper in made.papers]
    return HTML.key(made, _about(made), sheets)


def _answers(chosen: Exercise) -> Markup:
    targets = [chosen.targets[key] for key in chosen.definition.answers]
    results = "; ".join(
        f"${t.quantity.symbol}$ = {with_unit(t.right.value, t.quantity.unit)}" for t in targets
    )
    line = say("**Answers.** {results}. Seed {seed}.", results=results, seed=chosen.seed)
    return markup.html(line if targets else "")


def workings(made: Papers, paper: Paper) -> Markup:
    solved = [
        (problem, _answers(chosen), markup.html(chosen.solution()._repr_markdown_()))
        for problem in paper_parts.problems(made, paper)
        if (chosen := problem.exercise)
    ]
    return HTML.workings(made, paper, solved)
