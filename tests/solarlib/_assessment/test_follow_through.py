"""What follows from a mistake earns its share only as honest work."""

import pytest

from solarlib import exercise
from solarlib._assessment import results
from solarlib._assessment.attempts import Worked


def earned(number, *typed):
    chosen = exercise(number)
    worked = Worked(chosen, dict(zip(chosen.definition.answers, typed, strict=True)))
    return [int(each.earns) for each in results.answers_of(worked, follows_through=True)]


# The course's exercise splits 2700 Wh/m² into 1686.3 of diffuse and 1013.7 of beam.
@pytest.mark.parametrize(
    "diffuse, follows",
    [(1013.7, 1), (1.6863, 1), (1500, 1), (2100, 1), (700, 1), (0, 0), (1, 0), (-1, 0), (100, 0),
     (2699, 0), (2700, 0), (3000, 0), (1686300, 0), (-1686, 0), (1350, 0)],
)  # fmt: skip
def test_the_beam_is_the_rest_of_a_known_or_plausible_diffuse(diffuse, follows):
    assert earned("3.1", float(diffuse), 2700.0 - diffuse) == [0, follows]


# On the generator, the course has 155.3, 153.6, 32.2 and 4.19 W/m².
@pytest.mark.parametrize(
    "parts, expected",
    [
        ([1, 1, 1, 1], [0, 0, 0, 0, 0]),
        ([155.3, 153.6, 50, 4.19], [1, 1, 0, 1, 1]),
        ([155.3, 153.6, -32.2, 4.19], [1, 1, 0, 1, 0]),
        ([155.3, 153.6, 2, 4.19], [1, 1, 0, 1, 1]),
        ([100, 100, 30, 3], [0, 0, 0, 0, 0]),
        ([120, 1, 32.2, 4.19], [0, 0, 1, 1, 0]),
    ],
)
def test_a_sum_counts_only_if_all_its_parts_are_credible(parts, expected):
    assert earned("4.2", *map(float, parts), float(sum(parts))) == expected


def test_a_slip_of_units_may_be_carried_a_long_way():
    assert earned("2.1", 4.667, 0.1945, 1.703) == [0, 1, 1]  # it is 4667 Wh/m² a day


def test_a_forgotten_division_by_3_6_is_plausible():
    assert earned("2.1", 16800.0, 700.0, 6132.0) == [0, 1, 1]


@pytest.mark.parametrize(
    "number, typed",
    [("2.3", [6595, 1]), ("2.3", [6000, 1.099]), ("P.1", [0, -90, 12]), ("A.3", [4512, 4512])],
)
def test_a_copied_datum_or_an_impossible_result_is_no_work(number, typed):
    assert not any(earned(number, *map(float, typed)))


def test_an_angle_may_follow_with_either_sign():
    assert earned("P.2", 12.5, 7.5) == [0, 1]  # it is 9.51 h and −37.4°
    assert earned("P.2", 12.0, 0.0) == [0, 0]
