"""The uploader, fed as its script feeds it. test_lab_upload.py tries it in a browser."""

import itertools

import pytest
from IPython.core.formatters import DisplayFormatter

import solarlib as sl
from solarlib._teaching import upload as module

DAYS = sl.data.load("greensboro").daily["global"].round()
TOKENS = map(str, itertools.count())


def tell(upload, buffers=(), /, **message):
    """Delivers a message from the browser, and returns Python's reply, if any."""
    replies = [None]
    upload._file.send = replies.append
    upload._file._handle_custom_msg(message, [memoryview(buffer) for buffer in buffers])
    return replies[-1]


def announce(upload, size, name="a.csv"):
    return tell(upload, kind="start", upload=next(TOKENS), name=name, size=size)


def send_piece(upload, request, content):
    piece = content[request["start"] : request["end"]]
    return tell(upload, [piece], kind="piece", upload=request["upload"], start=request["start"])


def send_file(upload, text, name="a.csv"):
    content = text.encode()
    request = announce(upload, len(content), name)
    while request["kind"] == "next":
        request = send_piece(upload, request, content)


@pytest.fixture
def calls(monkeypatch):
    """Stands in for `read`, and lists what it was given."""
    made = []

    def read(file, **arguments):
        made.append((file.name, file.read(), arguments))
        return f"record {len(made)}".split()

    monkeypatch.setattr(module, "read", read)
    return made


def assert_refused(upload, words):
    assert words in upload._report.value
    with pytest.raises(ValueError, match=words):
        _ = upload.record


def table(days):
    return days.to_csv(header=["Radiation"], index_label="Date", date_format="%Y-%m-%d")


def test_it_explains_then_reads_and_takes_a_second_file():
    upload = sl.uploader()
    assert upload.record is None
    send_file(upload, table(DAYS))
    assert "unit=" in upload._report.value
    upload._unit.value, upload._fields["latitude"].value = "Wh/m2", "36,1"
    assert upload.record.daily.tolist() == DAYS.tolist()
    assert "latitude 36.1" in upload._report.value
    dimmer = (0.9 * DAYS).round()
    send_file(upload, table(dimmer))
    assert upload.record.daily.tolist() == dimmer.tolist()


def test_a_file_of_many_pieces_arrives_whole_with_its_name_and_is_read_once(calls):
    upload, text = sl.uploader(), ",".join(map(str, range(500_000)))
    send_file(upload, text, "<b>año</b>.csv")
    assert upload.record == upload.record == ["record", "1"]
    assert calls == [("<b>año</b>.csv", text.encode(), {})]


def test_an_unfinished_or_failed_upload_hides_the_earlier_file(calls):
    upload, content = sl.uploader(), bytes(4_000_000)
    send_file(upload, "first")
    request = send_piece(upload, announce(upload, len(content)), content)
    assert_refused(upload, "has not finished: 25 %")
    assert tell(upload, kind="failed", upload=request["upload"])["kind"] == "stop"
    assert_refused(upload, "failed")
    send_file(upload, "third")
    assert upload.record == ["record", "2"]


def test_a_short_piece_fails_and_one_of_an_abandoned_file_is_ignored(calls):
    upload = sl.uploader()
    abandoned, latest = announce(upload, 3), announce(upload, 3)
    assert send_piece(upload, abandoned, b"old") is None
    assert_refused(upload, "has not finished")
    send_piece(upload, latest, b"ne")
    assert_refused(upload, "failed")
    assert calls == []


def test_a_file_over_the_limit_is_refused_before_it_is_sent():
    upload = sl.uploader()
    assert announce(upload, 200_000_000)["kind"] == "next"
    assert announce(upload, 200_000_001)["kind"] == "stop"
    assert_refused(upload, "limit of 200 MB")


def test_an_empty_file_and_a_crash_of_the_reader_are_reported(monkeypatch):
    upload = sl.uploader()
    send_file(upload, "")
    assert_refused(upload, "Cannot read")
    monkeypatch.setattr(module, "read", lambda file: 1 / 0)
    send_file(upload, "text")
    assert_refused(upload, "could not be read")


@pytest.mark.parametrize(
    "name, typed, passed",
    [
        ("date", " Fecha ", "Fecha"),
        ("date", "Year, Month, Day", ["Year", "Month", "Day"]),
        ("time", "Hour, UTC; Minute", ["Hour, UTC", "Minute"]),
        ("keep", "Station = Graz, Variable=GHI", {"Station": "Graz", "Variable": "GHI"}),
        ("header", "3", 3),
    ],
)
def test_an_option_is_passed_only_while_it_is_filled(calls, name, typed, passed):
    upload = sl.uploader()
    upload._fields[name].value = typed
    send_file(upload, "text")
    upload._fields[name].value = " "
    assert [call[1:] for call in calls] == [(b"text", {name: passed}), (b"text", {})]


@pytest.mark.parametrize(
    "name, words", [("header", "line number"), ("keep", "Station=Graz"), ("latitude", "a number")]
)
def test_an_option_that_makes_no_sense_is_explained(calls, name, words):
    upload = sl.uploader()
    send_file(upload, "text")
    upload._fields[name].value = "Graz"
    assert_refused(upload, words)


def test_a_notebook_shows_it_as_a_widget():
    upload = sl.uploader()
    shown, _ = DisplayFormatter().format(upload)
    assert shown["application/vnd.jupyter.widget-view+json"]["model_id"] == upload._box.model_id
