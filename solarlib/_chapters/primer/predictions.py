"""The questions before the explorers of the primer."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "earth-and-sun",
        later(
            "In a day, the Earth carries a site round a circle of latitude. How much of that "
            "circle is lit at 75° N in December?"
        ),
        options=(later("About half"), later("A short arc around noon"), later("None of it")),
        right=2,
        reason=later(
            "In December the north pole leans away from the sun, and that circle never leaves "
            r"the night. Now go to an equinox. With $\delta = 0$, the edge of the night cuts "
            "every circle in half."
        ),
    ),
    Prediction(
        "sky-dome",
        later(
            "At 40° N on an April day, the hour angle at 9 h is −45°. Where is the sun's azimuth?"
        ),
        options=(later("Nearer to the south"), later("Also at −45°"), later("Further to the east")),
        right=2,
        reason=later(
            "It is at −{angle:.0f}°. The hour angle turns about the Earth's axis, and the azimuth "
            "about your vertical, so only at a pole do they agree all day."
        ),
        numbers=lambda read: {"angle": -read("Azimuth ψ_s")},
    ),
    Prediction(
        "sun-path",
        later("At 40° N, where does the sun rise on 21 June?"),
        options=(later("North of east"), later("Due east"), later("South of east")),
        right=0,
        reason=later(
            "It rises {angle:.0f}° north of east, so it spends the early morning behind any "
            "façade that faces south. It rises due east only at the equinoxes. Now try 10° N, "
            "where the June sun stays to the north all day."
        ),
        numbers=lambda read: {"angle": -90 - read("Sunrise azimuth", day=172)},
    ),
    Prediction(
        "day-length",
        later("Over a whole year, where are there more hours of daylight?"),
        options=(later("On the equator"), later("At 60° N"), later("The same at both")),
        right=2,
        reason=later(
            "Every place averages 12 h. At 60° N the day runs from {short:.1f} to {long:.1f} h, "
            "and each long day has a short one to match. High latitudes get less energy because "
            "their sun is low."
        ),
        numbers=lambda read: {
            "short": read("Shortest day", latitude=60),
            "long": read("Longest day", latitude=60),
        },
    ),
)
