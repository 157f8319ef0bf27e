"""The ways to mount a generator. Each turns a sun direction into the generator's orientation."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from solarlib._base.maths import arccos, arctan2, cos
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib.geometry import Sun

__all__ = ["AzimuthAxis", "EastWestAxis", "Fixed", "NorthSouthAxis", "TwoAxis"]


@dataclass(frozen=True)
class Fixed:
    """A static generator of `tilt` β (0 to 90°) and `azimuth` α (0° to the equator, west +)."""

    tilt: float
    azimuth: float = 0

    def __post_init__(self) -> None:
        checks.one("tilt", self.tilt)
        checks.one("azimuth", self.azimuth)

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """The pair (tilt, azimuth) in degrees, which is the same for any `Sun`."""
        return np.asarray(self.tilt, float)[()], np.asarray(self.azimuth, float)[()]


@dataclass(frozen=True)
class NorthSouthAxis:
    """A tracker that rolls from east to west about a horizontal north-south axis.

    It turns `max_rotation` degrees at most. Given a `ground_cover` (the width of a row over
    the distance between rows), it backtracks so that no row shades the next.
    """

    max_rotation: float = 90
    ground_cover: float | None = None

    def __post_init__(self) -> None:
        checks.one("max_rotation", self.max_rotation)
        if self.ground_cover is not None:
            checks.one("ground_cover", self.ground_cover)

    @checked()
    def rotation(self, sun: Sun) -> Floats:
        """For a `Sun`, the rotation ψns in degrees, positive to the west; 0 at night."""
        angle = _ideal_rotation(sun)
        if self.ground_cover is not None:
            angle = _backtracked(angle, self.ground_cover)
        return np.where(sun.is_up, np.clip(angle, -self.max_rotation, self.max_rotation), 0)[()]

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """For a `Sun`, the pair (tilt, azimuth) in degrees."""
        rotation = self.rotation(sun)
        return np.abs(rotation), 90 * np.sign(rotation)


@dataclass(frozen=True)
class TwoAxis:
    """A tracker that faces the sun all day, and lies flat at night."""

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """For a `Sun`, the pair (tilt, azimuth) in degrees."""
        return np.where(sun.is_up, sun.zenith, 0)[()], sun.azimuth


@dataclass(frozen=True)
class AzimuthAxis:
    """A tracker that turns about a vertical axis to the sun's azimuth, at a `tilt` in degrees."""

    tilt: float

    def __post_init__(self) -> None:
        checks.one("tilt", self.tilt)

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """For a `Sun`, the pair (tilt, azimuth) in degrees."""
        return np.asarray(self.tilt, float)[()], sun.azimuth


@dataclass(frozen=True)
class EastWestAxis:
    """A tracker that nods about a horizontal east-west axis, and lies flat at night."""

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """For a `Sun`, the pair (tilt, azimuth) in degrees."""
        rotation = np.where(sun.is_up, arctan2(sun.equator, sun.up), 0)
        return np.abs(rotation), np.where(rotation < 0, 180.0, 0)[()]


def _ideal_rotation(sun: Sun) -> Floats:
    return arctan2(sun.west, sun.up)


def _backtracked(ideal: Floats, ground_cover: float) -> Floats:
    turn = _backtracking_turn(cos(ideal), ground_cover)
    return np.sign(ideal) * (np.abs(ideal) - turn)


def _backtracking_turn(cos_ideal: Floats | float, ground_cover: float) -> Floats:
    """How far a row must turn away from the sun for its shadow to just miss the next row."""
    return arccos(cos_ideal / ground_cover)


def _shaded_share(sun: Sun, rotation: Floats, ground_cover: float) -> Floats:
    """The share of a tracker row's width that lies in the shadow of the next row."""
    ideal = _ideal_rotation(sun)
    return np.maximum(1 - cos(ideal) / (ground_cover * cos(rotation - ideal)), 0)


Mount: TypeAlias = Fixed | NorthSouthAxis | TwoAxis | AzimuthAxis | EastWestAxis
