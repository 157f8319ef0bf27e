"""The explorer of the maps: any of the six quantities, and the months of any place."""

from typing import TYPE_CHECKING

import numpy as np

from solarlib._atlas import climate, towns
from solarlib._atlas.regions import IBERIA, WORLD, Region
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases, mapped
from solarlib._chapters.typologies.quantities import QUANTITIES
from solarlib._teaching.explorers.definition import (
    NOTHING,
    Control,
    Frame,
    Mark,
    Panel,
    Reading,
    add,
    panel,
)
from solarlib._teaching.explorers.map_definition import (
    QUANTITY,
    REGION,
    MapDefinition,
    position_controls,
)
from solarlib._teaching.palette import BROWN, MONTH_LETTERS, TEAL, VIOLET

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_REGIONS = {"iberia": IBERIA, "world": WORLD}
_REGION_NAMES = {"iberia": later("Iberia"), "world": later("The world")}
_POINT = "#b800b8"  # it shows on both maps' colours, and on the sea of either theme
_MOST_IN_A_MONTH = {IBERIA: 400, WORLD: 620}
_MONTHS = np.arange(12)
# A place is named after the largest town within the first of these reaches, in km, that has one.
_REACHES = (20, 50, 120)


def _panels(region: Region, quantity: str) -> list[Panel]:
    def backdrop(axes: "Axes") -> None:
        from solarlib._chapters.typologies import maps  # the numbers alone need no matplotlib

        maps.draw(axes, region, quantity)

    top, letters = _MOST_IN_A_MONTH[region], dict(enumerate(MONTH_LETTERS))
    months = panel("", (-0.5, 11.5), "kWh/m²", (0, top), letters, yticks=range(0, top + 1, 200))
    return [Panel(region.axes, backdrop), months]


def _named(latitude: float, longitude: float, is_rough: bool) -> Reading:
    near = (towns.largest_within(latitude, longitude, reach) for reach in _REACHES)
    town = next(filter(None, near), None)
    name = say(town.name) if town else say("no large town")
    return Reading(later("Near"), say("{name} (rough)", name=name) if is_rough else name)


def _frame(point: tuple[float, float], near: Reading, months: Floats | None) -> Frame:
    yearly = np.full(3, np.nan) if months is None else months.sum(axis=1)
    numbers = [Reading(each.title, each.of(yearly), each.unit) for each in QUANTITIES.values()]
    curves = [NOTHING] * 3 if months is None else [(_MONTHS, row) for row in months]
    return Frame([point[::-1], *curves], [near, *numbers])


def _frames(latitude: Floats, longitude: Floats) -> list[Frame]:
    found, is_land = climate.at(latitude, longitude), climate.is_land(latitude, longitude)
    is_known = is_land & ~np.isnan(found.monthly_means[:, 0])
    months = {}
    if is_known.any():
        kwh = mapped.monthly_kwh(latitude[is_known], found.monthly_means[is_known])
        months = dict(zip(np.flatnonzero(is_known).tolist(), kwh.swapaxes(0, 1), strict=True))
    frames = []
    for index, point in enumerate(zip(latitude.tolist(), longitude.tolist(), strict=True)):
        if is_known[index]:
            near = _named(*point, not (found.has_level[index] and found.has_seasons[index]))
        else:
            near = Reading(
                later("Near"), say("land with no data") if is_land[index] else say("at sea")
            )
        frames.append(_frame(point, near, months.get(index)))
    return frames


def _one(region: str, quantity: str, latitude: float, longitude: float) -> Frame:
    return _frames(np.array([latitude], float), np.array([longitude], float))[0]


_FIXED, _ONE_AXIS, _TWO_AXES = cases.TYPOLOGIES
_MAP = MapDefinition(
    "map",
    later(
        "A map with one place marked, and below it that place's twelve months on three typologies."
    ),
    controls=[
        Control(REGION, later("Region"), tuple(_REGIONS), "iberia", _REGION_NAMES.__getitem__),
        Control(
            QUANTITY, later("Map"), tuple(QUANTITIES), "fixed", lambda key: QUANTITIES[key].title
        ),
        *position_controls(IBERIA, 40.5, -3.75),
    ],
    panels=_panels(IBERIA, "fixed"),
    marks=[
        Mark("points", _POINT, size=9),
        Mark("line", VIOLET, _FIXED, panel=1),
        Mark("dashes", TEAL, _ONE_AXIS, panel=1),
        Mark("line", BROWN, _TWO_AXES, 1.5, panel=1),
    ],
    compute=_one,
    height=4.4,
    grid={"height_ratios": [1.9, 1]},
    regions=_REGIONS,
    frames=_frames,
    panels_of=_panels,
)
add(_MAP)
