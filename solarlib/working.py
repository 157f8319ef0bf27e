"""The course's calculations on your own numbers, with every step shown.

Each function returns a `Working`. A notebook shows its answers, and then each step as equation,
numbers and result. `irradiation` is global horizontal in Wh/m² a day. `correlation` is "page" for
a monthly mean, or "collares-pereira" for a single day. `method` is that of the declination:
"cooper", as in the course, or "spencer".

Any number may be given as a problem prints it, as in `latitude="37°24' N"`, `day="18 Sep"`,
`hour_angle="10:00"` or `irradiation="2,7 kWh/m²"`. For a time on the clock, add `longitude` and
`utc_offset`. A text that can mean two things raises an `InputError`, which has the choices.

Every working also takes `given`, with the values that a problem gives for any of its steps, as in
`given={"delta": 23}`. The data that those replace may then be left out. If the other data
contradict a given value, say which to follow, with `trust="given"` or `trust="data"`.
"""

from solarlib._teaching.as_printed.problem import takes_printed_data
from solarlib._teaching.exercises.sheet import Working
from solarlib._teaching.problems.backwards import Found, find
from solarlib._teaching.problems.tabulating import Tabulated, table
from solarlib._teaching.workings import buildings, days, estimates, irradiance, spacing, tilts
from solarlib._teaching.workings import sun as geometry

__all__ = [
    "Found", "Tabulated", "Working", "best_tilt", "clear_sky", "clock_time", "components", "daily",
    "declination", "effective", "find", "horizontal", "idae", "incidence", "interval",
    "interpolation", "measured", "peak_sun_hours", "row_gap", "row_step", "shade", "shortcut",
    "solar_time", "sun", "sunshine", "table", "tilted", "wall",
]  # fmt: skip

declination = takes_printed_data(geometry.declination)
solar_time = takes_printed_data(geometry.solar_time)
clock_time = takes_printed_data(geometry.clock_time)
sun = takes_printed_data(geometry.sun)
incidence = takes_printed_data(geometry.incidence)
components = takes_printed_data(days.components)
daily = takes_printed_data(days.daily)
peak_sun_hours = takes_printed_data(days.peak_sun_hours)
sunshine = takes_printed_data(days.sunshine)
horizontal = takes_printed_data(irradiance.horizontal)
tilted = takes_printed_data(irradiance.tilted)
effective = takes_printed_data(irradiance.effective)
measured = takes_printed_data(irradiance.measured)
clear_sky = takes_printed_data(irradiance.clear_sky)
best_tilt = takes_printed_data(tilts.best_tilt)
idae = takes_printed_data(tilts.idae)
shortcut = takes_printed_data(tilts.shortcut)
row_gap = takes_printed_data(spacing.row_gap)
row_step = takes_printed_data(spacing.row_step)
wall = takes_printed_data(spacing.wall)
shade = takes_printed_data(buildings.shade)
interval = takes_printed_data(estimates.interval)
interpolation = takes_printed_data(estimates.interpolation)
