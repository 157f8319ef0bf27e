"""What a student must be able to do, with the exercise that shows it, and the routes through."""

from dataclasses import dataclass

from solarlib._base.language import later


@dataclass(frozen=True)
class Skill:
    """`sections` teach it. Solving its exercise takes the skills that it `includes`."""

    exercise: str
    name: str
    sections: str
    includes: str = ""


SKILLS = (
    Skill("P.1", later("Declination and length of the day"), "P.1 P.4"),
    Skill("P.2", later("Solar time"), "P.2"),
    Skill("P.3", later("The sun's position"), "P.1 P.2 P.3"),
    Skill("P.4", later("Angle of incidence"), "P.5", includes="P.3"),
    Skill("P.6", later("Working backwards"), "P.1 P.3"),
    Skill("1.1", later("Mean and standard deviation"), "1.4"),
    Skill("1.2", later("Adding uncertainties"), "1.5"),
    Skill("1.5", later("Bias and RMSE"), "1.8", includes="1.1"),
    Skill("2.1", later("Power, energy and units"), "2.1"),
    Skill("2.2", later("Irradiance above the atmosphere"), "2.2"),
    Skill("2.3", later("Clearness index"), "2.2 2.3 2.8", includes="P.1"),
    Skill("2.4", later("Air mass"), "2.7"),
    Skill("3.1", later("Diffuse part of a monthly mean"), "3.3 3.4", includes="P.1 2.3"),
    Skill("3.3", later("Diffuse part of a single day"), "3.5", includes="P.1 2.3"),
    Skill("4.1", later("From a day to an instant"), "4.1 4.2", includes="P.1 2.3 3.1"),
    Skill(
        "4.2", later("Irradiance on a generator"), "4.3 4.4 4.5",
        includes="P.1 P.3 P.4 2.2 2.3 3.1 4.1",
    ),
    Skill(
        "4.3", later("Angular and dirt losses"), "4.7",
        includes="P.1 P.3 P.4 2.2 2.3 3.1 4.1 4.2",
    ),
    Skill("4.5", later("Intervals and the P90"), "4.6"),
    Skill("5.2", later("The beam on a tracker"), "5.1 5.2"),
    Skill("5.4", later("The gain from tracking"), "5.5"),
    Skill("6.4", later("The optimal plane"), "6.1 6.2 6.3"),
    Skill("6.2", later("A year on any fixed plane"), "6.4", includes="6.4"),
)  # fmt: skip

_ALL = tuple(skill.exercise for skill in SKILLS)
# Each route's exercises, in the order in which it takes them.
ROUTES = {
    "hours": ("P.1", "P.3", "P.4", "2.1", "2.3", "3.1", "4.1", "4.2", "6.4", "6.2"),
    "week": tuple(number for number in _ALL if number not in ("P.6", "1.2", "3.3", "4.5")),
    "whole": _ALL,
}
# Between them they include most of the others.
DIAGNOSTIC = ("P.4", "1.5", "3.1", "4.2", "6.2")
