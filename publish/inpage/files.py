"""A reader's radiation file: its fields, and the menus that settle what it leaves open."""

import ast
import hashlib
import re
from typing import TYPE_CHECKING, Any

from publish.inpage.fields import Field, Filled, NamedBytes, Options, Refusal
from solarlib._base import language
from solarlib._base.language import later, say
from solarlib._teaching import upload_options

if TYPE_CHECKING:
    from solarlib._readers import Record

_TYPED = {
    "date": upload_options.columns, "time": upload_options.columns,
    "keep": upload_options.keep, "header": upload_options.header,
}  # fmt: skip
_QUESTIONS = {
    "column": later("Which column holds the global radiation on the horizontal?"),
    "unit": later("Which unit is it in?"),
    "day_first": later("How are its dates written?"),
}
_DAY_FIRST = {"True": later("Day, then month"), "False": later("Month, then day")}
_LITERAL = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\d+"""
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


def advanced_fields() -> list[Field]:
    described = (
        ("date", later("Columns of the date"), later("Their names or positions, such as 1, 2, 3.")),
        ("time", later("Columns of the time"), later("Such as Hour, Minute.")),
        ("keep", later("Rows to keep"), later("Such as Station=Graz.")),
        ("header", later("Line of the columns' names"), later("Its number, such as 3.")),
    )
    return [
        Field(name, label, kind="text", help=hint, is_optional=True)
        for name, label, hint in described
    ]


def _arguments(filled: Filled, suffix: str) -> dict[str, Any]:
    arguments = {name: filled[f"{name}{suffix}"] for name in _QUESTIONS}
    if arguments["day_first"]:
        arguments["day_first"] = arguments["day_first"] == "True"
    for name, read in _TYPED.items():
        if text := filled.text(f"{name}{suffix}"):
            try:
                arguments[name] = read(text)
            except ValueError as error:
                raise Refusal({f"{name}{suffix}": str(error)}) from None
    return arguments


def _columns(file: NamedBytes, arguments: dict[str, Any]) -> Options:
    from solarlib._readers import options, providers, source

    file.seek(0)
    given = options.checked(None, None, None, None, None, None, None, arguments.get("header"))
    table = providers.table_of(source.text_of(file, []), given)
    return {
        str(table.handle(i)): f"{i + 1}. {table.header[i]} ({', '.join(table.values(i)[:2])})"[:80]
        for i in range(len(table.header))
    }


def _choices(name: str, message: str, file: NamedBytes, arguments: dict[str, Any]) -> Options:
    """A refusal names the argument that settles it, and the likely values if it knows them."""
    if name == "day_first":
        return {value: say(label) for value, label in _DAY_FIRST.items()}
    named = [str(ast.literal_eval(each)) for each in re.findall(rf"\b{name}=({_LITERAL})", message)]
    if name == "unit":
        return {unit: unit.replace("m2", "m²") for unit in [*named, *upload_options.UNITS]}
    try:
        every = _columns(file, arguments)
    except ValueError:
        every = {}
    return {each: every.get(each, each) for each in named} if len(named) > 1 else every


def record(filled: Filled, latitude: float | None, suffix: str = "") -> "Record":
    file, arguments = filled[f"file{suffix}"], _arguments(filled, suffix)
    from solarlib._readers import read  # pandas is loaded only once there is a file to read

    digest = hashlib.sha256(file.getvalue()).hexdigest()
    key = file.name, digest, repr(latitude), repr(arguments), language.current()
    if key not in _records:
        if len(_records) >= _MOST_KEPT:
            _records.clear()
        try:
            _records[key] = read(file, latitude, **arguments)
        except ValueError as error:
            message = str(error)
            asked = [name for name in _QUESTIONS if re.search(rf"\b{name}=", message)]
            menus = {f"{name}{suffix}": _choices(name, message, file, arguments) for name in asked}
            raise Refusal(
                {f"file{suffix}": message}, {k: v for k, v in menus.items() if v}
            ) from None
    return _records[key]
