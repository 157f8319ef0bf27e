"""Controls, axes and calculations that several explorers share."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from solarlib import data, extraterrestrial, geometry
from solarlib._base.calendar import MONTH_NAMES, date_of
from solarlib._base.language import later, say
from solarlib._base.maths import floats
from solarlib._base.types import Floats
from solarlib._teaching.explorers.definition import Control, Panel, Span, panel, slider
from solarlib.mounts import Mount
from solarlib.simulation import Instant, at_instant


def latitude_control(values: Iterable[int], default: int = 40) -> Control:
    def show(value: int) -> str:
        return f"{abs(value):g}°" + (" N" if value > 0 else " S" if value < 0 else "")

    return Control("latitude", later("Latitude φ"), tuple(values), default, show, Span(-90, 90))


def day_control(values: Iterable[int], default: int = 261) -> Control:
    def show(day: int) -> str:
        return f"{date_of(day)} ({day})"

    return Control(
        "day", later("Day"), tuple(sorted(values)), default, show, Span(1, 365, is_whole=True)
    )


def month_control(default: int) -> Control:
    return Control(
        "month", later("Month"), tuple(range(1, 13)), default, lambda m: say(MONTH_NAMES[m - 1])
    )


def site_control(default: str) -> Control:
    return Control("site", later("Site"), lambda: tuple(site.key for site in data.sites()), default)


def tilt_control(step: int, default: int = 30) -> Control:
    return slider("tilt", later("Tilt β"), range(0, 91, step), default, "°", span=Span(0, 90))


def azimuth_control(values: Iterable[int]) -> Control:
    return slider("azimuth", later("Azimuth α (west +)"), values, 0, "°", span=Span(-180, 180))


# The twelve mean days, with the March equinox and the solstices.
DAY = day_control([*extraterrestrial.MEAN_DAYS, 81, 172, 355])
CLEARNESS = slider(
    "clearness", later("Clearness K_Tm"), (0.3, 0.5, 0.7), 0.5, span=Span(0.01, 1, 0.01)
)


def day_panel(ylabel: str, ylim: tuple[float, float], start: int = 0, **more: Any) -> Panel:
    ticks = {hour: str(hour) for hour in range(start, 25 - start, 2 if start else 3)}
    return panel(later("Solar time, h"), (start, 24 - start), ylabel, ylim, ticks, **more)


def daylight(latitude: float, day: int, count: int = 49) -> tuple[Floats, Floats]:
    """Hour angles from sunrise to sunset, and the same instants as solar time."""
    sunrise = geometry.sunrise_angle(latitude, geometry.declination(day))
    # A hair inside the day, since a tilted plane's irradiance jumps at sunrise.
    angles = np.linspace(sunrise, -sunrise, count) * (1 - 1e-6)
    return angles, 12 + angles / 15


def through_day(
    latitude: float, day: int, clearness: float, mount: Mount, **options: Any
) -> tuple[Floats, Instant]:
    angles, hours = daylight(latitude, day, 73)
    irradiation = clearness * extraterrestrial.daily_irradiation(latitude, day)
    return hours, at_instant(
        latitude=latitude, day=day, hour_angle=angles, irradiation=irradiation, mount=mount,
        **options,
    )  # fmt: skip


def area(hours: Floats, curve: Floats) -> float:
    return float(np.trapezoid(floats(curve), hours))
