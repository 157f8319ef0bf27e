"""Explorers of the geometry primer."""

from typing import TYPE_CHECKING

import numpy as np

from solarlib import geometry
from solarlib._base.calendar import DAYS
from solarlib._base.language import later, say
from solarlib._base.maths import cos, sin
from solarlib._base.types import Floats
from solarlib._chapters.shared import common
from solarlib._teaching.explorers.definition import Frame, Mark, Reading, Shape, band, define, panel
from solarlib._teaching.palette import BEAM, INK, MONTH_TICKS, MUTED

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _dome(axes: "Axes") -> None:
    turn = np.linspace(0, 360, 121)
    axes.plot(90 * sin(turn), 90 * cos(turn), color=INK, linewidth=1)
    for altitude in (30, 60):
        radius = 90 - altitude
        axes.plot(radius * sin(turn), radius * cos(turn), color=MUTED, linewidth=0.5)
        axes.text(2, radius + 2, f"{altitude}°")
    axes.plot([-90, 90, np.nan, 0, 0], [0, 0, np.nan, -90, 90], color=MUTED, linewidth=0.5)
    for name, x, y in (
        (say("North"), 0, 98),
        (say("East"), 106, 0),
        (say("South"), 0, -99),
        (say("West"), -107, 0),
    ):
        axes.text(x, y, name, ha="center", va="center")
    axes.set_axis_off()


def _on_dome(latitude: float, day: int, hour_angles: Floats) -> Shape:
    sun = geometry.sun(latitude, geometry.declination(day), hour_angles)
    radius = np.where(sun.up > -1e-9, sun.zenith, np.nan)
    north = 1 if latitude < 0 else -1
    return -radius * sin(sun.azimuth), north * radius * cos(sun.azimuth)


@define(
    "sun-path",
    later("A map of the sky, with the zenith at its centre, and the sun's path on the chosen day."),
    controls=[common.latitude_control(range(-90, 91, 10)), common.DAY],
    panels=[panel("", (-120, 120), "", (-106, 106), backdrop=_dome, aspect="equal")],
    marks=[
        Mark("dashes", MUTED, later("Solstices"), 1.3),
        Mark("line", BEAM, later("This day"), 2.5),
        Mark("points", INK, later("Each hour"), 5),
    ],
    height=4.2,
)
def _sun_path(latitude: float, day: int) -> Frame:
    def path(number: int) -> Shape:
        return _on_dome(latitude, number, common.daylight(latitude, number)[0])

    (x1, y1), (x2, y2) = path(172), path(355)
    declination = geometry.declination(day)
    hours = geometry.day_length(latitude, declination)
    rising = geometry.sun(latitude, declination, geometry.sunrise_angle(latitude, declination))
    return Frame(
        [
            (np.r_[x1, np.nan, x2], np.r_[y1, np.nan, y2]),
            path(day),
            _on_dome(latitude, day, np.arange(-180, 180, 15)),
        ],
        [
            Reading(later("Declination δ"), declination, "°", 1),
            Reading(
                later("Noon altitude"), geometry.sun(latitude, declination, 0).altitude, "°", 1
            ),
            Reading(later("Sunrise azimuth"), rising.azimuth if 0 < hours < 24 else np.nan, "°"),
            Reading(later("Day length"), hours, "h", 1),
        ],
    )


@define(
    "day-length",
    later("Hours of daylight through the year at the chosen latitude."),
    controls=[common.latitude_control(range(-90, 91, 2))],
    panels=[
        panel(
            later("Month"),
            (0, 365),
            later("Day length, h"),
            (0, 24.5),
            MONTH_TICKS,
            yticks=range(0, 25, 6),
        )
    ],
    marks=[Mark("area", BEAM, opacity=0.25), Mark("line", BEAM, size=2.5)],
    height=3.2,
)
def _day_length(latitude: float) -> Frame:
    hours = geometry.day_length(latitude, geometry.declination(DAYS))
    return Frame(
        [band(DAYS[::2], hours[::2]), (DAYS[::2], hours[::2])],
        [
            Reading(later("Longest day"), hours.max(), "h", 1),
            Reading(later("Shortest day"), hours.min(), "h", 1),
            Reading(later("Yearly mean"), hours.mean(), "h", 1),
            Reading(later("Days with no sunrise"), np.sum(hours == 0)),
        ],
    )
