"""The workings that end in a day's irradiation."""

from typing import Any

import numpy as np

from solarlib import extraterrestrial
from solarlib._base.calendar import MONTH_LENGTHS, month_of
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._chain import stages
from solarlib._checks import checks
from solarlib._checks.ranges import SUNSHINE_COEFFICIENT, Range, Slip
from solarlib._parsing.units import DAYS, KWH, WH
from solarlib._teaching.exercises import day_steps, geometry_steps, irradiance_steps
from solarlib._teaching.exercises.quantities import Q, with_unit
from solarlib._teaching.exercises.sheet import Sheet, Working, table
from solarlib._teaching.workings import given
from solarlib.mounts import Mount

_STANDARD_IRRADIANCE = 1000  # W/m², at which a module is rated
_HOURS = np.arange(24)
_TEN_MINUTE_STEPS = 144
# Beyond this share, the sum of whole hours is too rough to be trusted.
_POOR_SUM = 0.05
_ONE_DAY = Range(
    20,
    20_000,
    later("one day's, in Wh/m²"),
    (
        Slip(0, 20, later("Multiply kWh/m² by 1000, and MJ/m² by 277.8.")),
        Slip(20_000, np.inf, later("If it is a month's or a year's total, divide it by its days.")),
    ),
)
_QUANTITIES = {
    "Bdt": Q(later("Daily beam on the generator"), r"B_d(\beta, \alpha)", WH),
    "Ddt": Q(later("Daily diffuse on the generator"), r"D_d(\beta, \alpha)", WH),
    "Rdt": Q(later("Daily albedo on the generator"), r"R_d(\beta, \alpha)", WH),
    "Gd": Q(later("Daily global on the generator"), r"G_d(\beta, \alpha)", WH),
    "k": Q(later("Correction factor"), "k"),
    "HSP": Q(later("Peak sun hours"), r"\mathrm{HSP}", "h"),
    "month_days": Q(later("Days in the month"), "N", counted_in=DAYS),
    "Gm": Q(later("Total of the month on the generator"), r"G_m(\beta, \alpha)", KWH),
}
_ON_ANY_PLANE = _QUANTITIES | {"irradiation": Q(later("Daily global irradiation"), "G_d", WH)}
_OF_SUNSHINE = {
    "sunshine_hours": Q(later("Hours of sunshine"), "S", "h"),
    "sunshine": Q(later("Relative sunshine"), "S/S_0"),
    "Gd": Q(later("Daily global irradiation"), "G_d(0)", WH),
}


@checks.trusted()
def components(
    *, latitude: float, day: Any, irradiation: float, correlation: str = "page",
    method: str = "cooper",
) -> Working:  # fmt: skip
    """Daily beam and diffuse irradiation, as in the course's exercise 1.

    It takes a `latitude` in degrees, a `day` of the year and its global horizontal `irradiation` in
    Wh/m². The `Working` ends in "Dd" and "Bd", in Wh/m².
    """
    s = given.sheet(locals())
    given.check_daily_total(s)
    day_steps.components(s)
    return given.finished(s, "Dd", "Bd", "B0d", "KT", "FD")


def _peak_sun_hours(s: Sheet, of: str) -> None:
    note = say("The hours at 1000 W/m² that would bring the same energy.")
    s.step("HSP", rf"\frac{{<{of}>}}{{1000}}", s[of] / _STANDARD_IRRADIANCE, note)


def peak_sun_hours(*, irradiation: float, k: float = 1) -> Working:
    """Peak sun hours (horas de sol pico, HSP), from a day's `irradiation` in Wh/m².

    `k` takes a horizontal value to a tilted plane, if a table gives that factor. The `Working` ends
    in "HSP", in hours.
    """
    s = given.sheet(locals(), _ON_ANY_PLANE, irradiation=_ONE_DAY)
    if s["k"] != 1:
        s.step("Gd", r"<k>\cdot <irradiation>", s["k"] * s["irradiation"])
    _peak_sun_hours(s, "Gd" if "Gd" in s.values else "irradiation")
    return given.finished(s, "HSP", "Gd")


def _day_of(s: Sheet) -> stages.Day:
    keys = ("day", "delta", "eps0", "ws", "B0d", "irradiation", "KT", "FD", "Bd", "Dd")
    return stages.Day(*(np.array([s[key]]) for key in keys))


def _table_of_hours(columns: dict[str, tuple[Floats, int]], is_lit: Floats) -> str:
    """Each column comes with its decimals."""
    rows = [
        [f"{hour}", *(f"{values[hour]:z.{places}f}" for values, places in columns.values())]
        for hour in _HOURS[is_lit]
    ]
    return table([say("Hour"), *(f"${symbol}$" for symbol in columns)], rows)


def _hours(s: Sheet, options: stages.Options) -> tuple[stages.OnPlane, str]:
    """The irradiances at each whole hour, and their two tables."""
    sky = stages.sky_as_printed(s["latitude"], _day_of(s), 15.0 * (_HOURS - 12))
    tilt, azimuth, cos_incidence = stages.orient(s["mount"], sky.sun)
    plane = stages.on_plane(sky, tilt, azimuth, cos_incidence, options)
    flat, light = plane.horizontal, plane.incident
    on_horizontal = {
        r"\omega": (sky.hour_angle, 0), "r_D": (sky.diffuse_ratio, 4), "r_G": (sky.global_ratio, 4),
        "G(0)": (flat.total, 1), "D(0)": (flat.diffuse, 1), "B(0)": (flat.beam, 1),
    }  # fmt: skip
    on_generator = {
        r"\cos\theta_{zs}": (sky.sun.up, 3), r"\cos\theta_s": (cos_incidence, 3),
        "k_1": (plane.anisotropy, 3), "B": (light.beam, 1), "D": (light.diffuse, 1),
        "R": (light.albedo, 1), "G": (light.total, 1),
    }  # fmt: skip
    if options.sky == "isotropic":
        del on_generator["k_1"]
    parts = [
        say("**The hours on the horizontal.** The time is solar, and irradiances are in W/m²."),
        _table_of_hours(on_horizontal, sky.sun.is_up),
        say("**The hours on the generator.** Each row is worked as one instant on a plane is."),
        _table_of_hours(on_generator, sky.sun.is_up),
    ]
    return plane, "\n\n".join(parts)


def _against_finer_steps(s: Sheet, options: stages.Options) -> tuple[str, str]:
    """A note for the sum, and a doubt if the two are far apart."""
    finer = stages.daily_totals(s["latitude"], _day_of(s), s["mount"], options, _TEN_MINUTE_STEPS)
    total, rough = float(finer.incident.total[0]), s["Bdt"] + s["Ddt"] + s["Rdt"]
    note = say(
        "Steps of ten minutes, scaled so that the day keeps its energy, give {total}.",
        total=with_unit(total, WH),
    )
    is_poor = abs(rough - total) > _POOR_SUM * total
    doubt = say("**Whole hours are too coarse for this case.** {note}", note=note)
    return note, doubt if is_poor else ""


@checks.trusted()
def daily(
    *, latitude: float, day: Any, irradiation: float, mount: Mount | None = None,
    tilt: float | None = None, azimuth: float = 0, albedo: float = 0.2, sky: str = "anisotropic",
    correlation: str = "page", method: str = "cooper",
) -> Working:  # fmt: skip
    """One day, or a month's mean day, on a generator: the sum of its whole solar hours.

    The arguments are as in `tilted`. The `Working` has the incident "Gd" in Wh/m², with its parts
    "Bdt", "Ddt" and "Rdt", the factor "k" over the horizontal, and the peak sun hours "HSP". For a
    monthly mean, it ends in the month's total "Gm", in kWh/m².
    """
    s = given.sheet(locals(), _QUANTITIES)
    given.check_daily_total(s)
    day_steps.components(s)
    irradiance_steps.profile_coefficients(s)
    options = stages.Options(albedo=s["albedo"], sky=s["sky"])
    plane, tables = _hours(s, options)
    s.say_next(tables)
    light = plane.incident
    each_hour = say("Each row stands for one hour, so a column adds up to Wh/m².")
    s.step("Bdt", r"\textstyle\sum B", light.beam.sum(), each_hour)
    s.step("Ddt", r"\textstyle\sum D", light.diffuse.sum())
    s.step("Rdt", r"\textstyle\sum R", light.albedo.sum())
    note, doubt = _against_finer_steps(s, options)
    s.step("Gd", "<Bdt> + <Ddt> ¶ + <Rdt>", s["Bdt"] + s["Ddt"] + s["Rdt"], note)
    s.step("k", r"\frac{<Gd>}{<irradiation>}", ratio(s["Gd"], s["irradiation"]))
    _peak_sun_hours(s, "Gd")
    if s["correlation"] == "page":
        s.values["month_days"] = days = int(MONTH_LENGTHS[month_of(s["day"])])
        s.step("Gm", r"\frac{<month_days>\cdot <Gd>}{1000}", days * s["Gd"] / 1000)
    return given.finished(s, "Gd", "k", "HSP", "Gm", "Bdt", "Ddt", "Rdt", doubt=doubt)


def _relative_sunshine(s: Sheet) -> None:
    geometry_steps.hours_of_daylight(s)
    if s["sunshine_hours"] > s["hours"]:
        raise InputError(
            "sunshine_hours",
            "{argument} of {sunshine:g} h is more than the {hours:.2f} h from sunrise to "
            "sunset. Check the day, and the sign of the latitude.",
            sunshine=s["sunshine_hours"],
            hours=s["hours"],
        )
    s.step("sunshine", r"\frac{<sunshine_hours>}{<hours>}", ratio(s["sunshine_hours"], s["hours"]))


@checks.trusted()
def sunshine(
    *, latitude: float, day: Any, sunshine_hours: float | None = None,
    sunshine: float | None = None, a: float = 0.25, b: float = 0.5, method: str = "cooper",
) -> Working:  # fmt: skip
    """A day's irradiation from its sunshine, by Ångström and Prescott.

    Give the day's `sunshine_hours`, or `sunshine` as a share of its length. The rest is as in
    `extraterrestrial.angstrom_prescott`. The `Working` ends in "Gd", in Wh/m².
    """
    data = given.without_absent(locals(), "sunshine_hours", "sunshine")
    if ("sunshine" in data) == ("sunshine_hours" in data):
        raise InputError(
            "sunshine_hours",
            "{argument} must be given, or else the relative sunshine. Leave the other out.",
        )
    s = given.sheet(data, _OF_SUNSHINE, a=SUNSHINE_COEFFICIENT, b=SUNSHINE_COEFFICIENT)
    extraterrestrial._check_coefficients(s["a"], s["b"])
    day_steps.daily_limit(s)
    if "sunshine" not in data:
        _relative_sunshine(s)
    day_steps.from_sunshine(s)
    return given.finished(s, "Gd", "B0d", "KT", "hours")
