"""Worked examples of chapter 2."""

from solarlib._base.language import later
from solarlib._chapters.shared.examples import APRIL, like
from solarlib._teaching.exercises import day_steps
from solarlib._teaching.lessons.example import Example, Twin

EXAMPLES = (
    Example(
        "2.1",
        later("From megajoules to watt-hours"),
        later(
            "A weather service gives <megajoules> for a site's average day. Express it in Wh/m², "
            "as a mean irradiance over 24 hours, and as a yearly total."
        ),
        plan=later(
            "A watt-hour is 3600 J. Divide by the hours for an irradiance, and multiply by the "
            "days for a year."
        ),
        check=later(
            "A year of <Ga> is that of southern Spain. The mean irradiance is far below the 1000 "
            "W/m² of full sun, because it includes the night."
        ),
        data={"megajoules": 18},
        results=("Gd", "mean", "Ga"),
        twin=Twin({"megajoules": 11.7}, worked=2),
        **like("2.1"),
    ),
    Example(
        "2.2",
        later("An instant above the atmosphere"),
        later(
            "Find the extraterrestrial irradiance on the horizontal at <latitude>, <hour_angle> "
            "on <day>."
        ),
        plan=later(
            r"Take $\delta$, $\epsilon_0$ and $\cos\theta_{zs}$ from (P.1), (P.2) and (P.6), and "
            "then use (2.2)."
        ),
        check=later(
            "The sun is well short of the zenith, so the result must be well below the solar "
            "constant."
        ),
        data=APRIL,
        results=("B00",),
        twin=Twin({"latitude": 19, "day": 347, "hour_angle": 30}, worked=2),
        **like("2.2"),
    ),
    Example(
        "2.3",
        later("A day above the atmosphere"),
        later(
            r"Find the daily extraterrestrial irradiation at <latitude> on <day>, when $\delta$ = "
            r"<delta> and $\epsilon_0$ = <eps0>."
        ),
        plan=later(
            r"Find $\omega_s$ with (P.9). For the first term of (2.4), turn it into radians: "
            r"multiply it by $\pi/180^\circ$."
        ),
        check=later(
            "It is positive, and no day anywhere exceeds about 13500 Wh/m². A far larger result "
            r"means that $\omega_s$ was left in degrees."
        ),
        solve=day_steps.daily_limit,
        data=APRIL,
        steps=("ws", "B0d"),
        results=("B0d",),
        twin=Twin({"latitude": -27, "day": 199}, worked=1),
    ),
    Example(
        "2.4",
        later("The air mass at noon"),
        later("Find the air mass at solar noon at <latitude> on <day>."),
        plan=later(r"At noon the zenith angle is $|\phi - \delta|$. Put it in (2.7)."),
        check=later("An air mass is never below 1, and a high sun gives little more."),
        data=APRIL,
        results=("AM",),
        twin=Twin({"latitude": 43, "day": 322}, worked=1),
        **like("2.4"),
    ),
    Example(
        "2.5",
        later("The clearness of a month"),
        later(
            "At <latitude>, a month has $G_{d,m}(0)$ = <irradiation>. Its mean day is <day>. Find "
            "its clearness index."
        ),
        plan=later("Find $B_{0d}(0)$ on the mean day, as in example 2.3, and divide by it."),
        check=later("Real months run from about 0.3 to 0.7. This is a fairly sunny one."),
        solve=day_steps.clearness,
        data=APRIL,
        results=("KT",),
        twin=Twin({"latitude": 43, "day": 292, "irradiation": 2600}),
    ),
    Example(
        "2.6",
        later("A clear noon"),
        later(
            "Find the normal beam and the global irradiance under a clear sky at <latitude>, at "
            "solar noon on <day>."
        ),
        plan=later("Find the day's three coefficients with (2.12), and put them in (2.11)."),
        check=later("Both are near the 1000 W/m² of full sun."),
        data={"latitude": 40, "day": 172},
        results=("normal", "G0"),
        **like("2.8"),
    ),
)
