import re
import tomllib
from pathlib import Path

import solarlib as sl

ROOT = Path(__file__).parents[1]


def test_the_citation_gives_the_librarys_version():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert re.findall(r"^version: (.+)", citation, re.M) == [sl.__version__]


def test_the_package_takes_its_version_from_the_library():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    assert "version" in settings["project"]["dynamic"]
    assert settings["tool"]["setuptools"]["dynamic"]["version"] == {"attr": "solarlib.__version__"}
