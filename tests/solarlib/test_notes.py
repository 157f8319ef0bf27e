"""A simulation says which data it rests on, and which of them are doubtful."""

from types import SimpleNamespace

import pandas as pd
import pytest

import solarlib as sl


def simulated(irradiation, latitude=40):
    return sl.simulate(latitude=latitude, irradiation=irradiation, mount=sl.Fixed(30))


def test_dark_days_are_kept_and_noted():
    june = pd.Series(6000.0, pd.date_range("2023-06-01", periods=30))
    june.iloc[10:20] = 105  # B₀d is about 11 600 Wh/m², so K_T is 0.009
    june.iloc[25] = 400  # and this is 0.034
    result = simulated(june.iloc[::-1])
    assert result.monthly.horizontal.total[5] == pytest.approx(june.mean())
    (note,) = result.notes
    assert "below 0.03, kept: 10 (2023-06-11, 2023-06-12, 2023-06-13 and 7 more)" in note


def test_polar_twilight_is_not_noted_as_dark():
    days = pd.Series(1.0, pd.date_range("2023-12-15", periods=5))  # B₀d is about 80 Wh/m²
    assert simulated(days, latitude=65).notes == ()


def test_every_table_names_the_site_and_nothing_else_changes():
    site = sl.data.site("Seville")
    named, plain = (simulated(data, site.latitude) for data in (site, site.monthly_means))
    assert (named.source, plain.source) == ("Seville", None)
    for table in (named, named.yearly_kwh, named.monthly, named.daily):
        assert "with data from Seville" in repr(table).splitlines()[0]
        assert "with data from Seville" in table._repr_html_()
    assert repr(plain).splitlines()[0] == "Radiation, kWh/m² a year."
    assert (named.notes, named.to_csv()) == (plain.notes, plain.to_csv())


def test_a_record_gives_its_source_and_a_series_has_none():
    days = pd.Series(1500.0, pd.date_range("2023", periods=3), name="global")
    record = SimpleNamespace(latitude=None, monthly_means=None, daily=days, source="'<$a$>.csv'")
    assert "with data from '<$a$>.csv'" in repr(simulated(record))
    assert "&lt;<span>$</span>a" in simulated(record)._repr_html_()
    assert simulated(days).source is None
