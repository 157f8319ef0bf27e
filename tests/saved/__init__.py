"""Files just as released versions wrote them, which must always open. Never change one.

The bank of 1.1.0 is with its reports, in tests/solarlib/_assessment/moodle_4_3.
"""

from pathlib import Path

SAVED = Path(__file__).with_name("1.1.0")
