"""What a student handed in, whether it came from Moodle or from paper."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from solarlib._assessment.students import Student
from solarlib._assessment.tables import Cell
from solarlib._teaching.exercises.exercise import Exercise


class Unmarkable(ValueError):
    """An attempt that cannot be marked. The others still can."""


@dataclass(frozen=True)
class Worked:
    """The answers to an exercise, by their keys.

    `has_decimal_comma` is for the language in which Moodle read them, if its report shows that.
    """

    exercise: Exercise
    typed: Mapping[str, Cell]
    has_decimal_comma: bool | None = None


@dataclass(frozen=True)
class Chosen:
    """The answer to a true-or-false question, or None. `claim` is empty if the report lacks it."""

    claim: str
    is_true: bool
    choice: bool | None


@dataclass(frozen=True)
class Answered:
    """One question of an attempt, under the number that the paper or the quiz gave it.

    `given` is the lecturer's own mark for it, which replaces ours. With no `work`, there is one.
    """

    label: str
    points: float
    work: Worked | Chosen | None
    given: float | None = None
    title: str = ""


@dataclass(frozen=True)
class Attempt:
    """One row of the file, or with `line` 0 a student who has none. A `fault` stops its marking.

    Attempts with the same `owner` are one student's. `place` tells them from a namesake, if
    nothing else does. `when` has the attempt's start under each reading of the file's dates.
    `moodle_mark` is out of 10. `notes` are for the lecturer, and do not stop the marking.
    """

    line: int
    student: Student
    owner: object
    place: str
    answers: list[Answered] = field(default_factory=list)
    fault: str = ""
    is_handed_in: bool = True
    when: tuple[tuple[int, ...], ...] = ()
    moodle_mark: float | None = None
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Handed:
    """All the attempts in a file. `rules` say how points are shared. `warnings` name nobody."""

    attempts: list[Attempt]
    rules: tuple[str, ...]
    warnings: tuple[str, ...] = ()
    allows_several: bool = False
