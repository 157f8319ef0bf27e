"""Turn the text in the uploader's fields into arguments of `read`."""

from typing import Any

from solarlib._base.errors import InputError
from solarlib._parsing import angles

UNITS = (
    "Wh/m2", "kWh/m2", "MJ/m2", "kJ/m2", "J/m2", "J/cm2", "W/m2", "kWh/m2/day", "kWh/m2/month",
)  # fmt: skip


def latitude(typed: str) -> float:
    found = angles.angle(typed)
    if not found or found[1] not in "NS":
        raise InputError(
            "latitude",
            "{argument} must be a number, negative in the south, but is {typed!r}.",
            typed=typed,
        )
    return found[0]


def header(typed: str) -> int:
    if not typed.isdecimal():
        raise InputError(
            "header",
            "The header line must be a line number, such as 3, but is {typed!r}.",
            typed=typed,
        )
    return int(typed)


def _parts(typed: str) -> list[str]:
    """Semicolons separate the parts if there are any, so that a name can hold a comma."""
    parts = typed.split(";" if ";" in typed else ",")
    return [part.strip() for part in parts if part.strip()]


def columns(typed: str) -> str | list[str]:
    names = _parts(typed)
    return names[0] if len(names) == 1 else names


def keep(typed: str) -> dict[str, Any]:
    wanted = {}
    for part in _parts(typed):
        column, _, value = (side.strip() for side in part.partition("="))
        if not column or not value:
            raise InputError(
                "keep",
                "The rows to keep must be written like Station=Graz, but one part is {typed!r}.",
                typed=part,
            )
        wanted[column] = value
    return wanted
