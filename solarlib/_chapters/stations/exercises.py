"""Exercises of the project "From stations to a site"."""

from solarlib import extraterrestrial, statistics
from solarlib._base.globe import blend
from solarlib._base.language import later, say
from solarlib._parsing.units import WH, W
from solarlib._teaching.exercises import day_steps, weighting
from solarlib._teaching.exercises.definition import Data, Draw, define, discuss
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet


def _too_bright(draw: Draw) -> Data:
    latitude, day = draw.between(36, 48), draw.pick((17, 45, 292, 322, 347))
    limit = float(extraterrestrial.daily_irradiation(latitude, day))
    irradiation = int(round(draw.between(1.1, 1.5, 0.05) * limit, -1))
    return {"latitude": latitude, "day": day, "irradiation": irradiation}


@define(
    "A.1",
    later("Keep the day, or remove it?"),
    "plausible?",
    later(
        "A station at <latitude> reports <irradiation> on the horizontal for <day>. Find the "
        "clearness index. Does the day pass the daily limits?"
    ),
    hint=later("Find $B_{0d}(0)$ as in chapter 2, and then use (A.1)."),
    conclusion=later(
        "No. With $K_T$ = <KT>, the sensor claims more than reached the top of the atmosphere. "
        "Remove the day, and look hard at the days around it."
    ),
    data={"latitude": 47, "day": 3, "irradiation": 3500},
    vary=_too_bright,
    answers=("KT",),
)
def _one_day(s: Sheet) -> None:
    day_steps.clearness(s)


def _four_days(draw: Draw) -> Data:
    means = tuple(draw.between(2000, 6500, 10) for _ in range(4))
    gaps = (draw.between(low, low + 100, 10) for low in (-350, 80, -520, -190))
    return {"means": means, "station": tuple(m + gap for m, gap in zip(means, gaps, strict=True))}


@define(
    "A.2",
    later("Score a station"),
    "warm-up",
    later(
        "On four days a station measures <station>. The daily means of its network are <means>. "
        "Find the station's MBD, RMSD and MAD."
    ),
    hint=later("List the four differences, station minus network, and use (A.6)."),
    conclusion=later("The MAD lies between the size of the MBD and the RMSD, as it always must."),
    data={"station": (3850, 5320, 2160, 5890), "means": (4150, 5200, 2620, 6030)},
    vary=_four_days,
    answers=("MBD", "RMSD", "MAD"),
    quantities={
        "station": Q(later("Station"), "x_i", WH),
        "means": Q(later("Network"), "y_i", WH),
        "MBD": Q(later("Mean bias difference"), "MBD", WH),
        "RMSD": Q(later("Root mean square difference"), "RMSD", WH),
        "MAD": Q(later("Mean absolute difference"), "MAD", WH),
    },
)
def _scores(s: Sheet) -> None:
    found = statistics.deviation(s["station"], s["means"])
    gaps = [x - y for x, y in zip(s["station"], s["means"], strict=True)]
    signed = "".join(f"{gap:+}" for gap in gaps).lstrip("+")
    sizes = [str(abs(gap)) for gap in gaps]
    note = say("Each term is the station minus the network.")
    s.step("MBD", rf"\frac{{{signed}}}{{4}}", found.bias, note, difference_sign=-found.bias)
    s.step("RMSD", rf"\sqrt{{\frac{{{'^2 + '.join(sizes)}^2}}{{4}}}}", found.rmse)
    s.step("MAD", rf"\frac{{{' + '.join(sizes)}}}{{4}}", found.mad, signed_mean=abs(found.bias))


def _three_stations(draw: Draw) -> Data:
    distances = [draw.between(low, low + 3) for low in (4, 10, 16)]
    level = draw.between(3000, 6000, 100)
    values = [level + draw.between(low, low + 100, 10) for low in (0, 450, 750)]
    return weighting.givens(distances, values) | {"watts": round(level / 24) + draw.between(15, 25)}


@define(
    "A.3",
    later("Three stations and a satellite"),
    "practice",
    later(
        "Three stations stand <d1>, <d2> and <d3> from your site. Their means for one month are "
        "<G1>, <G2> and <G3> a day. Interpolate them with weights of $1/d^2$. A satellite gives a "
        "mean of <watts> at the site for that month. Blend it in."
    ),
    hint=later(
        "The weights of (A.8) must add up to 1. The satellite's mean runs over all 24 hours."
    ),
    conclusion=later("The nearest station has a weight of <w1>, so it is the one to check most."),
    data=weighting.givens((6, 11, 17), (4120, 4610, 4890)) | {"watts": 188},
    vary=_three_stations,
    answers=("G", "blend"),
    quantities=weighting.quantities(3)
    | {
        "watts": Q(later("Satellite's mean irradiance"), r"\bar{G}_{sat}", W),
        "satellite": Q(later("Satellite's daily irradiation"), "G_{sat}", WH),
        "blend": Q(later("Blended irradiation"), "G_{d,m}(0)", WH),
    },
)
def _interpolate(s: Sheet) -> None:
    weighting.solve(s, count=3, power=2)
    s.step("satellite", r"24\cdot <watts>", 24 * s["watts"], mean_watts=s["watts"])
    s.step("blend", r"\frac{<G> + <satellite>}{2}", blend(s["G"], s["satellite"]))


@define(
    "A.4",
    later("From hours of sunshine"),
    "practice",
    later(
        "A station at <latitude> has no pyranometer. On <day> the sun shines for a fraction "
        "<sunshine> of the day's length. With $a$ = <a> and $b$ = <b>, estimate the daily "
        "irradiation on the horizontal."
    ),
    hint=later("(A.11) gives the clearness index. Multiply it by $B_{0d}(0)$."),
    data={"latitude": 10, "day": 172, "sunshine": 0.55, "a": 0.3, "b": 0.51},
    vary=lambda draw: {
        "latitude": draw.between(5, 45),
        "day": draw.mean_day(),
        "sunshine": draw.between(0.3, 0.8, 0.05),
        "a": draw.between(0.2, 0.3, 0.01),
    },
    answers=("Gd",),
    quantities={
        "sunshine": Q(later("Relative sunshine"), "S/S_0"),
        "Gd": Q(later("Daily global irradiation"), "G_d(0)", WH),
    },
)
def _sunshine(s: Sheet) -> None:
    day_steps.daily_limit(s)
    day_steps.from_sunshine(s)


discuss(
    "A.5",
    later("Three stations that agree"),
    "design",
    later(
        "Three stations on a valley floor agree within 2 % in every month. Your site is inside "
        "their triangle, on a plateau 700 m above them. Can you trust the interpolation to 2 %? "
        "What would you do?"
    ),
    later("What do the weights know about a station, besides its distance?"),
    later(
        "No. Their agreement shows that the sensors are sound, and that the valley is uniform. "
        "Winter fog and the shade of the slopes may darken all three, and miss the plateau. Score "
        "a satellite against the stations, see how its values change from the valley to the site, "
        "and measure on the site if the project can pay for it."
    ),
)
