"""The exercises in code, tried as a student would: the book's own solutions, with a line changed.

Those solutions use `math` alone, so they are independent of the library that marks them.
"""

import re
import textwrap

import numpy as np
import pytest

import solarlib as sl
from publish.notebooks import contents
from solarlib._chapters import practice

TRACK = practice.track()
CELLS = [cell for name in contents.names() for cell in contents.load(name).cells]
SOLUTIONS = {
    found[1]: cell
    for cell in CELLS
    if (found := re.match(r'with sl\.code_exercise\("(.*?)"', cell.source))
}
IMPORTS = "from math import *\nimport numpy as np\nimport solarlib as sl"


def workbook(number=None, old="", new=""):
    """The student's names once all twelve are written, with one change in one of them."""
    names = {}
    exec(IMPORTS, names)
    for each, cell in SOLUTIONS.items():
        body = cell.source.split(":\n", 1)[1].rpartition("    print(")[0]
        if each == number:
            assert old in body
            body = body.replace(old, new)
        exec(textwrap.dedent(body), names)
    return names


def check(number, names):
    return sl.check_code(number, names[TRACK[number].task.name])


def test_the_book_sets_them_all_in_order_and_stores_that_each_is_solved():
    placed = re.findall(r'^sl\.code_exercise\("(.*?)"\)$', "\n".join(c.source for c in CELLS), re.M)
    assert placed == list(SOLUTIONS) == list(TRACK) == [f"C.{n}" for n in range(1, len(TRACK) + 1)]
    assert all(c.outputs[0].data["text/plain"].startswith("Solved") for c in SOLUTIONS.values())


@pytest.mark.parametrize("number", TRACK)
def test_the_chain_in_plain_math_passes_in_both_hemispheres(number):
    task = TRACK[number].task
    assert check(number, workbook()).solved
    assert task.signature in task.statement
    if "latitude" in task.arguments:
        assert {np.sign(values[0]) for values in task.inputs} == {-1, 0, 1}


def test_the_chain_gives_the_courses_answers():
    names = workbook()
    assert names["daily_diffuse"](40, 261, 2700) == pytest.approx(1686.3, abs=0.05)
    assert names["on_plane"](40, 261, -30, 2700, 30, 0) == pytest.approx(345.23, abs=0.005)


def test_simulate_is_as_near_as_the_last_exercise_says():
    year = workbook()["yearly_on_plane"]
    for site in sl.data.sites():
        means = list(site.monthly_means)
        full = sl.simulate(
            latitude=site.latitude, irradiation=means, mount=sl.Fixed(30), method="course"
        )
        excess = full.yearly_kwh.incident.total / year(site.latitude, means, 30, 0) - 1
        assert abs(excess) < 0.01


SLIPS = [
    ("C.1", "radians(360", "(360", "Convert it with radians"),
    ("C.1", "+ 284", "- 284", "Add it"),
    ("C.1", "+ 284", "+ 283", "out by one"),
    ("C.1", "23.45", "23.44", "It is close"),
    ("C.1", "23.45", "radians(23.45)", "result is in radians"),
    ("C.1", "23.45", "2^3 + 23.45", "A power is written **"),
    ("C.1", "23.45 *", "(23.45)(1) *", "Write * for every product"),
    ("C.1", "sin(", "sine(", "does not know that name"),
    ("C.1", "return", "result =", "returns nothing here"),
    ("C.1", "return 23.45", "print(day); 23.45", "Use return in place of print"),
    ("C.1", "return 23.45", "return 'delta', 23.45", "Return one number"),
    ("C.1", "23.45", "7 + 23.45", "none of the usual slips"),
    ("C.2", "-degrees", "degrees", "the sign is wrong"),
    ("C.2", "-degrees", "-", "result is in radians"),
    ("C.2", "= -tan", "= tan", "minus sign inside"),
    ("C.2", "tan(radians(", "tan((", "Convert it with radians"),
    ("C.2", "(latitude))", "(abs(latitude)))", "lost its sign"),
    ("C.2", "max(-1, min(1, cosine))", "cosine", "Clip what you give it"),
    ("C.2", "acos(max(-1, min(1, cosine)))", "np.arccos(cosine)", "Clip what you give it"),
    ("C.2", "(latitude, day)", "(day, latitude)", "in this order: sunrise_angle(latitude, day)"),
    ("C.2", "(latitude, day)", "(latitude)", "in this order"),
    ("C.3", "radians(", "(", "Convert it with radians"),
    ("C.3", "radians(declination(day))", "declination(day)", "Your declination is in degrees"),
    ("C.3", "radians(hour_angle)", "hour_angle", "hour angle is in degrees"),
    ("C.3", "delta", "declination", "give it another"),
    ("C.4", "latitude < 0", "False", "azimuth 0 faces north"),
    ("C.4", "latitude < 0", "latitude <= 0", "On the equator itself"),
    ("C.4", "= -equator", "= 0", "south of the equator"),
    ("C.4", "+ west", "- west", "East and west"),
    ("C.4", "radians(tilt)", "tilt", "tilt is in degrees"),
    ("C.4", "radians(azimuth)", "azimuth", "azimuth is in degrees"),
    ("C.5", " / 1000", "", "Give it in kWh/m²"),
    ("C.5", "28", "29", "February"),
    ("C.5", "* length", "* 30", "30 days"),
    ("C.5", "* length", "* 365 / 12", "same weight"),
    ("C.6", "max(0, ", "(", "negative at night"),
    ("C.6", "* epsilon", "", "eccentricity correction"),
    ("C.6", "radians(360", "(360", "angle in (P.2)"),
    ("C.7", "= omega_s *", "= degrees(omega_s) *", "stands alone"),
    ("C.7", "-24", "24", "the sign is wrong"),
    ("C.7", "-24", "-12", "half of the day"),
    ("C.8", "max(0, ", "(", "gone negative"),
    ("C.8", "fraction * irradiation", "fraction", "That is the diffuse fraction"),
    ("C.8", "fraction * irr", "(1 - fraction) * irr", "That is the beam"),
    ("C.9", "min(total, ", "(", "beam is negative"),
    ("C.9", "(sunrise_angle(", "(-sunrise_angle(", "must be negative"),
    ("C.9", "total - diffuse, diffuse", "diffuse, total - diffuse", "wrong order"),
    ("C.9", "total - diffuse, diffuse", "total, diffuse", "first value is the global"),
    ("C.9", "total - diffuse, diffuse", "total", "Return two numbers"),
    ("C.10", "up <= 0", "False", "divide by is zero"),
    ("C.10", "k1 = beam", "k1 = beam * ratio", "tilted beam"),
    ("C.10", "k1 = beam", "k1 = 0", "Hay's model"),
    ("C.10", " + albedo", "", "albedo is missing"),
    ("C.10", "max(0, facing)", "facing", "behind the plane"),
    ("C.10", "min(57.3, ", "(", "Cap the ratio"),
    ("C.11", "now / 6", "now", "a sixth of an hour"),
    ("C.11", "range(144)", "range(72)", "half of the day"),
    ("C.12", "yearly_total(daily)", "sum(daily) / 1000", "sum of twelve days"),
]


@pytest.mark.filterwarnings("ignore::SyntaxWarning")
@pytest.mark.parametrize("number, old, new, words", SLIPS)
def test_a_slip_is_named(number, old, new, words):
    feedback = check(number, workbook(number, old, new))
    assert not feedback.solved and words in feedback.message


@pytest.mark.parametrize("number", TRACK)
def test_every_listed_slip_shows_on_some_input_and_is_told_from_the_others(number):
    for sentence, slip in TRACK[number].task.slips.items():
        with sl._checks.checks.trusted():
            assert sentence in sl.check_code(number, slip).message


def test_the_first_failing_input_is_shown_with_both_values():
    lines = check("C.2", workbook("C.2", "-degrees", "degrees")).message.splitlines()
    assert lines[1].strip() == "sunrise_angle(latitude=40, day=261)"
    assert re.fullmatch(r" +Yours: 90\.8\d+", lines[2])
    assert re.fullmatch(r" +Ours:  -90\.8\d+", lines[3])


@pytest.mark.parametrize("old, new", [("radians(360", "(360"), ("return", "return ... #")])
def test_an_earlier_function_is_blamed_however_deep_it_lies(old, new):
    names = workbook("C.1", old, new)
    assert "your declination, which does not pass exercise C.1" in check("C.12", names).message
    assert check("C.5", names).solved


def test_a_faulty_function_that_is_not_called_is_not_blamed():
    names = workbook("C.6", "* epsilon", "")
    names["sunrise_angle"] = eval("lambda latitude, day: 0", names)
    assert "eccentricity" in check("C.6", names).message


def test_an_error_is_shown_with_its_line(capsys):
    def declination(day):
        print("working")
        return 1 / (day - 261)

    message = sl.check_code("C.1", declination).message
    assert "ZeroDivisionError" in message and "return 1 / (day - 261)" in message
    assert capsys.readouterr().out == ""


def test_numpy_other_names_and_a_changed_list_are_all_right():
    assert sl.check_code("c.1", lambda n: 23.45 * np.sin(2 * np.pi * (n + 284) / 365)).solved
    assert sl.check_code("C.1", sl.geometry.declination).solved
    total = workbook()["yearly_total"]
    assert sl.check_code("C.5", lambda means: (total(means), means.clear())[0]).solved


@pytest.mark.parametrize("result", ["1", [], {}, 1j, True, np.ones((2, 2)), 10**400, np.inf, len])
def test_any_result_gets_an_answer(result):
    assert sl.check_code("C.1", lambda day: result).message.startswith("Not yet")


def test_bad_arguments_are_explained():
    for wrong in (1.0, "declination", None, float):
        assert "Give the function itself" in sl.check_code("C.1", wrong).message
    for wrong in ("C.13", 3, None, "3.1"):
        with pytest.raises(ValueError, match="number must be one of 'C.1'"):
            sl.check_code(wrong, abs)


def test_a_solution_cell_leaves_the_students_functions_alone():
    names = {"sl": sl, "declination": "mine", "sunrise_angle": "mine too"}
    names["__builtins__"] = __builtins__
    before = dict(names)
    exec(SOLUTIONS["C.2"].source, names)
    assert names == before
