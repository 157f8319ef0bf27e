import re

import numpy as np
import pytest

import solarlib as sl

COURSE = {"latitude": 40, "day": 261, "irradiation": 2700}


def test_each_type_gives_the_courses_answer():
    instant = COURSE | {"hour_angle": -30}
    assert sl.working.components(**COURSE)["Dd"] == pytest.approx(1686.3, rel=0.001)
    assert sl.working.horizontal(**instant)["G0"] == pytest.approx(312.38, rel=0.001)
    assert sl.working.tilted(**instant, tilt=30)["G"] == pytest.approx(345.23, rel=0.001)
    assert sl.working.effective(**instant, tilt=30)["Gef"] == pytest.approx(321.96, rel=0.001)
    assert sl.working.shortcut(latitude=30, irradiation=5250, tilt=20)["Gefa"] == pytest.approx(
        1936.1, rel=0.001
    )


def test_a_step_shows_equation_numbers_result_and_unit():
    text = sl.working.components(**COURSE)._repr_markdown_().replace(" ", "")
    text = text.replace(r"\\[3pt]", "").replace("&", "")
    assert r"D_d(0)={F_D}\cdot{G_d(0)}={0.6246}\cdot{2700}=1686.3\\mathrm{Wh/m^2}" in text


@pytest.mark.parametrize("seed", range(150))
def test_any_data_agree_with_the_chain(seed):
    """Night, polar day and night, flat planes and a sun behind the plane are all among these."""
    random = np.random.default_rng(seed)
    latitude, day = random.uniform(-90, 90), int(random.integers(1, 367))
    given = {
        "latitude": latitude,
        "day": day,
        "hour_angle": random.uniform(-130, 130),
        "irradiation": random.uniform(0.05, 0.95)
        * sl.extraterrestrial.daily_irradiation(latitude, day),
        "correlation": ("page", "collares-pereira")[seed % 2],
        "dirt": "high",
        "albedo": 0.3,
    }
    plane = {"tilt": random.choice([0, 35, 90]), "azimuth": random.uniform(-180, 180)}
    working = sl.working.effective(**given, **plane)
    expected = sl.at_instant(**given, mount=sl.Fixed(**plane)).effective.total
    assert working["Gef"] == pytest.approx(expected, abs=1e-6)
    assert not re.search("nan|inf", working._repr_markdown_())


@pytest.mark.parametrize(
    "change", [{"latitude": "40"}, {"irradiation": 27000}, {"correlation": "erbs"}, {"day": [1, 2]}]
)
def test_bad_data_are_named(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        sl.working.components(**COURSE | change)
