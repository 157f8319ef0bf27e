"""Every text that reaches `say` is in the catalogue, so none was left unmarked."""

import re
from pathlib import Path

import pytest

import solarlib as sl
from publish.translation import catalogues
from solarlib._atlas import towns
from solarlib._base import language
from solarlib._chapters import catalogue, practice
from solarlib._teaching import drawing, palette
from solarlib._teaching.explorers import plot
from solarlib._teaching.figures import picture
from solarlib._teaching.scenes.definition import Scene

# Maths, units and numbers are the same in both languages.
NOT_WORDS = re.compile(r"\$.*?\$|\w+_\w+|\b(k?Wh|km|min)\b")
A_WORD = re.compile("[A-Za-z][a-z]")  # and not an acronym, such as MIT
OF_A_NOTEBOOK = {"model-days", "model-months"}  # their page works out what they draw


class Watched(dict):
    """A catalogue that notes the words that it is asked for and lacks."""

    def __init__(self, translations):
        super().__init__(translations)
        self.missing = set()
        self.in_spanish = set(translations.values())  # a text may pass through `say` twice

    def get(self, text, default=None):
        has_words = A_WORD.search(NOT_WORDS.sub("", text))
        if has_words and text not in self and text not in self.in_spanish:
            self.missing.add(text)
        return super().get(text, default)


@pytest.fixture
def missing(in_spanish, monkeypatch):
    """If it holds a text, mark that with `later` or `say`, and run `python run.py translate`."""
    watched = Watched({each.id: each.string for each in catalogues.read(catalogues.LIBRARY)})
    monkeypatch.setitem(language._in_use, "es", lambda text: watched.get(text, text))
    return watched.missing


def test_an_unmarked_text_is_noticed(missing):
    for text in ("module temperature rises", "roof", "Hint", r"$\cos\beta$, kWh/m²"):
        language.say(text)
    assert missing == {"module temperature rises", "roof"}


@pytest.mark.parametrize("number", catalogue.exercises())
def test_an_exercise(number, missing):
    for seed in (None, 1, 2, 3):
        chosen = sl.exercise(number, seed)
        chosen._repr_markdown_()  # the statement, the hint and the names of the steps
        chosen.solution()._repr_markdown_()
    assert missing == set()


@pytest.mark.parametrize("number", practice.track())
def test_an_exercise_in_code(number, missing):
    chosen = sl.code_exercise(number)
    chosen._repr_mimebundle_()
    for function in (chosen.task.ours, *chosen.task.slips.values()):
        sl.check_code(number, function)
    assert missing == set()


@pytest.mark.parametrize("chapter", catalogue.CHAPTERS)
def test_a_chapters_questions(chapter, missing):
    sl.questions(chapter)._repr_mimebundle_()
    assert missing == set()


def results_for(figure):
    """What the few figures that draw a reader's own results take."""
    site = sl.data.site("Seville")
    roof = {"latitude": site.latitude, "irradiation": site, "mount": sl.Fixed(30)}
    if figure == "waterfall":
        return (sl.simulate(**roof),)
    if figure == "hour-table":
        return (sl.hourly_tables(**roof), "G0")
    if figure == "record":
        return (sl.read(Path(sl.data.__file__).with_name("example.csv"), latitude=47),)
    return ()


@pytest.mark.slow
@pytest.mark.parametrize("name", catalogue.figures())
def test_a_figure(name, missing):
    definition = catalogue.figure(name)
    language.say(definition.alt)
    if name not in OF_A_NOTEBOOK:
        with picture.drawn(definition, results_for(name)):
            pass
    assert missing == set()


@pytest.mark.slow
@pytest.mark.parametrize("name", catalogue.explorers())
def test_an_explorer(name, missing):
    definition = catalogue.explorer(name)
    language.say(definition.alt)
    if isinstance(definition, Scene):
        definition.description()
        missing -= {*"NESBDR", *palette.ANGLES}  # the same in both languages
    else:
        with drawing.canvas(definition.height, drawing.WIDTH) as figure:
            plot.lay_out(figure, definition)
    for control in definition.controls:
        ends = (control.values[0], control.values[-1])
        for value in control.values if control.is_menu else ends:
            repr(sl.explorer(name, **{control.name: value}))  # the labels and the readout
    # The map names the nearest town, and most towns have one name in both languages.
    assert missing - {row[0] for row in towns._rows()} == set()
