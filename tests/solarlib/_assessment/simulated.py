"""A simulated class of 80, which answers 3.1, 4.4 and P.5 in eight planted ways.

Its numbers are worked here from the course's equations, and so are the marks that they deserve.
"""

import csv
import io
import random
import re
from collections import Counter
from datetime import datetime
from math import acos, cos, degrees, radians, sin, tan

import openpyxl

import solarlib as sl
from tests.solarlib._assessment import moodle
from tests.solarlib._chapters.by_hand import chain

EXERCISES = ["3.1", "4.4", "P.5"]
SIZE = 80
# Of the six answers: how many earn their share, how many without follow-through, and the slips.
WAYS = {
    "plain": (6, 6, []),
    "commas": (6, 6, []),
    "units": (6, 6, []),
    "swapped": (5, 4, ["swapped"]),
    "view_factor": (4, 4, ["view_factor"]),
    "summer_time": (5, 4, ["summer_time"]),
    "guess": (5, 4, []),
    "blanks": (3, 3, []),
}


def way_of(student):
    return list(WAYS)[student % len(WAYS)]


def email(student):
    return f"s{student}@example.com"


def surname(student):
    return "=1+1 <b>Núñez</b>" if student == 0 else f"Núñez {student}"


def _split(data, way):
    diffuse = chain(data, float)["Dd"]
    diffuse = {"swapped": data["irradiation"] - diffuse, "guess": 0.4 * diffuse}.get(way, diffuse)
    return [diffuse, data["irradiation"] - diffuse]


def _view_factors(data, way):
    sky = (1 + cos(radians(data["tilt"]))) / 2
    sky = 1 - sky if way == "view_factor" else sky
    return [data["G0"] * sky, data["albedo"] * data["G0"] * (1 - sky)]


def _times(data, way):
    day = datetime.strptime(f"{data['date']} {data['month']}", "%d %B").timetuple().tm_yday
    season = radians(360 * (day - 81) / 365)
    minutes = 9.87 * sin(2 * season) - 7.53 * cos(season) - 1.5 * sin(season)
    noon = 12 + 2 - data["longitude"] / 15 - minutes / 60 - (way == "summer_time")
    declination = radians(23.45 * sin(radians(360 * (day + 284) / 365)))
    return [noon, noon - degrees(acos(-tan(radians(data["latitude"])) * tan(declination))) / 15]


def typed(number, seed, student):
    """What the student writes for that variant."""
    way = way_of(student)
    solve = {"3.1": _split, "4.4": _view_factors, "P.5": _times}[number]
    values = solve(sl.exercise(number, seed).data, way)
    texts = [f"{value:.4f}" for value in values]
    if way == "commas":
        return [text.replace(".", ",") for text in texts]
    if way == "units" and number == "P.5":
        return ["{}:{:02}".format(*divmod(round(60 * value), 60)) for value in values]
    if way == "units":
        return [f"{value / 1000:.6f} k{'Wh' if number == '3.1' else 'W'}/m2" for value in values]
    if way == "blanks":
        return {"3.1": ["", ""], "4.4": [texts[0], ""]}.get(number, texts)
    return texts


def sit_the_quiz(bank):
    """Moodle draws with replacement, and here it shuffles the questions too."""
    questions, draw = moodle.imported(bank), random.Random(1)
    attempts = []
    for student in range(SIZE):
        answered = []
        for number in draw.sample(EXERCISES, len(EXERCISES)):
            asked = draw.choice([q for q in questions if q.identity.startswith(f"{number}/")])
            answered.append((asked, typed(number, int(asked.identity.split("/")[1]), student)))
        attempts.append((surname(student), email(student), answered))
    return attempts


def as_xlsx(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell in (cell for row in book.active for cell in row if isinstance(cell.value, str)):
        cell.data_type = "s"
    book.save(content)
    return content.getvalue()


def class_list():
    rows = [[i + 1, surname(i), "S", email(i)] for i in range(SIZE)]
    return as_xlsx([["Lista de alumnos"], [], ["Nº", "Apellidos", "Nombre", "Correo"], *rows])


def rows_of(content):
    return [list(row) for row in openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values]


def fill_the_blank(blank, key):
    seeds = {(row[0], row[1]): int(row[2]) for row in rows_of(key)[1:]}
    headings, *rows = rows_of(blank)
    for student, row in enumerate(rows):
        row[4:10] = [each for n in EXERCISES for each in typed(n, seeds[row[0], n], student)]
    return [headings, *rows]


def gradebook(content):
    return {row["email"]: row for row in csv.DictReader(io.StringIO(content.decode("utf-8-sig")))}


def assert_all_is_right(marks_csv, report_html, follows_through=True):
    marks = {who: row["mark"] for who, row in gradebook(marks_csv).items()}
    shares = {email(i): WAYS[way_of(i)][0 if follows_through else 1] for i in range(SIZE)}
    assert marks == {who: f"{10 * share / 6:.2f}" for who, share in shares.items()}
    report = report_html.decode()
    counted = dict(re.findall(r'data-slip="(\w+)".*?<b>(\d+) ', report))
    planted = Counter(slip for i in range(SIZE) for slip in WAYS[way_of(i)][2])
    assert {slip: int(count) for slip, count in counted.items()} == planted
    assert "Núñez" not in report and "@example" not in report
