import tomllib

from publish.commands import oldest
from publish.paths import ROOT


def test_every_lower_bound_becomes_a_pin():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    unpinned = [pin for pin in oldest.pins(project["dependencies"]) if "==" not in pin]
    assert unpinned == ["tzdata"]
