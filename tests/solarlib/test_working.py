import re
from functools import partial

import numpy as np
import pvlib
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
    "change",
    [{"latitude": "4 0"}, {"irradiation": 27000}, {"correlation": "erbs"}, {"day": [1, 2]}],
)
def test_bad_data_are_named(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        sl.working.components(**COURSE | change)


def test_spencers_declination_is_pvlibs_and_reaches_every_later_step():
    days = np.arange(1, 366)
    theirs = np.degrees(pvlib.solarposition.declination_spencer71(days))
    assert sl.geometry.declination(days, method="spencer") == pytest.approx(theirs)
    for solve in (sl.working.components, partial(sl.working.daily, tilt=30)):
        assert solve(**COURSE, method="spencer")["delta"] == pytest.approx(theirs[260])
    noon = sl.working.sun(latitude=40, day=261, method="spencer")["altitude"]
    assert noon == pytest.approx(50 + theirs[260])


@pytest.mark.parametrize("latitude", [43, 0, -33])
def test_sunrise_its_azimuth_and_a_shadow(latitude):
    worked = sl.working.sun(latitude=latitude, day=172, hour_angle=-30, height=2)
    angles = np.radians([latitude, 15 * (worked["sunrise"] - 12), worked["delta"]])
    zenith = pvlib.solarposition.solar_zenith_analytical(*angles)
    bearing = np.degrees(pvlib.solarposition.solar_azimuth_analytical(*angles, zenith))
    assert np.degrees(zenith) == pytest.approx(90)
    assert worked["psi_sunrise"] == pytest.approx(bearing - 180 if latitude >= 0 else -bearing)
    angles[1] = np.radians(-30)
    zenith = pvlib.solarposition.solar_zenith_analytical(*angles)
    assert (worked["AM"], worked["shadow"]) == pytest.approx(
        (1 / np.cos(zenith), 2 * np.tan(zenith))
    )


def test_a_day_with_no_sunrise_and_a_night_with_no_shadow():
    assert "sunrise" not in sl.working.sun(latitude=80, day=172).values
    assert "shadow" not in sl.working.sun(latitude=40, day=81, hour_angle=-90).values


MOUNTS = [
    sl.Fixed(35, -20),
    sl.NorthSouthAxis(),
    sl.EastWestAxis(),
    sl.AzimuthAxis(30),
    sl.TwoAxis(),
]


@pytest.mark.parametrize("mount", MOUNTS)
@pytest.mark.parametrize("sky", ["anisotropic", "isotropic"])
def test_any_mount_and_either_sky_agree_with_the_chain(mount, sky):
    case = COURSE | {"mount": mount, "sky": sky}
    for angle in (-40, 120):
        expected = sl.at_instant(**case, hour_angle=angle).effective.total
        assert sl.working.effective(**case, hour_angle=angle)["Gef"] == pytest.approx(expected)
    total = sl.at_instant(**case, hour_angle=np.arange(-180, 180, 15)).incident.total.sum()
    day = sl.working.daily(**case)
    expected = total, total / 2700, total / 1000, 0.03 * total
    assert (day["Gd"], day["k"], day["HSP"], day["Gm"]) == pytest.approx(expected)


def test_a_tilt_beside_a_mount_is_refused():
    for plane in ({}, {"tilt": 30, "mount": sl.TwoAxis()}, {"azimuth": 5, "mount": sl.TwoAxis()}):
        with pytest.raises(ValueError, match="^tilt"):
            sl.working.daily(**COURSE, **plane)


def test_a_day_too_short_for_whole_hours_says_so():
    assert "too coarse" in repr(sl.working.daily(latitude=65, day=347, irradiation=20, tilt=60))
    assert "too coarse" not in repr(sl.working.daily(**COURSE, tilt=30))


def test_masters_clear_sky_at_atlanta():
    """The normal beam is his example 7.8, and pvlib takes it to a plane."""
    worked = sl.working.clear_sky(latitude=33.7, day=141, hour_angle=0, tilt=52, azimuth=-20)
    assert worked["normal"] == pytest.approx(902, abs=1)
    zenith = 33.7 - worked["delta"]
    horizontal = worked["G0"], worked["C"] * worked["normal"]
    theirs = pvlib.irradiance.get_total_irradiance(
        52, 160, zenith, 180, worked["normal"], *horizontal, albedo=0.2
    )
    assert worked["G"] == pytest.approx(theirs["poa_global"])


@pytest.mark.parametrize("latitude", [5, 28, 35.9, 41, 44, 70])
@pytest.mark.parametrize(
    "azimuth, limit", [(0, 10), (30, 10), (50, 10), (60, 10), (70, 20), (5, 1)]
)
def test_the_tilts_that_idae_allows_are_those_that_a_search_finds(latitude, azimuth, limit):
    tilts = np.arange(0, 90.001, 0.01)
    loss = 0.012 * (tilts - latitude + 10) ** 2 + 0.0035 * azimuth**2 * (tilts > 15)
    allowed, worked = (
        tilts[loss <= limit],
        sl.working.idae(latitude=latitude, azimuth=azimuth, limit=limit),
    )
    if not allowed.size:
        assert "lowest" not in worked.values
        return
    assert (worked["lowest"], worked["highest"]) == pytest.approx(allowed[[0, -1]], abs=0.011)
    assert ("Some tilts between" in worked._repr_markdown_()) == (np.diff(allowed) > 0.02).any()


@pytest.mark.parametrize("step, slope", [(0, 0), (0.4, 0), (-0.3, 0), (0, 8), (0.2, -5)])
def test_the_shadows_edge_just_reaches_the_foot_of_the_row_behind(step, slope):
    worked = sl.working.row_gap(latitude=-41, length=2, tilt=30, step=step, slope=slope)
    for key, altitude in (("gap", 20), ("noon_gap", 25.55)):
        foot = step + (np.sqrt(3) + worked[key]) * np.tan(np.radians(slope))
        assert np.degrees(np.arctan2(1 - foot, worked[key])) == pytest.approx(altitude)


def test_the_best_tilt_of_a_month_with_and_without_data():
    # NASA's SSE has 66° for December at 42.1° N, from its own data.
    assert sl.working.best_tilt(latitude=42.1, months=[12])["noon_tilt"] == pytest.approx(66, abs=1)
    means = sl.data.site("Aranjuez").monthly_means
    searched = sl.best_tilt(
        latitude=40, irradiation=means, months=[12, 1], of="incident", method="course"
    )
    for given in (means, means[[11, 0]]):
        worked = sl.working.best_tilt(latitude=40, months=[12, 1], irradiation=given)
        assert worked["best"] == round(searched)
    assert "facing north" in sl.working.best_tilt(latitude=5, months=[6])._repr_markdown_()


def test_the_best_tilt_of_the_year_has_the_courses_rule():
    assert sl.working.best_tilt(latitude=-40)["beta_opt"] == pytest.approx(31.3)  # 3.7 + 27.6
    assert "beta_opt" not in sl.working.best_tilt(latitude=40, months=[12]).values


def test_the_angle_of_incidence_comes_with_the_beam_ratio():
    # At an equinox's noon, the plane faces the sun, and the horizontal gets cos 60° of its beam.
    worked = sl.working.incidence(latitude=60, day=81, hour_angle=0, mount=sl.Fixed(60))
    assert worked["Rb"] == pytest.approx(2) and "capped" not in worked._repr_markdown_()
    assert list(worked.values)[-1] == "theta"  # as in every release
    at_dawn = sl.working.incidence(latitude=40, day=81, hour_angle=-89, mount=sl.TwoAxis())
    assert "capped at 57.3" in at_dawn._repr_markdown_()


@pytest.mark.parametrize(
    "hour_angle, is_night", [(-91, True), (-90, False), (30, False), (91, True)]
)
def test_a_result_at_night_says_so(hour_angle, is_night):
    instant = {"latitude": 40, "day": 81, "hour_angle": hour_angle, "irradiation": 4000}
    for worked in (sl.working.horizontal(**instant), sl.working.effective(**instant, tilt=30)):
        assert ("below the horizon" in repr(worked)) == is_night


@pytest.mark.parametrize(
    "day, longitude, lead, is_doubted",
    [("2026-12-16", -2.4, 2, True), ("2026-12-16", -2.4, 1, False), ("2026-10-16", -2.4, 2, False),
     ("2026-07-01", -15.4, 2, True), ("2026-12-16", 23.7, 2, False)],
)  # fmt: skip
def test_spains_summer_time_out_of_its_place_is_doubted(day, longitude, lead, is_doubted):
    worked = sl.working.solar_time(clock_hours=10, day=day, longitude=longitude, utc_offset=lead)
    assert ("Check the clock" in repr(worked)) == is_doubted


def test_a_working_takes_data_as_they_are_printed():
    working = sl.working.tilted(
        latitude="40°00' N", day="18 Sep", hour_angle="10:00", irradiation="2,7 kWh/m²", tilt=30
    )
    assert working["G"] == pytest.approx(345.23, abs=0.01)  # the course's exercise 3
    assert "2.7 × 1000 = 2700" in working._repr_markdown_()


def test_a_printed_time_on_the_clock_needs_its_place():
    data = {"latitude": 40, "day": 261, "irradiation": 2700, "hour_angle": "12:00 CEST"}
    with pytest.raises(sl.InputError) as raised:
        sl.working.horizontal(**data)
    assert raised.value.argument == "longitude"
    # Two hours of the zone, and 15 minutes of longitude, less the equation of time.
    working = sl.working.horizontal(**data, longitude="3°45' O")
    assert working["omega"] == pytest.approx(-33.75 + working["EoT"] / 4)


def test_a_printed_date_asks_for_its_correlation():
    data = {"latitude": 40, "day": "20 de marzo", "irradiation": "4 kWh/m2"}
    with pytest.raises(sl.InputError) as raised:
        sl.working.components(**data)
    for choice in raised.value.choices:
        in_numbers = sl.working.components(
            latitude=40, day=79, irradiation=4000, correlation=choice
        )
        assert sl.working.components(**data, correlation=choice).values == in_numbers.values
    assert len(raised.value.choices) == 2
