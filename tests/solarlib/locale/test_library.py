"""The library in Spanish: the same numbers, and no English."""

import re
from pathlib import Path

import pytest

import solarlib as sl
from solarlib._base import language
from solarlib._chapters import catalogue, practice
from tests.english import english_in
from tests.solarlib import test_interface as interface

pytestmark = pytest.mark.usefixtures("in_spanish")
NAMES = [*interface.GOOD, "site"]
FAULTS = Path(__file__).parents[1] / "_files" / "radiation" / "faults"


def in_english(work):
    with language.using("en"):
        return work()


def unquoted(message):
    """What is quoted is the reader's own, or a value to type."""
    return re.sub(r"""'.*?'|".*?"|\[.*?\]|<.*?>|pero es .*""", " ", message)


def test_the_language_is_chosen_and_can_be_changed_back():
    assert sl.language() == "es" and sl.check("3.1", Dd=1686).messages == {"Dd": "Correcto."}
    sl.language("EN")
    assert sl.language() == "en" and sl.check("3.1", Dd=1686).messages == {"Dd": "Right."}
    with pytest.raises(ValueError, match='code must be "en" or "es", but is \'fr\''):
        sl.language("fr")


def test_the_detector_sees_english():
    assert english_in("La directa, or Beam") == ["beam", "or"]


@pytest.mark.parametrize("number", catalogue.exercises())
def test_an_exercise_has_the_same_data_and_answers_and_no_english(number):
    for seed in (None, 1, 2, 3):
        chosen = sl.exercise(number, seed)
        assert (chosen.data, chosen.solution().values) == in_english(
            lambda chosen=chosen: (chosen.data, chosen.solution().values)
        )
        working = chosen.solution()._repr_markdown_()
        assert english_in(re.sub(r"</?\w+>", " ", chosen._repr_markdown_() + working)) == []
        assert english_in(" ".join(re.findall(r"_\{([a-z]{3,})\}", working))) == []
    for key, target in chosen.targets.items():
        for band in target.slips.values():
            feedback = chosen.mark({key: band.value})  # sl.check would find the targets each time
            assert english_in(f"{feedback.messages[key]} {feedback.summary}") == []


@pytest.mark.parametrize("number", practice.track())
def test_an_exercise_in_code_names_its_slips_in_spanish(number):
    task = sl.code_exercise(number).task
    for slip in [*task.slips.values(), lambda *_: None, lambda *_: 1234.5]:
        lines = sl.check_code(number, slip).message.splitlines()
        assert english_in(" ".join(line for line in lines if line[:1] != " ")) == []


@interface.every_call
def test_a_refusal_is_in_spanish_and_still_names_its_argument(call):
    for name in interface.arguments(call):
        for value in [*interface.NEVER_RIGHT, -1e4, 1e4]:
            change = {name: value}
            english = in_english(lambda change=change: interface.refusal(call, **change))
            message = interface.refusal(call, **change)
            assert (message is None) == (english is None)
            if message:
                prose = re.sub("|".join(rf"\b{each}\b" for each in NAMES), " ", message)
                assert english_in(unquoted(prose).replace(name, " ")) == [], message
                is_first = english.startswith(name)
                assert not is_first or message.startswith(name)


@pytest.mark.parametrize("path", sorted(FAULTS.iterdir()), ids=lambda path: path.name)
def test_the_reader_gives_the_same_record_and_explains_it_in_spanish(path):
    def outcome():
        try:
            record = sl.read(path, latitude=45)
        except ValueError as error:
            return None, str(error)
        return record.monthly_means.tobytes(), " ".join(record.notes)

    means, message = outcome()
    assert means == in_english(outcome)[0]
    theirs = path.read_text(errors="replace").lower()
    assert [word for word in english_in(unquoted(message)) if word not in theirs] == []


def test_what_is_saved_does_not_change_with_the_language():
    def table():
        return sl.simulate(latitude=37, irradiation=interface.MEANS, mount=sl.Fixed(30)).to_csv()

    assert table() == in_english(table)


def test_sites_and_countries_have_spanish_names_and_still_take_the_english():
    assert sl.data.site("Sevilla") is sl.data.site("Seville")
    assert sl.data.site("Sydney").name == "Sídney" and sl.place("Lima").country == "Perú"
