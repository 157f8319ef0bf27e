"""What users keep must go on meaning the same: workbooks, seeds and links.

stored.json records them as released. It does not judge them. Add to it, and never change it.
"""

import inspect
import json
import re
import subprocess
from operator import attrgetter
from pathlib import Path

import nbformat
import pytest

import solarlib as sl
from publish.handouts import sheets
from publish.notebooks import contents
from publish.render import references
from solarlib._assessment import choosing
from solarlib._assessment.papers import Order
from solarlib._chapters import catalogue
from tests.saved import SAVED
from tests.solarlib._chapters.by_hand import SOLVERS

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


def code_of(name):
    cells = nbformat.read(SAVED / name, 4).cells
    return [cell.source for cell in cells if cell.cell_type == "code"]


def test_a_saved_workbook_runs_and_takes_the_answers_to_its_own_statement():
    """Its exercise 3.1 has 3910 Wh/m² at 41° S on day 74."""
    names = {}
    for source in code_of("workbook.ipynb"):
        exec(source, names)
    answers = SOLVERS["3.1"]({"latitude": -41, "day": 74, "irradiation": 3910}, lambda value: value)
    [call] = [each for each in code_of("workbook.ipynb") if each.startswith('sl.check("3.1"')]
    assert eval(re.sub(r"(\w+)=\.\.\.", lambda key: f"{key[1]}={answers[key[1]]}", call)).solved


def test_a_downloaded_notebook_runs_on_this_library_and_installs_nothing(monkeypatch):
    monkeypatch.setattr(subprocess, "run", pytest.fail)
    first, *others = code_of("downloaded.ipynb")
    assert 'install("1.1.0+' in first
    names = {}
    for source in (first, *others):
        exec(source, names)
    assert names["sl"] is sl


def test_saved_hourly_tables_pass_the_check():
    site = sl.data.site("De Bilt")
    tables = sl.hourly_tables(latitude=51.97, irradiation=site, mount=sl.Fixed(30))
    for step in ("rG", "G0", "G"):
        assert tables.check(step, SAVED / "hourly.xlsx").agrees
