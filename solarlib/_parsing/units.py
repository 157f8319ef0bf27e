"""The grammar of a unit: its spellings are brought to one, which a table then gives a size."""

import math
from dataclasses import dataclass

from solarlib._parsing import numbers
from solarlib._parsing.words import Rules, respelled

Sizes = dict[str, float]

W, WH, KWH, DEGREES, PERCENT, DAYS = "W/m²", "Wh/m²", "kWh/m²", "°", "%", "days"

_PERIODS = {
    "day": "dias?|diari[oa]s?|day|daily|d",
    "month": "mes|mensual|mensuales|month|monthly|mo",
    "year": "ano|anual|anuales|year|yearly|annual|yr|a",
    "hour": "hora|horari[oa]s?|hour|hourly|h",
}
_PER = "[-/,]*(?:al|an?|en(?:una?|el)|in(?:an?|the|one))?"
# For a unit in lower case and with no spaces. "W·h m⁻² al día" becomes "wh/m2/day".
SPELLING: Rules = (
    (r"[·⋅*^.()\[\]]", ""),
    ("í", "i"),
    ("ñ", "n"),
    ("[º˚]", "°"),
    ("psh|horas?(de)?sol(ar|ares)?pico|peaksunhours?", "hsp"),
    ("langleys?", "ly"),
    ("w-?h(rs?|ours?)?", "wh"),
    ("per(?!cent)|por(?!ciento)", "/"),
    ("/?cm-2", "/cm2"),
    ("/?m-2", "/m2"),
    *(
        (rf"(m2|wh|j|ly|hsp){_PER}(?:{words})(?:-1)?$", rf"\1/{name}")
        for name, words in _PERIODS.items()
    ),
)

_ENERGY: Sizes = {"wh": 1, "kwh": 1e3, "mwh": 1e6, "j": 1 / 3600, "kj": 1 / 3.6, "mj": 1e3 / 3.6}
_POWER: Sizes = {"w": 1, "kw": 1e3, "mw": 1e-3}
_PER_AREA: Sizes = {"/m2": 1, "/cm2": 1e4}
_LANGLEY = 41_840 / 3600  # Wh/m²
_ANGLE = {
    **dict.fromkeys(("°", "deg", "degree", "degrees", "grados"), 1.0),
    **dict.fromkeys(("rad", "radian", "radians", "radianes"), math.degrees(1)),
}
_TIME = {
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "horas"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes", "minutos"), 1 / 60),
    **dict.fromkeys(("s", "sec", "seconds"), 1 / 3600),
}
_SHARE = {"%": 0.01, "percent": 0.01, "porciento": 0.01}


def _joined(first: Sizes, second: Sizes) -> Sizes:
    return {left + right: first[left] * second[right] for left in first for right in second}


def _in_units_of(size: float, sizes: Sizes) -> Sizes:
    return {spelling: other / size for spelling, other in sizes.items()}


_IRRADIANCE = _joined(_POWER, _PER_AREA)
_IRRADIATION = _joined(_ENERGY, _PER_AREA) | {"cal/cm2": _LANGLEY, "ly": _LANGLEY, "hsp": 1e3}
# Case is lost by now. Over a cm², an m can only be milli.
_IRRADIATION |= {"mwh/cm2": 10, "mj/cm2": 10 / 3600}

# By the unit asked for: the factor for each spelling. The exercises ask for a day's irradiation
# in Wh/m², and for a year's in kWh/m².
FACTORS: dict[str, Sizes] = {
    WH: _joined(_IRRADIATION, {"": 1, "/day": 1}),
    KWH: _in_units_of(1e3, _joined(_IRRADIATION, {"": 1, "/year": 1})),
    W: _IRRADIANCE,
    "kWh": _in_units_of(1e3, _ENERGY),
    DEGREES: _ANGLE,
    "h": _TIME | {"hsp": 1},
    "min": _in_units_of(1 / 60, _TIME),
    "m": {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000},
    "1/h": {"/h": 1, "h-1": 1, "/hour": 1},
    PERCENT: _in_units_of(0.01, _SHARE),
    DAYS: {"d": 1, "day": 1, "days": 1, "dias": 1},
    "": _SHARE,
}


class WrongUnit(ValueError):
    """The text has a unit that measures something else."""


@dataclass(frozen=True)
class Radiation:
    """`size` is in Wh/m², or in W/m² if it `is_power`. It is None if only a `period` is given."""

    size: float | None
    is_power: bool = False
    period: str = ""


def _spelled(text: str) -> str:
    return respelled(text.lower(), numbers.SPELLING + SPELLING)


def factor(text: str, asked: str) -> float | None:
    """Give what a unit is worth in the one that is `asked` for, or None if it is no unit."""
    spelling = _spelled(text)
    if not text or spelling in FACTORS[asked]:
        return FACTORS[asked].get(spelling, 1)
    if any(spelling in factors for factors in FACTORS.values()):
        raise WrongUnit
    return None


def radiation(text: str) -> Radiation | None:
    """Read any unit of radiation, with its period. Students often leave the square metre out."""
    for has_unit, spelling in ((True, _spelled(text)), (False, _spelled(f"wh/m2 {text}"))):
        rest, _, period = spelling.rpartition("/")
        rest, period = (rest, period) if period in _PERIODS else (spelling, "")
        for name in (rest, f"{rest}/m2"):
            if size := _IRRADIATION.get(name) or _IRRADIANCE.get(name):
                return Radiation(size if has_unit else None, name in _IRRADIANCE, period)
    return None
