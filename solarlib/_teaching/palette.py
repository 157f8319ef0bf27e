"""The colour of each quantity, and the months' ticks. They need no matplotlib."""

from solarlib._base.calendar import MONTH_LENGTHS, MONTH_STARTS, MONTHS

# INK and PAPER follow the page's theme. The rest, mostly Okabe and Ito's, show on either theme.
INK, PAPER, MUTED = "#1f2328", "#ffffff", "#8a8f98"
GLOBAL, BEAM, DIFFUSE, ALBEDO = INK, "#e69f00", "#3a93d6", "#009e73"
EXTRATERRESTRIAL, EFFECTIVE = "#cc79a7", "#d55e00"
# For what is not a component: data, models, typologies.
VIOLET, TEAL, BROWN = "#8468d0", "#14a3ad", "#b5722e"
# Angles of a kind share a colour: up from a level, round an axis, and off a normal.
ROSE = "#d6457f"
ANGLES = {
    **dict.fromkeys(["δ", "γ_s", "γ", "β"], VIOLET),
    **dict.fromkeys(["ω", "ψ_s", "ψ", "α", "ψ_ns", "ψ_b"], TEAL),
    **dict.fromkeys(["θ_zs", "θ_s"], ROSE),
    "φ": BROWN,
}

MONTH_LETTERS = [month[0] for month in MONTHS]
MONTH_TICKS = dict(zip(MONTH_STARTS + MONTH_LENGTHS / 2, MONTH_LETTERS, strict=True))
