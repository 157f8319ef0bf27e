"""Explorers of "A year, hour by hour"."""

import numpy as np

from solarlib import extraterrestrial
from solarlib._base.language import later
from solarlib._base.maths import ratio
from solarlib._chapters.hour_by_hour import example
from solarlib._chapters.shared import common
from solarlib._projects.hourly.steps import HOUR_ANGLES, HOURS, add_up
from solarlib._teaching.explorers.definition import (
    Control,
    Frame,
    Mark,
    Reading,
    bars,
    define,
    panel,
)
from solarlib._teaching.palette import ALBEDO, BEAM, DIFFUSE, GLOBAL, VIOLET
from solarlib.simulation import at_instant

_CLEARNESS = 0.6
_DAY = panel(
    later("Solar time, h"),
    (-0.5, 23.5),
    later("On the generator, W/m²"),
    (0, 1100),
    {hour: str(hour) for hour in range(0, 24, 3)},
)


def _mount_control(default: str) -> Control:
    return Control("mount", later("Mount"), tuple(example.MOUNTS), default)


@define(
    "hour-row",
    later("One row of the tables as 24 bars, each made of its beam, diffuse and albedo."),
    controls=[_mount_control(example.FIXED), common.month_control(6)],
    panels=[_DAY],
    marks=[
        Mark("area", ALBEDO, later("Albedo")),
        Mark("area", BEAM, later("Beam")),
        Mark("area", DIFFUSE, later("Diffuse")),
    ],
    height=3.4,
)
def _row(mount: str, month: int) -> Frame:
    tables = example.tables(mount)
    total, beam, diffuse = (tables[step][month - 1] for step in ("G", "B", "D"))
    # Each bar is drawn from 0, in front of the taller one.
    shapes = [bars(HOURS, top, 0.9) for top in (total, beam + diffuse, diffuse)]
    sums = [Reading(f"{part}_d,m", tables[f"{part}dm"][month - 1], "Wh/m²") for part in "GBDR"]
    return Frame(shapes, sums)


@define(
    "hour-sums",
    later(
        "A day's irradiance as a curve, over the bars of one hour that a table puts in its place."
    ),
    controls=[
        _mount_control(later("Two axes")),
        common.latitude_control((0, 20, 40, 55)),
        common.day_control(extraterrestrial.MEAN_DAYS, 74),
    ],
    panels=[_DAY],
    marks=[
        Mark("area", VIOLET, later("On the hour"), opacity=0.55),
        Mark("line", GLOBAL, later("Every instant")),
    ],
    height=3.4,
)
def _sums(mount: str, latitude: float, day: int) -> Frame:
    irradiation = _CLEARNESS * extraterrestrial.daily_irradiation(latitude, day)
    # The curve falls steeply at its ends, so its area needs more points than its drawing.
    angles, hours = common.daylight(latitude, day, 1441)
    row, curve = (
        at_instant(
            latitude=latitude, day=day, hour_angle=instants, irradiation=irradiation,
            mount=example.MOUNTS[mount],
        ).incident.total
        for instants in (HOUR_ANGLES, angles)
    )  # fmt: skip
    total, area = add_up(row), common.area(hours, curve)
    drawn = np.r_[0:30:3, 30:1411:30, 1413:1441:3]
    line = np.r_[hours[0], hours[drawn], hours[-1]], np.r_[0, curve[drawn], 0]
    readout = [
        Reading(later("Sum of the bars"), total, "Wh/m²"),
        Reading(later("Area of the curve"), area, "Wh/m²"),
        Reading(later("Difference"), 100 * ratio(total - area, area), "%", 1),
        Reading(later("Bars"), np.count_nonzero(row)),
        Reading(later("Day length"), hours[-1] - hours[0], "h", 1),
    ]
    return Frame([bars(HOURS, row, 0.96), line], readout)
