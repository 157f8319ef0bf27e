"""The report to show the class, which has no names, and the parts that feedback shares with it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import mean, median

from markupsafe import Markup

from solarlib._assessment import paper_parts, selection, slip_sections, symbols
from solarlib._assessment.results import Marked, Question
from solarlib._assessment.scoring import Marks
from solarlib._base.language import say
from solarlib._html.subscripts import with_subscripts
from solarlib._html.templates import Macros
from solarlib._teaching.exercises.slips import SLIPS

HTML = Macros("solarlib/_assessment/templates/marks.html")


@dataclass(frozen=True)
class Tally:
    """`students` made the slip, in the questions with these `labels`, and most in `exercise`."""

    slip: str
    students: int
    labels: list[str]
    exercise: str


def _place(label: str) -> tuple[bool, str, int]:
    """Give the key that sorts questions. Those of a practice sheet go in the book's order."""
    return selection.place_in_the_book(label) if "." in label else (True, "~", int(label))


def _labels(questions: Iterable[Question]) -> list[str]:
    return sorted({each.label for each in questions}, key=_place)


def tallies(marks: Marks) -> list[Tally]:
    """Rank the slips. Those that the student is told of in the same words count as one."""
    students: dict[str, set[int]] = defaultdict(set)
    questions: dict[str, list[Question]] = defaultdict(list)
    first_with_text = {text: slip for slip, text in reversed(SLIPS.items())}
    for place, result in enumerate(marks.marked):
        for question in result.questions:
            for slip in {first_with_text[SLIPS[a.slip]] for a in question.answers if a.slip}:
                students[slip].add(place)
                questions[slip].append(question)
    found = []
    for slip, who in students.items():
        [(exercise, _)] = Counter(each.exercise for each in questions[slip]).most_common(1)
        found.append(Tally(slip, len(who), _labels(questions[slip]), exercise))
    return sorted(found, key=lambda tally: (-tally.students, tally.slip))


def _by_task(marks: Marks) -> list[list[Question]]:
    """Group the questions by what they ask. A quiz may draw several exercises for one number."""
    found = defaultdict(list)
    for result in marks.marked:
        for question in result.questions:
            found[
                question.exercise or (question.label, question.title, len(question.answers))
            ].append(question)
    return sorted(found.values(), key=lambda group: _place(_labels(group)[0]))


def _named(labels: Sequence[str]) -> str:
    return ", ".join(map(paper_parts.question_name, labels))


def answer_name(answer: Marked) -> Markup:
    """Name an answer, with its symbol as on the paper."""
    return HTML.answer_name(answer.name, symbols.runs(answer.symbol))


def where_taught(slip: str, exercise: str, site: str) -> Markup:
    """Name the section that teaches what a slip gets wrong, with links if there is a `site`."""
    found = slip_sections.of(slip, exercise)
    return HTML.where_taught(found.section, site and found.addresses(site)) if found else Markup()


def _slip(tally: Tally, total: int, site: str) -> Markup:
    text = say(SLIPS[tally.slip])
    # Symbols keep their case, so only a first word in letters is given a capital.
    sentence = text[0].upper() + text[1:] if re.match(r"[a-z][a-zà-ÿ ]", text) else text
    taught = where_taught(tally.slip, tally.exercise, site)
    return HTML.slip(tally, with_subscripts(sentence), total, _named(tally.labels), taught)


def _how_it_went(questions: list[Question]) -> Markup:
    groups = {
        say("Right"): ("right",),
        say("Follows on"): ("follows",),
        say("A slip"): ("slip", "close"),
        say("Other"): ("wrong", "unfounded", "coarse", "fraction", "unit", "unreadable"),
        say("Blank"): ("empty",),
    }
    rows = []
    for answers in zip(*(each.answers for each in questions if each.answers), strict=True):
        counts = (sum(each.kind in kinds for each in answers) for kinds in groups.values())
        rows.append([answer_name(answers[0]), *map(str, counts)])
    title = ". ".join(filter(None, [_named(_labels(questions)), questions[0].title]))
    most = sum(each.points for each in questions)
    share = sum(each.earned for each in questions) / most if most else None
    return HTML.how_it_went(title, share, [say("Answer"), *groups], rows)


def for_the_class(marks: Marks, site: str) -> Markup:
    """Write the report. It holds no name, and nothing that a student typed."""
    values = [each.mark or 0 for each in marks.marked]
    summary = say(
        "Students marked: {count}. The mean is {mean:.1f} of 10, and the median {median:.1f}.",
        count=len(values), mean=mean(values), median=median(values),
    )  # fmt: skip
    slips = [_slip(tally, len(values), site) for tally in tallies(marks)]
    return HTML.for_the_class(summary, slips, map(_how_it_went, _by_task(marks)))
