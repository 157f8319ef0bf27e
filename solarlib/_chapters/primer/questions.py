"""The primer's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later("The Earth is nearest to the sun during the northern summer."),
        False,
        later(
            "Summer's heat suggests a nearer sun, but the Earth is nearest in early January. The "
            "seasons come from the tilt of its axis, which is why the two hemispheres have "
            "opposite ones."
        ),
    ),
    Question(
        later("At an equinox, the day is as long at 60° N as it is on the equator."),
        True,
        later(
            "The sun is much lower at 60° N, so a shorter day seems natural. But with a "
            "declination of zero the sunrise angle is −90° at both, and both get 12 hours."
        ),
    ),
    Question(
        later("In Madrid, the sun is at its highest when the clocks strike twelve."),
        False,
        later(
            "Twelve is noon only in solar time. The time zone, summer time, the longitude and the "
            "equation of time all shift the clock. On 18 September the sun still has 2.1 hours to "
            "climb."
        ),
    ),
    Question(
        later("At 40° N, the sun can be up and yet be behind a wall that faces south."),
        True,
        later(
            "We think of the sun as being in the south, and at noon it is. But in June it rises "
            "31° north of east, and it spends the early morning behind that wall."
        ),
    ),
    Question(
        later(
            "In Sydney the morning sun has a positive azimuth, because the southern sky is a "
            "mirror image of the northern one."
        ),
        False,
        later(
            "The mirror exchanges north and south, and leaves east and west alone. The sun still "
            "rises in the east, and west is positive in both hemispheres, so a morning azimuth is "
            "negative."
        ),
    ),
)
