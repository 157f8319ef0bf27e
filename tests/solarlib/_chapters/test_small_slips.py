"""Honest rounding passes, and a slip that is smaller than the tolerance does not."""

import pytest

import solarlib as sl
from tests.solarlib._chapters import by_hand, rates
from tests.solarlib._chapters.by_hand import SOLVERS


@pytest.mark.slow
@pytest.mark.parametrize("number", sorted(SOLVERS))
def test_honest_work_passes_however_it_is_rounded(number):
    for case, feedback in rates.honest_work(number, [None, 0, 1, 2]):
        assert feedback.solved, (case, feedback)


@pytest.mark.parametrize("seed", [112, 201, 211, 221])
def test_a_clear_sky_passes_where_three_figures_of_its_flux_lose_the_most(seed):
    assert rates.marked("2.8", seed, (3,), 3).solved


@pytest.mark.slow
@pytest.mark.parametrize("number", ["P.2", "P.3", "P.4", "2.3", "4.1", "5.1"])
def test_work_passes_with_its_sines_at_three_figures_too(number, monkeypatch):
    for name in ("sin", "cos"):
        exact = getattr(by_hand, name)
        monkeypatch.setattr(by_hand, name, lambda angle, exact=exact: float(f"{exact(angle):.3g}"))
    for case, feedback in rates.honest_work(number, [None, *range(7)]):
        assert feedback.solved, (case, feedback)


@pytest.mark.parametrize("number, slip", rates.SMALL_SLIPS)
def test_a_small_slip_is_named_and_is_not_solved(number, slip):
    feedback = rates.marked(number, None, (rates.UNROUNDED,), 5, slip)
    assert rates.outcome(feedback, slip) == "named"
    assert not any(character.isdecimal() for character in "".join(feedback.messages.values()))


def test_a_slip_is_named_where_another_gives_nearly_the_same():
    feedback = rates.marked("4.8", 6, (rates.UNROUNDED,), 5, "no_albedo")
    assert "common slip: leaving out the albedo" in feedback.messages["G"]


@pytest.mark.parametrize("seed", [None, *range(25)])
def test_the_equation_of_time_passes_at_three_figures(seed):
    data = sl.exercise("P.2", seed).data
    minutes = SOLVERS["P.2"](data, lambda value: float(f"{value:.3g}"))["EoT"]
    assert sl.check("P.2", seed=seed, EoT=minutes).messages["EoT"] == "Right."
