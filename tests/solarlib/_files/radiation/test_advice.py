"""Do what each refusal says. It must lead to the right value, or to a further question."""

import ast
import io
import random
import re

import numpy as np
import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._files.radiation.test_awkward_files import EXPECTED, FOLDER, options_of
from tests.solarlib._files.radiation.test_formats import SAMPLES

TEXT = r"'(?:[^'\\]|\\.)*'"
VALUE = rf"{TEXT}|\[[^\]…]*\]|\{{[^}}]*\}}|True|False|-?\d+(?:\.\d+)?"
SUGGESTION = re.compile(rf"\b(column|unit|day_first|date|time|keep|header|latitude)=({VALUE})")
LISTED_COLUMNS = re.compile(r"one of (.*?) is the global radiation, name it with column=")
MOST_QUESTIONS = 3
TOLERANCE = 0.005


def suggestions(message):
    """The values that a message puts forward, by their argument."""
    found = {}
    for name, value in SUGGESTION.findall(message):
        found.setdefault(name, []).append(ast.literal_eval(value))
    if listed := LISTED_COLUMNS.search(message):
        found["column"] = ast.literal_eval(f"[{listed[1].removesuffix(', …')}]")
    return found


def wrong_ends(content, right, options, left=MOST_QUESTIONS):
    """The ways of following the advice that give a wrong mean. `right` lists the true ones.

    Where a message asks the reader to choose, it is enough that one of the choices is right.
    """
    try:
        record = sl.read(io.BytesIO(content), **options)
    except ValueError as error:
        wrong = []
        for name, values in suggestions(str(error)).items() if left else ():
            ends = [wrong_ends(content, right, options | {name: v}, left - 1) for v in values]
            wrong += [end for each in ends for end in each] if all(ends) else []
        return wrong
    mean = np.average(record.by_date, weights=record._weights)
    return [] if any(mean == pytest.approx(each, rel=TOLERANCE) for each in right) else [options]


def cases():
    for name, row in EXPECTED.items():
        yield FOLDER / name, float(row["mean_daily_wh"] or "nan")
    if SAMPLES.exists():
        for row in pd.read_csv(SAMPLES / "expected.csv").itertuples():
            yield SAMPLES / row.file, row.mean_daily_wh


CASES = {path.name: (path, mean) for path, mean in cases()}
# Each row of this file is a place, and these are the means of all three.
ALSO_RIGHT = {"months-across-row-per-latitude.csv": [4436.2, 4376.2]}


@pytest.mark.parametrize("name", CASES)
def test_every_suggestion_for_a_file_as_it_comes(name):
    path, mean = CASES[name]
    assert wrong_ends(path.read_bytes(), [mean, *ALSO_RIGHT.get(name, ())], {}) == []


@pytest.mark.parametrize("name", CASES)
def test_every_suggestion_after_a_mistyped_argument(name):
    path, mean = CASES[name]
    options = options_of(name) if name in EXPECTED else {}
    argument = random.Random(name).choice(["column", "date", "time"])
    assert wrong_ends(path.read_bytes(), [mean], options | {argument: "zzz"}) == []


def test_advice_that_leads_astray_is_caught():
    rows = "".join(
        f"2024-06-{day:02},{4000 + 90 * day},{6000 - 70 * day}\n" for day in range(1, 29)
    )
    content = f"Date,Rad 1 (Wh/m2),Rad 2 (Wh/m2)\n{rows}".encode()
    assert wrong_ends(content, [4000 + 90 * 14.5], {}) == []
    assert len(wrong_ends(content, [3000], {})) == 2
