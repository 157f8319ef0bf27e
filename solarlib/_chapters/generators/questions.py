"""Chapter 4's quick questions."""

from solarlib._base.language import later
from solarlib._teaching.questions import Question

QUESTIONS = (
    Question(
        later(
            "Under an isotropic sky, a wall that faces the pole gets as much diffuse light as one "
            "that faces the equator."
        ),
        True,
        later(
            "The sunny side seems bound to win, and with Hay's model it does. But an isotropic sky "
            "is equally bright everywhere, and each wall sees half of it."
        ),
    ),
    Question(
        later("Hay's anisotropy index grows when you turn the generator towards the sun."),
        False,
        later(
            "The circumsolar light on the generator grows, but the index describes the sky. It is "
            "the beam over the extraterrestrial irradiance, both on the horizontal."
        ),
    ),
    Question(
        later(
            "At 40° N, the hour around noon holds a larger share of the day's irradiation in "
            "December than in June."
        ),
        True,
        later(
            "June's noon is brighter, but the question is about shares. A short day packs its "
            "total into fewer hours: about 18 % falls in that hour in December, and 12 % in June."
        ),
    ),
    Question(
        later("Beyond the course: the P90 of the yearly irradiation is higher than its P50."),
        False,
        later(
            "It sounds like the 90th percentile, but it is the value that is exceeded in nine "
            "years out of ten. It lies 1.28 standard deviations below the mean."
        ),
    ),
    Question(
        later("Dirt takes the same share of the beam at every angle of incidence."),
        False,
        later(
            "Its transmittance is one fixed factor, but dirt also raises the angular loss, because "
            "each grain casts a longer shadow. Very dirty glass passes 8 % less than clean glass "
            "square on, and 22 % less at 70°."
        ),
    ),
)
