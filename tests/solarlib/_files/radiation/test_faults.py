import io
import zipfile

import numpy as np
import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._files.radiation import layouts
from tests.solarlib._files.radiation.layouts import DAILY, DAILY_FILES, DAYS, HOURS, MEANS, lines


def read(text, **options):
    return sl.read(io.BytesIO(text if isinstance(text, bytes) else text.encode()), **options)


def daily(header, values=DAILY, start="2019-03-11", separator=","):
    dates = pd.date_range(start, periods=len(values))
    return lines(
        header,
        (f"{day:%Y-%m-%d}{separator}{value}" for day, value in zip(dates, values, strict=True)),
    )


def hourly(hours):
    return lines("time,GHI (W/m2)", (f"{time},{watts}" for time, watts in hours))


def noted(record, *words):
    return any(all(word in note for word in words) for note in record.notes)


def test_each_daily_fault_is_left_out_and_reported():
    values = [3000, -999, 3100, "", -20, 9500, "err", 9999, 0, 3200, *[3000] * 20]
    extra = "2019-03-11,3000\n2019-03-13,1000\n2019-02-30,2000\n"
    record = read(daily("Date,GHI (Wh/m2)", values) + extra, latitude=40)
    assert record.daily.tolist() == [3000, 3200, *[3000] * 20]
    for words in (
        ("missing", "-999", "9999"), ("not numbers", "err"), ("negative", "03-15"),
        ("extraterrestrial", "03-16"), ("exactly 0", "03-19"), ("counted once", "03-11"),
        ("disagree", "03-13"), ("gaps", ": 5 ("), ("no valid date", "02-30"),
    ):  # fmt: skip
        assert noted(record, *words), words


@pytest.mark.parametrize("absent", [{12}, {8, 9}, set(range(13, 24)), set(range(11)), {7}])
@pytest.mark.parametrize("marker", [None, -999])
def test_a_day_with_daylight_missing_is_partial(absent, marker):
    hours = [(t, marker if t.day == 12 and t.hour in absent else w) for t, w in HOURS]
    record = read(hourly((t, w) for t, w in hours if w is not None))
    assert record.daily.tolist() == pytest.approx(np.delete(DAILY, 1)) and noted(
        record, "Partial", "03-12"
    )


def test_a_lone_morning_is_no_day():
    with pytest.raises(ValueError, match="no complete day"):
        read(hourly(HOURS[:12]))


def test_rows_in_any_order_and_a_remark_among_them():
    rows = hourly(HOURS[::-1]).splitlines()
    rows.insert(5, "sensor cleaned")
    assert read(lines(rows)).daily.tolist() == pytest.approx(DAILY)


def test_a_change_of_step_counts_nothing_twice():
    finer = [(t + pd.Timedelta(days=5, minutes=m), w) for t, w in HOURS for m in (0, 15, 30, 45)]
    assert read(hourly(HOURS + finer)).daily.tolist() == pytest.approx(DAILY * 2)


def test_utc_far_from_greenwich_gives_local_days():
    record = read(hourly((t - pd.Timedelta(hours=10), w) for t, w in HOURS))
    assert record.daily.tolist() == pytest.approx(DAILY) and noted(record, "moved")


def test_typical_year_with_a_leap_february_has_365_days():
    years = [2011, 2012, 2009, 2015, 2010, 2010, 2013, 2008, 2014, 2011, 2009, 2012]
    months = [pd.period_range(f"{y}-{m}", periods=1, freq="M")[0] for m, y in enumerate(years, 1)]
    rows = (
        f"{p}-{d:02},{MEANS[p.month - 1]}" for p in months for d in range(1, p.days_in_month + 1)
    )
    record = read(lines("Date,GHI (Wh/m2)", rows))
    assert record.days == 365 and noted(record, "29 February") and not noted(record, "gaps")


@pytest.mark.parametrize(
    "unit, size",
    [
        ("Wh/m²", 1),
        ("kWh/m²", 1e-3),
        ("MJ/m²", 0.0036),
        ("kJ/m²", 3.6),
        ("W/m²", 1 / 24),
        ("J/cm²", 0.36),
    ],
)
@pytest.mark.parametrize("latitude", [None, 47.05])
def test_an_unstated_unit_is_inferred_and_reported(unit, size, latitude):
    days = sl.data.load("graz").daily["global"].iloc[5:]
    record = read(
        lines("date,radiation", (f"{t:%Y-%m-%d},{g * size:.5f}" for t, g in days.items())),
        latitude=latitude,
    )
    assert record.daily.mean() == pytest.approx(days.mean(), rel=1e-4) and noted(
        record, "inferred", unit
    )


@pytest.mark.parametrize(
    "values", [["3.300", "2.475"], ["3,300", "980"], ["3.300,0", "980,5"], ["3 300", "980"]]
)
def test_thousands_marks(values):
    assert read(daily("Date;GHI (Wh/m2)", values, separator=";")).daily.iloc[0] == 3300


def test_three_decimals_are_not_thousands():
    assert read(
        daily("Date;GHI (kWh/m2)", ["3,300", "2,475"], separator=";")
    ).daily.tolist() == pytest.approx([3300, 2475])


TWELVE_DATES = lines(
    "Date,GHI (Wh/m2)", (f"01/{i:02}/2019,{mean}" for i, mean in enumerate(MEANS, 1))
)
TWO_SENSORS = daily("Date,Global 1 (Wh/m2),Global 2 (Wh/m2)", [f"1,{g}" for g in DAILY])
SUMMER_NORTH = daily("Date,GHI (Wh/m2)", [7500] * 30, "2019-06-01")


@pytest.mark.parametrize(
    "text, argument, settles, first",
    [
        (TWELVE_DATES, "day_first=", {"day_first": True}, 2000),
        (TWO_SENSORS, "column=", {"column": "global 2"}, 3300),
        (TWO_SENSORS, "column=", {"column": 3}, 3300),
        (daily("Date,Sensor (Wh/m2)"), "column=", {"column": "Sensor"}, 3300),
        (daily("Date,Radiation"), "unit=", {"unit": "Wh/m2"}, 3300),
        (daily("Date,GHI (kWh/m2)"), "unit=", {"unit": "Wh/m2"}, 3300),
        (daily("Date,GHI (Wh/m2)", [3.3, 2.5]), "unit=", {"unit": "kWh/m2"}, 3300),
        (
            lines("Month,Value", (f"{n},{t / 1000}" for n, t in layouts.TOTALS)),
            "unit=",
            {"unit": "kWh/m2/month"},
            2000,
        ),
        ("Latitude: 40 S\n" + SUMMER_NORTH, "latitude=", {"latitude": 40}, 7500),
    ],
)
def test_an_ambiguity_names_the_argument_that_settles_it(text, argument, settles, first):
    with pytest.raises(ValueError, match=argument):
        read(text)
    assert read(text, **settles).by_date.iloc[0] == pytest.approx(first)


@pytest.mark.parametrize(
    "name",
    [
        "Global tilted",
        "GTI",
        "POA global",
        "Radiación global inclinada",
        "Global 30°",
        "H(i_opt)_m",
        "Clear sky GHI",
        "CLRSKY_SFC_SW_DWN",
        "Horas de sol",
        "Sunshine",
        "Diffuse horizontal",
        "Radiación directa",
        "DNI",
        "Net radiation",
        "UV radiation",
        "Radiación en el plano del generador",
        "GlobInc",
        "G_30",
        "GHIcs",
        "Insolation (hours)",
    ],
)
def test_look_alikes_are_never_taken(name):
    text = daily(f"Date,{name} (Wh/m2)")
    for options in ({}, {"column": 2}):
        with pytest.raises(ValueError, match="global horizontal radiation"):
            read(text, **options)


def archive(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as file:
        for name, text in members.items():
            file.writestr(f"{name}.csv", text)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content, message",
    [
        (
            "Irradiation on a plane tilted 30 degrees\n" + daily("Date,Radiation (Wh/m2)"),
            "tilted 30",
        ),
        ("Radiación difusa diaria\n" + daily("Fecha,Radiación (Wh/m2)"), "difusa"),
        ("Clear-sky irradiation\n" + daily("Date,Radiation (Wh/m2)"), "Clear-sky"),
        (daily("Date,GHI (Btu/ft2/day)"), "not understood"),
        (daily("Date,GHI (kJ/m2 x10)"), "not understood"),
        (lines("Date,GHI (Wh/m2)", (f"Jan {day},2000" for day in range(1, 32))), "year unclear"),
        (
            "Mes;GHI;Mes;GHI\nEnero;2000;Julio;7600\nFebrero;2800;Agosto;6600",
            "two columns of months",
        ),
        (daily("Date,Parameter,Value", ["Horas de sol,8.5", "Horas de sol,7"]), "Horas de sol"),
        (DAILY_FILES["pvgis-hourly"].replace("Slope: 0", "Slope: 35"), "tilted 35"),
        (DAILY_FILES["pvgis-hourly"].replace("Azimuth: 0", "Azimuth: -"), "tracking"),
        (
            layouts.pvgis_json("hourly", layouts.PVGIS_HOURS, layouts.plane(0, "inclined_axis")),
            "tracking",
        ),
        (daily("Date,GHI (kWh/m2)", ["3,3", "2,4"]), "more cells"),
        (
            lines(
                "Date,GHI (Wh/m2)",
                (f"{t:%Y-%m-%d},{g + extra}" for t, g in DAYS for extra in (0, 90)),
            ),
            "several stations",
        ),
        (hourly((t, 15 + w / 100) for t, w in HOURS), "never fall to 0"),
        (layouts.DAILY_JSON["nasa-daily"][:-20], "cut-off JSON"),
        ('{"message": "Location over the sea"}', "not a series"),
        (archive(a="1", b="2"), "Unpack it"),
        (archive(a=daily("Date,GHI"))[:-30], "damaged"),
        (b"\xd0\xcf\x11\xe0", "damaged"),
        (b"\x89HDF\r\n\x1a\n\0\0\1\2" + bytes(range(256)), "cannot be read as a table"),
        ("", "empty"),
        ("<html>Not found</html>", "no table"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_refusals_name_their_cause(content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_a_missing_or_oversized_file_is_refused(tmp_path):
    with pytest.raises(ValueError, match="nowhere.csv.*cannot be opened"):
        sl.read(tmp_path / "nowhere.csv")
    big, packed = tmp_path / "big.csv", tmp_path / "big.zip"
    with big.open("wb") as file:
        file.truncate(201_000_000)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
        file.write(big, "big.csv")
    for path in (big, packed):
        with pytest.raises(ValueError, match="limit of 200 MB"):
            sl.read(path)


def test_the_files_text_stays_text_in_a_notebook():
    html = read(daily("Date,Global <img src=x> $a$ (Wh/m2)"))._repr_html_()
    assert "<img" not in html and "&lt;img" in html and "$a$" not in html


def test_the_example_keeps_its_years_and_simulates_with_no_latitude_of_its_own():
    record = sl.read(sl.data.EXAMPLE_FILE)
    assert len(record.yearly_totals_kwh) == 23
    assert record.yearly_totals_kwh.mean() == pytest.approx(961, abs=0.5)
    year = sl.simulate(latitude=51.97, irradiation=record, mount=sl.Fixed(30), step_minutes=60)
    impossible, dark = year.notes
    assert impossible == "Days above the extraterrestrial limit, left out: 1."
    assert dark.startswith("Days with a clearness index below 0.03, kept")


def test_saving_never_overwrites(tmp_path):
    year, path = (
        sl.simulate(latitude=40, irradiation=MEANS, mount=sl.Fixed(0)),
        tmp_path / "roof.csv",
    )
    year.to_csv(path)
    assert pd.read_csv(path, index_col=0).loc["Jan", "incident_kwh_m2"] == 62
    path.write_text("mine")
    with pytest.raises(ValueError, match="exists already"):
        year.to_csv(path)
    assert path.read_text() == "mine"


@pytest.mark.parametrize(
    "header, row",
    [
        ("Date,Horizontal wind speed (m/s),Global radiation (Wh/m2)", "3.2,3300"),
        ("Fecha,Global (10*kJ/m2)", "1188"),
        ("Fecha,Global (decenas de kJ/m2)", "1188"),
        ("Date,GHI no corr (Wh/m2),GHI (Wh/m2)", "9,3300"),
        ("Fecha,Gd(0) (Wh/m2)", "3300"),
    ],
)
def test_the_right_column_in_the_right_unit(header, row):
    assert read(daily(header, [row] * 3)).daily.tolist() == pytest.approx([3300] * 3)


def test_a_comma_in_the_time_is_not_the_separator():
    rows = (f"{t:%d/%m/%Y, %H:%M};" + f"{w:.2f}".replace(".", ",") for t, w in HOURS)
    assert read(lines("Fecha;GHI (W/m2)", rows)).daily.tolist() == pytest.approx(DAILY)


def test_a_grid_of_years_keeps_every_year():
    means = ";".join(map(str, MEANS))
    rows = [f"2017;{means};1", f"2018;{means};-", f"2019;{means};1", f"Media;{means};1"]
    for months in (layouts.MONTHS, map(str, range(1, 13))):
        record = read(lines(f"Año;{';'.join(months)};Total", rows), unit="Wh/m2")
        assert record.days == 1095 and noted(record, "no year")


def test_zeros_at_midday_are_a_gap():
    record = read(hourly((t, 0 if t.day == 12 and 10 <= t.hour <= 13 else w) for t, w in HOURS))
    assert record.days == 4 and noted(record, "Partial", "03-12")


@pytest.mark.parametrize(
    "title", ["Latitud 33°27′S", "Latitude (S): 33.45", "Latitud;33,45;S", "Lat: -33.45"]
)
def test_a_southern_latitude_in_a_title(title):
    assert read(title + "\n" + daily("Date,GHI (Wh/m2)")).latitude == pytest.approx(-33.45)
