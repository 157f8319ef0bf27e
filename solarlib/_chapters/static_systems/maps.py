"""Chapter 6's maps of the world: where the course's formulas fail."""

from matplotlib.figure import Figure

from solarlib._base.language import later, say
from solarlib._chapters.shared import mapped
from solarlib._chapters.static_systems.survey import INHABITED, survey
from solarlib._teaching import maps
from solarlib._teaching.figures.definition import define


@define(
    "tilt-map",
    later(
        "Map of the world. Lands with clear winters want a steeper plane than the formula gives."
    ),
    2.91,
)
def _tilt(figure: Figure) -> None:
    scale = maps.Scale(say("Best tilt minus the formula's, °"), range(-10, 11, 4), "PuOr_r")
    maps.draw(figure.subplots(), INHABITED, mapped.points(INHABITED), survey().tilt_excess, scale)


@define(
    "shortcut-map",
    later(
        "Map of the world. The shortcut is high in north Europe, and low in the interior of Asia."
    ),
    2.91,
)
def _shortcut(figure: Figure) -> None:
    scale = maps.Scale(say("Shortcut above the full chain, %"), (-9, -6, -3, 3, 6, 9), "PuOr_r")
    maps.draw(
        figure.subplots(), INHABITED, mapped.points(INHABITED), survey().shortcut_error, scale
    )
