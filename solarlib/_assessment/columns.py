"""Which columns of a table say who each student is: by their headings, or else by their cells."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median

from solarlib._assessment import students
from solarlib._assessment.students import EMAIL, Student
from solarlib._assessment.tables import Cell, Rows, cell_at, plain, text_of

ROLE = r"alumn[oae]s?|estudiantes?|students?|participant[e]?s?|etudiante?s?"
_PERSONAL = re.compile("personal|particular|privad|private|alternativ")
_SOMEONE_ELSE = re.compile(r"tutor|profes|docente|teacher|supervisor|padres?\b|madre|parent")
_SURNAME = (
    r"[pm]aterno|apellidos?|ape?|apell|apelidos?|cognoms?|cognome|sobrenomes?|surnames?|last ?name|"
    r"family name|nom de famille|nachname|familienname|achternaam|abizenak?"
)
_FIRST_NAME = r"prenoms?|vorname|voornaam|(first ?|given |fore)names?"
_NAME = rf"{_FIRST_NAME}|nombres?|nome?s?|(full )?names?|izena|{ROLE}"
# What may stand beside those words in a heading, as in "Apellidos y nombre del alumno/a".
_FILLER = (
    r"y|e|i|and|et|und|eta|del?|la|el|a|s|l|primer|segundo|completo|matriculad[oa]s|inscrit[oa]s|"
    r"1er|2o|1o|[12]"
)
_IDENTITY = re.compile(
    r"(numero (de|d) |n\W*o?\W* ?)?(id|dni|nif|nia|nip|niu|matricula|expediente|codigo|legajo|rut|"
    r"cedula|cuenta|boleta|carne|documento|identification|identificacion|matrikelnummer)"
    r"( number| nie| nif| pasaporte)*|(nombre de )?usuario|username|student id"
)
_EMAIL_HEADING = re.compile(r"(?!(sin|no|sense|sans) ).*(mail|correo|correu|courriel).*")
# A list that hides its names has these. "Apellido 1" and "Nombre 2" are headings, though.
_NUMBERED_STUDENT = re.compile(rf"({ROLE}) \d+", re.I)
GROUP = re.compile(r"\b(grupo?|group|turno|clase|class|aula|manana|tarde)\b")
_GIVEN_NAMES = """
adrian adriana alba alberto alejandra alejandro alex alicia alvaro ana andrea andres angel angela
antonio beatriz camila carla carlos carmen carolina clara claudia cristina daniel daniela david
diana diego eduardo elena emma enrique eva felipe fernanda fernando francisco gabriel gabriela
guillermo hugo ignacio irene isabel ivan james javier jesus john jorge jose juan julia laura lucas
lucia luis manuel marcos maria marina mario marta mary mateo michael miguel natalia nicolas nuria
oscar pablo patricia paul paula pedro peter rafael raquel raul ricardo roberto rodrigo rosa ruben
santiago sara sarah sebastian sergio silvia sofia teresa tomas valentina valeria victor
""".split()  # noqa: SIM905  A list of quoted words would be three times as long.


class TwoReadings(ValueError):
    """The `row`'s second cell may be the rest of a name, or something else, such as a town."""

    def __init__(self, row: Sequence[str]) -> None:
        self.row = row


@dataclass(frozen=True)
class Columns:
    surnames: tuple[int, ...] = ()
    names: tuple[int, ...] = ()
    email: int | None = None
    identity: int | None = None

    def student(self, row: list[Cell]) -> Student:
        def joined(columns: Sequence[int | None]) -> str:
            return " ".join(" ".join(text_of(cell_at(row, each)) for each in columns).split())

        name = ", ".join(filter(None, [joined(self.surnames), joined(self.names)]))
        return students.as_listed(name, joined([self.email]), joined([self.identity]))


def kind_of(heading: Cell) -> str:
    """Give "surname", "name", "identity" or "email", if the heading says that and no more."""
    text = re.sub(r"(?<=\b[a-z])\.(?=[a-z]\b)", "", plain(heading))  # "D.N.I."
    words = " ".join(re.findall(r"[a-z]+|\d\w*|\w+", text))  # "Apellido1" is two words
    if _IDENTITY.fullmatch(words):
        return "identity"
    if _EMAIL_HEADING.fullmatch(words):
        return "email"
    rest = re.sub(rf"\b({_SURNAME}|{_NAME}|{_FILLER})\b", "", words)
    if rest.strip() or _NUMBERED_STUDENT.fullmatch(words):
        return ""
    if re.search(rf"\b({_SURNAME})\b", words):
        return "surname"
    return "name" if re.search(rf"\b({_NAME})\b", words) else ""


def email_column(rows: Rows, headings: Sequence[Cell] = ()) -> int | None:
    """Find the fullest. A gradebook knows the university's address, so a personal one is last."""
    texts = ((i, text_of(cell)) for row in rows for i, cell in enumerate(row))
    found = Counter(i for i, text in texts if "@" in text and EMAIL.search(text))
    personal = {i for i, each in enumerate(headings) if _PERSONAL.search(plain(each))}
    for place, heading in enumerate(headings):
        if _SOMEONE_ELSE.search(plain(heading)):
            del found[place]
    return max(found, key=lambda i: (i not in personal, found[i]), default=None)


def _is_a_name(cell: Cell) -> bool:
    if not isinstance(cell, str) or not re.search(r"\w", cell):
        return False
    return not re.search(r"[@\d]", cell) or bool(_NUMBERED_STUDENT.fullmatch(cell))


def _variety(column: int, rows: Rows) -> int:
    return len({cell_at(row, column) for row in rows})


def by_headings(headings: list[Cell], rows: Rows) -> Columns:
    kinds, email = [kind_of(heading) for heading in headings], email_column(rows, headings)

    def places(kind: str) -> tuple[int, ...]:
        return tuple(i for i, each in enumerate(kinds) if each == kind and i != email)

    surnames = places("surname")
    # A column headed "Alumno" may hold the students' numbers.
    names = tuple(i for i in places("name") if any(_is_a_name(cell_at(row, i)) for row in rows))
    first_names = tuple(i for i in names if re.fullmatch(_FIRST_NAME, plain(headings[i])))
    if first_names and not surnames:  # beside "Prénom", "Nom" is the surname
        surnames, names = tuple(i for i in names if i not in first_names), first_names
    # "Código" may be the course's, with the students' own IDs beside it.
    identity = max(places("identity"), key=lambda i: _variety(i, rows), default=None)
    return Columns(surnames, names, email, identity)


def _with_given_names(cells: list[str]) -> int:
    return sum(any(word in _GIVEN_NAMES for word in plain(each).split()) for each in cells)


def _continues_the_name(first: list[str], second: list[str]) -> bool:
    """Tell "García López" and "Ana" from "Ana García" and "Madrid"."""

    def most(truths: list[bool]) -> bool:
        return sum(truths) > len(truths) / 2

    if most(["," in each for each in first]) or most(
        [bool(GROUP.search(plain(each))) for each in second]
    ):
        return False
    lengths = [len(each.split()) for each in first]
    if not most([length > 1 for length in lengths]):
        return True
    if _with_given_names(first) != _with_given_names(second):
        return _with_given_names(second) > _with_given_names(first)
    if median(lengths) > 2 or len(set(second)) <= len(second) / 2:
        return False
    raise TwoReadings([first[0], second[0]])


def by_cells(rows: Rows) -> Columns:
    """Take the names from the first column of words, and from the next if they continue them."""

    def texts(column: int) -> list[str]:
        return [text_of(cell_at(row, column)) for row in rows]

    def is_mostly(column: int, is_such: Callable[[str], object]) -> bool:
        is_varied = _variety(column, rows) > 1 or len(rows) == 1
        return is_varied and sum(map(bool, map(is_such, texts(column)))) > len(rows) / 2

    email = email_column(rows)
    others = [i for i in range(max(map(len, rows), default=0)) if i != email]
    wordy = [i for i in others if is_mostly(i, _is_a_name)][:3]
    parts, so_far = wordy[:1], texts(wordy[0]) if wordy else []
    for column in wordy[1:]:
        if not _continues_the_name(so_far, texts(column)):
            break
        parts.append(column)
        so_far = [" ".join(pair) for pair in zip(so_far, texts(column), strict=True)]
    identities = (i for i in others if is_mostly(i, re.compile(r"[A-Z]?\d{5,}\W?\w?").fullmatch))
    return Columns(tuple(parts[:-1]), tuple(parts[-1:]), email, next(identities, None))
