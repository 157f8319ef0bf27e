"""Explorers of the project "From stations to a site"."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from solarlib import data, extraterrestrial, geometry, quality
from solarlib._base import globe
from solarlib._base.language import later, say
from solarlib._chapters.stations import cases
from solarlib._projects.stations import made, within_day
from solarlib._projects.stations.interpolation import interpolate
from solarlib._teaching.explorers.definition import (
    Control,
    Frame,
    Mark,
    Reading,
    Span,
    bars,
    define,
    panel,
    segments,
    slider,
)
from solarlib._teaching.palette import EFFECTIVE, EXTRATERRESTRIAL, INK, MUTED, TEAL, VIOLET

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_DAYS = {
    later("Graz, 12 May"): ("graz", "2017-05-12"),
    later("Graz, 4 January"): ("graz", "2017-01-04"),
    later("Graz, 31 August"): ("graz", "2017-08-31"),
    later("Condat, 5 October"): ("condat", "2020-10-05"),
    later("Condat, 25 October"): ("condat", "2020-10-25"),
}
_JUNE = 5
_EASTS, _NORTHS = np.array(list(made.OFFSETS.values())).T


@define(
    "within-day",
    later(
        "The hourly irradiance of a real day under the extraterrestrial curve, with the hours that "
        "break a limit marked."
    ),
    controls=[
        Control("record", later("Day"), tuple(_DAYS), later("Graz, 12 May")),
        slider(
            "clock", later("Clock error"), np.arange(-2, 2.1, 0.5), 0, " h", span=Span(-3, 3, 0.25)
        ),
    ],
    panels=[
        panel(
            later("Solar time, h"),
            (0, 24),
            later("Irradiance, W/m²"),
            (-30, 1250),
            xticks=range(0, 25, 3),
        )
    ],
    marks=[
        Mark("line", EXTRATERRESTRIAL, "$B_0(0)$"),
        Mark("line", INK, "$G(0)$", 1.5),
        Mark("points", EFFECTIVE, later("Beyond a limit"), 8),
    ],
    height=3.4,
)
def _within_day(record: str, clock: float) -> Frame:
    name, date = _DAYS[record]
    place = data.load(name)
    values = place.table["global"].loc[date].shift(freq=pd.Timedelta(hours=clock))
    sky = within_day.under_the_sun(place.latitude, place.longitude, values, pd.Timedelta("30min"))
    sky = sky.assign(irradiance=values)[sky.date == date].sort_values("hour")
    is_high, is_low = within_day.outside_limits(sky.clearness, sky.altitude)
    faulty = sky[is_high | is_low]

    def verdict(persistence: str) -> str:
        removed = quality.within_day(
            latitude=place.latitude,
            longitude=place.longitude,
            irradiance=values,
            persistence=persistence,
        ).removed
        return str(removed.get(pd.Timestamp(date), say("Kept")))

    hours, day = np.linspace(0, 24, 145), pd.Timestamp(date).day_of_year
    limit = extraterrestrial.irradiance(place.latitude, day, geometry.hour_angle(hours))
    return Frame(
        [(hours, limit), (sky.hour, sky.irradiance), (faulty.hour, faulty.irradiance)],
        [
            Reading(later("Largest k_t"), sky.clearness.max(), "", 2),
            Reading(later("Mean k_t"), sky.clearness.mean(), "", 2),
            Reading(later("σ of k_t"), sky.clearness.std(), "", 3),
            Reading(later("Verdict"), verdict("course")),
            Reading(later("Our verdict"), verdict("stuck")),
        ],
    )


def _map(axes: "Axes") -> None:
    axes.fill(_EASTS, _NORTHS, color=MUTED, alpha=0.2, linewidth=0)
    axes.plot(_EASTS, _NORTHS, "^", color=VIOLET, markersize=9)
    for name, (east, north) in made.OFFSETS.items():
        offset = (0, 8) if north > 0 else (0, -17)
        axes.annotate(say(name), (east, north), offset, textcoords="offset points", ha="center")


@define(
    "inverse-distance",
    later(
        "A map of three stations with a point that moves among them, and a bar for each one's "
        "weight."
    ),
    controls=[
        slider("east", later("East"), range(-16, 17, 2), 0, " km", span=Span(-17, 17, 0.5)),
        slider("north", later("North"), range(-14, 15, 2), 0, " km", span=Span(-15, 15, 0.5)),
        slider("power", later("Power p"), (0, 1, 2, 4, 8), 2, span=Span(0, 10, 0.5)),
    ],
    panels=[
        panel(
            later("East, km"),
            (-18, 18),
            later("North, km"),
            (-16, 16),
            backdrop=_map,
            aspect="equal",
        ),
        panel("", (-0.6, 2.6), later("Weight"), (0, 1), {0: "N", 1: "E", 2: later("W")}),
    ],
    marks=[
        Mark("dashes", MUTED, size=1.2),
        Mark("points", TEAL, size=10),
        Mark("area", VIOLET, panel=1),
    ],
    height=3.2,
    grid={"nrows": 1, "ncols": 2, "width_ratios": [5, 2]},
)
def _inverse_distance(east: float, north: float, power: float) -> Frame:
    network = cases.network()
    latitude, longitude = made.moved(network.latitude, network.longitude, east, north)
    here = interpolate(cases.clean(), latitude=latitude, longitude=longitude, power=power)
    places = np.array([(each.latitude, each.longitude) for each in here.stations])
    is_among = globe.is_among(latitude, longitude, *places.T)
    return Frame(
        [segments(east, north, _EASTS, _NORTHS), (east, north), bars(range(3), here.weights, 0.7)],
        [
            Reading(later("June mean"), here.monthly_means[_JUNE], "Wh/m²"),
            Reading(later("Largest weight"), here.weights.max(), "", 2),
            Reading(later("Nearest station"), here.distances_km.min(), "km", 1),
            Reading(later("The point is"), say("inside") if is_among else say("outside")),
        ],
    )
