from pathlib import Path

import pytest

import solarlib as sl
from solarlib._chapters.shared import cases


def test_wageningen_has_its_known_statistics():
    years = cases.wageningen_years()
    assert len(years) == 23 and 1991 not in years.index
    assert years.mean() == pytest.approx(961, abs=0.5)
    assert years.std() / years.mean() == pytest.approx(0.069, abs=0.0005)


@pytest.mark.parametrize(
    "name", ["wageningen", "graz", "condat", "golden", "greensboro", "sand-point", "miami"]
)
def test_data_are_credited_and_hold_only_their_documented_faults(name):
    days, dataset = cases.with_clearness(name), sl.data.load(name)
    faults = {"graz": ["01-03", "01-05", "01-06"], "condat": ["10-06"]}.get(name, [])
    assert dataset.daily.index.difference(days.index).strftime("%m-%d").tolist() == faults
    assert len(days) > 300 and days.index.is_unique and days["clearness"].min() >= 0
    assert (
        dataset.origin
        and dataset.licence
        and ("measured" in dataset.nature or "modelled" in dataset.nature)
    )


@pytest.mark.parametrize("name", ["Greensboro", "Sand Point"])
def test_typical_years_give_the_sites_monthly_means(name):
    days = sl.data.load(name.replace(" ", "-")).daily["global"]
    assert days.groupby(days.index.month).mean().tolist() == pytest.approx(
        sl.data.site(name).monthly_means, rel=0.003
    )


def test_global_spectrum_adds_up_to_the_rating_irradiance():
    spectrum = sl.data.load("spectra").table["global"]
    assert (spectrum.rolling(2).mean() * spectrum.index.diff()).sum() == pytest.approx(
        1000.4, abs=0.1
    )


def test_a_reader_cannot_spoil_the_bundled_data():
    table = sl.data.load("golden").table
    table["global"] = 0
    assert sl.data.load("golden").table["global"].min() > 0


def test_size_and_names():
    assert sum(path.stat().st_size for path in Path(sl.data.__file__).parent.glob("*.csv")) < 3e6
    assert len(sl.data.sites()) == 15 and sl.data.site("de bilt").latitude == 52.1
    with pytest.raises(ValueError, match="site must be one of 'Bontang'"):
        sl.data.site("Atlantis")
