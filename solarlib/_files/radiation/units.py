"""Find the unit of radiation in a heading or a legend. The grammar of units gives its size."""

import re
from dataclasses import dataclass

import numpy as np

from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib._parsing import numbers, units
from solarlib._parsing.words import simplified

USUAL = ("W/m2", "Wh/m2", "kWh/m2", "MJ/m2", "kJ/m2", "J/cm2", "J/m2")
ACCEPTED = later(
    "one of {units}, with '/day' or '/month' if needed", units=", ".join(map(repr, USUAL))
)

_PERIOD = r"(?:(?:[ /_·.*()]|per|por|al|a )+(?P<per>day|dia|d|month|mes|mo)(?![a-z]))?"
_UNIT = re.compile(
    r"(?<![a-z0-9.])(?P<times>0[.,]0*1|10+)?[ *x·]*(?P<prefix>[km]?) ?(?P<base>w[-·. "
    r"]?h(?:rs?|ours?)?|j|w)"
    r"(?:(?:[ /_·.*(]|per)*(?P<area>cm|m)[ ^*]*[-−?]?2|(?=/(?:hr|day))|(?![a-z0-9/]))" + _PERIOD
)


_LANGLEY = re.compile(rf"(?<![a-z])(?:langleys?|ly|cal/cm\^?2)(?![a-z])(?!.?min){_PERIOD}")
_WITH_NO_AREA = re.compile(r"(?<![a-z])([km]?w-?h|[km]w|[km]j|(?<=[(\[])w)[)\]]?$")


@dataclass(frozen=True)
class Unit:
    name: str
    size: float  # in Wh/m², or in W/m² for a power
    is_power: bool = False
    per: str = ""  # "day" or "month" where stated; otherwise an energy is for its row's interval

    @property
    def as_typed(self) -> str:
        return self.name.replace("²", "2").replace(" a ", "/")

    def to_watts(self, hours: Floats) -> Floats:
        """The factors that give each row's mean irradiance, for rows that last `hours`."""
        if self.is_power:
            return np.full(len(hours), self.size)
        return self.size / (np.full(len(hours), 24.0) if self.per == "day" else hours)


def _respell(text: str) -> str:
    # "ma2" is what is left of the "mÂ²" that a spreadsheet makes of UTF-8.
    return re.sub(r"m\*m|sq\.? ?m|(?<=[/c])ma2", "m2", simplified(text).replace("decenas de", "10"))


def _unit(name: str, match: re.Match[str]) -> Unit:
    known = units.radiation(f"{name} {match['per'] or ''}")
    assert known and known.size
    times = match.groupdict().get("times")  # as in "10 kJ/m2"
    shown = f"{times or ''} {name}{f' a {known.period}' if known.period else ''}".strip()
    return Unit(
        shown, known.size * (numbers.single(times or "") or 1), known.is_power, known.period
    )


def parse(text: str) -> Unit | None:
    text = _respell(text)
    if langleys := _LANGLEY.search(text):
        return _unit("cal/cm²", langleys)
    for match in _UNIT.finditer(text):
        base = {"j": "J", "w": "W"}.get(match["base"], "Wh")
        # A lone letter is no unit: "W" may be west, and "kWh" alone may be a PV system's output.
        if match["area"] or (match["prefix"] and base == "J") or text == match[0].strip():
            is_mega = match["prefix"] == "m" and base != "W" and match["area"] != "cm"
            return _unit(
                f"{'M' if is_mega else match['prefix']}{base}/{match['area'] or 'm'}²", match
            )
    return None


def with_no_area(name: str) -> Unit | None:
    """Give the unit that ends a name such as "Energy (kWh)", as if it were for each m²."""
    found = _WITH_NO_AREA.search(simplified(name))
    return parse(f"{found[1]}/m2") if found and not parse(name) else None


def is_unknown(name: str) -> bool:
    """Whether a name holds a unit or a factor that `parse` misses. It must not be guessed."""
    rest = _LANGLEY.sub(" ", without_unit(name))
    has_other_unit = not parse(name) and re.search(r"[(\[][a-z]+/[a-z]", rest)
    return bool(has_other_unit or re.search(r"btu|langley|\bly\b|\bk?cal\b|[x*×] ?10|10\^", rest))


def in_sentence(text: str) -> Unit | None:
    """A unit that stands for itself, and not in a quantity such as 'up to 2000 W/m²'."""
    quantity = r"(?<![\w.,])(?!(0[.,]0*1|10) )\d[\d.,]* ?[km]?(wh?|j)\b|v ?/ ?\(?w"
    return parse(re.sub(quantity, " ", simplified(text)))


def is_bare(text: str) -> bool:
    """Whether the text is a unit and nothing else."""
    return parse(text) is not None and not re.search("[a-z]{2}", _UNIT.sub("", simplified(text)))


def without_unit(text: str) -> str:
    return _UNIT.sub(" ", _respell(text))


def readings_of(options: list[Unit], is_monthly: bool) -> list[Unit]:
    """Every meaning that the values may have. A month's energy may be its total or a day's mean."""
    found = []
    for option in options:
        if is_monthly and not option.is_power and not option.per:
            found += [
                Unit(f"{option.name} a {per}", option.size, per=per) for per in ("day", "month")
            ]
        else:
            found.append(option)
    return found
