"""Whose each row of a blank is. A sheet may have been sat by another student than its own."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher

from solarlib._assessment.paper_key import Key
from solarlib._assessment.students import Student
from solarlib._assessment.tables import Cell, number_of, plain
from solarlib._base.language import say

_LEAST_LIKENESS = 0.9


@dataclass(frozen=True)
class Owner:
    """`listed` is their place in the class list, which is their own sheet's number, if any."""

    student: Student
    listed: int | None
    note: str = ""
    fault: str = ""


def _words(name: str) -> str:
    """A lecturer may have put a name's words in another order."""
    return " ".join(sorted(re.findall(r"\w+", plain(name))))


def in_the_list(typed: Student, key: Key) -> int | None:
    """Find the one student of the list who has that email, or else that ID, or else that name."""
    for part, spelled in (("email", plain), ("identity", plain), ("name", _words)):
        if wanted := spelled(getattr(typed, part)):
            found = [
                n for n, each in key.students.items() if wanted == spelled(getattr(each, part))
            ]
            if len(found) == 1:
                return found[0]
            if not found and part == "email":  # a namesake who is not in the list
                return None
    return None


def sheet_of(cell: Cell, typed: Student, key: Key) -> int | None:
    """Find a row's sheet by its number, or with none by its student."""
    if cell == "":
        return in_the_list(typed, key)
    number = number_of(cell)
    return int(number) if number in key.answers else None


def _is_respelled(typed: str, listed: str, key: Key) -> bool:
    """Tell whether a name was mended or completed. Mario is no María, if the class has both."""

    def likeness(name: str) -> float:
        return SequenceMatcher(None, _words(typed), _words(name)).ratio()

    def is_longer_or_shorter(name: str) -> bool:
        ours, theirs = set(_words(typed).split()), set(_words(name).split())
        return bool(theirs) and (ours <= theirs or theirs <= ours)

    if [each.name for each in key.students.values() if is_longer_or_shorter(each.name)] == [listed]:
        return True
    own = likeness(listed)
    return own >= _LEAST_LIKENESS and all(
        likeness(each.name) <= own for each in key.students.values()
    )


def _completed(typed: Student, listed: Student) -> Student:
    return Student(
        typed.name or listed.name, typed.email or listed.email, typed.identity or listed.identity
    )


def _another(typed: Student, key: Key, note: str = "") -> Owner:
    place = in_the_list(typed, key)
    return Owner(_completed(typed, key.students[place]) if place else typed, place, note)


def of(typed: Student, sheet: int | None, key: Key) -> Owner:
    """Say whose a row is, from what it says and from whom its sheet was made for."""
    listed = key.students.get(sheet or 0, Student())
    if not listed.label:
        return _another(typed, key)
    places = {"sheet": sheet, "listed": listed.label}
    note = say("Marked with sheet {sheet}, which was made for {listed}.", **places)
    is_as_listed = not (typed.name and listed.name) or _words(typed.name) == _words(listed.name)
    if is_as_listed or _is_respelled(typed.name, listed.name, key):
        # Namesakes may have swapped sheets, and then only their emails or IDs show it.
        is_changed = typed.email not in ("", listed.email) or typed.identity not in (
            "",
            listed.identity,
        )
        if is_changed and in_the_list(typed, key) not in (None, sheet):
            return _another(typed, key, note)
        return Owner(_completed(typed, listed), sheet, "" if is_as_listed else note)
    # Another student sat this sheet. Their mark must not go to its first owner.
    if {typed.email, typed.identity} & ({listed.email, listed.identity} - {""}):
        fault = say(
            "Sheet {sheet} was made for {listed}. If another student took it, change the email and "
            "the ID too. If not, put the name back.",
            **places,
        )
        return Owner(listed, sheet, fault=fault)
    return _another(typed, key, note)
