import re

import numpy as np
import pytest

import solarlib as sl
from solarlib._chapters import catalogue
from tests.solarlib._chapters.by_hand import SOLVERS

# What may be typed for exercise 3.1's diffuse irradiation, 1686.3. The site's tests use it too.
TYPED = {
    "Right": [
        "1686.3",
        "1686,3",
        "1.686",
        "1,686",
        "1.686,3",
        "1,686.3",
        " 1 686,3 ",
        "1690",
        "1.686e3",
        "1,686·10^3",
        "1686 Wh/m²",
        "1686Wh/m2",
        "1686 W·h·m⁻²",
        "1686 wh/m^2/day",
        "1686 Wh/(m² day)",
        "1686 Wh/m2 per day",
        "1,686 kWh/m²",
        "6.07 MJ/m2",
        "607 J/cm2",
        "145 cal/cm²",
        "168.6 mWh/cm2",
        "1.686 kW-h/m2",
        "1686 Wh/m²·día",
        "1686 Wh/m² al día",
        "1686'3",
        "Dd=1686",
        "≈1686",
        "1.686×10³",
    ],
    "small slip better": ["1693.6", "1694"],
    "another figure": ["2000", "2 kWh/m2"],
    "unit does not fit": ["1686 Wh", "1686 W/m²", "1686 %", "1686°", "1686 Wh/m2/year", "7:29"],
    "common slip": ["1.6863", "1013.7", "1686300", "1686.3 kWh/m2"],
    "none of the usual": ["1750", "-1686", "0", "2000.0"],
    "not read as a number": [
        "abc",
        "1686 apples",
        "1686 constructor",
        "1,68,6",
        "nan",
        "1e999",
        "0x696",
        "<b>1686</b>",
        "16 86",
    ],
}


@pytest.mark.parametrize("verdict, typed", [(v, t) for v, texts in TYPED.items() for t in texts])
def test_typed_numbers(verdict, typed):
    assert verdict in sl.check("3.1", Dd=typed).messages["Dd"]


@pytest.mark.parametrize("blank", ["", "  ", None, ...])
def test_no_answer_is_met_kindly(blank):
    feedback = sl.check("3.1", Dd=blank, Bd=blank)
    assert not feedback.solved and feedback.summary.startswith("No answer yet")


@pytest.mark.parametrize("odd", [True, [1686], np.nan, object()])
def test_other_objects_are_not_numbers(odd):
    assert "not read as a number" in sl.check("3.1", Dd=odd).messages["Dd"]


@pytest.mark.parametrize(
    "number, key, value, named",
    [
        ("3.1", "B0d", 10368 * (90.847 * 0.64279 * 0.017608 + 0.76584), "degrees for radians"),
        ("3.1", "B0d", -8126, "sign of ωs"),
        ("4.1", "a", 0.409 - 0.5016 * np.sin(np.radians(150.85)), "sign of ωs"),
        ("6.1", "Gefa", 1936100, "Wh for kWh"),
        ("6.1", "Gefa", 5304, "a day for a year"),
        (
            "3.1",
            "FD",
            1.188 - 0.7550 + 1.0460 - 0.8020 + 0.1786,
            "daily correlation for the monthly",
        ),
        ("4.7", "FTB", 1 - 0.2636, "FT lost for FT passed"),
        ("6.2", "g3", -1.218e-4 * 400 + 2.892e-4 * 20 + 0.9314, "g table transposed"),
        ("4.2", "k1", 155.25 / (1367 * 0.9928 * 0.6746), "k₁ from the tilted beam"),
        ("4.2", "cos_s", 2 * 0.866 * 0.6746 - 0.8558, "azimuth measured from north"),
        ("4.5", "half", 1.96 * 66, "σ for σ/√N"),
        ("3.1", "ws", -1.586, "radians for degrees"),
        ("3.1", "ws", 1.586, "radians for degrees, and the sign"),
        ("6.4", "beta_opt", np.radians(3.7 + 0.69 * 33.9), "radians for degrees"),
        ("P.1", "delta", 23.45, "sign of the declination"),
        ("P.2", "EoT", 6.0, "sign of the equation of time"),
        ("3.6", "D0", 60.1, "wrong way round"),
    ],
)
def test_slips_worked_out_by_hand_are_named(number, key, value, named):
    assert named in sl.check(number, **{key: value}).messages[key]


@pytest.mark.parametrize(
    "number, key, named",
    [
        ("5.6", "per_module", "sign of a change"),
        ("5.6", "per_land", "sign of a change"),
        ("6.5", "loss", "sign of a loss"),
        ("6.7", "error", "wrong way round"),
    ],
)
def test_a_wrong_sign_is_named(number, key, named):
    value = SOLVERS[number](sl.exercise(number).data, float)[key]
    assert named in sl.check(number, **{key: f"{-value:.3g}"}).messages[key]


# (exercise, what is typed, the key to look at, words of its message). The site's tests use it too.
CASES = [
    ("3.1", {"KT": "0.33"}, "KT", "right so far"),
    ("3.1", {"KT": "0.330"}, "KT", "eccentricity"),
    ("3.1", {"KT": "33.2 %"}, "KT", "Right."),
    ("3.1", {"KT": "0.332 h"}, "KT", "has no unit"),
    ("3.1", {"ws": "-1.586 rad"}, "ws", "Right."),
    ("3.1", {"ws": "−90,8º"}, "ws", "Right."),
    ("4.1", {"rD": "0.1127 1/h"}, "rD", "Right."),
    ("4.1", {"G0": "0.3124 kW/m2"}, "G0", "Right."),
    ("6.1", {"Gefa": "1936 kWh/m²/year"}, "Gefa", "Right."),
    ("6.1", {"Gefa": "1936 kWh/m²/day"}, "Gefa", "Give it in kWh/m²"),
    ("P.1", {"hours": "7:29"}, "hours", "Right."),
    ("P.1", {"hours": "7:29 a. m."}, "hours", "Right."),
    ("P.1", {"hours": "7:29 pm"}, "hours", "Not yet"),
    ("4.2", {"B": "122.4"}, "B", "the beam on the horizontal"),
    ("4.2", {"G": "312"}, "G", "the global on the horizontal"),
    ("P.1", {"hours": "7:29:10"}, "hours", "Right."),
    ("P.1", {"hours": "7 h 29 min"}, "hours", "Right."),
    ("P.1", {"hours": "7h29"}, "hours", "Right."),
    ("P.1", {"hours": "449 min"}, "hours", "Right."),
    ("P.1", {"hours": "7:48"}, "hours", "none of the usual"),
    ("P.1", {"hours": "7:89"}, "hours", "not read"),
    ("1.3", {"needed": "169 days"}, "needed", "Right."),
    ("1.3", {"needed": "170"}, "needed", "Not yet"),
    ("1.3", {"needed": "168"}, "needed", "Not yet"),
    ("1.3", {"needed": "169.4"}, "needed", "whole number"),
    # Without ε₀, D(0) is 190.8. So it is with r_D = 0.113, but then G(0) is not 312.4.
    ("4.1", {"G0": "312.4", "D0": "190.8"}, "D0", "Close"),
    ("4.1", {"G0": "313.2", "D0": "190.7"}, "D0", "Right."),
    # With β − β_opt reversed it is 2174.7, and 5960 · 0.365 is 2175.4.
    ("6.2", {"Gefa": "2174.7"}, "Gefa", "Close"),
    ("6.2", {"Gefa": "2175"}, "Gefa", "Right, within rounding"),
    ("6.2", {"offset": "1.8", "Gefa": "2175"}, "Gefa", "Right."),
]


@pytest.mark.parametrize("number, typed, key, words", CASES)
def test_units_figures_and_counts(number, typed, key, words):
    assert words in sl.check(number, **typed).messages[key]


def test_too_few_figures_is_neither_wrong_nor_solved():
    feedback = sl.check("3.1", KT=0.33, Dd=1686, Bd=1014)
    assert not feedback.solved and feedback.summary.startswith("Right so far")
    assert sl.check("3.1", KT=0.332, Dd=1686, Bd=1014).solved


def test_a_python_number_has_no_thousands_mark():
    assert "1000 times too small" in sl.check("3.1", Dd=1.686).messages["Dd"]


def test_the_first_step_astray_is_pointed_out_and_no_answer_leaks():
    feedback = sl.check("3.1", Dd=1500, FD=0.55, KT=0.332, B0d=8130)
    assert feedback.summary.endswith("Diffuse fraction.") and not feedback.solved
    assert not re.search(r"\d", repr(feedback).replace("B0d", ""))


def test_solved_needs_every_answer():
    assert not sl.check("3.1", 1013.7).solved
    assert sl.check("3.1", 1013.7, Dd=np.array([1686.0])).solved


def test_unknown_names_list_the_known_ones():
    with pytest.raises(ValueError, match="no step 'kt'.*KT"):
        sl.check("3.1", kt=0.3)
    with pytest.raises(ValueError, match="number must be one of"):
        sl.exercise("9.9")
    with pytest.raises(ValueError, match="seed"):
        sl.exercise("3.1", seed="mine")


def test_only_a_solved_exercise_is_true():
    assert sl.check("3.1", Dd=1686, Bd=1014)
    assert not sl.check("3.1", Dd=1500, Bd=1014) and not sl.check("3.1", Dd=1686)


def test_later_steps_that_follow_from_a_wrong_one_are_told_so():
    # The day has 2700 Wh/m², so a diffuse fraction of 0.55 gives 1485 and 1215.
    feedback = sl.check("3.1", KT=0.332, FD="0,55", Dd="1.485", Bd=1215)
    follows = [key for key, text in feedback.messages.items() if "follows from your own" in text]
    assert follows == ["Dd", "Bd"] and not feedback.solved
    assert feedback.summary.endswith("Diffuse fraction.")
    assert "follows" in sl.check("3.1", FD=0.55, Bd=1215).messages["Bd"]
    messages = sl.check("3.1", FD=0.55, Dd=1400, Bd=1300).messages
    assert "none of the usual slips" in messages["Dd"] and "follows" in messages["Bd"]


@pytest.mark.parametrize("value", [0, -3, 7.7, 1e300])
def test_any_value_can_be_followed_through(value):
    for number in catalogue.exercises():
        if keys := sl.exercise(number).solution().values:
            assert not sl.check(number, **dict.fromkeys(keys, value))


def test_the_diffuse_ratio_for_the_global_and_minutes_as_decimals_are_named():
    data, steps = sl.exercise("4.1").data, sl.exercise("4.1").solution()
    assert "r_D for r_G" in sl.check("4.1", G0=steps["rD"] * data["irradiation"]).messages["G0"]
    assert sl.check("P.5", sunrise="8:36").messages["sunrise"] == "Right."
    assert "minutes written as decimals" in sl.check("P.5", sunrise=8.36).messages["sunrise"]
