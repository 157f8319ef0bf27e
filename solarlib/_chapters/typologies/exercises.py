"""Exercises of chapter 5."""

from solarlib import data, geometry
from solarlib._base.language import later, say
from solarlib._base.maths import cos
from solarlib._chapters.shared import cases
from solarlib._chapters.shared.givens import INVENTED_SITE, any_instant, place
from solarlib._parsing.units import DEGREES, KWH, PERCENT, W
from solarlib._teaching.exercises import day_steps, geometry_steps, irradiance_steps
from solarlib._teaching.exercises.definition import Data, Draw, Wider, define
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib.mounts import EastWestAxis, NorthSouthAxis, _backtracking_turn, _by_hand
from solarlib.simulation import simulate

_QUANTITIES = {
    "cover": Q(later("Ground cover"), "GCR"),
    "cosine": Q(later("Cosine of the ideal rotation"), "c"),
    "turn": Q(later("Turn back"), r"\Delta\psi", DEGREES),
    "back": Q(later("Rotation with backtracking"), r"\psi_{b}", DEGREES),
    "normal": Q(later("Beam"), "B(n)", W),
    "flat": Q(later("Beam on the horizontal"), "B(0)", W),
    "axis": Q(later("Beam on the north-south tracker"), "B_{ns}", W),
    "fixed": Q(later("Fixed generator"), "G_{fixed}", KWH),
    "one": Q(later("North-south axis"), "G_{ns}", KWH),
    "two": Q(later("Two axes"), "G_{2x}", KWH),
    "gain_one": Q(later("Gain of the north-south axis"), r"\Delta_{ns}", PERCENT),
    "gain_two": Q(later("Gain of two axes"), r"\Delta_{2x}", PERCENT),
    "ratio_gain_one": Q(later("North-south axis over fixed"), "q_{ns}"),
    "ratio_gain_two": Q(later("Two axes over fixed"), "q_{2x}"),
    "ratio_per_module": Q(later("Tight over wide, by module"), "q_{module}"),
    "ratio_per_land": Q(later("Tight over wide, by land"), "q_{land}"),
    "land_wide": Q(later("On each m² of land, wide layout"), "E_1", KWH),
    "land_tight": Q(later("On each m² of land, tight layout"), "E_2", KWH),
    "claim": Q(later("Claim"), r"\Delta", PERCENT),
    "wide": Q(later("Wide layout"), "GCR_1"),
    "tight": Q(later("Tight layout"), "GCR_2"),
    "G_wide": Q(later("Effective irradiation, wide layout"), "G_1", KWH),
    "G_tight": Q(later("Effective irradiation, tight layout"), "G_2", KWH),
    "per_module": Q(later("Change for each m² of module"), r"\Delta_{module}", PERCENT),
    "per_land": Q(later("Change for each m² of land"), r"\Delta_{land}", PERCENT),
}


def _ideal_rotation(s: Sheet) -> geometry.Sun:
    day_steps.declination(s)
    sun = irradiance_steps.sun_vector(s)
    s.step("ideal", r"\arctan\frac{<s_w>}{<cos_z>}", NorthSouthAxis().rotation(sun))
    return sun


define(
    "5.1",
    later("How far does it turn?"),
    "warm-up",
    later(
        "Find the rotation of a north-south tracker at <site> (<latitude>), <hour_angle> on <day>. "
        "It has no limit and no neighbours."
    ),
    hint=later(
        "Only the westward and the upward parts of the sun vector matter. East is negative."
    ),
    data=lambda: {**place("Linares"), "day": 135, "hour_angle": -45},
    vary=any_instant,
    answers=("ideal",),
    quantities=_QUANTITIES,
)(_ideal_rotation)


@define(
    "5.2",
    later("One beam, three planes"),
    "practice",
    later(
        "At <site> (<latitude>), <hour_angle> on <day>, suppose that a two-axis tracker receives a "
        "beam of <normal>. Find the beam on the horizontal, and on a north-south tracker."
    ),
    hint=later(
        r"On two axes $\cos\theta_s = 1$, so the datum is $B(n)$. The other tracker misses only "
        "$s_e$."
    ),
    data=lambda: {**place("Sydney"), "day": 161, "hour_angle": 45, "normal": 700},
    vary=lambda draw: any_instant(draw) | {"normal": draw.between(450, 750, 10)},
    answers=("flat", "axis"),
    quantities=_QUANTITIES,
)
def _three_planes(s: Sheet) -> None:
    day_steps.declination(s)
    sun, normal = irradiance_steps.sun_vector(s), s["normal"]
    s.step("flat", r"<normal>\cdot <cos_z>", normal * sun.up)
    cosine = geometry.cos_incidence(sun, *NorthSouthAxis().orientation(sun))
    s.step("cos_s", r"\sqrt{<s_w>^2 + (<cos_z>)^2}", cosine)
    s.step("axis", r"<normal>\cdot <cos_s>", normal * s["cos_s"], no_projection=normal)


@define(
    "5.3",
    later("Turning back"),
    "practice",
    later(
        "Rows of north-south trackers have a ground cover of <cover>. Late in the afternoon, "
        "facing the sun would need a rotation of <ideal>. Find the rotation that just avoids all "
        "shade."
    ),
    hint=later(
        r"Shade begins once $\cos\psi_{ns}$ falls below the ground cover. Then turn back towards "
        "flat."
    ),
    conclusion=later("The tracker stays turned towards the sun's side, but by less."),
    data={"cover": 0.4, "ideal": 75},
    vary=lambda draw: {"cover": draw.between(0.35, 0.55, 0.05), "ideal": draw.between(72, 84)},
    wider=Wider(
        lambda draw: {"cover": draw.between(0.35, 0.55, 0.01), "ideal": draw.between(72, 84)}
    ),
    answers=("back",),
    quantities=_QUANTITIES,
)
def _backtrack(s: Sheet) -> None:
    cosine = s.step("cosine", r"\cos(<ideal>)", cos(s["ideal"]))
    s.step("turn", r"\arccos\frac{<cosine>}{<cover>}", _backtracking_turn(cosine, s["cover"]))
    s.step("back", "<ideal> - <turn>", s["ideal"] - s["turn"])


def _yearly_totals(name: str, digits: int = 0) -> Data:
    site = data.site(name)
    years = cases.typologies(site.latitude, site.monthly_means)
    totals = (round(float(year.yearly_kwh.effective.total), digits) for year in years)
    return place(name) | dict(zip(("fixed", "one", "two"), totals, strict=True))


def _gain(s: Sheet, key: str, new: str, old: str) -> None:
    ratio = s.step(f"ratio_{key}", rf"\frac{{<{new}>}}{{<{old}>}}", s[new] / s[old])
    change, equation = 100 * (ratio - 1), rf"100\,(<ratio_{key}> - 1)"
    s.step(key, equation, change, wrong_reference=100 * (1 - 1 / ratio), change_sign=-change)


def _any_totals(draw: Draw) -> Data:
    fixed = draw.between(1400, 2200)
    one = round(fixed * draw.between(1.18, 1.32, 0.005))
    two = round(one * draw.between(1.11, 1.18, 0.005))
    return {"site": INVENTED_SITE, "fixed": fixed, "one": one, "two": two}


@define(
    "5.4",
    later("What does tracking gain?"),
    "warm-up",
    later(
        "At <site>, the yearly effective irradiation is <fixed> on a fixed generator, <one> on a "
        "north-south tracker and <two> on two axes. Find each tracker's gain over the fixed "
        "generator."
    ),
    hint=later("A gain is measured against the option that you would otherwise have built."),
    data=lambda: _yearly_totals("Zaragoza"),
    vary=lambda draw: _yearly_totals(draw.site()),
    wider=Wider(_any_totals),
    answers=("gain_one", "gain_two"),
    quantities=_QUANTITIES,
)
def _gains(s: Sheet) -> None:
    _gain(s, "gain_one", "one", "fixed")
    _gain(s, "gain_two", "two", "fixed")


@define(
    "5.5",
    later("A seller's claim"),
    "plausible?",
    later(
        "A seller says that north-south trackers at <site> (<latitude>) collect <claim> more than "
        "a fixed generator at its optimal tilt. Find the gain of an ideal tracker there, with the "
        "explorer of monthly totals. Is the claim plausible?"
    ),
    hint=later("An ideal tracker has no limit and no neighbours, so a real one cannot do better."),
    conclusion=later(
        "No. An ideal tracker gains <gain_one> here, and real rows gain less. The seller may be "
        "quoting a sunnier place, or comparing with a horizontal plane."
    ),
    data=lambda: {**place("Toulouse"), "claim": 35},
    vary=lambda draw: (
        place(draw.pick(("Lyngby", "Sand Point", "Trento", "Sydney", "Greensboro")))
        | {"claim": draw.between(35, 45, 5)}
    ),
    wider=Wider(lambda draw: place(draw.site()) | {"claim": draw.between(42, 55)}),
    answers=("gain_one",),
    quantities=_QUANTITIES,
    needs_computer=True,
)
def _claim(s: Sheet) -> None:
    totals = _yearly_totals(s["site"], digits=2)
    for key in ("fixed", "one"):
        s.step(key, "", totals[key], say("The yearly effective irradiation, from the full chain."))
    _gain(s, "gain_one", "one", "fixed")


def _two_layouts(name: str, wide: float, tight: float) -> Data:
    site = data.site(name)
    years = (
        simulate(
            latitude=site.latitude,
            irradiation=site,
            mount=_by_hand(NorthSouthAxis(60, cover)),
            method="course",
        )
        for cover in (wide, tight)
    )
    first, second = (round(float(year.yearly_kwh.effective.total)) for year in years)
    return {"site": name, "wide": wide, "tight": tight, "G_wide": first, "G_tight": second}


@define(
    "5.6",
    later("Modules or land?"),
    "design",
    later(
        "Backtracking rows at <site> receive <G_wide> of effective irradiation a year at a ground "
        "cover of <wide>, and <G_tight> at <tight>. Find the change, on going to the tighter "
        "layout, in the energy for each m² of module and for each m² of land. Which layout would "
        "you build?"
    ),
    hint=later("A square metre of land holds $GCR$ square metres of module."),
    conclusion=later(
        "Tight rows lose a little on each module and gain much on each hectare. Build tight where "
        "land or the site's size is the limit, and wide where modules are the main cost."
    ),
    data=lambda: _two_layouts("Seville", 0.3, 0.5),
    vary=lambda draw: _two_layouts(draw.site(), draw.pick((0.25, 0.3)), draw.pick((0.5, 0.6))),
    wider=Wider(
        lambda draw: _two_layouts(
            draw.site(), draw.between(0.25, 0.33, 0.01), draw.between(0.45, 0.6, 0.01)
        )
    ),
    answers=("per_module", "per_land"),
    quantities=_QUANTITIES,
)
def _land(s: Sheet) -> None:
    _gain(s, "per_module", "G_tight", "G_wide")
    for layout in ("wide", "tight"):
        s.step(f"land_{layout}", rf"<{layout}>\cdot <G_{layout}>", s[layout] * s[f"G_{layout}"])
    _gain(s, "per_land", "land_tight", "land_wide")


@define(
    "5.7",
    later("Two more trackers"),
    "practice",
    later(
        "At <site> (<latitude>), <hour_angle> on <day>, find the angle of incidence on an azimuth "
        "tracker that is tilted <tilt>, and on a row with an east-west axis."
    ),
    hint=later(
        r"The first is off by the difference between $\theta_{zs}$ and its tilt. The second misses "
        "only $s_w$."
    ),
    data=lambda: {**place("Tudela"), "day": 74, "hour_angle": 45, "tilt": 35},
    vary=lambda draw: (
        place(draw.pick(("Seville", "Linares", "Aranjuez", "Tudela", "Toulouse")))
        | {"day": draw.between(40, 100), "hour_angle": draw.pick((-60, -45, 45, 60))}
        | {"tilt": draw.between(25, 40, 5)}
    ),
    answers=("theta_az", "theta_ew"),
    quantities={
        "zenith": Q(later("Zenith angle"), r"\theta_{zs}", DEGREES),
        "theta_az": Q(later("Incidence on the azimuth tracker"), r"\theta_{s,az}", DEGREES),
        "cos_s": Q(later("Cosine of the incidence on the east-west row"), r"\cos\theta_{s,ew}"),
        "theta_ew": Q(later("Incidence on the east-west row"), r"\theta_{s,ew}", DEGREES),
    },
)
def _more_trackers(s: Sheet) -> None:
    day_steps.declination(s)
    sun = irradiance_steps.sun_vector(s)
    zenith = s.step("zenith", r"\arccos(<cos_z>)", sun.zenith, altitude=sun.altitude)
    s.step("theta_az", "|<zenith> - <tilt>|", abs(zenith - s["tilt"]))
    east_west, north_south = (
        geometry.cos_incidence(sun, *mount.orientation(sun))
        for mount in (EastWestAxis(), NorthSouthAxis())
    )
    s.step("cos_s", r"\sqrt{1 - <s_w>^2}", east_west, other_axis=north_south)
    geometry_steps.angle(s, "theta_ew")
