"""What a form is made of, how its fields are read, and where an error belongs."""

import io
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal

from markupsafe import Markup

from app.forms import wording
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._checks import checks
from solarlib._files.opening import Limit
from solarlib._teaching import as_printed

Answer = dict[str, Any]
Options = Mapping[str, str]  # each value, with its label
_LETTERS_IN_A_COLUMN = 22


@dataclass(frozen=True)
class Field:
    """`when` shows it only while another field has one of some values, as in "mount=fixed".

    A "phrase" is a number that may also be given in words. A "question" is a menu that stays
    hidden until Python fills it, and is emptied when the field that it is `about` changes. `total`
    is the period whose total may stand for a daily irradiation. A "drawing" is a skyline,
    and "exercises" has a list to choose from. What `is_secret` is never written in an address.
    A file has its own `limit` if it is a lecturer's.
    """

    name: str
    label: str
    unit: str = ""
    kind: Literal[
        "number", "numbers", "phrase", "text", "table", "menu", "question", "file", "hidden",
        "lines", "drawing", "exercises",
    ] = "number"  # fmt: skip
    start: str = ""
    help: str = ""
    options: Options = field(default_factory=dict)
    when: str = ""
    about: str = ""
    is_optional: bool = False
    total: str = "month"
    is_secret: bool = False
    limit: Limit | None = None

    @property
    def argument(self) -> str:
        """Its name in the library's errors: a station's "latitude2" is a latitude."""
        return self.name.rstrip("0123456789")

    @property
    def has_long_options(self) -> bool:
        """Whether one column of a form would cut its menu off."""
        return any(len(say(label)) > _LETTERS_IN_A_COLUMN for label in self.options.values())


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
        self.parsed: dict[str, as_printed.Read] = {}

    def text(self, name: str) -> str:
        return self._texts.get(name, "").strip()

    def is_in_use(self, name: str) -> bool:
        """The page sends no field that is hidden."""
        return name in self._texts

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
        except Refusal:
            raise  # of another field, which this one depends on
        except InputError as error:
            is_another = error.argument != described.argument and error.argument in self.form.fields
            raise Refusal({error.argument if is_another else name: error.cause}) from None

    def leave_out(self, name: str) -> None:
        """Take a field as absent, whatever it holds."""
        self._texts = {key: text for key, text in self._texts.items() if key != name}

    def assume(self, name: str, value: float) -> None:
        """A value that came another way, as a town's latitude does. Other fields may need it."""
        self.parsed[name] = as_printed.Read(value)

    def _other(self, name: str) -> as_printed.Read | None:
        if name not in self.parsed and name in self.form.fields and self.is_in_use(name):
            value = self[name]
            if name not in self.parsed and value is not None:
                return as_printed.Read(value)
        return self.parsed.get(name)

    def _read(self, described: Field, text: str) -> Any:
        name = described.argument
        if described.kind in ("number", "numbers", "phrase"):
            if described.name not in self.parsed:
                is_list = described.kind == "numbers"
                setting = as_printed.Setting(
                    name, described.unit, is_list, described.total, self._other
                )
                self.parsed[described.name] = as_printed.read(text, setting)
            return self.parsed[described.name].value
        if described.kind == "menu":
            return checks.choice(
                name, text or described.start, {key: key for key in described.options}
            )
        if described.kind == "file":
            return self._file(described.name, text)
        return self._texts[described.name] if described.kind == "table" else text

    def conversion(self, name: str) -> str:
        """How a field's text became its value, or "" if that needs no saying."""
        if name not in self.parsed or not self.parsed[name].conversion:
            return ""
        return say(
            "“{typed}”: {conversion}.",
            typed=" ".join(self.text(name).split()),
            conversion=self.parsed[name].conversion,
        )

    def conversions(self, doubtful: bool) -> list[tuple[str, str]]:
        """List the fields' labels and conversions: those that are `doubtful`, or the rest."""
        return [
            (described.label, line)
            for name, described in self.form.fields.items()
            if (line := self.conversion(name)) and self.parsed[name].is_doubtful == doubtful
        ]

    def _file(self, name: str, title: str) -> NamedBytes:
        if name not in self._files:
            raise Refusal({name: say("Choose a file.")})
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


def _for_the_reader(errors: Mapping[str, str], filled: Filled) -> dict[str, str]:
    """Each in plain words. It may be about a value that was converted, so that is told too."""
    plain = {}
    for name, message in errors.items():
        described = filled.form.fields.get(name)
        labels = {described.argument: described.label} if described else {}
        if described and described.kind == "text":
            labels["name"] = described.label  # `place` calls a town its name
        plain[name] = f"{filled.conversion(name)} {wording.plain(message, labels)}".strip()
    return plain


@contextmanager
def blaming(name: str) -> Iterator[None]:
    """Show any error of the library beside this field."""
    try:
        yield
    except InputError as error:
        raise Refusal({name: error.cause}) from None


def answered(filled: Filled, solve: Callable[[Filled], Markup]) -> Answer:
    """The result's HTML, or the errors."""
    try:
        return {"html": solve(filled)}
    except Refusal as refusal:
        questions = {name: list(each.items()) for name, each in refusal.questions.items()}
        errors = _for_the_reader(refusal.errors, filled)
        shown_rows = {"previews": refusal.previews} if refusal.previews else {}
        return {"errors": errors, "questions": questions, **shown_rows}
    except ValueError as error:
        # With no field at fault, the error stands under the whole form.
        name = getattr(error, "argument", "")
        errors = {name if filled.is_in_use(name) else "": wording.cause_of(error)}
        return {"errors": _for_the_reader(errors, filled), "questions": {}}
