"""The questions before the explorers of chapter 5."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "typology-day",
        later("On a December day at 40° N, which collects more?"),
        options=(later("A fixed generator, at its best tilt"), later("The north-south tracker")),
        right=0,
        reason=later(
            "The fixed plane gets {fixed:.0f} Wh/m² and the tracker {tracker:.0f}, because at "
            "noon it lies flat under a low sun. In June the tracker wins, by {june:.0f} %. Now "
            "try a dull sky: diffuse light cannot be tracked."
        ),
        numbers=lambda read: {
            "fixed": read("Fixed", day=347),
            "tracker": read("North-south axis", day=347),
            "june": 100 * (read("North-south axis", day=161) / read("Fixed", day=161) - 1),
        },
    ),
    Prediction(
        "backtracking",
        later(
            "Rows of north-south trackers stand two widths apart. At an equinox, an hour after "
            "sunrise, they turn 60° towards the sun. How much of each is in its neighbour's shadow?"
        ),
        options=(later("None of it"), later("About a tenth"), later("More than half")),
        right=2,
        reason=later(
            "The shadow covers {shade:.0f} % of each. Switch backtracking on: they turn to only "
            "{turn:.0f}°, and each shadow just reaches the next row. Rows that stand further "
            "apart backtrack for less of the day."
        ),
        numbers=lambda read: {
            "shade": read("Row in shadow", backtracking="off"),
            "turn": -read("Rotation"),
        },
    ),
    Prediction(
        "field",
        later("Do two-axis trackers escape one another's shade when the sun is low?"),
        options=(later("Yes"), later("No")),
        right=1,
        reason=later(
            "They stand nearly upright, so they shade one another, and from a different side each "
            "hour. That is why they are set far apart. Now try fixed rows, which are shaded in "
            "winter."
        ),
    ),
    Prediction(
        "typology-months",
        later("At Seville, when does the second axis add most to the first?"),
        options=(later("In summer"), later("In winter"), later("Equally all year")),
        right=1,
        reason=later(
            "In winter the sun is low towards the equator, where a north-south axis cannot turn. "
            "Now choose Bontang, on the equator. There $s_e$ stays small, and the second axis "
            "adds only {gain:.0f} % in a year."
        ),
        numbers=lambda read: {
            "gain": 100
            * (read("Two axes", site="Bontang") / read("North-south axis", site="Bontang") - 1)
        },
    ),
    Prediction(
        "map",
        later("Over the whole world, where does a second axis add least?"),
        options=(later("Near the equator"), later("In the deserts"), later("In the far north")),
        right=0,
        reason=later(
            "The gain lies in bands of latitude. It is {quito:.0f} % near Quito, and "
            "{stockholm:.0f} % near Stockholm. Now point at your own town."
        ),
        numbers=lambda read: {
            "quito": read("Two axes over one", latitude=0, longitude=-78),
            "stockholm": read("Two axes over one", latitude=60, longitude=18),
        },
    ),
)
