"""The public calls for the exercises in code and for the quick questions."""

from importlib import import_module
from typing import Any

from solarlib._chapters.catalogue import CHAPTERS
from solarlib._checks import checks
from solarlib._teaching.coding import checking
from solarlib._teaching.coding.checking import CodeFeedback
from solarlib._teaching.coding.exercise import CodeExercise
from solarlib._teaching.coding.task import Task
from solarlib._teaching.questions import Questions


def track() -> dict[str, CodeExercise]:
    """Every exercise in code, in order. Each knows those before it."""
    tasks: list[Task] = []
    for folder in CHAPTERS.values():
        tasks += import_module(f"solarlib._chapters.{folder}.coding").TASKS
    return {task.number: CodeExercise(task, tuple(tasks[:i])) for i, task in enumerate(tasks)}


def code_exercise(number: str) -> CodeExercise:
    """The exercise in code with this number, such as "C.1". It shows its statement."""
    return checks.choice("number", number, track())


def check_code(number: str, function: Any) -> CodeFeedback:
    """Try your function for an exercise in code, as in `check_code("C.1", declination)`.

    It is called with single numbers, for places in both hemispheres. You are shown the first input
    that fails, with your value and ours, and the slip if it is a usual one. It returns that
    verdict, which a notebook shows.
    """
    chosen = code_exercise(number)
    return checking.check(chosen.task, function, chosen.earlier)


def questions(chapter: str | int) -> Questions:
    """A chapter's true-or-false questions: "P" for the primer's, or 1 to 6."""
    key = checks.choice("chapter", str(chapter), {key: key for key in CHAPTERS})
    return Questions(key, import_module(f"solarlib._chapters.{CHAPTERS[key]}.questions").QUESTIONS)
