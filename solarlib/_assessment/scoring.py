"""From a file of answers to a class's marks: each student once, with a mark or a reason."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from solarlib._assessment import bank_items, from_moodle, from_paper, paper_parts, results, students
from solarlib._assessment.attempts import Attempt, Handed
from solarlib._assessment.results import Result
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._files.opening import File

ATTEMPTS = {
    "best": later("Of several attempts, the best one counts."),
    "first": later("Of several attempts, the first one counts."),
    "last": later("Of several attempts, the last one counts."),
}
# With fewer right answers than this share of those given, the key may be another set's.
_FEWEST_RIGHT = 0.25


@dataclass(frozen=True)
class Remark:
    """Something for the lecturer to look at. `line` is the row of the file, or 0."""

    line: int
    who: str
    text: str


@dataclass(frozen=True)
class Marks:
    results: list[Result]
    remarks: list[Remark]
    rules: list[str]
    warnings: list[str]  # about all the marks

    @property
    def marked(self) -> list[Result]:
        return [each for each in self.results if each.mark is not None]


def _first_or_last(attempts: list[Attempt], which: str) -> Attempt | None:
    """Choose by the attempts' times. None if those do not tell."""
    if not all(each.when for each in attempts):
        return None
    choose = min if which == "first" else max
    ends = [choose(readings) for readings in zip(*(each.when for each in attempts), strict=True)]
    chosen = [each for each in attempts if list(each.when) == ends]
    return chosen[0] if len(chosen) == 1 else None


def _rivals(own: list[Attempt], which: str) -> tuple[list[Attempt], str]:
    """Give the attempts of which the best counts, or else why none can."""
    handed_in = [each for each in own if each.is_handed_in] or own[:1]
    if which != "best" and len(handed_in) > 1:
        if not (chosen := _first_or_last(handed_in, which)):
            return [], say(
                "The report's times do not tell the order of these attempts. Delete the rows that "
                "do not count."
            )
        handed_in = [chosen]
    # An attempt that cannot be marked yet may be the best.
    fault = next((each.fault for each in handed_in if each.fault), "")
    return ([], fault) if fault else (handed_in, "")


def _remarks_on(attempt: Attempt, result: Result) -> list[str]:
    texts = list(attempt.notes)
    ours = [question for question in result.questions if question.given is None]
    for question in ours:
        for each in question.answers:
            if each.kind in ("unreadable", "unit", "unfounded"):
                name = paper_parts.question_name(question.label)
                why = (
                    say("It follows from values that are not plausible.")
                    if each.kind == "unfounded"
                    else each.comment
                )
                texts.append(
                    say(
                        "{question}: “{typed}” earns nothing. {why}",
                        question=name,
                        typed=each.typed,
                        why=why,
                    )
                )
    if (
        not result.earned
        and result.answers
        and all(each.kind == "empty" for each in result.answers)
    ):
        texts.append(say("Every answer is blank, so the mark is 0."))
    return texts


def _student(
    own: list[Attempt], label: str, which: str, follows_through: bool
) -> tuple[Result, list[Remark]]:
    rivals, reason = _rivals(own, which)
    if reason:
        line = next((each.line for each in own if each.fault == reason), own[0].line)
        remark = Remark(line, label, say("Not marked. {why}", why=reason))
        return Result(own[0].student, label, reason=reason), [remark]
    marked = [(each, results.of(each, label, follows_through)) for each in rivals]
    attempt, result = max(marked, key=lambda pair: pair[1].mark or 0)
    texts = _remarks_on(attempt, result)
    if len(own) > 1:
        rows = ", ".join(str(each.line) for each in own)
        texts.insert(0, say("This row counts, of the attempts in rows {rows}.", rows=rows))
    return result, [Remark(attempt.line, label, text) for text in texts]


def _doubt_of_the_key(found: Sequence[Result]) -> list[str]:
    kinds = [each.kind for result in found for each in result.answers]
    given, right = len(kinds) - kinds.count("empty"), kinds.count("right")
    if right >= _FEWEST_RIGHT * given:
        return []
    return [
        say(
            "Only {right} of the {given} answers are right. Check that this is their key.",
            right=right, given=given,
        )
    ]  # fmt: skip


def _namesakes(found: Sequence[Result]) -> list[Remark]:
    """With no email or ID of their own, a second attempt looks like another student."""
    text = say("This name has several marks. With no email or ID, they cannot be joined.")
    counts = Counter(each.student for each in found)
    return [Remark(0, student.name, text) for student, count in counts.items() if count > 1]


def _read(responses: File, key: File, grades: File | None) -> Handed:
    if bank_items.is_bank(key):
        return from_moodle.read(responses, key, grades)
    if grades:
        raise InputError(
            "grades",
            "{grades} is for a quiz in Moodle, and {key} is not a bank. For sheets, give no "
            "Grades report.",
            grades=grades.name,
            key=key.name,
        )
    return from_paper.read(responses, key)


def _rules(handed: Handed, which: str, follows_through: bool) -> list[str]:
    follows = say("A wrong answer earns nothing, even if it follows from an earlier mistake.")
    if follows_through:
        follows = say(
            "An answer that follows from an earlier mistake earns its share, if that was a usual "
            "slip or a plausible value."
        )
    return [*handed.rules, follows, *([say(ATTEMPTS[which])] if handed.allows_several else [])]


def mark(
    responses: File, key: File, attempt: str = "best", follows_through: bool = True,
    grades: File | None = None,
) -> Marks:  # fmt: skip
    """Mark a class. `key` is a bank or a set's key, and `grades` is Moodle's Grades report."""
    which = checks.choice("attempt", attempt, {word: word for word in ATTEMPTS})
    handed = _read(responses, key, grades)
    by_owner: dict[object, list[Attempt]] = {}
    for each in handed.attempts:
        by_owner.setdefault(each.owner, []).append(each)
    firsts = [own[0] for own in by_owner.values()]
    labels = students.told_apart([each.student for each in firsts], [each.place for each in firsts])
    found, remarks = [], []
    for own, label in zip(by_owner.values(), labels, strict=True):
        result, own_remarks = _student(own, label, which, follows_through)
        found.append(result)
        remarks += own_remarks
    if not any(each.questions for each in found):
        faults = [each.fault for each in handed.attempts if each.is_handed_in and each.fault]
        why = next(iter([*faults, *(each.reason for each in found)]), say("It has no rows."))
        raise InputError(
            "responses",
            "No row of {file} could be marked with {key}. {why}",
            file=responses.name,
            key=key.name,
            why=why,
        )
    if handed.allows_several:
        remarks += _namesakes([each for each in found if each.questions])
    warnings = [*handed.warnings, *_doubt_of_the_key(found)]
    return Marks(found, remarks, _rules(handed, which, follows_through), warnings)
