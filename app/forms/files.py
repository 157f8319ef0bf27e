"""A reader's radiation file: its fields, and the menus that settle what it leaves open."""

import hashlib
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from app.forms import first_rows, record_chart, report, wording
from app.forms.fields import Field, Filled, Group, NamedBytes, Options, Refusal, blaming
from solarlib._base import language
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._teaching import upload_options

if TYPE_CHECKING:
    from solarlib._files.radiation import Record
    from solarlib._files.radiation.table import Table

_TYPED = {
    "date": upload_options.columns, "time": upload_options.columns,
    "keep": upload_options.keep, "header": upload_options.header,
}  # fmt: skip
_QUESTIONS = {
    "column": wording.LABELS["column"],
    "unit": wording.LABELS["unit"],
    "day_first": wording.LABELS["day_first"],
}
_DAY_FIRST = {"True": later("Day, then month"), "False": later("Month, then day")}
_MOST_KEPT = 8
# Reading takes seconds, and the reader will go on to change the roof.
_records: dict[tuple[str, ...], "Record"] = {}


def fields(suffix: str = "", when: str = "") -> list[Field]:
    """`suffix` tells one file's fields from another's."""
    file = f"file{suffix}"
    asked = (
        Field(f"{name}{suffix}", label, kind="question", about=file, when=when)
        for name, label in _QUESTIONS.items()
    )
    stays = later("It stays on your machine.")
    return [Field(file, later("File"), kind="file", help=stays, when=when), *asked]


def _optional(name: str, label: str, hint: str) -> Field:
    return Field(name, label, kind="text", help=hint, is_optional=True)


# These apply to every file of a form. An answer to one file's question goes before them.
MORE = Group(
    later("If the file is not understood"),
    [
        _optional(
            "any_column", wording.LABELS["column"], later("Its name or position, such as 4.")
        ),
        _optional("any_unit", wording.LABELS["unit"], later("Such as MJ/m2.")),
        _optional(
            "date", wording.LABELS["date"], later("Their names or positions, such as 1, 2, 3.")
        ),
        _optional("time", wording.LABELS["time"], later("Such as Hour, Minute.")),
        _optional("keep", wording.LABELS["keep"], later("Such as Station=Graz.")),
        _optional("header", wording.LABELS["header"], later("Its number, such as 3.")),
    ],
    is_folded=True,
)


def _arguments(filled: Filled, suffix: str) -> dict[str, Any]:
    arguments = {name: filled[f"{name}{suffix}"] for name in _QUESTIONS}
    for name in ("column", "unit"):
        arguments[name] = arguments[name] or filled[f"any_{name}"]
    if arguments["day_first"]:
        arguments["day_first"] = arguments["day_first"] == "True"
    for name, read in _TYPED.items():
        if text := filled.text(name):
            with blaming(name):
                arguments[name] = read(text)
    return arguments


def _table(file: NamedBytes, header: Any) -> "Table | None":
    from solarlib._files.radiation import options, providers, source

    file.seek(0)
    try:
        given = options.checked(None, None, None, None, None, None, None, header)
        return providers.table_of(source.text_of(file, []), given)
    except ValueError:
        return None


def _columns(table: "Table") -> Options:
    return {
        str(table.handle(i)): f"{i + 1}. {table.header[i]} ({', '.join(table.values(i)[:2])})"[:80]
        for i in range(len(table.header))
    }


def _menu(error: InputError, table: "Table | None") -> Options:
    """List the answers to a file's question, with the library's own choices first."""
    if error.argument == "day_first":
        return {value: say(label) for value, label in _DAY_FIRST.items()}
    named = list(map(str, error.choices))
    if error.argument == "unit":
        return {unit: unit.replace("m2", "m²") for unit in [*named, *upload_options.UNITS]}
    every = _columns(table) if table else {}
    return {each: every.get(each, each) for each in named} or every


def _refusal(error: InputError, filled: Filled, suffix: str, header: Any) -> Refusal:
    """Show the error with a menu for its question, and with the file's first rows."""
    field = f"file{suffix}"
    table = _table(filled[field], header)
    previews = {}
    if table and not table.own_names:  # a grid has become rows that the file does not have
        previews[field] = first_rows.html(table, filled, field)
    if previews and error.argument == "date":
        unclear = say("It is not clear which columns hold the dates.")
        return Refusal({field: unclear}, previews=previews)
    menu = _menu(error, table) if error.argument in _QUESTIONS else {}
    return Refusal(
        {field: error.cause}, {f"{error.argument}{suffix}": menu} if menu else {}, previews
    )


def record(filled: Filled, latitude: float | None, suffix: str = "") -> "Record":
    file, arguments = filled[f"file{suffix}"], _arguments(filled, suffix)
    # pandas is loaded only once there is a file to read.
    from solarlib._files.radiation import options, read_as

    parts = first_rows.pointed_at(filled, f"file{suffix}")
    if first_rows.RADIATION in parts:
        arguments["column"] = parts.pop(first_rows.RADIATION) + 1
    digest = hashlib.sha256(file.getvalue()).hexdigest()
    key = file.name, digest, repr(latitude), repr(arguments), repr(parts), language.current()
    if key not in _records:
        if len(_records) >= _MOST_KEPT:
            _records.clear()
        try:
            given = options.checked(latitude, **dict.fromkeys(_TYPED) | arguments)
            read = read_as(file, replace(given, parts=parts))
            _records[key] = replace(read, notes=tuple(map(wording.plain, read.notes)))
        except InputError as error:
            raise _refusal(error, filled, suffix, arguments.get("header")) from None
    return _records[key]


def understood(read: "Record") -> Markup:
    return record_chart.html(read) + report.PARTS.shown(read)
