"""What a student is told of their mark: a page of their own, and a paragraph for the gradebook."""

from collections.abc import Sequence

from markupsafe import Markup

from solarlib._assessment import paper_parts, points, report, results, symbols
from solarlib._assessment.points import FULL_MARK
from solarlib._assessment.results import Question, Result
from solarlib._base.language import say
from solarlib._html.subscripts import with_subscripts, without_subscripts


def against_moodle(result: Result) -> str:
    """Explain why the quiz's review shows another mark. It is empty if that shows the same."""
    if not result.differs_from_moodle:
        return ""
    kinds = {answer.kind for _, answer in results.unlike_moodle(result)}
    causes = {
        "right": say(
            "Here a decimal comma, a unit or a time such as 7:29 is read as you meant it."
        ),
        "follows": say(
            "Here an answer earns its share if it follows from your own earlier mistake."
        ),
        "close": say(
            "Moodle accepts an answer whose figures show a small slip, and here it earns nothing."
        ),
    }
    opening = say(
        "Moodle's review shows {moodle:.2f} of 10, but the mark that counts is {mark:.2f}.",
        moodle=result.moodle_mark,
        mark=result.mark,
    )
    return " ".join([opening, *(text for kind, text in causes.items() if kind in kinds)])


def _by_hand(question: Question) -> str:
    earned, most = points.shown(question.earned), points.shown(question.points)
    if question.answers:
        return say("Your lecturer has given it {earned} of {points}.", earned=earned, points=most)
    return say("It earns {earned} of {points}.", earned=earned, points=most)


def in_a_line(result: Result) -> str:
    """Write a paragraph for a gradebook. That may show it as HTML, so it has nothing typed."""
    sentences = [against_moodle(result)]
    for question in result.questions:
        name = paper_parts.question_name(question.label)
        for each in question.answers:
            if each.kind != "right":
                which = symbols.as_text(each.symbol) or each.name.lower()
                sentences.append(f"{name}, {which}: {without_subscripts(each.comment)}")
        if question.given is not None:
            sentences.append(f"{name}: {_by_hand(question)}")
    return " ".join(filter(None, sentences))


def _question(question: Question, site: str) -> Markup:
    title = ". ".join(filter(None, [paper_parts.question_name(question.label), question.title]))
    score = say(
        "{earned} of {points}",
        earned=points.shown(question.earned),
        points=points.shown(question.points),
    )
    is_ours = question.given is None
    rows = []
    for each in question.answers:
        taught = report.where_taught(each.slip, question.exercise, site) if each.slip else ""
        share = [points.shown(each.earns * question.points / len(question.answers))] * is_ours
        comment = with_subscripts(each.comment) + " " + taught
        rows.append([report.answer_name(each), each.typed, each.right, *share, comment])
    headings = [
        say("Answer"),
        say("You wrote"),
        say("Right value"),
        *[say("Points")] * is_ours,
        say("Comment"),
    ]
    by_hand = "" if is_ours else _by_hand(question)
    return report.HTML.marked_question(title, score, by_hand, headings, rows)


def page(result: Result, rules: Sequence[str], site: str) -> bytes:
    """`site` is the address of the book's edition, for the links to its sections."""
    student = result.student
    details = [each for each in (student.email, student.identity) if each not in result.label]
    scaled = say(
        "That is {earned} of {points} points.",
        earned=points.shown(result.earned),
        points=points.shown(result.points),
    )
    is_scaled = abs(result.points - FULL_MARK) > 0.02
    questions = [_question(each, site) for each in result.questions]
    body = report.HTML.feedback(
        details, result.mark, scaled if is_scaled else "", against_moodle(result), questions, rules
    )
    return report.HTML.alone(result.label, body).encode()
