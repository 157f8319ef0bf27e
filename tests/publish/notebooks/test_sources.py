import inspect
import re

import pytest

import solarlib as sl
from publish.notebooks import contents, sources

# Definitions and identities, for which the library has nothing to compute.
WITHOUT_CODE = {"1.8", "3.8", "5.4", "B.5", "F.11"}


def test_every_key_equation_opens_to_a_few_lines():
    cells = [cell for name in contents.names() for cell in contents.load(name).cells]
    key = {number for cell in cells for number in cell.metadata.get("equations", {})}
    code = {n: names for cell in cells for n, names in cell.metadata.get("code", {}).items()}
    assert key - set(code) == WITHOUT_CODE
    for names in code.values():
        shown = sources.code(sources.functions_in(names))
        assert 2 <= len(shown.splitlines()) <= 15, names
        assert not re.search(r"checks\.|floats\(|raise ", shown), names


def test_the_lines_shown_are_the_librarys_and_give_its_result():
    shown = sources.code(("extraterrestrial.daily_irradiation",))
    assert "SOLAR_CONSTANT = 1367.0" in shown and "def _daily(" in shown and '"""' not in shown
    names = dict(vars(inspect.getmodule(sl.extraterrestrial.daily_irradiation)))
    exec(shown.replace("1367.0", "2734.0"), names)
    assert names["daily_irradiation"](40, 261) == pytest.approx(2 * 8126.4, rel=1e-5)


@pytest.mark.parametrize("name", ["geometry.declinación", "moon.phase", "geometry.Sun.mass"])
def test_a_name_that_leads_nowhere_stops_the_build(name):
    with pytest.raises(ValueError, match="no such code"):
        sources.code((name,))
