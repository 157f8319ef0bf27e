from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import solarlib as sl

ROOF = sl.Fixed(30)
COURSE = {"latitude": 40, "day": 261, "hour_angle": -30, "irradiation": 2700, "mount": ROOF}
TUDELA = np.array([1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579])
LENGTHS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
SOLAR = pd.read_csv(Path(__file__).parents[1] / "reference" / "solaR-yearly.csv")
PARTS = ("beam", "diffuse", "albedo")


def test_the_courses_first_three_exercises():
    now = sl.at_instant(**COURSE)
    day = now.day
    pairs = [
        (day.extraterrestrial, 8126.4),
        (day.clearness, 0.3323),
        (day.diffuse_fraction, 0.6246),
        (day.diffuse, 1686.3),
        (day.beam, 1013.7),
        (now.diffuse_ratio, 0.11267),
        (now.global_ratio, 0.11570),
        (now.horizontal.total, 312.38),
        (now.horizontal.diffuse, 189.99),
        (now.sun.up, 0.6746),
        (np.cos(np.radians(now.incidence)), 0.8558),
        (now.anisotropy, 0.1337),
        (now.incident.beam, 155.25),
        (now.isotropic, 153.57),
        (now.circumsolar, 32.22),
        (now.incident.albedo, 4.185),
        (now.incident.total, 345.23),
        (now.effective.total, 321.96),
        (sl.at_instant(**COURSE, sky="isotropic").incident.diffuse, 177.27),
    ]
    assert_allclose(*zip(*pairs, strict=True), rtol=0.001)
    assert isinstance(now.incident.total, float) and isinstance(now.incidence, float)


def test_porto_alegre():
    now = sl.at_instant(
        latitude=-30, day=105, hour_angle=[-60, 30, 0], irradiation=3870, mount=ROOF, albedo=0,
        correlation="collares-pereira",
    )  # fmt: skip
    assert_allclose(1 - now.beam_loss, [0.913, 0.991, 0.999], atol=0.001)
    assert_allclose(now.effective.beam, [80.84, 249.63, 332.13], rtol=0.01)
    assert_allclose(now.effective.diffuse, [126.39, 249.74, 296.37], rtol=0.01)
    assert_allclose(now.effective.total, [207.23, 499.37, 628.50], rtol=0.01)


@pytest.mark.parametrize("row", list(SOLAR.itertuples()), ids=lambda row: f"{row.site}-{row.Index}")
def test_years_match_solar(row):
    trackers = {"north-south axis": sl.NorthSouthAxis(), "two axis": sl.TwoAxis()}
    mount = trackers.get(row.mount, sl.Fixed(row.tilt, row.azimuth))
    means = [float(value) for value in row.monthly_means_wh.split()]
    year = sl.simulate(
        latitude=row.latitude, irradiation=means, mount=mount, dirt=row.dirt, method="course"
    ).yearly_kwh
    assert year.incident.total == pytest.approx(row.incident_kwh, rel=0.006)
    assert year.effective.total == pytest.approx(row.effective_kwh, rel=0.006)


@pytest.mark.parametrize("seed", range(60))
def test_invariants(seed):
    random = np.random.default_rng(seed)
    latitude, tilt, azimuth = random.uniform([-90, 0, 0], [90, 90, 180])
    dates = pd.date_range("2024-01-01", "2024-12-31")[seed % 5 :: 5]
    limit = sl.extraterrestrial.daily_irradiation(latitude, dates.day_of_year)
    days = pd.Series(limit * random.uniform(0, 0.95, len(dates)), dates)
    setting = {
        "latitude": latitude, "irradiation": days, "step_minutes": random.choice([5, 30, 60, 120]),
        "dirt": random.choice(["clean", "low", "medium", "high"]),
        "sky": random.choice(["isotropic", "anisotropic"]),
        "correlation": random.choice(["page", "liu-jordan", "collares-pereira", "erbs"]),
    }  # fmt: skip
    mounts = [
        sl.Fixed(0),
        sl.Fixed(tilt, azimuth),
        sl.Fixed(tilt, -azimuth),
        sl.TwoAxis(),
        sl.NorthSouthAxis(55, 0.4),
    ]
    flat, west, east, *_ = results = [sl.simulate(**setting, mount=mount) for mount in mounts]
    assert_allclose(flat.daily.horizontal.total, days, atol=1e-6)
    assert_allclose(flat.daily.horizontal.diffuse, flat.days.diffuse_fraction * days, atol=1e-6)
    assert_allclose(flat.daily.incident.total, days, atol=1e-6)
    assert_allclose(west.daily.effective.total, east.daily.effective.total, atol=1e-6)
    for result in results:
        for part in PARTS:
            incident, effective = (
                getattr(p, part) for p in (result.instants.incident, result.instants.effective)
            )
            assert (effective >= 0).all() and (effective <= incident + 1e-9).all()


def test_west_collects_in_the_afternoon_in_both_hemispheres():
    for latitude in (40, -40):
        now = sl.at_instant(
            **COURSE | {"latitude": latitude, "hour_angle": [-45, 45], "mount": sl.Fixed(90, 90)}
        )
        assert now.incident.beam[0] == 0 < now.incident.beam[1]


def test_beam_by_hand_is_never_negative_on_a_dull_morning():
    now = sl.at_instant(**COURSE | {"irradiation": 900, "hour_angle": -85})
    assert now.diffuse_ratio * now.day.diffuse > now.horizontal.total
    assert now.horizontal.beam == 0


@pytest.mark.parametrize("day", [80, 172])
def test_the_equator_is_no_special_case(day):
    setting = COURSE | {"day": day, "mount": sl.Fixed(10)}
    on, beside = (sl.at_instant(**setting | {"latitude": lat}).effective.total for lat in (0, 1e-6))
    assert on == pytest.approx(beside)


def test_south_wall_gets_no_beam_on_a_june_morning():
    now = sl.at_instant(
        latitude=40.11, day=153, hour_angle=-95, irradiation=7500, mount=sl.Fixed(90)
    )
    assert now.horizontal.beam > 0 and now.incidence > 90 and now.incident.beam == 0


@pytest.mark.parametrize("step", [10, 60])
def test_arctic_year_gives_its_input_back(step):
    means = [5, 250, 1200, 2900, 4200, 4800, 4300, 2800, 1400, 430, 30, 0]
    year = sl.simulate(
        latitude=69.7, irradiation=means, mount=sl.Fixed(0), step_minutes=step, method="course"
    )
    assert_allclose(year.monthly.incident.total, means, atol=1e-9)
    assert "Jan" in year.notes[0]


def test_twilight_in_polar_night_is_kept_as_diffuse():
    days = pd.Series([20.0], pd.to_datetime(["2023-12-21"]))
    result = sl.simulate(latitude=70, irradiation=days, mount=sl.Fixed(0))
    assert result.daily.incident.diffuse == pytest.approx([20])


def test_twilight_beside_a_sliver_of_sun_stays_dim():
    now = sl.at_instant(latitude=66.5, day=355, hour_angle=0, irradiation=40, mount=sl.Fixed(90))
    assert now.horizontal.total == pytest.approx(40 / 24) and now.incident.total < 2


def test_sydney_gains_towards_the_equator():
    site = sl.data.site("Sydney")
    equator, flat, pole = (
        sl.simulate(latitude=site.latitude, irradiation=site, mount=m).yearly_kwh.incident.total
        for m in (ROOF, sl.Fixed(0), sl.Fixed(30, 180))
    )
    assert equator > flat > pole


def test_leap_days_and_gaps_leave_an_average_year_of_365_days():
    days = pd.Series(1500.0, pd.date_range("2024-01-01", "2024-12-31", tz="Europe/Madrid"))
    days.iloc[100:110] = np.nan
    year = sl.simulate(latitude=40, irradiation=days, mount=ROOF, method="course")
    assert year.yearly_kwh.horizontal.total == pytest.approx(547.5)
    assert year.notes == ("Days with no value, left out: 10.",)
    assert year.days.diffuse_fraction[180] == 0.99  # the daily correlation, and not Page's


def test_part_of_a_year_has_months_but_no_year():
    result = sl.simulate(
        latitude=40,
        irradiation=pd.Series(2000.0, pd.date_range("2023-01-01", periods=59)),
        mount=ROOF,
    )
    assert np.isnan(result.monthly.incident.total).sum() == 10 and "Feb" in repr(result)
    with pytest.raises(ValueError, match="no data for March"):
        _ = result.yearly_kwh


def test_results_show_as_tables():
    now = sl.at_instant(**COURSE)
    assert "345.2" in repr(now) and "<td>345.2</td>" in now._repr_html_()


def series(values, frequency="D"):
    return pd.Series(values, pd.date_range("2023-01-01", periods=len(values), freq=frequency))


@pytest.mark.parametrize(
    "change, message",
    [
        ({"irradiation": TUDELA / 1000}, "kWh/m²: multiply by 1000"),
        ({"irradiation": TUDELA * 0.0036}, "MJ"),
        ({"irradiation": TUDELA * LENGTHS}, "monthly totals"),
        ({"irradiation": TUDELA * LENGTHS / 1000}, "monthly totals"),
        ({"irradiation": TUDELA * LENGTHS * 0.0036}, "monthly totals"),
        ({"irradiation": [*TUDELA[:5], 0, *TUDELA[6:]]}, "June is too small"),
        ({"irradiation": pd.Series(TUDELA, list("abcdefghijkl"))}, "alphabetical"),
        ({"latitude": -42.1}, "other hemisphere"),
        ({"latitude": -20}, "hemisphere|latitude"),
        ({"irradiation": TUDELA[:11]}, "irradiation must be twelve.*holds 11"),
        ({"irradiation": [*TUDELA[:11], np.nan]}, "irradiation.*December"),
        ({"irradiation": [*TUDELA[:11], -3]}, "irradiation must be 0 or more"),
        ({"irradiation": "sunny"}, "irradiation must be a number.*sunny"),
        ({"irradiation": series([2000, 9000])}, "9000 Wh/m² on 2023-01-02"),
        ({"irradiation": series([200] * 48, "h")}, "one value a day"),
        ({"irradiation": series(TUDELA, "MS")}, "one value a month"),
        ({"irradiation": series([2.0] * 40)}, "kWh"),
        ({"irradiation": sl.data.site("Sydney")}, "latitude is 42.1.*-33.95"),
        ({"latitude": 95}, "latitude must be from -90 to 90.*95"),
        ({"dirt": "dusty"}, "dirt must be one of 'clean', 'low', 'medium', 'high'.*dusty"),
        ({"sky": "perez"}, "sky must be one of"),
        ({"correlation": "best"}, "correlation must be one of 'page'"),
        ({"albedo": 20}, "albedo.*not a percentage"),
        ({"step_minutes": 7}, "step_minutes"),
        ({"mount": 30}, "mount must be Fixed"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    with pytest.raises(ValueError, match=message):
        sl.simulate(**{"latitude": 42.1, "irradiation": TUDELA, "mount": ROOF} | change)


@pytest.mark.parametrize(
    "change, message",
    [({"irradiation": 2.7}, "kWh"), ({"irradiation": 81000}, "exceeds"), ({"day": 0}, "day"),
     ({"hour_angle": 200}, "hour_angle")],
)  # fmt: skip
def test_bad_instants(change, message):
    with pytest.raises(ValueError, match=message):
        sl.at_instant(**COURSE | change)
