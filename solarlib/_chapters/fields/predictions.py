"""The questions before the explorers of "A real field"."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "tilt-and-spacing",
        later(
            "At Seville, the best tilt of a lone row is about 32°. What is it on a roof whose rows "
            "have a ground cover of 0.8?"
        ),
        options=(later("Steeper"), later("Still about 32°"), later("About half of that")),
        right=2,
        reason=later(
            "It falls to {best:.0f}°. At 30° such rows lose {loss:.0f} % to each other, and "
            "flatter ones cast shorter shadows. Now open them to 0.4, where the loss is "
            "{wide:.0f} %."
        ),
        numbers=lambda read: {
            "best": read("Best tilt", ground_cover=0.8),
            "loss": read("Loss to the rows", ground_cover=0.8),
            "wide": read("Loss to the rows"),
        },
    ),
    Prediction(
        "rear-gain",
        later(
            "White gravel raises the ground's reflectance from 0.2 to 0.4. What happens to the "
            "gain from the rear?"
        ),
        options=(later("It hardly changes"), later("It nearly doubles"), later("It quadruples")),
        right=1,
        reason=later(
            "It nearly doubles, from {grass:.1f} % to {gravel:.1f} % on the fixed rows, since most "
            "of the rear's light comes from the ground. Now close the rows to 0.8. The ground is "
            "then dark, and the gain on gravel is {close:.1f} %."
        ),
        numbers=lambda read: {
            "grass": read("Fixed at 30°"),
            "gravel": read("Fixed at 30°", albedo=0.4),
            "close": read("Fixed at 30°", albedo=0.4, ground_cover=0.8),
        },
    ),
)
