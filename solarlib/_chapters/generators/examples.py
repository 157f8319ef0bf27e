"""Worked examples of chapter 4. Most are stretches of one chain, on one case."""

import numpy as np

from solarlib._base.language import later
from solarlib._chapters.shared.examples import APRIL, like
from solarlib._parsing.units import KWH, WH, W
from solarlib._teaching.exercises import irradiance_steps, loss_steps
from solarlib._teaching.exercises.definition import Data
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin
from solarlib.mounts import Fixed
from solarlib.simulation import at_instant

_HOURS = np.arange(7, 18, 2)  # solar
_TO_AN_INSTANT = ("rD", "a", "b", "rG", "G0", "D0", "B0")
_TO_THE_PLANE = ("cos_z", "s_e", "s_w", "cos_s", "B")
_HAY = ("B00", "k1", "DI", "DC", "D")


def _case(latitude: int, day: int, irradiation: int, **others: object) -> Data:
    return APRIL | {"latitude": latitude, "day": day, "irradiation": irradiation, **others}


def _every_two_hours(case: Data, days: int) -> Data:
    month = {key: case[key] for key in ("latitude", "day", "irradiation")}
    mount = Fixed(case["tilt"], case["azimuth"])
    now = at_instant(**month, hour_angle=15 * (_HOURS - 12), mount=mount)
    return {"values": tuple(round(each) for each in now.effective.total), "days": days}


def _add_up(s: Sheet) -> None:
    terms = [str(each) for each in s["values"]]
    equation = rf"2\,({' + '.join(terms[:3])} ¶ + {' + '.join(terms[3:])})"
    daily = s.step("Gefd", equation, 2 * sum(s["values"]))
    s.step("Gefm", r"\frac{<days>\cdot <Gefd>}{1000}", s["days"] * daily / 1000)


EXAMPLES = (
    Example(
        "4.1",
        later("From the day to an instant"),
        later(
            r"A month has $G_{d,m}(0)$ = <irradiation>. Its mean day has $\omega_s$ = <ws>, $K_T$ "
            "= <KT>, $F_D$ = <FD> and so $D_d(0)$ = <Dd>. Find the three irradiances on the "
            "horizontal, <hour_angle>."
        ),
        plan=later(
            r"The data come from example 3.2, and $\omega = -45^\circ$. Find $r_D$ with (4.2), "
            "$a$ and $b$ with (4.4), and $r_G$ with (4.3). Then use (4.5)."
        ),
        check=later(
            "The day lasts about 13 h, so an average hour brings a thirteenth of it, or 0.077. "
            "This hour, half-way from sunrise to noon, brings a little more."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=_TO_AN_INSTANT,
        results=("G0", "D0", "B0"),
        twin=Twin(_case(42, 45, 2500, hour_angle=15), worked=6),
    ),
    Example(
        "4.2",
        later("The beam on the generator"),
        later(
            r"At <latitude>, <hour_angle> on a day with $\delta$ = <delta>, the beam on the "
            "horizontal is <B0>. Find the beam on a generator that is tilted <tilt> and faces "
            "<azimuth>."
        ),
        plan=later(
            "Find the sun vector with (P.6) and (P.7), and the incidence with (P.11). Then use "
            "(4.6)."
        ),
        check=later(
            "The generator leans towards the morning sun, so it gets more than the <B0> on the "
            "horizontal."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=_TO_THE_PLANE,
        results=("B",),
        twin=Twin(_case(-33, 135, 2900, hour_angle=30, tilt=40, azimuth=0), worked=3),
    ),
    Example(
        "4.3",
        later("The diffuse, by Hay's model"),
        later(
            "On the horizontal, $B(0)$ = <B0> and $D(0)$ = <D0>. The generator is tilted <tilt>. "
            r"With $\epsilon_0$ = <eps0>, $\cos\theta_{zs}$ = <cos_z> and $\cos\theta_s$ = "
            "<cos_s>, find the diffuse irradiance on it."
        ),
        plan=later(
            "Find $B_0(0)$ with (2.2) and $k_1$ with (4.10). Then find the two parts of (4.9), "
            "and add them."
        ),
        check=later(
            "The plane loses a little sky, and gains on the light from around the sun. So its "
            "diffuse stays close to the <D0> on the horizontal."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=_HAY,
        results=("DI", "DC", "D"),
        twin=Twin(_case(41, 322, 2100, hour_angle=-15, tilt=45, azimuth=0), worked=1),
    ),
    Example(
        "4.4",
        later("The albedo, and the total"),
        later(
            "A generator tilted <tilt> receives $B$ = <B> and $D$ = <D>. The ground receives "
            r"$G(0)$ = <G0>, and has $\rho$ = <albedo>. Find the albedo and the global irradiance "
            "on the generator."
        ),
        plan=later("Use (4.11), and add the three components."),
        check=later(
            "The albedo is under 2 % of the total, as is usual at such a tilt. The generator gets "
            "more than the <G0> on the ground."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=("R", "G"),
        results=("R", "G"),
        twin=Twin(_case(46, 17, 1500, hour_angle=0, tilt=70, azimuth=0, albedo=0.6)),
    ),
    Example(
        "4.5",
        later("The whole chain, south of the equator"),
        later(
            r"At <latitude>, a mean day has $\delta$ = <delta>, $\epsilon_0$ = <eps0>, $\omega_s$ "
            "= <ws>, $G_d(0)$ = <irradiation> and $D_d(0)$ = <Dd>. A generator is tilted <tilt> "
            r"and faces <azimuth>, and $\rho$ = <albedo>. Find the global irradiance on it, "
            "<hour_angle>."
        ),
        plan=later(
            "Join the last four examples. The latitude is negative, $s_e$ changes its sign, and "
            r"$\alpha = 0$ now means north. West is still positive."
        ),
        check=later(
            "It is winter there, and the sun is low in the north. So the tilt raises the <G0> on "
            "the horizontal a good deal."
        ),
        solve=irradiance_steps.tilted_irradiance,
        data=_case(-35, 199, 2600, hour_angle=30, tilt=40, azimuth=10),
        steps=(*_TO_AN_INSTANT, *_TO_THE_PLANE, *_HAY, "R", "G"),
        results=("G",),
        twin=Twin(_case(44, 292, 2800, hour_angle=-15, tilt=30, azimuth=-30)),
    ),
    Example(
        "4.6",
        later("An interval for the years ahead"),
        later(
            "A site's yearly irradiation has a mean of <mean> and a standard deviation of "
            "<sigma>. Find the half-width of the 95 % interval for the mean of <years> years."
        ),
        plan=later("The question is about a mean of several years, so use (4.13)."),
        check=later(
            "The mean should fall within <half> of <mean>. Nine years make the interval three "
            "times narrower than one year's."
        ),
        data={"mean": 1750, "sigma": 75, "years": 9},
        steps=("sigma_mean", "half"),
        results=("half",),
        twin=Twin({"mean": 1320, "sigma": 80, "years": 20}),
        **like("4.5"),
    ),
    Example(
        "4.7",
        later("The P90 of a loan"),
        later(
            "A site's yearly irradiation has a mean of <mean> and a standard deviation of "
            "<sigma>. Find the P90 of the mean of <years> years."
        ),
        plan=later("Only the low side counts, so use (4.14)."),
        check=later("The P90 lies below the mean, and inside the interval of example 4.6."),
        data={"mean": 1750, "sigma": 75, "years": 9},
        steps=("sigma_mean", "margin", "P90"),
        results=("P90",),
        **like("4.5"),
    ),
    Example(
        "4.8",
        later("The beam that gets through the glass"),
        later(
            r"A module with <dirt> dirt receives a beam of <B>, with $\cos\theta_s$ = <cos_s>. "
            "Find the effective beam."
        ),
        plan=later(
            r"Read $\tau$ and $a_r$ in the table. Find the share that is lost with (4.16), and "
            "what is left with (4.15)."
        ),
        check=later(
            "The sun is fairly square to the glass, so $FT_B$ is small, and most of the loss is "
            "the dirt's 3 %."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=("FTB", "Bef"),
        results=("Bef",),
        twin=Twin(_case(39, 161, 7200, hour_angle=60, tilt=30, azimuth=0, dirt="low")),
    ),
    Example(
        "4.9",
        later("The effective global irradiance"),
        later(
            "A module tilted <tilt>, with <dirt> dirt, receives $D^I$ = <DI>, $D^C$ = <DC> and "
            "$R$ = <R>. Its beam has $FT_B$ = <FTB> and $B_{ef}$ = <Bef>. Find the effective "
            "global irradiance."
        ),
        plan=later(
            "Find $x_D$ and $x_R$ with (4.19), and their factors with (4.18). Apply (4.17), and "
            "add the effective beam."
        ),
        check=later(
            "Of the <G> on the glass, <Gef> reach the cells. A loss of 4 to 10 % is usual with "
            "the sun well in front."
        ),
        solve=loss_steps.effective_irradiance,
        data=APRIL,
        steps=("xD", "FTD", "xR", "FTR", "Def", "Ref", "Gef"),
        results=("Gef",),
        twin=Twin(_case(28, 74, 5300, hour_angle=-30, tilt=25, azimuth=10, dirt="high")),
    ),
    Example(
        "4.10",
        later("From instants to a month"),
        later(
            "At 7, 9, 11, 13, 15 and 17 h of solar time, a mean day has effective irradiances of "
            "<values>. Find the irradiation of the day, and of its month of <days> days."
        ),
        plan=later(
            "The second value is that of example 4.9. Each stands for two hours, so use (4.20) "
            r"with $\Delta t = 2$ h."
        ),
        check=later(
            "The horizontal gets 5400 Wh/m². In April a tilt gains little, and the glass takes "
            "that back, so the two must be close."
        ),
        solve=_add_up,
        data=lambda: _every_two_hours(APRIL, 30),
        results=("Gefd", "Gefm"),
        quantities={
            "values": Q(later("Effective global irradiance"), "G_{ef}", W),
            "days": Q(later("Days"), "N_m"),
            "Gefd": Q(later("Daily effective irradiation"), "G_{efd}", WH),
            "Gefm": Q(later("Monthly effective irradiation"), "G_{efm}", KWH),
        },
        twin=Twin(lambda: _every_two_hours(_case(37, 230, 6800), 31)),
    ),
    Example(
        "4.11",
        later("Splitting a measured hour"),
        later(
            "A pyranometer gives <G0> for an hour in whose middle $B_0(0)$ = <B00>. Find the "
            "diffuse and the beam irradiance."
        ),
        plan=later("Find the hour's clearness index, and its diffuse fraction with (4.21)."),
        check=later("Less than half of the light gets through, so most of it is diffuse."),
        solve=irradiance_steps.measured_irradiance,
        data=APRIL | {"latitude": 40, "day": 51, "hour_angle": -37.5, "G0": 289},
        steps=("kt", "FD", "D0", "B0"),
        results=("D0", "B0"),
    ),
)
