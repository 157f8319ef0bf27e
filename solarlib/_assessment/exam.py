"""Lay out an exam on an even number of pages, so that a class's can be printed on both sides.

A browser cannot be told to start on a new leaf, nor asked how many pages it has made. So the pages
are counted here. Each has a fixed height, and the room to work takes up what its text leaves.
"""

from math import ceil

from markupsafe import Markup

from solarlib._assessment import paper_parts, points
from solarlib._assessment.paper_parts import HTML, Problem
from solarlib._assessment.papers import Paper, Papers
from solarlib._assessment.points import FULL_MARK
from solarlib._base.language import say

# In mm, as paper.css sets them. They need only be near, since the rooms stretch and shrink.
_PAGE, _HEADING, _FRAME, _LINE, _ROW_OF_BLANKS = 238, 68, 18, 5.3, 9
_LETTERS_IN_A_LINE, _BLANKS_IN_A_ROW = 85, 3
# The room to work: some for any exercise, and more for each of its steps.
_LEAST_ROOM, _ROOM_A_STEP, _MOST_ROOM, _ROOM_FOR_WORDS = 28, 4, 170, 80
_TIGHTEST = 0.75  # of its room, which a question accepts to stay on a page


def _room(problem: Problem) -> int:
    if not (problem.exercise and problem.answers):
        return _ROOM_FOR_WORDS
    return min(_LEAST_ROOM + _ROOM_A_STEP * len(problem.exercise.targets), _MOST_ROOM)


def _least_height(problem: Problem) -> float:
    text = problem.exercise.statement if problem.exercise else problem.question.text
    lines = sum(ceil(len(line) / _LETTERS_IN_A_LINE) for line in text.splitlines())
    blanks = _ROW_OF_BLANKS * ceil(len(problem.answers) / _BLANKS_IN_A_ROW)
    return _FRAME + _LINE * lines + blanks + _TIGHTEST * _room(problem)


def _paged(problems: list[Problem]) -> list[list[tuple[Problem, int]]]:
    """Share the problems out over an even number of pages, each problem with its room."""
    filled: list[list[tuple[Problem, int]]] = [[]]
    free = float(_PAGE - _HEADING)
    for problem in problems:
        if filled[0] and _least_height(problem) > free:
            filled.append([])
            free = _PAGE
        filled[-1].append((problem, _room(problem)))
        free -= _least_height(problem)
    return filled + [[]] * (len(filled) % 2)


def _rules(made: Papers) -> list[str]:
    total = round(sum(each.points for each in made.questions), 2)
    return [
        say("Total: {points}.", points=points.in_words(total)),
        *([] if total == FULL_MARK else [say("They are scaled to a mark out of 10.")]),
        say("The answers to a question share its points equally."),
        say("Show your working, and give three figures or more."),
    ]


def pages(made: Papers, paper: Paper, title: str) -> Markup:
    """Write a student's exam."""
    filled = _paged(paper_parts.problems(made, paper))
    return HTML.exam(made, paper, paper_parts.anchor(paper), title, _rules(made), filled)
