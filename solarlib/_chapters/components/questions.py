"""Chapter 3's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later("The cloudier the month, the more diffuse energy reaches the ground."),
        False,
        later(
            "It is the diffuse fraction that keeps growing, but it is a fraction of less and less. "
            "By Page's line the diffuse energy peaks at a clearness index of 0.44, and falls in "
            "duller months."
        ),
    ),
    Question(
        later(
            "A monthly mean is worked on one mean day, so it takes the correlation for single days."
        ),
        False,
        later(
            "The mean day only supplies the geometry. The irradiation is still a mean of clear and "
            "dark days, so it takes Page's line. At a clearness index of 0.5, the daily curve "
            "would give 0.60 in place of 0.435."
        ),
    ),
    Question(
        later("A month's mean clearness index tells you roughly how many of its days are dark."),
        True,
        later(
            "A mean seldom fixes a distribution. But the daily index is boxed in between about "
            "0.05 and 0.8, so months with the same mean have nearly the same mix of days."
        ),
    ),
    Question(
        later(
            "A very dark day makes a bright one more likely tomorrow, since the month has to reach "
            "its mean."
        ),
        False,
        later(
            "The weather keeps no account, and it comes in spells. At Wageningen a very dark day "
            "is followed by another with probability 0.30, and by a very bright one with only 0.08."
        ),
    ),
    Question(
        later("A pyranometer can measure the diffuse irradiance."),
        True,
        later(
            "It is known as the instrument for the global irradiance. But shade it from the sun "
            "with a small disc, and all that it still sees is the diffuse."
        ),
    ),
)
