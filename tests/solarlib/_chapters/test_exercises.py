import re

import numpy as np
import pvlib
import pytest

import solarlib as sl
from solarlib._chapters import catalogue
from solarlib._teaching.exercises.slips import SLIPS
from tests.solarlib._chapters.by_hand import SOLVERS, chain, day_and_sun

EXERCISES = catalogue.exercises()

NUMERIC = [number for number, definition in EXERCISES.items() if definition.answers]
SEEDS = [None, *range(25)]


def exact(value):
    return value


def test_each_numeric_exercise_is_solved_a_second_way():
    assert set(NUMERIC) == {*SOLVERS, "5.5"}, "Add its solution to SOLVERS, in by_hand.py."


@pytest.mark.parametrize(
    "course, answers",
    [
        (1, {"B0d": 8126.4, "KT": 0.3323, "FD": 0.6246, "Dd": 1686.3, "Bd": 1013.7}),
        (2, {"rD": 0.11267, "rG": 0.11570, "G0": 312.38, "D0": 189.99}),
        (3, {"k1": 0.1337, "B": 155.25, "DI": 153.57, "DC": 32.22, "R": 4.185, "G": 345.23}),
        (4, {"beta_opt": 24.4, "Gopt": 5717.3, "Gefd": 5304.3, "Gefa": 1936.1}),
        (5, {"beta_opt": 38.2, "Gopt": 6487.0, "Gefd": 5964.7, "Gefa": 2177.1}),
    ],
)
def test_the_courses_five(course, answers):
    solution = sl.exercise(f"course-{course}").solution()
    assert {key: solution[key] for key in answers} == pytest.approx(answers, rel=0.001)


@pytest.mark.slow
@pytest.mark.parametrize("number", sorted(SOLVERS))
def test_answers_match_plain_arithmetic_and_rounded_work_passes(number):
    asked = EXERCISES[number].answers
    for seed in SEEDS:
        chosen = sl.exercise(number, seed)
        expected, solution = SOLVERS[number](chosen.data, exact), chosen.solution()
        for key in asked:
            assert solution[key] == pytest.approx(expected[key], rel=1e-4), (seed, key)
        for figures in (3, 4):

            def rounded(value, figures=figures):
                return float(f"{value:.{figures}g}")

            by_hand = SOLVERS[number](chosen.data, rounded)
            feedback = sl.check(number, seed=seed, **{key: rounded(by_hand[key]) for key in asked})
            assert feedback.solved, (seed, figures, feedback)


def test_the_sellers_claim_against_pvlib():
    """Exercise 5.5 needs a whole year: plain profiles on the mean days, through pvlib's planes."""
    chosen = sl.exercise("5.5")
    latitude, fixed, tracked = chosen.data["latitude"], 0, 0
    days = (17, 45, 74, 105, 135, 161, 199, 230, 261, 292, 322, 347)
    lengths = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
    for day, length, mean in zip(
        days, lengths, sl.data.site(chosen.data["site"]).monthly_means, strict=True
    ):
        given = {"latitude": latitude, "day": day, "irradiation": mean}
        sunrise = day_and_sun(given, exact)["ws"]
        rows = [
            chain(given | {"hour_angle": w}, exact) for w in sunrise * np.linspace(-0.99, 0.99, 100)
        ]
        v = {key: np.array([row[key] for row in rows]) for key in rows[0]}
        # A year's calculation conserves each day's beam and diffuse, as the book describes.
        hours = -2 * sunrise / 15 / 100
        diffuse = v["D0"] * v["Dd"] / (hours * v["D0"].sum())
        beam = np.maximum(v["G0"] * mean / (hours * v["G0"].sum()) - diffuse, 0)
        beam *= v["Bd"] / (hours * beam.sum())
        zenith, bearing = 90 - v["altitude"], 180 + v["psi"]
        floor = np.maximum(v["cos_z"], 0.01745)  # the book's cap for a sun below 1°
        normal, extra = beam / floor, v["B00"] / floor

        def energy(
            tilt, facing, sun=(zenith, bearing), light=(normal, diffuse, extra, beam + diffuse)
        ):
            aoi = pvlib.irradiance.aoi(tilt, facing, *sun)
            sky = pvlib.irradiance.haydavies(
                tilt, facing, light[1], light[0], light[2], *sun, return_components=True
            )
            # Older versions of pvlib have no prefix on these names.
            sky = {name.removeprefix("poa_"): values for name, values in sky.items()}
            spread = pvlib.iam.martin_ruiz_diffuse(tilt, 0.21, c2=-0.049)
            spread = list(spread.values()) if isinstance(spread, dict) else spread
            direct = (
                pvlib.irradiance.beam_component(tilt, facing, *sun, light[0]) + sky["circumsolar"]
            )
            ground = pvlib.irradiance.get_ground_diffuse(tilt, light[3], 0.2)
            passed = direct * pvlib.iam.martin_ruiz(aoi, 0.21) + sky["isotropic"] * spread[0]
            return np.sum(passed + ground * spread[1]) / np.sum(light[3])

        axis = pvlib.tracking.singleaxis(zenith, bearing, backtrack=False)
        fixed += length * mean * energy(3.7 + 0.69 * latitude, 180)
        tracked += length * mean * energy(axis["surface_tilt"], axis["surface_azimuth"])
    assert chosen.solution()["gain_one"] == pytest.approx(100 * (tracked / fixed - 1), abs=0.15)


@pytest.mark.parametrize("number", NUMERIC)
def test_every_slip_offered_is_told_apart_and_named(number):
    for seed in SEEDS[:5]:
        for key, target in sl.exercise(number, seed).targets.items():
            for slip, band in target.slips.items():
                assert (
                    abs(band.value - target.right.value) > band.tolerance + target.right.tolerance
                )
                if key in EXERCISES[number].answers and seed is None:
                    assert SLIPS[slip] in sl.check(number, **{key: band.value}).messages[key]


def test_every_slip_is_offered_somewhere():
    twins = [sl.your_turn(number).problem for number in catalogue.twins()]
    offered = {
        slip
        for problem in [*map(sl.exercise, NUMERIC), *twins]
        for target in problem.targets.values()
        for slip in target.slips | target.small_slips
    }
    assert offered == set(SLIPS)


@pytest.mark.parametrize("number", EXERCISES)
def test_variants_are_complete_and_possible(number):
    statements = set()
    for seed in SEEDS:
        chosen = sl.exercise(number, seed)
        solution = chosen.solution()
        assert chosen.hint and not re.search(
            r"<\w+(:\w+)?>|\bnan\b", chosen.statement + solution._repr_markdown_()
        )
        if "KT" in solution.values and EXERCISES[number].level != "plausible?":
            assert 0.03 < solution["KT"] < 0.8
        statements.add(chosen.statement)
    assert len(statements) >= 5 if number in NUMERIC else len(statements) == 1
