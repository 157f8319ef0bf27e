"""What every working does first and last: check its data, and pick out its answers."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from math import isnan
from typing import Any

import numpy as np

from solarlib import extraterrestrial, geometry, losses, mounts
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._chain import plausible
from solarlib._checks import checks
from solarlib._checks.dates import on_the_clock
from solarlib._checks.ranges import Range, Slip
from solarlib._parsing.units import WH
from solarlib._teaching.exercises.quantities import MJ_IN_A_WH, Quantity, with_unit
from solarlib._teaching.exercises.sheet import Answer, Given, Sheet, Working
from solarlib.mounts import Fixed, Mount
from solarlib.simulation import _check_mount

_WORDS = {
    "correlation": ("page", "collares-pereira"),
    "dirt": tuple(losses.DIRT),
    "method": ("cooper", "spencer"),
    "sky": ("anisotropic", "isotropic"),
}
# Arguments that only a working has.
_RANGES = {
    "height": Range(0.001, 1000, later("in m")),
    "pitch": Range(0.001, 1000, later("in m, from the foot of one row to the foot of the next")),
    "step": Range(-100, 100, later("in m, positive if the row behind stands higher")),
    "slope": Range(-60, 60, later("in degrees, positive if the row behind stands higher")),
    "limit": Range(
        1,
        100,
        later("in per cent"),
        (Slip(0, 1, later("If it is a fraction, multiply it by 100.")),),
    ),
    "k": Range(0.01, 10, later("the irradiation on the plane over that on the horizontal")),
    "sunshine_hours": Range(0, 24, later("the hours of sunshine in one day")),
}
_TIMES_OF_DAY = ("solar", "clock", "sunrise", "sunset", "sunrise_clock", "sunset_clock", "noon")
_GIVEN: ContextVar[Given | None] = ContextVar("given", default=None)


@contextmanager
def taking(given: Given) -> Iterator[None]:
    """Make each sheet that is begun within it take those steps as given."""
    token = _GIVEN.set(given)
    try:
        yield
    finally:
        _GIVEN.reset(token)


def _number(name: str, value: Any, accepted: Range | None) -> float:
    number = checks.one(name, value, accepted)
    if isnan(number):
        raise InputError(
            name, "{argument} must be a number, but is NaN, which is a gap in the data."
        )
    return number


def _with_mount(given: dict[str, Any]) -> dict[str, Any]:
    """A `tilt` and an `azimuth` are the short way to give a fixed mount."""
    mount: Mount | None = given["mount"]
    tilt, azimuth = given.pop("tilt", None), given.pop("azimuth", 0)
    if mount is None and tilt is None:
        raise InputError("tilt", "{argument} is needed, or else a mount such as sl.TwoAxis().")
    if mount is not None and (tilt is not None or azimuth):
        raise InputError(
            "tilt",
            "{argument} and azimuth are for a fixed plane. Give them or a mount, but not both.",
        )
    mount = Fixed(tilt, azimuth) if mount is None else mount
    _check_mount(mount)
    return given | {"mount": mount}


def sheet(
    given: Mapping[str, Any], quantities: Mapping[str, Quantity] | None = None, **ranges: Range
) -> Sheet:
    """A sheet that holds the checked data. `ranges` replace the usual ones of some names."""
    given = _with_mount(dict(given)) if "tilt" in given and "mount" in given else dict(given)
    values: dict[str, Any] = {}
    for name, value in given.items():
        if name in _WORDS:
            values[name] = checks.choice(name, value, {word: word for word in _WORDS[name]})
        elif name == "mount":
            _check_mount(value)
            values[name] = mounts._by_hand(value)
        else:
            values[name] = _number(name, value, (_RANGES | ranges).get(name))
    started = Sheet(values, quantities or {}, given=_GIVEN.get() or Given())
    if isinstance(given.get("day"), str | date | np.datetime64):
        started.step("day", "", values["day"], say("It is counted from 1, on 1 January."))
    return started


def without_absent(given: Mapping[str, Any], *optional: str) -> dict[str, Any]:
    """The arguments, less the `optional` ones that are None."""
    return {key: value for key, value in given.items() if value is not None or key not in optional}


def _declination(s: Sheet) -> float:
    return float(s.given.values.get("delta", geometry.declination(s["day"], s["method"])))


def check_daily_total(s: Sheet) -> None:
    if "irradiation" in s.given.missing or (s.given.missing and "B0d" not in s.given.values):
        return  # a stand-in proves nothing
    declination = _declination(s)
    sunrise = geometry.sunrise_angle(s["latitude"], declination)
    eccentricity = geometry.eccentricity(s["day"])
    limit = extraterrestrial._daily(s["latitude"], declination, eccentricity, sunrise)
    limit = np.asarray(s.given.values.get("B0d", limit))[()]
    plausible.check_days(s["irradiation"], limit)
    if s["irradiation"] > limit:
        raise InputError(
            "irradiation",
            "{argument} of {total:g} Wh/m² exceeds the {extraterrestrial:.0f} Wh/m² of this "
            "day above the atmosphere. It can only be twilight, which these equations leave "
            "out.",
            total=s["irradiation"],
            extraterrestrial=limit,
        )


def _altitude(s: Sheet) -> float:
    """Rounded, so that it is exactly 0 at sunrise."""
    if "altitude" in s.given.values:
        return s.given.values["altitude"]
    return round(float(geometry.sun(s["latitude"], _declination(s), s["hour_angle"]).altitude), 6)


def require_sun_above(s: Sheet, least: float) -> None:
    altitude = _altitude(s)
    if altitude <= least:
        raise InputError(
            "hour_angle",
            "{argument} puts the sun at an altitude of {altitude:.1f}° on that day, and this "
            "working needs more than {least}°. The hour angle is 0 at solar noon.",
            altitude=round(altitude, 1) + 0.0,
            least=least,
        )


def answer(s: Sheet, key: str) -> Answer:
    """A step's result, also in the other form in which problems ask for it."""
    quantity, value = s.quantity(key), s[key]
    text = with_unit(value, quantity.unit)
    if key in _TIMES_OF_DAY:
        text = f"{on_the_clock(value)} ({text})"
    elif quantity.unit == WH:
        text += f" ({with_unit(value * MJ_IN_A_WH, 'MJ/m²')})"
    return Answer(quantity.name, quantity.symbol, text, key)


def _doubt_of_clearness(s: Sheet) -> str:
    is_a_mean = s.values.get("correlation") == "page"
    if not is_a_mean or s["KT"] <= plausible.CLEAREST_MONTH:
        return ""
    return say(
        "**Check the data.** No real month has a clearness index of {clearness:.2f}. Look at the "
        "unit, the month, and the sign of the latitude.",
        clearness=s["KT"],
    )


def _doubt_of_night(s: Sheet) -> str:
    """A problem's "1 to 2" is in the afternoon, and a 0 W/m² for it would look like an answer."""
    if "hour_angle" not in s.values or _altitude(s) >= 0:
        return ""
    time = on_the_clock(12 + s["hour_angle"] / 15)
    doubt = say("**The sun is below the horizon** at {time}, in solar time.", time=time)
    if s["hour_angle"] >= 0:
        return doubt
    advice = say("If you meant the afternoon, ω is positive there, and 3 pm is written 15:00.")
    return f"{doubt} {advice}"


def finished(s: Sheet, *answers: str | Answer, doubt: str = "") -> Working:
    """An answer is the key of a step. One that these data did not need is left out."""
    worked = {step.key for step in s.steps}
    found = tuple(
        each if isinstance(each, Answer) else answer(s, each)
        for each in answers
        if isinstance(each, Answer) or each in worked
    )
    doubts = " ".join(filter(None, [_doubt_of_clearness(s), _doubt_of_night(s), doubt]))
    return Working(tuple(s.steps), doubt=doubts, _answers=found)
