"""Figures of "A year, hour by hour"."""

from collections.abc import Mapping

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from solarlib import data
from solarlib._base.calendar import month_letters, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.hour_by_hour import example
from solarlib._checks import checks
from solarlib._projects.hourly import steps
from solarlib._projects.hourly.tables import HourlyTables
from solarlib._teaching.drawing import legend
from solarlib._teaching.figures.definition import define
from solarlib._teaching.palette import BROWN, INK, TEAL, VIOLET
from solarlib.simulation import simulate

# Around its centre, with a gap that shows each cell of the table.
_CELL = 0.46 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
_MOST_SHADES, _MOST_TICKS = 12, 5


def _cells(axes: Axes, table: Floats, shades: ScalarMappable) -> None:
    """One path for each shade, which keeps the page small. NaN is left blank."""
    classes = np.ma.filled(shades.norm(np.ma.masked_invalid(table)), -1)
    for shade in np.unique(classes[np.isfinite(table)]):
        months, hours = np.nonzero((classes == shade) & np.isfinite(table))
        squares = np.column_stack([hours, months])[:, None] + _CELL
        path = Path.make_compound_path_from_polys(squares)
        axes.add_patch(PathPatch(path, facecolor=shades.cmap(shade), linewidth=0, snap=False))


def _heat_maps(figure: Figure, panels: list[Axes], tables: Mapping[str, Floats], unit: str) -> None:
    """Tables side by side, on one scale."""
    known = np.concatenate([table[np.isfinite(table)] for table in tables.values()])
    low, high = known.min(initial=0), known.max(initial=0)
    levels = MaxNLocator(_MOST_SHADES, steps=[1, 2, 5]).tick_values(low, high or 1)
    colours = colormaps["viridis"].resampled(len(levels) - 1)
    shades = ScalarMappable(BoundaryNorm(levels, colours.N, clip=True), colours)
    for axes, (title, table) in zip(panels, tables.items(), strict=True):
        _cells(axes, table, shades)
        axes.set(title=title, xlim=(-0.5, 23.5), ylim=(11.5, -0.5), xlabel=say("Solar time, h"))
        axes.set_xticks(range(0, 24, 6))
        axes.set_yticks(range(12), month_letters())
        axes.grid(False)
    ticks = MaxNLocator(_MOST_TICKS, steps=[1, 2, 5])
    figure.colorbar(
        shades, ax=panels, location="bottom", label=unit, ticks=ticks, aspect=25, shrink=0.9
    )


def _lit(tables: HourlyTables, step: str) -> Floats:
    """A step's table with NaN in the dark."""
    return np.where(tables.instants.sun.is_up | (tables["G0"] > 0), tables[step], np.nan)


def _side_by_side(figure: Figure, tables: Mapping[str, Floats], unit: str) -> None:
    panels = figure.subplots(ncols=len(tables), sharey=True, squeeze=False)
    _heat_maps(figure, list(panels[0]), tables, unit)


@define(
    "hour-ratios",
    later(
        "Two tables of months by hours: cos θzs peaks at noon in June, and r_G at noon in December."
    ),
    height=3.8,
)
def _ratios(figure: Figure) -> None:
    left, right = figure.subplots(ncols=2, sharey=True)
    tables = example.tables()
    _heat_maps(
        figure, [left], {say("The sun's height"): _lit(tables, "cos_z")}, r"$\cos\theta_{zs}$"
    )
    _heat_maps(figure, [right], {say("Share of the day"): _lit(tables, "rG")}, "$r_G$, 1/h")


@define(
    "hour-horizontal",
    later("Tables of the global, diffuse and beam on the horizontal. The beam changes most."),
    height=3.8,
)
def _horizontal(figure: Figure) -> None:
    titles = {say("Global"): "G0", say("Diffuse"): "D0", say("Beam"): "B0"}
    tables = {title: _lit(example.tables(), step) for title, step in titles.items()}
    _side_by_side(figure, tables, say("Irradiance on the horizontal, W/m²"))


@define(
    "hour-mounts",
    later(
        "Tables of the global irradiance on three mounts. The trackers stay bright to the day's "
        "edge."
    ),
    height=3.8,
)
def _mounts(figure: Figure) -> None:
    titles = (say(example.FIXED), say("One axis"), say("Two axes"))
    tables = [_lit(example.tables(mount), "G") for mount in example.MOUNTS]
    _side_by_side(
        figure, dict(zip(titles, tables, strict=True)), say("Global on the generator, W/m²")
    )


def differences(mount: str) -> Floats:
    """Each month's sum on the hour against `simulate`, in per cent."""
    site = data.site(example.SITE)
    year = simulate(
        latitude=site.latitude, irradiation=site, mount=example.MOUNTS[mount], method="course"
    )
    return 100 * (example.tables(mount)["Gdm"] / year.monthly.incident.total - 1)


@define(
    "hour-differences",
    later(
        "Bars by month: the sums on the hour miss by little on the fixed plane, and more on "
        "trackers."
    ),
)
def _differences(figure: Figure) -> None:
    axes = figure.subplots()
    colours = zip(example.MOUNTS, (VIOLET, TEAL, BROWN), strict=True)
    for place, (mount, colour) in enumerate(colours, -1):
        axes.bar(
            np.arange(12) + 0.27 * place, differences(mount), 0.27, color=colour, label=say(mount)
        )
    axes.axhline(0, color=INK, linewidth=0.8)
    axes.set_xticks(range(12), month_letters())
    axes.set(xlabel=say("Month"), ylabel=say("Tables against simulate, %"), xlim=(-0.6, 11.6))
    legend(figure)


@define(
    "hour-table",
    later("One step of your own tables, as a heat map of months by hours."),
    height=3.9,
)
def _table(figure: Figure, tables: HourlyTables, step: str) -> None:
    if not isinstance(tables, HourlyTables):
        raise InputError(
            "tables",
            "{argument} must come from hourly_tables, but is {value}.",
            value=checks.shown(tables),
        )
    about = checks.choice("step", steps.key_of(step), steps.HOURLY)
    label = ", ".join(filter(None, (say(about.name), about.unit)))
    axes = figure.subplots()
    _heat_maps(figure, [axes], {"": _lit(tables, step)}, label)
    axes.set_xticks(range(0, 24, 3))
    axes.set_yticks(range(12), short_months())
