"""The ways to mount a generator. Each turns a sun direction into the generator's orientation."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from solarlib._base.errors import InputError
from solarlib._base.language import later
from solarlib._base.maths import arccos, arctan2, cos, sin
from solarlib._base.types import Floats
from solarlib._checks import checks
from solarlib._checks.arguments import checked
from solarlib._checks.ranges import SIGNED_TILT, Range, Slip
from solarlib.geometry import Sun

__all__ = ["AzimuthAxis", "Bifacial", "EastWestAxis", "Fixed", "NorthSouthAxis", "TwoAxis"]

_FACTOR = Range(
    0,
    1,
    later("the rear's efficiency over the front's"),
    (Slip(1, 100, later("If it is a percentage, divide it by 100.")),),
)
_HEIGHT = Range(0, 20, later("the height of a row's middle, in widths of a row"))


@dataclass(frozen=True)
class Fixed:
    """A static generator of `tilt` β and `azimuth` α (0° to the equator, west +), in degrees.

    A negative tilt leans the other way, so `Fixed(-10)` is `Fixed(10, 180)`, towards the pole.
    Given a `ground_cover` (the width of a row over the distance between rows), it is one of endless
    rows.
    """

    tilt: float
    azimuth: float = 0
    ground_cover: float | None = None

    def __post_init__(self) -> None:
        tilt, azimuth = (
            checks.one("tilt", self.tilt, SIGNED_TILT),
            checks.one("azimuth", self.azimuth),
        )
        if tilt < 0:
            vars(self).update(tilt=-tilt, azimuth=azimuth + (-180 if azimuth > 0 else 180))
        if self.ground_cover is not None:
            checks.one("ground_cover", self.ground_cover)

    @checked()
    def orientation(self, sun: Sun) -> tuple[Floats, Floats]:
        """The pair (tilt, azimuth) in degrees, which is the same for any `Sun`."""
        return np.asarray(self.tilt, float)[()], np.asarray(self.azimuth, float)[()]


@dataclass(frozen=True)
class NorthSouthAxis:
    """A tracker that rolls from east to west about a horizontal north-south axis.

    It turns `max_rotation` degrees at most. Given a `ground_cover` (the width of a row over
    the distance between rows), it is one of endless rows, and backtracks so that none shades the
    next.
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


@dataclass(frozen=True)
class Bifacial:
    """Modules that also use the light on their rear, with a `factor` of the front's efficiency.

    `height` is that of a row's middle above the ground, in widths of a row. It must keep the row
    off the ground. The ground's light is taken as even, so it does not change the result.
    """

    factor: float = 0.7
    height: float = 1.0

    def __post_init__(self) -> None:
        checks.one("factor", self.factor, _FACTOR)
        checks.one("height", self.height, _HEIGHT)

    @property
    def steepest(self) -> float:
        """The greatest tilt that keeps a row's lower edge off the ground, in degrees."""
        return round(90 - float(arccos(2 * self.height)), 9)


class _WithNoNeighbours(NorthSouthAxis):
    """It backtracks, but no row hides its sky or its ground."""


def _by_hand(mount: "Mount") -> "Mount":
    """Return the mount as the course's equations take it, which know of no other rows."""
    if isinstance(mount, Fixed) and mount.ground_cover is not None:
        raise InputError(
            "mount",
            "{argument} has a ground cover, but this calculation is for a lone generator. Leave it "
            "out, or use simulate.",
        )
    return _WithNoNeighbours(**vars(mount)) if isinstance(mount, NorthSouthAxis) else mount


def _ground_cover(mount: "Mount") -> float | None:
    return None if isinstance(mount, _WithNoNeighbours) else getattr(mount, "ground_cover", None)


def _require_clearance(bifacial: Bifacial, tilt: float) -> None:
    if tilt > bifacial.steepest:
        raise InputError(
            "height",
            "{argument} is {height:g} widths of a row, so at a tilt of {tilt:g}° the rows would "
            "touch the ground. Their middle must be at least {least:.2f} widths high.",
            height=bifacial.height,
            tilt=tilt,
            least=np.ceil(round(50 * float(sin(tilt)), 9)) / 100,
        )


def _steepest(mount: "Mount") -> float:
    return float(getattr(mount, "tilt", getattr(mount, "max_rotation", 90)))


def _ideal_rotation(sun: Sun) -> Floats:
    return arctan2(sun.west, sun.up)


def _backtracked(ideal: Floats, ground_cover: float) -> Floats:
    turn = _backtracking_turn(cos(ideal), ground_cover)
    return np.sign(ideal) * (np.abs(ideal) - turn)


def _backtracking_turn(cos_ideal: Floats | float, ground_cover: float) -> Floats:
    """How far a row must turn away from the sun for its shadow to just miss the next row."""
    return arccos(cos_ideal / ground_cover)


Mount: TypeAlias = Fixed | NorthSouthAxis | TwoAxis | AzimuthAxis | EastWestAxis
