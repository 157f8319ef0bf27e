"""The course's six maps of Spain."""

from functools import cache

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib._atlas.places import place
from solarlib._atlas.regions import IBERIA, Region
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.shared import cases, mapped
from solarlib._chapters.typologies.quantities import QUANTITIES
from solarlib._teaching import drawing, maps
from solarlib._teaching.figures.definition import define

# The name on the map, and the one to look up.
TOWNS = {
    later("A Coruña"): "A Coruña",
    later("Bilbao"): "Bilbao",
    later("Barcelona"): "Barcelona, ES",
    later("Madrid"): "Madrid",
    later("Valencia"): "Valencia, ES",
    later("Lisbon"): "Lisbon",
    later("Seville"): "Sevilla",
    later("Almería"): "Almería",
}
_CHIEF_TOWNS = ("Bilbao", "Barcelona", "Madrid", "Seville")
_ALTS = {
    "fixed": later(
        "Map of Iberia. A fixed plane collects most in the south, and least in the north."
    ),
    "one-axis": later(
        "Map of Iberia. A north-south axis has the same pattern, with a wider range."
    ),
    "two-axes": later("Map of Iberia. Two axes collect most of the three, above all in the south."),
    "two-over-fixed": later("Map of Iberia. Two axes gain least on the cloudy north coast."),
    "two-over-one": later("Map of Iberia. The second axis gains most in the north-east."),
    "one-over-fixed": later(
        "Map of Iberia. The gain of one axis over a fixed plane grows to the south."
    ),
}


@cache
def at_town(name: str) -> Floats:
    town = place(TOWNS[name])
    return cases.yearly_effective(town.latitude, town.monthly_means)


def draw(axes: Axes, region: Region, key: str) -> None:
    quantity = QUANTITIES[key]
    colours = "YlOrRd" if quantity.reference is None else "GnBu"
    scale = maps.Scale(quantity.legend, quantity.levels(region), colours)
    maps.draw(axes, region, mapped.points(region), quantity.of(mapped.yearly_kwh(region)), scale)


def _iberia(figure: Figure, *, key: str) -> None:
    axes, quantity, labels = figure.subplots(), QUANTITIES[key], {}
    draw(axes, IBERIA, key)
    is_narrow = figure.get_figwidth() < drawing.WIDTH  # more names would hide the land
    for name in _CHIEF_TOWNS if is_narrow else TOWNS:
        town, value = place(TOWNS[name]), float(quantity.of(at_town(name)))
        # The atlas is not good to the last digit.
        number = f"{round(value, -1):.0f}" if quantity.reference is None else f"{value:.0f} %"
        labels[f"{say(name)}\n{number}"] = town.latitude, town.longitude
    maps.name_towns(axes, labels)
    axes.set_title(say(quantity.title))


def _define(key: str) -> None:
    define(f"map-{key}", _ALTS[key], 4)(lambda figure: _iberia(figure, key=key))


for _key in QUANTITIES:
    _define(_key)
