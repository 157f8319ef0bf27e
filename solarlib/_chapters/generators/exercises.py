"""Exercises of chapter 4."""

from solarlib import extraterrestrial, statistics, transposition
from solarlib._base.language import later
from solarlib._base.maths import cos
from solarlib._chapters.shared import cases
from solarlib._chapters.shared.givens import COURSE_DAY, SETTING, any_course_day, place_in_month
from solarlib._parsing.units import KWH, W
from solarlib._teaching.exercises import irradiance_steps, loss_steps, year_steps
from solarlib._teaching.exercises.definition import Data, Draw, Wider, define
from solarlib._teaching.exercises.quantities import YEARLY, Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.exercises.year_steps import sigma_of_mean

_INSTANT = {**COURSE_DAY, "hour_angle": -30}
_PLANE = {**_INSTANT, "tilt": 30, "azimuth": 0, "albedo": 0.2}


def _any_instant(draw: Draw) -> Data:
    return any_course_day(draw) | {"hour_angle": draw.pick((-45, -30, -15, 15, 30, 45))}


def _any_plane(draw: Draw) -> Data:
    return _any_instant(draw) | {
        "tilt": draw.between(15, 50, 5),
        "azimuth": draw.between(-30, 30, 10),
    }


define(
    "4.1",
    later("From a day to an instant"),
    "practice",
    later(
        "{setting} Find the global and the diffuse irradiance on the horizontal, <hour_angle>.",
        setting=SETTING,
    ),
    hint=later(
        r"Split the day as in exercise 3.1. Then find $r_D$, $a$, $b$ and $r_G$, with $\omega_s$ "
        "negative, and in radians where it stands alone."
    ),
    data=_INSTANT,
    vary=_any_instant,
    answers=("G0", "D0"),
    course=2,
)(irradiance_steps.horizontal_irradiance)

define(
    "4.2",
    later("Onto the generator"),
    "practice",
    later(
        "{setting} A generator is tilted <tilt> and faces <azimuth>. Find the beam, the two "
        r"diffuse parts of Hay's model, the albedo ($\rho$ = <albedo>) and the global irradiance "
        "on it, <hour_angle>.",
        setting=SETTING,
    ),
    hint=later(
        r"Start as in exercise 4.1. You need $\cos\theta_{zs}$ and $\cos\theta_s$, and $k_1$ takes "
        "the horizontal beam."
    ),
    data=_PLANE,
    vary=_any_plane,
    answers=("B", "DI", "DC", "R", "G"),
    course=3,
)(irradiance_steps.tilted_irradiance)

define(
    "4.3",
    later("Through the glass"),
    "practice",
    later(
        "{setting} A generator with <dirt> dirt is tilted <tilt> and faces <azimuth>, over "
        r"ground with $\rho$ = <albedo>. Find the effective beam, diffuse, albedo and global "
        "irradiance <hour_angle>.",
        setting=SETTING,
    ),
    hint=later(
        "Carry on from exercise 4.2. The circumsolar part is lost like the beam, and FT is the "
        "fraction lost."
    ),
    conclusion=later("Of the <G> on the glass, <Gef> reach the cells."),
    data={**_PLANE, "dirt": "medium"},
    vary=lambda draw: _any_plane(draw) | {"dirt": draw.pick(("low", "medium", "high"))},
    answers=("Bef", "Def", "Ref", "Gef"),
)(loss_steps.effective_irradiance)


@define(
    "4.4",
    later("Overcast, with snow"),
    "warm-up",
    later(
        r"Under an evenly overcast sky, $G(0) = D(0)$ = <G0>. Snow with $\rho$ = <albedo> covers "
        "the ground. Find the diffuse and the albedo irradiance on a plane tilted <tilt>."
    ),
    hint=later("With no beam, $k_1 = 0$. The view factors of the sky and the ground add up to 1."),
    conclusion=later(
        "The plane gets <G> in all. Tilting trades sky for ground, and the snow makes up most of "
        "the loss."
    ),
    data={"G0": 200, "albedo": 0.7, "tilt": 60},
    vary=lambda draw: {
        "G0": draw.between(80, 260, 10),
        "albedo": draw.between(0.6, 0.85, 0.05),
        "tilt": draw.between(30, 75, 5),
    },
    answers=("D", "R"),
)
def _view_factors(s: Sheet) -> None:
    diffuse = transposition.isotropic(s["G0"], s["tilt"])
    s.step("D", r"<G0>\cdot\frac{1 + \cos<tilt>}{2}", diffuse, view_factor=s["G0"] - diffuse)
    irradiance_steps.albedo(s)
    s.step("G", "<D> + <R>", s["D"] + s["R"], no_albedo=s["D"])


def _wageningen() -> Data:
    years = cases.wageningen_years()
    mean, sigma = statistics.mean(years), statistics.standard_deviation(years)
    return {"mean": round(mean), "sigma": round(sigma)}


_YEARLY = {
    **YEARLY,
    "promise": Q(later("Promise"), "G_p", KWH),
    "z": Q(later("Distance from the mean, in standard deviations"), "z"),
}


def _any_loan(draw: Draw) -> Data:
    mean = draw.between(1000, 2100, 10)
    sigma = round(mean * draw.between(0.04, 0.07, 0.005))
    return {"mean": mean, "sigma": sigma, "years": draw.between(3, 25)}


define(
    "4.5",
    later("What to tell the bank"),
    "design",
    later(
        "Wageningen's yearly irradiation has a mean of <mean> and a standard deviation of <sigma>. "
        "A loan runs for <years> years. For the mean of those years, find the half-width of the "
        "95 % interval, how far the P90 lies below the mean, and the P90."
    ),
    hint=later(
        "First find the standard deviation of the mean. The interval has two tails, and P90 has "
        "one."
    ),
    conclusion=later("This covers the weather alone, and takes the years to be independent."),
    data=lambda: {**_wageningen(), "years": 10},
    vary=lambda draw: {"years": draw.between(3, 25)},
    wider=Wider(
        _any_loan,
        later(
            "A site's yearly irradiation has a mean of <mean> and a standard deviation of <sigma>. "
            "A loan runs for <years> years. For the mean of those years, find the half-width of "
            "the 95 % interval, how far the P90 lies below the mean, and the P90."
        ),
    ),
    answers=("half", "margin", "P90"),
    quantities=_YEARLY,
)(year_steps.forecast)


@define(
    "4.6",
    later("A promise for the long term"),
    "plausible?",
    later(
        "Wageningen's yearly irradiation has a mean of <mean> and a standard deviation of <sigma>. "
        "A seller promises an average of <promise> over <years> years, and points out that single "
        "years have reached it. How many standard deviations of the mean is that above the mean? "
        "Is it plausible?"
    ),
    hint=later("The promise is about a mean of several years, and not about one year."),
    conclusion=later(
        "A normal variable exceeds its mean by 1.96 standard deviations once in 40 tries, and this "
        "promise needs <z>. A good year is common. A long run that averages so well is not."
    ),
    data=lambda: {**_wageningen(), "years": 20, "promise": 1020},
    vary=lambda draw: {"years": draw.between(10, 25), "promise": draw.between(1010, 1060, 10)},
    answers=("z",),
    quantities=_YEARLY,
)
def _promise(s: Sheet) -> None:
    sigma = sigma_of_mean(s, "years")
    z = (s["promise"] - s["mean"]) / sigma
    s.step("z", r"\frac{<promise> - <mean>}{<sigma_mean>}", z, difference_sign=-z)


@define(
    "4.7",
    later("A glancing beam"),
    "warm-up",
    later(
        "The beam irradiance on the plane of a module with <dirt> dirt is <B>, and the angle of "
        "incidence is <theta>. Find $FT_B$ and the effective beam irradiance."
    ),
    hint=later("Take $a_r$ and the transmittance from the table of dirt. FT is the fraction lost."),
    data={"B": 250, "theta": 70, "dirt": "high"},
    vary=lambda draw: {
        "B": draw.between(100, 220, 10),
        "theta": draw.between(55, 78),
        "dirt": draw.pick(("low", "medium", "high")),
    },
    answers=("FTB", "Bef"),
)
def _glancing_beam(s: Sheet) -> None:
    s.step("cos_s", r"\cos<theta>", cos(s["theta"]))
    loss_steps.beam_loss(s)
    loss_steps.effective_beam(s)


define(
    "4.8",
    later("The whole chain at a real site"),
    "design",
    later(
        "At <site> (<latitude>), the month whose mean day is <day> has $G_{d,m}(0)$ = "
        r"<irradiation>. A roof is tilted <tilt> and faces <azimuth>, with <dirt> dirt and $\rho$ "
        "= <albedo>. To size it for an afternoon load, find the incident and the effective "
        "irradiance <hour_angle>."
    ),
    hint=later("Follow the diagram at the start of the chapter, and check your steps as you go."),
    data=lambda: {
        **place_in_month("Sydney", 45),
        "hour_angle": 45,
        "tilt": 25,
        "azimuth": 60,
        "albedo": 0.2,
        "dirt": "low",
    },
    vary=lambda draw: (
        place_in_month(draw.site(), draw.pick((74, 105, 135, 161, 199, 230, 261)))
        | {"tilt": draw.between(15, 45, 5), "azimuth": draw.between(20, 80, 10)}
    ),
    answers=("G", "Gef"),
)(loss_steps.effective_irradiance)


def _winter_hour(latitude: int, day: int, hour_angle: float, clearness: float) -> Data:
    limit = float(extraterrestrial.irradiance(latitude, day, hour_angle))
    instant = {"latitude": latitude, "day": day, "hour_angle": hour_angle}
    return instant | {"G0": round(clearness * limit, -1)}


@define(
    "4.9",
    later("A measured hour, over snow"),
    "practice",
    later(
        "A pyranometer at <latitude> gives <G0> for the hour whose middle is <hour_angle> on "
        r"<day>. Snow gives the ground $\rho$ = <albedo> in that month. Find the global irradiance "
        "on a plane that is tilted <tilt> and faces <azimuth>. How much of it would the usual "
        r"$\rho = 0.2$ miss?"
    ),
    hint=later(
        "You need no $r_D$ or $r_G$. Split the hour with (4.21), and go on as in exercise 4.2."
    ),
    conclusion=later(
        "A steep plane sees much ground, so in a snowy month the reflectance matters."
    ),
    data=lambda: _winter_hour(42, 45, -22.5, 0.6) | {"tilt": 60, "azimuth": 0, "albedo": 0.7},
    vary=lambda draw: (
        _winter_hour(
            draw.between(38, 46),
            draw.between(32, 59),
            draw.pick((-22.5, -7.5, 7.5, 22.5)),
            draw.between(0.4, 0.7, 0.05),
        )
        | {"tilt": draw.between(50, 75, 5), "albedo": draw.between(0.6, 0.8, 0.05)}
    ),
    answers=("G", "missed"),
    quantities={"missed": Q(later("Albedo that the usual reflectance misses"), r"\Delta R", W)},
)
def _measured_hour(s: Sheet) -> None:
    irradiance_steps.measured_irradiance(s)
    missed = s["R"] * (1 - 0.2 / s["albedo"])
    s.step("missed", r"<R>\left(1 - \frac{0.2}{<albedo>}\right)", missed)
