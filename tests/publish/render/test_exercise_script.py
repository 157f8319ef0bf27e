"""exercise.js gives the verdicts of Python, on a page that holds nothing but the exercise."""

import random

import pytest

import solarlib as sl
from app import exercise_html
from publish.paths import ROOT
from solarlib._teaching.exercises.marking import MESSAGES
from tests.solarlib._parsing import cases
from tests.solarlib._teaching.test_marking import CASES, TYPED

pytestmark = pytest.mark.slow

ANSWER_EACH = """(attempts) => attempts.map((typed) => {
  const form = document.querySelector("form");
  const inputs = [...form.querySelectorAll("input")];
  inputs.forEach((input) => (input.value = typed[input.name] ?? ""));
  form.requestSubmit();
  const said = inputs.map((input) => [input.name, input.parentElement.lastChild.textContent]);
  const messages = Object.fromEntries(said.filter(([, message]) => message));
  return [messages, form.querySelector(".summary").textContent];
})"""


def near_misses(chosen, count):
    """Answers on and around the true values and the slips, with few figures and with many."""
    draw, targets = random.Random(1), chosen.targets
    slips = sorted({slip for t in targets.values() for slip in t.slips | t.small_slips})
    small = sorted({slip for t in targets.values() for slip in t.small_slips})
    for _ in range(count):
        slip, scatter = draw.choice(draw.choice([slips, small or slips])), draw.choice([0, 0.1, 1])
        typed = {}
        for key in draw.sample(list(targets), draw.randint(1, 3)):
            band = (targets[key].slips | targets[key].small_slips).get(slip, targets[key].right)
            value = band.value + scatter * draw.gauss() * band.tolerance
            typed[key] = f"{value:.{draw.randint(2, 6)}g}"
        yield typed


@pytest.mark.parametrize("number", sorted({"4.3", *(case[0] for case in CASES)}))
def test_the_script_and_python_agree(browser, number):
    chosen = sl.exercise(number)
    attempts = [{}, *near_misses(chosen, 300)]
    attempts += [typed for other, typed, *_ in CASES if other == number]
    if number == "3.1":
        attempts += [{"Dd": text} for texts in TYPED.values() for text in texts]
        attempts += [{"Dd": text} for text in cases.NUMBERS]
        attempts += [{"Dd": f"{1686.3 / size:.6f} {unit}"} for unit, size in cases.UNITS.items()]
        attempts += [{"hours": text, "Dd": text} for text in cases.TIMES]
    page = browser.new_page()
    page.set_content(exercise_html.with_python(exercise_html.render(number), ""))
    page.add_script_tag(content=f"window.book = {{}}; {exercise_html.rules_script()}")
    page.add_script_tag(path=ROOT / "app" / "static" / "exercise.js")
    for typed, said in zip(attempts, page.evaluate(ANSWER_EACH, attempts), strict=True):
        feedback = chosen.mark(typed)
        # The script calls these wrong, and follows.js then asks Python about them.
        messages = {
            key: MESSAGES["wrong"] if message == MESSAGES["follows"] else message
            for key, message in feedback.messages.items()
        }
        assert said == [messages, feedback.summary], typed
    page.close()
