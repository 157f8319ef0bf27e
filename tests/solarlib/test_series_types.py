"""A Series means the same whatever type pandas holds its numbers in."""

import pandas as pd
import pytest

import solarlib as sl

DAYS = pd.Series([1000 + day for day in range(365)], pd.date_range("2023", periods=365))


def simulated(series):
    return sl.simulate(latitude=20, irradiation=series, mount=sl.Fixed(30))


@pytest.mark.parametrize(
    "kind", ["int64", "uint16", "float32", "Int64", "Float64", "object", "category", "Sparse[int]"]
)
def test_whole_numbers_of_any_type(kind):
    expected = simulated(DAYS.astype(float)).yearly_kwh.effective.total
    assert simulated(DAYS.astype(kind)).yearly_kwh.effective.total == expected


@pytest.mark.parametrize("kind", ["Int64", "Float64", "object", "category"])
def test_a_gap_in_whole_numbers_is_left_out(kind):
    with_gap = DAYS.astype("Int64").mask(DAYS == 1100).astype(kind)
    result = simulated(with_gap)
    assert "Days with no value, left out: 1." in result.notes
    assert (
        result.yearly_kwh.effective.total
        == simulated(DAYS[DAYS != 1100]).yearly_kwh.effective.total
    )


@pytest.mark.parametrize("kind", ["str", "string", "bool", "boolean", "timedelta64[s]"])
def test_what_is_not_a_number_is_refused(kind):
    with pytest.raises(ValueError, match="irradiation must be a number"):
        simulated((DAYS > 0 if "bool" in kind else DAYS).astype(kind))
