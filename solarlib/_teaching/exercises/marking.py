"""Say what a student's answers are. On the site exercise.js does the same, with follows.js."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solarlib._base.language import later, say
from solarlib._parsing.amounts import readings
from solarlib._parsing.numbers import Reading
from solarlib._parsing.units import WrongUnit
from solarlib._teaching.exercises import small_slips
from solarlib._teaching.exercises.rounded_work import Run
from solarlib._teaching.exercises.slips import SLIPS
from solarlib._teaching.exercises.tolerance import Band, Target

MESSAGES = {
    "right": later("Right."),
    "remark": later(
        "Right, within rounding. A small slip gives the same figures, so look out for it: {slip}"
    ),
    "close": later(
        "Close, but your figures match a small slip better than they match rounding: {slip}"
    ),
    "coarse": later("That is right so far, but it is rounded too much. Give another figure."),
    "slip": later("Not yet. This matches a common slip: {slip}"),
    "or": later("Or it may be {slip}"),
    "wrong": later("Not yet, and it matches none of the usual slips."),
    "follows": later("This follows from your own earlier values, so the mistake is before it."),
    "fraction": later("Not yet. This is a count, so give a whole number."),
    "unit": later("That unit does not fit this quantity. Give it in {unit}."),
    "no_unit": later("This quantity has no unit. Give the number alone."),
    "unreadable": later(
        "That does not read as a number. Type digits, with a point or a comma, and "
        "the unit if you wish."
    ),
    "empty": later("No answer yet. Enter a number when you have one."),
    "solved": later("Solved. Well done."),
    "so_far": later("Right so far. Carry on."),
    "more_figures": later("Right so far. This value needs another figure: {name}."),
    "first": later("The first value to look at again is: {name}."),
    "earlier": later("To find where it went astray, check the steps before it."),
}
_NOT_NUMBERS = ("empty", "unit", "unreadable")


@dataclass(frozen=True)
class Verdict:
    kind: str  # a key of MESSAGES
    message: str
    reading: Reading | None = None  # the meaning that was recognised, as right or as a slip
    slips: tuple[str, ...] = ()  # those that it names, the likeliest first


def _plain(kind: str, reading: Reading | None = None) -> Verdict:
    return Verdict(kind, say(MESSAGES[kind]), reading)


def described(slips: Sequence[str]) -> str:
    """The likeliest slip, and then the others that give the same value."""
    first, *others = dict.fromkeys(say(SLIPS[slip]) for slip in slips)
    return " ".join([first, *(say(MESSAGES["or"], slip=other) for other in others)])


def _naming(kind: str, slips: Sequence[str], reading: Reading | None) -> Verdict:
    return Verdict(kind, say(MESSAGES[kind], slip=described(slips)), reading, tuple(slips))


def _is_coarse(target: Target, reading: Reading) -> bool:
    """Is it the true value, rounded? A count is exact, and a zero has no figures."""
    if target.counts or reading.value == 0:
        return False
    return abs(reading.value - target.right.value) <= reading.written_place / 2


def _slip_among(bands: Mapping[str, Band], meanings: Sequence[Reading]) -> Verdict | None:
    for reading in meanings:
        if named := [slip for slip, band in bands.items() if band.holds(reading.value)]:
            nearest_first = sorted(named, key=lambda slip: abs(bands[slip].value - reading.value))
            return _naming("slip", nearest_first, reading)
    return None


def judge(target: Target, answer: Any) -> Verdict:
    """The verdict on one answer by itself."""
    if answer is None or answer is Ellipsis or (isinstance(answer, str) and not answer.strip()):
        return _plain("empty")
    unit = target.quantity.typed_unit
    try:
        meanings = readings(answer, unit)
    except WrongUnit:
        return Verdict("unit", say(MESSAGES["unit" if unit else "no_unit"], unit=unit))
    if not meanings:
        return _plain("unreadable")
    for reading in meanings:
        if target.accepts(reading.value):
            return _plain("right", reading)
    if any(_is_coarse(target, reading) for reading in meanings):
        return _plain("coarse")
    if slip := _slip_among(target.slips | target.small_slips, meanings):
        return slip
    is_fraction = target.counts and all(reading.value % 1 for reading in meanings)
    return _plain("fraction" if is_fraction else "wrong")


def _weighed_together(
    targets: Mapping[str, Target],
    verdicts: Mapping[str, Verdict],
    runs: Callable[[], Sequence[Run]],
) -> dict[str, Verdict]:
    """The verdicts, once the values that passed have been searched for a small slip."""
    values = [
        small_slips.Given(key, targets[key], verdict.reading)
        for key, verdict in verdicts.items()
        if verdict.reading and not targets[key].counts
    ]
    weighed = dict(verdicts)
    for key, slips in small_slips.suspects(values, runs).items():
        if verdicts[key].kind == "right" and slips["close"]:
            weighed[key] = _naming("close", slips["close"], None)
        elif verdicts[key].kind == "right" and slips["remark"]:
            weighed[key] = Verdict("right", _naming("remark", slips["remark"], None).message)
    return weighed


def _typed_value(target: Target, verdict: Verdict, answer: Any) -> float:
    """Of the two meanings of 1.686, the student meant the one of about the right size."""
    if verdict.reading:
        return verdict.reading.value
    values = [reading.value for reading in readings(answer, target.quantity.typed_unit)]
    size = abs(target.right.value) or 1
    return min(values, key=lambda value: abs(math.log((abs(value) or size) / size)))


def typed_values(
    targets: Mapping[str, Target], verdicts: Mapping[str, Verdict], given: Mapping[str, Any]
) -> dict[str, float]:
    """Give the value of each answer that is a number, in the order of the steps."""
    return {
        key: _typed_value(targets[key], verdict, given[key])
        for key, verdict in verdicts.items()
        if verdict.kind not in _NOT_NUMBERS
    }


def followers(
    targets: Mapping[str, Target],
    verdicts: Mapping[str, Verdict],
    given: Mapping[str, Any],
    following_from: Callable[[Mapping[str, float]], set[str]],
) -> set[str]:
    """The values after the first mistake that are not right, but follow from the student's own."""
    typed = typed_values(targets, verdicts, given)
    after_a_mistake = [key for key in typed if verdicts[key].kind != "right"][1:]
    return following_from(typed).intersection(after_a_mistake) if after_a_mistake else set()


def judge_all(
    targets: Mapping[str, Target], given: Mapping[str, Any], runs: Callable[[], Sequence[Run]]
) -> dict[str, Verdict]:
    """`runs` gives the honest workings. They take time, and most answers do not need them."""
    verdicts = {key: judge(target, given.get(key)) for key, target in targets.items()}
    return _weighed_together(targets, verdicts, runs)


@dataclass(frozen=True, repr=False)
class Feedback:
    """What `check` returns: `solved`, a `summary`, and `messages` by key. It holds no answer.

    It is true only if the exercise is solved.
    """

    solved: bool
    summary: str
    messages: dict[str, str]

    def __bool__(self) -> bool:
        return self.solved

    def __repr__(self) -> str:
        return "\n".join([*(f"{key}: {text}" for key, text in self.messages.items()), self.summary])


def _advice(targets: Mapping[str, Target], kinds: Mapping[str, str], astray: list[str]) -> str:
    faulty = [key for key in astray if kinds[key] != "coarse"]
    if not faulty:
        return say(MESSAGES["more_figures"], name=targets[astray[0]].quantity.name)
    first, keys = faulty[0], list(targets)
    advice = say(MESSAGES["first"], name=targets[first].quantity.name)
    is_pinned_down = first == keys[0] or keys[keys.index(first) - 1] in kinds
    if kinds[first] == "wrong" and not is_pinned_down:
        return f"{advice} {say(MESSAGES['earlier'])}"
    return advice


def mark(
    targets: Mapping[str, Target],
    asked: tuple[str, ...],
    given: Mapping[str, Any],
    runs: Callable[[], Sequence[Run]],
    following_from: Callable[[Mapping[str, float]], set[str]],
) -> Feedback:
    verdicts = judge_all(targets, given, runs)
    for key in followers(targets, verdicts, given, following_from):
        if verdicts[key].kind == "wrong":  # a slip's name says more
            verdicts[key] = _plain("follows")
    kinds = {key: verdict.kind for key, verdict in verdicts.items() if verdict.kind != "empty"}
    astray = [key for key, kind in kinds.items() if kind != "right"]
    solved = not astray and all(key in kinds for key in asked)
    if astray:
        summary = _advice(targets, kinds, astray)
    else:
        summary = say(MESSAGES["solved" if solved else "so_far" if kinds else "empty"])
    return Feedback(solved, summary, {key: verdicts[key].message for key in kinds})
