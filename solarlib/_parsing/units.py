"""The units that a student may type after a number, and their worth in the unit asked for."""

import math

from solarlib._teaching.exercises.quantities import DAYS, DEGREES, KWH, PERCENT, WH, W

# Applied in turn to a unit in lower case and without spaces: (pattern, replacement).
CLEAN_UP = (
    (r"[·⋅*^.()\[\]]", ""),
    ("w-h", "wh"),
    ("í", "i"),
    ("ñ", "n"),
    ("[º˚]", "°"),
    ("per(?!cent)|por(?!ciento)", "/"),
)

Sizes = dict[str, float]

_ENERGY: Sizes = {"wh": 1, "kwh": 1e3, "mwh": 1e6, "j": 1 / 3600, "kj": 1 / 3.6, "mj": 1e3 / 3.6}
_POWER: Sizes = {"w": 1, "kw": 1e3}
_PER_AREA: Sizes = {"/m2": 1, "m-2": 1, "/cm2": 1e4, "cm-2": 1e4}
_PER_DAY = dict.fromkeys(
    ("", "/day", "/d", "day", "aday", "day-1", "d-1", "/dia", "dia", "aldia", "dia-1", "diarios"),
    1.0,
)
_PER_YEAR = dict.fromkeys(
    (
        "",
        "/year",
        "/yr",
        "/a",
        "year",
        "ayear",
        "year-1",
        "yr-1",
        "/ano",
        "ano",
        "alano",
        "anuales",
    ),
    1.0,
)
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


# Case is lost by now. Over a cm², an m can only be milli.
_MILLI: Sizes = {"mwh": 1e-3, "mj": 1e-3 / 3600}
_PER_CM2 = {spelling: size for spelling, size in _PER_AREA.items() if "cm" in spelling}
_CALORIES = _joined({"cal": 4.184 / 3600}, _PER_CM2) | dict.fromkeys(
    ("ly", "langley", "langleys"), 41_840 / 3600
)
_IRRADIATION = _joined(_ENERGY, _PER_AREA) | _joined(_MILLI, _PER_CM2) | _CALORIES

# By the unit asked for: the factor for each spelling. The exercises ask for a day's irradiation
# in Wh/m², and for a year's in kWh/m².
FACTORS: dict[str, Sizes] = {
    WH: _joined(_IRRADIATION, _PER_DAY),
    KWH: _in_units_of(1e3, _joined(_IRRADIATION, _PER_YEAR)),
    W: _joined(_POWER, _PER_AREA) | _joined({"mw": 1e-3}, _PER_CM2),
    "kWh": _in_units_of(1e3, _ENERGY),
    DEGREES: _ANGLE,
    "h": _TIME,
    "min": _in_units_of(1 / 60, _TIME),
    "m": {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000},
    "1/h": {"/h": 1, "h-1": 1, "/hour": 1},
    PERCENT: _in_units_of(0.01, _SHARE),
    DAYS: {"d": 1, "day": 1, "days": 1, "dias": 1},
    "": _SHARE,
}
