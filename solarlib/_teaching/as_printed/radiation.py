"""Radiation in any unit, and over any period, as the one that a field asks for."""

import re

from solarlib._base.calendar import MONTH_LENGTHS, month_of
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._checks import checks
from solarlib._checks.dates import as_days
from solarlib._parsing import units
from solarlib._parsing.amounts import NAME_BEFORE
from solarlib._parsing.dates import month_number
from solarlib._parsing.units import KWH, WH, Radiation, W
from solarlib._parsing.words import simplified
from solarlib._teaching.as_printed import instants, plain
from solarlib._teaching.as_printed.plain import Read, Setting, Span, shown
from solarlib._teaching.exercises.quantities import with_unit

# In Wh/m² a day. A yearly mean has a narrower span than a single day.
_USUAL_DAY: Span = 50, 13_000
_USUAL_YEARLY_MEAN: Span = 1400, 8000
_USUAL_IRRADIANCE: Span = 2, 1500
_USUAL_YEAR: dict[str, Span] = {"mean": (300, 4500), "sigma": (1, 1000)}  # kWh/m²
_DAYS_IN_A_YEAR = 365
_MOST_MJ_IN_A_DAY = 45
_PERIOD_NAMES = {"day": later("a day"), "year": later("a year")}
# "450 W/m² for 2 h", and "2 h at 450 W/m²".
_FOR_SOME_HOURS = (
    re.compile(r"(?P<power>.*w ?/ ?m[2²]) (?:durante|during|for|[x×*·]) ?(?P<hours>.+)"),
    re.compile(r"(?P<hours>.+?) (?:completa )?(?:a|at|de|of|con) (?P<power>.*w ?/ ?m[2²])"),
)
_NUMBER_AND_REST = re.compile(r"([+-]?[\d.,][\d.,' ]*(?:(?:e|[x×·*] ?10\^?)[-+]?\d+)?)(.*)")


def _amount(text: str, setting: Setting) -> tuple[list[float], Radiation]:
    """Each number that the digits may be, and their unit."""
    if not (parts := _NUMBER_AND_REST.fullmatch(re.sub(NAME_BEFORE, "", simplified(text)))):
        raise plain.not_a_number(setting.name, text)
    numbers, unit = plain.meanings(parts[1]), units.radiation(parts[2])
    if not numbers:
        raise plain.not_a_number(setting.name, text)
    if unit is None:
        raise _unknown_unit(setting, parts[2])
    return numbers, unit


def _unknown_unit(setting: Setting, typed: str) -> InputError:
    return InputError(
        setting.name,
        "{argument} has the unit {typed}, which is not known here. Use Wh/m², kWh/m², MJ/m², W/m² "
        "or HSP.",
        typed=plain.quoted(typed.strip()),
    )


def _wrong_period(setting: Setting) -> InputError:
    return InputError(
        setting.name,
        "{argument} is for a period that this form cannot use. Choose the form by what the "
        "problem gives: an hour, a day, a month or a year.",
    )


def _arithmetic(number: float, factor: float, divisor: float, value: float, unit: str) -> str:
    if factor == 1 and divisor == 1:
        return ""
    times = f" × {shown(factor)}" if factor != 1 else ""
    over = f" / {shown(divisor)}" if divisor != 1 else ""
    return f"{shown(number)}{times}{over} = {with_unit(value, unit)}"


def _periods(unit: Radiation, setting: Setting) -> list[str]:
    """Those that the value may be for, the likeliest first."""
    totals = ["hour", "month", "year"] if setting.total == "any" else [setting.total]
    if unit.is_power or (unit.size is None and not unit.period):
        return ["day"]
    if unit.period and unit.period not in ("day", *totals):
        raise _wrong_period(setting)
    if unit.period:
        return [unit.period]
    # With no word for it, nothing tells a month's total from a year's.
    return ["day"] if setting.total == "any" else ["day", *totals]


def _days_in(period: str, month: int | None) -> float:
    if period == "month":
        return _DAYS_IN_A_YEAR / 12 if month is None else int(MONTH_LENGTHS[month])
    return _DAYS_IN_A_YEAR if period == "year" else 1


def _to_watt_hours(unit: Radiation) -> float:
    """A mean irradiance over the whole day lasts 24 hours."""
    return (unit.size or 1) * (24 if unit.is_power else 1)


def _with_reason(arithmetic: str, unit: Radiation, period: str) -> str:
    if unit.is_power:
        return say("as the mean of the 24 hours, {arithmetic}", arithmetic=arithmetic)
    if period in ("hour", "day"):
        return arithmetic
    if period == "month":
        return say("as a monthly total, {arithmetic} a day", arithmetic=arithmetic)
    return say("as a yearly total, {arithmetic} a day", arithmetic=arithmetic)


def _for_some_hours(text: str, setting: Setting) -> Read | None:
    for pattern in _FOR_SOME_HOURS:
        found = pattern.fullmatch(simplified(text))
        if found and (hours := instants.duration(found["hours"])):
            power = irradiance(found["power"], Setting(setting.name, W)).value
            energy = with_unit(power * hours, WH)
            return Read(power * hours, f"{with_unit(power, W)} × {shown(hours)} h = {energy}")
    return None


def _needs_its_hours(text: str, setting: Setting) -> InputError:
    return InputError(
        setting.name,
        "{argument} is {typed}, which is a power. Say how long it lasts, as in “{text} for 1 h”. "
        "For the mean of a whole day, that is 24 h.",
        typed=plain.quoted(text),
        text=text.strip(),
    )


def _require_its_period(
    largest: float, period: str, unit: Radiation, text: str, setting: Setting
) -> None:
    """16.2 kWh/m² is too much for a day. It may be a dark month's total, or a day in MJ/m²."""
    if period == "month" and not unit.period and unit.size == 1000 and largest <= _MOST_MJ_IN_A_DAY:
        raise InputError(
            setting.name,
            "{argument} is {typed}, which is more than any day gives. For a month's total, write "
            "“kWh/m² a month”. If it is a day's, check whether its unit is MJ/m².",
            typed=plain.quoted(text),
        )


def of_a_day(text: str, setting: Setting) -> Read:
    """In Wh/m² a day."""
    if lasting := _for_some_hours(text, setting):
        return lasting
    numbers, unit = _amount(text, setting)
    if unit.is_power and setting.total == "any":
        raise _needs_its_hours(text, setting)
    usual = _USUAL_YEARLY_MEAN if setting.total == "year" else _USUAL_DAY
    day = setting.value_of("day")
    month = None if day is None else month_of(checks.one("day", as_days("day", day)))
    factor = _to_watt_hours(unit)

    def daily(case: tuple[float, str]) -> float:
        return case[0] * factor / _days_in(case[1], month)

    def misfit(case: tuple[float, str]) -> float:
        return plain.distance_from(daily(case), usual)

    periods = _periods(unit, setting)
    cases = [min(((number, period) for period in periods), key=misfit) for number in numbers]
    fitting = [case for case in cases if not misfit(case)]
    # "2.700 Wh/m²" may be 2.7 or 2700. A day's value is likelier than a month's.
    if len(fitting) > 1 and setting.total == "year":
        first, second = (
            f"{plain.unmistakable(number * factor / 1000, KWH)} {say(_PERIOD_NAMES[period])}"
            for number, period in fitting
        )
        raise plain.two_meanings(setting.name, text, first, second)
    number, period = case = min(cases, key=lambda each: (misfit(each), each[1] != "day"))
    _require_its_period(number, period, unit, text, setting)
    arithmetic = _arithmetic(number, factor, _days_in(period, month), daily(case), WH)
    # W/m² is often written for Wh/m².
    return Read(daily(case), _with_reason(arithmetic, unit, period), is_doubtful=unit.is_power)


def _without_month_names(parts: list[str], setting: Setting) -> list[str]:
    named = [month for part in parts if (month := month_number(part.rstrip(":")))]
    if named not in ([], [*range(1, 13)], setting.value_of("months")):
        raise InputError(setting.name, "{argument} must have its months in order.")
    return [part for part in parts if not month_number(part.rstrip(":"))]


def _list_and_unit(text: str, setting: Setting) -> tuple[list[list[float]], Radiation]:
    """One unit at the end stands for all the numbers. It may also be repeated after each."""
    words = simplified(text)
    last = re.search(r"(?<![a-z^-])\d[\d.,]*[\s\])]*([a-z][^\d]*(?:(?<=[m^-])\d[^\d]*)*)$", words)
    typed_unit = last[1] if last else ""
    unit = units.radiation(typed_unit)
    if unit is None:
        raise _unknown_unit(setting, typed_unit)
    parts = plain.parts_of(words.replace(typed_unit, " ") if typed_unit else words)
    numbers = []
    for part in _without_month_names(parts, setting) or [""]:
        if not plain.meanings(part):
            raise plain.not_a_number(setting.name, part)
        numbers.append(plain.meanings(part))
    return numbers, unit


def of_days(text: str, setting: Setting) -> Read:
    """A list, in Wh/m² a day. Its numbers share one unit and one period."""
    numbers, unit = _list_and_unit(text, setting)
    chosen = range(1, 13) if len(numbers) == 12 else setting.value_of("months") or ()
    months = (
        [month - 1 for month in chosen] if len(chosen) == len(numbers) else [None] * len(numbers)
    )
    factor = _to_watt_hours(unit)

    def daily(period: str) -> list[float]:
        return [
            min(
                (each * factor / _days_in(period, month) for each in meanings),
                key=lambda value: plain.distance_from(value, _USUAL_DAY),
            )
            for meanings, month in zip(numbers, months, strict=True)
        ]

    def misfit(period: str) -> tuple[float, bool]:
        return plain.distance_from(max(daily(period)), _USUAL_DAY), period != "day"

    period = min(_periods(unit, setting), key=misfit)
    _require_its_period(max(map(min, numbers)), period, unit, text, setting)
    values = daily(period)
    if factor == 1 and period == "day":
        return Read(values)
    listed = f"{'; '.join(map(shown, values))} {WH}"
    if period == "day":
        arithmetic = f"× {shown(factor)} = {listed}"
    else:
        arithmetic = say("× {factor} / days = {listed}", factor=shown(factor), listed=listed)
    return Read(values, _with_reason(arithmetic, unit, period))


def irradiance(text: str, setting: Setting) -> Read:
    """In W/m². An irradiation is shared over its interval, which is one hour unless it is given."""
    numbers, unit = _amount(text, setting)
    if unit.period not in ("", "hour"):
        raise _wrong_period(setting)
    factor, is_energy = unit.size or 1, unit.size is not None and not unit.is_power
    instant = setting.other("hour_angle") if is_energy and not unit.period else None
    hours = instant.hours if instant else 1
    values = [number * factor / hours for number in numbers]
    value = plain.likeliest(values, _USUAL_IRRADIANCE, text, setting)
    arithmetic = _arithmetic(numbers[values.index(value)], factor, hours, value, W)
    if not is_energy:
        return Read(value, arithmetic)
    said = say(
        "as the mean irradiance of {hours:g} h, {arithmetic}",
        hours=hours, arithmetic=arithmetic or with_unit(value, W),
    )  # fmt: skip
    return Read(value, said)


def of_a_year(text: str, setting: Setting) -> Read:
    """In kWh/m² a year. A spread may be given as a share of the mean."""
    if setting.name == "sigma" and text.endswith("%"):
        share = plain.likeliest(plain.meanings(text), (0, 1), text, setting)
        mean = setting.value_of("mean")
        return Read(
            share * mean, f"{shown(share)} × {shown(mean)} = {with_unit(share * mean, KWH)}"
        )
    numbers, unit = _amount(text, setting)
    if unit.is_power or unit.period not in ("", "day", "year"):
        raise _wrong_period(setting)
    factor = 1 if unit.size is None else unit.size / 1000
    factor *= _DAYS_IN_A_YEAR if unit.period == "day" else 1
    values = [number * factor for number in numbers]
    value = plain.likeliest(values, _USUAL_YEAR[setting.name], text, setting)
    return Read(value, _arithmetic(numbers[values.index(value)], factor, 1, value, KWH))
