"""Figures of the project "From stations to a site"."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solarlib import clear_sky, data, extraterrestrial, quality
from solarlib._base.calendar import DAYS, month_letters, short_months
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chapters.stations import cases
from solarlib._projects.stations import daily, neighbours
from solarlib._projects.stations.interpolation import interpolate
from solarlib._teaching.drawing import legend, month_axis
from solarlib._teaching.figures.definition import define
from solarlib._teaching.figures.plots import dots
from solarlib._teaching.palette import BROWN, EFFECTIVE, EXTRATERRESTRIAL, INK, MUTED, TEAL, VIOLET


def above_clear_sky(name: str) -> Floats:
    """By how much each day of a data set exceeds the clear one, as a share of B₀d."""
    place = data.load(name)
    days = place.daily["global"]
    day = days.index.day_of_year.to_numpy()
    excess = days.to_numpy() - clear_sky.irradiation(place.latitude, day)
    return excess / extraterrestrial.daily_irradiation(place.latitude, day)


def _year_against_limits(axes: Axes, name: str) -> None:
    place = data.load(name)
    days = place.daily["global"]
    screening = quality.daily_limits(latitude=place.latitude, irradiation=days)
    kept, removed = screening.kept, days[screening.removed.index]
    limit = extraterrestrial.daily_irradiation(place.latitude, DAYS)
    ceiling, clear = (f(place.latitude, DAYS) for f in (daily.ceiling, clear_sky.irradiation))
    axes.plot(DAYS, limit / 1000, color=EXTRATERRESTRIAL, label="$B_{0d}(0)$")
    axes.plot(DAYS, ceiling / 1000, color=INK, linewidth=1, label=say("Ceiling"))
    axes.plot(DAYS, clear / 1000, "--", color=INK, linewidth=1, label=say("Clear day"))
    dots(axes, kept.index.day_of_year, kept / 1000, label=say("Kept"), size=3)
    axes.plot(
        removed.index.day_of_year, removed / 1000, "x",
        color=EFFECTIVE, markersize=5, clip_on=False, label=say("Removed"),
    )  # fmt: skip
    axes.set(title=f"{name.title()}, {days.index[0].year}", ylim=(0, 14))
    month_axis(axes)
    axes.set_xticks([15, 105, 196, 288], short_months()[::3])


@define(
    "daily-limits",
    later(
        "Three January days at Graz lie above the limits. Condat has two above them in October, "
        "and then seven weeks near zero."
    ),
)
def _daily_limits(figure: Figure) -> None:
    left, right = figure.subplots(1, 2, sharey=True)
    _year_against_limits(left, "graz")
    _year_against_limits(right, "condat")
    left.set_ylabel("$G_d(0)$, kWh/m²")
    legend(figure)


@define(
    "neighbours",
    later("From May to August the West station reads 60 % less than its neighbours suggest."),
)
def _neighbours(figure: Figure) -> None:
    axes, stations = figure.subplots(), tuple(cases.network().stations)
    table = neighbours.side_by_side(stations).loc["1986"]
    expected = neighbours.from_neighbours(stations, table.to_numpy())[:, -1]
    percent = 100 * (table.iloc[:, -1] / expected - 1)
    is_removed = table.index.isin(cases.clean()[-1].removed.index)
    day = table.index.day_of_year
    axes.hlines([-50, 50], 0, 365, color=INK, linewidth=1, linestyles="--", label=say("Limits"))
    dots(axes, day[~is_removed], percent[~is_removed], label=say("Kept"))
    axes.plot(
        day[is_removed],
        percent[is_removed],
        "x",
        color=EFFECTIVE,
        markersize=4,
        label=say("Removed"),
    )
    axes.set(xlabel="1986", ylabel=say("West against its neighbours, %"), ylim=(-85, 70))
    month_axis(axes)
    legend(figure)


def errors() -> dict[str, Floats]:
    """Each estimate of the monthly means, in per cent above the truth."""
    made = cases.network()
    satellite = 24 * made.satellite.iloc[:, 0]
    here = interpolate(
        cases.clean(), latitude=made.latitude, longitude=made.longitude, satellite=satellite
    )
    raw = [each.irradiation for each in made.stations]
    estimates = {
        say("Raw stations"): here.weights @ [days.groupby(days.index.month).mean() for days in raw],
        say("Filtered stations"): here.from_stations,
        say("Satellite"): satellite.to_numpy(),
        say("Blend"): here.monthly_means,
    }
    return {name: 100 * (means / made.truth - 1) for name, means in estimates.items()}


@define(
    "against-the-truth",
    later(
        "The raw stations are several per cent off from April to July. Filtered, they stay near "
        "the truth. The satellite is too high, and the blend lies between the two."
    ),
)
def _against_the_truth(figure: Figure) -> None:
    axes = figure.subplots()
    axes.axhline(0, color=INK, linewidth=1)
    looks = (("x:", MUTED), ("o-", VIOLET), ("^--", BROWN), ("s-", TEAL))
    for (name, percent), (style, colour) in zip(errors().items(), looks, strict=True):
        axes.plot(percent, style, color=colour, markersize=5, linewidth=1.5, label=name)
    axes.set_xticks(range(12), month_letters())
    axes.set(ylabel=say("Error of the monthly mean, %"), ylim=(-8, 8))
    legend(figure, 2)
