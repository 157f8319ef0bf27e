"""Problems that others set, with their printed answers.

"The author" is Perpiñán's book and its solved exercises.
"""

import numpy as np
import pvlib
import pytest

import solarlib as sl
from solarlib import geometry


def sun_at(latitude, day, hour_angle):
    return geometry.sun(latitude, geometry.declination(day), hour_angle)


def angles(sun, *mounts):
    return [geometry.incidence(sun, *mount.orientation(sun)) for mount in mounts]


def test_the_authors_clock_at_a_coruna():
    place = {"day": "2026-04-23", "longitude": -8.38, "utc_offset": 2}
    ours = geometry.equation_of_time(113)
    assert ours == pytest.approx(1.603, abs=0.0005)
    # His own equation of time gives 1.785 min. With that difference put back, we have his numbers.
    lead = (1.785 - ours) / 60
    assert geometry.hour_angle(geometry.solar_time("12:00", **place) + lead) == pytest.approx(
        -37.94, abs=0.01
    )
    assert divmod(int(60 * geometry.clock_time(12, **place)), 60) == (14, 31)
    assert sl.working.solar_time(clock_hours="12:00", **place)["omega"] == pytest.approx(
        -37.94 - 15 * lead, abs=0.01
    )
    assert divmod(int(60 * sl.working.clock_time(solar_hours=12, **place)["clock"]), 60) == (14, 31)


@pytest.mark.parametrize(
    "latitude, day, hour_angle, hours, altitude, azimuth, incidences",
    [
        (37.2, 120, 30, 13.5, 55.1, 57.7, (30.33, 17.83, 0.1)),
        (-15, 340, 30 - 15 * 12.858 / 2, 12.85, 27.13, -108.2, (75.1, 16.1, 27.87)),
    ],
)
def test_the_authors_sun_and_mounts(
    latitude, day, hour_angle, hours, altitude, azimuth, incidences
):
    instant = {"latitude": latitude, "day": day, "hour_angle": hour_angle}
    found = sl.working.sun(**instant)
    assert [found[key] for key in ("hours", "altitude", "psi")] == pytest.approx(
        [hours, altitude, azimuth], abs=0.06
    )
    mounts = sl.Fixed(30), sl.NorthSouthAxis(), sl.AzimuthAxis(35)
    assert angles(sun_at(**instant), *mounts) == pytest.approx(incidences, abs=0.1)
    worked = [sl.working.incidence(**instant, mount=mount)["theta"] for mount in mounts]
    assert worked == pytest.approx(incidences, abs=0.1)


def test_the_authors_tilted_plane_and_his_mistaken_k1():
    given = {"latitude": 40, "day": 261, "hour_angle": -30, "irradiation": 4150}
    v = sl.working.tilted(**given, tilt=30)
    assert [v["k1"], v["DI"], v["DC"], v["G"]] == pytest.approx(
        [0.3084, 127.6, 77.4, 569.6], rel=0.001
    )
    # The tilted beam gives his k₁ to two figures, and his k₁ gives the rest of what he prints.
    his = 0.3922
    assert round(v["B"] / v["B00"], 2) == round(his, 2)
    parts = v["DI"] * (1 - his) / (1 - v["k1"]), v["DC"] * his / v["k1"]
    assert [*parts, his * v["B00"] + sum(parts) + v["R"]] == pytest.approx(
        [112.27, 98.5, 576.75], rel=0.002
    )


def test_megajoules_taken_for_kilowatt_hours_are_named():
    plane = {"latitude": 40, "tilt": 30}
    with pytest.raises(ValueError, match="MJ/m² taken for kWh/m².*divide by 3.6"):
        sl.yearly_shortcut(**plane, irradiation=6460 * 1000 / 365)
    site = sl.data.site("Aranjuez")
    with pytest.raises(ValueError, match="divide by 3.6"):
        sl.simulate(latitude=40, irradiation=3.6 * np.array(site.monthly_means), mount=sl.Fixed(0))
    assert "yearly total in MJ/m²" in repr(sl.yearly_shortcut(**plane, irradiation=6460))
    assert sl.yearly_shortcut(**plane, irradiation=1794 * 1000 / 365).notes == ()


def test_the_authors_tilts_for_a_purpose():
    assert sl.optimum.stand_alone_tilt(-14.1) == pytest.approx(24.1)  # he rounds it to 25
    assert sl.optimum.rule_of_thumb_tilt(-40) == 30


def test_the_authors_losses_by_the_idae_formula():
    assert sl.optimum.idae_loss(43, 35, 15) == pytest.approx(0.84, abs=0.005)
    assert sl.optimum.idae_loss(41, 30, 0) == pytest.approx(0.012)
    # Up to 15° the azimuth does not count.
    assert sl.optimum.idae_loss(41, [10, 15], 60) == pytest.approx([0.012 * 21**2, 0.012 * 16**2])


def test_the_authors_rows():
    rows = sl.working.row_gap(latitude=41, length=1.495, tilt=30)
    assert rows["gap"] == pytest.approx(2.05, abs=0.005) == sl.rows.gap(-41, 1.495, 30)
    # His 2.23 is 3.34/1.495, from a pitch that is cut to 1.29 + 2.05. Unrounded, it is 2.24.
    assert sl.rows.pitch(41, 1.495, 30) == pytest.approx(1.2947 + 2.0537, abs=0.0001)
    assert rows["land"] == pytest.approx(2.24, abs=0.005)


@pytest.mark.parametrize("latitude", [0, 28, 41, 55, -35])
def test_the_gap_leaves_four_hours_with_no_shade(latitude):
    sun = sun_at(latitude, 355 if latitude >= 0 else 172, np.linspace(-30, 30, 9))
    longest_shadow = np.max(sun.equator / sun.up)  # of a wall 1 m high, across the rows
    assert longest_shadow < sl.rows.gap(latitude, 1, 90)


def test_duffie_and_beckman_2_15_1():
    hour = {"latitude": 40, "day": "2026-02-20", "hour_angle": -37.5, "irradiance": 1.04 / 0.0036}
    now = sl.from_irradiance(**hour, mount=sl.Fixed(60), albedo=0.6, sky="isotropic")
    assert now.incident.beam / now.horizontal.beam == pytest.approx(1.71, abs=0.005)
    assert round(now.incident.total * 0.0036, 2) == 1.17
    # Their clearness is over the whole hour, and ours at its middle. With theirs, the third
    # decimal agrees too.
    limit = sl.extraterrestrial.irradiance(40, 51, np.linspace(-45, -30, 61)).mean()
    diffuse = hour["irradiance"] * sl.decomposition.erbs_hourly(hour["irradiance"] / limit)
    now = sl.from_irradiance(
        **hour, diffuse=diffuse, mount=sl.Fixed(60), albedo=0.6, sky="isotropic"
    )
    assert now.incident.total * 0.0036 == pytest.approx(1.171, abs=0.001)


@pytest.mark.parametrize("latitude, hour_angle", [(40, 30), (40, -95), (-33, 45), (5, 0)])
def test_duffie_and_beckman_1_7_1_against_pvlibs_tracker(latitude, hour_angle):
    instant = {"latitude": latitude, "day": "2026-07-17", "hour_angle": hour_angle}
    sun = sun_at(**instant)
    bearing = 180 + sun.azimuth if latitude >= 0 else -sun.azimuth % 360
    theirs = pvlib.tracking.singleaxis(sun.zenith, bearing, axis_azimuth=90, backtrack=False)
    assert angles(sun, sl.EastWestAxis()) == pytest.approx(theirs["aoi"], abs=1e-5)
    worked = sl.working.incidence(**instant, mount=sl.EastWestAxis())
    assert worked["theta"] == pytest.approx(theirs["aoi"][0], abs=1e-5)
    assert worked["tilt"] == pytest.approx(theirs["surface_tilt"][0])


def test_masters_7_8():
    noon = sun_at(33.7, "2026-05-21", 0)
    assert sl.clear_sky.normal_beam("2026-05-21", noon.up) == pytest.approx(902, abs=0.5)


def test_a_clear_day_is_the_area_under_its_irradiance():
    hour_angles = np.linspace(-180, 180, 14_401)
    watts = sl.clear_sky.irradiance(141, sun_at(33.7, 141, hour_angles).up)
    assert sl.clear_sky.irradiation(33.7, 141) == pytest.approx(
        np.trapezoid(watts, hour_angles / 15), rel=1e-4
    )
    assert sl.clear_sky.irradiation(80, 355) == 0


def test_the_best_tilts_by_month_against_nasa_sse():
    """NASA's are for 42.1° N. We lack its irradiation, and take Tudela's, at that latitude.

    Hay's sky and the late mean days of autumn each add up to 3° to ours, so we leave both out.
    """
    theirs = [64, 55, 42, 24, 12, 4, 10, 20, 36, 51, 61, 66]
    given = {"latitude": 42.1, "irradiation": sl.data.site("Tudela"), "of": "incident"}
    ours = [sl.best_tilt(**given, months=m, sky="isotropic", every_day=True) for m in range(1, 13)]
    assert ours == pytest.approx(theirs, abs=4)


def test_the_mean_days_share_of_our_excess_over_pvgis_at_leiden():
    """The project may not hold PVGIS's data, so De Bilt, 50 km away, stands in for Leiden."""
    given = {"latitude": 52.16, "irradiation": sl.data.site("De Bilt"), "mount": sl.Fixed(40)}
    mean_days, every_day = (
        sl.simulate(**given, every_day=flag, method="course") for flag in (False, True)
    )
    year = mean_days.yearly_kwh.incident.total / every_day.yearly_kwh.incident.total
    months = mean_days.monthly.incident.total / every_day.monthly.incident.total
    assert [year, *months[9:11]] == pytest.approx(
        [103.4 / 101.8, 115 / 107.8, 118 / 110], abs=0.005
    )
