"""The exercises in code and the quick questions, for the site, the slides and paper."""

from collections.abc import Callable
from html import escape

from publish.render import references
from publish.render.pages import Code, CodeProblem, Quiz
from solarlib._base.language import say
from solarlib._chapters.practice import code_exercise, questions
from solarlib._html import markup
from solarlib._teaching.questions import CHOICES, Question

Address = Callable[[str], str]


def heading(problem: CodeProblem) -> str:
    return code_exercise(problem.number)._heading


def statement(problem: CodeProblem, address: Address) -> str:
    return markup.html(references.link(code_exercise(problem.number)._statement, address))


def hint(problem: CodeProblem, address: Address) -> str:
    return references.link(say(code_exercise(problem.number)._task.hint), address)


def _frame(problem: CodeProblem, content: str) -> str:
    identity = markup.anchor("exercise", problem.number)
    title = f'<p class="heading">{escape(heading(problem))}</p>'
    opening = f'<div class="exercise coding" id="{identity}" data-number="{problem.number}">'
    return f"{opening}{title}{content}</div>"


def problem_on_site(problem: CodeProblem, address: Address) -> str:
    stub = Code(code_exercise(problem.number)._stub, []).html
    nudge = markup.html(hint(problem, address))
    return _frame(
        problem,
        f"{statement(problem, address)}{stub}"
        f'<details class="hint"><summary>{say("Hint")}</summary>{nudge}</details>'
        f'<details class="python"><summary>{say("Solution")}</summary>'
        f"{problem.python.html}</details>",
    )


def problem_on_paper(problem: CodeProblem, address: Address) -> str:
    solution = f'<a href="#{markup.anchor("solution", problem.number)}">{say("Solution")}</a>'
    nudge = markup.html(f"*{say('Hint')}.* {hint(problem, address)} {solution}")
    return _frame(problem, statement(problem, address) + nudge)


def asked(quiz: Quiz) -> tuple[Question, ...]:
    return questions(quiz.chapter)._questions


def _text(plain: str) -> str:
    return escape(markup.unbreakable(plain).replace("° N", "°\N{NO-BREAK SPACE}N"))


def clickable(question: Question, identity: str, on_slide: bool = False) -> str:
    """Opening either fold shows the reason, by blocks.css. On a slide, so does the next key."""
    folds = "".join(
        f'<details name="{identity}" class="{"right" if choice == question.is_true else "wrong"}">'
        f"<summary>{say(label)}</summary><p>{question.verdict(choice)}</p></details>"
        for choice, label in CHOICES.items()
    )
    return (
        f'<div class="quick" role="group" aria-labelledby="{identity}">'
        f'<p class="claim" id="{identity}">{_text(say(question.claim))}</p>{folds}'
        f'<p class="{"why fragment" if on_slide else "why"}">{_text(question.answer)}</p></div>'
    )


def _listed(items: list[str]) -> str:
    return f'<ol class="quiz">{"".join(f"<li>{item}</li>" for item in items)}</ol>'


def quiz_on_site(quiz: Quiz) -> str:
    numbered = enumerate(asked(quiz), 1)
    return _listed([clickable(question, f"question-{place}") for place, question in numbered])


def quiz_on_paper(quiz: Quiz) -> str:
    claims = [_text(say(question.claim)) for question in asked(quiz)]
    link = f'<p><a href="#{markup.anchor("answers", quiz.chapter)}">{say("Answers")}</a></p>'
    return _listed(claims) + link


def solution_on_paper(block: CodeProblem | Quiz) -> str:
    if isinstance(block, Quiz):
        title = f'<h3 id="{markup.anchor("answers", block.chapter)}">{say("Quick questions")}</h3>'
        return title + _listed([_text(question.answer) for question in asked(block)])
    identity = markup.anchor("solution", block.number)
    return f'<h3 id="{identity}">{escape(heading(block))}</h3>{block.python.html}'
