"""Figures of "Your own site". Most of them draw results that they are given."""

from collections.abc import Iterator
from typing import Any

from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from solarlib import data, extraterrestrial, losses
from solarlib._base.calendar import DAYS, MONTHS, short_months
from solarlib._base.language import later, say
from solarlib._files.radiation import Record
from solarlib._teaching.drawing import legend, month_axis
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import dots
from solarlib._teaching.palette import (
    ALBEDO,
    BEAM,
    BROWN,
    DIFFUSE,
    EFFECTIVE,
    EXTRATERRESTRIAL,
    GLOBAL,
    MONTH_TICKS,
    MUTED,
    ROSE,
    TEAL,
    VIOLET,
)
from solarlib.simulation import Simulation

_MOST_DOTS = 1500


def _name_the_data(axes: Axes, source: str | None) -> None:
    if source:
        # A file's name may be long, and may hold dollar signs.
        axes.set_title(
            say("Data: {source}", source=source),
            loc="right",
            fontsize=11,
            parse_math=False,
            wrap=True,
        )


@define(
    "record",
    later("A file's days and monthly means through the year, under the extraterrestrial limit."),
)
def _record(figure: Figure, record: Record) -> None:
    axes = figure.subplots()
    if record.daily is not None:
        days = record.daily.iloc[-_MOST_DOTS:]
        dots(
            axes,
            days.index.day_of_year,
            days / 1000,
            MUTED,
            say("The last {count} days", count=len(days)),
            2.5,
        )
    axes.plot(
        list(MONTH_TICKS),
        record.monthly_means / 1000,
        "o-",
        color=GLOBAL,
        label=say("Monthly means"),
    )
    if record.latitude is not None:
        limit = extraterrestrial.daily_irradiation(record.latitude, DAYS)
        axes.plot(DAYS, limit / 1000, color=EXTRATERRESTRIAL, label="$B_{0d}(0)$")
    axes.set(xlabel=say("Month"), ylabel=say("kWh/m² a day"), ylim=0)
    _name_the_data(axes, record.source)
    month_axis(axes)
    legend(figure)


def _levels(simulation: Simulation) -> Iterator[tuple[str, float, str, bool]]:
    """Yield each bar's name, the kWh/m² that it leads to, its colour, and whether it is a total."""
    year, options = simulation.yearly_kwh, simulation._run.options
    flat, plane = year.horizontal, simulation._alone(has_horizon=False).yearly_kwh.incident
    yield say("Horizontal"), float(flat.total), MUTED, True
    yield say("Beam"), float(plane.beam + flat.diffuse), BEAM, False
    yield say("Diffuse"), float(plane.beam + plane.diffuse), DIFFUSE, False
    yield say("Albedo"), float(plane.total), ALBEDO, False
    if options.horizon is not None and not options.horizon_in_data:
        shaded = simulation._alone(has_horizon=True).yearly_kwh.incident
        yield say("Skyline"), float(shaded.total), ROSE, False
    light = float(year.incident.total)
    if options.ground_cover is not None:
        yield say("Other rows"), light, ROSE, False
    yield say("Incident"), light, MUTED, True
    if options.bifacial and year.rear:
        light += options.bifacial.factor * float(year.rear.total)
        yield say("Rear"), light, TEAL, False
    yield say("Dirt"), float(losses.effective(light, 0, options.dirt)), BROWN, False
    yield say("Angle"), float(year.effective.total), VIOLET, False
    yield say("Effective"), float(year.effective.total), EFFECTIVE, True


@define(
    "waterfall",
    later("Bars that lead from horizontal to effective irradiation, by gains and losses."),
    4,
)
def _waterfall(figure: Figure, simulation: Simulation) -> None:
    axes, level, highest = figure.subplots(), 0.0, 0.0
    for row, (name, reached, colour, is_total) in enumerate(_levels(simulation)):
        start = 0 if is_total else level
        axes.barh(name, reached - start, left=start, color=colour, height=0.65)
        text = format(reached - start, ".0f" if is_total else "+z.0f").replace("-", "−")
        axes.text(max(start, reached), row, f" {text}", va="center")
        level, highest = reached, max(highest, reached)
    axes.set(xlabel=say("kWh/m² a year"), xlim=(0, 1.15 * highest))
    _name_the_data(axes, simulation.source)
    axes.invert_yaxis()
    axes.grid(False, axis="y")


class _Dates(ConciseDateFormatter):
    """matplotlib names the months in English."""

    def format_ticks(self, values: Any) -> list[str]:
        names = dict(zip(MONTHS, short_months(), strict=True))
        labels = (label.split() for label in super().format_ticks(values))
        return [" ".join(names.get(word, word) for word in label) for label in labels]


@define(
    "faults",
    later("Three real faults: impossible days, a dead sensor, and a tracker turned away."),
    5.6,
)
def _faults(figure: Figure) -> None:
    high, dead, away = figure.subplots(3)
    cases = (
        (high, "graz", "2017-01-03", "2017-01-31", say("Graz: more than the sky can give")),
        (
            dead,
            "condat",
            "2020-09-15",
            "2020-12-15",
            say("Condat: a spike, and then a dead sensor"),
        ),
    )
    for axes, name, first, last, title in cases:
        days = data.load(name).daily.loc[first:last, "global"]
        limit = extraterrestrial.daily_irradiation(data.load(name).latitude, days.index.day_of_year)
        axes.plot(days / 1000, "o", color=GLOBAL, markersize=3.5, label=say("Horizontal"))
        axes.plot(days.index, limit / 1000, color=EXTRATERRESTRIAL, label="$B_{0d}(0)$")
        locator = AutoDateLocator(minticks=3, maxticks=6)
        axes.xaxis.set(
            major_locator=locator,
            major_formatter=_Dates(
                locator,
                formats=["%Y", "%b", "%d %b", "", "", ""],
                zero_formats=["", "%b", "%d %b", "", "", ""],
            ),
        )
        axes.set(title=title, ylabel=say("kWh/m² a day"))
    hours = data.load("condat").table.loc["2020-05-20"]
    away.plot(hours.index.hour + 0.5, hours["global"], "o", color=GLOBAL, markersize=3.5)
    away.plot(hours.index.hour + 0.5, hours["tilted"], color=TEAL, label=say("On the tracker"))
    away.set(
        title=say("Condat, 20 May: a tracker turned from the sun"),
        xlabel=say("Standard time, h"),
        ylabel="W/m²",
        xlim=(3, 23),
        xticks=range(4, 23, 4),
    )
    legend(figure)
