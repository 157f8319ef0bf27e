"""A bank of questions in Moodle XML. docs/marking.md has the rules of Moodle that shape it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from xml.etree import ElementTree as xml

from markupsafe import Markup

from solarlib._assessment import choosing, seeds, selection, tables
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._chapters import catalogue, practice
from solarlib._checks import checks
from solarlib._files.opening import File
from solarlib._html import markup
from solarlib._html.templates import Macros
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.marking import MESSAGES, described
from solarlib._teaching.exercises.slips import SLIPS
from solarlib._teaching.exercises.tolerance import Band, Target
from solarlib._teaching.questions import Question

_HTML = Macros("solarlib/_assessment/templates/bank.html")
MOST_VARIANTS = 1000
_MOST_IN_ALL = 5000
NO_QUESTIONS = "none"
# It also tells a question of any of our banks from one of the lecturer's.
HOW_TO_TYPE = later(
    "Type each number alone, in the unit shown, with three figures or more. Use a decimal "
    "point, no thousands mark, and the keyboard's hyphen for a minus: -1234.5."
)
# In a gap's feedback, a bare } ends the gap, and a bare ~ makes the whole import fail.
_IN_A_GAP = str.maketrans({"}": "&#125;", "~": "&#126;", "\\": "&#92;", "\n": " "})


@dataclass(frozen=True)
class Bank:
    """`code` names it in Moodle's categories, where its seed must not show."""

    content: bytes
    code: str
    notes: list[str]


def _alternative(worth: str, band: Band, feedback: str) -> str:
    """The file takes decimal points, whatever its language, and a tolerance is absolute."""
    text = escape(feedback, quote=False).translate(_IN_A_GAP)
    return f"{worth}{band.value:.7g}:{band.tolerance:.7g}#{text}"


def _gap(target: Target) -> Markup:
    """Moodle takes the first alternative that matches, so the right ones go first."""
    right = [Band(count, 0) for count in target.counts] or [target.right]
    alternatives = [_alternative("=", band, say(MESSAGES["right"])) for band in right]
    slips = target.slips | target.small_slips
    # A narrow band inside a wide one would never be reached after it, nor would its twin.
    for band in sorted(dict.fromkeys(slips.values()), key=lambda band: band.tolerance):
        named = described([slip for slip in slips if slips[slip] == band])
        feedback = say("This matches a common slip: {slip}", slip=named)
        alternatives.append(_alternative("%0%", band, feedback))
    other = escape(say("This matches none of the usual slips."), quote=False)
    return Markup(f"{{1:NUMERICAL:{'~'.join(alternatives)}~%0%*#{other}}}")


def _how_to_type(variant: Exercise) -> str:
    advice = (
        say(HOW_TO_TYPE) + " " + say("If Moodle then calls it incomplete, hand it in all the same.")
    )
    if any(variant.targets[key].quantity.unit == "h" for key in variant.definition.answers):
        advice += " " + say("Give hours as a decimal: half past seven is 7.5, and not 7:30.")
    return advice


def _html(markdown: str) -> Markup:
    """Render Markdown for Moodle, which has none of our styles."""
    return Markup(re.sub(r' class="[^"]*"', "", markup.html(markdown)))


def _with_gaps(variant: Exercise) -> Markup:
    targets = [variant.targets[key] for key in variant.definition.answers]
    gaps = [(target.quantity, _gap(target)) for target in targets]
    return _HTML.with_gaps(_html(variant.statement), gaps, _how_to_type(variant))


def _text(parent: xml.Element, tag: str, text: str, **attributes: str) -> xml.Element:
    element = xml.SubElement(parent, tag, attributes)
    xml.SubElement(element, "text").text = str(text)  # as Markup it would be escaped twice
    return element


def _category(quiz: xml.Element, *names: str) -> None:
    path = "/".join(name.replace("/", "//") for name in names)
    _text(xml.SubElement(quiz, "question", type="category"), "category", f"$course$/top/{path}")


def _question(
    quiz: xml.Element, kind: str, name: str, identity: str, text: str, solution: str
) -> xml.Element:
    question = xml.SubElement(quiz, "question", type=kind)
    _text(question, "name", name)
    _text(question, "questiontext", text, format="html")
    _text(question, "generalfeedback", solution, format="html")
    xml.SubElement(question, "idnumber").text = identity
    return question


def _add_variant(quiz: xml.Element, variant: Exercise, name: str) -> None:
    identity = f"{variant.number}/{variant.seed}"
    solution = _html(variant.solution()._repr_markdown_())
    if variant.definition.answers:
        _question(quiz, "cloze", name, identity, _with_gaps(variant), solution)
        return
    essay = _question(quiz, "essay", name, identity, _html(variant.statement), solution)
    xml.SubElement(essay, "responseformat").text = "editor"
    _text(essay, "graderinfo", solution, format="html")


def _add_quick(quiz: xml.Element, quick: Question, chapter: str, place: int) -> None:
    number = f"{chapter}.{place}"
    name = say("Quick question {number}", number=number)
    claim, reason = map(_HTML.paragraph, (say(quick.claim), quick.answer))
    question = _question(quiz, "truefalse", name, f"quick-{chapter}/{place}", claim, reason)
    for choice in (True, False):
        fraction = "100" if choice == quick.is_true else "0"
        answer = _text(question, "answer", str(choice).lower(), fraction=fraction)
        _text(answer, "feedback", escape(quick.verdict(choice)), format="html")


def _chapters(typed: Sequence[str] | None, numbers: Sequence[str]) -> list[str]:
    """By default, those of the exercises. The two projects have no quick questions."""
    if not typed:
        chapters = (number.partition(".")[0] for number in numbers)
        return [each for each in dict.fromkeys(chapters) if each in catalogue.CHAPTERS]
    words = [word for text in typed for word in text.replace(",", " ").split()]
    if words == [NO_QUESTIONS]:
        return []
    return list(dict.fromkeys(practice.questions(word).chapter for word in words))


def _note_on_hidden_slips(number: str, variants: list[Exercise]) -> list[str]:
    hiding = [slips for each in variants if (slips := choosing.hidden_slips(each))]
    if not hiding:
        return []
    return [
        say(
            "In {count} of the {total} variants of {number}, Moodle would give full marks to a "
            "small slip, such as this: {slip}",
            count=len(hiding), total=len(variants), number=number, slip=say(SLIPS[min(hiding[0])]),
        )
    ]  # fmt: skip


def make(
    exercises: Sequence[str],
    variants: int,
    seed: int | None,
    questions: Sequence[str] | None = None,
) -> Bank:
    """Write a category for each exercise, and one for the quick `questions` of each chapter.

    With no `seed`, it draws a secret one. The file keeps it in a comment, which Moodle drops.
    """
    count = checks.whole("variants", variants, 1, MOST_VARIANTS)
    seed, numbers = seeds.given_or_secret(seed), selection.numbers(exercises)
    if count * len(numbers) > _MOST_IN_ALL:
        raise InputError(
            "variants",
            "A bank can hold {most} variants in all. Take fewer of each, or fewer exercises.",
            most=_MOST_IN_ALL,
        )
    chapters = _chapters(questions, numbers)
    code = seeds.code(seed, "bank", *numbers)
    quiz, top = xml.Element("quiz"), say("Solar radiation, bank {code}", code=code)
    quiz.append(xml.Comment(f" {say('Seed {seed}', seed=seed)} "))
    notes = seeds.notes(seed)
    for number in numbers:
        chosen = choosing.for_marks(number, count, seed, "bank")
        definition = chosen[0].definition
        _category(quiz, top, f"{number} {say(definition.title)}")
        for place, variant in enumerate(chosen, 1):
            _add_variant(quiz, variant, f"{number} ({place:0{len(str(count))}})")
        notes += choosing.notes(number, chosen, count) + _note_on_hidden_slips(number, chosen)
        if not definition.answers:
            notes.append(
                say("Exercise {number} is an essay, for you to mark in Moodle.", number=number)
            )
    for chapter in chapters:
        _category(quiz, top, say("Quick questions {chapter}", chapter=chapter))
        for place, quick in enumerate(practice.questions(chapter).asked, 1):
            _add_quick(quiz, quick, chapter, place)
    xml.indent(quiz)
    content = xml.tostring(quiz, encoding="UTF-8", xml_declaration=True)
    # A larger one could not be marked with.
    tables.BANK.require_size(File(say("The bank"), b"", "variants"), len(content))
    return Bank(content, code, notes)
