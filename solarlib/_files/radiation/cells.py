"""What a cell looks like."""

import re
from collections.abc import Callable, Sequence

from solarlib._parsing import numbers
from solarlib._parsing.dates import month_number, without_weekday

Row = Sequence[str]

_LONGEST_CELL = 60  # characters, for a number or a date
_TIME = re.compile(r"\d+:\d\d(:\d\d)?")
_DATE = re.compile(
    r"(\d\d/\d\d/\d{6}(?=:)|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{8}(\d\d(?=:))?|\d{4}[-/]\d\d|\d\d?[-/]\d{4}"
    r"|(\d\d?[-/. ]+(de )?)?[a-zçñ]{3,10}[-/., ]+(de |\d\d?,? )?\d{2,4}"
    r"|\d{4}[-/ ][a-z]{3,10}([-/ ]\d\d?)?)([ t:_/,][-+\d:./ tzapmucesgh]*)?$",
    re.I,
)
_ZONES = ("utc", "gmt", "cet", "cest")


def is_number(cell: str) -> bool:
    cell = cell.strip()
    return len(cell) <= _LONGEST_CELL and bool(numbers.literals(cell) or _TIME.fullmatch(cell))


def is_date(cell: str) -> bool:
    cell = without_weekday(cell.strip())
    if len(cell) > _LONGEST_CELL or not _DATE.match(cell):
        return False
    words = re.findall(r"(?i)[a-zçñ]{3,}", cell)
    return all(month_number(word) or word.lower() in _ZONES for word in words)


def is_value(cell: str) -> bool:
    return is_number(cell) or is_date(cell) or bool(month_number(cell))


def mostly(test: Callable[[str], object], cells: Sequence[str]) -> bool:
    return sum(bool(test(cell)) for cell in cells) > len(cells) / 2
