"""The rows that say what a workbook's numbers were made from, in words."""

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from solarlib import mounts
from solarlib._base.calendar import month_names
from solarlib._base.language import later, say
from solarlib._base.types import Numbers
from solarlib._chain.inputs import Climate
from solarlib._files.xlsx import Cell
from solarlib.horizon import Horizon

SKIES = {"anisotropic": later("Anisotropic (Hay)"), "isotropic": later("Isotropic")}
DIRT = {
    "clean": later("Clean"), "low": later("Low"), "medium": later("Medium"), "high": later("High"),
}  # fmt: skip
MOUNTS = {
    mounts.Fixed: later("Fixed"),
    mounts.NorthSouthAxis: later("North-south axis"),
    mounts.EastWestAxis: later("East-west axis"),
    mounts.AzimuthAxis: later("Azimuth tracker"),
    mounts.TwoAxis: later("Two axes"),
}
_OF_A_MOUNT = {
    "tilt": later("Tilt β, °"),
    "azimuth": later("Azimuth α, °"),
    "max_rotation": later("Rotation limit, °"),
    "ground_cover": later("Ground cover"),
}


def _mount(mount: mounts.Mount) -> list[list[Cell]]:
    [name] = [name for kind, name in MOUNTS.items() if isinstance(mount, kind)]
    rows: list[list[Cell]] = [[say("Mount"), say(name)]]
    for key, value in asdict(mount).items():
        if value is not None:
            rows.append([say(_OF_A_MOUNT[key]), float(value)])
    return rows


def _ground(albedo: Numbers) -> list[list[Cell]]:
    label, albedos = say("Reflectance of the ground"), np.ravel(albedo).tolist()
    if len(set(albedos)) == 1:
        return [[label, albedos[0]]]
    return [[f"{label}, {month}", each] for month, each in zip(month_names(), albedos, strict=True)]


def generator(latitude: float, mount: mounts.Mount, albedo: Numbers, sky: str) -> list[list[Cell]]:
    """`albedo` is one value, or twelve."""
    return [
        [say("Latitude, °"), float(latitude)],
        *_mount(mount),
        *_ground(albedo),
        [say("Sky"), say(SKIES[sky.strip().lower()])],
    ]


def dirt(grade: str) -> list[list[Cell]]:
    return [[say("Dirt"), say(DIRT[grade.strip().lower()])]]


def skyline(horizon: Horizon | None) -> list[list[Cell]]:
    if horizon is None:
        return []
    points = zip(horizon.azimuth, horizon.altitude, strict=True)
    text = "; ".join(f"{azimuth:g}° {altitude:.3g}°" for azimuth, altitude in points)
    return [[say("Skyline, as azimuth and altitude"), text]]


def rear(bifacial: mounts.Bifacial | None) -> list[list[Cell]]:
    if bifacial is None:
        return []
    return [
        [say("Bifaciality factor"), float(bifacial.factor)],
        [say("Height of a row's middle, in widths"), float(bifacial.height)],
    ]


def method_of(climate: Climate) -> str:
    if climate.is_course:
        return say("The course's daily profiles")
    if climate.hours is not None:
        return say("The file's own hours")
    return say("Every day, with a beam that fades towards the horizon")


def method(climate: Climate) -> list[list[Cell]]:
    return [[say("Method"), method_of(climate)]]


def data(source: str | None, notes: Sequence[str]) -> list[list[Cell]]:
    rows: list[list[Cell]] = [[say("Data"), str(source)]] if source else []
    return rows + [[say("Note"), note] for note in notes]
