"""Exercises of "A real field"."""

from solarlib._base.language import later
from solarlib._chapters.fields import steps
from solarlib._parsing.units import KWH, PERCENT
from solarlib._teaching.exercises.definition import define
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib.transposition import beam


@define(
    "F.1",
    later("The beam in close rows"),
    "warm-up",
    later(
        r"Rows have a ground cover of <cover>. At one moment $\cos\theta_{zs}$ = <cos_z> and "
        r"$\cos\theta_s$ = <cos_s>, and the beam on the horizontal is <B0>. Find the share of a "
        "row that is in the sun, and the mean beam on it."
    ),
    hint=later("The beam of (4.6) falls only on the share that (F.3) leaves."),
    data={"cover": 0.7, "cos_z": 0.3, "cos_s": 0.66, "B0": 180},
    vary=lambda draw: {
        "cover": draw.between(0.65, 0.85, 0.05),
        "cos_z": draw.between(0.24, 0.32, 0.01),
        "cos_s": draw.between(0.58, 0.7, 0.01),
        "B0": draw.between(110, 200, 5),
    },
    answers=("lit_row", "B"),
    quantities=steps.QUANTITIES,
)
def _beam_in_rows(s: Sheet) -> None:
    steps.lit_row(s)
    alone = beam(s["B0"], s["cos_s"], s["cos_z"])
    equation = r"<B0>\cdot\frac{<cos_s>}{<cos_z>}\cdot <lit_row>"
    s.step("B", equation, alone * s["lit_row"], lone_row=alone)


@define(
    "F.2",
    later("The sky between rows"),
    "practice",
    later(
        "Rows are tilted <tilt>, with a ground cover of <cover>. Find the view factor to the sky "
        "from their front, and from the ground."
    ),
    hint=later("Take $W = 1$, and find both strings first."),
    data={"tilt": 35, "cover": 0.65},
    vary=lambda draw: {"tilt": draw.between(25, 60), "cover": draw.between(0.55, 0.85, 0.01)},
    answers=("Fs", "Fgs"),
    quantities=steps.QUANTITIES,
)
def _sky_between_rows(s: Sheet) -> None:
    steps.views(s)


@define(
    "F.3",
    later("Light on the rear"),
    "practice",
    later(
        r"The sun is in front of some rows, with $S(0)$ = <direct> and $I(0)$ = <iso>. The ground "
        r"has $f_g$ = <lit_ground>, $F_{gs}$ = <Fgs> and $\rho$ = <albedo>. The front has $F_s$ = "
        "<Fs> and $F_g$ = <Fg>, and gets <front>. Find the irradiance on the rear, and the gain "
        "with a bifaciality factor of <factor>."
    ),
    hint=later("Find the irradiance on the ground first. The rear swaps the front's two views."),
    data={
        "direct": 600, "iso": 110, "lit_ground": 0.5, "Fgs": 0.62, "albedo": 0.35, "Fs": 0.9,
        "Fg": 0.05, "front": 860, "factor": 0.75,
    },
    vary=lambda draw: {
        "direct": (direct := draw.between(450, 700, 10)),
        "iso": (iso := draw.between(80, 160, 5)),
        "lit_ground": 0.5, "Fgs": 0.62, "Fs": 0.9, "Fg": 0.05,
        "albedo": draw.between(0.2, 0.6, 0.05),
        "front": round(1.25 * direct + iso, -1),
        "factor": draw.between(0.65, 0.85, 0.05),
    },
    answers=("rear", "gain"),
    quantities=steps.QUANTITIES,
)  # fmt: skip
def _light_on_the_rear(s: Sheet) -> None:
    steps.ground(s)
    steps.rear(s)


@define(
    "F.4",
    later("A P90 for the bank"),
    "practice",
    later(
        "A field should get <mean> a year. One year's weather varies by <weather>. The data are "
        "good to <of_data>, and the model to <of_model>. A loan runs for <years> years. Find the "
        "combined uncertainty of their mean, and its P90."
    ),
    hint=later("Divide only the weather's part by the square root of the years."),
    data={"mean": 1900, "weather": 5, "of_data": 4, "of_model": 2.5, "years": 15},
    vary=lambda draw: {
        "mean": draw.between(1200, 2400, 50),
        "weather": draw.between(4, 7, 0.5),
        "of_data": draw.between(2, 5, 0.5),
        "of_model": draw.between(2, 4, 0.5),
        "years": draw.pick((12, 15, 20)),
    },
    answers=("u", "P90"),
    quantities=steps.QUANTITIES,
)
def _for_the_bank(s: Sheet) -> None:
    steps.p90(s)


@define(
    "F.5",
    later("Two layouts for a flat roof"),
    "design",
    later(
        "On a flat roof, rows that face the equator get <G_rows> a year, at a ground cover of "
        "<cover>. East-west tents get <G_tents>, and fit <tents> m² of module on each m² of roof. "
        "Find the change, on going to tents, in the light for each m² of module and for each m² of "
        "roof. Which would you build?"
    ),
    hint=later("Multiply each layout's light by the module that it fits on a square metre."),
    conclusion=later(
        "Each module gets less in a tent, but the roof gets much more. Build tents if the roof is "
        "the limit, and rows if the modules are."
    ),
    data={"G_rows": 1480, "cover": 0.55, "G_tents": 1310, "tents": 0.85},
    vary=lambda draw: {
        "G_rows": (rows := draw.between(1100, 1900, 10)),
        "cover": draw.between(0.45, 0.6, 0.05),
        "G_tents": round(rows * draw.between(0.85, 0.9, 0.01), -1),
        "tents": draw.between(0.85, 0.95, 0.05),
    },
    answers=("per_module", "per_roof"),
    quantities=steps.QUANTITIES
    | {
        "G_rows": Q(later("Effective, in rows"), "G_1", KWH),
        "G_tents": Q(later("Effective, in tents"), "G_2", KWH),
        "tents": Q(later("Ground cover of the tents"), "GCR_2"),
        "roof_rows": Q(later("For each m² of roof, in rows"), "E_1", KWH),
        "roof_tents": Q(later("For each m² of roof, in tents"), "E_2", KWH),
        "per_module": Q(later("Change for each m² of module"), r"\Delta_m", PERCENT),
        "per_roof": Q(later("Change for each m² of roof"), r"\Delta_r", PERCENT),
    },
)
def _two_layouts(s: Sheet) -> None:
    def change(key: str, new: str, old: str) -> None:
        value = 100 * (s[new] / s[old] - 1)
        equation = rf"100\cdot\frac{{<{new}> - <{old}>}}{{<{old}>}}"
        rough = [100 * float(f"{s[new] / s[old]:.3g}") - 100]  # from a ratio of three figures
        s.step(key, equation, value, rough=rough, change_sign=-value, percent=value / 100)

    change("per_module", "G_tents", "G_rows")
    s.step("roof_rows", r"<cover>\cdot <G_rows>", s["cover"] * s["G_rows"])
    s.step("roof_tents", r"<tents>\cdot <G_tents>", s["tents"] * s["G_tents"])
    change("per_roof", "roof_tents", "roof_rows")
