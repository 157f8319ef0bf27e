"""Whatever the book prints, in either language, reads back as the same value."""

from datetime import date, timedelta

import numpy as np
import pytest

from solarlib._atlas import places, points
from solarlib._base import language
from solarlib._base.calendar import date_of, month_names
from solarlib._base.language import say
from solarlib._checks.dates import on_the_clock
from solarlib._parsing import amounts, units
from solarlib._teaching import as_printed
from solarlib._teaching.as_printed import Setting
from solarlib._teaching.exercises.quantities import with_unit

DRAWS = 300


@pytest.fixture(params=language.NAMES)
def draw(request):
    with language.using(request.param):
        yield np.random.default_rng(28)


def read(name, text, unit="", **options):
    return as_printed.read(text, Setting(name, unit, **options)).value


@pytest.mark.parametrize("unit", units.FACTORS)
def test_an_answer_with_its_unit(draw, unit):
    for value in draw.choice([-1, 1], DRAWS) * 10 ** draw.uniform(-6, 6, DRAWS):
        for printed in (with_unit(value, unit), with_unit(value, unit).replace(".", ",")):
            meanings = [each.value for each in amounts.readings(printed, unit)]
            assert pytest.approx(value, rel=5e-4) in meanings, printed


@pytest.mark.parametrize(
    "name, unit, low, high",
    [("latitude", "°", -90, 90), ("irradiation", "Wh/m²", 60, 12_000),
     ("irradiance", "W/m²", 3, 1400), ("mean", "kWh/m²", 400, 3000),
     ("length", "m", 0.2, 9), ("solar_hours", "h", 0, 9.9)],
)  # fmt: skip
def test_a_datum_with_its_unit(draw, name, unit, low, high):
    for value in draw.uniform(low, high, DRAWS):
        assert read(name, with_unit(value, unit), unit) == pytest.approx(value, rel=5e-4)


def test_the_units_that_name_their_period(draw):
    for kwh in draw.uniform(2, 7, DRAWS).round(2):
        day, year = f"{kwh} {say('kWh/m² a day')}", f"{365 * kwh:.2f} {say('kWh/m² a year')}"
        month = f"{365 / 12 * kwh:.4f} {say('kWh/m² a month')}"
        assert amounts.readings(day, "Wh/m²")[0].value == pytest.approx(1000 * kwh)
        assert amounts.readings(year, "kWh/m²")[0].value == pytest.approx(365 * kwh)
        assert read("irradiation", month, "Wh/m²") == pytest.approx(1000 * kwh)
        assert read("irradiation", year, "Wh/m²", total="year") == pytest.approx(1000 * kwh)


def test_every_day_and_month(draw):
    assert [read("day", date_of(day)) for day in range(1, 366)] == list(range(1, 366))
    assert read("months", ", ".join(month_names())) == list(range(1, 13))
    for days in draw.integers(0, 20_000, DRAWS).tolist():
        day = date(1990, 1, 1) + timedelta(days)
        assert read("day", f"{day.day} {month_names()[day.month - 1]} {day.year}") == str(day)


def test_a_time(draw):
    for hours in draw.uniform(0, 23.99, DRAWS):
        assert read("clock_hours", on_the_clock(hours), "h") == pytest.approx(hours, abs=1 / 120)


def test_a_places_coordinates(draw):
    for point in draw.uniform([-90, -180], [90, 180], (DRAWS, 2)):
        assert points.read(places.coordinates(*point)) == pytest.approx(point, abs=0.0051)
