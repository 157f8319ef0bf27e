"""Worked examples of the geometry primer."""

from solarlib._base.language import later
from solarlib._chapters.shared.examples import APRIL, like
from solarlib._teaching.exercises import day_steps, geometry_steps
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin


def _the_day(s: Sheet) -> None:
    day_steps.declination(s)
    day_steps.eccentricity(s)


EXAMPLES = (
    Example(
        "P.1",
        later("The sun on a given day"),
        later("Find the declination and the eccentricity correction on <day>."),
        plan=later(
            "January to March have 90 days, so $d_n$ = 90 + 15 = 105. Put it in (P.1) and (P.2), "
            "with the calculator in degrees."
        ),
        check=later(
            r"April lies between the March equinox and the June solstice, so $\delta$ must be "
            r"between 0 and 23.45°. And $\epsilon_0$ is always within 0.033 of 1."
        ),
        solve=_the_day,
        data=APRIL,
        results=("delta", "eps0"),
        twin=Twin({"day": 312}, worked=1),
    ),
    Example(
        "P.2",
        later("From the clock to the hour angle"),
        later(
            r"At longitude <longitude>, clocks have $\Delta_{UTC}$ = <utc_offset>. They show "
            "<clock> on <day>. Find the solar time and the hour angle."
        ),
        plan=later(
            "This is Madrid at 10:30, in summer time. Find the equation of time with (P.5), the "
            "solar time with (P.4), and the angle with (P.3)."
        ),
        check=later(
            r"It is morning, so $\omega$ is negative. In a Spanish summer the sun runs about two "
            "hours behind the clock."
        ),
        solve=geometry_steps.solar_time,
        data={"longitude": -3.7, "utc_offset": 2, "clock": 10.5, "day": 132},
        results=("solar", "omega"),
        twin=Twin({"longitude": -70.7, "utc_offset": -3, "clock": 16, "day": 45}, worked=2),
    ),
    Example(
        "P.3",
        later("The sun's altitude and azimuth"),
        later(
            "Find the sun's altitude and azimuth at <latitude>, <hour_angle> on <day>, when "
            r"$\delta$ = <delta>."
        ),
        plan=later(
            r"Three hours before noon, $\omega = -45^\circ$. Find the three parts of the sun "
            "vector with (P.6) and (P.7), and then the two angles."
        ),
        check=later(
            "The squares of the three parts add up to 1, as a unit vector's must. The azimuth is "
            "negative, because a morning sun is in the east."
        ),
        data=APRIL,
        steps=("cos_z", "s_e", "s_w", "altitude", "psi"),
        results=("altitude", "psi"),
        twin=Twin({"latitude": -33, "day": 135, "hour_angle": 30}, worked=2),
        **like("P.3"),
    ),
    Example(
        "P.4",
        later("The length of a day"),
        later("Find the sunrise angle and the length of the day at <latitude> on <day>."),
        plan=later(
            r"Find the declination, then $\omega_s$ with (P.9), and then the hours with (P.10)."
        ),
        check=later(
            "The latitude and the declination have the same sign, so the day must last more than "
            "12 h."
        ),
        solve=geometry_steps.day_length,
        data=APRIL,
        results=("ws", "hours"),
        twin=Twin({"latitude": -34.6, "day": 161}, worked=1),
    ),
    Example(
        "P.5",
        later("The sun on a tilted plane"),
        later(
            "At <latitude>, the sun vector has $s_e$ = <s_e>, $s_w$ = <s_w> and "
            r"$\cos\theta_{zs}$ = <cos_z>. A generator is tilted <tilt> and faces <azimuth>. Find "
            "the angle of incidence."
        ),
        plan=later(
            r"This is the sun of example P.3. The plane is turned to the east, so $\alpha = "
            r"-20^\circ$. Use (P.11), and take the arccosine."
        ),
        check=later(
            "The plane leans towards a rather low sun, so its cosine, <cos_s>, exceeds the "
            "horizontal's, <cos_z>."
        ),
        data=APRIL,
        steps=("cos_s", "theta"),
        results=("theta",),
        twin=Twin({"latitude": 42, "day": 292, "hour_angle": -15, "tilt": 25, "azimuth": 40}),
        **like("P.4"),
    ),
)
