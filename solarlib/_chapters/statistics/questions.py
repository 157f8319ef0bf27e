"""Chapter 1's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later("Two independent errors, of 3 % and 4 %, add up to an error of 7 %."),
        False,
        later(
            "Adding them supposes that they always err in the same direction. For independent "
            "errors it is the variances that add, so the result is the root of 9 + 16, or 5 %."
        ),
    ),
    Question(
        later("A probability density can be greater than 1."),
        True,
        later(
            "A probability cannot, but a density is probability per unit of the variable. Only its "
            "area must be 1, so a narrow density has to be tall."
        ),
    ),
    Question(
        later(
            "To halve the standard deviation of a sample's mean, you need twice as many "
            "independent values."
        ),
        False,
        later(
            "It is the variance that falls in proportion to the number of values. The standard "
            "deviation is its root, so halving it takes four times as many."
        ),
    ),
    Question(
        later(
            "A model can have a correlation coefficient of 1 with the observations, and still be "
            "wrong on every day."
        ),
        True,
        later(
            "A coefficient of 1 sounds like a perfect score, but it says only that the points lie "
            "on a rising straight line. A model that is always 20 % high has it too. Look at the "
            "bias and the RMSE as well."
        ),
    ),
    Question(
        later("More than half of a PV system's days can be better than its mean day."),
        True,
        later(
            "It is the median that has half of the days on each side. A tail of dark days drags "
            "the mean below it, and at Golden 61 % of the days beat the mean."
        ),
    ),
)
