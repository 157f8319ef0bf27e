import re
from pathlib import Path

import solarlib as sl

ROOT = Path(__file__).parents[1]


def test_the_citation_gives_the_librarys_version():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert re.findall(r"^version: (.+)", citation, re.M) == [sl.__version__]
