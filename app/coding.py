"""Check an exercise in code, on top of the reader's own earlier functions."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from app import cells
from app.cell_output import PARTS
from solarlib._base.language import say
from solarlib._chapters import practice
from solarlib._teaching.coding.checking import CodeFeedback
from solarlib._teaching.coding.exercise import IMPORTS
from solarlib._teaching.coding.task import Task


def _passes(task: Task, earlier: list[str], source: str, lent: dict[str, Any]) -> bool:
    run = cells.run([IMPORTS, *earlier], source, lent)
    return not run.has_failed and bool(practice.check_code(task.number, run.names.get(task.name)))


def _broken(earlier: Sequence[Task], source: str, solved: Mapping[str, str]) -> list[Task]:
    """Find the passed exercises that this code leans on, and that an edit has since broken."""
    texts, leant_on = [source], []
    for task in reversed(earlier):
        if task.number in solved and any(re.search(rf"\b{task.name}\b", text) for text in texts):
            texts.append(solved[task.number])
            leant_on.append(task)
    broken: list[Task] = []
    for task in reversed(leant_on):
        before = earlier[: earlier.index(task)]
        sound = [each for each in before if each.number in solved and each not in broken]
        lent = {each.name: each.ours for each in before if each not in sound}
        if not _passes(task, [solved[each.number] for each in sound], solved[task.number], lent):
            broken.append(task)
    return broken


def answer(number: str, source: str, solved: Mapping[str, str]) -> dict[str, Any]:
    """Check the code. `solved` has the reader's code for each exercise that they passed.

    We lend the other functions, and any that no longer passes. The answer lists those as `broken`.
    """
    chosen = practice.code_exercise(number)
    broken = _broken(chosen.earlier, source, solved)
    sound = [task for task in chosen.earlier if task.number in solved and task not in broken]
    theirs = [solved[task.number] for task in sound]
    lent = {task.name: task.ours for task in chosen.earlier if task not in sound}
    run = cells.run([IMPORTS, *theirs], source, lent)
    html, feedback = run.html, run.value
    if not run.has_failed:
        # The check at the end of the stub may have been deleted, or changed.
        verdict = practice.check_code(number, run.names.get(chosen.task.name))
        if not isinstance(feedback, CodeFeedback) or feedback != verdict:
            html += PARTS.printed(verdict.message)
        feedback = verdict
    for task in broken:
        note = say(
            "Your {name} no longer passes exercise {number}, which has lost its mark. Ours stands "
            "in until you mend it.",
            name=task.name,
            number=task.number,
        )
        html += PARTS.paragraph(note, "error")
    borrowed = [f"{task.name} ({task.number})" for task in chosen.used if task.number not in solved]
    if borrowed:
        note = say(
            "You have not solved these yet, so ours stand in: {names}.", names=", ".join(borrowed)
        )
        html += PARTS.paragraph(note)
    is_solved = bool(feedback) and not run.has_failed
    return {"html": html, "solved": is_solved, "broken": [task.number for task in broken]}
