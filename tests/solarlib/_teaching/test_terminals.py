import os
import subprocess
import sys

import pytest

PROGRAM = """
import solarlib as sl
print(sl.exercise("P.2"), sl.exercise("P.1").solution(), sl.explorer("sun-path", latitude=-30))
print(sl.check("3.1", B0d=-8126), sl.figure("yearly-totals"), sl.read(sl.data.EXAMPLE_FILE))
print(sl.yearly_shortcut(latitude=30, irradiation=5250, tilt=20))
"""


@pytest.mark.parametrize(
    "encoding, expected",
    [("cp1252", [r"\N{GREEK SMALL LETTER PHI} 30° S"]), ("utf-8", ["Latitude φ"])],
)
def test_results_print_in_any_encoding(encoding, expected):
    variables = os.environ | {"PYTHONIOENCODING": encoding}
    printed = subprocess.check_output([sys.executable, "-c", PROGRAM], env=variables)
    assert [text for text in expected if text not in printed.decode(encoding)] == []
