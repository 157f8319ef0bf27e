import csv
import io
import re
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pvlib
import pytest

import solarlib as sl
from tests.readers.layouts import (
    DAILY,
    DAILY_FILES,
    DAILY_JSON,
    DATES,
    LENGTHS,
    MEANS,
    MONTHLY_FILES,
    MONTHLY_JSON,
    MONTHS,
)

SAMPLES = Path(__file__).parents[3] / "shared" / "samples"
SPANISH = [
    "Enero",
    "Febrero",
    "Marzo",
    "Abril",
    "Mayo",
    "Junio",
    "Julio",
    "Agosto",
    "Septiembre",
    "Octubre",
    "Noviembre",
    "Diciembre",
]


def cells(text):
    separator = next(
        mark
        for mark in "\t;,"
        if mark in text.splitlines()[-4 if "\n\n" in text else -1] or mark == ","
    )
    rows = csv.reader(text.splitlines(), delimiter=separator)
    return [[re.sub(r"^(\d+),(\d+)$", r"\1.\2", cell) for cell in row] for row in rows]


def saved(rows, separator, **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows(rows)
    return text.getvalue()


def decimal_commas(text):
    return [[re.sub(r"^(-?\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in cells(text)]


def zipped(text):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("datos.csv", text.encode("utf-16-le"))
        archive.writestr("__MACOSX/._datos.csv", "")
    return buffer.getvalue()


def spreadsheet(text):
    def typed(cell):
        if re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d)?", cell):
            return pd.Timestamp(cell).to_pydatetime()
        return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell

    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in cells(text):
        book.active.append(list(map(typed, row)))
    book.save(buffer)
    return buffer.getvalue()


def in_spanish(text):
    return re.sub(
        rf"(?i)\b({'|'.join(MONTHS)})\b", lambda m: SPANISH[MONTHS.index(m[0].title())], text
    )


ENCODINGS = {
    name: lambda text, name=name: text.encode(name)
    for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
}
FORMS = ENCODINGS | {
    "zip": zipped,
    "xlsx": spreadsheet,
    "commas": lambda text: saved(cells(text), ","),
    "semicolons": lambda text: saved(cells(text), ";"),
    "tabs": lambda text: saved(cells(text), "\t"),
    "decimal commas": lambda text: saved(decimal_commas(text), ";"),
    "quoted decimal commas": lambda text: saved(decimal_commas(text), ",", quoting=csv.QUOTE_ALL),
    "quoted lines": lambda text: saved(
        [[line] for line in text.splitlines()], ",", quoting=csv.QUOTE_ALL
    ),
    "padded": lambda text: saved([row + [""] * (40 - len(row)) for row in cells(text)], ";"),
    "title": lambda text: "Datos de mi estación, 2019\n\n" + text,
    "empty rows": lambda text: text.replace("\n", "\n\n;;;\r\n"),
    "upper case": str.upper,
    "lower case": str.lower,
    "Spanish months": in_spanish,
    "day first": lambda text: re.sub(
        r"(?<![/\d])(\d{4})[-/](\d\d)[-/](\d\d)(?![T\d])", r"\3/\2/\1", text
    ),
}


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
        mean = np.average(record._values, weights=record._weights)
        assert (record.days, mean) == (row.days, pytest.approx(row.mean_daily_wh, rel=0.005)), (
            row.file
        )
    helios = sl.read(SAMPLES / "helios-madrid.csv", latitude=40.45)
    assert (helios.days, helios.daily.mean()) == (353, pytest.approx(4779, abs=0.1))
