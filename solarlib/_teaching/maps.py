"""Draw a quantity over Iberia or the world, in bands of colour, with coasts and borders."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from PIL import Image, ImageDraw

from solarlib._atlas import store
from solarlib._atlas.regions import Region
from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._teaching.palette import MUTED

# These do not follow the page's theme, because they stand on the map's own light colours.
_ON_MAP, _BEHIND_NAMES = "#202124", "#fffffe"
_PIXELS_ACROSS = 1000
_SIDE_ROOM = 0.18  # inches
# The darkest end of a colour map would hide the coasts and the names.
_LIGHT_PART = {"YlOrRd": (0, 0.85), "GnBu": (0.05, 0.85), "PuOr_r": (0.15, 0.85)}
_SPREADS = 2  # a coast may lie this many cells beyond the last point that has a value


@dataclass(frozen=True)
class Scale:
    """The `levels` between the bands, and the name of a colour map."""

    label: str
    levels: Sequence[float]
    colours: str = "YlOrRd"


def _spread(grid: Floats) -> Floats:
    """Each empty cell takes the mean of its known neighbours."""
    padded = np.pad(grid, 1, constant_values=np.nan)
    around = np.lib.stride_tricks.sliding_window_view(padded, (3, 3))
    count = np.isfinite(around).sum(axis=(2, 3))
    means = np.nansum(around, axis=(2, 3)) / np.where(count, count, np.nan)
    return np.where(np.isnan(grid), means, grid)


def _size(region: Region) -> tuple[int, int]:
    shape = (region.north - region.south) / (region.east - region.west)
    return _PIXELS_ACROSS, round(_PIXELS_ACROSS * shape)


@cache
def _is_land(region: Region) -> Floats:
    (width, height), is_inside = _size(region), np.zeros(_size(region)[::-1], bool)
    for ring in store.outlines(f"{region.key}-land"):
        x = (ring[:, 0] - region.west) / (region.east - region.west) * width - 0.5
        y = (ring[:, 1] - region.south) / (region.north - region.south) * height - 0.5
        picture = Image.new("1", (width, height))
        ImageDraw.Draw(picture).polygon(list(zip(x, y, strict=True)), fill=1)
        is_inside ^= np.array(picture)
    return is_inside


def _between(grid: Floats, position: Floats) -> Floats:
    """Rows of the grid at fractional positions, by straight lines."""
    below = np.clip(position.astype(int), 0, len(grid) - 2)
    share = (position - below)[:, None]
    return (1 - share) * grid[below] + share * grid[below + 1]


def _pixels(region: Region, latitude: Floats, longitude: Floats, values: Floats) -> Floats:
    """The values, which lie on a regular grid, at every pixel of land; NaN elsewhere."""
    step = np.diff(np.unique(longitude)).min()
    south, west = (step * np.floor(side / step) for side in (region.south, region.west))
    rows, columns = (np.round(x / step).astype(int) for x in (latitude - south, longitude - west))
    grid = np.full(
        (int((region.north - south) / step) + 2, int((region.east - west) / step) + 2), np.nan
    )
    grid[rows, columns] = values
    for _ in range(_SPREADS):
        grid = _spread(grid)
    width, height = _size(region)
    down = np.linspace(region.south, region.north, 2 * height + 1)[1::2]
    across = np.linspace(region.west, region.east, 2 * width + 1)[1::2]
    fine = _between(_between(grid, (down - south) / step).T, (across - west) / step).T
    return np.where(_is_land(region), fine, np.nan)


def _outline(axes: Axes, name: str, colour: str, width: float) -> None:
    gap = [[np.nan, np.nan]]
    points = np.vstack([part for line in store.outlines(name) for part in (line, gap)])
    axes.plot(*points.T, color=colour, linewidth=width)


def _graticule(axes: Axes, region: Region) -> None:
    def named(degrees: Sequence[int], below: str, above: str) -> list[str]:
        return [
            (below if d < 0 else above if d else "{degrees}°").format(degrees=abs(d))
            for d in degrees
        ]

    axes.set_xticks(
        region.meridians, named(region.meridians, "{degrees}° " + say("W"), "{degrees}° E")
    )
    axes.set_yticks(region.parallels, named(region.parallels, "{degrees}° S", "{degrees}° N"))
    axes.tick_params(length=0)
    axes.spines[:].set(visible=True, color=MUTED, linewidth=0.6)


def _key(axes: Axes, region: Region, bands: ScalarMappable, scale: Scale) -> None:
    """The world is wide, so its key goes below it, in place of the meridians' names."""
    is_below = not region.meridians
    if is_below:  # the layout leaves too little room under axes of a fixed shape
        layout: Any = axes.figure.get_layout_engine()
        layout.set(rect=(0, 0.02, 1, 0.98))
    bar = axes.figure.colorbar(
        bands,
        axes.inset_axes((0.04, -0.095, 0.92, 0.06) if is_below else (1.025, 0, 0.03, 1)),
        orientation="horizontal" if is_below else "vertical",
        extendfrac="auto",
        extendrect=True,
        label=scale.label,
    )
    bar.set_ticks(scale.levels, labels=[f"{level:g}".replace("-", "−") for level in scale.levels])
    bar.ax.tick_params(labelsize=11, length=0)
    bar.ax.spines[:].set_visible(False)
    if not is_below:
        # Around a map that keeps its shape and fills the width, the layout leaves too little room.
        figure: Any = axes.figure
        figure.get_layout_engine().set(w_pad=_SIDE_ROOM)


def draw(
    axes: Axes, region: Region, points: tuple[Floats, Floats], values: Floats, scale: Scale
) -> None:
    """`points` are the latitudes and the longitudes of the `values`."""
    shades = np.linspace(*_LIGHT_PART[scale.colours], len(scale.levels) + 1)
    colours = ListedColormap(colormaps[scale.colours](shades))
    bands = ScalarMappable(BoundaryNorm(scale.levels, colours.N, extend="both"), colours)
    pixels = np.ma.masked_invalid(_pixels(region, *points, values))
    extent = region.west, region.east, region.south, region.north
    # With no interpolation an SVG holds these very pixels, whatever the size of the drawing.
    axes.imshow(
        bands.to_rgba(pixels, bytes=True), extent=extent, origin="lower", interpolation="none"
    )
    _outline(axes, f"{region.key}-borders", _ON_MAP, region.line_width / 2)
    _outline(axes, f"{region.key}-land", MUTED, region.line_width)
    _graticule(axes, region)
    axes.set(**region.axes)
    _key(axes, region, bands, scale)


def name_towns(axes: Axes, towns: Mapping[str, tuple[float, float]]) -> None:
    """Each text, which may have several lines, stands under its (latitude, longitude)."""
    behind = {"facecolor": _BEHIND_NAMES, "edgecolor": "none", "alpha": 0.72, "pad": 1}
    for text, (latitude, longitude) in towns.items():
        axes.plot(
            longitude,
            latitude,
            "o",
            color=_ON_MAP,
            markersize=4,
            markeredgecolor=_BEHIND_NAMES,
            markeredgewidth=0.6,
        )
        axes.annotate(
            text, (longitude, latitude), (0, -4.5), textcoords="offset points", ha="center",
            va="top", fontsize=10.5, color=_ON_MAP, bbox=behind, linespacing=1,
        )  # fmt: skip
