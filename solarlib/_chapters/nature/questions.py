"""Chapter 2's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later("An hour at a steady 600 W/m² delivers an irradiation of 600 Wh/m²."),
        True,
        later(
            "Irradiance and irradiation are different quantities, so the same number looks like a "
            "slip. But energy is power times time, and the time here is one hour."
        ),
    ),
    Question(
        later(
            "Above the atmosphere, the equator receives more in a day than the North Pole does, on "
            "every day of the year."
        ),
        False,
        later(
            "The equator's noon sun is always higher, but in June the pole's sun never sets. At "
            "that solstice a horizontal plane gets about 12.6 kWh/m² at the pole, and 9.3 on the "
            "equator."
        ),
    ),
    Question(
        later("A cloudless day has a clearness index of 1."),
        False,
        later(
            "The name suggests it, but the index compares the ground with space, and not with a "
            "clear sky. Even clean air scatters and absorbs, so a cloudless day has about 0.7 to "
            "0.8."
        ),
    ),
    Question(
        later("A horizontal plane in an open field of snow receives no albedo radiation."),
        True,
        later(
            "Snow reflects a great deal, but it sends that light upwards. A horizontal plane sees "
            "only the sky. It has to be tilted to see the ground."
        ),
    ),
    Question(
        later("The yearly clearness index is the plain average of the twelve monthly ones."),
        False,
        later(
            "That average would give dark December as much weight as June. Add up the year's "
            "energies first, at the ground and above the atmosphere, and divide afterwards."
        ),
    ),
)
