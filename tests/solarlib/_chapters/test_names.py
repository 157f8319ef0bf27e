"""A chapter may have any number of exercises, and no number or name is given twice."""

import importlib
import sys

import pytest

import solarlib as sl
from solarlib._chapters import catalogue, practice
from solarlib._teaching import names
from solarlib._teaching.contents import Contents
from solarlib._teaching.exercises import definition as exercise_model
from solarlib._teaching.explorers import definition as explorer_model
from solarlib._teaching.figures import definition as figure_model

IMPORTS = """
from solarlib._teaching.coding.task import Task
from solarlib._teaching.exercises.definition import define, discuss
from solarlib._teaching.explorers.definition import define as explorer
from solarlib._teaching.figures.definition import define as figure
"""
NUMERIC = 'define({!r}, "Title", "practice", "Statement", hint="Hint")(print)\n'
IN_WORDS = 'discuss({!r}, "Title", "practice", "Statement", "Hint", "Conclusion")\n'
IN_CODE = 'Task({!r}, "Title", "Statement", "Hint", print, "", [])\n'
FIGURE = 'figure({!r}, "Alt")(print)\n'
EXPLORER = 'explorer({!r}, "Alt", controls=[], panels=[], marks=[])(print)\n'
EXERCISES = {"numeric": NUMERIC, "in words": IN_WORDS, "in code": IN_CODE}
EVERY_KIND = EXERCISES | {"figure": FIGURE, "explorer": EXPLORER}


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Import a new module beside the whole book, which forgets it afterwards."""
    for load_all in (catalogue.exercises, catalogue.figures, catalogue.explorers, practice.track):
        load_all()
    for model in (exercise_model, explorer_model, figure_model):
        monkeypatch.setattr(model, "REGISTRY", dict(model.REGISTRY))
    monkeypatch.setattr(names, "_OWNERS", dict(names._OWNERS))
    monkeypatch.syspath_prepend(tmp_path)

    def load_module(source):
        (tmp_path / "new_chapter.py").write_text(IMPORTS + source)
        importlib.invalidate_caches()
        return importlib.import_module("new_chapter")

    yield load_module
    sys.modules.pop("new_chapter", None)


def test_a_long_chapter_is_listed_in_order_and_each_is_found(load):
    load("".join(IN_WORDS.format(number) for number in ("Z.10", "Z.9", "Z.1")))
    assert list(catalogue.exercises())[-3:] == ["Z.1", "Z.9", "Z.10"]
    assert sl.exercise("Z.10").number == "Z.10"
    assert sl.exercise("Z.1").number == "Z.1"
    with pytest.raises(ValueError, match="'Z.1', 'Z.9', 'Z.10'"):
        sl.exercise("Z.100")


def test_a_float_is_refused_since_it_cannot_tell_the_first_from_the_tenth(load):
    with pytest.raises(ValueError, match="number must be one of .*'4.1'.*but is 4.1"):
        sl.exercise(4.10)
    with pytest.raises(ValueError, match='number must be text such as "4.10", but is 4.1'):
        load(IN_WORDS.format(4.10))


@pytest.mark.parametrize("first", EXERCISES)
@pytest.mark.parametrize("second", EXERCISES)
def test_a_number_used_twice_in_one_module_is_named(load, first, second):
    with pytest.raises(ValueError, match="'Z.1' is defined twice"):
        load(EXERCISES[first].format("Z.1") + EXERCISES[second].format("Z.1"))


@pytest.mark.parametrize(
    "kind, name",
    [
        ("numeric", "C.1"),
        ("in words", "p.1"),
        ("in code", "4.1"),
        ("figure", "spectra"),
        ("explorer", "map"),
    ],
)
def test_a_name_from_another_module_is_refused_with_both_places(load, kind, name):
    message = f"'{name}' is defined twice: in solarlib._chapters.*again in new_chapter"
    with pytest.raises(ValueError, match=message):
        load(EVERY_KIND[kind].format(name))


def test_an_exercise_of_the_course_is_set_once(load):
    with pytest.raises(ValueError, match="'course-1' is defined twice"):
        load('define("Z.1", "Title", "practice", "Statement", hint="Hint", course=1)(print)')


def test_two_chapters_cannot_list_one_figure(monkeypatch):
    monkeypatch.setitem(catalogue.CONTENTS, "new", Contents(figures=("spectra",)))
    with pytest.raises(ValueError, match="'spectra' is defined twice: .* again in new.figures"):
        catalogue._homes("figures")


@pytest.mark.parametrize("kind", EVERY_KIND)
def test_a_module_can_be_loaded_again(load, kind):
    module = load(EVERY_KIND[kind].format("Z.1"))
    importlib.reload(module)
    del sys.modules["new_chapter"]
    assert importlib.import_module("new_chapter") is not module
