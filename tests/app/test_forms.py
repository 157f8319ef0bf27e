"""The forms' Python, run here. test_python_in_the_page.py runs it in a browser."""

import base64
import io
import json
import re
from html import unescape
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import solarlib as sl
from app import calls, cells
from app.forms import hours, own_site, solvers, stations
from tests.publish.outputs import words_of

STATIONS = Path(__file__).parents[3] / "shared" / "samples" / "stations"
SEVILLE = " ".join(f"{mean:.0f}" for mean in sl.data.site("Seville").monthly_means)


def call(task, files=None, language="en", **arguments):
    request = {"task": task, "arguments": arguments, "language": language}
    return json.loads(calls.call(json.dumps(request), files or {}))


ESCAPED_TWICE = re.compile(r"&amp;(lt|gt|amp|#\d+);|&lt;/(sub|span|p|div|strong|var)&gt;")


def send(form, files=None, language="en", **typed_in):
    texts = {name: each.start for name, each in form.fields.items()} | typed_in
    answer = call(form.task, files, language, name=form.name, texts=texts)
    assert not ESCAPED_TWICE.search(answer.get("html", ""))
    return answer


def text(answer):
    return " ".join(words_of(answer["html"])).replace("\N{NO-BREAK SPACE}", " ")


def saved(answer, name):
    """An xlsx is made only when its button is pressed."""
    if button := re.search(rf'value="{name}" data-sheets="([^"]*)', answer["html"]):
        answer = call("downloads", label="Save", name=name, sheets=unescape(button[1]))
    return base64.b64decode(re.search(rf'download="{name}" href="[^,]*,([^"]*)', answer["html"])[1])


def test_the_courses_third_exercise_from_its_form():
    data = {"latitude": "40", "day": "18 sep", "hour_angle": "-30", "irradiation": "2.700"}
    answer = send(solvers.form("tilted"), **data, tilt="30")
    assert (
        "345.23" in answer["html"] and "261 (18 Sep)" in text(answer) and "2700 Wh" in text(answer)
    )


@pytest.mark.parametrize(
    "change, field, words",
    [
        ({"latitude": "95"}, "latitude", "from -90 to 90"),
        ({"irradiation": "2,7"}, "irradiation", "multiply by 1000"),
        ({"irradiation": "9000"}, "irradiation", "top of the atmosphere"),
        ({"day": "400"}, "day", "“Day” must be"),
        ({"tilt": "<b>"}, "tilt", "must be a number"),
    ],
)
def test_an_error_belongs_to_its_field(change, field, words):
    data = {"latitude": "40", "day": "261", "hour_angle": "-30", "irradiation": "2700", "tilt": "3"}
    [(name, message)] = send(solvers.form("tilted"), **data | change)["errors"].items()
    assert name == field and words in message


def test_the_answers_come_first_and_a_conversion_before_the_steps():
    data = {"latitude": "40", "day": "septiembre", "irradiation": "9,72 MJ/m2"}
    shown = text(send(solvers.form("components"), **data))
    order = ["Answers", "1686.3", "mean day is 261", "9.72 × 277.78 = 2700 Wh/m²", "Declination."]
    places = [shown.rindex(order[-1]) if each == order[-1] else shown.index(each) for each in order]
    assert places == sorted(places)


def test_a_time_on_the_clock_asks_for_what_it_lacks_and_shows_its_steps():
    form, data = solvers.form("sun"), {"latitude": "43", "day": "23 abril"}
    assert list(send(form, **data, hour_angle="12:00 UTC+2")["errors"]) == ["longitude"]
    data["longitude"] = "8.38° W"
    assert list(send(form, **data, hour_angle="12:00")["errors"]) == ["utc_offset"]
    shown = text(send(form, **data, hour_angle="12:00 UTC+2"))
    # Perpiñán has −37.94° and 14:31, with an equation of time that is 0.18 min larger.
    assert "ω = −37.98°" in shown and "14:32" in shown
    for twelve in ("12 del día", "12 m.", "12:00 noon"):
        assert "ω = −37.98°" in text(send(form, **data, utc_offset="2", hour_angle=twelve))
    assert "(12 − 12) = 0°" in text(send(form, **data, utc_offset="2", hour_angle="12:00 solar"))


@pytest.mark.parametrize(
    "name, data, warning",
    [
        ("sun", {"day": "100", "hour_angle": "10"}, "taken as degrees after noon"),
        ("row_gap", {"length": "1650", "tilt": "30"}, "taken in metres"),
        ("components", {"day": "febrero", "irradiation": "150 kWh/m2 mes"}, "No real month"),
        (
            "horizontal",
            {"day": "junio", "hour_angle": "de 1 a 2", "irradiation": "23 MJ/m²"},
            "at 1:30, in solar time. If you meant the afternoon",
        ),
    ],
)
def test_a_doubtful_datum_is_flagged_above_the_answers(name, data, warning):
    shown = text(send(solvers.form(name), latitude="40", **data))
    assert shown.index(warning) < shown.index("Answers")


def test_a_named_zone_is_the_clock_and_a_time_with_none_says_what_was_assumed():
    data = {"latitude": "33.2 N", "longitude": "97.13 W", "day": "21 July"}
    named = send(solvers.form("sun"), **data, hour_angle="12:00 p.m. CST", untouched="utc_offset")
    assumed = send(solvers.form("sun"), **data, hour_angle="12:00", utc_offset="-6")
    # 7.13° west of its meridian is 28.5 minutes, and the equation of time is −6.1.
    assert all(re.search("solar time: +11:25", text(each)) for each in (named, assumed))
    assert "warning" not in named["html"] and assumed["html"].startswith('<p class="warning">')


def test_data_that_are_still_the_examples_are_named_and_defaults_are_not():
    example = {"latitude": 40, "day": 355, "distance": 20, "height": 12, "width": 30}
    form = solvers.form("shade", example)
    answer = send(form, height="8", untouched="width direction azimuth irradiation")
    assert "still the example's. Width of the building: 30 m. " in text(answer)
    assert "example" not in text(send(form))


@pytest.mark.parametrize("tilt, verdict", [("59", "met"), ("60", "not met")])
def test_the_idae_form_says_whether_the_limit_is_met(tilt, verdict):
    # 0.012·(59 − 31)² is 9.4 %, and at 60° it is 10.1 %.
    answer = send(solvers.form("idae"), latitude="41", tilt=tilt)
    assert re.search(f"Limit of 10 %: +{verdict} ", text(answer))


def test_a_refusal_says_how_the_value_was_converted():
    data = {"latitude": "40", "irradiation": "6460 kWh/m² a year", "tilt": "30"}
    message = send(solvers.form("shortcut"), **data)["errors"]["irradiation"]
    assert "6460 × 1000 / 365" in message and "MJ/m² taken for kWh/m²" in message


def test_a_file_can_be_told_its_unit_and_its_column_before_it_is_refused():
    content, total = two_columns()
    files = {"file": content.replace(b"Wh/m2", b"kWh/m2")}
    given = {"source": "file", "file": "a.csv", "latitude": "52", "any_column": "3"}
    assert "“Unit of the file”" in send(own_site.FORM, files, **given)["errors"]["file"]
    answer = send(own_site.FORM, files, **given, any_unit="Wh/m2")
    assert f"Horizontal {0.9 * total:.0f} kWh" in text(answer)


def test_a_roof_from_twelve_means_gives_solars_year():
    de_bilt = sl.data.site("De Bilt")
    means = "\n".join(str(mean).replace(".", ",") for mean in de_bilt.monthly_means)
    answer = send(own_site.FORM, source="means", latitude="52,1", irradiation=means)
    year = sl.simulate(latitude=52.1, irradiation=de_bilt, mount=sl.Fixed(30))
    mean, words = year.yearly_kwh.effective.total, text(answer)
    first, beside = f"Effective, a year {mean:.0f} kWh/m²", "course's method gives 1078 kWh/m²"
    assert words.index(first) < words.index(beside)
    assert f"P90 {mean * (1 - 1.2816 * np.hypot(0.05, 0.04)):.0f} kWh/m²" in words
    assert saved(answer, "my-roof.csv").decode() == year.to_csv()


def test_a_town_with_namesakes_is_asked_about():
    question = send(own_site.FORM, town="cordoba")["questions"]["namesake"]
    [spain] = [value for value, label in question if "Spain" in label]
    assert "atlas at Córdoba, Spain" in text(send(own_site.FORM, town="cordoba", namesake=spain))
    assert "latitude -33.9°" in text(send(own_site.FORM, town="33,9 S; 151,2 E"))


def test_means_in_the_wrong_unit_are_caught_by_the_town_nearby():
    joules = " ".join(str(0.36 * float(mean)) for mean in SEVILLE.split())
    answer = send(own_site.FORM, source="means", irradiation=joules, near="Sevilla")
    assert re.match(r'<p class="warning">[^<]*J/cm²', answer["html"])


def two_columns():
    days = sl.data.load("wageningen").daily["global"].loc["1990"]
    rows = (f"{day:%Y-%m-%d};{value:.0f};{0.9 * value:.0f}" for day, value in days.items())
    return "\n".join(["Fecha;Rad 1 (Wh/m2);Rad 2 (Wh/m2)", *rows]).encode(), days.sum() / 1000


def test_an_unsure_column_is_asked_with_a_menu_and_a_files_name_stays_text():
    content, total = two_columns()
    given = {"source": "file", "file": "<img src=x>.csv", "latitude": "52"}
    menu = dict(send(own_site.FORM, {"file": content}, **given)["questions"]["column"])
    assert list(menu) == ["Rad 1 (Wh/m2)", "Rad 2 (Wh/m2)"]
    answer = send(own_site.FORM, {"file": content}, **given, column="Rad 2 (Wh/m2)")
    assert f"Horizontal {0.9 * total:.0f} kWh" in text(answer) and "<img" not in answer["html"]


def test_a_file_with_no_latitude_asks_for_it():
    given = {"source": "file", "file": "a.csv", "column": "2"}
    assert list(send(own_site.FORM, {"file": two_columns()[0]}, **given)["errors"]) == ["latitude"]


def test_the_hourly_tables_and_a_check_of_the_readers():
    given = {"latitude": "37.42", "irradiation": SEVILLE, "step": "B0d"}
    row = "4522 5852 7800 9879 11330 11937 11653 10417 8469 6321 4721 4103"
    answer = send(hours.FORM, **given, table=row)
    assert "ε₀ left out" in text(answer) and "brings 2024 kWh" in text(answer)
    workbook = saved(answer, "tables.xlsx")
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    heading, january = (row[-1].value for row in book["Daily"][1:2])
    # 2/15 · arccos(tan 37.42° · tan 20.92°)
    assert "rG" in book.sheetnames and "Day length" in heading and round(january, 2) == 9.73
    again = send(hours.FORM, {"workbook": workbook}, **given | {"step": "G"}, workbook="mine.xlsx")
    assert 'class="right">Your G agrees with ours.' in again["html"]


def test_the_real_stations_from_their_files_to_the_spreadsheets():
    if not STATIONS.exists():
        pytest.skip("The project may not contain these files.")
    places = {
        "villalonga": (38.8833, -0.2),
        "llutxent": (38.9333, -0.35),
        "tavernes": (39.0667, -0.2667),
    }
    given, files = {"latitude": "38,9667", "longitude": "-0,2333"}, {}
    for number, (name, (north, east)) in enumerate(places.items(), 1):
        files[f"file{number}"] = (STATIONS / f"{name}.csv").read_bytes()
        given |= {
            f"file{number}": name,
            f"latitude{number}": str(north),
            f"longitude{number}": str(east),
        }
    answer = send(stations.FORM, files, **given)
    assert "1. villalonga -148 394 252" in text(answer)
    assert saved(answer, "monthly-means.csv").decode().splitlines()[1] == "Jan,2256.3"
    means = openpyxl.load_workbook(io.BytesIO(saved(answer, "monthly-means.xlsx"))).active
    assert [cell.value for cell in means[2]] == ["January", pytest.approx(2256.3, abs=0.05)]
    assert saved(answer, "tables-two-axes.xlsx").startswith(b"PK")
    assert answer["html"].index("2256") < answer["html"].index("villalonga")
    book = openpyxl.load_workbook(io.BytesIO(saved(answer, "stations.xlsx")))
    rows = {name: list(book[name].values) for name in book.sheetnames}
    assert rows["Result"][2] == ("January", pytest.approx(2256.3, abs=0.05))
    assert rows["Scores"][1][1:4] == pytest.approx((-148, 394, 252), abs=0.5)
    # Each table follows from the one before it, as the lecturer would check it.
    januaries = [row[1] for row in rows["Filtered days"][2:] if row[0][5:7] == "01" and row[1]]
    assert rows["Means"][2][1] == pytest.approx(np.mean(januaries))
    weights = [row[4] for row in rows["Weights"][1:]]
    assert np.dot(weights, rows["Means"][2][1:]) == pytest.approx(rows["Result"][2][1])
    removed = {row[1] for row in rows["Removed days"][1:] if row[0] == "1. villalonga"}
    assert removed and not removed & {row[0] for row in rows["Filtered days"][2:] if row[1]}
    errors = send(stations.FORM, files, **given, satellite=SEVILLE)["errors"]
    assert "satellite's unit" in errors["satellite"]


@pytest.mark.parametrize(
    "earlier, source, words",
    [
        (["print('unseen')\nx = 2"], "print('<b>')\nx * 21", "&lt;b&gt;\n</pre><pre>42"),
        ([], "a = 1\nb", "Line 2: NameError: name &#39;b&#39;"),
        ([], "a = (", "Line 1: SyntaxError"),
        (["x = 1 / 0"], "x", "Line 1 of an earlier cell"),
        (["half = ", "x = 3"], "x", "<pre>3"),
        ([], "for _ in range(10**5): print('long')", "(The rest is not shown.)"),
        ([], "raise SystemExit", "SystemExit"),
    ],
)
def test_what_a_cell_shows(earlier, source, words):
    html = cells.answer(earlier, source)["html"]
    assert words in html and "unseen" not in html


def test_an_exercise_in_code_builds_on_the_readers_own_functions():
    name = sl.code_exercise("C.3").task.signature
    lent = call("coding", number="C.3", source=f"def {name}:\n    return declination(1)", solved={})
    assert not lent["solved"] and "ours stand in: declination (C.1)" in lent["html"]
    wrong = {"C.1": "def declination(day):\n    return 0"}
    source = f"def {name}:\n    return declination(1)"
    assert (
        "Your declination no longer passes exercise C.1"
        in call("coding", number="C.3", source=source, solved=wrong)["html"]
    )


def test_variants_do_not_run_out_and_a_seed_is_taken():
    seen = [None]
    for _ in range(12):
        seen.append(
            int(
                re.search(r'data-seed="(\d+)', call("variants", number="3.1", seen=seen)["html"])[1]
            )
        )
    assert len({sl.exercise("3.1", seed).statement for seed in seen}) == 13
    assert (
        'data-seed="123456789"'
        in call("variants", number="3.1", seen=[], typed="123 456 789")["html"]
    )
    assert "whole number" in call("variants", number="3.1", seen=[], typed="7,5")["error"]


@pytest.mark.parametrize(
    "longitude, offset, is_doubted",
    [
        ("-74.08", "-5", False),  # Bogotá
        ("74.08", "-5", True),
        ("-74.08", "5", True),
        ("75.99", "8", False),  # Kashgar, on Beijing's time
        ("-157.4", "14", False),  # Kiritimati, across the date line
    ],
)
def test_a_clock_far_from_its_longitude_is_doubted(longitude, offset, is_doubted):
    data = {"day": "100", "longitude": longitude, "utc_offset": offset}
    for name, time in (("solar_time", "clock_hours"), ("clock_time", "solar_hours")):
        answer = send(solvers.form(name), **data, **{time: "14:30"})
        assert ("Check the signs" in text(answer)) == is_doubted


def test_one_file_for_two_stations_is_flagged():
    days = sl.data.load("wageningen").daily["global"].loc["1990"].rename("GHI (Wh/m2)")
    given = {"latitude": "52", "longitude": "5.7", "file1": "a.csv", "file2": "b.csv"}
    given |= {"latitude1": "52.1", "longitude1": "5.6", "latitude2": "51.9", "longitude2": "5.8"}
    for share, is_flagged in ((1, True), (0.98, False)):
        files = {"file1": days.to_csv().encode(), "file2": (share * days).to_csv().encode()}
        shown = text(send(stations.FORM, files, **given))
        assert shown.startswith("1. a and 2. b have the same data") == is_flagged


def test_a_corner_past_the_pole_shows_the_turn_that_it_loses():
    building = {"distance": "8", "height": "12", "width": "16", "direction": "S"}
    html = send(solvers.form("shade"), latitude="-34", day="355", **building)["html"]
    assert re.search(r"- 360\^\\circ[^°]{0,30}= -135", html)  # 180° + 45°


def test_satellite_values_that_are_already_in_watt_hours_are_not_to_be_divided():
    given = {"file1": "a.csv", "latitude": "37.42", "longitude": "-6", "satellite": SEVILLE}
    advice = send(stations.FORM, **given)["errors"]["satellite"]
    assert "leave them as they are" in advice and "divide" not in advice
    with pytest.raises(ValueError, match="monthly totals.*divide by 24"):
        sl.simulate(
            latitude=37.42,
            irradiation=24 * sl.data.site("Seville").monthly_means,
            mount=sl.Fixed(30),
        )


def test_a_file_that_is_not_understood_shows_its_rows_and_is_read_by_pointing():
    days = sl.data.load("wageningen").daily["global"].loc["1990"]
    rows = (f"{day.day};<b>;{day.month};{value:.0f};3.5" for day, value in days.items())
    files = {"file": "\n".join(["a;b;c;e (Wh/m2);f", *rows]).encode()}
    given = {"source": "file", "file": "a.csv", "latitude": "52"}
    preview = send(own_site.FORM, files, **given)["previews"]["file"]
    assert "<th>e (Wh/m2)</th>" in preview and "<td>&lt;b&gt;</td>" in preview
    given |= {"file-role-0": "day", "file-role-3": "radiation"}
    assert "Point at one column" in send(own_site.FORM, files, **given)["errors"]["file"]
    answer = send(own_site.FORM, files, **given | {"file-role-2": "month"})
    assert f"Horizontal {days.sum() / 1000:.0f} kWh/m²" in text(answer)
    assert 'class="record-chart"' in answer["html"]


def test_a_tropical_town_shows_the_side_to_face_and_links_to_pvgis():
    answer = send(own_site.FORM, town="Quito")
    quito = {"latitude": -0.23, "irradiation": sl.place("Quito"), "months": [12]}
    assert f"Dec south {-sl.best_tilt(**quito):.0f}°" in text(answer) and "Jun north" in text(
        answer
    )
    assert "may give a reanalysis" in text(answer)
    assert "MRcalc?lat=-0.230&amp;lon=-78.5" in answer["html"]
    assert "changes sides" not in text(send(own_site.FORM, town="Sevilla"))


def test_a_region_is_asked_about_with_a_menu_of_its_towns():
    refusal = send(own_site.FORM, town="Andalucía")
    key, label = refusal["questions"]["namesake"][0]
    assert "a country or a region" in refusal["errors"]["town"] and label.startswith("Sevilla")
    assert "Sevilla, Spain" in text(send(own_site.FORM, town="Andalucía", namesake=key))


def test_a_date_asks_whether_it_is_one_day_or_a_months_mean():
    form, data = solvers.form("components"), {"latitude": "40", "irradiation": "2700"}
    assert list(send(form, **data, day="20 sep")["errors"]) == ["correlation"]
    for correlation in ("page", "collares-pereira"):
        diffuse = sl.working.components(
            latitude=40, day=263, irradiation=2700, correlation=correlation
        )["Dd"]
        assert f"{diffuse:.1f}" in text(send(form, **data, day="20 sep", correlation=correlation))


def monthly_file(title, name="GHI (Wh/m2/day)"):
    rows = (f"{month},{mean}" for month, mean in enumerate(SEVILLE.split(), 1))
    return {"file": "\n".join([title, f"Month,{name}", *rows]).encode()}


def test_a_latitude_left_from_another_file_is_asked_about():
    files, typed = monthly_file("Latitude: 37.4"), {"source": "file", "file": "a.csv"}
    asked = send(own_site.FORM, files, **typed, latitude="30")
    assert [value for value, _ in asked["questions"]["whose"]] == ["file", "typed"]
    answer = send(own_site.FORM, files, **typed, latitude="30", whose="file")
    assert "at latitude 37.4°" in text(answer)


def test_no_menu_lets_a_tilted_file_through():
    files = monthly_file("Slope: 30 deg", "Radiation (Wh/m2/day)")
    typed = {"source": "file", "file": "a.csv", "latitude": "37.4"}
    for menus in ({}, {"any_column": "2"}, {"file-role-0": "month", "file-role-1": "radiation"}):
        assert "tilted 30°" in send(own_site.FORM, files, **typed, **menus)["errors"]["file"]


def test_the_shade_form_takes_a_town_in_place_of_a_latitude_and_twelve_means():
    building = {"day": "355", "distance": "15", "height": "12", "width": "20", "latitude": "10"}
    town = sl.place("Bilbao")
    means = " ".join(f"{each:.0f}" for each in town.monthly_means)
    typed = building | {"latitude": f"{town.latitude:.2f}", "irradiation": means}
    named = solvers.answer("shade", building | {"town": "Bilbao"})["html"]
    assert named.split('class="answers"')[1][:600] in solvers.answer("shade", typed)["html"]
    assert list(solvers.answer("shade", typed | {"town": "Bilbao"})["errors"]) == ["town"]
    assert "namesake" in solvers.answer("shade", building | {"town": "Córdoba"})["questions"]
