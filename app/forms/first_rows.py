"""The first rows of a file that was not understood, with a menu of roles over each column."""

from typing import TYPE_CHECKING

from markupsafe import Markup

from app.forms.fields import Filled, Refusal
from solarlib._base.language import later, say
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/files.html")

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


def html(table: "Table", filled: Filled, field: str) -> Markup:
    columns = table.filled[:_MOST_COLUMNS]
    menus = [(name := f"{field}-role-{i}", i + 1, filled.text(name)) for i in columns]
    names = [table.header[i][:_LONGEST_CELL] or i + 1 for i in columns]
    rows = [[cells[i][:_LONGEST_CELL] for i in columns] for cells in table.sample[:_ROWS]]
    return _HTML.first_rows(field, menus, _ROLES, names, rows)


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
