import csv
import re
from pathlib import Path

import pytest

import solarlib as sl
from solarlib._assessment import bank, choosing
from solarlib._base import language
from solarlib._chapters import catalogue
from solarlib._teaching.exercises import slips
from solarlib._teaching.exercises.definition import WIDER_SEEDS
from tests.solarlib._assessment import moodle
from tests.solarlib._chapters.by_hand import SOLVERS

NUMERICAL = [number for number, each in catalogue.exercises().items() if each.answers]
WIDENED = [number for number, each in catalogue.exercises().items() if each.wider]


def solved_apart(variant):
    """By hand. Exercise 5.5 needs the whole chain, and test_exercises.py holds that to solaR."""
    if variant.number == "5.5":
        return variant.solution().values
    return SOLVERS[variant.number](variant.data, float)


def test_our_model_of_moodle_gives_the_real_ones_marks():
    gaps = [moodle.alternatives(each) for each in ("=2584.749:26.84", "=2035.251:27.59")]
    with Path(__file__).with_name("verdicts.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["behaviour"] == "deferred"]
    assert len(rows) == 30
    for row in rows:
        typed = row["typed_1"], row["typed_2"]
        marks = (
            moodle.verdict(*pair, row["language"])[0] for pair in zip(gaps, typed, strict=True)
        )
        assert sum(marks) == float(row["marks_of_2"]), row


@pytest.mark.parametrize("code", language.NAMES)
@pytest.mark.parametrize("number", NUMERICAL)
def test_moodle_marks_each_exercise_as_the_book_does(number, code):
    with language.using(code):
        [question] = moodle.imported(bank.make([number], 1, 7, ["none"]).content)
        named, seed = question.identity.split("/")
        variant = sl.exercise(named, int(seed))
        by_hand = solved_apart(variant)
        assert question.kind == "cloze" and question.category.startswith("$course$/top/")
        assert {weight for weight, _ in moodle.GAP.findall(question.text)} == {"1"}
        assert "$" not in question.text + question.solution and r"\[" in question.solution
        assert "-1234.5" in question.text
        for gap, key in zip(question.gaps, variant.definition.answers, strict=True):
            target = variant.targets[key]
            assert gap[0][0] and gap[-1][1] is None
            assert moodle.verdict(gap, f"{by_hand[key]:.6g}")[0]
            assert not moodle.verdict(
                gap, f"{target.right.value + 1.01 * target.right.tolerance + bool(target.counts)}"
            )[0]
            for slip, band in target.slips.items():
                assert not moodle.verdict(gap, f"{band.value}")[0]
                assert any(language.say(slips.SLIPS[slip]) in said for *_, said in gap)


def test_a_brace_or_a_tilde_in_a_slip_does_not_cut_its_gap(monkeypatch):
    monkeypatch.setitem(slips.SLIPS, "swapped", "x_{a} ~ <b> & #1")
    [question] = moodle.imported(bank.make(["3.1"], 1, 7, ["none"]).content)
    assert any(said.endswith("x_{a} ~ <b> & #1") for *_, said in question.gaps[0])


@pytest.mark.parametrize("number", [*WIDENED, "4.6"])
def test_a_narrow_exercise_now_goes_round_a_class_with_right_answers(number):
    seeds = WIDER_SEEDS if number in WIDENED else range(10**9)
    variants = {}
    for seed in seeds[:600]:
        variant = sl.exercise(number, seed)
        variants[variant.statement] = variant
        if len(variants) == 80:
            break
    assert len(variants) == 80
    for variant in list(variants.values())[::8]:
        by_hand = solved_apart(variant)
        answers = {key: by_hand[key] for key in variant.definition.answers}
        assert sl.check(number, seed=variant.seed, **answers).solved


def test_variants_are_distinct_and_few_hide_a_slip():
    def hiding(variants):
        """With ε₀ left out, K_T is ε₀ times larger, whatever else the exercise does."""
        return sum("no_eccentricity" in choosing.hidden_slips(each) for each in variants)

    chosen = choosing.for_marks("3.3", 40, 7, "bank")
    assert len({each.statement for each in chosen}) == 40
    assert hiding(choosing.for_practice("3.3", 40, 7)) > 20 and hiding(chosen) <= 4


def test_quick_questions_and_essays_have_categories_of_their_own():
    questions = moodle.imported(bank.make(["3.1", "3.7"], 3, 7).content)
    assert [q.kind for q in questions[:5]] == ["cloze"] * 3 + ["essay", "truefalse"]
    assert len({q.category for q in questions}) == 3
    assert len({q.identity for q in questions}) == len(questions)
    assert "The cloudier the month" in questions[4].text and not questions[4].is_true
    assert "tells you roughly" in questions[6].text and questions[6].is_true


def test_a_time_is_asked_for_as_a_decimal():
    [question] = moodle.imported(bank.make(["P.5"], 1, 7, ["none"]).content)
    assert re.search(r"7\.5, and not 7:30", question.text)
