"""Layouts that need no help, and for those that do, the step that the refusal names."""

import ast
import io
import json
import re
import tracemalloc

import numpy as np
import openpyxl
import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._files.radiation.layouts import (
    DAILY,
    DAILY_FILES,
    DATES,
    DAYS,
    HOURS,
    MEANS,
    MONTHS,
    lines,
)
from tests.solarlib._files.radiation.test_faults import daily, hourly, noted, read

MARCH = [(day, 3000 + 37 * (day.day * 7 % 31)) for day in pd.date_range("2019-03-01", "2019-03-31")]
YEAR = pd.date_range("2019-01-01", "2019-12-31")
SKY = sl.extraterrestrial.daily_irradiation(50, YEAR.day_of_year.to_numpy())
WEATHER = np.random.default_rng(1).uniform(0.2, 0.7, 365)


def assert_days(record, days=DAYS):
    assert record.daily.index.tolist() == [day for day, _ in days]
    assert record.daily.tolist() == pytest.approx([total for _, total in days], rel=1e-4)


def by_day(header, row):
    return lines(header, (row(day, total) for day, total in DAYS))


def by_hour(header, row):
    return lines(header, (row(time, watts) for time, watts in HOURS))


def a_year(header, *columns):
    rows = (",".join(f"{cell:.0f}" for cell in row) for row in zip(*columns, strict=True))
    return lines(header, (f"{day:%Y-%m-%d},{row}" for day, row in zip(YEAR, rows, strict=True)))


def epw(year, rows_an_hour, share=1):
    head = DAILY_FILES["epw"].splitlines()[:8]
    rows = (
        f"{year},{t.month},{t.day},{t.hour + 1},{60 * part // rows_an_hour},?9,2,1,90,99000,"
        f"9999,9999,280,{w * share}" + ",9" * 21
        for t, w in HOURS
        for part in range(1, rows_an_hour + 1)
    )
    return lines(head, rows)


UNAIDED = {
    "group headings": by_day(
        ";Global;;Difusa;\nFecha;media;max;media;max\n;Wh/m2;W/m2;Wh/m2;W/m2",
        lambda t, g: f"{t:%Y-%m-%d};{g};700;900;200",
    ),
    "names that run on": by_day(
        "Fecha;Radiación;Radiación\n;difusa (Wh/m2);global (Wh/m2)",
        lambda t, g: f"{t:%Y-%m-%d};900;{g}",
    ),
    "a legend": by_day(
        "V1 = Diffuse radiation (Wh/m2)\nV2 = Global radiation (Wh/m2)\nDate,V1,V2",
        lambda t, g: f"{t:%Y-%m-%d},900,{g}",
    ),
    "a row for each variable": by_day(
        "Fecha;Variable;Valor;Unidad",
        lambda t, g: f"{t:%Y-%m-%d};Temperatura;9;ºC\n{t:%Y-%m-%d};Irradiación global;{g};Wh/m2",
    ),
    "a column for each hour": lines(
        "Global radiation (W/m2)",
        "Date;" + ";".join(map(str, range(1, 25))),
        (
            f"{day:%Y-%m-%d};" + ";".join(f"{w:g}" for t, w in HOURS if t.day == day.day)
            for day in DATES
        ),
    ),
    "weekdays": by_day("Date;GHI (Wh/m2)", lambda t, g: f"{t:%a, %d %b %Y};{g}"),
    "Spanish weekdays": by_day("Fecha;GHI (Wh/m2)", lambda t, g: f"miércoles {t:%d/%m/%Y};{g}"),
    "Unix time": by_hour("timestamp,GHI (W/m2)", lambda t, w: f"{t.timestamp():.0f},{w}"),
    "milliseconds": by_hour("time,GHI (W/m2)", lambda t, w: f"{1000 * t.timestamp():.0f},{w}"),
    "year and day in one": by_day("Date,GHI (Wh/m2)", lambda t, g: f"{t:%Y%j},{g}"),
    "am and pm": by_hour("Date,Time,GHI (W/m2)", lambda t, w: f"{t:%Y-%m-%d,%I:%M %p},{w}"),
    "start and end": by_day(
        "End,Start,GHI (Wh/m2)", lambda t, g: f"{t + pd.Timedelta('1D'):%Y-%m-%d},{t:%Y-%m-%d},{g}"
    ),
    "spaces": by_hour("Timestamp T GHI(W/m2)", lambda t, w: f"{t:%Y-%m-%d %H:%M} 9.5 {w}"),
    "a second table": hourly(HOURS) + "\n" + daily("time,rain (mm)", [3] * 5),
    "a repeated header": hourly(HOURS[:48]) + hourly(HOURS[48:]),
    "a step in the name": by_hour("time,GHI 60 min (W/m2)", lambda t, w: f"{t},{w}"),
    "a rival that is never dark": by_hour(
        "time,Solar radiation A,Solar radiation B (W/m2)", lambda t, w: f"{t},{12 + w / 900},{w}"
    ),
    "a clear sky in the title": "Clear-sky irradiation\n" + daily("Date,GHI (Wh/m2)"),
    "JSON records": json.dumps([{"fecha": f"{t:%Y-%m-%d}", "ghi (Wh/m2)": g} for t, g in DAYS]),
    "a word that starts every row": by_day("eor;Date;GHI (Wh/m2)", lambda t, g: f"eor;{t};{g}"),
    "a line break in a heading": daily('Date,"Global radiation\n(Wh/m2)"'),
    "dates saved as decimals": by_day("Date,GHI (Wh/m2)", lambda t, g: f"{t:%Y%m%d}.0,{g}"),
    "a row of totals": by_hour("Date,Hour,GHI (W/m2)", lambda t, w: f"{t:%Y-%m-%d},{t.hour},{w}")
    + "Total,1380,15510\n",
    "two encodings": daily("Date,GHI (Wh/m²)").encode() + "Estación".encode("cp1252"),
    "a power cut": hourly(HOURS).replace("\n2019-03-12 00", "\n\0\0\x002019-03-12 00"),
    "no gap before the time": by_hour("Fecha-hora;GHI", lambda t, w: f"{t:%d/%m/%Y%H:%M};{w}"),
    "a column called Jul": by_day(
        "Stn,Date,Jul,Sol Rad (W/sq.m)", lambda t, g: f"6,{t:%Y-%m-%d,%j},{g / 24}"
    ),
    "langleys": by_day("Date,Sol Rad (Ly/day)", lambda t, g: f"{t},{g / 11.6222:.2f}"),
    "merged dates": by_hour(
        "Fecha;Hora;GHI", lambda t, w: f"{'' if t.hour else t.date()};{t:%H:%M};{w}"
    ),
    "sub-hourly EPW": epw(2019, 4),
}


@pytest.mark.parametrize("layout", UNAIDED)
def test_it_needs_no_help(layout):
    assert_days(read(UNAIDED[layout]))


def test_a_sub_hourly_epw_that_may_hold_energies_or_rates_is_asked_about():
    with pytest.raises(ValueError, match="unit='W/m2' or unit='Wh/m2'"):
        read(epw(2019, 4, share=0.25))
    assert_days(read(epw(2019, 4, share=0.25), unit="Wh/m2"))


def test_a_clear_sky_in_the_title_is_noted():
    assert noted(read(UNAIDED["a clear sky in the title"]), "Clear-sky", "real skies")


@pytest.mark.parametrize("written, year", [(0, 2001), (1, 2001), (99, 1999)])
def test_an_epw_year_of_few_digits(written, year):
    assert_days(read(epw(written, 1)), [(day.replace(year=year), total) for day, total in DAYS])


def test_grids_of_days():
    totals = ";".join(str(total) for _, total in MARCH)
    across = lines("Año;Mes;" + ";".join(map(str, range(1, 32))), f"2019;3;{totals}")
    assert_days(read(across, unit="Wh/m2"), MARCH)
    down = lines("Año;Día;" + ";".join(MONTHS), (f"2019;{t.day};;;{g}" + ";" * 9 for t, g in MARCH))
    assert_days(read(down, unit="Wh/m2"), MARCH)
    dates = ";".join(f"{day:%Y-%m-%d}" for day, _ in MARCH)
    wide = lines(f"Variable;{dates}", "Temperature" + ";9" * 31, f"GHI (Wh/m2);{totals}")
    assert_days(read(wide), MARCH)


def test_a_running_total_of_days_loses_only_its_first():
    assert_days(read(daily("Date,Global accumulated (Wh/m2)", np.cumsum(DAILY))), DAYS[1:])
    record = read(a_year("Date,Global (Wh/m2)", np.cumsum((SKY * WEATHER).round())))
    assert record.daily.tolist() == pytest.approx((SKY * WEATHER).round()[1:])


def test_999_in_hourly_data_is_a_gap_unless_its_neighbours_agree():
    marked = [(t, 999.9 if t.day == 12 and t.hour in (2, 9) else w) for t, w in HOURS]
    assert_days(read(hourly(marked)), [DAYS[0], *DAYS[2:]])
    bright = [(t, 999 if w == 712.5 else 1.4 * w) for t, w in HOURS]
    assert read(hourly(bright)).days == 5


def test_very_dark_days_are_kept_and_noted():
    days = np.where((YEAR.month == 6) & (YEAR.day <= 10), 0.009, WEATHER) * SKY
    for latitude in (50, None):
        record = read(a_year("Date,GHI (Wh/m2)", days), latitude=latitude)
        assert record.days == 365 and noted(record, "below 0.03", ": 10 (2019-06-01")
    assert not noted(read(a_year("Date,GHI (Wh/m2)", SKY * WEATHER), latitude=50), "below")


def test_a_sensor_that_is_clearer_than_the_sky_is_noted():
    days = SKY * np.where(YEAR.month == 1, 0.95, WEATHER)
    assert noted(read(a_year("Date,Global (Wh/m2)", days), latitude=50), "may be tilted")


def test_values_with_no_seasons_lose_to_those_that_have_them():
    text = a_year("Date,Radiation 1 (Wh/m2),Radiation 2 (Wh/m2)", 1500 * WEATHER, SKY * WEATHER)
    assert read(text, latitude=50).daily.tolist() == pytest.approx((SKY * WEATHER).round())


def test_a_pandas_table_or_series():
    series = pd.Series(DAILY, DATES)
    table = pd.DataFrame({"Min": 3, "when": DATES, "GHI (kWh/m2)": series.to_numpy() / 1000})
    for given in (table, table.set_index("when"), series.rename("GHI (Wh/m2)")):
        assert_days(sl.read(given))
    assert_days(sl.read(series.tz_localize("Europe/Madrid"), unit="Wh/m2"))
    means = pd.Series(MEANS, range(1, 13)).iloc[::-1]
    assert sl.read(means, unit="Wh/m2/day").monthly_means == pytest.approx(MEANS)


STATIONS = lines(
    "Date,Site,GHI (Wh/m2)",
    (f"{t:%Y-%m-%d},{name},{g + more}" for name, more in (("A", 0), ("B", 90)) for t, g in DAYS),
)
# Each is refused with a ready-made argument in the message, and the first one offered is right.
OFFERS = {
    "stations": STATIONS,
    "numbered stations": STATIONS.replace(",A,", ",7,").replace(",B,", ",8,"),
    "two sensors": by_day(
        "Date,Global 1 (Wh/m2),Global 2 (Wh/m2)", lambda t, g: f"{t},{g},{g + 9}"
    ),
    "twin names": by_day("Date,GHI (Wh/m2),GHI (Wh/m2)", lambda t, g: f"{t},{g},{g + 9}"),
    "two variables": by_day(
        "Date,Variable,Value",
        lambda t, g: f"{t},Global A (Wh/m2),{g}\n{t},Global B (Wh/m2),{g + 9}",
    ),
    "a doubtful title": "Radiation on the tilted roof is in the other file\n"
    + daily("Date,Radiation (Wh/m2)"),
    "two dates": by_day(
        "Date A,Date B,GHI (Wh/m2)", lambda t, g: f"{t},{t + pd.Timedelta('9D')},{g}"
    ),
    "no unit": daily("Date,Radiation"),
}


@pytest.mark.parametrize("case", OFFERS)
def test_the_argument_that_a_refusal_offers_works(case):
    with pytest.raises(ValueError) as refusal:
        read(OFFERS[case])
    name, value = re.search(r"with (\w+)=('.*?'|\{.*?\}|\d+)", str(refusal.value)).groups()
    assert_days(read(OFFERS[case], **{name: ast.literal_eval(value)}))


@pytest.mark.parametrize(
    "text, step, arguments",
    [
        (
            by_day("A,B,C,GHI (Wh/m2)", lambda t, g: f"{t:%Y,%m,%d},{g}"),
            "date=",
            {"date": [1, 2, 3]},
        ),
        (by_day("A,B,GHI (Wh/m2)", lambda t, g: f"{t:%Y,%j},{g}"), "date=", {"date": ["A", "B"]}),
        (
            by_hour("Date,Slot,GHI (W/m2)", lambda t, w: f"{t:%Y-%m-%d,%H%M},{w}"),
            "time=",
            {"time": "Slot"},
        ),
        (
            by_day("Title\n\nDate,GHI (Wh/m2)\nsensor A,on the mast", lambda t, g: f"{t},{g}"),
            "header=",
            {"header": 3},
        ),
        (daily("Date,Estación Sur (Wh/m2)"), "header=", {"header": ["Date", "GHI (Wh/m2)"]}),
        (
            by_day("Date,GHI (Wh/m2)", lambda t, g: f"{t},{g},0"),
            "header=",
            {"header": ["Date", "GHI (Wh/m2)", "flag"]},
        ),
        (
            by_day([], lambda t, g: f"53131 {t:%Y%m%d} 4.5 {g}"),
            "column=",
            {"column": 4, "unit": "Wh/m2"},
        ),
        (daily("Date,GHI (Btu/ft2)"), "unit=", {"unit": "Wh/m2"}),
        (daily("Date,GHI (Wh/m2/month)"), "unit=", {"unit": "Wh/m2"}),
        (daily("Date,GHI,X (Wh/m2)", [f",{g}" for g in DAILY]), "column=", {"column": "X"}),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_step_that_a_refusal_names_works(text, step, arguments):
    with pytest.raises(ValueError, match=step):
        read(text)
    assert_days(read(text, **arguments))


def test_the_other_hemisphere_is_named_and_then_read():
    text = a_year("Date,GHI (Wh/m2)", SKY * WEATHER)
    with pytest.raises(ValueError, match="other hemisphere.*latitude=50"):
        read(text, latitude=-50)
    assert read(text, latitude=50).days == 365


def test_an_odd_step_goes_through_pandas():
    times = pd.date_range("2019-03-11", "2019-03-14", freq="7min")
    watts = np.maximum(-600 * np.cos((times.hour + times.minute / 60) * np.pi / 12), 0)
    table = pd.DataFrame({"GHI (W/m2)": watts}, times)
    with pytest.raises(ValueError, match=r"resample\('h'\)"):
        sl.read(table)
    days = sl.read(table.resample("h").mean()).daily
    assert days.tolist() == pytest.approx([600 * 24 / np.pi] * 3, rel=0.01)


@pytest.mark.parametrize(
    "arguments, message",
    [
        ({"keep": {"Site": "C"}}, "one of 'A', 'B'"),
        ({"keep": {"Place": "A"}}, "no column 'Place'.* For keep"),
        ({"keep": "A"}, "keep must be like"),
        ({"header": 99}, "header=99"),
        ({"header": 0}, "header must be"),
        ({"date": "Fecha"}, "Its columns are 'Date', 'Site'"),
        ({"date": [1, 2, 3, 4]}, "date must be"),
        ({"date": "Site"}, "dates cannot be read"),
    ],
)
def test_a_wrong_argument_is_explained(arguments, message):
    with pytest.raises(ValueError, match=message):
        read(STATIONS, **arguments)


def test_a_far_empty_cell_in_a_spreadsheet_pads_no_row():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Date", "GHI (Wh/m2)"])
    for row, (day, total) in enumerate(zip(YEAR, SKY * WEATHER, strict=True), 2):
        book.active.append([day.to_pydatetime(), total])
        book.active.cell(row, 16384).number_format = "0.0"
    book.save(file)
    tracemalloc.start()
    record = read(file.getvalue())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert record.days == 365 and peak < 365 * 16384


def test_too_many_lines_are_refused_at_once():
    with pytest.raises(ValueError, match="limit of 6000000 rows"):
        read("1,2\n" * 6_100_000)


def test_hours_on_the_first_days_of_january_are_not_months():
    moved = [(time - pd.Timedelta(days=69), watts) for time, watts in HOURS]
    record = read(lines("Time,GHI (W/m2)", (f"{t:%m/%d/%Y %H:%M},{w}" for t, w in moved)))
    assert record.daily.index.tolist() == pd.date_range("2019-01-01", periods=5).tolist()


def test_one_station_after_another_is_noted():
    text = by_day("Estación;Fecha;GHI (Wh/m2)", lambda t, g: f"{'AB'[t.day > 12]};{t};{g}")
    assert noted(read(text), "several stations", "keep={'Estación': 'A'}")
    assert_days(read(text, keep={"Estación": "A"}), DAYS[:2])
