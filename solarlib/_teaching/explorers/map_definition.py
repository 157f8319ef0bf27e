"""An explorer whose first panel is a map, on which the reader points at a place.

Its controls are two menus, "region" and "quantity", and the sliders "latitude" and "longitude".
Its first mark is the point, and each other mark keeps its x whatever the place.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solarlib._atlas.regions import WORLD, Region
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._teaching.explorers.definition import Control, Definition, Frame, Panel, Span

REGION, QUANTITY, LATITUDE, LONGITUDE = "region", "quantity", "latitude", "longitude"
_FINEST_STEP = 0.25


def _steps(low: float, high: float, step: float) -> tuple[float, ...]:
    values = step * np.arange(np.ceil(low / step), np.floor(high / step) + 1)
    return tuple(int(value) if value.is_integer() else value for value in values.tolist())


def position_controls(region: Region, latitude: float, longitude: float) -> list[Control]:
    """The site steps along the region's grid. With a kernel, the steps are finer."""

    def north(value: float) -> str:
        return f"{abs(value):g}°" + (" N" if value > 0 else " S" if value < 0 else "")

    def east(value: float) -> str:
        return f"{abs(value):g}°" + (" E" if value > 0 else " " + say("W") if value < 0 else "")

    sides = (
        (LATITUDE, later("Latitude φ"), region.south, region.north, latitude, north),
        (LONGITUDE, later("Longitude"), region.west, region.east, longitude, east),
    )
    return [
        Control(
            name, label, _steps(low, high, region.step), start, show, Span(low, high, _FINEST_STEP)
        )
        for name, label, low, high, start, show in sides
    ]


@dataclass(frozen=True, kw_only=True)
class MapDefinition(Definition):
    """`frames` computes many places at once. `panels_of` takes a region and a quantity."""

    regions: Mapping[str, Region]
    frames: Callable[[Floats, Floats], Sequence[Frame]]
    panels_of: Callable[[Region, str], Sequence[Panel]]

    def backdrop_menus(self) -> Sequence[Control]:
        return self.controls[:2]

    def at(self, values: Mapping[str, Any]) -> "MapDefinition":
        region, start = self.regions[values[REGION]], self.defaults
        position = position_controls(region, start[LATITUDE], start[LONGITUDE])
        panels = self.panels_of(region, values[QUANTITY])
        return replace(self, controls=[*self.controls[:2], *position], panels=panels)

    def starting(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """A place outside the region is shown on the map of the world."""
        world = next(name for name, region in self.regions.items() if region is WORLD)
        values = Definition.starting(self.at(self.defaults | {REGION: world}), given)
        is_inside = self.regions[values[REGION]].holds(values[LATITUDE], values[LONGITUDE])
        return values if is_inside else values | {REGION: world}
