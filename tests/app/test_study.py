"""What the page "Study" asks of Python."""

import pytest

import solarlib as sl
from solarlib._chapters.skills import DIAGNOSTIC, ROUTES, SKILLS
from tests.app.test_forms import call


def test_the_routes_name_skills_and_take_what_is_included_first():
    includes = {skill.exercise: skill.includes.split() for skill in SKILLS}
    assert set(DIAGNOSTIC) <= set(ROUTES["week"])
    for route in ROUTES.values():
        for place, number in enumerate(route):
            assert not set(includes[number]) & set(route[place:]), number


@pytest.mark.parametrize("skill", [skill for skill in SKILLS if skill.includes])
def test_a_skill_shares_its_steps_with_those_that_it_includes(skill):
    if skill.exercise == "1.5":  # its bias and spread are a mean and a standard deviation
        assert set(sl.exercise("1.5").definition.answers) >= {"bias", "spread"}
        return
    steps = set(sl.exercise(skill.exercise).solution().values)
    for number in skill.includes.split():
        own = set(sl.exercise(number).solution().values)
        assert len(own & steps) >= len(own) / 2, number


def test_a_new_variant_is_one_in_which_the_slip_shows():
    seed = call("study", wanted="seed", number="P.1", seen=[1001, 1020], slip="latitude_sign")
    assert seed["seed"] > 1020 and sl.exercise("P.1", seed["seed"]).data["latitude"] < 0


def test_an_exam_gives_credit_for_honest_work_only():
    total = sl.exercise("3.1", 1001).data["irradiation"]
    diffuse = round(1.2 * sl.exercise("3.1", 1001).solution()["Dd"])

    def kinds(first):
        typed = {"Dd": str(first), "Bd": str(total - first)}
        return call("study", wanted="kinds", number="3.1", seed=1001, typed=typed)["kinds"]

    assert kinds(diffuse) == {"Dd": "wrong", "Bd": "follows"}
    assert kinds(1)["Bd"] != "follows"
