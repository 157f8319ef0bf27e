"""Name the likely cause when a student's function gives no number, or a wrong one."""

import linecache
import math
import traceback
from collections.abc import Sequence

from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._teaching.coding.task import Function, Task
from solarlib._teaching.coding.trial import Trial, agree, attempt

Values = tuple[float, ...]

# Within this share of ours, a wrong value is put down to rounding or to a mistyped constant.
_NEAR = 0.005
_OUT_OF_RANGE = later(
    "An arccosine has a value only from −1 to 1, and a square root only from 0 up. Clip what you "
    "give it, as in max(-1, min(1, x))."
)
_BY_ERROR: dict[type[BaseException], str] = {
    ZeroDivisionError: later(
        "Something that you divide by is zero here, as it is when there is no sun. "
        "Deal with that case first, with an if."
    ),
    NameError: later(
        "Python does not know that name. Check its spelling, import it from math, or run "
        "the cell that defines it."
    ),
    RecursionError: later("The function calls itself without end."),
}
_POWER = later("A power is written ** in Python, and ^ means something else.")
_HIDDEN = later(
    "A number stands where a function should. Write * for every product, and do not give a "
    "variable the name of a function."
)
_BY_WORDS = {
    "math domain error": _OUT_OF_RANGE,
    "expected a number in range": _OUT_OF_RANGE,  # the same error, since Python 3.14
    "for ^": _POWER,
    "name 'sen'": later("In Python the sine is written sin."),
    "object is not callable": _HIDDEN,
    "local variable": later(
        "A variable is used before it has a value. If it has the name of a "
        "function that you call, give it another."
    ),
    "NoneType": later("A function that you call returns nothing. Does it end with return?"),
}
_SLIP = later("This matches a common slip. {slip}")
_SIGN = later("The size is right and the sign is wrong.")
_RADIANS = later("The result is in radians. Convert it with degrees().")
_THOUSAND = later("The result is out by a factor of 1000. Give it in {unit}.")
_ORDER = later("The two values are in the wrong order.")
_CLOSE = later("It is close. Do not round anything, and check each constant against the book.")
_SOUTH = later(
    "It is right at every northern latitude, so look at what changes south of the equator."
)
_UNKNOWN = later(
    "It matches none of the usual slips. Make that call yourself, and print each step. Remember "
    "that sin, cos and tan take radians."
)


def _place(error: BaseException, function: Function) -> list[str]:
    """The last line of the student's own that ran."""
    home = getattr(function, "__globals__", None)
    steps = traceback.walk_tb(error.__traceback__)
    own = [(frame.f_code, line) for frame, line in steps if frame.f_globals is home]
    if not own:
        return []
    code, line = own[-1]
    text = linecache.getline(code.co_filename, line).strip()
    return (
        [say("It stopped in {function}, at this line:", function=code.co_name), f"    {text}"]
        if text
        else []
    )


def of_error(error: BaseException, function: Function) -> list[str]:
    advice = [sentence for words, sentence in _BY_WORDS.items() if words in str(error)]
    advice += [sentence for kind, sentence in _BY_ERROR.items() if isinstance(error, kind)]
    advice += [later("Make that call yourself to see the whole error.")]
    return [*_place(error, function), say(advice[0])]


def of_result(trial: Trial, count: int) -> str | None:
    """What is wrong with a result that is not `count` finite numbers."""
    if trial.result is None and trial.has_printed:
        return say("Your function prints, and returns nothing. Use return in place of print.")
    if trial.result is None:
        return say("Your function returns nothing here. Every way through it must end with return.")
    if len(trial.numbers) != count and count == 1:
        return say(
            "Return one number, with no text, unit or list around it. In Python, decimals take a "
            "point and not a comma."
        )
    if len(trial.numbers) != count:
        return say("Return two numbers, with a comma between them.")
    if any(map(math.isnan, trial.numbers)):
        return say(
            "The value nan means 'not a number'. It comes from 0/0 too. {out_of_range}",
            out_of_range=say(_OUT_OF_RANGE),
        )
    if any(map(math.isinf, trial.numbers)):
        return say(_BY_ERROR[ZeroDivisionError])
    return None


def _slipped(task: Task, ours: Sequence[Values]) -> dict[str, list[Values]]:
    """What each slip would give for every input."""
    with checks.trusted():
        given = {
            say(sentence): [attempt(slip, values).numbers for values in task.inputs]
            for sentence, slip in task.slips.items()
        }

    def scaled(factor: float) -> list[Values]:
        return [tuple(factor * value for value in values) for values in ours]

    given |= {say(_SIGN): scaled(-1), say(_ORDER): [values[::-1] for values in ours]}
    if task.unit == "°":
        given[say(_RADIANS)] = scaled(math.pi / 180)
    elif task.unit:
        given[say(_THOUSAND, unit=task.unit)] = scaled(1000 if task.unit[0] == "k" else 0.001)
    return given


def _fails_only_in_the_south(task: Task, theirs: Sequence[Values], ours: Sequence[Values]) -> bool:
    if "latitude" not in task.arguments:
        return False
    place = task.arguments.index("latitude")
    rows = zip(task.inputs, theirs, ours, strict=True)
    return all(agree(mine, right) for values, mine, right in rows if values[place] >= 0)


def of_value(task: Task, theirs: Sequence[Values], ours: Sequence[Values], first: int) -> str:
    """A slip is named if it gives the `first` wrong value, and most of the student's others."""
    scores = {
        sentence: sum(map(agree, theirs, values))
        for sentence, values in _slipped(task, ours).items()
        if agree(theirs[first], values[first])
    }
    best = max(scores, key=scores.__getitem__, default=None)
    if best and 2 * scores[best] > sum(map(bool, theirs)):
        return say(_SLIP, slip=best)
    if _fails_only_in_the_south(task, theirs, ours):
        return say(_SOUTH)
    return say(_CLOSE) if agree(theirs[first], ours[first], _NEAR) else say(_UNKNOWN)
