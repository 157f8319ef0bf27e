"""Turn the text in the uploader's fields into arguments of `read`."""

from typing import Any

from solarlib._base.language import later, say

UNITS = (
    "Wh/m2", "kWh/m2", "MJ/m2", "kJ/m2", "J/m2", "J/cm2", "W/m2", "kWh/m2/day", "kWh/m2/month",
)  # fmt: skip
MESSAGES = {
    "latitude": later("latitude must be a number, negative in the south, but is {typed!r}."),
    "header": later("The header line must be a line number, such as 3, but is {typed!r}."),
    "keep": later("The rows to keep must be written as column=value, but one part is {typed!r}."),
}


def latitude(typed: str) -> float:
    try:
        return float(typed.replace(",", ".").replace("−", "-"))
    except ValueError:
        raise ValueError(say(MESSAGES["latitude"], typed=typed)) from None


def header(typed: str) -> int:
    if not typed.isdecimal():
        raise ValueError(say(MESSAGES["header"], typed=typed))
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
            raise ValueError(say(MESSAGES["keep"], typed=part))
        wanted[column] = value
    return wanted
