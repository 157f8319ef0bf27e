"""A set of exercise sheets or exams: its questions, and each student's data for them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, islice

from solarlib._assessment import choosing, points, seeds, selection, students, tables
from solarlib._assessment.students import Student
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._checks import checks
from solarlib._teaching.exercises.exercise import Exercise

MOST_STUDENTS = 2000
# A page has a fixed height, so what the lecturer writes must fit on it.
_MOST_OWN_QUESTIONS, _MOST_LETTERS, _MOST_LINES, _LONGEST_HEADING = 20, 1200, 12, 120


@dataclass(frozen=True)
class Heading:
    """What stands at the top of an exam. An empty one is left as a line to fill in."""

    university: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""


@dataclass(frozen=True)
class Order:
    """What the lecturer asks for, as they typed it. Their own questions follow the exercises."""

    exercises: Sequence[str] = ()
    is_exam: bool = False
    seed: int | None = None
    points: str = ""
    own_questions: Sequence[str] = ()
    heading: Heading = Heading()


@dataclass(frozen=True)
class Question:
    """`label` is its number on the paper: "2" in an exam, and "3.1" on a practice sheet.

    `exercise` is the book's number for it. A question of the lecturer's has a `text` instead.
    """

    label: str
    exercise: str
    points: float
    text: str = ""


@dataclass(frozen=True)
class Paper:
    """One student's. Its `number` counts from 1, and `whose` tells them from any namesake."""

    number: int
    student: Student
    whose: str
    exercises: dict[str, Exercise]  # by the book's number


@dataclass(frozen=True)
class Papers:
    papers: Sequence[Paper]
    questions: Sequence[Question]
    is_exam: bool
    shows_points: bool
    heading: Heading
    seed: int
    notes: list[str]

    @property
    def code(self) -> str:
        """It is on the papers, the key and the blank, and tells that they belong together."""
        kind = "exam" if self.is_exam else "practice"
        return f"set-{seeds.code(self.seed, kind, *self.papers[0].exercises)}"

    def asked(self, paper: Paper) -> list[tuple[Question, Exercise, str]]:
        """List the answers that a paper asks for, each with its question, exercise and key."""
        return [
            (question, chosen, key)
            for question in self.questions
            if (chosen := paper.exercises.get(question.exercise))
            for key in chosen.definition.answers
        ]


def place_in_the_list(sheet: int) -> str:
    return say("no. {number} in the list", number=sheet)


def require_room(own_questions: Sequence[str]) -> None:
    """Refuse questions of the lecturer's that are too many, or too long for a page."""
    is_long = any(
        len(each) > _MOST_LETTERS or each.count("\n") >= _MOST_LINES for each in own_questions
    )
    if is_long or len(own_questions) > _MOST_OWN_QUESTIONS:
        raise InputError(
            "own",
            "You can add up to {questions} questions of your own, each of {letters} "
            "characters and {lines} lines at most.",
            questions=_MOST_OWN_QUESTIONS,
            letters=_MOST_LETTERS,
            lines=_MOST_LINES,
        )


def require_one_line(text: str) -> None:
    if len(text) > _LONGEST_HEADING:
        raise InputError(
            "heading",
            "A line of the heading can have {letters} characters at most.",
            letters=_LONGEST_HEADING,
        )


def _questions(order: Order, numbers: list[str], shows_points: bool) -> list[Question]:
    own = list(order.own_questions)
    answers = [len(exercise(number).definition.answers) for number in numbers] + [0] * len(own)
    worth: Sequence[float] = answers  # on a sheet that shows no points, each answer is worth one
    if shows_points:
        worth = (
            points.read(order.points, len(answers)) if order.points else points.shared_out(answers)
        )
    labels = [] if order.is_exam else list(numbers)
    labels += [str(place + 1) for place in range(len(answers) - len(labels))]
    texts = [""] * len(numbers) + own
    parts = zip(labels, numbers + [""] * len(own), worth, texts, strict=True)
    return [Question(*each) for each in parts]


def _column(number: str, count: int, seed: int, is_exam: bool) -> list[Exercise]:
    if is_exam:
        return list(islice(cycle(choosing.for_marks(number, count, seed, "exam")), count))
    return choosing.for_practice(number, count, seed)


def _notes_on(question: Question, column: list[Exercise]) -> list[str]:
    number, definition = question.exercise, column[0].definition
    notes = choosing.notes(number, column, len(column))
    if definition.needs_computer:
        notes.append(say("Exercise {number} needs a computer.", number=number))
    if not definition.answers and question.points:
        notes.append(
            say(
                "Exercise {number} is an essay. The blank has a column for your mark of it.",
                number=number,
            )
        )
    elif not definition.answers:
        notes.append(
            say(
                "Exercise {number} is an essay. It counts only if you set the points.",
                number=number,
            )
        )
    return notes


def _require_a_readable_key(numbers: list[str], count: int) -> None:
    asked = sum(len(exercise(number).definition.answers) for number in numbers)
    if asked * count >= tables.KEY.rows:
        raise InputError(
            "students",
            "The key would be over the limit of {limit} rows. Make fewer sheets, or take "
            "fewer exercises.",
            limit=tables.KEY.rows,
        )


def make(listed: Sequence[Student], order: Order) -> Papers:
    """Draw each student's data. With no seed, an exam gets a new and secret one."""
    count = checks.whole("students", len(listed), 1, MOST_STUDENTS)
    numbers = selection.numbers(order.exercises)
    _require_a_readable_key(numbers, count)
    require_room(order.own_questions)
    for line in vars(order.heading).values():
        require_one_line(line)
    shows_points = bool(order.is_exam or order.points or order.own_questions)
    questions = _questions(order, numbers, shows_points)
    needs_no_secret = order.seed is None and not order.is_exam
    seed = seeds.OF_PRACTICE if needs_no_secret else seeds.given_or_secret(order.seed)

    columns = {number: _column(number, count, seed, order.is_exam) for number in numbers}
    notes = [
        note
        for each in questions
        if each.exercise
        for note in _notes_on(each, columns[each.exercise])
    ]
    if order.is_exam:
        notes += seeds.notes(seed)
    labels = students.told_apart(listed, [place_in_the_list(i + 1) for i in range(count)])
    papers = [
        Paper(
            i + 1, listed[i], labels[i], {number: column[i] for number, column in columns.items()}
        )
        for i in range(count)
    ]
    return Papers(papers, questions, order.is_exam, shows_points, order.heading, seed, notes)
