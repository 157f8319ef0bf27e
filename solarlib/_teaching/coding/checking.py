"""Try a student's function on every input, and report the first that fails."""

import dis
import inspect
import reprlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from types import CodeType
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.coding import faults
from solarlib._teaching.coding.task import Function, Task
from solarlib._teaching.coding.trial import Trial, agree, attempt


@dataclass(frozen=True, repr=False)
class CodeFeedback:
    """What `check_code` returns: whether the exercise is `solved`, and the `message` to read."""

    solved: bool
    message: str

    def __bool__(self) -> bool:
        return self.solved

    def __repr__(self) -> str:
        return self.message


def _not_yet(*lines: str) -> CodeFeedback:
    return CodeFeedback(False, "\n".join(lines))


def _takes_the_arguments(task: Task, function: Function) -> bool:
    """Any names will do, but our own names in another order would get the wrong values."""
    try:
        bound = inspect.signature(function).bind(*task.arguments)
    except TypeError:
        return False
    except ValueError:  # some built-in functions do not tell
        return True
    return all(name == given for name, given in bound.arguments.items() if name in task.arguments)


def _shown(numbers: Sequence[float]) -> str:
    return ", ".join(f"{number + 0:.6g}" for number in numbers)


def _outcome(trial: Trial) -> str:
    if trial.error is not None:
        return say(
            "Yours stops with {name}: {error}", name=type(trial.error).__name__, error=trial.error
        )
    return say("Yours: {value}", value=_shown(trial.numbers) or reprlib.repr(trial.result))


def _names_in(code: CodeType) -> Iterator[str]:
    steps = dis.get_instructions(code)
    yield from (step.argval for step in steps if step.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)


def _called_by(function: Function) -> dict[str, Function]:
    """The student's own functions that this one calls, at any depth, by name."""
    home = getattr(function, "__globals__", {})
    found: dict[str, Function] = {}
    waiting = [function] if inspect.isfunction(function) else []
    while waiting:
        for name in _names_in(waiting.pop().__code__):
            member = home.get(name)
            if name not in found and inspect.isfunction(member) and member.__globals__ is home:
                found[name] = member
                waiting.append(member)
    return found


def _earlier_fault(function: Function, earlier: Sequence[Task]) -> CodeFeedback | None:
    called = _called_by(function)
    for task in earlier:
        if task.name in called and not (feedback := check(task, called[task.name], ())):
            return _not_yet(
                say(
                    "Not yet. This function relies on your {name}, which does not pass exercise "
                    "{number}. Mend that first, and run its cell again. Its check says:",
                    name=task.name,
                    number=task.number,
                ),
                "",
                feedback.message,
            )
    return None


def check(task: Task, function: Any, earlier: Sequence[Task]) -> CodeFeedback:
    if not callable(function) or inspect.isclass(function):
        return _not_yet(
            say(
                "Not yet. Give the function itself, with no quotes and no brackets after its name: "
                'sl.check_code("{number}", {name}).',
                number=task.number,
                name=task.name,
            )
        )
    if not _takes_the_arguments(task, function):
        return _not_yet(
            say(
                "Not yet. The function must take these arguments, in this order: {signature}.",
                signature=task.signature,
            )
        )
    trials = [attempt(function, values) for values in task.inputs]
    if all(trial.result is ... for trial in trials):
        return _not_yet(say("No answer yet. Write your code in place of the dots."))
    theirs = [trial.numbers for trial in trials]
    ours = [Trial(task.ours(*values)).numbers for values in task.inputs]
    failed = [index for index, right in enumerate(ours) if not agree(theirs[index], right)]
    if not failed:
        return CodeFeedback(
            True,
            say("Solved. {name} is right for all {count} inputs.", name=task.name, count=len(ours)),
        )
    if (blame := _earlier_fault(function, earlier)) is not None:
        return blame

    first = failed[0]
    trial = trials[first]
    if trial.error is not None:
        advice = faults.of_error(trial.error, function)
    else:
        fault = faults.of_result(trial, len(ours[first]))
        advice = [fault or faults.of_value(task, theirs, ours, first)]
    return _not_yet(
        say(
            "Not yet. It fails for {count} of {total} inputs. This is the first:",
            count=len(failed),
            total=len(ours),
        ),
        f"    {task.call(task.inputs[first])}",
        f"    {_outcome(trial)}",
        say("    Ours:  {value}", value=_shown(ours[first])),
        *advice,
    )
