"""Worked examples of chapter 5."""

from solarlib import geometry
from solarlib._base.language import later
from solarlib._chapters.shared.examples import APRIL, like
from solarlib._teaching.exercises import day_steps, geometry_steps, irradiance_steps
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin
from solarlib.mounts import EastWestAxis, NorthSouthAxis, TwoAxis

_ON_TWO_AXES = APRIL | {"mount": TwoAxis()}


def _one_axis(s: Sheet) -> None:
    day_steps.declination(s)
    sun = irradiance_steps.sun_vector(s)
    s.step("ideal", r"\arctan\frac{<s_w>}{<cos_z>}", NorthSouthAxis().rotation(sun))
    north_south, east_west = (
        geometry.cos_incidence(sun, *mount.orientation(sun))
        for mount in (NorthSouthAxis(), EastWestAxis())
    )
    s.step("cos_s", r"\sqrt{1 - <s_e>^2}", north_south, other_axis=east_west)
    geometry_steps.angle(s)


EXAMPLES = (
    Example(
        "5.1",
        later("A north-south tracker"),
        later(
            r"The sun vector has $s_e$ = <s_e>, $s_w$ = <s_w> and $\cos\theta_{zs}$ = <cos_z>. "
            "Find the rotation of a north-south tracker, and the angle of incidence on it."
        ),
        plan=later("This is the April morning of example P.3. Use (5.1) and (5.2)."),
        check=later(
            "The rotation is negative, so the row faces east, as it must in the morning. The sun "
            "is nearer to its normal than to that of the fixed plane in example P.5."
        ),
        solve=_one_axis,
        data=APRIL,
        steps=("ideal", "cos_s", "theta"),
        results=("ideal", "theta"),
        twin=Twin({"latitude": 41, "day": 347, "hour_angle": 30}, worked=2),
    ),
    Example(
        "5.2",
        later("The beam on two axes"),
        later(
            r"The sun vector has $s_e$ = <s_e>, $s_w$ = <s_w> and $\cos\theta_{zs}$ = <cos_z>, "
            "and the beam on the horizontal is <B0>. Find the tilt and the azimuth of a two-axis "
            "tracker, and the beam on it."
        ),
        plan=later(
            r"By (5.3) it copies the sun's two angles, and $\cos\theta_s = 1$. The beam then "
            "follows from (4.6)."
        ),
        check=later(
            "This is the whole normal beam, $B(n)$, so it exceeds that on the fixed plane of "
            "example 4.2."
        ),
        solve=irradiance_steps.tilted_irradiance,
        data=_ON_TWO_AXES,
        steps=("tilt", "azimuth", "B"),
        results=("tilt", "azimuth", "B"),
        twin=Twin(_ON_TWO_AXES | {"day": 292, "irradiation": 3800, "hour_angle": 45}, worked=1),
    ),
    Example(
        "5.3",
        later("Backtracking"),
        later(
            "Tracker rows have a ground cover of <cover>. To face the sun, they would have to "
            "turn <ideal>. Find the rotation that just avoids shade."
        ),
        plan=later(
            r"First see whether $\cos\psi_{ns}$ is below the ground cover. It is, so use (5.5)."
        ),
        check=later("The row stays turned to the sun's side, but by less than <ideal>."),
        data={"cover": 0.5, "ideal": 70},
        results=("back",),
        **like("5.3"),
    ),
    Example(
        "5.4",
        later("The gain from tracking"),
        later(
            "A site's yearly effective irradiation is <fixed> on a fixed plane, <one> on a "
            "north-south axis and <two> on two axes. Find each tracker's gain over the fixed "
            "plane."
        ),
        plan=later("Use (5.6) twice, with the fixed plane in the denominator."),
        check=later(
            "Two axes always gain more than one. At a sunny site, the first axis brings most of "
            "the gain."
        ),
        data={"fixed": 1900, "one": 2450, "two": 2800},
        results=("gain_one", "gain_two"),
        twin=Twin({"fixed": 1250, "one": 1450, "two": 1700}),
        **like("5.4"),
    ),
)
