"""Worked examples of "A real field"."""

from solarlib._base.language import later
from solarlib._chapters.fields import steps
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin

# One field runs through the page: on a winter morning, and at a spring noon.
_FIELD = {"cover": 0.5, "tilt": 35, "albedo": 0.25, "factor": 0.7}
_NOON = _FIELD | {"cos_z": 0.8, "cos_s": 0.99, "direct": 680, "iso": 90}
_OTHER_NOON = {
    "cover": 0.4, "tilt": 25, "albedo": 0.3, "factor": 0.8, "cos_z": 0.7, "cos_s": 0.94,
    "direct": 540, "iso": 120,
}  # fmt: skip


def _both_faces(s: Sheet) -> None:
    steps.front(s)
    steps.rear(s)


EXAMPLES = (
    Example(
        "F.1",
        later("The shadow of a row"),
        later(
            r"Rows have a ground cover of <cover>. On a winter morning, $\cos\theta_{zs}$ = "
            "<cos_z> "
            r"and $\cos\theta_s$ = <cos_s>. What share of a row is in the sun, and of the ground?"
        ),
        plan=later("Find the shadow with (F.2), and then the two shares with (F.3)."),
        check=later(
            "The shadow is longer than the pitch. So it covers all the ground, and climbs the next "
            "row."
        ),
        solve=steps.lit_shares,
        data=_FIELD | {"cos_z": 0.2, "cos_s": 0.52},
        results=("lit_row", "lit_ground"),
        quantities=steps.QUANTITIES,
        twin=Twin({"cover": 0.6, "cos_z": 0.45, "cos_s": 0.63}, worked=2),
    ),
    Example(
        "F.2",
        later("Three view factors"),
        later(
            "Rows are tilted <tilt>, with a ground cover of <cover>. Find the views from their "
            "front to the sky and to the ground, and from the ground to the sky."
        ),
        plan=later(
            "Take the width as the unit of length, so $W = 1$. Find the strings with (F.5), and "
            "put them in (F.6) and (F.7). Keep four figures, since the terms nearly cancel."
        ),
        check=later(
            "A lone row at 35° would see 0.910 of the sky and 0.090 of the ground. Both views are "
            "smaller here, and the rest is the back of the next row."
        ),
        solve=steps.views,
        data=_FIELD,
        results=("Fs", "Fg", "Fgs"),
        quantities=steps.QUANTITIES,
        twin=Twin({"cover": 0.8, "tilt": 40}, worked=3),
    ),
    Example(
        "F.3",
        later("The front of a row"),
        later(
            r"At noon, $S(0)$ = <direct>, $I(0)$ = <iso>, $\cos\theta_{zs}$ = <cos_z> and "
            r"$\cos\theta_s$ = <cos_s>. The rows have $GCR$ = <cover>, $F_s$ = <Fs>, $F_g$ = <Fg> "
            r"and $F_{gs}$ = <Fgs>, and the ground has $\rho$ = <albedo>. Find the irradiance on "
            "the ground and on the front."
        ),
        plan=later(
            "These are the rows of example F.2. Find what is in the sun, and then use (F.8) and "
            "(F.9)."
        ),
        check=later(
            "The ground gets less than half of the 770 W/m² of an open site. The front hardly "
            "notices, because at noon its beam is whole."
        ),
        solve=steps.front,
        data=_NOON,
        steps=("x", "lit_row", "lit_ground", "Gg", "S", "front"),
        results=("Gg", "front"),
        quantities=steps.QUANTITIES,
        twin=Twin(_OTHER_NOON, worked=3),
    ),
    Example(
        "F.4",
        later("The rear of a row"),
        later(
            r"The front of a row gets <front> and the ground <Gg>, with $\rho$ = <albedo> and "
            "$I(0)$ = <iso>. The front has $F_s$ = <Fs> and $F_g$ = <Fg>, and faces the sun. Find "
            "the irradiance on the rear, and the gain with a bifaciality factor of <factor>."
        ),
        plan=later("This is the noon of example F.3. Use (F.10) and (F.11)."),
        check=later(
            "The rear gets less than a tenth of what the front does, and nearly all of it comes "
            "from the ground."
        ),
        solve=_both_faces,
        data=_NOON,
        steps=("rear", "gain"),
        results=("rear", "gain"),
        quantities=steps.QUANTITIES,
        twin=Twin(_OTHER_NOON | {"cover": 0.35, "albedo": 0.5}, worked=1),
    ),
    Example(
        "F.5",
        later("A P90 with all its errors"),
        later(
            "A field should get <mean> a year. One year's weather varies by <weather>. The data "
            "are good to <of_data>, and the model to <of_model>. Find the P90 of the mean of "
            "<years> years."
        ),
        plan=later("Only the weather averages out. Combine the three with (F.12)."),
        check=later(
            "With the weather alone, the P90 would be 1 % below the mean. The two errors that do "
            "not average out take it to 6 %."
        ),
        solve=steps.p90,
        data={"mean": 2200, "weather": 4, "of_data": 3.5, "of_model": 3, "years": 25},
        results=("u", "P90"),
        quantities=steps.QUANTITIES,
        twin=Twin({"mean": 1250, "weather": 6, "of_data": 5, "of_model": 2, "years": 10}, worked=0),
    ),
)
