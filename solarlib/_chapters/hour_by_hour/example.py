"""The page's worked example: three mounts at Seville."""

from functools import cache

from solarlib import data
from solarlib._base.language import later
from solarlib._projects.hourly.tables import HourlyTables, hourly_tables
from solarlib.mounts import Fixed, Mount, NorthSouthAxis, TwoAxis

SITE = "Seville"
FIXED = later("Fixed at 30°")
MOUNTS: dict[str, Mount] = {
    FIXED: Fixed(30),
    later("North-south axis"): NorthSouthAxis(),
    later("Two axes"): TwoAxis(),
}


@cache
def tables(mount: str = FIXED) -> HourlyTables:
    site = data.site(SITE)
    return hourly_tables(latitude=site.latitude, irradiation=site, mount=MOUNTS[mount])
