"""Who a student is, and how two of them are told apart."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from solarlib._assessment.tables import plain

EMAIL = re.compile(r"[^\s@<>()\[\];:,]+@[\w-]+(\.[\w-]+)+")
# Class lists fill a gap with these, and with words such as "sin DNI".
_NO_IDENTITY = re.compile(r"[\W0_x]*|\D* \D*|n\W?[ad]\W?|s/[dn]|none|null|ninguno|pendiente")


@dataclass(frozen=True)
class Student:
    name: str = ""
    email: str = ""
    identity: str = ""

    @property
    def label(self) -> str:
        return self.name or self.email or self.identity


def as_listed(name: str, email: str, identity: str) -> Student:
    """Make a student of a row's cells. A "-" or a "sin correo" is no email and no ID."""
    address = EMAIL.search(email)
    is_identity = not _NO_IDENTITY.fullmatch(plain(identity))
    return Student(name, address[0] if address else "", identity if is_identity else "")


def without_shared_identities(students: Sequence[Student]) -> list[Student]:
    """Drop each ID that stands beside several names. It is a course's code or a placeholder."""
    names = defaultdict(set)
    for each in students:
        names[plain(each.identity)].add(plain(each.name))
    return [
        each if len(names[plain(each.identity)]) == 1 else Student(each.name, each.email)
        for each in students
    ]


def told_apart(students: Sequence[Student], places: Sequence[str]) -> list[str]:
    """Give each student a label that no other has.

    A namesake's has their email, or else their ID, or else their place, such as "row 7".
    """
    counts = Counter(
        (plain(each.label), plain(detail))
        for each in students
        for detail in {"", each.email, each.identity}
    )

    def label(student: Student, place: str) -> str:
        if not student.label or counts[plain(student.label), ""] == 1:
            return student.label
        details = student.email, student.identity
        own = (each for each in details if counts[plain(student.label), plain(each)] == 1)
        return f"{student.label} ({next(own, place)})"

    return [label(*each) for each in zip(students, places, strict=True)]
