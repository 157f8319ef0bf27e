"""The fields that several forms have, and the mount that some of them describe."""

from dataclasses import replace

from publish.inpage.fields import Field, Filled
from solarlib import mounts
from solarlib._base.language import later
from solarlib._spreadsheets import about

LATITUDE = Field("latitude", later("Latitude φ"), "°", help=later("South is negative."))
LONGITUDE = Field("longitude", later("Longitude λ"), "°", help=later("West is negative."))
TILT = Field("tilt", later("Tilt β"), "°", start="30")
AZIMUTH = Field(
    "azimuth",
    later("Azimuth α"),
    "°",
    start="0",
    help=later("0 faces the equator, and east is negative."),
)
ALBEDO = Field("albedo", later("Reflectance of the ground ρ"), start="0.2")
DIRT = Field("dirt", later("Dirt"), kind="menu", start="medium", options=about.DIRT)
_MOUNTS = {
    "fixed": later("Fixed"),
    "north-south": later("North-south axis"),
    "east-west": later("East-west axis"),
    "azimuth": later("Azimuth tracker"),
    "two-axes": later("Two axes"),
}
MOUNT = (
    Field("mount", later("Mount"), kind="menu", start="fixed", options=_MOUNTS),
    replace(TILT, when="mount=fixed azimuth"),
    replace(AZIMUTH, when="mount=fixed"),
)
TRACKERS: dict[str, mounts.Mount] = {
    "north-south": mounts.NorthSouthAxis(),
    "east-west": mounts.EastWestAxis(),
    "two-axes": mounts.TwoAxis(),
}


def mount_fields(filled: Filled) -> list[str]:
    return ["mount", *{"fixed": ["tilt", "azimuth"], "azimuth": ["tilt"]}.get(filled["mount"], [])]


def mount(filled: Filled) -> mounts.Mount:
    angles = filled.all(mount_fields(filled)[1:])
    if filled["mount"] in TRACKERS:
        return TRACKERS[filled["mount"]]
    return mounts.Fixed(**angles) if filled["mount"] == "fixed" else mounts.AzimuthAxis(**angles)
