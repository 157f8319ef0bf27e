"""The exercises in code and the quick questions, for the site and for paper."""

from collections.abc import Callable

from markupsafe import Markup

from app.exercise_html import HTML
from publish.render import references
from publish.render.pages import BLOCKS, Code, CodeProblem, Quiz
from solarlib._base.language import say
from solarlib._chapters.practice import code_exercise, questions
from solarlib._html import markup
from solarlib._teaching.questions import CHOICES, Question

Address = Callable[[str], str]


def _heading(problem: CodeProblem) -> str:
    return code_exercise(problem.number).heading


def _statement(problem: CodeProblem, address: Address) -> Markup:
    return markup.html(references.link(code_exercise(problem.number).statement, address))


def _hint(problem: CodeProblem, address: Address) -> str:
    return references.link(say(code_exercise(problem.number).task.hint), address)


def _frame(problem: CodeProblem, content: Markup) -> Markup:
    anchor = markup.anchor("exercise", problem.number)
    return HTML.frame(anchor, problem.number, _heading(problem), content, kind="exercise coding")


def problem_on_site(problem: CodeProblem, address: Address) -> Markup:
    stub = Code(code_exercise(problem.number).stub, []).html
    nudge = HTML.fold("hint", say("Hint"), markup.html(_hint(problem, address)))
    solution = HTML.fold("python", say("Solution"), problem.python.html)
    return _frame(problem, _statement(problem, address) + stub + nudge + solution)


def hint_on_paper(number: str, text: str) -> Markup:
    """Write a hint, with a link to the solution at the end of the book."""
    solution = BLOCKS.link(f"#{markup.anchor('solution', number)}", say("Solution"))
    return markup.html(f"*{say('Hint')}.* {text} {solution}")


def problem_on_paper(problem: CodeProblem, address: Address) -> Markup:
    nudge = hint_on_paper(problem.number, _hint(problem, address))
    return _frame(problem, _statement(problem, address) + nudge)


def _asked(quiz: Quiz) -> tuple[Question, ...]:
    return questions(quiz.chapter).asked


def _unbroken(plain: str) -> str:
    return markup.unbreakable(plain).replace("° N", "°\N{NO-BREAK SPACE}N")


def _clickable(question: Question, identity: str) -> Markup:
    claim, reason = _unbroken(say(question.claim)), _unbroken(question.answer)
    return BLOCKS.quick_question(question, identity, CHOICES, claim, reason)


def quiz_on_site(quiz: Quiz) -> Markup:
    numbered = enumerate(_asked(quiz), 1)
    return BLOCKS.quiz([_clickable(question, f"question-{place}") for place, question in numbered])


def quiz_on_paper(quiz: Quiz) -> Markup:
    claims = [_unbroken(say(question.claim)) for question in _asked(quiz)]
    return BLOCKS.quiz(claims, f"#{markup.anchor('answers', quiz.chapter)}")


def solution_on_paper(block: CodeProblem | Quiz) -> Markup:
    if isinstance(block, Quiz):
        answers = BLOCKS.quiz([_unbroken(question.answer) for question in _asked(block)])
        return BLOCKS.solution(
            markup.anchor("answers", block.chapter), say("Quick questions"), answers
        )
    return BLOCKS.solution(
        markup.anchor("solution", block.number), _heading(block), block.python.html
    )
