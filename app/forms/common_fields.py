"""The fields that several forms have, and the mount that some of them describe."""

from dataclasses import replace

from app.forms.fields import Field, Filled
from solarlib import mounts
from solarlib._base.language import later
from solarlib._chain import about

LATITUDE = Field(
    "latitude", later("Latitude φ"), "°", help=later("Such as 37.4, −33.9 or 5°54' S.")
)
LONGITUDE = Field("longitude", later("Longitude λ"), "°", help=later("Such as −3.7 or 3°42' W."))
TILT = Field("tilt", later("Tilt β"), "°", start="30")
AZIMUTH = Field(
    "azimuth",
    later("Azimuth α"),
    "°",
    start="0",
    help=later("0 faces the equator, and east is negative. Or such as 30° W."),
)
ALBEDO = Field("albedo", later("Reflectance of the ground ρ"), start="0.2")
DIRT = Field("dirt", later("Dirt"), kind="menu", start="medium", options=about.DIRT)
SKY = Field("sky", later("Sky"), kind="menu", start="anisotropic", options=about.SKIES)
MOUNT_NAMES = {
    "fixed": about.MOUNTS[mounts.Fixed],
    "north-south": about.MOUNTS[mounts.NorthSouthAxis],
    "east-west": about.MOUNTS[mounts.EastWestAxis],
    "azimuth": about.MOUNTS[mounts.AzimuthAxis],
    "two-axes": about.MOUNTS[mounts.TwoAxis],
}
MOUNT = (
    Field("mount", later("Mount"), kind="menu", start="fixed", options=MOUNT_NAMES),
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
