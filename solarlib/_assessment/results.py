"""Mark one attempt, with the book's own checker."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solarlib._assessment import follow_through
from solarlib._assessment.attempts import Answered, Attempt, Chosen, Worked
from solarlib._assessment.points import FULL_MARK
from solarlib._assessment.students import Student
from solarlib._assessment.tables import text_of
from solarlib._base.language import later, say
from solarlib._teaching.exercises import marking
from solarlib._teaching.exercises.marking import Verdict
from solarlib._teaching.exercises.quantities import with_unit
from solarlib._teaching.questions import CHOICES

# The checker's own words invite another try, and these are for work that has been handed in.
VERDICTS = {
    "right": later("Right."),
    "follows": later("It follows from your own earlier answer."),
    "unfounded": later("It agrees with your earlier answers, but the values are not plausible."),
    "slip": later("It matches a common slip:"),
    "close": later("It is near, but its figures match a small slip:"),
    "coarse": later("It is rounded too much."),
    "wrong": later("Wrong."),
    "fraction": later("It should be a whole number."),
    "unit": later("Its unit does not fit."),
    "unreadable": later("It does not read as a number."),
    "empty": later("No answer."),
}
_SAME_MARK = 0.011  # Moodle shows two decimals
_AS_MOODLE_READS = re.compile(r"-?\d+(\.\d+)?")


@dataclass(frozen=True)
class Marked:
    """One asked answer. `kind` is a key of VERDICTS, and `slips` has the likeliest first."""

    name: str
    symbol: str  # LaTeX. A true-or-false answer has none
    typed: str
    right: str
    kind: str
    earns: bool
    slips: tuple[str, ...] = ()

    @property
    def slip(self) -> str:
        return self.slips[0] if self.slips else ""

    @property
    def comment(self) -> str:
        verdict = say(VERDICTS[self.kind])
        return f"{verdict} {marking.described(self.slips)}" if self.slips else verdict


@dataclass(frozen=True)
class Question:
    """`label` is its number on the paper or in the quiz, and `exercise` its number in the book.

    `given` is the lecturer's own mark for it, if there is one.
    """

    label: str
    exercise: str
    title: str
    points: float
    answers: Sequence[Marked]
    given: float | None

    @property
    def earned(self) -> float:
        if self.given is not None:
            return self.given
        return self.points * sum(each.earns for each in self.answers) / len(self.answers)


@dataclass(frozen=True)
class Result:
    """A student's. It has questions and a mark, or else a `reason`. No other has its `label`."""

    student: Student
    label: str
    questions: Sequence[Question] = ()
    moodle_mark: float | None = None
    reason: str = ""

    @property
    def answers(self) -> list[Marked]:
        return [each for question in self.questions for each in question.answers]

    @property
    def points(self) -> float:
        return sum(each.points for each in self.questions)

    @property
    def earned(self) -> float:
        return max(sum(each.earned for each in self.questions), 0)  # a quiz may take points off

    @property
    def mark(self) -> float | None:
        return FULL_MARK * self.earned / self.points if self.questions else None

    @property
    def differs_from_moodle(self) -> bool:
        if self.mark is None or self.moodle_mark is None:
            return False
        return abs(self.mark - self.moodle_mark) > _SAME_MARK


def _likeliest_first(verdict: Verdict, verdicts: Mapping[str, Verdict]) -> tuple[str, ...]:
    """Where several fit an answer, it is the one that explains most of the other answers too."""
    counts = Counter(slip for each in verdicts.values() for slip in each.slips)
    return tuple(sorted(verdict.slips, key=lambda slip: -counts[slip]))


def answers_of(worked: Worked, follows_through: bool) -> list[Marked]:
    """Mark the answers that one exercise asks for."""
    chosen, targets = worked.exercise, worked.exercise.targets
    verdicts = marking.judge_all(targets, worked.typed, lambda: chosen.runs)
    is_honest = follow_through.judged(worked, verdicts)
    answers = []
    for key in chosen.definition.answers:
        quantity, kind = targets[key].quantity, verdicts[key].kind
        if is_honest.get(key):
            kind = "follows"
        elif key in is_honest and kind == "wrong":
            kind = "unfounded"
        earns = kind == "right" or (kind == "follows" and follows_through)
        slips = _likeliest_first(verdicts[key], verdicts) if kind in ("slip", "close") else ()
        typed, right = (
            text_of(worked.typed[key]),
            with_unit(targets[key].right.value, quantity.unit),
        )
        answers.append(Marked(quantity.name, quantity.symbol, typed, right, kind, earns, slips))
    return answers


def _choice(chosen: Chosen) -> Marked:
    is_right = chosen.choice == chosen.is_true
    kind = "empty" if chosen.choice is None else "right" if is_right else "wrong"
    typed = "" if chosen.choice is None else say(CHOICES[chosen.choice])
    return Marked(say("True or false"), "", typed, say(CHOICES[chosen.is_true]), kind, is_right)


def _question(answered: Answered, follows_through: bool) -> Question:
    work, number, title = answered.work, "", answered.title
    answers: list[Marked] = []
    if isinstance(work, Worked):
        number, title = work.exercise.number, say(work.exercise.definition.title)
        # A question may be marked wholly by hand, with none of its answers typed in.
        if answered.given is None or any(cell != "" for cell in work.typed.values()):
            answers = answers_of(work, follows_through)
    elif work:
        title, answers = work.claim, [_choice(work)]
    return Question(answered.label, number, title, answered.points, answers, answered.given)


def of(attempt: Attempt, label: str, follows_through: bool) -> Result:
    questions = [_question(each, follows_through) for each in attempt.answers]
    return Result(attempt.student, label, questions, attempt.moodle_mark)


def unlike_moodle(result: Result) -> list[tuple[Question, Marked]]:
    """List the answers that Moodle may have marked otherwise."""

    def is_likely(answer: Marked) -> bool:
        is_unusual = answer.symbol and answer.typed and not _AS_MOODLE_READS.fullmatch(answer.typed)
        return answer.kind == "close" or (
            answer.earns and bool(answer.kind == "follows" or is_unusual)
        )

    ours = (question for question in result.questions if question.given is None)
    return [(question, each) for question in ours for each in question.answers if is_likely(each)]
