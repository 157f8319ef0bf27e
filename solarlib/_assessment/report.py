"""The report to show the class, which has no names, and the parts that feedback shares with it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from statistics import mean, median

from solarlib._assessment import paper_parts, selection, slip_sections, symbols
from solarlib._assessment.results import Marked, Question
from solarlib._assessment.scoring import Marks
from solarlib._base import language
from solarlib._base.language import say
from solarlib._teaching.exercises.slips import SLIPS

_STYLE = Path(__file__).with_name("report.css")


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


def answer_name(answer: Marked) -> str:
    """Name an answer in HTML, with its symbol as on the paper."""
    symbol = f", <var>{symbols.as_html(answer.symbol)}</var>" if answer.symbol else ""
    return escape(answer.name) + symbol


def cure(slip: str, exercise: str, site: str) -> str:
    """Name the section that teaches what a slip gets wrong, with links if there is a `site`."""
    if not (found := slip_sections.of(slip, exercise)):
        return ""
    section = escape(say("Section {number}", number=found.section))
    if not site:
        return section
    to_section, to_explorer = map(escape, found.addresses(site))
    explorer = escape(say("Its explorer"))
    return f'<a href="{to_section}">{section}</a> · <a href="{to_explorer}">{explorer}</a>'


def _bar(share: float, text: str) -> str:
    filled = f'<i style="width:{100 * max(share, 0):.1f}%"></i>'
    return f'<p class="bar"><span>{filled}</span><b>{escape(text)}</b></p>'


def _slips(marks: Marks, site: str) -> str:
    ranked, items = tallies(marks), []
    for tally in ranked:
        text = say(SLIPS[tally.slip])
        count = say("{count} of {total}", count=tally.students, total=len(marks.marked))
        where = f"{escape(_named(tally.labels))} · {cure(tally.slip, tally.exercise, site)}"
        # Symbols keep their case, so only a first word in letters is given a capital.
        is_a_word = re.match(r"[a-z][a-zà-ÿ ]", text)
        sentence = text[0].upper() + text[1:] if is_a_word else text
        items.append(
            f'<li data-slip="{tally.slip}"><p>{symbols.prose_as_html(sentence)}</p>'
            f"{_bar(tally.students / len(marks.marked), count)}"
            f'<p class="where">{where}</p></li>'
        )
    if not items:
        return f"<p>{escape(say('No answer matched a usual slip.'))}</p>"
    return f'<ol class="slips">{"".join(items)}</ol>'


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """The cells are HTML already."""
    head = "".join(f"<th>{escape(each)}</th>" for each in headings)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _how_it_went(questions: list[Question]) -> str:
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
    html = f"<h3>{escape(title)}</h3>"
    if most := sum(each.points for each in questions):
        share = sum(each.earned for each in questions) / most
        html += _bar(share, say("{share:.0f} % of its points", share=100 * share))
    if rows:
        html += f'<div class="wide" tabindex="0">{table([say("Answer"), *groups], rows)}</div>'
    return html


def for_the_class(marks: Marks, site: str) -> str:
    """It holds no name, and nothing that a student typed."""
    values = [each.mark or 0 for each in marks.marked]
    summary = say(
        "Students marked: {count}. The mean is {mean:.1f} of 10, and the median {median:.1f}.",
        count=len(values), mean=mean(values), median=median(values),
    )  # fmt: skip
    exercises = "".join(map(_how_it_went, _by_task(marks)))
    return (
        f'<div class="class-report"><p>{escape(summary)}</p>'
        f"<h2>{escape(say('The commonest slips'))}</h2>{_slips(marks, site)}"
        f"<h2>{escape(say('How each question went'))}</h2>{exercises}</div>"
    )


def style() -> str:
    return f"<style>{_STYLE.read_text(encoding='utf-8')}</style>"


def page(title: str, body: str) -> bytes:
    """A file that needs no other, so that it can be sent or put on a memory stick."""
    return (
        f'<!doctype html><html lang="{language.current()}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{escape(title)}</title>{style()}</head><body class="report-page">'
        f"<h1>{escape(title)}</h1>{body}</body></html>"
    ).encode()
