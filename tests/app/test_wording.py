"""No form speaks Python: neither in a message that it can reach, nor in one that we provoke."""

import io
import pickle
import re
from pathlib import PurePosixPath

import pytest

import solarlib as sl
from app.forms import hours, own_site, solvers, stations, wording
from publish.translation import catalogues
from solarlib._base import language
from solarlib._base.language import PLACE, say
from tests.app.test_forms import SEVILLE, send, text

MESSAGES = {
    message.id: [PurePosixPath(place) for place, _ in message.locations]
    for message in catalogues.read(catalogues.LIBRARY)
    if message.id
}
PYTHON = re.compile(
    r"\b(?!Station=|[Cc]olumna?=val)[a-z_]{3,}=|\b[a-z]{2,}_[a-z]{2,}|\bsl\.|\bnp\.|\b[a-z]+\.[a-z]{4,}\b"
    r"|pandas|Series|NaN|\bnan\b|\b(True|False|None(?! of)|simulate)\b|quotes|comillas"
)
# In Spanish, an English name of an argument is Python too.
NAMES = re.compile(
    r"\b(irradiation|irradiance|latitude|longitude|tilt|azimuth|diffuse|table|sheet|stations|"
    r"satellite|months|years|name|column|unit|length|height|slope|pitch|distances)\b"
)
REACHED = re.compile(
    r"_files/radiation|hourly/|_projects/stations/(?!within)|_atlas|workings|as_printed|forms/(?!wording)"
    r"|_chain/(inputs|plausible)|_checks/(ranges|checks)|/(optimum|simulation|upload_options)\.py"
)
# Each begins a message about a Python object, or about an argument that no form has.
ONLY_FOR_PROGRAMS = (
    "{argument} has several values for {date}",  # a form reads a file first
    "Give either a name, as in", " Write numbers with no quotes", "NaN is a gap",
    "{first} and {second} do not pair up", "{argument} holds a gap", "Pass the three of",
    "If it is an angle in degrees", "It looks like a day number", "{argument} holds many",
    "{argument} must be one pandas", "{argument} holds the same twelve",
    "{argument} must be an array", "{argument} must be True", "{argument} must be like",
    "{argument} must be a file's path", "{argument} must be data", "{argument} must be a list of",
    "{argument} must be a number, but is NaN", "{argument} and azimuth are for",
    "{argument} is needed, or else a mount", "{argument} has no option", "{argument} must be Fixed",
    "{argument} must be a function of",
)  # fmt: skip


def speaks_python(message):
    return PYTHON.search(message) or (language.current() == "es" and NAMES.search(message))


@pytest.fixture(params=language.NAMES)
def code(request):
    with language.using(request.param):
        yield request.param


def test_each_sentence_to_replace_is_one_that_the_library_says():
    assert set(wording.SENTENCES) <= set(MESSAGES)


def test_no_message_that_a_form_can_reach_speaks_python(code):
    forms = [own_site.FORM, stations.FORM, hours.FORM, *map(solvers.form, solvers.NAMES)]
    labels = {each.argument: each.label for form in forms for each in form.fields.values()}
    spoken = []
    for english, places in MESSAGES.items():
        if not any(REACHED.search(str(place)) for place in places):
            continue
        values = {place[1]: 7 for place in PLACE.finditer(english) if "=" not in place[1]}
        message = wording.plain(say(english, **values), labels)
        if speaks_python(message) and not english.startswith(ONLY_FOR_PROGRAMS):
            spoken.append(message)
    assert spoken == []


GOOD = {
    "latitude": "40", "longitude": "-4", "day": "261", "hour_angle": "10:00", "utc_offset": "2",
    "clock_hours": "10", "solar_hours": "10", "irradiation": "4150", "irradiance": "400",
    "tilt": "30", "mean": "1700", "sigma": "70", "length": "2", "height": "1", "pitch": "3",
    "sunshine_hours": "8", "months": "9", "distances": "5 9", "distance": "20", "width": "30",
}  # fmt: skip
BAD = ("", "x", "0", "-1", "0.5", "-99", "95", "200", "400", "1030", "-9999", "1e9", "1 2 3", "9 h")


def mistakes(form, good):
    assert "errors" not in send(form, language=language.current(), **good)
    for name, field in form.fields.items():
        if field.kind not in ("menu", "file", "question"):
            for typed in BAD:
                yield name, send(form, language=language.current(), **good | {name: typed})


def cases():
    for name in solvers.NAMES:
        form = solvers.form(name)
        good = {key: value for key, value in GOOD.items() if key in form.fields}
        good |= {"irradiation": "4000 4200"} if name == "interpolation" else {}
        good |= {"irradiation": SEVILLE} if name == "shade" else {}
        yield pytest.param(form, good, id=name)
    means = {"source": "means", "latitude": "37.4", "irradiation": SEVILLE}
    yield pytest.param(hours.FORM, means, id="hours")


@pytest.mark.parametrize("form, good", list(cases()))
def test_a_mistake_in_any_field_gets_plain_words_at_a_field_or_a_sound_result(code, form, good):
    refused = 0
    for name, answer in mistakes(form, good):
        if "html" in answer:
            assert not re.search(r"\b(nan|(?<!_\{)inf)\b", answer["html"]), (name, text(answer))
        for field, message in answer.get("errors", {}).items():
            refused += 1
            assert field in form.fields and not speaks_python(message), (name, message)
    assert refused


def test_an_error_is_data_and_each_front_end_words_it():
    rows = "".join(f"2019-03-{day},3000,3100\n" for day in range(11, 21))
    with pytest.raises(sl.InputError) as raised:
        sl.read(io.StringIO(f"Date,GHI unit=1 (Wh/m2),GHI unit=2 (Wh/m2)\n{rows}"))
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.argument, error.choices) == (
        "column",
        ("GHI unit=1 (Wh/m2)", "GHI unit=2 (Wh/m2)"),
    )
    assert str(error).startswith(error.cause) and "Choose with column='GHI unit=1" in str(error)
    assert "=" not in wording.plain(error.cause)


def test_an_option_becomes_its_fields_label_and_a_readers_words_stay_as_they_are():
    note = say(
        "Under {name!r}, pick one with {keep=}{example}.", name="unit=", example={"Id": "Z9"}
    )
    assert note == "Under 'unit=', pick one with keep={'Id': 'Z9'}."
    assert wording.plain(note) == "Under 'unit=', pick one with “Rows to keep”: Id=Z9."
