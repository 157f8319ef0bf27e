import numpy as np
import pvlib
import pytest

import solarlib as sl

NOON = {"latitude": 40, "day": 51, "hour_angle": 0, "mount": sl.Fixed(40)}


@pytest.mark.parametrize("latitude, diffuse", [(40, None), (40, 150), (-30, None)])
@pytest.mark.parametrize("total", [180, 420])
def test_an_instant_and_its_working_against_pvlib(latitude, diffuse, total):
    given = {"latitude": latitude, "day": 51, "hour_angle": -37.5, "irradiance": total}
    now = sl.from_irradiance(**given, diffuse=diffuse, mount=sl.Fixed(50, -20))
    zenith, normal = now.sun.zenith, 1367 * sl.geometry.eccentricity(51)
    # pvlib has its own solar constant, so we ask it about the same clearness index.
    scale = pvlib.irradiance.get_extra_radiation(51) / normal
    split = diffuse or pvlib.irradiance.erbs(total * scale, zenith, 51)["dhi"] / scale
    theirs = pvlib.irradiance.get_total_irradiance(
        50, 160, zenith, 180 + now.sun.azimuth, (total - split) / now.sun.up, total, split,
        dni_extra=normal, albedo=0.2, model="haydavies",
    )["poa_global"]  # fmt: skip
    assert now.incident.total == pytest.approx(theirs)
    worked = sl.working.measured(**given, diffuse=diffuse, tilt=50, azimuth=-20)
    assert worked["G"] == pytest.approx(theirs)


def test_night_dawn_and_a_gap_in_a_series():
    now = sl.from_irradiance(**NOON | {"hour_angle": [-120, -79, 0]}, irradiance=[-3, 20, np.nan])
    view = (1 + np.cos(np.radians(40))) / 2
    assert now.incident.total == pytest.approx(
        [0, 20 * (view + 0.2 * (1 - view)), np.nan], nan_ok=True
    )


@pytest.mark.parametrize(
    "given, cause",
    [
        ({"irradiance": 2700}, "exceeds the 8.. W/m²"),
        ({"irradiance": 400, "hour_angle": 150}, "solar time"),
        ({"irradiance": 1.04}, "MJ/m²"),
        ({"irradiance": 150, "diffuse": 400}, "swapped"),
    ],
)
def test_an_impossible_measurement_names_its_cause(given, cause):
    with pytest.raises(ValueError, match=cause):
        sl.from_irradiance(**NOON | given)
