"""Labels mean what they say: months in twelve means, and dates in two series."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solarlib as sl
from solarlib._parsing.dates import month_number
from solarlib.statistics import Deviation, correlation, deviation

MEANS = [1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579]
ENGLISH = list(pd.date_range("2023", periods=12, freq="MS").month_name())
SPANISH = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
LABELS = {
    "numbers": range(1, 13),
    "floats": np.arange(1.0, 13),
    "text": [str(month) for month in range(1, 13)],
    "padded": [f"{month:02}" for month in range(1, 13)],
    "English": ENGLISH,
    "capitals": [name[:3].upper() for name in ENGLISH],
    "Spanish": SPANISH.split(),
    "abbreviated": [name[:3].title() + "." for name in SPANISH.split()],
}
FROM_DECEMBER = pd.Series(np.roll(MEANS, 1), [12, *range(1, 12)])


def simulated(irradiation):
    return sl.simulate(latitude=42, irradiation=irradiation, mount=sl.Fixed(30))


@pytest.mark.parametrize("kind", LABELS)
@pytest.mark.parametrize("form", [pd.Series, dict, pd.DataFrame, lambda s: s.to_frame().T])
def test_months_go_by_their_labels(kind, form):
    shuffled = pd.Series(MEANS, LABELS[kind]).sample(frac=1, random_state=1)
    assert_allclose(simulated(form(shuffled)).monthly.horizontal.total, MEANS)


def test_a_default_index_goes_by_position():
    assert_allclose(simulated(pd.Series(MEANS)).monthly.horizontal.total, MEANS)


@pytest.mark.parametrize(
    "call",
    [
        sl.best_tilt,
        lambda **site: sl.orientation_map(**site, tilts=30, azimuths=0).incident_kwh,
        lambda **site: sl.synthetic.years(**site, seed=1),
    ],
)
def test_everything_that_takes_twelve_means_honours_labels(call):
    expected = call(latitude=42, irradiation=MEANS)
    assert_allclose(call(latitude=42, irradiation=FROM_DECEMBER), expected)


@pytest.mark.parametrize(
    "irradiation, message",
    [
        (pd.Series(MEANS).sort_values(), "0 to 11, but out of order"),
        (pd.Series(MEANS, range(13, 1, -1)), "label 13, which is not a month"),
        (pd.Series(MEANS, [*ENGLISH[:11], "Year"]), "label 'Year'"),
        (pd.Series(MEANS, [*ENGLISH[:11], "enero"]), "2 values for January"),
        (FROM_DECEMBER.drop(3), "no value for March"),
        (FROM_DECEMBER.astype("Int64").mask(FROM_DECEMBER.index == 12), "NaN.* for December"),
        (pd.DataFrame({"month": ENGLISH, "G": MEANS}), "one column.*'month', 'G'.*set_index"),
    ],
)
def test_unclear_months_are_refused(irradiation, message):
    with pytest.raises(ValueError, match=message):
        simulated(irradiation)


@pytest.mark.parametrize("labels", [range(2, 14), range(12, 24), list("JFMAMJJASOND")])
def test_labels_that_give_no_reason_to_doubt_the_order_go_by_position(labels):
    year = sl.simulate(latitude=42, irradiation=pd.Series(MEANS, labels), mount=sl.Fixed(0))
    assert_allclose(year.monthly.horizontal.total, MEANS)


def test_month_names_in_four_languages():
    names = ["Sept.", "MARÇ", "xuño", "Xullo", "gen", "setiembre", " dic ", "ma", "total"]
    assert list(map(month_number, names)) == [9, 3, 6, 7, 1, 9, 12, None, None]


def days(values, start="2023-01-01"):
    return pd.Series(values, pd.date_range(start, periods=len(values)))


def test_a_column_of_dated_days():
    assert_allclose(simulated(days([900, 1500]).to_frame()).daily.horizontal.total, [900, 1500])


OBSERVED = days([1.0, 4, 2, 8, 5])


@pytest.mark.filterwarnings("error")
def test_the_same_labels_pair_in_any_order():
    model = (OBSERVED + 2).sort_values()
    error = deviation(model, OBSERVED)
    assert (error.bias, error.spread, error.rmse, error.notes) == (2, 0, 2, ())
    assert correlation(model.to_frame(), OBSERVED) == pytest.approx(1)


def test_different_lengths_pair_on_what_they_share():
    model = days([9, 6, np.nan], "2023-01-04")
    error = deviation(model, OBSERVED)
    assert (error.bias, error.spread) == (1, 0) and "the 2 labels that they share" in error.notes[0]
    with pytest.warns(UserWarning, match="2 labels"):
        assert correlation(model, OBSERVED) == pytest.approx(1)


def test_a_lag_pairs_by_position_and_says_so():
    today, yesterday = OBSERVED.iloc[1:], OBSERVED.iloc[:-1]
    error = deviation(today, yesterday)
    assert error.bias == 1 and "paired by position" in error.notes[0]
    assert deviation(*today.align(yesterday, join="inner")).rmse == 0  # the note's advice
    with pytest.warns(UserWarning, match="paired by position") as caught:
        r = correlation(today, yesterday)
    assert r == pytest.approx(np.corrcoef([4, 2, 8, 5], [1, 4, 2, 8])[0, 1])
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    "model, message",
    [
        (days([1, 2], "2023-01-05"), "too few labels: 1"),
        (OBSERVED.iloc[:3].tz_localize("UTC"), "too few labels: 0.*time zone"),
        (OBSERVED.iloc[[0, 1, 1]], "model has 2 values for the label 2023-01-02"),
    ],
)
def test_labels_that_cannot_pair_are_refused(model, message):
    with pytest.raises(ValueError, match=message):
        deviation(model, OBSERVED)


def test_repeated_labels_in_one_table_pair_row_by_row():
    table = pd.DataFrame({"model": [2, 5, 3], "observed": [1, 4, 2]}, ["a", "a", "b"])
    assert deviation(table["model"], table["observed"]).rmse == 1


def test_notes_do_not_count_in_equality():
    assert Deviation(1, 0, 1, 1) == Deviation(1, 0, 1, 1, ("A note.",))
