"""Exercises of "A year, hour by hour"."""

import math

from solarlib import data, transposition
from solarlib._base.calendar import MONTH_LENGTHS, MONTH_NAMES
from solarlib._base.language import later, say
from solarlib._base.maths import arccos
from solarlib._parsing.units import KWH, WH, W
from solarlib._projects.hourly.tables import HourlyTables, hourly_tables
from solarlib._teaching.exercises import irradiance_steps
from solarlib._teaching.exercises.definition import Data, Wider, define, discuss
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib.mounts import Fixed, Mount, NorthSouthAxis

_QUANTITIES = {
    "morning": Q(later("Morning"), "G_h", W),
    "noon": Q(later("At noon"), "G_{12}", W),
    "half": Q(later("Sum of the morning"), "S", WH),
    "length": Q(later("Days in the month"), "N_m"),
    "Gdm": Q(later("Daily irradiation"), "G_{d,m}", WH),
    "Gm": Q(later("Irradiation in the month"), "G_m", KWH),
    "factor": Q(later("Ratio of the cosines"), "q"),
    "edge": Q(later("Irradiance near sunrise"), "G_e", W),
    "hours": Q(later("Length of the day"), "T_d", "h"),
    "count": Q(later("Hours that the table counts"), "N", "h"),
    "error": Q(later("Table minus true irradiation"), r"\Delta G_d", WH),
}
_SUNNY = ("Seville", "Linares", "Manacor", "Aranjuez", "Zaragoza", "Tudela")


def _tables(name: str, mount: Mount) -> HourlyTables:
    site = data.site(name)
    return hourly_tables(latitude=site.latitude, irradiation=site, mount=mount)


def _row(site: str, month: int, tilt: int = 30) -> Data:
    *morning, noon = (round(value) for value in _tables(site, Fixed(tilt))["G"][month, :13])
    return {
        "site": site, "month": MONTH_NAMES[month], "length": int(MONTH_LENGTHS[month]),
        "morning": tuple(filter(None, morning)), "noon": noon,
    }  # fmt: skip


@define(
    "B.1",
    later("From a row to a month"),
    "warm-up",
    later(
        "A plane at <site> faces south. In <month>, which has <length> days, the sunlit hours "
        "before noon in its table of $G$ hold <morning>, and noon holds <noon>. Find the mean "
        "day's irradiation, and the month's."
    ),
    hint=later("The afternoon mirrors the morning, but noon comes only once."),
    data=lambda: _row("Zaragoza", 9),
    vary=lambda draw: _row(draw.pick(_SUNNY), draw.pick((0, 1, 2, 9, 10, 11))),
    wider=Wider(
        lambda draw: _row(
            draw.pick(_SUNNY), draw.pick((0, 1, 2, 9, 10, 11)), draw.between(20, 50, 5)
        )
    ),
    answers=("Gdm", "Gm"),
    quantities=_QUANTITIES,
)
def _month(s: Sheet) -> None:
    terms = " + ".join(map(str, s["morning"]))
    half = s.step("half", terms, sum(s["morning"]), say("Each value stands for one hour."))
    daily = s.step("Gdm", r"2\cdot <half> + <noon>\cdot 1\ \mathrm{h}", 2 * half + s["noon"])
    s.step("Gm", r"\frac{<length>\cdot <Gdm>}{1000}", s["length"] * daily / 1000)


def _cell(site: str, month: int, hour: int) -> Data:
    tables = _tables(site, NorthSouthAxis())
    irradiances = {key: round(tables[key][month, hour]) for key in ("G0", "D0", "B00")}
    cosines = {key: round(float(tables[key][month, hour]), 3) for key in ("cos_z", "cos_s")}
    return {"site": site, "month": MONTH_NAMES[month], "albedo": 0.2, **irradiances, **cosines}


@define(
    "B.2",
    later("One cell of a tracker"),
    "practice",
    later(
        "For one morning hour of <month> at <site>, your tables hold $G(0)$ = <G0>, $D(0)$ = "
        r"<D0>, $B_0(0)$ = <B00> and $\cos\theta_{zs}$ = <cos_z>. On a north-south axis, "
        r"$\cos\theta_s$ = <cos_s>. Find the tracker's tilt, and $B$, $D$ and $G$ on it, with "
        r"$\rho$ = <albedo>."
    ),
    hint=later(
        r"On this tracker, $\cos\beta = \cos\theta_{zs}/\cos\theta_s$. From there on it is a plane "
        "like any other."
    ),
    data=lambda: _cell("Linares", 2, 9),
    vary=lambda draw: _cell(draw.pick(_SUNNY), draw.pick((1, 2, 8, 9)), draw.pick((9, 10))),
    wider=Wider(lambda draw: _cell(draw.pick(_SUNNY), draw.between(0, 11), draw.pick((9, 10)))),
    answers=("tilt", "B", "D", "G"),
    quantities=_QUANTITIES,
)
def _tracker_cell(s: Sheet) -> None:
    cosines, diffuse = (s["cos_s"], s["cos_z"]), s["D0"]
    tilt = s.step("tilt", r"\arccos\frac{<cos_z>}{<cos_s>}", arccos(s["cos_z"] / s["cos_s"]))
    factor = s.step("factor", r"\frac{<cos_s>}{<cos_z>}", transposition.beam_ratio(*cosines))
    flat = s.step("B0", "<G0> - <D0>", s["G0"] - diffuse)
    beam = s.step("B", r"<B0>\cdot <factor>", flat * factor)
    index = transposition.anisotropy_index(flat, s["B00"])
    k1 = s.step("k1", r"\frac{<B0>}{<B00>}", index, tilted_k1=beam / s["B00"])
    s.step(
        "DI", r"<D0>\,(1 - <k1>)\,\frac{1 + \cos<tilt>}{2}",
        transposition.isotropic(diffuse, tilt, k1), no_k1=transposition.isotropic(diffuse, tilt),
    )  # fmt: skip
    s.step("DC", r"<D0>\cdot <k1>\cdot <factor>", diffuse * k1 * factor)
    from_sky = beam + s.step("D", "<DI> + <DC>", s["DI"] + s["DC"])
    irradiance_steps.albedo(s)
    s.step("G", "<B> + <D> + <R>", from_sky + s["R"])


@define(
    "B.3",
    later("The hours at the edge"),
    "practice",
    later(
        r"On a mean day, $\omega_s$ = <ws>. Near sunrise and sunset a tracker receives about "
        "<edge>. Find the length of the day, and how many hours a table on the hour counts. Then "
        "estimate the table's daily irradiation minus the true one."
    ),
    hint=later(
        r"A column counts for a whole hour if $|\omega| < |\omega_s|$, and otherwise for nothing."
    ),
    conclusion=later(
        "The sunrise alone decides the sign. A fixed plane gets little light at those hours, so "
        "the same miscount costs it far less."
    ),
    data={"ws": -87, "edge": 400},
    vary=lambda draw: {
        "ws": draw.pick((-72, -73, -77, -78, -87, -88, -92, -93, -102, -103, -107, -108)),
        "edge": draw.between(250, 450, 10),
    },
    answers=("hours", "count", "error"),
    quantities=_QUANTITIES,
)
def _edge(s: Sheet) -> None:
    half = abs(s["ws"]) / 15
    hours = s.step("hours", r"\frac{2\,|<ws>|}{15^\circ}", 2 * half, half_day=half)
    equation = r"2\left\lfloor\frac{|<ws>|}{15^\circ}\right\rfloor + 1"
    note = say("Noon, and the whole hours on each side of it.")
    count = s.step("count", equation, 2 * math.floor(half) + 1, note)
    error = (count - hours) * s["edge"]
    s.step("error", r"(<count> - <hours>)\cdot <edge>", error, difference_sign=-error)


discuss(
    "B.4",
    later("Right sums, wrong table"),
    "plausible?",
    later(
        "A friend's monthly sums agree with yours, for all three mounts. Yet every row of their "
        "table of $G(0)$ peaks at 11 h. What did they do, why do the sums hide it, and when would "
        "it matter?"
    ),
    hint=later("Which hour angle does the column headed 11 h hold?"),
    conclusion=later(
        r"Their hours are shifted by one: they took $\omega = 15^\circ\,(h - 11)$. Each row still "
        "holds the same 24 values, so its sum is the same. It matters once the table is set "
        "against anything else that goes by the hour, such as a load or a tariff. Check tables, "
        "and not only totals."
    ),
)
