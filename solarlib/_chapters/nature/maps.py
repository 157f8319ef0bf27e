"""Chapter 2's maps of the world."""

from matplotlib.figure import Figure

from solarlib import extraterrestrial
from solarlib._atlas.regions import WORLD
from solarlib._base.language import later, say
from solarlib._chapters.shared import mapped
from solarlib._teaching import maps
from solarlib._teaching.figures.definition import define

_STEP = 1


@define(
    "world-irradiation",
    later("Map of the world. The subtropical deserts get most, and the far north least."),
    3.05,
)
def _irradiation(figure: Figure) -> None:
    yearly_kwh = 0.365 * mapped.land(WORLD, _STEP).yearly_mean
    scale = maps.Scale(say("Horizontal irradiation, kWh/m² a year"), range(1000, 2401, 200))
    maps.draw(figure.subplots(), WORLD, mapped.points(WORLD, _STEP), yearly_kwh, scale)


@define(
    "world-clearness",
    later("Map of the world. Deserts are clearest, and south China and north Europe dullest."),
    3.05,
)
def _clearness(figure: Figure) -> None:
    land = mapped.land(WORLD, _STEP)
    clearness = land.yearly_mean / extraterrestrial.yearly_mean(land.latitude)
    scale = maps.Scale(say("Yearly clearness $K_{Ta}$"), (0.4, 0.45, 0.5, 0.55, 0.6, 0.65), "GnBu")
    maps.draw(figure.subplots(), WORLD, mapped.points(WORLD, _STEP), clearness, scale)
