"""The library's errors and notes as a form says them, to a reader who has never seen Python.

Each is said again from its template and its values. An argument or an option becomes the label of
its field, and a few templates are replaced whole.
"""

import re
from collections.abc import Mapping
from typing import Any

from solarlib._base import language
from solarlib._base.errors import Argument, InputError
from solarlib._base.language import Phrase, later, say

# By the library's name, for where the form has no field of that name at fault.
LABELS = {
    "column": later("Column of the global radiation"),
    "unit": later("Unit of the file"),
    "date": later("Columns of the date"),
    "time": later("Columns of the time"),
    "keep": later("Rows to keep"),
    "header": later("Line of the columns' names"),
    "sheet": later("Name of the sheet to check"),
    "latitude": later("Latitude φ"),
    "longitude": later("Longitude λ"),
    "utc_offset": later("Clock ahead of UTC"),
    "irradiation": later("Irradiation"),
    "satellite": later("The satellite's twelve means there"),
    "table": later("Your table"),
    "day_first": later("How are its dates written?"),
    "tilt": later("Tilt β"),
    "azimuth": later("Azimuth α"),
}
# Such as {unit=}, and whether its value follows.
_OPTION = re.compile(r"\{(\w+)=\}(?=([{'\[])?)")

# The library's English, with what a form says in its place. A test holds each to the catalogue.
SENTENCES = {
    "It may be written as HHMM, or be in minutes. For a running count of hours, pass hours % 24.":
        later("Write it like 10:30."),
    'If it is a date, write it in quotes, as in "2026-09-18".':
        later("If it is a date, write it like 18 Sep."),
    "If it is a time of day, pass geometry.hour_angle(decimal hours).":
        later("If it is a time of day, write it like 10:30."),
    "If it is in hours, divide it by geometry.day_length.":
        later("If it is in hours, type it as the hours of sunshine."),
    "If it is a probability, pass it as probability=.": later("It counts whole years."),
    "If it is a code for a missing value, replace it with NaN.":
        later("It may be a code for a missing value."),
    "For a plane that faces the pole, use simulate.":
        later("For a plane that faces the pole, use the form of “Your own site”."),
    "{argument} must be within 90° of the equator's side for the shortcut, but is {widest:g}° "
    "away. "
    "Azimuth 0 faces the equator. For a plane that faces the pole, use simulate.": later(
        "{argument} must be within 90° of the equator's side for the shortcut, but is {widest:g}° "
        "away. For a plane that faces the pole, use the form of “Your own site”."
    ),
    "{argument} of {total:g} W/m² exceeds the {limit:.0f} W/m² above the atmosphere at that "
    "instant. Check that hour_angle comes from solar time and not from the clock, the sign of the "
    "latitude, and that the value is in W/m² on the horizontal. In a series, replace a faulty "
    "value with NaN.": later(
        "{argument} of {total:g} W/m² exceeds the {limit:.0f} W/m² above the atmosphere at that "
        "instant. Check whether the time is solar or on the clock, the sign of the latitude, and "
        "the unit."
    ),
    "{argument} must be twelve monthly means of daily values in Wh/m², from January to December, "
    "but holds {count}. Daily values need dates: use a pandas Series.": later(
        "{argument} must be twelve values, from January to December, but holds {count}. Daily "
        "values go in a file, with their dates."
    ),
    "{argument} has no value (NaN) for {months}. All twelve monthly means are needed, in Wh/m² a "
    "day.": later("{argument} has no value for {months}. All twelve months are needed."),
    "{argument} has no data for {months}, so there is no yearly value. The daily and monthly "
    "results of simulate are still there.":
        later("{argument} has no value for {months}. All twelve months are needed."),
    "{argument} has one value a month. Pass monthly means as a plain list of twelve, or name a "
    "correlation if these really are single days.":
        later("{argument} has one day of each month. If they are monthly means, type them in."),
    "{argument} has one value a month. Pass monthly means as a plain list of twelve.":
        later("{argument} has one day of each month. Download all the days."),
    "{argument} must hold at least {least}, but holds {count}.":
        later("This needs at least {least} stations, and there are {count}."),
    "{argument} must have daily values to be compared, but {name!r} has monthly ones. Compare "
    "monthly means with statistics.deviation.":
        later("Spatial coherence needs daily values, but {name} has monthly ones."),
    "{argument} must share at least 2 days to be scored, but share {count}. Download the same "
    "period "
    "for them all.": later(
        "The stations must share at least 2 days to be scored, but share {count}. Download the "
        "same period for them all."
    ),
    "In {months}, the hours of G(0) miss the day's irradiation by more than {poor_sum:.0f} %. Use "
    "simulate for a yield.": later(
        "In {months}, the hours of G(0) miss the day's irradiation by more than {poor_sum:.0f} %. "
        "For a yield, use the form of “Your own site”."
    ),
    "It looks like an isotropic sky. These tables use Hay's model, with k₁ in Dᶜ and 1 − k₁ in Dᴵ. "
    'To compare with an isotropic one, make them with sky="isotropic".': later(
        "It looks like an isotropic sky. These tables use Hay's model, with k₁ in Dᶜ and 1 − k₁ in "
        "Dᴵ. To compare with an isotropic one, choose it under “Sky”."
    ),
    "It looks like the albedo left out. The light from the ground is part of G. If you were told "
    "to neglect it, make these tables with albedo=0.": later(
        "It looks like the albedo left out. The light from the ground is part of G. If you were "
        "told to neglect it, set the reflectance of the ground to 0."
    ),
    "The column {name!r} is {kind}, and not global horizontal radiation. Name another. If its name "
    "misleads, give the columns new names with {header=}[…].": later(
        "The column {name} is {kind}, and not global horizontal radiation. Name another. If its "
        "name misleads, change it in the file."
    ),
    "Its dates cannot be read, such as {example}. Check {date=} and {day_first=}, or write them "
    "like "
    "2024-01-31.": later(
        "Its dates cannot be read, such as {example}. Check {date=} and their order, or write them "
        "like 2024-01-31."
    ),
    "The row for {date} has more cells than there are column names. If commas both separate the "
    "columns and mark decimals, save it with semicolons. If not, name every column with "
    "{header=}[…].": later(
        "The row for {date} has more cells than there are column names. If commas both separate "
        "the columns and mark decimals, save it with semicolons. If not, name every column in the "
        "file."
    ),
    "Its step of {step:g} s does not divide a day. Load it with pandas, take hourly means with "
    ".resample('h').mean(), and give that table to read.":
        later("Its step of {step:g} s does not divide a day. Download hourly or daily values."),
    "Two columns may be a year and a month, a year and its day, or a month and a day. Say which by "
    "naming them, as in {header=}['year', 'month', …].": later(
        "Two columns may be a year and a month, a year and its day, or a month and a day. Say "
        "which, with the menus over the columns."
    ),
    "No column of dates or months was found among {names}. Name it with {date=}, or name three "
    "with "
    "{date=}[year, month, day]. If these are not its columns' names, give their line with "
    "{header=}.":
        later(
            "No column of dates or months was found among {names}. Name one or three with {date=}. "
            "If these are not its columns' names, give their line with {header=}."
        ),
    "{argument} must be a column, or [year, month, day], but is {date!r}.":
        later("Give one column for the date, or three: the year, the month and the day."),
    "{argument} must be a column, or [hour, minute], but is {time!r}.":
        later("Give one column for the time, or two: the hour and the minute."),
    "{argument} must be {accepted}, but is {unit!r}.":
        later("The unit must be {accepted}, but is {unit}."),
}  # fmt: skip


def cause_of(error: ValueError) -> str:
    return error.cause if isinstance(error, InputError) else str(error)


def _quoted(label: str) -> str:
    return say("“{label}”", label=say(label))


def _option(found: re.Match[str]) -> str:
    return _quoted(LABELS[found[1]]) + (": " if found[2] else "")


def _value(value: Any, labels: Mapping[str, str]) -> Any:
    if isinstance(value, Argument):
        return _quoted(labels[value]) if value in labels else value
    if isinstance(value, Mapping):  # the rows to keep
        return ", ".join(f"{column}={label}" for column, label in value.items())
    return plain(value, labels) if isinstance(value, Phrase) else value


def plain(text: str, labels: Mapping[str, str] | None = None) -> str:
    """Say a text of the library for a form. `labels` are its fields', by their arguments."""
    if not isinstance(text, Phrase):
        return text
    template = language.translated(getattr(SENTENCES.get(text.template), "template", text.template))
    values = {
        name: _value(each, {**LABELS, **(labels or {})}) for name, each in text.values.items()
    }
    return language.filled(_OPTION.sub(_option, template), values)
