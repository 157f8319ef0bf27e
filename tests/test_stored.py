"""What users keep must go on meaning the same: workbooks, seeds and links.

stored.json records them as released. It does not judge them. Add to it, and never change it.
"""

import inspect
import json
import re
from operator import attrgetter
from pathlib import Path

import pytest

import solarlib as sl
from publish.handouts import sheets
from publish.notebooks import contents
from publish.render import references
from solarlib._assessment import choosing
from solarlib._assessment.papers import Order
from solarlib._chapters import catalogue

EXPLORERS = catalogue.explorers()

STORED = json.loads(Path(__file__).with_name("stored.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("number", STORED["exercises"])
def test_an_exercise_keeps_its_keys_and_its_seeds(number):
    stored = STORED["exercises"][number]
    assert set(stored["steps"]) <= set(sl.exercise(number).solution().values)
    for name, seed in (("data", None), ("seed 7", 7)):
        assert json.loads(json.dumps(sl.exercise(number, seed).data)) == stored[name]


@pytest.mark.parametrize("name", contents.names())
def test_a_figures_address_is_its_number(name):
    text = "\n".join(cell.source for cell in contents.source(name).cells)
    numbers = re.findall(r"^\*\*Figure ([PAB\d])\.(\d+)\.\*\*", text, re.M)
    assert len(set(numbers)) == len(numbers)
    for chapter, place in numbers:
        assert f'#figure-{chapter.lower()}-{place}"' in references.link(
            f"figure {chapter}.{place}", str
        )


def test_explorers_keep_their_names():
    for name, controls in STORED["explorers"].items():
        assert set(controls) <= set(EXPLORERS[name].defaults)


def test_sheets_and_synthetic_days_keep_their_seeds():
    assert [variant.seed for variant in choosing.for_practice("3.1", 3, 7)] == STORED["sheets"][
        "3.1"
    ]
    days = sl.synthetic.clearness_days([0.5] * 5, sl.synthetic.persistent_transitions(0.3), 7)
    assert days.tolist() == pytest.approx(STORED["synthetic"]["seed 7"], abs=1e-6)


def test_a_key_of_answers_is_written_as_it_was(monkeypatch, tmp_path):
    monkeypatch.setenv("SOLARLIB_BROWSER", str(tmp_path / "absent"))
    sheets.write(1, Order(["3.1", "4.2", "6.2", "P.2"], seed=7), tmp_path)
    written = (tmp_path / "key" / "answers.csv").read_text(encoding="utf-8-sig")
    assert written.splitlines() == STORED["answers.csv"]


@pytest.mark.parametrize("call", STORED["workbook"][:-1])
def test_a_workbooks_checks_accept_its_answers(call):
    solution = sl.exercise(call.split('"')[1], 7).solution()
    filled = re.sub(r"(\w+)=\.\.\.", lambda key: f"{key[1]}={solution[key[1]]:.4g}", call)
    assert eval(filled).solved


@pytest.mark.parametrize("name", STORED["interface"])
def test_a_released_name_keeps_its_arguments(name):
    member, released = attrgetter(name)(sl), STORED["interface"][name]
    if released:
        parameters = inspect.signature(member).parameters.values()
        by_place = [p.name for p in parameters if p.kind <= p.POSITIONAL_OR_KEYWORD]
        assert set(released) <= {p.name for p in parameters}
        assert by_place[: len(released)] == released[: len(by_place)]
