"""The questions before the explorers of chapter 3."""

from statistics import mean

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction, Read


def _mean_run(read: Read, persistence: float) -> float:
    label = "Longest run of days below the long-term mean"
    return mean(read(label, persistence=persistence, seed=seed) for seed in range(1, 11))


PREDICTIONS = (
    Prediction(
        "synthetic-month",
        later(
            "Persistence is the chance that today repeats yesterday's kind of sky. You raise it "
            "from 0 to 0.8, and keep the long-term mean. On average, what happens to a month's "
            "longest run of dull days?"
        ),
        options=(
            later("It hardly changes"),
            later("It gets about three times as long"),
            later("It fills the whole month"),
        ),
        right=1,
        reason=later(
            "Averaged over the ten seeds, it grows from {short:.0f} days to {long:.0f}. Each "
            "month's own mean also wanders further, because the month holds only a few "
            "independent spells."
        ),
        numbers=lambda read: {"short": _mean_run(read, 0), "long": _mean_run(read, 0.8)},
    ),
    Prediction(
        "page",
        later(
            "As the global irradiation rises, its diffuse fraction falls. What does the diffuse "
            "energy do?"
        ),
        options=(
            later("It falls too"),
            later("It keeps rising"),
            later("It rises, and then falls"),
        ),
        right=2,
        reason=later(
            r"It is proportional to $K_{Tm}(1 - 1.13\,K_{Tm})$, a parabola with its top at 0.44. "
            "So it changes little between climates. Nearly all of the difference between a sunny "
            "place and a dull one is beam."
        ),
    ),
    Prediction(
        "daily-correlation",
        later(
            "At a clearness of 0.5, Page's line gives a diffuse fraction of 0.44. What does the "
            "daily curve give?"
        ),
        options=(later("Less"), later("The same"), later("More")),
        right=2,
        reason=later(
            "It gives {daily:.2f}. A *day* with an index of 0.5 is hazy or partly cloudy. A "
            "*month* with that index mixes dark days with clear ones, and most of its energy "
            "comes on the clear days, which have little diffuse light."
        ),
        numbers=lambda read: {"daily": read("Collares-Pereira and Rabl")},
    ),
)
