"""Problems that give a step, ask for a datum or ask for a table, each through one form."""

import io
from inspect import unwrap

import openpyxl
import pytest

import solarlib as sl
from app.forms import solvers
from solarlib._teaching.problems import stand_ins
from tests.app.test_forms import saved, send, text
from tests.solarlib._chapters.calculator import calculate


def solve(name, gives=(), **typed):
    """Send a form with only these data, as the page does once a step is chosen."""
    form = solvers.form(name)
    for slot, (key, value) in enumerate(dict(gives).items(), 1):
        typed |= {f"step{slot}": key, f"given{slot}": value}
    return send(form, **typed)


# From textbooks, course notes and FAO-56, with their printed answers.
@pytest.mark.parametrize(
    "name, gives, typed, answers",
    [
        (
            "components", {"B0d": "7 kWh/m²"},
            {"irradiation": "5 kWh/m²", "correlation": "page"}, ["964"],
        ),
        ("sun", {"delta": "23"}, {"latitude": "55 N"}, ["16.98"]),
        ("incidence", {"delta": "23°"}, {"latitude": "55", "tilt": "5,5"}, ["119.8"]),
        (
            "sunshine", {"B0d": "25.1 MJ/m²", "hours": "10.9"},
            {"sunshine_hours": "7.1", "a": "0.25", "b": "0.5"}, ["14.45 MJ"],
        ),
        ("row_gap", {"altitude": "17", "psi": "48"}, {"length": "1966 mm", "tilt": "32"}, ["2.28"]),
        ("wall", {"k": "1,9"}, {"height": "1.14"}, ["2.166"]),
        ("incidence", {"altitude": "25.2", "psi": "48.3"}, {"tilt": "40"}, ["44.5"]),
        (
            "sun", {},
            {"day": "21 June", "asks": "latitude", "result": "noon_altitude", "such_that": "57"},
            ["56.45° N, with the sun to the south", "9.55° S, with the sun to the north"],
        ),
        (
            "declination", {}, {"asks": "day", "result": "delta", "such_that": "23° 0′ 53″"},
            ["10 Jun", "2 Jul"],
        ),
        (
            "incidence", {},
            {"latitude": "32.1", "day": "1 March", "hour_angle": "0"}
            | {"asks": "tilt", "result": "theta", "such_that": "0"},
            ["40.39°"],
        ),
    ],
)  # fmt: skip
def test_printed_problems(name, gives, typed, answers):
    answer = solve(name, gives, **typed)
    assert "html" in answer, answer
    assert [each for each in answers if each not in text(answer)] == []


def test_the_best_tilt_of_each_month_is_one_table_with_a_chart_and_a_workbook():
    means = "1810 2770 3920 4660 5440 6280 6560 5670 4510 2960 2000 1560"
    answer = solve("best_tilt", latitude="42.1", irradiation=means, asks="months")
    sheet = openpyxl.load_workbook(io.BytesIO(saved(answer, "table.xlsx"))).active
    tilts = [row[1] for row in sheet.iter_rows(min_row=2, values_only=True)]
    of_nasa = [64, 55, 42, 24, 12, 4, 10, 20, 36, 51, 61, 66]
    assert "<svg" in answer["html"] and tilts == pytest.approx(of_nasa, abs=5)


def test_a_table_by_hours_or_by_tilts_holds_the_courses_result():
    case = {"latitude": 40, "day": 261, "irradiation": 2700}
    by_hours = sl.working.table("hours", sl.working.tilted, tilt=30, **case)
    by_tilts = sl.working.table("tilts", sl.working.tilted, hour_angle=-30, **case)
    assert by_hours.rows == list(range(6, 19)) and by_tilts.rows == list(range(0, 91, 10))
    # The course's third exercise, at 10 h and 30°, and its second, which is the level plane.
    assert by_hours.workings[4]["G"] == by_tilts.workings[3]["G"] == pytest.approx(345.2, abs=0.1)
    assert by_tilts.workings[0]["G"] == pytest.approx(312.4, abs=0.1)


def test_a_contradiction_gets_a_question_and_either_reply_is_followed():
    data = {"gives": {"delta": "23"}, "latitude": "55", "day": "10"}
    assert "Which is right?" in solve("sun", **data)["errors"]["given1"]
    assert "16.98" in text(solve("sun", **data, trust="given"))
    assert "7.2" in text(solve("sun", **data, trust="data"))


def test_too_few_data_are_named():
    assert "latitude" in str(solve("tilted", {"delta": "10"}, correlation="page")["errors"]).lower()


def test_with_no_solution_it_says_what_is_possible():
    found = sl.working.find("day", sl.working.sun, latitude=40, such_that={"hours": 16})
    assert found.solutions == [] and found.possible == pytest.approx((9.15, 14.85), abs=0.01)
    assert "no solution" in repr(found)


def test_both_hours_are_found():
    found = sl.working.find(
        "hour_angle", sl.working.sun, latitude=0, given={"delta": 0}, such_that={"altitude": 30}
    )
    assert found.solutions == pytest.approx([-60, 60], abs=0.01)


def misses(working):
    """List the steps whose numbers, put into a calculator, do not give their result."""
    return {
        step.key
        for step in working.steps
        if step.substituted
        and step.key != "Gh"  # its equation has a unit in it
        and calculate(step.substituted) != pytest.approx(step.value, rel=0.004, abs=0.002)
    }


@pytest.mark.parametrize("name", [name for name in solvers.NAMES if name != "interpolation"])
def test_every_later_step_uses_a_given_value(name):
    solver = unwrap(getattr(sl.working, name))
    plain = stand_ins.example(solver, {})
    by_rounding = misses(plain)  # where four figures are too few for a difference
    for step in plain.steps:
        given = stand_ins.example(solver, {step.key: 0.96 * step.value})
        assert given[step.key] == pytest.approx(0.96 * step.value)
        assert misses(given) <= by_rounding, step.key


@pytest.mark.parametrize(
    "call, argument",
    [
        (lambda: sl.working.find("albedo", sl.working.sun, such_that={"hours": 9}), "unknown"),
        (lambda: sl.working.find("day", len, such_that={"hours": 9}), "working"),
        (lambda: sl.working.find("day", sl.working.sun, latitude=40, such_that=9), "such_that"),
        (lambda: sl.working.find("day", sl.working.sun, day=3, such_that={"hours": 9}), "day"),
        (lambda: sl.working.table("years", sl.working.sun, latitude=40), "over"),
        (lambda: sl.working.table("months", sl.working.sun, latitude=40, chart="x"), "chart"),
        (lambda: sl.working.sun(latitude=40, given={"delta": 40}), "given"),
        (lambda: sl.working.sun(latitude=40, given={"x": 4}), "given"),
    ],
)
def test_nonsense_is_refused_by_name(call, argument):
    with pytest.raises(sl.InputError) as refused:
        call()
    assert refused.value.argument == argument
