"""Exercises of chapter 3."""

from solarlib import data
from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._chapters.shared.givens import COURSE_DAY, SETTING, any_course_day, place_in_month
from solarlib._parsing.units import DEGREES, PERCENT, W
from solarlib._teaching.exercises import day_steps
from solarlib._teaching.exercises.definition import Data, Wider, define, discuss
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet

define(
    "3.1",
    later("Beam and diffuse from a monthly mean"),
    "practice",
    later("{setting} Split that irradiation into its diffuse and beam parts.", setting=SETTING),
    hint=later(
        "Find $B_{0d}(0)$, then the clearness index. The datum is a monthly mean, so use Page."
    ),
    data=COURSE_DAY,
    vary=any_course_day,
    answers=("Dd", "Bd"),
    course=1,
)(day_steps.components)

define(
    "3.2",
    later("A month at a real site"),
    "practice",
    later(
        "At <site> (<latitude>), the month whose mean day is <day> has $G_{d,m}(0)$ = "
        "<irradiation>. Find the diffuse fraction and the mean daily beam irradiation."
    ),
    hint=later(
        "The steps are those of exercise 3.1. South of the equator the latitude is negative."
    ),
    data=lambda: place_in_month("Sydney", 199),
    vary=lambda draw: place_in_month(draw.site(), draw.mean_day()),
    answers=("FD", "Bd"),
)(day_steps.components)


def _graz_day(position: int) -> Data:
    graz = data.load("graz")
    day = graz.daily.iloc[position]
    return {
        "latitude": round(graz.latitude, 2), "day": day.name.day_of_year,
        "irradiation": round(day["global"]), "measured": round(day["diffuse"]),
        "correlation": "collares-pereira",
    }  # fmt: skip


define(
    "3.3",
    later("One measured day"),
    "practice",
    later(
        "On <day> of 2017, Graz (<latitude>) measured $G_d(0)$ = <irradiation>. Estimate that "
        "day's diffuse irradiation."
    ),
    hint=later("This is a single day, and not a monthly mean. Which correlation does it call for?"),
    conclusion=later(
        "The station's two instruments gave a diffuse irradiation of <measured>, against this "
        "estimate of <Dd>. A correlation tells you what such days do on average, and any one of "
        "them can be well off."
    ),
    data=lambda: _graz_day(154),
    vary=lambda draw: _graz_day(draw.between(30, 290)),
    answers=("Dd",),
    quantities={"measured": Q(later("Measured diffuse"), "D_d(0)", "Wh/m²")},
)(day_steps.components)


@define(
    "3.4",
    later("Why there are two correlations"),
    "practice",
    later(
        "Imagine a month in which half the days have $K_{Td}$ = <dull> and half have <bright>, all "
        "with the same $B_{0d}(0)$. Find the month's diffuse fraction from the daily correlation, "
        "day by day. Compare it with the daily correlation applied to the mean clearness index."
    ),
    hint=later(
        "Each day's diffuse irradiation is proportional to $F_{Dd} K_{Td}$. Add energies, then "
        "divide."
    ),
    conclusion=later(
        "The month has <month>, and the daily curve at its mean gives <naive>. The bright days "
        "carry most of the energy, so a month needs a correlation of its own."
    ),
    data={"dull": 0.2, "bright": 0.7},
    vary=lambda draw: {
        "dull": draw.between(0.18, 0.3, 0.01),
        "bright": draw.between(0.62, 0.74, 0.01),
    },
    answers=("month", "naive"),
    quantities={
        "dull": Q(later("Dull days"), "K_1"),
        "bright": Q(later("Bright days"), "K_2"),
        "F1": Q(later("Diffuse fraction of a dull day"), "F_1"),
        "F2": Q(later("Diffuse fraction of a bright day"), "F_2"),
        "month": Q(later("Diffuse fraction of the month"), "F_{Dm}"),
        "KT": Q(later("Mean clearness index"), "K_{Tm}"),
        "naive": Q(later("Daily correlation at the mean"), "F'"),
    },
)
def _two_kinds_of_day(s: Sheet) -> None:
    day_steps.diffuse_fraction(s, "F1", "dull", is_daily=True)
    day_steps.diffuse_fraction(s, "F2", "bright", is_daily=True)
    dull, bright = s["dull"], s["bright"]
    s.step(
        "month",
        r"\frac{<F1>\cdot <dull> + <F2>\cdot <bright>}{<dull> + <bright>}",
        (s["F1"] * dull + s["F2"] * bright) / (dull + bright),
        plain_average=(s["F1"] + s["F2"]) / 2,
    )
    s.step("KT", r"\frac{<dull> + <bright>}{2}", (dull + bright) / 2)
    day_steps.diffuse_fraction(s, "naive", is_daily=True)


@define(
    "3.5",
    later("A run of dark days"),
    "design",
    later(
        "You are sizing the battery of a stand-alone system. One day in five is dark, and a dark "
        "day is followed by another with probability <stay>. Today is dark. Find the probability "
        "that the next <count> days are all dark too. What would you get by ignoring persistence?"
    ),
    hint=later("In a first-order chain, each day depends on the one before and on nothing else."),
    conclusion=later(
        "Ignoring persistence makes the run look far rarer than it is, and the battery too small."
    ),
    data={"stay": 0.36, "count": 3},
    vary=lambda draw: {"stay": draw.between(0.3, 0.5, 0.01), "count": draw.between(2, 3)},
    wider=Wider(lambda draw: {"stay": draw.between(0.28, 0.65, 0.01), "count": draw.between(2, 4)}),
    answers=("chain", "independent"),
    quantities={
        "stay": Q(later("Probability of staying dark"), "P_{11}"),
        "count": Q(later("Days"), "n"),
        "chain": Q(later("With persistence"), "P", PERCENT),
        "independent": Q(later("With independent days"), "P'", PERCENT),
    },
)
def _dark_run(s: Sheet) -> None:
    s.step("chain", r"100\cdot <stay>^{<count>}", 100 * s["stay"] ** s["count"])
    s.step("independent", r"100\cdot 0.2^{<count>}", 100 * 0.2 ** s["count"])


def _readings(zenith: int, normal: int, diffuse: int) -> Data:
    return {"zenith": zenith, "normal": normal, "G0": round(float(normal * cos(zenith) + diffuse))}


@define(
    "3.6",
    later("Do the instruments agree?"),
    "plausible?",
    later(
        "With the sun at a zenith angle of <zenith>, suppose that a pyranometer reads <G0> and a "
        "pyrheliometer reads <normal>. Find the diffuse irradiance that they imply. Can both be "
        "right?"
    ),
    hint=later("The pyrheliometer faces the sun, and the pyranometer is horizontal."),
    conclusion=lambda s: (
        say("Both can be right: the diffuse part is positive, and of a usual size.")
        if s["D0"] > 0
        else say(
            "No, because the diffuse part cannot be negative. Look for dirt or a shadow on the "
            "pyranometer."
        )
    ),
    data=lambda: _readings(40, 880, -60),
    vary=lambda draw: _readings(
        draw.between(25, 60), draw.between(600, 900, 10), draw.pick((-80, -50, 90, 120, 160))
    ),
    answers=("D0",),
    quantities={
        "zenith": Q(later("Zenith angle"), r"\theta_{zs}", DEGREES),
        "normal": Q(later("Beam"), "B(n)", W),
    },
)
def _closure(s: Sheet) -> None:
    normal, zenith = s["normal"], s["zenith"]
    beam = s.step(
        "B0", r"<normal>\cos<zenith>", normal * cos(zenith),
        no_projection=normal, altitude=normal * cos(90 - zenith),
    )  # fmt: skip
    s.step("D0", "<G0> - <B0>", s["G0"] - beam, difference_sign=beam - s["G0"])


discuss(
    "3.7",
    later("Which data would you trust?"),
    "design",
    later(
        "You must estimate the long-term irradiation of a site. You have one year from a good "
        "pyranometer on the site, and twenty years of satellite estimates for the same place, "
        "which include that year. How do you use them?"
    ),
    later("One source has little bias but a short record. The other has the opposite."),
    later(
        "Use both. Compare them over the year that they share, to find the satellite's bias at "
        "this site. Then correct all twenty years by that ratio. The pyranometer alone would leave "
        "you with the luck of one year, and the satellite alone with its bias, which no averaging "
        "removes."
    ),
)


@define(
    "3.8",
    later("When the table gives the rest"),
    "warm-up",
    later(
        "For one month, a table gives $B_{0d}(0)$ = <B0d> and a mean clearness index of <KT>. Find "
        "the month's mean daily global, diffuse and beam irradiation."
    ),
    hint=later(
        "You need no latitude and no day. Turn the definition of $K_T$ round, then use Page."
    ),
    data={"B0d": 8400, "KT": 0.62},
    vary=lambda draw: {"B0d": draw.between(4000, 11000, 100), "KT": draw.between(0.5, 0.66, 0.01)},
    answers=("irradiation", "Dd", "Bd"),
)
def _from_a_table(s: Sheet) -> None:
    s.step("irradiation", r"<KT>\cdot <B0d>", s["KT"] * s["B0d"])
    day_steps.split(s)
