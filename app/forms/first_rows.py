"""The first rows of a file that was not understood, with a menu of roles over each column."""

from html import escape
from typing import TYPE_CHECKING

from app.forms.fields import Filled, Refusal
from solarlib._base.language import later, say

if TYPE_CHECKING:
    from solarlib._files.radiation.table import Table

RADIATION = "radiation"
_ROLES = {
    "": "–",
    RADIATION: later("Radiation"),
    "date": later("Date"),
    "year": later("Year"),
    "month": later("Month"),
    "day": later("Day"),
    "clock": later("Time of day"),
    "minute": later("Minute"),
}
# The columns that can make a date. A day beside a year alone is the day of that year.
_CALENDARS: tuple[set[str], ...] = (
    set(), {"date"}, {"month"}, {"month", "day"}, {"year", "month"}, {"year", "day"},
    {"year", "month", "day"},
)  # fmt: skip
_ROWS, _MOST_COLUMNS, _LONGEST_CELL = 5, 60, 30


def _menu_name(field: str, column: int) -> str:
    return f"{field}-role-{column}"


def _menu(filled: Filled, field: str, column: int) -> str:
    name = _menu_name(field, column)
    options = "".join(
        f'<option value="{role}"{" selected" if role == filled.text(name) else ""}>'
        f"{escape(say(label))}</option>"
        for role, label in _ROLES.items()
    )
    label = escape(say("column {column}", column=column + 1))
    return f'<select name="{name}" aria-label="{label}">{options}</select>'


def html(table: "Table", filled: Filled, field: str) -> str:
    columns = table.filled[:_MOST_COLUMNS]

    def row(tag: str, cells: list[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"

    menus = row("td", [_menu(filled, field, i) for i in columns])
    names = row("th", [escape(table.header[i][:_LONGEST_CELL]) or str(i + 1) for i in columns])
    rows = (
        row("td", [escape(cells[i][:_LONGEST_CELL]) for i in columns])
        for cells in table.sample[:_ROWS]
    )
    advice = say(
        "These are its first rows. Point at the date and at the global radiation on the "
        "horizontal, with the menus over the columns."
    )
    return (
        f'<div class="first-rows" data-about="{field}"><p>{escape(advice)}</p>'
        f'<div class="scrolls" tabindex="0"><table><thead>{menus}{names}</thead>'
        f"<tbody>{''.join(rows)}</tbody></table></div>"
        f'<p><button type="submit">{escape(say("Read it this way"))}</button></p></div>'
    )


def pointed_at(filled: Filled, field: str) -> dict[str, int]:
    """The position from 0 of each column that the reader has given a role."""
    chosen = [
        (role, column) for column, role in filled.numbered(f"{field}-role-") if role in _ROLES
    ]
    parts = dict(chosen)
    if len(parts) < len(chosen):
        raise Refusal({field: say("Two columns have the same role. Leave it to one of them.")})
    calendar = parts.keys() - {RADIATION, "clock", "minute"}
    if calendar not in _CALENDARS or ("minute" in parts and "clock" not in parts):
        advice = say(
            "Point at one column with the whole date, or at those of the year, the month and the "
            "day. A minute needs its time of day too."
        )
        raise Refusal({field: advice})
    return parts
