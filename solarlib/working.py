"""The course's calculations on your own numbers, with every step shown.

Each function returns a `Working`. A notebook typesets it as equation, numbers and result.
`irradiation` is global horizontal in Wh/m² a day. `correlation` is "page" for a monthly mean,
or "collares-pereira" for a single day.
"""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from math import isnan
from typing import Any

import numpy as np

from solarlib import geometry, losses, rows, uncertainty
from solarlib._base import checks
from solarlib._base.language import say
from solarlib._chain.plausible import LOWEST_SUN
from solarlib._teaching.exercises import geometry_steps, steps, weighting
from solarlib._teaching.exercises.quantities import YEARLY
from solarlib._teaching.exercises.sheet import Sheet, Working
from solarlib.measured import from_irradiance
from solarlib.mounts import Fixed, Mount
from solarlib.optimum import yearly_shortcut
from solarlib.simulation import _check_mount, at_instant

__all__ = [
    "Working", "clock_time", "components", "effective", "horizontal", "incidence", "interval",
    "interpolation", "measured", "row_gap", "shortcut", "solar_time", "sun", "tilted",
]  # fmt: skip

_WORDS = {"correlation": ("page", "collares-pereira"), "dirt": tuple(losses.DIRT)}

# Western China and western Alaska keep clocks some 3 h ahead of their longitude.
_FURTHEST_CLOCK_HOURS = 3.6


def _number(name: str, value: Any) -> float:
    number = checks.one(name, value)
    if isnan(number):
        raise ValueError(
            say("{name} must be a number, but is NaN, which is a gap in the data.", name=name)
        )
    return number


def _check_given(given: dict[str, Any]) -> dict[str, Any]:
    values = {
        name: checks.choice(name, value, {word: word for word in _WORDS[name]})
        if name in _WORDS
        else _number(name, value)
        for name, value in given.items()
    }
    is_dated = isinstance(given.get("day"), str | date | np.datetime64)
    return values | {"is_dated": True} if is_dated else values


def _write_working(
    solve: Callable[[Sheet], object], values: dict[str, Any], **options: Any
) -> Working:
    sheet = Sheet(values, **options)
    if values.get("is_dated"):
        sheet.step("day", "", values["day"], say("It is counted from 1, on 1 January."))
    with checks.trusted():  # the data have been checked, and the rest follows from them
        solve(sheet)
    return Working(tuple(sheet.steps))


def _work_from_daily_total(solve: Callable[[Sheet], object], **given: Any) -> Working:
    values = _check_given(given)
    place_and_day = {name: values[name] for name in ("latitude", "day", "irradiation")}
    day = at_instant(**place_and_day, hour_angle=0, mount=Fixed(0)).day
    if day._is_twilight:
        raise ValueError(
            say(
                "irradiation of {total:g} Wh/m² exceeds the {extraterrestrial:.0f} Wh/m² of this "
                "day above the atmosphere. It can only be twilight, which these equations leave "
                "out.",
                total=day.total,
                extraterrestrial=day.extraterrestrial,
            )
        )
    return _write_working(solve, values)


def _require_sun_above(values: dict[str, Any], least: float) -> None:
    declination = geometry.declination(values["day"])
    altitude = geometry.sun(values["latitude"], declination, values["hour_angle"]).altitude
    if altitude <= least:
        raise ValueError(
            say(
                "At that latitude, day and hour_angle the sun's altitude is {altitude:.1f}°, and "
                "this working needs more than {least}°. The hour angle is 0 at solar noon.",
                altitude=altitude,
                least=least,
            )
        )


def sun(*, latitude: float, day: Any, hour_angle: float = 0) -> Working:
    """The length of the day, and the sun's altitude and azimuth.

    `latitude` and `hour_angle` are in degrees, and `day` is a day of the year or a date. The
    `Working` has "hours" of daylight, and the "altitude" and the azimuth "psi" in degrees.
    """

    def solve(sheet: Sheet) -> None:
        geometry_steps.day_length(sheet)
        geometry_steps.sun_position(sheet)

    return _write_working(
        solve, _check_given({"latitude": latitude, "day": day, "hour_angle": hour_angle})
    )


def _warn_of_far_zone(working: Working, values: dict[str, Any]) -> Working:
    ahead = (values["utc_offset"] - values["longitude"] / 15 + 12) % 24 - 12
    if abs(ahead) <= _FURTHEST_CLOCK_HOURS:
        return working
    doubt = say(
        "**Check the signs.** This clock is {hours:.1f} h away from the time of its longitude. "
        "West of Greenwich the longitude is negative, and in the Americas so is the clock's lead "
        "over UTC.",
        hours=abs(ahead),
    )
    return replace(working, _doubt=doubt)


def solar_time(*, clock_hours: Any, day: Any, longitude: float, utc_offset: float) -> Working:
    """From the clock to solar time and the hour angle.

    It takes the arguments of `geometry.solar_time`. The `Working` has the "solar" time in hours,
    and the hour angle "omega" in degrees.
    """
    values = _check_given(dict(locals()))
    working = _write_working(geometry_steps.solar_time, values | {"clock": values["clock_hours"]})
    return _warn_of_far_zone(working, values)


def clock_time(*, solar_hours: Any, day: Any, longitude: float, utc_offset: float) -> Working:
    """From solar time to the clock. Solar noon is `solar_hours=12`.

    It takes the arguments of `geometry.clock_time`. The `Working` ends in "clock", in hours.
    """
    values = _check_given(dict(locals()))

    def solve(sheet: Sheet) -> None:
        geometry_steps.equation_of_time(sheet)
        geometry_steps.clock_time(sheet)

    return _warn_of_far_zone(
        _write_working(solve, values | {"solar": values["solar_hours"]}), values
    )


def incidence(*, latitude: float, day: Any, hour_angle: float, mount: Mount) -> Working:
    """The angle of incidence on any mount, while the sun is up.

    `mount` is a `Fixed` or a tracker, and the rest is as in `sun`. The `Working` ends in the angle
    "theta", in degrees.
    """
    _check_mount(mount)
    values = _check_given({"latitude": latitude, "day": day, "hour_angle": hour_angle})
    _require_sun_above(values, 0)
    return _write_working(lambda sheet: geometry_steps.incidence(sheet, mount), values)


def measured(
    *, latitude: float, day: Any, hour_angle: float, irradiance: float, tilt: float,
    azimuth: float = 0, albedo: float = 0.2, diffuse: float | None = None,
) -> Working:  # fmt: skip
    """From an `irradiance` measured on the horizontal, in W/m², to a plane, with Hay's sky.

    The plane's `tilt` and `azimuth` are in degrees, and the rest is as in `from_irradiance`. The
    `Working` ends in "G" on the plane, in W/m².
    """
    given = dict(locals())
    if diffuse is None:
        del given["diffuse"]
    values = _check_given(given)
    _require_sun_above(values, LOWEST_SUN)
    instant = {name: values[name] for name in values.keys() - {"tilt", "azimuth", "is_dated"}}
    light = from_irradiance(**instant, mount=Fixed(0)).horizontal
    values["G0"] = float(light.total)
    if diffuse is not None:
        values["D0"] = float(light.diffuse)
    return _write_working(steps.measured_irradiance, values)


def interval(*, mean: float, sigma: float, years: float = 1) -> Working:
    """The 95 % interval and the P90 for the mean of some `years`, from values in kWh/m² a year.

    `mean` and `sigma` are those of single years. The `Working` has "low", "high" and "P90", in
    kWh/m² a year.
    """
    values = _check_given(dict(locals()))
    if uncertainty.interval(values["mean"], values["sigma"])[0] < 0:
        raise ValueError(
            say(
                "sigma of {sigma:g} is too large for a mean of {mean:g}: a year could then be "
                "negative. Give both in kWh/m².",
                sigma=sigma,
                mean=mean,
            )
        )

    def solve(sheet: Sheet) -> None:
        steps.forecast(sheet)
        sheet.step("low", "<mean> - <half>", sheet["mean"] - sheet["half"])
        sheet.step("high", "<mean> + <half>", sheet["mean"] + sheet["half"])

    return _write_working(solve, values, quantities=YEARLY)


def row_gap(*, latitude: float, length: float, tilt: float) -> Working:
    """The gap between fixed rows whose `length` up the slope is in m, and the land they take.

    `latitude` and `tilt` are in degrees. The `Working` has the "gap" and the "pitch" in m, and the
    m² of "land" for each m² of module.
    """
    values = _check_given(dict(locals()))
    rows.gap(**values)  # for its checks
    return _write_working(geometry_steps.row_gap, values)


def components(
    *, latitude: float, day: Any, irradiation: float, correlation: str = "page"
) -> Working:
    """Daily beam and diffuse irradiation, as in the course's exercise 1.

    It takes a `latitude` in degrees, a `day` of the year and its global horizontal `irradiation` in
    Wh/m². The `Working` ends in "Dd" and "Bd", in Wh/m².
    """
    return _work_from_daily_total(steps.components, **locals())


def horizontal(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float, correlation: str = "page"
) -> Working:
    """Global and diffuse irradiance on the horizontal, as in the course's exercise 2.

    `hour_angle` is in degrees, and the rest is as in `components`. The `Working` ends in "G0" and
    "D0", in W/m².
    """
    return _work_from_daily_total(steps.horizontal_irradiance, **locals())


def tilted(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float, tilt: float,
    azimuth: float = 0, albedo: float = 0.2, correlation: str = "page",
) -> Working:  # fmt: skip
    """Irradiance on a tilted plane with Hay's sky, as in the course's exercise 3.

    The plane's `tilt` and `azimuth` are in degrees, `albedo` is from 0 to 1, and the rest is as in
    `horizontal`. The `Working` has "B", "D", "R" and their sum "G", in W/m².
    """
    return _work_from_daily_total(steps.tilted_irradiance, **locals())


def effective(
    *, latitude: float, day: Any, hour_angle: float, irradiation: float, tilt: float,
    azimuth: float = 0, albedo: float = 0.2, dirt: str = "medium", correlation: str = "page",
) -> Working:  # fmt: skip
    """The whole chain, from daily irradiation to effective irradiance.

    `dirt` is "clean", "low", "medium" or "high", and the rest is as in `tilted`. The `Working` ends
    in "Gef", in W/m².
    """
    return _work_from_daily_total(steps.effective_irradiance, **locals())


def shortcut(*, latitude: float, irradiation: float, tilt: float, azimuth: float = 0) -> Working:
    """Yearly effective irradiation from G_d,a(0), as in the course's exercises 4 and 5.

    It takes the arguments of `yearly_shortcut`. The `Working` ends in "Gefd" in Wh/m² a day, and
    "Gefa" in kWh/m² a year.
    """
    values = _check_given(dict(locals()))
    yearly_shortcut(**values)  # for its checks
    return _write_working(steps.shortcut, values | {"yearly_mean": values["irradiation"]})


def interpolation(*, distances: Any, irradiation: Any, power: float = 2) -> Working:
    """Inverse distance weighting of the stations' `irradiation`, from their `distances` in km.

    Both are lists, with a value for each station. The weights go as 1/distance², and `power`
    replaces the 2. `irradiation` is in Wh/m², as is "G", in which the `Working` ends.
    """
    kilometres = checks.within("distances", checks.sample("distances", distances, 2))
    values = checks.within("irradiation", checks.sample("irradiation", irradiation, 2))
    if len(kilometres) != len(values):
        raise ValueError(
            say(
                "distances and irradiation must hold one value for each station, but hold "
                "{distance_count} and {irradiation_count}.",
                distance_count=len(kilometres),
                irradiation_count=len(values),
            )
        )
    sheet = Sheet(weighting.givens(kilometres, values), weighting.quantities(len(values)))
    weighting.solve(sheet, len(values), checks.one("power", power))
    return Working(tuple(sheet.steps))
