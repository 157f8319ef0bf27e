"""The public calls that fetch a figure, an explorer or an exercise by its name."""

import inspect
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters import catalogue
from solarlib._checks import checks
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.marking import Feedback
from solarlib._teaching.explorers.explorer import Explorer
from solarlib._teaching.figures import picture
from solarlib._teaching.figures.picture import Picture


def figure(name: str, /, *results: Any) -> Picture:
    """One of the book's figures, such as `figure("spectra")`. An unknown name lists the known ones.

    A few draw your own `results`: `figure("waterfall", year)` takes a result of `simulate`, and
    `figure("record", record)` one of `read`. It returns the `Picture`, which a notebook shows.
    """
    definition = catalogue.figure(name)
    wanted = list(inspect.signature(definition.draw).parameters)[1:]
    if len(results) != len(wanted):
        raise InputError(
            "name",
            "The figure {name!r} takes {names} after its name.",
            name=name,
            names=say(" and ").join(wanted) or say("nothing"),
        )
    return picture.draw(definition, results)


def explorer(name: str, /, **values: Any) -> Explorer:
    """One of the book's explorers, such as `explorer("sun-path", latitude=60)`.

    `values` set the controls' starting positions, and need not fall on a slider's step. An unknown
    name lists the known ones. It returns the `Explorer`, which a notebook shows with its sliders.
    """
    definition = catalogue.explorer(name)
    return Explorer(definition, definition.starting(values))


def exercise(number: str, seed: int | None = None) -> Exercise:
    """An exercise by its number, such as "3.1". "course-1" to "course-5" name the course's five.

    A `seed` gives it other data, the same on every machine. It returns the `Exercise`, which
    shows its statement.
    """
    definition = catalogue.exercise(number)
    return Exercise(definition, None if seed is None else checks.whole("seed", seed, 0))


def check(
    number: str, answer: Any = None, /, *, seed: int | None = None, **values: Any
) -> Feedback:
    """Check your results without seeing the right ones, as in `check("3.1", KT=0.332, Dd=1690)`.

    Name any of the exercise's steps. A lone unnamed `answer` is the last one asked for. Text is
    read with a decimal point or a decimal comma, and may have a unit, as in "1690 Wh/m²" or
    "7 h 29 min". Give three figures or more.

    `seed` is that of the exercise, if it has one. It returns the `Feedback`, which shows a verdict
    for each value.
    """
    chosen = exercise(number, seed)
    asked = chosen.definition.answers
    if not asked:
        return Feedback(
            False, say("This one is answered in words: compare yours with its solution."), {}
        )
    for key in values:
        if key not in chosen.targets:
            known = ", ".join(chosen.targets)
            raise InputError(
                key,
                "Exercise {number} has no step {key!r}. Its steps are {known}.",
                number=chosen.number,
                key=key,
                known=known,
            )
    return chosen.mark({asked[-1]: answer, **values})
