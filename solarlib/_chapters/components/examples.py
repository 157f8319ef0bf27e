"""Worked examples of chapter 3."""

from solarlib._base.language import later
from solarlib._chapters.shared.examples import APRIL, like
from solarlib._teaching.exercises import day_steps
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin

_ONE_DAY = {"correlation": "collares-pereira"}


def _from_the_limit(s: Sheet) -> None:
    day_steps.clearness_index(s)
    day_steps.split(s)


EXAMPLES = (
    Example(
        "3.1",
        later("Splitting a monthly mean"),
        later(
            "A month has $G_{d,m}(0)$ = <irradiation> at the ground, and $B_{0d,m}(0)$ = <B0d> "
            "above the atmosphere. Find its diffuse and its beam irradiation."
        ),
        plan=later(
            "This is the course's own example. Find the index with (2.10), the fraction with "
            "(3.6), and the two parts with (3.5)."
        ),
        check=later(
            "The month is very clear, so most of its light is beam. Keep four figures as you go: "
            "rounding $K_T$ to 0.73 would move the diffuse by 3 Wh/m²."
        ),
        solve=_from_the_limit,
        data={"irradiation": 3150, "B0d": 4320},
        results=("Dd", "Bd"),
        twin=Twin({"irradiation": 3900, "B0d": 9200}, worked=3),
    ),
    Example(
        "3.2",
        later("The split, from the latitude"),
        later(
            "At <latitude>, a month has $G_{d,m}(0)$ = <irradiation>. Its mean day is <day>. Find "
            "its diffuse and its beam irradiation."
        ),
        plan=later(
            "An exam seldom gives $B_{0d}(0)$. Find it on the mean day with (2.4), and then use "
            "(3.6) and (3.5)."
        ),
        check=later(
            "At a middling clearness, the diffuse is about a fifth of $B_{0d}(0)$. Here it is <Dd> "
            "of <B0d>."
        ),
        solve=day_steps.components,
        data=APRIL,
        results=("Dd", "Bd"),
        twin=Twin({"latitude": -31, "day": 230, "irradiation": 3700}, worked=3),
    ),
    Example(
        "3.3",
        later("Splitting a single day"),
        later(
            "One day brought $G_d(0)$ = <irradiation>, when $B_{0d}(0)$ was <B0d>. Find its "
            "diffuse and its beam irradiation."
        ),
        plan=later(
            "It is one day and not a mean, so the fraction comes from (3.7). Its terms nearly "
            "cancel, so keep all their figures."
        ),
        check=later(
            "A day that lets through <KT> of the light is cloudy, so most of its light is diffuse."
        ),
        solve=_from_the_limit,
        data={"irradiation": 3600, "B0d": 9000} | _ONE_DAY,
        results=("Dd", "Bd"),
        twin=Twin({"irradiation": 4950, "B0d": 7500} | _ONE_DAY, worked=1),
    ),
    Example(
        "3.4",
        later("The diffuse from two instruments"),
        later(
            "With the sun at a zenith angle of <zenith>, a pyranometer reads <G0> and a "
            "pyrheliometer <normal>. Find the diffuse irradiance."
        ),
        plan=later(
            "Project the beam on the horizontal, and subtract it from the global, by (3.8)."
        ),
        check=later("It is positive, and about a seventh of the global, as under a clear sky."),
        data={"zenith": 35, "normal": 820, "G0": 780},
        results=("D0",),
        twin=Twin({"zenith": 55, "normal": 450, "G0": 430}),
        **like("3.6"),
    ),
)
