"""The questions before the explorers of chapter 1."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "density",
        later(
            r"Two limits lie one $\sigma$ on each side of the centre. If you move both twice as "
            "far out, what happens to the area between them?"
        ),
        options=(
            later("It doubles"),
            later("It grows by less than half"),
            later("It stays the same"),
        ),
        right=1,
        reason=later(
            "It goes from {one:.1f} % to {two:.1f} %, because the tails hold so little. These "
            r"two figures hold for every normal density. For exactly 95 % you need $1.96\,\sigma$ "
            "on each side."
        ),
        numbers=lambda read: {
            "one": read("Between them"),
            "two": read("Between them", a=840, b=1080),
        },
    ),
    Prediction(
        "histogram",
        later("What shape does the histogram of a PV system's daily energy have?"),
        options=(
            later("A symmetric bell"),
            later("A long tail of bad days"),
            later("A long tail of good days"),
        ),
        right=1,
        reason=later(
            "No day can beat a cloudless one, so the values pile up under a ceiling, while clouds "
            "draw a tail down to zero. Now try the narrowest bins. Their spikes are accidents of "
            "the sample."
        ),
    ),
    Prediction(
        "sample-mean",
        later("Averaging 4 days halves the spread of a single day. How many days halve it again?"),
        options=("6", "8", "16"),
        right=2,
        reason=later(
            "The spread falls from {one:.1f} kWh for one day to {four:.1f} for 4, and "
            "{sixteen:.1f} for 16. Each halving takes four times the data."
        ),
        numbers=lambda read: {
            "one": read("Predicted σ/√N", size=1),
            "four": read("Spread of the 4000 means", size=4),
            "sixteen": read("Spread of the 4000 means", size=16),
        },
    ),
    Prediction(
        "bias-and-noise",
        later("A model is 4 kWh too high every day, and has no other error. What is its $r$?"),
        options=(later("Exactly 1"), later("About 0.7"), later("Near 0")),
        right=0,
        reason=later(
            "The correlation cannot see a bias, because it subtracts the means first. Now add 3 "
            "kWh of noise. The RMSE becomes {rmse:.0f} kWh and not 7, since the two parts add as "
            "squares."
        ),
        numbers=lambda read: {"rmse": read("RMSE", bias=4, noise=3)},
    ),
)
