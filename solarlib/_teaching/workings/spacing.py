"""The workings that keep a row out of a shadow, at the winter solstice."""

from solarlib import rows
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.maths import arctan2, cos, sin, tan
from solarlib._checks import checks
from solarlib._checks.ranges import LATITUDE_WITH_WINTER_SUN
from solarlib._parsing.units import DEGREES
from solarlib._teaching.exercises import geometry_steps
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet, Working
from solarlib._teaching.workings import given

_QUANTITIES = {
    "rule": Q(later("Altitude in the rule of four hours"), r"\gamma_4", DEGREES),
    "noon_altitude": Q(later("Altitude at the winter noon"), r"\gamma_{noon}", DEGREES),
    "k": Q(later("Gap for each metre of height"), "k"),
    "gap": Q(later("Gap for four hours with no shade"), "d", "m"),
    "noon_gap": Q(later("Gap for no shade at noon"), "d_{noon}", "m"),
    "step": Q(later("Step up to the row behind"), "z", "m"),
    "slope": Q(later("Slope of the ground"), "i", DEGREES),
    "above": Q(later("Height over the ground behind"), "h'", "m"),
    "clear": Q(later("Gap between rows"), "d", "m"),
    "rise": Q(later("Step for four hours with no shade"), "z", "m"),
    "noon_rise": Q(later("Step for no shade at noon"), "z_{noon}", "m"),
}
_FOR_THAT_SUN = Q(later("Gap with no shade"), "d", "m")
_OF_A_WALL = _QUANTITIES | {"height": Q(later("Height of the wall"), "h", "m")}


def _rule_altitude(s: Sheet) -> float:
    return s.step("rule", r"61^\circ - |<latitude>|", rows._rule_altitude(s["latitude"]))


def _noon_altitude(s: Sheet) -> float:
    equation = r"90^\circ - 23.45^\circ - |<latitude>|"
    return s.step("noon_altitude", equation, rows._noon_altitude(s["latitude"]))


def _design_gap(s: Sheet, height: str) -> None:
    """Add the gap by the rule of four hours, or for a sun or a factor k that the problem gives."""
    if "altitude" in s.given.values:
        s.quantities = {**s.quantities, "gap": _FOR_THAT_SUN}
        s.step("altitude", "", s.given.values["altitude"])
        s.step("psi", "", s.given.values.get("psi", 0), say("The sun is taken square to the rows."))
        reach = max(cos(s["psi"]), 0) / tan(s["altitude"])
        s.step("k", r"\frac{\cos<psi>}{\tan<altitude>}", reach)
    else:
        s.step("k", r"\frac{1}{\tan<rule>}", 1 / tan(_rule_altitude(s)))
    slope = s.values.get("slope", 0)
    if not slope and s[height] > 0:
        s.step("gap", rf"<k>\cdot <{height}>", s["k"] * s[height])
        return
    s.values["rule"] = float(arctan2(1, s["k"]))  # the sun's altitude, seen along the rows
    _gap(s, "gap", height, "rule")


def _gap(s: Sheet, key: str, height: str, altitude: str) -> None:
    slope = s.values.get("slope", 0)
    if s[altitude] + slope <= 0:
        raise InputError(
            "slope",
            "{argument} falls away more steeply than the sun's rays, at {altitude:.1f}°, so no gap "
            "clears the shadow.",
            altitude=s[altitude],
        )
    below = rf"\tan<{altitude}>" + (r" + \tan<slope>" if slope else "")
    note = say("The row behind is above the shadow, and needs no gap.") if s[height] <= 0 else ""
    gap = rows._gap_behind(s[height], s[altitude], slope)
    s.step(key, "" if note else rf"\frac{{<{height}>}}{{{below}}}", gap, note)


@checks.trusted()
def wall(*, latitude: float, height: float) -> Working:
    """How far the first row must stand from a long wall on its equator's side.

    `latitude` is in degrees, and the wall's `height` over the foot of the row in m. The `Working`
    has the "gap" for four hours with no shade, and the "noon_gap" for noon alone, in m.
    """
    s = given.sheet(locals(), _OF_A_WALL, latitude=LATITUDE_WITH_WINTER_SUN)
    _design_gap(s, "height")
    _noon_altitude(s)
    _gap(s, "noon_gap", "height", "noon_altitude")
    return given.finished(s, "gap", "noon_gap")


def _height_over_uneven_ground(s: Sheet) -> None:
    length, tilt = s["length"], s["tilt"]
    if s["slope"] > tilt:
        raise InputError(
            "slope", "{argument} is steeper than the tilt, so the rows would sink into the ground."
        )
    equation = "<height>" + (" - <step>" if s["step"] else "")
    equation += r" ¶ - <length>\cos<tilt>\tan<slope>" if s["slope"] else ""
    s.step("above", equation, s["height"] - s["step"] - length * cos(tilt) * tan(s["slope"]))


@checks.trusted()
def row_gap(
    *, latitude: float, length: float, tilt: float, step: float = 0, slope: float = 0
) -> Working:
    """The gap between fixed rows whose `length` up the slope is in m, and the land they take.

    `latitude` and `tilt` are in degrees. The row behind may stand higher, by a `step` in m or on a
    `slope` in degrees. The tilt is still from the horizontal, and distances are level ones. The
    `Working` has the "gap" and the "pitch" in m, the m² of "land" for each m² of module, and the
    "noon_gap" that clears the winter noon alone.
    """
    s = given.sheet(locals(), _QUANTITIES, latitude=LATITUDE_WITH_WINTER_SUN)
    s.step("height", r"<length>\sin<tilt>", s["length"] * sin(s["tilt"]))
    if s["step"] or s["slope"]:
        _height_over_uneven_ground(s)
    height = "above" if "above" in s.values else "height"
    _design_gap(s, height)
    geometry_steps.pitch_and_land(s)
    _noon_altitude(s)
    _gap(s, "noon_gap", height, "noon_altitude")
    return given.finished(s, "gap", "pitch", "land", "noon_gap")


def _rise(s: Sheet, key: str, altitude: str) -> None:
    rise = max(s["height"] - s["clear"] * tan(s[altitude]), 0)
    note = "" if rise else say("The shadow ends short of the row, which needs no step.")
    s.step(key, rf"\max(0,\ <height> - <clear>\tan<{altitude}>)", rise, note)


@checks.trusted()
def row_step(*, latitude: float, length: float, tilt: float, pitch: float) -> Working:
    """How much higher the row behind must stand, when the `pitch` in m is too short for it.

    The rest is as in `row_gap`. The `Working` has the "noon_rise" that clears the winter noon's
    shadow, and the "rise" for four hours with no shade, in m.
    """
    s = given.sheet(locals(), _QUANTITIES, latitude=LATITUDE_WITH_WINTER_SUN)
    base = float(s["length"] * cos(s["tilt"]))
    if s["pitch"] < base:
        raise InputError(
            "pitch",
            "{argument} is less than the {base:.2f} m of ground under one row. It goes from the "
            "foot of one row to the foot of the next, so add that to a clear gap.",
            base=base,
        )
    s.step("height", r"<length>\sin<tilt>", s["length"] * sin(s["tilt"]))
    s.step("clear", r"<pitch> - <length>\cos<tilt>", s["pitch"] - base)
    _noon_altitude(s)
    _rise(s, "noon_rise", "noon_altitude")
    _rule_altitude(s)
    _rise(s, "rise", "rule")
    return given.finished(s, "noon_rise", "rise")
