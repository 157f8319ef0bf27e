"""The library's messages as a form says them, to a reader who has never seen Python.

A message names an argument first, as in "irradiation must be…", and names an option as in "give
unit=". Both become the label of a field. A few sentences are replaced whole.
"""

import re
from collections.abc import Mapping
from functools import cache

from solarlib._base import language
from solarlib._base.language import PLACE, later, say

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
    "tilt": later("Tilt β"),
    "azimuth": later("Azimuth α"),
}
_OPTION = re.compile(r"\b(column|unit|date|time|keep|header|sheet|latitude)=")
_ONE_PAIR = re.compile(r"keep=\{'?(.*?)'?: '(.*?)'\}")
# Among several values to choose from, only the first needs its label.
_A_FURTHER_CHOICE = re.compile(r"(?<=['\"\d\]] )(\w+) (?:column|unit|date)=")
_POINT = re.compile(r"latitude=([-\d.]+), longitude=([-\d.]+)")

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
    "azimuth must be within 90° of the equator's side for the shortcut, but is {widest:g}° away. "
    "Azimuth 0 faces the equator. For a plane that faces the pole, use simulate.": later(
        "azimuth must be within 90° of the equator's side for the shortcut, but is {widest}° away. "
        "For a plane that faces the pole, use the form of “Your own site”."
    ),
    "irradiance of {total:g} W/m² exceeds the {limit:.0f} W/m² above the atmosphere at that "
    "instant. Check that hour_angle comes from solar time and not from the clock, the sign of the "
    "latitude, and that the value is in W/m² on the horizontal. In a series, replace a faulty "
    "value with NaN.": later(
        "irradiance of {total} W/m² exceeds the {limit} W/m² above the atmosphere at that instant. "
        "Check whether the time is solar or on the clock, the sign of the latitude, and the unit."
    ),
    "irradiation must be twelve monthly means of daily values in Wh/m², from January to December, "
    "but holds {count}. Daily values need dates: use a pandas Series.": later(
        "irradiation must be twelve values, from January to December, but holds {count}. Daily "
        "values go in a file, with their dates."
    ),
    "irradiation has no value (NaN) for {months}. All twelve monthly means are needed, in Wh/m² a "
    "day.": later("irradiation has no value for {months}. All twelve months are needed."),
    "irradiation has no data for {months}, so there is no yearly value. The daily and monthly "
    "results of simulate are still there.":
        later("irradiation has no value for {months}. All twelve months are needed."),
    "irradiation has one value a month. Pass monthly means as a plain list of twelve, or name a "
    "correlation if these really are single days.":
        later("irradiation has one day of each month. If they are monthly means, type them in."),
    "irradiation has one value a month. Pass monthly means as a plain list of twelve.":
        later("irradiation has one day of each month. Download all the days."),
    "stations must hold at least {least}, but holds {count}.":
        later("This needs at least {least} stations, and there are {count}."),
    "stations must have daily values to be compared, but {name!r} has monthly ones. Compare "
    "monthly means with statistics.deviation.":
        later("Spatial coherence needs daily values, but {name} has monthly ones."),
    "stations must share at least 2 days to be scored, but share {count}. Download the same period "
    "for them all.": later(
        "The stations must share at least 2 days to be scored, but share {count}. Download the "
        "same period for them all."
    ),
    "In {months}, the hours of G(0) miss the day's irradiation by more than {poor_sum:.0f} %. Use "
    "simulate for a yield.": later(
        "In {months}, the hours of G(0) miss the day's irradiation by more than {poor_sum} %. For "
        "a yield, use the form of “Your own site”."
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
    "column={name!r} is {kind}, and not global horizontal radiation. Name another. If its name "
    "misleads, give the columns new names with header=[…].": later(
        "The column {name} is {kind}, and not global horizontal radiation. Name another. If its "
        "name misleads, change it in the file."
    ),
    " If the names are wrong, give header= as their line's number, or as a list of names.":
        later(" If the names are wrong, give their line with header=."),
    "Dates such as {example!r} can be read day first or month first. Say which with day_first=True "
    "or day_first=False.":
        later("Dates such as {example} can be read day first or month first. Say which, below."),
    "Its dates cannot be read, such as {example}. Check date= and day_first=, or write them like "
    "2024-01-31.": later(
        "Its dates cannot be read, such as {example}. Check date= and their order, or write them "
        "like 2024-01-31."
    ),
    "The row for {date} has more cells than there are column names. If commas both separate the "
    "columns and mark decimals, save it with semicolons. If not, name every column with "
    "header=[…].": later(
        "The row for {date} has more cells than there are column names. If commas both separate "
        "the columns and mark decimals, save it with semicolons. If not, name every column in the "
        "file."
    ),
    "Its step of {step:g} s does not divide a day. Load it with pandas, take hourly means with "
    ".resample('h').mean(), and give that table to read.":
        later("Its step of {step} s does not divide a day. Download hourly or daily values."),
    "Two columns may be a year and a month, a year and its day, or a month and a day. Say which by "
    "naming them, as in header=['year', 'month', …].": later(
        "Two columns may be a year and a month, a year and its day, or a month and a day. Say "
        "which, with the menus over the columns."
    ),
    "No column of dates or months was found among {names}. Name it with date=, or name three with "
    "date=[year, month, day]. If these are not its columns' names, give their line with header=.":
        later(
            "No column of dates or months was found among {names}. Name one or three with date=. "
            "If these are not its columns' names, give their line with header=."
        ),
    "date must be a column, or [year, month, day], but is {date!r}.":
        later("Give one column for the date, or three: the year, the month and the day."),
    "time must be a column, or [hour, minute], but is {time!r}.":
        later("Give one column for the time, or two: the hour and the minute."),
    "unit must be {accepted}, but is {unit!r}.":
        later("The unit must be {accepted}, but is {unit}."),
}  # fmt: skip


@cache
def _pattern(english: str, _language: str) -> re.Pattern[str]:
    """The sentence in the reader's language, with a group for each of its places."""
    pieces = PLACE.split(say(english))
    # `split` gives the text, and then three groups for each place.
    pattern = re.escape(pieces[0])
    for name, text in zip(pieces[1::4], pieces[4::4], strict=True):
        pattern += f"(?P<{name}>.*?){re.escape(text)}"
    return re.compile(pattern)


def _reworded(text: str) -> str:
    for english, replacement in SENTENCES.items():
        if found := _pattern(english, language.current()).search(text):
            text = text.replace(found[0], say(replacement, **found.groupdict()))
    return text


def _quoted(label: str) -> str:
    return say("“{label}”", label=say(label))


def _option(found: re.Match[str]) -> str:
    has_value = re.match(r"[-\d'\"\[]", found.string[found.end() :])
    return _quoted(LABELS[found[1]]) + (": " if has_value else "")


def plain(message: str, labels: Mapping[str, str] | None = None) -> str:
    """`labels` are those of the field at fault, by the names that the library may call it."""
    text = _POINT.sub(r"\1 \2", _reworded(message))
    text = _ONE_PAIR.sub(lambda pair: f"{_quoted(LABELS['keep'])}: {pair[1]}={pair[2]}", text)
    text = _OPTION.sub(_option, _A_FURTHER_CHOICE.sub(r"\1 ", text))
    text = re.sub(r"(?<=: )\[(.*?)\]", r"\1", text)
    first, _, rest = text.partition(" ")
    label = {**LABELS, **(labels or {})}.get(first)
    return f"{_quoted(label)} {rest}" if label else text
