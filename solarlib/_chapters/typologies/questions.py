"""Chapter 5's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later(
            "At every instant, a two-axis tracker collects at least as much as a horizontal plane."
        ),
        False,
        later(
            "That holds for the beam. But a tracker that faces a low sun sees little more than "
            "half of the sky, so under a full overcast the flat plane collects more."
        ),
    ),
    Question(
        later(
            "At 40° N in December, a well-tilted fixed generator can collect more in a day than a "
            "tracker with a horizontal north-south axis."
        ),
        True,
        later(
            "The tracker wins over the year, but not in every month. At noon it can only lie flat, "
            "and the winter sun is then low in the south, where the fixed plane is facing."
        ),
    ),
    Question(
        later("Beyond the course: backtracking turns the rows away from the sun on purpose."),
        True,
        later(
            "It seems to defeat the aim of a tracker. But rows that face a low sun shade one "
            "another, and a shaded cell throttles the lit ones. Turned back, the rows still catch "
            "all the beam that falls on the field."
        ),
    ),
    Question(
        later("The second axis adds most near the equator, where the sun is strongest."),
        False,
        later(
            "The second axis corrects only for the part of the sun vector that points along the "
            "first, and near the equator that part is small. At Bontang it adds only 3 %."
        ),
    ),
    Question(
        later(
            "A tracker at a dull site always collects more in a year than a fixed generator at a "
            "sunny one."
        ),
        False,
        later(
            "Tracking gains most where there is most beam, so it cannot make up for a dull sky. A "
            "fixed generator at Seville beats a two-axis tracker at De Bilt."
        ),
    ),
)
