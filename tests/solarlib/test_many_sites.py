import numpy as np
import pandas as pd
import pytest

import solarlib as sl

pytestmark = pytest.mark.filterwarnings("error")
ARCTIC = [5, 250, 1200, 2900, 4200, 4800, 4300, 2800, 1400, 430, 30, 0]
SITES = [(site.latitude, site.monthly_means) for site in sl.data.sites()]
# Some share a latitude, and one of those has twilight where the other has none.
SITES += [(69.7, ARCTIC), (37.42, 0.7 * SITES[4][1]), (69.7, [0, *ARCTIC[1:10], 5, 0])]
LATITUDES, MEANS = (np.array(part, float) for part in zip(*SITES, strict=True))


@pytest.mark.parametrize("mount", [sl.Fixed(40, 25), sl.NorthSouthAxis(60, 0.4), sl.TwoAxis()])
def test_each_site_gets_what_simulate_gives_it(mount):
    options = {"mount": mount, "dirt": "low", "albedo": np.linspace(0.1, 0.6, 12)}
    many = sl.simulate_sites(latitude=LATITUDES, irradiation=MEANS, **options)
    for index, (latitude, means) in enumerate(SITES):
        one = sl.simulate(latitude=latitude, irradiation=means, **options)
        assert many.monthly.incident.beam[index] == pytest.approx(one.monthly.incident.beam)
        assert many.yearly_kwh.effective.total[index] == pytest.approx(
            one.yearly_kwh.effective.total
        )


def test_a_mount_by_latitude_and_a_row_longer_than_a_block():
    land = sl.places(step=1, south=45, north=46)
    many = sl.simulate_sites(
        latitude=land.latitude, irradiation=land, mount=lambda φ: sl.Fixed(φ - 9)
    )
    last = sl.simulate(latitude=46, irradiation=land.monthly_means[-1], mount=sl.Fixed(37))
    assert many.yearly_kwh.effective.total[-1] == pytest.approx(last.yearly_kwh.effective.total)
    assert len(land.latitude) > 300 and "modelled" in repr(many) and "modelled" in repr(land)


def test_a_table_is_read_by_its_months():
    table = pd.DataFrame(MEANS[:3], columns=range(1, 13))[[12, *range(1, 12)]]
    many = sl.simulate_sites(latitude=LATITUDES[:3], irradiation=table, mount=sl.Fixed(0))
    assert many.monthly.horizontal.total == pytest.approx(MEANS[:3])


@pytest.mark.parametrize(
    "change, message",
    [
        ({"irradiation": MEANS * np.r_[1, 0.001, np.ones(16)][:, None]}, "At site 1.*kWh"),
        ({"latitude": -LATITUDES[:9], "irradiation": MEANS[:9]}, "At site .*sign of the latitude"),
        ({"irradiation": MEANS.T}, r"shapes are \(18,\) and \(12, 18\)"),
        ({"mount": lambda latitude: latitude}, "mount must be"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(ValueError, match=message):
        sl.simulate_sites(
            **{"latitude": LATITUDES, "irradiation": MEANS, "mount": sl.TwoAxis()} | change
        )


def test_simulate_sends_many_places_on():
    with pytest.raises(ValueError, match="Use simulate_sites"):
        sl.simulate(latitude=40, irradiation=sl.places(step=20), mount=sl.TwoAxis())
