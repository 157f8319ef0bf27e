"""The questions before the explorers of chapter 6."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "orientation",
        later("At Seville, which collects more in a year?"),
        options=(later("A façade that faces south"), later("A 30° roof that faces west")),
        right=1,
        reason=later(
            "The roof keeps {roof:.0f} % of the best, and the façade only {wall:.0f} %. Now "
            "choose Sand Point, in Alaska. Under its low sun the façade wins, with "
            "{north_wall:.0f} % against {north_roof:.0f} %."
        ),
        numbers=lambda read: {
            "roof": read("Share of the best", azimuth=90),
            "wall": read("Share of the best", tilt=90),
            "north_wall": read("Share of the best", site="Sand Point", tilt=90),
            "north_roof": read("Share of the best", site="Sand Point", azimuth=90),
        },
    ),
    Prediction(
        "yield-by-tilt",
        later(
            "De Bilt, in the Netherlands, has very dull winters. What does the shortcut give "
            "there, at a tilt of 40°?"
        ),
        options=(later("Too much"), later("Too little"), later("The same as the chain")),
        right=0,
        reason=later(
            "It is {high:.0f} % high. It expects the gain from tilting that is usual at 52°, and "
            "De Bilt's winter has too little beam for that. Now choose Seville, where it is close "
            "on a roof and {low:.0f} % low on a façade."
        ),
        numbers=lambda read: {
            "high": read("Shortcut's error", site="De Bilt", tilt=40),
            "low": -read("Shortcut's error", tilt=90),
        },
    ),
    Prediction(
        "skyline",
        later("At 40° N, where does this building take more of a module's year?"),
        options=(later("Due south"), later("Due east"), later("The same at both")),
        right=0,
        reason=later(
            "It takes {south:.0f} % due south, mostly in winter, and {east:.0f} % due east, where "
            "it hides only the weak early sun. Now go to the equator, where the sun is too high "
            "for it."
        ),
        numbers=lambda read: {
            "south": read("Yearly loss to shade", direction=0),
            "east": read("Yearly loss to shade", direction=-90),
        },
    ),
)
