"""Lay out an exam on an even number of pages, so that a class's can be printed on both sides.

A browser cannot be told to start on a new leaf, nor asked how many pages it has made. So the pages
are counted here. Each has a fixed height, and the room to work takes up what its text leaves.
"""

from dataclasses import dataclass
from html import escape
from math import ceil

from solarlib._assessment import paper_parts, points
from solarlib._assessment.papers import Paper, Papers, Question
from solarlib._assessment.points import FULL_MARK
from solarlib._base.language import say

# In mm, as paper.css sets them. They need only be near, since the rooms stretch and shrink.
_PAGE, _HEADING, _FRAME, _LINE, _ROW_OF_BLANKS = 238, 68, 18, 5.3, 9
_LETTERS_IN_A_LINE, _BLANKS_IN_A_ROW = 85, 3
# The room to work: some for any exercise, and more for each of its steps.
_LEAST_ROOM, _ROOM_A_STEP, _MOST_ROOM, _ROOM_FOR_WORDS = 28, 4, 170, 80
_TIGHTEST = 0.75  # of its room, which a question accepts to stay on a page


@dataclass(frozen=True)
class _Block:
    html: str
    least_height: float


def _block(paper: Paper, question: Question) -> _Block:
    """Write a question with neither the exercise's number nor its seed, which open the solution."""
    chosen = paper.exercises.get(question.exercise)
    answers = len(chosen._definition.answers) if chosen else 0
    room = _ROOM_FOR_WORDS
    if chosen and answers:
        room = min(_LEAST_ROOM + _ROOM_A_STEP * len(chosen._targets), _MOST_ROOM)
    text = chosen.statement if chosen else question.text
    lines = sum(ceil(len(line) / _LETTERS_IN_A_LINE) for line in text.splitlines())
    height = _FRAME + _LINE * lines + _ROW_OF_BLANKS * ceil(answers / _BLANKS_IN_A_ROW)
    heading = f"{paper_parts.question_name(question.label)} ({points.in_words(question.points)})"
    html = (
        f'<div class="exercise" style="flex-grow:{room}"><p class="heading">{escape(heading)}</p>'
        f'{paper_parts.statement(question, chosen)}<div class="room"></div>'
        f"{paper_parts.blanks(chosen, shows_seed=False)}</div>"
    )
    return _Block(html, height + _TIGHTEST * room)


def _box(label: str, text: str, kind: str = "") -> str:
    return f'<div class="{kind}"><dt>{escape(label)}</dt><dd>{escape(text)}</dd></div>'


def _heading(made: Papers, paper: Paper, title: str) -> str:
    heading, total = made.heading, round(sum(each.points for each in made.questions), 2)
    boxes = [
        _box(say("University"), heading.university, "long"),
        _box(say("Date"), heading.date),
        _box(say("Course"), heading.course, "long"),
        _box(say("Duration"), heading.duration),
        _box(say("Name"), paper.whose, "who"),
        _box(say("Student ID"), paper.student.identity),
        _box(say("Signature"), ""),
    ]
    rules = [
        say("Total: {points}.", points=points.in_words(total)),
        *([] if total == FULL_MARK else [say("They are scaled to a mark out of 10.")]),
        say("The answers to a question share its points equally."),
        say("Show your working, and give three figures or more."),
    ]
    beside = f"{title} · {say('Sheet {number}', number=paper.number)}"
    return (
        f"<header><h1>{paper_parts.linked(paper, say('Exam'))}<small>{escape(beside)}</small></h1>"
        f"<dl>{''.join(boxes)}</dl><p>{escape(' '.join(rules))}</p></header>"
    )


def _filled_pages(heading: str, blocks: list[_Block]) -> list[str]:
    filled, free = [heading], float(_PAGE - _HEADING)
    for place, block in enumerate(blocks):
        if place and block.least_height > free:
            filled.append("")
            free = _PAGE
        filled[-1] += block.html
        free -= block.least_height
    if len(filled) % 2:
        spare = escape(say("More room to work. Say which question it is for."))
        filled.append(f'<div class="exercise spare"><p class="heading">{spare}</p></div>')
    return filled


def pages(made: Papers, paper: Paper, title: str) -> str:
    """Write a student's exam. Each page says whose it is, in case it comes loose."""
    blocks = [_block(paper, question) for question in made.questions]
    filled = _filled_pages(_heading(made, paper, title), blocks)
    sheet = say("Sheet {number}", number=paper.number)
    whose = escape(" · ".join(filter(None, [paper.whose, sheet, made.code])))
    sections = (
        f'<section class="page">{content}<footer><span>{whose}</span>'
        f"<span>{say('Page {number} of {total}', number=number, total=len(filled))}</span>"
        "</footer></section>"
        for number, content in enumerate(filled, 1)
    )
    anchor = paper_parts.anchor(paper)
    return f'<article class="sheet exam" id="{anchor}">{"".join(sections)}</article>'
