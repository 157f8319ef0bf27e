"""What a form is made of, how its fields are read, and where an error belongs."""

import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from publish.inpage import typed
from solarlib._base import checks
from solarlib._base.language import say

Answer = dict[str, Any]
Options = Mapping[str, str]  # each value, with its label


@dataclass(frozen=True)
class Field:
    """`when` shows it only while another field has one of some values, as in "mount=fixed".

    A "question" is a menu that stays hidden until Python fills it, and is emptied when the field
    that it is `about` changes.
    """

    name: str
    label: str
    unit: str = ""
    kind: Literal["number", "numbers", "day", "text", "table", "menu", "question", "file"] = (
        "number"
    )
    start: str = ""
    help: str = ""
    options: Options = field(default_factory=dict)
    when: str = ""
    about: str = ""
    is_optional: bool = False

    @property
    def argument(self) -> str:
        """Its name in the library's errors: a station's "latitude2" is a latitude."""
        return self.name.rstrip("0123456789")


@dataclass(frozen=True)
class Group:
    title: str
    fields: Sequence[Field]
    is_folded: bool = False
    when: str = ""


@dataclass(frozen=True)
class Form:
    """`task` names the module that answers it. `name` begins its parameters in an address."""

    identity: str
    task: str
    name: str
    button: str
    groups: Sequence[Group]

    @property
    def fields(self) -> dict[str, Field]:
        return {each.name: each for group in self.groups for each in group.fields}


class Refusal(ValueError):
    """Messages by the name of their field, and `questions` to ask with a menu.

    `previews` has the HTML of a file's first rows, by the name of its field.
    """

    def __init__(
        self,
        errors: Mapping[str, str],
        questions: Mapping[str, Options] | None = None,
        previews: Mapping[str, str] | None = None,
    ) -> None:
        self.errors = errors
        self.questions = questions or {}
        self.previews = previews or {}


class NamedBytes(io.BytesIO):
    name = ""


class Filled:
    """A form with the reader's text. Indexing reads a field, and gives None if it is empty."""

    def __init__(
        self, form: Form, texts: Mapping[str, str], files: Mapping[str, Any] | None
    ) -> None:
        self.form, self._texts, self._files = form, texts, files or {}

    def text(self, name: str) -> str:
        return self._texts.get(name, "").strip()

    def numbered(self, prefix: str) -> list[tuple[int, str]]:
        """The number and the text of each filled menu that Python has added under this prefix."""
        names = [name for name in self._texts if name.startswith(prefix) and self.text(name)]
        return [(int(name.removeprefix(prefix)), self.text(name)) for name in names]

    def __getitem__(self, name: str) -> Any:
        described = self.form.fields[name]
        if not self.text(name) and (described.is_optional or described.kind == "question"):
            return None
        try:
            return self._read(described, self.text(name))
        except ValueError as error:
            raise Refusal({name: str(error)}) from None

    def _read(self, described: Field, text: str) -> Any:
        name = described.argument
        if described.kind == "number":
            return typed.number(name, text, described.unit)
        if described.kind == "numbers":
            return typed.numbers(name, text, described.unit)
        if described.kind == "day":
            return typed.day(name, text)
        if described.kind == "menu":
            return checks.choice(name, text, {key: key for key in described.options})
        if described.kind == "file":
            return self._file(described.name, text)
        return self._texts[described.name] if described.kind == "table" else text

    def _file(self, name: str, title: str) -> NamedBytes:
        if name not in self._files:
            raise ValueError(say("Choose a file."))
        file = NamedBytes(self._files[name])
        file.name = title
        return file

    def all(self, names: Iterable[str]) -> dict[str, Any]:
        """The fields that are not empty. Every one that cannot be read is reported at once."""
        values, errors = {}, dict[str, str]()
        for name in names:
            try:
                values[name] = self[name]
            except Refusal as refusal:
                errors |= refusal.errors
        if errors:
            raise Refusal(errors)
        return {name: value for name, value in values.items() if value is not None}


def field_of(message: str, names: Iterable[str]) -> str:
    """The library's messages name the argument at fault first. "" stands for the whole form."""
    found = {name: re.search(rf"\b{name}\b", message) for name in names}
    places = {name: match.start() for name, match in found.items() if match}
    return min(places, key=places.__getitem__, default="")


def _labelled(errors: Mapping[str, str], form: Form) -> dict[str, str]:
    """Whoever fills a form in knows a field by its label, and not by its name in Python."""
    labelled = dict(errors)
    for name in errors.keys() & form.fields.keys():
        described = form.fields[name]
        first, _, rest = errors[name].partition(" ")
        if first in (described.argument, "name"):  # `place` calls a town its name
            labelled[name] = say("“{label}” {rest}", label=say(described.label), rest=rest)
    return labelled


def answered(filled: Filled, solve: Callable[[Filled], str]) -> Answer:
    """The result's HTML, or the errors."""
    try:
        return {"html": solve(filled)}
    except Refusal as refusal:
        questions = {name: list(each.items()) for name, each in refusal.questions.items()}
        errors = _labelled(refusal.errors, filled.form)
        shown_rows = {"previews": refusal.previews} if refusal.previews else {}
        return {"errors": errors, "questions": questions, **shown_rows}
    except ValueError as error:
        shown = [name for name in filled.form.fields if filled.text(name)]
        errors = {field_of(str(error), shown): str(error)}
        return {"errors": _labelled(errors, filled.form), "questions": {}}
