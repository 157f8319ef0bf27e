"""The benchmark's verdicts and wording. Nothing here is timed."""

import pytest

from publish.__main__ import main
from publish.site.runtime import fetch
from tools.bench import atlas, book, library, measure, reading
from tools.bench.report import report
from tools.bench.table import Result, row


@pytest.mark.parametrize(
    "result, pvlib_ms, expected",
    [
        (Result("A", 3, "ms", 2), 70, "| A | 3 ms | ≤ 2 ms (scaled from 2) | **missed** |"),
        (Result("A", 3, "ms", 2), 140, "| A | 3 ms | ≤ 4 ms (scaled from 2) | met |"),
        (Result("A", 1.5, "ms", 2), 35, "| A | 1.5 ms | ≤ 1 ms (scaled from 2) | **missed** |"),
        (Result("A", 1234, "s", 900), 140, "| A | 1230 s | ≤ 1800 s (scaled from 900) | met |"),
        (Result("A", 3, "MB", 2), 140, "| A | 3 MB | ≤ 2 MB | **missed** |"),
        (Result("A", 20, "times", 15, is_floor=True), 140, "| A | 20 times | ≥ 15 times | met |"),
    ],
)
def test_only_targets_in_time_follow_the_machine(result, pvlib_ms, expected):
    assert row(result, pvlib_ms) == expected


def test_the_scale_is_the_machines_mean_speed_through_the_run(monkeypatch, capsys):
    samples = iter([35, 140, 140])
    monkeypatch.setattr(library, "pvlib_year_ms", lambda: next(samples))
    monkeypatch.setattr(library, "results", lambda: [Result("A", 2.9, "ms", 2)])
    monkeypatch.setattr(atlas, "results", lambda: [Result("B", 3.1, "s", 2)])
    monkeypatch.setattr(reading, "results", lambda: [])
    monkeypatch.setattr(book, "results", lambda _: [])
    report(with_tests=False)
    printed = capsys.readouterr().out
    assert "  A: 2.9 ms (pvlib's year is now 140 ms)" in printed
    assert "from 35 to 140 ms, with a mean of 105.0 ms, so they are multiplied by 1.50" in printed
    assert printed.splitlines()[-2:] == [
        "| A | 2.9 ms | ≤ 3 ms (scaled from 2) | met |",
        "| B | 3.1 s | ≤ 3 s (scaled from 2) | **missed** |",
    ]


def test_a_machine_that_slows_down_does_not_change_a_ratio():
    slowness = iter([1] * 4 + [2] * 10)
    ours, theirs = library._in_turns(lambda: 3 * next(slowness), lambda: 60 * next(slowness))
    assert theirs / ours == 20


def test_a_skipped_row_says_why():
    assert row(book.test_command(False, 900), 70) == (
        "| `test`, from cold | skipped: add `--tests` | ≤ 900 s (scaled from 900) | not measured |"
    )


def test_memory_is_put_in_words_where_it_cannot_be_read():
    printed = measure.python("-c", "import sys; sys.modules['resource'] = None" + measure.PEAK)
    assert measure.megabytes(printed) == "not available on Windows"


def test_a_cold_build_leaves_the_users_build_alone(tmp_path):
    mine = tmp_path / "_build" / "html" / "CNAME"
    mine.parent.mkdir(parents=True)
    mine.touch()
    (tmp_path / "only_here.py").write_text("print(__file__)")
    with book.cold_copy(tmp_path) as copy:
        assert [path.name for path in copy.iterdir()] == ["only_here.py"]
        assert copy.parent.name in measure.python("-P", "-m", "only_here", root=copy)
    assert mine.exists()


def test_a_new_clone_gets_pyodide_before_the_book_is_timed(monkeypatch):
    steps = []
    monkeypatch.setattr(fetch, "official_files", lambda: steps.append("download") or fetch.STORE)
    monkeypatch.setattr(library, "pvlib_year_ms", lambda: 70)
    for part in (library, atlas, reading):
        monkeypatch.setattr(part, "results", lambda *_: [])
    monkeypatch.setattr(book, "results", lambda _: steps.append("book") or [])
    main(["bench"])
    assert steps == ["download", "book"]
