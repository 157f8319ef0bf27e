"""The benchmark's verdicts. Nothing here is timed."""

import pytest

from tools.bench import book, measure
from tools.bench.measure import Result


@pytest.mark.parametrize(
    "result, expected",
    [
        (Result("A", 3, "MB", 2), "| A | 3 MB | 2 MB | **missed** |"),
        (Result("A", 1.234, "times", 1.5), "| A | 1.23 times | 1.5 times | met |"),
        (Result("A", 1234, "s"), "| A | 1230 s |  |  |"),
        (Result("A", "skipped", "MB", 2), "| A | skipped | 2 MB | not measured |"),
    ],
)
def test_only_a_ratio_or_a_size_gets_a_verdict(result, expected):
    assert result.row() == expected


def test_a_cold_build_leaves_the_users_build_alone(tmp_path):
    mine = tmp_path / "_build" / "html" / "CNAME"
    mine.parent.mkdir(parents=True)
    mine.touch()
    (tmp_path / "only_here.py").write_text("print(__file__)")
    with book.cold_copy(tmp_path) as copy:
        assert [path.name for path in copy.iterdir()] == ["only_here.py"]
        assert copy.parent.name in measure.python("-P", "-m", "only_here", root=copy)
    assert mine.exists()
