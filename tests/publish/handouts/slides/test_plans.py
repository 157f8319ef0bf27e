"""What each lecture holds, and what a plan with a mistake is told."""

import json
import re
from collections import Counter

import pytest

import solarlib as sl
from publish.handouts.slides import from_plan, votes
from publish.notebooks import contents, plans
from publish.translation import checked
from solarlib._base.language import say
from solarlib._teaching.exercises.slips import SLIPS

PLANS = plans.all_plans()
each_plan = pytest.mark.parametrize("plan", PLANS, ids=lambda plan: plan.name)
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


def test_the_lectures_cover_the_chapters_and_solve_the_courses_five_exercises():
    chapters = [name for name in contents.names() if name == "primer" or name[0].isdigit()]
    assert len(PLANS) == 8
    assert list(dict.fromkeys(plan.page for plan in PLANS)) == chapters
    solved = {number for plan in PLANS for number in plan.solved_in_class}
    assert solved >= {"3.1", "4.1", "4.2", "6.1", "6.2"}


@each_plan
def test_a_lecture_has_its_shape(plan):
    kinds = [entry.kind for entry in plan.entries]
    assert kinds[0] == "problem" and kinds[-2:] == ["summary", "homework"]
    assert ("recall" in kinds) == (plan.number > 1)
    counts = Counter(kinds)
    assert 3 <= counts["vote"] <= 4 and counts["example"] >= 3 and counts["pairs"] >= 2
    assert sum(int(entry["minutes"]) for entry in plan.entries) == 90
    assert not set(plan.homework) & set(plan.solved_in_class)
    figures = Counter(entry["figure"] for entry in plan.entries if "figure" in entry)
    assert max(figures.values()) == 1


@each_plan
def test_the_checker_names_each_wrong_option_as_its_slide_does(plan):
    for entry in (each for each in plan.entries if each.kind == "vote"):
        problem = from_plan.problem_of_vote(entry)
        assert problem.data != from_plan.problem_named(entry["from"]).data
        [key], options = problem.definition.answers, votes.options(problem, entry["slips"])
        assert len(options) >= 3
        for option in options:
            feedback = problem.mark({key: option.value})
            assert feedback.solved == (not option.slip), (entry.name, option)
            if option.slip:
                assert say(SLIPS[option.slip]) in feedback.messages[key], (entry.name, option)


def _numbers_of_the_book():
    """Those of the chapters, which the build holds to the code, with their examples' results."""
    pages = [contents.source(name) for name in {plan.page for plan in PLANS}]
    texts = [cell.source for page in pages for cell in page.cells]
    outputs = (
        output for page in pages for cell in page.cells for output in cell.get("outputs", ())
    )
    texts += [json.dumps(output.get("data", output.get("text"))) for output in outputs]
    found = {float(number) for text in texts for number in _NUMBER.findall(text)}
    return found | {round(number, 1) for number in found}


def test_a_lecture_quotes_only_the_books_numbers():
    """A count, a round angle or a percentage may be the lecture's own."""
    known = _numbers_of_the_book()
    known |= {round(value, 1) for value in sl.explorer("histogram").readout.values()}
    known |= {960 - 2 * 60, 960 + 2 * 60}  # where to put the limits of the density
    for plan in PLANS:
        words = checked.Checked({})
        plans.translated(plans.source(plan.name), lambda text: words.get(text, text))  # noqa: B023
        quoted = {float(number) for text in words.asked for number in _NUMBER.findall(text)}
        assert {each for each in quoted - known if each > 100 or each % 1} == set(), plan.name


@pytest.fixture
def read_plan(monkeypatch, tmp_path):
    def read(slide):
        heading = "title: T\npage: primer\nsections: P.1\nnotes: N\n"
        (tmp_path / "mine.yml").write_text(
            f"{heading}rounds:\n- round: R\n  slides:\n  - {slide}\n"
        )
        return plans._plan("mine", 1)

    monkeypatch.setattr(plans, "FOLDER", tmp_path)
    return read


def test_an_exercises_number_is_kept_as_it_is_typed(read_plan):
    plan = read_plan("{homework: [6.10, 6.1], minutes: 1, notes: N, points: []}")
    assert plan.homework == ["6.10", "6.1"]


@pytest.mark.parametrize(
    "slide, said",
    [
        ("{joke: Ha, minutes: 1, notes: N}", "must begin with one of problem, recall"),
        ("{idea: Sun, minutes: 1, notes: N, figures: x}", "“idea: Sun”: it cannot have figures"),
        ("{idea: Sun, notes: N}", "it needs minutes"),
        ("{idea: [Sun", "mine.yml is no longer valid YAML"),
        ("Just words", "mine.yml"),
    ],
)
def test_a_plan_of_the_wrong_form_is_told_where(read_plan, slide, said):
    with pytest.raises(ValueError, match=said):
        read_plan(slide)


@pytest.mark.parametrize(
    "slide, said",
    [
        ("idea: Sun, equations: [P.99]", r"“idea: Sun”: the book has no equation \(P.99\)"),
        ("idea: Sun, figure: moon", "no page shows a figure or an explorer called 'moon'"),
        ("derivation: Sun", "“derivation: Sun”: it needs 'lines'"),
        ("example: P.99", "“example: P.99”"),
        ("vote: V, from: example P.4, steps: [ws], slips: [swapped], question: Q", "not swapped"),
    ],
)
def test_a_plan_that_names_what_the_book_lacks_is_told_where(built, read_plan, slide, said):
    with pytest.raises(ValueError, match=said):
        from_plan.deck(read_plan(f"{{{slide}, minutes: 1, notes: N}}"))
