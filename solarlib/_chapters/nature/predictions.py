"""The questions before the explorers of chapter 2."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "extraterrestrial-day",
        later(
            "On 21 June, where does a horizontal plane above the atmosphere collect most in 24 "
            "hours?"
        ),
        options=(later("On the equator"), later("At 40° N"), later("At the North Pole")),
        right=2,
        reason=later(
            "The pole gets {pole:.0f} Wh/m², against {middle:.0f} at 40° N and {equator:.0f} on "
            "the equator. Its sun is low, but it never sets. In winter a low sun and a short day "
            "work together: 40° N then gets only {winter:.0f}."
        ),
        numbers=lambda read: {
            "pole": read("B_0d(0)", latitude=90, day=172),
            "middle": read("B_0d(0)", latitude=40, day=172),
            "equator": read("B_0d(0)", latitude=0, day=172),
            "winter": read("B_0d(0)", latitude=40, day=355),
        },
    ),
    Prediction(
        "extraterrestrial-year",
        later(
            "A mean day is close to the exact mean of its month, but not equal to it. In "
            "November, where is its relative error larger?"
        ),
        options=(later("At 40° N"), later("At 60° N"), later("The same at both")),
        right=1,
        reason=later(
            "It is {middle:.0f} % low at 40° N, and {north:.0f} % low at 60° N, where there is "
            "little light to begin with. At middle latitudes, most months are within about 1 %."
        ),
        numbers=lambda read: {
            "middle": -read("Error", month=11),
            "north": -read("Error", latitude=60, month=11),
        },
    ),
    Prediction(
        "air-mass",
        later("At which zenith angle does the beam cross twice as much air as from overhead?"),
        options=("30°", "45°", "60°"),
        right=2,
        reason=later(
            "The cosine of 60° is one half. Now move on towards the horizon. The flat formula is "
            "{near:.0f} % too long at 80°, and {far:.0f} % at 88°, because the real atmosphere "
            "curves away. Little energy arrives at such angles."
        ),
        numbers=lambda read: {
            "near": read("Error of the flat one", zenith=80),
            "far": read("Error of the flat one", zenith=88),
        },
    ),
    Prediction(
        "clearness",
        later(
            "Bontang, in Indonesia, is on the equator. How does its sky compare with Seville's "
            "over a year?"
        ),
        options=(later("It is clearer"), later("It is about the same"), later("It is cloudier")),
        right=2,
        reason=later(
            "Its yearly index is {bontang:.2f}, against Seville's {seville:.2f}. It has more "
            "radiation above the atmosphere, and the two end the year almost level. Now choose "
            "Uttarakhand, in northern India, and find the monsoon."
        ),
        numbers=lambda read: {"bontang": read("K_Ta", site="Bontang"), "seville": read("K_Ta")},
    ),
)
