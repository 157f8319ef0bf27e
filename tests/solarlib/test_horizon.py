import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import solarlib as sl

MEANS = [2270, 3250, 4650, 5750, 6600, 7740, 8040, 7000, 5470, 3560, 2430, 1870]
SITE = {"latitude": 40, "irradiation": MEANS}
LEVEL = sl.Horizon([0], [10])
BLOCK = sl.Horizon(azimuth=[-60.1, -60, -10, -9.9], altitude=[0, 30, 30, 0])
MOUNTS = [
    sl.Fixed(30),
    sl.NorthSouthAxis(60, 0.4),
    sl.EastWestAxis(),
    sl.AzimuthAxis(35),
    sl.TwoAxis(),
]


@pytest.mark.parametrize("step", [10, 30])
@pytest.mark.parametrize(
    "skyline, azimuth, expected",
    [
        (LEVEL, 0, (0.864, 0.991, 0.914, 0.971)),
        (BLOCK, 0, (0.850, 0.989, 0.665, 0.914)),
        (BLOCK, 45, (0.891, 0.995, 0.787, 0.952)),
    ],
)
def test_against_a_separate_calculation_by_the_minute(skyline, azimuth, expected, step):
    """The view factor, and the share of irradiation left in June, December and the year."""
    case = SITE | {"mount": sl.Fixed(30, azimuth), "step_minutes": step}
    unshaded, shaded = (
        sl.simulate(**case, method="course"),
        sl.simulate(**case, horizon=skyline, method="course"),
    )
    months = shaded.monthly.incident.total / unshaded.monthly.incident.total
    year = shaded.yearly_kwh.incident.total / unshaded.yearly_kwh.incident.total
    found = skyline.sky_view(30, azimuth), months[5], months[11], year
    assert found == pytest.approx(expected, abs=0.005)
    assert (shaded.monthly.incident.albedo < unshaded.monthly.incident.albedo).all()
    assert shaded.monthly.horizontal.total == pytest.approx(MEANS)


@pytest.mark.parametrize("altitude", [0, 10, 45, 90])
def test_the_view_under_a_level_skyline(altitude):
    h, skyline = np.radians(altitude), sl.Horizon([0], [altitude])
    wall = 1 / 2 - (h + np.sin(h) * np.cos(h)) / np.pi
    assert skyline.sky_view([0, 90], 30) == pytest.approx([np.cos(h) ** 2, wall], abs=1e-5)


def test_the_view_of_any_plane_is_what_random_rays_find_and_the_table_agrees():
    random = np.random.default_rng(1)
    up, turn = random.uniform(0, 1, 400_000), random.uniform(-np.pi, np.pi, 400_000)
    skyline = sl.Horizon([-170, -60, 20, 100], [40, 5, 35, 15])
    is_seen = np.degrees(np.arcsin(up)) > np.interp(
        np.degrees(turn), [-260, -170, -60, 20, 100, 190], [15, 40, 5, 35, 15, 40]
    )
    for tilt, azimuth in ((17, -100), (58, 172), (89, 11)):
        b, a = np.radians([tilt, azimuth])
        cosines = np.sin(b) * np.sqrt(1 - up**2) * np.cos(turn - a) + np.cos(b) * up
        by_rays = 2 * np.mean(np.maximum(cosines, 0) * is_seen)
        assert skyline.sky_view(tilt, azimuth) == pytest.approx(by_rays, abs=0.003)
        from_table = skyline.sky_view(np.full(1000, tilt), azimuth)[0]
        assert from_table == pytest.approx(skyline.sky_view(tilt, azimuth), abs=0.0005)


@pytest.mark.parametrize("latitude", [40, -40])
@pytest.mark.parametrize("mount", MOUNTS)
def test_on_every_mount_a_day_is_the_sum_of_its_minutes(mount, latitude):
    means = 0.5 * sl.extraterrestrial.monthly_mean(latitude)
    case = {"latitude": latitude, "irradiation": means, "mount": mount}
    unshaded = sl.simulate(**case).monthly.effective.total
    flat = sl.simulate(**case, horizon=sl.Horizon([0], [0])).monthly.effective.total
    assert flat == pytest.approx(unshaded)
    skyline, minutes = sl.Horizon([-100, -30, 60, 180], [35, 20, 0, 25]), np.arange(-180, 180, 0.25)
    june = case | {"day": 161, "irradiation": means[5], "hour_angle": minutes}
    sums = [sl.at_instant(**june, horizon=each).effective.total.sum() for each in (skyline, None)]
    that_day = {"irradiation": pd.Series(means[5], pd.to_datetime(["2001-06-10"]))}
    shaded, unshaded = (
        sl.simulate(**case | that_day, horizon=each, correlation="page", method="course")
        for each in (skyline, None)
    )
    share = shaded.daily.effective.total / unshaded.daily.effective.total
    assert share == pytest.approx(sums[0] / sums[1], abs=0.005)


@pytest.mark.parametrize("mount", [sl.Fixed(50), *MOUNTS[1:]])
def test_in_polar_day_a_cliff_to_the_east_hides_half_of_the_beam(mount):
    # The printed profile does not add up to the day there, so its minutes are no reference.
    case = {"latitude": 75, "irradiation": 0.5 * sl.extraterrestrial.monthly_mean(75)}
    cliff = sl.Horizon([-180, -179.999, -0.001, 0], [0, 90, 90, 0])
    shaded, unshaded = (sl.simulate(**case, mount=mount, horizon=each) for each in (cliff, None))
    assert shaded.monthly.incident.beam[5] == pytest.approx(unshaded.monthly.incident.beam[5] / 2)


def test_behind_the_skyline_only_the_isotropic_part_and_the_albedo_are_left():
    case = {
        "latitude": 40,
        "day": 347,
        "irradiation": 1870,
        "hour_angle": [-30, 30],
        "mount": sl.Fixed(30),
    }
    unshaded, shaded = sl.at_instant(**case), sl.at_instant(**case, horizon=BLOCK)
    assert shaded.incident.beam == pytest.approx([0, unshaded.incident.beam[1]])
    assert shaded.circumsolar == pytest.approx([0, unshaded.circumsolar[1]])
    assert shaded.isotropic == pytest.approx(unshaded.isotropic * 0.850 / 0.933, rel=0.001)


def test_the_best_tilt_under_a_skyline_is_lower_and_is_the_best():
    skyline = sl.Horizon([0], [25])
    best = sl.best_tilt(**SITE, horizon=skyline)
    totals = [
        sl.simulate(
            **SITE, mount=sl.Fixed(best + change), horizon=skyline
        ).yearly_kwh.effective.total
        for change in (-1, 0, 1)
    ]
    assert np.argmax(totals) == 1 and best < sl.best_tilt(**SITE) - 3


def test_years_of_days_take_a_skyline_too():
    days = sl.data.load("wageningen").daily["global"].loc["1988":"1989"]
    case = {"latitude": 52, "mount": sl.TwoAxis(), "horizon": BLOCK}
    both, second = (sl.simulate(**case, irradiation=each) for each in (days, days.loc["1989"]))
    assert both.daily.incident.total[-365:] == pytest.approx(second.daily.incident.total)


@pytest.mark.parametrize(
    "azimuth, altitude, words",
    [
        ([0, 10], [5, 95], "altitude must be from 0 to 90"),
        ([0, 10], [5, -3], "give 0"),
        ([0, 270], [5, 5], "compass bearing"),
        ([0, 10], [5], "each of the 2 azimuths"),
        ([], [], "at least 1 number"),
        ([0, 10], [5, np.nan], "gap"),
        ([-10, -10, 5], [0, 30, 30], "-10° has two altitudes"),
        ([-180, 180], [0, 30], "180° has two altitudes"),
    ],
)
def test_an_impossible_skyline(azimuth, altitude, words):
    with pytest.raises(ValueError, match=words):
        sl.Horizon(azimuth, altitude)


def test_what_is_no_skyline_is_refused_by_the_chain():
    with pytest.raises(ValueError, match="^horizon must be"):
        sl.simulate(**SITE, mount=sl.Fixed(30), horizon=[10, 20])


PROFILE = [(-180, 1), (-90, 2), (0, 3), (90, 4), (135, 9), (180, 1)]


def pvgis_csv(latitude):
    rows = "".join(f"{a:.1f}\t\t{h:.1f}\t\t0.0\t\t0.0\r\n" for a, h in PROFILE)
    head = f"Latitude (deg.): {latitude:.3f}\r\nLongitude (deg.): 8.000\r\n\r\n"
    foot = "H_hor: Horizon height (degree)\r\n\r\nPVGIS (c) European Union, 2001-2026"
    return f"{head}A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\r\n{rows}\r\n{foot}"


def pvgis_json(latitude):
    profile = [{"A": a, "H_hor": h} for a, h in PROFILE]
    return json.dumps(
        {"inputs": {"location": {"latitude": latitude}}, "outputs": {"horizon_profile": profile}}
    )


@pytest.mark.parametrize(
    "write", [pvgis_csv, pvgis_json, lambda x: pvgis_csv(x).replace(".0", ",0")]
)
@pytest.mark.parametrize("latitude, expected", [(45, [3, 4, 2, 9, 1]), (-33, [1, 4, 2, 3.5, 3])])
def test_pvgis_counts_from_the_south_in_both_hemispheres(write, latitude, expected, tmp_path):
    (tmp_path / "horizon").write_text(write(latitude))
    for given in (None, latitude):
        skyline = sl.Horizon.read(tmp_path / "horizon", latitude=given)
        assert skyline.altitude_at([0, 90, -90, 135, 180]) == pytest.approx(expected)
    with pytest.raises(ValueError, match="across the equator"):
        sl.Horizon.read(tmp_path / "horizon", latitude=-latitude)


@pytest.mark.parametrize(
    "text, words",
    [
        ("A,H_hor\n0,5", "^latitude is needed"),
        ("month,H(h)_m\n1,50", "not a horizon file"),
        ('{"outputs": {}}', "not a horizon file"),
        (pvgis_csv(45).partition("90.0\t\t4.0")[0], "all the way round"),
    ],
)
def test_a_file_that_gives_no_skyline(text, words):
    with pytest.raises(ValueError, match=words):
        sl.Horizon.read(io.StringIO(text))


@pytest.mark.parametrize("row", ["0,,5", "n/a,3,5", "0,3x,5"])
def test_a_damaged_row_is_named_and_never_skipped_or_shifted(row):
    with pytest.raises(ValueError, match="lacks a number on line 3"):
        sl.Horizon.read(io.StringIO(f"A,H_hor,A_sun(w)\n-90,2,4\n{row}\n90,2,4"), 40)


SKYLINES = Path(__file__).parent / "_files" / "skylines"


@pytest.mark.parametrize("path", sorted(SKYLINES.iterdir()), ids=lambda path: path.name)
def test_the_files_that_people_have(path):
    assert sl.Horizon.read(path, 40).altitude_at([-90, 0, 90]) == pytest.approx([25, 0, 2])


def test_a_compass_in_the_south_keeps_its_east():
    skyline = sl.Horizon.read(SKYLINES / "horizon-compass-renamed.csv", -33.4)
    assert skyline.altitude_at([-90, 0, 90]) == pytest.approx([25, 30, 2])


def test_it_asks_where_0_is_if_the_values_do_not_show_it():
    half = "0 0\n90 25\n170 0"
    with pytest.raises(ValueError, match="zero='north' or zero='south'"):
        sl.Horizon.read(io.StringIO(half), 40)
    assert sl.Horizon.read(io.StringIO(half), 40, "north").altitude_at(-90) == 25
    assert sl.Horizon.read(io.StringIO(half), 40, "south").altitude_at(90) == 25


def test_a_file_past_the_limit_is_refused_and_not_cut_short():
    rows = "".join(f"{azimuth:.6f},10\n" for azimuth in np.linspace(-180, 179, 80_000))
    with pytest.raises(ValueError, match="limit of 1 MB"):
        sl.Horizon.read(io.StringIO(rows), 40)


def test_a_buildings_angles_and_hours_by_hand():
    # At the equinox the sun crosses a long wall to the south at 50° − its profile angle, all day.
    wall = {"latitude": 40, "day": 81, "distance": 10, "width": 1e5}
    assert sl.working.shade(**wall, height=11.8)["shaded"] == 0
    assert sl.working.shade(**wall, height=12.1)["shaded"] == pytest.approx(12, abs=0.1)
    # A tall tower hides the sun between its sides, where tan ω = sin φ · tan ψ.
    tower = sl.working.shade(latitude=40, day=81, distance=20, height=90, width=40)
    assert (tower["psi1"], tower["psi2"]) == pytest.approx((-45, 45))
    assert tower["gamma1"] == pytest.approx(np.degrees(np.arctan(90 / 800**0.5)))
    hours = 2 * np.degrees(np.arctan(np.sin(np.radians(40)))) / 15
    assert tower["shaded"] == pytest.approx(hours, abs=1 / 60)


def test_a_building_on_the_poles_side_takes_only_some_sky():
    behind = sl.working.shade(**SITE, day=355, distance=10, height=10, width=10, direction=180)
    assert behind["shaded"] == 0 and 0 < behind["loss"] < 1
    assert (behind["psi1"], behind["psi2"]) == pytest.approx((153.435, -153.435), abs=0.001)


@pytest.mark.parametrize(
    "text",
    [
        "azimuth,altitude,what\n0,30,wall\n90,20,tree\n200,5,hill\n",
        '"azimuth","altitude"\n"0","30"\n"90","20"\n"200","5"\n',
        "azimuth,altitude\n0E+00,30\n9E+01,20\n2E+02,5\n",
    ],
)
def test_remarks_quotes_and_exponents_change_no_skyline(text):
    skyline = sl.Horizon.read(io.BytesIO(text.encode()), latitude=40)
    assert skyline.altitude_at([180, -90, 20]).tolist() == pytest.approx([30, 20, 5])
