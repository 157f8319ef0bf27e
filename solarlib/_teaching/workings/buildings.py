"""The working of a building's shade."""

from typing import Any

import numpy as np

from solarlib import geometry, horizon
from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.language import later, say
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._checks.dates import on_the_clock
from solarlib._checks.ranges import RANGES, Range
from solarlib._parsing.units import DEGREES, KWH, PERCENT
from solarlib._teaching.exercises import day_steps, shade_steps
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Answer, Sheet, Working, table
from solarlib._teaching.workings import given
from solarlib.horizon import Horizon
from solarlib.mounts import Fixed
from solarlib.simulation import simulate

_A_LENGTH = Range(0.01, 100_000, later("in m"))
_RANGES = {
    "distance": _A_LENGTH,
    "width": _A_LENGTH,
    "sideways": Range(-100_000, 100_000, later("in m")),
    "direction": RANGES["azimuth"],
}
_QUANTITIES = shade_steps.QUANTITIES | {
    "top": Q(later("Greatest altitude of the roof"), r"\gamma_{max}", DEGREES),
    "shaded": Q(later("Hours of shade on that day"), "T_s", "h"),
    "open_year": Q(later("Yearly irradiation with no building"), "G_{a,0}", KWH),
    "year": Q(later("Yearly irradiation with it"), "G_a", KWH),
    "loss": Q(later("Yearly loss to shade"), "P", PERCENT),
}
_MINUTES = np.arange(24 * 60)


def spells_of_shade(skyline: Horizon, latitude: float, declination: float) -> Floats:
    """A row for each spell, with its start and its end in solar hours, to the minute."""
    sun = geometry.sun(latitude, declination, geometry.hour_angle((_MINUTES + 0.5) / 60))
    changes = np.diff(skyline.hides(sun).astype(int), prepend=0, append=0)
    return np.flatnonzero(changes).reshape(-1, 2) / 60


def _angles(s: Sheet) -> None:
    for number, sign, half in ((1, "-", -s["width"] / 2), (2, "+", s["width"] / 2)):
        s.step(f"x{number}", rf"<sideways> {sign} \frac{{<width>}}{{2}}", s["sideways"] + half)
        shade_steps.corner(s, number)
    if s["x1"] < 0 < s["x2"]:
        top = horizon._corner_altitude(s["distance"], 0, s["height"])
        s.step("top", r"\arctan\frac{<height>}{<distance>}", top, say("There the roof is nearest."))


def _hours(s: Sheet, skyline: Horizon) -> Answer:
    day_steps.declination(s)
    spells = spells_of_shade(skyline, s["latitude"], s["delta"])
    note = say("The sun's altitude is compared with the building's, minute by minute.")
    s.step("shaded", "", np.diff(spells).sum(), note)
    texts = (
        say("from {low} to {high}", low=on_the_clock(a), high=on_the_clock(b)) for a, b in spells
    )
    return Answer(say("In shade, in solar time"), "", "; ".join(texts) or say("never"))


def _losses(s: Sheet, skyline: Horizon, irradiation: Any) -> None:
    tilt, azimuth = s["tilt"], s["azimuth"]
    shade_steps.open_view(s)
    s.step("view", "", skyline.sky_view(tilt, azimuth), say("It is added up slice by slice."))
    site = {"latitude": s["latitude"], "irradiation": irradiation, "mount": Fixed(tilt, azimuth)}
    years = (simulate(**site, horizon=each, method="course") for each in (None, skyline))
    unshaded, shaded = (year.monthly.incident.total * MONTH_LENGTHS / 1000 for year in years)
    lost = 100 * ratio(unshaded - shaded, unshaded)
    rows = [
        [name, *(f"{value:z.1f}" for value in values)]
        for name, *values in zip(short_months(), unshaded, shaded, lost, strict=True)
    ]
    lead = say("**The months.** This is the incident irradiation, in kWh/m², by the whole chain.")
    headings = say("Month"), say("Open"), say("Shaded"), say("Loss, %")
    s.say_next(f"{lead}\n\n{table(headings, rows)}")
    s.step("open_year", "", unshaded.sum())
    s.step("year", "", shaded.sum())
    loss = 100 * ratio(s["open_year"] - s["year"], s["open_year"])
    s.step("loss", r"100\left(1 - \frac{<year>}{<open_year>}\right)", loss)


@checks.trusted()
def shade(
    *, latitude: float, day: Any, distance: float, height: float, width: float,
    direction: float = 0, sideways: float = 0, tilt: float = 30, azimuth: float = 0,
    irradiation: Any = None,
) -> Working:  # fmt: skip
    """A building's angles, its hours of shade on a `day`, and the loss in each month and the year.

    Its front is `width` wide, and rises `height` above the module. It is square to the azimuth
    `direction`, at a `distance` along it. Its middle is `sideways` from that line, positive towards
    greater azimuths. Lengths are in m, and angles in degrees. `irradiation` is what `simulate`
    takes. With none, each month has a clearness index of 0.55.

    The `Working` has the corners' "psi1", "gamma1", "psi2" and "gamma2" in degrees, the hours
    "shaded", and the yearly "loss" of incident irradiation in per cent.
    """
    data = {name: value for name, value in locals().items() if name != "irradiation"}
    s, doubt = given.sheet(data, _QUANTITIES, **_RANGES), ""
    if irradiation is None:
        irradiation = shade_steps.usual_means(s["latitude"])
        doubt = say("With no monthly means, the losses are for a clearness index of 0.55 all year.")
    sizes = (s[name] for name in ("distance", "height", "width", "direction", "sideways"))
    skyline = horizon._of_a_building(*sizes)
    _angles(s)
    spells = _hours(s, skyline)
    _losses(s, skyline, irradiation)
    corners = "psi1", "gamma1", "psi2", "gamma2", "top"
    return given.finished(s, *corners, "shaded", spells, "loss", doubt=doubt)
