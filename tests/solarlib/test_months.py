"""What varies by month: the ground, the season that a tilt is for, and the days that are run."""

import numpy as np
import pandas as pd
import pytest

import solarlib as sl

SITE = sl.data.site("Tudela")
PLACE = {"latitude": SITE.latitude, "irradiation": SITE}
SNOW = [0.7, 0.6, *[0.2] * 9, 0.5]
LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


@pytest.mark.parametrize("albedo", [SNOW, dict(reversed(list(enumerate(SNOW, 1))))])
@pytest.mark.parametrize("every_day", [False, True])
def test_a_wall_sees_half_of_each_months_ground(albedo, every_day):
    year = sl.simulate(
        **PLACE, mount=sl.Fixed(90), albedo=albedo, every_day=every_day, method="course"
    )
    assert year.monthly.incident.albedo == pytest.approx(np.multiply(SNOW, SITE.monthly_means) / 2)
    assert year.instants.incident.albedo.shape[0] == (365 if every_day else 12)
    found = sl.orientation_map(
        **PLACE, tilts=90, azimuths=0, albedo=albedo, every_day=every_day, method="course"
    )
    assert found.effective_kwh[0, 0] == pytest.approx(year.yearly_kwh.effective.total)


def test_a_long_series_takes_the_albedo_of_each_days_month():
    days = pd.Series(2000.0, pd.date_range("2021-03-01", periods=800))
    year = sl.simulate(latitude=20, irradiation=days, mount=sl.Fixed(90), albedo=SNOW)
    assert year.daily.incident.albedo == pytest.approx(1000 * np.take(SNOW, days.index.month - 1))


def test_albedo_is_one_value_or_twelve():
    with pytest.raises(ValueError, match="albedo must be one value, or twelve"):
        sl.simulate(**PLACE, mount=sl.Fixed(90), albedo=SNOW[:11])


@pytest.mark.parametrize("months", [[12], 12, ["junio", "Jul", 8]])
def test_the_tilt_for_a_season_beats_its_neighbours(months):
    chosen = [11] if months in (12, [12]) else [5, 6, 7]

    def energy(tilt):
        monthly = sl.simulate(**PLACE, mount=sl.Fixed(tilt)).monthly.effective.total
        return (monthly * LENGTHS)[chosen].sum()

    best = sl.best_tilt(**PLACE, months=months)
    assert energy(best) > max(energy(best - 0.3), energy(best + 0.3))


@pytest.mark.parametrize("months", [[0], [13], [], ["winter"], [6.5]])
def test_what_is_no_month_is_refused(months):
    with pytest.raises(ValueError, match="months must list"):
        sl.best_tilt(**PLACE, months=months)


def test_polar_night_has_no_best_tilt():
    means = 0.4 * sl.extraterrestrial.monthly_mean(80)
    with pytest.raises(ValueError, match="no tilt is the best"):
        sl.best_tilt(latitude=80, irradiation=means, months=[12])


@pytest.mark.parametrize("latitude", [52, -35, 69, 90])
def test_every_day_keeps_the_means_and_gives_each_day_its_months_clearness(latitude):
    means = 0.4 * sl.extraterrestrial.monthly_mean(latitude)
    year = sl.simulate(latitude=latitude, irradiation=means, mount=sl.Fixed(40), every_day=True)
    assert year.monthly.horizontal.total == pytest.approx(means)
    is_lit = year.days.extraterrestrial > 1
    assert year.days.diffuse_fraction[is_lit] == pytest.approx(1 - 1.13 * 0.4)
    assert "1 Jan" in repr(year.daily)
