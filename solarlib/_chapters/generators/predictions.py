"""The questions before the explorers of chapter 4."""

from solarlib._base.language import later
from solarlib._teaching.lessons.prediction import Prediction

PREDICTIONS = (
    Prediction(
        "profiles",
        later("At 40° N, in which month is $r_G$ higher at noon?"),
        options=(later("In June"), later("In December"), later("The same in both")),
        right=1,
        reason=later(
            "It is {winter:.3f} in December, and {summer:.3f} in June. A ratio gives only the "
            "shape, and a short day packs its total into fewer hours. The area under each curve "
            "is 1, or very nearly."
        ),
        numbers=lambda read: {
            "winter": read("r_G at noon", day=355),
            "summer": read("r_G at noon", day=172),
        },
    ),
    Prediction(
        "sky-models",
        later(
            "At 40° N in September, a plane tilted 45° faces south, under a fairly clear sky. "
            "Which model gives it more diffuse light?"
        ),
        options=(later("The isotropic one"), later("Hay's"), later("The same in both")),
        right=1,
        reason=later(
            "Hay's gives {diffuse:.0f} % more diffuse light, which is {total:.1f} % more global. "
            "Now face north, at 180°, where the bright part of the sky is behind the plane. Under "
            "a dull sky the two models nearly agree."
        ),
        numbers=lambda read: {
            "diffuse": 100 * (read("D_d, Hay") / read("D_d, isotropic") - 1),
            "total": read("Change in G_d"),
        },
    ),
    Prediction(
        "module",
        later(
            "You turn and tilt the module until it faces this morning sun. Which component gains "
            "most?"
        ),
        options=(later("The beam"), later("The diffuse"), later("The albedo")),
        right=0,
        reason=later(
            "At a tilt of 60° and an azimuth of −45°, the angle of incidence falls from "
            "{before:.0f}° to {after:.0f}°. Now turn it west. The beam is gone, but the sky and "
            "the ground still light it."
        ),
        numbers=lambda read: {
            "before": read("Incidence θ_s"),
            "after": read("Incidence θ_s", tilt=60, azimuth=-45),
        },
    ),
    Prediction(
        "tilted-day",
        later(
            "At 40° N in June, what does a plane tilted 60° to the south collect, compared with "
            "the horizontal?"
        ),
        options=(later("More"), later("The same"), later("Less")),
        right=2,
        reason=later(
            "It collects {june:.2f} times as much in June, and {december:.2f} times in December. "
            "Tilting moves energy from summer to winter. Turning the plane west moves it to the "
            "afternoon."
        ),
        numbers=lambda read: {
            "june": read("G_d over G_d(0)", tilt=60, day=161),
            "december": read("G_d over G_d(0)", tilt=60, day=347),
        },
    ),
    Prediction(
        "interval",
        later("How many years must you average to halve the interval of a single year?"),
        options=("2", "4", "10"),
        right=1,
        reason=later(
            "The half-width falls from {one:.1f} % to {four:.1f} %. Now go on to 10 years, where "
            "the measured means spill out of the interval. Wageningen had a dull decade and a "
            "bright one, so its years are not quite independent."
        ),
        numbers=lambda read: {"one": read("Half-width"), "four": read("Half-width", years=4)},
    ),
    Prediction(
        "angular-losses",
        later("Near which angle of incidence does clean glass lose a tenth of the beam?"),
        options=("30°", "50°", "70°"),
        right=2,
        reason=later(
            "It loses only {fifty:.0f} % at 50°, and {seventy:.0f} % at 70°. Heavy dirt takes "
            "{square:.0f} % square on, and {glancing:.0f} % at 70°, so it costs most on a plane "
            "that is badly aimed."
        ),
        numbers=lambda read: {
            "fifty": 100 - read("Reaches the cells", dirt="clean", incidence=50),
            "seventy": 100 - read("Reaches the cells", dirt="clean", incidence=70),
            "square": 100 - read("Reaches the cells", dirt="high", incidence=0),
            "glancing": 100 - read("Reaches the cells", dirt="high", incidence=70),
        },
    ),
)
