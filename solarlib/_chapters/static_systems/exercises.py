"""Exercises of chapter 6."""

from solarlib import data, extraterrestrial, horizon, optimum
from solarlib._base.language import later, say
from solarlib._chapters.shared.givens import INVENTED_SITE, any_climate, place, place_in_year
from solarlib._parsing.units import DEGREES, KWH, PERCENT, WH, W
from solarlib._teaching.exercises import geometry_steps, shade_steps, year_steps
from solarlib._teaching.exercises.definition import Data, Draw, Wider, define
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib.mounts import Fixed
from solarlib.simulation import simulate

_STATEMENT = later(
    "A site at <latitude> has a yearly mean of $G_{d,a}(0)$ = <yearly_mean>. A generator with "
    "medium dirt is tilted <tilt> and faces <azimuth>. Find its yearly effective irradiation."
)


def _any_climate(draw: Draw) -> Data:
    latitude = draw.between(20, 50) * draw.pick((1, 1, -1))
    mean = draw.between(0.42, 0.62, 0.01) * extraterrestrial.yearly_mean(latitude)
    return {
        "latitude": latitude,
        "yearly_mean": round(float(mean), -1),
        "tilt": draw.between(10, 60, 5),
    }


def _any_azimuth(draw: Draw) -> Data:
    return {"azimuth": draw.between(15, 60, 5) * draw.pick((1, -1))}


define(
    "6.1",
    later("A year on a generator that faces the equator"),
    "practice",
    _STATEMENT,
    hint=later(
        r"Go from the horizontal to the optimal plane first. With $\alpha = 0$, only the last "
        "column of the $g$ table remains."
    ),
    data={"latitude": 30, "yearly_mean": 5250, "tilt": 20, "azimuth": 0},
    vary=_any_climate,
    answers=("Gefa",),
    course=4,
)(year_steps.shortcut)

define(
    "6.2",
    later("A year on a generator that is turned aside"),
    "practice",
    _STATEMENT,
    hint=later(
        r"Each row of the table gives one $g_i$. Only $|\alpha|$ enters, so east and west are "
        "alike."
    ),
    conclusion=later("Before you trust a result like this, test its data as in exercise 6.3."),
    data={"latitude": 50, "yearly_mean": 5250, "tilt": 40, "azimuth": 20},
    vary=lambda draw: _any_climate(draw) | _any_azimuth(draw),
    answers=("Gefa",),
    course=5,
)(year_steps.shortcut)


def _climate(latitude: int, mean: float) -> Data:
    limit = round(float(extraterrestrial.yearly_mean(latitude)))
    return {"latitude": latitude, "yearly_mean": mean, "limit": limit}


def _real_or_impossible(draw: Draw) -> Data:
    climate = any_climate(draw, draw.pick(((0.4, 0.6), (0.77, 0.86))))
    return _climate(round(climate["latitude"]), climate["yearly_mean"])


@define(
    "6.3",
    later("Does that climate exist?"),
    "plausible?",
    later(
        "An exercise gives $G_{d,a}(0)$ = <yearly_mean> at <latitude>, where the yearly mean of "
        "$B_{0d}(0)$ is <limit>. Find the yearly clearness index. Does such a place exist?"
    ),
    hint=later("Compare it with the table of sites in chapter 5, and with a single cloudless day."),
    conclusion=lambda s: (
        say(
            "No. <KT> is the clearness of a cloudless day, kept up for a whole year. The clearest "
            "of our sites reach about 0.6. The arithmetic of such an exercise is still valid."
        )
        if s["KT"] > 0.72
        else say("It may well. Our sites run from about 0.4 to 0.6, and deserts are clearer still.")
    ),
    data=lambda: _climate(50, 5250),
    vary=lambda draw: _climate(
        *draw.pick(
            (
                (55, 4900),
                (52, 5100),
                (48, 5600),
                (45, 3700),
                (38, 4700),
                (30, 5250),
                (53, 2800),
                (58, 4700),
            )
        )
    ),
    wider=Wider(_real_or_impossible),
    answers=("KT",),
    quantities={
        "limit": Q(later("Limit"), "B_{0d,a}(0)", WH),
        "KT": Q(later("Yearly clearness index"), "K_{Ta}"),
    },
)
def _climate_check(s: Sheet) -> None:
    value = extraterrestrial.clearness_index(s["yearly_mean"], s["limit"])
    s.step("KT", r"\frac{<yearly_mean>}{<limit>}", value, inverted=1 / value)


define(
    "6.4",
    later("The optimal plane"),
    "warm-up",
    later(
        "<site> (<latitude>) has $G_{d,a}(0)$ = <yearly_mean>. Find the optimal tilt, and the mean "
        "daily irradiation on that plane."
    ),
    hint=later(
        "The formula takes the size of the latitude. The tilted plane must get more than the flat "
        "one."
    ),
    data=lambda: place_in_year("Sydney"),
    vary=lambda draw: place_in_year(draw.site()),
    wider=Wider(any_climate),
    answers=("beta_opt", "Gopt"),
)(year_steps.optimal_plane)


@define(
    "6.5",
    later("Low on a flat roof"),
    "design",
    later(
        "To keep the wind load down on a flat roof at <site> (<latitude>), you would tilt the "
        "modules only <tilt>, facing the equator. What percentage of the incident irradiation do "
        "you give up?"
    ),
    hint=later(r"Use the parabola in $\beta - \beta_{opt}$. The site's irradiation cancels out."),
    conclusion=later(
        "Low rows also cast short shadows, so more of them fit. That often repays the loss."
    ),
    data=lambda: {**place("Aranjuez"), "tilt": 10},
    vary=lambda draw: place(draw.pick(data.sites()[2:]).key) | {"tilt": draw.between(5, 15)},
    answers=("loss",),
    quantities={"loss": Q(later("Loss"), "L", PERCENT)},
)
def _low_tilt(s: Sheet) -> None:
    year_steps.optimal_tilt(s)
    offset = year_steps.tilt_offset(s)
    equation = (
        r"-100\,[4.46\cdot 10^{-4}\cdot <offset:bare> ¶ - 1.19\cdot 10^{-4}\cdot <offset:bare>^2]"
    )
    loss = 100 * (1 - optimum.tilt_ratio(offset, 0))
    s.step("loss", equation, loss, loss_sign=-loss)


define(
    "6.6",
    later("A façade"),
    "design",
    later(
        "An architect at <site> (<latitude>, $G_{d,a}(0)$ = <yearly_mean>) wants modules on a "
        "vertical façade that faces <azimuth>. Find their yearly effective irradiation, with "
        "medium dirt."
    ),
    hint=later(
        r"A façade has $\beta = 90^\circ$. Keep four figures in $g_1$, which a large number "
        "multiplies."
    ),
    conclusion=later(
        "The façade passes <share> of what falls on the optimal plane, against 0.9314 for modules "
        "on that plane. It can pay where the modules replace a costly cladding. For a wall the "
        "shortcut can be 10 % out or more, so confirm it with the full chain."
    ),
    data=lambda: {**place_in_year("Toulouse"), "tilt": 90, "azimuth": -45},
    vary=lambda draw: place_in_year(draw.pick(data.sites()[1:]).name) | _any_azimuth(draw),
    answers=("Gefa",),
)(year_steps.shortcut)


def _with_chain(name: str, tilt: int) -> Data:
    site = data.site(name)
    year = simulate(latitude=site.latitude, irradiation=site, mount=Fixed(tilt), method="course")
    chain = round(float(year.yearly_kwh.effective.total))
    return {**place_in_year(name), "tilt": tilt, "azimuth": 0, "chain": chain}


@define(
    "6.7",
    later("How far can you trust the shortcut?"),
    "plausible?",
    later(
        "At <site> (<latitude>, $G_{d,a}(0)$ = <yearly_mean>), the full chain gives <chain> a year "
        "for a generator that is tilted <tilt> and faces <azimuth>. Find the shortcut's value, and "
        "its error in per cent."
    ),
    hint=later("The error is the shortcut minus the chain, over the chain."),
    conclusion=later(
        "The shortcut knows the latitude but not the clouds. It promises too much from tilting "
        "where the winter is duller than is usual for the latitude."
    ),
    data=lambda: _with_chain("Lyngby", 30),
    vary=lambda draw: _with_chain(draw.pick(("De Bilt", "Lyngby")), draw.between(20, 50, 5)),
    wider=Wider(lambda draw: _with_chain(draw.pick(("De Bilt", "Lyngby")), draw.between(20, 75))),
    answers=("Gefa", "error"),
    quantities={
        "chain": Q(later("Full chain"), "G_{chain}", KWH),
        "error": Q(later("Error"), "e", PERCENT),
    },
)
def _against_chain(s: Sheet) -> None:
    year_steps.shortcut(s)
    error = 100 * (s["Gefa"] / s["chain"] - 1)
    s.step("error", r"100\left(\frac{<Gefa>}{<chain>} - 1\right)", error, difference_sign=-error)


_SPANISH_SITES = ("Seville", "Linares", "Aranjuez", "Tudela", "Zaragoza", "Manacor")


def _any_farm(draw: Draw) -> Data:
    latitude, azimuth = draw.between(36, 43.5, 0.1), draw.between(10, 40) * draw.pick((1, -1))
    return {"site": INVENTED_SITE, "latitude": latitude, "azimuth": azimuth}


@define(
    "6.8",
    later("A hut and a pump"),
    "design",
    later(
        "A farm at <site> (<latitude>) needs two generators: one for a hut that is off the grid "
        "all year, and one for a pump that irrigates in summer. Both must face <azimuth>. Choose "
        "their tilts by the rules of thumb. What yearly loss does the IDAE formula give for the "
        "hut's?"
    ),
    hint=later("The hut must get through the winter. The loss has one term for each angle."),
    conclusion=later(
        "The hut's owner gladly pays that. The loss falls in summer, when the battery is full "
        "anyway."
    ),
    data=lambda: {**place("Linares"), "azimuth": 20},
    vary=lambda draw: place(draw.pick(_SPANISH_SITES)) | {"azimuth": draw.between(10, 40, 5)},
    wider=Wider(_any_farm),
    answers=("hut", "pump", "loss"),
    quantities={
        "hut": Q(later("Tilt for the hut"), r"\beta_{hut}", DEGREES),
        "pump": Q(later("Tilt for the pump"), r"\beta_{pump}", DEGREES),
        "loss": Q(later("Loss"), "L", PERCENT),
    },
)
def _purposes(s: Sheet) -> None:
    latitude = s["latitude"]
    steep, low = optimum.stand_alone_tilt(latitude), optimum.rule_of_thumb_tilt(latitude)
    hut = s.step("hut", r"|<latitude>| + 10^\circ", steep, other_season=low)
    s.step("pump", r"|<latitude>| - 10^\circ", low, other_season=steep)
    equation = r"0.012\,(<hut:bare> - |<latitude:bare>| + 10)^2 ¶ + 0.0035\cdot <azimuth:bare>^2"
    s.step("loss", equation, optimum.idae_loss(latitude, hut, s["azimuth"]))


define(
    "6.9",
    later("How far apart?"),
    "design",
    later(
        "Rows on level ground at <site> (<latitude>) measure <length> up their slope, and are "
        "tilted <tilt>. Find the gap between them, and the land that each m² of module takes."
    ),
    hint=later("Start from the height of a row. The land includes what lies under the row itself."),
    conclusion=later("A lower tilt would lose a little on each module, and fit more rows."),
    data=lambda: {**place("Zaragoza"), "length": 2.1, "tilt": 30},
    vary=lambda draw: (
        place(draw.pick(_SPANISH_SITES))
        | {"length": draw.between(1.6, 4.4, 0.1), "tilt": draw.between(15, 35, 5)}
    ),
    answers=("gap", "land"),
)(geometry_steps.row_gap)


@define(
    "6.10",
    later("A corner on the chart"),
    "practice",
    later(
        "The front of a building is <distance> from a module, towards the equator, and rises "
        "<height> above it. It ends <x1> to the west of the module. Find the azimuth and the "
        "altitude of that corner of its roof."
    ),
    hint=later("For the altitude, take the distance along the ground to the corner itself."),
    conclusion=later("The roof is level, and yet on the chart it droops towards its corners."),
    data=lambda: {"distance": 20, "height": 12, "x1": 15},
    vary=lambda draw: {
        "distance": draw.between(12, 30),
        "height": draw.between(6, 20),
        "x1": draw.between(12, 28),
    },
    answers=("psi1", "gamma1"),
    quantities=shade_steps.QUANTITIES,
)
def _corner(s: Sheet) -> None:
    shade_steps.corner(s, 1)


@define(
    "6.11",
    later("What is left in the shade"),
    "practice",
    later(
        "With an open sky, a generator tilted <tilt> would now receive $B$ = <B>, $D^C$ = <DC>, "
        "$D^I$ = <DI> and $R$ = <R>. But the sun is behind a building, which leaves a view factor "
        "of <view> to the sky. Find the irradiance on the generator."
    ),
    hint=later("Two of the four parts come from the sun's direction."),
    conclusion=later("Shade is not darkness. The brighter the rest of the sky, the less it costs."),
    data=lambda: {"tilt": 30, "B": 480, "DC": 95, "DI": 120, "R": 8, "view": 0.81},
    vary=lambda draw: {
        "tilt": draw.between(20, 40, 5),
        "B": draw.between(300, 650, 10),
        "DC": draw.between(60, 130, 5),
        "DI": draw.between(80, 160, 5),
        "R": draw.between(5, 12),
        "view": draw.between(0.65, 0.82, 0.01),
    },
    answers=("G",),
    quantities=shade_steps.QUANTITIES
    | {"left": Q(later("Isotropic diffuse that is left"), "D^I_s", W)},
)
def _in_the_shade(s: Sheet) -> None:
    open_view = shade_steps.open_view(s)
    *_, left = horizon._shaded(s["B"], s["DC"], s["DI"], 0, s["view"] / open_view)
    s.step("left", r"<DI>\cdot\frac{<view>}{<open_view>}", left)
    total = s["left"] + s["R"]
    s.step("G", "<left> + <R>", total, hidden_diffuse=s["R"], kept_circumsolar=total + s["DC"])


@define(
    "6.12",
    later("How far may the tilt stray?"),
    "design",
    later(
        r"A study gives $\beta_{opt}$ = <beta_opt> for a site. Between which two tilts does a "
        "plane "
        "that faces the equator lose less than <loss> of the incident irradiation?"
    ),
    hint=later(
        r"Set the parabola of section 6.2 equal to that loss, and solve it for $\Delta\beta$."
    ),
    conclusion=later("The range is wide, which is why the roof's own slope will often do."),
    data={"beta_opt": 32, "loss": 3},
    vary=lambda draw: {"beta_opt": draw.between(29, 42), "loss": draw.between(1, 4, 0.25)},
    answers=("lowest", "highest"),
    quantities={
        "loss": Q(later("Loss"), "L", PERCENT),
        "middle": Q(later("Middle of the range, from the optimal tilt"), "m", DEGREES),
        "reach": Q(later("Half the range"), "r", DEGREES),
        "lowest": Q(later("Lowest tilt allowed"), r"\beta_{min}", DEGREES),
        "highest": Q(later("Highest tilt allowed"), r"\beta_{max}", DEGREES),
    },
)
def _tilts_within_a_loss(s: Sheet) -> None:
    # The parabola's coefficients, from its values a degree to each side.
    below, above = (float(optimum.tilt_ratio(offset, 0)) - 1 for offset in (-1, 1))
    linear, square = (above - below) / 2, -(above + below) / 2
    note = say(
        r"For a loss $L$, solve $1.19\cdot 10^{-4}\,\Delta\beta^2$ − "
        r"$4.46\cdot 10^{-4}\,\Delta\beta = L/100$. Its two roots are $m \pm r$."
    )
    equation = r"\frac{4.46\cdot 10^{-4}}{2\cdot 1.19\cdot 10^{-4}}"
    middle = s.step("middle", equation, linear / (2 * square), note)
    equation = r"\sqrt{<middle:bare>^2 + \frac{<loss>}{100\cdot 1.19\cdot 10^{-4}}}"
    reach, unscaled = ((middle**2 + s["loss"] / each / square) ** 0.5 for each in (100, 1))
    s.step("reach", equation, reach, percent=unscaled)
    s.step("lowest", "<beta_opt> + <middle> - <reach>", s["beta_opt"] + middle - s["reach"])
    s.step("highest", "<beta_opt> + <middle> + <reach>", s["beta_opt"] + middle + s["reach"])
