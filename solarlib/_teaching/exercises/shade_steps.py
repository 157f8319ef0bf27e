"""The steps that put a building on the chart of the sky, and weigh what it hides."""

from solarlib import extraterrestrial, horizon, transposition
from solarlib._base.language import later
from solarlib._base.types import Floats
from solarlib._parsing.units import DEGREES
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet

QUANTITIES = {
    "distance": Q(later("Distance to the building"), "d", "m"),
    "height": Q(later("Height of the building"), "h", "m"),
    "width": Q(later("Width of the building"), "w", "m"),
    "sideways": Q(later("Offset to the side"), "x", "m"),
    "direction": Q(later("Direction of the building"), r"\psi_0", DEGREES),
    "x1": Q(later("Offset of the first corner"), "x_1", "m"),
    "x2": Q(later("Offset of the second corner"), "x_2", "m"),
    "psi1": Q(later("Azimuth of the first corner"), r"\psi_1", DEGREES),
    "psi2": Q(later("Azimuth of the second corner"), r"\psi_2", DEGREES),
    "gamma1": Q(later("Altitude of the first corner"), r"\gamma_1", DEGREES),
    "gamma2": Q(later("Altitude of the second corner"), r"\gamma_2", DEGREES),
    "open_view": Q(later("View factor with no building"), "F_0"),
    "view": Q(later("View factor of the sky that is left"), "F"),
}
_USUAL_CLEARNESS = 0.55


def usual_means(latitude: float) -> Floats:
    """Monthly means for a site whose own are not given."""
    return _USUAL_CLEARNESS * extraterrestrial.monthly_mean(latitude)


def corner(s: Sheet, number: int) -> None:
    """The sheet has its offset, as "x1" or "x2"."""
    distance, sideways, height = s["distance"], s[f"x{number}"], s["height"]
    direction = s.values.get("direction", 0)
    turned = "<direction> + " if direction else ""
    unwrapped = direction + horizon._corner_azimuth(distance, sideways)
    azimuth = horizon._wrapped(unwrapped)
    equation = rf"{turned}\arctan\frac{{<x{number}>}}{{<distance>}}"
    if abs(azimuth - unwrapped) > 180:
        equation += r" ¶ - 360^\circ" if unwrapped > 0 else r" ¶ + 360^\circ"
    s.step(f"psi{number}", equation, azimuth, east_west=-azimuth)
    s.step(
        f"gamma{number}",
        rf"\arctan\frac{{<height>}}{{\sqrt{{<distance>^2 + <x{number}>^2}}}}",
        horizon._corner_altitude(distance, sideways, height),
        nearest_distance=horizon._corner_altitude(distance, 0, height),
    )


def open_view(s: Sheet) -> float:
    return s.step("open_view", r"\frac{1 + \cos<tilt>}{2}", transposition.sky_view(s["tilt"]))
