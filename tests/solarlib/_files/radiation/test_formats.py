import re
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

import solarlib as sl
from tests.solarlib._files.radiation.layouts import (
    DAILY,
    DAILY_FILES,
    DAILY_JSON,
    DATES,
    LENGTHS,
    MEANS,
    MONTHLY_FILES,
    MONTHLY_JSON,
)
from tests.solarlib._files.radiation.resaving import ENCODINGS, FORMS

SAMPLES = Path(__file__).parents[5] / "shared" / "samples"


def read(tmp_path, content, **options):
    path = tmp_path / "download.dat"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return sl.read(path, **options)


def assert_days(record):
    assert record.daily.index.tolist() == DATES.tolist()
    assert record.daily.tolist() == pytest.approx(DAILY, rel=1e-4)
    assert np.isnan(np.delete(record.monthly_means, 2)).all()


def assert_months(record):
    assert record.daily is None and record.days == 365
    assert record.monthly_means == pytest.approx(MEANS)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("layout", DAILY_FILES | MONTHLY_FILES)
def test_every_layout_however_it_is_saved(tmp_path, layout, form):
    record = read(tmp_path, FORMS[form]((DAILY_FILES | MONTHLY_FILES)[layout]))
    (assert_days if layout in DAILY_FILES else assert_months)(record)
    assert record.latitude == (40 if re.match("pvgis|nasa|cams|tmy3|epw", layout) else None)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_json(tmp_path, encoding):
    for files, check in ((DAILY_JSON, assert_days), (MONTHLY_JSON, assert_months)):
        for text in files.values():
            record = read(tmp_path, text.encode(encoding))
            check(record)
            assert record.latitude == 40


@pytest.mark.parametrize(
    "form",
    [
        "%d/%m/%y",
        "%m/%d/%Y",
        "%d.%m.%Y",
        "%Y%m%d",
        "%d-%b-%y",
        "%d de marzo de %Y",
        "%B %d, %Y",
        "%Y-%m-%dT%H:%M:%SZ",
        "%d/%m/%Y 12:00:00 AM",
    ],
)
def test_ways_to_write_a_date(tmp_path, form):
    rows = "".join(f"{day:{form}};{total}\n" for day, total in zip(DATES, DAILY, strict=True))
    assert_days(read(tmp_path, "Fecha;Radiación (Wh/m2)\n" + rows))


def test_a_whole_tmy3_matches_pvlib():
    path = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
    record, (hours, about) = sl.read(path), pvlib.iotools.read_tmy3(path)
    assert record.days == 365 and record.latitude == about["latitude"]
    assert record.daily.tolist() == pytest.approx(
        hours["ghi"].to_numpy().reshape(365, 24).sum(axis=1)
    )


def test_a_record_simulates_like_its_numbers(tmp_path):
    setting = {"latitude": 40, "mount": sl.Fixed(30)}
    from_file = sl.simulate(**setting, irradiation=read(tmp_path, MONTHLY_FILES["twelve"]))
    assert from_file.to_csv() == sl.simulate(**setting, irradiation=MEANS).to_csv()
    assert from_file.yearly_kwh.horizontal.total == pytest.approx(np.dot(MEANS, LENGTHS) / 1000)


@pytest.mark.skipif(not SAMPLES.exists(), reason="The real downloads may not be redistributed.")
def test_real_downloads():
    for row in pd.read_csv(SAMPLES / "expected.csv").itertuples():
        if not row.days:
            with pytest.raises(ValueError, match="is diffuse|tilted 30|sunshine"):
                sl.read(SAMPLES / row.file)
            continue
        record = sl.read(SAMPLES / row.file)
        mean = np.average(record.by_date, weights=record._weights)
        assert (record.days, mean) == (row.days, pytest.approx(row.mean_daily_wh, rel=0.005)), (
            row.file
        )
    helios = sl.read(SAMPLES / "helios-madrid.csv", latitude=40.45)
    assert (helios.days, helios.daily.mean()) == (353, pytest.approx(4779, abs=0.1))
