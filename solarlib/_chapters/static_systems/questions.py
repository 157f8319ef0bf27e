"""Chapter 6's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later("At middle latitudes, the tilt that collects most in a year equals the latitude."),
        False,
        later(
            "That tilt treats summer and winter alike, but summer has more light to offer, and a "
            "flatter plane also sees more sky. At 40° the formula gives about 31°."
        ),
    ),
    Question(
        later("A tilt that is 10° from the optimum costs less than 2 % of the year's energy."),
        True,
        later(
            "Ten degrees looks like a large error. But a curve is flat at its maximum, and what "
            "the plane loses in one season it nearly regains in the other."
        ),
    ),
    Question(
        later("If you double the error in the tilt, you double the loss."),
        False,
        later(
            "The rate of 0.2 % for each degree suggests so, but it is only an average along a "
            "parabola. Twice the error costs about four times as much."
        ),
    ),
    Question(
        later(
            "The best tilt is lower for a roof that faces west than for one that faces the equator."
        ),
        True,
        later(
            "A steep roof seems right for the low afternoon sun. But it also turns its back on the "
            "whole morning and sees less of the sky, so lower is better."
        ),
    ),
    Question(
        later(
            "The yearly shortcut gives the irradiation that falls on the glass, so you still have "
            "to take off the losses."
        ),
        False,
        later(
            "Its second step does give an incident value, for the optimal plane. But its last step "
            "gives the effective irradiation, with the angular losses and medium dirt already "
            "taken off."
        ),
    ),
)
