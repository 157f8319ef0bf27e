"""Exercises of chapter 2."""

from solarlib import data, extraterrestrial, geometry
from solarlib._base.language import later, say
from solarlib._chapters.shared.givens import INVENTED_SITE, any_instant, place, place_in_month
from solarlib._parsing.units import DEGREES, KWH, WH, W
from solarlib._teaching.exercises import day_steps, irradiance_steps
from solarlib._teaching.exercises.definition import Data, Draw, Wider, define, discuss
from solarlib._teaching.exercises.quantities import CLEAR_SKY, Q
from solarlib._teaching.exercises.sheet import Sheet


def _in_megajoules(name: str) -> Data:
    return {"site": name, "megajoules": round(data.site(name).yearly_mean * 0.0036, 1)}


@define(
    "2.1",
    later("Power and energy"),
    "warm-up",
    later(
        "On an average day <site> receives <megajoules>. Express this in Wh/m², as a mean "
        "irradiance over 24 hours, and as a yearly total in kWh/m²."
    ),
    hint=later("A watt-hour is 3600 joules. Irradiance is irradiation divided by time."),
    data=lambda: _in_megajoules("Aranjuez"),
    vary=lambda draw: _in_megajoules(draw.site()),
    wider=Wider(lambda draw: {"site": INVENTED_SITE, "megajoules": draw.between(9, 23, 0.1)}),
    answers=("Gd", "mean", "Ga"),
    quantities={
        "megajoules": Q(later("Daily irradiation"), "G_{MJ}", "MJ/m²"),
        "Gd": Q(later("Daily irradiation"), "G_{d,a}(0)", WH),
        "mean": Q(later("Mean irradiance"), r"\bar{G}(0)", W),
        "Ga": Q(later("Yearly irradiation"), "G_a(0)", KWH),
    },
)
def _units(s: Sheet) -> None:
    joules = s["megajoules"] * 1e6
    daily = s.step(
        "Gd", r"\frac{<megajoules>\cdot 10^6}{3600}", joules / 3600, megajoules=joules * 0.0036
    )
    s.step("mean", r"\frac{<Gd>}{24}", daily / 24)
    s.step("Ga", r"\frac{365\cdot <Gd>}{1000}", 365 * daily / 1000, day_for_year=daily / 1000)


@define(
    "2.2",
    later("Above the atmosphere"),
    "warm-up",
    later(
        "Find the extraterrestrial irradiance on a horizontal plane over <site> (<latitude>), "
        "<hour_angle> on <day>."
    ),
    hint=later("Correct the solar constant twice: for the distance to the sun, and for the slant."),
    data=lambda: {**place("Trento"), "day": 17, "hour_angle": 15},
    vary=any_instant,
    answers=("B00",),
)
def _irradiance(s: Sheet) -> None:
    day_steps.declination(s)
    day_steps.eccentricity(s)
    irradiance_steps.cos_zenith(s)
    irradiance_steps.extraterrestrial_irradiance(s)


define(
    "2.3",
    later("How clear is the month?"),
    "practice",
    later(
        "At <site> (<latitude>), the month whose mean day is <day> has $G_{d,m}(0)$ = "
        "<irradiation>. Find $B_{0d}(0)$ and the monthly clearness index."
    ),
    hint=later(
        r"Mind the sign of the latitude. $\omega_s$ is negative, and in radians outside the sine."
    ),
    data=lambda: place_in_month("Sydney", 17),
    vary=lambda draw: place_in_month(draw.site(), draw.mean_day()),
    answers=("B0d", "KT"),
)(day_steps.clearness)


@define(
    "2.4",
    later("How much air?"),
    "practice",
    later("Find the zenith angle and the air mass at solar noon at <site> (<latitude>) on <day>."),
    hint=later(r"At noon the zenith angle is $|\phi - \delta|$."),
    conclusion=later(
        "This is the shortest path of the day. Modules are rated at an air mass of 1.5."
    ),
    data=lambda: {**place("Lyngby"), "day": 347},
    vary=lambda draw: {**place(draw.site()), "day": draw.mean_day()},
    answers=("zenith", "AM"),
    quantities={
        "zenith": Q(later("Zenith angle"), r"\theta_{zs}", DEGREES),
        "AM": Q(later("Air mass"), "AM"),
    },
)
def _air_mass(s: Sheet) -> None:
    day_steps.declination(s)
    sun = geometry.sun(s["latitude"], s["delta"], 0)
    northern = geometry.sun(abs(s["latitude"]), s["delta"], 0).zenith
    zenith = s.step(
        "zenith",
        "|<latitude> - <delta>|",
        sun.zenith,
        altitude=sun.altitude,
        latitude_sign=northern,
    )
    mass = extraterrestrial.air_mass(zenith)
    s.step("AM", r"\frac{1}{\cos<zenith>}", mass, inverted=1 / mass)


def _logger(name: str, day: int, clearness: float) -> Data:
    limit = extraterrestrial.daily_irradiation(data.site(name).latitude, day)
    return {**place(name), "day": day, "irradiation": round(float(clearness * limit), -1)}


def _verdict(s: Sheet) -> str:
    if s["KT"] > 1:
        return say(
            "No. The ground would get more than the top of the atmosphere. Suspect the logger."
        )
    if s["KT"] > 0.85:
        return say("Hardly. Even a cloudless sky passes only about 0.7 to 0.8. Suspect the logger.")
    return say("Yes. A clearness index of <KT> is within what real skies give.")


define(
    "2.5",
    later("Can the logger be right?"),
    "plausible?",
    later(
        "Suppose that a logger at <site> (<latitude>) reports <irradiation> on the horizontal for "
        "<day>. Find the clearness index. Can you believe the logger?"
    ),
    hint=later("What is the most that could arrive, with no atmosphere at all?"),
    conclusion=_verdict,
    data=lambda: _logger("Zaragoza", 10, 1.12),
    vary=lambda draw: _logger(
        draw.site(), draw.between(1, 365), draw.pick((0.45, 0.68, 0.94, 1.2))
    ),
    answers=("KT",),
)(day_steps.clearness)


def _two_months(name: str) -> Data:
    site = data.site(name)
    ground, top = site.monthly_means, extraterrestrial.monthly_mean(site.latitude).round()
    return {"site": name, "G1": ground[0], "B1": top[0], "G7": ground[6], "B7": top[6]}


def _any_two_months(draw: Draw) -> Data:
    top = extraterrestrial.monthly_mean(draw.between(35, 55)).round()
    january = round(draw.between(0.25, 0.5, 0.01) * top[0])
    july = round(draw.between(0.55, 0.7, 0.01) * top[6])
    return {"site": INVENTED_SITE, "G1": january, "B1": top[0], "G7": july, "B7": top[6]}


@define(
    "2.6",
    later("Clearness over a longer time"),
    "practice",
    later(
        "At <site>, the average January day has <G1> on the ground and <B1> above the atmosphere. "
        "For July the values are <G7> and <B7>. Find the clearness index of each month, and of the "
        "two together."
    ),
    hint=later("Both months have 31 days. A clearness index is always one energy over another."),
    conclusion=later(
        "The joint index leans towards the month that brings more energy. That is why $K_{Ta}$ is "
        "not the plain average of twelve $K_{Tm}$."
    ),
    data=lambda: _two_months("De Bilt"),
    vary=lambda draw: _two_months(draw.site()),
    wider=Wider(_any_two_months),
    answers=("K1", "K7", "KT"),
    quantities={
        "G1": Q(later("January"), "G_{Jan}", WH),
        "B1": Q(later("January's limit"), "B_{0,Jan}", WH),
        "G7": Q(later("July"), "G_{Jul}", WH),
        "B7": Q(later("July's limit"), "B_{0,Jul}", WH),
        "K1": Q(later("Clearness of January"), "K_{Jan}"),
        "K7": Q(later("Clearness of July"), "K_{Jul}"),
        "KT": Q(later("Clearness of both"), "K_T"),
    },
)
def _joint_clearness(s: Sheet) -> None:
    index = extraterrestrial.clearness_index
    january = s.step("K1", r"\frac{<G1>}{<B1>}", index(s["G1"], s["B1"]))
    july = s.step("K7", r"\frac{<G7>}{<B7>}", index(s["G7"], s["B7"]))
    both = index(s["G1"] + s["G7"], s["B1"] + s["B7"])
    s.step("KT", r"\frac{<G1> + <G7>}{<B1> + <B7>}", both, plain_average=(january + july) / 2)


discuss(
    "2.7",
    later("Reading the notation"),
    "warm-up",
    later(
        "Say in words, with a unit, what $B(n)$, $D_a(0)$, $R_{d,m}(I)$ and $B_{0d}(0)$ are. Then "
        "write the symbol for the yearly mean of the daily global irradiation on the generator."
    ),
    later(
        "Read the form, then the time, then the average, then the place. No time means an "
        "irradiance."
    ),
    later(
        "$B(n)$ is the beam irradiance on a plane that faces the sun, in W/m². $D_a(0)$ is a whole "
        "year's diffuse irradiation on the horizontal, in Wh/m² or kWh/m². $R_{d,m}(I)$ is the "
        "monthly mean of the daily albedo irradiation on the generator, in Wh/m². $B_{0d}(0)$ is "
        "one day's extraterrestrial irradiation on the horizontal, in Wh/m². The symbol asked for "
        "is $G_{d,a}(I)$."
    ),
)


def _too_bright(name: str, day: int) -> Data:
    """A reading just under the extraterrestrial one, so that the clearness index lets it by."""
    limit = extraterrestrial.irradiance(data.site(name).latitude, day, 0)
    return {**place(name), "day": day, "logged": round(0.96 * float(limit), -1)}


@define(
    "2.8",
    later("Brighter than a clear sky?"),
    "plausible?",
    later(
        "A logger at <site> (<latitude>) records <logged> on the horizontal, as the mean of the "
        "hour around solar noon on <day>. Find the normal beam and the global irradiance of a "
        "clear sky at noon. Do you believe the logger?"
    ),
    hint=later(
        r"At noon $\theta_{zs} = |\phi - \delta|$. Find $A$, $k$ and $C$ for the day from (2.12)."
    ),
    conclusion=later(
        "No. Clean air can add a tenth or so to this model, and the edge of a cloud can add more "
        "for a few minutes. A whole hour so far above it points to the sensor."
    ),
    data=lambda: _too_bright("Aranjuez", 135),
    vary=lambda draw: _too_bright(draw.site(), draw.between(80, 265)),
    answers=("normal", "G0"),
    quantities=CLEAR_SKY | {"logged": Q(later("Logged irradiance"), "G_{log}", W)},
)
def _clear_sky(s: Sheet) -> None:
    day_steps.declination(s)
    noon = geometry.cos_zenith(s["latitude"], s["delta"], 0)
    s.step("cos_z", r"\cos(<latitude> - <delta>)", noon)
    irradiance_steps.clear_sky_on_horizontal(s)
