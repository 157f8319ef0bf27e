"""The chapters' examples, their twins and the predictions."""

import re
from itertools import groupby

import pytest

import solarlib as sl
from solarlib._chapters import catalogue
from solarlib._teaching.exercises.slips import SLIPS
from tests.solarlib._chapters.by_hand import chain
from tests.solarlib._chapters.calculator import calculate

EXAMPLES, TWINS = catalogue.examples(), catalogue.twins()
APRIL = {"latitude": 37, "day": 105, "irradiation": 5400, "hour_angle": -45, "tilt": 35}


def test_the_calculator_reads_a_printed_line():
    assert calculate(r"-\frac{1}{2}\cdot 4^2 + 2\sin{30^\circ}\,[3 - |{-1}|]") == pytest.approx(-6)


@pytest.mark.parametrize("number", EXAMPLES)
def test_a_calculator_gets_each_result_from_the_printed_numbers(number):
    twin = sl.your_turn(number).problem.solution().steps if number in TWINS else []
    for step in (*sl.example(number).solution().steps, *twin):
        line = step.substituted or step.equation
        if line.startswith("x_"):  # a quartile is picked from the sorted values
            continue
        # The printed numbers have four figures, and a difference loses one.
        assert calculate(line) == pytest.approx(step.value, rel=2e-3), step.key


@pytest.mark.parametrize("number", ["3.2", "4.1", "4.2", "4.3", "4.4", "4.8", "4.9"])
def test_the_running_case_matches_plain_arithmetic(number):
    wanted = chain(APRIL | {"azimuth": -20}, lambda value: value)
    found = {step.key: step.value for step in sl.example(number).solution().steps}
    assert len(found.keys() & wanted.keys()) >= 2
    for key in found.keys() & wanted.keys():
        assert found[key] == pytest.approx(wanted[key], rel=1e-9), key


def test_the_courses_own_example_is_kept():
    assert sl.example("3.1").solution()["FD"] == pytest.approx(1 - 1.13 * 3150 / 4320)


def test_most_of_at_least_25_examples_have_a_twin():
    assert len(EXAMPLES) >= 25 and len(TWINS) > len(EXAMPLES) / 2


def test_no_exercises_answer_can_be_copied_from_a_lesson():
    lessons = [each.solution() for each in EXAMPLES.values()]
    lessons += [sl.your_turn(number).problem.solution() for number in TWINS]
    shown = {(step.key, round(step.value, 6)) for each in lessons for step in each.steps}
    asked = {
        (key, round(sl.exercise(number).solution()[key], 6)): number
        for number, each in catalogue.exercises().items()
        for key in each.answers
    }
    assert {asked[answer]: answer for answer in shown & asked.keys()} == {}


def test_the_help_fades_through_each_chapter():
    for _, twins in groupby(TWINS.values(), key=lambda each: each.number[0]):
        shares = [each.twin.worked / len(each.solution().steps) for each in twins]
        assert shares[0] >= 0.5 and shares[0] == max(shares) and shares[-1] == 0


def test_a_twin_accepts_arithmetic_and_names_a_slip():
    # 2500 Wh/m² under Page's line with K_T = 0.4754, one hour after noon, worked by hand.
    assert sl.check("T4.1", B0=214.4).solved
    assert not sl.check("T4.1", B0=380.7).solved
    named = 0
    for number in TWINS:
        for key, target in sl.your_turn(number).problem.targets.items():
            for slip, band in target.slips.items():
                assert SLIPS[slip] in sl.check(f"T{number}", **{key: band.value}).messages[key]
                named += 1
    assert named > len(TWINS)


def test_a_twin_is_checked_by_its_widgets():
    _, row, verdict, (button,), *_ = (
        getattr(each, "children", each) for each in sl.your_turn("4.1").widget().children
    )
    row[1].value = "380,7"
    button.click()
    wrong = verdict.value
    row[1].value = "214,4"
    button.click()
    assert verdict.value == sl.check("T4.1", B0=214.4).messages["B0"] != wrong


@pytest.mark.parametrize("name", catalogue.predictions())
def test_a_prediction_shows_its_answer_only_inside_a_choice(name):
    prediction = sl.prediction(name)
    markdown = prediction._repr_mimebundle_()[0]["text/markdown"]
    assert prediction.answer not in re.sub(r"<details>.*?</details>", "", markdown, flags=re.S)
    assert markdown.count("**Right.**") == 1 and "nan" not in prediction.answer.split()
